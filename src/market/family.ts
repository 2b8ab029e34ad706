// What a fit of each model must hold, from the model's own definition and its recipes.
import { compileFormula } from "../models/arithmetic";
import { RECIPES } from "../models/recipes";
import { MODELS } from "../models";
import type { Values } from "../models/fit-recipe";
import type { Model } from "../models/model";
import { type Choice, isChoice } from "../models/parameter";
import type { Fit } from "./fit";

export interface FitFamily {
  /** As it is written in a block. */
  readonly name: string;
  readonly model: Model;
  readonly choices: readonly Choice[];
  /** What makes it a special case of its model, as gamma = 1 for FMLS. */
  readonly constants: Fit["parameters"];
}

function familyOf(name: string, model: Model, constants: FitFamily["constants"]): [string, FitFamily] {
  // An option that lets the price pass zero, or bounce off it, would break the curves' forward.
  const choices = model.anySign ? [] : model.options.filter(isChoice);
  return [name, { name, model, choices, constants }];
}

/** By name: each way to fit a model, and each model with nothing held. */
export const FIT_FAMILIES: ReadonlyMap<string, FitFamily> = new Map([
  ...RECIPES.map(({ model, recipe }) => familyOf(recipe.name, model, { ...recipe.constants, ...recipe.options })),
  ...MODELS.map((model) => familyOf(model.name, model, {})),
]);

/** The fit's parameters, with both an alternative, such as localVol, and the parameter that it stands for. */
export function allParameters(fit: Pick<Fit, "model" | "parameters" | "spot">): Fit["parameters"] {
  const { parameters, spot } = fit;
  const alternative = FIT_FAMILIES.get(fit.model)?.model.alternative;
  if (!alternative) return parameters;
  const { parameter, replaces, formula, inverse } = alternative;
  const [name, text] = parameter.name in parameters ? [replaces, formula] : [parameter.name, inverse];
  return { ...parameters, [name]: compileFormula(text)({ ...parameters, spot } as Values) };
}
