// Black's formula on a forward (1976), undiscounted. `variance` is vol²·T, and `deviation` is its square root.
// The time value is a difference of Mills's ratios, which keeps its digits far from the money.
import { millsRatio, normalCdf, normalPdf } from "../math/normal";
import { intrinsicValue, type OptionType } from "../core/option-type";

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

/** The same from distance/deviation, half the deviation, and the normal density at their difference. */
export function shareAt(centre: number, half: number, density: number): number {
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
