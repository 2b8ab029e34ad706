// A fitted surface on its fit's curves.
import { requireTimeLeft } from "../../analytics/smile";
import type { OptionType } from "../../core/option-type";
import type { Years } from "../../time/days";
import { discountAt, forwardAt } from "../curves";
import type { Distribution } from "../distribution";
import type { Fit } from "../fit";
import type { SurfaceSlice } from "./slice";
import { Surface } from "./surface";

class SurfaceDistribution implements Distribution {
  constructor(
    private readonly surface: Surface,
    private readonly years: number,
    readonly forward: number,
    readonly discount: number,
  ) {}

  price(strike: number, type: OptionType): number {
    return this.discount * this.surface.price(this.forward, strike, this.years, type);
  }

  vol(strike: number): number {
    requireTimeLeft(this.years);
    return this.surface.vol(this.forward, strike, this.years);
  }

  pdf(price: number): number {
    return this.surface.pdf(this.forward, price, this.years);
  }

  cdf(price: number): number {
    return this.surface.cdf(this.forward, price, this.years);
  }
}

export function surfaceDistributions({ curves }: Fit, slices: readonly SurfaceSlice[]): (years: Years) => Distribution {
  const surface = new Surface(slices);
  return (years) => new SurfaceDistribution(surface, years, forwardAt(curves, years), discountAt(curves, years));
}
