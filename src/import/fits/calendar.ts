// Between a fit's dates and its years.
import { InputError } from "../../core/errors";
import { DAYS_PER_YEAR, type Day, isoDate, parseDate, parseTerm } from "../cells/dates";
import { parseNumber } from "../cells/numbers";
import { type MaybeCell, quoted } from "../cells/text";
import { EXPIRY } from "../../models/market-parameters";
import { contains } from "../../models/parameter";
import type { PricingFit } from "../../market/fit";

export type FitCalendar = Pick<PricingFit, "date" | "statedYears">;

/** A date that reads the same whether the day or the month comes first. */
export function unambiguousDay(name: string, cell: MaybeCell): Day | null {
  const [dayFirst, monthFirst] = [parseDate(cell, "dmy"), parseDate(cell, "mdy")];
  if (dayFirst === null || monthFirst === null || dayFirst === monthFirst) return dayFirst ?? monthFirst;
  throw new InputError(
    `${name} ${quoted(cell)} may have its day or its month first. Write the year first, as 2025-06-20.`,
  );
}

function today(date: string): Day {
  return parseDate(date, "ymd") ?? NaN;
}

/** The years to a date or a term such as "3m". A number of years is itself. What has passed is negative. */
export function yearsOf({ date, statedYears }: FitCalendar, name: string, cell: MaybeCell): number {
  const number = parseNumber(cell, "point") ?? parseTerm(cell, "point");
  if (number !== null && number <= EXPIRY.domain.max) return number;
  const day = unambiguousDay(name, cell);
  if (day === null) {
    if (number === null) throw new InputError(`${name} is ${quoted(cell)}; it must be a date, or a number of years.`);
    throw new InputError(`${name} is ${number}; it must be a date, or years up to 100. Divide days by 365.`);
  }
  if (date === null) {
    throw new InputError(
      `${name} is the date ${isoDate(day)}, but the fit has no date. Give years, or give the fit a date.`,
    );
  }
  return statedYears[isoDate(day)] ?? (day - today(date)) / DAYS_PER_YEAR;
}

/** As `yearsOf`, for an expiry that has not passed. */
export function yearsToExpiry(calendar: FitCalendar, expiry: MaybeCell): number {
  const years = yearsOf(calendar, "expiry", expiry);
  if (contains(EXPIRY.domain, years)) return years;
  const day = unambiguousDay("expiry", expiry);
  if (day === null || years > 0) throw new InputError(`expiry is ${years} years; it must be from 0 to 100.`);
  // Such a workbook's dates arrive four years early.
  const advice = years < -1 && years > -4.01 ? " If the workbook uses the 1904 date system, give dates as text." : "";
  throw new InputError(`expiry ${isoDate(day)} is before the fit's date, ${calendar.date}.${advice}`);
}

/** The date that is just so many years away, if there is one. */
export function dateAt({ date, statedYears }: FitCalendar, years: number): string | null {
  if (date === null) return null;
  const isSame = (other: number): boolean => Math.abs(other - years) < 1e-12;
  const stated = Object.keys(statedYears).find((expiry) => isSame(statedYears[expiry]));
  if (stated) return stated;
  const days = Math.round(years * DAYS_PER_YEAR);
  const nearest = isoDate(today(date) + days);
  return isSame(days / DAYS_PER_YEAR) && !(nearest in statedYears) ? nearest : null;
}
