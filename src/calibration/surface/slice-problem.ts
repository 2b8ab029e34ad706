// One expiry's local volatility as a least-squares problem in its knots' log volatilities. The residuals are the price
// errors in half spreads under a robust loss, and the penalties on its shape.
import { type DupireSolver, stepTimes } from "../../market/surface/dupire";
import type { StrikeGrid } from "../../market/surface/grid";
import { type KnotRange, LocalVolBasis } from "../../market/surface/local-vol";
import type { RobustLoss } from "./losses";
import type { Penalties } from "./penalties";
import { Quadratic } from "./quadratic";
import { Sensitivities } from "./sensitivities";
import type { Targets } from "./targets";

/** The sensitivities are found anew once a knot's log volatility has moved by this much. */
const STALE_MOVE = 0.1;

export interface SliceTask {
  /** The time values at the expiry before, and its years. */
  readonly start: Float64Array;
  readonly from: number;
  readonly years: number;
  readonly refinement: number;
  readonly range: KnotRange;
  readonly knots: number;
  /** Its own quotes, and then those of later expiries, which its prices should stay below. */
  readonly targets: readonly Targets[];
  readonly penalties: Penalties;
}

/** It holds one point at a time: the one that `solve` was last given. */
export class SliceProblem {
  readonly quadratic: Quadratic;
  private readonly basis: LocalVolBasis;
  private readonly sensitivities: Sensitivities;
  private readonly times: readonly number[];
  /** The time values at each of `times`. */
  private readonly steps: readonly Float64Array[];
  private readonly variances: Float64Array;
  private readonly errors: readonly { residuals: Float64Array; slopes: Float64Array }[];
  private logVols: readonly number[] = [];
  private differentiatedAt?: readonly number[];

  constructor(
    grid: StrikeGrid,
    private readonly solver: DupireSolver,
    private readonly task: SliceTask,
  ) {
    const { range, knots, start, targets } = task;
    this.quadratic = new Quadratic(knots);
    this.basis = new LocalVolBasis(grid, range, knots);
    this.sensitivities = new Sensitivities(grid, range, this.basis, knots);
    this.times = [task.from, ...stepTimes(task.from, task.years, task.refinement)];
    const store = new Float64Array(this.times.length * start.length);
    const part = (n: number): Float64Array => store.subarray(n * start.length, (n + 1) * start.length);
    this.steps = this.times.map((_, n) => (n === 0 ? start : part(n)));
    this.variances = part(0);
    this.errors = targets.map(({ strikes }) => ({ residuals: strikes.slice(), slopes: strikes.slice() }));
  }

  /** The time values at the expiry. */
  get values(): Float64Array {
    return this.steps[this.steps.length - 1];
  }

  solve(logVols: readonly number[]): void {
    const { times, steps, solver, variances } = this;
    this.basis.variances((this.logVols = logVols), variances);
    for (let n = 1; n < times.length; n++) solver.step(steps[n - 1], variances, times[n] - times[n - 1], steps[n]);
  }

  cost(loss: RobustLoss): number {
    const { values } = this;
    let cost = this.task.penalties.costAt(this.logVols);
    for (const [n, targets] of this.task.targets.entries()) {
      const { residuals, slopes } = this.errors[n];
      for (let i = 0; i < residuals.length; i++) {
        const error = targets.errorAt(i, values);
        slopes[i] = 0;
        if (n > 0 && error < 0) continue;
        const residual = loss(error, slopes, i);
        residuals[i] = residual;
        slopes[i] *= targets.scales[i];
        cost += residual * residual;
      }
    }
    return cost;
  }

  /** How many of its own quotes are priced outside their spreads, guides aside. */
  misses(): number {
    const [own] = this.task.targets;
    let count = 0;
    for (let i = 0; i < own.points.length; i++)
      if (!own.points[i].isGuide && Math.abs(own.errorAt(i, this.values)) > 1) count++;
    return count;
  }

  /** Sets `quadratic` to half the change in the latest `cost`, by Gauss and Newton's approximation. */
  approximate(): void {
    const { logVols, differentiatedAt, sensitivities, errors, quadratic } = this;
    if (!differentiatedAt?.every((logVol, i) => Math.abs(logVol - logVols[i]) < STALE_MOVE)) {
      sensitivities.update(this.times, this.steps, this.variances);
      this.differentiatedAt = logVols;
    }
    quadratic.clear();
    this.task.targets.forEach(({ strikes }, n) => sensitivities.gather(strikes, errors[n].residuals, errors[n].slopes));
    sensitivities.addTo(quadratic);
    this.task.penalties.addTo(quadratic, logVols);
  }
}
