// The eigenvectors of JᵀJ, for a Jacobian J. An eigenvalue is the cost's curvature along its vector, and a flat
// direction is one in which the residuals do not identify the point.
import { type Linearization, residualsAfter } from "./least-squares-step";
import { choleskySolver, eigenpairs } from "./symmetric-matrix";

/** Below this share of the largest curvature, a direction is lost in the error of differenced derivatives. */
const FLAT = 1e-11;

export interface Direction {
  readonly vector: number[];
  readonly curvature: number;
  readonly isFlat: boolean;
}

export function largestCurvature(hessian: number[][]): number {
  return Math.max(...hessian.map((row, i) => row[i]));
}

export function principalDirections(hessian: number[][]): Direction[] {
  const threshold = FLAT * largestCurvature(hessian);
  return eigenpairs(hessian).map(({ value, vector }) => ({ vector, curvature: value, isFlat: value <= threshold }));
}

/** The derivatives of the residuals along a vector. */
export function columnAlong({ residuals, columns }: Linearization, vector: readonly number[]): Float64Array {
  return residualsAfter({ residuals: new Float64Array(residuals.length), columns }, vector);
}

/** With no slope along a flat direction, a search stays near its start there and does not follow noise to a bound. */
export function withoutFlatDirections(linear: Linearization, hessian: number[][]): Linearization {
  const threshold = FLAT * largestCurvature(hessian);
  if (!Number.isFinite(threshold) || choleskySolver(hessian, -threshold)) return linear;
  const flat = principalDirections(hessian).filter(({ isFlat }) => isFlat);
  const noise = flat.map(({ vector }) => columnAlong(linear, vector));
  const columns = linear.columns.map((column, i) =>
    residualsAfter(
      { residuals: column, columns: noise },
      flat.map(({ vector }) => -vector[i]),
    ),
  );
  return { residuals: linear.residuals, columns };
}
