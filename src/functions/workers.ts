// Long formulas run on web workers, one for each core. A worker loads this same script, so the two never differ.
import { Background, serveJobs } from "../core/background";
import { isUserError } from "../core/errors";
import { pace, type StopSignal } from "../core/pacer";
import type { Share } from "../core/work";
import { formulaNamed } from "../formulas";
import { type Cell, CellError } from "../formulas/cell";
import type { Table } from "../formulas/formula";
import { CANCELLED, type Cancellation } from "./cancellation";

/** Each worker holds its own fits and solves. */
const MOST_WORKERS = 8;

/** A range of fewer rows does not repay its reading on every worker. */
const LEAST_ROWS_TO_DIVIDE = 200;

const running = new Map<number, { aborted: boolean } & StopSignal>();

const JOBS = {
  async compute(id: number, name: string, values: readonly unknown[], share: Share): Promise<Table> {
    const signal = { aborted: false, reason: CANCELLED };
    running.set(id, signal);
    try {
      return await pace(formulaNamed(name).compute(values, share), signal);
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

/**
 * Each share of a large book always goes to the same worker, which has its solves. Other work goes to the first idle
 * one, and with every core busy takes turns on the least busy.
 */
function membersFor(url: string, name: string, values: readonly unknown[]): Member[] {
  pool = pool.filter(({ thread }) => !thread.hasEnded);
  const cores = Math.min(navigator.hardwareConcurrency || 2, MOST_WORKERS);
  const positions = values[1];
  if (formulaNamed(name).isDivisible && Array.isArray(positions) && positions.length >= LEAST_ROWS_TO_DIVIDE) {
    while (pool.length < cores) pool.push(startMember(url));
    return [...pool];
  }
  if (pool.length < cores && pool.every(({ jobs }) => jobs > 0)) pool.push(startMember(url));
  return [pool.reduce((best, member) => (member.jobs < best.jobs ? member : best))];
}

function joined(shares: readonly Table[]): Table {
  const cellAt = (row: number, column: number): Cell => {
    const cell = shares.find(({ rows }) => rows[row][column] !== "")?.rows[row][column] ?? "";
    // A cell's error crosses as plain data.
    return typeof cell === "object" ? new CellError(cell.code, cell.message) : cell;
  };
  const rows = shares[0].rows.map((cells, row) => cells.map((_, column) => cellAt(row, column)));
  return { rows, hasErrors: shares.some(({ hasErrors }) => hasErrors) };
}

async function onWorkers(url: string, name: string, values: readonly unknown[], stop?: Cancellation): Promise<Table> {
  const [members, id] = [membersFor(url, name, values), ++lastId];
  stop?.onAbort(() => {
    for (const { thread } of members) thread.run((jobs) => jobs.cancel(id)).catch(() => undefined);
  });
  const shares = members.map((member, part) => {
    member.jobs++;
    const share = { part, parts: members.length };
    return member.thread.run((jobs) => jobs.compute(id, name, values, share)).finally(() => member.jobs--);
  });
  const table = joined(await Promise.all(shares));
  hasAnswered = true;
  return table;
}

/** On a worker, or in turns on this thread where the host has none or forbids them. */
export async function computeApart(name: string, values: readonly unknown[], stop?: Cancellation): Promise<Table> {
  if (script && typeof Worker === "function") {
    try {
      return await onWorkers(script, name, values, stop);
    } catch (error) {
      if (isUserError(error)) throw error;
      if (!hasAnswered) script = undefined;
    }
  }
  return pace(formulaNamed(name).compute(values), stop);
}
