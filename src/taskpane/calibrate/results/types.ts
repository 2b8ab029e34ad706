import type { Remark } from "../../../core/remark";
import {
  type FittedModel,
  type DynamicsScore,
  type FittedExpiry,
  numericParameters,
  ownWarnings,
  type ReportEntry,
} from "../../../calibration/types";
import type { Chain } from "../../../calibration/chain/chain";
import { byUnderlying } from "../../../calibration/results/series";
import { underlyingId } from "../../../instruments/underlying";
import type { Curves } from "../../../market/curves";
import { type Calendar, WEEKDAYS } from "../../../time/calendar";
import { dateName, type Term } from "../quotes/types";

/** A fit without its quotes. */
export type FitSummary = Pick<
  FittedModel,
  | "model"
  | "family"
  | "objective"
  | "error"
  | "priceError"
  | "volError"
  | "insideSpread"
  | "quotes"
  | "parameters"
  | "standardErrors"
  | "status"
  | "warnings"
  | "options"
  | "surface"
  | "converged"
>;

/** What is known of one quote date without its quotes, which is what a saved run keeps. */
export interface DayResult extends Pick<Chain, "underlying" | "time" | "exercise" | "notes"> {
  readonly source: string;
  readonly date: string | null;
  readonly calendar: Calendar;
  /** Of all the fits, nearest first. The surface has the first week's too. */
  readonly expiries: readonly (Term & Pick<FittedExpiry, "spot" | "rate" | "dividend">)[];
  /** Other expiries that shaped the surface. */
  readonly wings: readonly Term[];
  /** null in an old saved run, for a day that had no fit. */
  readonly curves: Curves | null;
  /** The best first, and the surface anywhere among them. */
  readonly fits: readonly FitSummary[];
  readonly failures: readonly { readonly model: string; readonly message: Remark }[];
  /** About the quotes. */
  readonly warnings: readonly Remark[];
  /** On the last day of an underlying: how each of the dynamics did over its days, the best first. */
  readonly scores?: readonly DynamicsScore[];
}

/** Such as "quotes.csv, 2025-08-14". */
export function dayName(day: Pick<DayResult, "source" | "date" | "time">): string {
  return day.date ? `${day.source}, ${dateName(day)}` : day.source;
}

/** It is empty where the quotes name no underlying. */
export function underlyingKey({ underlying }: Pick<DayResult, "underlying">): string {
  return underlying === null ? "" : underlyingId(underlying);
}

/** The days of the same underlying as this one, which alone can be averaged with it. */
export function seriesWith(days: readonly DayResult[], day: DayResult): DayResult[] {
  const all = byUnderlying(days, ({ underlying, date, curves }) => ({ underlying, date, spot: curves?.spot }));
  return all.find((series) => series.includes(day)) ?? [day];
}

function fitSummary(fit: FittedModel, warnings: readonly Remark[]): FitSummary {
  const { model, family, objective, error, priceError, volError, insideSpread, quotes } = fit;
  const parameters = numericParameters(fit);
  const { standardErrors, status, options, surface, converged } = fit;
  const scores = { error, priceError, volError, insideSpread, quotes };
  return {
    model,
    family,
    objective,
    ...scores,
    parameters,
    standardErrors,
    status,
    warnings,
    options,
    surface,
    converged,
  };
}

export function dayResult({ source, chain, calibration, warnings = [] }: ReportEntry): DayResult {
  const { fits, failures } = calibration;
  // A model's own spot wins over the surface's, as its formulas need it.
  const ordered = fits.toSorted((one, other) => Number(!one.surface) - Number(!other.surface));
  const byYears = new Map(ordered.flatMap((fit) => fit.expiries).map((expiry) => [expiry.years, expiry]));
  const expiries = [...byYears.values()]
    .map(({ date, time, years, spot, rate, dividend }) => ({ date, time, years, spot, rate, dividend }))
    .sort((one, other) => one.years - other.years);
  const wings = (chain.wings ?? []).flatMap(({ date, time, years }) =>
    byYears.has(years) ? [] : { date, time, years },
  );
  const doubts = [...warnings, ...chain.warnings, ...calibration.warnings];
  const { date, time, calendar = WEEKDAYS, underlying, curves, exercise, notes } = chain;
  return {
    source,
    date,
    time,
    calendar,
    underlying,
    curves,
    exercise,
    notes,
    expiries,
    wings,
    fits: fits.map((fit) => fitSummary(fit, ownWarnings(fit, calibration))),
    failures: failures.map(({ model, message, remark }) => ({ model, message: remark ?? message })),
    warnings: doubts,
  };
}
