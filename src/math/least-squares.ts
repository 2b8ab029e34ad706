import { absoluteStep, boundedStep, dot, normalEquations, residualsAfter, sumOfAbsolutes } from "./least-squares-step";

/** What is summed over the residuals. */
export type Loss = "squares" | "absolute";

export interface Evaluation {
  readonly residuals: Float64Array;
  /** A column of derivatives for each coordinate. Asked for only at the points that the search moves to. */
  jacobian(): Float64Array[];
}

/** Every coordinate runs from 0 to 1, which gives both the bounds and the scale of a step. */
export interface Problem {
  readonly loss: Loss;
  /** Undefined where there is no answer; the search then steps shorter. */
  evaluate(point: readonly number[]): Evaluation | undefined;
}

export interface Limits {
  /** The search ends when the cost can fall by no more than this share. */
  readonly tolerance: number;
  readonly steps: number;
}

export interface Solution {
  readonly point: readonly number[];
  readonly cost: number;
  /** False if the steps ran out, or the way down led only to points with no answer. */
  readonly converged: boolean;
}

/** Dampings are relative to the largest curvature. The least keeps a singular system solvable. */
const FIRST_DAMPING = 1e-4;
const LEAST_DAMPING = 1e-13;
const SHORTEST_STEP = 1e-10;
/** A gain below this share of the cost is not worth an evaluation. */
const ROUNDING = 1e-13;

export function costOf(loss: Loss, residuals: Float64Array): number {
  return loss === "squares" ? dot(residuals, residuals) : sumOfAbsolutes(residuals);
}

/** Rounding must not leave a coordinate a hair inside or outside its bound. */
function snap(value: number): number {
  return value < 1e-14 ? 0 : value > 1 - 1e-14 ? 1 : value;
}

/** For a damping, the best step by the linearization and the fall in cost that it promises. */
function stepper(
  loss: Loss,
  evaluation: Evaluation,
  point: readonly number[],
): ((damping: number) => { step: number[]; promised: number }) | undefined {
  const linear = { residuals: evaluation.residuals, columns: evaluation.jacobian() };
  const quadratic = normalEquations(linear);
  const curvature = Math.max(...quadratic.hessian.map((row, i) => row[i]));
  if (!Number.isFinite(curvature)) return undefined;
  const cost = costOf(loss, linear.residuals);
  return (damping) => {
    const step =
      loss === "squares"
        ? boundedStep(quadratic, damping * curvature, point)
        : absoluteStep(linear, damping * curvature, point);
    return { step, promised: cost - costOf(loss, residualsAfter(linear, step)) };
  };
}

/**
 * A local minimum in the unit box, by Levenberg-Marquardt with each step solved exactly under the bounds.
 * It pauses after each evaluation. The result is undefined if the start has no answer.
 */
export function* minimize(
  problem: Problem,
  start: readonly number[],
  { tolerance, steps }: Limits,
): Generator<void, Solution | undefined, void> {
  const { loss } = problem;
  let point = start.map(snap);
  let current = problem.evaluate(point);
  let cost = current ? costOf(loss, current.residuals) : NaN;
  if (!current || !Number.isFinite(cost)) return undefined;
  let damping = FIRST_DAMPING;
  let smallGains = 0;

  for (let taken = 0; taken < steps; taken++) {
    if (cost === 0 || point.length === 0) return { point, cost, converged: true };
    const propose = stepper(loss, current, point);
    if (!propose) break;
    let blocked = false;
    for (let growth = 3, first = true; ; growth *= 2, first = false) {
      let { step, promised } = propose(damping);
      // Damping hides the gain along weak directions, so only the undamped step can show that none is left.
      if (first && promised <= tolerance * cost) ({ step, promised } = propose((damping = LEAST_DAMPING)));
      if (!(promised > ROUNDING * cost) || step.every((move) => Math.abs(move) < SHORTEST_STEP)) {
        return { point, cost, converged: !blocked };
      }
      const next = point.map((value, i) => snap(value + step[i]));
      const trial = problem.evaluate(next);
      yield;
      const trialCost = trial ? costOf(loss, trial.residuals) : NaN;
      if (promised <= tolerance * cost) {
        return { ...(trialCost < cost ? { point: next, cost: trialCost } : { point, cost }), converged: !blocked };
      }
      if (trial && trialCost < cost) {
        const delivered = (cost - trialCost) / promised;
        smallGains = cost - trialCost <= tolerance * cost ? smallGains + 1 : 0;
        damping = Math.max(damping * Math.max(0.1, 1 - (2 * delivered - 1) ** 3), LEAST_DAMPING);
        [point, current, cost] = [next, trial, trialCost];
        break;
      }
      blocked = !Number.isFinite(trialCost);
      damping *= growth;
    }
    if (smallGains === 2) return { point, cost, converged: !blocked };
  }
  return { point, cost, converged: false };
}
