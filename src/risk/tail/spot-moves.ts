// What a spot is multiplied by, at each normal score: the quantiles of its distribution.
import { NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Distribution } from "../../market/distribution";
import type { Fit } from "../../market/fit";
import { pricerOf } from "../../market/pricer";
import { monotoneCubic } from "../../math/monotone-cubic";
import { SQRT_TWO_PI } from "../../math/normal";
import { DAYS_PER_YEAR, type Years } from "../../time/days";
import { eventWithin } from "./horizon";
import { normalQuantile } from "./lattice";

/** No scenario goes further. The probability beyond is 2e-8. */
export const MOST_SCORE = 5.5;
const SCORES_PER_UNIT = 32;
/** The CDF is read at even steps of asinh(ln(price/forward)/deviation), until it or the log is out of reach. */
const [STEP, LEAST_PROBABILITY, FARTHEST] = [0.08, 2e-8, 9];
const READINGS_PER_PAUSE = 16;
const [MOST_POOLED, MOST_WIDER, PENNY_YEARS] = [3, 2.5, 7 / DAYS_PER_YEAR];

/** About the standard deviation of the log of the price. */
export function deviationOf(distribution: Distribution): number {
  const { forward, discount } = distribution;
  return Math.max((SQRT_TWO_PI * distribution.price(forward, "call")) / (discount * forward), 1e-8);
}

/** From a score to the price, over `spot`. */
function* quantilesOf(distribution: Distribution, spot: number): Work<(score: number) => number> {
  const { forward } = distribution;
  const deviation = deviationOf(distribution);
  const read: { score: number; log: number }[] = [];
  for (const direction of [-1, 1]) {
    for (let step = Math.max(direction, 0); ; step++) {
      const log = direction * deviation * Math.sinh(step * STEP);
      const below = distribution.cdf(forward * Math.exp(log));
      if (!((direction < 0 ? below : 1 - below) > LEAST_PROBABILITY) || Math.abs(log) > FARTHEST) break;
      const score = normalQuantile(below);
      // Far out, a CDF's own error can make it stall.
      if (Number.isFinite(score) && (read.length === 0 || direction * (score - read[read.length - 1].score) > 1e-9))
        read.push({ score, log });
      if (step % READINGS_PER_PAUSE === 0) yield;
    }
    if (direction < 0) read.reverse();
  }
  if (read.length < 2) throw new NoAnswerError("The fit gives no distribution of the price at this horizon.");

  const logAt = monotoneCubic(
    read.map(({ score }) => score),
    read.map(({ log }) => log),
  );
  const last = 2 * MOST_SCORE * SCORES_PER_UNIT;
  const moves = Float64Array.from(
    { length: last + 2 },
    (_, k) => (forward / spot) * Math.exp(logAt(k / SCORES_PER_UNIT - MOST_SCORE)),
  );
  return (score) => {
    const place = Math.min(Math.max((score + MOST_SCORE) * SCORES_PER_UNIT, 0), last);
    const k = place | 0;
    return moves[k] + (place - k) * (moves[k + 1] - moves[k]);
  };
}

/** Where a short horizon ends on a quoted expiry: those just after it, whose distributions have nearly its shape. */
export function likeExpiries(fit: Fit, years: Years): Distribution[] {
  const quoted = (fit.surface ?? []).map((slice) => slice.years).filter((each) => each < PENNY_YEARS);
  const next = quoted.filter((each) => each > 1.01 * years);
  if (!quoted.some((each) => each > years / 2 && !next.includes(each))) return [];
  const distributionAt = (time: Years): Distribution => pricerOf(fit).at(time).distribution;
  return next
    .slice(0, MOST_POOLED)
    .filter((each) => !eventWithin(fit, each))
    .map(distributionAt)
    .filter((later) => deviationOf(later) < MOST_WIDER * deviationOf(distributionAt(years)));
}

/**
 * From a score to the spot's move over `years`. The wings of tomorrow's expiry are quoted in a tick or two, so its
 * shape is averaged with those of the next expiries, at its own width.
 */
export function* spotMovesOf(fit: Fit, years: Years): Work<(score: number) => number> {
  const { distribution, market } = pricerOf(fit).moveOver(years);
  const deviation = deviationOf(distribution);
  const others = likeExpiries(fit, years);
  if (others.length === 0) return yield* quantilesOf(distribution, market.spot);
  // A wider one counts for more, since a tick is less of its prices.
  const moves: ((score: number) => number)[] = [];
  for (const each of [distribution, ...others]) moves.push(yield* quantilesOf(each, each.forward));
  const power = deviation / others.reduce((sum, other) => sum + deviationOf(other), deviation);
  const growth = distribution.forward / market.spot;
  return (score) => growth * moves.reduce((product, move) => product * move(score), 1) ** power;
}
