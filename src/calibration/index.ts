export { calibrate, mergeCalibrations } from "./calibrate";
export { FIT_CHOICES } from "./recipes";
export { reportSheets, STATUS_WORDS } from "./report";
export { reportFile } from "./report-file";
export { checkSettings, settingsByModel } from "./settings";
export { summarize } from "./summary";
export * from "./types";
