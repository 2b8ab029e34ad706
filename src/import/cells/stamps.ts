// A time stamp as a vendor writes it, in any zone.
import { MINUTES_PER_DAY } from "../../time/date-time";
import type { Day } from "../../time/days";
import type { Zone } from "../../time/zones";
import { CLOCK_TIME, zoneNamed } from "./clock-words";
import { type DateOrder, LAST_SERIAL, parseDate, unixSeconds } from "./dates";
import { looseNumber } from "./numbers";
import { type MaybeCell, textOf } from "./text";

export interface Clocked {
  /** Since midnight, with the seconds as a fraction. */
  readonly minutes: number;
  /** Where the cell names one. It is NaN for a name that is not known. */
  readonly zone?: Zone;
}

export interface Stamp extends Partial<Clocked> {
  readonly day: Day;
}

const TIME_IN_TEXT = new RegExp(String.raw`(?:^|\D)${CLOCK_TIME}`, "i");

/** From text such as 4:10 PM ET, a serial number's fraction or a Unix time. null for none, or for one such as 25:00. */
export function parseClock(cell: MaybeCell): Clocked | null {
  const number = looseNumber(cell);
  if (number !== null) {
    const seconds = unixSeconds(number);
    if (seconds !== null) return { minutes: (seconds / 60) % MINUTES_PER_DAY, zone: "UTC" };
    if (number < 0 || number >= LAST_SERIAL) return null;
    return { minutes: Math.min(Math.round((number % 1) * MINUTES_PER_DAY * 60) / 60, MINUTES_PER_DAY - 1) };
  }
  const [, hours, minutes, seconds = "0", half, name, offset, offsetMinutes = 0] =
    TIME_IN_TEXT.exec(textOf(cell)) ?? [];
  if (hours === undefined || Number(hours) > (half ? 12 : 23) || Number(minutes) > 59) return null;
  const hour = half ? (Number(hours) % 12) + (/p/i.test(half) ? 12 : 0) : Number(hours);
  const ahead = offset && (offset.startsWith("-") ? -1 : 1) * (60 * Math.abs(Number(offset)) + Number(offsetMinutes));
  return {
    minutes: 60 * hour + Number(minutes) + Number(seconds.replace(",", ".")) / 60,
    zone: offset ? ahead || "UTC" : name && zoneNamed(name),
  };
}

/** `time` is the cell with its time of day. Midnight, in any zone, is how programs write a bare date. */
export function parseStamp(date: MaybeCell, order: DateOrder, time = date): Stamp | null {
  const day = parseDate(date, order);
  const clock = day === null ? null : parseClock(time);
  return day === null ? null : { day, ...(clock?.minutes ? clock : {}) };
}
