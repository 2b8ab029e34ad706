// Between UTC and the clocks of a time zone. Every zone is named, so the computer's own never counts.
import { MINUTES_PER_DAY } from "./date-time";
import { dayOf } from "./days";

/** A name that Intl knows, such as America/New_York, or a fixed number of minutes ahead of UTC. */
export type Zone = string | number;

const MILLISECONDS_PER_MINUTE = 60_000;
const MOST_FORMATS = 20;
const formats = new Map<string, Intl.DateTimeFormat>();

/** A format takes far longer to make than to use. */
function formatOf(timeZone: string): Intl.DateTimeFormat {
  const numeric = { year: "numeric", month: "numeric", day: "numeric", hour: "numeric", minute: "numeric" } as const;
  const format = formats.get(timeZone) ?? new Intl.DateTimeFormat("en-US", { timeZone, hourCycle: "h23", ...numeric });
  if (formats.size < MOST_FORMATS) formats.set(timeZone, format);
  return format;
}

export function isZone(name: string): boolean {
  try {
    return Boolean(formatOf(name));
  } catch {
    return false;
  }
}

/** The minutes by which a zone is ahead of UTC, at so many minutes since 1970 in UTC. */
function offsetAt(zone: Zone, utc: number): number {
  if (typeof zone === "number") return zone;
  const parts = formatOf(zone).formatToParts(Math.floor(utc) * MILLISECONDS_PER_MINUTE);
  const part = (name: string): number => Number(parts.find(({ type }) => type === name)?.value);
  const day = dayOf(part("year"), part("month"), part("day")) ?? NaN;
  return day * MINUTES_PER_DAY + 60 * part("hour") + part("minute") - Math.floor(utc);
}

/** What the clocks of `to` show when those of `from` show `minutes`, both counted since 1970. */
export function betweenZones(minutes: number, from: Zone, to: Zone): number {
  // The second step is for the hours around a change of the clocks.
  const utc = minutes - offsetAt(from, minutes - offsetAt(from, minutes));
  return utc + offsetAt(to, utc);
}
