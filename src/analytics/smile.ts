// A model's implied volatilities, by inverting Black's formula. A price's error over its vega is the
// volatility's error, and where that is too large there is no answer.
import { NoAnswerError } from "../core/errors";
import { blackVega } from "../engines/black";
import { impliedDeviation } from "../engines/black-inverse";
import { outOfTheMoney } from "../core/option-type";
import type { Slice } from "../models/model";

export const ROUNDING = 4 * Number.EPSILON;
// The largest relative error that the uncertainty of a price may leave in a volatility.
const MAX_SMILE_ERROR = { closedForm: 1e-9, integrated: 1e-7 };

/** The Black-Scholes volatility of the model's out-of-the-money price, on the level at which calls and puts agree. */
export function smileVol(slice: Slice, expiry: number, strike: number): number {
  const { discount } = slice;
  const forward = slice.mean ?? slice.forward;
  requireTimeLeft(expiry);
  if (!(forward > 0 && strike > 0)) {
    throw new NoAnswerError(
      `A lognormal volatility needs a forward and a strike above 0, not ${forward} and ${strike}.`,
    );
  }
  const type = outOfTheMoney(forward, strike);
  const price = slice.price(strike, type) / discount;
  const uncertainty = (slice.priceUncertainty?.(strike) ?? 0) / discount + ROUNDING * price;
  if (price <= uncertainty || price < 1e-290 * Math.max(1, forward)) {
    throw new NoAnswerError(
      `strike ${strike} is so far from the forward that its price is too small to give a volatility.`,
    );
  }
  const deviation = impliedDeviation(price, forward, strike, type);
  const allowed = slice.smileTolerance ?? MAX_SMILE_ERROR[slice.priceUncertainty ? "integrated" : "closedForm"];
  if (uncertainty > allowed * deviation * blackVega(forward, strike, deviation ** 2)) {
    throw new NoAnswerError(`The price at strike ${strike} is too close to its bounds to fix a volatility.`);
  }
  return deviation / Math.sqrt(expiry);
}

export function requireTimeLeft(expiry: number): void {
  if (expiry === 0) throw new NoAnswerError("expiry is 0, and an expired option has no implied volatility.");
}
