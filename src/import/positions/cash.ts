// Cash, bills and the like, which no spot or volatility moves. They are left out of a book, and listed.
import { textOf } from "../cells/text";
import { hasTerms, type Line } from "./line";
import { parseKind } from "./words";

const CASH =
  /\bcash\b|money ?(?:market|mkt)|\bsweep\b|\bdeposits?\b|\bpending\b|\baccru(?:ed|als?)\b|other assets|\b(?:receiv|pay)ables?\b/i;
const BALANCE =
  /\bnet (?:liq|asset|account)|buying power|\bbalance\b|\bavailable\b|\bp\/l\b|\bcommissions?\b|\bmargin\b/i;
const DEBT = /\b(?:t-?)?bills?\b|\btreas|\b(?:notes?|bonds?|cd)\b|\d%.*\d\d[/-]\d\d|^\S+ [\d. /]+ \d\d\/\d\d\/\d\d/i;
const FUND = /\b(?:fund|fds?|etf|trust|inc|corp|ltd|plc|holdings)\b/i;
const MONEY_FUND = /^[A-Z]{3}XX$/;
const CURRENCY = /^(?:USD|EUR|GBP|CHF|JPY|CAD|AUD|HKD|INR|CASH)$/i;
const CUSIP = /^(?:\d{3}[A-Z\d]{5}\d|[A-Z]{2}[A-Z\d]{9}\d)$/;
const REASONS = { cash: "It is cash, or as good as cash.", bond: "It is a bill or a bond." };

/** A fund of bonds has a ticker and a price for one share, and so is a position like any other. */
export function reasonToLeaveOut(line: Line, heading = ""): string | undefined {
  const { kinds, quantity, price, value } = line;
  if (line.contracts.length > 0 || kinds.some((kind) => /call|put|option|future|other/.test(kind))) return undefined;
  if (hasTerms(line) || (!line.cells.some((cell) => /\d/.test(String(cell || ""))) && kinds.length === 0))
    return undefined;
  const name = [...line.names, line.underlying ?? ""].join(" ");
  const written = line.ticker ?? line.underlying ?? "";
  const ticker = /^[A-Z\d.]{1,8}(?: [A-Z]{2})?$/i.test(written) && !CUSIP.test(written) ? written : undefined;
  const isAtPar = price === 1 || (price === undefined && (quantity ? quantity === value : true));
  const isPerHundred = !!price && !!quantity && !!value && Math.abs(value / quantity / price - 0.01) < 0.001;

  if (kinds.includes("cash") && (!ticker || isAtPar || CURRENCY.test(ticker) || price === undefined))
    return REASONS.cash;
  if (MONEY_FUND.test(ticker ?? "")) return REASONS.cash;
  if (
    ticker
      ? isAtPar && (CURRENCY.test(ticker) || (CASH.test(name) && !!(price ?? value)))
      : CASH.test(name) && (isAtPar || !FUND.test(name))
  ) {
    return REASONS.cash;
  }
  if (ticker) return isPerHundred && (kinds.includes("bond") || DEBT.test(name)) ? REASONS.bond : undefined;
  if (kinds.includes("share")) return undefined;
  const isDebt = kinds.includes("bond") || parseKind(heading) === "bond" || (DEBT.test(name) && !FUND.test(name));
  if (isDebt || (isPerHundred && (DEBT.test(name) || CUSIP.test(written)))) return REASONS.bond;
  const isMoney = /\p{Sc}/u.test(textOf(line.cells[line.columns.quantity ?? -1]));
  return (isMoney || BALANCE.test(name)) && price === undefined && !FUND.test(name)
    ? "It is a figure of the whole account."
    : undefined;
}

/** CASH and USD are tickers too. */
export function mayBeCash({ ticker = "", kinds, price }: Line): boolean {
  return CURRENCY.test(ticker) && kinds.length === 0 && price === undefined;
}
