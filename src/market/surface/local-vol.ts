// The local volatility between two expiries. Its logarithm is a quadratic B-spline on knots that are evenly spaced
// in asinh(ln k / deviation), and levels off beyond the first and the last. So it has no kinks, nor has the density.
// Saved fits depend on this form: changing it changes their prices.
import type { SurfaceSlice } from "./slice";
import type { StrikeGrid } from "./grid";

/** Where a slice's knots lie. */
export type KnotRange = Pick<SurfaceSlice, "deviation" | "lowest" | "highest">;

/** The distance of a log moneyness from the money, on the scale in which knots are evenly spaced. */
export function distanceOf(logMoneyness: number, deviation: number): number {
  return Math.asinh(logMoneyness / deviation);
}

export function knotSpacing({ deviation, lowest, highest }: KnotRange, count: number): number {
  return (distanceOf(Math.log(highest), deviation) - distanceOf(Math.log(lowest), deviation)) / (count - 1);
}

/** The log moneyness of each knot. */
export function knotsOf(range: KnotRange, count: number): number[] {
  const first = distanceOf(Math.log(range.lowest), range.deviation);
  const spacing = knotSpacing(range, count);
  return Array.from({ length: count }, (_, n) => range.deviation * Math.sinh(first + n * spacing));
}

/** For each node of a grid in turn, the three knots that make its local volatility, and their weights. */
export class LocalVolBasis {
  readonly knots: Int32Array;
  readonly weights: Float64Array;

  constructor({ logNodes }: StrikeGrid, range: KnotRange, count: number) {
    const first = distanceOf(Math.log(range.lowest), range.deviation);
    const spacing = knotSpacing(range, count);
    const [low, high] = [-1, count].map((place) => range.deviation * Math.sinh(first + place * spacing));
    this.knots = new Int32Array(3 * logNodes.length);
    this.weights = new Float64Array(3 * logNodes.length);
    for (let i = 0; i < logNodes.length; i++) {
      const at = logNodes[i];
      const place = at <= low ? -1 : at >= high ? count : (distanceOf(at, range.deviation) - first) / spacing;
      const nearest = Math.round(place);
      const offset = place - nearest;
      for (let n = 0; n < 3; n++) this.knots[3 * i + n] = Math.min(Math.max(nearest - 1 + n, 0), count - 1);
      this.weights[3 * i] = 0.5 * (0.5 - offset) * (0.5 - offset);
      this.weights[3 * i + 1] = 0.75 - offset * offset;
      this.weights[3 * i + 2] = 0.5 * (0.5 + offset) * (0.5 + offset);
    }
  }

  /** The local variance at each node. */
  variances(
    logVols: readonly number[],
    variances: Float64Array = new Float64Array(this.knots.length / 3),
  ): Float64Array {
    const { knots, weights } = this;
    let latest = NaN;
    for (let i = 0, at = 0; at < knots.length; i++, at += 3) {
      const logVol =
        weights[at] * logVols[knots[at]] +
        weights[at + 1] * logVols[knots[at + 1]] +
        weights[at + 2] * logVols[knots[at + 2]];
      // Beyond the knots it is level.
      variances[i] = logVol === latest ? variances[i - 1] : Math.exp(2 * logVol);
      latest = logVol;
    }
    return variances;
  }
}
