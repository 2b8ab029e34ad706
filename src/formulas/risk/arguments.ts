// The tables that the FIT and BOOK formulas take.
import type { Grid } from "../../import/types";
import { readFit } from "../../library/book";
import type { Fit } from "../../market/fit";
import type { Argument } from "../argument";
import { CellError, toThrown } from "../cell";
import { table, type TableRows } from "../ranges";

const FITS_KEPT = 4;

/** The fits that were read last, newest first. A column of formulas on one block then reads it once. */
let recentFits: { readonly rows: TableRows; readonly fit: Fit }[] = [];

/** A CellError has one of two codes, and names the cell's own in its message. */
function codeOf({ code, message }: CellError): string {
  return /#[A-Z/\d]+[!?]?/.exec(message)?.[0] ?? code;
}

/** An error in a cell as its text, such as #N/A, which is how a file holds it. */
export function gridOf(rows: TableRows): Grid {
  const [[only]] = rows;
  if (only instanceof CellError && rows.length === 1 && rows[0].length === 1) throw toThrown(only);
  const hasError = (row: TableRows[number]): boolean => row.some((cell) => cell instanceof CellError);
  return rows.map((row) =>
    hasError(row) ? row.map((cell) => (cell instanceof CellError ? codeOf(cell) : cell)) : row,
  ) as Grid;
}

function isSame(one: TableRows, other: TableRows): boolean {
  return (
    one.length === other.length &&
    one[0].length === other[0].length &&
    one.every((cells, row) => cells.every((cell, column) => cell === other[row][column]))
  );
}

function fitOf(rows: TableRows): Fit {
  const entry = recentFits.find((recent) => isSame(recent.rows, rows)) ?? { rows, fit: readFit(gridOf(rows)) };
  recentFits = [entry, ...recentFits.filter((recent) => recent !== entry)].slice(0, FITS_KEPT);
  return entry.fit;
}

export const FIT: Argument = table(
  {
    name: "fit",
    help: "The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.",
    accepts: "a fit's block, or names and values",
    example: [
      ["model", "CEV"],
      ["spot", 100],
      ["rate", 0.05],
      ["localVol", 0.2],
      ["alpha", 0],
    ],
  },
  fitOf,
);

export const POSITIONS: Argument = table(
  {
    name: "positions",
    help: "A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, and optionally Exercise and Multiplier. A Symbol may stand for type, strike and expiry.",
    accepts: "a table with headers, of 10,000 positions at most",
    example: [
      ["Quantity", "Type", "Strike", "Expiry"],
      [-100, "put", 95, 0.5],
      [50, "call", 110, 1],
    ],
  },
  gridOf,
);
