// Alòs and Yang's price. With x = ln F and G = (∂² − ∂) Black(F, K, w), where ∂ is the derivative in x, it is
//   Black + (nu rho U / 2) ∂G + (nu² R / 8) (∂² − ∂) G.
// G is a Gaussian in x and the derivative in w is (∂² − ∂) / 2, so every Greek is a sum of Hermite functions.
import { NoAnswerError } from "../../math/errors";
import { normalCdf } from "../../math/normal";
import { blackPrice, blackVega } from "../black";
import {
  discountOf,
  forwardOf,
  type Greeks,
  intrinsicValue,
  type OptionType,
  outOfTheMoney,
  type Sensitivities,
  signOf,
  type Slice,
} from "../model";
import { spotGreeks } from "../spot-greeks";
import { averageVariance } from "./mean-variance";
import type { FractionalDynamics, FractionalInputs } from "./parameters";
import { type MomentDerivatives, momentDerivatives, type Moments, scaledMoments } from "./response";

/** A price this share of the spot outside the no-arbitrage bounds is still taken to lie on them. */
const BOUND_MARGIN = 1e-8;

/** The slope of the approximate implied volatility in log-strike, at the forward. */
export function fractionalSkew(dynamics: FractionalDynamics): number {
  const variance = averageVariance(dynamics, dynamics.expiry);
  return (dynamics.nu * dynamics.rho * (scaledMoments(dynamics).U / variance)) / (2 * Math.sqrt(variance));
}

export class FractionalSlice implements Slice {
  readonly forward: number;
  readonly discount: number;
  readonly approximation = {
    price: (strike: number, type: OptionType): number =>
      this.discount * (intrinsicValue(this.forward, strike, type) + this.rawTimeValue(strike)),
    vol: (strike: number): number => {
      const deviation = Math.sqrt(this.moments.w);
      return (deviation + this.correction(strike) / deviation) / Math.sqrt(this.inputs.expiry);
    },
  };
  private readonly moments: Moments;
  private readonly skewWeight: number;
  private readonly smileWeight: number;
  private derivatives?: MomentDerivatives;

  constructor(private readonly inputs: FractionalInputs) {
    const { expiry, nu, rho } = inputs;
    const { U, R } = scaledMoments(inputs);
    this.forward = forwardOf(inputs);
    this.discount = discountOf(inputs);
    this.moments = { w: averageVariance(inputs, expiry) * expiry, U: U * expiry ** 2, R: R * expiry ** 3 };
    this.skewWeight = (nu * rho * this.moments.U) / 2;
    this.smileWeight = (nu * nu * this.moments.R) / 8;
  }

  price(strike: number, type: OptionType): number {
    const timeValue = this.bounded(this.rawTimeValue(strike), strike);
    return this.discount * (intrinsicValue(this.forward, strike, type) + timeValue);
  }

  greeks(strike: number, type: OptionType): Greeks {
    const { price, delta, gamma, vega, theta, rho } = this.sensitivities(strike, type);
    return { price, delta, gamma, vega, theta, rho };
  }

  sensitivities(strike: number, type: OptionType): Sensitivities {
    const { forward, discount, skewWeight, smileWeight } = this;
    const { v0, nu, rho } = this.inputs;
    const { w, U, R } = this.moments;
    const raw = this.rawTimeValue(strike);
    const timeValue = this.bounded(raw, strike);
    const sign = signOf(type);
    const y = Math.log(forward / strike) / w - 0.5;

    // A price that is held on a bound has the Greeks of that bound.
    const isHeld = timeValue !== raw;
    const g = [isHeld ? 0 : this.gaussian(strike), 0, 0, 0, 0];
    if (g[0] > 0) for (let n = 0; n < 4; n++) g[n + 1] = -y * g[n] - (n === 0 ? 0 : (n * g[n - 1]) / w);
    const correctionBy = (n: number): number => (skewWeight - smileWeight) * g[n + 1] + smileWeight * g[n + 2];
    const convexity = g[0] + correctionBy(2) - correctionBy(1);
    const through = (change: Moments): number =>
      (change.w * convexity + nu * rho * change.U * g[1]) / 2 + (nu * nu * change.R * (g[2] - g[1])) / 8;
    const byForward = isHeld
      ? this.slopeOfBound(strike, type, timeValue > 0)
      : sign * normalCdf(sign * (y + 1) * Math.sqrt(w)) + correctionBy(1) / forward;

    const by = (this.derivatives ??= momentDerivatives(this.inputs));
    const greeks = spotGreeks(this.inputs, this, {
      value: intrinsicValue(forward, strike, type) + timeValue,
      byForward,
      byForwardTwice: convexity / forward / forward,
      byVolatility: 2 * Math.sqrt(v0) * through(by.v0),
      byExpiry: through(by.expiry),
    });
    const byNu = (rho * U * g[1]) / 2 + (nu * R * (g[2] - g[1])) / 4;
    const byRho = (nu * U * g[1]) / 2;
    const byParameter = [
      ...[through(by.v0), through(by.kappa), through(by.theta), byNu, byRho],
      ...[through(by.c1), through(by.c2), through(by.order)],
    ];
    return { ...greeks, byParameter: byParameter.map((each) => discount * each) };
  }

  private slopeOfBound(strike: number, type: OptionType, isUpper: boolean): number {
    const callSlope = isUpper || strike < this.forward ? 1 : 0;
    return type === "call" ? callSlope : callSlope - 1;
  }

  private gaussian(strike: number): number {
    return blackVega(this.forward, strike, this.moments.w) / Math.sqrt(this.moments.w);
  }

  /** What the price adds to Black's, per unit of G. */
  private correction(strike: number): number {
    const { w } = this.moments;
    const y = Math.log(this.forward / strike) / w - 0.5;
    return this.smileWeight * y * (y + 1) - this.smileWeight / w - this.skewWeight * y;
  }

  private rawTimeValue(strike: number): number {
    const black = blackPrice(this.forward, strike, this.moments.w, outOfTheMoney(this.forward, strike));
    const gaussian = this.gaussian(strike);
    return gaussian === 0 ? black : black + gaussian * this.correction(strike);
  }

  private bounded(timeValue: number, strike: number): number {
    const bounded = Math.min(Math.max(timeValue, 0), this.forward, strike);
    if (this.discount * Math.abs(timeValue - bounded) <= BOUND_MARGIN * this.inputs.spot) return bounded;
    throw new NoAnswerError(
      `At strike ${strike} the Alòs-Yang approximation leaves the no-arbitrage bounds, because nu ` +
        `(${this.inputs.nu}) is too large for it. FHESTON.MC prices the model itself.`,
    );
  }
}
