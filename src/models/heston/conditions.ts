// Where Heston's variance V is 0 all along, the price's variance σ² is at its least, Y − c1 Y − c2 I^order Y.
// Alòs and Yang's Proposition 2 takes I^order Y as at most Y T^order / Γ(order + 1), which is so only while the mean Y
// does not fall. So positivity needs both their margin and the least of σ² / Y up to the expiry.
import { gamma } from "../../math/gamma";
import { rounded } from "../../core/rounded";
import { kummerOne } from "../../math/kummer";
import { expectedVariance } from "./mean-variance";
import type { FractionalDynamics } from "./parameters";

export interface Condition {
  readonly name: string;
  readonly holds: boolean;
  /** The condition holds when this is at least 0. */
  readonly margin: number;
}

/** Each round of the search for the lowest floor narrows it by a factor of SAMPLES / 2. */
const SAMPLES = 16;
const ROUNDS = 7;

/** Rounding must not fail a condition that is met exactly, as Feller's is at kappa 2, theta 0.01 and nu 0.2. */
function condition(name: string, available: number, needed: number): Condition {
  const isTie = Math.abs(available - needed) < 4 * Number.EPSILON * available;
  const margin = isTie ? 0 : available - needed;
  return { name, holds: margin >= 0, margin };
}

/** The least that σ² / Y can be at a time. */
export function varianceFloor(dynamics: FractionalDynamics, time: number): number {
  const { v0, kappa, theta, c1, c2, order } = dynamics;
  const remembered = theta + (v0 - theta) * kummerOne(order + 1, -kappa * time);
  return 1 - c1 - (c2 * time ** order * remembered) / (gamma(order + 1) * expectedVariance(dynamics, time));
}

/** As Y falls to theta the floor has one dip, a few reversion times after Y has come near. Later it only sinks. */
function lowestFloor(dynamics: FractionalDynamics): number {
  const { expiry, v0, kappa, theta } = dynamics;
  let lowest = varianceFloor(dynamics, expiry);
  let [start, end] = [0, Math.min(expiry, (Math.log(v0) - Math.log(theta) + 8) / kappa)];
  for (let round = 0; round < ROUNDS; round++) {
    const step = (end - start) / SAMPLES;
    const floors = Array.from({ length: SAMPLES + 1 }, (_, n) => varianceFloor(dynamics, start + n * step));
    const dip = floors.findIndex((floor, n) => n === SAMPLES || floor < floors[n + 1]);
    lowest = Math.min(lowest, floors[dip]);
    [start, end] = [start + Math.max(dip - 1, 0) * step, start + Math.min(dip + 1, SAMPLES) * step];
  }
  return lowest;
}

/** What the weights take from the mean variance at worst, by the paper's measure. */
export function totalWeight({ expiry, c1, c2, order }: FractionalDynamics): number {
  return c1 + (c2 * expiry ** order) / gamma(order + 1);
}

/** The two conditions under which Alòs and Yang derive their approximation. */
export function fractionalConditions(dynamics: FractionalDynamics): Condition[] {
  const { v0, kappa, theta, nu, c2 } = dynamics;
  const meanFalls = v0 > theta && kappa > 0 && c2 > 0;
  return [
    condition("Feller", 2 * kappa * theta, nu * nu),
    condition("Positivity", 1, Math.max(totalWeight(dynamics), meanFalls ? 1 - lowestFloor(dynamics) : 0)),
  ];
}

export function positivityCautions(dynamics: FractionalDynamics): string[] {
  const [, positivity] = fractionalConditions(dynamics);
  if (positivity.holds) return [];
  return [
    `The positivity condition fails by an expiry of ${rounded(dynamics.expiry, 3)} years: c1 and c2 ` +
      "are large enough for the model's variance to go negative. FHESTON.MC floors it at 0, and the " +
      "approximation does not.",
  ];
}

export function fractionalCautions(dynamics: FractionalDynamics): string[] {
  const [feller] = fractionalConditions(dynamics);
  const ofFeller =
    "The Feller condition fails: nu squared is above 2 × kappa × theta. The approximation assumes a smaller nu, " +
    "and gives #N/A where it is over about a volatility point from the model. AFHESTON has no such limit.";
  return [...(feller.holds ? [] : [ofFeller]), ...positivityCautions(dynamics)];
}
