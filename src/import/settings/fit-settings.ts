// The settings of a fit, as the command line and FIT.CALIBRATE name them.
import { FACT_SETTINGS } from "./fact-settings";
import { InputError } from "../../core/errors";
import type { NamedSetting } from "./named-setting";
import { numberOfSetting } from "./read-settings";
import { type CalibrationSettings, type Objective, OBJECTIVES, type ParameterSetting } from "../../calibration/types";
import { FIT_CHOICES } from "../../calibration/problem/recipes";
import { checkSmoothness } from "../../calibration/problem/settings";

type Setting = NamedSetting<CalibrationSettings>;

/** Applies NAME=VALUE pairs, on top of what earlier ones said of the same parameter. */
function parameterPairs(example: string, parse: (value: string) => ParameterSetting | undefined): Setting["apply"] {
  return (settings, text) => {
    const parameters = new Map(Object.entries(settings.parameters ?? {}));
    for (const pair of text.split(",")) {
      const [, name, value] = /^\s*([\w.]+)\s*=(.+)$/.exec(pair) ?? [];
      const setting = name ? parse(value) : undefined;
      if (!setting) throw new InputError(`Write it as ${example}, with a decimal point.`);
      parameters.set(name, { ...parameters.get(name), ...setting });
    }
    return { ...settings, parameters: Object.fromEntries(parameters) };
  };
}

function parseBounds(text: string): ParameterSetting | undefined {
  const ends = text.split(":").map((end) => (end.trim() === "" ? undefined : numberOfSetting(end)));
  const [lower, upper] = ends;
  if (ends.length !== 2 || (lower ?? upper) === undefined) return undefined;
  return { ...(lower !== undefined && { lower }), ...(upper !== undefined && { upper }) };
}

function namesOf(onRequest: boolean): string {
  return FIT_CHOICES.flatMap((choice) => (choice.onRequest === onRequest ? choice.name : [])).join(", ");
}

const SETTINGS: readonly Setting[] = [
  {
    name: "model",
    placeholder: "names",
    description: `separated by commas, or all (default: ${namesOf(false)}; on request: ${namesOf(true)})`,
    apply: (settings, text) => ({
      ...settings,
      models: [...(settings.models ?? []), ...text.split(",").filter((name) => name.trim() !== "")],
    }),
  },
  {
    name: "objective",
    placeholder: "name",
    description: "the error that a model minimises, and that every fit reports (default: vol)",
    choices: Object.keys(OBJECTIVES),
    apply: (settings, objective) => ({ ...settings, objective: objective as Objective }),
  },
  {
    name: "fix",
    placeholder: "name=value,...",
    description: "hold parameters, as hurst=0.5, or FCEV.hurst=0.5 for one model",
    apply: parameterPairs("hurst=0.5", (value) => ({ fixed: numberOfSetting(value) })),
  },
  {
    name: "bound",
    placeholder: "name=low:high,...",
    description: "bound parameters, as CEV.alpha=-5:2, or kappa=:50 for one end",
    apply: parameterPairs("kappa=0.5:10, kappa=0.5: or kappa=:10", parseBounds),
  },
  {
    name: "smoothness",
    placeholder: "factor",
    description: "for SURFACE: 10 gives a smoother density, and 0.1 follows the quotes more closely (default: 1)",
    apply: (settings, text) => ({ ...settings, smoothness: checkSmoothness(numberOfSetting(text)) }),
  },
];

export const FIT_SETTINGS: readonly Setting[] = [
  ...SETTINGS.map((setting) => ({ ...setting, group: "Fitting:" })),
  ...FACT_SETTINGS,
];
