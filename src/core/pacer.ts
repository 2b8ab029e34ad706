// Runs pausable work in short turns, so that its thread can take messages in between, such as a request to stop.
import type { Work } from "./work";

// Excel restarts an add-in that does not answer for 5 s, and the task pane shares the formulas' thread.
const TURN_MILLISECONDS = 30;

// Desktop Excel warns its user of an add-in that keeps a core 90% busy in three checks running, five seconds apart.
const [BUSY_MILLISECONDS, REST_MILLISECONDS] = [4000, 700];

/** An AbortSignal is one. So is a plain object, which is far cheaper to make for each of many quick calls. */
export interface StopSignal {
  readonly aborted: boolean;
  readonly reason: unknown;
}

interface Job {
  readonly work: Work<unknown>;
  readonly signal: StopSignal | undefined;
  resolve(result: unknown): void;
  reject(error: unknown): void;
}

/** Unfinished work, in the order of its next turn. */
const waiting = new Set<Job>();
let isTurnBooked = false;

/** Excel starts many formulas in one go. They share this deadline, after which the rest wait their turn. */
let firstDeadline: number | undefined;

/** When the turns since the last rest began and ended. It is kept only on a thread that must rest. */
let stretch: { start: number; end: number } | undefined;

/** From now on, this thread idles for a while after every few seconds of turns. */
export function restNowAndThen(): void {
  stretch = { start: 0, end: 0 };
}

/** Quick work is done at once. The rest goes on in turns, until it ends or `signal` aborts with its reason. */
export function pace<Result>(work: Work<Result>, signal?: StopSignal): Result | Promise<Result> {
  if (firstDeadline === undefined) {
    firstDeadline = Date.now() + TURN_MILLISECONDS;
    void Promise.resolve().then(forgetFirstDeadline);
  } else if (Date.now() >= firstDeadline) {
    return postpone(work, signal);
  }
  const last = advance(work, firstDeadline, signal);
  return last ? last.value : postpone(work, signal);
}

/** The same work, with the seconds that it took between its pauses. */
export function* timed<Result>(work: Work<Result>): Work<{ result: Result; seconds: number }> {
  let milliseconds = 0;
  for (;;) {
    const started = performance.now();
    const step = work.next();
    milliseconds += performance.now() - started;
    if (step.done) return { result: step.value, seconds: milliseconds / 1000 };
    yield;
  }
}

function forgetFirstDeadline(): void {
  firstDeadline = undefined;
}

/** Returns the last step, if it comes before the deadline. */
function advance<Result>(work: Work<Result>, deadline: number, signal?: StopSignal): { value: Result } | undefined {
  do {
    if (signal?.aborted) {
      work.return(undefined as never);
      throw signal.reason;
    }
    const step = work.next();
    if (step.done) return step;
  } while (Date.now() < deadline);
  return undefined;
}

function postpone<Result>(work: Work<Result>, signal?: StopSignal): Promise<Result> {
  return new Promise((resolve, reject) => {
    waiting.add({ work, signal, resolve, reject });
    bookTurn();
  });
}

function takeTurn(): void {
  isTurnBooked = false;
  if (stretch && Date.now() - stretch.end > REST_MILLISECONDS / 2) stretch.start = Date.now();
  const deadline = Date.now() + TURN_MILLISECONDS;
  for (const job of waiting) {
    waiting.delete(job);
    try {
      const last = advance(job.work, deadline, job.signal);
      if (last) job.resolve(last.value);
      else waiting.add(job);
    } catch (error) {
      job.reject(error);
    }
    if (Date.now() >= deadline) break;
  }
  if (stretch) stretch.end = Date.now();
  if (waiting.size > 0) bookTurn();
}

/** A hidden page's timers are slowed to one a second, and the add-in's page is mostly hidden. Messages are not. */
function bookTurn(): void {
  if (isTurnBooked) return;
  isTurnBooked = true;
  if (stretch && stretch.end - stretch.start >= BUSY_MILLISECONDS) return void setTimeout(takeTurn, REST_MILLISECONDS);
  if (typeof MessageChannel === "undefined") return void setTimeout(takeTurn);
  const { port1, port2 } = new MessageChannel();
  port1.onmessage = () => {
    port1.close();
    takeTurn();
  };
  port2.postMessage(null);
}
