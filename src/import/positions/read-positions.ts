// A table of positions, row by row. A row that cannot be read is kept, with its problem.
import { distinct } from "../../core/collections";
import { InputError, checkCount } from "../../core/errors";
import type { Work } from "../../core/work";
import { parseNumber } from "../cells/numbers";
import { parseSymbol } from "../cells/symbols";
import type { MaybeCell, Row } from "../cells/text";
import { guessDateOrder } from "../table/date-order";
import { guessDecimalMark } from "../table/decimal-marks";
import type { Grid, Source } from "../types";
import { MAX_POSITIONS, type Position, type Positions, type UnreadRow } from "../../instruments/position";
import { isEmpty } from "../cells/rows";
import { findColumns, quantityHeaderRow } from "./position-columns";
import { cellAt, isTotal, type Layout, positionOf } from "./position-row";

export interface PositionTable {
  /** One for each row under the header, but for empty rows and totals. */
  readonly positions: Positions;
  /** Counted from 1, as each position's `row` is. */
  readonly headerRow: number;
}

const ROWS_PER_PAUSE = 100;

function layoutOf(header: Row, body: Grid, separator: string | undefined): Layout {
  const columns = findColumns(header, body);
  const column = (index: number | undefined): MaybeCell[] => distinct(body.map((cells) => cellAt(cells, index)));
  const numbers = [columns.quantity, columns.strike, columns.expiry, columns.multiplier].flatMap(column);
  const dates = [...column(columns.expiry), ...column(columns.symbol).map((cell) => parseSymbol(cell)?.expiry)];
  const mark = guessDecimalMark(numbers, separator)?.value;
  const order = guessDateOrder(dates, () => 0)?.value;
  const isSigned = column(columns.quantity).some((cell) => (parseNumber(cell, mark ?? "point") ?? 0) < 0);
  return {
    ...columns,
    header,
    isSigned,
    marks: mark ? [mark] : ["point", "comma"],
    dateOrders: order ? [order] : ["dmy", "mdy"],
  };
}

/** Reads a range, or the first sheet of a file that has a column of quantities. */
export function* readPositionsInSteps(source: Source | Grid): Work<PositionTable> {
  const grids = "sheets" in source ? source.sheets.map(({ grid }) => grid) : [source];
  const grid = grids.find((cells) => quantityHeaderRow(cells) >= 0);
  if (!grid) {
    throw new InputError(
      "positions has no header with Quantity. Include a first row of Quantity, Type, Strike and Expiry, as in Positions[#All].",
    );
  }
  const top = quantityHeaderRow(grid);
  const rows: number[] = [];
  for (let index = top + 1; index < grid.length; index++) {
    if (!grid[index].every(isEmpty)) checkCount(rows.push(index), MAX_POSITIONS, "positions");
  }
  const body = rows.map((index) => grid[index]);
  yield;
  const layout = layoutOf(grid[top], body, "sheets" in source ? source.separator : undefined);
  const positions: (Position | UnreadRow)[] = [];
  for (const [count, index] of rows.entries()) {
    if (count % ROWS_PER_PAUSE === 0) yield;
    try {
      positions.push(positionOf(grid[index], index + 1, layout));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      if (!isTotal(grid[index], layout)) positions.push({ row: index + 1, problem: error.message });
    }
  }
  return { positions, headerRow: top + 1 };
}
