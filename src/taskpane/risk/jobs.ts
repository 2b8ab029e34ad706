// What the Risk tab asks of the calculator's worker.
import { InputError } from "../../core/errors";
import { finish } from "../../core/work";
import { sampleGrid } from "../../import/quotes/sample";
import type { Source } from "../../import/types";
import {
  findFits,
  fitQuotes,
  type Positions,
  readMarketHistory,
  readPositions,
  type RiskReport,
  riskReportInSteps,
  type RiskRequest,
  sampleBook,
  scenarioTableInSteps,
} from "../../library/book";
import type { Fit } from "../../market/fit";
import type { ReadMarketHistory } from "../../import/history/read-market-history";
import type { Input } from "../calibrate/quotes/types";

const CURVE_POINTS = 81;

/** The change in the book's value along the spot, once these years have passed. NaN where it has none. */
export interface ProfitCurve {
  readonly years: number;
  readonly points: readonly (readonly [spot: number, gain: number])[];
}

export interface BookRisk extends RiskReport {
  readonly curves: readonly ProfitCurve[];
}

/** The file parsers are loaded only when a table is brought. */
async function sourceOf(inputs: readonly Input[]): Promise<Source> {
  if (inputs.length > 1) throw new InputError("Bring one file at a time.");
  return (await import(/* webpackChunkName: "files" */ "../input-source")).sourceOf(inputs[0]);
}

function profitCurve({ fits: [fit], positions, request }: RiskReport, years: number): ProfitCurve {
  const [lowest, highest] = [Math.min(...request.spotMoves), Math.max(...request.spotMoves)];
  const spotMoves = Array.from(
    { length: CURVE_POINTS },
    (_, i) => lowest + ((highest - lowest) * i) / (CURVE_POINTS - 1),
  );
  const gains = finish(scenarioTableInSteps(fit, positions, { spotMoves, horizon: years }));
  const points = gains.map(([gain], i) => [fit.spot * (1 + spotMoves[i]), gain instanceof Error ? NaN : gain] as const);
  return { years, points };
}

export const RISK_JOBS = {
  readFit: async (inputs: readonly Input[]): Promise<Fit> => findFits(await sourceOf(inputs))[0],
  readPositions: async (inputs: readonly Input[]): Promise<Positions> =>
    readPositions(await sourceOf(inputs)).positions,
  readHistory: async (inputs: readonly Input[]): Promise<ReadMarketHistory> =>
    readMarketHistory(await sourceOf(inputs)),
  sampleFit: (): Fit => fitQuotes(sampleGrid()),
  samplePositions: (): Positions => readPositions(sampleBook()).positions,

  /** The curves are at the ladder's time, and at the first expiry after it. */
  bookRisk(fit: Fit, positions: Positions, request: RiskRequest): BookRisk {
    const report = finish(riskReportInSteps(fit, positions, request));
    const later = (report.greeks?.byExpiry ?? []).flatMap(({ years }) =>
      years !== null && years > request.after ? years : [],
    );
    return { ...report, curves: [request.after, ...later.slice(0, 1)].map((years) => profitCurve(report, years)) };
  },
};
