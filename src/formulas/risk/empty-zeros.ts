// Desktop Excel passes an empty cell as 0, where the pane and a file show the reader an empty cell.
import { meaningOf } from "../../import/cells/vocabulary";
import type { Cell, Grid } from "../../import/types";

/** In any other column a 0 says no more than an empty cell does. */
const FIELDS_WITH_ZEROS = ["bid", "rate", "dividend", "type", "term"];
const LABELS_OF_ZEROS = ["rate", "dividend"];
const MOST_HEADER_LENGTH = 40;

function fieldOf(cell: Cell | undefined): string | undefined {
  const mayBeHeader = typeof cell === "string" && cell.length <= MOST_HEADER_LENGTH && /\p{L}/u.test(cell);
  return mayBeHeader ? meaningOf(cell)?.field : undefined;
}

/** The range with its empty cells restored: a 0 stays only in a row of numbers, under a header that it can answer. */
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
  let fields: (string | undefined)[] = [];
  return grid.map((row) => {
    const numbers = row.filter((cell) => typeof cell === "number" && cell !== 0).length;
    const named = numbers < 2 ? row.map(fieldOf) : [];
    const isHeader = named.filter(Boolean).length >= 2 && numbers === 0;
    if (isHeader) fields = named;
    if (!row.includes(0)) return row;
    const isData = !isHeader && numbers > 0 && row.filter((cell) => cell !== 0 && cell !== "").length > 2;
    const isMeant = (column: number): boolean =>
      isData && fields.length > 0
        ? FIELDS_WITH_ZEROS.includes(fields[column] ?? "")
        : !isHeader && LABELS_OF_ZEROS.includes(fieldOf(row[column - 1]) ?? "");
    return row.map((cell, column) => (cell === 0 && !isMeant(column) ? null : cell));
  });
}
