// The volatility at which an option is worth its price on a statement.
import { answerOf } from "../core/errors";
import { intrinsicValue } from "../core/option-type";
import { discountOf } from "../engines/market";
import { findRoot } from "../math/roots";
import { forwardIn } from "./curves";
import { blackVol } from "./early-exercise";
import { type Mark, priceOfMark } from "./mark";

const [LEAST_VOL, MOST_VOL] = [0.005, 10];
/** In the money, a time value under this share of the spot is lost in the noise of a mark and a spot taken apart. */
const LEAST_TIME_VALUE = 2e-4;

/** null where the price shows none, as deep in the money or at 0. */
export function volOfPrice(terms: Omit<Mark, "vol">, price: number): number | null {
  const { market, option } = terms;
  const { strike, type, exercise } = option;
  const term = { years: market.expiry, forward: forwardIn(market), discount: discountOf(market) };
  const european = blackVol(price, strike, type, term);
  if (european === null || european < LEAST_VOL || european > MOST_VOL) return null;
  const excess = (vol: number): number => priceOfMark({ ...terms, vol }, 1) - price;
  const isInTheMoney = intrinsicValue(market.spot, strike, type) > 0;
  const solve = (): number | null => {
    if (-excess(LEAST_VOL) <= (isInTheMoney ? LEAST_TIME_VALUE * market.spot : 0)) return null;
    // The right to exercise early is worth something, so an American price shows a lower volatility.
    return exercise === "european" || excess(european) <= 0 ? european : findRoot(excess, LEAST_VOL, european, 1e-9);
  };
  return answerOf(solve) ?? null;
}
