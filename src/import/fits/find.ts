// A fit in a file, a paste or a selection, where more than the block may have come along.
import type { Grid, Source } from "../types";
import type { Fit } from "../../market/fit";
import { TITLE } from "./format";
import { keyOf } from "../labels";
import { readFits } from "./read-fits";
import { isBlank, type Row } from "../cells/text";

const WITH_DECIMAL_COMMA = /^(-?\d+),(\d+(?:e[+-]?\d+)?%?)$/i;

/** A comma is a decimal mark in a file of semicolons, or where some number cannot be thousands, as 0,25 cannot. */
function withDecimalPoints(grid: Grid, separator: string | undefined): Grid {
  const withComma = grid.flat().filter((cell) => WITH_DECIMAL_COMMA.test(String(cell)));
  if (separator !== ";" && withComma.every((cell) => /^-?[1-9]\d{0,2},\d{3}$/.test(String(cell)))) return grid;
  return grid.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(WITH_DECIMAL_COMMA, "$1.$2") : cell)),
  );
}

/** The sheet on which the Risk tab writes today's fits. Its other sheets may hold earlier ones. */
export const BOOK_FITS = "Book fits";

function isTitle([label]: Row): boolean {
  return keyOf(label) === keyOf(TITLE);
}

/** Positions and quotes may name a spot and a rate too. */
function headsFits(row: Row): boolean {
  const names = row.map(keyOf);
  const isOfOptions = names.some((name) => /strike|quantity|qty|symbol|expir/.test(name));
  return !isOfOptions && ["underlying", "spot", "rate"].every((name) => names.includes(name));
}

/** Headings are passed over. Above a block, so is all else but a typed fit or a table of fits. */
function topOf(grid: Grid): number {
  const block = grid.findIndex(isTitle);
  const isFirstTyped = block < 0 || grid.slice(0, block).some(([label]) => keyOf(label) === "model");
  const isTop = (row: Row): boolean =>
    isFirstTyped ? row.filter((cell) => !isBlank(cell)).length > 1 : isTitle(row) || headsFits(row);
  return Math.max(grid.findIndex(isTop), 0);
}

/** The written blocks on every visible sheet, or else the first sheet as typed fits. */
export function findFits({ sheets, separator }: Source): Fit[] {
  const visible = sheets.filter(({ isHidden }) => !isHidden);
  const [ofBook, withBlocks] = [
    visible.filter(({ name }) => name === BOOK_FITS),
    visible.filter(({ grid }) => grid.some(isTitle)),
  ];
  const read = [ofBook, withBlocks].find(({ length }) => length > 0) ?? [visible[0] ?? sheets[0]];
  return read.flatMap(({ grid }) => readFits(withDecimalPoints(grid.slice(topOf(grid)), separator)));
}
