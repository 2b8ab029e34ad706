// Levenberg and Marquardt's method on one expiry. The general one in math/ takes a row of derivatives for each quote,
// which would cost several times all the rest.
import type { Work } from "../../core/work";
import type { RobustLoss } from "./losses";
import type { SliceProblem } from "./slice-problem";

const MOST_TRIALS = 100;
/** In log volatility. Prices are far from linear over a longer step. */
const LONGEST_MOVE = 1;
const LEAST_DAMPING = 1e-6;
const FIRST_DAMPING = 0.1;
/** In squared half spreads, a gain that no price would show. */
const NO_GAIN = 0.003;

export interface Descent {
  readonly logVols: readonly number[];
  readonly converged: boolean;
}

function longestOf(step: readonly number[]): number {
  return step.reduce((longest, move) => Math.max(longest, Math.abs(move)), 0);
}

/** From where the problem is solved, until its cost can fall by no more than `tolerance` of it. It is left solved there. */
export function* descend(
  problem: SliceProblem,
  start: readonly number[],
  loss: RobustLoss,
  tolerance: number,
): Work<Descent> {
  const { quadratic } = problem;
  let [logVols, cost] = [start, problem.cost(loss)];
  let [damping, reach] = [LEAST_DAMPING, LONGEST_MOVE];
  let [converged, isSolved] = [false, true];
  for (let trials = 0; trials < MOST_TRIALS; trials++) {
    if (isSolved) problem.approximate();
    let step = quadratic.solve(damping);
    while (!(longestOf(step) <= 2 * reach) && damping < Infinity) {
      damping = Math.max(4 * damping, FIRST_DAMPING);
      step = quadratic.solve(damping);
    }
    const share = Math.min(reach / longestOf(step), 1);
    const promised = step.reduce(
      (sum, move, i) => sum + share * move * ((2 - share) * quadratic.gradient[i] + share * damping * move),
      0,
    );
    converged = !(promised > tolerance * cost + NO_GAIN);
    if (converged) break;
    const trial = logVols.map((logVol, i) => logVol - share * step[i]);
    problem.solve(trial);
    const gain = cost - problem.cost(loss);
    if (!(gain > 0.25 * promised)) reach = (share * longestOf(step)) / 3;
    else if (gain > 0.6 * promised)
      [reach, damping] = [Math.min(2 * reach, LONGEST_MOVE), damping / 16 + LEAST_DAMPING];
    isSolved = gain > 0;
    if (isSolved) [logVols, cost] = [trial, cost - gain];
    if (trials % 4 === 3) yield;
  }
  if (!isSolved) problem.solve(logVols);
  return { logVols, converged };
}
