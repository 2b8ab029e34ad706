// The FIT formulas for programs: one option at a time, inputs by name, and errors thrown.
import { vanillaOf } from "../market/vanilla";
import { parseExpiry } from "../import/cells/times";
import { formatDateTime, type When } from "../time/date-time";
import { CALENDAR_FACTS, MARKET_FACTS } from "../import/fits/facts";
import { InputError, NoAnswerError } from "../core/errors";
import type { OptionType } from "../core/option-type";
import { listOf } from "../core/wording";
import type { Exercise } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import { FINAL_PRICE, SPOT, STRIKE } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import { keyOf } from "../import/fits/line";
import { allParameters } from "../market/family";
import { greeksOfMark, volAfter } from "../market/mark";
import { pricerOf } from "../market/pricer";
import { FIGURES, type Fit } from "../market/fit";

/** Years, or a date as a worksheet's serial number or as 2025-06-20, with any time of day. */
export type Expiry = number | string | When;

export function whenOf(expiry: Expiry): When {
  return typeof expiry === "object" && expiry !== null ? expiry : parseExpiry(expiry);
}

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

export function fitPrice(fit: Fit, option: FitOption): number {
  refuseUnknown("fitPrice", option, OPTION_NAMES);
  const { strike, type, exercise } = vanillaOf(fit, option);
  checkParameter(SPOT, option.spot ?? fit.spot);
  return pricerOf(fit).at(whenOf(option.expiry)).price(strike, type, exercise, option.spot);
}

/** Those of Black-Scholes at the fit's volatility for the strike and expiry, so they mean the same under any model. */
export function fitGreeks(fit: Fit, option: FitOption): FitGreeks {
  refuseUnknown("fitGreeks", option, OPTION_NAMES);
  const { expiry, spot = fit.spot } = option;
  checkParameter(SPOT, spot);
  const mark = pricerOf(fit).at(whenOf(expiry)).mark(vanillaOf(fit, option));
  return { ...greeksOfMark(mark, spot / fit.spot), vol: volAfter(mark, spot / fit.spot) };
}

/** Black's volatility on the forward. */
export function fitVol(fit: Fit, { strike, expiry }: Pick<FitOption, "strike" | "expiry">): number {
  checkParameter(STRIKE, strike);
  return pricerOf(fit).at(whenOf(expiry)).distribution.vol(strike);
}

export function fitPdf(fit: Fit, { price, expiry }: AtPrice): number {
  checkParameter(FINAL_PRICE, price);
  const density = pricerOf(fit).distributionAt(whenOf(expiry)).distribution.pdf(price);
  if (Number.isFinite(density)) return density;
  throw new NoAnswerError(`The density at ${price} is infinite.`);
}

export function fitCdf(fit: Fit, { price, expiry }: AtPrice): number {
  checkParameter(FINAL_PRICE, price);
  return pricerOf(fit).distributionAt(whenOf(expiry)).distribution.cdf(price);
}

export function fitForward(fit: Fit, expiry: Expiry): number {
  return pricerOf(fit).at(whenOf(expiry)).distribution.forward;
}

export function fitDiscount(fit: Fit, expiry: Expiry): number {
  return pricerOf(fit).at(whenOf(expiry)).distribution.discount;
}

/** A parameter or a figure, by its name in any letter case. */
export function fitGet(fit: Fit, name: string): number | string | boolean {
  const { model, underlying, asOf, spot, exercise, curves, figures, warnings } = fit;
  const [first, ...later] = curves.points;
  const values: Record<string, number | string | boolean | null> = {
    ...allParameters(fit),
    ...Object.fromEntries(FIGURES.map((figure) => [figure, figures[figure] ?? null])),
    ...Object.fromEntries(MARKET_FACTS.map(({ name, write }) => [name, write(fit)])),
    ...Object.fromEntries(CALENDAR_FACTS.map(({ name, write }) => [name, write(fit.calendar)])),
    ...{ model, underlying, date: asOf && formatDateTime(asOf), spot, exercise, warnings: warnings.length },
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
