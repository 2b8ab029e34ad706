// Paths under any local volatility, by Euler's scheme in the log price, which keeps the forward exactly.
import { type LocalVariance, stepsThrough } from "../local-variance";
import { gradedTimes, type PathSampler } from "./sampler";

const STEPS = 128;

/** At rising dates above 0. */
export function localVolPaths(local: LocalVariance, dates: readonly number[]): PathSampler {
  const first = local.over(0, dates[0])(1);
  const steps = stepsThrough(local, gradedTimes(dates, STEPS), (passed) => (3 * Math.max(first, passed)) / STEPS);
  return (random, path) => {
    let [moneyness, date] = [1, 0];
    for (const { to, varianceAt, parts } of steps) {
      for (let part = 0; part < parts && moneyness > 0; part++) {
        const variance = varianceAt(moneyness) / parts;
        moneyness *= Math.exp(Math.sqrt(variance) * random.normal() - variance / 2);
      }
      if (to === dates[date]) path[date++] = moneyness;
    }
  };
}
