import { isUserError } from "../../../core/errors";
import { pricingFitFrom } from "../../../import/fits/from-calibration";
import { DEFAULT_FACTS, type MarketFacts } from "../../../market/facts";
import { FIT_FAMILIES } from "../../../market/family";
import type { Fit } from "../../../market/fit";
import { messageOf } from "../../format";
import { modelLabel } from "../../labels";
import type { PriceSetup } from "../../price-setup";
import { inPaneWords } from "../../remedies";
import { dayName, type DayResult, type FitSummary } from "./types";

export function canMove({ model }: Pick<FitSummary, "model">): boolean {
  return FIT_FAMILIES.get(model)?.model.dynamics !== undefined;
}

/** One of a day's fits as a value that prices, or why it cannot be one. */
export function dayFit(day: DayResult, fit: FitSummary, facts: Partial<MarketFacts> = {}): Fit | string {
  const { curves, warnings, notes } = day;
  if (!curves) return "This run kept no curves for that day.";
  let { dynamics = DEFAULT_FACTS.dynamics } = facts;
  const mover = day.fits.find(({ model }) => model === dynamics);
  if (FIT_FAMILIES.has(dynamics)) {
    // A model's own fit cannot be moved by another.
    if (!fit.surface) dynamics = canMove(fit) ? "model" : DEFAULT_FACTS.dynamics;
    else if (!mover)
      return `“Dynamics” is ${modelLabel(dynamics)}, which was not fitted. Tick it and calibrate, or choose others.`;
  }
  try {
    const remarks = [...fit.warnings, ...warnings, ...notes].map(inPaneWords);
    return pricingFitFrom(fit, { ...day, curves }, remarks, { facts: { ...facts, dynamics }, mover });
  } catch (error) {
    // A saved run may hold a fit that no block would take. Its results still show.
    if (isUserError(error)) return messageOf(error);
    throw error;
  }
}

/**
 * A model's fit as inputs of its own formulas. There are none for the surface, for American or futures options, or with
 * cash dividends: the model was fitted to European prices on the forward, and only the fit itself prices those as quoted.
 */
export function priceSetupOf(
  day: DayResult,
  fit: FitSummary,
  { spot, years, rate, dividend }: DayResult["expiries"][number],
): PriceSetup | undefined {
  const { curves, exercise } = day;
  if (fit.surface || exercise === "american" || curves?.onFutures || curves?.cashDividends.length) return undefined;
  const { model, family, parameters, options } = fit;
  const origin = `the ${model} fit to ${dayName(day)}`;
  return { model: family, parameters, options, market: { spot, expiry: years, rate, dividend }, origin };
}
