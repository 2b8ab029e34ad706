// The American options of one expiry in a book, at all their volatilities, share the solves of one lattice.
import type { OptionType } from "../../core/option-type";
import { RecentCache } from "../../core/recent-cache";
import type { Greeks } from "../greeks";
import type { Market } from "../market";
import { DEFAULT_TOLERANCE } from "../refinement";
import { unitPut } from ".";
import { logBoundaryAtExpiry, type UnitPut } from "./collocation";
import type { PutValue } from "./put-value";
import { VolLattice } from "./vol-lattice";

const MARKETS_KEPT = 1024;
/** A share of the volatility. */
const BUMP = 1e-3;
/** A share of the rate that exercise earns. It is small, since the boundary can move in proportion to that rate. */
const RATE_BUMP = 2e-5;
/**
 * Where exercise forgoes at least the rate that it earns, a boundary that starts within so many deviations of the
 * strike bends too sharply for the lattice's rho.
 */
const NEAR_STRIKE = 2.5;
/** Rho needs the premium right to a share of the rate that earns it, which takes a rate of some size. */
const [RHO_SHARE, LEAST_RATE] = [3e-4, 1e-5];
/** Nearer the boundary than so many deviations, delta and gamma need the finer integral of a solve of their own. */
const CLEARANCE = 0.5;
/** This far inside it, in deviations, no error in the boundary can matter. */
const DEPTH = 0.05;

/** One market's calls or puts. Its `ratio` is that of the unit put: spot over strike, or for a call the reverse. */
export class SharedBoundary {
  private readonly lattice: VolLattice;
  private moved?: readonly VolLattice[];

  constructor(
    /** At a volatility of 1. */
    private readonly unit: UnitPut,
    private readonly isPut: boolean,
  ) {
    this.lattice = new VolLattice(unit, Math.min(RHO_SHARE * Math.max(unit.rate, LEAST_RATE), DEFAULT_TOLERANCE));
  }

  ratioOf(spot: number, strike: number): number {
    return this.isPut ? spot / strike : strike / spot;
  }

  /** Above this ratio the price stays five deviations clear of exercise, and is the European one to 3e-8. */
  europeanFrom(vol: number): number {
    const { rate, dividend } = this.unit;
    const deviation = vol * this.unit.vol;
    const fall = Math.max(dividend - rate + (deviation * deviation) / 2, 0);
    const earned = rate + Math.max(-dividend, 0);
    return Math.exp(logBoundaryAtExpiry(this.unit) + fall + (5 + earned) * deviation);
  }

  /** It is good until the next call. Undefined where the tolerance is out of reach. */
  at(vol: number): PutValue | undefined {
    return this.lattice.at(vol * this.unit.vol);
  }

  priceOn(put: PutValue, spot: number, strike: number): number {
    return this.isPut ? put.price(spot, strike) : put.price(strike, spot);
  }

  /** Undefined near the boundary, and wherever else only a method that checks itself will do. */
  slopes({ spot, expiry, rate, dividend }: Market, vol: number, strike: number): Omit<Greeks, "price"> | undefined {
    const { unit, isPut, lattice } = this;
    const [ratio, deviation, size] = [this.ratioOf(spot, strike), vol * unit.vol, isPut ? strike : spot];
    const put = lattice.at(deviation);
    if (!put) return undefined;
    const clearance = Math.log(ratio / put.boundary) / deviation;
    if (clearance < -DEPTH) return { delta: isPut ? -1 : 1, gamma: 0, vega: 0, theta: 0, rho: 0 };
    const step = RATE_BUMP * unit.rate;
    const isBent = unit.dividend >= unit.rate - step && -logBoundaryAtExpiry(unit) < NEAR_STRIKE * deviation;
    if (isBent || !(clearance > CLEARANCE && unit.rate > LEAST_RATE)) return undefined;

    const own = put.withSlopes(ratio);
    const delta = isPut ? own.delta : own.price - ratio * own.delta;
    const gamma = isPut ? own.gamma / strike : (ratio * ratio * own.gamma) / spot;
    const name = isPut ? "rate" : "dividend";
    this.moved ??= [-1, 1].map((sign) => lattice.movedTo({ ...unit, [name]: unit[name] + sign * step }));
    const held = (from: VolLattice, at: number): number => size * (from.at(at, deviation)?.held(ratio) ?? NaN);
    const vega = (held(lattice, deviation * (1 + BUMP)) - held(lattice, deviation * (1 - BUMP))) / (2 * BUMP * vol);
    const rho = ((held(this.moved[1], deviation) - held(this.moved[0], deviation)) * expiry) / (2 * step);
    // Outside the boundary the value solves the Black-Scholes equation.
    const theta = rate * size * own.price - (rate - dividend) * spot * delta - ((vol * spot) ** 2 * gamma) / 2;
    return Number.isFinite(rho) ? { delta, gamma, vega, theta, rho } : undefined;
  }
}

const boundaries = new RecentCache<string, SharedBoundary>(MARKETS_KEPT);
/** A table of scenarios asks for one market thousands of times, and writing out its numbers costs several prices. */
const keys = new WeakMap<Market, Readonly<Record<OptionType, string>>>();

function keyOf(market: Market, type: OptionType): string {
  let known = keys.get(market);
  if (!known) {
    const terms = [market.expiry, market.rate, market.dividend].join();
    keys.set(market, (known = { call: `call ${terms}`, put: `put ${terms}` }));
  }
  return known[type];
}

/** Undefined unless the market has just one exercise boundary. */
export function sharedBoundary(market: Market, type: OptionType): SharedBoundary | undefined {
  const unit = unitPut(market, 1, type);
  return unit && boundaries.get(keyOf(market, type), () => new SharedBoundary(unit, type === "put"));
}
