// Cash dividends as a user gives them.
import { InputError } from "../core/errors";
import { rounded } from "../core/rounded";
import type { CashDividend } from "../engines/market";
import { dayOfIsoDate, DAYS_PER_YEAR, isoDate } from "../time/days";

/** An amount with its ex-dividend date, as 2025-03-21, or with its time in years. */
export type GivenDividend = CashDividend | { readonly date: string; readonly amount: number };

const MOST_DIVIDENDS = 400;

function yearsTo(dividend: GivenDividend, quoteDate: string | null): number {
  if (!("date" in dividend)) {
    if (Number.isFinite(dividend.years)) return dividend.years;
    throw new InputError("A cash dividend needs its date, or its time in years.");
  }
  const [day, today] = [dayOfIsoDate(dividend.date), dayOfIsoDate(quoteDate ?? "")];
  if (day === null) throw new InputError(`A cash dividend's date is "${dividend.date}"; write it as 2025-03-21.`);
  if (today === null) {
    throw new InputError("The quotes have no date. Give --date, or give the cash dividends by terms, such as 45d.");
  }
  return (day - today) / DAYS_PER_YEAR;
}

/** Those still to come, nearest first. */
export function dividendsAfter(quoteDate: string | null, given: readonly GivenDividend[]): CashDividend[] {
  if (given.length > MOST_DIVIDENDS) {
    throw new InputError(`There are ${given.length} cash dividends; the limit is ${MOST_DIVIDENDS}.`);
  }
  return given
    .map((dividend) => {
      const { amount } = dividend;
      if (!(amount >= 0 && amount < Infinity)) {
        throw new InputError(`A cash dividend is ${amount}; it must be a number of 0 or more.`);
      }
      return { years: yearsTo(dividend, quoteDate), amount };
    })
    .filter(({ years, amount }) => years > 0 && amount > 0)
    .sort((a, b) => a.years - b.years);
}

/** The ex-dividend date, or the term where the quotes have no date. */
export function dividendDate({ years }: CashDividend, quoteDate: string | null): string {
  const days = Math.ceil(rounded(years * DAYS_PER_YEAR, 9));
  const today = dayOfIsoDate(quoteDate ?? "");
  return today === null ? `${days}d` : isoDate(today + days);
}

/** As `parseCashDividends` reads them. */
export function formatCashDividends(cashDividends: readonly CashDividend[], quoteDate: string | null): string {
  return cashDividends.map((one) => `${dividendDate(one, quoteDate)}=${rounded(one.amount, 4)}`).join(", ");
}
