import { type Cell, CellError, NOT_FINITE } from "./cell";
import type { CellBatch } from "./cell-batch";
import type { Table } from "./formula";
import type { Shape } from "./shape";

/** Gathers what each input cell gives. Excel would show a NaN or an infinity as 0, so each becomes #N/A. */
export interface Results<Result> {
  place(result: Result | CellError, row: number, column: number): void;
  table(): Table;
}

/** A formula in each cell is the commonest use, and a typed array would be a large part of its cost. */
export class OneResult implements Results<number> {
  private cell: Cell = NOT_FINITE;

  place(result: number | CellError): void {
    if (result instanceof CellError) this.cell = result;
    else if (Number.isFinite(result)) this.cell = result + 0;
  }

  table(): Table {
    return { rows: [[this.cell]], hasErrors: this.cell instanceof CellError };
  }
}

const ONE_NUMBER = [NaN];

/**
 * One number for each cell. On a long column the garbage collector can cost more than the prices, so the rows are made
 * only at the end, and as copies: V8 tends to put the arrays from a literal in its old generation, which is slower.
 */
export class NumberResults implements Results<number> {
  private readonly numbers: Float64Array;
  private errors: Map<number, CellError> | undefined = undefined;

  constructor(
    private readonly height: number,
    private readonly width: number,
  ) {
    this.numbers = new Float64Array(height * width);
  }

  place(result: number | CellError, row: number, column: number): void {
    const index = row * this.width + column;
    // Adding 0 turns −0 into 0.
    if (typeof result === "number" && Number.isFinite(result)) this.numbers[index] = result + 0;
    else (this.errors ??= new Map()).set(index, result instanceof CellError ? result : NOT_FINITE);
  }

  /** A cell that the batch left unsettled must then be placed by itself. */
  placeBatch({ rows, columns, results, count }: CellBatch): void {
    const { numbers, width } = this;
    for (let i = 0; i < count; i++) numbers[rows[i] * width + columns[i]] = results[i];
  }

  table(): Table {
    const { errors, width } = this;
    const rows = this.rowsOfNumbers();
    errors?.forEach((error, index) => (rows[Math.floor(index / width)][index % width] = error));
    return { rows, hasErrors: errors !== undefined };
  }

  private rowsOfNumbers(): Cell[][] {
    const { numbers, height, width } = this;
    const blank = width === 1 ? ONE_NUMBER : new Array<number>(width).fill(NaN);
    const rows = new Array<Cell[]>(height);
    for (let row = 0; row < height; row++) {
      const cells = blank.slice();
      for (let column = 0; column < width; column++) cells[column] = numbers[row * width + column];
      rows[row] = cells;
    }
    return rows;
  }
}

/** A block of rows for each cell of a column. */
export class BlockResults implements Results<Cell[][]> {
  private readonly rows: Cell[][];
  private hasErrors = false;

  constructor(
    height: number,
    private readonly block: Shape,
  ) {
    this.rows = new Array<Cell[]>(height * block.height);
  }

  place(result: Cell[][] | CellError, row: number): void {
    const { height, width } = this.block;
    for (let i = 0; i < height; i++) {
      const cells = result instanceof CellError ? new Array<Cell>(width).fill(result) : result[i];
      for (let j = 0; j < cells.length; j++) {
        if (Number.isFinite(cells[j])) continue;
        if (typeof cells[j] === "number") cells[j] = NOT_FINITE;
        this.hasErrors ||= cells[j] instanceof CellError;
      }
      this.rows[row * height + i] = cells;
    }
  }

  table(): Table {
    return { rows: this.rows, hasErrors: this.hasErrors };
  }
}
