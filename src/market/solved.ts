// What took an American option a solve of its own is kept by its inputs. So editing one position reprices only that
// position, and a book's Greeks, totals and ladders share their work. Prices without cash dividends need no such solve.
import { RecentCache } from "../core/recent-cache";
import {
  americanPrice,
  americanPrices,
  americanRhoOnFuture,
  americanSlopes,
  blackScholesGreeks,
  blackScholesPrice,
} from "../engines/black-scholes";
import type { Vanilla } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import type { CashMarket } from "../engines/market";
import { equivalentVol } from "./early-exercise";

/** With cash dividends a ladder takes the grid, which at this tolerance is 2.5 times faster than at a price's. */
const LADDER_TOLERANCE = 1e-5;
/** Enough for the most positions that a book may have, and at most some 50 MB in all. */
const [GREEKS_KEPT, NUMBERS_KEPT, LADDERS_KEPT, LONGEST_LADDER_KEPT] = [20_000, 40_000, 20_000, 101];

const greeks = new RecentCache<string, Greeks>(GREEKS_KEPT);
const numbers = new RecentCache<string, number>(NUMBERS_KEPT);
const ladders = new RecentCache<string, { readonly spots: Float64Array; readonly prices: Float64Array }>(LADDERS_KEPT);

function keyOf(
  { spot, expiry, rate, dividend, cashDividends = [] }: CashMarket,
  vol: number,
  strike: number,
  kind: string,
): string {
  const cash = cashDividends.map(({ years, amount }) => `${years}=${amount}`);
  return `${kind} ${strike} ${vol} ${expiry} ${spot} ${rate} ${dividend} ${cash.join()}`;
}

export function solvedGreeks(market: CashMarket, vol: number, option: Vanilla): Greeks {
  // The grid gives a price with its Greeks.
  const solve = (): Greeks =>
    market.cashDividends?.length
      ? blackScholesGreeks(market, vol, option)
      : { ...americanSlopes(market, vol, option), price: solvedPrice(market, vol, option) };
  return greeks.get(keyOf(market, vol, option.strike, option.type), solve);
}

export function solvedPrice(market: CashMarket, vol: number, option: Vanilla): number {
  if (!market.cashDividends?.length) return americanPrice(market, vol, option);
  return numbers.get(keyOf(market, vol, option.strike, option.type), () => blackScholesPrice(market, vol, option));
}

export function solvedRhoOnFuture(market: CashMarket, vol: number, option: Vanilla): number {
  const key = keyOf(market, vol, option.strike, `rho ${option.type}`);
  return numbers.get(key, () => americanRhoOnFuture(market, vol, option));
}

export function solvedEquivalentVol(market: CashMarket, strike: number, vol: number): number {
  if (!market.cashDividends?.length) return vol;
  return numbers.get(keyOf(market, vol, strike, "vol"), () => equivalentVol(market, strike, vol));
}

/** Without cash dividends it is quicker to price again than to look up. */
export function solvedPrices(
  market: CashMarket,
  vols: number | Float64Array,
  option: Vanilla,
  spots: Float64Array,
): Float64Array {
  const solve = (): Float64Array => americanPrices(market, vols, option, spots, LADDER_TOLERANCE);
  if (!market.cashDividends?.length || typeof vols !== "number" || spots.length > LONGEST_LADDER_KEPT) return solve();
  const key = keyOf(market, vols, option.strike, `${option.type} ${spots.length} ${spots[0]} ${spots.at(-1)}`);
  const kept = ladders.get(key, () => ({ spots, prices: solve() }));
  return kept.spots.every((spot, i) => spot === spots[i]) ? kept.prices.slice() : solve();
}
