import { median } from "../../core/collections";
import { outOfTheMoney } from "../../core/option-type";
import { blackPrice } from "../../engines/black";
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
/** A stale run starts at these multiples of the volatility and the price of the last sound quote. */
const [STALE_VOL, STALE_PRICE] = [1.6, 3];

/** The log volatility that the neighbours suggest, if this point is far from it. */
function suggestionFor(points: readonly LogPoint[], place: number): number | undefined {
  const point = points[place];
  // A wing that turns up leaves any straight line, but by small steps.
  const isStep =
    (place > 0 && Math.abs(points[place - 1].y - point.y) > GROSS_DISTANCE) ||
    (place + 1 < points.length && Math.abs(points[place + 1].y - point.y) > GROSS_DISTANCE);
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

/**
 * Quotes from before a split agree with their neighbours. Going out from the money, their run starts at one that is
 * dearer than an option nearer the money, at a far higher volatility, and lasts while the volatility stays up there.
 */
function findStaleRuns<Item extends SmilePoint>(
  smile: readonly Item[],
  forward: number,
  years: number,
): [Item, number][] {
  const priceOf = ({ strike, vol }: SmilePoint): number =>
    blackPrice(forward, strike, vol * vol * years, outOfTheMoney(forward, strike));
  const sides = [
    smile.filter(({ strike }) => strike >= forward),
    smile.filter(({ strike }) => strike < forward).reverse(),
  ];
  return sides.flatMap((side) => {
    const stale: [Item, number][] = [];
    let [sound, staleVol] = [side[0], Infinity];
    for (const item of side.slice(1)) {
      const starts = item.vol > STALE_VOL * sound.vol && priceOf(item) > STALE_PRICE * priceOf(sound);
      if (starts || item.vol ** 2 > sound.vol * staleVol) {
        stale.push([item, sound.vol]);
        staleVol = item.vol;
      } else [sound, staleVol] = [item, Infinity];
    }
    return stale;
  });
}

/** The outliers of a smile by rising strike, each with the volatility that its neighbours suggest. */
export function findOutliers<Item extends SmilePoint>(
  smile: readonly Item[],
  { forward, years }: { readonly forward: number; readonly years: number },
): [Item, number][] {
  const outliers = findStrays(smile);
  const strays = new Set(outliers.map(([item]) => item));
  return [
    ...outliers,
    ...findStaleRuns(
      smile.filter((item) => !strays.has(item)),
      forward,
      years,
    ),
  ];
}

function findStrays<Item extends SmilePoint>(smile: readonly Item[]): [Item, number][] {
  const outliers: [Item, number][] = [];
  let points = smile.map((item) => ({ item, x: Math.log(item.strike), y: Math.log(item.vol) }));
  for (let [pass, found] = [0, -1]; pass < PASSES && outliers.length > found; pass++) {
    found = outliers.length;
    points = points.filter(({ item }, place, all) => {
      const expected = suggestionFor(all, place);
      if (expected !== undefined) outliers.push([item, Math.exp(expected)]);
      return expected === undefined;
    });
  }
  return outliers;
}
