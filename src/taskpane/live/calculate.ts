import type { Cell, CellError } from "../../formulas/cell";

/** Evaluates a worksheet formula, as `evaluate` does. */
export type Calculate = (name: string, args: readonly unknown[]) => Promise<Cell[][]>;

/** An error that comes from a worker has lost its class, so `instanceof` cannot tell. */
export function isError(cell: Cell): cell is CellError {
  return typeof cell === "object";
}
