import type { PrepareOptions } from "../../../calibration/chain/chain";
import { CalibrationWorker } from "../calibration-worker";
import type { TableSource } from "../../sources/source";
import type { Corrections, Understanding } from "./types";

/** The page's handle on one source, which a worker of its own holds and reads. */
export class Reader {
  private readonly background = new CalibrationWorker();
  private last?: { key: string; understanding: Promise<Understanding> };
  readonly fingerprint: Promise<string>;

  constructor(readonly source: TableSource) {
    this.fingerprint = this.background.run((jobs) => jobs.open(source.inputs));
    // What fails here fails `understand` too, where it is reported.
    this.fingerprint.catch(() => undefined);
  }

  understand(corrections: readonly Corrections[], filters: PrepareOptions): Promise<Understanding> {
    // JSON would take unreadable text, which arrives as NaN, for "no limit".
    const key = JSON.stringify([corrections, filters], (_, value) => (Number.isNaN(value) ? "NaN" : value));
    if (this.last?.key !== key) {
      this.last = { key, understanding: this.background.run((jobs) => jobs.understand(corrections, filters)) };
    }
    return this.last.understanding;
  }

  close(): void {
    this.background.stop();
  }
}
