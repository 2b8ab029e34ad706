import { answerOf } from "../core/errors";
import type { OptionType } from "../core/option-type";

const WING_BISECTIONS = 12;

/** What a fit says of the price at one time. */
export interface Distribution {
  readonly forward: number;
  readonly discount: number;
  /** European and discounted. */
  price(strike: number, type: OptionType): number;
  /** Black's volatility on the forward. */
  vol(strike: number): number;
  pdf(price: number): number;
  cdf(price: number): number;
}

/** Far out, a model's price can be too small to give a volatility. It is then that of the furthest strike with one. */
export function volToHold(distribution: Distribution, strike: number): number {
  const own = answerOf(() => distribution.vol(strike));
  if (own !== undefined) return own;
  let [inner, outer, vol] = [distribution.forward, strike, distribution.vol(distribution.forward)];
  for (let step = 0; step < WING_BISECTIONS; step++) {
    const middle = Math.sqrt(inner * outer);
    const found = answerOf(() => distribution.vol(middle));
    if (found === undefined) outer = middle;
    else [inner, vol] = [middle, found];
  }
  return vol;
}
