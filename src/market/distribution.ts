import { requireTimeLeft, smileVol } from "../analytics/smile";
import { marketOf } from "../calibration/problem/targets";
import { Surface } from "./surface/surface";
import { InputError, NoAnswerError } from "../core/errors";
import type { OptionType } from "../core/option-type";
import { discountAt, forwardAt } from "./curves";
import { sliceOf } from "../models/expiry";
import type { Model } from "../models/model";
import { allParameters, FIT_FAMILIES } from "./family";
import type { PricingFit } from "./fit";

/** What a fit says of the price at one time. */
export interface FitLaw {
  readonly forward: number;
  readonly discount: number;
  /** European and discounted. */
  price(strike: number, type: OptionType): number;
  /** Black's volatility on the forward. */
  vol(strike: number): number;
  pdf(price: number): number;
  cdf(price: number): number;
}

class SurfaceLaw implements FitLaw {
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

/** A model sees the curves as it did when it was fitted: as the flat rate and yield that give this forward. */
function modelLaw(
  model: Model,
  parameters: PricingFit["parameters"],
  { spot, curves }: PricingFit,
  years: number,
): FitLaw {
  const [forward, discount] = [forwardAt(curves, years), discountAt(curves, years)];
  const rate = years > 0 ? 0 - Math.log(discount) / years : 0;
  const dividend = years > 0 ? rate - Math.log(forward / spot) / years : 0;
  const market =
    model.underlying === "forward"
      ? { spot: forward, expiry: years, rate, dividend: 0 }
      : marketOf(spot, { years, forward, rate, dividend });
  const slice = sliceOf(model, { ...parameters, ...market });
  const noLaw = (): never => {
    throw new NoAnswerError(
      `${model.name} gives prices but no distribution. Fit another model, or give BOOK.VAR and BOOK.ES a history.`,
    );
  };
  return {
    forward,
    discount,
    price: (strike, type) => slice.price(strike, type),
    vol: (strike) => smileVol(slice, years, strike),
    pdf: (price) => slice.pdf?.(price) ?? noLaw(),
    cdf: (price) => slice.cdf?.(price) ?? noLaw(),
  };
}

/**
 * The fit whose law is this one's distribution. It is the same, but for an option whose prices stand on no one law
 * with the forward as its mean: the family's own CDF and VAR leave that out too.
 */
export function distributionOf(fit: PricingFit): PricingFit {
  const options = FIT_FAMILIES.get(fit.model)?.model.options ?? [];
  const isOmitted = (name: string): boolean =>
    options.some((option) => option.name === name && option.omittedFrom?.includes("distribution"));
  if (!Object.keys(fit.parameters).some(isOmitted)) return fit;
  return {
    ...fit,
    parameters: Object.fromEntries(Object.entries(fit.parameters).filter(([name]) => !isOmitted(name))),
  };
}

/** Does the work that all times share, and gives the law at any time from 0. */
export function lawsOf(fit: PricingFit): (years: number) => FitLaw {
  const { curves } = fit;
  if (fit.surface) {
    const surface = new Surface(fit.surface);
    return (years) => new SurfaceLaw(surface, years, forwardAt(curves, years), discountAt(curves, years));
  }
  const model = FIT_FAMILIES.get(fit.model)?.model;
  if (!model) throw new InputError(`There is no model ${fit.model}.`);
  const parameters = allParameters(fit);
  return (years) => modelLaw(model, parameters, fit, years);
}
