// A history of several underlyings, split into a table for each. The rows keep their numbers, for errors to name.
import { distinct, groupBy, present, share } from "../../core/collections";
import { isTicker, type UnderlyingId, underlyingId } from "../../instruments/underlying";
import { isDate } from "../cells/dates";
import { isNumeric } from "../cells/numbers";
import { type Row, textOf } from "../cells/text";
import { MAX_COLUMNS } from "../limits";
import { Columns, sampleOf } from "../table/columns";
import { likeliestHeaderRow } from "../table/sections";
import type { Grid } from "../types";
import { findHeaderRow, isDateHeader, isVolHeader, isWholeClose, NOT_PRICES } from "./columns";

export interface TickerTable {
  readonly underlying: UnderlyingId;
  readonly grid: Grid;
  /** Counted from 1. */
  readonly headerRow?: number;
}

/** A column's header, as its ticker and what it holds: "ZQX Adj Close", "IV (ZQX)" and "ZQX.Close" all have both. */
interface Headed {
  readonly index: number;
  readonly ticker: UnderlyingId | null;
  readonly field: string;
}

const PRICE_WORD = /^(?:.?|SPOT|LEVEL|VALUE|NAV|PX|MID|STOCK|SHARE|UNDERLYING)$/;
const SAMPLE_ROWS = 300;
const FIELD =
  "adj(?:usted)?[ ._]?close|adjusted|close|last|price|px[ _]last|open|high|low|volume|(?:implied |imp )?vol(?:atility)?|iv ?\\d*";
const FIELD_LAST = new RegExp(`^(?<name>.+?)[ ._:(-]+(?<field>${FIELD})\\)?$`, "i");
const FIELD_FIRST = new RegExp(`^(?<field>${FIELD})[ ._:(-]+(?<name>.+?)\\)?$`, "i");

const LONG_FORM = new Columns({
  ticker: {
    words: "ticker symbol underlying",
    field: "underlying",
    pattern: /^(?:name|stock|code|ric|security|instrument)$/,
    holds: (sample, key) => sample.length > (key === "name" ? 1 : 0) && sample.every((cell) => isTicker(textOf(cell))),
  },
});

/** LOW, OPEN and VIX are tickers only where they are held. */
function headed(text: string, index: number, held: ReadonlySet<string>): Headed {
  if (held.has(underlyingId(text))) return { index, ticker: underlyingId(text), field: "Close" };
  const isWord = (word: string): boolean =>
    isWholeClose(word) || isVolHeader(word) || NOT_PRICES.test(word.toLowerCase()) || /^(?:implied|atm)$/i.test(word);
  const readings = present([FIELD_LAST, FIELD_FIRST].map((pattern) => pattern.exec(text)?.groups));
  const { name = text, field = "Close" } =
    readings.find((each) => held.has(underlyingId(each.name))) ?? readings[0] ?? {};
  const isNamed = !isWholeClose(text) && isTicker(name) && (held.has(underlyingId(name)) || !isWord(name));
  return isNamed ? { index, ticker: underlyingId(name), field } : { index, ticker: null, field: text };
}

/** A download may put Close in one row and the tickers in the next, or each ticker over its own Date and Close. */
function headersOf(grid: Grid, headerRow: number): string[] {
  const [above, header] = [grid[headerRow - 1] ?? [], grid[headerRow].slice(0, MAX_COLUMNS)];
  const isBanner = above.filter((cell) => cell && textOf(cell)).length > 1;
  let carried = "";
  return header.map((cell, index) => {
    carried = isBanner ? textOf(above[index] || "") || carried : "";
    return `${carried} ${textOf(cell)}`.trim();
  });
}

/** Tickers such as 7203 make a header look like prices, so a row that names one that is held comes first. */
function tickerRowOf(grid: Grid, held: ReadonlySet<string>): number {
  const likeliest = likeliestHeaderRow(grid);
  const isHeld = (cell: Row[number]): boolean => held.has(underlyingId(textOf(cell)));
  return grid[likeliest + 1]?.some((cell) => isNumeric(cell) && isHeld(cell)) ? likeliest + 1 : likeliest;
}

function sideBySide(grid: Grid, held: ReadonlySet<string>): TickerTable[] {
  const headerRow = tickerRowOf(grid, held);
  if (headerRow < 0) return [];
  const body = grid
    .slice(headerRow + 1, headerRow + 1 + SAMPLE_ROWS)
    .concat(grid.slice(headerRow + 1).slice(-SAMPLE_ROWS));
  const headers = headersOf(grid, headerRow);
  const samples = headers.map((_, index) => sampleOf(body, index));
  const dates = [...headers.keys()].filter(
    (index) =>
      !held.has(underlyingId(headers[index])) &&
      share(
        samples[index],
        (cell) => isDate(cell) && (isDateHeader(headers[index]) || !isNumeric(cell) || !headers[index]),
      ) > 0.5,
  );
  const columns = headers.flatMap((text, index) =>
    !dates.includes(index) && share(samples[index], isNumeric) > 0.5 ? headed(text, index, held) : [],
  );
  if (columns.some(({ ticker, field }) => ticker === null && isWholeClose(field))) return [];
  // Such as VIX. It moves the options of each underlying that has no column of its own.
  const common = columns.filter(({ ticker, field }) => ticker === null && isVolHeader(field));
  return [...groupBy(columns, ({ ticker }) => ticker)].flatMap(([underlying, own]) => {
    if (underlying === null) return [];
    const date = dates.findLast((index) => index < own[0].index) ?? dates[0];
    const taken = [
      ...(date === undefined ? [] : [{ index: date, field: "Date" }]),
      ...own,
      ...(own.some(({ field }) => isVolHeader(field)) ? [] : common),
    ];
    const cellsOf = (row: Row, place: number): Row =>
      taken.map(({ index, field }) => (place === headerRow ? field : (row[index] ?? null)));
    return { underlying, grid: grid.map(cellsOf), headerRow: headerRow + 1 };
  });
}

/** With a column of tickers, and a row for each on each day. */
function oneUnderAnother(grid: Grid): TickerTable[] {
  const headerRow = findHeaderRow(grid);
  const body = grid.slice(headerRow + 1);
  const [column] = LONG_FORM.find(grid[headerRow] ?? [], body).ticker;
  if (!column) return [];
  const tickers = grid.map((row, place) => (place > headerRow ? underlyingId(textOf(row[column.index] || "")) : null));
  const none: Row = [];
  return distinct(tickers).flatMap((underlying) => {
    if (!underlying) return [];
    return {
      underlying,
      headerRow: headerRow + 1,
      // Made when it is read, so that hundreds of tickers are not held at once.
      get grid(): Grid {
        return grid.map((row, place) => (place === headerRow || tickers[place] === underlying ? row : none));
      },
    };
  });
}

/** A vendor may add the exchange, as in AAPL.O or NASDAQ:AAPL. */
function heldFormOf(ticker: UnderlyingId, held: ReadonlySet<string>): string {
  const parts = ticker.split(/[.:]/).filter((part) => part.length > 1 || ticker.startsWith(part));
  return [ticker, ...parts].map(underlyingId).find((name) => held.has(name)) ?? ticker;
}

/** The ticker that heads a history's only prices. In lower case, or as SPOT or LEVEL, it is only a word. */
function headingTickerOf(grid: Grid, { underlying, headerRow = 0 }: TickerTable): string | undefined {
  const isWritten = grid[headerRow - 1]?.some((cell) => textOf(cell).includes(underlying));
  return isWritten && !PRICE_WORD.test(underlying) ? underlying : undefined;
}

export interface Tickers {
  /** None, for the history of one underlying. */
  readonly tables: readonly TickerTable[];
  /** That one, where a column or a header names it. */
  readonly lone?: string;
}

export function tickersOf(grid: Grid, held: ReadonlySet<string>): Tickers {
  const stacked = oneUnderAnother(grid);
  const tables = stacked.length > 1 ? stacked : sideBySide(grid, held);
  if (tables.length > 1) return { tables };
  const [[named], [only]] = [stacked, tables];
  if (named) return { tables: [], lone: heldFormOf(named.underlying, held) };
  return { tables: [], lone: only && headingTickerOf(grid, only) };
}
