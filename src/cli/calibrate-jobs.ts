import { once } from "node:events";
import { existsSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { calibrate, type Calibration, type CalibrationSettings } from "../calibration";
import { type Chain, countQuotes } from "../market/chain";

/** One model on one chain. */
export interface Job {
  readonly chain: Chain;
  readonly settings: CalibrationSettings;
  /** The model's figures for each quote are most of a result's size, so they are dropped unless they will be shown. */
  readonly keepQuotes: boolean;
}

/** A thread takes as long to start and warm up as fitting one model to this many quotes. */
const QUOTES_PER_THREAD = 6000;
const WORKER_FILE = join(__dirname, "calibrate-worker.js");

export async function runJob({ chain, settings, keepQuotes }: Job): Promise<Calibration> {
  const calibration = await calibrate(chain, settings);
  if (keepQuotes) return calibration;
  const fits = calibration.fits.map((fit) => ({
    ...fit,
    expiries: fit.expiries.map((each) => ({ ...each, quotes: [] })),
  }));
  return { ...calibration, fits };
}

/** Run from its TypeScript source, the command has no compiled worker to start. */
export function threadsFor(jobs: readonly Job[]): number {
  if (!existsSync(WORKER_FILE)) return 1;
  const quotes = jobs.reduce((count, { chain }) => count + countQuotes(chain), 0);
  return Math.max(1, Math.min(availableParallelism(), jobs.length, Math.floor(quotes / QUOTES_PER_THREAD)));
}

async function runIn(worker: Worker, job: Job): Promise<Calibration> {
  worker.postMessage({ ...job, chain: { ...job.chain, excluded: [] } });
  const [calibration] = await once(worker, "message");
  return calibration;
}

/** The results are in the order of the jobs. */
export async function runJobs(
  jobs: readonly Job[],
  threads: number,
  onDone: (index: number) => void,
): Promise<Calibration[]> {
  const results = new Array<Calibration>(jobs.length);
  const waiting = [...jobs.keys()];
  const drain = async (run: (job: Job) => Promise<Calibration>): Promise<void> => {
    for (let index = waiting.shift(); index !== undefined; index = waiting.shift()) {
      results[index] = await run(jobs[index]);
      onDone(index);
    }
  };
  const workers = threads > 1 ? Array.from({ length: threads }, () => new Worker(WORKER_FILE)) : [];
  try {
    await (workers.length > 0
      ? Promise.all(workers.map((worker) => drain((job) => runIn(worker, job))))
      : drain(runJob));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return results;
}
