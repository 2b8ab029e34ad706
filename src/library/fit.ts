// The FIT formulas for programs: one option at a time, inputs by name, and errors thrown.
import { InputError, NoAnswerError } from "../core/errors";
import type { OptionType } from "../core/option-type";
import { listOf } from "../core/wording";
import type { Exercise, Vanilla } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import { FINAL_PRICE, SPOT, STRIKE } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import { keyOf } from "../import/fits/line";
import type { Expiry } from "../instruments/position";
import { allParameters } from "../market/family";
import { greeksOfMark } from "../market/mark";
import { pricerOf } from "../market/pricer";
import { FIGURES, type PricingFit } from "../market/fit";

export interface FitOption {
  readonly strike: number;
  readonly expiry: Expiry;
  /** By default, a call. */
  readonly type?: OptionType;
  /** By default, that of the fit's quotes. */
  readonly exercise?: Exercise;
  /** Reprices at this spot, with the volatility that the option has at the fit's. */
  readonly spot?: number;
}

export interface FitGreeks extends Greeks {
  /** The Black-Scholes volatility that they are taken at. */
  readonly vol: number;
}

type AtPrice = { readonly price: number; readonly expiry: Expiry };

const OPTION_NAMES = ["strike", "expiry", "type", "exercise", "spot"];

/** A misspelt optional input would otherwise take its default unnoticed. */
export function refuseUnknown(call: string, given: object, names: readonly string[]): void {
  const [unknown] = Object.entries(given).find(([key, value]) => value !== undefined && !names.includes(key)) ?? [];
  if (unknown) throw new InputError(`${call} takes no ${unknown}; it takes ${listOf(names)}.`);
}

/** Checks what a program without types could get wrong. */
export function vanillaOf(fit: PricingFit, { strike, type = "call", exercise = fit.exercise }: FitOption): Vanilla {
  checkParameter(STRIKE, strike);
  if (type !== "call" && type !== "put") throw new InputError(`type is "${type}"; it must be call or put.`);
  if (exercise !== "european" && exercise !== "american") {
    throw new InputError(`exercise is "${exercise}"; it must be european or american.`);
  }
  return { strike, type, exercise };
}

export function fitPrice(fit: PricingFit, option: FitOption): number {
  refuseUnknown("fitPrice", option, OPTION_NAMES);
  const { strike, type, exercise } = vanillaOf(fit, option);
  checkParameter(SPOT, option.spot ?? fit.spot);
  return pricerOf(fit).at(option.expiry).price(strike, type, exercise, option.spot);
}

/** Those of Black-Scholes at the fit's volatility for the strike and expiry, so they mean the same under any model. */
export function fitGreeks(fit: PricingFit, option: FitOption): FitGreeks {
  refuseUnknown("fitGreeks", option, OPTION_NAMES);
  const { expiry, spot = fit.spot } = option;
  checkParameter(SPOT, spot);
  const mark = pricerOf(fit).at(expiry).mark(vanillaOf(fit, option));
  return { ...greeksOfMark(mark, spot / fit.spot), vol: mark.vol };
}

/** Black's volatility on the forward. */
export function fitVol(fit: PricingFit, { strike, expiry }: Pick<FitOption, "strike" | "expiry">): number {
  checkParameter(STRIKE, strike);
  return pricerOf(fit).at(expiry).law.vol(strike);
}

export function fitPdf(fit: PricingFit, { price, expiry }: AtPrice): number {
  checkParameter(FINAL_PRICE, price);
  const density = pricerOf(fit).distributionAt(expiry).law.pdf(price);
  if (Number.isFinite(density)) return density;
  throw new NoAnswerError(`The density at ${price} is infinite.`);
}

export function fitCdf(fit: PricingFit, { price, expiry }: AtPrice): number {
  checkParameter(FINAL_PRICE, price);
  return pricerOf(fit).distributionAt(expiry).law.cdf(price);
}

export function fitForward(fit: PricingFit, expiry: Expiry): number {
  return pricerOf(fit).at(expiry).law.forward;
}

export function fitDiscount(fit: PricingFit, expiry: Expiry): number {
  return pricerOf(fit).at(expiry).law.discount;
}

/** A parameter or a figure, by its name in any letter case. */
export function fitGet(fit: PricingFit, name: string): number | string | boolean {
  const { model, underlying, date, spot, exercise, curves, figures, warnings } = fit;
  const [first, ...later] = curves.points;
  const values: Record<string, number | string | boolean | null> = {
    ...allParameters(fit),
    ...Object.fromEntries(FIGURES.map((figure) => [figure, figures[figure] ?? null])),
    ...{ model, underlying, date, spot, exercise, warnings: warnings.length },
    ...(later.length === 0 && { rate: first.rate, dividend: first.dividend }),
  };
  const key = Object.keys(values).find((each) => keyOf(each) === keyOf(name));
  if (key === undefined) {
    const names = Object.keys(values).filter((each) => values[each] !== null);
    throw new InputError(`name is "${name.slice(0, 40)}", but this fit of ${model} has ${listOf(names)}.`);
  }
  const value = values[key];
  if (value === null) throw new NoAnswerError(`This fit has no ${key}.`);
  return value;
}
