// Between a European price on the curves and the American price. The two share one Black-Scholes volatility, under
// which the price drops by each cash dividend. Preparing a chain goes one way and pricing from a fit goes the other,
// so that quotes reprice. Prices are discounted, and a tolerance is a share of the larger of the spot and the strike.
import { type OptionType, outOfTheMoney } from "../core/option-type";
import { blackPrice } from "../engines/black";
import { deviationOrNaN } from "../engines/black-inverse";
import { blackScholesPrice } from "../engines/black-scholes";
import { dividendsPaid } from "../engines/cash-dividends";
import { type CashMarket, discountOf } from "../engines/market";
import { DEFAULT_TOLERANCE } from "../engines/refinement";
import type { Vanilla } from "../engines/contract";
import { findRoot } from "../math/roots";
import { MINUTES_PER_YEAR } from "../time/clock";
import type { Years } from "../time/days";
import { type Curves, forwardIn, type ForwardPoint, marketAt } from "./curves";

const MOST_CORRECTIONS = 6;
const MOMENT: Years = 0.5 / MINUTES_PER_YEAR;
/** Putting a call in order multiplies or divides its volatility by at most this. */
const WIDEST_CHANGE = 1.5;
/** A time value under this many tolerances is too small for a solved price to correct its volatility. */
const LEAST_TIME_VALUE = 10;

/** Black's volatility of a discounted price. */
export function blackVol(price: number, strike: number, type: OptionType, term: ForwardPoint): number | null {
  const { years, forward, discount } = term;
  return deviationOrNaN(price / discount, forward, strike, type) / Math.sqrt(years) || null;
}

/**
 * Black's volatility over the share's. The forward moves by all of the share's move but lacks the dividends to come,
 * so it is the more volatile. That is averaged along the straightest path from the forward to the strike.
 */
function gearing(market: CashMarket, strike: number, forward: number): number {
  const { expiry, rate, dividend } = market;
  let [variance, toCome, end] = [0, 0, expiry];
  for (const { years, amount } of [{ years: 0, amount: 0 }, ...dividendsPaid(market)].reverse()) {
    const level = forward * (strike / forward) ** ((years + end) / (2 * expiry));
    variance += (end - years) * (1 + toCome / level) ** 2;
    [toCome, end] = [toCome + amount * Math.exp((rate - dividend) * (expiry - years)), years];
  }
  return Math.sqrt(variance / expiry);
}

/** Black's total variance at the money over the share's. It jumps on each ex-date, while the share's does not. */
export function varianceGearing(curves: Curves, years: Years): number {
  if (curves.cashDividends.length === 0 || !(years > 0)) return 1;
  const market = marketAt(curves, years);
  const forward = forwardIn(market);
  return forward > 0 ? gearing(market, forward, forward) ** 2 : 1;
}

/** The Black-Scholes volatility, with the market's cash dividends, that gives Black's price at `vol`. */
export function equivalentVol(market: CashMarket, strike: number, vol: number, tolerance = DEFAULT_TOLERANCE): number {
  if (dividendsPaid(market).length === 0) return vol;
  const term = { years: market.expiry, forward: forwardIn(market), discount: discountOf(market) };
  const type = outOfTheMoney(term.forward, strike);
  const goal = term.discount * blackPrice(term.forward, strike, vol * vol * term.years, type);
  const allowed = tolerance * Math.max(market.spot, strike);
  let found = vol / gearing(market, strike, term.forward);
  for (let step = 0; step < MOST_CORRECTIONS && goal > LEAST_TIME_VALUE * allowed; step++) {
    const price = blackScholesPrice(market, found, { strike, type, exercise: "european" }, tolerance);
    found *= vol / (blackVol(price, strike, type, term) ?? vol);
    // A correction leaves less than a twentieth of its miss.
    if (Math.abs(price - goal) < 5 * allowed) break;
  }
  return found;
}

/** A call's price at another expiry. */
type PriceAt = (years: Years) => number;

/**
 * The share's volatility for an American call that expires between `quoted` expiries. A smile is read by the forward,
 * which drops on an ex-date, so `vol` itself may make the call cheaper than one that expires on the eve, or dearer than
 * the next quoted one.
 */
export function volInOrder(
  { cashDividends }: Curves,
  quoted: readonly Years[],
  { market, option, vol }: { readonly market: CashMarket; readonly option: Vanilla; readonly vol: number },
  priceAt: PriceAt,
): number {
  const { expiry } = market;
  if (option.type !== "call" || option.exercise !== "american" || cashDividends.length === 0) return vol;
  const later = quoted.find((years) => years > expiry - MOMENT);
  if (cashDividends[0].years > (later ?? expiry) + MOMENT || (later ?? Infinity) < expiry + MOMENT) return vol;
  const eve = (dividendsPaid(market).at(-1)?.years ?? 0) - 2 * MOMENT;
  const earlier = Math.max(eve, quoted.findLast((years) => years < expiry) ?? 0);
  const priceOf = (at: number): number => blackScholesPrice(market, at, option);
  const price = priceOf(vol);
  const goal = Math.min(Math.max(price, earlier > 0 ? priceAt(earlier) : 0), later ? priceAt(later) : Infinity);
  const allowed = DEFAULT_TOLERANCE * Math.max(market.spot, option.strike);
  if (Math.abs(goal - price) <= allowed) return vol;
  const bound = goal > price ? vol * WIDEST_CHANGE : vol / WIDEST_CHANGE;
  if ((priceOf(bound) - goal) * (price - goal) > 0) return vol;
  return findRoot((at) => priceOf(at) - goal, Math.min(vol, bound), Math.max(vol, bound), 1e-6 * vol);
}
