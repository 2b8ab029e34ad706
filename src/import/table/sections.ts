// A sheet as sections: each is a header and the rows under it. Chains, positions and histories all start here.
import { fold } from "../../core/text";
import { isDate } from "../cells/dates";
import { isNumeric } from "../cells/numbers";
import { isBlank, isMissing, type MaybeCell, type Row, textOf } from "../cells/text";
import type { Grid, Sheet } from "../types";

export interface Section {
  readonly sheet: Sheet;
  /** Counted from 0. It is -1 where there is no header. */
  readonly headerRow: number;
  readonly header: Row;
  /** The row above the header, unless it holds a number. */
  readonly banner: Row;
  /** Equal for sections with the same header. */
  readonly signature: string;
  /** All the rows down to the next header, so that `body[k]` is row `headerRow + 1 + k`. */
  readonly body: Grid;
}

const TITLE_ROWS = 200;

/** Whether a row has a number and something beside it, as a title or a note does not. */
export function mayHoldValues(row: Row): boolean {
  if (Number.isFinite(row[row.length - 1]) && row.length > 1 && !isBlank(row[0])) return true;
  // From the end, since rows tend to start with dates and names, which cost more to rule out.
  const hasNumber = row.findLastIndex(isNumeric) >= 0;
  return hasNumber && row.findIndex((cell) => !isBlank(cell)) < row.findLastIndex((cell) => !isBlank(cell));
}

function signatureOf(row: Row): string {
  const end = row.findLastIndex((cell) => !isBlank(cell)) + 1;
  return fold(row.slice(0, end).map(textOf).join("\n"));
}

/** A cheap test, since every row takes it: most filled cells start with no digit. Excel may pass an empty one as 0. */
function isWordy(row: Row): boolean {
  let balance = 0;
  for (const cell of row) {
    if (typeof cell === "number") balance -= Number(cell !== 0);
    else if (typeof cell === "string" && cell !== "") balance += /^\s*[-+.\d]/.test(cell) ? -1 : 1;
  }
  return balance > 0;
}

/** The rows of words that `isHeader` accepts, counted from 0. */
export function headerRowsOf(grid: Grid, isHeader: (row: Row, index: number) => boolean): number[] {
  const found: number[] = [];
  grid.forEach((row, index) => isWordy(row) && isHeader(row, index) && found.push(index));
  return found;
}

/** Without known words to go by: the last row of text above the first of the widest rows of numbers. */
export function likeliestHeaderRow(grid: Grid): number {
  const opening = grid.slice(0, TITLE_ROWS);
  const numbers = opening.map((row) => row.slice(0, 500).filter(isNumeric).length);
  const most = Math.max(...numbers);
  const first = numbers.findIndex((count) => count > 0.6 * most);
  const filled = (row: Row): number => row.filter((cell) => !isBlank(cell)).length;
  if (first < 0) return opening.findIndex((row) => filled(row) > 0);
  const isValue = (cell: MaybeCell): boolean => isNumeric(cell) || isDate(cell);
  const isWrittenDate = (cell: MaybeCell): boolean => isDate(cell) && !isNumeric(cell);
  // A first row may have gaps, as before a later listing. It is dated as the full one is, or has no word above its values.
  const isData = (row: Row): boolean =>
    (row.some(isNumeric) && row.some((cell, k) => isWrittenDate(cell) && isWrittenDate(opening[first][k]))) ||
    (row.some(isValue) && row.every((cell, k) => isValue(cell) || isMissing(cell) || !isValue(opening[first][k])));
  return opening.findLastIndex(
    (row, index) => index < first && filled(row) > filled(opening[first]) / 2 && !isData(row),
  );
}

/** The given row, and those below that repeat it. */
export function repeatsOf(grid: Grid, headerRow: number): number[] {
  if (headerRow < 0) return [headerRow];
  const signature = signatureOf(grid[headerRow] ?? []);
  return [headerRow, ...headerRowsOf(grid, (row, index) => index > headerRow && signatureOf(row) === signature)];
}

export function sectionsOf(sheet: Sheet, headerRows: readonly number[]): Section[] {
  const { grid } = sheet;
  return headerRows.map((headerRow, place) => {
    const [header, above] = [grid[headerRow] ?? [], grid[headerRow - 1] ?? []];
    const banner = above.some(isNumeric) ? [] : above;
    const body = grid.slice(headerRow + 1, headerRows[place + 1]);
    return { sheet, headerRow, header, banner, signature: signatureOf(header), body };
  });
}
