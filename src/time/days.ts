// Days and years. Every count of days in a year is here.

/** A date, as whole days since 1970. */
export type Day = number;
/** Calendar time, in which a day is 1/365. */
export type Years = number;

export const DAYS_PER_YEAR = 365;
/** For horizons and histories, which count the days that a market is open. */
export const TRADING_DAYS = 252;
const MILLISECONDS_PER_DAY = 86_400_000;

/** null where there is no such date. */
export function dayOf(year: number, month: number, date: number): Day | null {
  const time = Date.UTC(year, month - 1, date);
  const exists = month >= 1 && month <= 12 && new Date(time).getUTCDate() === date;
  return exists && year >= 1800 && year <= 2200 ? time / MILLISECONDS_PER_DAY : null;
}

/** From 0 for Sunday to 6 for Saturday. */
export function weekdayOf(day: Day): number {
  return (((day + 4) % 7) + 7) % 7;
}

export function isWeekend(day: Day): boolean {
  return weekdayOf(day) % 6 === 0;
}

export function isoDate(day: Day): string {
  return new Date(day * MILLISECONDS_PER_DAY).toISOString().slice(0, 10);
}

/** The inverse of `isoDate`; null for any other text. */
export function dayOfIsoDate(date: string): Day | null {
  const [, year, month, day] = /^(\d{4})-(\d\d)-(\d\d)$/.exec(date) ?? [];
  return year ? dayOf(Number(year), Number(month), Number(day)) : null;
}
