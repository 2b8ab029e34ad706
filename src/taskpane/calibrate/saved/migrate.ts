// Brings the days of earlier versions up to the present one. They are checked before they come here.
import { worded } from "../../../core/remark";
import { type Curves, curvesThrough } from "../../../market/curves";
import type { DayResult, FitResult } from "../results/types";

type FitOfVersion1 = Omit<FitResult, "options" | "surface" | "converged">;
export type DayOfVersion1 = Pick<DayResult, "source" | "date" | "expiries" | "failures" | "warnings"> & {
  readonly fits: readonly FitOfVersion1[];
};

/** Only an expiry days away could have a spot of its own, so the last has the chain's. */
function curvesOf({ expiries }: DayOfVersion1): Curves | null {
  const points = expiries.map(({ years, spot, rate, dividend }) => ({
    years,
    forward: spot * Math.exp((rate - dividend) * years),
    discount: Math.exp(-rate * years),
  }));
  return points.length === 0 ? null : curvesThrough(expiries[expiries.length - 1].spot, points);
}

/** Version 1 had no surface, took every quote as European, and told of a search that did not converge in a warning. */
export function fromVersion1(day: DayOfVersion1): DayResult {
  return {
    ...day,
    underlying: null,
    curves: curvesOf(day),
    exercise: "european",
    notes: [],
    fits: day.fits.map((fit) => ({
      ...fit,
      options: {},
      surface: null,
      converged: !fit.warnings.some((warning) => worded(warning).startsWith("The search did not converge")),
    })),
  };
}
