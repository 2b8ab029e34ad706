// Own marks have no smile, but their variance too accrues on open days. A mark over a weekend shows a low volatility.
import type { Years } from "../time/days";
import { OpenTime } from "../time/open-time";
import { type Fit, MARKS } from "./fit";

/** From a span of time to the part of a year's variance that it holds. Without a date, or under a model, they are one. */
export function varianceYearsOf({ model, asOf, calendar }: Fit): (years: Years) => Years {
  if (model !== MARKS || !asOf) return (years) => years;
  const time = new OpenTime(calendar, asOf);
  const inYear = time.daysTo(1);
  return (years) => time.daysTo(years) / inYear;
}
