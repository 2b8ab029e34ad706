import { thinned } from "../../core/collections";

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

const MOST_START_POINTS = 21;
const REWEIGHTINGS = 8;
/** Tukey's constant, in median absolute residuals. */
const CUTOFF = 7;

/** The median of the first `count` values, which it reorders. Hoare's selection is several times faster than a sort. */
function medianInPlace(values: Float64Array, count = values.length): number {
  if (count === 0) return NaN;
  const middle = count >> 1;
  let low = 0;
  let high = count - 1;
  while (low < high) {
    const pivot = values[middle];
    let i = low;
    let j = high;
    while (i <= j) {
      while (values[i] < pivot) i++;
      while (values[j] > pivot) j--;
      if (i > j) break;
      const value = values[i];
      values[i++] = values[j];
      values[j--] = value;
    }
    if (j < middle) low = i;
    if (i > middle) high = j;
  }
  if (count % 2 === 1) return values[middle];
  let below = values[0];
  for (let i = 1; i < middle; i++) below = Math.max(below, values[i]);
  return (below + values[middle]) / 2;
}

let scratch = new Float64Array(256);

/** NaN for no items. `measure` must not call this again. */
export function medianBy<Item>(items: readonly Item[], measure: (item: Item) => number): number {
  if (scratch.length < items.length) scratch = new Float64Array(2 * items.length);
  for (let k = 0; k < items.length; k++) scratch[k] = measure(items[k]);
  return medianInPlace(scratch, items.length);
}

const [xs, ys, slopes, medianSlopes] = [1, 2, 3, 4].map(() => new Float64Array(MOST_START_POINTS));

/** Siegel's repeated median, which holds until half the points are wrong. The slope is NaN with only one x. */
export function medianLine(all: readonly Omit<Point, "width">[]): Line {
  const points = thinned(all, MOST_START_POINTS);
  points.forEach(({ x, y }, k) => {
    xs[k] = x;
    ys[k] = y;
  });
  for (let k = 0; k < points.length; k++) {
    let count = 0;
    for (let j = 0; j < points.length; j++) if (xs[j] !== xs[k]) slopes[count++] = (ys[j] - ys[k]) / (xs[j] - xs[k]);
    medianSlopes[k] = medianInPlace(slopes, count);
  }
  const slope = medianInPlace(medianSlopes, points.length);
  return { slope, intercept: medianBy(points, ({ x, y }) => y - slope * x) };
}

/** Tukey's weights are 0 for a point that is over `limit` widths from the line. `points` has each x, y and width in turn. */
function reweighted(points: Float64Array, line: Line, limit: number, isFixed: boolean): FittedLine | undefined {
  // Sums of the residuals, about a central x, lose no digits.
  const origin = points[3 * ((points.length / 3) >> 1)];
  const { intercept, slope } = line;
  let total = 0;
  let sumX = 0;
  let sumY = 0;
  let sumXX = 0;
  let sumXY = 0;
  let sumYY = 0;
  let squaredWidths = 0;
  let freedom = -2;
  for (let at = 0; at < points.length; at += 3) {
    const x = points[at] - origin;
    const y = points[at + 1] - intercept - slope * points[at];
    const width = points[at + 2];
    const distance = y / (width * limit);
    const trust = 1 - distance * distance;
    if (!(trust > 0)) continue;
    const weight = (trust * trust) / (width * width);
    total += weight;
    sumX += weight * x;
    sumY += weight * y;
    sumXX += weight * x * x;
    sumXY += weight * x * y;
    sumYY += weight * y * y;
    squaredWidths += trust * trust;
    freedom++;
  }
  const spread = sumXX - (sumX * sumX) / total;
  if (!(total > 0) || (!isFixed && !(spread > 1e-12 * sumXX))) return undefined;
  const tilt = isFixed ? 0 : (sumXY - (sumX * sumY) / total) / spread;
  const squaredMisses = Math.max(sumYY - (sumY * sumY) / total - tilt * tilt * spread, 0);
  return {
    slope: line.slope + tilt,
    intercept: line.intercept + (sumY - tilt * sumX) / total - tilt * origin,
    slopeError: freedom > 0 ? Math.sqrt(squaredMisses / freedom / spread) : Infinity,
    slopeWidth: Math.sqrt(squaredWidths / spread),
  };
}

/** Weighted least squares from the median line, in which outliers have no weight. There must be a point. */
export function robustLine(points: readonly Point[], fixedSlope?: number): FittedLine {
  const { slope, intercept } =
    fixedSlope === undefined
      ? medianLine(points)
      : { slope: fixedSlope, intercept: medianBy(points, ({ x, y }) => y - fixedSlope * x) };
  const rounding = 1e-9 * medianBy(points, ({ x, width }) => x / width);
  const limit = CUTOFF * medianBy(points, ({ x, y, width }) => Math.abs(y - intercept - slope * x) / width) + rounding;
  let line: FittedLine = { slope, intercept, slopeError: Infinity, slopeWidth: Infinity };
  const flat = new Float64Array(3 * points.length);
  points.forEach(({ x, y, width }, k) => {
    flat[3 * k] = x;
    flat[3 * k + 1] = y;
    flat[3 * k + 2] = width;
  });
  for (let pass = 0; pass < REWEIGHTINGS; pass++)
    line = reweighted(flat, line, limit, fixedSlope !== undefined) ?? line;
  return line;
}
