// A saved run is one workbook setting that holds JSON. Workbooks outlive releases: a change of meaning needs a new version.
import { STATUS_WORDS } from "../../../reports/calibration";
import { sliceFault } from "../../../market/surface/surface";
import { OBJECTIVES } from "../../../calibration/types";
import type { SurfaceSlice } from "../../../market/surface/slice";
import type { Selection } from "../../workbook/workbook";
import type { RunSettings } from "../fitting/settings";
import type { Corrections } from "../quotes/types";
import type { DayResult } from "../results/types";
import { type DayOfVersion1, fromVersion1 } from "./migrate";

export const VERSION = 2;
export const MOST_CHARACTERS_PER_RUN = 150_000;

export interface SavedRun {
  readonly version: typeof VERSION;
  /** As 2025-08-14T09:30:00.000Z. */
  readonly savedAt: string;
  readonly source: { readonly name: string; readonly fingerprint: string; readonly selection?: Selection };
  readonly corrections: readonly Corrections[];
  readonly settings: RunSettings;
  /** Oldest first. */
  readonly days: readonly DayResult[];
  /** How many earlier days did not fit within the limit. */
  readonly omittedDays: number;
}

type Check = (value: unknown) => boolean;

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const text: Check = (value) => typeof value === "string";
const number: Check = (value) => typeof value === "number";
const plain: Check = (value) => value === null || typeof value !== "object";
const orNull =
  (check: Check): Check =>
  (value) =>
    value === null || check(value);
const optional =
  (check: Check): Check =>
  (value) =>
    value === undefined || check(value);
const keyOf =
  (table: object): Check =>
  (value) =>
    typeof value === "string" && Object.hasOwn(table, value);
const listOf =
  (check: Check): Check =>
  (value) =>
    Array.isArray(value) && value.every(check);
const filled =
  (check: Check): Check =>
  (value) =>
    check(value) && (value as unknown[]).length > 0;
const oneOf =
  (...allowed: unknown[]): Check =>
  (value) =>
    allowed.includes(value);
const tableOf =
  (check: Check): Check =>
  (value) =>
    isObject(value) && Object.values(value).every(check);
const shape =
  (fields: Record<string, Check>): Check =>
  (value) =>
    isObject(value) && Object.entries(fields).every(([name, check]) => check(value[name]));

const positive: Check = (value) => typeof value === "number" && value > 0;
const SLICES = listOf(
  shape({ years: number, deviation: number, lowest: number, highest: number, localVols: listOf(number) }),
);
const surface: Check = (value) =>
  filled(SLICES)(value) && (value as SurfaceSlice[]).every((slice, n, all) => !sliceFault(slice, all[n - 1]));

const CURVES = shape({
  spot: positive,
  points: filled(listOf(shape({ years: positive, rate: number, dividend: number }))),
  cashDividends: listOf(shape({ years: number, amount: number })),
});

const FIT_1 = {
  ...{ model: text, family: text, objective: keyOf(OBJECTIVES), warnings: listOf(text) },
  ...{ error: number, priceError: number, volError: orNull(number), insideSpread: orNull(number), quotes: number },
  ...{ parameters: tableOf(number), standardErrors: tableOf(orNull(number)), status: tableOf(keyOf(STATUS_WORDS)) },
};
const FIT_2 = { ...FIT_1, options: tableOf(text), surface: orNull(surface), converged: oneOf(true, false) };

const DAY_1 = {
  ...{ source: text, date: orNull(text), fits: listOf(shape(FIT_1)), warnings: listOf(text) },
  expiries: listOf(shape({ date: orNull(text), years: number, spot: number, rate: number, dividend: number })),
  failures: listOf(shape({ model: text, message: text })),
};
const DAY_2 = {
  ...DAY_1,
  ...{ fits: listOf(shape(FIT_2)), underlying: orNull(text), notes: listOf(text) },
  ...{ curves: orNull(CURVES), exercise: oneOf("european", "american") },
};

function runOf(version: number, day: Record<string, Check>): Check {
  return shape({
    version: oneOf(version),
    savedAt: (value) => typeof value === "string" && !Number.isNaN(Date.parse(value)),
    source: shape({
      name: text,
      fingerprint: text,
      selection: optional(shape({ sheetId: text, sheetName: text, address: text })),
    }),
    corrections: listOf(tableOf((value) => plain(value) || isObject(value))),
    settings: shape({
      models: listOf(text),
      objective: keyOf(OBJECTIVES),
      parameters: tableOf(tableOf(number)),
      smoothness: optional(number),
      filters: tableOf(plain),
    }),
    days: filled(listOf(shape(day))),
    omittedDays: number,
  });
}

/** The run in the present version's form, or why it cannot be opened. What is stored stays as it is. */
export function parseRun(stored: unknown): SavedRun | "newer" | "damaged" {
  try {
    const run: unknown = JSON.parse(stored as string);
    if (isObject(run) && typeof run.version === "number" && run.version > VERSION) return "newer";
    if (runOf(1, DAY_1)(run)) {
      const { days } = run as { days: DayOfVersion1[] };
      return { ...(run as SavedRun), version: 2, days: days.map(fromVersion1) };
    }
    return runOf(2, DAY_2)(run) ? (run as SavedRun) : "damaged";
  } catch {
    return "damaged";
  }
}

/** Within the limit, a run keeps its latest days and counts the others. */
export function boundedRun(run: SavedRun): SavedRun {
  let room = MOST_CHARACTERS_PER_RUN - JSON.stringify({ ...run, days: [], omittedDays: run.days.length }).length;
  const omittedDays = run.days.findLastIndex((day) => (room -= JSON.stringify(day).length + 1) < 0) + 1;
  if (omittedDays === run.days.length) throw new Error("It is too large to keep, even for one day.");
  return { ...run, days: run.days.slice(omittedDays), omittedDays };
}
