// Finds a sheet's header rows, and the rows that belong to each.
import { isNumeric } from "../../cells/numbers";
import { isBlank, type Row, textOf } from "../../cells/text";
import { meaningOf, VALUE_FIELDS } from "../../cells/vocabulary";
import { cached, present } from "../../../core/collections";
import { fold } from "../../../core/text";
import type { Grid, Sheet } from "../../types";

export interface Block {
  readonly sheet: Sheet;
  /** Counted from 0. It is -1 where there is no header. */
  readonly headerRow: number;
  readonly header: Row;
  /** The row above the header. */
  readonly banner: Row;
  /** Equal for blocks with the same header. */
  readonly signature: string;
  /** The rows under the header that may hold quotes. */
  readonly rows: readonly Row[];
}

const TITLE_ROWS = 200;

export function mayHoldValues(row: Row): boolean {
  return row.some(isNumeric) && row.findIndex((cell) => !isBlank(cell)) < row.findLastIndex((cell) => !isBlank(cell));
}

function signatureOf(row: Row): string {
  const end = row.findLastIndex((cell) => !isBlank(cell)) + 1;
  return fold(row.slice(0, end).map(textOf).join("\n"));
}

/** A cheap test, since every row takes it: most of the filled cells start with something other than a digit. */
function isWordy(row: Row): boolean {
  let balance = 0;
  for (const cell of row) {
    if (typeof cell === "number") balance--;
    else if (typeof cell === "string" && cell !== "") balance += /^\s*[-+.\d]/.test(cell) ? -1 : 1;
  }
  return balance > 0;
}

/** The rows that name a price and at least one other thing. */
export function headerRowsOf(grid: Grid): number[] {
  const meaning = cached(meaningOf);
  const found: number[] = [];
  grid.forEach((row, index) => {
    if (!isWordy(row)) return;
    const meanings = present(row.map((cell) => meaning(cell)));
    // A lone "Call" or "P" is a quote's type at least as often as it is a header.
    const isNamed = meanings.some(
      ({ field, side, word }) => VALUE_FIELDS.includes(field) && !(side && word === "price"),
    );
    const isBare = !row.some(isNumeric) && meanings.some(({ field }) => VALUE_FIELDS.includes(field));
    if (meanings.length >= 2 && (isBare || (isNamed && row.filter(isNumeric).length < meanings.length - 1)))
      found.push(index);
  });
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
  return opening.findLastIndex((row, index) => index < first && filled(row) > filled(opening[first]) / 2);
}

/** The given row, and those below that repeat it. */
export function repeatsOf(grid: Grid, headerRow: number): number[] {
  if (headerRow < 0) return [headerRow];
  const signature = signatureOf(grid[headerRow] ?? []);
  const repeats = grid.map((row, index) =>
    index > headerRow && isWordy(row) && signatureOf(row) === signature ? index : null,
  );
  return [headerRow, ...present(repeats)];
}

export function blocksOf(sheet: Sheet, headerRows: readonly number[]): Block[] {
  const { grid } = sheet;
  return headerRows.map((headerRow, place) => {
    const own = grid[headerRow] ?? [];
    const above = grid[headerRow - 1] ?? [];
    const banner = above.some(isNumeric) ? [] : above;
    // A cell that is merged over both rows has its text in the upper one.
    const isMerged = (index: number): boolean =>
      isBlank(own[index]) && ["strike", "expiry"].includes(meaningOf(banner[index])?.field ?? "");
    const header = own.map((cell, index) => (isMerged(index) ? banner[index] : cell));
    const rows = grid.slice(headerRow + 1, headerRows[place + 1]).filter(mayHoldValues);
    return { sheet, headerRow, header, banner, signature: signatureOf(own), rows };
  });
}
