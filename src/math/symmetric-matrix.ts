// Small dense symmetric matrices A, as arrays of rows.
import { CholeskyDecomposition, EigenvalueDecomposition, Matrix } from "ml-matrix";
import { notConverged } from "../core/errors";

export interface Eigenpair {
  readonly value: number;
  /** Of length 1. */
  readonly vector: number[];
}

/** Solves (A + shift·I)·x = right. It is undefined unless that matrix is positive definite. */
export function choleskySolver(rows: number[][], shift = 0): ((right: number[]) => number[]) | undefined {
  if (rows.length === 0) return () => [];
  if (!rows.every((row) => row.every(Number.isFinite))) return undefined;
  const factors = new CholeskyDecomposition(rows.map((row, i) => row.with(i, row[i] + shift)));
  return factors.isPositiveDefinite() ? (right) => factors.solve(Matrix.columnVector(right)).to1DArray() : undefined;
}

/** In rising order of their values. */
export function eigenpairs(rows: number[][]): Eigenpair[] {
  if (!rows.every((row) => row.every(Number.isFinite))) throw notConverged("The search for eigenvectors");
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(rows, { assumeSymmetric: true });
  return realEigenvalues.map((value, place) => ({ value, vector: eigenvectorMatrix.getColumn(place) }));
}
