// The positions on one underlying, netted and ready to reprice.
import { groupBy } from "../core/collections";
import { InputError } from "../core/errors";
import { briefly } from "../core/wording";
import type { Work } from "../core/work";
import { discountAt, forwardAt, marketAt } from "../market/curves";
import { type Fit, MARKS } from "../market/fit";
import { type Mark, pricesAtVols, volAfter, withVarianceSpent } from "../market/mark";
import { varianceYearsOf } from "../market/marks-clock";
import { pricerOf } from "../market/pricer";
import type { Years } from "../time/days";
import { failure, type Holding } from "./holdings";

const REPRICINGS_PER_PAUSE = 20_000;

export interface NetOption {
  /** The first row that holds it. */
  readonly row: number;
  /** Times `fx`, so that its worth is in the book's currency. */
  readonly units: number;
  readonly mark: Mark;
}

/** How a scenario moves each volatility, after the dynamics: it is multiplied by `ratio`, and `shift` is added. */
export interface VolMove {
  readonly ratio?: number;
  readonly shift?: number;
}

/** A book once some time has passed. With the spot multiplied by m, its shares and futures are worth cash + m·exposure. */
export interface LaterBook {
  readonly cash: number;
  readonly exposure: number;
  /** One for each of the book's, in order. What has expired has an expiry of 0. */
  readonly options: readonly NetOption[];
}

function pricesUnder(mark: Mark, moves: Float64Array, { ratio = 1, shift = 0 }: VolMove): Float64Array {
  const moved = (vol: number): number => {
    if (vol * ratio + shift > 0 || mark.market.expiry === 0) return vol * ratio + shift;
    throw new InputError(`a volMove of ${shift} takes its volatility of ${briefly(vol)} to 0 or below.`);
  };
  const follows = mark.volRatioAt && mark.market.expiry > 0;
  return pricesAtVols(mark, moves, follows ? moves.map((move) => moved(volAfter(mark, move))) : moved(mark.vol));
}

/** All its amounts are in the book's currency. */
export class Book {
  readonly options: readonly NetOption[];
  private readonly shares: number;
  private readonly futures: number;

  constructor(
    readonly fit: Fit,
    holdings: readonly Holding[],
  ) {
    const sum = (alike: readonly Holding[]): number =>
      (fit.fx ?? 1) * alike.reduce((total, { units }) => total + units, 0);
    [this.shares, this.futures] = ["share", "future"].map((type) =>
      sum(holdings.filter(({ position }) => position.type === type)),
    );
    const lots = groupBy(
      holdings.filter((holding): holding is Holding & NetOption => holding.mark !== null),
      ({ mark: { market, option, vol } }) =>
        `${market.expiry} ${option.strike} ${option.type} ${option.exercise} ${vol}`,
    );
    this.options = [...lots.values()]
      .map((alike) => ({ row: alike[0].row, mark: alike[0].mark, units: sum(alike) }))
      .filter(({ units }) => units !== 0);
  }

  after(horizon: Years): LaterBook {
    const { fit } = this;
    const { curves, spot } = fit;
    // Dividends buy more shares, so that a share's forward value grows at the rate.
    const growth = marketAt(curves, horizon).spot / (forwardAt(curves, horizon) * discountAt(curves, horizon));
    const varianceYears = varianceYearsOf(fit);
    const aged = (mark: Mark): Mark => {
      const later = pricerOf(fit).markAfter(mark, horizon);
      if (fit.model !== MARKS || later.market.expiry === 0 || horizon === 0) return later;
      // Where closed days count for nothing, an option may have no variance to spend.
      const whole = varianceYears(mark.market.expiry);
      return withVarianceSpent(mark, later.market, whole > 0 ? varianceYears(horizon) / whole : 1);
    };
    return {
      cash: -this.futures * spot,
      exposure: (this.shares * growth + this.futures) * spot,
      options: this.options.map((option) => ({ ...option, mark: aged(option.mark) })),
    };
  }

  /** The book's value `horizon` years on, with the spot multiplied by each of `moves`. */
  *values(moves: Float64Array, horizon: Years, volMove: VolMove = {}): Work<Float64Array> {
    const { cash, exposure, options } = this.after(horizon);
    const values = moves.map((move) => cash + exposure * move);
    let effort = 0;
    for (const { row, units, mark } of options) {
      try {
        const prices = pricesUnder(mark, moves, volMove);
        for (let i = 0; i < moves.length; i++) values[i] += units * prices[i];
      } catch (error) {
        throw failure(row, error).error;
      }
      effort += mark.option.exercise === "american" || mark.volRatioAt ? REPRICINGS_PER_PAUSE : moves.length + 10;
      if (effort < REPRICINGS_PER_PAUSE) continue;
      effort = 0;
      yield;
    }
    return values;
  }

  *valueToday(): Work<number> {
    return (yield* this.values(Float64Array.of(1), 0))[0];
  }
}
