// What the pane calls its fields, their choices and the models.
import type { PreparedExpiry } from "../calibration/chain/chain";
import { FIT_CHOICES } from "../calibration/problem/recipes";
import { DIVIDEND, RATE, SPOT } from "../models/market-parameters";
import type { Parameter } from "../models/parameter";
import type { Corrections } from "./calibrate/quotes/types";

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
  closedDay: "Closed-day weight",
  dateSystem: "Dates count from",
  separator: "Separator",
  encoding: "Encoding",
};

export const EXAMPLES: Partial<Record<keyof Corrections, string>> = {
  date: "YYYY-MM-DD HH:MM",
  timeZone: "America/New_York",
  close: "16:00",
  holidays: "2025-12-26, 2026-01-02",
  expiry: "YYYY-MM-DD, or 30d",
  expiryDay: "Third Friday",
  exchange: "Composite",
};

/** The fields under Models. */
export const FIT_LABELS = {
  model: "Models",
  objective: "Objective",
  smoothness: "Surface smoothness",
  fix: "Bounds and fixed parameters",
  bound: "Bounds and fixed parameters",
  minDays: "Fewest days",
  maxDays: "Most days",
  minDelta: "Least delta",
  side: "Side",
  allQuotes: "Keep all quotes",
  outOfTheMoneyOnly: "Out of the money only",
  dropZeroBids: "Leave out zero bids",
  dropCrossed: "Leave out crossed quotes",
  dropOutsideBounds: "Leave out prices outside the bounds",
  dropOutliers: "Leave out gross outliers",
  parity: "Take forwards from put-call parity",
} as const;

/** By the names of a fit's rows. */
export const FACT_LABELS: Readonly<Record<string, string>> = {
  events: "Events",
  dynamics: "Dynamics",
  volOfVol: "Volatility of volatility",
  beta: "Beta",
  correlation: "Correlation",
  fx: "Exchange rate",
  extrapolate: "Price far beyond the last expiry",
};

/** Under their fields' names, which their messages then use. */
export const MARKET_PARAMETERS: Partial<Record<keyof Corrections, Parameter>> = {
  spot: { ...SPOT, name: SETTING_LABELS.spot },
  rate: { ...RATE, name: SETTING_LABELS.rate },
  dividend: { ...DIVIDEND, name: SETTING_LABELS.dividend },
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
  ["new-york", "New York"],
  ["every-day", "Every day"],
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

/** A plain name, or the code itself for a model that this version does not know. */
export function modelLabel(model: string): string {
  return FIT_CHOICES.find(({ name }) => name === model)?.guide.label ?? model;
}

const OWN_DYNAMICS: ReadonlyMap<string, string> = new Map([
  ["strike", "Fixed strikes"],
  ["moneyness", "Fixed moneyness"],
  ["model", "The model's own"],
]);

export function dynamicsLabel(dynamics: string): string {
  return OWN_DYNAMICS.get(dynamics) ?? modelLabel(dynamics);
}
