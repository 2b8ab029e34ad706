// The few strikes of an expiry at which the early-exercise premium is solved.
import { extent, groupBy, leastBy, presentOf } from "../../core/collections";
import { intrinsicValue, outOfTheMoney } from "../../core/option-type";
import type { ForwardPoint } from "../../market/curves";
import { blackVol } from "../../market/early-exercise";
import type { Quote } from "../quotes";
import { findOutliers } from "./outliers";
import { midOf } from "./prices";
import type { Premiums } from "./rough-premium";

/** A strike at which the premium is solved. Without a quote it borrows the nearest one's volatility. */
export interface Anchor {
  readonly strike: number;
  readonly quote?: Quote;
  /** The exact premiums less the rough ones, which changes little with the curves. */
  readonly correction?: Premiums;
  /** The quote's premium when last solved, to start from. */
  readonly guess?: number;
}

/** The anchors are this far apart in asinh(ln(strike / forward) / deviation). */
const SPACING = 0.3;
const MOST_ANCHORS = 24;
/** In logs, how far from its neighbours a volatility is too wrong to solve at. */
const WILD = 0.6;

/** A quote that is bid no higher than its exercise value fits any low volatility. */
export function isAtExerciseValue(quote: Quote, spot: number): boolean {
  const value = intrinsicValue(spot, quote.strike, quote.type);
  return value > 0 && (quote.bid ?? midOf(quote) ?? 0) <= value * (1 + 1e-12);
}

/** By rising strike, and spanning all the quotes. Empty where no quote has a volatility. */
export function chooseAnchors(quotes: readonly Quote[], term: ForwardPoint, spot: number): Anchor[] {
  const { forward, years } = term;
  const all = presentOf([...groupBy(quotes, ({ strike }) => strike).values()], (alike) => {
    const { strike } = alike[0];
    // Over the forward but under the spot, a call is mostly premium for the dividend, and says little of volatility.
    const side = outOfTheMoney(Math.max(forward, spot), strike);
    const quote = alike.find(({ type }) => type === side) ?? alike[0];
    const vol = isAtExerciseValue(quote, spot) ? null : blackVol(midOf(quote) ?? 0, strike, quote.type, term);
    return vol === null ? null : { strike, quote, vol, isOut: quote.type === side };
  });
  all.sort((a, b) => a.strike - b.strike);
  // These volatilities still hold the premium, which before a dividend makes steps in a sound smile.
  const wildAmong = (points: typeof all): typeof all =>
    findOutliers(points, term).flatMap(([point, vol]) => (Math.abs(Math.log(point.vol / vol)) > WILD ? [point] : []));
  // One in the money is too rough a guide to condemn one out of it.
  const outs = all.filter(({ isOut }) => isOut);
  const wild = new Set([
    ...wildAmong(outs),
    ...(outs.length < all.length ? wildAmong(all) : []).filter(({ isOut }) => !isOut),
  ]);
  const smile = all.filter((point) => !wild.has(point));
  if (smile.length === 0) return [];

  const central = leastBy(smile, ({ strike }) => Math.abs(strike - forward)) ?? smile[0];
  const deviation = central.vol * Math.sqrt(years);
  const placeOf = (strike: number): number => Math.asinh(Math.log(strike / forward) / deviation);
  const places = smile.map((point) => ({ point, place: placeOf(point.strike) }));
  const [low, high] = extent(quotes.map(({ strike }) => strike)).map(placeOf);
  const gaps = Math.min(Math.ceil((high - low) / SPACING), MOST_ANCHORS - 1);
  const gap = (high - low) / Math.max(gaps, 1);
  const anchors: Anchor[] = [];
  for (let k = 0; k <= gaps; k++) {
    const target = low + k * gap;
    const { point, place } = leastBy(places, (one) => Math.abs(one.place - target)) ?? places[0];
    const isBeyond = target < places[0].place - gap / 2 || target > places[places.length - 1].place + gap / 2;
    const anchor = isBeyond
      ? { strike: forward * Math.exp(deviation * Math.sinh(target)) }
      : { strike: point.strike, quote: point.quote };
    if (anchor.strike !== anchors.at(-1)?.strike && Number.isFinite(place)) anchors.push(anchor);
  }
  return anchors;
}
