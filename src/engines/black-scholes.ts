// Black-Scholes for any call or put, each by the fastest method: the closed form, the exercise boundary or the grid.
// A tolerance is a share of the larger of the spot and the strike.
import { signOf } from "../core/option-type";
import { finish } from "../core/work";
import { normalCdf } from "../math/normal";
import { blackPrice, blackVega } from "./black";
import { boundarySolver } from "./boundary";
import type { PutValue } from "./boundary/put-value";
import { sharedBoundary } from "./boundary/shared";
import { dividendsPaid } from "./cash-dividends";
import type { Vanilla } from "./contract";
import { blackScholesDiffusion } from "./diffusion";
import type { Greeks } from "./greeks";
import { type CashMarket, discountOf, forwardOf, type Market } from "./market";
import { VanillaEngine } from "./vanilla";

export function blackScholesPrice(market: CashMarket, vol: number, option: Vanilla, tolerance?: number): number {
  const engine = new VanillaEngine(blackScholesDiffusion(vol), market, tolerance);
  const european = engine.hasCashDividends ? 0 : europeanPrice(market, vol, option);
  return engine.isPlainEuropean(option) ? european : Math.max(finish(engine.price(option)), european);
}

/** The prices at other spots than the market's, from one solve where that is possible. */
export function blackScholesLadder(
  market: CashMarket,
  vol: number,
  option: Vanilla,
  spots: ArrayLike<number>,
  tolerance?: number,
): Float64Array {
  const engine = new VanillaEngine(blackScholesDiffusion(vol), market, tolerance);
  if (!engine.isPlainEuropean(option)) return Float64Array.from(finish(engine.ladder(option, Array.from(spots))));
  const [growth, discount] = [forwardOf({ ...market, spot: 1 }), discountOf(market)];
  const prices = new Float64Array(spots.length);
  for (let i = 0; i < spots.length; i++)
    prices[i] = discount * blackPrice(spots[i] * growth, option.strike, vol * vol * market.expiry, option.type);
  return prices;
}

/**
 * An American option's price at each spot, at one volatility or at one for each spot. Without cash dividends, all the
 * calls on one market share a few solves. With them, each volatility takes one, to `gridTolerance`.
 */
export function americanPrices(
  market: CashMarket,
  vols: number | Float64Array,
  option: Vanilla,
  spots: Float64Array,
  gridTolerance?: number,
): Float64Array {
  const hasCash = dividendsPaid(market).length > 0;
  const solved = (vol: number, at: Float64Array): Float64Array =>
    blackScholesLadder(market, vol, option, at, hasCash ? gridTolerance : undefined);
  const shared = hasCash ? undefined : sharedBoundary(market, option.type);
  const prices = new Float64Array(spots.length);
  if (!shared) {
    if (typeof vols === "number") return solved(vols, spots);
    return prices.map((_, i) => solved(vols[i], spots.subarray(i, i + 1))[0]);
  }
  const { strike, type } = option;
  const [growth, discount] = [forwardOf(market) / market.spot, discountOf(market)];
  let [vol, europeanFrom] = [NaN, NaN];
  let put: PutValue | undefined;
  for (let i = 0; i < spots.length; i++) {
    const own = typeof vols === "number" ? vols : vols[i];
    if (own !== vol) {
      vol = own;
      europeanFrom = shared.europeanFrom(vol);
      put = undefined;
    }
    if (shared.ratioOf(spots[i], strike) > europeanFrom) {
      prices[i] = discount * blackPrice(spots[i] * growth, strike, vol * vol * market.expiry, type);
      continue;
    }
    put ??= shared.at(vol);
    if (!put && typeof vols === "number") return solved(vol, spots);
    prices[i] = put ? shared.priceOn(put, spots[i], strike) : solved(vol, spots.subarray(i, i + 1))[0];
  }
  return prices;
}

/** The same at the market's own spot, where there are no cash dividends. */
export function americanPrice(market: Market, vol: number, option: Vanilla): number {
  if (!(market.expiry > 0 && vol > 0)) return blackScholesPrice(market, vol, option);
  const [price] = americanPrices(market, vol, option, Float64Array.of(market.spot));
  return Math.max(price, europeanPrice(market, vol, option));
}

/** An American option's Greeks but its price. As in `americanPrices`, those of one expiry share their solves. */
export function americanSlopes(market: CashMarket, vol: number, option: Vanilla): Omit<Greeks, "price"> {
  const { strike, type } = option;
  const shared = market.expiry > 0 && dividendsPaid(market).length === 0 ? sharedBoundary(market, type) : undefined;
  if (shared && shared.ratioOf(market.spot, strike) > shared.europeanFrom(vol))
    return blackScholesGreeks(market, vol, { strike, type, exercise: "european" });
  return shared?.slopes(market, vol, strike) ?? blackScholesGreeks(market, vol, option);
}

/** An American option's rho where the yield moves with the rate, as a future's does. */
export function americanRhoOnFuture(market: Market, vol: number, option: Vanilla): number {
  const { rate, expiry } = market;
  if (!(rate > 0 && expiry > 0)) return -expiry * europeanPrice(market, vol, option);
  const diffusion = blackScholesDiffusion(vol);
  const solve = boundarySolver(diffusion, market, option);
  const slopeOf = (priceIn: (moved: Market) => number | undefined, step: number): number => {
    const [lower = NaN, higher = NaN] = [rate - step, rate + step].map((each) =>
      priceIn({ ...market, rate: each, dividend: each }),
    );
    return (higher - lower) / (2 * step);
  };
  // On one scheme the two prices err alike. Prices that are each refined by themselves need a far longer step.
  const rho = solve(0, diffusion, market) ? slopeOf((moved) => solve(0, diffusion, moved)?.price, 1e-3 * rate) : NaN;
  return Number.isNaN(rho) ? slopeOf((moved) => blackScholesPrice(moved, vol, option), rate / 20) : rho;
}

export function blackScholesGreeks(market: CashMarket, vol: number, option: Vanilla, tolerance?: number): Greeks {
  const engine = new VanillaEngine(blackScholesDiffusion(vol), market, tolerance);
  if (market.expiry === 0 || !engine.isPlainEuropean(option)) return finish(engine.greeks(option));
  const { spot, expiry, rate, dividend } = market;
  const [forward, discount, deviation] = [forwardOf(market), discountOf(market), vol * Math.sqrt(expiry)];
  const sign = signOf(option.type);
  const score = Math.log(forward / option.strike) / deviation + deviation / 2;
  const shares = sign * discount * forward * normalCdf(sign * score);
  const loan = sign * discount * option.strike * normalCdf(sign * (score - deviation));
  const byDeviation = discount * blackVega(forward, option.strike, deviation * deviation);
  return {
    price: europeanPrice(market, vol, option),
    delta: shares / spot,
    gamma: byDeviation / (deviation * spot * spot),
    vega: byDeviation * Math.sqrt(expiry),
    theta: dividend * shares - rate * loan - (byDeviation * deviation) / (2 * expiry),
    rho: expiry * loan,
  };
}

function europeanPrice(market: Market, vol: number, { strike, type }: Vanilla): number {
  return discountOf(market) * blackPrice(forwardOf(market), strike, vol * vol * market.expiry, type);
}
