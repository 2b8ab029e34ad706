import { minimize } from "../../math/least-squares";
import type { SurfaceOutline, Values } from "../../models/fit-recipe";
import type { Work } from "../../core/work";
import { compileFormula } from "../../models/arithmetic";
import type { SearchSpace } from "../problem/search-space";

/** A recipe's start with its held and derived parameters, any of which the user may have put in the search. */
function completed({ plan, spot }: SearchSpace, start: Values): Values {
  const values = { ...start };
  for (const { name, held, derived } of plan.recipe.parameters) {
    if (held !== undefined) values[name] = held;
    if (derived) values[name] = compileFormula(derived.formula)({ ...start, spot });
  }
  return values;
}

/**
 * Moves a start until the scales that the user's settings have made derived are as the recipe wants them.
 * With sigma fixed, for one, only a narrow range of alpha gives a local volatility near the market's.
 */
function* withScales(space: SearchSpace, point: number[], start: Values): Work<readonly number[]> {
  const { recipe, formulas } = space.plan;
  const names = recipe.parameters
    .filter(({ name, logarithmic, derived }) => logarithmic && !derived && name in formulas)
    .map(({ name }) => name);
  if (names.length === 0) return point;
  const solution = yield* minimize(
    {
      loss: "squares",
      evaluate(at) {
        const values = space.valuesAt(at);
        return {
          residuals: Float64Array.from(names, (name) => Math.log(values[name] / start[name])),
          jacobian: () =>
            space.slopesAt(at, names).map((slopes) => Float64Array.from(names, (name, k) => slopes[k] / values[name])),
        };
      },
    },
    point,
    { tolerance: 1e-3, steps: 10 },
  );
  return solution?.point ?? point;
}

/** The recipe's starts as points, without those that the user's settings make alike. */
export function* startingPoints(space: SearchSpace, outline: SurfaceOutline): Work<(readonly number[])[]> {
  const points = new Map<string, readonly number[]>();
  for (const start of space.plan.recipe.starts(outline)) {
    const point = yield* withScales(space, space.pointNear(completed(space, start)), start);
    points.set(point.map((share) => share.toFixed(4)).join(), point);
  }
  return [...points.values()];
}
