// A workbook may count its dates from 1904. A formula then gets serial numbers that read as four years and a day early.
import { cached, distinct, extent, present, share, thinned } from "../../../core/collections";
import { type Day, dayOf, weekdayOf } from "../../../time/days";
import { isDate, LAST_SERIAL, looseDate } from "../../cells/dates";
import { looseNumber } from "../../cells/numbers";
import type { MaybeCell, Row } from "../../cells/text";
import { READ_CHOICES } from "../../types";
import type { Findings } from "../../table/findings";
import { type Context, type Entry, valueOf } from "../layout";
import { dateCellOf } from "../timing/quote-dates";
import type { QuoteLine } from "./quote-lines";

const DAYS_TO_1904 = 1462;
const [MONDAY, SATURDAY] = [1, 6];
const LAST_SATURDAY_EXPIRY = dayOf(2015, 2, 15) ?? NaN;

function serialOf(cell: MaybeCell): number | null {
  const number = looseNumber(cell);
  return number !== null && number < LAST_SERIAL && isDate(cell) ? number : null;
}

function from1900<Cell extends MaybeCell>(cell: Cell): Cell | number {
  const serial = serialOf(cell);
  return serial === null ? cell : serial + DAYS_TO_1904;
}

/** The entries of a 1904 workbook, with their serial numbers counted as usual. */
export function countedFrom1900(entries: readonly Entry[]): Entry[] {
  const contextOf = cached((context: Context): Context => {
    const [date, stamp, expiry] = [context.date, context.stamp, context.expiry].map(from1900);
    return { ...context, date, stamp, expiry };
  });
  return entries.map((entry) => {
    const { date, expiry } = entry.places;
    const cells: Row = entry.cells.map((cell, index) => (index === date || index === expiry ? from1900(cell) : cell));
    return { ...entry, cells, context: contextOf(entry.context) };
  });
}

function dayIn(cell: MaybeCell): Day {
  return looseDate(cell) ?? NaN;
}

/** Asks, where serial numbers are four years from the dates that are text, or turn Fridays into Saturdays. */
export function checkDateSystem(lines: readonly QuoteLine[], findings: Findings): void {
  const { date: given, dateSystem } = findings.options;
  if (dateSystem === "1900") return;
  const rows = thinned(lines, 200).map(({ entry, contract }) => ({
    date: given ?? dateCellOf(entry),
    expiry: valueOf(entry, "expiry") ?? contract?.expiry,
    inSymbol: contract?.expiry,
  }));
  const [nearest] = extent(rows.map(({ date, expiry }) => dayIn(expiry) - dayIn(date)));
  const isFourYearsOff = Number.isFinite(nearest) && nearest >= DAYS_TO_1904;
  if (given !== undefined && isFourYearsOff) {
    const text = `Every option expires over four years after ${given}. In a workbook that counts from 1904, write the quote date as text. If the date is right, answer 1900.`;
    return findings.ask("dateSystem", text, ["1900"]);
  }
  const days = distinct(present(rows.map(({ expiry }) => serialOf(expiry)))).map(dayIn);
  const saturdays = days.filter((day) => weekdayOf(day) === SATURDAY && day > LAST_SATURDAY_EXPIRY).length;
  const signs = [
    isFourYearsOff && serialOf(rows[0].date) !== null,
    days.length > 0 && serialOf(rows[0].date) === null && nearest >= -DAYS_TO_1904 && nearest < 400 - DAYS_TO_1904,
    share(rows, ({ expiry, inSymbol }) => dayIn(inSymbol) - dayIn(expiry) === DAYS_TO_1904) > 0.5,
    saturdays > 0 && saturdays >= Math.min(days.length, 2) && days.every((day) => weekdayOf(day) > MONDAY),
  ];
  if (dateSystem === undefined && signs.includes(true)) {
    const text =
      "The dates that are serial numbers look four years early, as from a workbook that counts from 1904. From which year do they count?";
    findings.ask("dateSystem", text, READ_CHOICES.dateSystem);
  }
}
