import { NONE } from "../labels";
import { allParameters, FIT_FAMILIES } from "../../market/family";
import { dateAt } from "../../time/clock";
import { formatDateTime, MINUTES_PER_DAY } from "../../time/date-time";
import { CALENDAR_FACTS, MARKET_FACTS } from "../facts";
import type { SurfaceSlice } from "../../market/surface/slice";
import { rounded } from "../../core/rounded";
import { DAYS_PER_YEAR, isoDate } from "../../time/days";
import { FIGURES, type Fit, MARKS } from "../../market/fit";
import * as format from "./format";

type BlockCell = string | number | boolean;
export type FitBlock = BlockCell[][];

/** All that a worksheet keeps of a number. */
const DIGITS = 15;

function when(fit: Fit, years: number): string | number {
  return dateAt(fit, years) ?? years;
}

function table(title: string, columns: format.Columns, rows: FitBlock, hasOptional: boolean): FitBlock {
  const body = [[...columns], ...rows].map((row) => row.filter((_, column) => hasOptional || column !== 1));
  return [[title, rows.length], ...(rows.length > 0 ? body : []), []];
}

function curveRows(fit: Fit): FitBlock {
  const rows = fit.curves.points.map(({ years, rate, dividend }) => [when(fit, years), years, rate, dividend]);
  return table(format.CURVES, format.CURVE_COLUMNS, rows, Boolean(fit.statedYears?.length));
}

function dividendRows({ asOf, calendar, curves }: Fit): FitBlock {
  const daysToClose = asOf ? (calendar.close - (asOf.time ?? calendar.close)) / MINUTES_PER_DAY : 0;
  const rows = curves.cashDividends.map(({ years, amount }) => {
    const days = rounded(years * DAYS_PER_YEAR - daysToClose);
    const exDate = asOf && isoDate(asOf.day + Math.ceil(days));
    return exDate ? [exDate, Number((Math.ceil(days) - days).toFixed(8)), amount] : [years, 0, amount];
  });
  const isAnyEarly = rows.some(([, daysEarly]) => daysEarly !== 0);
  return table(format.CASH_DIVIDENDS, format.DIVIDEND_COLUMNS, rows, isAnyEarly);
}

function bandRows(fit: Fit, slices: readonly SurfaceSlice[]): FitBlock {
  const columns = slices.map(({ years, deviation, lowest, highest, refinement = 1, localVols }) => [
    ...[when(fit, years), deviation, lowest, highest, localVols.length, refinement],
    ...localVols,
  ]);
  const knots = Math.max(...slices.map(({ localVols }) => localVols.length));
  const labels = [
    ...format.BAND,
    format.REFINEMENT,
    ...Array.from({ length: knots }, (_, index) => format.knotLabel(index)),
  ];
  return [...labels.map((label, row) => [label, ...columns.map((column) => column[row] ?? "")]), []];
}

function surfaceRows(fit: Fit, slices: readonly SurfaceSlice[]): FitBlock {
  const rows: FitBlock = [[format.SURFACE_TABLE, slices.length]];
  for (let first = 0; first < slices.length; first += format.EXPIRIES_PER_BAND) {
    rows.push(...bandRows(fit, slices.slice(first, first + format.EXPIRIES_PER_BAND)));
  }
  return rows;
}

/** What varies in length comes last, so the top stays put. */
function rowsOf(fit: Fit): FitBlock {
  const replaced = FIT_FAMILIES.get(fit.model)?.model.alternative?.replaces;
  const figures = FIGURES.map((name) => [name, fit.figures[name] ?? NONE]);
  return [
    [format.TITLE, format.VERSION],
    ["model", fit.model],
    ["underlying", fit.underlying ?? NONE],
    ["date", fit.asOf ? formatDateTime(fit.asOf) : NONE],
    ["spot", fit.spot],
    ["exercise", fit.model === MARKS && fit.isExerciseAssumed ? NONE : fit.exercise],
    ["options on", fit.curves.onFutures ? format.ON_FUTURES : format.ON_SPOT],
    ...Object.entries(fit.parameters),
    replaced && !(replaced in fit.parameters) ? [format.forFormulas(replaced), allParameters(fit)[replaced]] : [],
    ...(Object.keys(fit.figures).length > 0 ? figures : []),
    ["warnings", fit.warnings.length],
    [],
    ...MARKET_FACTS.map(({ name, write }) => [name, write(fit)]),
    ...CALENDAR_FACTS.map(({ name, write }) => [name, write(fit.calendar)]),
    ...format.CURVE_ENDS.flatMap(([name, field]) =>
      fit.curves[field] === undefined ? [] : [[name, fit.curves[field]]],
    ),
    ...Object.entries(fit.mover?.parameters ?? {}).map(([name, value]) => [`${fit.mover?.model} ${name}`, value]),
    [],
    ...curveRows(fit),
    ...dividendRows(fit),
    ...(fit.surface ? surfaceRows(fit, fit.surface) : []),
    ...fit.warnings.map((text) => [format.WARNING, text]),
    [format.END],
  ];
}

/** A fit, or several one under another, as equally long rows with "" for an empty cell. */
export function fitBlock(fits: Fit | readonly Fit[]): FitBlock {
  const rows = [fits].flat().flatMap((fit, index) => (index > 0 ? [[], ...rowsOf(fit)] : rowsOf(fit)));
  const width = rows.reduce((widest, row) => Math.max(widest, row.findLastIndex((cell) => cell !== "") + 1), 0);
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) => {
      const cell = row[column] ?? "";
      return typeof cell === "number" ? rounded(cell, DIGITS) : cell;
    }),
  );
}
