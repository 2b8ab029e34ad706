import { InputError } from "../../core/errors";
import type { Bounds, FitParameter } from "../../models/fit-recipe";
import { checkParameter, contains, describeDomain, type Parameter, refusalMessage } from "../../models/parameter";
import { definitionOf, type Plan } from "./recipes";
import type { ModelRecipe } from "../../models/recipes";
import { SearchSpace } from "./search-space";
import type { ParameterSetting } from "../types";
import { briefly } from "../../core/wording";

/** How far inside an open end of its domain a bound on that end is moved, as for `hurst` from 0 to 1. */
const OPEN_END_MARGIN = 1e-6;

function isSet(setting: ParameterSetting | undefined): setting is ParameterSetting {
  return (setting?.fixed ?? setting?.lower ?? setting?.upper) !== undefined;
}

function checkNumbers(name: string, setting: ParameterSetting): void {
  for (const value of [setting.fixed, setting.lower, setting.upper]) {
    if (value !== undefined && !Number.isFinite(value)) {
      throw new InputError(`${name} is set to ${String(value)}; it must be a finite number.`);
    }
  }
  if (setting.fixed !== undefined && (setting.lower ?? setting.upper) !== undefined) {
    throw new InputError(`${name} is both fixed and bounded. Choose one.`);
  }
}

function userBounds(definition: Parameter, defaults: Bounds, setting: ParameterSetting): Bounds {
  const { name, domain } = definition;
  let { lower = defaults.lower, upper = defaults.upper } = setting;
  if (lower === domain.min && domain.minOpen) lower = Math.min(defaults.lower, lower + OPEN_END_MARGIN);
  if (upper === domain.max && domain.maxOpen) upper = Math.max(defaults.upper, upper - OPEN_END_MARGIN);
  if (!contains(domain, lower)) throw new InputError(`The lower bound of ${refusalMessage(definition, lower)}`);
  if (!contains(domain, upper)) throw new InputError(`The upper bound of ${refusalMessage(definition, upper)}`);
  if (lower > upper) {
    const advice = setting.lower === undefined || setting.upper === undefined ? " Give both bounds." : "";
    throw new InputError(`The lower bound of ${name}, ${lower}, is above its upper bound, ${upper}.${advice}`);
  }
  return { lower, upper };
}

/** Of two tied parameters, the one that the user leaves alone is derived. */
function formulasFor(
  { model, recipe }: ModelRecipe,
  settings: Readonly<Record<string, ParameterSetting>>,
): Plan["formulas"] {
  const formulas: Record<string, string> = {};
  for (const { name, derived } of recipe.parameters) {
    if (!derived) continue;
    if (!isSet(settings[name])) formulas[name] = derived.formula;
    else if (!isSet(settings[derived.partner])) formulas[derived.partner] = derived.inverse;
    // Two of the model's own parameters can be set apart, but one that is searched in place of another cannot.
    else if (derived.partner === model.alternative?.parameter.name) {
      throw new InputError(`${name} follows from ${derived.partner}. Set one of them, not both.`);
    }
  }
  return formulas;
}

/** Refuses settings that are each allowed but do not go together. The spot plays no part, so it is 1. */
function checkPlan(plan: Plan): void {
  const space = new SearchSpace(plan, 1);
  for (const parameter of plan.searched) {
    const { name, lower, upper } = parameter;
    const room = space.boundsGiven(parameter, plan.fixed);
    if (room.lower <= room.upper) continue;
    const need = room.lower > lower ? `at least ${briefly(room.lower)}` : `at most ${briefly(room.upper)}`;
    throw new InputError(`The other settings need ${name} to be ${need}, but its bounds are ${lower} to ${upper}.`);
  }
  const [lowest, inside, highest] = [0, 0.37, 1].map((share) => space.valuesAt(plan.searched.map(() => share)));
  for (const { name, domain } of plan.model.parameters) {
    const refused = [lowest[name], highest[name]].find((value) => !contains(domain, value));
    if (refused === undefined) continue;
    const outcome = `${name} is ${plan.formulas[name]}, which these settings make ${briefly(refused)}`;
    throw new InputError(`${outcome}; it must be ${describeDomain(domain)}. Set ${name} too.`);
  }
  // The search steps around a corner that the model refuses, such as two weights of 0.
  plan.model.check?.({ ...inside, ...plan.recipe.options, spot: 1, expiry: 1, rate: 0, dividend: 0 });
}

export function planFit(entry: ModelRecipe, settings: Readonly<Record<string, ParameterSetting>>): Plan {
  const formulas = formulasFor(entry, settings);
  const searched: FitParameter[] = [];
  const fixed = { ...entry.recipe.constants };
  for (const parameter of entry.recipe.parameters) {
    const { name, held } = parameter;
    if (name in formulas) continue;
    const definition = definitionOf(entry.model, parameter);
    const setting = isSet(settings[name]) ? settings[name] : { fixed: held };
    checkNumbers(name, setting);
    if (setting.fixed !== undefined) {
      checkParameter(definition, setting.fixed);
      fixed[name] = setting.fixed;
      continue;
    }
    const bounds = userBounds(definition, parameter, setting);
    if (bounds.lower === bounds.upper) fixed[name] = bounds.lower;
    else searched.push({ ...parameter, ...bounds, logarithmic: parameter.logarithmic && bounds.lower > 0 });
  }
  const plan = { ...entry, searched, fixed, formulas };
  checkPlan(plan);
  return plan;
}
