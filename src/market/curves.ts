// A forward and a discount factor at any time. With spot S, zero rate r, yield q and cash dividends D paid at times t,
// the forward to T is S·exp((r − q)·T) − Σ D·exp((r − q)·(T − t)), where r and q are those to T.
import { neighboursOf } from "../core/collections";
import { dividendsPaid } from "../engines/cash-dividends";
import type { CashDividend, CashMarket } from "../engines/market";
import { findRoot } from "../math/roots";

export interface CurvePoint {
  readonly years: number;
  /** The zero rate, continuously compounded. */
  readonly rate: number;
  /** The yield on top of the cash dividends. */
  readonly dividend: number;
}

export interface Curves {
  readonly spot: number;
  /** Nearest first, and never empty. Rate × time and yield × time are linear between them; beyond, both stay. */
  readonly points: readonly CurvePoint[];
  /** Nearest first. */
  readonly cashDividends: readonly CashDividend[];
  /** Each expiry is an option on its own future, which has no drift. Beyond the last, the forward stays. */
  readonly onFutures?: boolean;
  /** The yield from the last point on, where the yield up to it would be no guide. */
  readonly dividendBeyond?: number;
  /** Where the quotes hardly tell the rate, the years past which its doubt would move a price. */
  readonly rateKnownTo?: number;
}

export interface ForwardPoint {
  readonly years: number;
  readonly forward: number;
  readonly discount: number;
}

const MOST_WIDENINGS = 60;

function pointAt({ points, dividendBeyond }: Curves, years: number): CurvePoint {
  const [first, last] = [points[0], points[points.length - 1]];
  if (years <= first.years) return first;
  if (years >= last.years) {
    const change = ((dividendBeyond ?? last.dividend) - last.dividend) * (1 - last.years / years);
    return { years, rate: last.rate, dividend: last.dividend + change };
  }
  const [before, after] = neighboursOf(points, years, (point) => point.years);
  const weight = (after.years * (years - before.years)) / (years * (after.years - before.years));
  return {
    years,
    rate: before.rate + weight * (after.rate - before.rate),
    dividend: before.dividend + weight * (after.dividend - before.dividend),
  };
}

export function paidBy(cashDividends: readonly CashDividend[], expiry: number): CashDividend[] {
  return cashDividends.length === 0 ? [] : dividendsPaid({ spot: 0, expiry, rate: 0, dividend: 0, cashDividends });
}

/** The forward, after the cash dividends. It is not above 0 where they exceed the spot. */
export function forwardIn({ spot, expiry, rate, dividend, cashDividends = [] }: CashMarket): number {
  const drift = rate - dividend;
  const paid = paidBy(cashDividends, expiry).reduce((sum, one) => sum + one.amount * Math.exp(-drift * one.years), 0);
  return (spot - paid) * Math.exp(drift * expiry);
}

export function discountAt(curves: Curves, years: number): number {
  return Math.exp(-pointAt(curves, years).rate * years);
}

export function forwardAt(curves: Curves, years: number): number {
  const { spot, points, cashDividends, onFutures } = curves;
  const term = onFutures ? Math.min(years, points[points.length - 1].years) : years;
  const { rate, dividend } = pointAt(curves, term);
  return Math.max(forwardIn({ spot, expiry: term, rate, dividend, cashDividends }), 0);
}

/** The flat market that has the curves' forward and discount factor at this expiry. */
export function marketAt(curves: Curves, years: number): CashMarket {
  const { rate, dividend } = pointAt(curves, years);
  if (curves.onFutures) return { spot: forwardAt(curves, years), expiry: years, rate, dividend: rate };
  return { spot: curves.spot, expiry: years, rate, dividend, cashDividends: paidBy(curves.cashDividends, years) };
}

/** The rate less the yield that carries the spot, through its cash dividends, to this forward. */
function driftTo(stock: Pick<Curves, "spot" | "cashDividends">, { years, forward }: ForwardPoint): number {
  const plain = Math.log(forward / stock.spot) / years;
  const cashDividends = paidBy(stock.cashDividends, years);
  if (cashDividends.length === 0) return plain;
  const excess = (rate: number): number =>
    forwardIn({ spot: stock.spot, expiry: years, rate, dividend: 0, cashDividends }) - forward;
  let reach = 0.1 / years;
  for (let step = 0; step < MOST_WIDENINGS && excess(plain + reach) < 0; step++) reach *= 2;
  return findRoot(excess, plain - 1e-9 / years, plain + reach, 1e-16);
}

/** The curves that pass through these forwards and discount factors, nearest first. */
export function curvesThrough(
  spot: number,
  expiries: readonly ForwardPoint[],
  cashDividends: readonly CashDividend[] = [],
  onFutures = false,
): Curves {
  const points = expiries.map((expiry) => {
    const rate = 0 - Math.log(expiry.discount) / expiry.years;
    return { years: expiry.years, rate, dividend: rate - driftTo({ spot, cashDividends }, expiry) };
  });
  return { spot, points, cashDividends, ...(onFutures && { onFutures }) };
}
