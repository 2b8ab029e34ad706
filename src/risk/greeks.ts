// Each position's value and Greeks, in its own currency and per unit of its own underlying.
import { cached, distinct, groupBy } from "../core/collections";
import { InputError } from "../core/errors";
import type { Share, Work } from "../core/work";
import type { Positions } from "../instruments/position";
import type { Fit } from "../market/fit";
import { greeksOfMark, volAfter } from "../market/mark";
import { type Fits, marketFrom } from "../market/market";
import { SPOT } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import { dateAt } from "../time/clock";
import type { Years } from "../time/days";
import { type Figures, figuresOf, sumOf } from "./groups";
import { type FailedRow, failure, type Holding, holdingsOf, requireAll } from "./holdings";

export const BOOK_GREEKS = ["value", "delta", "gamma", "vega", "theta", "rho"] as const;

/** For the whole quantity. Vega and rho are per unit, and theta is per year. */
export type BookGreeks = Figures<(typeof BOOK_GREEKS)[number]>;

export interface ExpiryGreeks extends BookGreeks {
  /** null for shares and futures. */
  readonly years: number | null;
  /** As 2025-06-20, with any time of day, where the fit has a date. */
  readonly date: string | null;
}

export interface PositionGreeks extends ExpiryGreeks {
  readonly row: number;
  /** That of its fit. */
  readonly underlying: string | null;
  /** The quantity times the multiplier. */
  readonly units: number;
  /** The value of one unit, to compare with a quote. null for a closed position. */
  readonly price: number | null;
  /** The volatility at which it is priced; null for a share, and at expiry. */
  readonly vol: number | null;
  /** Where its own mark gives no volatility, the row that lent it one. */
  readonly volFromRow?: number;
}

export type BookLines = readonly (PositionGreeks | FailedRow)[];

type DateAt = (years: Years) => string | null;

function openLine(fit: Fit, holding: Holding, spot: number, dateOf: DateAt): PositionGreeks {
  const { row, position, units, mark, volFromRow } = holding;
  const move = spot / fit.spot;
  const { price, delta, gamma, vega, theta, rho } = mark
    ? greeksOfMark(mark, move)
    : { price: spot, delta: 1, gamma: 0, vega: 0, theta: 0, rho: 0 };
  const years = mark && mark.market.expiry;
  // Adding 0 turns −0 into 0.
  const whole = (each: number): number => units * each + 0;
  return {
    row,
    units,
    volFromRow,
    underlying: fit.underlying,
    price,
    years,
    date: years === null ? null : dateOf(years),
    vol: mark && years ? volAfter(mark, move) : null,
    value: whole(position.type === "future" ? spot - fit.spot : price),
    delta: whole(delta),
    gamma: whole(gamma),
    vega: whole(vega),
    theta: whole(theta),
    rho: whole(rho),
  };
}

const CLOSED = {
  underlying: null,
  price: null,
  years: null,
  date: null,
  vol: null,
  ...figuresOf(BOOK_GREEKS, () => 0),
};

export function* greeksOfHoldings(holdings: readonly (Holding | FailedRow)[], spot?: number): Work<BookLines> {
  const lines: (PositionGreeks | FailedRow)[] = [];
  const datesOf = cached((fit: Fit): DateAt => cached((years) => dateAt(fit, years)));
  for (const holding of holdings) {
    try {
      if ("error" in holding) lines.push(holding);
      else {
        const { row, units, fit, volFromRow } = holding;
        lines.push(
          fit ? openLine(fit, holding, spot ?? fit.spot, datesOf(fit)) : { row, units, volFromRow, ...CLOSED },
        );
      }
    } catch (error) {
      lines.push(failure(holding.row, error));
    }
    yield;
  }
  return lines;
}

/** A line for each position, in order. With `spot`, each volatility moves as the fit's dynamics say. */
export function* bookGreeksInSteps(fits: Fits, positions: Positions, spot?: number, share?: Share): Work<BookLines> {
  const market = marketFrom(fits);
  if (spot !== undefined) checkParameter(SPOT, spot);
  if (spot !== undefined && market.fits.size > 1) {
    throw new InputError("spot is one underlying's price, and there are several fits. BOOK.SCENARIOS moves them all.");
  }
  return yield* greeksOfHoldings(yield* holdingsOf(market, positions, undefined, share), spot);
}

/** The lines, if all have a price and are on one underlying: deltas in different shares do not add. */
function addable(lines: BookLines): readonly PositionGreeks[] {
  const all = requireAll(lines).filter(({ price }) => price !== null);
  const [one, other] = distinct(all.map(({ underlying }) => underlying));
  if (other === undefined) return all;
  throw new InputError(
    `The Greeks of ${one} and ${other} do not add. Take their totals in money, as BOOK.TOTALS does.`,
  );
}

/** Throws the first failure among the lines. */
export function sumOfGreeks(lines: BookLines): BookGreeks {
  return sumOf(BOOK_GREEKS, addable(lines));
}

/** Shares first, then the nearest expiry. Throws the first failure among the lines. */
export function greeksByExpiry(lines: BookLines): ExpiryGreeks[] {
  return [...groupBy(addable(lines), ({ years }) => years)]
    .sort(([a], [b]) => (a ?? -1) - (b ?? -1))
    .map(([years, alike]) => ({ years, date: alike[0].date, ...sumOf(BOOK_GREEKS, alike) }));
}
