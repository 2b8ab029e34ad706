// While quotes tick, Excel cancels a cell's call and makes a new one, faster than a fit can end. So the fit in hand is
// finished even if it is cancelled, and the newest quotes come next. A call is only ever answered from its own quotes.
import { NoAnswerError } from "../core/errors";
import type { Cancellation } from "./cancellation";

/** A formula may hold two calls that look alike, as when it compares two days. Any before those are stale. */
const MOST_ALIKE = 2;
/** Calls with other settings may be meant side by side, but a ticking spot must not pile up without end. */
const MOST_WAITING = 64;
const REPLACED = new NoAnswerError(
  "Newer calls from this cell replaced this one. Give each FIT.CALIBRATE its own cell.",
);

interface Waiting {
  readonly question: string;
  start(): void;
  drop(reason: unknown): void;
}

/** For each caller that has a job in hand, its calls that wait, oldest first. */
const lines = new Map<string, Set<Waiting>>();

function startNewest(caller: string): void {
  const newest = [...(lines.get(caller) ?? [])].at(-1);
  if (newest) newest.start();
  else lines.delete(caller);
}

/** Runs one job at a time for each caller. A call that is cancelled while it waits is dropped. */
export function inLine<Result>(
  caller: string,
  question: string,
  job: () => Promise<Result>,
  stop?: Cancellation,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const isIdle = !lines.has(caller);
    const line = lines.get(caller) ?? new Set();
    const call: Waiting = {
      question,
      start() {
        line.delete(call);
        void job()
          .then(resolve, reject)
          .finally(() => startNewest(caller));
      },
      drop: (reason) => void (line.delete(call) && reject(reason)),
    };
    lines.set(caller, line.add(call));
    stop?.onAbort(() => call.drop(stop.reason));
    const alike = [...line].filter((other) => other.question === question);
    for (const stale of [...alike.slice(0, -MOST_ALIKE), ...[...line].slice(0, -MOST_WAITING)]) stale.drop(REPLACED);
    if (isIdle) call.start();
  });
}
