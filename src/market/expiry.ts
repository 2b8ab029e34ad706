// The years to an option's expiry, on a fit's clock.
import { InputError, NoAnswerError } from "../core/errors";
import { briefly } from "../core/wording";
import { EXPIRY } from "../models/market-parameters";
import { contains } from "../models/parameter";
import { lastOpenDay } from "../time/calendar";
import { dateAt, dateTimeAt, yearsTo } from "../time/clock";
import { type DateTime, formatDateTime, type When } from "../time/date-time";
import { dayOfIsoDate, isoDate, weekdayOf, type Years } from "../time/days";
import { type Fit, isOfQuotes } from "./fit";

/** Until then, New York's monthly options were dated the Saturday after their last day of trading. */
const END_OF_SATURDAYS = dayOfIsoDate("2015-02-15") ?? NaN;
const THREE_MONTHS: Years = 0.25;

/** A bare date is the evening's series if there is one, and else whichever was quoted for that day. */
function seriesOn(fit: Fit, expiry: DateTime): DateTime {
  const { calendar, curves } = fit;
  const isSaturdayDated =
    calendar.openDays === "new-york" && weekdayOf(expiry.day) === 6 && expiry.day < END_OF_SATURDAYS;
  const day = isSaturdayDated ? lastOpenDay(calendar, expiry.day) : expiry.day;
  if (expiry.time !== null || !isOfQuotes(fit)) return { day, time: expiry.time };
  const quoted = curves.points.map(({ years }) => dateTimeAt(fit, years)).findLast((each) => each?.day === day);
  return quoted ?? { day, time: null };
}

/** What has expired is negative. */
export function yearsLeft(fit: Fit, expiry: When): Years {
  if (typeof expiry === "number") return expiry;
  const series = seriesOn(fit, expiry);
  if (fit.asOf?.day === series.day && fit.asOf.time === null) {
    const today = isoDate(series.day);
    throw new InputError(
      `it expires today, ${today}, and the fit has no time of day to show whether it is still alive. Give the fit's date with its time, as ${today} 14:30.`,
    );
  }
  return yearsTo(fit, series);
}

/** As `yearsLeft`, for an expiry that has not passed. */
export function yearsToExpiry(fit: Fit, expiry: When): Years {
  const years = yearsLeft(fit, expiry);
  if (contains(EXPIRY.domain, years)) return years;
  if (typeof expiry === "number" || years > 0 || !fit.asOf) {
    throw new InputError(`expiry is ${years} years; it must be from 0 to 100.`);
  }
  // Such a workbook's dates arrive four years early.
  const advice =
    years < -1 && years > -4.01 ? " If the workbook uses the 1904 date system, give all dates as text." : "";
  throw new InputError(
    `expiry ${formatDateTime(expiry)} is before the fit's date, ${formatDateTime(fit.asOf)}.${advice}`,
  );
}

/** No quote stands behind a price at over twice the last quoted expiry and over three months past it. */
export function refuseBeyondQuotes(fit: Fit, years: Years): void {
  const name = (time: Years): string => dateAt(fit, time) ?? `${briefly(time)} years`;
  if (years > (fit.curves.rateKnownTo ?? Infinity)) {
    throw new NoAnswerError(
      `The quotes do not tell the interest rate as far as ${name(years)}, which is beyond their last expiry.`,
      { setting: "rate", value: "4.5%" },
    );
  }
  const last = (fit.surface ?? fit.curves.points).at(-1)?.years ?? Infinity;
  if (!isOfQuotes(fit) || fit.extrapolates || years <= Math.max(2 * last, last + THREE_MONTHS)) return;
  const advice = fit.asOf && years > 4 ? " A workbook on the 1904 date system puts a fit four years early." : "";
  throw new NoAnswerError(`${name(years)} is far beyond the last expiry that was quoted, ${name(last)}.${advice}`, {
    setting: "extrapolate",
    value: "TRUE",
  });
}
