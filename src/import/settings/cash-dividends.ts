import { InputError } from "../../core/errors";
import type { GivenDividend } from "../../market/cash-dividends";
import { dayOfIsoDate } from "../../time/days";
import { parseTerm } from "../cells/dates";
import { parseNumber } from "../cells/numbers";

const HOW_TO_WRITE = "Write each as a date or a term, = and the amount, as 2025-03-21=1.60,6m=1.70, or write none.";

/** Reads "2025-03-21=1.60, 6m=1.70", or "none". */
export function parseCashDividends(text: string): GivenDividend[] {
  if (/^\s*(?:none|0)\s*$/i.test(text)) return [];
  const entries = text
    .replace(/\s+/g, (gap) => (gap.includes("\n") ? ";" : " "))
    .split(/[,;]/)
    .map((entry) => entry.trim())
    .filter(Boolean);
  if (entries.length === 0) throw new InputError(HOW_TO_WRITE);
  return entries.map((entry) => {
    const [, when = "", size] = /^(.*?\S)(?: ?[=:] ?| )([^\s=:]+)$/.exec(entry.slice(0, 80)) ?? [];
    const [amount, years] = [parseNumber(size, "point"), parseTerm(when, "point")];
    if (amount === null || size.includes("%") || (years === null && dayOfIsoDate(when) === null)) {
      throw new InputError(`"${entry.slice(0, 40)}" is not a cash dividend. ${HOW_TO_WRITE}`);
    }
    return years === null ? { date: when, amount } : { years, amount };
  });
}
