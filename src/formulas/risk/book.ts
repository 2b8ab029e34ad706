import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Grid } from "../../import/types";
import { LEVEL } from "../../models/market-parameters";
import {
  BOOK_GREEKS,
  bookGreeksInSteps,
  bookTailInSteps,
  HORIZON,
  type MarketHistory,
  MAX_POSITIONS,
  readMarketHistoryInSteps,
  readPositionsInSteps,
  SPOT_MOVE,
  VOL_MOVE,
} from "../../library/book";
import type { Fit } from "../../market/fit";
import type { TailFigures } from "../../risk/tail/spot-tail";
import { scenarioGains } from "../../risk/scenarios";
import { isEmpty } from "../../import/cells/rows";
import { optional, required } from "../argument";
import { type Cell, CellError, toCellError } from "../cell";
import type { Formula, Table } from "../formula";
import { table } from "../ranges";
import { FIT, gridOf, POSITIONS } from "./arguments";
import { MOVED_SPOT } from "./fit";
import { withoutEmptyZeros } from "./empty-zeros";
import { spread, tableOf, valueOf } from "./spread";

const MOVES = [
  required(SPOT_MOVE),
  required(VOL_MOVE),
  optional({ ...HORIZON, meaning: `${HORIZON.meaning} The default is 0.` }, 0),
];
const TAIL = [required(LEVEL), required(HORIZON)];
/** Each cell of VAR or ES reprices the book a thousand times. */
const MAX_TAIL_CELLS = 100;

const HISTORY = table(
  {
    name: "history",
    help: "Daily prices, oldest first unless there are dates, with an optional column of implied volatilities. Each overlapping move is applied to the spot and to each volatility. A jump like a split is an error, unless the prices are headed Adj Close.",
    accepts: "a table of daily prices",
    example: [["Close"], [100], [101], [99]],
    optional: true,
  },
  gridOf,
);

/** Each row of the result is level with its row of positions, so an empty row there stays empty. */
function* greeks([fitCells, positionCells, spotCells]: readonly unknown[]): Work<Table> {
  const fit = valueOf<Fit>(FIT, fitCells);
  const grid = valueOf<Grid>(POSITIONS, positionCells);
  const [spot, ...more] = [spotCells].flat(2);
  if (more.length > 0) throw new InputError("spot is a range; it must be one cell. BOOK.SCENARIOS takes many moves.");
  const { positions, headerRow } = yield* readPositionsInSteps(grid);
  const lines = yield* bookGreeksInSteps(fit, positions, valueOf(MOVED_SPOT, spot));
  // Whole columns end with their last position.
  const lastRow = grid.length - headerRow > MAX_POSITIONS ? (lines.at(-1)?.row ?? headerRow) : grid.length;
  const rows = Array.from({ length: lastRow - headerRow }, (): Cell[] => BOOK_GREEKS.map(() => ""));
  for (const line of lines) {
    rows[line.row - headerRow - 1] = BOOK_GREEKS.map((name) =>
      "error" in line ? toCellError(line.error) : line[name],
    );
  }
  return tableOf([BOOK_GREEKS, ...rows]);
}

function* scenarios([fitCells, positionCells, ...moves]: readonly unknown[]): Work<Table> {
  const fit = valueOf<Fit>(FIT, fitCells);
  const { positions } = yield* readPositionsInSteps(valueOf<Grid>(POSITIONS, positionCells));
  const { cells, fill } = spread<number>(MOVES, moves);
  const asked = cells.flatMap((cell) =>
    cell instanceof CellError ? [] : { spotMove: cell[0], volMove: cell[1], horizon: cell[2] },
  );
  const gains = (yield* scenarioGains(fit, positions, asked)).map((gain) =>
    gain instanceof Error ? toCellError(gain) : gain,
  );
  let next = 0;
  return yield* fill(() => gains[next++]);
}

function* historyOf(given: unknown): Work<MarketHistory | undefined> {
  const grid = valueOf<Grid | undefined>(HISTORY, given);
  if (!grid || (grid.length === 1 && grid[0].every(isEmpty))) return undefined;
  return yield* readMarketHistoryInSteps(withoutEmptyZeros(grid));
}

function tailFormula(name: string, description: string, figure: keyof TailFigures): Formula {
  function* compute([fitCells, positionCells, level, horizon, historyCells]: readonly unknown[]): Work<Table> {
    const fit = valueOf<Fit>(FIT, fitCells);
    const { positions } = yield* readPositionsInSteps(valueOf<Grid>(POSITIONS, positionCells));
    const { cells, fill } = spread<number>(TAIL, [level, horizon]);
    if (cells.length > MAX_TAIL_CELLS) {
      throw new InputError(`level and horizon ask for ${cells.length} cells; the limit is ${MAX_TAIL_CELLS}.`);
    }
    const history = yield* historyOf(historyCells);
    return yield* fill(function* ([level, horizon]) {
      return (yield* bookTailInSteps(fit, positions, { level, horizon, history }))[figure];
    });
  }
  const caveat =
    "Without a history the spot follows the fit's own law and volatilities stay put, which leaves out volatility risk.";
  return {
    name,
    description: `${description}, against today's value grown at the rate. ${caveat}`,
    arguments: [FIT, POSITIONS, ...TAIL, HISTORY],
    cancelable: true,
    compute,
  };
}

export const BOOK_FORMULAS: readonly Formula[] = [
  {
    name: "BOOK.GREEKS",
    description: `A header, then a row for each row of positions: ${BOOK_GREEKS.join(", ")}, for its whole quantity. Vega and rho are per unit, and theta is per year.`,
    arguments: [FIT, POSITIONS, MOVED_SPOT],
    cancelable: true,
    compute: greeks,
  },
  {
    name: "BOOK.SCENARIOS",
    description:
      "The change in a book's value when the spot and the volatilities move and time passes, with every position repriced. A column by a row spills a table.",
    arguments: [FIT, POSITIONS, ...MOVES],
    cancelable: true,
    compute: scenarios,
  },
  tailFormula(
    "BOOK.VAR",
    "A book's value at risk: the loss that is exceeded with the tail's probability",
    "valueAtRisk",
  ),
  tailFormula("BOOK.ES", "A book's expected shortfall: its mean loss in the tail", "expectedShortfall"),
];
