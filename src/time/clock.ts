// Between dates and years, as seen from one moment.
import { InputError } from "../core/errors";
import { type Calendar, nextOpenDay } from "./calendar";
import { type DateTime, formatDateTime, MINUTES_PER_DAY, type When } from "./date-time";
import { DAYS_PER_YEAR, isoDate, type Years } from "./days";

export const MINUTES_PER_YEAR = DAYS_PER_YEAR * MINUTES_PER_DAY;
const SAME_TIME: Years = 1e-12;

export interface StatedYears {
  readonly expiry: DateTime;
  readonly years: Years;
}

/** Plain data. A fit is one. */
export interface Clock {
  /** null where only years can be asked for. */
  readonly asOf: DateTime | null;
  readonly calendar: Calendar;
  /** The years that quotes stated for their expiries, where the calendar gives others. */
  readonly statedYears?: readonly StatedYears[];
}

/** Minutes since 1970. */
export function instantOf({ close }: Calendar, { day, time }: DateTime): number {
  return day * MINUTES_PER_DAY + (time ?? close);
}

export function yearsBetween(calendar: Calendar, from: DateTime, to: DateTime): Years {
  return (instantOf(calendar, to) - instantOf(calendar, from)) / MINUTES_PER_DAY / DAYS_PER_YEAR;
}

/** What has passed is negative. `name` is what an error calls it. */
export function yearsTo({ asOf, calendar, statedYears }: Clock, when: When, name = "expiry"): Years {
  if (typeof when === "number") return when;
  if (!asOf) {
    throw new InputError(
      `${name} is the date ${isoDate(when.day)}, but the fit has no date. Give years, or give the fit a date.`,
    );
  }
  const stated = statedYears?.find(({ expiry }) => yearsBetween(calendar, expiry, when) === 0);
  return stated?.years ?? yearsBetween(calendar, asOf, when);
}

/** The date that is just so many years away, if there is one to the minute. At the close it is a bare date. */
export function dateTimeAt(clock: Clock, years: Years): DateTime | null {
  const { asOf, calendar, statedYears } = clock;
  if (!asOf) return null;
  const isThen = (other: Years): boolean => Math.abs(other - years) < SAME_TIME;
  const stated = statedYears?.find((each) => isThen(each.years));
  if (stated) return stated.expiry;
  const instant = instantOf(calendar, asOf) + Math.round(years * MINUTES_PER_YEAR);
  const day = Math.floor(instant / MINUTES_PER_DAY);
  const time = instant - day * MINUTES_PER_DAY;
  const nearest = { day, time: time === calendar.close ? null : time };
  return isThen(yearsTo(clock, nearest)) ? nearest : null;
}

/** `dateTimeAt` as text. */
export function dateAt(clock: Clock, years: Years): string | null {
  const dateTime = dateTimeAt(clock, years);
  return dateTime && formatDateTime(dateTime);
}

/** To the same time of the next trading day. With no date it is one calendar day. */
export function yearsToNextOpenDay({ asOf, calendar }: Clock): Years {
  return (asOf ? nextOpenDay(calendar, asOf.day) - asOf.day : 1) / DAYS_PER_YEAR;
}
