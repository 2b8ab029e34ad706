export { calibrate, mergeCalibrations } from "./calibrate";
export { SURFACE } from "../market/fit";
export { type MissedQuote, missedQuotes } from "./results/missed-quotes";
export { Surface } from "../market/surface/surface";
export { FIT_CHOICES } from "./problem/recipes";
export { checkSettings, settingsByModel } from "./problem/settings";
export { summarize } from "./results/summary";
export * from "./types";
