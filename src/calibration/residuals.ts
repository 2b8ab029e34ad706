import { InputError, NoAnswerError } from "../math/errors";
import type { Evaluation, Loss, Problem } from "../math/least-squares";
import { blackVega } from "../models/black";
import type { Values } from "../models/fit-recipe";
import type { Slice } from "../models/model";
import { modelSmile, type ModelSmile } from "./model-smile";
import type { SearchSpace } from "./search-space";
import { countTargets, type Target, type TargetExpiry } from "./targets";
import type { Objective } from "./types";

export const DIFFERENCE_STEP = 1e-7;

export interface FitEvaluation extends Evaluation {
  /** A negative step takes the differences backwards. */
  jacobian(step?: number): Float64Array[];
}

/** A model at one expiry, with the figure that it computes directly for each target. */
interface Priced {
  readonly slice: Slice;
  /** Prices, or the volatilities themselves where an approximation has a formula for them. */
  readonly figures: Float64Array;
  /** Where the figures are prices that the objective turns into volatilities. */
  smile?: ModelSmile;
}

function figuresOf(slice: Slice, targets: readonly Target[], inVols: boolean): Float64Array {
  const { approximation } = slice;
  const figures = new Float64Array(targets.length);
  for (let i = 0; i < targets.length; i++) {
    const { strike, type } = targets[i];
    if (!approximation) figures[i] = slice.price(strike, type);
    else figures[i] = inVols ? approximation.vol(strike) : approximation.price(strike, type);
  }
  return figures;
}

function fillResiduals(
  values: Float64Array,
  targets: readonly Target[],
  residuals: Float64Array,
  offset: number,
): void {
  for (let i = 0; i < targets.length; i++) residuals[offset + i] = targets[i].weight * (values[i] - targets[i].value);
}

function fillDifferences(
  moved: Float64Array,
  base: Float64Array,
  step: number,
  column: Float64Array,
  offset: number,
): void {
  for (let i = 0; i < base.length; i++) column[offset + i] = (moved[i] - base[i]) / step;
}

/** `slopes` has, for each column, the derivatives of the model's parameters. */
function fillGradients(
  slice: Slice,
  targets: readonly Target[],
  slopes: number[][],
  columns: Float64Array[],
  offset: number,
): void {
  const gradient = new Float64Array(slopes[0].length);
  for (let i = 0; i < targets.length; i++) {
    slice.priceGradient?.(targets[i].strike, targets[i].type, gradient);
    for (let column = 0; column < columns.length; column++) {
      const slope = slopes[column];
      let sum = 0;
      // A parameter that does not move must not pass on an infinite derivative.
      for (let k = 0; k < gradient.length; k++) if (slope[k] !== 0) sum += gradient[k] * slope[k];
      columns[column][offset + i] = sum;
    }
  }
}

/** Turns derivatives of the figures into those of the residuals. Dividing by vega saves inverting any moved price. */
function applyChainRule({ slice, smile }: Priced, expiry: TargetExpiry, columns: Float64Array[], offset: number): void {
  const { targets, market } = expiry;
  const vegaUnit = slice.discount * Math.sqrt(market.expiry);
  for (let i = 0; i < targets.length; i++) {
    let factor = targets[i].weight;
    if (smile?.sources[i] === i) {
      factor /= vegaUnit * blackVega(slice.forward, targets[i].strike, smile.vols[i] * smile.vols[i] * market.expiry);
    }
    for (let column = 0; column < columns.length; column++) columns[column][offset + i] *= factor;
  }
  smile?.sources.forEach((source, i) => {
    if (source !== i) for (const column of columns) column[offset + i] = source < 0 ? 0 : column[offset + source];
  });
}

/** A model's errors on some quotes, as a function of a point in its search space. */
export class FitProblem implements Problem {
  readonly loss: Loss;
  /** The latest reason that the model gave for having no answer. */
  refusal: string | undefined;
  private readonly inVols: boolean;
  private readonly size: number;

  constructor(
    private readonly space: SearchSpace,
    private readonly expiries: readonly TargetExpiry[],
    objective: Objective,
  ) {
    this.loss = objective === "absolute" ? "absolute" : "squares";
    this.inVols = objective === "vol";
    this.size = countTargets(expiries);
  }

  evaluate(point: readonly number[]): FitEvaluation | undefined {
    return this.attempt(() => {
      const priced = this.price(this.space.valuesAt(point));
      const residuals = new Float64Array(this.size);
      this.eachExpiry(({ market, targets }, n, offset) => {
        const { slice, figures } = priced[n];
        if (this.inVols && !slice.approximation) priced[n].smile = modelSmile(slice, market.expiry, targets, figures);
        fillResiduals(priced[n].smile?.vols ?? figures, targets, residuals, offset);
      });
      return { residuals, jacobian: (step = DIFFERENCE_STEP) => this.jacobian(point, priced, step) };
    });
  }

  private attempt<Result>(compute: () => Result): Result | undefined {
    try {
      return compute();
    } catch (error) {
      if (!(error instanceof NoAnswerError || error instanceof InputError)) throw error;
      this.refusal = error.message;
      return undefined;
    }
  }

  private eachExpiry(visit: (expiry: TargetExpiry, index: number, offset: number) => void): void {
    let offset = 0;
    this.expiries.forEach((expiry, index) => {
      visit(expiry, index, offset);
      offset += expiry.targets.length;
    });
  }

  private price(values: Values): Priced[] {
    const { model } = this.space.plan;
    return this.expiries.map(({ market, targets }) => {
      const inputs = { ...values, ...market };
      model.check?.(inputs);
      const slice = model.slice(inputs);
      return { slice, figures: figuresOf(slice, targets, this.inVols) };
    });
  }

  private jacobian(point: readonly number[], priced: readonly Priced[], step: number): Float64Array[] {
    const columns = point.map(() => new Float64Array(this.size));
    if (columns.length === 0) return columns;
    const { priceGradient, approximation } = priced[0].slice;
    const isAnalytic =
      priceGradient && !approximation && this.attempt(() => this.differentiate(point, priced, columns));
    if (!isAnalytic) columns.forEach((column, i) => this.difference(point, priced, i, step, column));
    this.eachExpiry((expiry, n, offset) => applyChainRule(priced[n], expiry, columns, offset));
    return columns;
  }

  private differentiate(point: readonly number[], priced: readonly Priced[], columns: Float64Array[]): boolean {
    const names = this.space.plan.model.parameters.map(({ name }) => name);
    const slopes = this.space.slopesAt(point, names);
    this.eachExpiry(({ targets }, n, offset) => fillGradients(priced[n].slice, targets, slopes, columns, offset));
    return columns.every((column) => Number.isFinite(column.reduce((sum, entry) => sum + entry, 0)));
  }

  /** Steps the other way at a bound or at a point with no answer. With no answer either way, the column is NaN. */
  private difference(
    point: readonly number[],
    priced: readonly Priced[],
    i: number,
    step: number,
    column: Float64Array,
  ): void {
    for (const move of [step, -step]) {
      const share = point[i] + move;
      const moved =
        share >= 0 && share <= 1 && this.attempt(() => this.price(this.space.valuesAt(point.with(i, share))));
      if (!moved) continue;
      this.eachExpiry((_, n, offset) => fillDifferences(moved[n].figures, priced[n].figures, move, column, offset));
      return;
    }
    column.fill(NaN);
  }
}
