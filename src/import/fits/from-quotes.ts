import { FIT_FAMILIES } from "../../market/family";
import { fitChain } from "../../calibration/calibrate";
import type { CalibrationSettings } from "../../calibration/types";
import { SURFACE, type Fit } from "../../market/fit";
import { InputError, isUserError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { PrepareOptions } from "../../calibration/chain/chain";
import { preparingChain } from "../../calibration/chain/prepare-chain";
import { refuseQuestions } from "../settings/questions";
import { readQuotesInSteps } from "../quotes/read-quotes";
import type { Grid, ReadOptions, Source } from "../types";
import { inSettingWords, pricingFitOf } from "./from-calibration";

/** For each stage, from cells to quotes, to a chain, to a fit. */
export interface QuoteFitSettings {
  readonly read?: ReadOptions;
  readonly prepare?: PrepareOptions;
  /** `models` names one. By default it is the surface. */
  readonly fit?: CalibrationSettings;
}

/** From cells to a fit, as the pane goes. A question of the reader's is an error that names the setting to add. */
export function* fitQuotesInSteps(quotes: Source | Grid, { read, prepare, fit }: QuoteFitSettings = {}): Work<Fit> {
  try {
    const reading = yield* readQuotesInSteps(quotes, read);
    refuseQuestions(reading);
    const { sets, warnings } = reading;
    if (sets.length > 1) {
      const span = `${sets.length} dates, from ${sets[0].date} to ${sets[sets.length - 1].date}`;
      throw new InputError(`The quotes are of ${span}, and a fit is of one. Pick it with --date.`);
    }
    const chain = yield* preparingChain(sets[0], prepare);
    const fitted = yield* fitChain(chain, { ...fit, models: fit?.models ?? [SURFACE] });
    const dynamics = fit?.facts?.dynamics ?? "";
    const isMoved = fitted.surface && FIT_FAMILIES.has(dynamics);
    const mover = isMoved ? yield* fitChain(chain, { objective: fit?.objective, models: [dynamics] }) : undefined;
    return pricingFitOf(fitted, chain, warnings, { facts: fit?.facts, mover });
  } catch (error) {
    if (isUserError(error)) error.message = inSettingWords(error.message);
    throw error;
  }
}
