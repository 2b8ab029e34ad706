import { impliedDeviation } from "../../engines/black-inverse";
import type { Contract } from "../../engines/contract";
import type { Slice } from "../../models/model";

/** As shares of the forward: the least price that doubles resolve, and the most that a model may fail to. */
const UNDERFLOW = 1e-280;
const ALWAYS_RESOLVED = 1e-7;
/** A price gives a volatility when it is this many times its own uncertainty. */
const RESOLUTION = 1e4;

export interface ModelSmile {
  readonly vols: Float64Array;
  /** The index of the price that each volatility comes from: its own, one nearer the money, or −1 for none. */
  readonly sources: Int32Array;
}

function leastPrice(slice: Slice, strike: number, price: number): number {
  const uncertainty = price < ALWAYS_RESOLVED * slice.forward ? (slice.priceUncertainty?.(strike) ?? 0) : 0;
  return Math.max(Math.min(RESOLUTION * uncertainty, ALWAYS_RESOLVED * slice.forward), UNDERFLOW * slice.forward);
}

/**
 * The implied volatilities of a model's out-of-the-money prices, by rising strike. A price that is too small to give
 * one takes that of the next strike in, capped by what its smallness proves. A constant in its place would leave
 * a search with no slope to follow.
 */
export function modelSmile(
  slice: Slice,
  years: number,
  contracts: readonly Contract[],
  prices: Float64Array,
): ModelSmile {
  const { forward, discount } = slice;
  const rootYears = Math.sqrt(years);
  const vols = new Float64Array(prices.length);
  const sources = new Int32Array(prices.length);
  let calls = 0;
  while (calls < contracts.length && contracts[calls].type === "put") calls++;
  // Outwards from the money: up through the calls, then down through the puts.
  for (let n = 0; n < prices.length; n++) {
    const isCall = calls + n < prices.length;
    const i = isCall ? calls + n : prices.length - 1 - n;
    const { strike, type } = contracts[i];
    const least = leastPrice(slice, strike, prices[i]);
    vols[i] = impliedDeviation(Math.max(prices[i], least) / discount, forward, strike, type) / rootYears;
    sources[i] = prices[i] > least ? i : -1;
    const inner = isCall ? i - 1 : i + 1;
    if (sources[i] < 0 && n > 0 && inner < prices.length && vols[inner] < vols[i]) {
      vols[i] = vols[inner];
      sources[i] = sources[inner];
    }
  }
  return { vols, sources };
}
