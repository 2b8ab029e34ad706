// An option marked at a fit's volatility, and repriced by Black-Scholes at the volatility that its dynamics give.
//
// A European option is Black's formula on the forward, which cash dividends lower by their value. An American one is
// priced on a spot that drops at each, under the volatility that gives the same European price.
import { NoAnswerError } from "../core/errors";
import { intrinsicValue } from "../core/option-type";
import { blackPrice } from "../engines/black";
import { blackScholesGreeks } from "../engines/black-scholes";
import type { Vanilla } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import { type CashMarket, discountOf } from "../engines/market";
import { solvedGreeks, solvedPrice, solvedPrices, solvedRhoOnFuture } from "./solved";

export interface Mark {
  readonly option: Vanilla;
  /** Today's, flat to the option's expiry. On futures its spot is the option's own future. */
  readonly market: CashMarket;
  readonly vol: number;
  /** What `vol` is multiplied by when the spot is. Left out, the strike keeps its volatility. */
  readonly volRatioAt?: (move: number) => number;
  /** The forward then does not move with the rate. */
  readonly onFutures?: boolean;
}

/** A spot of 0 is priced as this share of the strike, since the grid works in ratios. */
const LEAST_SPOT = 1e-9;
/** For differences: a share of the volatility or of the spot's standard deviation. */
const STEP = 0.01;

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

function greeksAt(market: CashMarket, vol: number, option: Vanilla): Greeks {
  return (option.exercise === "american" ? solvedGreeks : europeanGreeks)(market, vol, option);
}

/** The rate then only discounts, and decides when an American option is exercised. */
function rhoOnFuture(market: CashMarket, vol: number, option: Vanilla, price: number): number {
  return option.exercise === "european" ? -market.expiry * price : solvedRhoOnFuture(market, vol, option);
}

/** Delta and gamma by the chain rule, where the volatility is `volAt` a spot. */
function alongDynamics(held: Greeks, market: CashMarket, option: Vanilla, volAt: (spot: number) => number): Greeks {
  const { spot, expiry } = market;
  const vol = volAt(spot);
  const [spotStep, volStep] = [STEP * spot * Math.min(vol * Math.sqrt(expiry), 1), STEP * vol];
  const [down, up] = [volAt(spot - spotStep), volAt(spot + spotStep)];
  const [slope, bend] = [(up - down) / (2 * spotStep), (up - 2 * vol + down) / spotStep ** 2];
  const [lower, higher] = [vol - volStep, vol + volStep].map((each) => greeksAt(market, each, option));
  const [vanna, volga] = (["delta", "vega"] as const).map((name) => (higher[name] - lower[name]) / (2 * volStep));
  return {
    ...held,
    delta: held.delta + held.vega * slope,
    gamma: held.gamma + 2 * vanna * slope + volga * slope ** 2 + held.vega * bend,
  };
}

/** The mark's volatility once the spot is multiplied by `move`. */
export function volAfter({ vol, volRatioAt }: Mark, move: number): number {
  return volRatioAt && move !== 1 ? vol * volRatioAt(move) : vol;
}

/** `move` multiplies the spot. */
export function greeksOfMark(mark: Mark, move: number): Greeks {
  const { market, option, volRatioAt, onFutures } = mark;
  const [moved, vol] = [move === 1 ? market : { ...market, spot: market.spot * move }, volAfter(mark, move)];
  let greeks = greeksAt(moved, vol, option);
  if (volRatioAt) greeks = alongDynamics(greeks, moved, option, (spot) => volAfter(mark, spot / market.spot));
  if (onFutures) greeks = { ...greeks, rho: rhoOnFuture(moved, vol, option, greeks.price) };
  if (Object.values(greeks).every(Number.isFinite)) return greeks;
  throw new NoAnswerError(
    `The option expires now with the spot at its strike, ${option.strike}, so its gamma is infinite.`,
  );
}

export function priceOfMark(mark: Mark, move: number): number {
  const { market, option } = mark;
  if (option.exercise === "european" || market.expiry <= 0) return pricesOfMark(mark, Float64Array.of(move))[0];
  return solvedPrice({ ...market, spot: market.spot * move }, volAfter(mark, move), option);
}

/** The price after each move of the spot, under the mark's dynamics. */
function pricesOfMark(mark: Mark, moves: Float64Array): Float64Array {
  return pricesAtVols(mark, moves, mark.volRatioAt ? moves.map((move) => volAfter(mark, move)) : mark.vol);
}

/** With one volatility, or one for each move. Each costs an American option with cash dividends a solve. */
export function pricesAtVols(
  { market, option }: Pick<Mark, "market" | "option">,
  moves: Float64Array,
  vols: number | Float64Array,
): Float64Array {
  const { spot, expiry, rate, dividend } = market;
  const { strike, type } = option;
  if (expiry <= 0) return moves.map((move) => intrinsicValue(spot * move, strike, type));
  if (option.exercise === "american") {
    const spots = new Float64Array(moves.length);
    for (let i = 0; i < moves.length; i++) spots[i] = Math.max(spot * moves[i], LEAST_SPOT * strike);
    return solvedPrices(market, vols, option, spots);
  }
  const [discount, growth] = [discountOf(market), Math.exp((rate - dividend) * expiry)];
  const cash = cashValue(market).value;
  const prices = new Float64Array(moves.length);
  for (let i = 0; i < moves.length; i++) {
    const forward = (spot * moves[i] - cash) * growth;
    const vol = typeof vols === "number" ? vols : vols[i];
    prices[i] =
      discount *
      (forward > 0 ? blackPrice(forward, strike, vol * vol * expiry, type) : intrinsicValue(0, strike, type));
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

/** An option keeps at least this share of its variance until it expires, so that its volatility stays above 0. */
const LEAST_VARIANCE_LEFT = 1e-12;

/** The mark in a later market, before its expiry, once this share of its total variance has gone. */
export function withVarianceSpent(mark: Mark, market: Mark["market"], spent: number): Mark {
  const left = Math.max(1 - spent, LEAST_VARIANCE_LEFT);
  return { ...mark, market, vol: mark.vol * Math.sqrt((left * mark.market.expiry) / market.expiry) };
}
