// The tail of a loss L(S) under the law of the price S at the horizon, with no simulation.
//
// L is known on a fine ladder of spots and is linear between and beyond them. The value at risk v solves
// P(L > v) = tail, where P is a sum of the law's CDF at the spots at which L crosses v. The expected shortfall is
// v + E[(L − v)⁺]/tail (Rockafellar and Uryasev), and a payoff that is linear in pieces is a sum of the law's own
// calls and puts. So a linear book is exact, and a curved one is off by about 1e-5 of its loss.
import { distinct, extent } from "../../core/collections";
import { outOfTheMoney } from "../../core/option-type";
import type { Work } from "../../core/work";
import { SQRT_TWO_PI } from "../../math/normal";
import { findRoot } from "../../math/roots";
import type { Distribution } from "../../market/distribution";

export interface TailFigures {
  readonly valueAtRisk: number;
  readonly expectedShortfall: number;
}

/** The ladder is even in asinh(ln(S/forward)/deviation), with this step. */
const STEP = 0.006;
/** It ends where the probability beyond is this share of the tail, or this far from the forward in logs. */
const [NEGLIGIBLE, FARTHEST] = [1e-4, 9];
const STEPS_BETWEEN_CHECKS = 25;
const PRICES_PER_PAUSE = 32;

/** Rising spots that cover the law, with the forward and any of the `kinks` that lie among them. */
export function ladderOver(law: Distribution, tail: number, kinks: readonly number[]): number[] {
  const { forward, discount } = law;
  const deviation = Math.max((SQRT_TWO_PI * law.price(forward, "call")) / (discount * forward), 1e-8);
  const spotAt = (step: number): number => forward * Math.exp(deviation * Math.sinh(step * STEP));
  const mostSteps = Math.asinh(FARTHEST / deviation) / STEP;
  const [first, last] = [-1, 1].map((direction) => {
    let step = STEPS_BETWEEN_CHECKS;
    const beyond = (): number => (direction < 0 ? law.cdf(spotAt(-step)) : 1 - law.cdf(spotAt(step)));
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

export function* tailOfSpot(
  law: Distribution,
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
      if (falls !== 0) sum += falls * law.cdf(crossing(i, loss));
    }
    return sum;
  }

  // The search stays among the ladder's own losses if it can, where the law's CDF is at its best.
  const [least, most] = extent(losses.slice(1, -1));
  const margin = 1e-12 * (most - least + Math.abs(least));
  const excess = (loss: number): number => probabilityAbove(loss) - tail;
  const low = (excess(least - margin) > 0 ? least : extent(losses)[0]) - margin;
  const high = excess(most) <= 0 ? most : extent(losses)[1];
  const valueAtRisk = least === most ? most : findRoot(excess, low, high, margin / 1000);

  const timeValue = (spot: number, side: number): number =>
    spot === 0 || spot === spots[last] ? 0 : law.price(spot, outOfTheMoney(law.forward, side)) / law.discount;
  let meanExcess = Math.max(losses[spots.indexOf(law.forward)] - valueAtRisk, 0);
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
