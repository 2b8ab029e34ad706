import { distinct } from "../../core/collections";
import { InputError } from "../../core/errors";
import { prefixed } from "../../core/remark";
import { planFit } from "./plan";
import { FIT_CHOICES, type Plan } from "./recipes";
import { type ModelRecipe, RECIPES } from "../../models/recipes";
import { type CalibrationSettings, type Objective, OBJECTIVES, type ParameterSetting } from "../types";
import { SURFACE } from "../../market/fit";
import { listOf } from "../../core/wording";

/** A model with the user's settings applied, or the surface with its own. */
export type FitRequest = { readonly model: string } & ({ readonly plan: Plan } | { readonly smoothness: number });

const SMOOTHNESS = { least: 0.001, most: 1_000_000 };

function sameName(left: string, right: string): boolean {
  return left.trim().toLowerCase() === right.trim().toLowerCase();
}

function properName(name: string): string {
  const found = FIT_CHOICES.find((choice) => sameName(choice.name, name));
  if (found) return found.name;
  const names = listOf(FIT_CHOICES.map((choice) => choice.name));
  throw new InputError(`There is no model "${name}" to fit. The models are ${names}.`);
}

function chosenNames({ models }: CalibrationSettings): string[] {
  if (models?.length === 0) throw new InputError("No model is chosen. Choose at least one.");
  if (!models) return FIT_CHOICES.filter(({ onRequest }) => !onRequest).map(({ name }) => name);
  const all = FIT_CHOICES.map(({ name }) => name);
  return distinct(models.flatMap((name) => (sameName(name, "all") ? all : properName(name))));
}

/** The surface has none. */
function recipesOf(names: readonly string[]): ModelRecipe[] {
  return RECIPES.filter(({ recipe }) => names.includes(recipe.name));
}

export function checkSmoothness(smoothness: number): number {
  if (smoothness >= SMOOTHNESS.least && smoothness <= SMOOTHNESS.most) return smoothness;
  throw new InputError(`smoothness is ${smoothness}; it must be from ${SMOOTHNESS.least} to ${SMOOTHNESS.most}.`);
}

export function objectiveOf({ objective = "vol" }: CalibrationSettings): Objective {
  if (Object.hasOwn(OBJECTIVES, objective)) return objective;
  throw new InputError(`There is no objective "${objective}". The objectives are ${listOf(Object.keys(OBJECTIVES))}.`);
}

function unknownParameter(name: string, among: readonly ModelRecipe[]): InputError {
  if (among.length === 0)
    return new InputError(`${SURFACE} has no parameter to fix or bound, but it can be made smoother.`, {
      setting: "smoothness",
      value: "10",
    });
  for (const { model, recipe } of among) {
    const constant = Object.entries(recipe.constants ?? {}).find(([own]) => sameName(own, name));
    if (constant) {
      return new InputError(
        `${recipe.name} is ${model.name} with ${constant.join(" = ")}. To set it, fit ${model.name}.`,
      );
    }
  }
  const names = [...new Set(among.flatMap(({ recipe }) => recipe.parameters.map((parameter) => parameter.name)))];
  const owner = among.length === 1 ? `${among[0].recipe.name} has no` : "None of the chosen models has a";
  return new InputError(`${owner} parameter "${name}". You can set ${listOf(names)}.`);
}

/** The user's settings for each chosen model, by the model's and the parameter's proper names. */
function sortSettings(settings: CalibrationSettings): Map<string, Record<string, ParameterSetting>> {
  const chosen = chosenNames(settings);
  if (settings.smoothness !== undefined && !chosen.includes(SURFACE))
    throw new InputError(`smoothness is set, but ${SURFACE} is not among the chosen models.`);
  const sorted = new Map(chosen.map((model) => [model, {} as Record<string, ParameterSetting>]));
  // Those for one model come last, so that they win.
  const entries = Object.entries(settings.parameters ?? {}).sort(([a], [b]) => +a.includes(".") - +b.includes("."));
  for (const [key, setting] of entries) {
    const dot = key.indexOf(".");
    const name = key.slice(dot + 1);
    const among = recipesOf(dot < 0 ? chosen : [properName(key.slice(0, dot))]);
    let known = false;
    for (const { recipe } of among) {
      const own = sorted.get(recipe.name);
      if (!own) throw new InputError(`${key} is set, but ${recipe.name} is not among the chosen models.`);
      const parameter = recipe.parameters.find((candidate) => sameName(candidate.name, name));
      if (!parameter) continue;
      own[parameter.name] = setting;
      known = true;
    }
    if (!known) throw unknownParameter(name, among);
  }
  return sorted;
}

/** One for each chosen model. Throws InputError for settings that cannot be met. */
export function requestsFor(settings: CalibrationSettings): FitRequest[] {
  return [...sortSettings(settings)].map(([model, own]) => {
    const [entry] = recipesOf([model]);
    try {
      return entry
        ? { model, plan: planFit(entry, own) }
        : { model, smoothness: checkSmoothness(settings.smoothness ?? 1) };
    } catch (error) {
      throw error instanceof InputError ? new InputError(prefixed(`${model}: `, error.remark)) : error;
    }
  });
}

/** Throws the InputError that `calibrate` would, before any quotes are at hand. */
export function checkSettings(settings: CalibrationSettings): void {
  objectiveOf(settings);
  requestsFor(settings);
}

/** The same work as one calibration for each model, to share among threads. */
export function settingsByModel(settings: CalibrationSettings): CalibrationSettings[] {
  const { smoothness } = settings;
  return [...sortSettings(settings)].map(([model, parameters]) => ({
    models: [model],
    objective: objectiveOf(settings),
    parameters,
    ...(model === SURFACE && { smoothness }),
  }));
}
