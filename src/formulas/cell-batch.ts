import { Batch, BATCH_SIZE } from "../core/batch";
import type { Range } from "./shape";

/** A batch whose options are cells of a result. */
export class CellBatch extends Batch {
  readonly rows = new Int32Array(BATCH_SIZE);
  readonly columns = new Int32Array(BATCH_SIZE);

  add(row: number, column: number): void {
    this.rows[this.count] = row;
    this.columns[this.count++] = column;
  }

  /** Copies each option's number from a range, or NaN where its cell needs reading. */
  gather({ argument, cells, height, width }: Range, into: Float64Array): void {
    const { rows, columns, count } = this;
    const { min = NaN, max = NaN } = argument.usual ?? {};
    for (let i = 0; i < count; i++) {
      // Not through `cellAt`, which also meets text, and so would make an object of every number.
      const cell = cells[height > 1 ? rows[i] : 0][width > 1 ? columns[i] : 0];
      into[i] = NaN;
      if (typeof cell === "number" && cell > min && cell < max) into[i] = cell;
    }
  }
}
