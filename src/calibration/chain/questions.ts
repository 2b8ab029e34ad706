// What preparing asks, because the quotes do not tell it and the answer would move a price by more than its spread.
import { InputError } from "../../core/errors";
import { intrinsicValue } from "../../core/option-type";
import { briefly } from "../../core/wording";
import { STALE_SPOT } from "./carry";
import type { Forwards } from "./forwards";
import { spreadOf, NOMINAL_SPREAD } from "./prices";
import { LOWEST_RATE } from "./rate-curve";

export const GIVE_RATE = { setting: "rate", value: "4.5%" };
export const GIVE_DIVIDENDS = { setting: "cash-dividends", value: "YYYY-MM-DD=AMOUNT" };
export const GIVE_EXERCISE = { setting: "exercise", choices: ["european", "american"] };

/** An unknown rate may well be this far from 0. */
const USUAL_RATE = 0.05;
/** Where there are only volatilities, a spread is taken as this share of the forward. */
const SPREAD_OF_VOLS = 0.001;
const MOST_STALE_CALLS = 3;

/** Options out of the money are fitted whatever the rate, so it shows in the price of those in the money. */
function rateMatters({ expiries, fit }: Forwards): boolean {
  return expiries.some(({ quotes, pairs, years }, k) => {
    const { forward, source } = fit.terms[k];
    const interest = USUAL_RATE * years;
    if (quotes.length === 0) return source === "carry" && interest > SPREAD_OF_VOLS;
    const paired = new Set(pairs.map(({ strike }) => strike));
    return quotes.some((quote) => {
      const { strike, type } = quote;
      const isInTheMoney = intrinsicValue(forward, strike, type) > 0;
      if (!isInTheMoney && paired.has(strike)) return false;
      const depth = Math.abs(forward - strike);
      const spread = spreadOf(quote) + (isInTheMoney ? 0 : NOMINAL_SPREAD * depth);
      return interest * (source === "carry" ? strike : depth) > spread;
    });
  });
}

/** A yield that is not given is 0, unless calls are offered under what they would then be worth for certain. */
function showsYield({ expiries, fit }: Forwards): boolean {
  const tooCheap = expiries.flatMap(({ quotes, given }, k) => {
    const { forward, discount, source } = fit.terms[k];
    if (source !== "carry" || fit.onFutures || typeof given.dividend === "number") return [];
    const floorAt = (strike: number): number => discount * (forward * (1 - STALE_SPOT) - strike);
    return quotes.filter(({ type, strike, ask }) => type === "call" && ask && ask < floorAt(strike));
  });
  return tooCheap.length > MOST_STALE_CALLS;
}

/** Throws the first question. `context` goes before it. */
export function askWhatMatters(forwards: Forwards, context = ""): void {
  const { fit, exerciseSource, isInDoubt } = forwards;
  const { values, error, source } = fit.rates;
  const rate = values[values.length - 1];
  const isTooLow = source === "quotes" && rate + 2 * error < LOWEST_RATE;
  if (exerciseSource === "assumed" && (isInDoubt || isTooLow)) {
    const text = "Are these options European or American? The quotes do not tell, and prices depend on it.";
    throw new InputError(context + text, GIVE_EXERCISE);
  }
  if (source === "none" && rateMatters(forwards)) {
    const text = "What is the interest rate? The quotes do not tell, and prices depend on it.";
    throw new InputError(context + text, GIVE_RATE);
  }
  if (isTooLow) {
    const text = `What is the interest rate? Put-call parity gives ${briefly(100 * rate, 2)}%, which no currency has had.`;
    throw new InputError(context + text, GIVE_RATE);
  }
  if (showsYield(forwards)) {
    const text = "What is the dividend yield? The calls are too cheap for one of 0, at this spot and rate.";
    throw new InputError(context + text, { setting: "dividend", value: "1.5%" });
  }
}
