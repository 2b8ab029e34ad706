// Double-fractional prices and Greeks at one expiry. Equation numbers are Kleinert and Korbel's (2016), and the
// symbols α, γ, ω, c, X and k are those of law.ts.
//
//   S_T = forward·exp(X − drift)      so a strike lies at k = ln(strike/forward) + drift
//   drift        ln E[exp X], which meets the forward; with the published correction, the expiry times one year's (52)
//   logMeanGap   ln(E[S_T]/forward) = ln E[exp X] − drift, which is 0 but for that correction
//   pole, regularPart   the large and the small part of ln E[exp X], kept apart so that the large one can cancel exactly
//
// A price is strike × valuation(k, c, α, γ), plus a forward. Each Greek is the chain rule through k and ln c.
import { answerOf, NoAnswerError } from "../../core/errors";
import { type OptionType, outOfTheMoney } from "../../core/option-type";
import { impliedDeviation } from "../../engines/black-inverse";
import { discountOf, forwardOf } from "../../engines/market";
import type { Greeks } from "../../engines/greeks";
import type { Sensitivities, Slice } from "../model";
import { spotGreeks } from "../spot-greeks";
import { requireAccuracy } from "./accuracy";
import { type DfracInputs, lawAt, logMoneyness, logScaleSlope, type ShapeParameter } from "./inputs";
import { type DifferentiatedValuation, type Law, type Valuation, type WithError, ZERO } from "./law";
import { ShapeDifferences } from "./shape-differences";

const SHAPE_PARAMETERS: readonly ShapeParameter[] = ["alpha", "gamma"];

/** The derivatives of ln c, the drift and logMeanGap in one input: the inner factors of the chain rule. */
interface Tangent {
  readonly logScale: number;
  readonly drift: WithError;
  readonly logMeanGap: WithError;
}

export class DfracSlice implements Slice {
  readonly forward: number;
  readonly discount: number;
  /** The published prices as printed, also outside the no-arbitrage bounds, so that a fit can cross them. */
  readonly approximation: Slice["approximation"];
  private readonly law: Law;
  /** The law at one year, where the correction is the published one. */
  private readonly yearLaw: Law | undefined;
  private readonly drift: number;
  private readonly logMeanGap: number;
  private shapeTangents: readonly (Tangent & { readonly differences: ShapeDifferences })[] | undefined;

  constructor(private readonly inputs: DfracInputs) {
    const { expiry, gamma, correction } = inputs;
    this.forward = forwardOf(inputs);
    this.discount = discountOf(inputs);
    this.law = lawAt(inputs, expiry);
    const yearLaw = (this.yearLaw = correction === "published" ? lawAt(inputs, 1) : undefined);
    // The pole is proportional to the expiry, so it drops out. At γ = 1 the rest is 0, and rounding must not add to it.
    this.logMeanGap = yearLaw && gamma !== 1 ? this.law.regularPart - expiry * yearLaw.regularPart : 0;
    this.drift = this.law.logMean - this.logMeanGap;
    this.approximation = yearLaw && {
      price: (strike, type) => this.discount * this.printedPrice(strike, type),
      vol: (strike) => this.printedVol(strike),
    };
  }

  price(strike: number, type: OptionType): number {
    return this.discount * this.undiscounted(strike, type, this.law.value(this.logStrike(strike)));
  }

  meanPutPayoff(strike: number): number {
    const { payoff, value, uncertainty } = this.law.value(this.logStrike(strike));
    const own = strike * Math.max(value, 0);
    const mean = this.forward * Math.exp(this.logMeanGap);
    const put = payoff === "put" ? own : payoff === "call" ? own + (strike - mean) : strike - own;
    return requireAccuracy(this.inputs, "price", put, strike * uncertainty, this.inputs.spot / this.discount);
  }

  priceUncertainty(strike: number): number {
    const { value, uncertainty } = this.law.value(this.logStrike(strike));
    // Near underflow a value has no relative accuracy left.
    return this.discount * strike * (uncertainty + 4 * Number.EPSILON * Math.abs(value) + 1e-307);
  }

  greeks(strike: number, type: OptionType): Greeks {
    return this.greeksFrom(strike, type, this.law.differentiate(this.logStrike(strike)));
  }

  sensitivities(strike: number, type: OptionType): Sensitivities {
    const k = this.logStrike(strike);
    const valuation = this.law.differentiate(k);
    const greeks = this.greeksFrom(strike, type, valuation);
    this.shapeTangents ??= SHAPE_PARAMETERS.map((parameter) => this.shapeTangent(parameter));
    const byShape = this.shapeTangents.map((tangent, index) => {
      const direct = tangent.differences.valueSlope(k, valuation);
      return this.derivative(`derivative in ${SHAPE_PARAMETERS[index]}`, strike, valuation, tangent, direct);
    });
    return { ...greeks, byParameter: [greeks.vega, ...byShape.map((slope) => this.discount * slope)] };
  }

  pdf(price: number): number {
    const { inputs } = this;
    if (price === 0) {
      if (inputs.alpha === 2) return 0;
      throw new NoAnswerError(`price is 0, where the density is infinite for an alpha below 2; it is ${inputs.alpha}.`);
    }
    const { value, uncertainty } = this.law.pdf(this.logStrike(price));
    return requireAccuracy(inputs, "density", Math.max(value, 0) / price, uncertainty / price, 1 / inputs.spot);
  }

  cdf(price: number): number {
    if (price === 0) return 0;
    const { value, uncertainty } = this.law.cdf(this.logStrike(price));
    return requireAccuracy(this.inputs, "probability", Math.min(Math.max(value, 0), 1), uncertainty, 1);
  }

  private logStrike(strike: number): number {
    const k = logMoneyness(strike, this.forward) + this.drift;
    // Only an infinite strike or a forward beyond the range of doubles fails this.
    return Number.isFinite(k) ? k : requireAccuracy(this.inputs, "price", k, 0, 0);
  }

  /** (61), from whichever payoff the law valued. */
  private bothPrices(strike: number, { payoff, value }: Valuation): Record<OptionType | "own" | "gap", number> {
    const { forward, logMeanGap } = this;
    const own = strike * Math.max(value, 0);
    const gap = logMeanGap === 0 ? 0 : forward * Math.expm1(logMeanGap);
    // (62): the put is the call less forward plus strike, whatever the model's mean.
    const call = payoff === "call" ? own : payoff === "put" ? own + gap + (forward - strike) : forward + gap - own;
    const put = payoff === "call" ? own + (strike - forward) : payoff === "put" ? own + gap : strike + gap - own;
    return { call, put, own, gap };
  }

  private printedPrice(strike: number, type: OptionType): number {
    const valuation = this.law.value(this.logStrike(strike));
    const price = this.bothPrices(strike, valuation)[type];
    return requireAccuracy(
      this.inputs,
      "price",
      price,
      strike * valuation.uncertainty,
      this.inputs.spot / this.discount,
    );
  }

  /** 0 where that price has no volatility. */
  private printedVol(strike: number): number {
    const type = outOfTheMoney(this.forward, strike);
    const price = this.printedPrice(strike, type);
    const deviation = price > 0 ? answerOf(() => impliedDeviation(price, this.forward, strike, type)) : 0;
    return (deviation ?? 0) / Math.sqrt(this.inputs.expiry);
  }

  private undiscounted(strike: number, type: OptionType, valuation: Valuation): number {
    const { inputs, forward, logMeanGap } = this;
    const { payoff, uncertainty } = valuation;
    const { call, put, own, gap } = this.bothPrices(strike, valuation);
    const error = strike * uncertainty;
    if (logMeanGap !== 0 && !(Math.min(call, put) >= -error && (payoff === "covered" ? gap <= own : call <= forward))) {
      throw new NoAnswerError(
        `correction is "published", whose drift misses the forward and at strike ${strike} gives a price outside ` +
          `the no-arbitrage bounds. Use "forward".`,
      );
    }
    const price = type === "call" ? Math.min(call, forward) : Math.min(put, strike);
    return requireAccuracy(inputs, "price", Math.max(price, 0), error, inputs.spot / this.discount);
  }

  private greeksFrom(strike: number, type: OptionType, valuation: DifferentiatedValuation): Greeks {
    const { inputs, forward, law, yearLaw } = this;
    const { spot, vol, expiry } = inputs;
    const { payoff, byLogStrike } = valuation;
    const value = this.undiscounted(strike, type, valuation);

    const ownDelta = ((payoff === "covered" ? 1 : -1) * strike * byLogStrike.value) / forward;
    const heldForward = payoff === "call" ? (type === "call" ? 0 : -1) : this.meanDelta(type);
    const deltaUnit = spot / (this.discount * forward);
    const deltaError = (strike * byLogStrike.uncertainty) / forward;
    const density = law.pdf(this.logStrike(strike));
    const gamma = (strike * Math.max(density.value, 0)) / forward / forward;
    const gammaError = (strike * density.uncertainty) / forward / forward;

    const byVol = this.scaleTangent(1 / vol, yearLaw && (expiry * yearLaw.regularPartSlope) / vol);
    const byExpiry = this.scaleTangent(law.unitLaw.omega / expiry, yearLaw?.regularPart);
    return spotGreeks(inputs, this, {
      value,
      byForward: requireAccuracy(inputs, "delta", ownDelta + heldForward, deltaError, deltaUnit),
      byForwardTwice: requireAccuracy(inputs, "gamma", gamma, gammaError, deltaUnit / forward),
      byVolatility: this.derivative("vega", strike, valuation, byVol, ZERO),
      byExpiry: this.derivative("theta", strike, valuation, byExpiry, ZERO),
    });
  }

  /** The derivative in the forward of the model's mean, less the forward itself for a put. */
  private meanDelta(type: OptionType): number {
    return type === "call" ? Math.exp(this.logMeanGap) : Math.expm1(this.logMeanGap);
  }

  /** For an input that acts through the scale alone. `published` is the derivative of expiry × the year's regular part. */
  private scaleTangent(logScale: number, published: number | undefined): Tangent {
    const regularPart = { value: this.law.regularPartSlope * logScale, uncertainty: 0 };
    const isSame = published === undefined || this.inputs.gamma === 1;
    return this.tangent(logScale, 0, regularPart, isSame ? undefined : { value: published, uncertainty: 0 });
  }

  private shapeTangent(parameter: ShapeParameter): Tangent & { differences: ShapeDifferences } {
    const { inputs, law, yearLaw } = this;
    const { expiry, alpha, gamma } = inputs;
    const differences = new ShapeDifferences(law, parameter);
    const logScale = logScaleSlope(inputs, expiry, parameter);
    const regularPart = differences.regularPartSlope(logScale, 1);
    const isSame = !yearLaw || expiry === 1 || (gamma === 1 && parameter === "alpha");
    const published = isSame
      ? undefined
      : new ShapeDifferences(yearLaw, parameter).regularPartSlope(logScaleSlope(inputs, 1, parameter), expiry);
    const logOmega = parameter === "alpha" ? -1 / alpha : 1 / gamma;
    return { differences, ...this.tangent(logScale, logOmega, regularPart, published) };
  }

  private tangent(
    logScale: number,
    logOmega: number,
    regularPart: WithError,
    published: WithError | undefined,
  ): Tangent {
    const { pole, scale, unitLaw } = this.law;
    const poleSlope = (pole * (logScale - Math.log(scale) * logOmega)) / unitLaw.omega;
    const { value, uncertainty } = published ?? regularPart;
    const logMeanGap = published
      ? { value: regularPart.value - value, uncertainty: regularPart.uncertainty + uncertainty }
      : ZERO;
    return { logScale, drift: { value: poleSlope + value, uncertainty }, logMeanGap };
  }

  /** The chain rule to the undiscounted price. `direct` is the valuation's derivative at a fixed scale and k. */
  private derivative(
    what: string,
    strike: number,
    valuation: DifferentiatedValuation,
    tangent: Tangent,
    direct: WithError,
  ): number {
    const { payoff, byLogStrike, byLogScale } = valuation;
    const { logScale, drift, logMeanGap } = tangent;
    let value = direct.value + byLogStrike.value * drift.value + byLogScale.value * logScale;
    let uncertainty =
      direct.uncertainty +
      byLogStrike.uncertainty * Math.abs(drift.value) +
      Math.abs(byLogStrike.value) * drift.uncertainty +
      byLogScale.uncertainty * Math.abs(logScale);
    value *= payoff === "covered" ? -strike : strike;
    uncertainty *= strike;
    if (payoff !== "call") {
      const mean = this.forward * Math.exp(this.logMeanGap);
      value += mean * logMeanGap.value;
      uncertainty += mean * logMeanGap.uncertainty;
    }
    return requireAccuracy(this.inputs, what, value, uncertainty, this.inputs.spot / this.discount);
  }
}
