// The Black-Scholes volatility of a price with early exercise or cash dividends: the secant method from the European
// answer, kept inside a bracket.
import { answerOf, NoAnswerError } from "../core/errors";
import { intrinsicValue } from "../core/option-type";
import type { Work } from "../core/work";
import { blackVega } from "./black";
import { impliedDeviation } from "./black-inverse";
import { cashOf, dividendsPaid } from "./cash-dividends";
import type { Vanilla } from "./contract";
import { blackScholesDiffusion } from "./diffusion";
import { type CashMarket, discountOf, forwardOf } from "./market";
import { DEFAULT_TOLERANCE } from "./refinement";
import { VanillaEngine } from "./vanilla";

export interface VolSearch {
  /** Of each price, as a share of the larger of the spot and the strike. */
  readonly tolerance?: number;
  readonly guess?: number;
}

const [MIN_VOL, MAX_VOL] = [1e-4, 10];
const MAX_STEPS = 60;
/** Beyond this, a price may have all but stopped rising with the volatility. */
const HUGE_DEVIATION = 3;
/** A dividend of this share of the spot can make a put lose value as the volatility rises. */
const HUGE_DIVIDENDS = 0.2;

export function* searchImpliedVol(
  price: number,
  given: CashMarket,
  option: Vanilla,
  search: VolSearch = {},
): Work<number> {
  const { tolerance = DEFAULT_TOLERANCE } = search;
  const { spot, expiry, rate, dividend } = given;
  const { strike, type } = option;
  if (expiry === 0) throw new NoAnswerError("At an expiry of 0 the price does not depend on the volatility.");
  const market = { spot, expiry, rate, dividend, cashDividends: dividendsPaid(given) };
  const engineAt = (vol: number): VanillaEngine => new VanillaEngine(blackScholesDiffusion(vol), market, tolerance);
  const { least, forward } = withoutVolatility(market, option);
  const europeanVol = (value: number): number =>
    impliedDeviation(value / discountOf(market), forward, strike, type) / Math.sqrt(expiry);
  if (engineAt(1).isPlainEuropean(option)) return europeanVol(price);

  const scale = Math.max(spot, strike);
  if (!(price > least + Math.min(tolerance, DEFAULT_TOLERANCE) * scale)) {
    throw new NoAnswerError(
      `The price is ${price > least ? "too close to" : "not above"} ${Number(least.toPrecision(6))}, which the option is worth with no volatility, so it does not determine one.`,
    );
  }
  const cash = cashOf(market.cashDividends);
  if (type === "put" && cash > HUGE_DIVIDENDS * spot)
    yield* requireOneCrossing(price, (vol) => engineAt(vol).price(option));

  let vol = Math.min(search.guess ?? answerOf(() => europeanVol(price)) ?? 1, MAX_VOL);
  // The root of the time value is close to linear, also where the option is about to be exercised.
  const goal = Math.sqrt(price - least);
  let [low, high] = [0, Infinity];
  let [lastVol, lastMiss] = [NaN, NaN];
  for (let step = 0; step < MAX_STEPS; step++) {
    const value = yield* engineAt(vol).price(option);
    const root = Math.sqrt(Math.max(value - least, 0));
    const miss = root - goal;
    if (miss < 0) low = vol;
    else high = vol;
    const vega = discountOf(market) * blackVega(forward, strike, vol * vol * expiry) * Math.sqrt(expiry);
    const slope = step === 0 ? vega / (root + goal) : (miss - lastMiss) / (vol - lastVol);
    const next = vol - miss / slope;
    const isInside = next >= Math.max(low, vol / 3) && next <= Math.min(high, 3 * vol) && root > 0;
    // Prices step by a part of the tolerance where the grid changes, so the bracket may close on no root.
    const isClose = Math.abs(value - price) <= tolerance * scale * (step < 8 ? 0.05 : 1);
    if (isClose || high - low < 1e-7 * vol) {
      const mayBeFlat = vol * Math.sqrt(expiry) > HUGE_DEVIATION;
      if (mayBeFlat && value - (yield* engineAt(0.99 * vol).price(option)) < tolerance * scale) {
        throw new NoAnswerError("The price is too close to its upper bound to determine a volatility.");
      }
      return isInside ? next : vol;
    }
    if (low >= MAX_VOL || high <= MIN_VOL) {
      const range = low >= MAX_VOL ? "above what a volatility of 1000%" : "below what a volatility of 0.01%";
      throw new NoAnswerError(`The price is ${range} gives, so it has no implied volatility.`);
    }
    [lastVol, lastMiss] = [vol, miss];
    vol = Math.min(isInside ? next : high === Infinity ? 2 * vol : (low + high) / 2, MAX_VOL);
  }
  throw new NoAnswerError("The search for the implied volatility did not converge.");
}

/** The option's value and the forward when the price only drifts and drops. */
function withoutVolatility(market: CashMarket, option: Vanilla): { least: number; forward: number } {
  const { expiry, rate, dividend, cashDividends = [] } = market;
  const { strike, type, exercise } = option;
  const worth = (price: number, time: number): number => Math.exp(-rate * time) * intrinsicValue(price, strike, type);
  let [best, spot, start] = [0, market.spot, 0];
  for (const { years, amount } of [...cashDividends, { years: expiry, amount: 0 }]) {
    // The discounted payoff has at most one turn, where the dividends equal the interest.
    const turn = Math.log((rate * strike) / (dividend * spot)) / (rate - dividend);
    const priceAfter = (wait: number): number => forwardOf({ spot, expiry: wait, rate, dividend });
    for (const wait of [0, turn, years - start]) {
      if (wait >= 0 && wait <= years - start) best = Math.max(best, worth(priceAfter(wait), start + wait));
    }
    [spot, start] = [Math.max(priceAfter(years - start) - amount, 0), years];
  }
  return { least: exercise === "american" ? best : worth(spot, expiry), forward: spot };
}

function* requireOneCrossing(price: number, priceAt: (vol: number) => Work<number>): Work<void> {
  let hasRisen = false;
  for (let vol = 0.02; vol < 4; vol *= 1.4) {
    const isAbove = (yield* priceAt(vol)) > price;
    if (hasRisen && !isAbove)
      throw new NoAnswerError("With dividends this large, more than one volatility gives that price.");
    hasRisen ||= isAbove;
  }
}
