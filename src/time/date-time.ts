// Times are on the exchange's own clock, so nothing here depends on the computer's time zone.
import { type Day, isoDate, type Years } from "./days";

/** Whole minutes since midnight. */
export type TimeOfDay = number;

export const MINUTES_PER_DAY = 1440;

export interface DateTime {
  readonly day: Day;
  /** null for a bare date, which stands for its close. */
  readonly time: TimeOfDay | null;
}

/** An expiry, or any other time to come: years from now, or a date. */
export type When = Years | DateTime;

/** As 09:30. */
export function formatTime(time: TimeOfDay): string {
  return [Math.floor(time / 60), time % 60].map((part) => String(part).padStart(2, "0")).join(":");
}

/** As 2025-01-15, or 2025-01-15 09:30. */
export function formatDateTime({ day, time }: DateTime): string {
  return time === null ? isoDate(day) : `${isoDate(day)} ${formatTime(time)}`;
}

/** As a cell holds it. */
export function formatWhen(when: When): string | number {
  return typeof when === "number" ? when : formatDateTime(when);
}
