import { fitOnPool } from "../../../calibration/pool";
import { settingsByModel } from "../../../calibration/problem/settings";
import type { Calibration, CalibrationSettings } from "../../../calibration/types";
import type { Chain } from "../../../calibration/chain/chain";
import { messageOf } from "../../format";
import { CalibrationWorker } from "../calibration-worker";

const MOST_WORKERS = 6;

export interface RunProgress {
  readonly done: number;
  readonly total: number;
  /** The model that was started last. */
  readonly model?: string;
}

/** A day that cannot be fitted does not stop the others. */
function failed({ date }: Chain, { models = [], objective = "vol" }: CalibrationSettings, error: unknown): Calibration {
  return {
    date,
    objective,
    fits: [],
    warnings: [],
    failures: models.map((model) => ({ model, message: messageOf(error) })),
  };
}

/** Fits every model to every chain on a pool of workers, which an abort ends at once. One core is left to Excel. */
export async function fitInBackground(
  chains: readonly Chain[],
  settings: CalibrationSettings,
  signal: AbortSignal,
  onProgress: (progress: RunProgress) => void,
): Promise<Calibration[]> {
  signal.throwIfAborted();
  const fits = chains.length * settingsByModel(settings).length;
  const size = Math.min(Math.max((navigator.hardwareConcurrency || 2) - 1, 1), MOST_WORKERS, fits);
  const pool = Array.from({ length: size }, () => new CalibrationWorker());
  const stop = (): void => pool.forEach((background) => background.stop());
  const fitters = pool.map(
    (background) => (chain: Chain, own: CalibrationSettings) =>
      background.run((jobs) => jobs.calibrate(chain, own).catch((error: unknown) => failed(chain, own, error))),
  );
  signal.addEventListener("abort", stop);
  try {
    return await fitOnPool(chains, settings, fitters, { onStart: onProgress });
  } finally {
    stop();
  }
}
