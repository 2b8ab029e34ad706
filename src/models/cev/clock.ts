// The variance clock of the CEV families: the integral behind the Whittaker function in Araneda's papers (2019, 2023).
// With a = 2H and d = growth·T it is T^a·e⁻ᵈ·₁F₁(1; a + 1; d), or T^a·₁F₁(a; a + 1; −d) by Kummer's transformation.
import { notConverged } from "../../core/errors";
import { type Diffusion, inUnitsOf } from "../../engines/diffusion";
import type { Market } from "../../engines/market";

/**
 * How much variance a noise has delivered by expiry: N = ∫ exp(−growth·t) dv(t), where v is the noise's own variance
 * and growth = (2 − alpha)·carry. Unlike the papers' form, it has no singularity at a zero rate.
 */
export interface Clock {
  readonly elapsed: number;
  readonly byExpiry: number;
  readonly byGrowth: number;
  /** The derivative of N in each of the noise's parameters, in their order. */
  readonly byParameter: readonly number[];
}

const NEGLIGIBLE = 1e-17;
// Later than this many multiples of 1/growth, the integrand is below rounding.
const MAX_DECAY = 55;
// A negative decay takes about as many terms as its size, and overflows beyond 710.
const MAX_TERMS = 2000;

/** The clock of v(t) = t^2H. Its one parameter is H. */
export function fractionalClock(expiry: number, growth: number, hurst: number): Clock {
  const exponent = 2 * hurst;
  const horizon = growth * expiry > MAX_DECAY ? MAX_DECAY / growth : expiry;
  const decay = growth * horizon;

  // Each sign of the decay has its own series of positive terms.
  let term = 1;
  let total = 1;
  let moment = 1 / (exponent + 1);
  let byExponent = 0;
  if (decay >= 0) {
    for (let n = 1, next = moment, harmonic = 0; term > NEGLIGIBLE * total; n++) {
      if (n > MAX_TERMS) throw notConverged("The variance series");
      term *= decay * next;
      harmonic += next;
      next = 1 / (exponent + n + 1);
      total += term;
      moment += term * next;
      byExponent -= term * harmonic;
    }
  } else {
    for (let n = 1; term > NEGLIGIBLE * total; n++) {
      if (n > MAX_TERMS) throw notConverged("The variance series");
      term *= -decay / n;
      total += (term * exponent) / (exponent + n);
      moment += term / (exponent + n + 1);
      byExponent += (term * n) / (exponent + n) ** 2;
    }
  }

  const logHorizon = Math.log(horizon);
  const scale = Math.exp(exponent * logHorizon - Math.max(decay, 0));
  return {
    elapsed: scale * total,
    byExpiry: exponent * Math.exp((exponent - 1) * Math.log(expiry) - growth * expiry),
    byGrowth: -scale * horizon * exponent * moment,
    byParameter: [2 * scale * (logHorizon * total + byExponent)],
  };
}

/** The price over its forward follows dX = X^(alpha/2) dW. This is the variance of that W by the expiry. */
export function varianceOverForward(diffusion: Diffusion, { spot, expiry, rate, dividend }: Market): number {
  if (expiry === 0) return 0;
  const { sigma, alpha, brownianWeight, fractionalWeight, hurst } = inUnitsOf(spot, diffusion);
  const elapsed = (at: number): number => fractionalClock(expiry, (2 - alpha) * (rate - dividend), at).elapsed;
  return sigma * sigma * (brownianWeight * elapsed(0.5) + fractionalWeight * elapsed(hurst));
}
