// A grid of implied volatilities or prices, with strikes along one edge and expiries along the other.
import { InputError, checkCount } from "../../../core/errors";
import { isDate, isTerm } from "../../cells/dates";
import { parseMonth } from "../../cells/months";
import { isNumeric, isPercent, looseNumber } from "../../cells/numbers";
import { isMissing, quoted, type Row, textOf } from "../../cells/text";
import { type Field, mayBeMoney, type Meaning, meaningOf } from "../../cells/vocabulary";
import { distinct, extent, median, present, share } from "../../../core/collections";
import { fold } from "../../../core/text";
import { MAX_QUOTES } from "../../limits";
import { READ_CHOICES } from "../../types";
import { byDelta, isDeltaLabel } from "./deltas";
import type { GridEdges } from "./find-grid";
import type { Findings, Guess } from "../../table/findings";
import type { Entry, QuoteLayout, Places } from "../layout";
import { Surroundings } from "./surroundings";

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
    share(labels, (label) => !isNumeric(label) && (isTerm(label) || isDate(label) || parseMonth(label) !== null)) -
    share(labels, isPercent);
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
  const [other] = /variance|\bvolume|open interest|\b(?:local|normal|forward) vol\w*/.exec(caption) ?? [];
  if (other) {
    throw new InputError(
      `The grid's title says "${other}", but only implied volatilities or prices can be read. If it holds one of those, say which.`,
      { setting: "grid-values", choices: READ_CHOICES.gridValues },
    );
  }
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

export function readGrid(edges: GridEdges, findings: Findings): QuoteLayout {
  const { sheet, headerRow, labelColumn, across, down, marginColumns, marginRows, end } = edges;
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
  if (/\bdelta/.test(caption) || [...rowLabels, ...columnLabels].some(isDeltaLabel) || hasTwoTerms) throw byDelta();
  if (distinct(columnLabels).length < columnLabels.length) {
    throw new InputError(
      "The grid's top row repeats a label, as with two grids side by side. Keep one, or give each quote a row.",
    );
  }
  findings.choose("layout", () => ({ value: "grid", text: `The quotes form a grid under row ${headerRow + 1}.` }));
  if (sheet.name && findings.options.sheet === undefined)
    findings.infer("sheet", sheet.name, `It is on sheet ${sheet.name}.`);
  if (end < grid.length)
    findings.warn(`Row ${end + 1} starts another grid, which was not read.`, "headerRow", `${end + 1}`);

  const holdsValues = (at: number): boolean => down.some((row) => looseNumber(grid[row][at]));
  const unlabelled = grid[down[0]].findIndex((_, at) => at > across[0] && !across.includes(at) && holdsValues(at));
  if (unlabelled >= 0) findings.warn(`Column ${unlabelled + 1} has numbers but no label, and was not read.`);

  const byExpiry = findings.choose("gridRows", () => guessRows(corner, rowLabels, columnLabels)) === "expiries";
  if (findings.isStuck) return { entries: [], columns: [], units: {} };
  const smiles = byExpiry
    ? down.map((row) => across.map((at) => grid[row][at]))
    : across.map((at) => down.map((row) => grid[row][at]));
  const valueField = findings.choose("gridValues", () => guessValues(caption, smiles)) === "prices" ? "price" : "vol";

  const strikeLabels = byExpiry ? columnLabels : rowLabels;
  const isOfForward = /\bk ?\/ ?f\b|(?:forward|fwd) moneyness|of (?:the )?(?:forward|fwd)/.test(caption);
  const isRelative = isOfForward || /moneyness|\bk ?\/ ?s\b/.test(caption) || strikeLabels.some(isPercent);
  const fields = [
    isRelative ? "moneyness" : "strike",
    "expiry",
    valueField,
    ...[...marginColumns, ...marginRows].map(({ field }) => field),
  ];
  const places: Places = Object.fromEntries(fields.map((field, place) => [field, place]));
  const level = median(present(strikeLabels.map(looseNumber)));
  const atTheMoney = isRelative ? (level > 5 ? 100 : 1) : null;

  const surroundings = new Surroundings();
  [[sheet.name], ...titles].forEach((title, index) => surroundings.read(title, titles[index]));
  const entries: Entry[] = [];
  const isInGrid = new Set(down);
  for (let row = headerRow + 1; row < end; row++) {
    const label = grid[row][labelColumn];
    if (!isInGrid.has(row)) {
      if (marginRows.some(({ index }) => index === row) || surroundings.read(grid[row]) || !grid[row].some(isNumeric))
        continue;
      findings.skip({ row: row + 1 }, `${quoted(label)} is neither a strike nor an expiry.`);
      continue;
    }
    const context = surroundings.contextAt([0, "1y"], { expiry: 1 });
    for (const at of across.filter((column) => !isMissing(grid[row][column]) && looseNumber(grid[row][column]) !== 0)) {
      const [strike, expiry] = byExpiry ? [grid[headerRow][at], label] : [label, grid[headerRow][at]];
      const margins = [
        ...marginColumns.map(({ index }) => grid[row][index]),
        ...marginRows.map(({ index }) => grid[index][at]),
      ];
      const cells = [/^atm/i.test(textOf(strike)) ? (atTheMoney ?? strike) : strike, expiry, grid[row][at], ...margins];
      entries.push({ row: row + 1, cells, places, context, contract: null });
    }
  }
  surroundings.finish();
  const margins = [
    ...marginColumns.map(({ index }) => meaningOf(grid[headerRow][index])),
    ...marginRows.map(({ index }) => meaningOf(grid[index][labelColumn])),
  ];
  const units = Object.fromEntries([
    ["expiry", corner.find(({ field }) => isExpiryField(field))?.unit],
    ...present(margins).map(({ field, unit }) => [field, unit]),
  ]);
  return { entries, columns: [], units, mayBeMoney: margins.some(mayBeMoney), isOfForward };
}
