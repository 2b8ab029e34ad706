// VaR, ES and hedges for programs.
import { finish } from "../core/work";
import { readMarketHistoryInSteps, type ReadMarketHistory } from "../import/history/read-market-history";
import type { Grid, Source } from "../import/types";
import type { Positions } from "../instruments/position";
import type { Fit } from "../market/fit";
import { type BookTail, bookTailInSteps, type TailRequest } from "../risk/tail/tail";
import { refuseUnknown } from "./fit";

/** The book's value at risk and expected shortfall. */
export function bookTail(fit: Fit, positions: Positions, request: TailRequest): BookTail {
  refuseUnknown("bookTail", request, ["level", "horizon", "history"]);
  return finish(bookTailInSteps(fit, positions, request));
}

export function readMarketHistory(source: Source | Grid): ReadMarketHistory {
  return finish(readMarketHistoryInSteps(source));
}
