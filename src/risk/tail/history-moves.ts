// A history's overlapping moves, for each underlying, on the days that all of them have a price.
import { distinct } from "../../core/collections";
import { InputError } from "../../core/errors";
import { rounded } from "../../core/rounded";
import { briefly, counted, listOf } from "../../core/wording";
import { underlyingId } from "../../instruments/underlying";
import { type Calendar, isOpen } from "../../time/calendar";
import { type Day, TRADING_DAYS, type Years } from "../../time/days";
import type { MarketHistory, PriceSeries } from "./types";

/** For each move, what it multiplies the spot and the volatilities by. */
export interface Moves {
  readonly spots: Float64Array;
  readonly vols: Float64Array | null;
}

/** A holiday that the calendar lacks may close a market for two days, as Easter does. More is a gap. */
const MOST_DAYS_MISSING = 2;

export function seriesIn(history: MarketHistory): PriceSeries[] {
  return [history, ...(history.others ?? [])];
}

/** A lone series that names no ticker is that of a book's only underlying. */
export function seriesFor(history: MarketHistory, underlyings: readonly (string | null)[]): PriceSeries[] {
  const all = seriesIn(history);
  if (all.length === 1 && underlyings.length === 1) {
    const [own, held] = [history.underlying, underlyings[0]];
    if (!own || !held || underlyingId(own) === underlyingId(held)) return all;
    throw new InputError(
      `history is of ${own}, and the book is on ${held}. To let it stand in, head its prices Close, with no ticker.`,
    );
  }
  const byName = new Map(all.map((series) => [underlyingId(series.underlying ?? ""), series]));
  const missing = underlyings.filter((name) => name === null || !byName.has(underlyingId(name)));
  if (missing[0] === null)
    throw new InputError("history has several columns of prices, and the fit names no underlying to choose one by.");
  if (missing.length > 0) {
    const names = missing.length > 6 ? [...missing.slice(0, 5), `${missing.length - 5} more`] : missing;
    throw new InputError(`history has no column for ${listOf(names.map(String))}. Head each column with its ticker.`);
  }
  return underlyings.map((name) => byName.get(underlyingId(name!))!);
}

function check({ prices, vols, days, underlying, problem }: PriceSeries): void {
  if (problem) throw new InputError(problem);
  const name = underlying ? `the history of ${underlying}` : "history";
  for (const [what, values] of [["Price", prices] as const, ["Volatility", vols] as const]) {
    if (values && values.length !== prices.length)
      throw new InputError(`${name} must have a volatility for each price.`);
    const place = values?.findIndex((value) => !(value > 0 && value < Infinity)) ?? -1;
    if (place >= 0) throw new InputError(`${what} ${place + 1} of ${name} is ${values?.[place]}; it must be above 0.`);
  }
  if (days && (days.length !== prices.length || days.some((day, k) => !Number.isInteger(day) || day <= days[k - 1])))
    throw new InputError(`${name} must have one date for each price, oldest first and none twice.`);
}

function isGap(calendar: Calendar, from: Day, to: Day): boolean {
  let missing = 0;
  for (let day = from + 1; day < to && missing <= MOST_DAYS_MISSING; day++) missing += Number(isOpen(calendar, day));
  return missing > MOST_DAYS_MISSING;
}

/** Each series' moves over so many trading days. None spans a gap. */
export function movesOf(all: readonly PriceSeries[], length: number, calendar: Calendar): Moves[] {
  all.forEach(check);
  const isDated = all.every(({ days }) => days);
  if (!isDated && all.some(({ prices }) => prices.length !== all[0].prices.length))
    throw new InputError("history's columns differ in length, so they need dates to be joined by.");
  const datesOf = ({ days, prices }: PriceSeries): readonly number[] => (isDated ? days! : [...prices.keys()]);
  const places = all.map((series) => new Map(datesOf(series).map((day, k) => [day, k])));
  const dates = distinct(all.flatMap(datesOf)).sort((a, b) => a - b);
  const isPriced = dates.map((day) => places.every((own) => own.has(day)));
  const ends: number[] = [];
  for (let k = 1, unbroken = 0; k < dates.length; k++) {
    unbroken = isDated && isGap(calendar, dates[k - 1], dates[k]) ? 0 : unbroken + 1;
    if (unbroken >= length && isPriced[k] && isPriced[k - length]) ends.push(k);
  }
  return all.map(({ prices, vols }, s) => {
    const ratios = (values: readonly number[]): Float64Array =>
      Float64Array.from(ends, (k) => values[places[s].get(dates[k])!] / values[places[s].get(dates[k - length])!]);
    return { spots: ratios(prices), vols: vols ? ratios(vols) : null };
  });
}

export function tradingDaysOf(horizon: Years): number {
  const days = Math.round(TRADING_DAYS * horizon);
  if (days < 1) throw new InputError(`horizon is ${horizon}; with a history it must be a day at least, 1/252.`);
  return days;
}

/** How many of the moves are in the tail. Rounded first, since 100 × 0.07 is a little over 7 in doubles. */
export function countInTail(moves: number, tail: number, horizon: Years): number {
  const share = rounded(moves * tail, 10);
  if (share >= 1) return Math.ceil(share);
  const [needed, days] = [Math.ceil(rounded(1 / tail, 10)), tradingDaysOf(horizon)];
  throw new InputError(
    `history has too few prices. It gives ${counted(moves, "move")} of ${counted(days, "trading day")}, and the worst ${briefly(100 * tail)}% needs at least ${needed}, from ${needed + days} prices with no gap.`,
  );
}
