// The implied volatilities of market prices. Where rounding would decide one, there is no answer.
import type { Batch, Batched } from "../core/batch";
import { NoAnswerError } from "../core/errors";
import { intrinsicValue, type OptionType } from "../core/option-type";
import { rounded } from "../core/rounded";
import { blackVega } from "../engines/black";
import { impliedDeviation, invertTimeValues } from "../engines/black-inverse";
import { discountOf, forwardOf, type Market } from "../engines/market";
import { requireTimeLeft, ROUNDING } from "./smile";

/** The largest relative error that rounding may leave in a volatility. */
const MAX_IMPLIED_ERROR = 1e-6;

/** The Black-Scholes volatility that gives each market price of one expiry. */
export function impliedVols(market: Market): ((strike: number, type: OptionType, price?: number) => number) & Batched {
  requireTimeLeft(market.expiry);
  const [forward, discount, root] = [forwardOf(market), discountOf(market), Math.sqrt(market.expiry)];
  const volOf = (strike: number, type: OptionType, price = NaN): number =>
    deviationOfQuote(price, forward, discount, strike, type) / root;
  volOf.fillBatch = (batch: Batch): void => fillVols(batch, forward, discount, root);
  return volOf;
}

/** It leaves the prices near their bounds to `deviationOfQuote`, which may refuse them. */
function fillVols(batch: Batch, forward: number, discount: number, rootYears: number): void {
  const { points: strikes, quotes: prices, types, results, count } = batch;
  for (let i = 0; i < count; i++) {
    const intrinsic = intrinsicValue(forward, strikes[i], types[i]);
    const timeValue = prices[i] / discount - intrinsic;
    results[i] = isClearOfBounds(timeValue, intrinsic, forward, strikes[i]) ? timeValue : NaN;
  }
  invertTimeValues(results, forward, strikes, count);
  for (let i = 0; i < count; i++) results[i] /= rootYears;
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
