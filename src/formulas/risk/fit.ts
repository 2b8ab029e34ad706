import { parseExpiry } from "../../import/cells/times";
import type { When } from "../../time/date-time";
import { InputError } from "../../core/errors";
import type { OptionType } from "../../core/option-type";
import type { Work } from "../../core/work";
import type { Exercise } from "../../engines/contract";
import { GREEK_NAMES } from "../../engines/greeks";
import { EXPIRY, FINAL_PRICE, SPOT, STRIKE } from "../../models/market-parameters";
import { wordInput } from "../../pricing/input";
import { fitDiscount, fitEvent, fitForward, fitGet, fitGreeks } from "../../library/fit";
import type { Fit } from "../../market/fit";
import { pricerOf } from "../../market/pricer";
import { parseExercise } from "../../import/cells/rows";
import { type Argument, argumentOf, isBlank, optional, plainValue, required } from "../argument";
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

export const WHEN: Argument = {
  ...required(EXPIRY),
  domain: undefined,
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

const AT_EXPIRY: Argument = {
  ...WHEN,
  help: "For rate, dividend, forward and expiry: the values that make the family's formulas give the fit's European prices at this expiry.",
  optional: true,
  read: (cell) => (isBlank(plainValue("expiry", cell)) ? undefined : WHEN.read(cell)),
};

/** The least that a surface can be: flat at 20% to January's expiry, and 40% from there to February's. */
const SURFACE_WITH_EVENT = [
  ["fracxl fit", 1, ""],
  ...Object.entries({ model: "SURFACE", underlying: "ZQX", date: "2025-01-15", spot: 100, exercise: "european" }),
  ...Object.entries({ "options on": "spot", events: "2025-02-05", curves: 1 }),
  ["expiry", "rate", "dividend"],
  ["2025-02-21", 0.04, 0],
  ["cash dividends", 0],
  ["surface", 2],
  ["expiry", "2025-01-31", "2025-02-21"],
  ["deviation", 0.04, 0.1],
  ["lowest", 0.9, 0.8],
  ["highest", 1.1, 1.2],
  ["knots", 2, 2],
  ["local vol 1", 0.2, 0.4],
  ["local vol 2", 0.2, 0.4],
  ["end"],
].map(([name, first = "", second = ""]) => [name, first, second]);

const EVENT_DATE = argumentOf({
  name: "date",
  key: "date",
  help: "One of the dates in the fit's row events.",
  accepts: "a date",
  example: "2025-02-05",
  optional: false,
  read: (given) => given,
});

function* get([fitCells, ...asked]: readonly unknown[]): Work<Table> {
  const fit = valueOf<Fit>(FIT, fitCells);
  const { fill } = spread<unknown>([NAME, AT_EXPIRY], asked);
  return yield* fill(([name, expiry]) => paused(() => fitGet(fit, name as string, expiry as When | undefined)));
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
    description:
      "Any argument that the family's formulas take, a row of the fit, or a figure of how well it matches its quotes.",
    arguments: [FIT, NAME, AT_EXPIRY],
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
  defineFormula(
    "FIT.EVENT",
    "The standard deviation of the move at an event such as earnings, as the quotes imply it.",
    {
      arguments: [{ ...FIT, example: SURFACE_WITH_EVENT }, EVENT_DATE],
      prepare:
        ({ fit, date }) =>
        () =>
          fitEvent(fit as Fit, date as string | number),
    },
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
