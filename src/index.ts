// The library's public names. Programs depend on them, so none may be removed or change its meaning.
export { estimateHurst, type HurstEstimate } from "./analytics/hurst";
export { missedQuotes, summarize, SURFACE, Surface } from "./calibration";
export type {
  CalibrationSettings,
  Control,
  DynamicsScore,
  ModelSummary,
  MissedQuote,
  Objective,
  Summary,
} from "./calibration";
export type { SurfaceSlice } from "./market/surface/slice";
export { evaluate } from "./formulas";
export { type Cell, CellError, type ErrorCode } from "./formulas/cell";
export { readBytes, readQuotes, readText } from "./import";
export type { Grid, PrepareOptions, QuoteSet, Reading, ReadOptions, Source } from "./import";
export type { GivenDividend } from "./market/cash-dividends";
export { type Curves, discountAt, forwardAt } from "./market/curves";
export { InputError, NoAnswerError } from "./core/errors";
export type { OptionType } from "./core/option-type";
export * from "./pricing";
export { pricingFitOf } from "./import/fits/from-calibration";
export type { QuoteFitSettings } from "./import/fits/from-quotes";
export { readFit, readFits } from "./import/fits/read-fits";
export { fitBlock, type FitBlock } from "./import/fits/write";
export type { Position, Positions } from "./instruments/position";
export { bookExplain, bookGreeks, bookScenarios, bookTotals, fitQuotes } from "./library/book";
export { calibrate, prepareChain, readHistory } from "./library/calibration";
export type { Calibration, FittedModel, History, WordedChain as Chain } from "./library/calibration";
export { fitCdf, fitDiscount, fitEvent, fitForward, fitGet, fitGreeks, fitPdf, fitPrice, fitVol } from "./library/fit";
export type { FitGreeks, FitOption } from "./library/fit";
export { fitBarrier, fitPaths, fitStrike, fitVarSwap } from "./library/fit-measures";
export type { FitBarrierOption, PathRequest } from "./library/fit-measures";
export { fitMarks, type MarkSettings, type PositionOptions, type PositionTable, readPositions } from "./library/marks";
export { bookHedge, bookTail, readMarketHistory } from "./library/tail";
export type { Fit } from "./market/fit";
export type { Fits } from "./market/market";
export { type BookGreeks, type BookLines, greeksByExpiry } from "./risk/greeks";
export type { Grouped } from "./risk/groups";
export type { BookHedge } from "./risk/hedge";
export { historyBetas } from "./risk/tail/betas";
export type { BookTail, MarketHistory } from "./risk/tail/types";
