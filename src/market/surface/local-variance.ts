// The variance that each node of a surface gathers over a span of time, for barriers and paths.
import type { DupireSolver } from "./dupire";

/** Far out, a step's density grows by orders of magnitude, and the correction means nothing. */
const MOST_CORRECTION = 4;

/** One implicit step: the time values before and after it, and the local variances that it was taken with. */
export interface Step {
  readonly before: Float64Array;
  readonly after: Float64Array;
  readonly variances: Float64Array;
  readonly years: number;
}

/**
 * Adds the variance between two shares of a step. The step applies its local variance to the density at its end, but
 * a diffusion applies it to the density at each moment, so it needs their ratio to give the same prices.
 */
export function addStepVariance(solver: DupireSolver, step: Step, from: number, to: number, total: Float64Array): void {
  const { before, after, variances, years } = step;
  for (let i = 1; i < total.length - 1; i++) {
    const ratio = solver.densityAt(before, i) / solver.densityAt(after, i);
    const first = ratio + from * (1 - ratio);
    const last = ratio + to * (1 - ratio);
    const correction =
      Math.abs(last - first) < 1e-3 * last ? 2 / (first + last) : Math.log(last / first) / (last - first);
    const bounded = correction > 0 ? Math.min(Math.max(correction, 1 / MOST_CORRECTION), MOST_CORRECTION) : 1;
    total[i] += variances[i] * years * (to - from) * bounded;
  }
}
