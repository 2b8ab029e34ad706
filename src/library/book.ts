// The BOOK formulas for programs: fits and positions as values, and errors thrown.
import { finish } from "../core/work";
import { fitQuotesInSteps, type QuoteFitSettings } from "../import/fits/from-quotes";
import type { Grid, Source } from "../import/types";
import type { Positions } from "../instruments/position";
import type { Fit } from "../market/fit";
import type { Fits } from "../market/market";
import { type Cause, explainInSteps } from "../risk/explain";
import { type BookGreeks, bookGreeksInSteps, type BookLines, sumOfGreeks } from "../risk/greeks";
import type { Grouped } from "../risk/groups";
import { type ScenarioTable, scenarioTableInSteps } from "../risk/scenarios";
import { type DeskGreek, deskTotalsInSteps } from "../risk/totals";
import { refuseUnknown } from "./fit";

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

export function bookExplain(before: Fits, after: Fits, positions: Positions, by?: string): Grouped<Cause> {
  return finish(explainInSteps(before, after, positions, by));
}
