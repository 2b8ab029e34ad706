// The pane has no flags and no settings: it words each remedy with the name of its own field.
import { type Remark, type Remedy, worded } from "../core/remark";
import { settingName } from "../import/settings/read-settings";
import type { Setting } from "../import/types";
import type { Corrections } from "./calibrate/quotes/types";
import { choiceLabel, FACT_LABELS, FIT_LABELS, SETTING_LABELS } from "./labels";

/** Each of these settings turns off what its box turns on. */
const UNTICKED: Readonly<Record<string, string>> = {
  "keep-in-the-money": FIT_LABELS.outOfTheMoneyOnly,
  "keep-zero-bids": FIT_LABELS.dropZeroBids,
  "keep-crossed": FIT_LABELS.dropCrossed,
  "keep-arbitrage": FIT_LABELS.dropOutsideBounds,
  "keep-outliers": FIT_LABELS.dropOutliers,
  "no-parity": FIT_LABELS.parity,
};
const SELECTS = ["exercise", "side", "type", "layout", "objective"];

const flagOf = (key: string): string => settingName(key as Setting).replaceAll(" ", "-");

const LABELS = new Map(
  Object.entries({ ...SETTING_LABELS, ...FIT_LABELS, ...FACT_LABELS }).map(([key, label]) => [flagOf(key), label]),
);

/** The name of the field that a setting has in the Calibrate tab. */
export function fieldOf(setting: string): string | undefined {
  return UNTICKED[setting] ?? LABELS.get(flagOf(setting));
}

/** The correction to the quotes that a setting stands for, if it is one. */
export function correctionFor(setting: string): keyof Corrections | undefined {
  return (Object.keys(SETTING_LABELS) as (keyof Corrections)[]).find((key) => flagOf(key) === flagOf(setting));
}

/** `labels` are those of another tab's fields, by their settings. */
export function asField({ setting, value, choices }: Remedy, labels: Readonly<Record<string, string>> = {}): string {
  const field = `“${labels[setting] ?? fieldOf(setting) ?? setting.replaceAll("-", " ")}”`;
  if (setting in UNTICKED) return `Untick ${field}, under Filters.`;
  if (setting === "all-quotes") return `Choose ${field}, under Filters.`;
  if (setting === "extrapolate") return `Tick ${field}, under Market in the Calibrate tab.`;
  if (choices) return `Set ${field} to ${choices.map((choice) => `“${choiceLabel(choice)}”`).join(" or ")}.`;
  // The pane has a field for each column and each parameter, where a setting takes them as text.
  if (value === undefined || ["column", "fix", "bound", "model"].includes(setting)) return `See ${field}.`;
  return SELECTS.includes(setting) ? `Set ${field} to “${choiceLabel(value)}”.` : `Fill in ${field}, as ${value}.`;
}

export function inPaneWords(remark: Remark): string {
  return worded(remark, asField);
}
