// A surface's volatility at the money by expiry, and what it says of events.
import { InputError, NoAnswerError } from "../../core/errors";
import { listOf } from "../../core/wording";
import { dateTimeAt, instantOf } from "../../time/clock";
import { type DateTime, formatDateTime } from "../../time/date-time";
import type { Years } from "../../time/days";
import type { Fit } from "../fit";
import { clockedSurfaceOf } from "./clocked-surface";
import { dayVariancesAround } from "./forward-variance";
import type { ImpliedEvent } from "./variance-clock";

/** A span is suspected where it holds so many times the variance of its neighbours' days, and so many days more. */
const SUSPECT_RATIO = 1.35;
const SUSPECT_DAYS = 2;

export interface TermPoint {
  readonly years: Years;
  readonly expiry: DateTime | null;
  readonly vol: number;
  readonly volWithoutEvents: number;
}

/** Two expiries, and the standard deviation of the move that would explain the variance between them. */
export interface SuspectedEvent {
  /** The fit's own date, if the event is before the first expiry. */
  readonly after: DateTime;
  readonly by: DateTime;
  readonly move: number;
}

/** At each expiry that shaped the surface. */
export function termStructure(fit: Fit): TermPoint[] {
  const { quoted, clock } = clockedSurfaceOf(fit);
  return quoted.map(({ years, variance }) => ({
    years,
    expiry: dateTimeAt(fit, years),
    vol: Math.sqrt(variance / years),
    volWithoutEvents: Math.sqrt(Math.max(variance - (clock?.eventVariance(years) ?? 0), 0) / years),
  }));
}

/** The fit's events that are still to come. */
export function impliedEvents(fit: Fit): readonly ImpliedEvent[] {
  return clockedSurfaceOf(fit).clock?.events ?? [];
}

/** The standard deviation of an event's move. A bare date also finds the one event that has a time on that day. */
export function eventMove(fit: Fit, date: DateTime): number {
  const { clock } = clockedSurfaceOf(fit);
  const isAt = (one: DateTime, other: DateTime): boolean =>
    instantOf(fit.calendar, one) === instantOf(fit.calendar, other);
  const onDay = date.time === null ? fit.events.filter(({ day }) => day === date.day) : [];
  const given = fit.events.find((each) => isAt(each, date)) ?? (onDay.length === 1 ? onDay[0] : undefined);
  const name = formatDateTime(date);
  if (!given) {
    const others = fit.events.length > 0 ? `, only at ${listOf(fit.events.map(formatDateTime))}` : "";
    throw new InputError(`The fit has no event at ${name}${others}.`, { setting: "events", value: name });
  }
  if (!clock) throw new InputError("The fit has no date, so it cannot place an event. Give it a date.");
  const event = clock.events.find((each) => isAt(each.date, given));
  if (!event) throw new NoAnswerError(`The event of ${name} has passed, so the quotes no longer price it.`);
  // Prices after the last expiry borrow the size of the earlier events, but that is not this one's own.
  if (event.move === null || event.years >= clock.spans[clock.spans.length - 1].to) throw clock.unsizedError(event);
  return event.move;
}

/** Where the variance between two expiries stands far above that on both sides, and the fit has no event. */
export function suspectedEvents(fit: Fit): SuspectedEvent[] {
  const spans = clockedSurfaceOf(fit).clock?.spans ?? [];
  return spans.flatMap(({ from, to, openDays, variance, events }, n) => {
    const sides = dayVariancesAround(spans, n);
    const [after, by] = [dateTimeAt(fit, from), dateTimeAt(fit, to)];
    if (events > 0 || sides.length === 0 || !after || !by || after.day === by.day) return [];
    const usual = Math.max(...sides);
    const excess = variance - usual * openDays;
    const isSuspect = variance > SUSPECT_RATIO * usual * openDays && excess > SUSPECT_DAYS * usual;
    return isSuspect ? [{ after, by, move: Math.sqrt(excess) }] : [];
  });
}
