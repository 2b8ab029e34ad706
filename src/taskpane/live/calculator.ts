import type { Cell } from "../../formulas/cell";
import type { Calculate } from "./calculate";

// Starting a worker takes longer than most calculations, so one that is no longer wanted may finish if it is quick.
const GRACE_MILLISECONDS = 300;

/** Evaluates formulas one after another in a worker, because Excel's own formulas share the pane's thread. */
export class Calculator {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  /** Once `signal` aborts, its waiting calculations are dropped and a running one is stopped. */
  until(signal?: AbortSignal): Calculate {
    return (name, args) => {
      const result = this.queue.then(() => this.run(name, args, signal));
      this.queue = result.catch(() => undefined);
      return result;
    };
  }

  private async run(name: string, args: readonly unknown[], signal?: AbortSignal): Promise<Cell[][]> {
    signal?.throwIfAborted();
    const worker = (this.worker ??= new Worker(
      /* webpackChunkName: "calculator" */ new URL("./calculator.worker.ts", import.meta.url),
    ));
    let timer: ReturnType<typeof setTimeout> | undefined;
    const finished = new AbortController();
    try {
      return await new Promise<Cell[][]>((resolve, reject) => {
        const abandon = (): void => void (timer = setTimeout(() => reject(signal?.reason), GRACE_MILLISECONDS));
        signal?.addEventListener("abort", abandon, { signal: finished.signal });
        worker.onmessage = ({ data }) => resolve(data);
        worker.onerror = ({ message }) =>
          reject(new Error(message || "The calculator could not load. Check the connection."));
        worker.postMessage([name, args]);
      });
    } catch (error) {
      worker.terminate();
      this.worker = undefined;
      throw error;
    } finally {
      finished.abort();
      clearTimeout(timer);
    }
  }
}
