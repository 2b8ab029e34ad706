import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import { isEmpty } from "../../import/cells/rows";
import { readMarketHistoryInSteps } from "../../import/history/read-market-history";
import type { Grid } from "../../import/types";
import { readPositionsInSteps } from "../../import/positions/read-positions";
import type { Market } from "../../market/market";
import { LEVEL } from "../../models/market-parameters";
import { bookHedgeInSteps, MAX_INSTRUMENTS } from "../../risk/hedge";
import { TRADING_DAYS } from "../../time/days";
import type { Cell } from "../cell";
import { bookTailInSteps, type MarketHistory, type TailFigures } from "../../risk/tail/tail";
import { type Argument, required } from "../argument";
import type { Formula, Table } from "../formula";
import { table } from "../ranges";
import { ACCOUNT_FITS, FITS, gridOf, HORIZON_ARGUMENT, POSITIONS, positionsOf } from "./arguments";
import { withoutEmptyZeros } from "./empty-zeros";
import { spread, tableOf, valueOf } from "./spread";

const TAIL = [required(LEVEL), HORIZON_ARGUMENT];
/** Each cell of VAR or ES reprices the book thousands of times. */
const MAX_TAIL_CELLS = 100;

const HISTORY = table(
  {
    name: "history",
    help: "Daily prices, oldest first or dated, with a column for each ticker. Their moves replace the spots', and a column of implied volatilities replaces the volatilities'. A jump like a split is an error, unless the prices are headed Adj Close.",
    accepts: "a table of daily prices",
    example: [["Close"], [100], [101], [99]],
    optional: true,
  },
  gridOf,
);

function* historyOf(given: unknown, { fits }: Market): Work<MarketHistory | undefined> {
  const grid = valueOf<Grid | undefined>(HISTORY, given);
  if (!grid || (grid.length === 1 && grid[0].every(isEmpty))) return undefined;
  return yield* readMarketHistoryInSteps(withoutEmptyZeros(grid), [...fits.keys()]);
}

function tailFormula(name: string, description: string, figure: keyof TailFigures): Formula {
  function* compute([fitCells, positionCells, level, horizon, historyCells]: readonly unknown[]): Work<Table> {
    const fits = valueOf<Market>(FITS, fitCells);
    const positions = yield* positionsOf(positionCells);
    const { cells, fill } = spread<number>(TAIL, [level, horizon]);
    if (cells.length > MAX_TAIL_CELLS) {
      throw new InputError(`level and horizon ask for ${cells.length} cells; the limit is ${MAX_TAIL_CELLS}.`);
    }
    const history = yield* historyOf(historyCells, fits);
    return yield* fill(function* ([level, horizon]) {
      return (yield* bookTailInSteps(fits, positions, { level, horizon, history }))[figure];
    });
  }
  return {
    name,
    description: `${description}, against today's value grown at the rate. Spots and volatilities both move.`,
    arguments: [FITS, POSITIONS, ...TAIL, HISTORY],
    cancelable: true,
    compute,
  };
}

const INSTRUMENTS = table(
  {
    name: "instruments",
    help: "What you could trade, as a table of positions with no quantity.",
    accepts: `a table with headers, of ${MAX_INSTRUMENTS} instruments at most`,
    example: [
      ["Type", "Strike", "Expiry"],
      ["share", "", ""],
      ["call", 100, 0.5],
    ],
  },
  gridOf,
);

const HEDGE_HORIZON: Argument = {
  ...HORIZON_ARGUMENT,
  help: `${HORIZON_ARGUMENT.help} The default is a trading day.`,
  optional: true,
  fallback: 1 / TRADING_DAYS,
};

/** Each quantity is level with its row of instruments, so an empty row there stays empty. */
function* hedge([fitCells, positionCells, instrumentCells, horizonCells]: readonly unknown[]): Work<Table> {
  const fits = valueOf<Market>(ACCOUNT_FITS, fitCells);
  const positions = yield* positionsOf(positionCells);
  const grid = valueOf<Grid>(INSTRUMENTS, instrumentCells);
  const { positions: instruments, headerRow } = yield* readPositionsInSteps(grid, { withoutQuantities: true });
  const [horizon, ...more] = [horizonCells].flat(2);
  if (more.length > 0) throw new InputError("horizon is a range; it must be one cell.");
  const { quantities } = yield* bookHedgeInSteps(fits, positions, instruments, valueOf(HEDGE_HORIZON, horizon));
  const byRow = new Map(instruments.map(({ row }, k) => [row, quantities[k]]));
  const count = (instruments.at(-1)?.row ?? headerRow) - headerRow;
  return tableOf([
    ["quantity"],
    ...Array.from({ length: count }, (_, k): Cell[] => [byRow.get(headerRow + k + 1) ?? ""]),
  ]);
}

export const TAIL_FORMULAS: readonly Formula[] = [
  tailFormula(
    "BOOK.VAR",
    "A book's value at risk: the loss that is exceeded with the tail's probability",
    "valueAtRisk",
  ),
  tailFormula("BOOK.ES", "A book's expected shortfall: its mean loss in the tail", "expectedShortfall"),
  {
    name: "BOOK.HEDGE",
    description:
      "A header, then for each row of instruments the quantity to add that leaves the book the least variance over VaR's scenarios, in which spots and volatilities both move.",
    arguments: [ACCOUNT_FITS, POSITIONS, INSTRUMENTS, HEDGE_HORIZON],
    cancelable: true,
    compute: hedge,
  },
];
