// Each underlying's beta and correlation, from the daily moves of a history.
import { underlyingId } from "../../instruments/underlying";
import { columnDot } from "../../math/dot";
import { WEEKDAYS } from "../../time/calendar";
import { movesOf, seriesFor, seriesIn } from "./history-moves";
import type { MarketHistory, PriceSeries } from "./types";

export interface HistoryBetas {
  /** The column that stands for the market. It is null for the mean of all the columns' moves. */
  readonly market: string | null;
  /** Those with enough moves on the market's days. */
  readonly underlyings: readonly { underlying: string; beta: number; correlation: number }[];
}

const INDICES = ["SPX", "SPY", "XSP", "VOO", "IVV", "VTI", "NDX", "QQQ"];
/** A beta from fewer is mostly noise. */
const LEAST_MOVES = 30;

function centredReturns(all: readonly PriceSeries[]): Float64Array[] {
  return movesOf(all, 1, WEEKDAYS).map(({ spots }) => {
    const mean = spots.reduce((sum, move) => sum + move, 0) / spots.length;
    return spots.map((move) => move - mean);
  });
}

function regressed({ underlying }: PriceSeries, own: Float64Array, market: Float64Array): HistoryBetas["underlyings"] {
  const [covariance, variance] = [columnDot(own, market), columnDot(market, market)];
  if (!underlying || own.length < LEAST_MOVES || variance === 0) return [];
  const correlation = covariance && covariance / Math.sqrt(variance * columnDot(own, own));
  return [{ underlying, beta: covariance / variance, correlation: Math.min(Math.max(correlation, -1), 1) }];
}

/** The market is the column that is named, or else a broad index's, or else the mean of all. One series gives none. */
export function historyBetas(history: MarketHistory, market?: string): HistoryBetas {
  const all = seriesIn(history).filter(({ problem }) => !problem);
  if (all.length < 2) return { market: null, underlyings: [] };
  const name =
    market ?? INDICES.find((index) => all.some(({ underlying }) => underlyingId(underlying ?? "") === index));
  if (name === undefined) {
    const returns = centredReturns(all);
    const mean = returns[0].map((_, day) => returns.reduce((sum, own) => sum + own[day], 0) / returns.length);
    return { market: null, underlyings: all.flatMap((series, k) => regressed(series, returns[k], mean)) };
  }
  const [index] = seriesFor(history, [name]);
  const underlyings = all.flatMap((series) => {
    const [own, ofIndex] = centredReturns([series, index]);
    return regressed(series, own, ofIndex);
  });
  return { market: name, underlyings };
}
