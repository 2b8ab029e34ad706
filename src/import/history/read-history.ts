// A price history: one column of prices, put in date order where there are dates.
import { commonest, median, present, share, thinned } from "../../core/collections";
import { InputError } from "../../core/errors";
import { counted } from "../../core/wording";
import { finish, type Work } from "../../core/work";
import { type DateOrder, parseDate } from "../cells/dates";
import { type Day, DAYS_PER_YEAR, isoDate, isWeekend, TRADING_DAYS } from "../../time/days";
import { type DecimalMark, isNumeric, isPercent, parseNumber } from "../cells/numbers";
import { isBlank, isMissing, quoted, type Row, unmarked } from "../cells/text";
import { findHeaderRow, inferColumns } from "./columns";
import { describeJump, findJumps, withoutJumps } from "./jumps";
import { guessDateOrder, refuseHalfConverted } from "../table/date-order";
import { guessDecimalMark } from "../table/decimal-marks";
import { Findings } from "../table/findings";
import { checkReadOptions } from "../quotes/options";
import { sheetsOf } from "../table/sheets";
import { mapInSteps } from "../table/steps";
import type { Grid, Reading, ReadOptions, Source } from "../types";

export const JUMP_CHOICES = ["keep", "drop"] as const;

/** Of the roles in `columns`, "price", "date" and "vol" count. */
export interface HistoryOptions extends Pick<
  ReadOptions,
  "sheet" | "headerRow" | "columns" | "dateOrder" | "decimalMark"
> {
  /** What becomes of bad ticks and splits. By default they are kept, with a warning. */
  readonly jumps?: (typeof JUMP_CHOICES)[number];
  /** Whether to read a column of implied volatilities too. */
  readonly withVols?: boolean;
  /** By default the prices before a long gap in the dates are scaled to meet those after it, so that it is no move. */
  readonly keepsGaps?: boolean;
}

export interface History extends Omit<Reading, "sets"> {
  /** Oldest first. Empty while there are questions. */
  readonly prices: readonly number[];
  /** Each price's row, counted from 1. */
  readonly rows: readonly number[];
  /** Each price's date, where there is a column of them. */
  readonly days: readonly Day[] | null;
  /** Each price's implied volatility, as a decimal. It is null unless such a column was wanted and found. */
  readonly vols: readonly (number | null)[] | null;
  /** The moves that look like bad ticks or splits. Each `text` names its row. One that is no fault may be a crash. */
  readonly jumps: readonly { readonly row: number; readonly text: string; readonly isFault: boolean }[];
  /** The first date and the last, as 2025-08-14. */
  readonly span: readonly [string, string] | null;
  /** From the spacing of the dates, where that is a usual one. */
  readonly periodsPerYear: number | null;
}

interface Line {
  readonly row: number;
  readonly cells: Row;
  price: number;
  day?: Day;
}

const SAMPLE_ROWS = 300;
const MOST_JUMPS_TOLD = 5;
const LONGEST_HOLIDAY = 8;
const NOTHING_READ = { prices: [], rows: [], days: null, vols: null, jumps: [], span: null, periodsPerYear: null };

function periodsPerYearOf(days: readonly Day[]): number | null {
  const gap = median(days.slice(1).map((day, k) => day - days[k]));
  if (gap === 1) return share(days, isWeekend) > 0.15 ? DAYS_PER_YEAR : TRADING_DAYS;
  return [52, 12, 4, 1].find((count) => Math.abs((gap * count) / DAYS_PER_YEAR - 1) < 0.05) ?? null;
}

/** The lines that have a price. */
function* readPrices(body: readonly Line[], place: number, mark: DecimalMark, findings: Findings): Work<Line[]> {
  const width = commonest(thinned(body, SAMPLE_ROWS).map((line) => line.cells.length)) ?? 0;
  yield* mapInSteps(body, (line) => {
    const { cells, row } = line;
    const value = parseNumber(unmarked(cells[place]), mark);
    if (value === 0 || isMissing(cells[place])) return;
    const isMisshapen = cells.length < width || !cells.slice(width).every(isBlank);
    if (isMisshapen) findings.skip(line, `It has ${cells.length} fields, where the others have ${width}.`);
    else if (value === null) findings.skip(line, `${quoted(cells[place])} is not a number.`);
    else if (value > 0) line.price = value;
    else throw new InputError(`Row ${row} has the price ${value}; prices must be above 0. Give prices, not returns.`);
  });
  return body.filter(({ price }) => price > 0);
}

/** The lines that have a date, oldest first. */
function* sortByDate(lines: readonly Line[], place: number, findings: Findings): Work<Line[]> {
  // The wrong order makes consecutive days a month apart.
  const faults = (order: DateOrder): number => {
    const days = lines.slice(0, 400).map(({ cells }) => parseDate(cells[place], order) ?? NaN);
    const steps = days.slice(1).map((day, k) => day - days[k]);
    const usual = Math.abs(median(steps));
    return steps.filter((step) => !(Math.abs(step) <= 2 * usual + 3)).length;
  };
  const sample = [...thinned(lines, 2000), ...lines.slice(0, 50)].map(({ cells }) => cells[place]);
  const order = findings.choose("dateOrder", () => guessDateOrder(sample, faults)) ?? "dmy";
  if (findings.isStuck) return [];
  yield* mapInSteps(lines, (line) => {
    line.day = parseDate(line.cells[place], order) ?? undefined;
    if (line.day === undefined) findings.skip(line, `${quoted(line.cells[place])} is not a date.`);
  });
  const dated = lines.filter((line): line is Required<Line> => line.day !== undefined);
  // Reversing first keeps the times within a day in order.
  if (dated.length > 0 && dated[0].day > dated[dated.length - 1].day) dated.reverse();
  dated.sort((a, b) => a.day - b.day);
  const repeats = dated.filter(({ day }, k) => day === dated[k - 1]?.day).length;
  if (repeats > 0) findings.warn(`${counted(repeats, "row")} repeat a date. Check that the file holds one series.`);
  return dated;
}

function volsOf(lines: readonly Line[], place: number, mark: DecimalMark): (number | null)[] {
  const vols = lines.map(({ cells }) => Math.max(parseNumber(cells[place], mark) ?? 0, 0) || null);
  const isBare = (k: number): boolean => !isPercent(lines[k].cells[place]);
  const isInPercent = median(present(vols.filter((_, k) => isBare(k)))) > 3;
  return vols.map((vol, k) => vol && (isInPercent && isBare(k) ? vol / 100 : vol));
}

/** The places of the prices that follow a gap: one of over ten days in daily prices, which no holiday makes. */
function gapsIn(lines: readonly Line[]): Set<number> {
  const days = present(lines.map(({ day }) => day));
  const steps = days.slice(1).map((day, k) => day - days[k]);
  const longest = 2 * median(steps) + LONGEST_HOLIDAY;
  return new Set(steps.flatMap((step, k) => (step > longest ? k + 1 : [])));
}

/** Each gap is closed, and the price after it goes, so that there is no move across it at all. */
function withoutGaps(lines: readonly Line[], gaps: ReadonlySet<number>): Line[] {
  const jumps = [...gaps].map((first) => ({ first, isFault: false }));
  const prices = withoutJumps(
    lines.map(({ price }) => price),
    jumps,
  );
  return lines.flatMap((line, k) => (gaps.has(k) ? [] : { ...line, price: prices[k] ?? line.price }));
}

/** Tells of the jumps, and takes them out if that is wanted. */
function* checkJumps(
  lines: Line[],
  gaps: ReadonlySet<number>,
  wanted: HistoryOptions["jumps"],
  findings: Findings,
): Work<{ lines: Line[]; jumps: History["jumps"] }> {
  const prices = lines.map(({ price }) => price);
  const found = (yield* findJumps(prices)).filter(({ first }) => !gaps.has(first));
  const jumps = found.map((jump) => {
    // At the very start, the odd one out is the first price.
    const { row, day } = lines[jump.first === 1 && jump.last === undefined ? 0 : jump.first];
    const text = `Row ${row}${day === undefined ? "" : `, ${isoDate(day)}`}: ${describeJump(prices, jump)}`;
    return { row, text, isFault: jump.isFault };
  });
  const told = [...jumps]
    .sort((a, b) => +b.isFault - +a.isFault)
    .slice(0, MOST_JUMPS_TOLD)
    .map(({ text }) => text);
  if (jumps.length > told.length) told.push(`There are ${jumps.length - told.length} more.`);
  if (jumps.length > 0 && wanted === "drop") findings.warn(`${told.join(" ")} Each such move is left out.`);
  if (jumps.length > 0 && wanted === undefined) {
    const text = `${told.join(" ")} One such move can decide the result. Mend it, leave it out or accept it.`;
    findings.warnings.push({ text, remedy: { setting: "jumps", choices: JUMP_CHOICES } });
  }
  if (wanted !== "drop") return { lines, jumps };
  const mended = withoutJumps(prices, found);
  return { lines: lines.flatMap((line, k) => (mended[k] === null ? [] : { ...line, price: mended[k] })), jumps };
}

export function readHistory(source: Source | Grid, options: HistoryOptions = {}): History {
  return finish(readHistoryInSteps(source, options));
}

export function* readHistoryInSteps(source: Source | Grid, options: HistoryOptions = {}): Work<History> {
  checkReadOptions(options);
  const findings = new Findings(options);
  const sheets = sheetsOf(source, options.sheet);
  const { name, grid } = sheets.reduce((best, sheet) => (sheet.grid.length > best.grid.length ? sheet : best));
  if (sheets.length > 1) findings.infer("sheet", name, `The prices are taken from the longest sheet, ${name}.`);
  const headerRow = options.headerRow === undefined ? findHeaderRow(grid) : options.headerRow - 1;
  const start = grid.findIndex((cells, index) => index > headerRow && cells.some((cell) => isNumeric(unmarked(cell))));
  if (start < 0) throw new InputError("There are no rows of prices.");
  // A worksheet may pass an empty cell as 0.
  const isEmpty = (cells: Row): boolean => cells.every((cell) => cell === 0 || isBlank(cell));
  const lineOf = (cells: Row, index: number): Line | null =>
    index < start || isEmpty(cells) ? null : { row: index + 1, cells, price: 0, day: undefined };
  const body = present(yield* mapInSteps(grid, lineOf));

  const sample = thinned(body, SAMPLE_ROWS).map(({ cells }) => cells.map((cell) => unmarked(cell) ?? null));
  const columns = inferColumns(grid[headerRow] ?? [], sample, options);
  const [price, date, vol] = ["price", "date", "vol"].map((role) => columns.find((it) => it.role === role));
  const { questions, inferences, skipped, warnings } = findings;
  const unread: History = { ...NOTHING_READ, questions, inferences, columns, skipped, warnings };
  if (!options.columns && columns.some(({ header }) => /strike/i.test(header)))
    findings.ask("columns", "This looks like option quotes, not a price history. Which column holds the prices?");
  if (!price) findings.ask("columns", "Which column holds the prices?");
  if (!price || findings.isStuck) return unread;

  const separator = "sheets" in source ? source.separator : undefined;
  const cells = thinned(body, 100_000).map((line) => unmarked(line.cells[price.index]));
  const mark = findings.choose("decimalMark", () => guessDecimalMark(cells, separator)) ?? "point";
  const priced = yield* readPrices(body, price.index, mark, findings);
  if (!date) findings.warn("No column of dates was found, so the rows are taken as in time order and evenly spaced.");
  if (date)
    refuseHalfConverted(
      thinned(priced, 2000).map((line) => line.cells[date.index]),
      name !== "",
    );
  const sorted = date ? yield* sortByDate(priced, date.index, findings) : priced;
  if (findings.isStuck) return unread;
  if (skipped.length > 0)
    findings.warn(`${counted(skipped.length, "row")} could not be read. Row ${skipped[0].row}: ${skipped[0].reason}`);
  yield;
  const gaps = gapsIn(sorted);
  if (gaps.size > 0) {
    const [before, after] = sorted
      .slice([...gaps][0] - 1)
      .slice(0, 2)
      .map(({ day }) => isoDate(day ?? 0));
    const more = gaps.size > 1 ? `, and ${counted(gaps.size - 1, "more gap")}` : "";
    findings.warn(`There is a gap from ${before} to ${after}${more}. No move across a gap counts.`);
  }
  const checked = yield* checkJumps(sorted, gaps, options.jumps, findings);
  const { jumps } = checked;
  const lines =
    options.keepsGaps || gaps.size === 0 ? checked.lines : withoutGaps(checked.lines, gapsIn(checked.lines));
  const days = present(lines.map(({ day }) => day));
  return {
    ...unread,
    prices: lines.map((line) => line.price),
    rows: lines.map(({ row }) => row),
    days: days.length > 0 ? days : null,
    vols: vol ? volsOf(lines, vol.index, mark) : null,
    jumps,
    span: days.length > 0 ? [isoDate(days[0]), isoDate(days[days.length - 1])] : null,
    periodsPerYear: periodsPerYearOf(days),
  };
}
