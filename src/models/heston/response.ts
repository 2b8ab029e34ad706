// The two integrals of Alòs and Yang. A shock to the variance at τ before expiry adds to the total variance in
// proportion to the response A(τ) = c1 ∫ exp(−kappa u) du + c2 I^(order + 1) exp(−kappa τ), and with the mean variance Y
//   U = ∫ Y(T − τ) A(τ) dτ,   R = ∫ Y(T − τ) A(τ)² dτ.
import gamma from "@stdlib/math-base-special-gamma";
import { kummerOne } from "../../math/kummer";
import { gaussLegendre } from "../../math/quadrature";
import { expectedVariance, meanDecay, meanRiseRate } from "./mean-variance";
import type { FractionalDynamics } from "./parameters";

/** The mean total variance w, with U and R; or their derivatives in one input. */
export interface Moments {
  w: number;
  U: number;
  R: number;
}

export type MomentDerivatives = Record<"expiry" | "v0" | "kappa" | "theta" | "c1" | "c2" | "order", Moments>;

const SHORT_RULE = gaussLegendre(24);
const LONG_RULE = gaussLegendre(40);
/** exp(−LAYER) is below rounding. */
const LAYER = 40;

/** Visits the nodes of a rule for the mean over τ/T from 0 to 1. `rest` is 1 − τ/T, free of cancellation. */
function forEachNode(reversion: number, visit: (share: number, rest: number, weight: number) => void): void {
  const { nodes, weights } = reversion < 6 ? SHORT_RULE : LONG_RULE;
  // Strong reversion leaves a thin layer at each end, and a slowly varying power between them.
  const layer = reversion < 25 ? 1 : Math.min(LAYER / reversion, 0.5);
  for (let i = 0; i < nodes.length; i++) {
    // The cube smooths the fractional power at 0.
    const share = layer * nodes[i] ** 3;
    visit(share, 1 - share, 3 * layer * nodes[i] * nodes[i] * weights[i]);
  }
  if (layer === 1) return;
  SHORT_RULE.nodes.forEach((node, i) => {
    const weight = SHORT_RULE.weights[i];
    visit(1 - layer * node, layer * node, layer * weight);
    for (let end = 1 - layer; end > Math.max(layer, 1e-17); end /= 8) {
      const start = Math.max(end / 8, layer);
      const share = start + (end - start) * node;
      visit(share, 1 - share, (end - start) * weight);
    }
  });
}

/** U / T² and R / T³, which stay finite as the expiry falls to 0. */
export function scaledMoments(dynamics: FractionalDynamics): Omit<Moments, "w"> {
  const { expiry, kappa, c1, c2, order } = dynamics;
  const reversion = kappa * expiry;
  const memory = (c2 * expiry ** order) / gamma(order + 2);
  const sums = { U: 0, R: 0 };
  forEachNode(reversion, (share, rest, weight) => {
    const decay = reversion * share;
    const past = c2 === 0 ? 0 : memory * Math.exp(order * Math.log(share)) * kummerOne(order + 2, -decay);
    const response = share * (c1 * meanDecay(decay) + past);
    const term = weight * expectedVariance(dynamics, expiry * rest) * response;
    sums.U += term;
    sums.R += term * response;
  });
  return sums;
}

/** The integral of exp(−y (1 − u)) u^order for u from 0 to 1, and its derivatives. */
function fadedPower(y: number, order: number): { value: number; byY: number; byOrder: number } {
  const sums = { value: 0, byY: 0, byOrder: 0 };
  if (y < 50) {
    for (let n = 0, poisson = Math.exp(-y); n < y || poisson > 1e-17; poisson *= y / ++n) {
      const term = poisson / (n + order + 1);
      sums.value += term;
      sums.byY -= term / (n + order + 2);
      sums.byOrder -= term / (n + order + 1);
    }
    return sums;
  }
  for (let n = 0, term = 1 / y, termByOrder = 0; n < 25; n++) {
    sums.value += term;
    sums.byY -= ((n + 1) * term) / y;
    sums.byOrder += termByOrder;
    termByOrder = ((n - order) * termByOrder - term) / y;
    term *= (n - order) / y;
  }
  return sums;
}

/** The derivative of ln Γ, for x of at least 1. */
function digamma(x: number): number {
  if (x < 20) return digamma(x + 1) - 1 / x;
  const q = 1 / (x * x);
  return Math.log(x) - 0.5 / x - q * (1 / 12 - q * (1 / 120 - q * (1 / 252 - q / 240)));
}

/** A(τ) and its derivatives. */
function responseAt(
  { kappa, c1, c2, order }: FractionalDynamics,
  time: number,
): Record<"value" | "kappa" | "c1" | "c2" | "order", number> {
  const present = fadedPower(kappa * time, 0);
  const past = fadedPower(kappa * time, order);
  const power = time ** (order + 1) / gamma(order + 1);
  return {
    value: c1 * time * present.value + c2 * power * past.value,
    kappa: time * (c1 * time * present.byY + c2 * power * past.byY),
    c1: time * present.value,
    c2: power * past.value,
    order: c2 * power * (past.byOrder + past.value * (Math.log(time) - digamma(order + 1))),
  };
}

export function momentDerivatives(dynamics: FractionalDynamics): MomentDerivatives {
  const { expiry, v0, kappa, theta } = dynamics;
  const reversion = kappa * expiry;
  const last = responseAt(dynamics, expiry).value;
  const by: MomentDerivatives = {
    expiry: { w: expectedVariance(dynamics, expiry), U: v0 * last, R: v0 * last * last },
    v0: { w: expiry * meanDecay(reversion), U: 0, R: 0 },
    kappa: { w: (v0 - theta) * expiry * expiry * fadedPower(reversion, 0).byY, U: 0, R: 0 },
    theta: { w: expiry * reversion * meanRiseRate(reversion), U: 0, R: 0 },
    c1: { w: 0, U: 0, R: 0 },
    c2: { w: 0, U: 0, R: 0 },
    order: { w: 0, U: 0, R: 0 },
  };
  forEachNode(reversion, (share, rest, weight) => {
    const response = responseAt(dynamics, expiry * share);
    const variance = expectedVariance(dynamics, expiry * rest);
    const add = (moments: Moments, ofVariance: number, ofResponse: number): void => {
      moments.U += expiry * weight * (ofVariance * response.value + variance * ofResponse);
      moments.R += expiry * weight * (ofVariance * response.value + 2 * variance * ofResponse) * response.value;
    };
    const fade = Math.exp(-reversion * rest);
    add(by.expiry, kappa * (theta - v0) * fade, 0);
    add(by.v0, fade, 0);
    add(by.kappa, expiry * rest * (theta - v0) * fade, response.kappa);
    add(by.theta, -Math.expm1(-reversion * rest), 0);
    add(by.c1, 0, response.c1);
    add(by.c2, 0, response.c2);
    add(by.order, 0, response.order);
  });
  return by;
}
