// What follows for any model from its slice.
import { impliedVols } from "../analytics/implied-vols";
import { smileVol } from "../analytics/smile";
import { tailRisk } from "../analytics/tail-risk";
import type { OptionType } from "../core/option-type";
import type { Greeks } from "../engines/greeks";
import { sliceOf } from "../models/expiry";
import {
  DIVIDEND,
  DRIFT,
  EXPIRY,
  FINAL_PRICE,
  HORIZON,
  LEVEL,
  OPTION_PRICE,
  RATE,
  SPOT,
  STRIKE,
} from "../models/market-parameters";
import type { Inputs, Model, Sensitivities, Slice } from "../models/model";
import type { Call, Evaluator } from "./call";
import { type Input, numberInput, optionalInput, optionInput, TYPE_INPUT } from "./input";
import { dividendInput, type Measure } from "./measure";

const untyped = (model: Model): Input[] => [...dividendInput(model), ...model.options.map(optionInput)];
const typed = (model: Model): Input[] => [...dividendInput(model), TYPE_INPUT, ...model.options.map(optionInput)];
const hasDistribution = (model: Model): boolean => model.hasDistribution;

function onSlice<Result>(evaluatorOf: (slice: Slice, inputs: Inputs) => Evaluator<Result>): Measure<Result>["prepare"] {
  return (model, inputs) => evaluatorOf(sliceOf(model, inputs), inputs);
}

export const PRICE: Measure<number> = {
  name: "PRICE",
  rest: typed,
  prepare: onSlice((slice) => (strike, type) => slice.price(strike, type)),
};

export function priceOfType(type: OptionType): Measure<number> {
  return {
    name: type.toUpperCase(),
    rest: untyped,
    prepare: onSlice((slice) => (strike) => slice.price(strike, type)),
  };
}

export function oneGreek(greek: keyof Greeks): Measure<number> {
  return {
    name: greek.toUpperCase(),
    rest: typed,
    prepare: onSlice((slice) => (strike, type) => slice.greeks(strike, type)[greek]),
  };
}

export const GREEKS: Measure<Sensitivities> = {
  name: "GREEKS",
  rest: typed,
  prepare: onSlice((slice) => (strike, type) => slice.sensitivities(strike, type)),
};

export const SMILE: Measure<number> = {
  name: "SMILE",
  rest: untyped,
  prepare: onSlice(
    (slice, { expiry }) =>
      (strike) =>
        smileVol(slice, expiry, strike),
  ),
};

export const PDF: Measure<number> = {
  name: "PDF",
  point: FINAL_PRICE,
  isOffered: hasDistribution,
  rest: untyped,
  prepare: onSlice((slice) => (price) => slice.pdf?.(price) ?? NaN),
};

export const CDF: Measure<number> = {
  ...PDF,
  name: "CDF",
  prepare: onSlice((slice) => (price) => slice.cdf?.(price) ?? NaN),
};

/** Pays 1: a call above the strike, and a put at or below it. */
export const DIGITAL: Measure<number> = {
  name: "DIGITAL",
  isOffered: hasDistribution,
  rest: typed,
  prepare: onSlice((slice) => (strike, type) => {
    if (type === "call" && slice.survival) return slice.discount * slice.survival(strike);
    const below = slice.cdf?.(strike) ?? NaN;
    return slice.discount * (type === "put" ? below : 1 - below);
  }),
};

export const VALUE_AT_RISK: Measure<number> = {
  name: "VAR",
  point: LEVEL,
  expiry: HORIZON,
  isOffered: (model) => model.hasDistribution && model.underlying === "spot",
  rest: (model) => [optionalInput(DRIFT), ...model.options.filter(({ name }) => name !== DRIFT.name).map(optionInput)],
  prepare: (model, inputs) => tailRisk(model, inputs).valueAtRisk,
};

export const EXPECTED_SHORTFALL: Measure<number> = {
  ...VALUE_AT_RISK,
  name: "ES",
  prepare: (model, inputs) => tailRisk(model, inputs).expectedShortfall,
};

const [QUOTED_PRICE, QUOTED_STRIKE] = [numberInput(OPTION_PRICE), numberInput(STRIKE)];

export const IMPLIED_VOL: Call<number> = {
  name: "BS.IMPLIEDVOL",
  inputs: [
    QUOTED_PRICE,
    numberInput(SPOT),
    QUOTED_STRIKE,
    ...[EXPIRY, RATE].map((parameter) => numberInput(parameter)),
    optionalInput(DIVIDEND, 0),
    TYPE_INPUT,
  ],
  point: QUOTED_STRIKE,
  quote: QUOTED_PRICE,
  prepare: impliedVols,
};
