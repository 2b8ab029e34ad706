import { type Command, InvalidArgumentError, Option } from "commander";
import {
  type CalibrationSettings,
  FIT_CHOICES,
  type Objective,
  OBJECTIVES,
  type ParameterSetting,
} from "../calibration";
import { numberFlag } from "./quote-flags";

type Settings = readonly (readonly [name: string, setting: ParameterSetting])[];

export interface FitFlags {
  readonly model?: readonly string[];
  readonly objective: Objective;
  readonly fix?: Settings;
  readonly bound?: Settings;
}

function modelsFlag(text: string, earlier: readonly string[] = []): string[] {
  return [...earlier, ...text.split(",").filter((name) => name.trim() !== "")];
}

/** The parser of a repeatable flag that takes NAME=VALUE pairs. */
function settingsFlag(
  example: string,
  parse: (value: string) => ParameterSetting | undefined,
): (text: string, earlier?: Settings) => Settings {
  return (text, earlier = []) => [
    ...earlier,
    ...text.split(",").map((pair) => {
      const [, name, value] = /^\s*([\w.]+)\s*=(.+)$/.exec(pair) ?? [];
      const setting = name ? parse(value) : undefined;
      if (!setting) throw new InvalidArgumentError(`Write it as ${example}, with a decimal point.`);
      return [name, setting] as const;
    }),
  ];
}

function parseBounds(text: string): ParameterSetting | undefined {
  const ends = text.split(":").map((end) => (end.trim() === "" ? undefined : numberFlag(end)));
  return ends.length === 2 && (ends[0] ?? ends[1]) !== undefined ? { lower: ends[0], upper: ends[1] } : undefined;
}

export function addFitFlags(command: Command): Command {
  const names = FIT_CHOICES.map(({ name }) => name).join(", ");
  const options = [
    new Option("--model <names>", `separated by commas (default: all of ${names})`).argParser(modelsFlag),
    new Option("--objective <name>", "the error to minimise").choices(Object.keys(OBJECTIVES)).default("vol"),
    new Option("--fix <name=value,...>", "hold parameters, as hurst=0.5, or FCEV.hurst=0.5 for one model").argParser(
      settingsFlag("hurst=0.5", (value) => ({ fixed: numberFlag(value) })),
    ),
    new Option(
      "--bound <name=low:high,...>",
      "bound parameters, as CEV.alpha=-5:2, or kappa=:50 for one end",
    ).argParser(settingsFlag("kappa=0.5:10, kappa=0.5: or kappa=:10", parseBounds)),
  ];
  for (const option of options) command.addOption(option.helpGroup("Fitting:"));
  return command;
}

export function settingsOf({ model, objective, fix = [], bound = [] }: FitFlags): CalibrationSettings {
  const parameters = new Map<string, ParameterSetting>();
  for (const [name, setting] of [...fix, ...bound]) {
    const given = Object.entries(setting).filter(([, value]) => value !== undefined);
    parameters.set(name, { ...parameters.get(name), ...Object.fromEntries(given) });
  }
  return { models: model, objective, parameters: Object.fromEntries(parameters) };
}
