// When a market is open. A calendar is plain data, and is stored with each fit.
import type { TimeOfDay } from "./date-time";
import { type Day, isWeekend } from "./days";
import { isNewYorkHoliday } from "./new-york";

export const OPEN_DAYS = ["new-york", "weekdays", "every-day"] as const;

export interface Calendar {
  readonly openDays: (typeof OPEN_DAYS)[number];
  /** The time that a bare date stands for. */
  readonly close: TimeOfDay;
  /** Closed days besides those of `openDays`. */
  readonly holidays: readonly Day[];
  /** The variance of a weekend day or holiday, over that of an open day. */
  readonly closedDayWeight: number;
}

/** For a market that is not known. */
export const WEEKDAYS: Calendar = { openDays: "weekdays", close: 16 * 60, holidays: [], closedDayWeight: 0.1 };
export const NEW_YORK: Calendar = { ...WEEKDAYS, openDays: "new-york" };
export const NEW_YORK_OPEN: TimeOfDay = 9 * 60 + 30;

export function isOpen({ openDays, holidays }: Calendar, day: Day): boolean {
  if (holidays.includes(day)) return false;
  return openDays === "every-day" || !(isWeekend(day) || (openDays === "new-york" && isNewYorkHoliday(day)));
}

export function nextOpenDay(calendar: Calendar, day: Day): Day {
  let next = day + 1;
  while (!isOpen(calendar, next)) next++;
  return next;
}

/** The day itself if it is open, and else the last open day before it. */
export function lastOpenDay(calendar: Calendar, day: Day): Day {
  let last = day;
  while (!isOpen(calendar, last)) last--;
  return last;
}
