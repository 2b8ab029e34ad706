// Finds a grid's edges: its labels, and the rows and columns beside them that hold forwards, rates and the like.
import { isDate, isTerm } from "../../cells/dates";
import { parseMonth } from "../../cells/months";
import { isNumeric, looseNumber } from "../../cells/numbers";
import { isBlank, isMissing, type MaybeCell, type Row, textOf } from "../../cells/text";
import { type Field, meaningOf } from "../../cells/vocabulary";
import { distinct, present, share } from "../../../core/collections";
import type { Cell, Sheet } from "../../types";

interface Margin {
  readonly field: Field;
  readonly index: number;
}

export interface GridEdges {
  readonly sheet: Sheet;
  /** Counted from 0. */
  readonly headerRow: number;
  readonly labelColumn: number;
  /** The columns of values, and the rows. */
  readonly across: readonly number[];
  readonly down: readonly number[];
  /** Columns that hold a field for each row, and rows that hold one for each column. */
  readonly marginColumns: readonly Margin[];
  readonly marginRows: readonly Margin[];
  /** The first row below the grid that starts another. */
  readonly end: number;
}

const TITLE_ROWS = 50;
const CARRY_FIELDS: readonly Field[] = ["forward", "discount", "rate", "dividend", "spot"];
const MARGIN_FIELDS: readonly Field[] = [...CARRY_FIELDS, "type", "date", "underlying"];

function marginOf(name: MaybeCell, index: number, fields: readonly Field[]): Margin | undefined {
  const field = meaningOf(name)?.field;
  return field && fields.includes(field) ? { field, index } : undefined;
}

/** The last column before the values that is not a margin. "Date" alone heads expiries. */
function labelColumnOf(leading: Row): number {
  const named = leading.findLastIndex((cell) => meaningOf(cell) && !marginOf(cell, 0, MARGIN_FIELDS));
  const last = leading.findLastIndex((cell) => !marginOf(cell, 0, [...CARRY_FIELDS, "type"]));
  return named >= 0 ? named : last >= 0 ? last : leading.length - 1;
}

function isLabel(cell: MaybeCell): boolean {
  return (
    isNumeric(cell) ||
    isTerm(cell) ||
    isDate(cell) ||
    parseMonth(cell) !== null ||
    /^(?:atm[fs]?|\d+ ?d? ?[cp])$/i.test(textOf(cell))
  );
}

function isOrdered(labels: readonly Cell[]): boolean {
  const numbers = present(labels.map(looseNumber));
  const steps = numbers.slice(1).map((number, index) => Math.sign(number - numbers[index]));
  return steps.every((step) => step !== 0 && step === steps[0]);
}

function gridAt(sheet: Sheet, headerRow: number): GridEdges | undefined {
  const { grid } = sheet;
  const header = grid[headerRow] ?? [];
  const leading = header.slice(0, Math.max(header.findIndex(isLabel), 0));
  const labelColumn = labelColumnOf(leading);
  const across = present(header.map((cell, index) => (index >= leading.length && !isBlank(cell) ? index : null)));
  const labels = across.map((index) => header[index]);
  if (labelColumn < 0 || across.length < 2 || share(labels, isLabel) < 0.75 || !isOrdered(labels)) return undefined;
  const down: number[] = [];
  const marginRows: Margin[] = [];
  let end = headerRow + 1;
  for (; end < grid.length; end++) {
    const hasValues = across.some((index) => isNumeric(grid[end][index]));
    const margin =
      across.every((index) => isNumeric(grid[end][index])) && marginOf(grid[end][labelColumn], end, CARRY_FIELDS);
    if (isLabel(grid[end][labelColumn])) down.push(end);
    else if (margin) marginRows.push(margin);
    else if (grid[end][labelColumn] !== undefined && across.every((index) => isLabel(grid[end][index]))) break;
    else if (hasValues && down.length === 0) return undefined;
  }
  const values = down.flatMap((row) => across.map((index) => grid[row][index])).filter((cell) => !isMissing(cell));
  const repeats = (column: number): boolean => distinct(down.map((row) => grid[row][column])).length < down.length;
  // A new date beside each new term is that term's expiry, not a quote date.
  const marginColumns = present(leading.map((cell, index) => marginOf(cell, index, MARGIN_FIELDS))).filter(
    ({ field, index }) => index !== labelColumn && (field !== "date" || repeats(index) || repeats(labelColumn)),
  );
  return down.length >= 2 && share(values, isNumeric) > 0.5
    ? { sheet, headerRow, labelColumn, across, down, marginColumns, marginRows, end }
    : undefined;
}

/** `given` is the header's row, counted from 1. */
export function findGrid(sheets: readonly Sheet[], given?: number): GridEdges | undefined {
  for (const sheet of sheets) {
    const rows = given === undefined ? [...sheet.grid.slice(0, TITLE_ROWS).keys()] : [given - 1];
    for (const row of rows) {
      const edges = gridAt(sheet, row);
      if (edges) return edges;
    }
  }
  return undefined;
}
