import { groupBy } from "../core/collections";
import { InputError } from "../core/errors";
import { briefly, counted } from "../core/wording";
import type { Work } from "../core/work";
import { discountAt, forwardAt, marketAt } from "../market/curves";
import { type Mark, marketAfter, pricesOfMark } from "../market/mark";
import { pricerOf } from "../market/pricer";
import type { PricingFit } from "../market/fit";
import { failure, holdingsOf, requireAll } from "./holdings";
import type { Positions } from "../instruments/position";

/** One repricing is one option in one scenario. One solve prices an American option at one volatility, on all spots. */
export const BOOK_LIMITS = { repricings: 50_000_000, americanSolves: 50_000 } as const;

const REPRICINGS_PER_PAUSE = 20_000;

interface NetOption {
  /** The first row that holds it. */
  readonly row: number;
  readonly units: number;
  readonly mark: Mark;
}

/** How a scenario moves each volatility: it is multiplied by `ratio`, and `shift` is added. */
export interface VolMove {
  readonly ratio?: number;
  readonly shift?: number;
}

/** Refuses a request that would run for minutes, before any of it is done. */
export function checkWorkload(fit: PricingFit, positions: Positions, scenarios: number, solves: number): void {
  const options = positions.filter((position) => "strike" in position);
  const american = options.filter(({ exercise = fit.exercise }) => exercise === "american").length;
  const refuse = (asked: string, limit: number): never => {
    throw new InputError(`${asked} is past the limit of ${limit.toLocaleString("en-US")}. Split the request.`);
  };
  if (options.length * scenarios > BOOK_LIMITS.repricings) {
    refuse(`${counted(options.length, "option")} times ${counted(scenarios, "scenario")}`, BOOK_LIMITS.repricings);
  }
  if (american * solves > BOOK_LIMITS.americanSolves) {
    const moves = counted(solves, "volatility", "volatilities");
    refuse(`${counted(american, "American option")} times ${moves}`, BOOK_LIMITS.americanSolves);
  }
}

/** A book whose every position has a price, with the lots of each option netted. */
export class Book {
  private constructor(
    readonly fit: PricingFit,
    private readonly shares: number,
    readonly options: readonly NetOption[],
  ) {}

  /** Throws for the first position that cannot be read or priced. */
  static *of(fit: PricingFit, positions: Positions): Work<Book> {
    const holdings = requireAll(yield* holdingsOf(pricerOf(fit), positions));
    const lots = groupBy(
      holdings.filter((holding): holding is NetOption => holding.mark !== null),
      ({ mark: { market, option } }) => `${market.expiry} ${option.strike} ${option.type} ${option.exercise}`,
    );
    const sum = (alike: readonly { units: number }[]): number => alike.reduce((total, { units }) => total + units, 0);
    const options = [...lots.values()].map((alike) => ({ ...alike[0], units: sum(alike) }));
    return new Book(
      fit,
      sum(holdings.filter(({ mark }) => !mark)),
      options.filter(({ units }) => units !== 0),
    );
  }

  /** The book's value `horizon` years on, with the spot multiplied by each of `moves`. */
  *values(moves: Float64Array, horizon: number, { ratio = 1, shift = 0 }: VolMove = {}): Work<Float64Array> {
    const { curves, spot } = this.fit;
    const passed = marketAt(curves, horizon);
    // Dividends buy more shares, so that a share's forward value grows at the rate.
    const shares = (this.shares * passed.spot) / (forwardAt(curves, horizon) * discountAt(curves, horizon));
    const values = moves.map((move) => shares * spot * move);
    let effort = 0;
    for (const { row, units, mark } of this.options) {
      try {
        const vol = mark.vol * ratio + shift;
        const market = marketAfter(mark.market, passed);
        if (vol <= 0 && market.expiry > 0) {
          throw new InputError(`a volMove of ${shift} takes its volatility of ${briefly(mark.vol)} to 0 or below.`);
        }
        const prices = pricesOfMark({ option: mark.option, market, vol }, moves);
        for (let i = 0; i < moves.length; i++) values[i] += units * prices[i];
      } catch (error) {
        throw failure(row, error).error;
      }
      effort += mark.option.exercise === "american" ? REPRICINGS_PER_PAUSE : moves.length + 10;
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
