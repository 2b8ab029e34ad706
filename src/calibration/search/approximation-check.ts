import { thinned } from "../../core/collections";
import { briefly, counted } from "../../core/wording";
import { NoAnswerError } from "../../core/errors";
import type { ModelValues } from "../../models/fit-recipe";
import type { Work } from "../../core/work";
import { intrinsicValue } from "../../core/option-type";
import type { Inputs, Model } from "../../models/model";
import { rootMeanSquare } from "../problem/scores";
import type { ApproximationCheck, FittedExpiry } from "../types";

const SAMPLE_EXPIRIES = 3;
const SAMPLE_STRIKES = 7;
const SEED = 1;
/** A relative gap means little unless the simulated time value is known to this share. */
const WELL_SIMULATED = 0.1;

function* compareWithSimulation(
  simulation: NonNullable<Model["approximation"]>,
  values: ModelValues,
  expiries: readonly FittedExpiry[],
): Work<ApproximationCheck["simulation"]> {
  const gaps: number[] = [];
  const standardErrors: number[] = [];
  const relativeGaps: number[] = [];
  const chosen = thinned(expiries, SAMPLE_EXPIRIES, "middles");
  const inputsAt = ({ spot, years, rate, dividend }: FittedExpiry): Inputs => ({
    ...values,
    spot,
    expiry: years,
    rate,
    dividend,
  });
  const paths = simulation.quickPaths(inputsAt(chosen[chosen.length - 1]));
  for (const expiry of chosen) {
    const { forward, discount } = expiry;
    const sample = thinned(expiry.quotes, SAMPLE_STRIKES, "middles");
    const estimates = yield* simulation.simulate(inputsAt(expiry), sample, paths, SEED);
    estimates.forEach(({ price, standardError }, i) => {
      const { modelPrice, strike, type } = sample[i];
      const timeValue = price - discount * intrinsicValue(forward, strike, type);
      gaps.push(modelPrice - price);
      standardErrors.push(standardError);
      if (standardError < WELL_SIMULATED * timeValue) relativeGaps.push(Math.abs(modelPrice - price) / timeValue);
    });
  }
  return {
    quotes: gaps.length,
    paths,
    priceGap: rootMeanSquare(gaps),
    standardError: rootMeanSquare(standardErrors),
    largestRelativeGap: relativeGaps.length > 0 ? Math.max(...relativeGaps) : null,
  };
}

/** Null for a model whose prices are exact. */
export function* checkApproximation(
  model: Model,
  values: ModelValues,
  expiries: readonly FittedExpiry[],
): Work<ApproximationCheck | null> {
  if (!model.approximation) return null;
  const unavailable = expiries.flatMap(({ quotes }) => quotes).filter((quote) => quote.unavailable).length;
  try {
    return { unavailable, simulation: yield* compareWithSimulation(model.approximation, values, expiries) };
  } catch (error) {
    if (error instanceof NoAnswerError) return { unavailable, simulation: null };
    throw error;
  }
}

export function approximationWarnings(model: Model, { unavailable, simulation }: ApproximationCheck): string[] {
  const warnings: string[] = [];
  if (unavailable > 0) {
    warnings.push(
      `At ${counted(unavailable, "quote")} the approximation is far from its model or allows arbitrage, so ` +
        `${model.name}.PRICE and FIT.PRICE give #N/A. ` +
        "The fit and its errors count the raw approximation there.",
    );
  }
  if (!simulation)
    return [...warnings, "The approximation is unchecked: the simulation has no answer at these parameters."];
  const { quotes, priceGap, standardError, largestRelativeGap } = simulation;
  const largest =
    largestRelativeGap === null
      ? ""
      : `, and by up to ${briefly(100 * largestRelativeGap, 2)}% of an option's time value`;
  return [
    ...warnings,
    `The errors are those of the approximation. On ${counted(quotes, "quote")} its prices differ from a simulation ` +
      `of the model by ${briefly(priceGap, 3)} in root mean square (the simulation's standard error is ` +
      `${briefly(standardError, 2)})${largest}.`,
  ];
}
