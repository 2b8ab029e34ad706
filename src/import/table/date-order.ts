// How a file writes its dates. One way holds throughout, so a single clear cell settles the unclear ones.
import { distinct, presentOf } from "../../core/collections";
import { InputError } from "../../core/errors";
import { type Day, dayOf, isoDate } from "../../time/days";
import { DATE_ORDERS, type DateOrder, parseDate } from "../cells/dates";
import { type MaybeCell, quoted, textOf } from "../cells/text";
import { type Guess, STRAYS } from "./findings";

const ORDER_WORDS: Record<DateOrder, string> = { dmy: "day first", mdy: "month first", ymd: "year first" };

/** `faults` counts what an order would make absurd, such as expiries before their quote date. */
export function guessDateOrder(
  cells: Iterable<MaybeCell>,
  faults: (order: DateOrder) => number,
): Guess<"dateOrder"> | undefined {
  const texts = [...new Set(cells)].filter((cell) => typeof cell === "string");
  const readings = texts.map((text) => ({ text, days: DATE_ORDERS.map((order) => parseDate(text, order)) }));
  const open = readings.filter(({ days }) => days.some((day) => day !== days[0]));
  if (open.length === 0) return undefined;
  const failures = (place: number): typeof open => open.filter(({ days }) => days[place] === null);
  const answer = (value: DateOrder, reason: string): Guess<"dateOrder"> => ({
    value,
    text: `Dates are ${ORDER_WORDS[value]}, ${reason}.`,
  });
  const [notDayFirst, notMonthFirst, notYearFirst] = [0, 1, 2].map(failures);
  const onlyMonthFirst = notDayFirst.filter(({ days }) => days[1] !== null);
  const onlyDayFirst = notMonthFirst.filter(({ days }) => days[0] !== null);
  const [fewer, more] = [onlyMonthFirst, onlyDayFirst].sort((a, b) => a.length - b.length);
  const choices = ["dmy", "mdy"] as const;
  if (fewer.length > STRAYS * more.length) {
    return {
      text: `${quoted(onlyDayFirst[0].text)} is day first, but ${quoted(onlyMonthFirst[0].text)} is month first. Which order should be read?`,
      choices,
    };
  }

  const usual = more.length === 0 ? choices : [more === onlyDayFirst ? choices[0] : choices[1]];
  const least = Math.min(...usual.map(faults));
  // A two-digit year seldom comes first, so that order must explain the file better than the others do.
  const unread = Math.min(notDayFirst.length, notMonthFirst.length);
  if (notYearFirst.length === 0 && (unread > 0 || faults("ymd") < least)) {
    return answer("ymd", `as in ${quoted(open[0].text)}`);
  }
  if (more.length > 0) return answer(usual[0], `as in ${quoted(more[0].text)}`);
  const unclear = open.find(({ days }) => days[0] !== days[1]);
  if (!unclear) return answer("dmy", "though the month first would read the same");
  const best = usual.filter((order) => faults(order) === least);
  if (best.length === 1) return answer(best[0], "since the other order would put them out of sequence");
  if (/^\s*\d+\.\d+\./.test(unclear.text))
    return answer("dmy", `as is usual with the points in ${quoted(unclear.text)}`);
  return { text: `Is ${quoted(unclear.text)} day first (dmy) or month first (mdy)?`, choices };
}

const WITH_YEAR_LAST = /^\d\d?[/.-]\d\d?[/.-]\d\d(?:\d\d)?\b/;
const [SERIAL, YEAR_FIRST] = [/^\d{5}(?:\.\d+)?$/, /^\d{4}-\d\d-\d\d/];

/**
 * A spreadsheet that opens a file in the other order converts each date that it can, with day and month swapped, and
 * leaves the rest as text. Where the cells look so, this gives one of each kind. A converted date is a serial number,
 * but a workbook's reader writes it with the year first.
 */
export function halfConverted(all: readonly MaybeCell[], isOfWorkbook = false): { text: string; day: Day } | undefined {
  const cells = distinct(all).map(textOf);
  const texts = cells.filter((text) => WITH_YEAR_LAST.test(text));
  const readsOneWay = (text: string): boolean =>
    presentOf(["dmy", "mdy"] as const, (order) => parseDate(text, order)).length === 1;
  if (texts.length === 0 || !texts.every(readsOneWay)) return undefined;
  const isConverted = (text: string): boolean => SERIAL.test(text) || (isOfWorkbook && YEAR_FIRST.test(text));
  const days = presentOf(cells.filter(isConverted), (text) => parseDate(text, "ymd"));
  if (days.some((day) => swapped(day) === null)) return undefined;
  const day = days.find((each) => swapped(each) !== each);
  return day === undefined ? undefined : { text: texts[0], day };
}

/** With its day for its month, or null where there is no such month. */
export function swapped(day: Day): Day | null {
  const [year, month, date] = isoDate(day).split("-").map(Number);
  return dayOf(year, date, month);
}

export function refuseHalfConverted(cells: readonly MaybeCell[], isOfWorkbook?: boolean): void {
  const found = halfConverted(cells, isOfWorkbook);
  if (!found) return;
  throw new InputError(
    `Some dates are text, as ${quoted(found.text)}, and the others may have their day and month swapped, as ${isoDate(found.day)}. A spreadsheet does that to a file from another country. Use the original file, or write each date with the year first.`,
  );
}
