// A fitted surface on its fit's curves.
import { requireTimeLeft } from "../../analytics/smile";
import { distinct } from "../../core/collections";
import type { OptionType } from "../../core/option-type";
import type { Years } from "../../time/days";
import { discountAt, forwardAt } from "../curves";
import type { Distribution } from "../distribution";
import type { Fit } from "../fit";
import { type ClockedSurface, clockedSurfaceOf } from "./clocked-surface";

class SurfaceDistribution implements Distribution {
  private found?: Years;

  constructor(
    private readonly clocked: ClockedSurface,
    private readonly years: number,
    readonly forward: number,
    readonly discount: number,
  ) {}

  /** Found when first needed, since the forward stands even where the clock has no answer. */
  private get sliceYears(): Years {
    return (this.found ??= this.clocked.sliceYears(this.years));
  }

  price(strike: number, type: OptionType): number {
    return this.discount * this.clocked.surface.price(this.forward, strike, this.sliceYears, type);
  }

  vol(strike: number): number {
    requireTimeLeft(this.years);
    return this.clocked.surface.vol(this.forward, strike, this.sliceYears) * Math.sqrt(this.sliceYears / this.years);
  }

  pdf(price: number): number {
    return this.clocked.surface.pdf(this.forward, price, this.sliceYears);
  }

  cdf(price: number): number {
    return this.clocked.surface.cdf(this.forward, price, this.sliceYears);
  }
}

export function surfaceDistributions(fit: Fit): (years: Years) => Distribution {
  const clocked = clockedSurfaceOf(fit);
  const { curves } = fit;
  return (years) => new SurfaceDistribution(clocked, years, forwardAt(curves, years), discountAt(curves, years));
}

/** The total local variance of the log price over a span of time, by price/forward. An event at `from` is in it. */
export function localVarianceOver(fit: Fit, from: Years, to: Years): (moneyness: number) => number {
  const clocked = clockedSurfaceOf(fit);
  return clocked.surface.localVariance(clocked.sliceYears(from), clocked.sliceYears(to));
}

/** The times at which the local variance jumps: the quoted expiries and the events, in order. */
export function surfaceBreaks(fit: Fit): Years[] {
  const { quoted, clock } = clockedSurfaceOf(fit);
  return distinct([...quoted, ...(clock?.events ?? [])].map(({ years }) => years)).sort((one, other) => one - other);
}
