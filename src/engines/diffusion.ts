import { InputError } from "../core/errors";
import { kummerOne } from "../math/kummer";

/**
 * The price follows dS = (rate − dividend)·S dt + sigma·S^(alpha/2)·√v′(t) dW and stays at 0 once there,
 * where v(t) = brownianWeight·t + fractionalWeight·t^(2·hurst) is the variance of the noise.
 */
export interface Diffusion {
  readonly sigma: number;
  /** 2 is lognormal. */
  readonly alpha: number;
  readonly brownianWeight: number;
  readonly fractionalWeight: number;
  readonly hurst: number;
}

export function blackScholesDiffusion(vol: number): Diffusion {
  return { sigma: vol, alpha: 2, brownianWeight: 1, fractionalWeight: 0, hurst: 0.5 };
}

/** Above 2 the price is not a martingale, and a call has more than one value. */
export function checkElasticity({ alpha }: Diffusion): void {
  if (alpha > 2) {
    throw new InputError(`alpha is ${alpha}; it must be at most 2 for early exercise, cash dividends and barriers.`);
  }
}

/** Whether the noise's variance is not in proportion to time. */
export function isFractional({ fractionalWeight, hurst }: Diffusion): boolean {
  return fractionalWeight !== 0 && hurst !== 0.5;
}

/** The volatility, where the diffusion is that of Black-Scholes. */
export function constantVolOf(diffusion: Diffusion): number | undefined {
  const { sigma, alpha, brownianWeight, fractionalWeight } = diffusion;
  return alpha === 2 && !isFractional(diffusion) ? sigma * Math.sqrt(brownianWeight + fractionalWeight) : undefined;
}

/** The same diffusion for a price that is measured in this unit. Its sigma is then the local volatility at 1. */
export function inUnitsOf(unit: number, diffusion: Diffusion): Diffusion {
  return { ...diffusion, sigma: diffusion.sigma * unit ** (diffusion.alpha / 2 - 1) };
}

/**
 * ∫ exp(growth·t) dv(t) up to `time`, which is v(time) without growth. Grids are sized by it, so for a negative
 * growth it is only a bound from above.
 */
export function noiseVariance(diffusion: Diffusion, time: number, growth = 0): number {
  const { brownianWeight, fractionalWeight, hurst } = diffusion;
  const exponent = growth * time;
  // Where the series would overflow, the variance has long stopped growing.
  if (exponent < -100) return noiseVariance(diffusion, -99 / growth, growth);
  const part = (power: number): number =>
    time ** power * (exponent <= 0 ? 1 : Math.exp(exponent) * kummerOne(power + 1, -exponent));
  return brownianWeight * part(1) + (fractionalWeight === 0 ? 0 : fractionalWeight * part(2 * hurst));
}
