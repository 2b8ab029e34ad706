// A grid of implied volatilities or prices, with strikes along one edge and expiries along the other.
import { InputError } from "../../math/errors";
import { isDate, isTerm } from "../cells/dates";
import { isNumeric, isPercent, looseNumber } from "../cells/numbers";
import { fold, isBlank, isMissing, type MaybeCell, quoted, type Row, textOf } from "../cells/text";
import { type Field, type Meaning, meaningOf } from "../cells/vocabulary";
import { extent, median, present, share } from "../collections";
import { checkCount, MAX_QUOTES } from "../limits";
import type { Cell, Sheet } from "../types";
import type { Findings, Guess } from "./findings";
import type { Entry, Layout } from "./layout";
import { Surroundings } from "./surroundings";

export interface Surface {
  readonly sheet: Sheet;
  /** Counted from 0. */
  readonly headerRow: number;
  readonly labelColumn: number;
  /** The columns of values, and the rows. */
  readonly across: readonly number[];
  readonly down: readonly number[];
  /** The first row below the grid that starts another. */
  readonly end: number;
}

const TITLE_ROWS = 50;

function isLabel(cell: MaybeCell): boolean {
  return isNumeric(cell) || isTerm(cell) || isDate(cell) || /^(?:atm[fs]?|\d+ ?d? ?[cp])$/i.test(textOf(cell));
}

function isOrdered(labels: readonly Cell[]): boolean {
  const numbers = present(labels.map(looseNumber));
  const steps = numbers.slice(1).map((number, index) => Math.sign(number - numbers[index]));
  return steps.every((step) => step !== 0 && step === steps[0]);
}

function surfaceAt(sheet: Sheet, headerRow: number): Surface | undefined {
  const { grid } = sheet;
  const header = grid[headerRow] ?? [];
  const labelColumn = header.findIndex(isLabel) - 1;
  const across = present(header.map((cell, index) => (index > labelColumn && !isBlank(cell) ? index : null)));
  const labels = across.map((index) => header[index]);
  if (labelColumn < 0 || across.length < 2 || share(labels, isLabel) < 0.75 || !isOrdered(labels)) return undefined;
  const down: number[] = [];
  let end = headerRow + 1;
  for (; end < grid.length; end++) {
    const hasValues = across.some((index) => isNumeric(grid[end][index]));
    if (isLabel(grid[end][labelColumn])) down.push(end);
    else if (grid[end][labelColumn] !== undefined && across.every((index) => isLabel(grid[end][index]))) break;
    else if (hasValues && down.length === 0) return undefined;
  }
  const values = down.flatMap((row) => across.map((index) => grid[row][index])).filter((cell) => !isMissing(cell));
  return down.length >= 2 && share(values, isNumeric) > 0.5
    ? { sheet, headerRow, labelColumn, across, down, end }
    : undefined;
}

/** `given` is the header's row, counted from 1. */
export function findSurface(sheets: readonly Sheet[], given?: number): Surface | undefined {
  for (const sheet of sheets) {
    const rows = given === undefined ? [...sheet.grid.slice(0, TITLE_ROWS).keys()] : [given - 1];
    for (const row of rows) {
      const surface = surfaceAt(sheet, row);
      if (surface) return surface;
    }
  }
  return undefined;
}

function isExpiryField(field?: Field): boolean {
  return field === "expiry" || field === "term";
}

/** `corner` has the meanings in a label such as "K\T", where the first is that of the rows. */
function guessRows(corner: readonly Meaning[], rowLabels: Row, columnLabels: Row): Guess<"gridRows"> {
  const answer = (areExpiries: boolean, reason: string): Guess<"gridRows"> =>
    areExpiries
      ? { value: "expiries", text: `The grid's rows are expiries and its columns strikes, by ${reason}.` }
      : { value: "strikes", text: `The grid's rows are strikes and its columns expiries, by ${reason}.` };
  const timeliness = (labels: Row): number =>
    share(labels, (label) => !isNumeric(label) && (isTerm(label) || isDate(label))) - share(labels, isPercent);
  const lean = timeliness(rowLabels) - timeliness(columnLabels);
  if (Math.abs(lean) > 0.5) return answer(lean > 0, "their labels");
  if (corner.length > 0) return answer(isExpiryField(corner[0].field), "the label in its corner");
  const areDates = (labels: Row): boolean => labels.every(isDate);
  if (areDates(rowLabels) !== areDates(columnLabels) && share([...rowLabels, ...columnLabels], isDate) < 1) {
    const serials = present((areDates(rowLabels) ? rowLabels : columnLabels).map(looseNumber));
    if (serials.some((serial) => serial % 5 !== 0)) return answer(areDates(rowLabels), "their date serials");
  }
  // Expiries run from days to years, where strikes seldom span a factor of five.
  const [rowSpan, columnSpan] = [rowLabels, columnLabels].map((labels) => {
    const [low, high] = extent(present(labels.map(looseNumber)));
    return Math.log(high / low);
  });
  if (Math.abs(rowSpan - columnSpan) > 0.7) return answer(rowSpan > columnSpan, "the range of their labels");
  return { text: "Are the grid's rows strikes or expiries?" };
}

/** `smiles` has the values at each expiry. Prices vary far more with the strike than volatilities do. */
function guessValues(caption: string, smiles: readonly Row[]): Guess<"gridValues"> {
  const vols = { value: "vols", text: "The grid holds implied volatilities." } as const;
  if (/vol|\biv\b|sigma/.test(caption) || smiles.some((smile) => smile.some(isPercent))) return vols;
  const positive = smiles.map((smile) => present(smile.map(looseNumber)).filter((value) => value > 0));
  const filled = positive.filter((values) => values.length > 0);
  const [lowLevel, highLevel] = extent(filled.map(median));
  const spans = filled.map(extent).map(([low, high]) => high / low);
  const isFlat = median(spans) < 3 && highLevel < 1.6 * lowLevel && highLevel < 500;
  const saysPrices = /\b(?:call|put)s?\b|\b(?:option )?prices\b|premium/.test(caption);
  if (isFlat && !saysPrices) return vols;
  if (!isFlat && saysPrices) return { value: "prices", text: "The grid holds option prices, by its title." };
  return { text: "Does the grid hold implied volatilities or option prices?" };
}

export function readSurface({ sheet, headerRow, labelColumn, across, down, end }: Surface, findings: Findings): Layout {
  const { grid } = sheet;
  checkCount(across.length * down.length, MAX_QUOTES, "quotes");
  const [rowLabels, columnLabels] = [
    down.map((row) => grid[row][labelColumn]),
    across.map((at) => grid[headerRow][at]),
  ];
  const cornerText = textOf(grid[headerRow][labelColumn]);
  const corner = present(cornerText.split(/[\\/]/).map(meaningOf)).filter(
    ({ field }) => isExpiryField(field) || field === "strike" || field === "moneyness",
  );
  const titles = grid.slice(0, headerRow);
  const caption = fold([sheet.name, cornerText, ...titles.flat().map(textOf)].join(" "));
  // "25D" reads as days, but not on both edges.
  const hasTwoTerms = rowLabels.some(isTerm) && columnLabels.some(isTerm);
  const isDelta = (label: Cell): boolean => /^\d+ ?d? ?[cp]$/i.test(textOf(label));
  if (/\bdelta/.test(caption) || [...rowLabels, ...columnLabels].some(isDelta) || hasTwoTerms) {
    throw new InputError("The grid is by delta, whose convention varies. Label it by strike or moneyness instead.");
  }
  findings.choose("layout", () => ({ value: "grid", text: `The quotes form a grid under row ${headerRow + 1}.` }));
  if (sheet.name && findings.options.sheet === undefined)
    findings.infer("sheet", sheet.name, `It is on sheet ${sheet.name}.`);
  if (end < grid.length) findings.warn(`Row ${end + 1} starts another grid, which was not read.`);

  const holdsValues = (at: number): boolean => down.some((row) => looseNumber(grid[row][at]));
  const unlabelled = grid[down[0]].findIndex((_, at) => at > labelColumn && !across.includes(at) && holdsValues(at));
  if (unlabelled >= 0) findings.warn(`Column ${unlabelled + 1} has numbers but no label, and was not read.`);

  const byExpiry = findings.choose("gridRows", () => guessRows(corner, rowLabels, columnLabels)) === "expiries";
  if (findings.isStuck) return { entries: [], columns: [], units: {} };
  const smiles = byExpiry
    ? down.map((row) => across.map((at) => grid[row][at]))
    : across.map((at) => down.map((row) => grid[row][at]));
  const valueField = findings.choose("gridValues", () => guessValues(caption, smiles)) === "prices" ? "price" : "vol";

  const strikeLabels = byExpiry ? columnLabels : rowLabels;
  const isRelative = /moneyness|\bk ?\/ ?[sf]\b/.test(caption) || strikeLabels.some(isPercent);
  const places = { [isRelative ? "moneyness" : "strike"]: 0, expiry: 1, [valueField]: 2 };
  const level = median(present(strikeLabels.map(looseNumber)));
  const atTheMoney = isRelative ? (level > 5 ? 100 : 1) : null;

  const surroundings = new Surroundings();
  [[sheet.name], ...titles].forEach((title, index) => surroundings.read(title, titles[index]));
  const context = surroundings.contextAt([0, "1y"], places);
  const entries: Entry[] = [];
  for (const [rowPlace, row] of down.entries()) {
    for (const [columnPlace, at] of across.entries()) {
      const labels = [rowLabels[rowPlace], columnLabels[columnPlace]];
      const [strike, expiry] = byExpiry ? labels.reverse() : labels;
      const cells = [/^atm/i.test(textOf(strike)) ? (atTheMoney ?? strike) : strike, expiry, grid[row][at]];
      if (!isMissing(cells[2]) && looseNumber(cells[2]) !== 0) entries.push({ row: row + 1, cells, places, context });
    }
  }
  const isInGrid = new Set(down);
  for (let row = headerRow + 1; row < end; row++) {
    if (isInGrid.has(row) || surroundings.read(grid[row]) || !grid[row].some(isNumeric)) continue;
    findings.skip({ row: row + 1 }, `${quoted(grid[row][labelColumn])} is neither a strike nor an expiry.`);
  }
  surroundings.finish();
  const unit = corner.find(({ field }) => isExpiryField(field))?.unit;
  return { entries, columns: [], units: { expiry: unit } };
}
