import { logGammaWeight } from "../../../math/incomplete-gamma";
import type { OptionValue } from "../kernel";
import type { ZeroBoundary } from "./crossing";

const NEGLIGIBLE = 1e-17;

/** Whether reflection lifts the mean by so much more than the put is worth that parity would cancel. */
export function isNearZero(boundary: ZeroBoundary, forward: number, strike: number): boolean {
  const atStrike = boundary.distanceOf(strike);
  return atStrike < 20 && atStrike * boundary.distanceOf(forward) < 64;
}

/** The put under a reflecting boundary, as a Poisson-gamma series of positive terms. */
export function reflectedPut(boundary: ZeroBoundary, forward: number, strike: number): OptionValue {
  const { order } = boundary;
  const [atForward, atStrike] = [boundary.distanceOf(forward), boundary.distanceOf(strike)];
  const scale = Math.exp(logGammaWeight(1 - order, atStrike) - atForward);
  if (scale === 0) return { value: 0, byForward: 0, byStrike: 0, byLogVariance: 0 };

  let [gammaWeight, poisson, poissonCdf, payoff, payoffSlope] = [1, 1, 0, 0, 0];
  let [probability, share, slope] = [0, 0, 0];
  for (let n = 1; gammaWeight * (poissonCdf + poisson) > NEGLIGIBLE * probability; n++) {
    poissonCdf += poisson;
    payoff += ((poissonCdf - payoff) * order) / n;
    payoffSlope += ((poisson - payoffSlope) * order) / n;
    probability += gammaWeight * poissonCdf;
    share += gammaWeight * payoff;
    slope += gammaWeight * payoffSlope;
    gammaWeight *= atStrike / (n + 1 - order);
    poisson *= atForward / n;
  }

  const value = strike * scale * share;
  const byLogForward = (-strike * scale * slope * atForward) / order;
  const byStrike = scale * probability;
  return {
    value,
    byForward: byLogForward / forward,
    byStrike,
    byLogVariance: order * (value - byLogForward - strike * byStrike),
  };
}
