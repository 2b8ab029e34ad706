import type { Remark } from "../../../core/remark";
import {
  type FittedModel,
  type FitFailure,
  type FittedExpiry,
  numericParameters,
  ownWarnings,
  type ReportEntry,
} from "../../../calibration/types";
import type { Chain } from "../../../calibration/chain/chain";
import type { Curves } from "../../../market/curves";

/** A fit without its quotes. */
export type FitResult = Pick<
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
export interface DayResult extends Pick<Chain, "underlying" | "exercise" | "notes"> {
  readonly source: string;
  readonly date: string | null;
  readonly expiries: readonly Pick<FittedExpiry, "date" | "years" | "spot" | "rate" | "dividend">[];
  /** null in an old saved run, for a day that had no fit. */
  readonly curves: Curves | null;
  /** Best first. */
  readonly fits: readonly FitResult[];
  readonly failures: readonly FitFailure[];
  /** About the quotes. */
  readonly warnings: readonly Remark[];
}

/** Such as "quotes.csv, 2025-08-14". */
export function dayName({ source, date }: Pick<DayResult, "source" | "date">): string {
  return date ? `${source}, ${date}` : source;
}

function fitResult(fit: FittedModel, warnings: readonly Remark[]): FitResult {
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
  const expiries = (fits.at(0)?.expiries ?? []).map(({ date, years, spot, rate, dividend }) => {
    return { date, years, spot, rate, dividend };
  });
  const doubts = [...warnings, ...chain.warnings, ...calibration.warnings];
  const { date, underlying, curves, exercise, notes } = chain;
  return {
    source,
    date,
    underlying,
    curves,
    exercise,
    notes,
    expiries,
    fits: fits.map((fit) => fitResult(fit, ownWarnings(fit, calibration))),
    failures,
    warnings: doubts,
  };
}
