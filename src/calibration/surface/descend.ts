// Levenberg and Marquardt's method on one expiry. The general one in math/ takes a row of derivatives for each quote,
// which would cost several times all the rest.
import type { Work } from "../../core/work";
import { dot } from "../../math/dot";
import { cholesky, solveCholesky } from "../../math/symmetric-matrix";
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

/** From where the problem is solved, until its cost can fall by no more than `tolerance` of it. It is left solved there. */
export function* descend(
  problem: SliceProblem,
  start: readonly number[],
  loss: RobustLoss,
  tolerance: number,
): Work<Descent> {
  let [logVols, cost, quadratic] = [start, problem.cost(loss), problem.quadratic()];
  let damping = LEAST_DAMPING;
  let converged = false;
  let isSolved = true;
  let reach = LONGEST_MOVE;
  for (let trials = 0; trials < MOST_TRIALS && !converged; trials++) {
    const { hessian, gradient } = quadratic;
    let step: number[] = [];
    let longest = Infinity;
    for (; damping < Infinity; damping = Math.max(4 * damping, FIRST_DAMPING)) {
      const factor = cholesky(hessian, damping);
      if (factor) longest = Math.max(...(step = solveCholesky(factor, gradient)).map(Math.abs));
      if (longest <= 2 * reach) break;
    }
    const share = Math.min(reach / longest, 1);
    const slope = dot(step, gradient);
    const promised = 2 * share * slope - share * share * (slope - damping * dot(step, step));
    const enough = tolerance * cost + NO_GAIN;
    if (!(promised > enough)) {
      converged = true;
      break;
    }
    const trial = logVols.map((logVol, i) => logVol - share * step[i]);
    problem.solve(trial);
    const gain = cost - problem.cost(loss);
    if (!(gain > 0.25 * promised)) reach = (share * longest) / 3;
    else if (gain > 0.6 * promised)
      [reach, damping] = [Math.min(2 * reach, LONGEST_MOVE), damping / 16 + LEAST_DAMPING];
    if ((isSolved = gain > 0)) [logVols, cost, quadratic] = [trial, cost - gain, problem.quadratic()];
    if (trials % 4 === 3) yield;
  }
  if (!isSolved) problem.solve(logVols);
  return { logVols, converged };
}
