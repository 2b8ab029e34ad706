import { groupBy } from "../../core/collections";
import { listOf } from "../../core/wording";
import { rounded } from "../../core/rounded";
import { FIT_CHOICES } from "../problem/recipes";
import { RECIPES } from "../../models/recipes";
import type { FittedModel } from "../types";

type Ranked = Pick<FittedModel, "model" | "error">;

/** Errors that agree to so many digits are a tie. */
const TIE_DIGITS = 6;
const SHOWN_DIGITS = 4;

/** Lowest error first. A tie goes to the simpler model. */
export function byError(one: Ranked, other: Ranked): number {
  const place = (model: string): number => FIT_CHOICES.findIndex(({ name }) => name === model);
  return rounded(one.error, TIE_DIGITS) - rounded(other.error, TIE_DIGITS) || place(one.model) - place(other.model);
}

/** Why some of these fits have the same error, as far as a ranking shows it: a sentence for each tie. */
export function tieNotes(fits: readonly Ranked[]): string[] {
  const diffusions = fits.filter(({ model }) => RECIPES.find(({ recipe }) => recipe.name === model)?.model.diffusion);
  return [...groupBy(diffusions, ({ error }) => rounded(error, SHOWN_DIGITS)).values()]
    .filter((tied) => tied.length > 1)
    .map(
      (tied) =>
        `${listOf(tied.map(({ model }) => model))} tie because European prices see only the total variance of a ` +
        "model's noise at each expiry, and these fits found the same one. The simplest is enough.",
    );
}
