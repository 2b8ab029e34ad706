import { useEffect, useMemo } from "react";
import { isUserError } from "../../core/errors";
import { pricingFitFrom } from "../../import/fits/from-calibration";
import type { DayResult, FitResult } from "../calibrate/results/types";
import { type SharedFit, useSharedFit } from "./shared-fit";

export function sharedFitOf(day: DayResult, fit: FitResult | undefined): SharedFit | undefined {
  const { curves, source, warnings, notes } = day;
  if (!fit || !curves) return undefined;
  try {
    return { fit: pricingFitFrom(fit, { ...day, curves }, [...fit.warnings, ...warnings, ...notes]), origin: source };
  } catch (error) {
    // A saved run may hold a fit that no block would take. Its results still show.
    if (isUserError(error)) return undefined;
    throw error;
  }
}

/** Makes the fit that the Calibrate tab shows the one that the other tabs use, and returns it. */
export function useDayFit(day: DayResult, fit: FitResult | undefined): SharedFit | undefined {
  const { share } = useSharedFit();
  const shared = useMemo(() => sharedFitOf(day, fit), [day, fit]);
  useEffect(() => share(shared), [share, shared]);
  return shared;
}
