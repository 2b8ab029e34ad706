// The variance at the money from one quoted expiry to the next, and how much of it an ordinary day explains.
import { present } from "../../core/collections";
import type { Years } from "../../time/days";

export interface Span {
  readonly from: Years;
  readonly to: Years;
  readonly openDays: number;
  readonly variance: number;
  /** How many of the fit's events fall in it. */
  readonly events: number;
}

/** A day's variance is read from at least so many open days on each side, since single days differ. */
const DAYS_COMPARED = 4;
/** The busier side may hide an event that was not given, so it lifts the result by at most this factor. */
const MOST_LIFT = 1.25;
/** Spans tell an event from ordinary days only if their days for each event differ by about this share. */
const LEAST_CONTRAST = 0.2;

/** The variance of an open day over the first spans without events that add up to `days`. */
export function pooledDayVariance(spans: readonly Span[], days: number): number | undefined {
  let [variance, openDays] = [0, 0];
  for (const span of spans) {
    if (openDays >= days) break;
    if (span.events === 0) [variance, openDays] = [variance + span.variance, openDays + span.openDays];
  }
  // Less than a day is mostly the night or mostly the session, and like neither.
  return openDays > 0.99 ? variance / openDays : undefined;
}

/** By least squares, as if all days were alike and all events too. It is for a chain with an event in every span. */
function regressedDayVariance(spans: readonly Span[]): number | undefined {
  const eventful = spans.filter(({ events }) => events > 0);
  const mean = (of: (span: Span) => number): number =>
    eventful.reduce((sum, span) => sum + of(span), 0) / eventful.length;
  const meanDays = mean(({ openDays, events }) => openDays / events);
  const gap = ({ openDays, events }: Span): number => openDays / events - meanDays;
  const scatter = mean((span) => gap(span) ** 2);
  const slope = mean((span) => (gap(span) * span.variance) / span.events) / scatter;
  return Math.sqrt(scatter) > LEAST_CONTRAST * meanDays && slope > 0 ? slope : undefined;
}

/** From the spans before one and from those after it, as far as there are any. */
export function dayVariancesAround(spans: readonly Span[], index: number): number[] {
  const sides = [spans.slice(0, index).reverse(), spans.slice(index + 1)];
  return present(sides.map((side) => pooledDayVariance(side, DAYS_COMPARED)));
}

/** What an open day of a span would hold without events; undefined where the quotes do not show it. */
export function usualDayVariance(spans: readonly Span[], index: number): number | undefined {
  const sides = dayVariancesAround(spans, index);
  if (sides.length === 0) return regressedDayVariance(spans);
  const [low, high] = [Math.min(...sides), Math.max(...sides)];
  return Math.min((low + high) / 2, MOST_LIFT * low);
}
