import { type Chain, NO_FILTERS, type PreparedQuote } from "../../src/calibration/chain/chain";
import { blackPrice } from "../../src/engines/black";
import { impliedDeviation } from "../../src/engines/black-inverse";
import { curvesThrough } from "../../src/market/curves";
import { MODELS } from "../../src/models";
import { outOfTheMoney } from "../../src/core/option-type";

export interface SyntheticMarket {
  readonly spot?: number;
  readonly years?: readonly number[];
  /** The strikes, as log-moneyness over √years. */
  readonly moneyness?: readonly number[];
  /** What is added to each quote's volatility. */
  readonly noise?: () => number;
  /** Where a model's price is an approximation, take its formula for the volatility instead. */
  readonly inVols?: boolean;
  readonly date?: string;
}

export function evenlySpaced(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1));
}

/** Out-of-the-money quotes at a model's own prices, with a spread of half a volatility point either way. */
export function syntheticChain(
  family: string,
  parameters: Record<string, number>,
  market: SyntheticMarket = {},
): Chain {
  const { spot = 100, years = [0.1, 0.3, 0.75, 2], moneyness = evenlySpaced(-0.35, 0.25, 9), noise, inVols } = market;
  const model = MODELS.find(({ name }) => name === family)!;
  const [rate, dividend] = [0.04, 0.015];
  let row = 1;
  const expiries = years.map((expiry) => {
    const slice = model.slice({ ...parameters, spot, expiry, rate, dividend });
    const { forward, discount, approximation } = slice;
    const quotes = moneyness.map((distance): PreparedQuote => {
      const strike = Number((forward * Math.exp(distance * Math.sqrt(expiry))).toPrecision(6));
      const type = outOfTheMoney(forward, strike);
      const exact =
        inVols && approximation
          ? approximation.vol(strike)
          : impliedDeviation(slice.price(strike, type) / discount, forward, strike, type) / Math.sqrt(expiry);
      const vol = exact + (noise?.() ?? 0);
      const priceAt = (at: number): number => discount * blackPrice(forward, strike, at * at * expiry, type);
      const [bidVol, askVol] = [vol - 0.005, vol + 0.005];
      const [price, bid, ask] = [vol, bidVol, askVol].map(priceAt);
      return { row: ++row, symbol: null, type, strike, price, bid, ask, vol, bidVol, askVol, throughParity: false };
    });
    return { years: expiry, date: null, forward, discount, rate, dividend, source: "given" as const, quotes };
  });
  const date = market.date ?? null;
  return {
    date,
    underlying: null,
    spot,
    statedSpot: spot,
    curves: curvesThrough(spot, expiries),
    exercise: "european",
    exerciseSource: "given",
    dividendSource: null,
    expiries,
    excluded: [],
    filters: NO_FILTERS,
    warnings: [],
    notes: [],
  };
}

/** Chains as one file, with their mid prices, forwards and discount factors. */
export function chainAsCsv(...chains: readonly Chain[]): string {
  const isDated = chains[0].date !== null;
  const rows = chains.flatMap(({ date, spot, expiries }) =>
    expiries.flatMap(({ years, forward, discount, quotes }) =>
      quotes.map(({ strike, type, price }) => [
        ...(isDated ? [date] : []),
        spot,
        years,
        strike,
        type,
        price,
        forward,
        discount,
      ]),
    ),
  );
  const header = [
    ...(isDated ? ["Quote date"] : []),
    "Spot",
    "Years",
    "Strike",
    "Type",
    "Price",
    "Forward",
    "Discount",
  ];
  return [header, ...rows].map((row) => `${row.join()}\n`).join("");
}
