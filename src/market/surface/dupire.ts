// Dupire's forward equation for the undiscounted call c on a forward of 1: ∂c/∂t = ½·σ(k)²·k²·∂²c/∂k².
// The steps are fully implicit, as in Andreasen and Huge, "Volatility interpolation" (2011), with differences in k
// itself. Each step's matrix then has a positive inverse and keeps straight lines, so that for any σ above 0 the
// prices stay convex in k, rise with time and keep the forward. What is carried is the time value, c − max(1 − k, 0).
// Saved fits depend on the constants here: changing one changes their prices.
import type { StrikeGrid } from "./grid";

/** A step lengthens the time by at most this factor, so that prices are nearly linear in time within it. */
const GROWTH = 1.15;
const LEAST_STEPS = 4;
/** From today, even steps lead to this share of the first expiry. Before that, prices are not read off the steps. */
const OPENING_SHARE = 1 / 16;
export const OPENING_STEPS = 8;
/** So many nodes at each end keep a time value of 0, which absorbs the little mass that gets there. */
export const EDGE = 4;

/** The times at which the steps from one time to a later one end. */
export function stepTimes(from: number, to: number, refinement: number): number[] {
  if (from === 0) {
    const opening = OPENING_SHARE * to;
    const length = OPENING_STEPS * refinement;
    const even = Array.from({ length }, (_, n) => (opening * (n + 1)) / length);
    return [...even, ...stepTimes(opening, to, refinement)];
  }
  const count = Math.max(Math.ceil((refinement * Math.log(to / from)) / Math.log(GROWTH)), LEAST_STEPS);
  return Array.from({ length: count }, (_, n) => (n === count - 1 ? to : from * (to / from) ** ((n + 1) / count)));
}

export class DupireSolver {
  /** ½·k²·∂²/∂k² weighs the neighbours of each node by these. */
  private readonly below: Float64Array;
  private readonly above: Float64Array;
  /** The latest step's elimination, by Thomas's algorithm from both ends to the middle. */
  private readonly pivots: Float64Array;
  private readonly fromBelow: Float64Array;
  private readonly fromAbove: Float64Array;

  constructor(private readonly grid: Pick<StrikeGrid, "nodes" | "middle">) {
    const { nodes } = grid;
    const store = new Float64Array(5 * nodes.length);
    [this.below, this.above, this.pivots, this.fromBelow, this.fromAbove] = [0, 1, 2, 3, 4].map((n) =>
      store.subarray(n * nodes.length, (n + 1) * nodes.length),
    );
    for (let i = 1; i < nodes.length - 1; i++) {
      this.below[i] = nodes[i] ** 2 / ((nodes[i] - nodes[i - 1]) * (nodes[i + 1] - nodes[i - 1]));
      this.above[i] = nodes[i] ** 2 / ((nodes[i + 1] - nodes[i]) * (nodes[i + 1] - nodes[i - 1]));
    }
  }

  /** ½·k² times the density at a node. */
  densityAt(values: Float64Array, i: number): number {
    const { nodes, middle } = this.grid;
    const kink = i === middle ? 1 / (nodes[i + 1] - nodes[i - 1]) : 0;
    return this.below[i] * (values[i - 1] - values[i]) + this.above[i] * (values[i + 1] - values[i]) + kink;
  }

  /** Writes into `next` the time values that follow `values` after `years`, under the local variances σ². */
  step(values: Float64Array, variances: Float64Array, years: number, next: Float64Array): void {
    const { below, above, pivots, fromBelow, fromAbove } = this;
    const { nodes, middle } = this.grid;
    const reach = Math.max(middle - EDGE, nodes.length - 1 - EDGE - middle);
    const end = nodes.length - EDGE;
    // Each node waits for a division at the one before, so the two sides take turns.
    let left = 0;
    let right = 0;
    let leftRatio = 0;
    let rightRatio = 0;
    for (let i = middle - reach, j = middle + reach; i < middle; i++, j--) {
      if (i >= EDGE) {
        const down = years * variances[i] * below[i];
        const up = years * variances[i] * above[i];
        const pivot = (pivots[i] = 1 / (1 + up + down * (1 - leftRatio)));
        fromBelow[i] = down * pivot;
        fromAbove[i] = leftRatio = up * pivot;
        next[i] = left = (values[i] + down * left) * pivot;
      }
      if (j < end) {
        const down = years * variances[j] * below[j];
        const up = years * variances[j] * above[j];
        const pivot = (pivots[j] = 1 / (1 + down + up * (1 - rightRatio)));
        fromAbove[j] = up * pivot;
        fromBelow[j] = rightRatio = down * pivot;
        next[j] = right = (values[j] + up * right) * pivot;
      }
    }
    const variance = years * variances[middle];
    const down = variance * below[middle];
    const up = variance * above[middle];
    const pivot = (pivots[middle] = 1 / (1 + down * (1 - leftRatio) + up * (1 - rightRatio)));
    fromBelow[middle] = down * pivot;
    fromAbove[middle] = up * pivot;
    const kink = variance / (nodes[middle + 1] - nodes[middle - 1]);
    next[middle] = left = right = (values[middle] + kink + down * left + up * right) * pivot;
    for (let i = middle - 1, j = middle + 1; i >= middle - reach; i--, j++) {
      if (i >= EDGE) next[i] = left = next[i] + fromAbove[i] * left;
      if (j < end) next[j] = right = next[j] + fromBelow[j] * right;
    }
  }

  /** Solves the latest step's system in place, for `count` right-hand sides that lie side by side at each node. */
  solveAgain(sides: Float64Array, count: number): void {
    const { pivots, fromBelow, fromAbove } = this;
    const { middle } = this.grid;
    const end = pivots.length - EDGE;
    for (let i = EDGE; i <= middle; i++) blendRow(sides, count, i, pivots[i], i - 1, fromBelow[i]);
    for (let i = end - 1; i >= middle; i--) blendRow(sides, count, i, i > middle ? pivots[i] : 1, i + 1, fromAbove[i]);
    for (let i = middle - 1; i >= EDGE; i--) blendRow(sides, count, i, 1, i + 1, fromAbove[i]);
    for (let i = middle + 1; i < end; i++) blendRow(sides, count, i, 1, i - 1, fromBelow[i]);
  }
}

/** Makes a row `own` times itself, plus `weight` times another. */
function blendRow(rows: Float64Array, width: number, row: number, own: number, other: number, weight: number): void {
  const offset = (other - row) * width;
  for (let at = row * width, stop = at + width; at < stop; at++) rows[at] = own * rows[at] + weight * rows[at + offset];
}
