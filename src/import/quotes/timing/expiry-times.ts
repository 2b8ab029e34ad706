// When on its day an option expires: at the close, or in the morning.
import { cached } from "../../../core/collections";
import { listingOf } from "../../../instruments/conventions";
import { lastOpenDay, NEW_YORK_OPEN } from "../../../time/calendar";
import type { DateTime, TimeOfDay } from "../../../time/date-time";
import { type Day, isoDate, weekdayOf } from "../../../time/days";
import { isDate } from "../../cells/dates";
import { parseClock } from "../../cells/stamps";
import { type MaybeCell, quoted, textOf } from "../../cells/text";
import type { Column } from "../../types";
import type { QuoteLine } from "../checks/quote-lines";
import type { Findings } from "../../table/findings";
import { cellOf } from "../layout";
import { unreadColumns } from "../unread";
import { onExchangeClock, toTheMinute, type TradingHours } from "./trading-hours";

const FRIDAY = 5;
const SETTLEMENT = /settle|am.?(?:set|pm)|exp\w*.?(?:type|style)/i;
const MORNING = /^(?:a|a\.?m\.?|open|morning)$/i;
/** Index options trade until a quarter past the close. A later time only stands for the day. */
const LATEST_AFTER_CLOSE = 15;
const LAST_MINUTE = 23 * 60 + 59;

function thirdFridayOf(day: Day): Day {
  const fifteenth = day - Number(isoDate(day).slice(8)) + 15;
  return fifteenth + ((FRIDAY - weekdayOf(fifteenth) + 7) % 7);
}

/** Tells a morning series by a column of AM and PM, or of flags under a header such as am_set_flag. */
function morningColumn(columns: readonly Column[], findings: Findings): ((line: QuoteLine) => boolean) | undefined {
  const isFlag = ({ header, sample }: Column): boolean => /^am.?set/i.test(header) && /^[01]$/.test(sample);
  const column = unreadColumns(columns, findings).find(
    (it) =>
      isFlag(it) ||
      /^[AP]M$/.test(it.sample) ||
      (SETTLEMENT.test(it.header) && /^(?:[ap]\.?m?\.?|open|close)$/i.test(it.sample)),
  );
  if (!column) return undefined;
  const { index, header } = column;
  findings.infer("columns", `${index + 1}=ignore`, `${quoted(header)} tells which options expire in the morning.`);
  const isMorning = cached((cell: MaybeCell) => (isFlag(column) ? /^1$/ : MORNING).test(textOf(cell)));
  return ({ entry }) => isMorning(entry.cells[index]);
}

/** Gives the moment at which an option ends, from the `day` that its expiry's `cell` names. */
export function expiryReader(
  columns: readonly Column[],
  hours: TradingHours,
  findings: Findings,
): (line: QuoteLine, cell: MaybeCell, day: Day) => DateTime {
  const { calendar, isKnown } = hours;
  const isInMorningColumn = morningColumn(columns, findings);
  // Until 2015, US monthlies were dated the Saturday after their last trade.
  const isSaturdayDated = (day: Day): boolean => calendar.openDays !== "every-day" && day === thirdFridayOf(day) + 1;
  const lastDayOf = (day: Day): Day =>
    isSaturdayDated(day) || day === thirdFridayOf(day) ? lastOpenDay(calendar, day) : day;
  const timeIn = (cell: MaybeCell, day: Day): TimeOfDay | null => {
    const clock = parseClock(cell);
    if (!clock || !isDate(cell)) return /\bAM\b/.test(textOf(cell)) ? NEW_YORK_OPEN : null;
    const { time } = toTheMinute(onExchangeClock({ day, ...clock, minutes: clock.minutes || undefined }, hours));
    return !time || time === LAST_MINUTE || (isKnown && time > calendar.close + LATEST_AFTER_CLOSE) ? null : time;
  };
  const factsOf = cached((day: Day) => ({
    isSaturday: isSaturdayDated(day),
    isMonthly: lastDayOf(day) === lastDayOf(thirdFridayOf(day)),
    timeWritten: cached((cell: MaybeCell) => timeIn(cell, day)),
    momentAt: cached((time: TimeOfDay | null): DateTime => ({ day: lastDayOf(day), time })),
  }));
  const monthlyTime = cached((underlying: string | null) => listingOf(underlying ?? "").expiryTime);

  return (line, cell, day) => {
    const { listing, root = "", hasListedRoot, underlying, entry } = line;
    const { isSaturday, isMonthly, timeWritten, momentAt } = factsOf(day);
    // Some vendors write SPX for the weeklies too. A FLEX option or one on VIX ends in the morning of any day.
    const goesByRoot = hasListedRoot && (isMonthly || listing?.onFutures || /^\d/.test(root));
    // In the years of Saturday dates, an index had many roots for its monthlies.
    const listed = goesByRoot ? listing?.expiryTime : isSaturday ? monthlyTime(underlying) : undefined;
    const written = isSaturday ? null : timeWritten(cellOf(entry, "expiry") ?? cell);
    const time = listed ?? (isInMorningColumn?.(line) ? NEW_YORK_OPEN : written);
    return momentAt(time === calendar.close ? null : time);
  };
}
