export * from "./chain";
export { readBytes, readText } from "./files/source";
export { MAX_BYTES, MAX_QUOTES } from "./limits";
export { prepareChain } from "./prepare-chain";
export { type History, type HistoryOptions, readHistory } from "./read-history";
export { listQuotes, readQuotes } from "./read-quotes";
export { sampleGrid } from "./sample";
export * from "./types";
