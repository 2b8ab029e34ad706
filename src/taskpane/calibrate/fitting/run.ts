import { fitOnPool } from "../../../calibration/pool";
import { settingsByModel } from "../../../calibration/problem/settings";
import type { Calibration, CalibrationSettings, DynamicsScore, ReportEntry } from "../../../calibration/types";
import type { Chain } from "../../../calibration/chain/chain";
import { messageOf, remarkOf } from "../../format";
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
    failures: models.map((model) => ({ model, message: messageOf(error), remark: remarkOf(error) })),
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

/** How each way of moving the smile did overnight, on one underlying's days. */
export async function scoreInBackground(
  entries: readonly ReportEntry[],
  signal: AbortSignal,
): Promise<DynamicsScore[]> {
  signal.throwIfAborted();
  if (entries.length < 2) return [];
  // Copying each fit's quotes to the worker would take longer than the scoring.
  const days = entries.map(({ chain, calibration }) => ({
    chain: { ...chain, excluded: [] },
    fits: calibration.fits.map((fit) => ({ ...fit, expiries: [] })),
  }));
  const worker = new CalibrationWorker();
  signal.addEventListener("abort", () => worker.stop());
  return worker.run((jobs) => jobs.scoreDynamics(days)).finally(() => worker.stop());
}
