import type { FitRecipe } from "../fit-recipe";

export const BS_FITS: readonly FitRecipe[] = [];
export const CEV_FITS: readonly FitRecipe[] = [];
export const FCEV_FITS: readonly FitRecipe[] = [];
export const MFCEV_FITS: readonly FitRecipe[] = [];
export const GFBM_FITS: readonly FitRecipe[] = [];
export const GFCEV_FITS: readonly FitRecipe[] = [];
