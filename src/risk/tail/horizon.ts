// The calendar time that a horizon stands for.
import { type Fit, MARKS } from "../../market/fit";
import { isOpen, nextOpenDay } from "../../time/calendar";
import { type Clock, instantOf, yearsTo } from "../../time/clock";
import { type DateTime, MINUTES_PER_DAY } from "../../time/date-time";
import { DAYS_PER_YEAR, TRADING_DAYS, type Years } from "../../time/days";

/** 0.004 and 0.04 are typed for one trading day and ten. */
const ROUNDING = 0.01;

/** n/252 runs to the same time n open days on, and no horizon ends while the market is closed. */
function onCalendar({ asOf, calendar }: Clock, horizon: Years): Years {
  if (!asOf || horizon === 0) return horizon;
  const [days, tradingDays] = [DAYS_PER_YEAR * horizon, TRADING_DAYS * horizon];
  const count = Math.round(tradingDays);
  // From a quarter on, 0.25 and 1 are meant as years, and a day more or less is nothing.
  const isOfTradingDays =
    horizon < 0.25 &&
    Math.abs(days - Math.round(days)) > 1e-6 &&
    Math.abs(tradingDays - count) <= ROUNDING * Math.min(count, 10);
  let end = asOf.day;
  if (isOfTradingDays) {
    for (let passed = 0; passed < count; passed++) end = nextOpenDay(calendar, end);
  } else {
    end = Math.floor(instantOf(calendar, asOf) / MINUTES_PER_DAY + days);
    if (horizon >= 0.25 || isOpen(calendar, end)) return horizon;
    end = nextOpenDay(calendar, end);
  }
  return (end - asOf.day) / DAYS_PER_YEAR;
}

/**
 * A model's variance accrues evenly, so 1/252 is a trading day's worth as it stands. On the surface and on own marks a
 * weekend holds little, and 1/252 of a year from a Friday's close would end on the Sunday with next to no risk.
 */
export function yearsOfHorizon(fit: Fit, horizon: Years): Years {
  return fit.surface || fit.model === MARKS ? onCalendar(fit, horizon) : horizon;
}

export function eventWithin(fit: Fit, horizon: Years): DateTime | undefined {
  const { asOf } = fit;
  if (!asOf) return undefined;
  const years = onCalendar(fit, horizon) - 1e-12;
  // One on a bare date comes after the close, so today's is still to come.
  const isToCome = (event: DateTime): boolean =>
    event.time === null ? event.day >= asOf.day : yearsTo(fit, event) > 0;
  return fit.events.find((event) => isToCome(event) && yearsTo(fit, event) < years);
}
