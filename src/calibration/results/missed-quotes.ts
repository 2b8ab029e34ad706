// The quotes that the surface cannot reach. It bends to any smooth market, so these are the stale or mispriced ones.
import { asQuoted } from "../chain/chain";
import { isReached, missDistance } from "../problem/scores";
import type { FittedModel, FittedExpiry, FittedQuote } from "../types";

export interface MissedQuote extends Pick<FittedQuote, "row" | "symbol" | "strike" | "type" | "bid" | "ask" | "price"> {
  readonly date: string | null;
  readonly years: number;
  /** The fit's price. Like the type and the other prices here, it is as quoted: American where the quotes are. */
  readonly mark: number;
  /** The quote is rich where it is above the mark. */
  readonly verdict: "rich" | "cheap";
  /** The fit's volatility less the quote's. */
  readonly volError: number | null;
  /** From the quote's price to the mark, in half spreads, or with no spread in half volatility points. null with neither to go by. */
  readonly distance: number | null;
}

/** The fit's price for the option that the file quotes, with any early exercise put back. */
export function priceAsQuoted(quote: FittedQuote): number {
  return quote.modelPrice + (asQuoted(quote).price - quote.price);
}

function missedQuote({ date, years }: FittedExpiry, quote: FittedQuote): MissedQuote {
  const { row, symbol, strike, priceError, volError } = quote;
  const { type, bid, ask, price } = asQuoted(quote);
  const verdict = priceError < 0 ? "rich" : "cheap";
  const mark = priceAsQuoted(quote);
  return {
    row,
    symbol,
    date,
    years,
    strike,
    type,
    bid,
    ask,
    price,
    mark,
    verdict,
    volError,
    distance: missDistance(quote),
  };
}

/** The furthest first. */
export function missedQuotes({ expiries }: Pick<FittedModel, "expiries">): MissedQuote[] {
  return expiries
    .flatMap((expiry) => expiry.quotes.filter((quote) => !isReached(quote)).map((quote) => missedQuote(expiry, quote)))
    .sort((one, other) => (other.distance ?? Number.MAX_VALUE) - (one.distance ?? Number.MAX_VALUE));
}
