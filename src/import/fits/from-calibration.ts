import { type Remark, worded } from "../../core/remark";
import { DEFAULT_FACTS, type MarketFacts } from "../../market/facts";
import { WEEKDAYS } from "../../time/calendar";
import { type Clock, yearsTo } from "../../time/clock";
import type { DateTime, TimeOfDay } from "../../time/date-time";
import { dayOfIsoDate } from "../../time/days";
import type { FittedModel } from "../../calibration/types";
import { distinct } from "../../core/collections";
import { counted } from "../../core/wording";
import type { Chain } from "../../calibration/chain/chain";
import { readFit } from "./read-fits";
import { fitBlock } from "./write";
import { FIT_FAMILIES } from "../../market/family";
import { FIGURES, type Fit } from "../../market/fit";

/** What a saved run keeps, which has no quotes. */
type Fitted = Pick<FittedModel, "model" | "parameters" | "status" | "options" | "surface" | (typeof FIGURES)[number]>;
type FittedChain = Pick<Chain, "underlying" | "date" | "time" | "calendar" | "exercise" | "curves"> & {
  readonly expiries: Terms;
  readonly shortExpiries?: Terms;
  readonly wings?: Terms;
};
type Terms = readonly { readonly date: string | null; readonly time?: TimeOfDay; readonly years: number }[];

/** More would crowd a block. The report has them all. */
const MOST_WARNINGS = 16;

/** Of a parameter and its alternative, the one that was fitted or set: an edit to another then leaves it be. */
function parametersOf(fit: Fitted): Fit["parameters"] {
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

function dateTimeOf({ date, time }: Pick<FittedChain, "date" | "time">): DateTime | null {
  const day = dayOfIsoDate(date ?? "");
  return day === null ? null : { day, time: time ?? null };
}

function clockOf(chain: FittedChain): Clock {
  const clock = { asOf: dateTimeOf(chain), calendar: chain.calendar ?? WEEKDAYS };
  const statedYears = [...chain.expiries, ...(chain.shortExpiries ?? []), ...(chain.wings ?? [])].flatMap(
    ({ years, ...term }) => {
      const expiry = clock.asOf && dateTimeOf(term);
      return expiry && Math.abs(yearsTo(clock, expiry) - years) > 1e-12 ? { expiry, years } : [];
    },
  );
  return { ...clock, statedYears };
}

function fewWarnings(warnings: readonly Remark[]): string[] {
  const all = distinct(warnings.map((warning) => worded(warning)));
  if (all.length <= MOST_WARNINGS) return all;
  const rest = `There are ${counted(all.length - MOST_WARNINGS + 1, "more warning")}, which the pane lists.`;
  return [...all.slice(0, MOST_WARNINGS - 1), rest];
}

/** What a fit takes besides its calibration. */
export interface FitExtras {
  readonly facts?: Partial<MarketFacts>;
  /** For a surface whose dynamics name a model: that model, fitted to the same chain. */
  readonly mover?: Fitted;
}

/** The result is what its own block reads back as, so the two give the same prices to the last digit. */
export function pricingFitFrom(
  fit: Fitted,
  chain: FittedChain,
  warnings: readonly Remark[],
  { facts, mover }: FitExtras = {},
): Fit {
  const { underlying, exercise, curves } = chain;
  const figures = Object.fromEntries(FIGURES.flatMap((name) => (fit[name] === null ? [] : [[name, fit[name]]])));
  return readFit(
    fitBlock({
      ...{ model: fit.model, parameters: parametersOf(fit), surface: fit.surface },
      ...{ underlying, ...clockOf(chain), spot: curves.spot, exercise, curves, ...DEFAULT_FACTS, ...facts },
      mover: mover && fit.surface ? { model: mover.model, parameters: parametersOf(mover) } : undefined,
      ...{ figures, warnings: fewWarnings(warnings) },
    }),
  );
}

/** A calibration's fit as a value that prices any strike and date. */
export function pricingFitOf(
  fit: FittedModel,
  chain: Chain,
  readerWarnings: readonly Remark[] = [],
  extras?: FitExtras,
): Fit {
  return pricingFitFrom(fit, chain, [...fit.warnings, ...readerWarnings, ...chain.warnings, ...chain.notes], extras);
}
