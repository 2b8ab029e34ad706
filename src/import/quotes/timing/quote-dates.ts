// When the quotes were taken: by a column, a title or a download stamp, unless the user says.
import { cached, distinct, evenIndices, extent, groupBy, leastBy, present, thinned } from "../../../core/collections";
import { isOpen, lastOpenDay, NEW_YORK_OPEN } from "../../../time/calendar";
import { type DateTime, formatDateTime, MINUTES_PER_DAY } from "../../../time/date-time";
import { type Day, DAYS_PER_YEAR, isoDate, isWeekend, weekdayOf } from "../../../time/days";
import type { Zone } from "../../../time/zones";
import { zoneInLabel, zoneNamed } from "../../cells/clock-words";
import { type DateOrder, isDate, parseDate } from "../../cells/dates";
import { isNumeric, looseNumber } from "../../cells/numbers";
import { meaningOfAny } from "../../cells/phrases";
import { parseClock, parseStamp, type Stamp } from "../../cells/stamps";
import { type MaybeCell, quoted } from "../../cells/text";
import { parseDateTime } from "../../cells/times";
import { guessDateOrder, halfConverted, refuseHalfConverted, swapped } from "../../table/date-order";
import type { Column } from "../../types";
import type { QuoteLine } from "../checks/quote-lines";
import type { Findings, Guess } from "../../table/findings";
import { cellOf, type Entry, type QuoteLayout, valueOf } from "../layout";
import { unreadColumns } from "../unread";
import { latestSnapshot, type Stamped } from "./snapshots";
import { onExchangeClock, toTheMinute, type TradingHours } from "./trading-hours";

/** Index options trade past the close, and feeds are delayed. Later than this, the quotes are those of the close. */
const LIVE_AFTER_CLOSE = 60;
const END_OF_NIGHT = 7 * 60;
/** The most by which the last trade of a whole chain lags a delayed feed's stamp. */
const TRADE_LAG = 30;
const TIME_HEADER = /^(?!.*(?:exp|matur|settle|last|trade)).*(?:time|zeit|heure|hora|^ora$|tijd|время|时间|時刻|시간)/i;
const ZONE_HEADER = /^(?:time.?zone|tz)$/i;
const LAST_TRADE_HEADER = /last.?(?:trade|sale)/i;

export function dateCellOf(entry: Entry): MaybeCell {
  // A row that lacks the date in its column is not given the date of a download.
  return valueOf(entry, "date") ?? (entry.places.date === undefined ? entry.context.stamp : undefined);
}

/** `stated` and `expiries` have each quote's cell. */
export function chooseDateOrder(
  first: Entry,
  stated: MaybeCell[],
  expiries: MaybeCell[],
  findings: Findings,
): DateOrder {
  const given = parseDate(findings.options.date, "ymd");
  const written = present(distinct(stated));
  const isOverruled = given !== null && written.length <= 1;
  const dates = isOverruled ? [] : stated;
  const sample = evenIndices(expiries.length, 500);
  const dayIn = cached((order: DateOrder) => cached((cell: MaybeCell) => parseDate(cell, order)));
  const faults = (order: DateOrder): number =>
    sample.filter((index) => {
      const days = (dayIn(order)(expiries[index]) ?? NaN) - (dayIn(order)(dates[index]) ?? given ?? NaN);
      return days < 0 || days > 15 * DAYS_PER_YEAR;
    }).length;
  const guess = (): Guess<"dateOrder"> | undefined =>
    guessDateOrder([...(isOverruled ? [] : written), ...distinct(expiries)], faults);
  const isTitleDate = written.length === 1 && !isOverruled && first.places.date === undefined;
  const isUnclear = findings.options.dateOrder === undefined && isTitleDate && guess()?.choices;
  if (isUnclear && !guessDateOrder(expiries, faults)?.choices) {
    const readings = present((["dmy", "mdy"] as const).map((order) => parseDate(written[0], order))).map(isoDate);
    const text = `What is the quote date? The file has only ${quoted(written[0])}, which reads two ways.`;
    findings.ask("date", text, readings);
    return "dmy";
  }
  return findings.choose("dateOrder", guess) ?? "dmy";
}

/** A spreadsheet may have swapped the day and the month of a lone quote date, and left every expiry as text. */
export function checkConversion(
  stated: readonly MaybeCell[],
  expiries: readonly MaybeCell[],
  { isOfWorkbook }: QuoteLayout,
  findings: Findings,
): void {
  const dates = present(distinct(stated));
  refuseHalfConverted(expiries, isOfWorkbook);
  if (dates.length > 1) return refuseHalfConverted([...dates, ...expiries], isOfWorkbook);
  const found = findings.options.date === undefined && halfConverted([...dates, ...expiries], isOfWorkbook);
  if (!found) return;
  const choices = present([found.day, swapped(found.day)]).map(isoDate);
  const text = `What is the quote date? The expiries are text, as ${quoted(found.text)}, so a spreadsheet may have swapped the day and the month of ${choices[0]}.`;
  findings.ask("date", text, choices);
}

/** A column with the time of day that the quote date lacks: a fuller stamp, or a bare time. */
function timeColumnOf(
  first: Entry,
  columns: readonly Column[],
  order: DateOrder,
  findings: Findings,
): Column | undefined {
  const date = parseStamp(dateCellOf(first) ?? findings.options.date?.slice(0, 10), order);
  if (!date || date.minutes !== undefined) return undefined;
  const fitting = unreadColumns(columns, findings).filter(({ index, header }) => {
    const cell = first.cells[index];
    if (!parseClock(cell)?.minutes) return false;
    if (isDate(cell)) return parseDate(cell, order) === date.day && meaningOfAny(header)?.field === "date";
    // A worksheet holds a time as a fraction, which could as well be years unless it follows the date.
    const isFraction = (looseNumber(cell) ?? 1) < 1 && index - 1 === first.places.date;
    return TIME_HEADER.test(header) && (isFraction || !isNumeric(cell));
  });
  // One on the exchange's own clock needs no zone.
  return leastBy(fitting, ({ index }) => Number(parseClock(first.cells[index])?.zone !== undefined));
}

/** The zone that the header of the times names, or that a column of its own does. */
function statedZoneOf(times: Column | undefined, columns: readonly Column[]): Zone | undefined {
  const name = zoneInLabel(times?.header ?? "") ?? columns.find(({ header }) => ZONE_HEADER.test(header))?.sample;
  return name ? zoneNamed(name) : undefined;
}

function minutesOf({ day, minutes }: Stamp): number {
  return day * MINUTES_PER_DAY + (minutes ?? NaN);
}

/** Of the latest trade, as minutes since 1970 on the exchange's clock. -Infinity where no column has it. */
function lastTradeOf(
  lines: readonly QuoteLine[],
  columns: readonly Column[],
  order: DateOrder,
  hours: TradingHours,
): number {
  const column = columns.find(({ role, header }) => role === "ignore" && LAST_TRADE_HEADER.test(header));
  const cells = column ? distinct(thinned(lines, 2000).map(({ entry }) => entry.cells[column.index])) : [];
  const stamps = present(cells.map((cell) => parseStamp(cell, order)));
  const latestDay = extent(stamps.map(({ day }) => day))[1];
  const recent = stamps.filter(({ day }) => day >= latestDay - 1);
  return extent(recent.map((stamp) => minutesOf(onExchangeClock(stamp, hours))))[1];
}

/** Some feeds stamp in UTC without saying so. Read that way, the stamp then falls just after the last trade. */
function isUnmarkedUtc(stamp: Stamp, lastTrade: number, hours: TradingHours): boolean {
  const lag = minutesOf(onExchangeClock({ ...stamp, zone: "UTC" }, hours)) - lastTrade;
  return stamp.zone === undefined && lag >= -1 && lag <= TRADE_LAG;
}

/** The moment that the prices are of. A stamp from when the market was shut stands for the close before it. */
function whenLastOpen(
  stamp: DateTime,
  isInColumn: boolean,
  lastTrade: number,
  hours: TradingHours,
  findings: Findings,
): DateTime {
  const { calendar, isKnown } = hours;
  const { day, time } = stamp;
  const closeOf = (open: Day): DateTime => ({ day: open, time: time === null ? null : calendar.close });
  if (!isOpen(calendar, day)) {
    const last = lastOpenDay(calendar, day);
    const closed = `${isoDate(day)} is a ${isWeekend(day) ? (weekdayOf(day) === 0 ? "Sunday" : "Saturday") : "holiday"}`;
    if (isInColumn && !isKnown) {
      findings.warn(`The quote date ${closed}. If the market was shut, give its last open day.`, "date", isoDate(last));
      return stamp;
    }
    const text = `The file's date ${closed}, so the quotes are taken as of the close of ${isoDate(last)}. If the market was open, give the day.`;
    findings.warn(text, "date", isoDate(day));
    return closeOf(last);
  }
  if (time === null || calendar.openDays === "every-day") return stamp;
  const hasTradedToday = lastTrade >= day * MINUTES_PER_DAY;
  const opening = Number.isFinite(lastTrade) ? NEW_YORK_OPEN : isKnown ? END_OF_NIGHT : 0;
  if (time < opening && !hasTradedToday) return closeOf(lastOpenDay(calendar, day - 1));
  return isKnown && time > calendar.close + LIVE_AFTER_CLOSE ? closeOf(day) : stamp;
}

function checkGivenDate(first: Entry, days: readonly Day[], given: Day, hours: TradingHours, findings: Findings): void {
  if (days.length > 1 && !days.includes(given)) {
    const text = `The file has quotes of several dates, but none of ${isoDate(given)}. Which should be read?`;
    findings.ask("date", text, thinned(days.map(isoDate).sort(), 30));
  }
  const cell = valueOf(first, "date");
  if (days.length !== 1 || cell === undefined) return;
  const readings = present((["dmy", "mdy"] as const).map((order) => parseDate(cell, order)));
  if (![days[0], ...readings].some((day) => day === given || lastOpenDay(hours.calendar, day) === given))
    findings.warn(`The file's quote date is ${quoted(cell)}, but ${isoDate(given)} was given and is used.`);
}

/**
 * The moment of the quote at an index, which is the same for all of one day. It is null where a row's date cannot be read.
 * A row of another day than the one given, or of an earlier snapshot, has none.
 */
export function readQuoteTimes(
  lines: readonly QuoteLine[],
  stated: readonly MaybeCell[],
  columns: readonly Column[],
  order: DateOrder,
  hours: TradingHours,
  findings: Findings,
): (index: number) => DateTime | null | undefined {
  const first = lines[0].entry;
  const given = parseDateTime("date", findings.options.date, ["ymd"]);
  const timeColumn = timeColumnOf(first, columns, order, findings);
  const dayOfTimes = timeColumn && given ? isoDate(given.day) : undefined;
  const zone = statedZoneOf(timeColumn ?? columns[first.places.date ?? -1], columns);
  const stampOf = cached((date: MaybeCell) =>
    cached((time: MaybeCell) => {
      const own = parseStamp(date, order);
      const stamp = own?.minutes ? own : parseStamp(date ?? dayOfTimes, order, time);
      return stamp?.minutes ? { ...stamp, zone: stamp.zone ?? zone } : stamp;
    }),
  );
  const written = lines.map(({ entry }, index) =>
    stampOf(stated[index])(timeColumn ? entry.cells[timeColumn.index] : entry.context.time),
  );
  const byStamp = groupBy(lines, (_, index) => written[index]);
  const stamps = present([...byStamp.keys()]);
  const hasTimes = stamps.some(({ minutes }) => minutes !== undefined);
  const lastTrade = hasTimes ? lastTradeOf(lines, columns, order, hours) : -Infinity;
  const isUtc = stamps.length === 1 && isUnmarkedUtc(stamps[0], lastTrade, hours);
  const local = cached((stamp: Stamp) => onExchangeClock(isUtc ? { ...stamp, zone: "UTC" } : stamp, hours));
  const isZoneLacking = stamps.some((stamp) => stamp.minutes !== undefined && local(stamp).minutes === undefined);
  if (isZoneLacking && !given?.time) {
    const text = "The stamp's time of day is not used, since it is not known what that was at the exchange.";
    if (stamps[0].zone === "UTC") findings.warn(text, "timeZone", "Europe/Berlin");
    else findings.warn(text, "date");
  }

  // Without the exchange's zone, the times still tell the snapshots apart.
  const stampedOf = cached((stamp: Stamp): Stamped => ({
    stamp: isZoneLacking ? stamp : local(stamp),
    lines: byStamp.get(stamp) ?? [],
  }));
  const byDay = groupBy(stamps.map(stampedOf), ({ stamp }) => stamp.day);
  if (given) checkGivenDate(first, [...byDay.keys()], given.day, hours, findings);

  const moments = new Map<Stamped, DateTime>();
  for (const [day, alike] of byDay) {
    if (given && byDay.size > 1 && day !== given.day) continue;
    const snapshot = latestSnapshot(alike, given?.time ?? null, findings);
    const latest = leastBy(snapshot, ({ stamp }) => -(stamp.minutes ?? 0));
    if (!latest) continue;
    const stamp = toTheMinute(isZoneLacking ? { day } : latest.stamp);
    const isInColumn = cellOf(first, "date") !== undefined;
    const isReported = byDay.size === 1 && !given && !findings.isStuck;
    const open = whenLastOpen(stamp, isInColumn, lastTrade, hours, isReported ? findings : findings.quiet());
    // Of several days, none may move onto another.
    const own = open.day === day || (byDay.size === 1 && given?.day !== day) ? open : stamp;
    const asOf = !given ? own : { day: given.day, time: given.time ?? (own.day === given.day ? own.time : null) };
    for (const stamped of snapshot) moments.set(stamped, asOf);
    if (isReported) reportQuoteTime(latest.lines[0].entry, asOf, day, findings);
  }
  const momentOf = cached((stamp: Stamp | null) =>
    stamp ? moments.get(stampedOf(stamp)) : byDay.size > 1 ? null : given,
  );
  return (index) => momentOf(written[index]);
}

function reportQuoteTime(entry: Entry, asOf: DateTime, stampDay: Day, findings: Findings): void {
  const [used, cell] = [formatDateTime(asOf), dateCellOf(entry)];
  const isInColumn = cellOf(entry, "date") !== undefined;
  if (!isInColumn || asOf.time !== null)
    findings.infer(
      "date",
      used,
      `The quote date is ${used}, from ${quoted(cell)}${isInColumn ? "" : " outside the table"}.`,
    );
  if (valueOf(entry, "date") === undefined && asOf.day === stampDay)
    findings.warn(
      `The quote date, ${used}, may be only when the file was made. If the quotes are older, give their day.`,
      "date",
    );
}
