import nodeEndpoint from "comlink/dist/umd/node-adapter";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { calibrate } from "../calibration/calibrate";
import { fitOnPool, type Fitter, type PoolProgress } from "../calibration/pool";
import { settingsByModel } from "../calibration/problem/settings";
import type { Calibration, CalibrationSettings } from "../calibration/types";
import { Background } from "../core/background";
import { type Chain, countQuotes } from "../calibration/chain/chain";

/** A thread takes as long to start and warm up as fitting one model to this many quotes. */
const QUOTES_PER_THREAD = 6000;
const WORKER_FILE = join(__dirname, "calibrate-worker.js");

/** A model's quotes are most of a result's size, so they are kept only to be shown, as the surface's always are. */
async function fit(chain: Chain, settings: CalibrationSettings, keepQuotes: boolean): Promise<Calibration> {
  const calibration = await calibrate(chain, settings);
  if (keepQuotes) return calibration;
  const fits = calibration.fits.map((one) =>
    one.surface ? one : { ...one, expiries: one.expiries.map((expiry) => ({ ...expiry, quotes: [] })) },
  );
  return { ...calibration, fits };
}

export const FIT_JOBS = { fit };

/** Run from its TypeScript source, the command has no compiled worker to start. */
function threadsFor(chains: readonly Chain[], models: number): number {
  if (!existsSync(WORKER_FILE)) return 1;
  const quotes = models * chains.reduce((count, chain) => count + countQuotes(chain), 0);
  return Math.min(availableParallelism(), chains.length * models, Math.floor(quotes / QUOTES_PER_THREAD));
}

function startThread(): Background<typeof FIT_JOBS> {
  const worker = new Worker(WORKER_FILE);
  return new Background({
    endpoint: nodeEndpoint(worker),
    onLost: (listener) => worker.on("error", listener),
    terminate: () => void worker.terminate(),
  });
}

/** A calibration for each chain, on as many threads as repay their start. */
export async function fitOnThreads(
  chains: readonly Chain[],
  settings: CalibrationSettings,
  keepQuotes: boolean,
  onDone: (progress: PoolProgress) => void,
): Promise<Calibration[]> {
  const threads = threadsFor(chains, settingsByModel(settings).length);
  const pool = threads > 1 ? Array.from({ length: threads }, startThread) : [];
  const fitters: Fitter[] =
    pool.length > 0
      ? pool.map((thread) => (chain, own) => thread.run((jobs) => jobs.fit(chain, own, keepQuotes)))
      : [(chain, own) => fit(chain, own, keepQuotes)];
  try {
    return await fitOnPool(chains, settings, fitters, { onDone });
  } finally {
    for (const thread of pool) thread.stop();
  }
}
