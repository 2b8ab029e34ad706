import { DATE_ORDERS, parseDate } from "../../cells/dates";
import { isNumeric, looseNumber } from "../../cells/numbers";
import { parseSymbol } from "../../cells/symbols";
import { isBlank, type MaybeCell, type Row, textOf } from "../../cells/text";
import { present } from "../../../core/collections";
import { fold } from "../../../core/text";
import { MAX_TITLES } from "../../limits";
import { checkCount } from "../../../core/errors";
import type { Cell, ReadOptions } from "../../types";
import { cellOf, type Context, type Entry, type Places } from "../layout";
import { headsValues, readTitle } from "./titles";

/** Of the names and prices in the titles above a quote. */
const MOST_KEPT = 40;

function daysOf(cell: MaybeCell): number[] {
  return present(DATE_ORDERS.map((order) => parseDate(cell, order)));
}

/** Follows one sheet from top to bottom, and knows at each quote what the rows so far have said. */
export class Surroundings {
  private current: Context = {};
  private pending: Context = {};
  private bareDates: Cell[] = [];
  /** How many of the first `bareDates` are in a file's name, and so tell no expiry. */
  private datesInName = 0;
  private values?: Row;
  private loneDate?: Cell;
  private titles = 0;
  private hasNews = true;
  private isBlockStart = true;
  private readonly contexts: Context[] = [];
  /** The contexts whose expiry is only a date that stood above them. */
  readonly guessedExpiries: Context[] = [];

  /** Takes a row that holds no quote, and tells whether it said anything. */
  read(row: Row, below?: Row): boolean {
    checkCount(++this.titles, MAX_TITLES, "rows that hold no quotes");
    const { facts, bareDates, names } = readTitle(row, below, row === this.values);
    this.values = below && !row.some(isNumeric) && headsValues(row, below) ? below : undefined;
    this.add(facts);
    if (names.length > 0) this.add({ names: [...(this.pending.names ?? []), names].slice(-MOST_KEPT) });
    this.bareDates.push(...bareDates);
    if (row.filter((cell) => !isBlank(cell)).length === 1) this.loneDate = bareDates[0] ?? this.loneDate;
    return (
      Object.keys(facts).some((fact) => !["prices", "lastPrice", "tickerPrices"].includes(fact)) || bareDates.length > 0
    );
  }

  /** A CSV file that is saved as a workbook gives its name to the only sheet, and its date may be that of the quotes. */
  readName(name: string, isOnlySheet: boolean, givenExpiry?: string): void {
    this.read([name]);
    if (!isOnlySheet) return;
    const expiry = parseDate(givenExpiry, "ymd") ?? NaN;
    this.bareDates = this.bareDates.filter((date) => !daysOf(date).includes(expiry));
    this.datesInName = this.bareDates.length;
  }

  startBlock(notes: Context): void {
    this.isBlockStart = true;
    this.add(notes);
  }

  add(facts: Context): void {
    const prices = [...(facts.prices ?? []), ...(this.pending.prices ?? [])].slice(0, MOST_KEPT);
    const earlier = this.pending.tickerPrices ?? this.current.tickerPrices;
    const isFull = Object.keys(earlier ?? {}).length >= MOST_KEPT;
    const tickerPrices = facts.tickerPrices && { tickerPrices: { ...earlier, ...(!isFull && facts.tickerPrices) } };
    Object.assign(this.pending, facts, { prices }, tickerPrices);
    this.hasNews = true;
  }

  contextAt(cells: Row, places: Places): Context {
    if (!this.hasNews) return this.current;
    // Amid a block's quotes, a name and a number are more likely a total than the underlying.
    const fresh = this.isBlockStart ? present([this.pending.lastPrice, ...(this.pending.prices ?? [])]) : [];
    const prices = [...fresh, ...(this.current.prices ?? [])].slice(0, MOST_KEPT);
    const context = { ...this.current, names: [], ...this.pending, prices };
    this.placeBareDates(context, { cells, places });
    this.contexts.push(context);
    this.isBlockStart = false;
    [this.current, this.pending, this.bareDates, this.hasNews] = [context, {}, [], false];
    return context;
  }

  /** A footer, such as "Downloaded 2025-11-21", fills in what no title above a quote has said. */
  finish(): void {
    const stamp = this.pending.stamp ?? this.bareDates.find((date) => !isNumeric(date));
    for (const context of this.contexts) {
      context.stamp ??= stamp;
      if (context.dividend === undefined) context.mayBeMoney = this.pending.mayBeMoney;
      for (const field of ["date", "spot", "rate", "dividend", "exercise"] as const)
        context[field] ??= this.pending[field];
    }
  }

  private isOnlyInName(date: Cell): boolean {
    return this.contexts.length === 0 && this.bareDates.lastIndexOf(date) < this.datesInName;
  }

  private placeBareDates(context: Context, next: Pick<Entry, "cells" | "places">): void {
    const labelled = present([context.date, context.stamp, this.pending.expiry]).map((cell) => fold(textOf(cell)));
    const strike = looseNumber(cellOf(next, "strike")) ?? NaN;
    const ownExpiry = daysOf(cellOf(next, "expiry")).concat(daysOf(parseSymbol(cellOf(next, "symbol"))?.expiry));
    const hasTerm = cellOf(next, "term") !== undefined || isNumeric(cellOf(next, "expiry"));
    const lacksExpiry = ownExpiry.length === 0 && !hasTerm && this.pending.expiry === undefined;
    const dates = this.bareDates.filter((date) => {
      // A lone 45000 among strikes of that size is a strike without quotes, not a date serial.
      const isStrike = Math.abs(Math.log((looseNumber(date) ?? NaN) / strike)) < 0.4;
      return !isStrike && !labelled.some((text) => text.includes(textOf(date)));
    });
    if (lacksExpiry && dates.length > 0 && !this.isOnlyInName(dates[dates.length - 1])) {
      context.expiry = dates.pop();
      this.guessedExpiries.push(context);
    }
    const isOwnExpiry = (date: Cell): boolean => daysOf(date).some((a) => ownExpiry.some((b) => Math.abs(a - b) <= 1));
    const quoteDate = dates.findLast((date) => !isOwnExpiry(date));
    // Amid the quotes, a stray date is more likely the remains of one, unless it has a row to itself and follows another.
    const startsDay = quoteDate === this.loneDate && context.stamp !== undefined;
    if (quoteDate !== undefined && (this.isBlockStart || startsDay)) context.stamp = quoteDate;
  }
}

/** One unlabelled date may be the quote date or the expiry. Whichever the user gives, it is the other. */
export function settleLoneDate(guessed: readonly Context[], entries: readonly Entry[], options: ReadOptions): void {
  if (guessed.length !== 1) return;
  const { expiry: lone, date, stamp } = guessed[0];
  if (date !== undefined || stamp !== undefined || entries[0].places.date !== undefined) return;
  const isQuoteDate = daysOf(lone).includes(parseDate(options.date, "ymd") ?? NaN);
  if (options.date !== undefined && !isQuoteDate) return;
  for (const { context } of entries) {
    if (context.expiry !== lone) continue;
    context.expiry = undefined;
    if (options.expiry !== undefined) context.stamp = lone;
  }
}
