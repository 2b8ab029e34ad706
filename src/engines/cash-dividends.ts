import type { CashDividend, CashMarket } from "./market";

const ONE_SECOND = 1 / (365 * 24 * 3600);
/** In years. A grid cannot span less, and no price moves by its tolerance in so short a time. */
const SOONEST = 1e-13;

export function isWithinLife(years: number, expiry: number): boolean {
  return years > 0 && expiry > 0 && years <= expiry + ONE_SECOND;
}

/** The dividends that an option sees, in order and one to a date. One within a second of the expiry is at the expiry. */
export function dividendsPaid({ expiry, cashDividends = [] }: CashMarket): CashDividend[] {
  const dated = cashDividends
    .filter(({ years, amount }) => isWithinLife(years, expiry) && amount > 0)
    .map(({ years, amount }) => ({ years: years >= expiry - ONE_SECOND ? expiry : Math.max(years, SOONEST), amount }))
    .sort((a, b) => a.years - b.years);
  const paid: CashDividend[] = [];
  for (const { years, amount } of dated) {
    const sameDate = paid[paid.length - 1]?.years === years ? paid.pop() : undefined;
    paid.push({ years, amount: amount + (sameDate?.amount ?? 0) });
  }
  return paid;
}

/** Their amounts together, undiscounted. */
export function cashOf(dividends: readonly CashDividend[]): number {
  return dividends.reduce((sum, { amount }) => sum + amount, 0);
}
