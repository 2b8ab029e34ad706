import { MODELS } from ".";
import type { FitRecipe } from "./fit-recipe";
import type { Model } from "./model";

export interface ModelRecipe {
  readonly model: Model;
  readonly recipe: FitRecipe;
}

export const RECIPES: readonly ModelRecipe[] = MODELS.flatMap((model) =>
  model.fits.map((recipe) => ({ model, recipe })),
);
