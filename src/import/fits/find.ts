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

/** A written block, or a table of fits as the Risk tab writes it. Positions and quotes may name a spot and a rate too. */
function startsFits(row: Row): boolean {
  const [first, ...others] = row.map(keyOf);
  const isOfOptions = others.some((name) => /strike|quantity|symbol|expir/.test(name));
  return first === keyOf(TITLE) || (first === "underlying" && others.includes("spot") && !isOfOptions);
}

/** The blocks and tables of fits on every visible sheet, or else the first as typed fits. Headings are passed over. */
export function findFits({ sheets, separator }: Source): Fit[] {
  const grids = sheets.filter(({ isHidden }) => !isHidden).map(({ grid }) => grid);
  const from = (grid: Grid, top: number): Fit[] => readFits(withDecimalPoints(grid.slice(Math.max(top, 0)), separator));
  const written = grids.filter((grid) => grid.some(startsFits));
  if (written.length > 0) return written.flatMap((grid) => from(grid, grid.findIndex(startsFits)));
  const [typed = []] = grids;
  return from(
    typed,
    typed.findIndex((row) => row.filter((cell) => !isBlank(cell)).length > 1),
  );
}
