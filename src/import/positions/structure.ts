// Tells a section's positions from its headings, lots, totals, cash and notes.
import type { Work } from "../../core/work";
import { isTicker, underlyingId } from "../../instruments/underlying";
import { isDate } from "../cells/dates";
import { isNumeric } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { type MaybeCell, textOf } from "../cells/text";
import { isTotalLabel, mayBeTotalLabel } from "../table/totals";
import { reasonToLeaveOut } from "./cash";
import { cellAt, hasTerms, type Line } from "./line";
import { parseKind } from "./words";

/** A row that counts for something. */
export interface Entry {
  readonly line: Line;
  /** The ticker that heads its group. */
  readonly group?: string;
  /** The nearest title above it, such as Futures Options. */
  readonly heading: string;
  /** Why it is no part of the book. */
  readonly leftOut?: string;
  /** Why it cannot be told from a row that is no position. */
  readonly doubt?: string;
}

const LOT_WORD = /^(?:(?:tax|open) ?)?lot(?: ?#?\d+)?$|^details?$/i;
const CLASS_HEADING =
  /^(?:(?:long|short|equity|index|and|&) )*(?:stocks|equities|options|futures|bonds|etfs|funds|calls|puts|positions)\b/i;
const ROWS_PER_PAUSE = 500;

function isClose(a: number, b: number): boolean {
  return Math.abs(a - b) <= 1e-6 * Math.max(1, Math.abs(a));
}

function hasQuantity({ cells, columns }: Line): boolean {
  return columns.quantity === undefined || cellAt(cells, columns.quantity) !== undefined;
}

/** LOT is a ticker too, so in a symbol's place it marks nothing. */
function isMarkedLot({ cells, ticker }: Line): boolean {
  if (ticker === "LOT" && cells.includes(ticker)) return false;
  return cells.some((cell) => typeof cell === "string" && cell.length < 16 && LOT_WORD.test(cell.trim()));
}

/** Whether nothing in it says what it is. A lot may have its date where its symbol would be. */
function isNameless(line: Line): boolean {
  const isName = (name: string): boolean => !LOT_WORD.test(name) && (isNumeric(name) || !isDate(name));
  return !hasTerms(line) && line.kinds.length === 0 && !line.underlying && !line.names.some(isName);
}

function identityOf({ names, underlying, cells, columns, typeCells }: Line): string {
  const account = cells[columns.keys.findIndex((key) => /^(?:account|acct|portfolio|konto|depot)/.test(key))];
  return [account, names[0], underlying, cells[columns.strike ?? -1], cells[columns.expiry ?? -1], ...typeCells].join(
    "|",
  );
}

/** How many of the rows under a position only break it down: they say so, or add up to it and have dates that it lacks. */
function lotsUnder(lines: readonly Line[], at: number): number {
  const summary = lines[at];
  if (!summary.quantity || isMarkedLot(summary) || isNameless(summary)) return 0;
  const isDay = (cell: MaybeCell): boolean => (typeof cell === "number" || !isNumeric(cell)) && isDate(cell);
  const isDatedAlone = ({ cells, columns }: Line): boolean =>
    cells.some((cell, k) => /date|acquired|opened/.test(columns.keys[k]) && isDay(cell) && !isDay(summary.cells[k]));
  let [count, sum] = [0, 0];
  for (let line = lines[at + 1]; line?.quantity !== undefined; line = lines[at + 1 + count]) {
    if (!isMarkedLot(line) && (isClose(sum, summary.quantity) || !(isNameless(line) || isDatedAlone(line)))) break;
    if (!isNameless(line) && identityOf(line) !== identityOf(summary)) break;
    [count, sum] = [count + 1, sum + line.quantity];
  }
  return count > 0 && (isMarkedLot(lines[at + count]) || isClose(sum, summary.quantity)) ? count : 0;
}

function isTotal(line: Line): boolean {
  if (hasTerms(line)) return false;
  const { cells, ticker, price, kinds } = line;
  const isNamed = ticker !== undefined && !isTotalLabel(ticker);
  if (!hasQuantity(line)) return cells.some(isNamed ? isTotalLabel : mayBeTotalLabel) && !(isNamed && price);
  if (isTotalLabel(cells.find((cell) => !isEmpty(cell))) && !(price && (isNamed || kinds.length > 0))) return true;
  return !isNamed && kinds.length === 0 && cells.some(isTotalLabel);
}

/** A row that gives neither a ticker nor a symbol, and so belongs to the group that it stands in. */
function needsGroup(line: Line | undefined): line is Line {
  if (!line || line.ticker || line.underlying || line.contracts.some(({ root }) => root)) return false;
  return !isNameless(line) && (hasQuantity(line) || line.price !== undefined) && !isTotal(line);
}

/** The ticker of a row that only heads those under it. */
function headingTicker(line: Line, next: Line | undefined, isGrouped: boolean): string | undefined {
  const ticker = line.ticker ?? line.underlying;
  if (!ticker || !next || hasTerms(line) || !isTicker(ticker) || CLASS_HEADING.test(ticker)) return undefined;
  const isMember = needsGroup(next) && !reasonToLeaveOut(next);
  // A heading may repeat the quantity of its shares, which then follow under their full name.
  if (line.quantity) {
    const isRepeated = isMember && !hasTerms(next) && next.quantity === line.quantity && next.price === line.price;
    return isRepeated && line.price !== undefined ? ticker : undefined;
  }
  if (hasQuantity(line) || line.kinds.length > 0) return undefined;
  if (isMember) return ticker;
  const own = next.underlying ?? next.ticker ?? next.contracts[0]?.root;
  const isSame = own !== undefined && underlyingId(own) === underlyingId(ticker);
  // Alone above its options, it may be a share whose quantity was forgotten.
  return isSame && (isGrouped || !hasTerms(next) || (line.value !== undefined && !line.price)) ? ticker : undefined;
}

/** A title, a footnote, or a sum with no label. */
function isNote(line: Line): boolean {
  if (hasQuantity(line) || hasTerms(line)) return false;
  const name = line.names[0] ?? line.underlying;
  if (name === undefined) return line.typeCells.every((cell) => /s$|\s/i.test(textOf(cell)) || !parseKind(cell));
  if (CLASS_HEADING.test(name) || name === "Cash") return true;
  const isShaped = isTicker(name) && (name.length <= 5 || name === name.toUpperCase());
  return !isShaped && line.price === undefined && line.value === undefined && line.kinds.length === 0;
}

/** The rows of one section that are positions, or are to be listed as left out. */
export function* entriesOf(lines: readonly Line[], title: string): Work<Entry[]> {
  const isBare = (line: Line): boolean => !!line.ticker && !hasQuantity(line) && !hasTerms(line) && !line.price;
  const isGrouped =
    lines.length > 0 && isBare(lines[0]) && lines.filter((line) => isBare(line) && !isTotal(line)).length > 1;
  const entries: Entry[] = [];
  const lots = lines.map((_, at) => lotsUnder(lines, at));
  // One dated row under an equal one may be its only lot, or a second purchase. Other lots in the table would tell.
  const isLoneLot = (at: number): boolean =>
    lots[at - 1] === 1 &&
    !isMarkedLot(lines[at]) &&
    !isNameless(lines[at]) &&
    lots.every((count, k) => count === 0 || k === at - 1);
  let [heading, sum, count] = [title, 0, 0];
  let group: { ticker: string; at: number; isHeading: boolean } | undefined;
  for (let at = 0; at < lines.length; at++) {
    if (at % ROWS_PER_PAUSE === 0) yield;
    const line = lines[at];
    const addsUp = count > 0 && line.quantity !== undefined && isClose(line.quantity, sum) && !line.price;
    // SUM is a ticker too.
    const maySum = /^sum$/i.test(line.ticker ?? line.underlying ?? "") && hasQuantity(line);
    const doubt = maySum && addsUp && line.kinds.length === 0;
    if (maySum ? doubt && count > 1 : isTotal(line) || (addsUp && count > 1 && isNameless(line))) continue;

    const leftOut = reasonToLeaveOut(line, heading);
    const ticker = leftOut ? undefined : headingTicker(line, lines[at + 1], isGrouped);
    if (ticker) group = { ticker, at, isHeading: true };
    else if (leftOut) entries.push({ line, heading, leftOut });
    else if (isNote(line)) {
      const text = textOf(line.cells.find((cell) => !isEmpty(cell)));
      if (CLASS_HEADING.test(text) || parseKind(text)) [heading, group] = [text, undefined];
    } else {
      // Under a ticker, a name is its shares only in the first row. Any other is an instrument of its own.
      const isMember = hasTerms(line)
        ? group?.isHeading || line.contracts.length > 0
        : group?.isHeading && (group.at === at - 1 || line.names.length === 0);
      entries.push({
        line,
        heading,
        group: isMember && needsGroup(line) ? group?.ticker : undefined,
        doubt: doubt
          ? "SUM may be a ticker or a total. Give it a type, or delete it."
          : isLoneLot(at)
            ? "it may be a lot of the row above, or more of the same. Add the two rows up, or exclude this one."
            : undefined,
      });
      if (line.ticker && !hasTerms(line) && line.ticker !== group?.ticker)
        group = { ticker: line.ticker, at, isHeading: false };
      [sum, count] = [sum + (line.quantity ?? 0), count + 1];
    }
    if (!ticker && !isLoneLot(at + 1)) at += lots[at];
  }
  return entries;
}
