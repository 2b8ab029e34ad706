// Calibration for programs. The library is a host like any other, so it words each remedy: as a setting.
import { calibrate as calibrateChain } from "../calibration/calibrate";
import type { Chain, PrepareOptions } from "../calibration/chain/chain";
import { prepareChain as prepareSet } from "../calibration/chain/prepare-chain";
import type { QuoteSet } from "../calibration/quotes";
import type {
  Calibration as RemarkedCalibration,
  CalibrationSettings,
  Control,
  FittedModel as RemarkedFit,
} from "../calibration/types";
import { type Remark, worded } from "../core/remark";
import { type History as RemarkedHistory, readHistory as readPrices } from "../import/history/read-history";

type Worded<Result> = Omit<Result, "warnings"> & { readonly warnings: readonly string[] };

export type FittedModel = Worded<RemarkedFit>;
export type Calibration = Omit<Worded<RemarkedCalibration>, "fits"> & { readonly fits: readonly FittedModel[] };
export type History = Worded<RemarkedHistory>;
export type WordedChain = Omit<Worded<Chain>, "notes"> & { readonly notes: readonly string[] };

function withWords<Result extends { readonly warnings: readonly Remark[] }>(result: Result): Worded<Result> {
  return { ...result, warnings: result.warnings.map((remark) => worded(remark)) };
}

/** Finds a chain's exercise style, curves and forwards, and filters its quotes. */
export function prepareChain(set: QuoteSet, options?: PrepareOptions): WordedChain {
  const chain = prepareSet(set, options);
  return { ...withWords(chain), notes: chain.notes.map((remark) => worded(remark)) };
}

/** Fits each chosen model and ranks them. One that fails is listed in `failures`, and does not stop the others. */
export async function calibrate(chain: Chain, settings?: CalibrationSettings, control?: Control): Promise<Calibration> {
  const calibration = await calibrateChain(chain, settings, control);
  return { ...withWords(calibration), fits: calibration.fits.map(withWords) };
}

export function readHistory(...given: Parameters<typeof readPrices>): History {
  return withWords(readPrices(...given));
}
