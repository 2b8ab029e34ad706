// An option marked at a fit's volatility, and repriced by Black-Scholes with that volatility held still.
//
// A European option is Black's formula on the forward, which cash dividends lower by their value. An American one is
// priced on a spot that drops at each, under the volatility that gives the same European price.
import { NoAnswerError } from "../core/errors";
import { intrinsicValue } from "../core/option-type";
import { blackPrice } from "../engines/black";
import { blackScholesGreeks, blackScholesLadder, blackScholesPrice } from "../engines/black-scholes";
import type { Vanilla } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import { type CashMarket, discountOf } from "../engines/market";

export interface Mark {
  readonly option: Vanilla;
  /** Today's, flat to the option's expiry. On futures its spot is the option's own future. */
  readonly market: CashMarket;
  readonly vol: number;
}

/** A spot of 0 is priced as this share of the strike, since the grid works in ratios. */
const LEAST_SPOT = 1e-9;
/** With cash dividends a ladder takes the grid, which at this tolerance is 2.5 times faster than at a price's. */
const LADDER_TOLERANCE = 1e-5;

/** The value today of the cash dividends, and minus its derivative in the rate. */
function cashValue({ rate, dividend, cashDividends = [] }: CashMarket): { value: number; duration: number } {
  let [value, duration] = [0, 0];
  for (const { years, amount } of cashDividends) {
    const discounted = amount * Math.exp((dividend - rate) * years);
    value += discounted;
    duration += years * discounted;
  }
  return { value, duration };
}

function europeanGreeks(market: CashMarket, vol: number, option: Vanilla): Greeks {
  const { spot, expiry, rate, dividend } = market;
  const { value, duration } = cashValue(market);
  if (spot <= value) throw new NoAnswerError(`spot is ${spot}, which the cash dividends use up before the expiry.`);
  const greeks = blackScholesGreeks({ spot: spot - value, expiry, rate, dividend }, vol, option);
  const { delta, theta, rho } = greeks;
  return { ...greeks, theta: theta - delta * (rate - dividend) * value, rho: rho + delta * duration };
}

/** `move` multiplies the spot. */
export function greeksOfMark({ market, vol, option }: Mark, move: number): Greeks {
  const moved = { ...market, spot: market.spot * move };
  const greeks = (option.exercise === "american" ? blackScholesGreeks : europeanGreeks)(moved, vol, option);
  if (Object.values(greeks).every(Number.isFinite)) return greeks;
  throw new NoAnswerError(
    `The option expires now with the spot at its strike, ${option.strike}, so its gamma is infinite.`,
  );
}

export function priceOfMark(mark: Mark, move: number): number {
  const { market, vol, option } = mark;
  if (option.exercise === "european") return pricesOfMark(mark, Float64Array.of(move))[0];
  return blackScholesPrice({ ...market, spot: market.spot * move }, vol, option);
}

/** The price after each move of the spot. An American option takes one solve for them all. */
export function pricesOfMark({ market, vol, option }: Mark, moves: Float64Array): Float64Array {
  const { spot, expiry, rate, dividend } = market;
  const { strike, type } = option;
  if (expiry <= 0) return moves.map((move) => intrinsicValue(spot * move, strike, type));
  if (option.exercise === "american") {
    const spots = moves.map((move) => Math.max(spot * move, LEAST_SPOT * strike));
    return blackScholesLadder(market, vol, option, spots, market.cashDividends?.length ? LADDER_TOLERANCE : undefined);
  }
  const [discount, growth, variance] = [discountOf(market), Math.exp((rate - dividend) * expiry), vol * vol * expiry];
  const cash = cashValue(market).value;
  const prices = new Float64Array(moves.length);
  for (let i = 0; i < moves.length; i++) {
    const forward = (spot * moves[i] - cash) * growth;
    prices[i] =
      discount * (forward > 0 ? blackPrice(forward, strike, variance, type) : intrinsicValue(0, strike, type));
  }
  return prices;
}

/**
 * The market that is left once the time of `passed` has gone by: the forward rate and yield between the two, so that a
 * riskless book earns just the rate. An option that has expired by then has an expiry of 0.
 */
export function marketAfter(market: CashMarket, passed: CashMarket): CashMarket {
  if (passed.expiry === 0) return market;
  const expiry = market.expiry - passed.expiry;
  if (expiry < 1e-12) return { ...market, expiry: 0, cashDividends: [] };
  const between = (name: "rate" | "dividend"): number =>
    market[name] + ((market[name] - passed[name]) * passed.expiry) / expiry;
  const cashDividends = market.cashDividends
    ?.slice(passed.cashDividends?.length)
    .map(({ years, amount }) => ({ years: years - passed.expiry, amount }));
  return { spot: market.spot, expiry, rate: between("rate"), dividend: between("dividend"), cashDividends };
}
