import { NoAnswerError } from "../../math/errors";
import { Random } from "../../math/random";
import { blackPrice } from "../black";
import {
  type Contract,
  discountOf,
  type Estimate,
  forwardOf,
  intrinsicValue,
  outOfTheMoney,
  type Work,
} from "../model";
import { averageVariance } from "./mean-variance";
import type { FractionalDynamics, FractionalInputs } from "./parameters";
import { VariancePath } from "./variance-path";

/** Time steps and Black prices between pauses: each takes about a tenth of a microsecond. */
const WORK_PER_PAUSE = 30_000;

function stepsFor(dynamics: FractionalDynamics, paths: number): number {
  const { expiry, kappa, nu } = dynamics;
  const roughness = (nu * nu * expiry) / averageVariance(dynamics, expiry);
  return Math.min(2048, Math.ceil(Math.max(48, 4 * kappa * expiry, 2 * roughness) * (paths / 50_000) ** 0.25));
}

/** A running regression of a payoff on a control whose true mean is 0, by Welford's updates. */
class ControlledMean {
  private count = 0;
  private payoff = 0;
  private control = 0;
  private payoffSquares = 0;
  private controlSquares = 0;
  private products = 0;

  add(payoff: number, control: number): void {
    const payoffStep = payoff - this.payoff;
    const controlStep = control - this.control;
    const share = 1 / ++this.count;
    this.payoff += share * payoffStep;
    this.control += share * controlStep;
    this.payoffSquares += (1 - share) * payoffStep * payoffStep;
    this.controlSquares += (1 - share) * controlStep * controlStep;
    this.products += (1 - share) * payoffStep * controlStep;
  }

  estimate(): { mean: number; standardError: number } {
    const { count, control, controlSquares, products } = this;
    const slope = controlSquares > 0 ? products / controlSquares : 0;
    const residual = Math.max(this.payoffSquares - slope * products, 0) / (count - 2);
    const leverage = 1 / count + (controlSquares > 0 ? (control * control) / controlSquares : 0);
    return { mean: this.payoff - slope * control, standardError: Math.sqrt(residual * leverage) };
  }
}

/**
 * Given the variance's noise the price is lognormal, so each path gives a Black price. Paths come in antithetic pairs,
 * and their conditional forward is the control, which makes put-call parity exact.
 */
export function* simulate(
  inputs: FractionalInputs,
  contracts: readonly Contract[],
  paths: number,
  seed: number,
): Work<Estimate[]> {
  const forward = forwardOf(inputs);
  const discount = discountOf(inputs);
  const normals = new Float64Array(stepsFor(inputs, paths));
  const path = new VariancePath(inputs, normals.length);
  const random = new Random(seed);
  const means = contracts.map(() => new ControlledMean());
  let work = 0;
  for (let done = 0; done < paths; done += 2) {
    for (let n = 0; n < normals.length; n++) normals[n] = random.normal();
    path.run(normals, 1);
    const growth = Math.exp(path.logGrowth);
    const { variance } = path;
    path.run(normals, -1);
    const mirrorGrowth = Math.exp(path.logGrowth);
    work += 2 * normals.length;
    for (let i = 0; i < contracts.length; i++) {
      const moneyness = contracts[i].strike / forward;
      const type = outOfTheMoney(1, moneyness);
      const pair =
        blackPrice(growth, moneyness, variance, type) + blackPrice(mirrorGrowth, moneyness, path.variance, type);
      means[i].add(pair / 2, (growth + mirrorGrowth) / 2 - 1);
      work += 2;
      if (work < WORK_PER_PAUSE) continue;
      work = 0;
      yield;
    }
  }
  return contracts.map(({ strike, type }, i) => {
    const { mean, standardError } = means[i].estimate();
    if (!Number.isFinite(mean + standardError)) throw new NoAnswerError("The simulation overflows.");
    const timeValue = Math.min(Math.max(forward * mean, 0), forward, strike);
    return {
      price: discount * (intrinsicValue(forward, strike, type) + timeValue),
      standardError: discount * forward * standardError,
    };
  });
}
