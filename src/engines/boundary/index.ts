// American options under Black-Scholes with one exercise boundary and no cash dividends. The boundary is in proportion
// to the strike, so one serves every strike and spot. A call is the put with spot and strike, and the two rates, swapped.
import type { OptionType } from "../../core/option-type";
import type { Contract } from "../contract";
import { constantVolOf, type Diffusion } from "../diffusion";
import { boundaryCount, exerciseRates } from "../early-exercise";
import type { Market } from "../market";
import { DEFAULT_TOLERANCE, type Solver } from "../refinement";
import type { UnitPut } from "./collocation";
import { checkedValue, firstLevel, precisionFor, solveBoundary } from "./levels";
import { type PutBoundary, PutValue } from "./put-value";
import { angleRule, type AngleRule, LEVELS } from "./scheme";

export type BoundaryPricer = (spot: number, strike: number) => number;

/** Undefined where the method does not apply, or cannot reach the tolerance. */
export function boundaryPricer(
  market: Market,
  vol: number,
  type: OptionType,
  tolerance: number,
): BoundaryPricer | undefined {
  const put = unitPut(market, vol, type);
  if (!put) return undefined;
  const precision = precisionFor(put, tolerance);
  for (let level = firstLevel(put, tolerance); level < LEVELS.length; level++) {
    const boundary = solveBoundary(put, level, precision);
    if (!boundary) return undefined;
    const today = checkedValue(boundary, tolerance);
    if (!today) continue;
    if (type === "put") return (spot, strike) => today.price(spot, strike);
    return (spot, strike) => today.price(strike, spot);
  }
  return undefined;
}

let gradedRule: AngleRule | undefined;

export function boundarySolver(diffusion: Diffusion, market: Market, { strike, type }: Contract): Solver {
  const putOf = (own: Diffusion, rates: Market): UnitPut | undefined => unitPut(rates, constantVolOf(own) ?? NaN, type);
  // Moved inputs keep the scheme, so that its error cancels in their difference.
  const unmoved = putOf(diffusion, market);
  const first = unmoved ? Math.max(firstLevel(unmoved, DEFAULT_TOLERANCE), 2) : LEVELS.length;
  // Gamma comes from ever shorter times as the spot nears the boundary.
  const rule = (gradedRule ??= angleRule(8, [0, 2e-4, 1e-3, 4e-3, 0.015, 0.05, 0.12, 0.25, 0.4, 0.55, 0.75, 1]));
  let latest: PutBoundary | undefined;
  return (step, movedDiffusion, movedMarket) => {
    const put = putOf(movedDiffusion, movedMarket);
    const level = first + step;
    if (!put || level >= LEVELS.length) return undefined;
    // Each level starts from the one before. A move is so small that one step from the unmoved boundary takes it.
    const isMoved = movedDiffusion !== diffusion || movedMarket !== market;
    const boundary = solveBoundary(put, level, isMoved ? 1e-4 : 1e-6, latest) ?? solveBoundary(put, level, 1e-6);
    if (!boundary) return undefined;
    if (!isMoved) latest = boundary;
    const { spot } = market;
    const today = new PutValue(boundary, rule);
    const ratio = type === "put" ? spot / strike : strike / spot;
    const { price, delta, gamma } = isMoved
      ? { price: today.price(ratio, 1), delta: NaN, gamma: NaN }
      : today.withSlopes(ratio);
    const clearance = Math.abs(Math.log(ratio / today.boundary)) / boundary.put.vol;
    if (type === "put") return { price: strike * price, delta, gamma: gamma / strike, clearance };
    if (ratio <= today.boundary) return { price: spot - strike, delta: 1, gamma: 0, clearance };
    return { price: spot * price, delta: price - ratio * delta, gamma: (ratio * ratio * gamma) / spot, clearance };
  };
}

export function unitPut(market: Market, vol: number, type: OptionType): UnitPut | undefined {
  if (boundaryCount(market, type) !== 1) return undefined;
  const { expiry } = market;
  const { earned, forgone } = exerciseRates(market, type);
  return { rate: earned * expiry, dividend: forgone * expiry, vol: vol * Math.sqrt(expiry) };
}
