// Synthetic American quotes from Cox, Ross and Rubinstein's tree, which shares no code with the product.
import fc from "fast-check";
import { type Remark, worded } from "../../src/core/remark";
import type { Carry, Quote, QuoteSet } from "../../src/calibration/quotes";

export interface AmericanMarket {
  readonly spot?: number;
  readonly rate?: number;
  readonly dividend?: number;
  /** The volatility is that of the spot less these. */
  readonly cashDividends?: readonly { years: number; amount: number }[];
  readonly days?: readonly number[];
  /** For each expiry, from 2.5 deviations under the spot to 2 over it. */
  readonly strikes?: number;
  readonly vol?: (strike: number, years: number) => number;
  readonly halfSpread?: (price: number) => number;
  readonly exercise?: "american" | "european";
  readonly steps?: number;
}

const DEFAULTS = {
  spot: 100,
  rate: 0.05,
  dividend: 0,
  cashDividends: [],
  days: [20, 65, 160, 365],
  strikes: 15,
  vol: (strike, years) => 0.28 - 0.06 * Math.tanh(Math.log(strike / 100) / 0.3 / Math.sqrt(years)),
  halfSpread: (price) => 0.01 + 0.002 * price,
  exercise: "american",
  steps: 200,
} satisfies Required<AmericanMarket>;

export function trueForward(market: AmericanMarket, years: number): number {
  const { spot, rate, dividend, cashDividends } = { ...DEFAULTS, ...market };
  const paid = cashDividends.filter((one) => one.years <= years);
  const rest = paid.reduce((left, one) => left - one.amount * Math.exp((dividend - rate) * one.years), spot);
  return rest * Math.exp((rate - dividend) * years);
}

function onTree(market: Required<AmericanMarket>, strike: number, years: number, sign: number, steps: number): number {
  const { rate, dividend, cashDividends, vol, exercise } = market;
  const [step, drift] = [years / steps, rate - dividend];
  const move = vol(strike, years) * Math.sqrt(step);
  // The nodes at expiry straddle the strike, so that the price does not wobble with it.
  const forward = trueForward(market, years);
  const offset = Math.log(strike / forward) / move + steps + 1;
  const tilt = ((offset - 2 * Math.round(offset / 2)) * move) / steps;
  const [up, down] = [Math.exp(tilt + move), Math.exp(tilt - move)];
  const [chance, discount] = [(1 - down) / (up - down), Math.exp(-rate * step)];
  const values = new Float64Array(steps + 2);
  for (let n = steps; n >= 0; n--) {
    const toCome = cashDividends.filter((one) => one.years > n * step && one.years <= years);
    const cash = toCome.reduce((sum, one) => sum + one.amount * Math.exp(drift * (n * step - one.years)), 0);
    const mayExercise = n === steps || exercise === "american";
    let share = forward * Math.exp(-drift * (years - n * step)) * down ** n;
    for (let i = 0; i <= n; i++, share *= up / down) {
      const held = discount * (chance * values[i + 1] + (1 - chance) * values[i]);
      const exercised = sign * (share + cash - strike);
      values[i] = mayExercise && exercised > held ? exercised : held;
    }
  }
  return values[0];
}

/** Calls and puts at every strike, with no style marked. Each mid is the tree's price. */
export function americanQuotes(given: AmericanMarket = {}): QuoteSet {
  const market = { ...DEFAULTS, ...given };
  const { spot, days, strikes, vol, halfSpread, steps } = market;
  const quotes: Quote[] = [];
  for (const years of days.map((term) => term / 365)) {
    for (let k = 0; k < strikes; k++) {
      const distance = (-2.5 + (4.5 * k) / (strikes - 1)) * vol(spot, years) * Math.sqrt(years);
      const strike = Number((spot * Math.exp(distance)).toPrecision(5));
      for (const type of ["call", "put"] as const) {
        const price = onTree(market, strike, years, type === "call" ? 1 : -1, steps);
        const [bid, ask] = [Math.max(price - halfSpread(price), 0), price + halfSpread(price)];
        quotes.push({
          row: quotes.length + 2,
          symbol: null,
          expiry: null,
          years,
          strike,
          type,
          bid,
          ask,
          price: null,
          vol: null,
        });
      }
    }
  }
  return { date: "2030-01-02", underlying: null, spot, exercise: null, carry: [], quotes };
}

/** 8,000 quotes by default, out to two years, on a share that pays quarterly. */
export function largeAmericanChain(expiries = 40, strikes = 100) {
  const cashDividends = Array.from({ length: 8 }, (_, k) => ({ years: (40.5 + 91 * k) / 365, amount: 0.6 }));
  const days = Array.from({ length: expiries }, (_, k) => 7 + 3 * k + Math.round(600 * (k / (expiries - 1)) ** 3));
  return { set: americanQuotes({ cashDividends, days, strikes }), cashDividends };
}

/** Moves each market by up to a quarter of its spread. */
export function withNoise(set: QuoteSet, seed: number): QuoteSet {
  const draws = fc.sample(fc.noBias(fc.integer({ min: -250, max: 250 })), { seed, numRuns: set.quotes.length });
  const quotes = set.quotes.map((quote, k) => {
    const move = (draws[k] / 1000) * (quote.ask! - quote.bid!);
    return quote.bid! > 0 ? { ...quote, bid: Math.max(quote.bid! + move, 0), ask: quote.ask! + move } : quote;
  });
  return { ...set, quotes };
}

/** Matches a warning or a note by its words, with its remedy as a setting. */
export function remark(pattern: RegExp) {
  return { asymmetricMatch: (said: Remark) => pattern.test(worded(said)), toString: () => String(pattern) };
}

/** States the same of every expiry. */
export function withCarry(set: QuoteSet, given: Partial<Carry>): QuoteSet {
  const terms = [...new Set(set.quotes.map(({ years }) => years))];
  return {
    ...set,
    carry: terms.map((years) => ({ years, forward: null, discount: null, rate: null, dividend: null, ...given })),
  };
}
