// Desktop Excel passes an empty cell as 0, where the pane and a file show the reader an empty cell.
import { meaningOf } from "../../import/cells/vocabulary";
import type { Row } from "../../import/cells/text";
import type { Cell, Grid } from "../../import/types";

const MOST_HEADER_LENGTH = 40;
const MAY_BE_ZERO: readonly unknown[] = ["dividend", "type", "term"];

function fieldOf(cell: Cell | undefined): string | undefined {
  const mayBeHeader = typeof cell === "string" && cell.length <= MOST_HEADER_LENGTH && /\p{L}/u.test(cell);
  return mayBeHeader ? meaningOf(cell)?.field : undefined;
}

/**
 * Whether a 0 under a header is a value, as a bid of 0 is. Under one rate that was typed in the first row, the 0s are
 * empty cells. So is a whole column of rates of 0, for a rate that is missing must not pass as one.
 */
function keepsZeros(field: string | undefined, column: readonly Cell[]): boolean {
  const filled = (): Cell[] => column.filter((cell) => cell !== 0 && cell !== "");
  if (field === "dividend") return filled().length === 0;
  if (field === "type") return filled().every((cell) => typeof cell === "number");
  // Options that expire today come first, where the empty cells under a merged one come after it.
  return column[0] === 0 || filled().length > column.length / 2;
}

function isFigure(cell: Cell): boolean {
  return typeof cell === "number" && cell !== 0;
}

function isDataRow(row: Row): boolean {
  return row.some(isFigure) && row.reduce<number>((filled, cell) => filled + (cell ? 1 : 0), 0) > 2;
}

/** The fields that a row names, if it is a header. */
function headerFields(row: Row): (string | undefined)[] | undefined {
  if (row.some(isFigure)) return undefined;
  const fields = row.map(fieldOf);
  return fields.filter(Boolean).length >= 2 ? fields : undefined;
}

/** The range with null for each 0 that stands for an empty cell. */
export function withoutEmptyZeros(range: Grid): Grid {
  // Whole columns bring a million empty rows.
  const grid = range.slice(
    0,
    Math.max(
      range.findLastIndex((row) => row.some(Boolean)),
      0,
    ) + 1,
  );
  // A host that passes null tells the two apart itself.
  if (range.some((row) => row.includes(null))) return grid;
  const headers = grid.map(headerFields);
  let kept: boolean[] = [];
  return grid.map((row, index) => {
    const fields = headers[index];
    if (fields) {
      let end = index + 1;
      while (end < grid.length && !headers[end]) end++;
      const columnAt = (at: number): Cell[] =>
        grid
          .slice(index + 1, end)
          .filter(isDataRow)
          .map((cells) => cells[at]);
      kept = fields.map(
        (field, at) => field === "bid" || (MAY_BE_ZERO.includes(field) && keepsZeros(field, columnAt(at))),
      );
    }
    if (!row.includes(0)) return row;
    const isData = kept.length > 0 && isDataRow(row);
    const isValue = (at: number): boolean => (isData ? kept[at] : !fields && fieldOf(row[at - 1]) === "dividend");
    return row.map((cell, at) => (cell === 0 && !isValue(at) ? null : cell));
  });
}
