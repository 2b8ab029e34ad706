// The price of Alòs and Yang (2014). w is the mean total variance, and response.ts has U and R.
// With x = ln F and G = (∂² − ∂) Black(F, K, w), where ∂ is the derivative in x, it is
//   Black + (nu rho U / 2) ∂G + (nu² R / 8) (∂² − ∂) G.
// G is a Gaussian in x and the derivative in w is (∂² − ∂) / 2, so every Greek is a sum of Hermite functions.
import { NoAnswerError } from "../../core/errors";
import { normalCdf } from "../../math/normal";
import { blackPrice, blackVega } from "../../engines/black";
import { intrinsicValue, type OptionType, outOfTheMoney, signOf } from "../../core/option-type";
import { discountOf, forwardOf } from "../../engines/market";
import type { Greeks } from "../../engines/greeks";
import type { Sensitivities, Slice } from "../model";
import { type ForwardDerivatives, spotGreeks } from "../spot-greeks";
import { FormulaCheck, NEGLIGIBLE_GAP } from "./formula-check";
import { averageVariance } from "./mean-variance";
import type { FractionalDynamics, FractionalInputs } from "./parameters";
import { type MomentDerivatives, momentDerivatives, type Moments, scaledMoments } from "./response";

/** A price or a Greek this share of the spot outside its no-arbitrage bounds is still taken to lie on them. */
const BOUND_MARGIN = 1e-8;
/** In deviations: Greeks are given where the formula holds this far on each side of the strike. */
const GREEKS_REACH = 0.15;
const TOO_FAR = "is not within a volatility point of its model";

/** The undiscounted price's derivatives in w and in the weights of its two corrections. */
interface Partials {
  readonly byVariance: number;
  readonly bySkewWeight: number;
  readonly bySmileWeight: number;
}

function overflow(strike: number): NoAnswerError {
  return new NoAnswerError(`The fractional Heston Greeks at strike ${strike} overflow with these parameters.`);
}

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
  private readonly check: FormulaCheck;
  private derivatives?: MomentDerivatives;

  /** `modelSlice` gives the model's own prices, and is called only where the formula is in doubt. */
  constructor(
    private readonly inputs: FractionalInputs,
    modelSlice: () => Slice,
  ) {
    const { expiry, nu, rho } = inputs;
    const { U, R } = scaledMoments(inputs);
    this.forward = forwardOf(inputs);
    this.discount = discountOf(inputs);
    this.moments = { w: averageVariance(inputs, expiry) * expiry, U: U * expiry ** 2, R: R * expiry ** 3 };
    this.skewWeight = (nu * rho * this.moments.U) / 2;
    this.smileWeight = (nu * nu * this.moments.R) / 8;
    this.check = new FormulaCheck(inputs, this.moments, modelSlice);
  }

  price(strike: number, type: OptionType): number {
    const timeValue = this.bounded(this.rawTimeValue(strike), strike);
    return this.discount * (intrinsicValue(this.forward, strike, type) + timeValue);
  }

  /** Far out a price is given because its error is no money, and it then fixes no volatility. */
  priceUncertainty(strike: number): number {
    return this.check.isNear(strike, this.rawTimeValue(strike), 0) ? 0 : NEGLIGIBLE_GAP * this.discount * this.forward;
  }

  greeks(strike: number, type: OptionType): Greeks {
    return this.differentiate(strike, type).greeks;
  }

  sensitivities(strike: number, type: OptionType): Sensitivities {
    const { greeks, partials } = this.differentiate(strike, type);
    const { nu, rho } = this.inputs;
    const { U, R } = this.moments;
    const by = this.momentDerivatives();
    const byParameter = [
      ...[by.v0, by.kappa, by.theta].map((change) => this.through(partials, change)),
      (rho * U * partials.bySkewWeight) / 2 + (nu * R * partials.bySmileWeight) / 4,
      (nu * U * partials.bySkewWeight) / 2,
      ...[by.c1, by.c2, by.order].map((change) => this.through(partials, change)),
    ].map((each) => this.discount * each);
    if (!byParameter.every(Number.isFinite)) throw overflow(strike);
    return Object.assign(greeks, { byParameter });
  }

  private differentiate(strike: number, type: OptionType): { greeks: Greeks; partials: Partials } {
    const { forward, skewWeight, smileWeight } = this;
    const { w } = this.moments;
    const raw = this.rawTimeValue(strike);
    const timeValue = this.bounded(raw, strike);
    // The formula's error passes through 0 at some strikes, where the price is right and its slopes are not.
    for (const side of [-1, 1]) {
      const neighbour = strike * Math.exp(side * GREEKS_REACH * Math.sqrt(w));
      if (!this.check.isNear(neighbour, this.rawTimeValue(neighbour))) throw this.breakdown(strike, TOO_FAR);
    }
    // A price that is held on a bound has the Greeks of that bound.
    const isHeld = timeValue !== raw;

    // G and its first four derivatives in x.
    const y = Math.log(forward / strike) / w - 0.5;
    const g0 = isHeld ? 0 : this.gaussian(strike);
    const g1 = -y * g0;
    const g2 = -y * g1 - g0 / w;
    const g3 = -y * g2 - (2 * g1) / w;
    const g4 = -y * g3 - (3 * g2) / w;
    const slope = skewWeight * g2 + smileWeight * (g3 - g2);
    const convexity = g0 + skewWeight * g3 + smileWeight * (g4 - g3) - slope;
    const partials = { byVariance: convexity / 2, bySkewWeight: g1, bySmileWeight: g2 - g1 };

    const sign = signOf(type);
    const by = this.momentDerivatives();
    const derivatives = {
      value: intrinsicValue(forward, strike, type) + timeValue,
      byForward: isHeld
        ? this.slopeOfBound(strike, type, timeValue > 0)
        : sign * normalCdf(sign * (y + 1) * Math.sqrt(w)) + slope / forward,
      byForwardTwice: convexity / forward / forward,
      byVolatility: 2 * Math.sqrt(this.inputs.v0) * this.through(partials, by.v0),
      byExpiry: this.through(partials, by.expiry),
    };
    const greeks = spotGreeks(this.inputs, this, this.boundedGreeks(derivatives, strike, type));
    if (!Number.isFinite(greeks.gamma + greeks.vega + greeks.theta)) throw overflow(strike);
    return { greeks, partials };
  }

  /** Where one Greek breaks its bound the approximation has failed, and none of the others can be trusted either. */
  private boundedGreeks(derivatives: ForwardDerivatives, strike: number, type: OptionType): ForwardDerivatives {
    const { forward } = this;
    const { value, byForward, byForwardTwice, byVolatility, byExpiry } = derivatives;
    const lowest = type === "call" ? 0 : -1;
    // A call's chance of exercise, and a put's less 1.
    const exercise = (forward * byForward - value) / strike;
    const refuse = (excess: number, fault: string): void => {
      if (excess > BOUND_MARGIN) throw this.breakdown(strike, fault);
    };
    refuse(-byForwardTwice * forward * this.moments.w, "has a negative gamma");
    refuse(Math.abs(byForward - lowest - 0.5) - 0.5, "has a delta outside its bounds");
    refuse(
      (Math.abs(exercise - lowest - 0.5) - 0.5) * Math.min(strike / forward, 1),
      "has a chance of exercise outside 0 to 1",
    );
    refuse((-byVolatility * Math.sqrt(this.inputs.v0)) / forward, "has a negative vega");
    refuse((-byExpiry * this.inputs.expiry) / forward, "has a time value that falls with the expiry");
    return {
      value,
      byForward: Math.min(Math.max(byForward, lowest), lowest + 1),
      byForwardTwice: Math.max(byForwardTwice, 0),
      byVolatility: Math.max(byVolatility, 0),
      byExpiry,
    };
  }

  private momentDerivatives(): MomentDerivatives {
    return (this.derivatives ??= momentDerivatives(this.inputs));
  }

  /** The chain rule through w, U and R. */
  private through({ byVariance, bySkewWeight, bySmileWeight }: Partials, { w, U, R }: Moments): number {
    const { nu, rho } = this.inputs;
    return w * byVariance + (nu * rho * U * bySkewWeight) / 2 + (nu * nu * R * bySmileWeight) / 8;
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
    if (!(this.discount * Math.abs(timeValue - bounded) <= BOUND_MARGIN * this.inputs.spot)) {
      throw this.breakdown(strike, "leaves the no-arbitrage bounds");
    }
    if (!this.check.isNear(strike, bounded)) throw this.breakdown(strike, TOO_FAR);
    return bounded;
  }

  private breakdown(strike: number, fault: string): NoAnswerError {
    return new NoAnswerError(
      `At strike ${strike} the Alòs-Yang approximation ${fault}, because nu (${this.inputs.nu}) is too large for ` +
        "it. AFHESTON takes the same parameters, and FHESTON.MC prices the model itself.",
    );
  }
}
