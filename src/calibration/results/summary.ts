import { byError } from "./ranking";
import { compileFormula } from "../../models/arithmetic";
import { FIT_CHOICES } from "../problem/recipes";
import { RECIPES } from "../../models/recipes";
import type { DailyRatio, FittedModel, ModelSummary, Statistic, Summary } from "../types";

/** As much of a calibration as a summary reads, which a saved run also keeps. */
interface Day {
  readonly date: string | null;
  readonly fits: readonly DayFit[];
}
type DayFit = Pick<FittedModel, "model" | "error" | "parameters" | "status">;

function statisticOf(values: readonly number[]): Statistic {
  const mean = values.reduce((sum, value) => sum + value, 0) / values.length;
  const squares = values.reduce((sum, value) => sum + (value - mean) ** 2, 0);
  return { mean, standardDeviation: values.length > 1 ? Math.sqrt(squares / (values.length - 1)) : null };
}

function summaryOf(fits: readonly DayFit[]): ModelSummary {
  const names = Object.keys(fits[0].status).filter((name) => fits.some(({ status }) => status[name] !== "fixed"));
  return {
    model: fits[0].model,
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

/** The mean and standard deviation of each model's parameters and error over several dates. */
export function summarize(calibrations: readonly Day[]): Summary {
  const daily = (name: string): (DayFit | undefined)[] =>
    calibrations.map(({ fits }) => fits.find(({ model }) => model === name));
  const models: ModelSummary[] = [];
  const ratios: DailyRatio[] = [];
  for (const { name } of FIT_CHOICES) {
    const { baseline, ratios: formulas = [] } = RECIPES.find(({ recipe }) => recipe.name === name)?.recipe ?? {};
    const days = daily(name);
    const fits = days.filter((fit) => fit !== undefined);
    if (fits.length > 0) models.push(summaryOf(fits));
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
  return { dates: calibrations.map(({ date }) => date), models, ratios };
}
