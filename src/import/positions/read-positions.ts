// A table of positions, or a broker's whole statement. A row that cannot be read is kept, with its problem.
import { distinctOf, groupBy, present } from "../../core/collections";
import { checkCount, InputError } from "../../core/errors";
import { listOf } from "../../core/wording";
import type { Work } from "../../core/work";
import { isOption, MAX_POSITIONS, type Positions } from "../../instruments/position";
import type { DateTime } from "../../time/date-time";
import type { Day } from "../../time/days";
import { parseExpiryRule } from "../cells/months";
import { looseNumber } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { type MaybeCell, textOf } from "../cells/text";
import { guessDateOrder, refuseHalfConverted } from "../table/date-order";
import { guessDecimalMark } from "../table/decimal-marks";
import { Findings } from "../table/findings";
import { sheetsOf } from "../table/sheets";
import type { Grid, Question, ReadOptions, Source } from "../types";
import { findColumns, type PositionColumns } from "./columns";
import { looksLikeDays, type Notation } from "./expiry";
import { cellAt, hasTerms, isFilled, type Line, lineReader } from "./line";
import { labelOf, positionsOf } from "./positions";
import { HOLDINGS_TITLE, type Part, type Statement, statementOf } from "./statement";
import { statementDate } from "./statement-date";
import { type Entry, entriesOf } from "./structure";

export interface PositionOptions extends Pick<ReadOptions, "sheet" | "dateOrder" | "decimalMark" | "expiryDay"> {
  /** Rows to leave out, counted from 1. */
  readonly exclude?: readonly number[];
  /** For a list of instruments, each of which then has the quantity 1. */
  readonly withoutQuantities?: boolean;
}

export interface LeftOutRow {
  readonly row: number;
  /** What the statement calls it. */
  readonly label: string;
  readonly reason: string;
}

export interface PositionTable {
  /** In the order of their rows. Headings, lots under a summary and totals are none. */
  readonly positions: Positions;
  /** The first header of positions, counted from 1 as each position's `row` is. */
  readonly headerRow: number;
  /** Cash, bills, sections of trades and the rows that the user excluded. */
  readonly leftOut: readonly LeftOutRow[];
  /** Until one is answered, the rows that depend on it are unread. */
  readonly questions: readonly Question[];
  /** The statement's own date and time, where it leaves no doubt. */
  readonly asOf: DateTime | null;
}

const ROWS_PER_PAUSE = 200;
/** Lots, headings and totals make a statement longer than its positions. */
const MOST_ROWS = 5 * MAX_POSITIONS;

/** The sheets that list positions. Of several, one that is named so stands alone. */
function statementsIn(source: Source | Grid, options: PositionOptions): Statement[] {
  const all = sheetsOf(source, options.sheet).map((sheet) => statementOf(sheet, options.withoutQuantities ?? false));
  const found = all.filter(({ holdings }) => holdings.length > 0);
  const named = found.filter(({ sheet }) => HOLDINGS_TITLE.test(sheet.name));
  if (found.length > 0) return named.length > 0 ? named : found;
  if (options.withoutQuantities) {
    throw new InputError("instruments has no header. Include a first row of Symbol, or of Type, Strike and Expiry.");
  }
  if (all.some(({ others }) => others.length > 0)) {
    throw new InputError("positions lists trades, and not what is held. Export the account's positions instead.");
  }
  throw new InputError(
    "positions has no header with Quantity. Include a first row of Quantity, Type, Strike and Expiry, as in Positions[#All].",
  );
}

function columnsOf(parts: readonly Part[], withoutQuantities = false): PositionColumns {
  const rows = parts.flatMap(({ body }) => body);
  const columns = findColumns(parts[0].header, rows);
  const { types, symbols, descriptions, strike, underlying, quantity } = columns;
  if (types.length + symbols.length + descriptions.length === 0 && (strike ?? underlying) === undefined) {
    throw new InputError("positions has no column headed Type (call, put or share), and none of symbols.");
  }
  if (withoutQuantities) return { ...columns, quantity: undefined, value: undefined };
  if (quantity === undefined) throw new InputError("positions has no column of numbers headed Quantity.");
  return columns;
}

function notationOf(lines: readonly Line[], marks: Notation["marks"], options: PositionOptions): Notation {
  const orderOf = (cells: readonly MaybeCell[]): PositionOptions["dateOrder"] => guessDateOrder(cells, () => 0)?.value;
  const inColumns = lines.flatMap(({ cells, columns }) => [cellAt(cells, columns.expiry), cellAt(cells, columns.date)]);
  const symbolDateOrder = orderOf(lines.flatMap(({ contracts }) => contracts.map(({ expiry }) => expiry)));
  const order = options.dateOrder ?? orderOf(inColumns) ?? symbolDateOrder;
  const expiryRule = options.expiryDay === undefined ? undefined : parseExpiryRule(options.expiryDay);
  if (expiryRule === null) throw new InputError("The day of expiry must be such as third-friday, last-thursday or 15.");
  const dateOrders = order ? [order] : (["dmy", "mdy"] as const);
  return { marks, dateOrders, symbolDateOrder, expiryRule, mayCountDays: lines.some(looksLikeDays) };
}

/** The days from which the options' days to expiry count. */
function countedFrom(positions: Positions, lines: readonly Line[]): Day[] {
  const byRow = new Map(lines.map((line) => [line.row, line]));
  return positions.flatMap((position) => {
    const line = byRow.get(position.row ?? 0);
    if (!line || !isOption(position) || typeof position.expiry === "number" || position.expiry.time !== null) return [];
    const { cells, columns } = line;
    const days = /^d(?:ays|te)/.test(columns.keys[columns.term ?? -1] ?? "")
      ? looseNumber(textOf(cellAt(cells, columns.term)).replace(/d$/, ""))
      : null;
    return days !== null && Number.isInteger(days) ? position.expiry.day - days : [];
  });
}

export function* readPositionsInSteps(source: Source | Grid, options: PositionOptions = {}): Work<PositionTable> {
  const [{ sheet, holdings, others, uncounted }, ...otherSheets] = statementsIn(source, options);
  const rowsOf = ({ body, headerRow }: Part): number[] =>
    body.flatMap((cells, k) => (cells.every(isEmpty) ? [] : headerRow + 1 + k));
  const filled = holdings.map(rowsOf);
  if (filled.flat().length > MOST_ROWS) checkCount(MOST_ROWS, MAX_POSITIONS, "positions");
  yield;
  const compact = holdings.map((part, k) => ({ ...part, body: filled[k].map((index) => sheet.grid[index]) }));
  const layouts = new Map<string, PositionColumns>();
  const numbers: MaybeCell[][] = [];
  for (const [signature, alike] of groupBy(compact, (part) => part.signature)) {
    const columns = columnsOf(alike, options.withoutQuantities);
    layouts.set(signature, columns);
    for (const name of ["quantity", "strike", "expiry", "multiplier", "mark", "value", "spot"] as const) {
      const place = columns[name];
      if (place !== undefined) for (const { body } of alike) numbers.push(distinctOf(body, (cells) => cells[place]));
    }
    yield;
  }
  const separator = "sheets" in source ? source.separator : undefined;
  const mark = options.decimalMark ?? guessDecimalMark(numbers.flat(), separator)?.value;
  const marks = mark ? [mark] : (["point", "comma"] as const);

  const lineOf = lineReader(marks);
  const sections: Entry[][] = [];
  for (const [k, { signature, title }] of holdings.entries()) {
    const lines: Line[] = [];
    for (const index of filled[k]) {
      if (lines.push(lineOf(sheet.grid[index], index + 1, layouts.get(signature)!)) % ROWS_PER_PAUSE === 0) yield;
    }
    sections.push(yield* entriesOf(lines, title));
  }

  const excluded = new Set(options.exclude);
  const leftOut = others.map(({ headerRow, title }) => ({
    row: headerRow + 1,
    label: title,
    reason: "This section lists no holdings.",
  }));
  const entries = sections.flat().filter(({ line, leftOut: reason }) => {
    const isExcluded = excluded.has(line.row) || isFilled(line.cells, line.columns.exclude);
    if (reason || isExcluded)
      leftOut.push({ row: line.row, label: labelOf(line) ?? "", reason: reason ?? "You excluded it." });
    return !reason && !isExcluded;
  });
  checkCount(entries.length, MAX_POSITIONS, "positions");
  const lines = entries.map(({ line }) => line);
  // A symbol has its own date, and a row whose column contradicts it is refused.
  const spelledOut = lines.filter((line) => hasTerms(line) && line.contracts.length === 0);
  refuseHalfConverted(
    spelledOut.map(({ cells, columns }) => cellAt(cells, columns.expiry)),
    sheet.name !== "",
  );
  const notation = notationOf(lines, marks, options);
  const findings = new Findings(options);
  const positions = yield* positionsOf(entries, notation, findings);
  const headerRow = holdings[0].headerRow + 1;
  for (const row of uncounted.map((part) => part.headerRow + 1).filter((each) => !excluded.has(each))) {
    positions.push({ row, problem: "it heads a table of options that has no column Quantity." });
  }
  positions.sort((a, b) => (a.row ?? 0) - (b.row ?? 0));
  if (otherSheets.length > 0) {
    const names = [sheet, ...otherSheets.map((other) => other.sheet)].map(({ name }) => name);
    const text = `sheets ${listOf(names, "and")} each list positions. Put them on one sheet, or say which to read.`;
    findings.ask("sheet", `The ${text}`, names);
    positions.unshift({ row: headerRow, problem: `the ${text}` });
  }
  const asOf = statementDate(sheet.grid, lines, notation.dateOrders, present(countedFrom(positions, lines)));
  return { positions, headerRow, leftOut: leftOut.sort((a, b) => a.row - b.row), questions: findings.questions, asOf };
}
