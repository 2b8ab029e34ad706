import type { InputsOf } from "../model";
import { between, fromTo, NON_NEGATIVE, type Parameter, POSITIVE } from "../parameter";
import { VARIANCE_SLIP, VOL_OF_VARIANCE_SLIP } from "../slips";

/** The variance follows dV = kappa (theta − V) dt + nu √V dW. */
export interface HestonParameters {
  /** Today's variance: 0.04 for a volatility of 20%. */
  readonly v0: number;
  /** How fast the variance returns to theta, per year. */
  readonly kappa: number;
  /** The long-run variance. */
  readonly theta: number;
  /** The volatility of the variance. */
  readonly nu: number;
  /** The correlation of W with the price's noise. */
  readonly rho: number;
}

/** The price's variance is Y + c1 Z + c2 I^order Z, where Y is the mean of V, and Z is V − Y. */
export interface FractionalHestonParameters extends HestonParameters {
  /** The weight of today's variance shock. */
  readonly c1: number;
  /** The weight of past variance shocks. */
  readonly c2: number;
  /** The order of their fractional integral, between 0 and 0.5. */
  readonly order: number;
}

export interface RoughHestonParameters extends HestonParameters {
  /** The roughness of the variance, from 0.01 to 0.5, which is Heston. */
  readonly hurst: number;
}

export type HestonInputs = InputsOf<HestonParameters>;
export type FractionalInputs = InputsOf<FractionalHestonParameters>;
export type RoughInputs = InputsOf<RoughHestonParameters>;

/** All that the law of the price over its forward depends on. */
export type HestonDynamics = Pick<HestonInputs, "expiry" | keyof HestonParameters>;
export type FractionalDynamics = Pick<FractionalInputs, "expiry" | keyof FractionalHestonParameters>;
export type RoughDynamics = Pick<RoughInputs, "expiry" | keyof RoughHestonParameters>;

export const HESTON_PARAMETERS: readonly Parameter[] = [
  {
    name: "v0",
    meaning: "Today's variance, which is the volatility squared: 0.04 for a volatility of 20%.",
    domain: POSITIVE,
    example: 0.04,
    slip: VARIANCE_SLIP,
  },
  {
    name: "kappa",
    meaning: "How fast the variance returns to theta, per year. Typically 1 to 5.",
    domain: NON_NEGATIVE,
    example: 2,
  },
  {
    name: "theta",
    meaning: "The long-run variance: 0.04 for a volatility of 20%.",
    domain: POSITIVE,
    example: 0.04,
  },
  {
    name: "nu",
    meaning: "The volatility of the variance, which bends the smile. Typically 0.2 to 2.",
    domain: NON_NEGATIVE,
    example: 0.3,
    slip: VOL_OF_VARIANCE_SLIP,
  },
  {
    name: "rho",
    meaning: "The correlation between the price and its variance, which tilts the smile. About -0.7 for an index.",
    domain: fromTo(-1, 1),
    example: -0.5,
  },
];

export const FRACTIONAL_PARAMETERS: readonly Parameter[] = [
  ...HESTON_PARAMETERS,
  {
    name: "c1",
    meaning: "The weight of today's variance shock, which sets the short-dated skew. With c2 = 0, 1 is Heston.",
    domain: NON_NEGATIVE,
    example: 0.3,
  },
  {
    name: "c2",
    meaning: "The weight of past variance shocks, which keeps the skew alive at long expiries. Typically 0 to 1.",
    domain: NON_NEGATIVE,
    example: 0.3,
  },
  {
    name: "order",
    meaning: "The order of the fractional integral of past shocks, from near 0 (no memory) to near 0.5 (long memory).",
    domain: between(0, 0.5),
    example: 0.2,
  },
];

export const ROUGH_PARAMETERS: readonly Parameter[] = [
  ...HESTON_PARAMETERS,
  {
    name: "hurst",
    meaning: "The roughness of the variance, from 0.01 to 0.5, which is Heston. Lower steepens the short-dated skew.",
    domain: fromTo(0.01, 0.5),
    example: 0.1,
  },
];
