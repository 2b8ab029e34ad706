// The tail of a loss L(S) under the distribution of the price S at the horizon, with no simulation.
//
// L is known on a fine ladder of spots and is linear between and beyond them. The value at risk v solves
// P(L > v) = tail, where P is a sum of the CDF at the spots at which L crosses v. The expected shortfall is
// v + E[(L − v)⁺]/tail (Rockafellar and Uryasev), and a payoff that is linear in pieces is a sum of its own
// calls and puts. So a linear book is exact, and a curved one is off by about 1e-5 of its loss.
import { distinct, evenIndices, extent } from "../../core/collections";
import { outOfTheMoney } from "../../core/option-type";
import type { Work } from "../../core/work";
import { findRoot } from "../../math/roots";
import type { Distribution } from "../../market/distribution";
import { pricerOf } from "../../market/pricer";
import type { Years } from "../../time/days";
import type { Book } from "../book";
import { MoveGrid } from "./move-grid";
import { bankedValue, Repricer } from "./repricer";
import { deviationOf } from "./spot-moves";
import type { BookTail, Outcome, TailFigures } from "./types";

/** The ladder is even in asinh(ln(S/forward)/deviation), with this step. */
const STEP = 0.006;
/** It ends where the probability beyond is this share of the tail, or this far from the forward in logs. */
const [NEGLIGIBLE, FARTHEST] = [1e-4, 9];
const STEPS_BETWEEN_CHECKS = 25;
const PRICES_PER_PAUSE = 32;
const CHART_SLICES = 200;

/** Rising spots that cover the distribution, with the forward and any of the `kinks` that lie among them. */
function ladderOver(distribution: Distribution, tail: number, kinks: readonly number[]): number[] {
  const { forward } = distribution;
  const deviation = deviationOf(distribution);
  const spotAt = (step: number): number => forward * Math.exp(deviation * Math.sinh(step * STEP));
  const mostSteps = Math.asinh(FARTHEST / deviation) / STEP;
  const [first, last] = [-1, 1].map((direction) => {
    let step = STEPS_BETWEEN_CHECKS;
    const beyond = (): number => (direction < 0 ? distribution.cdf(spotAt(-step)) : 1 - distribution.cdf(spotAt(step)));
    while (step < mostSteps && beyond() > NEGLIGIBLE * tail) step += STEPS_BETWEEN_CHECKS;
    return direction * step;
  });
  const spots = Array.from({ length: last - first + 1 }, (_, index) => spotAt(first + index));
  const inner = kinks.filter((kink) => kink > spots[1] && kink < spots[spots.length - 2]);
  return distinct([...spots, ...inner]).sort((a, b) => a - b);
}

/** The ladder, carried on in straight lines down to 0 and up to where no probability is left. */
function extended(ladder: readonly number[], values: ArrayLike<number>): { spots: number[]; losses: number[] } {
  const along = (from: number, to: number, spot: number): number =>
    values[to] + ((values[to] - values[from]) * (spot - ladder[to])) / (ladder[to] - ladder[from]);
  const last = ladder.length - 1;
  const farthest = 1e4 * ladder[last];
  return {
    spots: [0, ...ladder, farthest],
    losses: [along(1, 0, 0), ...Array.from(values), along(last - 1, last, farthest)],
  };
}

function* tailOfSpot(
  distribution: Distribution,
  ladder: readonly number[],
  values: ArrayLike<number>,
  tail: number,
): Work<TailFigures> {
  const { spots, losses } = extended(ladder, values);
  const last = spots.length - 1;
  const crossing = (i: number, loss: number): number =>
    spots[i - 1] + ((loss - losses[i - 1]) / (losses[i] - losses[i - 1])) * (spots[i] - spots[i - 1]);

  function probabilityAbove(loss: number): number {
    let sum = Number(losses[last] > loss);
    for (let i = 1; i <= last; i++) {
      const falls = Number(losses[i - 1] > loss) - Number(losses[i] > loss);
      if (falls !== 0) sum += falls * distribution.cdf(crossing(i, loss));
    }
    return sum;
  }

  // The search stays among the ladder's own losses if it can, where the CDF is at its best.
  const [least, most] = extent(losses.slice(1, -1));
  const margin = 1e-12 * (most - least + Math.abs(least));
  const excess = (loss: number): number => probabilityAbove(loss) - tail;
  const low = (excess(least - margin) > 0 ? least : extent(losses)[0]) - margin;
  const high = excess(most) <= 0 ? most : extent(losses)[1];
  const valueAtRisk = least === most ? most : findRoot(excess, low, high, margin / 1000);

  const timeValue = (spot: number, side: number): number =>
    spot === 0 || spot === spots[last]
      ? 0
      : distribution.price(spot, outOfTheMoney(distribution.forward, side)) / distribution.discount;
  let meanExcess = Math.max(losses[spots.indexOf(distribution.forward)] - valueAtRisk, 0);
  for (let i = 1; i <= last; i++) {
    if (losses[i - 1] <= valueAtRisk && losses[i] <= valueAtRisk) continue;
    const from = losses[i - 1] > valueAtRisk ? spots[i - 1] : crossing(i, valueAtRisk);
    const to = losses[i] > valueAtRisk ? spots[i] : crossing(i, valueAtRisk);
    const slope = (losses[i] - losses[i - 1]) / (spots[i] - spots[i - 1]);
    meanExcess += slope * (timeValue(from, spots[i - 1]) - timeValue(to, spots[i - 1]));
    if (i % PRICES_PER_PAUSE === 0) yield;
  }
  return { valueAtRisk, expectedShortfall: valueAtRisk + Math.max(meanExcess, 0) / tail };
}

/** The mean spot in the tail, on the side of today's where the tail is likelier. */
function typicalSpot(outcomes: readonly Outcome[], today: number, tail: number): number {
  const [fall, rise] = [0, 1].map(() => ({ chance: 0, sum: 0 }));
  for (const { spot, probability } of [...outcomes].sort((a, b) => b.loss - a.loss)) {
    const side = spot < today ? fall : rise;
    const counted = Math.max(Math.min(probability, tail - fall.chance - rise.chance), 0);
    side.chance += counted;
    side.sum += counted * spot;
  }
  const { sum, chance } = fall.chance >= rise.chance ? fall : rise;
  return sum / chance;
}

/** Under dynamics, exact prices would cost a model's price and an American solve for each spot of the ladder. */
function* lossesAt(book: Book, moves: Float64Array, years: Years, deviation: number): Work<Float64Array> {
  if (book.fit.dynamics !== "strike") {
    const repricer = yield* Repricer.of(book, years, new MoveGrid(moves[0], moves[moves.length - 1], deviation));
    return yield* repricer.losses({ moves });
  }
  const banked = yield* bankedValue(book, years);
  return (yield* book.values(moves, years)).map((value) => banked - value);
}

/** For a book whose volatilities follow only their dynamics. `years` pass. */
export function* spotTailOf(book: Book, tail: number, years: Years): Work<Omit<BookTail, "method">> {
  const { fit } = book;
  const { distribution, market } = pricerOf(fit).moveOver(years);
  // Only an option that is about to expire, or has, bends more sharply than the ladder can follow.
  const expiring = book.options.filter(({ mark }) => mark.market.expiry < 1.01 * years);
  const kinks = expiring.map(({ mark }) => mark.option.strike * (market.spot / mark.market.spot));
  const spots = ladderOver(distribution, tail, kinks);
  const moves = Float64Array.from(spots, (spot) => spot / market.spot);
  const losses = yield* lossesAt(book, moves, years, deviationOf(distribution));
  const figures = yield* tailOfSpot(distribution, spots, losses, tail);

  const edges = evenIndices(spots.length, CHART_SLICES + 1);
  const below = [0, ...edges.slice(1, -1).map((i) => distribution.cdf(spots[i])), 1];
  const outcomes = edges.slice(1).map((end, k) => {
    const middle = (edges[k] + end) >> 1;
    return { spot: fit.spot * moves[middle], loss: losses[middle], probability: Math.max(below[k + 1] - below[k], 0) };
  });
  const spotMove = typicalSpot(outcomes, fit.spot, tail) / fit.spot - 1;
  const underlyings = [{ underlying: fit.underlying, share: 1, spotMove, volMove: null, volExpiry: null }];
  return { ...figures, fromSpot: figures.valueAtRisk, fromVolatility: 0, underlyings, outcomes };
}
