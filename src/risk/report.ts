// All of a book's risk at once, for a host to show.
import { worded } from "../core/remark";
import { InputError, NoAnswerError } from "../core/errors";
import { counted } from "../core/wording";
import type { Work } from "../core/work";
import type { Fit } from "../market/fit";
import type { ReadMarketHistory } from "../import/history/read-market-history";
import { checkWorkload } from "./account";
import {
  type BookGreeks,
  bookGreeksInSteps,
  sumOfGreeks,
  type ExpiryGreeks,
  greeksByExpiry,
  type PositionGreeks,
} from "./greeks";
import { requireAll } from "./holdings";
import type { Position, Positions } from "../instruments/position";
import { scenarioTableInSteps } from "./scenarios";
import { type BookTail, bookTailInSteps } from "./tail/tail";

export interface RiskRequest {
  readonly spotMoves: readonly number[];
  readonly volMoves: readonly number[];
  /** The years that pass in the ladder. */
  readonly after: number;
  /** Of VaR and ES. */
  readonly level: number;
  readonly horizon: number;
  readonly history?: ReadMarketHistory;
}

export interface RiskReport {
  readonly fit: Fit;
  readonly request: RiskRequest;
  /** One line for each position. */
  readonly positions: readonly Position[];
  readonly lines: readonly PositionGreeks[];
  readonly totals: BookGreeks;
  readonly byExpiry: readonly ExpiryGreeks[];
  /** By spot move, then by volatility move. It is null where a scenario has no value, and a warning says why. */
  readonly gains: readonly (readonly (number | null)[])[];
  /** null where the fit has no distribution, and a warning says so. */
  readonly tail: BookTail | null;
  /** Of this report and its history. The fit has its own. */
  readonly warnings: readonly string[];
}

export const DEFAULT_REQUEST: RiskRequest = {
  spotMoves: [-0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.15, 0.2],
  volMoves: [-0.05, 0, 0.05, 0.1],
  after: 0,
  level: 0.01,
  horizon: 1 / 252,
};

const MOST_FAILURES_LISTED = 10;

/** Throws where any position has no price, and lists those rows. */
export function* riskReportInSteps(fit: Fit, positions: Positions, asked: Partial<RiskRequest> = {}): Work<RiskReport> {
  const request = { ...DEFAULT_REQUEST, ...asked };
  const { spotMoves, volMoves, after, history } = request;
  if (positions.length === 0) throw new InputError("There are no positions under the header.");
  checkWorkload(fit, positions, spotMoves.length * volMoves.length, volMoves.length);
  const lines = yield* bookGreeksInSteps(fit, positions);
  const failures = lines.flatMap((line) => ("error" in line ? line.error.message : []));
  if (failures.length > 1) {
    const heading = `${counted(failures.length, "position")} have no price, so there are no totals.`;
    throw new InputError([heading, ...failures.slice(0, MOST_FAILURES_LISTED)].join("\n"));
  }
  const greeks = { lines: requireAll(lines), totals: sumOfGreeks(lines), byExpiry: greeksByExpiry(lines) };

  const table = yield* scenarioTableInSteps(fit, positions, { spotMoves, volMoves, horizon: after });
  const warnings = new Set(history?.warnings.map((warning) => worded(warning)));
  for (const gain of table.flat()) if (gain instanceof Error) warnings.add(gain.message);
  const gains = table.map((row) => row.map((gain) => (gain instanceof Error ? null : gain)));
  let tail: BookTail | null = null;
  try {
    tail = yield* bookTailInSteps(fit, positions, request);
  } catch (error) {
    if (!(error instanceof NoAnswerError)) throw error;
    warnings.add(`There is no VaR or ES. ${error.message}`);
  }
  return { fit, request, positions: positions as readonly Position[], ...greeks, gains, tail, warnings: [...warnings] };
}
