// Brings each earlier version of a saved run up to the next. They are checked before they come here.
import { worded } from "../../../core/remark";
import { type Curves, curvesThrough } from "../../../market/curves";
import { WEEKDAYS } from "../../../time/calendar";
import type { DayResult, FitSummary } from "../results/types";
import type { SavedRun } from "./saved-run";

type RunOf<Day> = Omit<SavedRun, "version" | "facts" | "days"> & { readonly days: readonly Day[] };
type DayOfVersion1 = Pick<DayResult, "source" | "date" | "expiries" | "failures" | "warnings"> & {
  readonly fits: readonly Omit<FitSummary, "options" | "surface" | "converged">[];
};
export type RunOfVersion1 = RunOf<DayOfVersion1>;
export type RunOfVersion2 = RunOf<Omit<DayResult, "calendar" | "wings">>;

/** Only an expiry days away could have a spot of its own, so the last has the chain's. */
function curvesOf({ expiries }: DayOfVersion1): Curves | null {
  const points = expiries.map(({ years, spot, rate, dividend }) => ({
    years,
    forward: spot * Math.exp((rate - dividend) * years),
    discount: Math.exp(-rate * years),
  }));
  return points.length === 0 ? null : curvesThrough(expiries[expiries.length - 1].spot, points);
}

/** Version 1 had no surface, took every quote as European, and told of a search that did not converge in a warning. */
export function fromVersion1(run: RunOfVersion1): RunOfVersion2 {
  const days = run.days.map((day) => ({
    ...day,
    underlying: null,
    curves: curvesOf(day),
    exercise: "european" as const,
    notes: [],
    fits: day.fits.map((fit) => ({
      ...fit,
      options: {},
      surface: null,
      converged: !fit.warnings.some((warning) => worded(warning).startsWith("The search did not converge")),
    })),
  }));
  return { ...run, days };
}

/** Version 2 had no facts and no times of day. A weekend counted in full, and its prices stay only if it still does. */
export function fromVersion2(run: RunOfVersion2): SavedRun {
  const calendar = { ...WEEKDAYS, closedDayWeight: 1 };
  return { ...run, version: 3, facts: {}, days: run.days.map((day) => ({ ...day, calendar, wings: [] })) };
}
