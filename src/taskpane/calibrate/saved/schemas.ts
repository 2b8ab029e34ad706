// What each version of a saved run must hold to be opened. Workbooks hold them all, so none may change.
import * as v from "valibot";
import { OBJECTIVES } from "../../../calibration/types";
import { sliceFault } from "../../../market/surface/surface";
import { STATUS_WORDS } from "../../../reports/calibration";
import { OPEN_DAYS } from "../../../time/calendar";

const [text, number] = [v.string(), v.number()];
const positive = v.pipe(number, v.gtValue(0));
const plain = v.nullable(v.union([text, number, v.boolean()]));
const objective = v.picklist(Object.keys(OBJECTIVES));
const timeOfDay = v.pipe(number, v.integer(), v.minValue(0), v.maxValue(1440));

const remark = v.union([
  text,
  v.object({ text, remedy: v.object({ setting: text, value: v.optional(text), choices: v.optional(v.array(text)) }) }),
]);

const surface = v.pipe(
  v.array(
    v.object({
      years: number,
      deviation: number,
      lowest: number,
      highest: number,
      localVols: v.array(number),
      refinement: v.optional(number),
    }),
  ),
  v.nonEmpty(),
  v.everyItem((slice, n, all) => !sliceFault(slice, all[n - 1])),
);

const curves = v.object({
  spot: positive,
  points: v.pipe(v.array(v.object({ years: positive, rate: number, dividend: number })), v.nonEmpty()),
  cashDividends: v.array(v.object({ years: number, amount: number })),
});

const calendar = v.object({
  openDays: v.picklist(OPEN_DAYS),
  close: timeOfDay,
  holidays: v.array(number),
  closedDayWeight: number,
});

const interval = v.nullable(v.tuple([number, number]));
const score = v.object({
  ...{ dynamics: text, nights: number, options: number },
  ...{ nextDayError: v.nullable(number), nextDayInterval: interval },
  ...{ hedgeError: v.nullable(number), hedgeInterval: interval },
});

const TERM = { date: v.nullable(text), time: v.optional(timeOfDay), years: number };

const FIT_1 = {
  ...{ model: text, family: text, objective, warnings: v.array(text) },
  ...{ error: number, priceError: number, volError: v.nullable(number), insideSpread: v.nullable(number) },
  ...{ quotes: number, parameters: v.record(text, number), standardErrors: v.record(text, v.nullable(number)) },
  status: v.record(text, v.picklist(Object.keys(STATUS_WORDS))),
};
const FIT_2 = { ...FIT_1, options: v.record(text, text), surface: v.nullable(surface), converged: v.boolean() };
const FIT_3 = { ...FIT_2, warnings: v.array(remark) };

const DAY_1 = {
  ...{ source: text, date: v.nullable(text), fits: v.array(v.object(FIT_1)), warnings: v.array(text) },
  expiries: v.array(v.object({ ...TERM, spot: number, rate: number, dividend: number })),
  failures: v.array(v.object({ model: text, message: text })),
};
const DAY_2 = {
  ...DAY_1,
  ...{ fits: v.array(v.object(FIT_2)), underlying: v.nullable(text), notes: v.array(text) },
  ...{ curves: v.nullable(curves), exercise: v.picklist(["european", "american"]) },
};
const DAY_3 = {
  ...DAY_2,
  ...{ time: v.optional(timeOfDay), calendar, wings: v.array(v.object(TERM)) },
  ...{ fits: v.array(v.object(FIT_3)), warnings: v.array(remark), notes: v.array(remark) },
  failures: v.array(v.object({ model: text, message: remark })),
  scores: v.optional(v.array(score)),
};

function runOf(version: number, day: v.ObjectEntries, more: v.ObjectEntries = {}): v.GenericSchema {
  return v.object({
    version: v.literal(version),
    savedAt: v.pipe(
      text,
      v.check((stamp) => !Number.isNaN(Date.parse(stamp))),
    ),
    source: v.object({
      name: text,
      fingerprint: text,
      selection: v.optional(v.object({ sheetId: text, sheetName: text, address: text })),
      layouts: v.optional(v.array(v.nullable(text))),
    }),
    corrections: v.array(v.record(text, v.unknown())),
    settings: v.object({
      models: v.array(text),
      objective,
      parameters: v.record(text, v.record(text, number)),
      smoothness: v.optional(number),
      filters: v.record(text, plain),
    }),
    days: v.pipe(v.array(v.object(day)), v.nonEmpty()),
    omittedDays: number,
    ...more,
  });
}

export const RUN_1 = runOf(1, DAY_1);
export const RUN_2 = runOf(2, DAY_2);
export const RUN_3 = runOf(3, DAY_3, { facts: v.record(text, v.record(text, text)) });
