// Which day the quotes are of: a column's, a title's or a download stamp's, unless one is given.
import { cached, distinct, present, thinned } from "../../../core/collections";
import { type DateOrder, parseDate } from "../../cells/dates";
import { type Day, DAYS_PER_YEAR, isoDate, isWeekend, weekdayOf } from "../../../time/days";
import { type MaybeCell, quoted } from "../../cells/text";
import { guessDateOrder } from "../../table/date-order";
import type { Findings, Guess } from "../findings";
import { cellOf, type Entry, valueOf } from "../layout";

export interface QuoteDates {
  readonly order: DateOrder;
  /** The quote date of the entry at an index. */
  readonly dateAt: (index: number) => Day | null;
}

export function dateCellOf(entry: Entry): MaybeCell {
  // A row that lacks the date in its column is not given the date of a download.
  return valueOf(entry, "date") ?? (entry.places.date === undefined ? entry.context.stamp : undefined);
}

function chooseOrder(dates: MaybeCell[], expiries: MaybeCell[], isTitleDate: boolean, findings: Findings): DateOrder {
  const given = parseDate(findings.options.date, "ymd");
  const pairs = thinned([...dates.keys()], 500);
  const faults = (order: DateOrder): number =>
    pairs.filter((index) => {
      const days = (parseDate(expiries[index], order) ?? NaN) - (parseDate(dates[index], order) ?? given ?? NaN);
      return days < 0 || days > 15 * DAYS_PER_YEAR;
    }).length;
  const guess = (): Guess<"dateOrder"> | undefined =>
    guessDateOrder([...distinct(dates), ...distinct(expiries)], faults);
  const isUnclear = findings.options.dateOrder === undefined && isTitleDate && guess()?.choices;
  if (isUnclear && !guessDateOrder(expiries, faults)?.choices) {
    const readings = present((["dmy", "mdy"] as const).map((order) => parseDate(dates[0], order))).map(isoDate);
    findings.ask(
      "date",
      `What is the quote date? The file has only ${quoted(dates[0])}, which reads two ways.`,
      readings,
    );
    return "dmy";
  }
  return findings.choose("dateOrder", guess) ?? "dmy";
}

function fridayBefore(day: Day): Day {
  return day - ((weekdayOf(day) + 2) % 7);
}

/** The file's one date, as it is to be used. A market whose options expire on Sundays is `alwaysOpen`. */
function settleDate(entry: Entry, cell: MaybeCell, day: Day, alwaysOpen: boolean, findings: Findings): Day {
  const isClosed = isWeekend(day) && !alwaysOpen;
  const [date, friday] = [day, fridayBefore(day)].map(isoDate);
  const weekend = `${date} is a ${weekdayOf(day) === 0 ? "Sunday" : "Saturday"}`;
  if (cellOf(entry, "date") !== undefined) {
    if (isClosed)
      findings.warn(`The quote date ${weekend}. If the market was shut, give the Friday, ${friday}, with --date.`);
    return day;
  }
  const used = isClosed ? fridayBefore(day) : day;
  findings.infer("date", isoDate(used), `The quote date is ${isoDate(used)}, from ${quoted(cell)} outside the table.`);
  if (isClosed) {
    findings.warn(
      `The file's date ${weekend}, so the quotes are taken as of the Friday, ${friday}. If the market was open, give the day with --date.`,
    );
  } else if (valueOf(entry, "date") === undefined) {
    findings.warn(
      `The quote date, ${date}, may be only when the file was made. If the quotes are older, give their day with --date.`,
    );
  }
  return used;
}

function checkGivenDate(entry: Entry, cell: MaybeCell, days: readonly Day[], given: Day, findings: Findings): void {
  if (days.length > 1 && !days.includes(given)) {
    const choices = thinned(
      [...days].sort((a, b) => a - b),
      30,
    ).map(isoDate);
    const text = `The file has quotes of several dates, but none of ${isoDate(given)}. Which should be read?`;
    findings.ask("date", text, choices);
  }
  if (days.length !== 1 || valueOf(entry, "date") === undefined) return;
  const readings = present((["dmy", "mdy"] as const).map((order) => parseDate(cell, order)));
  if (![days[0], ...readings].some((day) => day === given || (isWeekend(day) && fridayBefore(day) === given)))
    findings.warn(`The file's quote date is ${quoted(cell)}, but ${isoDate(given)} was given with --date and is used.`);
}

/** `stated` has each entry's cell for its quote date, and `first` is the first entry. */
export function readQuoteDates(
  first: Entry,
  stated: MaybeCell[],
  expiries: MaybeCell[],
  findings: Findings,
): QuoteDates {
  const given = parseDate(findings.options.date, "ymd");
  const cells = distinct(present(stated));
  const isOverruled = given !== null && cells.length <= 1;
  const isTitleDate = cells.length === 1 && !isOverruled && first.places.date === undefined;
  const order = chooseOrder(isOverruled ? stated.map(() => undefined) : stated, expiries, isTitleDate, findings);
  const dayOf = cached((cell: MaybeCell) => parseDate(cell, order));
  const days = distinct(present(cells.map(dayOf)));
  if (given !== null) checkGivenDate(first, cells[0], days, given, findings);
  if (given !== null && days.length <= 1) return { order, dateAt: () => given };
  if (days.length !== 1 || findings.isStuck) return { order, dateAt: (index) => dayOf(stated[index]) };
  const alwaysOpen = present(distinct(expiries).map(dayOf)).some((day) => weekdayOf(day) === 0);
  const date = settleDate(first, cells[0], days[0], alwaysOpen, findings);
  return { order, dateAt: (index) => (dayOf(stated[index]) === null ? null : date) };
}
