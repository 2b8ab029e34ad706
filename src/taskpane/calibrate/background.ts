import { type Remote, wrap } from "comlink";
import type { Jobs } from "./worker";

const LOST = "The background calculation could not start, or ran out of memory. Check the connection and try again.";

/** A web worker whose pending jobs fail, rather than hang, when it is stopped or lost. */
export class Background {
  private readonly worker = new Worker(new URL(/* webpackChunkName: "worker" */ "./worker.ts", import.meta.url));
  private readonly jobs = wrap<Jobs>(this.worker);
  private end: (reason: Error) => void = () => undefined;
  private readonly ended = new Promise<never>((_, reject) => (this.end = reject));

  constructor() {
    this.worker.addEventListener("error", () => this.end(new Error(LOST)));
    // It is not a failure while no job is waiting.
    this.ended.catch(() => undefined);
  }

  run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    return Promise.race([this.ended, job(this.jobs)]);
  }

  stop(): void {
    this.worker.terminate();
    this.end(new Error("The calculation was stopped."));
  }
}
