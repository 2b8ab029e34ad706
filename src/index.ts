// The library's public names. Programs depend on them, so none may be removed or change its meaning.
export { estimateHurst, type HurstEstimate } from "./analytics/hurst";
export { calibrate, missedQuotes, summarize, SURFACE, Surface } from "./calibration";
export type {
  Calibration,
  CalibrationSettings,
  Control,
  FittedModel,
  MissedQuote,
  Objective,
  Summary,
} from "./calibration";
export type { SurfaceSlice } from "./market/surface/slice";
export { evaluate } from "./formulas";
export { type Cell, CellError, type ErrorCode } from "./formulas/cell";
export { prepareChain, readBytes, readHistory, readQuotes, readText } from "./import";
export type { Chain, Grid, History, PrepareOptions, QuoteSet, Reading, ReadOptions, Source } from "./import";
export type { GivenDividend } from "./market/cash-dividends";
export { type Curves, discountAt, forwardAt } from "./market/curves";
export { InputError, NoAnswerError } from "./core/errors";
export type { OptionType } from "./core/option-type";
export * from "./pricing";
export {
  bookGreeks,
  bookScenarios,
  bookTail,
  bookTotals,
  fitBlock,
  fitCdf,
  fitDiscount,
  fitForward,
  fitGet,
  fitGreeks,
  fitPdf,
  fitPrice,
  fitQuotes,
  fitVol,
  greeksByExpiry,
  pricingFitOf,
  readFit,
  readMarketHistory,
  readPositions,
} from "./library/book";
export type {
  BookGreeks,
  BookLines,
  BookTail,
  FitBlock,
  FitGreeks,
  FitOption,
  MarketHistory,
  Position,
  Positions,
  QuoteFitSettings,
} from "./library/book";
export type { Fit } from "./market/fit";
