// Shares the fits of several chains among threads, one model on one chain at a time.
import { SURFACE } from "../market/fit";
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
  // With only the first week's quotes the models fail at once, so they need no threads of their own.
  const jobs = chains.flatMap(({ expiries }, chain) =>
    (expiries.length > 0 ? byModel : [settings]).map((own, place) => ({ chain, place, own })),
  );
  const total = jobs.length;
  const parts = chains.map((): Calibration[] => []);
  let [started, done] = [0, 0];

  async function drain(fit: Fitter): Promise<void> {
    while (started < total) {
      const { chain, place, own } = jobs[started++];
      const model = own.models?.at(-1) ?? SURFACE;
      onStart?.({ model, chain, done, total });
      // No fit reads the quotes that were left out, and copying them to a thread takes time.
      parts[chain][place] = await fit(own === settings ? chains[chain] : { ...chains[chain], excluded: [] }, own);
      done++;
      onDone?.({ model, chain, done, total });
    }
  }

  await Promise.all(fitters.map(drain));
  return parts.map(mergeCalibrations);
}
