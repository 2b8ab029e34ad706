import { median } from "../../core/collections";
import { medianLine } from "./robust-line";

interface SmilePoint {
  readonly strike: number;
  readonly vol: number;
}

interface LogPoint {
  readonly x: number;
  readonly y: number;
}

const NEIGHBOURS = 8;
const FEWEST_NEIGHBOURS = 4;
/** A volatility is gross when it is this far from its neighbours' line, in logs, plus this many times their scatter. */
const [GROSS_DISTANCE, GROSS_MULTIPLE] = [0.25, 5];
/** Each pass peels the ends off a run of outliers. */
const PASSES = 3;

/** The log volatility that the neighbours suggest, if this point is far from it. */
function suggestionFor(points: readonly LogPoint[], place: number): number | undefined {
  const point = points[place];
  // A wing that turns up leaves any straight line, but by small steps.
  const isStep = [place - 1, place + 1].some((next) => Math.abs(points[next]?.y - point.y) > GROSS_DISTANCE);
  if (!isStep || points.length <= FEWEST_NEIGHBOURS) return undefined;
  const start = Math.max(0, Math.min(place - NEIGHBOURS / 2, points.length - NEIGHBOURS - 1));
  const others = points.slice(start, start + NEIGHBOURS + 1).filter((other) => other !== point);
  const { slope, intercept } = medianLine(others);
  const expected = intercept + slope * point.x;
  const scatter = median(others.map(({ x, y }) => Math.abs(y - intercept - slope * x)));
  // Beyond its neighbours the line is a guess, the wilder the farther it reaches.
  const [first, last] = [others[0].x, others[others.length - 1].x];
  const reach = 1 + Math.max(0, first - point.x, point.x - last) / (last - first);
  return Math.abs(point.y - expected) > reach * (GROSS_DISTANCE + GROSS_MULTIPLE * scatter) ? expected : undefined;
}

/** The outliers of a smile by rising strike, each with the volatility that its neighbours suggest. */
export function findOutliers<Item extends SmilePoint>(smile: readonly Item[]): [Item, number][] {
  const outliers: [Item, number][] = [];
  let points = smile.map((item) => ({ item, x: Math.log(item.strike), y: Math.log(item.vol) }));
  for (let pass = 0; pass < PASSES; pass++) {
    points = points.filter(({ item }, place, all) => {
      const expected = suggestionFor(all, place);
      if (expected !== undefined) outliers.push([item, Math.exp(expected)]);
      return expected === undefined;
    });
  }
  return outliers;
}
