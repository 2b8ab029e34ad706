import { share } from "../../core/collections";
import type { Quote } from "../quotes";

export function isTwoSided({ bid, ask }: Quote): boolean {
  return bid !== null && ask !== null && bid > 0 && ask >= bid;
}

/** The spread of a single price, as a share of it. */
export const NOMINAL_SPREAD = 0.02;

export function spreadOf(quote: Quote): number {
  return (isTwoSided(quote) && (quote.ask ?? 0) - (quote.bid ?? 0)) || NOMINAL_SPREAD * (midOf(quote) ?? 0);
}

/** Whether quotes go by bid and ask, so that a single price among them is a last trade of unknown age. */
export function goesByMarkets(quotes: readonly Quote[]): boolean {
  return share(quotes, ({ ask }) => ask !== null && ask > 0) >= 0.5;
}

/** The mid, or else the single price. A missing bid under an ask counts as 0. */
export function midOf({ bid, ask, price }: Pick<Quote, "bid" | "ask" | "price">): number | null {
  if (ask !== null && ask > 0 && (bid !== null || price === null)) return (Math.max(bid ?? 0, 0) + ask) / 2;
  return price !== null && price > 0 ? price : null;
}
