import type { SurfaceSlice } from "../../calibration/types";
import { rounded } from "../../core/rounded";
import { DAYS_PER_YEAR } from "../cells/dates";
import { dateAt } from "./calendar";
import { FIGURES, type PricingFit } from "../../market/fit";
import * as format from "./format";

type BlockCell = string | number | boolean;
export type FitBlock = BlockCell[][];

/** All that a worksheet keeps of a number. */
const DIGITS = 15;

function when(fit: PricingFit, years: number): string | number {
  return dateAt(fit, years) ?? years;
}

function table(title: string, columns: format.Columns, rows: FitBlock, hasOptional: boolean): FitBlock {
  const body = [[...columns], ...rows].map((row) => row.filter((_, column) => hasOptional || column !== 1));
  return [[title, rows.length], ...(rows.length > 0 ? body : []), []];
}

function curveRows(fit: PricingFit): FitBlock {
  const rows = fit.curves.points.map(({ years, rate, dividend }) => [when(fit, years), years, rate, dividend]);
  return table(format.CURVES, format.CURVE_COLUMNS, rows, Object.keys(fit.statedYears).length > 0);
}

function dividendRows({ date, curves }: PricingFit): FitBlock {
  const rows = curves.cashDividends.map(({ years, amount }) => {
    const days = rounded(years * DAYS_PER_YEAR);
    const exDate = dateAt({ date, statedYears: {} }, Math.ceil(days) / DAYS_PER_YEAR);
    return exDate ? [exDate, Number((Math.ceil(days) - days).toFixed(8)), amount] : [years, 0, amount];
  });
  const isAnyEarly = rows.some(([, daysEarly]) => daysEarly !== 0);
  return table(format.CASH_DIVIDENDS, format.DIVIDEND_COLUMNS, rows, isAnyEarly);
}

function bandRows(fit: PricingFit, slices: readonly SurfaceSlice[]): FitBlock {
  const columns = slices.map(({ years, deviation, lowest, highest, localVols }) => [
    ...[when(fit, years), deviation, lowest, highest, localVols.length],
    ...localVols,
  ]);
  const knots = Math.max(...slices.map(({ localVols }) => localVols.length));
  const labels = [...format.BAND, ...Array.from({ length: knots }, (_, index) => format.knotLabel(index))];
  return [...labels.map((label, row) => [label, ...columns.map((column) => column[row] ?? "")]), []];
}

function surfaceRows(fit: PricingFit, slices: readonly SurfaceSlice[]): FitBlock {
  const rows: FitBlock = [[format.SURFACE_TABLE, slices.length]];
  for (let first = 0; first < slices.length; first += format.EXPIRIES_PER_BAND) {
    rows.push(...bandRows(fit, slices.slice(first, first + format.EXPIRIES_PER_BAND)));
  }
  return rows;
}

/** The fit as equally long rows, with "" for an empty cell. What varies in length comes last, so the top stays put. */
export function fitBlock(fit: PricingFit): FitBlock {
  const figures = FIGURES.map((name) => [name, fit.figures[name] ?? format.NONE]);
  const rows: FitBlock = [
    [format.TITLE, format.VERSION],
    ["model", fit.model],
    ["underlying", fit.underlying ?? format.NONE],
    ["date", fit.date ?? format.NONE],
    ["spot", fit.spot],
    ["exercise", fit.exercise],
    ["options on", fit.curves.onFutures ? format.ON_FUTURES : format.ON_SPOT],
    ...Object.entries(fit.parameters),
    [],
    ...(Object.keys(fit.figures).length > 0 ? figures : []),
    ["warnings", fit.warnings.length],
    [],
    ...curveRows(fit),
    ...dividendRows(fit),
    ...(fit.surface ? surfaceRows(fit, fit.surface) : []),
    ...fit.warnings.map((text) => [format.WARNING, text]),
    [format.END],
  ];
  const width = rows.reduce((widest, row) => Math.max(widest, row.findLastIndex((cell) => cell !== "") + 1), 0);
  return rows.map((row) =>
    Array.from({ length: width }, (_, column) => {
      const cell = row[column] ?? "";
      return typeof cell === "number" ? rounded(cell, DIGITS) : cell;
    }),
  );
}
