// Barrier options on any diffusion: the knock-out grid is doubled until its Richardson extrapolations agree.
// A knock-in is the European option less a knock-out that pays the payoff less the rebate, so the two always add up.
// `european` is the same option without its barrier, from the model's closed form.
import type { Work } from "../core/work";
import { type BarrierOption, isHit, knocksIn } from "./contract";
import { checkElasticity, type Diffusion } from "./diffusion";
import { GREEK_NAMES, type Greeks } from "./greeks";
import { type KnockOut, planKnockOut, rangeOfPaths, solveKnockOut } from "./grid/knock-out";
import { discountOf, type Market } from "./market";
import { DEFAULT_TOLERANCE, settledGreeks, type Solver, unsettled } from "./refinement";
import type { SpotValue } from "./spot-value";

/** In deviations: the chance of going further is 1e-10. */
const OUT_OF_REACH = 6.5;
/** In tolerances: the most that the last change may be, and the one before it. */
const AGREEMENT = [0.7, 20] as const;

export function* barrierPrice(
  diffusion: Diffusion,
  market: Market,
  option: BarrierOption,
  european: number,
): Work<number> {
  const { rebate } = option;
  const state = stateOf(diffusion, market, option);
  if (state === "hit") return knocksIn(option) ? european : rebate;
  if (state === "safe") return knocksIn(option) ? rebate * discountOf(market) : european;
  const out = yield* settledKnockOut(diffusion, market, knockOutOf(option));
  const price = Math.max(knocksIn(option) ? european - out : out, 0);
  return rebate === 0 ? Math.min(price, european) : price;
}

export function* barrierGreeks(
  diffusion: Diffusion,
  market: Market,
  option: BarrierOption,
  european: Greeks,
): Work<Greeks> {
  const price = yield* barrierPrice(diffusion, market, option, european.price);
  const state = stateOf(diffusion, market, option);
  const cash = { price, delta: 0, gamma: 0, vega: 0, theta: 0, rho: 0 };
  if (state === "hit") return knocksIn(option) ? european : cash;
  if (state === "safe")
    return knocksIn(option) ? { ...cash, theta: market.rate * price, rho: -market.expiry * price } : european;
  const out = yield* settledGreeks(knockOutSolver(diffusion, market, knockOutOf(option)), diffusion, market);
  if (!out) throw unsettled();
  if (knocksIn(option)) for (const name of GREEK_NAMES) out[name] = european[name] - out[name];
  return { ...out, price };
}

function stateOf(diffusion: Diffusion, market: Market, option: BarrierOption): "hit" | "live" | "safe" {
  checkElasticity(diffusion);
  const { barrier } = option;
  if (isHit(option, market.spot)) return "hit";
  if (market.expiry === 0) return "safe";
  const [lowest, highest] = rangeOfPaths(diffusion, market, OUT_OF_REACH);
  return barrier < lowest * market.spot || barrier > highest * market.spot ? "safe" : "live";
}

function knockOutOf(option: BarrierOption): KnockOut {
  const { strike, type, barrier, rebate } = option;
  return { strike, type, barrier, atHit: knocksIn(option) ? 0 : rebate, deduction: knocksIn(option) ? rebate : 0 };
}

function extrapolated(coarse: SpotValue, fine: SpotValue): SpotValue {
  const limit = (name: "price" | "delta" | "gamma"): number => fine[name] + (fine[name] - coarse[name]) / 3;
  return { price: limit("price"), delta: limit("delta"), gamma: limit("gamma") };
}

/** The grid's own limit on its size ends the loop. */
function* settledKnockOut(diffusion: Diffusion, market: Market, option: KnockOut): Work<number> {
  const allowed = DEFAULT_TOLERANCE * Math.max(market.spot, option.strike);
  const plan = planKnockOut(diffusion, market, option);
  let [previous, previousChange] = [NaN, NaN];
  let coarse = solveKnockOut(plan, 0, diffusion, market, option);
  for (let level = 1; ; level++) {
    const fine = solveKnockOut(plan, level, diffusion, market, option);
    if (!coarse || !fine) throw unsettled();
    const { price } = extrapolated(coarse, fine);
    const change = Math.abs(price - previous);
    if (change <= AGREEMENT[0] * allowed && previousChange <= AGREEMENT[1] * allowed) return price;
    [coarse, previous, previousChange] = [fine, price, change];
    yield;
  }
}

function knockOutSolver(diffusion: Diffusion, market: Market, option: KnockOut): Solver {
  const plan = planKnockOut(diffusion, market, option);
  return (level, movedDiffusion, movedMarket) => {
    const fine = solveKnockOut(plan, level + 2, movedDiffusion, movedMarket, option);
    const coarse = fine && solveKnockOut(plan, level + 1, movedDiffusion, movedMarket, option);
    return fine && coarse && extrapolated(coarse, fine);
  };
}
