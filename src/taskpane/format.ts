import { isUserError } from "../core/errors";
import type { Remark } from "../core/remark";
import { inPaneWords } from "./remedies";

const MISSING = "–";

/** A number to so many significant digits, with an exponent only when it is very large or very small. */
export function formatNumber(value: number | null | undefined, digits = 4): string {
  if (typeof value !== "number" || !Number.isFinite(value)) return MISSING;
  const size = Math.abs(value);
  if (size === 0) return "0";
  if (size < 1e-4 || size >= 1e9) return value.toExponential(digits - 1);
  return size >= 10 ** (digits - 1) ? value.toFixed(0) : value.toPrecision(digits);
}

export function formatPercent(value: number | null | undefined, decimals = 2): string {
  return typeof value === "number" && Number.isFinite(value) ? `${(100 * value).toFixed(decimals)}%` : MISSING;
}

export function remarkOf(error: unknown): Remark {
  if (isUserError(error)) return error.remark;
  return error instanceof Error ? error.message : String(error);
}

/** With any remedy in the names of the pane's fields. */
export function messageOf(error: unknown): string {
  return inPaneWords(remarkOf(error));
}
