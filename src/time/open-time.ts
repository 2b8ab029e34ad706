// Time as variance counts it, in open days. A day runs from one close to the next, so Monday starts on Sunday evening.
import { type Calendar, isOpen } from "./calendar";
import { instantOf, MINUTES_PER_YEAR } from "./clock";
import { type DateTime, MINUTES_PER_DAY } from "./date-time";
import type { Day, Years } from "./days";

export class OpenTime {
  /** To the first close from now on, which is 0 at a close. */
  readonly yearsToClose: Years;
  /** That time as a share of its day's hours. */
  readonly hoursLeft: number;
  private readonly firstDay: Day;
  /** The open days from the first close to each later one, as far as has been asked for. */
  private readonly totals = [0];

  constructor(
    private readonly calendar: Calendar,
    asOf: DateTime,
  ) {
    const now = (instantOf(calendar, asOf) - calendar.close) / MINUTES_PER_DAY;
    this.firstDay = Math.ceil(now);
    this.hoursLeft = this.firstDay - now;
    this.yearsToClose = (this.hoursLeft * MINUTES_PER_DAY) / MINUTES_PER_YEAR;
  }

  /** `varianceLeft` is the share of each day's variance that comes between this time of day and the close. */
  daysTo(years: Years, varianceLeft = this.hoursLeft): number {
    const { hoursLeft, totals } = this;
    const days = (years * MINUTES_PER_YEAR) / MINUTES_PER_DAY - hoursLeft;
    const whole = Math.floor(days);
    const toClose = whole + 1 - days;
    const toCome =
      toClose < hoursLeft
        ? (varianceLeft * toClose) / hoursLeft
        : 1 - ((1 - varianceLeft) * (1 - toClose)) / (1 - hoursLeft);
    while (totals.length <= whole + 1) totals.push(totals[totals.length - 1] + this.weightOf(totals.length));
    return Math.max(
      this.weightOf(0) * varianceLeft + totals[Math.max(whole + 1, 0)] - this.weightOf(whole + 1) * toCome,
      0,
    );
  }

  private weightOf(daysOn: number): number {
    return isOpen(this.calendar, this.firstDay + daysOn) ? 1 : this.calendar.closedDayWeight;
  }
}
