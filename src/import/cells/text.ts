import { quoted as quotedValue } from "../../core/text";
import type { Cell } from "../types";

/** A short row has no cell at all. */
export type MaybeCell = Cell | undefined;
export type Row = readonly Cell[];

const MISSING = /^(?:[-–—−.?_*]*|n[./]?a\.?|nan|nat|null|nil|none|missing|<empty>|<na>|\\n|#\p{L}.*|#+)$/iu;
const INVISIBLE = /[\u200b-\u200f\u202a-\u202e\u2060\ufeff]/g;
/** K and M multiply, and O, I and L are keys struck for a digit, so none of them is a mark. */
const MARK = String.raw`(?:(?![km万千oil])[\p{L}*†‡#^]|\(\p{L}\)|\[\p{L}\])`;
const MARKED = new RegExp(String.raw`^(\p{Sc}?[\d.,' ]*\d) ?${MARK}$|^${MARK} ?(\d[\d.,]*[.,]\d+)$`, "iu");
const PLAIN = /^(?:[!-&(-<>-~](?:[ -~]*[!-~])?)?$/;

function isDigitAt(text: string, place: number): boolean {
  const code = text.charCodeAt(place);
  return code >= 48 && code <= 57;
}

/** Trimmed, without invisible marks or the guards that make a spreadsheet keep text as text. */
export function textOf(cell: MaybeCell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  if (PLAIN.test(cell)) return cell;
  return cell
    .replace(INVISIBLE, "")
    .normalize("NFKC")
    .trim()
    .replace(/^="(.*)"$/, "$1")
    .replace(/^'(.*?)'?$/, "$1");
}

export function isBlank(cell: MaybeCell): boolean {
  if (typeof cell !== "string") return cell === null || cell === undefined;
  return !isDigitAt(cell, cell.length - 1) && textOf(cell) === "";
}

/** Blank, or one of the ways to write that a value is not there. */
export function isMissing(cell: MaybeCell): boolean {
  if (typeof cell !== "string") return isBlank(cell) || Number.isNaN(cell);
  // Most cells are numbers or symbols, which start or end with a digit.
  return !isDigitAt(cell, 0) && !isDigitAt(cell, cell.length - 1) && MISSING.test(textOf(cell));
}

/** A price without the mark that some sources add, as in 271.50s for a settlement. */
export function unmarked(cell: MaybeCell): MaybeCell {
  if (typeof cell !== "string" || cell.length > 30) return cell;
  if (isDigitAt(cell, 0) && isDigitAt(cell, cell.length - 1)) return cell;
  const match = MARKED.exec(textOf(cell));
  return match ? (match[1] ?? match[2]) : cell;
}

/** A cell as a message shows it. */
export function quoted(cell: MaybeCell): string {
  return quotedValue(textOf(cell));
}
