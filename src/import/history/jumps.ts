// Finds the moves that are more likely faults than prices: a bad tick, which is undone at once, and a split, which is not.
// A move is suspect if it dwarfs those around it, so that a crash amid turmoil is not, and if it weighs in the variance.
// Crashes and earnings gaps may be suspect too. Only one that is undone whole, or has a split's ratio, counts as a fault.
import { median } from "../../core/collections";
import { briefly } from "../../core/wording";
import type { Work } from "../../core/work";
import { endsStep } from "../table/steps";

/** The move into the price at `first`. A bad tick lasts until `last`; a jump that stays has none. */
export interface Jump {
  readonly first: number;
  readonly last?: number;
  readonly isFault: boolean;
}

const NEIGHBOURS = 15;
/** Against the upper quartile of the neighbouring moves' sizes, which for normal ones is 1.15 standard deviations. */
const TIMES_USUAL = 7;
const TIMES_USUAL_IF_UNDONE = 5;
const LEAST_SHARE_OF_VARIANCE = 0.02;
const LONGEST_TICK = 5;

function usualSize(moves: readonly number[], at: number): number {
  const near = moves.slice(Math.max(at - NEIGHBOURS, 0), at + NEIGHBOURS + 1).map(Math.abs);
  const middle = median(near);
  // A price that seldom trades has mostly no move at all.
  return median(near.filter((size) => size > middle && size < Math.abs(moves[at]) / 2)) || middle;
}

/** 3 for 2, or a whole number, but for the day's own move. No market moves fivefold often enough to matter. */
function hasSplitRatio(size: number, usual: number): boolean {
  const ratio = Math.exp(size);
  const isNear = (split: number, most: number): boolean =>
    Math.abs(Math.log(ratio / split)) < Math.min(3 * usual, most);
  return ratio > 5 || isNear(1.5, 0.025) || isNear(Math.max(Math.round(ratio), 2), 0.06);
}

export function* findJumps(prices: readonly number[]): Work<Jump[]> {
  const moves = prices.slice(1).map((price, k) => Math.log(price / prices[k]));
  if (moves.length < NEIGHBOURS) return [];
  // Capped, so that one vast fault does not hide a lesser one.
  const cap = 10 * (median(moves.map(Math.abs).filter((size) => size > 0)) || 0);
  const variance = moves.reduce((sum, move) => sum + Math.min(Math.abs(move), cap) ** 2, 0);
  const jumps: Jump[] = [];
  for (let at = 0; at < moves.length; at++) {
    if (endsStep(at)) yield;
    const size = Math.abs(moves[at]);
    const isSplitSized = size > 0.35;
    if (!isSplitSized && size ** 2 <= LEAST_SHARE_OF_VARIANCE * variance) continue;
    const following = moves.slice(at + 1, at + 1 + LONGEST_TICK);
    const length = following.findIndex((move) => Math.abs(move + moves[at]) < size / 2);
    const usual = usualSize(moves, at);
    if (size <= cap / 2 || size <= (length === 0 ? TIMES_USUAL_IF_UNDONE : TIMES_USUAL) * usual) continue;
    // Over several days, a stock's ordinary gap is now and then undone by chance.
    const least = length === 0 ? TIMES_USUAL * usual : 0.25;
    const isUndone = length >= 0 && size > least && Math.abs(following[length] + moves[at]) < size / 4;
    const isFault = isUndone || hasSplitRatio(size, usual);
    jumps.push({ first: at + 1, last: length < 0 ? undefined : at + 1 + length, isFault });
    at += length + 1;
  }
  return jumps;
}

/** Without the place, which the caller knows. */
export function describeJump(prices: readonly number[], { first, last, isFault }: Jump): string {
  const [before, price] = [prices[first - 1], prices[first]].map((value) => briefly(value, 7));
  if (last !== undefined)
    return `${price} stands between ${before} and ${briefly(prices[last + 1], 7)}, as a bad tick would.`;
  const isAtEnd = first === 1 || first === prices.length - 1;
  const cause = isAtEnd ? "a bad tick" : isFault ? "an unadjusted split" : "news, a dividend or an unadjusted split";
  return `The price jumps from ${before} to ${price}, as at ${cause}.`;
}

/** A bad tick becomes null, and the prices before a lasting jump are scaled to meet those after it. */
export function withoutJumps(prices: readonly number[], jumps: readonly Jump[]): (number | null)[] {
  const mended: (number | null)[] = [...prices];
  const scales = new Map<number, number>();
  for (const { first, last } of jumps) {
    if (last === undefined) scales.set(first, prices[first] / prices[first - 1]);
    else mended.fill(null, first, last + 1);
  }
  for (let at = prices.length - 1, scale = 1; at >= 0; at--) {
    if (mended[at] !== null) mended[at] = prices[at] * scale;
    scale *= scales.get(at) ?? 1;
  }
  return mended;
}
