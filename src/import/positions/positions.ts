// Rows to positions. Some rows can be judged only beside the others, as an empty multiplier among hundreds.
import { distinct, groupBy, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import { listingOf } from "../../instruments/conventions";
import { isOption, type Position, type UnreadRow } from "../../instruments/position";
import { underlyingId } from "../../instruments/underlying";
import { isEmpty } from "../cells/rows";
import { quoted, textOf } from "../cells/text";
import type { Findings } from "../table/findings";
import type { Setting } from "../types";
import type { Notation } from "./expiry";
import { type Identified, identify } from "./instrument";
import { cellAt, countsLots, type Line } from "./line";
import { ADD_MULTIPLIER, markOf, multiplierOf, peersOf, quantityOf } from "./size";
import type { Entry } from "./structure";

interface Row extends Identified {
  readonly line: Line;
  readonly quantity: number;
  readonly currency?: string;
  multiplier?: number;
}

const ROWS_PER_PAUSE = 200;
/** A dollar sign stands for many currencies. */
const CURRENCY_SIGNS: Readonly<Record<string, string>> = { "€": "EUR", "£": "GBP", "₹": "INR" };

export function labelOf({ names, underlying, typeCells }: Line): string | undefined {
  return names[0] ?? underlying ?? (textOf(typeCells[0]) || undefined);
}

function currencyOf({ cells, columns }: Line): string | undefined {
  const stated = textOf(cellAt(cells, columns.currency));
  // Pence are no pounds, whatever the case of the letters.
  if (stated === "GBp") return "GBX";
  const sign = /[€£₹]/.exec(stated + textOf(cellAt(cells, columns.mark)))?.[0];
  return sign ? CURRENCY_SIGNS[sign] : stated.toUpperCase().replace(/^\$$/, "USD") || undefined;
}

/** An unquoted 1,500 in a text file moves each cell after it under the next header. */
function refuseShifted({ cells, columns: { header } }: Line): void {
  if (cells.length > header.length && !cells.slice(header.length).every(isEmpty)) {
    throw new InputError(`it has ${cells.length} fields, where the header has ${header.length}.`);
  }
}

/** A check of each row against the whole table. */
function checkAmong(rows: readonly Row[]): (row: Row) => void {
  const hasContracts = rows.some(({ instrument, multiplier = 1 }) => instrument.type !== "share" && multiplier !== 1);
  const linear = groupBy(
    rows.filter(({ instrument }) => !isOption(instrument)),
    ({ instrument }) => instrument.underlying,
  );
  const seriesOf = ({ instrument, line }: Row): string =>
    instrument.type === "share" ? "" : `future ${textOf(cellAt(line.cells, line.columns.expiry))}`;
  const mixed = new Set([...linear].flatMap(([id, own]) => (distinct(own.map(seriesOf)).length > 1 ? [id] : [])));
  const reportDateOf = ({ line: { cells, columns } }: Row): string | undefined =>
    /^dat(?:e|um)$/.test(columns.keys[columns.date ?? -1] ?? "date")
      ? undefined
      : textOf(cellAt(cells, columns.date)) || undefined;
  const [date, otherDate] = distinct(present(rows.map(reportDateOf)));

  return (row) => {
    const { instrument, line, multiplier, quantity } = row;
    if (otherDate !== undefined && (reportDateOf(row) ?? date) !== date) {
      throw new InputError(
        `it is as of ${quoted(reportDateOf(row))}, and others as of ${quoted(date)}. Keep one day's positions.`,
      );
    }
    if (instrument.type === "future" && mixed.has(instrument.underlying)) {
      throw new InputError("a future is an underlying of its own. Give it its own ticker, such as /ESH5.");
    }
    if (multiplier !== undefined || instrument.type === "share" || quantity === 0) return;
    if (countsLots(line.columns) || hasContracts || line.contracts.length > 0) {
      const advice = line.columns.multiplier === undefined ? ADD_MULTIPLIER : "Fill it in, with 1 for units.";
      throw new InputError(`it has no multiplier, and nothing shows one. ${advice}`);
    }
  };
}

/** With no tickers, shares of several names are not all those of one fit, so `isNamed` makes each its own underlying. */
function positionOf(
  { instrument, listing, line, quantity, multiplier, currency }: Row,
  isNamed: boolean,
  isOneCurrency: boolean,
): Position {
  const { row, cells, columns, names, contracts } = line;
  const texts: Record<string, string> = {};
  for (const [title, index] of columns.titles) texts[title] = cells[index] === 0 ? "" : textOf(cells[index]);
  // Object.assign is several times faster here than a spread.
  const position = Object.assign(instrument, {
    row,
    quantity,
    multiplier,
    currency: currency ?? listing?.currency,
    mark: markOf(line, instrument, isOneCurrency, listing, multiplier),
    spot: line.spot || undefined,
    label: names[0],
    columns: texts,
  });
  if (!isOption(position)) {
    return isNamed && !position.underlying && names[0] ? { ...position, underlying: underlyingId(names[0]) } : position;
  }
  // A symbol of 100 units in dollars is listed in the US, whichever way it is spelled.
  const isInUs = contracts.length > 0 && multiplier === 100 && !listing?.onFutures && (currency ?? "USD") === "USD";
  if (!isInUs || listing?.calendar) return position;
  return Object.assign(position, { listedExercise: listingOf(position.underlying ?? "", "us").exercise });
}

export function* positionsOf(
  entries: readonly Entry[],
  notation: Notation,
  findings: Findings,
): Work<(Position | UnreadRow)[]> {
  const unread: UnreadRow[] = [];
  /** `map`, with pauses, that sets aside each row which `read` refuses. */
  function* each<Item extends { line: Line }, Result>(
    items: readonly Item[],
    read: (item: Item) => Result,
  ): Work<Result[]> {
    const results: Result[] = [];
    for (const [count, item] of items.entries()) {
      if (count % ROWS_PER_PAUSE === 0) yield;
      try {
        results.push(read(item));
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        const [{ remark }, { row }] = [error, item.line];
        unread.push({ row, problem: typeof remark === "string" ? remark : remark.text });
        if (typeof remark !== "string")
          findings.ask(remark.remedy.setting as Setting, `Row ${row}: ${remark.text}`, remark.remedy.choices);
      }
    }
    return results;
  }

  const isSigned = entries.some(
    ({ line }) => (line.quantity ?? 0) < 0 || /^[-−(]/.test(textOf(cellAt(line.cells, line.columns.quantity))),
  );
  const identified = yield* each(entries, (entry): Row => {
    const { line, doubt } = entry;
    if (doubt) throw new InputError(doubt);
    refuseShifted(line);
    const currency = currencyOf(line);
    const { instrument, listing } = identify(entry, notation, currency);
    const quantity = line.columns.quantity === undefined ? 1 : quantityOf(entry, instrument, notation.marks, isSigned);
    return { instrument, listing, line, currency, quantity, multiplier: undefined };
  });
  const options = groupBy(
    identified.filter(({ instrument }) => isOption(instrument)),
    ({ instrument }) => instrument.underlying,
  );
  const peers = new Map([...options].map(([id, own]) => [id, peersOf(own.map(({ line }) => line))]));
  const sized = yield* each(identified, (row): Row => {
    const { line, instrument, listing } = row;
    row.multiplier = multiplierOf(
      line,
      instrument,
      listing,
      peers.get(instrument.underlying) ?? peersOf([]),
      notation.marks,
    );
    return row;
  });
  const check = checkAmong(sized);
  // With no tickers, shares of several names are not all those of one fit.
  const isNamed =
    distinct(present(sized.map(({ instrument, line }) => (instrument.type === "share" ? line.names[0] : undefined))))
      .length > 1;
  const isOneCurrency = distinct(present(sized.map(({ currency }) => currency))).length < 2;
  const positions = yield* each(sized, (row) => {
    check(row);
    return positionOf(row, isNamed, isOneCurrency);
  });
  return [...positions, ...unread];
}
