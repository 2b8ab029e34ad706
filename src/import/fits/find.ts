// A fit in a file, a paste or a selection, where more than the block may have come along.
import type { Grid, Source } from "../types";
import type { Fit } from "../../market/fit";
import { TITLE } from "./format";
import { keyOf } from "../labels";
import { readFits } from "./read-fits";
import { isBlank } from "../cells/text";

const WITH_DECIMAL_COMMA = /^(-?\d+),(\d+(?:e[+-]?\d+)?%?)$/i;

/** A comma is a decimal mark in a file of semicolons, or where some number cannot be thousands, as 0,25 cannot. */
function withDecimalPoints(grid: Grid, separator: string | undefined): Grid {
  const withComma = grid.flat().filter((cell) => WITH_DECIMAL_COMMA.test(String(cell)));
  if (separator !== ";" && withComma.every((cell) => /^-?[1-9]\d{0,2},\d{3}$/.test(String(cell)))) return grid;
  return grid.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(WITH_DECIMAL_COMMA, "$1.$2") : cell)),
  );
}

/** The written blocks on any sheet, or else the first sheet as typed fits. Headings above them are passed over. */
export function findFits({ sheets, separator }: Source): Fit[] {
  const blockAt = (grid: Grid): number => grid.findIndex(([label]) => keyOf(label) === keyOf(TITLE));
  const { grid } = sheets.find((sheet) => blockAt(sheet.grid) >= 0) ?? sheets[0];
  const top =
    blockAt(grid) >= 0 ? blockAt(grid) : grid.findIndex((row) => row.filter((cell) => !isBlank(cell)).length > 1);
  return readFits(withDecimalPoints(grid.slice(Math.max(top, 0)), separator));
}
