// How one expiry's time values respond to its knots. Differentiating an implicit step gives the same tridiagonal
// system, with one right-hand side for each knot. These only point the search's way, so a subset of the nodes will do.
import { DupireSolver, EDGE } from "../../market/surface/dupire";
import type { StrikeGrid } from "../../market/surface/grid";
import type { KnotRange, LocalVolBasis } from "../../market/surface/local-vol";
import type { Quadratic } from "./quadratic";

/** The least distance between the nodes that are kept, as that between knots is measured: among them, and beyond. */
const NEAR_SPACING = 0.075;
const FAR_SPACING = 0.3;
/** A share of a node's response to all the knots. */
const NEGLIGIBLE = 1e-3;

function keptNodes({ logNodes, middle }: StrikeGrid, { deviation, lowest, highest }: KnotRange): number[] {
  const [low, high] = [Math.log(lowest), Math.log(highest)];
  const kept: number[] = [];
  let last = -Infinity;
  for (let i = 0; i < logNodes.length; i++) {
    const at = logNodes[i];
    const spacing = at < 1.5 * low || at > 1.5 * high ? FAR_SPACING : NEAR_SPACING;
    const isFixed = i === middle || i < EDGE || i >= logNodes.length - EDGE;
    if (isFixed || (at - last) ** 2 >= spacing ** 2 * (deviation ** 2 + at * last)) {
      kept.push(i);
      last = at;
    }
  }
  return kept;
}

export class Sensitivities {
  private readonly kept: readonly number[];
  private readonly nodes: Float64Array;
  private readonly solver: DupireSolver;
  /** The derivatives in each knot's log volatility, side by side at each node. */
  private readonly tangents: Float64Array;
  /** The quotes' weights gathered at each node and between it and the next, and their pull on it. */
  private readonly own: Float64Array;
  private readonly shared: Float64Array;
  private readonly pulls: Float64Array;
  /** The knots that each node responds to. */
  private readonly starts: Int32Array;
  private readonly ends: Int32Array;
  private readonly variances: Float64Array;
  private readonly scratch: Float64Array;

  constructor(
    grid: StrikeGrid,
    range: KnotRange,
    private readonly basis: LocalVolBasis,
    private readonly count: number,
  ) {
    this.kept = keptNodes(grid, range);
    const size = this.kept.length;
    const store = new Float64Array(size * (6 + count));
    [this.nodes, this.own, this.shared, this.pulls, this.variances, this.scratch] = [0, 1, 2, 3, 4, 5].map((n) =>
      store.subarray(n * size, (n + 1) * size),
    );
    [this.starts, this.ends] = [new Int32Array(size), new Int32Array(size)];
    this.tangents = store.subarray(6 * size);
    this.kept.forEach((node, i) => (this.nodes[i] = grid.nodes[node]));
    this.solver = new DupireSolver({ nodes: this.nodes, middle: this.kept.indexOf(grid.middle) });
  }

  /** From the time values on the whole grid at each of `times`, and the local variances that gave them. */
  update(times: readonly number[], steps: readonly Float64Array[], variances: Float64Array): void {
    const { kept, tangents, solver, count, scratch } = this;
    tangents.fill(0);
    kept.forEach((node, i) => (this.variances[i] = variances[node]));
    for (let n = 1; n < times.length; n++) {
      this.addGains(steps[n - 1], steps[n]);
      solver.step(this.variances, this.variances, times[n] - times[n - 1], scratch);
      solver.solveAgain(tangents, count);
    }
    this.findBands();
  }

  /** A step's gain is in proportion to the local variance. */
  private addGains(before: Float64Array, after: Float64Array): void {
    const { kept, tangents, count } = this;
    const { knots, weights } = this.basis;
    for (let i = 0; i < kept.length; i++) {
      const node = kept[i];
      const gain = 2 * (after[node] - before[node]);
      for (let at = 3 * node; at < 3 * node + 3; at++) tangents[i * count + knots[at]] += gain * weights[at];
    }
  }

  /** Gathers residuals at rising strikes, each with its derivative in the time value there. */
  gather(strikes: Float64Array, residuals: Float64Array, slopes: Float64Array): void {
    const { nodes, own, shared, pulls } = this;
    for (let i = 0, cell = 1; i < strikes.length; i++) {
      const slope = slopes[i];
      if (slope === 0) continue;
      while (cell < nodes.length - 3 && nodes[cell + 1] < strikes[i]) cell++;
      const right = slope * Math.min(Math.max((strikes[i] - nodes[cell]) / (nodes[cell + 1] - nodes[cell]), 0), 1);
      const left = slope - right;
      own[cell] += left * left;
      own[cell + 1] += right * right;
      shared[cell] += left * right;
      pulls[cell] += left * residuals[i];
      pulls[cell + 1] += right * residuals[i];
    }
  }

  /** Adds JᵀJ and Jᵀr of all that was gathered, and forgets it. */
  addTo({ hessian, gradient }: Quadratic): void {
    const { own, shared, pulls, tangents, count, starts, ends } = this;
    for (let i = 1; i < own.length - 1; i++) {
      if (own[i] === 0) continue;
      const at = i * count;
      const start = starts[i];
      for (let a = start, end = Math.max(ends[i - 1], ends[i], ends[i + 1]); a < end; a++) {
        const tangent = tangents[at + a];
        const weighted =
          shared[i - 1] * tangents[at + a - count] + own[i] * tangent + shared[i] * tangents[at + a + count];
        gradient[a] += pulls[i] * tangent;
        for (let b = start; b <= a; b++) hessian[a * count + b] += weighted * tangents[at + b];
      }
    }
    for (const gathered of [own, shared, pulls]) gathered.fill(0);
  }

  /** Between close expiries the price diffuses little, so each node responds only to the few knots around it. */
  private findBands(): void {
    const { tangents, count, starts, ends } = this;
    for (let i = 0, at = 0; i < starts.length; i++, at += count) {
      let sum = 0;
      for (let a = 0; a < count; a++) sum += tangents[at + a];
      let start = 0;
      let end = count;
      while (start < end && tangents[at + start] <= NEGLIGIBLE * sum) tangents[at + start++] = 0;
      while (start < end && tangents[at + end - 1] <= NEGLIGIBLE * sum) tangents[at + --end] = 0;
      starts[i] = start;
      ends[i] = end;
    }
  }
}
