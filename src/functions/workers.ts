// Long formulas run on web workers, one for each core. A worker loads this same script, so the two never differ.
import { Background, serveJobs } from "../core/background";
import { isUserError } from "../core/errors";
import { pace, type StopSignal } from "../core/pacer";
import { formulaNamed } from "../formulas";
import { CellError } from "../formulas/cell";
import type { Table } from "../formulas/formula";
import { CANCELLED, type Cancellation } from "./cancellation";

/** Each worker holds its own fits and solves. */
const MOST_WORKERS = 8;

const running = new Map<number, { aborted: boolean } & StopSignal>();

const JOBS = {
  async compute(id: number, name: string, values: readonly unknown[]): Promise<Table> {
    const signal = { aborted: false, reason: CANCELLED };
    running.set(id, signal);
    try {
      return await pace(formulaNamed(name).compute(values), signal);
    } finally {
      running.delete(id);
    }
  },
  cancel(id: number): void {
    const signal = running.get(id);
    if (signal) signal.aborted = true;
  },
};

if ("WorkerGlobalScope" in globalThis && !("CustomFunctions" in globalThis)) {
  // There is no Excel here for the script's formulas to register with.
  Object.assign(globalThis, { CustomFunctions: { associate() {} } });
  serveJobs(JOBS);
}

interface Member {
  readonly thread: Background<typeof JOBS>;
  jobs: number;
}

/** Known only while the script loads. It is forgotten if no worker can start from it. */
let script = (globalThis.document?.currentScript as HTMLScriptElement | null | undefined)?.src;
let hasAnswered = false;
let pool: Member[] = [];
let lastId = 0;

function startMember(url: string): Member {
  const worker = new Worker(url);
  const thread = new Background<typeof JOBS>({
    endpoint: worker,
    onLost: (listener) => worker.addEventListener("error", () => listener(new Error("Its worker stopped."))),
    terminate: () => worker.terminate(),
  });
  return { thread, jobs: 0 };
}

/** The first idle one, whose caches are the warmest. With every core busy, jobs take turns on the least busy. */
function freest(url: string): Member {
  pool = pool.filter(({ thread }) => !thread.hasEnded);
  const cores = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
  if (pool.length < cores && pool.every(({ jobs }) => jobs > 0)) pool.push(startMember(url));
  return pool.reduce((best, member) => (member.jobs < best.jobs ? member : best));
}

async function onWorker(url: string, name: string, values: readonly unknown[], stop?: Cancellation): Promise<Table> {
  const [member, id] = [freest(url), ++lastId];
  stop?.onAbort(() => void member.thread.run((jobs) => jobs.cancel(id)).catch(() => undefined));
  member.jobs++;
  const { rows, hasErrors } = await member.thread
    .run((jobs) => jobs.compute(id, name, values))
    .finally(() => member.jobs--);
  hasAnswered = true;
  if (!hasErrors) return { rows, hasErrors };
  // A cell's error crosses as plain data.
  const revived = rows.map((row) =>
    row.map((cell) => (typeof cell === "object" ? new CellError(cell.code, cell.message) : cell)),
  );
  return { rows: revived, hasErrors };
}

/** On a worker, or in turns on this thread where the host has none or forbids them. */
export async function computeApart(name: string, values: readonly unknown[], stop?: Cancellation): Promise<Table> {
  if (script && typeof Worker === "function") {
    try {
      return await onWorker(script, name, values, stop);
    } catch (error) {
      if (isUserError(error)) throw error;
      if (!hasAnswered) script = undefined;
    }
  }
  return pace(formulaNamed(name).compute(values), stop);
}
