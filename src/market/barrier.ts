// Barrier options on a fit, on the diffusion that has the fit's own European prices at every date.
import { NoAnswerError } from "../core/errors";
import { listOf } from "../core/wording";
import type { Work } from "../core/work";
import { barrierPrice } from "../engines/barrier";
import type { BarrierOption } from "../engines/contract";
import { checkElasticity } from "../engines/diffusion";
import { localBarrierPrice } from "../engines/grid/knock-out-local";
import type { LocalVariance } from "../engines/local-variance";
import { MODELS } from "../models";
import { varianceOverForward } from "../models/cev/clock";
import type { Inputs } from "../models/model";
import type { When } from "../time/date-time";
import { discountAt, forwardAt, marketAt } from "./curves";
import { modelInputs } from "./distributions";
import { allParameters, FIT_FAMILIES } from "./family";
import { type Fit, SURFACE } from "./fit";
import { pricerOf } from "./pricer";
import { localVarianceOver, surfaceBreaks } from "./surface/distributions";

/** Near 0 a steep skew would overflow. A step with this much variance has already absorbed the price. */
const MOST_VARIANCE = 1e12;

export function surfaceVariance(fit: Fit): LocalVariance {
  return { over: (from, to) => localVarianceOver(fit, from, to), breaks: surfaceBreaks(fit) };
}

export function* barrierOnFit(fit: Fit, expiry: When, option: BarrierOption): Work<number> {
  const { curves } = fit;
  const model = FIT_FAMILIES.get(fit.model)?.model;
  if (!fit.surface && !model?.diffusion) {
    const able = MODELS.flatMap(({ name, diffusion }) => (diffusion ? name : []));
    throw new NoAnswerError(`${fit.model} has no barrier prices. Use ${listOf([SURFACE, ...able], "or")}.`);
  }
  const { years, market, distribution } = pricerOf(fit).at(expiry);
  const european = distribution.price(option.strike, option.type);
  const { spot, cashDividends = [] } = market;
  // The barrier of an option on a future is watched on that one future, which has no drift.
  const curveMarket = {
    ...{ spot, expiry: years, cashDividends },
    forwardAt: (time: number) => (curves.onFutures ? spot : forwardAt(curves, time)),
    discountAt: (time: number) => discountAt(curves, time),
  };
  if (!model?.diffusion) return yield* localBarrierPrice(surfaceVariance(fit), curveMarket, option, european);

  const parameters = allParameters(fit);
  const inputsAt = (time: number): Inputs => modelInputs(model, parameters, curves, time);
  const diffusion = model.diffusion(inputsAt(years));
  checkElasticity(diffusion);
  const isFlat = [0, ...curves.points.map((point) => Math.min(point.years, years))].every((time) => {
    const { rate, dividend } = marketAt(curves, time);
    return rate === market.rate && dividend === market.dividend;
  });
  if (isFlat && cashDividends.length === 0 && spot === fit.spot) {
    return yield* barrierPrice(diffusion, market, option, european);
  }
  const over: LocalVariance["over"] = (from, to) => {
    const step = varianceOverForward(diffusion, inputsAt(to)) - varianceOverForward(diffusion, inputsAt(from));
    return (moneyness) => Math.min(Math.max(step, 0) * moneyness ** (diffusion.alpha - 2), MOST_VARIANCE);
  };
  return yield* localBarrierPrice({ over, breaks: [] }, curveMarket, option, european);
}
