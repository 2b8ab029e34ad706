/** The surface's local volatility up to one expiry, from the one before it or from today. */
export interface SurfaceSlice {
  readonly years: number;
  /** The volatility at the money times √years. The knots are evenly spaced in asinh(ln(strike/forward) / deviation). */
  readonly deviation: number;
  /** Strike/forward at the first and the last knot. */
  readonly lowest: number;
  readonly highest: number;
  /** Its time steps are this many times finer than the coarsest. The slices of a version 1 block have none. */
  readonly refinement?: number;
  /** One for each knot. */
  readonly localVols: readonly number[];
}
