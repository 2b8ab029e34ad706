import { type Remark, worded } from "../../../core/remark";
import { rewordFlags } from "../../../import/settings/named-setting";
import type { PreparedExpiry } from "../../../calibration/chain/chain";
import { DIVIDEND, RATE, SPOT } from "../../../models/market-parameters";
import type { Parameter } from "../../../models/parameter";
import type { Corrections } from "./types";

export const SETTING_LABELS: Readonly<Record<string, string>> = {
  date: "Quote date",
  expiry: "Expiry",
  expiryDay: "Expiry day",
  spot: "Spot",
  rate: "Interest rate",
  dividend: "Dividend yield",
  cashDividends: "Cash dividends",
  carry: "Forwards",
  underlying: "Underlying",
  exchange: "Exchange",
  callCode: "Code for a call",
  multiplier: "Units in a contract",
  sheet: "Sheet",
  headerRow: "Header row",
  columns: "Columns",
  type: "Option type",
  layout: "Layout",
  gridRows: "Rows of a grid",
  gridValues: "Values of a grid",
  dateOrder: "Order in dates",
  decimalMark: "Decimal mark",
  expiryUnit: "Expiries are",
  strikeUnit: "Strikes are",
  priceUnit: "Prices are in",
  volUnit: "Volatilities are",
  rateUnit: "Rates are",
  exercise: "Exercise",
  timeZone: "Time zone",
  openDays: "Open days",
  close: "Close",
  holidays: "Holidays",
  closedDay: "Weight of a closed day",
  dateSystem: "Serial dates count from",
  separator: "Separator",
  encoding: "Encoding",
};

export const EXAMPLES: Partial<Record<keyof Corrections, string>> = {
  date: "YYYY-MM-DD",
  expiry: "YYYY-MM-DD, or 30d",
  expiryDay: "Third Friday",
  exchange: "Composite",
};

/** The other fields that a message may name, by their flags. */
const FLAG_LABELS: Readonly<Record<string, string>> = {
  column: SETTING_LABELS.columns,
  "min-days": "Fewest days",
  "max-days": "Most days",
  "min-delta": "Least delta",
  side: "Side",
  "no-parity": "Take forwards from put-call parity",
  "keep-zero-bids": "Leave out zero bids",
  "keep-crossed": "Leave out crossed quotes",
  "keep-arbitrage": "Leave out prices outside the bounds",
  "keep-outliers": "Leave out gross outliers",
  objective: "Objective",
  smoothness: "Surface smoothness",
  fix: "Bounds and fixed parameters",
  bound: "Bounds and fixed parameters",
};

/** The pane has no flags, so a message that names one names its field instead. */
export function inPaneWords(remark: Remark): string {
  const message = worded(remark, ({ setting }) => `See --${setting}.`);
  // Each of these flags is a box that is ticked to do the opposite.
  const plain = message.replace(/\buse (?=--(keep|no)-)/g, "untick ").replace("--fix or --bound", "--fix");
  const reworded = rewordFlags(plain, (flag) => {
    const setting = flag.replace(/-(.)/g, (_, letter: string) => letter.toUpperCase()) as keyof Corrections;
    const label = FLAG_LABELS[flag] ?? SETTING_LABELS[setting];
    return label ? `the field “${label}”` : `“${flag.replaceAll("-", " ")}”`;
  });
  return reworded
    .replace(/” (to )?(european|american|out-of-the-money)\b/g, (_, to: string | undefined, value: string) => {
      return `” ${to ?? "set to "}“${choiceLabel(value)}”`;
    })
    .replace(/(^|[.?] )the field/g, "$1The field");
}

export const MARKET_PARAMETERS: Partial<Record<keyof Corrections, Parameter>> = {
  spot: SPOT,
  rate: RATE,
  dividend: DIVIDEND,
};

export const FORWARD_SOURCES: Readonly<Record<PreparedExpiry["source"], string>> = {
  given: "given",
  parity: "parity",
  neighbours: "other expiries",
  carry: "spot and rates",
};

const CHOICE_WORDS: ReadonlyMap<string, string> = new Map([
  ["call", "Calls"],
  ["put", "Puts"],
  ["out-of-the-money", "Each out of the money"],
  ["business-days", "Business days"],
  ["vol", "Implied volatility"],
  ["vols", "Volatilities"],
  ["dmy", "Day first"],
  ["mdy", "Month first"],
  ["ymd", "Year first"],
  ["date", "Dates"],
  ["price", "Prices"],
  ["thousandths", "Prices × 1,000"],
  ["ratio", "Ratios to the spot"],
  ["percent", "Percentages"],
  ["decimal", "Decimals"],
  ["underlying", "Units of the underlying"],
  ["*", "All, as one"],
  [",", "Comma"],
  [";", "Semicolon"],
  ["\t", "Tab"],
  ["|", "Bar"],
  [" ", "Spaces"],
]);

export function choiceLabel(value: string): string {
  return CHOICE_WORDS.get(value) ?? value.charAt(0).toUpperCase() + value.slice(1);
}
