// Compares a column of times to expiry with the dates that stand beside it.
import { cached, distinct, median, thinned } from "../../../core/collections";
import { briefly } from "../../../core/wording";
import { parseDate, parseTerm, type TermUnit, termInYears } from "../../cells/dates";
import { rounded } from "../../../core/rounded";
import { type Day, DAYS_PER_YEAR } from "../../../time/days";
import { type DecimalMark, parseNumber } from "../../cells/numbers";
import { type MaybeCell, quoted, textOf } from "../../cells/text";
import type { Unit } from "../../cells/vocabulary";
import { cellOf } from "../layout";
import type { QuoteLine } from "../checks/quote-lines";

interface Comparison {
  readonly term: MaybeCell;
  /** As the term states them, and as the dates give them. */
  readonly stated: number;
  readonly days: number;
  /** By how many days they differ, beyond what rounding, times of day and day counts explain. */
  readonly excess: number;
}

export const SAMPLE_TERMS = 500;

function unitsFor(named?: Unit): TermUnit[] {
  return named && named !== "percent" ? [named] : ["days", "years", "months", "weeks"];
}

function daysOf(term: MaybeCell, unit: TermUnit, mark: DecimalMark): number {
  return DAYS_PER_YEAR * (parseTerm(term, mark) ?? termInYears(parseNumber(term, mark) ?? NaN, unit));
}

function compare(
  terms: readonly MaybeCell[],
  days: readonly number[],
  unit: TermUnit,
  mark: DecimalMark,
): Comparison[] {
  const comparisons = terms.map((term, k) => {
    const stated = daysOf(term, unit, mark);
    const digits = /[.,](\d+)/.exec(textOf(term))?.[1].length ?? 0;
    const rounding = parseTerm(term, mark) === null ? daysOf(0.5 / 10 ** digits, unit, mark) : stated / 4;
    const slack = Math.min(rounding, 20) + (unit === "business-days" ? 4 : 1.5) + 0.02 * Math.abs(days[k]);
    return { term, stated, days: days[k], excess: Math.abs(stated - days[k]) - slack };
  });
  return comparisons.filter(({ excess }) => !Number.isNaN(excess));
}

function agree(comparisons: readonly Comparison[]): boolean {
  return comparisons.filter(({ excess }) => excess > 0).length <= 0.02 * comparisons.length;
}

/** The worst disagreement, in words, unless some unit makes the terms agree with the `days` between the dates. */
export function termsAgainstDates(
  terms: readonly MaybeCell[],
  days: readonly number[],
  mark: DecimalMark,
  named?: Unit,
): string | undefined {
  const trials = unitsFor(named).map((unit) => compare(terms, days, unit, mark));
  if (trials.some(agree)) return undefined;
  const typical = (trial: Comparison[]): number => median(trial.map(({ excess }) => excess));
  const [worst] = trials.sort((a, b) => typical(a) - typical(b))[0].sort((a, b) => b.excess - a.excess);
  return `The times to expiry disagree with the dates: ${quoted(worst.term)} is ${briefly(worst.stated, 3)} days, where the dates are ${worst.days} apart.`;
}

/**
 * Set where the terms and the expiries' dates point to one quote date, so that the terms can serve without it.
 * Whole days that all give the same date give its `day` too.
 */
export function quoteDateByTerms(
  lines: readonly QuoteLine[],
  mark: DecimalMark,
  named?: Unit,
): { day?: Day } | undefined {
  const sample = thinned(lines, SAMPLE_TERMS);
  const terms = sample.map(({ entry }) => cellOf(entry, "term"));
  const cells = sample.map(({ entry, contract }) => cellOf(entry, "expiry") ?? contract?.expiry);
  const fitting = (["dmy", "mdy"] as const).flatMap((order) => {
    const expiries = cells.map(cached((cell) => parseDate(cell, order) ?? NaN));
    return unitsFor(named).flatMap((unit) => {
      const dates = terms.map((term, k) => rounded(expiries[k] - daysOf(term, unit, mark))).filter(Number.isFinite);
      const today = median(dates);
      const days = expiries.map((expiry) => expiry - today);
      const isExact = unit === "days" && Number.isInteger(today) && dates.every((date) => date === today);
      const isOfDays = named === "days" || distinct(expiries).length > 1;
      return agree(compare(terms, days, unit, mark))
        ? [{ isRead: dates.length > 0, day: isExact && isOfDays ? today : undefined }]
        : [];
    });
  });
  const days = distinct(fitting.filter(({ isRead }) => isRead).map(({ day }) => day));
  return fitting.length === 0 ? undefined : { day: days.length === 1 ? days[0] : undefined };
}
