import type { SurfaceSlice } from "../calibration/types";
import type { Exercise } from "../engines/contract";
import type { Curves } from "./curves";

/** How well a fit matched its quotes, as a calibration reports it. Prices do not depend on these. */
export const FIGURES = ["quotes", "insideSpread", "volError", "priceError", "objective", "error", "converged"] as const;

/** All that is needed to price any strike and date. It is plain data, and is never changed once made. */
export interface PricingFit {
  /** SURFACE, a family such as FCEV, or a way to fit one, such as FMLS. */
  readonly model: string;
  /** By the names that the family's formulas use. Some are words, such as DFRAC's kernel. */
  readonly parameters: Readonly<Record<string, number | string>>;
  /** null for a model. */
  readonly surface: readonly SurfaceSlice[] | null;
  readonly underlying: string | null;
  /** As 2025-01-15. */
  readonly date: string | null;
  /** The same as the curves'. */
  readonly spot: number;
  readonly exercise: Exercise;
  readonly curves: Curves;
  /** By expiry date, the years that the quotes stated, where those are not its days over 365. */
  readonly statedYears: Readonly<Record<string, number>>;
  /** By the names in FIGURES. A typed fit has none. */
  readonly figures: Readonly<Record<string, number | string | boolean>>;
  readonly warnings: readonly string[];
}
