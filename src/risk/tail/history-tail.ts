// Historical simulation: each overlapping move of the past, applied in proportion to today's spot and volatilities.
import { TRADING_DAYS } from "../../time/days";
import { extent } from "../../core/collections";
import { InputError } from "../../core/errors";
import { rounded } from "../../core/rounded";
import { counted } from "../../core/wording";
import type { Work } from "../../core/work";
import type { Book } from "../book";

export interface MarketHistory {
  /** One for each trading day, oldest first. */
  readonly prices: readonly number[];
  /** An implied volatility for each price, in any one unit. */
  readonly vols?: readonly number[] | null;
}

/** For each move, what it multiplies the spot and the volatilities by. */
export interface Moves {
  readonly spotRatios: readonly number[];
  readonly volRatios: readonly number[] | null;
}

/** The volatilities at which an American book is solved to pick out its worst moves. */
export const SCREENING_VOLS = 9;
/** A move is repriced unless its estimate misses the tail by this many times the largest error seen in one. */
const SCREENING_MARGIN = 10;
const SPARE_REPRICINGS = 5;

export function movesOf({ prices, vols }: MarketHistory, horizon: number): Moves {
  const days = Math.round(TRADING_DAYS * horizon);
  if (days < 1) throw new InputError(`horizon is ${horizon}; with a history it must be a day at least, 1/252.`);
  if (prices.length <= days) {
    const needed = `a horizon of ${counted(days, "trading day")} needs at least ${days + 1}`;
    throw new InputError(`history has ${counted(prices.length, "price")}, and ${needed}. The horizon is in years.`);
  }
  if (vols && vols.length !== prices.length) throw new InputError("history must have a volatility for each price.");
  const ratios = (series: readonly number[], what: string): number[] => {
    const place = series.findIndex((value) => !(value > 0 && value < Infinity));
    if (place >= 0) throw new InputError(`${what} ${place + 1} of history is ${series[place]}; it must be above 0.`);
    return series.slice(days).map((value, i) => value / series[i]);
  };
  return { spotRatios: ratios(prices, "Price"), volRatios: vols ? ratios(vols, "Volatility") : null };
}

/** Rounded first, since 100 × 0.07 is a little over 7 in doubles. */
export function countInTail(moves: number, tail: number): number {
  return Math.max(Math.ceil(rounded(moves * tail, 10)), 1);
}

/** Each move's value, interpolated in the log of its volatility ratio between solves at Chebyshev's points. */
function* estimatedValues(
  book: Book,
  spots: Float64Array,
  ratios: readonly number[],
  horizon: number,
): Work<Float64Array> {
  const [low, high] = extent(ratios).map(Math.log);
  const nodes = Array.from(
    { length: SCREENING_VOLS },
    (_, k) => (low + high + (high - low) * Math.cos((Math.PI * k) / (SCREENING_VOLS - 1))) / 2,
  );
  const values = new Float64Array(spots.length);
  for (const node of nodes) {
    const atNode = yield* book.values(spots, horizon, { ratio: Math.exp(node) });
    const others = nodes.filter((other) => other !== node);
    const weightAt = (x: number): number =>
      others.reduce((weight, other) => (weight * (x - other)) / (node - other), 1);
    ratios.forEach((ratio, i) => (values[i] += weightAt(Math.log(ratio)) * atNode[i]));
  }
  return values;
}

/**
 * The book's value after each move. An American option costs a solve for each volatility, so where those move, the
 * `worst` values and all that come near them are repriced in full, and the others are close estimates.
 */
export function* valuesAfter(book: Book, moves: Moves, horizon: number, worst: number): Work<Float64Array> {
  const { spotRatios, volRatios } = moves;
  const spots = Float64Array.from(spotRatios);
  const [low, high] = extent(volRatios ?? [1]);
  if (!volRatios || high - low < 1e-12) return yield* book.values(spots, horizon, { ratio: low });

  const isScreened = book.options.some(({ mark }) => mark.option.exercise === "american");
  const values = isScreened ? yield* estimatedValues(book, spots, volRatios, horizon) : new Float64Array(spots.length);
  const order = [...spots.keys()].sort((a, b) => values[a] - values[b]);
  let [largestError, threshold] = [0, -Infinity];
  for (const [rank, i] of order.entries()) {
    const isClear = values[i] > threshold + SCREENING_MARGIN * largestError;
    if (isScreened && rank >= worst + SPARE_REPRICINGS && isClear) break;
    const [value] = yield* book.values(spots.subarray(i, i + 1), horizon, { ratio: volRatios[i] });
    largestError = Math.max(largestError, Math.abs(value - values[i]));
    if (rank < worst) threshold = Math.max(threshold, value);
    values[i] = value;
    yield;
  }
  return values;
}
