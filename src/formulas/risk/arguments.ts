// The tables that the FIT and BOOK formulas take.
import type { Work } from "../../core/work";
import { onlyFit, readFits } from "../../import/fits/read-fits";
import { parseHorizon } from "../../import/horizon";
import { type PositionTable, readPositionsInSteps } from "../../import/positions/read-positions";
import type { Positions } from "../../instruments/position";
import { marketFrom } from "../../market/market";
import { checkParameter } from "../../models/parameter";
import { HORIZON } from "../../risk/scenarios";
import type { Grid } from "../../import/types";
import type { Fit } from "../../market/fit";
import { type Argument, plainValue, required } from "../argument";
import { CellError, toThrown } from "../cell";
import { table, type TableRows } from "../ranges";
import { RecentTables } from "./recent-tables";
import { valueOf } from "./spread";

/** So a column of formulas on one block reads it once, and so do a book's Greeks, ladder and VaR on its positions. */
const [recentFits, recentPositions] = [new RecentTables<readonly Fit[]>(64), new RecentTables<PositionTable>(4)];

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

function fitsOf(rows: TableRows): readonly Fit[] {
  // A host that passes null for an empty cell leaves no doubt about a 0.
  return (
    recentFits.find(rows) ?? recentFits.keep(rows, readFits(gridOf(rows), !rows.some((row) => row.includes(null))))
  );
}

const TYPED_FIT = [
  ["model", "CEV"],
  ["spot", 100],
  ["rate", 0.05],
  ["localVol", 0.2],
  ["alpha", 0],
];

export const FIT: Argument = table(
  {
    name: "fit",
    help: "The block that FIT.CALIBRATE spills, such as H1#, or two typed columns: model, spot, rate, dividend and the parameters.",
    accepts: "a fit's block, or names and values",
    example: TYPED_FIT,
  },
  (rows) => onlyFit(fitsOf(rows)),
);

/** Its value is a Market. */
export function fitsArgument(name: string, help: string, example: Argument["example"] = TYPED_FIT): Argument {
  return table({ name, help, accepts: "one fit or several, as blocks or a table", example }, (rows) =>
    marketFrom(fitsOf(rows)),
  );
}

export const FITS = fitsArgument(
  "fit",
  "A fit, such as H1#; several, with empty cells between; or a table with a row for each underlying: underlying, model, date, spot, rate and the parameters. With no model, each option takes the volatility of its own mark.",
);

/** The same, under the name that the formulas for whole accounts give it. */
export const ACCOUNT_FITS = fitsArgument("fits", FITS.help);

export const HORIZON_ARGUMENT: Argument = {
  ...required(HORIZON),
  help: 'The time that passes: trading days as "10d", or years as 10/252. An option that expires by then is worth its payoff.',
  accepts: 'years from 0 to 100, or text such as "10d" or "1y"',
  domain: undefined,
  read(cell) {
    const horizon = parseHorizon((plainValue("horizon", cell) || 0) as string | number);
    checkParameter(HORIZON, horizon);
    return horizon;
  },
};

export const POSITIONS: Argument = table(
  {
    name: "positions",
    help: "A table with its headers: Quantity, Type (call, put or share), Strike, Expiry, Multiplier, and optionally Underlying, Exercise and Mark. A Symbol may stand for most of these, so a broker's export will do.",
    accepts: "a table with headers, of 10,000 positions at most",
    example: [
      ["Quantity", "Type", "Strike", "Expiry"],
      [-100, "put", 95, 0.5],
      [50, "call", 110, 1],
    ],
  },
  gridOf,
);

export function* statementOf(grid: Grid): Work<PositionTable> {
  return recentPositions.find(grid) ?? recentPositions.keep(grid, yield* readPositionsInSteps(grid));
}

export function* positionsOf(cells: unknown): Work<Positions> {
  return (yield* statementOf(valueOf<Grid>(POSITIONS, cells))).positions;
}
