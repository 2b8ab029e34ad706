// What preparing asks, because the quotes do not tell it and the answer would move a price by more than its spread.
import { InputError } from "../../core/errors";
import { intrinsicValue } from "../../core/option-type";
import { briefly } from "../../core/wording";
import type { Forwards } from "./forwards";
import { spreadOf, NOMINAL_SPREAD } from "./prices";
import { LOWEST_RATE } from "./rate-curve";

export const GIVE_RATE = { setting: "rate", value: "4.5%" };
export const GIVE_EXERCISE = { setting: "exercise", choices: ["european", "american"] };

/** An unknown rate may well be this far from 0. */
const USUAL_RATE = 0.05;
/** Where there are only volatilities, a spread is taken as this share of the forward. */
const SPREAD_OF_VOLS = 0.001;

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
}
