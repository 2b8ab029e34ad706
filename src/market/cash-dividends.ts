// Cash dividends as a user gives them.
import { groupBy } from "../core/collections";
import { InputError } from "../core/errors";
import { rounded } from "../core/rounded";
import type { CashDividend } from "../engines/market";
import { type Calendar, WEEKDAYS } from "../time/calendar";
import { yearsBetween } from "../time/clock";
import type { TimeOfDay } from "../time/date-time";
import { type Day, dayOfIsoDate, DAYS_PER_YEAR, isoDate, type Years } from "../time/days";

/** An amount with its ex-dividend date, as 2025-03-21, or with its time in years. */
export type GivenDividend = CashDividend | { readonly date: string; readonly amount: number };

/** When quotes were taken. A chain is one. */
export interface QuoteTime {
  readonly date: string | null;
  readonly time?: TimeOfDay;
  readonly calendar?: Calendar;
}

const MOST_DIVIDENDS = 400;

function yearsToClose({ time, calendar = WEEKDAYS }: QuoteTime, today: Day, day: Day): Years {
  return yearsBetween(calendar, { day: today, time: time ?? null }, { day, time: null });
}

/** 0 for one that went ex from `firstDate` to the quote date, since the spot has already dropped by it. */
function yearsTo(dividend: GivenDividend, quoted: QuoteTime, firstDate: string | null): Years {
  if (!("date" in dividend)) {
    if (dividend.years > 0 && dividend.years < Infinity) return dividend.years;
    throw new InputError("A cash dividend needs its date, or a time in years that is above 0.");
  }
  const [day, today, first] = [dividend.date, quoted.date, firstDate].map((date) => dayOfIsoDate(date ?? ""));
  if (day === null) throw new InputError(`A cash dividend's date is "${dividend.date}"; write it as 2025-03-21.`);
  if (today === null) {
    throw new InputError(
      "The quotes have no date, so a cash dividend needs a term, such as 45d, or they need a date.",
      {
        setting: "date",
        value: "YYYY-MM-DD",
      },
    );
  }
  if (day < Math.min(first ?? today, today)) {
    throw new InputError(
      `The cash dividend of ${dividend.date} is before the quotes' date, ${quoted.date}. Correct its date, or leave it out.`,
    );
  }
  return day > today ? yearsToClose(quoted, today, day) : 0;
}

/** Those still to come, nearest first. One that is past is refused, as it may be a slip in the year. */
export function dividendsAfter(
  quoted: QuoteTime,
  given: readonly GivenDividend[],
  firstDate: string | null = null,
): CashDividend[] {
  if (given.length > MOST_DIVIDENDS) {
    throw new InputError(`There are ${given.length} cash dividends; the limit is ${MOST_DIVIDENDS}.`);
  }
  const repeated = [...groupBy(given, (dividend) => JSON.stringify(dividend)).values()].find(
    ({ length }) => length > 1,
  );
  if (repeated && repeated[0].amount > 0) {
    throw new InputError(`The cash dividend of ${repeated[0].amount} is given twice for one date. Give it once.`);
  }
  return given
    .map((dividend) => {
      const { amount } = dividend;
      if (!(amount >= 0 && amount < Infinity)) {
        throw new InputError(`A cash dividend is ${amount}; it must be a number of 0 or more.`);
      }
      return { years: yearsTo(dividend, quoted, firstDate), amount };
    })
    .filter(({ years, amount }) => years > 0 && amount > 0)
    .sort((a, b) => a.years - b.years);
}

/** The ex-dividend date, or the term where the quotes have no date. */
export function dividendDate({ years }: CashDividend, when: QuoteTime | string | null): string {
  const quoted = when !== null && typeof when === "object" ? when : { date: when };
  const today = dayOfIsoDate(quoted.date ?? "");
  const days = Math.ceil(rounded((years - yearsToClose(quoted, 0, 0)) * DAYS_PER_YEAR, 9));
  return today === null ? `${days}d` : isoDate(today + days);
}

/** As `parseCashDividends` reads them. */
export function formatCashDividends(cashDividends: readonly CashDividend[], quoted: QuoteTime | string | null): string {
  return cashDividends.map((one) => `${dividendDate(one, quoted)}=${rounded(one.amount, 4)}`).join(", ");
}
