// A numerical method checks itself: it is run ever more finely until two runs agree. Delta and gamma come from the
// run itself, and the other Greeks from one-sided differences with a second run on the same nodes.
import { NoAnswerError } from "../core/errors";
import type { Work } from "../core/work";
import { type Diffusion, inUnitsOf, noiseVariance } from "./diffusion";
import type { Greeks } from "./greeks";
import type { CashMarket } from "./market";
import type { SpotValue } from "./spot-value";

/** The error allowed in a price, as a share of the larger of the spot and the strike. */
export const DEFAULT_TOLERANCE = 2e-6;

/** One run of a method, or undefined where it cannot go as fine as that level. */
export type Solver = (level: number, diffusion: Diffusion, market: CashMarket) => SpotValue | undefined;

const MAX_LEVELS = 12;
// Each Greek must settle to well within what is promised: 1e-4 for delta, and 0.5% of its size for the others.
const DELTA_AGREEMENT = 3e-5;
const GREEK_AGREEMENT = 1e-3;
/** Gamma jumps at the exercise boundary, so this close to it, in deviations, two runs need not agree. */
const GAMMA_CLEARANCE = 0.008;
/** Small enough for one-sided differences, since a moved solve keeps its nodes. */
const BUMP = 1e-5;
/** In years: over a shorter time, rounding swamps the change in a price. */
const LEAST_TIME_BUMP = 1e-9;
/** In deviations. */
const BOUNDARY_SHIFT = 4e-4;
/** Rounding swamps a smaller change in the rate times the expiry. */
const LEAST_GROWTH = { smooth: 2e-12, grid: 1e-10 };

export function unsettled(): NoAnswerError {
  return new NoAnswerError("The grid could not reach its accuracy for these inputs. Check their units and sizes.");
}

/** The nodes before the first dividend suit only its own date, so that must move by a small part of the wait for it. */
function timeBump({ expiry, cashDividends }: CashMarket): number {
  const wait = cashDividends?.[0]?.years ?? expiry;
  const bump = Math.min(BUMP * expiry, Math.max(10 * BUMP * wait, LEAST_TIME_BUMP));
  if (bump > 0.03 * wait) throw new NoAnswerError("A cash dividend within a second of now leaves no Greeks to trust.");
  return bump;
}

/** The exercise boundary can start at the strike times the ratio of the rates, so that must move by a sliver of a deviation. */
function rateBump({ expiry, rate, dividend }: CashMarket, deviation: number, isSmooth: boolean): number {
  const gentle = BOUNDARY_SHIFT * deviation * Math.abs((rate || dividend) * expiry) || Infinity;
  return Math.min(BUMP * deviation, Math.max(gentle, isSmooth ? LEAST_GROWTH.smooth : LEAST_GROWTH.grid)) / expiry;
}

/**
 * Vega is by the local volatility at the spot. In theta the dividends draw nearer with the expiry. A method
 * `isSmooth` if its error is a smooth function of the inputs, as a grid's is not. Then the differences settle once
 * delta and gamma have, and are taken only at that level.
 */
export function* settledGreeks(
  solve: Solver,
  diffusion: Diffusion,
  market: CashMarket,
  isSmooth = false,
): Work<Greeks | undefined> {
  const { spot, expiry, rate, cashDividends } = market;
  const localVol = inUnitsOf(spot, diffusion).sigma;
  const deviation = Math.min(localVol * Math.sqrt(noiseVariance(diffusion, expiry)), 1);
  const [moreTime, moreRate] = [timeBump(market), rateBump(market, deviation, isSmooth)];
  const later = cashDividends?.map(({ years, amount }) => ({ years: years + moreTime, amount }));
  const moves = [
    ["vega", BUMP * localVol, { ...diffusion, sigma: diffusion.sigma * (1 + BUMP) }, market],
    ["theta", -moreTime, diffusion, { ...market, expiry: expiry + moreTime, cashDividends: later }],
    ["rho", moreRate, diffusion, { ...market, rate: rate + moreRate }],
  ] as const;
  // About half of each one's size at the money.
  const sizes = {
    gamma: 0.2 / (spot * deviation),
    vega: (0.2 * spot * deviation) / localVol,
    theta: (0.08 * spot * deviation) / expiry,
    rho: 0.15 * spot * Math.min(expiry, 2),
  };

  let previous: Greeks | undefined;
  for (let level = 0; level < MAX_LEVELS; level++) {
    const value = solve(level, diffusion, market);
    if (!value) return undefined;
    const greeks = { price: value.price, delta: value.delta, gamma: value.gamma, vega: 0, theta: 0, rho: 0 };
    const before = previous;
    const agrees = (name: keyof typeof sizes): boolean =>
      Math.abs(greeks[name] - before![name]) <= GREEK_AGREEMENT * Math.max(sizes[name], Math.abs(greeks[name]) / 2);
    const hasGamma = before && (agrees("gamma") || (level > 2 && (value.clearance ?? 1) < GAMMA_CLEARANCE));
    const hasDelta =
      before && Math.abs(greeks.delta - before.delta) <= DELTA_AGREEMENT * Math.max(1, Math.abs(greeks.delta) / 3);
    const isSettled = hasDelta && hasGamma;
    for (const [name, step, movedDiffusion, movedMarket] of isSmooth && !isSettled ? [] : moves) {
      yield;
      const moved = solve(level, movedDiffusion, movedMarket);
      if (!moved) return undefined;
      greeks[name] = (moved.price - value.price) / step + 0;
    }
    if (isSettled && (isSmooth || moves.every(([name]) => agrees(name)))) return greeks;
    previous = greeks;
    yield;
  }
  return undefined;
}
