// The deviation at which Black's formula gives a price, by Householder's method on the time value's logarithm.
// Options are solved in batches, with each stage in a loop of its own. The processor then overlaps the options' logarithms
// and divisions, where one option alone would wait for each.
import { BATCH_SIZE } from "../core/batch";
import { NoAnswerError } from "../core/errors";
import { intrinsicValue, type OptionType } from "../core/option-type";
import { normalPdf } from "../math/normal";
import { shareAt } from "./black";
import { guessDeviations } from "./deviation-guess";

const MAX_STEPS = 100;
const SMALLEST_SHARE = 1e-300;

const targets = new Float64Array(BATCH_SIZE);
const distances = new Float64Array(BATCH_SIZE);
const densities = new Float64Array(BATCH_SIZE);
const shares = new Float64Array(BATCH_SIZE);
/** The options that need another step. */
const unsettled = new Int32Array(BATCH_SIZE);

/** ln(one/other). A good guess leaves the two so close that a few terms of the series give every digit. */
function logRatio(one: number, other: number): number {
  const gap = (one - other) / (one + other);
  const square = gap * gap;
  return square < 1e-4 ? 2 * gap * (1 + square * (1 / 3 + square * (1 / 5 + square * (1 / 7)))) : Math.log(one / other);
}

/** Takes one step for each of the first `count` unsettled options, and tells how many remain. */
function refine(deviations: Float64Array, count: number): number {
  for (let n = 0; n < count; n++) {
    const i = unsettled[n];
    densities[n] = normalPdf(distances[i] / deviations[i] - deviations[i] / 2);
  }
  for (let n = 0; n < count; n++) {
    const i = unsettled[n];
    shares[n] = shareAt(distances[i] / deviations[i], deviations[i] / 2, densities[n]);
  }
  let left = 0;
  for (let n = 0; n < count; n++) {
    const i = unsettled[n];
    const deviation = deviations[i];
    const inverse = 1 / deviation;
    const centre = distances[i] * inverse;
    const slope = densities[n] / shares[n];
    const newton = logRatio(targets[i], shares[n]) / slope;
    // The second and third derivatives of the log, over its first.
    const bend = centre * centre * inverse - deviation / 4 - slope;
    const twist = bend * (bend - slope) - 3 * (centre * inverse) * (centre * inverse) - 0.25;
    const halley = 1 + 0.5 * newton * bend;
    const isNear = Math.abs(newton * bend) < 0.5 && Math.abs(newton) < 0.2 * deviation;
    const change = isNear
      ? (newton * halley) / (1 + newton * (bend + newton * twist * (1 / 6)))
      : newton / Math.max(halley, 0.5);
    deviations[i] = Math.max(deviation + change, deviation / 2);
    // Each step makes four times the digits right, so one this small leaves only rounding.
    if (!(Math.abs(change) * (inverse + Math.abs(bend)) < 3e-4)) unsettled[left++] = i;
  }
  return left;
}

/** Replaces the first `count` undiscounted time values, at most BATCH_SIZE, by their deviations, or NaN where none. */
export function invertTimeValues(values: Float64Array, forward: number, strikes: Float64Array, count: number): void {
  let left = 0;
  for (let i = 0; i < count; i++) {
    const lesser = Math.min(forward, strikes[i]);
    const ratio = Math.max(forward, strikes[i]) / lesser;
    const target = (targets[i] = values[i] / lesser);
    distances[i] = Math.abs(Math.log(strikes[i] / forward));
    values[i] = target / Math.sqrt(ratio);
    if (target > SMALLEST_SHARE && target < 1) unsettled[left++] = i;
    else values[i] = NaN;
  }
  guessDeviations(values, distances, count);
  for (let step = 0; left > 0 && step < MAX_STEPS; step++) left = refine(values, left);
  for (let n = 0; n < left; n++) values[unsettled[n]] = NaN;
}

const [oneValue, oneStrike] = [new Float64Array(1), new Float64Array(1)];

/** The deviation, vol·√T, at which Black's formula gives this undiscounted price, or NaN where none does. */
export function deviationOrNaN(price: number, forward: number, strike: number, type: OptionType): number {
  oneValue[0] = price - intrinsicValue(forward, strike, type);
  oneStrike[0] = strike;
  invertTimeValues(oneValue, forward, oneStrike, 1);
  return oneValue[0];
}

/** The same, but it says why there is none. */
export function impliedDeviation(price: number, forward: number, strike: number, type: OptionType): number {
  const deviation = deviationOrNaN(price, forward, strike, type);
  if (deviation > 0) return deviation;
  // The solve has left the time value, over its bound, in `targets`.
  const fault = !(targets[0] > SMALLEST_SHARE)
    ? "not above intrinsic value, so it has no"
    : targets[0] < 1
      ? "too close to its bounds to give an"
      : "not below its upper bound, so it has no";
  throw new NoAnswerError(`The price is ${fault} implied volatility.`);
}
