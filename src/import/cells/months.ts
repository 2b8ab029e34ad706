// Expiries that name only a month, and the day in it that they stand for.
import { fold } from "../../core/text";
import { MONTH_SIGN, MONTHS, YEAR_SIGN } from "./date-words";
import { yearOf } from "./dates";
import { type Day, dayOf, weekdayOf } from "../../time/days";
import { type MaybeCell, textOf } from "./text";

export interface Month {
  /** Two digits, as in "Apr 25", may also have been a day. */
  readonly year?: number;
  /** From 1. */
  readonly month: number;
}

/** The day on which options expire in a month. */
export type ExpiryRule = (year: number, month: number) => Day;

/** The futures markets' letters for the months. */
export const MONTH_CODES = "fghjkmnquvxz";
const NAMED = /^(?:(\d{1,4})[-./ ]*(\p{L}+)\.?|(\p{L}+)(?:[-./, ']*(?:del? )?(\d{1,4})(?: ?г\.?)?)?)$/u;
const YEAR_FIRST = new RegExp(
  String.raw`^(20\d\d)(?:[-/.m]?(\d\d)|(?:[-/]| ?${YEAR_SIGN} ?)(\d\d?) ?(?:${MONTH_SIGN}\p{L}*)?)$`,
  "u",
);
const MONTH_FIRST = /^(?:(\d\d)[-/.]|(\d)[-/])(20\d\d)$/;
const MONTH_ALONE = new RegExp(String.raw`^(\d\d?) ?${MONTH_SIGN}\p{L}?$`, "u");
const ORDINALS = ["first|1st", "second|2nd", "third|3rd", "fourth|4th"].map((words) => words.split("|"));
const WEEKDAYS = ["sunday", "monday", "tuesday", "wednesday", "thursday", "friday", "saturday"];

/** Such as "April 2031", "Apr31", "J31", "2031-04", 203104 or "April". */
export function parseMonth(cell: MaybeCell): Month | null {
  const text = fold(textOf(cell));
  const alone = Number(MONTH_ALONE.exec(text)?.[1]);
  if (alone >= 1 && alone <= 12) return { month: alone };
  const named = NAMED.exec(text);
  if (named) {
    const [name, digits] = [named[2] ?? named[3], named[1] ?? named[4]];
    const code = /^[a-z](?:20)?\d\d$/.test(text) ? MONTH_CODES.indexOf(name) + 1 : 0;
    const month = MONTHS.get(name) ?? code;
    return month > 0 ? { month, year: digits === undefined ? undefined : yearOf(digits) } : null;
  }
  const [early, late] = [YEAR_FIRST.exec(text), MONTH_FIRST.exec(text)];
  const month = Number(early?.[2] ?? early?.[3] ?? late?.[1] ?? late?.[2]);
  return month >= 1 && month <= 12 ? { month, year: Number(early?.[1] ?? late?.[3]) } : null;
}

function firstOf(year: number, month: number): Day {
  return (month > 12 ? dayOf(year + 1, 1, 1) : dayOf(year, month, 1)) ?? NaN;
}

/** Such as "third-friday", "last thursday", "15" or "last", which "month-before" may follow. */
export function parseExpiryRule(text: string): ExpiryRule | null {
  const [, day] = /^(.{1,30}?)[\s-]+(?:of[\s-]the[\s-])?month[\s-]before$/i.exec(text.trim()) ?? [];
  const rule = ruleWithinMonth(day ?? text);
  return rule && day ? (year, month) => (month === 1 ? rule(year - 1, 12) : rule(year, month - 1)) : rule;
}

function ruleWithinMonth(text: string): ExpiryRule | null {
  const [first, name, ...rest] = text
    .trim()
    .toLowerCase()
    .split(/[\s-]+/);
  const lastOf: ExpiryRule = (year, month) => firstOf(year, month + 1) - 1;
  if (name === undefined) {
    const date = first === "last" ? 31 : /^\d\d?$/.test(first) ? Number(first) : 0;
    if (date < 1 || date > 31) return null;
    return (year, month) => Math.min(firstOf(year, month) + date - 1, lastOf(year, month));
  }
  const week = ORDINALS.findIndex((words) => words.includes(first));
  const weekday = WEEKDAYS.findIndex((word) => name.length >= 3 && word.startsWith(name));
  if (rest.length > 0 || weekday < 0 || (week < 0 && first !== "last")) return null;
  return (year, month) => {
    const earliest = week < 0 ? lastOf(year, month) - 6 : firstOf(year, month) + 7 * week;
    return earliest + ((weekday - weekdayOf(earliest) + 7) % 7);
  };
}
