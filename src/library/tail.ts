// VaR, ES and hedges for programs.
import { finish } from "../core/work";
import { readMarketHistoryInSteps, type ReadMarketHistory } from "../import/history/read-market-history";
import type { Grid, Source } from "../import/types";
import type { Positions } from "../instruments/position";
import type { Fits } from "../market/market";
import { type BookHedge, bookHedgeInSteps } from "../risk/hedge";
import type { Years } from "../time/days";
import { type BookTail, bookTailInSteps, type TailRequest } from "../risk/tail/tail";
import { refuseUnknown } from "./fit";

/** The book's value at risk and expected shortfall. */
export function bookTail(fits: Fits, positions: Positions, request: TailRequest): BookTail {
  refuseUnknown("bookTail", request, ["level", "horizon", "history"]);
  return finish(bookTailInSteps(fits, positions, request));
}

/** The quantity of each instrument that leaves the book the least variance. The default horizon is a trading day. */
export function bookHedge(fits: Fits, positions: Positions, instruments: Positions, horizon?: Years): BookHedge {
  return finish(bookHedgeInSteps(fits, positions, instruments, horizon));
}

/** `underlyings` are the book's. With them, a column headed LOW, OPEN or VIX is known for a ticker's. */
export function readMarketHistory(source: Source | Grid, underlyings?: readonly string[]): ReadMarketHistory {
  return finish(readMarketHistoryInSteps(source, underlyings));
}
