// The library's public names. Programs depend on them, so none may be removed or change its meaning.
export { estimateHurst, type HurstEstimate } from "./analytics/hurst";
export { evaluate } from "./formulas";
export { type Cell, CellError, type ErrorCode } from "./formulas/cell";
export {
  cdf,
  expectedShortfall,
  greeks,
  impliedVol,
  type ModelInputs,
  type ModelName,
  type OptionGreeks,
  type OptionInputs,
  pdf,
  price,
  smile,
  valueAtRisk,
} from "./formulas/named";
export { InputError, NoAnswerError } from "./math/errors";
export type { OptionType } from "./models/model";
