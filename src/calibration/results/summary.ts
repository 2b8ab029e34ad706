import { InputError } from "../../core/errors";
import { finish } from "../../core/work";
import { listOf } from "../../core/wording";
import { SURFACE } from "../../market/fit";
import { type Mover, type ScoredDay, scoringDynamics } from "./next-day";
import { byUnderlying, type Sighting } from "./series";
import { byError } from "./ranking";
import { compileFormula } from "../../models/arithmetic";
import { FIT_CHOICES } from "../problem/recipes";
import { RECIPES } from "../../models/recipes";
import type { DailyRatio, DynamicsScore, FittedModel, ModelSummary, Statistic, Summary } from "../types";

/** As much of a calibration as a summary reads, which a saved run also keeps. */
interface Day extends ScoredDay {
  readonly underlying?: string | null;
  readonly date: string | null;
  readonly fits: readonly DayFit[];
}
type DayFit = Mover & Pick<FittedModel, "error" | "status">;

function sightingOf({ chain, date, underlying = null }: Day): Sighting {
  return chain ?? { underlying, date };
}

function checkOneUnderlying(days: readonly Day[]): void {
  const oldestFirst = days.toSorted((one, other) => (one.date ?? "").localeCompare(other.date ?? "", "en"));
  const firsts = byUnderlying(oldestFirst, sightingOf).map(([first]) => sightingOf(first));
  if (firsts.length < 2) return;
  const names = firsts.map(({ underlying, spot }) => underlying ?? `one with no name${spot ? ` at ${spot}` : ""}`);
  throw new InputError(`The days are of different underlyings: ${listOf(names)}. Summarize each by itself.`);
}

function statisticOf(values: readonly number[]): Statistic {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, standardDeviation: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null };
}

function summaryOf(fits: readonly DayFit[], scores: readonly DynamicsScore[]): ModelSummary {
  const { model } = fits[0];
  const score = scores.find(({ dynamics }) => dynamics === (model === SURFACE ? "strike" : model));
  const { nextDayError = null, nextDayInterval = null, hedgeError = null, hedgeInterval = null } = score ?? {};
  const names = Object.keys(fits[0].status).filter((name) => fits.some(({ status }) => status[name] !== "fixed"));
  return {
    ...{ model, nextDayError, nextDayInterval, hedgeError, hedgeInterval },
    days: fits.length,
    error: statisticOf(fits.map(({ error }) => error)),
    parameters: Object.fromEntries(names.map((name) => [name, statisticOf(fits.map((fit) => fit.parameters[name]))])),
  };
}

/** Nothing, where no day has a value. */
function dailyRatio(name: string, daily: readonly (number | undefined)[]): DailyRatio[] {
  const values = daily.map((value) => (value !== undefined && Number.isFinite(value) ? value : null));
  const known = values.filter((value) => value !== null);
  return known.length > 0 ? [{ name, values, ...statisticOf(known) }] : [];
}

/**
 * One underlying over several dates: each model's mean parameters and error, and how it did on the next day. A caller
 * that has the scores of `scoringDynamics` passes them, since they take about a tenth of the fits' time.
 */
export function summarize(calibrations: readonly Day[], scores?: readonly DynamicsScore[]): Summary {
  checkOneUnderlying(calibrations);
  const dynamics = scores ?? finish(scoringDynamics(calibrations));
  const daily = (name: string): (DayFit | undefined)[] =>
    calibrations.map(({ fits }) => fits.find(({ model }) => model === name));
  const models: ModelSummary[] = [];
  const ratios: DailyRatio[] = [];
  for (const { name } of FIT_CHOICES) {
    const { baseline, ratios: formulas = [] } = RECIPES.find(({ recipe }) => recipe.name === name)?.recipe ?? {};
    const days = daily(name);
    const fits = days.filter((fit) => fit !== undefined);
    if (fits.length > 0) models.push(summaryOf(fits, dynamics));
    for (const formula of formulas) {
      const ratio = compileFormula(formula);
      ratios.push(
        ...dailyRatio(
          `${name} ${formula}`,
          days.map((fit) => fit && ratio(fit.parameters)),
        ),
      );
    }
    if (baseline) {
      const errors = daily(baseline).map((fit, day) => fit && days[day] && fit.error / days[day].error);
      ratios.push(...dailyRatio(`${baseline} error / ${name} error`, errors));
    }
  }
  models.sort((one, other) => byError({ ...one, error: one.error.mean }, { ...other, error: other.error.mean }));
  const underlying = calibrations.map(sightingOf)[0]?.underlying ?? null;
  return { underlying, dates: calibrations.map(({ date }) => date), models, dynamics, ratios };
}
