import type { HestonDynamics } from "./parameters";

/** The mean of exp(−t) for t from 0 to x. */
export function meanDecay(x: number): number {
  return x === 0 ? 1 : -Math.expm1(-x) / x;
}

/** (1 − meanDecay(x)) / x, which cancels for small x. */
export function meanRiseRate(x: number): number {
  if (x > 0.5) return (1 - meanDecay(x)) / x;
  let sum = 1;
  for (let n = 16; n > 2; n--) sum = 1 - (x * sum) / n;
  return sum / 2;
}

/** The expected variance at a time. Here and below both terms are positive, so v0 and theta may be far apart. */
export function expectedVariance({ v0, kappa, theta }: HestonDynamics, time: number): number {
  return v0 * Math.exp(-kappa * time) - theta * Math.expm1(-kappa * time);
}

/** The expected variance, averaged from today to a time. */
export function averageVariance({ v0, kappa, theta }: HestonDynamics, time: number): number {
  const x = kappa * time;
  return v0 * meanDecay(x) + theta * (x * meanRiseRate(x));
}
