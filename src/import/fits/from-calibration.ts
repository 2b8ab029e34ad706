import type { Fit } from "../../calibration/types";
import { distinct } from "../../core/collections";
import { rewordFlags } from "../settings/named-setting";
import { counted } from "../../core/wording";
import type { Chain } from "../../calibration/chain/chain";
import { readFit } from "./read";
import { fitBlock } from "./write";
import { yearsOf } from "./calendar";
import { FIT_FAMILIES } from "../../market/family";
import { FIGURES, type PricingFit } from "../../market/fit";

/** What a saved run keeps, which has no quotes. */
type Fitted = Pick<Fit, "model" | "parameters" | "status" | "options" | "surface" | (typeof FIGURES)[number]>;
type FittedMarket = Pick<Chain, "underlying" | "date" | "exercise" | "curves"> & {
  readonly expiries: Terms;
  readonly fringe?: Terms;
};
type Terms = readonly { readonly date: string | null; readonly years: number }[];

/** More would crowd a block. The report has them all. */
const MOST_WARNINGS = 16;

/** A block is made by a formula, the pane or the command line, so it speaks of settings and not of flags. */
export function inSettingWords(message: string): string {
  return rewordFlags(message, (name) => `the setting "${name}"`)
    .replace(
      /\bUse (the setting "[\w-]+") (\S+)\./g,
      (_, name, form) => `Add ${name}, as ${form.replaceAll("|", " or ")}.`,
    )
    .replace(/(the setting "[\w-]+") (european|american|none|\d\S*)/g, "$1 set to $2")
    .replace(/\bset the setting ("[\w-]+")/g, "set $1 in the settings")
    .replace(/(^|[.?] )the setting/g, "$1The setting");
}

/** Of a parameter and its alternative, the one that was fitted or set: an edit to another then leaves it be. */
function parametersOf(fit: Fitted): PricingFit["parameters"] {
  const family = FIT_FAMILIES.get(fit.model);
  if (!family) return fit.parameters;
  const { model, choices } = family;
  const { alternative } = model;
  const names = model.parameters.map(({ name }) =>
    name === alternative?.replaces && fit.status[name] === "derived" ? alternative.parameter.name : name,
  );
  return Object.fromEntries([
    ...names.map((name) => [name, fit.parameters[name]]),
    ...choices.map(({ name, words }) => [name, fit.options[name] ?? words[0]]),
  ]);
}

function statedYearsOf({ date, expiries, fringe = [] }: FittedMarket): PricingFit["statedYears"] {
  const byDays = (expiry: string): number => yearsOf({ date, statedYears: {} }, "expiry", expiry);
  const differing = [...expiries, ...fringe].filter(
    (expiry) => date && expiry.date && byDays(expiry.date) !== expiry.years,
  );
  return Object.fromEntries(differing.map((expiry) => [expiry.date, expiry.years]));
}

function fewWarnings(warnings: readonly string[]): string[] {
  const all = distinct(warnings).map(inSettingWords);
  if (all.length <= MOST_WARNINGS) return all;
  const rest = `There are ${counted(all.length - MOST_WARNINGS + 1, "more warning")}, which the pane lists.`;
  return [...all.slice(0, MOST_WARNINGS - 1), rest];
}

/** The result is what its own block reads back as, so the two give the same prices to the last digit. */
export function pricingFitFrom(fit: Fitted, market: FittedMarket, warnings: readonly string[]): PricingFit {
  const { underlying, date, exercise, curves } = market;
  const figures = Object.fromEntries(FIGURES.flatMap((name) => (fit[name] === null ? [] : [[name, fit[name]]])));
  return readFit(
    fitBlock({
      ...{ model: fit.model, parameters: parametersOf(fit), surface: fit.surface },
      ...{ underlying, date, spot: curves.spot, exercise, curves, statedYears: statedYearsOf(market) },
      ...{ figures, warnings: fewWarnings(warnings) },
    }),
  );
}

/** A calibration's fit as a value that prices any strike and date. */
export function pricingFitOf(fit: Fit, chain: Chain, readerWarnings: readonly string[] = []): PricingFit {
  return pricingFitFrom(fit, chain, [...fit.warnings, ...readerWarnings, ...chain.warnings, ...chain.notes]);
}
