import { FIT_CHOICES } from "../../../calibration/problem/recipes";
import type { Objective, ParameterSetting } from "../../../calibration/types";
import { SURFACE } from "../../../market/fit";
import { checkParameter, fromTo, NON_NEGATIVE, type Parameter, percentHint } from "../../../models/parameter";
import { FIT_LABELS } from "../../labels";
import type { PrepareOptions } from "../../../calibration/chain/chain";

/** What the user chooses for a run, whatever the quotes. */
export interface RunSettings {
  readonly models: readonly string[];
  readonly objective: Objective;
  /** By keys such as FCEV.hurst. Those of a model that is not chosen wait until it is. */
  readonly parameters: Readonly<Record<string, ParameterSetting>>;
  readonly smoothness?: number;
  readonly filters: PrepareOptions;
}

export const DEFAULT_SETTINGS: RunSettings = {
  models: FIT_CHOICES.filter(({ onRequest }) => !onRequest).map(({ name }) => name),
  objective: "vol",
  parameters: {},
  filters: {},
};

export const OBJECTIVE_NAMES: Readonly<Record<Objective, string>> = {
  vol: "Implied volatility errors",
  price: "Price errors",
  absolute: "Absolute price errors",
  spread: "Errors in bid-ask spreads",
};

export const SMOOTHNESS_NAMES = [
  ["0.01", "Closest to the quotes (0.01)"],
  ["0.1", "Closer (0.1)"],
  ["1", "Balanced (1)"],
  ["10", "Smoother (10)"],
  ["100", "Much smoother (100)"],
  ["1000", "Smoothest (1000)"],
] as const;

/** The filters that are numbers, under their fields' names. */
export const LIMITS: Readonly<Record<"minDays" | "maxDays" | "minDelta", Parameter>> = {
  minDays: { name: FIT_LABELS.minDays, meaning: "Nearer expiries are left out.", example: 7, domain: NON_NEGATIVE },
  maxDays: { name: FIT_LABELS.maxDays, meaning: "Later expiries are left out.", example: 365, domain: NON_NEGATIVE },
  minDelta: {
    name: FIT_LABELS.minDelta,
    meaning: "Smaller deltas are left out.",
    example: 0.01,
    domain: fromTo(0, 0.5),
    hint: percentHint,
  },
};

export function checkLimits(filters: PrepareOptions): void {
  for (const key of ["minDays", "maxDays", "minDelta"] as const) {
    const value = filters[key];
    if (typeof value === "number") checkParameter(LIMITS[key], value);
  }
}

/** The settings that count for the chosen models. */
export function calibrationSettings({
  models,
  objective,
  parameters,
  smoothness,
}: RunSettings): Omit<RunSettings, "filters"> {
  const inUse = Object.entries(parameters).filter(
    ([key, setting]) =>
      models.includes(key.split(".")[0]) && Object.values(setting).some((value) => value !== undefined),
  );
  return {
    models,
    objective,
    parameters: Object.fromEntries(inUse),
    smoothness: models.includes(SURFACE) ? smoothness : undefined,
  };
}
