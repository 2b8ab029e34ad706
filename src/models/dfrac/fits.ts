import type { FitRecipe } from "../fit-recipe";

export const DFRAC_FITS: readonly FitRecipe[] = [];
