// Put-call parity: a call less a put is discount × (forward − strike), a straight line in the strike.
import { groupBy, presentOf } from "../../core/collections";
import type { Carry, Quote, QuoteSet } from "../quotes";
import { goesByMarkets, isTwoSided, midOf } from "./prices";
import type { Estimate } from "./rate-curve";
import { medianBy, medianLine, type Point, robustLine } from "./robust-line";

/** A call and a put of one strike. `y` is the call less the put, and for European quotes `x` is the strike. */
export interface Pair extends Point {
  readonly strike: number;
}

/** An expiry that is still to come. */
export interface QuotedExpiry {
  readonly years: number;
  readonly given: Partial<Carry>;
  /** Those that have a live price. */
  readonly quotes: readonly Quote[];
  /** By rising strike. */
  readonly pairs: readonly Pair[];
  /** The forward, roughly. */
  readonly centre: number;
  readonly hasSpreads: boolean;
  /** An error in its rate that the scatter of its pairs does not show. */
  readonly rateDoubt?: number;
}

export interface ParityForward extends Estimate {
  /** The typical distance of a pair from the line, over the forward. */
  readonly scatter: number;
}

const FEWEST_IN_WINDOW = 10;
const TIGHTEST = 4;
/** A pair is wide at this many times the tight ones' width. */
const WIDE = 2.5;
/** How far, in logs, a spot may be stale, and how far a year's carry may move it. */
const [SPOT_SLACK, CARRY_SLACK] = [0.2, 0.15];
/** The width of a pair that has no spread, as a share of the strike. */
const NOMINAL_WIDTH = 5e-4;
/** Mids lean to one side of their spreads by about this share, and no number of strikes averages that away. */
const LEAN = 0.15;
/** Strikes that are close together lean alike, so a lean adds no more than this to the error of their rate. */
const MOST_LEAN = 0.04;
/** A sound pair is about this share of its width from the line. */
const USUAL_MISS = 0.3;
/** On one expiry of a real chain, a false style or dividend can remove half of the misfit, but rarely more. */
const DECISIVE = 0.45;

function pairOf(call: Quote, put: Quote): Pair {
  const widthOf = (quote: Quote): number => (isTwoSided(quote) ? (quote.ask ?? 0) - (quote.bid ?? 0) : 0);
  const { strike } = call;
  return { strike, x: strike, y: (midOf(call) ?? 0) - (midOf(put) ?? 0), width: (widthOf(call) + widthOf(put)) / 2 };
}

function pairsOf(quotes: readonly Quote[]): Pair[] {
  const sorted = quotes.toSorted((a, b) => a.strike - b.strike);
  const pairs: Pair[] = [];
  const addPair = (series: readonly Quote[]): void => {
    const call = series.find(({ type }) => type === "call");
    const put = series.find(({ type }) => type === "put");
    if (call && put) pairs.push(pairOf(call, put));
  };
  for (let start = 0, end = 0; start < sorted.length; start = end) {
    for (end++; end < sorted.length && sorted[end].strike === sorted[start].strike;) end++;
    const alike = sorted.slice(start, end);
    // Series that share a strike and an expiry are paired within themselves.
    if (alike.length > 2) groupBy(alike, ({ symbol }) => /[a-z]+/i.exec(symbol ?? "")?.[0]).forEach(addPair);
    else addPair(alike);
  }
  return pairs;
}

/** Where the line crosses 0. */
function roughForward(pairs: readonly Pair[]): number {
  const { slope, intercept } = medianLine(pairs);
  return slope < 0 ? -intercept / slope : medianBy(pairs, ({ x, y }) => x + y);
}

/** The width of the tight markets: the fifth least, so that a few locked ones do not set it. */
function tightWidth(pairs: readonly Pair[]): number {
  const widths = new Float64Array(presentOf(pairs, ({ width }) => (width > 0 ? width : null))).sort();
  return widths[Math.min(TIGHTEST, widths.length >> 1)] ?? 0;
}

/**
 * A split leaves quotes on the old scale, which agree with each other. They are those under their exercise value at any
 * spot near this one, with their twins. Where no pair would be left, it is the spot that is wrong.
 */
function withoutOldScale(quotes: readonly Quote[], spot: number): readonly Quote[] {
  const slack = Math.exp(SPOT_SLACK + CARRY_SLACK * (quotes[0]?.years ?? 0));
  const stale = new Set<number>();
  for (const quote of quotes) {
    const { strike, type } = quote;
    if ((midOf(quote) ?? 0) < (type === "call" ? spot / slack - strike : strike / slack - spot)) stale.add(strike);
  }
  if (stale.size === 0) return quotes;
  const sound = quotes.filter(({ strike }) => !stale.has(strike));
  const isSpotRight = Math.abs(Math.log(roughForward(pairsOf(sound)) / spot)) < Math.log(slack) / 2;
  return isSpotRight ? sound : quotes;
}

/** Nearest first. */
export function* quotedExpiries({ quotes, carry, spot }: QuoteSet, usesParity: boolean): Generator<QuotedExpiry> {
  const byMarkets = goesByMarkets(quotes);
  const given = new Map(carry.map((entry) => [entry.years, entry]));
  for (const [years, alike] of [...groupBy(quotes, ({ years }) => years)].sort(([a], [b]) => a - b)) {
    if (!(years > 0)) continue;
    const priced = alike.filter((quote) => isTwoSided(quote) || (!byMarkets && !quote.ask && midOf(quote) !== null));
    const live = spot === null ? priced : withoutOldScale(priced, spot);
    const found = usesParity ? pairsOf(live) : [];
    const hasSpreads = medianBy(found, ({ width }) => width) > 0;
    // A locked market must not take all the weight.
    const least = hasSpreads ? tightWidth(found) : NOMINAL_WIDTH * medianBy(found, ({ strike }) => strike);
    const pairs = found.map(({ strike, x, y, width }) => ({ strike, x, y, width: width < least ? least : width }));
    yield { years, given: given.get(years) ?? {}, quotes: live, pairs, centre: roughForward(pairs), hasSpreads };
  }
}

/** The tight ones of the half of the pairs nearest the money. Wide markets lean together, so their number is no help. */
function nearTheMoney(pairs: readonly Pair[], centre: number): Pair[] {
  let [low, high] = [0, pairs.length];
  const count = Math.max(FEWEST_IN_WINDOW, Math.ceil(pairs.length / 2));
  while (high - low > count) {
    if (centre - pairs[low].strike > pairs[high - 1].strike - centre) low++;
    else high--;
  }
  const nearest = pairs.slice(low, high);
  const widest = WIDE * tightWidth(nearest);
  return nearest.filter(({ width }) => width <= widest);
}

/** The zero rate that the line's slope gives, if any. */
export function parityRate(
  { years, hasSpreads, rateDoubt = 0 }: QuotedExpiry,
  pairs: readonly Pair[],
): Estimate | undefined {
  if (pairs.length < 3) return undefined;
  const { slope, slopeError, slopeWidth } = robustLine(pairs);
  const lean = hasSpreads ? Math.min((LEAN * slopeWidth) / (-slope * years), MOST_LEAN) : 0;
  const error = Math.hypot(slopeError / (-slope * years), lean, rateDoubt);
  return slope < 0 && error < Infinity ? { value: -Math.log(-slope) / years, error } : undefined;
}

export function parityForward({ centre }: QuotedExpiry, pairs: readonly Pair[], discount: number): ParityForward {
  const nearest = nearTheMoney(pairs, centre);
  const value = robustLine(nearest, -discount).intercept / discount;
  const miss = medianBy(nearest, ({ x, y }) => Math.abs(y - discount * (value - x)));
  const error = Math.hypot((2 * miss) / Math.sqrt(nearest.length), LEAN * medianBy(nearest, ({ width }) => width));
  return { value, error, scatter: miss / value };
}

/** How badly a pair misses what a theory expects of it: Cauchy's loss, so that no stale quote decides. */
export function missOf({ y, width }: Pair, expected: number): number {
  return Math.log1p(((y - expected) / (USUAL_MISS * width)) ** 2);
}

export function misfitOf(pairs: readonly Pair[], expected: (strike: number) => number): number {
  return pairs.reduce((sum, pair) => sum + missOf(pair, expected(pair.strike)), 0);
}

/** Whether one misfit is below another by more than noise or a small flaw in both theories explains. */
export function isClearlyLess(misfit: number, other: number): boolean {
  return other - misfit > 3 + 0.1 * misfit;
}

/** Whether one misfit is below another by more than real markets' stale and leaning mids explain. */
export function isFarLess(misfit: number, other: number): boolean {
  return misfit < DECISIVE * other && isClearlyLess(misfit, other);
}
