import type { Day, Years } from "../../time/days";

export interface PriceSeries {
  /** One for each trading day, oldest first. */
  readonly prices: readonly number[];
  /** An implied volatility for each price, in any one unit. */
  readonly vols?: readonly number[] | null;
  /** Each price's date. Several series are joined by these, and no move spans a gap in them. */
  readonly days?: readonly Day[] | null;
  /** The ticker that heads it. A lone series needs none. */
  readonly underlying?: string | null;
  /** Why it cannot be used. That is an error only for a book that holds it. */
  readonly problem?: string;
}

/** One underlying's series, with those of any others. */
export interface MarketHistory extends PriceSeries {
  readonly others?: readonly PriceSeries[];
}

export interface TailRequest {
  /** 0.01 and 0.99 both mean the worst 1%. */
  readonly level: number;
  /** 10/252 is ten trading days. */
  readonly horizon: Years;
  /** Without it, each spot follows its fit's own distribution. */
  readonly history?: MarketHistory;
}

export interface TailFigures {
  readonly valueAtRisk: number;
  readonly expectedShortfall: number;
}

export interface Outcome {
  /** Of the underlying with the largest share of the tail. */
  readonly spot: number;
  readonly loss: number;
  readonly probability: number;
}

/** An underlying's part in the tail, and its moves in a typical scenario there. */
export interface UnderlyingInTail {
  readonly underlying: string | null;
  /** Of the expected shortfall. The shares add up to 1, and a hedge's is negative. */
  readonly share: number;
  /** -0.03 is a fall of 3%. */
  readonly spotMove: number;
  /** In the volatility of the option with the most vega: 0.02 is two points. It is null where none moves. */
  readonly volMove: number | null;
  /** That option's expiry, from today. */
  readonly volExpiry: Years | null;
}

export interface TailMethod {
  readonly spots: "fit" | "history";
  readonly vols: "still" | "fit" | "history";
  /** The one that was assumed between underlyings that state none. */
  readonly correlation: number | null;
  /** How many moves the history gave. */
  readonly moves: number | null;
  /** The calendar time that passes. */
  readonly years: Years;
}

/** Losses against today's value grown at the rate. */
export interface BookTail extends TailFigures {
  /** The two add up to the VaR. The passing of time, and what the dynamics do to volatilities, count as spot. */
  readonly fromSpot: number;
  readonly fromVolatility: number;
  /** The largest share first. */
  readonly underlyings: readonly UnderlyingInTail[];
  /** For a chart: each move of a history in its order, or else thin slices of the distribution. */
  readonly outcomes: readonly Outcome[];
  readonly method: TailMethod;
}
