// Black's formula on a forward (1976), undiscounted. `variance` is vol²·T, and `deviation` is its square root.
// The time value is a difference of Mills's ratios, which keeps its digits far from the money, and it is inverted by
// Householder's method on its logarithm.
import { NoAnswerError } from "../core/errors";
import { millsRatio, normalCdf, normalPdf } from "../math/normal";
import { intrinsicValue, type OptionType } from "../core/option-type";
import { guessDeviation } from "./deviation-guess";

const MAX_STEPS = 100;
const SMALLEST_TIME_VALUE = 1e-300;

export function blackPrice(forward: number, strike: number, variance: number, type: OptionType): number {
  const share = timeValueShare(Math.abs(Math.log(strike / forward)), Math.sqrt(variance));
  return intrinsicValue(forward, strike, type) + Math.min(forward, strike) * share;
}

/** The derivative of the price in the deviation. */
export function blackVega(forward: number, strike: number, variance: number): number {
  const deviation = Math.sqrt(variance);
  return Math.min(forward, strike) * normalPdf(Math.abs(Math.log(strike / forward)) / deviation - deviation / 2);
}

/** The time value over its upper bound, min(forward, strike), at a distance |ln(strike / forward)|. */
export function timeValueShare(distance: number, deviation: number): number {
  if (deviation === 0) return 0;
  const [centre, half] = [distance / deviation, deviation / 2];
  return shareAt(centre, half, normalPdf(centre - half));
}

function shareAt(centre: number, half: number, density: number): number {
  if (density === 0) return centre < half ? 1 : 0;
  if (half < 0.1 && centre * half < 0.5) return density * narrowMillsDifference(centre, half);
  if (centre < half) return normalCdf(half - centre) - density * millsRatio(centre + half);
  return density * (millsRatio(centre - half) - millsRatio(centre + half));
}

/** millsRatio(centre − half) − millsRatio(centre + half) by its Taylor series, since the two nearly cancel. */
function narrowMillsDifference(centre: number, half: number): number {
  let evenMoment = millsRatio(centre);
  let oddMoment = 1 - centre * evenMoment;
  let weight = 2 * half;
  let sum = weight * oddMoment;
  for (let n = 1; n < 11; n += 2) {
    evenMoment = n * evenMoment - centre * oddMoment;
    oddMoment = (n + 1) * oddMoment - centre * evenMoment;
    weight *= (half * half) / ((n + 1) * (n + 2));
    sum += weight * oddMoment;
  }
  return sum;
}

/** The deviation, vol·√T, at which Black's formula gives this undiscounted price. */
export function impliedDeviation(price: number, forward: number, strike: number, type: OptionType): number {
  const target = (price - intrinsicValue(forward, strike, type)) / Math.min(forward, strike);
  if (!(target > SMALLEST_TIME_VALUE)) {
    throw new NoAnswerError("The price is not above intrinsic value, so it has no implied volatility.");
  }
  if (!(target < 1))
    throw new NoAnswerError("The price is not below its upper bound, so it has no implied volatility.");

  const distance = Math.abs(Math.log(strike / forward));
  let deviation = guessDeviation(target * Math.sqrt(Math.min(forward, strike) / Math.max(forward, strike)), distance);
  for (let step = 0; step < MAX_STEPS; step++) {
    const centre = distance / deviation;
    const density = normalPdf(centre - deviation / 2);
    const share = shareAt(centre, deviation / 2, density);
    const slope = density / share;
    const newton = Math.log(target / share) / slope;
    // The second and third derivatives of the log, over its first.
    const bend = (centre * centre) / deviation - deviation / 4 - slope;
    const twist = bend * (bend - slope) - (3 * centre * centre) / (deviation * deviation) - 0.25;
    const halley = 1 + 0.5 * newton * bend;
    const isNear = Math.abs(newton * bend) < 0.5 && Math.abs(newton) < 0.2 * deviation;
    const change = isNear
      ? (newton * halley) / (1 + newton * (bend + (newton * twist) / 6))
      : newton / Math.max(halley, 0.5);
    // Each step makes four times the digits right, so one this small leaves only rounding.
    if (Math.abs(change) * (1 / deviation + Math.abs(bend)) < 3e-4) return deviation + change;
    deviation = Math.max(deviation + change, deviation / 2);
  }
  throw new NoAnswerError("The price is too close to its bounds to give an implied volatility.");
}
