import { smileVol } from "../analytics/smile";
import { marketOf } from "./model-market";
import type { Distribution } from "./distribution";
import { surfaceDistributions } from "./surface/distributions";
import { InputError, NoAnswerError } from "../core/errors";
import { type Curves, discountAt, forwardAt } from "./curves";
import { sliceOf } from "../models/expiry";
import type { Inputs, Model } from "../models/model";
import { allParameters, FIT_FAMILIES } from "./family";
import { type Fit, MARKS } from "./fit";

/**
 * A model sees the curves as it did when it was fitted: as the flat rate and yield that give this forward. `move`
 * multiplies the spot and the forward.
 */
export function modelInputs(
  model: Model,
  parameters: Fit["parameters"],
  curves: Curves,
  years: number,
  move = 1,
): Inputs {
  const [spot, forward] = [move * curves.spot, move * forwardAt(curves, years)];
  const rate = years > 0 ? 0 - Math.log(discountAt(curves, years)) / years : 0;
  const dividend = years > 0 ? rate - Math.log(forward / spot) / years : 0;
  const market =
    model.underlying === "forward"
      ? { spot: forward, expiry: years, rate, dividend: 0 }
      : marketOf(spot, { years, forward, rate, dividend });
  return { ...parameters, ...market };
}

export function modelDistribution(
  model: Model,
  parameters: Fit["parameters"],
  curves: Curves,
  years: number,
  move = 1,
): Distribution {
  const [forward, discount] = [move * forwardAt(curves, years), discountAt(curves, years)];
  const slice = sliceOf(model, modelInputs(model, parameters, curves, years, move));
  const noDistribution = (): never => {
    throw new NoAnswerError(
      `${model.name} gives prices but no distribution. Fit another model, or give BOOK.VAR and BOOK.ES a history.`,
    );
  };
  return {
    forward,
    discount,
    price: (strike, type) => slice.price(strike, type),
    vol: (strike) => smileVol(slice, years, strike),
    pdf: (price) => slice.pdf?.(price) ?? noDistribution(),
    cdf: (price) => slice.cdf?.(price) ?? noDistribution(),
  };
}

/**
 * The fit to take densities and tails from. It is this one, less any choice such as DFRAC's published drift, under
 * which the mean price is not the forward. The family's own CDF and VAR leave that out too.
 */
export function distributionOf(fit: Fit): Fit {
  const options = FIT_FAMILIES.get(fit.model)?.model.options ?? [];
  const isOmitted = (name: string): boolean =>
    options.some((option) => option.name === name && option.omittedFrom?.includes("distribution"));
  if (!Object.keys(fit.parameters).some(isOmitted)) return fit;
  return {
    ...fit,
    parameters: Object.fromEntries(Object.entries(fit.parameters).filter(([name]) => !isOmitted(name))),
  };
}

/** With no model there are only the curves, unless the underlying has a volatility: then it is lognormal. */
function markedDistribution({ parameters, curves, underlying }: Fit, years: number): Distribution {
  if ("vol" in parameters) return modelDistribution(FIT_FAMILIES.get("BS")!.model, parameters, curves, years);
  const noVol = (): never => {
    throw new NoAnswerError(
      `${underlying ?? "The underlying"} has no model, and no mark near the money gives its volatility. Give it a vol.`,
    );
  };
  const [forward, discount] = [forwardAt(curves, years), discountAt(curves, years)];
  return { forward, discount, price: noVol, vol: noVol, pdf: noVol, cdf: noVol };
}

/** Does the work that all times share, and gives the distribution at any time from 0. */
export function distributionsOf(fit: Fit): (years: number) => Distribution {
  if (fit.surface) return surfaceDistributions(fit);
  if (fit.model === MARKS) return (years) => markedDistribution(fit, years);
  const model = FIT_FAMILIES.get(fit.model)?.model;
  if (!model) throw new InputError(`There is no model ${fit.model}.`);
  const parameters = allParameters(fit);
  return (years) => modelDistribution(model, parameters, fit.curves, years);
}
