import { parseExpiry } from "../../import/cells/times";
import type { When } from "../../time/date-time";
import { InputError } from "../../core/errors";
import type { OptionType } from "../../core/option-type";
import type { Work } from "../../core/work";
import type { Exercise } from "../../engines/contract";
import { GREEK_NAMES } from "../../engines/greeks";
import { EXPIRY, FINAL_PRICE, SPOT, STRIKE } from "../../models/market-parameters";
import { wordInput } from "../../pricing/input";
import { fitDiscount, fitForward, fitGet, fitGreeks } from "../../library/fit";
import type { Fit } from "../../market/fit";
import { pricerOf } from "../../market/pricer";
import { parseExercise } from "../../import/cells/rows";
import { type Argument, argumentOf, optional, plainValue, required } from "../argument";
import type { Broadcast, CellResult, Evaluator } from "../broadcast";
import type { Cell } from "../cell";
import { defineFormula, TYPE } from "../define";
import type { Formula, Table } from "../formula";
import { withHeaders } from "../headers";
import { FIT } from "./arguments";
import { spread, valueOf } from "./spread";

interface Terms {
  readonly fit: Fit;
  readonly expiry: When;
  readonly exercise?: Exercise;
  readonly spot?: number;
}

const GREEKS_COLUMNS = [...GREEK_NAMES, "vol"] as const;
const [STRIKE_ARGUMENT, PRICE_ARGUMENT] = [required(STRIKE), required(FINAL_PRICE)];

const WHEN: Argument = {
  ...required(EXPIRY),
  help: 'A date, with any time of day, where the fit has one; years, such as 0.25; or a term, such as "30d".',
  accepts: "years from 0 to 100, or a date",
  example: 0.5,
  read(cell) {
    const value = plainValue("expiry", cell) ?? 0;
    return parseExpiry(typeof value === "number" ? value : String(value));
  },
};

const EXERCISE = argumentOf({
  ...wordInput(
    {
      name: "exercise",
      meaning: '"european" or "american". The default is that of the quotes; a typed fit is European.',
      words: ["european", "american"],
    },
    parseExercise,
  ),
  fallback: undefined,
});

export const MOVED_SPOT = optional({
  ...SPOT,
  meaning:
    "Reprices at this spot, with each volatility moved as the fit's dynamics say. The default is the fit's spot.",
});

const NAME = argumentOf({
  name: "name",
  key: "name",
  help: 'A parameter, such as "hurst", or a row of the block, such as "spot", "insideSpread" or "warnings".',
  accepts: "a name, in any letter case",
  example: "sigma",
  optional: false,
  read(given) {
    if (typeof given === "string") return given;
    throw new InputError(`name is ${given}; it must be text, such as "spot".`);
  },
});

function* get([fitCells, names]: readonly unknown[]): Work<Table> {
  const fit = valueOf<Fit>(FIT, fitCells);
  return yield* spread<string>([NAME], [names]).fill(([name]) => paused(() => fitGet(fit, name)));
}

function* paused<Result>(compute: () => Result): Work<Result> {
  yield;
  return compute();
}

/** An American price, or any of a slow model, can take milliseconds, so the table pauses at each. */
function pausing(
  { fit, exercise = fit.exercise }: Pick<Terms, "fit" | "exercise">,
  evaluate: Evaluator<number | Cell[][]>,
): Evaluator<CellResult> {
  if (exercise === "european" && !pricerOf(fit).isSlow) return evaluate;
  return (point, type) => paused(() => evaluate(point, type));
}

function fitFormula(
  measure: string,
  description: string,
  plan: Omit<Broadcast, "prepare">,
  prepare: (terms: Terms) => Evaluator<CellResult>,
): Formula {
  return defineFormula(`FIT.${measure}`, description, {
    ...plan,
    arguments: [FIT, ...plan.arguments],
    cancelable: plan.point !== undefined,
    prepare: (values) => prepare(values as unknown as Terms),
  });
}

function distributionFormula(
  measure: string,
  description: string,
  point: Argument,
  of: "vol" | "pdf" | "cdf",
): Formula {
  return fitFormula(measure, description, { arguments: [point, WHEN], point }, ({ fit, expiry }) => {
    const { distribution } = of === "vol" ? pricerOf(fit).at(expiry) : pricerOf(fit).distributionAt(expiry);
    return pausing({ fit, exercise: "european" }, (at) => distribution[of](at));
  });
}

const OPTION = { arguments: [STRIKE_ARGUMENT, WHEN, TYPE, EXERCISE, MOVED_SPOT], point: STRIKE_ARGUMENT };

export const FIT_FORMULAS: readonly Formula[] = [
  {
    name: "FIT.GET",
    description: "A parameter of a fit, or a figure of how well it matches its quotes.",
    arguments: [FIT, NAME],
    compute: get,
  },
  fitFormula(
    "PRICE",
    "Price of a call or put at any strike and date, from a fit. An expiry far past the last quoted one is refused.",
    OPTION,
    (terms) => {
      const { fit, expiry, exercise, spot } = terms;
      const at = pricerOf(fit).at(expiry);
      return pausing(terms, (strike, type) => at.price(strike, type, exercise, spot));
    },
  ),
  withHeaders(
    fitFormula(
      "GREEKS",
      `A row per option: ${GREEKS_COLUMNS.join(", ")}. They are those of Black-Scholes at the fit's volatility, and delta and gamma follow its dynamics.`,
      { ...OPTION, block: { height: 1, width: GREEKS_COLUMNS.length } },
      (terms) =>
        pausing(terms, (strike: number, type: OptionType) => {
          const { fit, expiry, exercise, spot } = terms;
          const greeks = fitGreeks(fit, { strike, expiry, type, exercise, spot });
          return [GREEKS_COLUMNS.map((name) => greeks[name])];
        }),
    ),
    GREEKS_COLUMNS,
  ),
  distributionFormula(
    "VOL",
    "A fit's implied volatility at any strike and date: Black's, on the forward, as a decimal.",
    STRIKE_ARGUMENT,
    "vol",
  ),
  distributionFormula(
    "PDF",
    "Risk-neutral density of the price at a date under a fit, per unit of price.",
    PRICE_ARGUMENT,
    "pdf",
  ),
  distributionFormula(
    "CDF",
    "Risk-neutral probability of ending at or below a price under a fit.",
    PRICE_ARGUMENT,
    "cdf",
  ),
  fitFormula(
    "FORWARD",
    "A fit's forward at any date, net of its dividends.",
    { arguments: [WHEN] },
    ({ fit, expiry }) =>
      () =>
        fitForward(fit, expiry),
  ),
  fitFormula(
    "DISCOUNT",
    "A fit's discount factor at any date.",
    { arguments: [WHEN] },
    ({ fit, expiry }) =>
      () =>
        fitDiscount(fit, expiry),
  ),
];
