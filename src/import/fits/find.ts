// A fit in a file, a paste or a selection, where more than the block may have come along.
import type { Grid, Source } from "../types";
import type { Fit } from "../../market/fit";
import { TITLE } from "./format";
import { keyOf } from "./line";
import { readFit } from "./read";

const WITH_DECIMAL_COMMA = /^(-?\d+),(\d+(?:e[+-]?\d+)?%?)$/i;

/** A comma is a decimal mark in a file of semicolons, or where some number cannot be thousands, as 0,25 cannot. */
function withDecimalPoints(grid: Grid, separator: string | undefined): Grid {
  const withComma = grid.flat().filter((cell) => WITH_DECIMAL_COMMA.test(String(cell)));
  if (separator !== ";" && withComma.every((cell) => /^-?[1-9]\d{0,2},\d{3}$/.test(String(cell)))) return grid;
  return grid.map((row) =>
    row.map((cell) => (typeof cell === "string" ? cell.replace(WITH_DECIMAL_COMMA, "$1.$2") : cell)),
  );
}

/** The first written block on any sheet, under any heading, or else the first sheet as a typed fit. */
export function findFit({ sheets, separator }: Source): Fit {
  const topOf = (grid: Grid): number => grid.findIndex(([label]) => keyOf(label) === keyOf(TITLE));
  const { grid } = sheets.find((sheet) => topOf(sheet.grid) >= 0) ?? sheets[0];
  return readFit(withDecimalPoints(grid.slice(Math.max(topOf(grid), 0)), separator));
}
