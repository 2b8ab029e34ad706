import { InputError } from "../../core/errors";
import type { OptionType } from "../../core/option-type";
import type { Work } from "../../core/work";
import type { BarrierOption, Contract } from "../../engines/contract";
import { DELTA, drawFitPaths, fitStrike, fitVarSwap, PATH_COUNT } from "../../library/fit-measures";
import { barrierOnFit } from "../../market/barrier";
import type { Fit } from "../../market/fit";
import { SEED, STRIKE } from "../../models/market-parameters";
import { fromTo } from "../../models/parameter";
import { BARRIER_LEVEL, KIND_INPUT, REBATE } from "../../pricing/contract-inputs";
import { countInput } from "../../pricing/input";
import type { When } from "../../time/date-time";
import { type Argument, argumentOf, optional, required } from "../argument";
import { defineFormula, TYPE } from "../define";
import type { Formula, Table } from "../formula";
import { oneCell } from "../ranges";
import { checkedRows, MAX_CELLS } from "../shape";
import { FIT } from "./arguments";
import { WHEN } from "./fit";
import { valueOf } from "./spread";

type Terms = {
  readonly fit: Fit;
  readonly expiry: When;
};

const WORKSHEET_COLUMNS = 16_384;

const [DELTA_ARGUMENT, STRIKE_ARGUMENT] = [required(DELTA), required(STRIKE)];
const PATHS = oneCell(
  argumentOf({ ...countInput({ ...PATH_COUNT, domain: fromTo(1, WORKSHEET_COLUMNS) }), optional: false }),
);
const SEED_ARGUMENT = oneCell(argumentOf(countInput(SEED)));

const TIMES: Argument = {
  name: "times",
  key: "times",
  help: 'A row or a column of dates, years such as 0.25, or terms such as "30d". Each gives a row of prices, and 0 is today.',
  accepts: "one row or one column of years or dates",
  example: [[0.25], [0.5]],
  optional: false,
  takesWholeRange: true,
  read(range) {
    const rows = checkedRows("times", Array.isArray(range) ? range : [[range]]);
    if (rows.length > 1 && rows[0].length > 1) {
      throw new InputError(
        `times is ${rows.length} rows by ${rows[0].length} columns; it must be one row or one column.`,
      );
    }
    return rows.flat();
  },
};

function* paths([fit, times, count, seed]: readonly unknown[]): Work<Table> {
  const [cells, columns] = [valueOf<unknown[]>(TIMES, times), valueOf<number>(PATHS, count)];
  if (cells.length * columns > MAX_CELLS) {
    const [asked, most] = [cells.length * columns, MAX_CELLS].map((size) => size.toLocaleString("en-US"));
    throw new InputError(
      `times and paths ask for ${asked} cells; a formula can give ${most} at most. Use several formulas, each with its own seed.`,
    );
  }
  const rows = yield* drawFitPaths(valueOf<Fit>(FIT, fit), {
    times: cells.map((cell) => valueOf<When>(WHEN, cell)),
    paths: columns,
    seed: valueOf<number>(SEED_ARGUMENT, seed),
  });
  return { rows, hasErrors: false };
}

export const FIT_MEASURE_FORMULAS: readonly Formula[] = [
  defineFormula(
    "FIT.STRIKE",
    "The strike with a given delta under a fit: the European Black-Scholes delta at that strike's volatility. A negative one is a put's.",
    {
      arguments: [FIT, DELTA_ARGUMENT, WHEN],
      point: DELTA_ARGUMENT,
      isSlow: true,
      prepare:
        ({ fit, expiry }: Terms) =>
        (delta) =>
          fitStrike(fit, { delta, expiry }),
    },
  ),
  defineFormula(
    "FIT.VARSWAP",
    "The fair volatility of a variance swap under a fit, from the log contract, as a decimal.",
    {
      arguments: [FIT, WHEN],
      isSlow: true,
      prepare:
        ({ fit, expiry }: Terms) =>
        () =>
          fitVarSwap(fit, expiry),
    },
  ),
  defineFormula(
    "FIT.BARRIER",
    "Price of a European knock-out or knock-in, watched continuously, on a fit's curves: under the surface's local volatility, or a family that has BARRIER.",
    {
      arguments: [
        FIT,
        STRIKE_ARGUMENT,
        WHEN,
        required(BARRIER_LEVEL),
        argumentOf(KIND_INPUT),
        TYPE,
        optional(REBATE, 0),
      ],
      point: STRIKE_ARGUMENT,
      isSlow: true,
      prepare:
        ({ fit, expiry, barrier, kind, rebate }: Terms & Omit<BarrierOption, keyof Contract>) =>
        (strike: number, type: OptionType) =>
          barrierOnFit(fit, expiry, { strike, type, barrier, kind, rebate }),
    },
  ),
  {
    name: "FIT.PATHS",
    description:
      "Seeded risk-neutral prices under a fit: a row for each time, a column for each path. GFBM's and DFRAC's paths have memory and are not martingales, so a barrier on them is not worth what BARRIER says.",
    arguments: [FIT, TIMES, PATHS, SEED_ARGUMENT],
    cancelable: true,
    compute: paths,
  },
];
