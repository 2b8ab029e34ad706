import { NoAnswerError } from "../../../math/errors";
import { upperGamma } from "../../../math/incomplete-gamma";
import { millsRatio, normalCdf, normalPdf } from "../../../math/normal";
import { slopeOf } from "../../../math/slope";
import { timeValueShare } from "../../black";
import { intrinsicValue, type OptionType } from "../../model";
import { hankelApplies, type HankelTimeValue, hankelTimeValue, hankelValue } from "./hankel-series";
import { MAX_BESSEL_ARGUMENT, poissonTimeValue } from "./poisson-series";
import { integratedTimeValue } from "./positive-integral";
import type { TimeValue } from "./time-value";

/** An undiscounted option value. Each derivative holds the other two of forward, strike and total variance still. */
export interface OptionValue {
  value: number;
  byForward: number;
  byStrike: number;
  byLogVariance: number;
}

const MIN_VARIANCE = 1e-290;
const MAX_VARIANCE = 1e290;
const NEAR_UNDERFLOW = 1e-280;

/**
 * Undiscounted options on dF = F^β dW, absorbed at zero; above β = 1, with the call that keeps put-call parity.
 * `variance` is the total variance in percentage terms at the forward, V·F^(2β−2), which keeps steep betas in range.
 */
export class CevKernel {
  private readonly power: number;
  private readonly deviation: number;

  constructor(
    readonly forward: number,
    readonly variance: number,
    readonly beta: number,
  ) {
    if (!(variance > MIN_VARIANCE && variance < MAX_VARIANCE && forward > 0 && forward < Infinity)) {
      throw new NoAnswerError(
        `These inputs give a forward of ${forward} with a variance of ${variance}, beyond what can be computed. Check sigma.`,
      );
    }
    this.power = 1 - beta;
    this.deviation = Math.sqrt(variance);
  }

  price(strike: number, type: OptionType): number {
    return intrinsicValue(this.forward, strike, type) + this.timeValue(strike);
  }

  timeValue(strike: number): number {
    const { forward, power, deviation } = this;
    const moneyness = strike / forward;
    const logMoneyness = Math.log(moneyness);
    const tilt = Math.expm1(0.5 * power * logMoneyness);
    const meanDeviation = deviation / (1 + tilt);
    if (!hankelApplies(Math.abs(logMoneyness), meanDeviation * meanDeviation, power)) {
      return Math.min(forward, strike) * this.expand(logMoneyness).share;
    }
    const span = power === 0 ? logMoneyness : (tilt * (2 + tilt)) / power;
    return (
      forward * Math.sqrt(moneyness) * hankelValue((Math.abs(span) * Math.SQRT1_2) / deviation, meanDeviation, power)
    );
  }

  option(strike: number, type: OptionType): OptionValue {
    return this.optionFrom(this.expand(Math.log(strike / this.forward)), strike, type);
  }

  /** The option, and its derivative in beta with the percentage variance held still. */
  optionAndBetaSlope(strike: number, type: OptionType): { option: OptionValue; byBeta: number } {
    const { forward, variance, beta } = this;
    const logMoneyness = Math.log(strike / forward);
    const timeValue = this.expand(logMoneyness);
    const option = this.optionFrom(timeValue, strike, type);
    if ("byPower" in timeValue) {
      return { option, byBeta: logMoneyness * option.byLogVariance - Math.min(forward, strike) * timeValue.byPower };
    }
    if (timeValue.share < NEAR_UNDERFLOW) return { option, byBeta: 0 };
    // The other methods have no handy derivative in the Bessel order. In logs even a far tail is gentle enough to difference.
    const logShare = (moved: number): number =>
      Math.log(new CevKernel(forward, variance, moved).expand(logMoneyness).share);
    const step = 0.015 * Math.min(Math.max(Math.abs(this.power), 0.05), 1 / (1 + Math.abs(logMoneyness)));
    return { option, byBeta: Math.min(forward, strike) * timeValue.share * slopeOf(logShare, beta, step) };
  }

  cdf(level: number): number {
    if (level > 0) return this.option(level, "put").byStrike;
    return this.power > 0 ? upperGamma(0.5 / this.power, this.besselLevel()) : 0;
  }

  pdf(level: number): number {
    const { forward, variance, beta } = this;
    if (level === 0) {
      // Near zero the density goes as level^(1−2β), for β below 1.
      if (beta === 0.5) return (4 * Math.exp(-2 / variance)) / (variance * variance * forward);
      return beta > 0.5 && beta < 1 ? Infinity : 0;
    }
    const { byLogVariance } = this.option(level, "call");
    if (byLogVariance === 0) return 0;
    return ((2 * byLogVariance) / forward / (variance * forward)) * (level / forward) ** (-2 * beta);
  }

  /** q(F)² / 2V: how far the forward is from the boundary, in the units of the chi-square law. */
  private besselLevel(): number {
    return 0.5 / (this.power * this.power * this.variance);
  }

  private expand(logMoneyness: number): TimeValue | HankelTimeValue {
    const { power } = this;
    const distance = Math.abs(logMoneyness);
    const stretch = Math.exp(power * logMoneyness);
    const meanVariance = this.variance / stretch;
    if (hankelApplies(distance, meanVariance, power)) return hankelTimeValue(distance, meanVariance, power);
    if (power === 0) return lognormalTimeValue(distance, this.deviation);
    if (power * power * meanVariance * MAX_BESSEL_ARGUMENT < 1)
      return integratedTimeValue(distance, meanVariance, power);
    const atForward = this.besselLevel();
    const atStrike = atForward * stretch * stretch;
    return poissonTimeValue(Math.min(atForward, atStrike), Math.max(atForward, atStrike), power);
  }

  private optionFrom(timeValue: TimeValue, strike: number, type: OptionType): OptionValue {
    const { forward } = this;
    const forwardIsLower = strike >= forward;
    const lower = forwardIsLower ? forward : strike;
    const byLower = Math.min(timeValue.byLogLower, 1);
    const byUpper = (timeValue.byLogUpper * lower) / (forwardIsLower ? strike : forward);
    const exercised = type === "call" ? (forwardIsLower ? 0 : 1) : forwardIsLower ? -1 : 0;
    return {
      value: intrinsicValue(forward, strike, type) + lower * timeValue.share,
      byForward: exercised + (forwardIsLower ? byLower : byUpper),
      byStrike: -exercised + (forwardIsLower ? byUpper : byLower),
      byLogVariance: lower * timeValue.byLogVariance,
    };
  }
}

function lognormalTimeValue(distance: number, deviation: number): TimeValue {
  const score = distance / deviation - deviation / 2;
  const density = normalPdf(score);
  return {
    share: timeValueShare(distance, deviation),
    byLogLower: normalCdf(-score),
    byLogUpper: -density * millsRatio(score + deviation),
    byLogVariance: (density * deviation) / 2,
  };
}
