// One expiry's quotes laid on the grid, in flat arrays, since the search prices them many times.
import type { StrikeGrid } from "../../market/surface/grid";
import type { SmilePoint } from "./smiles";

export class Targets {
  /** Strike/forward, rising. */
  readonly strikes: Float64Array;
  /** One over each quote's tolerance. */
  readonly scales: Float64Array;
  private readonly firsts: Int32Array;
  private readonly weights: Float64Array;
  private readonly offsets: Float64Array;

  constructor(
    grid: StrikeGrid,
    readonly points: readonly SmilePoint[],
  ) {
    const { length } = points;
    const store = new Float64Array(7 * length);
    [this.strikes, this.scales, this.offsets] = [0, 1, 2].map((n) => store.subarray(n * length, (n + 1) * length));
    this.weights = store.subarray(3 * length);
    this.firsts = new Int32Array(length);
    for (let i = 0; i < length; i++) {
      const { logMoneyness, value, tolerance } = points[i];
      const { first, weights, base } = grid.stencilAt((this.strikes[i] = Math.exp(logMoneyness)));
      this.firsts[i] = first;
      this.scales[i] = 1 / tolerance;
      this.offsets[i] = base - value;
      for (let n = 0; n < 4; n++) this.weights[4 * i + n] = weights[n];
    }
  }

  /** In half spreads, given the time values at the nodes. */
  errorAt(i: number, values: Float64Array): number {
    const { weights } = this;
    const first = this.firsts[i];
    const sum =
      weights[4 * i] * values[first] +
      weights[4 * i + 1] * values[first + 1] +
      weights[4 * i + 2] * values[first + 2] +
      weights[4 * i + 3] * values[first + 3];
    return (sum + this.offsets[i]) * this.scales[i];
  }
}
