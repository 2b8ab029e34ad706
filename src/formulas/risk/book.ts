import { InputError } from "../../core/errors";
import type { Share, Work } from "../../core/work";
import type { Grid } from "../../import/types";
import { MAX_POSITIONS } from "../../instruments/position";
import type { Market } from "../../market/market";
import { groupedRows } from "../../reports/groups";
import { explainInSteps } from "../../risk/explain";
import { BOOK_GREEKS, bookGreeksInSteps } from "../../risk/greeks";
import { scenarioGains, SPOT_MOVE, VOL_MOVE } from "../../risk/scenarios";
import { deskTotalsInSteps } from "../../risk/totals";
import { argumentOf, required } from "../argument";
import { type Cell, CellError, toCellError } from "../cell";
import type { Formula, Table } from "../formula";
import { ACCOUNT_FITS, FITS, fitsArgument, HORIZON_ARGUMENT, POSITIONS, positionsOf, statementOf } from "./arguments";
import { MOVED_SPOT } from "./fit";
import { spread, tableOf, valueOf } from "./spread";

const MOVES = [
  required(SPOT_MOVE),
  required(VOL_MOVE),
  { ...HORIZON_ARGUMENT, help: `${HORIZON_ARGUMENT.help} The default is 0.`, optional: true, fallback: 0 },
];

const BY = argumentOf({
  name: "by",
  key: "by",
  help: '"underlying" (the default), "expiry", "position", or the header of any column of the positions.',
  accepts: "underlying, expiry, position or a header",
  example: "expiry",
  optional: true,
  read: String,
});

const exampleFit = (date: string, spot: number, vol: number): (string | number)[][] =>
  Object.entries({ model: "BS", date, spot, rate: 0.05, vol });
const BEFORE = fitsArgument(
  "before",
  "The earlier fit or fits, as for BOOK.TOTALS.",
  exampleFit("2025-01-15", 100, 0.2),
);
const AFTER = fitsArgument("after", "The later fit or fits.", exampleFit("2025-01-16", 98, 0.22));

function oneCell(name: string, given: unknown, advice = ""): unknown {
  const [cell, ...more] = [given].flat(2);
  if (more.length > 0) throw new InputError(`${name} is a range; it must be one cell.${advice}`);
  return cell;
}

/** Each row of the result is level with its row of positions, so an empty row there stays empty. */
function* greeks([fitCells, positionCells, spotCells]: readonly unknown[], share?: Share): Work<Table> {
  const market = valueOf<Market>(FITS, fitCells);
  const grid = valueOf<Grid>(POSITIONS, positionCells);
  const spot = oneCell("spot", spotCells, " BOOK.SCENARIOS takes many moves.");
  const { positions, headerRow } = yield* statementOf(grid);
  const lines = yield* bookGreeksInSteps(market, positions, valueOf(MOVED_SPOT, spot), share);
  // Whole columns end with their last position.
  const lastRow = grid.length - headerRow > MAX_POSITIONS ? (positions.at(-1)?.row ?? headerRow) : grid.length;
  const rows = Array.from({ length: lastRow - headerRow }, (): Cell[] => BOOK_GREEKS.map(() => ""));
  for (const line of lines) {
    rows[line.row - headerRow - 1] = BOOK_GREEKS.map((name) =>
      "error" in line ? toCellError(line.error) : line[name],
    );
  }
  return tableOf([BOOK_GREEKS, ...rows]);
}

function* scenarios([fitCells, positionCells, ...moves]: readonly unknown[], share?: Share): Work<Table> {
  const market = valueOf<Market>(FITS, fitCells);
  const positions = yield* positionsOf(positionCells);
  const { cells, fill } = spread<number>(MOVES, moves);
  const asked = cells.flatMap((cell) =>
    cell instanceof CellError ? [] : { spotMove: cell[0], volMove: cell[1], horizon: cell[2] },
  );
  const gains = yield* scenarioGains(market, positions, asked, share);
  let next = 0;
  return yield* fill(() => {
    const gain = gains[next++] ?? "";
    return gain instanceof Error ? toCellError(gain) : gain;
  });
}

function* totals([fitCells, positionCells, byCells]: readonly unknown[]): Work<Table> {
  const market = valueOf<Market>(FITS, fitCells);
  const by = valueOf<string | undefined>(BY, oneCell("by", byCells));
  return tableOf(groupedRows(yield* deskTotalsInSteps(market, yield* positionsOf(positionCells), by)));
}

function* explain([beforeCells, afterCells, positionCells, byCells]: readonly unknown[]): Work<Table> {
  const [before, after] = [valueOf<Market>(BEFORE, beforeCells), valueOf<Market>(AFTER, afterCells)];
  const by = valueOf<string | undefined>(BY, oneCell("by", byCells));
  return tableOf(groupedRows(yield* explainInSteps(before, after, yield* positionsOf(positionCells), by)));
}

export const BOOK_FORMULAS: readonly Formula[] = [
  {
    name: "BOOK.TOTALS",
    description:
      "An account's value and Greeks in money, by underlying or any other group: delta times the spot, gamma for a move of 1%, vega and rho for one point, and theta to the next trading day.",
    arguments: [ACCOUNT_FITS, POSITIONS, BY],
    cancelable: true,
    compute: totals,
  },
  {
    name: "BOOK.GREEKS",
    description: `A header, then a row for each row of positions: ${BOOK_GREEKS.join(", ")}, for its whole quantity. Vega and rho are per unit, and theta is per year.`,
    arguments: [FITS, POSITIONS, MOVED_SPOT],
    cancelable: true,
    isDivisible: true,
    compute: greeks,
  },
  {
    name: "BOOK.SCENARIOS",
    description:
      "The change in a book's value when the spot and the volatilities move and time passes, with every position repriced. A column by a row spills a table.",
    arguments: [FITS, POSITIONS, ...MOVES],
    cancelable: true,
    isDivisible: true,
    compute: scenarios,
  },
  {
    name: "BOOK.EXPLAIN",
    description:
      "A book's gain between two fits, by cause: time, delta, gamma, volatility and rates. Each step reprices in full, so the causes add up to the gain.",
    arguments: [BEFORE, AFTER, POSITIONS, BY],
    cancelable: true,
    compute: explain,
  },
];
