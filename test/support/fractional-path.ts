import { Random } from "../../src/math/random";

/** Prices whose log is exactly sigma times a fractional Brownian motion, by Durbin and Levinson's recursion. */
export function fractionalPrices(hurst: number, steps: number, seed: number, sigma = 0.2, periodsPerYear = 252) {
  const random = new Random(seed);
  const power = (lag: number) => Math.abs(lag) ** (2 * hurst);
  const covariance = Float64Array.from({ length: steps + 1 }, (_, k) => (power(k + 1) + power(k - 1)) / 2 - power(k));
  const noise = new Float64Array(steps);
  const prices = [100];
  let [weights, spare] = [new Float64Array(steps), new Float64Array(steps)];
  let variance = 1;
  for (let t = 0; t < steps; t++) {
    let mean = 0;
    let unexplained = covariance[t + 1];
    for (let k = 0; k < t; k++) {
      mean += weights[k] * noise[t - 1 - k];
      unexplained -= weights[k] * covariance[t - k];
    }
    noise[t] = mean + Math.sqrt(variance) * random.normal();
    prices.push(prices[t] * Math.exp((sigma * noise[t]) / periodsPerYear ** hurst));
    const reflection = unexplained / variance;
    for (let k = 0; k < t; k++) spare[k] = weights[k] - reflection * weights[t - 1 - k];
    spare[t] = reflection;
    [weights, spare] = [spare, weights];
    variance *= 1 - reflection ** 2;
  }
  return prices;
}
