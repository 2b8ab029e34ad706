// Where the exercise boundary is known, and where its integrals are sampled. None of it depends on the option.
// Chebyshev points with barycentric interpolation, and Gauss-Legendre rules, for the method of collocation.ts.
import { gaussLegendre } from "../../math/quadrature";

/**
 * Integrates over the time ahead, t = sin²θ from 0 to 1. The angle takes out the square roots at both ends:
 * that of the variance ahead, and that of the boundary at expiry.
 */
export interface AngleRule {
  readonly sines: Float64Array;
  readonly cosines: Float64Array;
  readonly weights: Float64Array;
}

/** Gauss-Legendre with `count` points on each panel, whose edges are shares of a right angle. */
export function angleRule(count: number, edges: readonly number[] = [0, 1]): AngleRule {
  const { nodes, weights } = gaussLegendre(count);
  const points = edges.slice(1).flatMap((to, panel) => {
    const [from, width] = [(edges[panel] * Math.PI) / 2, ((to - edges[panel]) * Math.PI) / 2];
    return Array.from(nodes, (node, k) => ({ angle: from + width * node, weight: width * weights[k] }));
  });
  return {
    sines: Float64Array.from(points, ({ angle }) => Math.sin(angle)),
    cosines: Float64Array.from(points, ({ angle }) => Math.cos(angle)),
    weights: Float64Array.from(points, ({ angle, weight }) => weight * Math.sin(2 * angle)),
  };
}

export class Scheme {
  /** Chebyshev points in the root of the time left, without the one at expiry, where the boundary is known. */
  readonly roots: Float64Array;
  /** For the equation at each root. */
  readonly rule: AngleRule;
  /** For prices, and for the check between the roots. */
  readonly fineRule: AngleRule;
  /** Each root's Lagrange polynomial at each point of each equation. */
  readonly basis: Float64Array;
  private readonly barycentric: Float64Array;
  private readonly bases = new Map<AngleRule, Map<number, Float64Array>>();

  constructor(rootCount: number, points: number, finePoints: number) {
    this.roots = Float64Array.from(
      { length: rootCount },
      (_, j) => Math.sin((Math.PI * (j + 1)) / (2 * rootCount)) ** 2,
    );
    this.barycentric = this.roots.map((_, j) => (j % 2 ? 1 : -1) * (j === rootCount - 1 ? 0.5 : 1));
    this.rule = angleRule(points);
    this.fineRule = angleRule(finePoints);
    this.basis = Float64Array.from(Array.from(this.roots).flatMap((root) => this.lagrange(root, this.rule.cosines)));
  }

  private lagrange(root: number, cosines: ArrayLike<number>): number[] {
    const units = Array.from(this.roots, (_, j) => Array.from(this.roots, (_, k) => Number(j === k)));
    return Array.from(cosines).flatMap((cosine) => units.map((unit) => this.interpolate(unit, root * cosine)));
  }

  /** Each root's Lagrange polynomial at `root`, and then at each point of the rule from there. Few are ever asked for. */
  basisAlong(rule: AngleRule, root: number): Float64Array {
    const byRoot = this.bases.get(rule) ?? new Map<number, Float64Array>();
    const known = byRoot.get(root);
    if (known) return known;
    const basis = Float64Array.from(this.lagrange(root, [1, ...rule.cosines]));
    this.bases.set(rule, byRoot.set(root, basis));
    return basis;
  }

  /** The polynomial that is 0 at expiry and has these values at the roots. */
  interpolate(values: readonly number[], root: number): number {
    const { roots, barycentric } = this;
    let sum = 0;
    let total = 0.5 / root;
    for (let j = 0; j < roots.length; j++) {
      if (root === roots[j]) return values[j];
      const weight = barycentric[j] / (root - roots[j]);
      sum += weight * values[j];
      total += weight;
    }
    return sum / total;
  }
}

/**
 * From the cheapest to the finest. A scan over the rates, the volatility and the spot gave the limits: the largest
 * `size` and `sharpness`, as in `firstLevel`, for which a price's integral is good and the boundary usually is.
 */
export const LEVELS = [
  { roots: 4, points: 5, finePoints: 10, size: 0.0015, sharpness: 1 },
  { roots: 6, points: 6, finePoints: 12, size: 0.011, sharpness: 1.5 },
  { roots: 8, points: 8, finePoints: 18, size: 0.06, sharpness: 2.5 },
  { roots: 11, points: 11, finePoints: 26, size: 0.2, sharpness: 4 },
  { roots: 15, points: 18, finePoints: 40, size: 2, sharpness: 7 },
  { roots: 22, points: 32, finePoints: 80, size: 10, sharpness: 14 },
] as const;

export const { roots: MAX_ROOTS, points: MAX_POINTS } = LEVELS[LEVELS.length - 1];

const schemes: Scheme[] = [];

export function schemeAt(level: number): Scheme {
  const { roots, points, finePoints } = LEVELS[level];
  return (schemes[level] ??= new Scheme(roots, points, finePoints));
}
