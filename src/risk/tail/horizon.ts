// The calendar time that a horizon stands for.
import type { Fit } from "../../market/fit";
import { isOpen, nextOpenDay } from "../../time/calendar";
import { instantOf } from "../../time/clock";
import { MINUTES_PER_DAY } from "../../time/date-time";
import { DAYS_PER_YEAR, TRADING_DAYS, type Years } from "../../time/days";

/** 0.004 and 0.04 are typed for one trading day and ten. */
const ROUNDING = 0.01;

/**
 * A model's variance accrues evenly, so 1/252 is a trading day's worth as it stands. On a dated surface a weekend holds
 * little, so 1/252 must run to the same time of the next open day, and no horizon may end while the market is closed.
 */
export function yearsOfHorizon({ surface, asOf, calendar }: Fit, horizon: Years): Years {
  if (!surface || !asOf || horizon === 0) return horizon;
  const [days, tradingDays] = [DAYS_PER_YEAR * horizon, TRADING_DAYS * horizon];
  const count = Math.round(tradingDays);
  const isOfCalendarDays = Math.abs(days - Math.round(days)) < 1e-6;
  let end = asOf.day;
  if (!isOfCalendarDays && Math.abs(tradingDays - count) <= ROUNDING * Math.min(count, 10)) {
    for (let passed = 0; passed < count; passed++) end = nextOpenDay(calendar, end);
  } else {
    end = Math.floor(instantOf(calendar, asOf) / MINUTES_PER_DAY + days);
    if (isOpen(calendar, end)) return horizon;
    end = nextOpenDay(calendar, end);
  }
  return (end - asOf.day) / DAYS_PER_YEAR;
}
