import { covarianceAt } from "../../math/least-squares-covariance";
import type { Remark } from "../../core/remark";
import type { Work } from "../../core/work";
import type { FitEvaluation, FitProblem } from "./residuals";
import type { Bounds, FitParameter } from "../../models/fit-recipe";
import type { Parameter } from "../../models/parameter";
import { definitionOf } from "../problem/recipes";
import type { SearchSpace } from "../problem/search-space";
import type { FittedModel, ParameterStatus } from "../types";
import { listOf, briefly } from "../../core/wording";

type Estimates = Pick<FittedModel, "parameters" | "standardErrors" | "status" | "formulas" | "warnings">;

const CENTRAL_STEP = 1e-5;
/** With a standard error above this share of its range, a parameter could be almost anywhere in it. */
const VAGUE = 0.15;
/** Within this share of its domain from an end, a wider bound would gain next to nothing, unless on a scale. */
const NEAR_EDGE = 0.025;

/** Central differences, because the error of one-sided ones would hide that two parameters have the same effect. */
function* accurateJacobian(evaluation: FitEvaluation): Work<Float64Array[]> {
  yield;
  const backwards = yield* evaluation.jacobian(-CENTRAL_STEP);
  yield;
  const forwards = yield* evaluation.jacobian(CENTRAL_STEP);
  yield;
  return forwards.map((column, i) => column.map((entry, row) => (entry + backwards[i][row]) / 2));
}

function unidentifiedWarning(names: readonly string[], values: Readonly<Record<string, number>>): Remark {
  const [verb, others, held] =
    names.length === 1 ? ["is", "values of it", "it"] : ["are", "combinations of them", "one"];
  return {
    text: `${listOf(names)} ${verb} not identified: other ${others} fit these quotes just as well. Add quotes at other strikes and expiries, or hold ${held}.`,
    remedy: { setting: "fix", value: `${names[0]}=${briefly(values[names[0]])}` },
  };
}

/** No setting moves a bound where the model ends, or where the other parameters set it. */
function boundWarning(
  { min, max }: Parameter["domain"],
  bounds: FitParameter,
  end: keyof Bounds,
  value: number,
): Remark {
  const text = `${bounds.name} ended on its ${end} bound, ${briefly(value)}, so the bound sets it and not the quotes.`;
  const edge = end === "lower" ? min : max;
  if (value !== bounds[end] || value === edge) return `${text} The model allows nothing beyond it.`;
  const isNearEdge = !bounds.logarithmic && max - min < Infinity && Math.abs(value - edge) < NEAR_EDGE * (max - min);
  if (isNearEdge) return `${text} The model itself ends at ${edge}.`;
  return { text: `${text} It can be wider.`, remedy: { setting: "bound", value: `${bounds.name}=LOW:HIGH` } };
}

/** The parameters at a minimum, and how well the quotes settle each. Those on a bound are taken as held there. */
export function* estimatesAt(space: SearchSpace, problem: FitProblem, point: readonly number[]): Work<Estimates> {
  const { model, recipe, searched, formulas } = space.plan;
  const values = space.valuesAt(point);
  const names = [...recipe.parameters.map(({ name }) => name), ...Object.keys(recipe.constants ?? {})];
  const inside = point.flatMap((share, i) => (share > 0 && share < 1 ? [i] : []));
  const evaluation = yield* problem.evaluate(point);
  if (!evaluation) throw new Error(`${recipe.name} has no answer at its own minimum.`);
  const { residuals } = evaluation;
  const columns = (yield* accurateJacobian(evaluation)).map((column) =>
    column.map((entry) => (Number.isFinite(entry) ? entry : 0)),
  );
  const covariance = covarianceAt({ residuals, columns: inside.map((i) => columns[i]) }, problem.loss);
  // A parameter that has no effect of its own can end on a bound by chance, so this test frees those on bounds too.
  const unbounded = inside.length === point.length ? covariance : covarianceAt({ residuals, columns }, problem.loss);
  const slopes = space.slopesAt(point, names);

  const standardErrors: Record<string, number | null> = {};
  const status: Record<string, ParameterStatus> = {};
  const warnings: Remark[] = [];
  names.forEach((name, k) => {
    const index = searched.findIndex((parameter) => parameter.name === name);
    const gradient = inside.map((i) => slopes[i][k]);
    const isIdentified = unbounded.determines(slopes.map((along) => along[k]));
    const isKnown = isIdentified && gradient.some((slope) => slope !== 0);
    const standardError = isKnown ? Math.sqrt(covariance.variance(gradient)) : NaN;
    standardErrors[name] = Number.isFinite(standardError) ? standardError : null;
    if (index < 0) {
      status[name] = name in formulas ? "derived" : "fixed";
    } else if (!isIdentified) {
      status[name] = "notIdentified";
    } else if (!inside.includes(index)) {
      const end = point[index] === 0 ? "lower" : "upper";
      status[name] = end === "lower" ? "atLowerBound" : "atUpperBound";
      standardErrors[name] = null;
      warnings.push(boundWarning(definitionOf(model, searched[index]).domain, searched[index], end, values[name]));
    } else {
      status[name] = "fitted";
      if (!(standardError > VAGUE * Math.abs(slopes[index][k]))) return;
      warnings.push(
        `${name} is barely identified: it is ${briefly(values[name])}, with a standard error of ` +
          `${briefly(standardError, 2)}. Very different values fit almost as well.`,
      );
    }
  });
  const unidentified = names.filter((name) => status[name] === "notIdentified");
  if (unidentified.length > 0) warnings.push(unidentifiedWarning(unidentified, values));
  const parameters = Object.fromEntries(names.map((name) => [name, values[name]]));
  return { parameters, standardErrors, status, formulas, warnings };
}
