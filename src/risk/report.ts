// All of an account's risk at once, for a host to show.
import { InputError, isUserError } from "../core/errors";
import { prefixed, type Remark } from "../core/remark";
import { counted } from "../core/wording";
import type { Work } from "../core/work";
import { isOption, type Position, type Positions } from "../instruments/position";
import { type Fit, MARKS } from "../market/fit";
import { type Fits, type Market, marketFrom } from "../market/market";
import { LEVEL } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import { TRADING_DAYS, type Years } from "../time/days";
import { accountFrom, checkWorkload } from "./account";
import { type Cause, explainInSteps } from "./explain";
import {
  type BookGreeks,
  type ExpiryGreeks,
  greeksByExpiry,
  greeksOfHoldings,
  type PositionGreeks,
  sumOfGreeks,
} from "./greeks";
import { type Figures, grouped, type Grouped, groupingOf } from "./groups";
import { type FailedRow, holdingsOf, requireAll } from "./holdings";
import { HORIZON, scenarioTableInSteps } from "./scenarios";
import { bookTailInSteps } from "./tail/tail";
import type { BookTail, TailRequest } from "./tail/types";
import { DESK_GREEKS, type DeskGreek, deskGreeksOf } from "./totals";

export interface RiskRequest extends TailRequest {
  readonly spotMoves: readonly number[];
  readonly volMoves: readonly number[];
  /** The time that passes in the ladder. */
  readonly after: Years;
  /** What the totals and the gain are grouped by. By default, the underlying. */
  readonly by?: string;
  /** An earlier market, to explain the gain since. */
  readonly before?: Fits;
}

export interface RiskReport {
  /** Those that price a position, as they were given. */
  readonly fits: readonly Fit[];
  readonly request: RiskRequest;
  /** `lines` and `desk` have an entry for each of these. */
  readonly positions: readonly Position[];
  readonly lines: readonly PositionGreeks[];
  readonly desk: readonly Figures<DeskGreek>[];
  /** The group that each position is in. */
  readonly groups: readonly string[];
  readonly totals: Grouped<DeskGreek>;
  /** Per unit of the underlying, so null where there are several. */
  readonly greeks: { readonly total: BookGreeks; readonly byExpiry: readonly ExpiryGreeks[] } | null;
  readonly explained: Grouped<Cause> | null;
  /** By spot move, then by volatility move. It is null where a scenario has no value, and a warning says why. */
  readonly gains: readonly (readonly (number | null)[])[];
  /** null where it cannot be worked out, and a warning says why. */
  readonly tail: BookTail | null;
  /** Of this report. Each fit has its own. */
  readonly warnings: readonly Remark[];
}

export const DEFAULT_REQUEST: RiskRequest = {
  spotMoves: [-0.2, -0.15, -0.1, -0.05, 0, 0.05, 0.1, 0.15, 0.2],
  volMoves: [-0.05, 0, 0.05, 0.1],
  after: 0,
  level: 0.01,
  horizon: 1 / TRADING_DAYS,
};

const MOST_FAILURES_LISTED = 10;

function refuseFailures(lines: readonly (PositionGreeks | FailedRow)[]): void {
  const failures = lines.flatMap((line) => ("error" in line ? line.error : []));
  if (failures.length < 2) return;
  const remarks = failures.slice(0, MOST_FAILURES_LISTED).map(({ remark }) => remark);
  const heading = `${counted(failures.length, "position")} have no price, so there are no totals.`;
  const texts = remarks.map((remark) => (typeof remark === "string" ? remark : remark.text));
  throw new InputError([heading, ...texts].join("\n"), remarks.find((remark) => typeof remark !== "string")?.remedy);
}

/** The positions' marks are of the later day, so they cannot price the earlier one. */
function* gainSince(before: Fits, market: Market, positions: Positions, by?: string): Work<Grouped<Cause>> {
  const earlier = marketFrom(before);
  for (const position of positions) {
    if ("problem" in position || !isOption(position)) continue;
    const { underlying, mark } = position;
    const fit = earlier.fits.get(underlying ?? null) ?? (underlying ? undefined : [...earlier.fits.values()][0]);
    if (mark === undefined || fit?.model !== MARKS) continue;
    const name = underlying ?? "the underlying";
    throw new InputError(`The earlier fit of ${name} has no model, and the positions' marks are of the later day.`);
  }
  return yield* explainInSteps(earlier, market, positions, by);
}

/** Throws where any position has no price, and lists those rows. A part that fails on its own becomes a warning. */
export function* riskReportInSteps(
  given: Fits,
  positions: Positions,
  asked: Partial<RiskRequest> = {},
): Work<RiskReport> {
  const [market, request] = [marketFrom(given), { ...DEFAULT_REQUEST, ...asked }];
  const { spotMoves, volMoves, after, by, before } = request;
  checkParameter(LEVEL, request.level);
  checkParameter(HORIZON, request.horizon);
  if (positions.length === 0) throw new InputError("There are no positions under the header.");
  checkWorkload(market, positions, spotMoves.length * volMoves.length, volMoves.length);
  const held = yield* holdingsOf(market, positions);
  const priced = yield* greeksOfHoldings(held);
  refuseFailures(priced);
  const lines = requireAll(priced);
  const { holdings, books } = accountFrom(requireAll(held));
  const desk = yield* deskGreeksOf(holdings);
  const totals = grouped(DESK_GREEKS, holdings, desk, by);

  const warnings: Remark[] = [];
  function* orWarning<Part>(name: string, work: Work<Part>): Work<Part | null> {
    try {
      return yield* work;
    } catch (error) {
      if (!isUserError(error)) throw error;
      warnings.push(prefixed(`There is no ${name}. `, error.remark));
      return null;
    }
  }
  const table = yield* scenarioTableInSteps(market, positions, { spotMoves, volMoves, horizon: after });
  for (const gain of new Set(table.flat())) if (gain instanceof Error) warnings.push(gain.remark);
  const names = new Set(books.map(({ fit }) => fit.underlying));
  return {
    fits: [...market.fits.values()].filter(({ underlying }) => names.size === 0 || names.has(underlying)),
    ...{ request, positions: holdings.map(({ position }) => position), lines, desk, totals, warnings },
    groups: holdings.map(groupingOf(holdings, totals.by).nameOf),
    greeks: books.length > 1 ? null : { total: sumOfGreeks(lines), byExpiry: greeksByExpiry(lines) },
    explained: before ? yield* orWarning("gain by cause", gainSince(before, market, positions, by)) : null,
    gains: table.map((row) => row.map((gain) => (gain instanceof Error ? null : gain))),
    tail: yield* orWarning("VaR or ES", bookTailInSteps(market, positions, request)),
  };
}
