import type { QuoteSet } from "../../calibration/quotes";
import { distinct } from "../../core/collections";
import type { Remark } from "../../core/remark";
import { onlyFit } from "./read-fits";
import { FIT_FAMILIES } from "../../market/family";
import { fitChain } from "../../calibration/calibrate";
import type { CalibrationSettings } from "../../calibration/types";
import { SURFACE, type Fit } from "../../market/fit";
import { InputError, withPrefix } from "../../core/errors";
import type { Work } from "../../core/work";
import type { PrepareOptions } from "../../calibration/chain/chain";
import { preparingChain } from "../../calibration/chain/prepare-chain";
import { refuseQuestions } from "../settings/questions";
import { readQuotesInSteps } from "../quotes/read-quotes";
import type { Grid, ReadOptions, Source } from "../types";
import { pricingFitOf } from "./from-calibration";

/** For each stage, from cells to quotes, to a chain, to a fit. */
export interface QuoteFitSettings {
  readonly read?: ReadOptions;
  readonly prepare?: PrepareOptions;
  /** `models` names one. By default it is the surface. */
  readonly fit?: CalibrationSettings;
}

function* fitOfSet(set: QuoteSet, warnings: readonly Remark[], { prepare, fit }: QuoteFitSettings): Work<Fit> {
  const chain = yield* preparingChain(set, prepare);
  const fitted = yield* fitChain(chain, { ...fit, models: fit?.models ?? [SURFACE] });
  const dynamics = fit?.facts?.dynamics ?? "";
  const isMoved = fitted.surface && FIT_FAMILIES.has(dynamics);
  const mover = isMoved ? yield* fitChain(chain, { objective: fit?.objective, models: [dynamics] }) : undefined;
  return pricingFitOf(fitted, chain, warnings, { facts: fit?.facts, mover });
}

/**
 * From cells to a fit for each underlying that is read, as the pane goes. A question of the reader's is an error that
 * names the setting to add.
 */
export function* fitEachInSteps(quotes: Source | Grid, settings: QuoteFitSettings = {}): Work<Fit[]> {
  const fits: Fit[] = [];
  let subject = "";
  try {
    const reading = yield* readQuotesInSteps(quotes, settings.read);
    refuseQuestions(reading);
    const { sets, warnings } = reading;
    const dates = distinct(sets.map(({ date }) => date)).sort();
    if (dates.length > 1) {
      const span = `${dates.length} dates, from ${dates[0]} to ${dates.at(-1)}`;
      throw new InputError(`The quotes are of ${span}, and a fit is of one.`, {
        setting: "date",
        value: dates.at(-1) ?? undefined,
      });
    }
    for (const set of sets) {
      if (sets.length > 1) subject = `${set.underlying}: `;
      fits.push(yield* fitOfSet(set, warnings, settings));
    }
    return fits;
  } catch (error) {
    throw withPrefix(subject, error);
  }
}

export function* fitQuotesInSteps(quotes: Source | Grid, settings?: QuoteFitSettings): Work<Fit> {
  return onlyFit(yield* fitEachInSteps(quotes, settings));
}
