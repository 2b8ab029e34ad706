// Shares the fits of several chains among threads, one model on one chain at a time.
import type { Chain } from "./chain/chain";
import { mergeCalibrations } from "./calibrate";
import { settingsByModel } from "./problem/settings";
import type { Calibration, CalibrationSettings } from "./types";

/** Calibrates on one thread. */
export type Fitter = (chain: Chain, settings: CalibrationSettings) => Promise<Calibration>;

export interface PoolProgress {
  readonly model: string;
  /** The place of its chain among those given. */
  readonly chain: number;
  readonly done: number;
  readonly total: number;
}

export interface PoolListeners {
  onStart?(progress: PoolProgress): void;
  onDone?(progress: PoolProgress): void;
}

/** A calibration for each chain, in their order. */
export async function fitOnPool(
  chains: readonly Chain[],
  settings: CalibrationSettings,
  fitters: readonly Fitter[],
  { onStart, onDone }: PoolListeners = {},
): Promise<Calibration[]> {
  const byModel = settingsByModel(settings);
  const total = chains.length * byModel.length;
  const parts = chains.map((): Calibration[] => []);
  let [started, done] = [0, 0];

  async function drain(fit: Fitter): Promise<void> {
    while (started < total) {
      const [chain, place] = [Math.floor(started / byModel.length), started % byModel.length];
      started++;
      const [model] = byModel[place].models ?? [];
      onStart?.({ model, chain, done, total });
      // No fit reads the quotes that were left out, and copying them to a thread takes time.
      parts[chain][place] = await fit({ ...chains[chain], excluded: [] }, byModel[place]);
      done++;
      onDone?.({ model, chain, done, total });
    }
  }

  await Promise.all(fitters.map(drain));
  return parts.map(mergeCalibrations);
}
