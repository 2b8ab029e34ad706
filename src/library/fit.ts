// The FIT formulas for programs: one option at a time, inputs by name, and errors thrown.
import { modelInputs } from "../market/distributions";
import { eventMove } from "../market/surface/term-structure";
import { vanillaOf } from "../market/vanilla";
import { parseDateTime, parseExpiry } from "../import/cells/times";
import { formatDateTime, type When } from "../time/date-time";
import { CALENDAR_FACTS, MARKET_FACTS } from "../import/facts";
import { InputError, NoAnswerError } from "../core/errors";
import type { OptionType } from "../core/option-type";
import { listOf } from "../core/wording";
import type { Exercise } from "../engines/contract";
import type { Greeks } from "../engines/greeks";
import { FINAL_PRICE, SPOT, STRIKE } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import { keyOf } from "../import/labels";
import { allParameters, FIT_FAMILIES } from "../market/family";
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
  /** Reprices at this spot, with the volatility moved as the fit's dynamics say. */
  readonly spot?: number;
}

export interface FitGreeks extends Greeks {
  /** The Black-Scholes volatility that they are taken at. */
  readonly vol: number;
}

type AtPrice = { readonly price: number; readonly expiry: Expiry };

const BY_EXPIRY = ["forward", "expiry", "rate", "dividend"];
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

/** Those of Black-Scholes at the fit's volatility for the strike and expiry, with delta and gamma along its dynamics. */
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

/** The standard deviation of an event's move, as the quotes imply it. */
export function fitEvent(fit: Fit, date: Expiry): number {
  const when = typeof date === "object" ? date : parseDateTime("date", date);
  if (!when) throw new InputError(`date is ${date}; it must be the date of one of the fit's events.`);
  return eventMove(fit, when);
}

type Value = number | string | boolean | null;

/** The arguments that make the family's formulas give the fit's European prices at this expiry. */
function formulaArguments(fit: Fit, expiry: Expiry): Record<string, Value> {
  const { years, distribution } = pricerOf(fit).at(whenOf(expiry));
  const { model } = FIT_FAMILIES.get((fit.mover ?? fit).model) ?? FIT_FAMILIES.get("BS")!;
  const { spot, rate, dividend } = modelInputs(model, {}, fit.curves, years);
  return { spot, forward: distribution.forward, expiry: years, rate, dividend };
}

function flatArguments({ spot, curves }: Fit): Record<string, Value> {
  const [{ rate, dividend }, ...later] = curves.points;
  return later.length === 0 && curves.cashDividends.length === 0 ? { spot, rate, dividend } : { spot };
}

/** A parameter, a row or a figure, by its name in any letter case. What changes with the expiry needs one. */
export function fitGet(fit: Fit, name: string, expiry?: Expiry): number | string | boolean {
  const { model, underlying, asOf, spot, exercise, figures, warnings } = fit;
  const modelled = fit.mover ?? fit;
  const values: Record<string, Value> = {
    ...fit.parameters,
    ...allParameters({ ...modelled, spot }),
    ...Object.fromEntries(FIGURES.map((figure) => [figure, figures[figure] ?? null])),
    ...{ model, family: FIT_FAMILIES.get(modelled.model)?.model.name ?? null, underlying, exercise },
    ...{ date: asOf && formatDateTime(asOf), warnings: warnings.length },
    ...(expiry === undefined ? flatArguments(fit) : formulaArguments(fit, expiry)),
    ...Object.fromEntries(MARKET_FACTS.map(({ name, write }) => [name, write(fit)])),
    ...Object.fromEntries(CALENDAR_FACTS.map(({ name, write }) => [name, write(fit.calendar)])),
  };
  const key = Object.keys(values).find((each) => keyOf(each) === keyOf(name));
  if (key === undefined && BY_EXPIRY.includes(keyOf(name))) {
    throw new InputError(`This fit's ${keyOf(name)} depends on the expiry. Give one after the name.`);
  }
  if (key === undefined) {
    const names = Object.keys(values).filter((each) => values[each] !== null);
    throw new InputError(`name is "${name.slice(0, 40)}", but this fit of ${model} has ${listOf(names)}.`);
  }
  const value = values[key];
  if (value === null) throw new NoAnswerError(`This fit has no ${key}.`);
  return value;
}
