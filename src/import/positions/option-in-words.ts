// An option as a description gives it, with its parts in any order:
// "CALL (ZQX) ZEDQUEX CORP APR 18 31 $90 (100 SHS)", "ZQX 4/18/2031 Put $80.00" or "100 (Weeklys) 28 MAR 31 79 PUT".
import { findDates } from "../cells/dates";
import { type OptionSymbol, parseType, venueOf } from "../cells/symbols";

const LONGEST = 160;
/** A word, or a letter beside the strike. Safari 15 has no lookbehind, so a group holds what comes before a letter. */
const TYPE = /\b(?:calls?|puts?|[cp]e)\b|(\d ?)[cp]\b|(^|[^\w&])[cp](?= ?\$?\d)/g;
/** As ZQX20Jun31P77.50. */
const RUN_TOGETHER = /^([a-z.]+)(\d\d?[a-z]{3}\d\d)([cp][\d.]+)$/;
const SIZE = /^(\d+) (?=\(|\d\d? [a-z]{3} \d\d )|\((\d+) (?:shs|shares)\)/;
const NUMBER = /^\$?(?:\d{1,3}(?:,\d{3})+|\d+)(?:\.\d+)?$/;
const FILLER = /^(?:opt|option|exp|expires?|expiry|expiring|strike|at|on|us|equity|index|weekly|@.*)$/;

/** Its root is "" where the words give only a company's name, or nothing. */
export function parseOptionInWords(original: string): OptionSymbol | null {
  if (original.length > LONGEST || !/\d/.test(original)) return null;
  const lower = original.toLowerCase().replace(RUN_TOGETHER, "$1 $2 $3").replace(/_/g, " ").replace(/\s+/g, " ");
  const size = SIZE.exec(lower);
  const text = lower.replace(SIZE, " ");
  const [date, otherDate] = findDates(text);
  if (!date || otherDate) return null;
  const bracketed = /\(([A-Z][A-Z\d./]{0,5})\)/.exec(original.replace(/\([AP]M\)/, ""))?.[1];
  const rest = text.replace(date.text, " ").replace(/\(.*?\)|\[.*?\]/g, " ");
  const [type, otherType] = [...rest.matchAll(TYPE)].map(([found, digit, gap]) =>
    parseType(found.slice((digit ?? gap ?? "").length)),
  );
  const words = rest.replace(TYPE, "$1$2 ").match(/[^\s,]+(?:,\d\S*)?/g) ?? [];
  const numbers = words.filter((word) => NUMBER.test(word));
  // A name such as S&P 500 has a number too, so a dollar sign decides.
  const [strike, otherStrike] = numbers.length > 1 ? numbers.filter((word) => word.startsWith("$")) : numbers;
  if (!type || otherType || !strike || otherStrike || /\d\/\$?\d/.test(rest)) return null;
  const names = words.filter((word) => !NUMBER.test(word) && !FILLER.test(word) && /\w/.test(word));
  // A verb would be a side that nothing reads.
  if (names.some((word) => /^(?:short|sold|sell|written)$/.test(word)) && !bracketed) return null;
  return {
    root: bracketed ?? (names.length === 1 ? names[0].toUpperCase() : ""),
    expiry: date.text,
    strike: Number(strike.replace(/[$,]/g, "")),
    type,
    venue: venueOf(original.toUpperCase()),
    multiplier: size ? Number(size[1] ?? size[2]) : undefined,
  };
}
