// A model against the surface, at the quoted options. The surface is the market without its noise.
import { asQuoted, type PreparedQuote } from "../chain/chain";
import type { FittedModel } from "../types";
import { priceAsQuoted } from "./missed-quotes";

export interface ModelGap extends Pick<PreparedQuote, "strike" | "type"> {
  readonly date: string | null;
  readonly years: number;
  readonly forward: number;
  /** The surface's and the model's prices for the option as it is quoted. */
  readonly mark: number;
  readonly modelPrice: number;
  /** The surface's volatility less the model's. Above 0, the model finds the option rich. */
  readonly volGap: number;
}

/** For each expiry, the quotes at which both have a volatility. The two fits are to the same chain. */
export function gapsFromSurface(model: FittedModel, surface: FittedModel): ModelGap[][] {
  // The surface also has the first week's expiries, which come first.
  const shift = surface.expiries.length - model.expiries.length;
  return model.expiries.map(({ date, years, forward, quotes }, n) =>
    quotes.flatMap((quote, i) => {
      const marked = surface.expiries[n + shift].quotes[i];
      if (quote.modelVol === null || marked.modelVol === null || quote.unavailable) return [];
      const prices = { mark: priceAsQuoted(marked), modelPrice: priceAsQuoted(quote) };
      const { type } = asQuoted(quote);
      return { date, years, forward, strike: quote.strike, type, ...prices, volGap: marked.modelVol - quote.modelVol };
    }),
  );
}

/** The richest and the cheapest, one an expiry at most: neighbouring strikes would all say the same. */
export function richAndCheap(gaps: readonly (readonly ModelGap[])[], count: number): ModelGap[] {
  const furthest = (sign: 1 | -1): ModelGap[] => {
    const byGap = (one: ModelGap, other: ModelGap): number => sign * (other.volGap - one.volGap);
    const ofEach = gaps.flatMap((expiry) => expiry.toSorted(byGap).slice(0, 1));
    return ofEach
      .filter(({ volGap }) => sign * volGap > 0)
      .sort(byGap)
      .slice(0, count);
  };
  return [...furthest(1), ...furthest(-1)];
}
