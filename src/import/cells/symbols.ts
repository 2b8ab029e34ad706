import { cached } from "../../core/collections";
import type { OptionType } from "../../core/option-type";
import { readOptionType } from "../../core/option-words";
import type { Venue } from "../../instruments/conventions";
import { findDates } from "./dates";
import { isNumeric } from "./numbers";
import { type MaybeCell, textOf } from "./text";

/** What an option's symbol says. `expiry` is still text, since its day and month may be in either order. */
export interface OptionSymbol {
  readonly root: string;
  readonly expiry: string;
  readonly strike: number;
  readonly type: OptionType;
  /** Where the symbol's form shows it. */
  readonly venue?: Venue;
  /** Where the text gives them beside the symbol. */
  readonly underlying?: string;
  readonly multiplier?: number;
}

/** A word for call or put, which may follow the exercise style, or their signs 1 and -1. */
export function parseType(cell: MaybeCell): OptionType | undefined {
  return readOptionType(textOf(cell).replace(/^(?:european|american)[ ._-]?(?=\D)/i, ""));
}

/** Parts "6500C" into a strike and a type. Any other cell is its own strike. */
export function splitStrike(cell: MaybeCell): { strike: MaybeCell; type?: OptionType } {
  const match = typeof cell === "string" ? /^(\d[\d.,]{0,20}) ?(c|p|call|put|ce|pe)$/i.exec(cell.trim()) : null;
  return match ? { strike: match[1], type: parseType(match[2]) } : { strike: cell };
}

export function isStrike(cell: MaybeCell): boolean {
  return isNumeric(splitStrike(cell).strike);
}

/** With no leading zero, which would show a padded strike that has lost a digit. */
const STRIKE = String.raw`(?:[1-9]\d{0,5}(?:\.\d+)?|0?\.\d+)`;
/** SPXW251219C06000000 has the strike in thousandths; .SPXW251219C6000 has it plain. */
const OCC = new RegExp(
  String.raw`^(?:O:|[.+-])?([1-4]?[A-Z][A-Z\d./]{0,6}?)[ _-]*(\d\d[01]\d[0-3]\d)([CP])(\d{8}|${STRIKE})(?:[-.][A-Z]+)?$`,
);
/** SPX DEC2025 6000 C [SPXW  251219C06000000 100]: the underlying, the symbol and the multiplier. */
const BRACKETED = /^(\S+)( [AB] )?.*\[(.+?)(?: +(\d+))?\]/;
/** ./ESZ5 EW3Z5 251219C6000: the future, the series' own code, and then as above. */
const ON_FUTURE = new RegExp(
  String.raw`^\.?(/[A-Z\d]{1,3}?[FGHJKMNQUVXZ]\d\d?) *[A-Z\d]{3,6} +(\d\d[01]\d[0-3]\d)([CP])(${STRIKE})$`,
);
/** SPXW2519L6000-E: the year, the day, then A to L for a call's month and M to X for a put's. */
const MONTH_LETTER = new RegExp(String.raw`(?:^|\()([A-Z]{1,6}\d?)(\d\d)([0-3]\d)([A-X])(${STRIKE})(?:-[A-Z\d]+)?\)?$`);
/** NIFTY25D1626000CE: the year, 1 to 9, O, N or D for the month, and the day. NIFTY25DEC26000CE has no day. */
const INDIAN = /^(?:[A-Z]{3}:)?([A-Z][A-Z&-]+)(\d\d)(?:([1-9OND])([0-3]\d)|([A-Z]{3}))([1-9]\d{0,4}(?:\.\d+)?)([CP])E$/;
/** A root, a date, then the strike and the type in either order: BTC-19DEC25-90000-C, SPX US 12/19/25 C6000 Index. */
const SPELLED_OUT =
  /^[.$^]?(\/?[1-4]?[A-Z][A-Z\d._]*(?:[ /][AB](?= ))?)[ |-]+(.+?)[ |-]+(?:\$?(\d[\d,]*(?:\.\d+)?)[ W-]?(C|P|CALL|PUT|CE|PE)|(C|P|CALL|PUT) ?(\d+(?:\.\d+)?))(?: [A-Z]{3,6})?$/;
const VENUE_SIGNS: readonly (readonly [Venue, RegExp])[] = [
  ["deribit", /^[A-Z_]+-\d\d?[A-Z]{3}\d\d-\d+-[CP]$/],
  ["india", /\d ?[CP]E\b/],
  ["us", / \$\d| US |^\S+ \d\d\/\d\d\/\d{4} \d+\.\d\d [CP]$/],
];

/** Where an option that is spelled out in capitals is listed, if its wording shows that. */
export function venueOf(text: string): Venue | undefined {
  return VENUE_SIGNS.find(([, sign]) => sign.test(text))?.[0];
}

function typeOf(word: string): OptionType {
  return word.startsWith("C") ? "call" : "put";
}

function compact(text: string): OptionSymbol | null {
  const occ = OCC.exec(text);
  const [, root, date, type, digits] = occ ?? ON_FUTURE.exec(text) ?? [];
  if (!root) return null;
  return {
    root,
    expiry: date.replace(/(..)(..)(..)/, "20$1-$2-$3"),
    strike: /^\d{8}$/.test(digits) ? Number(digits) / 1000 : Number(digits),
    type: typeOf(type),
    venue: occ ? "us" : undefined,
  };
}

function bracketed(text: string): OptionSymbol | null {
  const [, ticker, shareClass = "", inner, size] = BRACKETED.exec(text) ?? [];
  const symbol = inner ? compact(inner) : null;
  return symbol && { ...symbol, underlying: (ticker + shareClass).trim(), multiplier: Number(size) || undefined };
}

function indian(text: string): OptionSymbol | null {
  const [, root, year, letter, date, month, strike, type] = INDIAN.exec(text) ?? [];
  if (!root) return null;
  const expiry = month ? `${month} 20${year}` : `20${year}-${"123456789OND".indexOf(letter) + 1}-${date}`;
  return { root, expiry, strike: Number(strike), type: typeOf(type), venue: "india" };
}

function lettered(text: string): OptionSymbol | null {
  const [, root, year, date, letter, strike] = MONTH_LETTER.exec(text) ?? [];
  if (!root) return null;
  const place = letter.charCodeAt(0) - "A".charCodeAt(0);
  const expiry = `20${year}-${(place % 12) + 1}-${date}`;
  return { root, expiry, strike: Number(strike), type: place < 12 ? "call" : "put", venue: "us" };
}

function spelledOut(text: string): OptionSymbol | null {
  const [, root, middle, strikeBefore, typeAfter, typeBefore, strikeAfter] = SPELLED_OUT.exec(text) ?? [];
  if (!root || /^(?:CALL|PUT)$/.test(root)) return null;
  const digits = /(?:^|[ -])(\d\d[01]\d[0-3]\d)$/.exec(middle);
  const [date] = digits ? [] : findDates(middle.toLowerCase());
  const expiry = digits ? `20${digits[1]}` : date?.text;
  const strike = strikeBefore ?? strikeAfter;
  const isSpread = date && /^[ $]+[\d.]+(?![\d.:])/.test(middle.slice(date.start + date.text.length));
  // A comma that does not mark thousands may be a decimal one.
  if (expiry === undefined || isSpread || /,(?!\d{3}\b)/.test(strike)) return null;
  const type = typeOf(typeAfter ?? typeBefore);
  return { root, expiry, strike: Number(strike.replace(/,/g, "")), type, venue: venueOf(text) };
}

export function parseSymbol(cell: MaybeCell): OptionSymbol | null {
  if (typeof cell !== "string" || cell.length < 9 || cell.length > 80) return null;
  const text = textOf(cell).toUpperCase();
  return compact(text) ?? bracketed(text) ?? indian(text) ?? lettered(text) ?? spelledOut(text);
}

const STRIKE_DIGITS = 8;
const ENDS_AS_OCC = /\d{6}[CP]\d{8}$/;

/** The digits that end a text, as a number, or NaN. */
function lastDigitsOf(text: string): number {
  let value = 0;
  for (let at = text.length - STRIKE_DIGITS; at < text.length; at++) {
    const digit = text.charCodeAt(at) - 48;
    value = digit >= 0 && digit <= 9 ? 10 * value + digit : NaN;
  }
  return value;
}

/** `parseSymbol` for a whole chain, whose thousands of OCC symbols differ mostly in their last digits, the strike. */
export function symbolReader(): (cell: MaybeCell) => OptionSymbol | null {
  const seriesOf = cached((start: string) => {
    const sample = `${start}00001000`;
    return ENDS_AS_OCC.test(sample) ? parseSymbol(sample) : null;
  });
  const read = (cell: MaybeCell): OptionSymbol | null => {
    const digits = typeof cell === "string" ? lastDigitsOf(cell) : NaN;
    const series = digits >= 0 && seriesOf((cell as string).slice(0, -STRIKE_DIGITS));
    return series ? { ...series, strike: digits / 1000 } : parseSymbol(cell);
  };
  // A row's symbol is asked for several times running.
  let lastCell: MaybeCell;
  let lastSymbol: OptionSymbol | null = null;
  return (cell) => (cell === lastCell ? lastSymbol : (lastSymbol = read((lastCell = cell))));
}
