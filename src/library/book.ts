// A fit as a value, its block of cells, and a book's risk. Each long call also comes in steps, for a host to pace.
import type { Fits } from "../market/market";
import { type Cause, explainInSteps } from "../risk/explain";
import type { Grouped } from "../risk/groups";
import { type DeskGreek, deskTotalsInSteps } from "../risk/totals";
import { finish } from "../core/work";
import type { Grid, Source } from "../import/types";
import { type BookGreeks, bookGreeksInSteps, type BookLines, sumOfGreeks } from "../risk/greeks";
import type { Positions } from "../instruments/position";
import { type ScenarioTable, scenarioTableInSteps } from "../risk/scenarios";
import { type BookTail, bookTailInSteps, type TailRequest } from "../risk/tail/tail";
import { refuseUnknown } from "./fit";
import { fitQuotesInSteps, type QuoteFitSettings } from "../import/fits/from-quotes";
import type { Fit } from "../market/fit";
import { readMarketHistoryInSteps } from "../import/history/read-market-history";
import { type PositionTable, readPositionsInSteps } from "../import/positions/read-positions";

export { findFits } from "../import/fits/find";
export { readFit } from "../import/fits/read-fits";
export { type FitBlock, fitBlock } from "../import/fits/write";
export { BOOK_LIMITS } from "../risk/account";
export { BOOK_GREEKS, type BookGreeks, type ExpiryGreeks, greeksByExpiry, type PositionGreeks } from "../risk/greeks";
export type { MarketHistory } from "../risk/tail/history-tail";
export type { FailedRow } from "../risk/holdings";
export * from "../instruments/position";
export { DEFAULT_REQUEST, type RiskReport, riskReportInSteps, type RiskRequest } from "../risk/report";
export { type Gain, HORIZON, SPOT_MOVE, VOL_MOVE } from "../risk/scenarios";
export type { Outcome } from "../risk/tail/tail";
export {
  fitCdf,
  fitDiscount,
  fitForward,
  fitGet,
  type FitGreeks,
  fitGreeks,
  type FitOption,
  fitPdf,
  fitPrice,
  fitVol,
} from "./fit";
export { pricingFitFrom, pricingFitOf } from "../import/fits/from-calibration";
export { sampleBook } from "../import/positions/sample";
export {
  fitQuotesInSteps,
  bookGreeksInSteps,
  bookTailInSteps,
  readMarketHistoryInSteps,
  readPositionsInSteps,
  scenarioTableInSteps,
};
export type { BookLines, BookTail, PositionTable, Fit, QuoteFitSettings, ScenarioTable, TailRequest };

/** Reads, prepares and fits a range or a file of quotes. */
export function fitQuotes(quotes: Source | Grid, settings?: QuoteFitSettings): Fit {
  refuseUnknown("fitQuotes", settings ?? {}, ["read", "prepare", "fit"]);
  return finish(fitQuotesInSteps(quotes, settings));
}

/** A line for each position, in order: its value and Greeks, or why it has none. */
export function bookGreeks(fits: Fits, positions: Positions, spot?: number): BookLines {
  return finish(bookGreeksInSteps(fits, positions, spot));
}

/** The change in the book's value: a row for each move of the spot, and a column for each move of the volatilities. */
export function bookScenarios(fits: Fits, positions: Positions, table: ScenarioTable): number[][] {
  refuseUnknown("bookScenarios", table, ["spotMoves", "volMoves", "horizon"]);
  return finish(scenarioTableInSteps(fits, positions, table)).map((gains) =>
    gains.map((gain) => {
      if (gain instanceof Error) throw gain;
      return gain;
    }),
  );
}

export function readPositions(source: Source | Grid): PositionTable {
  return finish(readPositionsInSteps(source));
}

export { bookTail, readMarketHistory } from "./tail";

/** As BOOK.TOTALS. Given the lines of `bookGreeks` on one underlying instead, it adds those up. */
export function bookTotals(fits: Fits, positions: Positions, by?: string): Grouped<DeskGreek>;
export function bookTotals(lines: BookLines): BookGreeks;
export function bookTotals(
  first: Fits | BookLines,
  positions?: Positions,
  by?: string,
): Grouped<DeskGreek> | BookGreeks {
  return positions ? finish(deskTotalsInSteps(first as Fits, positions, by)) : sumOfGreeks(first as BookLines);
}

/** As BOOK.EXPLAIN. */
export function bookExplain(before: Fits, after: Fits, positions: Positions, by?: string): Grouped<Cause> {
  return finish(explainInSteps(before, after, positions, by));
}
