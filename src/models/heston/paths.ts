// Paths of Heston's model and of rough Heston, by the integrated-variance implicit scheme of Abi Jaber (2024) and of
// Abi Jaber and Attal (2025). Each step draws its total variance U from an inverse Gaussian distribution, which also
// fixes Z = ∫ √V dW. So the variance is never negative, and the price keeps its forward exactly.
import { InputError } from "../../core/errors";
import { gradedTimes, type PathSampler } from "../../engines/paths/sampler";
import { gamma } from "../../math/gamma";
import type { HestonParameters } from "./parameters";

/** With these, an option at the money is about 0.2% too cheap at a nu of 1. */
const STEPS = 192;
/** Z is a difference over nu, which keeps enough digits down to here. */
const LEAST_NU = 1e-7;
/** A rough variance remembers every step, so the cost grows as the square of the dates. */
const MOST_ROUGH_DATES = 1000;

/** At rising dates above 0. A hurst of 0.5 is Heston. */
export function hestonPaths(parameters: HestonParameters, hurst: number, dates: readonly number[]): PathSampler {
  const { v0, kappa, theta, rho } = parameters;
  const [nu, order, isRough] = [Math.max(parameters.nu, LEAST_NU), hurst + 0.5, hurst < 0.5];
  if (isRough && dates.length > MOST_ROUGH_DATES) {
    throw new InputError(`Rough paths take at most ${MOST_ROUGH_DATES.toLocaleString("en-US")} times.`);
  }
  const times = [0, ...gradedTimes(dates, STEPS)];
  const count = times.length - 1;
  /** The integral over step i of (t − start)^(power − 1) / Γ(power). */
  const integral = (i: number, start: number, power: number, factorial: number): number =>
    ((times[i + 1] - start) ** power - (times[i] - start) ** power) / factorial;
  const [once, twice] = [gamma(order + 1), gamma(order + 2)];
  const unshocked = Float64Array.from(
    { length: count },
    (_, i) => v0 * (times[i + 1] - times[i]) + kappa * theta * integral(i, 0, order + 1, twice),
  );
  const ownWeights = unshocked.map((_, i) => integral(i, times[i], order, once));
  const pastWeights = Array.from({ length: isRough ? count : 0 }, (_, i) =>
    Float64Array.from({ length: i }, (__, j) => integral(i, times[j], order, once)),
  );
  const shocks = new Float64Array(count);
  const independent = Math.sqrt(1 - rho * rho);

  return (random, path) => {
    for (let i = 0, date = 0, log = 0, allShocks = 0; i < count; i++) {
      const weight = ownWeights[i];
      let remembered = isRough ? 0 : weight * allShocks;
      if (isRough) for (let j = 0, weights = pastWeights[i]; j < i; j++) remembered += weights[j] * shocks[j];
      const damping = 1 + kappa * weight;
      const mean = (unshocked[i] + remembered) / damping;
      shocks[i] = 0;
      if (mean > 0) {
        // Michael, Schucany and Haas's draw: one of two roots, whose product is the squared mean.
        const noisePerVariance = damping / (nu * weight);
        const half = (random.normal() / noisePerVariance) ** 2 / (2 * mean);
        const ratio = 1 + half + Math.sqrt(half * (half + 2));
        const variance = random.uniform() * (1 + ratio) < ratio ? mean / ratio : mean * ratio;
        const noise = noisePerVariance * (variance - mean);
        allShocks += shocks[i] = nu * noise - kappa * variance;
        log += rho * noise + independent * Math.sqrt(variance) * random.normal() - variance / 2;
      }
      if (times[i + 1] === dates[date]) path[date++] = Math.exp(log);
    }
  };
}
