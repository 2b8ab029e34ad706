import type { Exercise } from "../engines/contract";
import type { Clock } from "../time/clock";
import type { Curves } from "./curves";
import type { MarketFacts } from "./facts";
import type { SurfaceSlice } from "./surface/slice";

/** The name of the fit that marks a chain: a local volatility with its own shape between each two expiries. */
export const SURFACE = "SURFACE";
/** The name of a fit with no model, under which each option takes the volatility of its own mark. */
export const MARKS = "MARKS";

/** How well a fit matched its quotes, as a calibration reports it. Prices do not depend on these. */
export const FIGURES = ["quotes", "insideSpread", "volError", "priceError", "objective", "error", "converged"] as const;

export interface ModelValues {
  /** SURFACE, MARKS, a family such as FCEV, or a way to fit one, such as FMLS. */
  readonly model: string;
  /** By the names that the family's formulas use. Some are words, such as DFRAC's kernel. */
  readonly parameters: Readonly<Record<string, number | string>>;
}

/** All that is needed to price any strike and date on one underlying. It is plain data, and never changes. */
export interface Fit extends ModelValues, Clock, MarketFacts {
  /** null for a model. */
  readonly surface: readonly SurfaceSlice[] | null;
  /** On the surface, the model that `dynamics` names. */
  readonly mover?: ModelValues;
  /** As the quotes or the user name it. */
  readonly underlying: string | null;
  /** The same as the curves'. */
  readonly spot: number;
  readonly exercise: Exercise;
  /** A typed fit may state no style, and `exercise` is then only its default. */
  readonly isExerciseAssumed?: boolean;
  readonly curves: Curves;
  /** By the names in FIGURES. A typed fit has none. */
  readonly figures: Readonly<Record<string, number | string | boolean>>;
  readonly warnings: readonly string[];
}

/** Whether it was calibrated, and not typed. */
export function isOfQuotes({ figures, surface }: Fit): boolean {
  return surface !== null || "quotes" in figures;
}
