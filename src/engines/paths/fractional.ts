// Exact paths of generalized fractional Brownian motion, Z(t) = a·B(t) + b·B(−t) for one two-sided fractional B.
// Long even grids take B's steps from a circulant matrix (Davies and Harte, 1987), and the rest Cholesky's factor.
import { CholeskyDecomposition } from "ml-matrix";
import { InputError, notConverged } from "../../core/errors";
import { finish } from "../../core/work";
import { backward, forward, rootsOfUnity, zeros } from "../../math/fft";
import type { PathSampler } from "./sampler";

export interface GeneralizedMotion {
  readonly hurst: number;
  readonly a: number;
  readonly b: number;
}

const CIRCULANT_FROM = 400;
/** Cholesky's cost grows as the cube of the dates. */
const MOST_UNEVEN = 1000;
/** Dates that nearly coincide, or a hurst near 1, leave the matrix singular within rounding. */
const SHIFT = 1e-11;

function covarianceOf({ hurst, a, b }: GeneralizedMotion): (t: number, s: number) => number {
  const power = (time: number): number => time ** (2 * hurst);
  return (t, s) =>
    ((a + b) ** 2 * (power(t) + power(s)) - (a * a + b * b) * power(Math.abs(t - s))) / 2 - a * b * power(t + s);
}

function byCholesky(motion: GeneralizedMotion, times: readonly number[]): PathSampler {
  if (times.length > MOST_UNEVEN) {
    throw new InputError(
      `Fractional paths take at most ${MOST_UNEVEN.toLocaleString("en-US")} times, unless they are evenly spaced from 0.`,
    );
  }
  const covariance = covarianceOf(motion);
  const deviations = times.map((time) => Math.sqrt(covariance(time, time)));
  const correlations = times.map((t, i) =>
    times.map((s, j) => (i === j ? 1 + SHIFT : covariance(t, s) / (deviations[i] * deviations[j]))),
  );
  const factors = new CholeskyDecomposition(correlations);
  if (!factors.isPositiveDefinite()) throw notConverged("The factoring of the paths' covariance");
  const lower = factors.lowerTriangularMatrix.to2DArray().map((row) => Float64Array.from(row));
  const normals = new Float64Array(times.length);
  return (random, path) => {
    for (let i = 0; i < path.length; i++) {
      normals[i] = random.normal();
      const row = lower[i];
      let sum = 0;
      for (let j = 0; j <= i; j++) sum += row[j] * normals[j];
      path[i] = deviations[i] * sum;
    }
  };
}

function byCirculant({ hurst, a, b }: GeneralizedMotion, step: number, count: number): PathSampler {
  const size = 2 ** Math.ceil(Math.log2(4 * count));
  const [roots, work] = [rootsOfUnity(size), zeros(size)];
  const power = (lag: number): number => Math.abs(lag * step) ** (2 * hurst);
  for (let i = 0; i < size; i++) {
    const lag = Math.min(i, size - i);
    work.real[i] = (power(lag + 1) + power(lag - 1)) / 2 - power(lag);
  }
  finish(forward(work, roots));
  const amplitudes = work.real.map((eigenvalue) => Math.sqrt(Math.max(eigenvalue, 0) / size));
  return (random, path) => {
    for (let i = 0; i < size; i++) {
      work.real[i] = amplitudes[i] * random.normal();
      work.imaginary[i] = amplitudes[i] * random.normal();
    }
    finish(backward(work, roots));
    // The first 2·count are B's steps from −T to T.
    for (let i = 0, sum = 0; i < count; i++) path[i] = sum += a * work.real[count + i] - b * work.real[count - 1 - i];
  };
}

/** exp(sigma·Z − ½·its variance), at rising times above 0. */
export function fractionalPaths(sigma: number, motion: GeneralizedMotion, times: readonly number[]): PathSampler {
  const step = times[times.length - 1] / times.length;
  const isEven = times.every((time, i) => Math.abs(time / step - (i + 1)) < 1e-6);
  const draw =
    isEven && times.length >= CIRCULANT_FROM ? byCirculant(motion, step, times.length) : byCholesky(motion, times);
  const covariance = covarianceOf(motion);
  const drifts = Float64Array.from(times, (time) => (sigma * sigma * covariance(time, time)) / 2);
  return (random, path) => {
    draw(random, path);
    for (let i = 0; i < path.length; i++) path[i] = Math.exp(sigma * path[i] - drifts[i]);
  };
}
