// The settings that decide the curves, and which quotes are fitted.
import type { NamedSetting } from "./named-setting";
import { parseCashDividends } from "./cash-dividends";
import { DEFAULT_FILTERS, type Filters, type PrepareOptions, SIDES } from "../../calibration/chain/chain";
import { numberOfSetting } from "./read-settings";

type Setting = NamedSetting<PrepareOptions>;

function switchSetting(name: string, change: PrepareOptions, description: string): Setting {
  return { name, description, apply: (options) => ({ ...options, ...change }) };
}

function numberSetting(name: string, filter: keyof Filters, placeholder: string, description: string): Setting {
  return {
    name,
    placeholder,
    description,
    apply: (options, text) => ({ ...options, [filter]: numberOfSetting(text) }),
  };
}

const { minDays, minDelta } = DEFAULT_FILTERS;

const SETTINGS: readonly Setting[] = [
  switchSetting("all-quotes", { allQuotes: true }, "turn every filter off"),
  {
    name: "side",
    placeholder: "side",
    description: "fit one side alone: at every strike, or with otm- only out of the money",
    choices: SIDES,
    apply: (options, side) => ({ ...options, side: side as Filters["side"] }),
  },
  numberSetting("min-days", "minDays", "days", `leave out nearer expiries (default: ${minDays})`),
  numberSetting("max-days", "maxDays", "days", "leave out later expiries"),
  numberSetting("min-delta", "minDelta", "delta", `leave out smaller deltas (default: ${minDelta})`),
  switchSetting("keep-in-the-money", { outOfTheMoneyOnly: false }, "keep quotes in the money beside those out of it"),
  switchSetting("keep-zero-bids", { dropZeroBids: false }, "keep quotes with no bid"),
  switchSetting("keep-crossed", { dropCrossed: false }, "keep quotes whose bid is above the ask"),
  switchSetting("keep-arbitrage", { dropOutsideBounds: false }, "keep prices outside the no-arbitrage bounds"),
  switchSetting("keep-outliers", { dropOutliers: false }, "keep quotes far from their neighbours"),
  switchSetting("no-parity", { parity: false }, "take forwards from spot, rate and dividend, not from put-call parity"),
  {
    name: "cash-dividends",
    placeholder: "when=amount,...",
    description: "ex-dividend dates or terms with amounts, as 2025-03-21=1.60,6m=1.70; none stops their inference",
    apply: (options, text) => ({
      ...options,
      cashDividends: [...(options.cashDividends ?? []), ...parseCashDividends(text)],
    }),
  },
];

export const PREPARE_SETTINGS: readonly Setting[] = SETTINGS.map((setting) => ({
  ...setting,
  group: "Filters and forwards:",
}));
