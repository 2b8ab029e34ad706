import { median, thinned } from "../../core/collections";

export interface Point {
  readonly x: number;
  readonly y: number;
  /** How far y may be off, against the other points. */
  readonly width: number;
}

export interface Line {
  readonly intercept: number;
  readonly slope: number;
}

export interface FittedLine extends Line {
  /** The standard error, from the residuals. */
  readonly slopeError: number;
  /** The change of slope that moves a typical point by its width. */
  readonly slopeWidth: number;
}

const MOST_START_POINTS = 40;
const REWEIGHTINGS = 8;
/** Tukey's constant, in median absolute residuals. */
const CUTOFF = 7;

/** Siegel's repeated median, which holds until half the points are wrong. The slope is NaN with only one x. */
export function medianLine(all: readonly Omit<Point, "width">[]): Line {
  const points = thinned(all, MOST_START_POINTS);
  const slope = median(
    points.map((from) => median(points.filter(({ x }) => x !== from.x).map(({ x, y }) => (y - from.y) / (x - from.x)))),
  );
  return { slope, intercept: median(points.map(({ x, y }) => y - slope * x)) };
}

/** Weighted least squares from the median line, with Tukey's weights, which are 0 for outliers. */
export function robustLine(points: readonly Point[], fixedSlope?: number): FittedLine {
  let { slope, intercept } =
    fixedSlope === undefined
      ? medianLine(points)
      : { slope: fixedSlope, intercept: median(points.map(({ x, y }) => y - fixedSlope * x)) };
  const residuals = (): number[] => points.map(({ x, y, width }) => (y - intercept - slope * x) / width);
  const rounding = 1e-9 * median(points.map(({ x, width }) => x / width));
  const limit = CUTOFF * median(residuals().map(Math.abs)) + rounding;
  let [slopeError, slopeWidth] = [Infinity, Infinity];
  for (let pass = 0; pass < REWEIGHTINGS; pass++) {
    const weights = residuals().map((residual, k) => (Math.max(1 - (residual / limit) ** 2, 0) / points[k].width) ** 2);
    const sum = (term: (point: Point) => number): number =>
      points.reduce((total, point, k) => total + weights[k] * term(point), 0);
    const total = sum(() => 1);
    const [meanX, meanY] = [sum(({ x }) => x) / total, sum(({ y }) => y) / total];
    const spread = sum(({ x }) => (x - meanX) ** 2);
    if (!(total > 0) || (fixedSlope === undefined && !(spread > 0))) break;
    slope = fixedSlope ?? sum(({ x, y }) => (x - meanX) * (y - meanY)) / spread;
    intercept = meanY - slope * meanX;
    const freedom = weights.filter((weight) => weight > 0).length - 2;
    slopeWidth = Math.sqrt(sum(({ width }) => width * width) / spread);
    slopeError =
      freedom > 0 ? Math.sqrt(sum(({ x, y }) => (y - intercept - slope * x) ** 2) / freedom / spread) : Infinity;
  }
  return { slope, intercept, slopeError, slopeWidth };
}
