// How finely a boundary is solved, and the check that it was fine enough.
import { DEFAULT_TOLERANCE } from "../refinement";
import { solveSquaredDepths, type UnitPut } from "./collocation";
import { type PutBoundary, PutValue } from "./put-value";
import { LEVELS, schemeAt } from "./scheme";

/** The share of the tolerance that the boundary may use. The rest is for the integral of a price. */
const BOUNDARY_SHARE = 0.5;

/** Newton's method leaves a mismatch of about half the square of its last step, times the rates. */
export function precisionFor({ rate, dividend }: UnitPut, tolerance: number): number {
  return Math.min(Math.sqrt((0.2 * tolerance) / Math.max(rate, -dividend)), 0.02);
}

/** The integrand is as large as the rates, and has a sharp step where the drift is large beside the volatility. */
export function firstLevel({ rate, dividend, vol }: UnitPut, tolerance: number): number {
  const size = (Math.max(rate, -dividend) * DEFAULT_TOLERANCE) / tolerance;
  const sharpness = Math.abs(rate - dividend) / vol + vol / 2;
  const level = LEVELS.findIndex((limit) => size <= limit.size && sharpness <= limit.sharpness);
  return level < 0 ? LEVELS.length : level;
}

/** It starts from a `near` boundary, where there is one. */
export function solveBoundary(
  put: UnitPut,
  level: number,
  precision: number,
  near?: PutBoundary,
): PutBoundary | undefined {
  const scheme = schemeAt(level);
  const guess = near && scheme.roots.map((root) => Math.sqrt(near.scheme.interpolate(near.squaredDepths, root)));
  const squaredDepths = solveSquaredDepths(put, scheme, precision, guess);
  return squaredDepths && { put, scheme, squaredDepths };
}

/**
 * How far the value on the boundary is from the exercise value, today and between the roots. Elsewhere the value
 * solves the Black-Scholes equation exactly, so by the maximum principle its error is no larger.
 */
function largestMismatch(boundary: PutBoundary, today: PutValue): number {
  const { roots, fineRule } = boundary.scheme;
  const between: number[] = [];
  // The mismatch is largest near today, unless a large variance makes the boundary fall soon after the expiry.
  const lowest = boundary.put.vol > 1 ? 1 : roots.length - 3;
  for (let j = lowest; j < roots.length - 1; j++) between.push((roots[j] + roots[j - 1]) / 2);
  const values = [today, ...between.map((root) => new PutValue(boundary, fineRule, root))];
  return Math.max(...values.map((value) => Math.abs(value.held(value.boundary) - 1 + value.boundary)));
}

/** Today's value, if the boundary is within the tolerance. */
export function checkedValue(boundary: PutBoundary, tolerance: number): PutValue | undefined {
  const today = new PutValue(boundary, boundary.scheme.fineRule);
  return largestMismatch(boundary, today) <= BOUNDARY_SHARE * tolerance ? today : undefined;
}
