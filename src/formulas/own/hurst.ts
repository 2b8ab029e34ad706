import { estimateHurstInSteps } from "../../analytics/hurst";
import { TRADING_DAYS } from "../../time/days";
import { InputError, NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import { type HistoryOptions, JUMP_CHOICES, readHistoryInSteps } from "../../import/history/read-history";
import { mapInSteps } from "../../import/table/steps";
import type { Cell as SheetCell, Grid } from "../../import/types";
import { Random } from "../../math/random";
import { POSITIVE } from "../../models/parameter";
import { wordInput } from "../../pricing/input";
import { type Argument, argumentOf, optional, plainValue, type Rows } from "../argument";
import type { Cell } from "../cell";
import { defineFormula } from "../define";
import type { Formula } from "../formula";
import { checkedRows } from "../shape";

interface Values {
  readonly prices: Rows;
  readonly periodsPerYear?: number;
  readonly jumps: HistoryOptions["jumps"];
}

/** A range of so few rows, and more columns, runs across. */
const MOST_ROWS_ACROSS = 8;

function syntheticPrices(): number[] {
  const random = new Random(7);
  let price = 100;
  return Array.from({ length: 65 }, () => Number((price *= Math.exp(0.01 * random.normal())).toFixed(1)));
}

/** Its cells are read later and in steps, since it may be a whole column. */
const PRICES: Argument = {
  name: "prices",
  key: "prices",
  help: "Prices at even intervals; a few hundred or more. A header and a column of dates may come with them; without dates, oldest first. Empty cells, zeros and #N/A are skipped.",
  accepts: "a row, a column or a table of prices above 0",
  optional: false,
  example: syntheticPrices().map((price) => [price]),
  takesWholeRange: true,
  read: (range) => checkedRows("prices", Array.isArray(range) ? range : [[range]]),
};

const PERIODS = optional({
  name: "periodsPerYear",
  meaning:
    "How many prices a year holds: 252 for daily closes, 52 for weekly, 12 for monthly. By default, what the dates show, or else 252.",
  domain: POSITIVE,
  example: TRADING_DAYS,
});

const JUMPS = argumentOf({
  ...wordInput({
    name: "jumps",
    meaning:
      'A move that looks like a bad tick or a split gives #N/A, with its row. "keep" accepts such moves, and "drop" leaves them out, and any other move as sudden, such as an earnings gap.',
    words: [...JUMP_CHOICES],
  }),
  fallback: undefined,
});

/** Holidays arrive as #N/A, and empty cells as 0. Any other error is passed on. */
function plainCell(cell: unknown, row: number): SheetCell {
  if (typeof cell !== "object" || cell === null) return (cell || null) as SheetCell;
  const { code, basicValue } = cell as { code?: unknown; basicValue?: unknown };
  return (code ?? basicValue) === "#N/A" ? null : (plainValue(`Row ${row + 1} of prices`, cell) as SheetCell);
}

function* gridOf(rows: Rows): Work<Grid> {
  const isAcross = rows.length <= MOST_ROWS_ACROSS && rows[0].length > rows.length;
  const down = isAcross ? rows[0].map((_, column) => rows.map((row) => row[column])) : rows;
  return yield* mapInSteps(down, (cells, row) => cells.map((cell) => plainCell(cell, row)));
}

/** A cell cannot carry a warning, so a bad tick or a split is an error here. A crash is a price like any other. */
function* estimate({ prices, periodsPerYear, jumps }: Values): Work<Cell[][]> {
  const history = yield* readHistoryInSteps(yield* gridOf(prices), { jumps });
  const [question] = history.questions;
  if (question)
    throw new InputError(`${question.text} Give only the prices, or them and their dates, as numbers and not as text.`);
  const end = history.rows.reduce((last, row) => Math.max(last, row), 0);
  const unread = history.skipped.find(({ row }) => row < end);
  if (unread) throw new InputError(`Row ${unread.row} of prices: ${unread.reason}`);
  const fault = history.jumps.find(({ isFault }) => isFault);
  if (fault && jumps === undefined) throw new NoAnswerError(`${fault.text} Mend it, or set jumps to "drop" or "keep".`);
  const periods = periodsPerYear ?? history.periodsPerYear ?? TRADING_DAYS;
  const { hurst, standardError, sigma } = yield* estimateHurstInSteps(history.prices, periods);
  return [[hurst, standardError, sigma]];
}

export const HURST_FORMULAS: Formula[] = [
  defineFormula(
    "HURST.ESTIMATE",
    "From a price history, one row: Whittle's estimate of the Hurst exponent, its standard error, and the sigma for GFBM with a = 1 and b = 0.",
    {
      arguments: [PRICES, PERIODS, JUMPS],
      block: { height: 1, width: 3 },
      cancelable: true,
      prepare: (values) => () => estimate(values as unknown as Values),
    },
  ),
];
