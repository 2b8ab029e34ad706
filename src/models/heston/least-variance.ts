import type { Values } from "../fit-recipe";

/** The share of today's variance down to which the rule is a straight line. */
const STRAIGHT_DOWN_TO = 0.1;

/**
 * v0 moves by rho·nu·ΔS/S, its expected change given the spot's, so that delta is the hedge of least variance.
 * A large move would take that line below 0, so near 0 it bends, with no kink, into a curve that stays above.
 */
export function moveVariance({ v0, nu, rho }: Values, move: number): { v0: number } {
  const [straight, bend] = [v0 + rho * nu * (move - 1), STRAIGHT_DOWN_TO * v0];
  return { v0: straight >= bend ? straight : (bend * bend) / (2 * bend - straight) };
}
