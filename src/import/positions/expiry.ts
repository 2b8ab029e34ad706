// An option's expiry, from its symbol or its column, and how the table writes its dates.
import { distinct, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { Listing } from "../../instruments/conventions";
import { lastOpenDay, NEW_YORK_OPEN } from "../../time/calendar";
import { type DateTime, formatDateTime, type When } from "../../time/date-time";
import { type Day, isoDate, weekdayOf } from "../../time/days";
import { type DateOrder, parseDate, parseTerm, termInYears } from "../cells/dates";
import { type ExpiryRule, parseMonth } from "../cells/months";
import { type DecimalMark, looseNumber, parseNumber } from "../cells/numbers";
import type { OptionSymbol } from "../cells/symbols";
import { type MaybeCell, quoted, textOf } from "../cells/text";
import { parseDateTime } from "../cells/times";
import { meaningOf } from "../cells/vocabulary";
import { cellAt, type Line } from "./line";

/** How a table is written. Where its cells do not settle a choice, both are here, and a cell that depends on it is refused. */
export interface Notation {
  readonly marks: readonly DecimalMark[];
  readonly dateOrders: readonly DateOrder[];
  /** A spreadsheet rewrites the dates in a column, but not those inside a symbol. */
  readonly symbolDateOrder?: DateOrder;
  readonly expiryRule?: ExpiryRule;
  /** Whether some bare number under Expiry is too large for years. */
  readonly mayCountDays: boolean;
}

const MOST_BARE_YEARS = 10;
const SATURDAY = 6;
/** What a statement adds to a series that expires at the close. */
const EVENING = /\b(?:weekly|quarterly|eom|pm)s?\b/i;

export function looksLikeDays({ cells, columns }: Line): boolean {
  const cell = cellAt(cells, columns.expiry ?? columns.term);
  return (looseNumber(cell) ?? 0) > MOST_BARE_YEARS && parseDate(cell, "dmy") === null;
}

function daysOf(cell: MaybeCell, orders: readonly DateOrder[]): Day[] {
  return distinct(present(orders.map((order) => parseDate(cell, order))));
}

function dateIn(cell: MaybeCell, orders: readonly DateOrder[], { expiryRule }: Notation): DateTime | null {
  const [day, other] = daysOf(cell, orders);
  if (other !== undefined) {
    throw new InputError(
      `expiry ${quoted(cell)} may have its day or its month first. Write it as ${isoDate(day)} or as ${isoDate(other)}.`,
      { setting: "dateOrder", choices: ["dmy", "mdy"] },
    );
  }
  if (day !== undefined) return parseDateTime("expiry", cell, orders);
  const { year, month = 0 } = parseMonth(cell) ?? {};
  if (year === undefined) return null;
  if (expiryRule) return { day: expiryRule(year, month), time: null };
  throw new InputError(`expiry ${quoted(cell)} names a month but no day. Give its date in a column Expiry.`, {
    setting: "expiryDay",
    choices: ["third-friday", "last-tuesday", "last-thursday"],
  });
}

function fromColumn({ cells, columns }: Line, notation: Notation): When {
  const index = cellAt(cells, columns.expiry) === undefined ? columns.term : columns.expiry;
  const cell = cellAt(cells, index);
  if (cell === undefined) throw new InputError("there is no expiry. For an option that expires today, give its date.");
  const { marks, dateOrders, mayCountDays } = notation;
  const when = parseTerm(cell, marks[0]) ?? dateIn(cell, dateOrders, notation);
  if (when !== null) return when;
  const count = parseNumber(cell, marks.length > 1 && textOf(cell).includes(",") ? "comma" : marks[0]);
  if (count === null) throw new InputError(`expiry is ${quoted(cell)}; it must be a date, or a number of years.`);
  const unit = meaningOf(columns.header[index ?? -1])?.unit;
  if (unit && unit !== "percent") return termInYears(count, unit);
  if (mayCountDays && (Number.isInteger(count) ? count > 1 : count > MOST_BARE_YEARS)) {
    throw new InputError(`expiry is ${count}, which looks like days. Head the column Days or Years, or give dates.`);
  }
  return count;
}

function symbolOrders({ venue }: OptionSymbol, { symbolDateOrder, dateOrders }: Notation): readonly DateOrder[] {
  return symbolDateOrder ? [symbolDateOrder] : venue === "us" ? ["mdy"] : dateOrders;
}

function fromSymbol(line: Line, contract: OptionSymbol, listing: Listing | undefined, notation: Notation): When {
  const cell = cellAt(line.cells, line.columns.expiry);
  const [own, stated] = [
    daysOf(contract.expiry, symbolOrders(contract, notation)),
    daysOf(cell, ["dmy", "mdy", "ymd"]),
  ];
  if (own.length === 0 && stated.length > 0 && parseMonth(contract.expiry)) return fromColumn(line, notation);
  // Some brokers date a morning series, or a Saturday's, by its last day of trading.
  const isEve = (day: Day): boolean =>
    (listing?.expiryTime !== undefined || weekdayOf(day) === SATURDAY) && stated.includes(day - 1);
  const [day, other] = own.filter((each) => stated.includes(each) || isEve(each));
  if (day !== undefined && other === undefined) {
    // A time in another zone is not on the exchange's clock, and the symbol does without it.
    const hasOwnTime = !isEve(day) && !/\d(?:z|[+-]\d\d:?\d\d)$|utc|gmt/i.test(textOf(cell));
    const order = (["dmy", "mdy", "ymd"] as const).filter((each) => parseDate(cell, each) === day);
    return (hasOwnTime && parseDateTime("expiry", cell, order)) || { day, time: null };
  }
  const date = dateIn(contract.expiry, symbolOrders(contract, notation), notation);
  if (!date) throw new InputError(`the date in ${quoted(line.names[0])} does not exist.`);
  if (stated.length === 0) return date;
  throw new InputError(`the expiry is given both as ${quoted(cell)} and as ${formatDateTime(date)}.`);
}

export function expiryOf(line: Line, listing: Listing | undefined, notation: Notation): When {
  const [contract] = line.contracts;
  const when = contract ? fromSymbol(line, contract, listing, notation) : fromColumn(line, notation);
  if (typeof when === "number" || when.time !== null) return when;
  const settlement = textOf(cellAt(line.cells, line.columns.settlement)).toUpperCase();
  if (settlement === "AM") return { ...when, time: NEW_YORK_OPEN };
  if (settlement === "PM" || listing?.calendar?.openDays !== "new-york") return when;
  const day = weekdayOf(when.day) === SATURDAY ? lastOpenDay(listing.calendar, when.day) : when.day;
  // Some brokers write SPX for both series, but a morning one falls only on a third Friday, or the day before it.
  const date =
    Number(isoDate(day).slice(-2)) + (weekdayOf(day) === 4 && lastOpenDay(listing.calendar, day + 1) === day ? 1 : 0);
  const isMonthly = date >= 15 && date <= 21 && lastOpenDay(listing.calendar, day + 5 - weekdayOf(day)) <= day;
  const isMorning = listing.onFutures || (contract && isMonthly && !line.names.some((name) => EVENING.test(name)));
  return { day, time: isMorning ? (listing.expiryTime ?? null) : null };
}
