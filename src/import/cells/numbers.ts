import { readNumber } from "../../core/read-number";
import type { Chosen } from "../types";
import { type MaybeCell, textOf } from "./text";

export type DecimalMark = Chosen<"decimalMark">;

const INTEGER = /^\d{1,15}$/;
/** Turns away words, symbols and dates before the costlier test. */
const NO_NUMBER = /[a-z]{4}|\d[-/:]\d|^[a-z]*$|\d[cp]\d/i;
const PLAIN_DECIMAL = /^-?\d{1,15}\.\d{1,20}$/;

export function isPercent(cell: MaybeCell): boolean {
  return typeof cell === "string" && textOf(cell).endsWith("%");
}

/** null where the cell is not a finite number with this decimal mark. "20%" is 0.2. */
export function parseNumber(cell: MaybeCell, mark: DecimalMark): number | null {
  if (typeof cell === "number") return Number.isFinite(cell) ? cell : null;
  if (typeof cell !== "string" || cell.length > 60) return null;
  if (INTEGER.test(cell) || (mark === "point" && PLAIN_DECIMAL.test(cell))) return Number(cell);
  if (NO_NUMBER.test(cell)) return null;
  return readNumber(textOf(cell), { decimalMark: mark, formatted: true });
}

/** With either decimal mark: good enough to find a table's structure, but not to read its values. */
export function looseNumber(cell: MaybeCell): number | null {
  return parseNumber(cell, "point") ?? parseNumber(cell, "comma");
}

export function isNumeric(cell: MaybeCell): boolean {
  return looseNumber(cell) !== null;
}
