import { type Day, dayOf, dayOfIsoDate, DAYS_PER_YEAR, TRADING_DAYS } from "../../time/days";
import { fold } from "../../core/text";
import type { Chosen } from "../types";
import { CLOCK_TIME } from "./clock-words";
import { DAY_SIGN, FILLER, MONTH_SIGN, MONTHS, YEAR_SIGN } from "./date-words";
import { type DecimalMark, parseNumber } from "./numbers";
import { type MaybeCell, textOf } from "./text";

export type DateOrder = Chosen<"dateOrder">;
export type TermUnit = Exclude<Chosen<"expiryUnit">, "date">;
export const DATE_ORDERS: readonly DateOrder[] = ["dmy", "mdy", "ymd"];
const SERIAL_OF_1970 = 25_569;
export const LAST_SERIAL = 80_000;

const TIME = new RegExp(String.raw`(^|\D)${CLOCK_TIME}(?: ?(?:[a-z]{1,3}t|uhr|time)\b)?`);

/** A key struck for a second digit, as in 2025-10-2O. */
const SLIP = /(?:^|\D)\d[a-z!-+?_]/;
/** As in 2O Oct 2025, but not in 2Oct2025 or in the Portuguese 1o de outubro. */
const O_FOR_ZERO = /\do(?![a-z]| de )/i;

export function yearOf(digits: string): number {
  return digits.length === 2 ? Number(digits) + (Number(digits) < 70 ? 2000 : 1900) : Number(digits);
}

/** A Unix time, in seconds or in a unit that is a thousand, a million or a billion times finer. */
export function unixSeconds(value: number): number | null {
  return [1, 1e3, 1e6, 1e9].map((unit) => value / unit).find((time) => time >= 3e8 && time < 4e9) ?? null;
}

/** An Excel serial from 1927 on, 20251219, or a Unix time. */
function dayOfNumber(value: number): Day | null {
  if (value >= 10_000 && value < LAST_SERIAL) return Math.floor(value) - SERIAL_OF_1970;
  if (value >= 18e6 && value < 22e6) return dayOf(Math.floor(value / 1e4), Math.floor(value / 100) % 100, value % 100);
  const seconds = unixSeconds(value);
  return seconds === null ? null : Math.floor(seconds / 86_400);
}

/** `order` matters only where the text itself leaves it open. A time of day is dropped. */
export function parseDate(cell: MaybeCell, order: DateOrder): Day | null {
  if (typeof cell === "number") return dayOfNumber(cell);
  if (typeof cell !== "string" || cell.length > 80) return null;
  // The commonest form, and that of every symbol's expiry, needs none of the clean-up.
  const iso = dayOfIsoDate(cell);
  if (iso !== null) return iso;
  const text = fold(textOf(cell))
    .replace(/\(.*?\)/g, " ")
    .replace(/(\d)t(\d)/, "$1 $2")
    .replace(TIME, "$1")
    .trim();
  const number = parseNumber(text, "point") ?? parseNumber(text, "comma");
  if (number !== null) return dayOfNumber(number);

  const parts = text.match(/\d+/g) ?? [];
  const words = (text.match(/\p{L}+/gu) ?? []).filter((word) => !FILLER.test(word));
  if (words.length === 0 && parts.length === 3) {
    if (SLIP.test(text)) return null;
    const [first, second, third] = parts;
    if (first.length === 4 || order === "ymd") return dayOf(yearOf(first), Number(second), Number(third));
    const [date, month] = order === "dmy" ? [first, second] : [second, first];
    return dayOf(yearOf(third), Number(month), Number(date));
  }
  const month = words.length === 1 ? MONTHS.get(words[0]) : undefined;
  if (month === undefined || parts.length !== 2 || O_FOR_ZERO.test(cell)) return null;
  const [date, year] = parts[0].length === 4 ? [parts[1], parts[0]] : parts;
  return dayOf(yearOf(year), month, Number(date));
}

/** Perhaps with its day and month the wrong way round: good enough to compare cells, but not to read them. */
export function looseDate(cell: MaybeCell): Day | null {
  return parseDate(cell, "dmy") ?? parseDate(cell, "mdy");
}

export function isDate(cell: MaybeCell): boolean {
  return DATE_ORDERS.some((order) => parseDate(cell, order) !== null);
}

const MONTH = `(?:${[...MONTHS.keys()].join("|")})`;
const YEAR = String.raw`(?:19|20)\d\d`;
/** The less mistakable first, so that "DAX 30 Dec 19, 2025" is not 30 December. */
const DATES_IN_TEXT = [
  String.raw`${YEAR} ?(?:[-/.]|${YEAR_SIGN}) ?\d\d? ?(?:[-/.]|${MONTH_SIGN}) ?\d\d?(?: ?${DAY_SIGN})?`,
  String.raw`\d\d?[-/.]\d\d?[-/.](?:${YEAR}|\d\d)`,
  String.raw`${MONTH}[-. ]*\d\d?(?:st|nd|rd|th)?[-, ]+${YEAR}`,
  String.raw`\d\d?(?:st|nd|rd|th|er|o|°)?[-./ ]*(?:de |of )?${MONTH}[-./, ']*(?:del? )?(?:${YEAR}|\d\d)`,
  String.raw`${MONTH} ?\d\d?(?:,| ?')? ?\d\d`,
  String.raw`${YEAR}[01]\d[0-3]\d`,
].map((pattern) => new RegExp(String.raw`(^|[^\da-z])(${pattern})(?![\d:])`, "g"));

/** The dates in a folded sentence, in order, with where each starts. */
export function findDates(sentence: string): { text: string; start: number }[] {
  const found: { text: string; start: number }[] = [];
  let rest = sentence;
  for (const pattern of DATES_IN_TEXT) {
    rest = rest.replace(pattern, (match, before: string, text: string, offset: number) => {
      if (!isDate(text)) return match;
      found.push({ text, start: offset + before.length });
      return before + "#".repeat(text.length);
    });
  }
  return found.sort((a, b) => a.start - b.start);
}

export function termInYears(count: number, unit: TermUnit): number {
  if (unit === "weeks") return (7 * count) / DAYS_PER_YEAR;
  return count / { years: 1, months: 12, days: DAYS_PER_YEAR, "business-days": TRADING_DAYS }[unit];
}

const TERM_UNITS: readonly (readonly [TermUnit, RegExp])[] = [
  ["days", /^(?:d|days?|dte|tagen?|jours?|dias?|giorni|dagen|дни|днеи)$/],
  ["weeks", /^(?:w|wks?|weeks?|wochen?|semaines?|semanas?)$/],
  ["months", /^(?:m|mos?|mths?|months?|monaten?|monat|mois|meses|mesi)$/],
  ["years", /^(?:y|yrs?|years?|yte|jahren?|jahr|ans?|annees?|anos?|anni)$/],
];

export function termUnitOf(word: string): TermUnit | undefined {
  return TERM_UNITS.find(([, pattern]) => pattern.test(word))?.[0];
}

/** The years in a term that names its unit, such as "30d" or "6 months". */
export function parseTerm(cell: MaybeCell, mark: DecimalMark): number | null {
  if (typeof cell !== "string" || cell.length > 30) return null;
  const [, digits, word] = /^([\d.,]+)[ -]?([a-z]+)$/.exec(fold(textOf(cell))) ?? [];
  const count = parseNumber(digits, mark);
  const unit = count === null ? undefined : termUnitOf(word);
  return count !== null && unit ? termInYears(count, unit) : null;
}

export function isTerm(cell: MaybeCell): boolean {
  return (parseTerm(cell, "point") ?? parseTerm(cell, "comma")) !== null;
}
