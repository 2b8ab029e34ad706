import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import { isEmpty } from "../../import/cells/rows";
import { readMarketHistoryInSteps } from "../../import/history/read-market-history";
import type { Grid } from "../../import/types";
import type { Fit } from "../../market/fit";
import { LEVEL } from "../../models/market-parameters";
import type { MarketHistory } from "../../risk/tail/history-tail";
import type { TailFigures } from "../../risk/tail/spot-tail";
import { bookTailInSteps } from "../../risk/tail/tail";
import { required } from "../argument";
import type { Formula, Table } from "../formula";
import { table } from "../ranges";
import { FIT, gridOf, HORIZON_ARGUMENT, POSITIONS, positionsOf } from "./arguments";
import { withoutEmptyZeros } from "./empty-zeros";
import { spread, valueOf } from "./spread";

const TAIL = [required(LEVEL), HORIZON_ARGUMENT];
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

function* historyOf(given: unknown): Work<MarketHistory | undefined> {
  const grid = valueOf<Grid | undefined>(HISTORY, given);
  if (!grid || (grid.length === 1 && grid[0].every(isEmpty))) return undefined;
  return yield* readMarketHistoryInSteps(withoutEmptyZeros(grid));
}

function tailFormula(name: string, description: string, figure: keyof TailFigures): Formula {
  function* compute([fitCells, positionCells, level, horizon, historyCells]: readonly unknown[]): Work<Table> {
    const fit = valueOf<Fit>(FIT, fitCells);
    const positions = yield* positionsOf(positionCells);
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

export const TAIL_FORMULAS: readonly Formula[] = [
  tailFormula(
    "BOOK.VAR",
    "A book's value at risk: the loss that is exceeded with the tail's probability",
    "valueAtRisk",
  ),
  tailFormula("BOOK.ES", "A book's expected shortfall: its mean loss in the tail", "expectedShortfall"),
];
