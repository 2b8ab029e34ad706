import { tailOf } from "../../analytics/tail-risk";
import { thinned } from "../../core/collections";
import { discountAt } from "../../market/curves";
import { LEVEL } from "../../models/market-parameters";
import { checkParameter } from "../../models/parameter";
import type { Work } from "../../core/work";
import { pricerOf } from "../../market/pricer";
import type { Fit } from "../../market/fit";
import { accountOf, checkWorkload } from "../account";
import { Book } from "../book";
import { countInTail, type MarketHistory, movesOf, SCREENING_VOLS, valuesAfter } from "./history-tail";
import { ladderOver, type TailFigures, tailOfSpot } from "./spot-tail";
import type { Positions } from "../../instruments/position";
import { HORIZON } from "../scenarios";

export interface TailRequest {
  /** 0.01 and 0.99 both mean the worst 1%. */
  readonly level: number;
  /** In years. */
  readonly horizon: number;
  /** Without it, the spot follows the fit's own law and the volatilities stay put. */
  readonly history?: MarketHistory;
}

export interface Outcome {
  readonly spot: number;
  readonly loss: number;
  readonly probability: number;
}

/** Losses against today's value grown at the rate. */
export interface BookTail extends TailFigures {
  /** For a chart: each move of the history in its order, or thin slices of the law by rising spot. */
  readonly outcomes: readonly Outcome[];
}

const CHART_SLICES = 200;

/** What today's value would have grown to in the bank. */
function* bankedValue(book: Book, horizon: number): Work<number> {
  return (yield* book.valueToday()) / discountAt(book.fit.curves, horizon);
}

function* byLaw(fit: Fit, positions: Positions, tail: number, horizon: number): Work<BookTail> {
  const book = (yield* accountOf(fit, positions)).books[0] ?? new Book(fit, []);
  if (horizon === 0) {
    return { valueAtRisk: 0, expectedShortfall: 0, outcomes: [{ spot: fit.spot, loss: 0, probability: 1 }] };
  }
  const { distribution: law, market } = pricerOf(fit).distributionAt(horizon);
  // Only an option that is about to expire, or has, bends more sharply than the ladder can follow.
  const expiring = book.options.filter(({ mark }) => mark.market.expiry < 1.01 * horizon);
  const kinks = expiring.map(({ mark }) => mark.option.strike * (market.spot / mark.market.spot));
  const spots = ladderOver(law, tail, kinks);
  const banked = yield* bankedValue(book, horizon);
  const moves = Float64Array.from(spots, (spot) => spot / market.spot);
  const losses = (yield* book.values(moves, horizon)).map((value) => banked - value);
  const figures = yield* tailOfSpot(law, spots, losses, tail);

  const edges = thinned([...spots.keys()], CHART_SLICES + 1);
  const below = [0, ...edges.slice(1, -1).map((i) => law.cdf(spots[i])), 1];
  const outcomes = edges.slice(1).map((end, k) => {
    const middle = (edges[k] + end) >> 1;
    return { spot: fit.spot * moves[middle], loss: losses[middle], probability: Math.max(below[k + 1] - below[k], 0) };
  });
  return { ...figures, outcomes };
}

function* byHistory(
  fit: Fit,
  positions: Positions,
  tail: number,
  horizon: number,
  history: MarketHistory,
): Work<BookTail> {
  const moves = movesOf(history, horizon);
  const count = moves.spotRatios.length;
  const inTail = countInTail(count, tail);
  checkWorkload(fit, positions, count, moves.volRatios ? SCREENING_VOLS + inTail : 1);
  const book = (yield* accountOf(fit, positions)).books[0] ?? new Book(fit, []);
  const banked = yield* bankedValue(book, horizon);
  const losses = (yield* valuesAfter(book, moves, horizon, inTail)).map((value) => banked - value);
  const worst = losses.slice().sort().slice(-inTail);
  return {
    valueAtRisk: worst[0],
    expectedShortfall: worst.reduce((sum, loss) => sum + loss, 0) / inTail,
    outcomes: moves.spotRatios.map((ratio, i) => ({ spot: fit.spot * ratio, loss: losses[i], probability: 1 / count })),
  };
}

/** The book's value at risk and expected shortfall, with every position repriced. */
export function* bookTailInSteps(
  fit: Fit,
  positions: Positions,
  { level, horizon, history }: TailRequest,
): Work<BookTail> {
  checkParameter(LEVEL, level);
  checkParameter(HORIZON, horizon);
  const tail = tailOf(level);
  return yield* history ? byHistory(fit, positions, tail, horizon, history) : byLaw(fit, positions, tail, horizon);
}
