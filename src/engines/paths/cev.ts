// Exact paths of dX = X^beta dW from 1, absorbed at 0. With p = 1 − beta, X^(2p) is a squared Bessel process. Over a
// step it survives a gamma variable of shape 1/(2p), and what is left is the centre of a chi-square with two degrees.
import { NoAnswerError } from "../../core/errors";
import { type PathSampler, randomGamma } from "./sampler";

/** Below this p the power would lose more to rounding than a lognormal step misses. */
const LOGNORMAL_BELOW = 1e-8;

/** `variances` are those of W at each date. */
export function cevPaths(beta: number, variances: readonly number[]): PathSampler {
  const power = 1 - beta;
  if (power < 0) {
    throw new NoAnswerError(
      "With alpha above 2, or beta above 1, paths lose part of the forward and would not give the model's calls.",
    );
  }
  let reached = 0;
  const deviations = Float64Array.from(variances, (variance) => {
    const step = Math.max(variance - reached, 0);
    reached += step;
    return Math.sqrt(step);
  });
  if (power < LOGNORMAL_BELOW) {
    return (random, path) => {
      for (let i = 0, log = 0; i < path.length; i++) {
        log += deviations[i] * (random.normal() - deviations[i] / 2);
        path[i] = Math.exp(log);
      }
    };
  }
  const exponent = 1 / (2 * power);
  return (random, path) => {
    for (let i = 0, square = 1; i < path.length; i++) {
      const scale = power * deviations[i];
      const left = square - 2 * scale * scale * randomGamma(random, exponent);
      if (!(left > 0)) return void path.fill(0, i);
      const along = Math.sqrt(left) + scale * random.normal();
      const across = scale * random.normal();
      square = along * along + across * across;
      path[i] = Math.exp(exponent * Math.log(square));
    }
  };
}
