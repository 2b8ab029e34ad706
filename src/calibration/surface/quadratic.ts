/** The function ½·xᵀ·hessian·x + gradientᵀ·x, in flat arrays that the search reuses thousands of times. */
export class Quadratic {
  /** Row by row. Only the lower triangle is filled in. */
  readonly hessian: Float64Array;
  readonly gradient: Float64Array;
  private readonly factor: Float64Array;

  constructor(readonly size: number) {
    const store = new Float64Array(size * (2 * size + 1));
    this.hessian = store.subarray(0, size * size);
    this.factor = store.subarray(size * size, 2 * size * size);
    this.gradient = store.subarray(2 * size * size);
  }

  clear(): void {
    this.hessian.fill(0);
    this.gradient.fill(0);
  }

  /** Solves (hessian + damping·I)·x = gradient by Cholesky's method. It has NaN unless that matrix is positive definite. */
  solve(damping: number): number[] {
    const { hessian, gradient, factor, size } = this;
    const x: number[] = [];
    for (let i = 0, row = 0; i < size; i++, row += size) {
      let [diagonal, right] = [hessian[row + i] + damping, gradient[i]];
      for (let j = 0, other = 0; j < i; j++, other += size) {
        let rest = hessian[row + j];
        for (let k = 0; k < j; k++) rest -= factor[row + k] * factor[other + k];
        factor[row + j] = rest /= factor[other + j];
        diagonal -= rest * rest;
        right -= rest * x[j];
      }
      x.push(right / (factor[row + i] = Math.sqrt(diagonal)));
    }
    for (let i = size - 1; i >= 0; i--) {
      x[i] /= factor[i * size + i];
      for (let j = 0; j < i; j++) x[j] -= factor[i * size + j] * x[i];
    }
    return x;
  }
}
