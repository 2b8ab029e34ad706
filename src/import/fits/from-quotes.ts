import { fitChain } from "../../calibration/calibrate";
import { type CalibrationSettings, SURFACE } from "../../calibration/types";
import { InputError, isUserError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { PrepareOptions } from "../../calibration/chain/chain";
import { preparingChain } from "../../calibration/chain/prepare-chain";
import { refuseQuestions } from "../settings/questions";
import { readQuotesInSteps } from "../quotes/read-quotes";
import type { Grid, ReadOptions, Source } from "../types";
import { inSettingWords, pricingFitOf } from "./from-calibration";
import type { PricingFit } from "../../market/fit";

/** For each stage, from cells to quotes, to a chain, to a fit. */
export interface QuoteFitSettings {
  readonly read?: ReadOptions;
  readonly prepare?: PrepareOptions;
  /** `models` names one. By default it is the surface. */
  readonly fit?: CalibrationSettings;
}

/** From cells to a fit, as the pane goes. A question of the reader's is an error that names the setting to add. */
export function* fitQuotesInSteps(
  quotes: Source | Grid,
  { read, prepare, fit }: QuoteFitSettings = {},
): Work<PricingFit> {
  try {
    const reading = yield* readQuotesInSteps(quotes, read);
    refuseQuestions(reading);
    const { sets, warnings } = reading;
    if (sets.length > 1) {
      const span = `${sets.length} dates, from ${sets[0].date} to ${sets[sets.length - 1].date}`;
      throw new InputError(`The quotes are of ${span}, and a fit is of one. Pick it with --date.`);
    }
    const chain = yield* preparingChain(sets[0], prepare);
    return pricingFitOf(yield* fitChain(chain, { ...fit, models: fit?.models ?? [SURFACE] }), chain, warnings);
  } catch (error) {
    if (isUserError(error)) error.message = inSettingWords(error.message);
    throw error;
  }
}
