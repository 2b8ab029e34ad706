// Cash dividends as a user gives them.
import { InputError } from "../core/errors";
import { rounded } from "../core/rounded";
import type { CashDividend } from "../engines/market";
import { DAYS_PER_YEAR, isoDate, parseDate, parseTerm } from "../import/cells/dates";
import { parseNumber } from "../import/cells/numbers";

/** An amount with its ex-dividend date, as 2025-03-21, or with its time in years. */
export type GivenDividend = CashDividend | { readonly date: string; readonly amount: number };

const MOST_DIVIDENDS = 400;
const ISO_DATE = /^\d{4}-\d\d-\d\d$/;
const HOW_TO_WRITE = "Write each as a date or a term, = and the amount, as 2025-03-21=1.60,6m=1.70, or write none.";

function dayOf(date: string): number | null {
  return ISO_DATE.test(date) ? parseDate(date, "ymd") : null;
}

/** Reads "2025-03-21=1.60, 6m=1.70", or "none". */
export function parseCashDividends(text: string): GivenDividend[] {
  if (/^\s*(?:none|0)\s*$/i.test(text)) return [];
  const entries = text
    .replace(/\s+/g, (gap) => (gap.includes("\n") ? ";" : " "))
    .split(/[,;]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0) throw new InputError(HOW_TO_WRITE);
  return entries.map((entry) => {
    const [, when = "", size] = /^(.*?\S)(?: ?[=:] ?| )([^\s=:]+)$/.exec(entry.slice(0, 80)) ?? [];
    const [amount, years] = [parseNumber(size, "point"), parseTerm(when, "point")];
    if (amount === null || size.includes("%") || (years === null && dayOf(when) === null)) {
      throw new InputError(`"${entry.slice(0, 40)}" is not a cash dividend. ${HOW_TO_WRITE}`);
    }
    return years === null ? { date: when, amount } : { years, amount };
  });
}

function yearsTo(dividend: GivenDividend, quoteDate: string | null): number {
  if (!("date" in dividend)) {
    if (Number.isFinite(dividend.years)) return dividend.years;
    throw new InputError("A cash dividend needs its date, or its time in years.");
  }
  const [day, today] = [dayOf(dividend.date), dayOf(quoteDate ?? "")];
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
  const today = dayOf(quoteDate ?? "");
  return today === null ? `${days}d` : isoDate(today + days);
}

/** As `parseCashDividends` reads them. */
export function formatCashDividends(cashDividends: readonly CashDividend[], quoteDate: string | null): string {
  return cashDividends.map((one) => `${dividendDate(one, quoteDate)}=${rounded(one.amount, 4)}`).join(", ");
}
