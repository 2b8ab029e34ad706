import type { Bounds, FitParameter, Values } from "../../models/fit-recipe";
import { compileFormula, type Expression } from "../../models/arithmetic";
import type { Plan } from "./recipes";

const DIFFERENCE_STEP = 1e-6;

function valueAt({ logarithmic }: FitParameter, { lower, upper }: Bounds, share: number): number {
  // The ends are exact, so that a parameter on its bound is reported as that bound.
  if (share >= 1 || upper <= lower) return upper;
  if (share <= 0) return lower;
  return Math.min(logarithmic ? lower * (upper / lower) ** share : lower + share * (upper - lower), upper);
}

function shareOf({ logarithmic }: FitParameter, { lower, upper }: Bounds, value: number): number {
  const share = logarithmic ? Math.log(value / lower) / Math.log(upper / lower) : (value - lower) / (upper - lower);
  return share > 0 ? Math.min(share, 1) : 0;
}

/** Maps the unit box, with a coordinate for each searched parameter, onto all of a plan's parameters. */
export class SearchSpace {
  private readonly formulas: [string, Expression][];

  constructor(
    readonly plan: Plan,
    readonly spot: number,
  ) {
    this.formulas = Object.entries(plan.formulas).map(([name, text]) => [name, compileFormula(text)]);
  }

  valuesAt(point: readonly number[]): Values {
    const values = { ...this.plan.fixed };
    this.plan.searched.forEach((parameter, i) => {
      values[parameter.name] = valueAt(parameter, this.boundsGiven(parameter, values), point[i]);
    });
    for (const [name, formula] of this.formulas) values[name] = formula({ ...values, spot: this.spot });
    return values;
  }

  /** The point with these values, each moved within its bounds. */
  pointNear(wanted: Values): number[] {
    const values = { ...this.plan.fixed };
    return this.plan.searched.map((parameter) => {
      const bounds = this.boundsGiven(parameter, values);
      const share = shareOf(parameter, bounds, wanted[parameter.name]);
      values[parameter.name] = valueAt(parameter, bounds, share);
      return share;
    });
  }

  /** For each coordinate, the derivatives of the named parameters along it. */
  slopesAt(point: readonly number[], names: readonly string[]): number[][] {
    return point.map((share, i) => {
      const [low, high] = [Math.max(share - DIFFERENCE_STEP, 0), Math.min(share + DIFFERENCE_STEP, 1)];
      const [below, above] = [low, high].map((end) => this.valuesAt(point.with(i, end)));
      return names.map((name) => (above[name] - below[name]) / (high - low));
    });
  }

  /** A searched parameter's bounds, once those in `known` have their values. They cross where no room is left. */
  boundsGiven(parameter: FitParameter, known: Values): Bounds {
    if (!parameter.limits) return parameter;
    const others: Record<string, Bounds> = Object.fromEntries(this.plan.searched.map((other) => [other.name, other]));
    for (const [name, value] of Object.entries(known)) others[name] = { lower: value, upper: value };
    const { lower = -Infinity, upper = Infinity } = parameter.limits(others);
    return { lower: Math.max(lower, parameter.lower), upper: Math.min(upper, parameter.upper) };
  }
}
