// Several fits in one range: blocks one under another or side by side, or a table with a row for each underlying.
import { checkCount, InputError } from "../../core/errors";
import { listOf } from "../../core/wording";
import { FIT_FAMILIES } from "../../market/family";
import { type Fit, MARKS } from "../../market/fit";
import { isEmpty } from "../cells/rows";
import { isBlank, type Row } from "../cells/text";
import type { Grid } from "../types";
import { END, TITLE } from "./format";
import { Line } from "./line";
import { keyOf } from "../labels";
import { fitOfBlock } from "./read";
import { parameterNames } from "./read-parameters";

const MAX_ROWS = 100_000;
const MAX_FITS = 1000;
const PADDING = "#N/A";
/** A second row with one of these names belongs to the next typed fit. */
const ONCE_IN_A_FIT = ["model", "spot", "underlying"];
/** Columns in which a 0 and an empty cell would give different numbers. */
const ZERO_MATTERS = ["rate", "beta", "correlation", "volofvol", "closedday"];

function linesOf(cells: Grid): Line[] {
  const lines: Line[] = [];
  cells.forEach((row, index) => {
    const isGap = isEmpty(row[0]) && row.every((cell) => isEmpty(cell) || cell === PADDING);
    if (!isGap) checkCount(lines.push(new Line(index + 1, row)), MAX_ROWS, "rows in the fit");
  });
  return lines;
}

/** Each range of columns that starts with a fit's labels. */
function sideBySide(lines: readonly Line[]): Line[][] {
  const starts = new Set([0]);
  for (const { cells } of lines) {
    cells.forEach((cell, column) => {
      const isLabel = column > 1 && typeof cell === "string" && cell.length < 12 && isEmpty(cells[column - 1]);
      if (isLabel && ["model", keyOf(TITLE)].includes(keyOf(cell))) starts.add(column);
    });
  }
  return [...starts]
    .sort((a, b) => a - b)
    .map((start, k, all) =>
      lines
        .map(({ row, cells }) => new Line(row, cells.slice(start, all[k + 1])))
        .filter(({ cells }) => !cells.every((cell) => isEmpty(cell) || cell === PADDING)),
    );
}

function oneUnderAnother(lines: readonly Line[]): Line[][] {
  const paragraphs: Line[][] = [];
  lines.forEach((line, k) => {
    if (lines[k - 1]?.row === line.row - 1 && !line.is(TITLE) && !isTableHeader(line)) paragraphs.at(-1)?.push(line);
    else paragraphs.push([line]);
  });
  const blocks: Line[][] = [];
  for (const paragraph of paragraphs) {
    const block = blocks.at(-1);
    const has = (some: readonly Line[], name: string): boolean => some.some(({ key }) => key === name);
    const isWhole = block && (!block[0].is(TITLE) || block.at(-1)?.is(END));
    const startsAnother = isWhole && ONCE_IN_A_FIT.some((name) => has(paragraph, name) && has(block, name));
    if (block && !paragraph[0].is(TITLE) && !isTableHeader(paragraph[0]) && !startsAnother) block.push(...paragraph);
    else blocks.push(paragraph);
  }
  return blocks;
}

/** VSTACK and HSTACK fill the gaps around ranges of different sizes with #N/A. A value in error stays. */
function withoutPadding({ row, cells }: Line): Line {
  const end = cells.findLastIndex((cell) => cell !== PADDING) + 1;
  return new Line(row, cells.slice(0, end && Math.max(end, 2)));
}

function isTableHeader(line: Line): boolean {
  const { cells } = withoutPadding(line);
  if (cells.some((cell) => typeof cell === "number" && cell !== 0)) return false;
  const names = cells.filter((cell) => !isEmpty(cell)).map(keyOf);
  return (
    names.length > 2 &&
    names.includes("spot") &&
    new Set(names).size === names.length &&
    names.every((name) => /^\p{L}/u.test(name))
  );
}

/** A row of the table as the names and values of a typed fit. */
function typedFitOf(header: Row, { row, cells }: Line, isDoubtful: (column: number) => boolean): Line[] {
  const model = cells[header.findIndex((name) => keyOf(name) === "model")];
  const family = [...FIT_FAMILIES.values()].find(({ name }) => keyOf(name) === keyOf(model));
  const takesZero = new Set([...ZERO_MATTERS, ...(family ? parameterNames(family).map(keyOf) : [])]);
  const lines = cells.flatMap((cell, column) => {
    const line = new Line(row, [header[column] ?? "", cell]);
    if (isBlank(cell) || header[column] === PADDING || (cell === 0 && !takesZero.has(line.key))) return [];
    if (cell === 0 && ZERO_MATTERS.includes(line.key) && isDoubtful(column)) {
      throw line.error(`${line.label} is 0 or empty, which Excel passes alike. Fill it in, or for 0 type '0 as text.`);
    }
    return line;
  });
  return isEmpty(model) ? [new Line(row, ["model", MARKS]), ...lines] : lines;
}

function tableRows([header, ...rows]: readonly Line[], zerosMayBeEmpty: boolean): Line[][] {
  if (rows.length === 0) throw header.error("it is a header, with no underlying under it.");
  // A whole column of zeros is meant, unless it is of betas.
  const doubtful = header.cells.map(
    (name, column) => zerosMayBeEmpty && (keyOf(name) === "beta" || rows.some(({ cells }) => !isEmpty(cells[column]))),
  );
  return rows.map((row) => typedFitOf(header.cells, row, (column) => doubtful[column]));
}

/**
 * Throws InputError, naming the row, where the cells make no sense as fits. `zerosMayBeEmpty` is for a range from
 * desktop Excel.
 */
export function readFits(cells: Grid, zerosMayBeEmpty = false): Fit[] {
  const lines = linesOf(cells);
  if (lines.length === 0) {
    throw new InputError("fit is empty. Give the block of FIT.CALIBRATE, as in H1#, or names and values.");
  }
  const parts = lines.some(isTableHeader) ? oneUnderAnother(lines) : sideBySide(lines).flatMap(oneUnderAnother);
  const blocks = parts.flatMap((part) =>
    isTableHeader(part[0]) ? tableRows(part, zerosMayBeEmpty) : [part.map(withoutPadding)],
  );
  checkCount(blocks.length, MAX_FITS, "fits");
  return blocks.map(fitOfBlock);
}

export function onlyFit(fits: readonly Fit[]): Fit {
  if (fits.length === 1) return fits[0];
  const names = fits.slice(0, 3).map(({ underlying }) => underlying ?? "no underlying");
  throw new InputError(
    `fit holds ${fits.length} fits, of ${listOf(fits.length > 3 ? [...names, "more"] : names)}. Refer to one.`,
  );
}

/** A block that `fitBlock` wrote, or a fit typed as names and values. */
export function readFit(cells: Grid): Fit {
  return onlyFit(readFits(cells));
}
