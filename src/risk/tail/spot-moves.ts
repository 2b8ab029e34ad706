// What a spot is multiplied by, at each normal score: the quantiles of its distribution.
import { NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Distribution } from "../../market/distribution";
import { monotoneCubic } from "../../math/monotone-cubic";
import { SQRT_TWO_PI } from "../../math/normal";
import { normalQuantile } from "./lattice";

/** No scenario goes further. The probability beyond is 2e-8. */
export const MOST_SCORE = 5.5;
const SCORES_PER_UNIT = 32;
/** The CDF is read at even steps of asinh(ln(price/forward)/deviation), until it or the log is out of reach. */
const [STEP, LEAST_PROBABILITY, FARTHEST] = [0.08, 2e-8, 9];
const READINGS_PER_PAUSE = 16;

/** About the standard deviation of the log of the price. */
export function deviationOf(distribution: Distribution): number {
  const { forward, discount } = distribution;
  return Math.max((SQRT_TWO_PI * distribution.price(forward, "call")) / (discount * forward), 1e-8);
}

/** From a score to the price, over `spot`. */
export function* quantilesOf(distribution: Distribution, spot: number): Work<(score: number) => number> {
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
