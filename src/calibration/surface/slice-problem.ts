// One expiry's local volatility as a least-squares problem. The residuals are the price errors in half spreads under
// a robust loss, and the bends of the log local volatility. The Jacobian is exact: differentiating an implicit step
// gives the same tridiagonal system, with one right-hand side for each knot.
import type { Evaluation, Problem } from "../../math/least-squares";
import { type DupireSolver, stepTimes } from "../../market/surface/dupire";
import { priceFrom, type Stencil } from "../../market/surface/grid";
import { type KnotRange, knotSpacing, LocalVolBasis } from "../../market/surface/local-vol";
import { type RobustLoss, towardsMid } from "./losses";
import type { SmilePoint } from "./smiles";

/** Local volatilities are searched from 1/RANGE to RANGE times the expiry's volatility at the money. */
const RANGE = 30;
const LOG_WIDTH = 2 * Math.log(RANGE);
/** The weights of the squared curvature and slope of log local volatility, integrated over the knots' scale. */
const BEND = 0.2;
const TILT = 0.01;

export interface SliceTask {
  /** The time values at the expiry before, and its years. */
  readonly start: Float64Array;
  readonly from: number;
  readonly years: number;
  readonly range: KnotRange;
  readonly knots: number;
  readonly points: readonly SmilePoint[];
  /** Quotes of later expiries, which this one's prices should stay below. */
  readonly ceilings: readonly SmilePoint[];
  readonly smoothness: number;
}

export class SliceProblem implements Problem {
  readonly loss = "squares";
  robustLoss: RobustLoss = towardsMid;
  private readonly basis: LocalVolBasis;
  private readonly times: readonly number[];
  private readonly targets: readonly SmilePoint[];
  private readonly stencils: readonly Stencil[];
  /** Each is a residual that weighs a few neighbouring knots. */
  private readonly penalties: { first: number; weights: number[] }[] = [];
  private readonly logFloor: number;
  private readonly tangents: Float64Array;

  constructor(
    private readonly solver: DupireSolver,
    private readonly task: SliceTask,
  ) {
    const { range, knots, smoothness } = task;
    this.basis = new LocalVolBasis(solver.grid, range, knots);
    this.times = [task.from, ...stepTimes(task.from, task.years)];
    this.targets = [...task.points, ...task.ceilings];
    this.stencils = this.targets.map(({ logMoneyness }) => solver.grid.stencilAt(Math.exp(logMoneyness)));
    this.logFloor = Math.log(range.deviation / Math.sqrt(task.years) / RANGE);
    this.tangents = new Float64Array(task.start.length * knots);
    const spacing = knotSpacing(range, knots);
    const bend = LOG_WIDTH * Math.sqrt((smoothness * BEND) / spacing ** 3);
    const tilt = LOG_WIDTH * Math.sqrt((smoothness * TILT) / spacing);
    for (let first = 0; first + 1 < knots; first++) {
      this.penalties.push({ first, weights: [-tilt, tilt] });
      if (first + 2 < knots) this.penalties.push({ first, weights: [bend, -2 * bend, bend] });
    }
  }

  pointOf(localVols: readonly number[]): number[] {
    return localVols.map((vol) => Math.min(Math.max((Math.log(vol) - this.logFloor) / LOG_WIDTH, 0), 1));
  }

  logVolsAt(point: readonly number[]): number[] {
    return point.map((share) => this.logFloor + share * LOG_WIDTH);
  }

  /** The time values at the expiry. */
  valuesAt(point: readonly number[], afterStep?: (before: Float64Array, after: Float64Array) => void): Float64Array {
    const { times, solver } = this;
    const variances = this.basis.variances(this.logVolsAt(point));
    let values = this.task.start.slice();
    let next = new Float64Array(values.length);
    for (let n = 1; n < times.length; n++) {
      solver.step(values, variances, times[n] - times[n - 1], next);
      afterStep?.(values, next);
      [values, next] = [next, values];
    }
    return values;
  }

  evaluate(point: readonly number[]): Evaluation {
    const { targets, stencils, penalties } = this;
    const values = this.valuesAt(point);
    const residuals = new Float64Array(targets.length + penalties.length);
    const slopes = new Float64Array(targets.length);
    for (let i = 0; i < targets.length; i++) {
      const error = (priceFrom(stencils[i], values) - targets[i].value) / targets[i].tolerance;
      if (i >= this.task.points.length && error < 0) continue;
      const [residual, slope] = this.robustLoss(error);
      residuals[i] = residual;
      slopes[i] = slope / targets[i].tolerance;
    }
    penalties.forEach(({ first, weights }, i) => {
      residuals[targets.length + i] = weights.reduce((sum, weight, n) => sum + weight * point[first + n], 0);
    });
    return { residuals, jacobian: () => this.jacobian(point, slopes) };
  }

  /** Fills in the derivatives of the time values in each coordinate, side by side at each node. */
  private differentiate(point: readonly number[]): void {
    const { tangents, solver } = this;
    const { knots, weights } = this.basis;
    const count = point.length;
    tangents.fill(0);
    this.valuesAt(point, (before, after) => {
      for (let i = 0; i < after.length; i++) {
        // A step's gain is in proportion to the local variance.
        const gain = 2 * LOG_WIDTH * (after[i] - before[i]);
        for (let at = 3 * i; at < 3 * i + 3; at++) tangents[i * count + knots[at]] += gain * weights[at];
      }
      solver.solveAgain(tangents, count);
    });
  }

  private jacobian(point: readonly number[], slopes: Float64Array): Float64Array[] {
    const { stencils, penalties, tangents } = this;
    const count = point.length;
    const rows = stencils.length + penalties.length;
    const store = new Float64Array(count * rows);
    this.differentiate(point);
    for (let i = 0; i < stencils.length; i++) {
      if (slopes[i] === 0) continue;
      const { first, weights } = stencils[i];
      for (let knot = 0; knot < count; knot++) {
        let sum = 0;
        for (let n = 0; n < 4; n++) sum += weights[n] * tangents[(first + n) * count + knot];
        store[knot * rows + i] = slopes[i] * sum;
      }
    }
    penalties.forEach(({ first, weights }, i) =>
      weights.forEach((weight, n) => (store[(first + n) * rows + stencils.length + i] = weight)),
    );
    return point.map((_, knot) => store.subarray(knot * rows, (knot + 1) * rows));
  }
}
