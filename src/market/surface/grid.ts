// The surface's nodes in moneyness k = strike/forward, and the cubic spline through which they give prices.
// Time values at the nodes are the control points of a B-spline, and each node is the mean of three knots (its
// Greville abscissa). Such a spline keeps straight lines, convexity and order, so it adds no arbitrage to the nodes',
// and its second derivative, the density, is continuous.
// Saved fits depend on the constants here: changing one changes their prices.

/** The knots are this far apart in asinh(ln k / scale), out to this |ln k|. */
const SPACING = 0.04;
const REACH = 25;

/** The price out of the money at one moneyness is `base` plus the weighted time values of four nodes from `first`. */
export interface Stencil {
  readonly first: number;
  readonly weights: readonly [number, number, number, number];
  readonly base: number;
}

export function priceFrom({ first, weights, base }: Stencil, values: Float64Array): number {
  return (
    base +
    weights[0] * values[first] +
    weights[1] * values[first + 1] +
    weights[2] * values[first + 2] +
    weights[3] * values[first + 3]
  );
}

export class StrikeGrid {
  readonly nodes: Float64Array;
  readonly logNodes: Float64Array;
  /** The node at the money, where k is 1. */
  readonly middle: number;
  private readonly knots: Float64Array;
  private readonly scale: number;

  /** It is finest within about the first expiry's deviation, vol·√years, of the money. */
  constructor(deviation: number) {
    this.scale = Math.min(deviation / 2, 0.1);
    this.middle = Math.ceil(Math.asinh(REACH / this.scale) / SPACING);
    const size = 2 * this.middle + 1;
    const plain = new Float64Array(size + 2).map((_, i) =>
      Math.exp(this.scale * Math.sinh((i - 1 - this.middle) * SPACING)),
    );
    const sumAt = (i: number): number => plain[i] + plain[i + 1] + plain[i + 2];
    const unit = sumAt(this.middle);
    this.knots = plain.slice(1, -1).map((knot) => (3 * knot) / unit);
    this.nodes = this.knots.map((_, i) => sumAt(i) / unit);
    this.logNodes = this.nodes.map(Math.log);
  }

  /** The last knot at or below k, kept where there are knots enough on both sides. */
  private cellOf(k: number): number {
    const { knots, middle } = this;
    const cell = middle + Math.floor(Math.asinh(Math.log(k / knots[middle]) / this.scale) / SPACING);
    return Math.min(Math.max(cell, 2), knots.length - 4);
  }

  /** By the recurrence of Cox and de Boor, which subtracts no prices, so that the wings keep their digits. */
  stencilAt(k: number): Stencil {
    const { knots, nodes, middle } = this;
    const cell = this.cellOf(k);
    const at = Math.min(Math.max(k, knots[cell]), knots[cell + 1]);
    const left1 = at - knots[cell];
    const left2 = at - knots[cell - 1];
    const left3 = at - knots[cell - 2];
    const right1 = knots[cell + 1] - at;
    const right2 = knots[cell + 2] - at;
    const right3 = knots[cell + 3] - at;
    const linear0 = right1 / ((right1 + left1) * (right1 + left2));
    const linear1 = left1 / ((right1 + left1) * (right2 + left1));
    const quadratic0 = (right1 * linear0) / (right1 + left3);
    const quadratic1 = (left2 * linear0 + right2 * linear1) / (right2 + left2);
    const quadratic2 = (left1 * linear1) / (right3 + left1);
    const weights: Stencil["weights"] = [
      right1 * quadratic0,
      left3 * quadratic0 + right2 * quadratic1,
      left2 * quadratic1 + right3 * quadratic2,
      left1 * quadratic2,
    ];
    // Next to the money, some of the four nodes are in the money.
    let base = 0;
    if (Math.abs(cell - middle) <= 2) {
      for (let n = 0; n < 4; n++) base += weights[n] * Math.max((k < 1 ? 1 : -1) * (nodes[cell - 1 + n] - 1), 0);
    }
    return { first: cell - 1, weights, base };
  }

  /** On the line between the two nodes around k, and level beyond the grid. */
  interpolate(k: number, values: Float64Array): number {
    const { nodes } = this;
    const cell = k > 0 ? this.cellOf(k) : 2;
    const low = k < nodes[cell] ? cell - 1 : k > nodes[cell + 1] ? cell + 1 : cell;
    const share = Math.min(Math.max((k - nodes[low]) / (nodes[low + 1] - nodes[low]), 0), 1);
    return values[low] + share * (values[low + 1] - values[low]);
  }

  /** The density in k, and the probability of ending at or below k. */
  distributionAt(k: number, values: Float64Array): { pdf: number; cdf: number } {
    const { knots, nodes, middle } = this;
    const cell = this.cellOf(k);
    const width = knots[cell + 1] - knots[cell];
    const into = Math.min(Math.max(k - knots[cell], 0), width);
    const slopeAfter = (i: number): number => (values[i + 1] - values[i]) / (nodes[i + 1] - nodes[i]);
    // The payoff's kink is at the middle node. Only rounding can take a mass below 0.
    const densityAt = (i: number): number =>
      (2 * Math.max(slopeAfter(i) - slopeAfter(i - 1) + (i === middle ? 1 : 0), 0)) / (knots[i + 1] - knots[i - 1]);
    const near = densityAt(cell);
    const pdf = near + (densityAt(cell + 1) - near) * (into / width);
    const slope = slopeAfter(cell - 1) + (near * (knots[cell] - knots[cell - 1]) + (near + pdf) * into) / 2;
    return { pdf, cdf: Math.min(Math.max(slope + (cell > middle ? 1 : 0), 0), 1) };
  }
}
