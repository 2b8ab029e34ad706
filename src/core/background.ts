import { type Endpoint, expose, type Remote, transferHandlers, wrap } from "comlink";
import { InputError, isUserError, NoAnswerError } from "./errors";
import type { Remark } from "./remark";

// Comlink sends an error as its name and message. Ours keep their class and their remedy.
const plainThrow = transferHandlers.get("throw")!;
transferHandlers.set("throw", {
  canHandle: plainThrow.canHandle,
  serialize(thrown) {
    const { value } = thrown as { value: unknown };
    return isUserError(value) ? [{ name: value.name, remark: value.remark }, []] : plainThrow.serialize(thrown);
  },
  deserialize(sent) {
    const { name, remark } = sent as { name?: string; remark?: Remark };
    if (remark === undefined) return plainThrow.deserialize(sent);
    throw name === "InputError" ? new InputError(remark) : new NoAnswerError(remark);
  },
});

/** What a worker calls, in place of Comlink's `expose`, so that its errors arrive whole. */
export function serveJobs(jobs: object, endpoint?: Endpoint): void {
  expose(jobs, endpoint);
}

/** A web worker or one of Node's, which has called `serveJobs`. */
export interface Thread {
  readonly endpoint: Endpoint;
  onLost(listener: (reason: Error) => void): void;
  terminate(): void;
}

/** Jobs on another thread, which fail, rather than hang, when it is stopped or lost. */
export class Background<Jobs> {
  private readonly jobs: Remote<Jobs>;
  private readonly pending = new Set<(reason: Error) => void>();
  private ending: Error | undefined;

  constructor(private readonly thread: Thread) {
    this.jobs = wrap<Jobs>(thread.endpoint);
    thread.onLost((reason) => this.stop(reason));
  }

  get hasEnded(): boolean {
    return this.ending !== undefined;
  }

  run<Result>(job: (jobs: Remote<Jobs>) => Promise<Result>): Promise<Result> {
    return new Promise((resolve, reject) => {
      if (this.ending) return reject(this.ending);
      this.pending.add(reject);
      void job(this.jobs)
        .then(resolve, reject)
        .finally(() => this.pending.delete(reject));
    });
  }

  stop(reason = new Error("The calculation was stopped.")): void {
    this.ending ??= reason;
    this.thread.terminate();
    for (const reject of this.pending) reject(this.ending);
    this.pending.clear();
  }
}
