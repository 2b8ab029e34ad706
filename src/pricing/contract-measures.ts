// What follows for any model from its diffusion. A result is work, since a grid can take a while.
import type { Work } from "../core/work";
import { barrierGreeks, barrierPrice } from "../engines/barrier";
import type { BarrierOption, Exercise } from "../engines/contract";
import type { Diffusion } from "../engines/diffusion";
import type { Greeks } from "../engines/greeks";
import { searchImpliedVol } from "../engines/implied-vol";
import type { CashMarket } from "../engines/market";
import { type BoundaryPoint, VanillaEngine } from "../engines/vanilla";
import { sliceOf } from "../models/expiry";
import type { Inputs, Model } from "../models/model";
import type { Call } from "./call";
import { BARRIER_LEVEL, CASH_DIVIDENDS_INPUT, KIND_INPUT, REBATE, refuseDividendsInDays } from "./contract-inputs";
import { numberInput, optionalInput, TYPE_INPUT } from "./input";
import { dividendInput, type Measure } from "./measure";
import { IMPLIED_VOL } from "./measures";

type Shared = Pick<Measure<unknown>, "isSlow" | "isOffered" | "rest">;
type BarrierInputs = Inputs & Pick<BarrierOption, "barrier" | "kind" | "rebate">;

const VANILLA: Shared = {
  isSlow: true,
  isOffered: (model) => model.diffusion !== undefined,
  rest: (model) => [...dividendInput(model), TYPE_INPUT, CASH_DIVIDENDS_INPUT],
};

const WITH_BARRIER: Shared = {
  ...VANILLA,
  rest: (model) => [
    numberInput(BARRIER_LEVEL),
    KIND_INPUT,
    ...dividendInput(model),
    TYPE_INPUT,
    optionalInput(REBATE, 0),
  ],
};

function diffusionOf(model: Model, inputs: Inputs): Diffusion {
  model.check?.(inputs);
  refuseDividendsInDays(inputs);
  return model.diffusion!(inputs);
}

function vanillaPrice(exercise: Exercise): Measure<Work<number>> {
  return {
    ...VANILLA,
    name: exercise.toUpperCase(),
    prepare(model, inputs) {
      const engine = new VanillaEngine(diffusionOf(model, inputs), inputs);
      const slice = engine.hasCashDividends ? undefined : sliceOf(model, inputs);
      return function* (strike, type) {
        const option = { strike, type, exercise };
        const european = slice?.price(strike, type) ?? 0;
        return engine.isPlainEuropean(option) ? european : Math.max(yield* engine.price(option), european);
      };
    },
  };
}

function vanillaGreeks(exercise: Exercise): Measure<Work<Greeks>> {
  return {
    ...VANILLA,
    name: `${exercise.toUpperCase()}.GREEKS`,
    prepare(model, inputs) {
      const engine = new VanillaEngine(diffusionOf(model, inputs), inputs);
      const slice = engine.hasCashDividends ? undefined : sliceOf(model, inputs);
      return function* (strike, type) {
        const option = { strike, type, exercise };
        if (slice && engine.isPlainEuropean(option)) return slice.greeks(strike, type);
        const greeks = yield* engine.greeks(option);
        return { ...greeks, price: Math.max(greeks.price, slice?.price(strike, type) ?? 0) };
      };
    },
  };
}

export const AMERICAN = vanillaPrice("american");
export const EUROPEAN = vanillaPrice("european");
export const AMERICAN_GREEKS = vanillaGreeks("american");
export const EUROPEAN_GREEKS = vanillaGreeks("european");

export const EXERCISE_BOUNDARY: Measure<BoundaryPoint[]> = {
  ...VANILLA,
  name: "AMERICAN",
  prepare(model, inputs) {
    const engine = new VanillaEngine(diffusionOf(model, inputs), inputs);
    return (strike, type) => engine.exerciseBoundary({ strike, type });
  },
};

export const BARRIER: Measure<Work<number>> = {
  ...WITH_BARRIER,
  name: "BARRIER",
  prepare(model, inputs: BarrierInputs) {
    const { barrier, kind, rebate } = inputs;
    const [diffusion, slice] = [diffusionOf(model, inputs), sliceOf(model, inputs)];
    return (strike, type) =>
      barrierPrice(diffusion, inputs, { strike, type, barrier, kind, rebate }, slice.price(strike, type));
  },
};

export const BARRIER_GREEKS: Measure<Work<Greeks>> = {
  ...WITH_BARRIER,
  name: "BARRIER.GREEKS",
  prepare(model, inputs: BarrierInputs) {
    const { barrier, kind, rebate } = inputs;
    const [diffusion, slice] = [diffusionOf(model, inputs), sliceOf(model, inputs)];
    return (strike, type) => {
      const european = { ...slice.greeks(strike, type), price: slice.price(strike, type) };
      return barrierGreeks(diffusion, inputs, { strike, type, barrier, kind, rebate }, european);
    };
  },
};

export const AMERICAN_IMPLIED_VOL: Call<Work<number>> = {
  name: "BS.AMERICAN.IMPLIEDVOL",
  inputs: [...IMPLIED_VOL.inputs, CASH_DIVIDENDS_INPUT],
  point: IMPLIED_VOL.quote,
  isSlow: true,
  prepare: (inputs: CashMarket & { strike: number }) => {
    refuseDividendsInDays(inputs);
    return (price, type) => searchImpliedVol(price, inputs, { strike: inputs.strike, type, exercise: "american" });
  },
};
