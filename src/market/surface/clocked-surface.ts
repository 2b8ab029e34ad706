// A fit's surface on its clock. The slices know only calendar time, and are exact at their expiries. Any other time is
// priced at the time when the slices hold the same variance at the money, so a new event or holiday needs no new fit.
import { InputError } from "../../core/errors";
import type { Years } from "../../time/days";
import type { Curves } from "../curves";
import { varianceGearing } from "../early-exercise";
import type { Fit } from "../fit";
import type { SurfaceSlice } from "./slice";
import { surfaceOf } from "./solved-slices";
import type { Surface } from "./surface";
import { MOMENT, type QuotedVariance, VarianceClock } from "./variance-clock";

/** An option that only closed days separate from expiry keeps a volatility, however little they count. */
const LEAST_VARIANCE = 1e-18;

export class ClockedSurface {
  readonly surface: Surface;
  readonly quoted: readonly QuotedVariance[];
  /** null for a fit with no date. */
  readonly clock: VarianceClock | null;
  private readonly curves: Curves;
  /** As every block of version 1 is. */
  private readonly isOnCalendarTime: boolean;

  constructor(fit: Fit, slices: readonly SurfaceSlice[]) {
    const { asOf, calendar, events } = fit;
    this.isOnCalendarTime = calendar.closedDayWeight === 1 && events.length === 0;
    const surface = (this.surface = surfaceOf(slices));
    this.quoted = slices.map(({ years }) => ({ years, variance: surface.vol(1, 1, years) ** 2 * years }));
    this.curves = fit.curves;
    // The clock counts the share's own variance. Black's is higher after a cash dividend, and jumps on its ex-date.
    const own = this.quoted.map(({ years, variance }) => ({
      years,
      variance: variance / varianceGearing(fit.curves, years),
    }));
    this.clock = asOf && new VarianceClock({ ...fit, asOf }, own);
  }

  /** The time at which to read the slices. It never falls as `years` rises. */
  sliceYears(years: Years): Years {
    const { clock, quoted, surface } = this;
    if (!clock || this.isOnCalendarTime || !(years > 0)) return years;
    const next = quoted.findIndex((each) => years <= each.years + MOMENT);
    if (next >= 0 && years >= quoted[next].years - MOMENT) return quoted[next].years;
    const [from, to] =
      next < 0 ? [quoted[quoted.length - 1].years, Infinity] : [quoted[next - 1]?.years ?? 0, quoted[next].years];
    return surface.yearsAtVariance(
      Math.max(clock.varianceAt(years) * varianceGearing(this.curves, years), LEAST_VARIANCE),
      from,
      to,
    );
  }
}

const CLOCKED = new WeakMap<Fit, ClockedSurface>();

/** It lasts as long as the fit is held. */
export function clockedSurfaceOf(fit: Fit): ClockedSurface {
  const slices = fit.surface;
  if (!slices) throw new InputError(`${fit.model} keeps calendar time and knows no events. Fit SURFACE instead.`);
  const clocked = CLOCKED.get(fit) ?? new ClockedSurface(fit, slices);
  CLOCKED.set(fit, clocked);
  return clocked;
}
