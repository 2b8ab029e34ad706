// Finds when each option was quoted, and when it expires.
import { cached, distinct, evenIndices, present } from "../../../core/collections";
import type { Calendar } from "../../../time/calendar";
import { yearsBetween } from "../../../time/clock";
import type { DateTime } from "../../../time/date-time";
import { isoDate, type Years } from "../../../time/days";
import { isDate, parseDate, parseTerm, termInYears } from "../../cells/dates";
import { type DecimalMark, parseNumber } from "../../cells/numbers";
import { type MaybeCell, quoted, textOf } from "../../cells/text";
import type { QuoteLine } from "../checks/quote-lines";
import type { Findings } from "../../table/findings";
import { cellOf, type QuoteLayout, valueOf } from "../layout";
import { askFor } from "../unread";
import { expiryCellsOf, guessExpiryUnit, withSeparators } from "./expiry-cells";
import { expiryReader } from "./expiry-times";
import { datesOfMonths } from "./month-expiries";
import { checkConversion, chooseDateOrder, dateCellOf, readQuoteTimes } from "./quote-dates";
import { quoteDateByTerms, SAMPLE_TERMS, termsAgainstDates } from "./terms";
import { findTradingHours } from "./trading-hours";

export interface Timing {
  /** One object for all the quotes of a day. */
  readonly asOf: DateTime | null;
  readonly expiry: DateTime | null;
  readonly years: Years;
}

export interface Timings {
  readonly calendar: Calendar;
  /** For the quote at an index: its timing, why it has none, or null if it is of another time than the one read. */
  readonly timingOf: (index: number) => Timing | string | null;
  /** Whether the day of an expiry that names only its month was assumed. */
  readonly assumesDay: boolean;
}

const LONGEST_YEARS = 100;

export function readTimings(
  layout: QuoteLayout,
  lines: readonly QuoteLine[],
  mark: DecimalMark,
  findings: Findings,
): Timings {
  const { units, columns } = layout;
  const { options } = findings;
  const first = lines[0].entry;
  const stated = lines.map(({ entry }) => dateCellOf(entry));
  const someDate = options.date ?? stated.find((cell) => cell !== undefined);
  const byTerms = someDate === undefined ? quoteDateByTerms(lines, mark, units.term) : undefined;
  const impliedDate: DateTime | null = byTerms?.day === undefined ? null : { day: byTerms.day, time: null };
  const hasDate = someDate !== undefined || impliedDate !== null;
  const readings = present((["dmy", "mdy"] as const).map((order) => parseDate(someDate, order)));
  const today = readings.sort((a, b) => a - b).at(0) ?? impliedDate?.day;
  const cells = expiryCellsOf(lines, byTerms !== undefined && !hasDate, options.expiry);
  const months = datesOfMonths(cells, today, findings);
  const expiries = cells.map(cached((cell) => (months.has(cell) ? months.get(cell) : withSeparators(cell))));
  const order = chooseDateOrder(first, stated, expiries, findings);
  const dayOf = cached((cell: MaybeCell) => parseDate(cell, order));

  const written = present(distinct(expiries));
  checkConversion(stated, written, layout, findings);
  const numbers = present(written.map((cell) => parseNumber(cell, mark)));
  const isTermColumn =
    numbers.length > 0 && lines.some(({ entry }, index) => valueOf(entry, "term") === expiries[index]);
  const unit = findings.choose("expiryUnit", () => guessExpiryUnit(numbers, isTermColumn ? units.term : units.expiry));
  const yearsOf = cached((cell: MaybeCell) => {
    const count = parseNumber(cell, mark);
    return count === null ? parseTerm(cell, mark) : unit && unit !== "date" ? termInYears(count, unit) : null;
  });
  const dated = [...written, options.expiry].filter((cell) => yearsOf(cell) === null);
  const hours = findTradingHours(lines, present(dated.map(dayOf)), findings);
  const asOfAt = readQuoteTimes(lines, stated, columns, order, hours, findings);
  const expiryOf = expiryReader(columns, hours, findings);

  if (impliedDate) {
    const date = isoDate(impliedDate.day);
    findings.infer("date", date, `The quote date is ${date}, which is each expiry less its days.`);
  }
  if (written.length === 0 && options.expiry === undefined)
    askFor("expiry", "No expiry was found. When do these options expire?", columns, findings);
  if (options.expiry !== undefined && !expiries.includes(undefined))
    findings.warn("Every quote has its own expiry, so the one given is not used.");
  if (written.length === 1 && first.context.expiry === written[0] && first.places.expiry === undefined) {
    const day = dayOf(written[0]);
    const value = day === null ? `${yearsOf(written[0])}y` : isoDate(day);
    if (!findings.isStuck)
      findings.infer("expiry", value, `The expiry is ${quoted(written[0])}, from outside the table.`);
  }
  const givenYears = parseTerm(options.expiry, "point");
  const needsDate =
    written.length === 0 ? givenYears === null : written.some((cell) => yearsOf(cell) === null && isDate(cell));
  if (needsDate && !hasDate)
    askFor("date", "No quote date was found. On what day were these quotes taken?", columns, findings);

  // Whole days from a stamp with a time end at a close, so that an option of 0 days is still alive.
  const wholeDaysOf = cached((cell: MaybeCell) => {
    const [, days, word] = /^(\d+)(?:[.,]0+)? ?(d[a-z]*)?$/i.exec(textOf(cell)) ?? [];
    return days !== undefined && (word || unit === "days") ? Number(days) : null;
  });
  const datedTiming = cached((asOf: DateTime) =>
    cached((expiry: DateTime): Timing => ({ asOf, expiry, years: yearsBetween(hours.calendar, asOf, expiry) })),
  );
  const timingOf: Timings["timingOf"] = (index) => {
    const line = lines[index];
    const asOf = impliedDate ?? asOfAt(index);
    if (asOf === undefined) return null;
    if (asOf === null && hasDate)
      return stated[index] === undefined ? "It has no quote date." : `${quoted(stated[index])} is not a date.`;
    const cell = expiries[index] ?? options.expiry;
    const term = expiries[index] === undefined ? givenYears : yearsOf(cell);
    const days = asOf?.time && term !== null ? wholeDaysOf(cell) : null;
    const day = asOf && days !== null ? asOf.day + days : term === null ? dayOf(cell) : null;
    const expiry = day === null ? null : expiryOf(line, cell, day);
    const timing = asOf && expiry ? datedTiming(asOf)(expiry) : { asOf, expiry, years: term ?? NaN };
    if (Math.abs(timing.years) <= LONGEST_YEARS) return timing;
    return cell === undefined ? "It has no expiry." : `${quoted(cell)} is not a full date or a time to expiry.`;
  };

  const sample = findings.isStuck ? [] : evenIndices(lines.length, SAMPLE_TERMS);
  const terms = sample.map((index) => cellOf(lines[index].entry, "term"));
  const days = sample
    .map(timingOf)
    .map((it) => (typeof it === "string" ? NaN : (it?.expiry?.day ?? NaN) - (it?.asOf?.day ?? NaN)));
  const fault = termsAgainstDates(terms, days, mark, units.term);
  // A title may have the day of a download, which the times to expiry then belie.
  const isOfTitle = options.date === undefined && first.places.date === undefined;
  if (fault && isOfTitle) findings.doubtBeforeFit("date", `${fault} On what day were these quotes taken?`);
  else if (fault)
    findings.warn(`${fault} The dates are used: check the quote date, or ignore the column of expiries.`, "columns");
  return { calendar: hours.calendar, timingOf, assumesDay: months.size > 0 && options.expiryDay === undefined };
}
