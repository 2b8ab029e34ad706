import type { Tie } from "../../models/fit-recipe";
import type { Model } from "../../models/model";
import type { Parameter } from "../../models/parameter";

/** A parameter that users may give in place of one of a model's own, as a local volatility is for sigma. */
export interface StandIn extends Tie {
  readonly parameter: Parameter;
  /** The model's own parameter, which `formula` gives. */
  readonly replaces: string;
}

/** It is what the model's fits search in, where that is not among the arguments of its formulas. */
export function standInOf(model: Model | undefined): StandIn | undefined {
  const fitted = model?.fits.flatMap(({ parameters }) => parameters) ?? [];
  for (const { name, derived } of fitted) {
    const parameter = fitted.find((other) => other.name === derived?.partner)?.definition;
    if (derived && parameter) return { ...derived, parameter, replaces: name };
  }
  return undefined;
}

const NAMES = /[a-z]\w*/gi;

export function namesIn(arithmetic: string): string[] {
  return arithmetic.match(NAMES) ?? [];
}

export function substitute(arithmetic: string, textOf: (name: string) => string): string {
  return arithmetic.replace(NAMES, textOf);
}
