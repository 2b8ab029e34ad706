// One damped step of a least-squares search: r is the residuals, J their Jacobian and W a diagonal of weights.
// Bounds are met by the primal active-set method, and absolute residuals by iteratively reweighted least squares.
import { columnDot } from "./dot";
import { choleskySolver } from "./symmetric-matrix";

/** Residuals and their derivatives at one point, a column for each coordinate. */
export interface Linearization {
  readonly residuals: Float64Array;
  readonly columns: readonly Float64Array[];
}

/** The function ½·xᵀ·hessian·x + gradientᵀ·x. */
export interface Quadratic {
  readonly hessian: number[][];
  readonly gradient: number[];
}

function product(left: Float64Array, right: Float64Array, result: Float64Array): Float64Array {
  for (let row = 0; row < left.length; row++) result[row] = left[row] * right[row];
  return result;
}

/** JᵀWJ and JᵀWr, for the diagonal W of `weights`. */
export function normalEquations({ residuals, columns }: Linearization, weights?: Float64Array): Quadratic {
  const hessian = columns.map(() => columns.map(() => 0));
  const scratch = new Float64Array(weights?.length ?? 0);
  const gradient = columns.map((column, i) => {
    const weighted = weights ? product(column, weights, scratch) : column;
    for (let j = 0; j <= i; j++) hessian[i][j] = hessian[j][i] = columnDot(weighted, columns[j]);
    return columnDot(weighted, residuals);
  });
  return { hessian, gradient };
}

function addMultiple(target: Float64Array, column: Float64Array, factor: number): void {
  for (let row = 0; row < target.length; row++) target[row] += factor * column[row];
}

/** The residuals that the linearization expects after a step. */
export function residualsAfter({ residuals, columns }: Linearization, step: readonly number[]): Float64Array {
  const result = residuals.slice();
  columns.forEach((column, i) => addMultiple(result, column, step[i]));
  return result;
}

/**
 * The step that minimises a quadratic plus ½·damping·|step|² and keeps `point` in the unit box, by active sets.
 * Clamping the free step instead would not do: the other coordinates must make up for one that meets its bound.
 */
export function boundedStep({ hessian, gradient }: Quadratic, damping: number, point: readonly number[]): number[] {
  const all = point.map((_, i) => i);
  const step = point.map(() => 0);
  const slope = (i: number): number =>
    step.reduce((sum, move, j) => sum + hessian[i][j] * move, gradient[i] + damping * step[i]);
  /** −1 where held on the lower bound, 1 on the upper, 0 where free. */
  const side = point.map((value, i): number =>
    value <= 0 && gradient[i] > 0 ? -1 : value >= 1 && gradient[i] < 0 ? 1 : 0,
  );
  // Every round goes downhill, so if rounding makes the sets cycle, the step so far is still a good one.
  for (let round = 0; round < 4 * point.length; round++) {
    const free = all.filter((i) => side[i] === 0);
    if (free.length > 0) {
      const solve = choleskySolver(
        free.map((i) => free.map((j) => hessian[i][j])),
        damping,
      );
      if (!solve) return step;
      const move = solve(free.map((i) => -slope(i)));
      const room = free.map((i, k) =>
        move[k] === 0 ? Infinity : ((move[k] > 0 ? 1 : 0) - point[i] - step[i]) / move[k],
      );
      const share = Math.min(1, ...room);
      free.forEach((i, k) => (step[i] += share * move[k]));
      if (share < 1) {
        const blocked = room.indexOf(share);
        side[free[blocked]] = Math.sign(move[blocked]);
        continue;
      }
    }
    const pulledIn = all.find((i) => side[i] * slope(i) > 0);
    if (pulledIn === undefined) break;
    side[pulledIn] = 0;
  }
  return step;
}

export function sumOfAbsolutes(values: Float64Array): number {
  let sum = 0;
  for (let row = 0; row < values.length; row++) sum += Math.abs(values[row]);
  return sum;
}

function reweigh(weights: Float64Array, residuals: Float64Array, typical: number, smoothing: number): void {
  for (let row = 0; row < weights.length; row++) {
    weights[row] = typical / Math.max(Math.abs(residuals[row]), smoothing * typical);
  }
}

/**
 * As `boundedStep`, for the sum of absolute residuals, by reweighted least squares. The corner of |r| starts rounded
 * and is sharpened gradually, because a residual that is already 0 would otherwise hold every later step in place.
 */
export function absoluteStep(linear: Linearization, damping: number, point: readonly number[]): number[] {
  const typical = sumOfAbsolutes(linear.residuals) / linear.residuals.length;
  const weights = new Float64Array(linear.residuals.length);
  let step = point.map(() => 0);
  for (let smoothing = 0.3; smoothing > 1e-5; smoothing *= 0.7) {
    reweigh(weights, residualsAfter(linear, step), typical, smoothing);
    step = boundedStep(normalEquations(linear, weights), damping, point);
  }
  return step;
}
