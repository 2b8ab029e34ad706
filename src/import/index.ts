export * from "../calibration/chain/chain";
export { readBytes, readText } from "./files/source";
export { MAX_BYTES, MAX_QUOTES } from "./limits";
export { prepareChain } from "../calibration/chain/prepare-chain";
export { type History, type HistoryOptions, readHistory } from "./history/read-history";
export { listQuotes, readQuotes } from "./quotes/read-quotes";
export { sampleGrid } from "./quotes/sample";
export * from "./types";
export type { Carry, Quote, QuoteSet } from "../calibration/quotes";
