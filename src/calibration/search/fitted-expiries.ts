import type { Chain, PreparedExpiry } from "../chain/chain";
import { answerOf } from "../../core/errors";
import type { ModelValues } from "../../models/fit-recipe";
import { outOfTheMoney } from "../../core/option-type";
import type { Contract } from "../../engines/contract";
import type { Model, Slice } from "../../models/model";
import { modelSmile } from "./model-smile";
import type { Work } from "../../core/work";
import { fittedQuote } from "../problem/scores";
import { marketOf } from "../../market/model-market";
import type { FittedExpiry, FittedQuote, Objective } from "../types";

/** For each contract, the model's volatility, and the one that its error is taken from. */
function volsOf(
  slice: Slice,
  years: number,
  contracts: readonly Contract[],
): { own: number | null; forError: number | null }[] {
  const { approximation } = slice;
  if (approximation) {
    return contracts
      .map(({ strike }) => approximation.vol(strike))
      .map((vol) => ({ own: vol > 0 ? vol : null, forError: vol }));
  }
  const prices = Float64Array.from(contracts, ({ strike, type }) => slice.price(strike, type));
  const smile = answerOf(() => modelSmile(slice, years, contracts, prices));
  return contracts.map((_, i) => ({
    own: smile?.sources[i] === i ? smile.vols[i] : null,
    forError: smile?.vols[i] ?? null,
  }));
}

function fittedQuotes(slice: Slice, { years, forward, quotes }: PreparedExpiry, objective: Objective): FittedQuote[] {
  const { approximation } = slice;
  const contracts = quotes.map(({ strike }) => ({ strike, type: outOfTheMoney(forward, strike) }));
  const vols = volsOf(slice, years, contracts);
  return quotes.map((quote, i) => {
    const price = (): number => slice.price(quote.strike, quote.type);
    const unavailable = approximation !== undefined && answerOf(price) === undefined;
    const modelPrice = unavailable ? approximation.price(quote.strike, quote.type) : price();
    return fittedQuote(quote, objective, { modelPrice, modelVol: vols[i].own, unavailable }, vols[i].forError);
  });
}

/** The model's price and volatility beside every quote of the chain. */
export function* fittedExpiries(
  model: Model,
  values: ModelValues,
  chain: Chain,
  objective: Objective,
): Work<FittedExpiry[]> {
  const expiries: FittedExpiry[] = [];
  for (const expiry of chain.expiries) {
    const market = marketOf(chain.spot, expiry);
    const quotes = fittedQuotes(model.slice({ ...values, ...market }), expiry, objective);
    expiries.push({ ...expiry, spot: market.spot, dividend: market.dividend, quotes });
    yield;
  }
  return expiries;
}
