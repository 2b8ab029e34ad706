// Implied volatilities, by inverting Black's formula. A price's error over its vega is the volatility's error, and
// where that is too large there is no answer.
import { NoAnswerError } from "../core/errors";
import type { Batch, Batched } from "../core/batch";
import { rounded } from "../core/rounded";
import { blackVega } from "../engines/black";
import { impliedDeviation, invertTimeValues } from "../engines/black-inverse";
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
export function impliedVols(market: Market): ((strike: number, type: OptionType, price?: number) => number) & Batched {
  requireTimeLeft(market.expiry);
  const [forward, discount, root] = [forwardOf(market), discountOf(market), Math.sqrt(market.expiry)];
  const volOf = (strike: number, type: OptionType, price = NaN): number =>
    deviationOfQuote(price, forward, discount, strike, type) / root;
  volOf.fillBatch = ({ points: strikes, types, quotes: prices, results, count }: Batch): void => {
    for (let i = 0; i < count; i++) {
      const intrinsic = intrinsicValue(forward, strikes[i], types[i]);
      const timeValue = prices[i] / discount - intrinsic;
      results[i] = isClearOfBounds(timeValue, intrinsic, forward, strikes[i]) ? timeValue : NaN;
    }
    invertTimeValues(results, forward, strikes, count);
    for (let i = 0; i < count; i++) results[i] /= root;
  };
  return volOf;
}

/** In the money, the rounding of the intrinsic value can swamp the time value. */
function roundingOf(timeValue: number, intrinsic: number, forward: number, strike: number): number {
  return ROUNDING * (intrinsic > 0 ? Math.max(forward, strike) : timeValue);
}

/** Up to half of its bound, a time value is under twice the deviation times the vega, which spares working that out. */
function isClearOfBounds(timeValue: number, intrinsic: number, forward: number, strike: number): boolean {
  const rounding = roundingOf(timeValue, intrinsic, forward, strike);
  return 2 * timeValue < Math.min(forward, strike) && 2 * rounding < MAX_IMPLIED_ERROR * timeValue;
}

function deviationOfQuote(price: number, forward: number, discount: number, strike: number, type: OptionType): number {
  const intrinsic = intrinsicValue(forward, strike, type);
  const floor = discount * intrinsic;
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
  const timeValue = price / discount - intrinsic;
  if (isClearOfBounds(timeValue, intrinsic, forward, strike)) return deviation;
  const rounding = roundingOf(timeValue, intrinsic, forward, strike);
  if (rounding > MAX_IMPLIED_ERROR * deviation * blackVega(forward, strike, deviation ** 2)) {
    throw new NoAnswerError(
      `price ${price} is within rounding of its intrinsic value or upper bound, so it fixes no volatility.`,
    );
  }
  return deviation;
}

export function requireTimeLeft(expiry: number): void {
  if (expiry === 0) throw new NoAnswerError("expiry is 0, and an expired option has no implied volatility.");
}
