// The days on which New York's exchanges are closed, besides weekends.
import { type Day, dayOf, dayOfIsoDate, weekdayOf } from "./days";

const [MONDAY, THURSDAY] = [1, 4];
/** Closures that follow no rule, as the exchange_calendars project lists them. */
const CLOSURES = `2001-09-11 2001-09-12 2001-09-13 2001-09-14 2004-06-11 2007-01-02 2012-10-29 2012-10-30
  2018-12-05 2025-01-09`.split(/\s+/);

/** The first such weekday on or after `day`. */
function firstFrom(day: Day, weekday: number): Day {
  return day + ((weekday - weekdayOf(day) + 7) % 7);
}

/** A holiday on a Saturday is kept on the Friday, and one on a Sunday on the Monday. */
function observed(day: Day): Day {
  return day + Number(weekdayOf(day) === 0) - Number(weekdayOf(day) === 6);
}

/** By Gauss's rule for the paschal full moon, as days after 21 March. */
function daysToFullMoon(year: number): number {
  const [cycle, century] = [year % 19, Math.floor(year / 100)];
  const drift = Math.floor((3 * century + 3) / 4) - Math.floor((8 * century + 13) / 25);
  const days = (19 * cycle + 15 + drift) % 30;
  return days - Math.floor((days + Math.floor(cycle / 11)) / 29);
}

function holidaysIn(year: number): Day[] {
  const on = (month: number, date: number): Day => dayOf(year, month, date) ?? NaN;
  const easter = firstFrom(on(3, 22) + daysToFullMoon(year), 0);
  return [
    // New Year's Day on a Saturday is not made up.
    Math.max(observed(on(1, 1)), on(1, 1)),
    ...(year >= 1998 ? [firstFrom(on(1, 15), MONDAY)] : []),
    firstFrom(on(2, 15), MONDAY),
    easter - 2,
    firstFrom(on(5, 25), MONDAY),
    ...(year >= 2022 ? [observed(on(6, 19))] : []),
    observed(on(7, 4)),
    firstFrom(on(9, 1), MONDAY),
    firstFrom(on(11, 22), THURSDAY),
    observed(on(12, 25)),
  ];
}

const [FIRST_YEAR, LAST_YEAR] = [1970, 2200];
let holidays: ReadonlySet<Day | null> | undefined;

export function isNewYorkHoliday(day: Day): boolean {
  holidays ??= new Set([
    ...Array.from({ length: LAST_YEAR - FIRST_YEAR + 1 }, (_, k) => holidaysIn(FIRST_YEAR + k)).flat(),
    ...CLOSURES.map(dayOfIsoDate),
  ]);
  return holidays.has(day);
}
