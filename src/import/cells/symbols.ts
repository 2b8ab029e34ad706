import type { OptionType } from "../../core/option-type";
import { readOptionType } from "../../core/option-words";
import { fold } from "../../core/text";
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

/** SPXW251219C06000000 has the strike in thousandths; .SPXW251219C6000 has it plain. */
const OCC =
  /^(?:O:|[.+-])?([A-Z][A-Z\d.]{0,6}?) *(\d\d)([01]\d)([0-3]\d)([CP])(\d{8}|\d{1,6}(?:\.\d+)?)(?:[-.][A-Z]+)?$/;
/** SPXW2519L6000-E: the year, the day, then A to L for a call's month and M to X for a put's. */
const MONTH_LETTER = /(?:^|\()([A-Z]{1,6}\d?)(\d\d)([0-3]\d)([A-X])(\d+(?:\.\d+)?)(?:-[A-Z\d]+)?\)?$/;
/** A root, a date, then the strike and the type in either order: BTC-19DEC25-90000-C, SPX US 12/19/25 C6000 Index. */
const SPELLED_OUT =
  /^[.$^/]?([A-Z][A-Z\d._]*)[ |-]+(.+?)[ |-]+(?:\$?(\d[\d,]*(?:\.\d+)?)[ W-]?(C|P|CALL|PUT|CE|PE)|(C|P|CALL|PUT) ?(\d+(?:\.\d+)?))(?: [A-Z]{3,6})?$/;

function spelledOut(text: string): OptionSymbol | null {
  const match = SPELLED_OUT.exec(text);
  if (!match) return null;
  const [, root, middle, strikeBefore, typeAfter, typeBefore, strikeAfter] = match;
  const compact = /(?:^|[ -])(\d\d[01]\d[0-3]\d)$/.exec(middle);
  const expiry = compact ? `20${compact[1]}` : findDates(middle.toLowerCase())[0]?.text;
  const strike = strikeBefore ?? strikeAfter;
  // A comma that does not mark thousands may be a decimal one.
  if (expiry === undefined || /,(?!\d{3}\b)/.test(strike)) return null;
  return {
    root,
    expiry,
    strike: Number(strike.replace(/,/g, "")),
    type: parseType(typeAfter ?? typeBefore) as OptionType,
  };
}

export function parseSymbol(cell: MaybeCell): OptionSymbol | null {
  if (typeof cell !== "string" || cell.length < 9 || cell.length > 80) return null;
  const text = textOf(cell).toUpperCase();
  const occ = OCC.exec(text);
  if (occ) {
    const [, root, year, month, date, type, digits] = occ;
    const strike = /^\d{8}$/.test(digits) ? Number(digits) / 1000 : Number(digits);
    return { root, expiry: `20${year}-${month}-${date}`, strike, type: parseType(type) as OptionType, venue: "us" };
  }
  const lettered = MONTH_LETTER.exec(text);
  if (!lettered) return spelledOut(text);
  const [, root, year, date, letter, strike] = lettered;
  const place = letter.charCodeAt(0) - "A".charCodeAt(0);
  return {
    root,
    expiry: `20${year}-${(place % 12) + 1}-${date}`,
    strike: Number(strike),
    type: place < 12 ? "call" : "put",
    venue: "us",
  };
}

export function exerciseOfWord(cell: MaybeCell): "american" | "european" | undefined {
  const word = fold(textOf(cell));
  if (/^(?:a$|amer|америк|美式)/.test(word)) return "american";
  return /^(?:e$|eur|европ|欧式)/.test(word) ? "european" : undefined;
}
