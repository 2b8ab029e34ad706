import { type ModelRecipe, RECIPES } from "../../models/recipes";
import type { FitParameter, Values } from "../../models/fit-recipe";
import type { Model } from "../../models/model";
import type { Parameter } from "../../models/parameter";
import type { FitChoice } from "../types";
import { SURFACE } from "../../market/fit";

/** A recipe with the user's settings applied: each parameter is searched, fixed or derived. */
export interface Plan extends ModelRecipe {
  readonly searched: readonly FitParameter[];
  readonly fixed: Values;
  readonly formulas: Readonly<Record<string, string>>;
}

export function definitionOf(model: Model, { name }: FitParameter): Parameter {
  const found = [...model.parameters, model.alternative?.parameter].find((parameter) => parameter?.name === name);
  if (!found) throw new Error(`A recipe of ${model.name} names the unknown parameter ${name}.`);
  return found;
}

const MODEL_CHOICES: readonly FitChoice[] = RECIPES.map(({ model, recipe }) => ({
  name: recipe.name,
  family: model.name,
  title: recipe.title ?? model.title,
  approximate: model.approximation !== undefined,
  onRequest: recipe.onRequest ?? false,
  guide: recipe.guide,
  parameters: recipe.parameters.map((parameter) => ({
    name: parameter.name,
    meaning: definitionOf(model, parameter).meaning,
    role: parameter.derived ? "derived" : parameter.held === undefined ? "free" : "held",
    lower: parameter.lower,
    upper: parameter.upper,
    held: parameter.held ?? null,
  })),
}));

/** What can be fitted, with what the user can set in each: the models, simplest first, and then the surface. */
export const FIT_CHOICES: readonly FitChoice[] = [
  ...MODEL_CHOICES,
  {
    name: SURFACE,
    family: SURFACE,
    title: "local volatility surface",
    approximate: false,
    guide: { label: "Surface", group: "Plain", goodFor: "Marking a chain: it follows every quote, free of arbitrage." },
    onRequest: false,
    parameters: [],
  },
];
