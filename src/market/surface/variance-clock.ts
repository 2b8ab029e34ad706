// The total variance at the money at any time. The quotes give it at their expiries. Between those it accrues evenly
// on open days, slowly on closed ones, and at once at each event. It never falls, so it adds no calendar arbitrage.
import { NoAnswerError } from "../../core/errors";
import { type Clock, yearsTo } from "../../time/clock";
import { type DateTime, formatDateTime } from "../../time/date-time";
import type { Years } from "../../time/days";
import { OpenTime } from "../../time/open-time";
import { pooledDayVariance, type Span, usualDayVariance } from "./forward-variance";

/** Far under a minute, and far over rounding. */
export const MOMENT: Years = 1e-10;
/** The rest of today holds at most this share of a day's variance, and this many times its share of the hours. */
const MOST_VARIANCE_LEFT = 0.9;
const BUSIEST_HOURS = 6;
/** Before the close, in days. */
const [SESSION, LAST_HOURS] = [12 / 24, 2 / 24];
/** A day after the last expiry is within this factor of the average day before it. */
const MOST_DRIFT = 1.3;

export interface QuotedVariance {
  readonly years: Years;
  readonly variance: number;
}

const NOW: QuotedVariance = { years: 0, variance: 0 };

export interface ImpliedEvent {
  readonly date: DateTime;
  /** Every later time holds its variance. */
  readonly years: Years;
  /** The standard deviation of its move; null where no quote shows it. */
  readonly move: number | null;
}

interface DatedClock extends Clock {
  readonly asOf: DateTime;
  readonly events: readonly DateTime[];
  readonly extrapolates: boolean;
}

/** Negative once it has passed. One after today's close is still to come in quotes stamped after the close. */
function yearsToEvent(clock: DatedClock, date: DateTime): Years {
  const years = yearsTo(clock, date);
  if (date.time !== null && date.time !== clock.calendar.close) return years - 2 * MOMENT;
  return date.day === clock.asOf.day ? Math.max(years, 0) : years;
}

function isBefore(event: { years: Years }, years: Years): boolean {
  return event.years + MOMENT < years;
}

export class VarianceClock {
  readonly spans: readonly Span[];
  /** Those still to come, in order. */
  readonly events: readonly ImpliedEvent[];
  private readonly openTime: OpenTime;
  private readonly varianceLeft: number;

  constructor(
    private readonly clock: DatedClock,
    private readonly quoted: readonly QuotedVariance[],
  ) {
    const dates = clock.events
      .map((date) => ({ date, years: yearsToEvent(clock, date) }))
      .sort((one, other) => one.years - other.years)
      .filter(({ years }, n, all) => years >= 0 && years !== all[n - 1]?.years);
    const spansWith = (varianceLeft?: number): Span[] =>
      quoted.map(({ years: to, variance }, n) => {
        const { years: from, variance: spent } = quoted[n - 1] ?? NOW;
        const openDays = this.openTime.daysTo(to, varianceLeft) - this.openTime.daysTo(from, varianceLeft);
        const events = dates.filter((date) => isBefore(date, to) && !isBefore(date, from)).length;
        return { from, to, openDays, variance: Math.max(variance - spent, 0), events };
      });
    this.openTime = new OpenTime(clock.calendar, clock.asOf);
    this.varianceLeft = this.varianceLeftToday(spansWith());
    this.spans = spansWith(this.varianceLeft);
    this.events = this.withMoves(dates);
  }

  varianceAt(years: Years): number {
    const { spans, quoted } = this;
    const found = spans.findIndex(({ to }) => years <= to + MOMENT);
    const n = found < 0 ? spans.length : found;
    const { years: from, variance: spent } = quoted[n - 1] ?? NOW;
    if (found >= 0 && years >= spans[n].to - MOMENT) return quoted[n].variance;
    const jumps = (to: Years): number => this.eventVariance(to) - this.eventVariance(from);
    const [start, now] = [this.daysTo(from), this.daysTo(years)];
    if (found < 0) {
      this.refuseUnsized(from, years);
      return spent + jumps(years) + this.lateDayVariance() * (now - start);
    }
    const { to, openDays, variance } = spans[n];
    this.refuseUnsized(from, to);
    const ordinary = Math.max(variance - jumps(to), 0);
    // With no weight on closed days, a span can hold no time at all.
    if (!(openDays > 0)) return spent + jumps(years) + (ordinary * (years - from)) / (to - from);
    // What a series in its last hours holds beyond their due is noise, and is not carried into tomorrow.
    const noise = this.isCloseWithin(LAST_HOURS, from)
      ? spent - this.eventVariance(from) - (ordinary * start) / openDays
      : 0;
    const share = (now - start) / openDays;
    const gain = ordinary * share - (Math.max(noise, 0) * openDays * (1 - share)) / (openDays + start);
    return spent + jumps(years) + Math.max(gain, 0);
  }

  /** Of all the events before a time. */
  eventVariance(years: Years): number {
    return this.events.reduce((sum, event) => sum + (isBefore(event, years) ? (event.move ?? 0) ** 2 : 0), 0);
  }

  private daysTo(years: Years): number {
    return this.openTime.daysTo(years, this.varianceLeft);
  }

  /** Whether a time is today's close, and at most this share of a day away. */
  private isCloseWithin(days: number, years: Years): boolean {
    const { hoursLeft, yearsToClose } = this.openTime;
    return years > 0 && hoursLeft <= days && Math.abs(years - yearsToClose) < MOMENT;
  }

  /** The session holds more variance than the night. Today's expiry shows how much, and later days follow it. */
  private varianceLeftToday([today, ...later]: readonly Span[]): number {
    const { hoursLeft } = this.openTime;
    const usual = this.isCloseWithin(SESSION, today.to) && today.events === 0 && pooledDayVariance(later, 0.995);
    if (!usual) return hoursLeft;
    return Math.min(Math.max(today.variance / usual, hoursLeft), BUSIEST_HOURS * hoursLeft, MOST_VARIANCE_LEFT);
  }

  /** After the last expiry, an open day is like those of the second half of the term, but near the average of all. */
  private lateDayVariance(): number {
    const { quoted } = this;
    const last = quoted[quoted.length - 1];
    const since = ({ years, variance }: QuotedVariance): number =>
      (last.variance - variance - this.eventVariance(last.years) + this.eventVariance(years)) /
      (this.daysTo(last.years) - this.daysTo(years) || 1);
    const average = since(NOW);
    const late = since(quoted.findLast(({ years }) => years <= last.years / 2) ?? NOW);
    return Math.min(Math.max(late, average / MOST_DRIFT), average * MOST_DRIFT);
  }

  /** The events of one span share what its days do not explain. Those after the last expiry are like the others. */
  private withMoves(dates: readonly Omit<ImpliedEvent, "move">[]): ImpliedEvent[] {
    const { spans } = this;
    const variances = spans.flatMap(({ variance, openDays, events }, n) => {
      const usual = events > 0 ? usualDayVariance(spans, n) : undefined;
      return Array<number>(events).fill(Math.max(variance - (usual ?? NaN) * openDays, 0) / events);
    });
    const known = variances.filter(Number.isFinite);
    const mean = known.reduce((sum, variance) => sum + variance, 0) / known.length;
    return dates.map((date, n) => {
      const variance = variances[n] ?? mean;
      return { ...date, move: Number.isNaN(variance) ? null : Math.sqrt(variance) };
    });
  }

  private refuseUnsized(from: Years, to: Years): void {
    const unsized = this.events.find((event) => event.move === null && isBefore(event, to) && !isBefore(event, from));
    if (unsized && !this.clock.extrapolates) throw this.unsizedError(unsized);
  }

  unsizedError(event: ImpliedEvent): NoAnswerError {
    const isQuoted = isBefore(event, this.quoted[this.quoted.length - 1].years);
    return new NoAnswerError(
      `The quotes do not show the size of the event of ${formatDateTime(event.date)}. ` +
        `Add quotes for ${isQuoted ? "another expiry" : "an expiry after it"}, or take it out of the events.`,
    );
  }
}
