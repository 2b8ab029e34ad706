// How a fit's prices compare with the quotes.
import { presentOf } from "../../core/collections";
import type { PreparedQuote } from "../chain/chain";
import type { FittedModel, FittedQuote, Objective } from "../types";
import { weightOf } from "./targets";

export function rootMeanSquare(values: readonly number[]): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
}

/** `errorVol` is the volatility that the error is taken from, where that is not `modelVol`. */
export function fittedQuote(
  quote: PreparedQuote,
  objective: Objective,
  { modelPrice, modelVol, unavailable }: Pick<FittedQuote, "modelPrice" | "modelVol" | "unavailable">,
  errorVol = modelVol,
): FittedQuote {
  // Every field is spelt out, since a copy by spread or Object.assign takes several times as long.
  const { row, symbol, type, strike, price, bid, ask, vol, bidVol, askVol, throughParity, quoted } = quote;
  const volError = vol === null || errorVol === null ? null : errorVol - vol;
  // prettier-ignore
  const fitted: FittedQuote = {
    row, symbol, type, strike, price, bid, ask, vol, bidVol, askVol, throughParity,
    modelPrice, modelVol, priceError: modelPrice - price, volError, used: weightOf(quote, objective) > 0, unavailable,
  };
  return quoted ? Object.assign(fitted, { quoted }) : fitted;
}

type Scores = Pick<FittedModel, "error" | "priceError" | "volError" | "insideSpread" | "quotes">;

export function scoresOf(quotes: readonly FittedQuote[], objective: Objective): Scores {
  const used = quotes.filter((quote) => quote.used);
  const volErrors = presentOf(used, ({ volError }) => volError);
  const inside = presentOf(used, ({ bid, ask, modelPrice }) =>
    bid === null || ask === null ? null : bid <= modelPrice && modelPrice <= ask,
  );
  const errors = objective === "vol" ? volErrors : used.map((quote) => weightOf(quote, objective) * quote.priceError);
  return {
    error: objective === "absolute" ? errors.reduce((sum, error) => sum + Math.abs(error), 0) : rootMeanSquare(errors),
    priceError: rootMeanSquare(used.map(({ priceError }) => priceError)),
    volError: volErrors.length > 0 ? rootMeanSquare(volErrors) : null,
    insideSpread: inside.length > 0 ? inside.filter(Boolean).length / inside.length : null,
    quotes: used.length,
  };
}

/** A quote with no spread is reached within this much volatility. */
const VOL_REACH = 0.005;

export function missDistance({ bid, ask, priceError, volError }: FittedQuote): number | null {
  if (bid !== null && ask !== null && ask > bid) return Math.abs(priceError) / ((ask - bid) / 2);
  return volError === null ? null : Math.abs(volError) / VOL_REACH;
}

export function isReached(quote: FittedQuote): boolean {
  const { bid, ask, modelPrice } = quote;
  if (bid !== null && ask !== null && ask > bid) return bid <= modelPrice && modelPrice <= ask;
  return (missDistance(quote) ?? Infinity) <= 1;
}
