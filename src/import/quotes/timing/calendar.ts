// Finds each entry's quote date and expiry.
import { cached, distinct, present, thinned } from "../../../core/collections";
import { isDate, parseDate, parseTerm, termInYears } from "../../cells/dates";
import { type Day, DAYS_PER_YEAR, isoDate } from "../../../time/days";
import { type DecimalMark, parseNumber } from "../../cells/numbers";
import { type MaybeCell, quoted } from "../../cells/text";
import { expiryCellsOf, guessExpiryUnit, parted } from "./expiry-cells";
import type { Findings } from "../findings";
import { cellOf, type Layout, valueOf } from "../layout";
import { datesOfMonths } from "./month-expiries";
import { dateCellOf, readQuoteDates } from "./quote-dates";
import type { Sketch } from "../checks/sketches";
import { SAMPLE_TERMS, termsAgainstDates, termsFitExpiries } from "./terms";
import { askFor } from "../unread";

export interface Timing {
  readonly date: Day | null;
  readonly expiry: Day | null;
  readonly years: number;
}

/** The timing of the sketch at an index, or why it has none. */
export type Calendar = (index: number) => Timing | string;

const LONGEST_YEARS = 100;

export function readCalendar(
  layout: Layout,
  sketches: readonly Sketch[],
  mark: DecimalMark,
  findings: Findings,
): Calendar {
  const { units, columns } = layout;
  const { options } = findings;
  const entries = sketches.map(({ entry }) => entry);
  const stated = entries.map(dateCellOf);
  const someDate = options.date ?? stated.find((cell) => cell !== undefined);
  const hasDate = someDate !== undefined;
  const [today] = present((["dmy", "mdy"] as const).map((order) => parseDate(someDate, order))).sort((a, b) => a - b);
  const cells = expiryCellsOf(sketches, !hasDate && termsFitExpiries(sketches, mark, units.term), options.expiry);
  const months = datesOfMonths(cells, today, findings);
  const expiries = cells.map(cached((cell) => (months.has(cell) ? months.get(cell) : parted(cell))));
  const { order, dateAt } = readQuoteDates(entries[0], stated, expiries, findings);
  const dayOf = cached((cell: MaybeCell) => parseDate(cell, order));

  const written = distinct(present(expiries));
  const numbers = present(written.map((cell) => parseNumber(cell, mark)));
  const isTermColumn = entries.some((entry, index) => valueOf(entry, "term") === expiries[index]);
  const unit = findings.choose("expiryUnit", () => guessExpiryUnit(numbers, isTermColumn ? units.term : units.expiry));
  const yearsOf = cached((cell: MaybeCell) => {
    const count = parseNumber(cell, mark);
    return count === null ? parseTerm(cell, mark) : unit && unit !== "date" ? termInYears(count, unit) : null;
  });
  const givenExpiry = { day: parseDate(options.expiry, "ymd"), years: parseTerm(options.expiry, "point") };

  if (written.length === 0 && options.expiry === undefined)
    askFor("expiry", "No expiry was found. When do these options expire?", columns, findings);
  if (options.expiry !== undefined && !expiries.includes(undefined))
    findings.warn("Every quote has its own expiry, so --expiry is not used.");
  if (written.length === 1 && entries[0].context.expiry === written[0] && entries[0].places.expiry === undefined) {
    const day = dayOf(written[0]);
    const value = day === null ? `${yearsOf(written[0])}y` : isoDate(day);
    if (!findings.isStuck)
      findings.infer("expiry", value, `The expiry is ${quoted(written[0])}, from outside the table.`);
  }
  const needsDate =
    written.length === 0 ? givenExpiry.years === null : written.some((cell) => yearsOf(cell) === null && isDate(cell));
  if (needsDate && !hasDate)
    askFor("date", "No quote date was found. On what day were these quotes taken?", columns, findings);

  const timingOf: Calendar = (index) => {
    const date = dateAt(index);
    if (date === null && hasDate)
      return stated[index] === undefined ? "It has no quote date." : `${quoted(stated[index])} is not a date.`;
    const cell = expiries[index];
    const term = cell === undefined ? givenExpiry.years : yearsOf(cell);
    const expiry = term !== null ? null : cell === undefined ? givenExpiry.day : dayOf(cell);
    const years = term ?? ((expiry ?? NaN) - (date ?? NaN)) / DAYS_PER_YEAR;
    if (Math.abs(years) <= LONGEST_YEARS) return { date, expiry, years };
    return cell === undefined ? "It has no expiry." : `${quoted(cell)} is not a full date or a time to expiry.`;
  };
  if (findings.isStuck) return timingOf;
  const sample = thinned([...entries.keys()], SAMPLE_TERMS);
  const terms = sample.map((index) => cellOf(entries[index], "term"));
  const days = sample.map(timingOf).map((it) => (typeof it === "string" ? NaN : (it.expiry ?? NaN) - (it.date ?? NaN)));
  const fault = termsAgainstDates(terms, days, mark, units.term);
  if (fault) findings.warn(`${fault} The dates are used: check --date, or ignore the expiries' dates with --column.`);
  return timingOf;
}
