import { SURFACE } from "../../market/fit";
import { InputError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Grid } from "../../import/types";
import type { Input } from "../../pricing/input";
import { fitEachInSteps } from "../../import/fits/from-quotes";
import { fitBlock, type FitBlock } from "../../import/fits/write";
import { argumentOf } from "../argument";
import type { Formula, Table } from "../formula";
import { table } from "../ranges";
import { gridOf } from "./arguments";
import { withoutEmptyZeros } from "./empty-zeros";
import { type Settings, settingsOf } from "./settings";
import { valueOf } from "./spread";

const QUOTES = table(
  {
    name: "quotes",
    help: "Option quotes with their headers, in any layout that the Calibrate tab reads.",
    accepts: "a range of quotes",
    example: [
      ["Spot", "Rate", "Years", "Strike", "Type", "Bid", "Ask", "Exercise"],
      [100, 0.04, 0.5, 90, "put", 1.9, 2, "european"],
      [100, 0.04, 0.5, 100, "put", 4.6, 4.7, "european"],
      [100, 0.04, 0.5, 110, "call", 2.3, 2.4, "european"],
    ],
  },
  gridOf,
);

const MODEL: Input = {
  name: "model",
  key: "model",
  help: '"SURFACE" (the default), which marks inside the spread, or a model such as "HESTON", "FCEV" or "DFRAC".',
  accepts: "SURFACE, or a model that can be fitted",
  example: SURFACE,
  optional: true,
  read: (given) => String(given).trim(),
};
const MODEL_ARGUMENT = argumentOf(MODEL);

const SETTINGS = table(
  {
    name: "settings",
    help: "Two columns of names and values. The names are the command line's flags, such as date, spot, objective, min-days and fix. With underlying set to each, it spills a fit for every underlying.",
    accepts: "two columns of names and values",
    example: [["min-days", 2]],
    optional: true,
    fallback: settingsOf([]),
  },
  (rows) => settingsOf(gridOf(rows)),
);

function modelOf(given: unknown, { fit }: Settings): string {
  const cells = [given].flat(2);
  const named = [
    ...cells.map((cell) => valueOf<string | undefined>(MODEL_ARGUMENT, cell) ?? []),
    fit.models ?? [],
  ].flat();
  const [model = SURFACE, other] = new Set(named.map((name) => name.toUpperCase()));
  if (other) throw new InputError(`model is both ${model} and ${other}; a fit is of one model.`);
  return model;
}

function* calibrate(quotes: unknown, model: string, { read, prepare, fit }: Settings): Work<FitBlock> {
  const grid = valueOf<Grid>(QUOTES, quotes);
  yield;
  const cells = withoutEmptyZeros(grid);
  yield;
  return fitBlock(yield* fitEachInSteps(cells, { read, prepare, fit: { ...fit, models: [model] } }));
}

function* compute([quotes, modelCell, settingCells]: readonly unknown[]): Work<Table> {
  const settings = valueOf<Settings>(SETTINGS, settingCells);
  const model = modelOf(modelCell, settings);
  return { rows: yield* calibrate(quotes, model, settings), hasErrors: false };
}

export const FIT_CALIBRATE: Formula = {
  name: "FIT.CALIBRATE",
  description:
    "Fits a range of option quotes, and spills the fit as a labelled block with its errors and warnings. The other FIT and BOOK formulas take that block.",
  arguments: [QUOTES, MODEL_ARGUMENT, SETTINGS],
  cancelable: true,
  needsAddress: true,
  compute,
};
