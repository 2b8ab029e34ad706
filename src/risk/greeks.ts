import { groupBy } from "../core/collections";
import type { Work } from "../core/work";
import { SPOT } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import { dateAt } from "../time/clock";
import { greeksOfMark } from "../market/mark";
import { marketFrom } from "../market/market";
import type { Fit } from "../market/fit";
import { type FailedRow, failure, type Holding, holdingsOf, requireAll } from "./holdings";
import type { Positions } from "../instruments/position";

export const BOOK_GREEKS = ["value", "delta", "gamma", "vega", "theta", "rho"] as const;

/** In money, for the whole quantity. Vega and rho are per unit, and theta is per year. */
export type BookGreeks = Readonly<Record<(typeof BOOK_GREEKS)[number], number>>;

export interface ExpiryGreeks extends BookGreeks {
  /** null for shares. */
  readonly years: number | null;
  /** As 2025-06-20, where the fit has a date. */
  readonly date: string | null;
}

export interface PositionGreeks extends ExpiryGreeks {
  readonly row: number;
  /** The volatility at which it is priced; null for a share, and on the day of expiry. */
  readonly vol: number | null;
}

export type BookLines = readonly (PositionGreeks | FailedRow)[];

function greeksOfHolding({ units, mark }: Holding, spot: number, today: number): BookGreeks {
  const share = { price: spot, delta: 1, gamma: 0, vega: 0, theta: 0, rho: 0 };
  const { price, ...slopes } = mark ? greeksOfMark(mark, spot / today) : share;
  const perUnit = { value: price, ...slopes };
  // Adding 0 turns −0 into 0.
  return eachGreek((name) => units * perUnit[name] + 0);
}

function eachGreek(valueOf: (name: keyof BookGreeks) => number): BookGreeks {
  return Object.fromEntries(BOOK_GREEKS.map((name) => [name, valueOf(name)])) as BookGreeks;
}

/** A line for each position, in order. With `spot`, each option keeps its volatility of today. */
export function* bookGreeksInSteps(fit: Fit, positions: Positions, spot = fit.spot): Work<BookLines> {
  checkParameter(SPOT, spot);
  const lines: (PositionGreeks | FailedRow)[] = [];
  for (const holding of yield* holdingsOf(marketFrom(fit), positions)) {
    if ("error" in holding) {
      lines.push(holding);
      continue;
    }
    const { row, mark } = holding;
    const years = mark && mark.market.expiry;
    try {
      const date = years === null ? null : dateAt(fit, years);
      lines.push({
        row,
        years,
        date,
        vol: mark && years ? mark.vol : null,
        ...greeksOfHolding(holding, spot, fit.spot),
      });
    } catch (error) {
      lines.push(failure(row, error));
    }
    yield;
  }
  return lines;
}

/** Throws the first failure among the lines. */
export function bookTotals(lines: BookLines): BookGreeks {
  const all = requireAll(lines);
  return eachGreek((name) => all.reduce((sum, line) => sum + line[name], 0));
}

/** Shares first, then the nearest expiry. Throws the first failure among the lines. */
export function greeksByExpiry(lines: BookLines): ExpiryGreeks[] {
  const open = requireAll(lines).filter(({ years, delta }) => years !== null || delta !== 0);
  return [...groupBy(open, ({ years }) => years)]
    .sort(([a], [b]) => (a ?? -1) - (b ?? -1))
    .map(([years, alike]) => ({ years, date: alike[0].date, ...bookTotals(alike) }));
}
