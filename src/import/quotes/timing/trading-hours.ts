// The calendar and the clock of the exchange that a chain is from.
import { commonest, distinctOf, present } from "../../../core/collections";
import { type Calendar, WEEKDAYS } from "../../../time/calendar";
import { type DateTime, formatTime, MINUTES_PER_DAY } from "../../../time/date-time";
import { type Day, weekdayOf } from "../../../time/days";
import { betweenZones } from "../../../time/zones";
import type { Stamp } from "../../cells/stamps";
import type { QuoteLine } from "../checks/quote-lines";
import type { Findings } from "../../table/findings";
import { calendarSettingsOf } from "../options";

export interface TradingHours {
  readonly calendar: Calendar;
  /** Left out where it is not known. */
  readonly zone?: string;
  /** Whether the close is known, and not only assumed. */
  readonly isKnown: boolean;
}

/** `expiries` are the days on which the options expire. A market with some on a Sunday never closes. */
export function findTradingHours(
  lines: readonly QuoteLine[],
  expiries: readonly Day[],
  findings: Findings,
): TradingHours {
  const { timeZone, close, openDays } = findings.options;
  const listings = present(distinctOf(lines, ({ listing }) => listing));
  const listed = commonest(listings.map(({ calendar }) => calendar));
  const isAlwaysOpen = expiries.some((day) => weekdayOf(day) === 0);
  const assumed: Calendar = isAlwaysOpen ? { ...WEEKDAYS, openDays: "every-day" } : WEEKDAYS;
  const calendar = { ...(listed ?? assumed), ...calendarSettingsOf(findings.options) };
  if (!listed && expiries.length > 0 && !(close && openDays)) {
    const days = openDays ? "" : ` open ${isAlwaysOpen ? "every day" : "on weekdays"}, and`;
    const text = `The market is not known, so it is taken to be${days} closing at ${formatTime(calendar.close)}.`;
    if (close) findings.infer("openDays", calendar.openDays, text);
    else findings.infer("close", formatTime(calendar.close), text);
  }
  const zone = timeZone ?? listings.find((listing) => listing.calendar === listed)?.zone;
  return { calendar, zone, isKnown: listed !== undefined || close !== undefined };
}

/**
 * A stamp on the exchange's clock. Where that is not known, a local zone is taken for it.
 * UTC or an unknown zone then tells no time of day.
 */
export function onExchangeClock({ day, minutes, zone }: Stamp, hours: Pick<TradingHours, "zone">): Stamp {
  if (minutes === undefined || Number.isNaN(zone) || (zone === "UTC" && !hours.zone)) return { day };
  if (zone === undefined || !hours.zone) return { day, minutes };
  const local = betweenZones(day * MINUTES_PER_DAY + minutes, zone, hours.zone);
  const localDay = Math.floor(local / MINUTES_PER_DAY);
  return { day: localDay, minutes: local - localDay * MINUTES_PER_DAY };
}

export function toTheMinute({ day, minutes }: Stamp): DateTime {
  // A conversion between zones can leave a whole minute a hair short.
  return { day, time: minutes === undefined ? null : Math.floor(minutes + 1e-6) };
}
