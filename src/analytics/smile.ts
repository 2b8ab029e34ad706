// Implied volatilities, by inverting Black's formula. A price's error over its vega is the volatility's error, and
// where that is too large there is no answer.
import { NoAnswerError } from "../core/errors";
import { rounded } from "../core/rounded";
import { blackVega, impliedDeviation } from "../engines/black";
import { intrinsicValue, type OptionType, outOfTheMoney } from "../core/option-type";
import { discountOf, forwardOf, type Market } from "../engines/market";
import type { Slice } from "../models/model";

const ROUNDING = 4 * Number.EPSILON;
// The largest relative error that the uncertainty of a price may leave in a volatility.
const MAX_SMILE_ERROR = { closedForm: 1e-9, integrated: 1e-7 };
const MAX_IMPLIED_ERROR = 1e-6;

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

/** The Black-Scholes volatility that gives each market price of one expiry. */
export function impliedVols(market: Market): (strike: number, type: OptionType, price?: number) => number {
  requireTimeLeft(market.expiry);
  const [forward, discount, root] = [forwardOf(market), discountOf(market), Math.sqrt(market.expiry)];
  return (strike, type, price = NaN) => deviationOfQuote(price, forward, discount, strike, type) / root;
}

function deviationOfQuote(price: number, forward: number, discount: number, strike: number, type: OptionType): number {
  const floor = discount * intrinsicValue(forward, strike, type);
  const ceiling = discount * (type === "call" ? forward : strike);
  if (price <= floor) {
    throw new NoAnswerError(
      `price ${price} is not above the intrinsic value ${rounded(floor, 8)}, so no volatility gives it.`,
    );
  }
  if (price >= ceiling) {
    throw new NoAnswerError(
      `price ${price} is not below the ${type}'s upper bound ${rounded(ceiling, 8)}, so no volatility gives it.`,
    );
  }
  const deviation = impliedDeviation(price / discount, forward, strike, type);
  // In the money, the rounding of the intrinsic value can swamp the time value.
  const uncertainty = ROUNDING * (floor > 0 ? Math.max(forward, strike) : price / discount);
  // Up to half of its bound, a time value is under twice the deviation times the vega, which spares working that out.
  const timeValue = (price - floor) / discount;
  const isClear = 2 * timeValue < Math.min(forward, strike) && 2 * uncertainty < MAX_IMPLIED_ERROR * timeValue;
  if (!isClear && uncertainty > MAX_IMPLIED_ERROR * deviation * blackVega(forward, strike, deviation ** 2)) {
    throw new NoAnswerError(
      `price ${price} is within rounding of its intrinsic value or upper bound, so it fixes no volatility.`,
    );
  }
  return deviation;
}

export function requireTimeLeft(expiry: number): void {
  if (expiry === 0) throw new NoAnswerError("expiry is 0, and an expired option has no implied volatility.");
}
