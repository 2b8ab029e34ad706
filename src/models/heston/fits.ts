import type { FitRecipe } from "../fit-recipe";

export const HESTON_FITS: readonly FitRecipe[] = [];
export const FHESTON_FITS: readonly FitRecipe[] = [];
