// What a user knows of a market that its quotes do not say. Each is a row of the fit, a setting, a flag and a field.
import type { DateTime } from "../time/date-time";

/** How volatilities move with the spot. Any other value names the model that moves a surface. */
export const OWN_DYNAMICS = ["strike", "moneyness", "model"] as const;

export interface MarketFacts {
  /** The yearly volatility of a one-year option's implied volatility. */
  readonly volOfVol: number;
  /** One of OWN_DYNAMICS, or a model's name. */
  readonly dynamics: string;
  /** Earnings and the like, oldest first. On a bare date, an event comes after the close. */
  readonly events: readonly DateTime[];
  /** The underlying's move for each move of the market. */
  readonly beta: number;
  /** With the market. That of two underlyings is the product of theirs. */
  readonly correlation: number | null;
  /** The book's currency for one unit of this underlying's. */
  readonly fx: number | null;
  /** Whether to price expiries far past the last quoted one. */
  readonly extrapolates: boolean;
}

export const DEFAULT_FACTS: MarketFacts = {
  volOfVol: 0.4,
  dynamics: "strike",
  events: [],
  beta: 1,
  correlation: null,
  fx: null,
  extrapolates: false,
};
