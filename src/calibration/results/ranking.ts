import { groupBy } from "../../core/collections";
import { listOf } from "../../core/wording";
import { rounded } from "../../core/rounded";
import { FIT_CHOICES } from "../problem/recipes";
import { SURFACE } from "../../market/fit";
import { RECIPES } from "../../models/recipes";
import type { FittedModel } from "../types";

type Ranked = Pick<FittedModel, "model" | "error">;

/** Errors that agree to so many digits are a tie. */
const TIE_DIGITS = 6;
const SHOWN_DIGITS = 4;

/** Lowest error first, and a tie goes to the simpler model. The surface follows any quotes, so it comes last, unranked. */
export function byError(one: Ranked, other: Ranked): number {
  const place = (model: string): number => FIT_CHOICES.findIndex(({ name }) => name === model);
  const apart = Number(one.model === SURFACE) - Number(other.model === SURFACE);
  return (
    apart || rounded(one.error, TIE_DIGITS) - rounded(other.error, TIE_DIGITS) || place(one.model) - place(other.model)
  );
}

/** From 1, for fits in the order of `byError`. The surface has none. */
export function rankOf({ model }: Pick<Ranked, "model">, place: number): number | null {
  return model === SURFACE ? null : place + 1;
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
