import { median } from "../collections";
import { medianLine } from "./robust-line";

export interface SmilePoint {
  readonly strike: number;
  readonly vol: number;
}

const NEIGHBOURS = 8;
const FEWEST_NEIGHBOURS = 4;
/** A volatility is gross when it is this far from its neighbours' line, in logs, and this many times their scatter. */
const [GROSS_DISTANCE, GROSS_MULTIPLE] = [0.25, 5];

/** For each point of a smile by rising strike: the volatility that its neighbours suggest, if it is far from that. */
export function findOutliers(smile: readonly SmilePoint[]): (number | undefined)[] {
  const points = smile.map(({ strike, vol }) => ({ x: Math.log(strike), y: Math.log(vol) }));
  return points.map((point, place) => {
    const start = Math.max(0, Math.min(place - NEIGHBOURS / 2, points.length - NEIGHBOURS - 1));
    const others = points.slice(start, start + NEIGHBOURS + 1).filter((other) => other !== point);
    if (others.length < FEWEST_NEIGHBOURS) return undefined;
    const level = median(others.map(({ y }) => y));
    // A point must stand out from the level too, or the bottom of a sharp smile would count as an outlier.
    if (Math.abs(point.y - level) < GROSS_DISTANCE / 2) return undefined;
    const { slope, intercept } = medianLine(others);
    const expected = intercept + slope * point.x;
    const scatter = median(others.map(({ x, y }) => Math.abs(y - intercept - slope * x)));
    // Beyond its neighbours the line is a guess, the wilder the farther it reaches.
    const [first, last] = [others[0].x, others[others.length - 1].x];
    const reach = 1 + Math.max(0, first - point.x, point.x - last) / (last - first);
    if (!(Math.abs(point.y - expected) > reach * (GROSS_DISTANCE + GROSS_MULTIPLE * scatter))) return undefined;
    const adjacent = [points[place - 1] ?? points[place + 1], points[place + 1] ?? points[place - 1]];
    const continuesTrend = (point.y - adjacent[0].y) * (adjacent[1].y - point.y) > 0;
    const isStep = adjacent.some(({ y }) => Math.abs(y - point.y) > GROSS_DISTANCE / 2);
    return isStep || !continuesTrend ? Math.exp(expected) : undefined;
  });
}
