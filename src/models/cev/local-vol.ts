import { InputError, NoAnswerError } from "../../core/errors";
import { rounded } from "../../core/rounded";
import type { Values } from "../fit-recipe";
import type { AlternativeParameter, InputsOf } from "../model";
import { volatility } from "../parameter";
import { VOLATILITY_SLIP } from "../slips";
import type { CevParameters } from "./inputs";

const NEAR_LOGNORMAL = 0.25;

/** sigma changes by orders of magnitude with alpha, while the local volatility at the spot stays put. */
export const LOCAL_VOL: AlternativeParameter<InputsOf<CevParameters>> = {
  parameter: volatility("localVol", "The percentage volatility at the spot, such as 0.2 for 20%."),
  replaces: "sigma",
  formula: "localVol*spot^(1-alpha/2)",
  inverse: "sigma*spot^(alpha/2-1)",
  convert: (localVol, { spot, alpha }) => representable(localVol / localVolOf(1, spot, alpha)),
};

/** When the spot moves sigma stays, so each price keeps its local volatility. */
export function holdSigma({ sigma }: Values): { sigma: number } {
  return { sigma };
}

/** σ·S^(α/2 − 1), the percentage volatility at that spot. */
export function localVolOf(sigma: number, spot: number, alpha: number): number {
  return alpha === 2 ? sigma : sigma * spot ** (alpha / 2 - 1);
}

/** Near an alpha of 2 sigma is about a percentage volatility, so 20 for 20% shows. */
export function refusePercentSigma(sigma: number, spot: number, alpha: number): void {
  if (sigma <= VOLATILITY_SLIP.from || Math.abs(alpha - 2) > NEAR_LOGNORMAL) return;
  const localVol = localVolOf(sigma, spot, alpha);
  if (!(localVol > VOLATILITY_SLIP.from)) return;
  throw new InputError(
    `sigma is ${sigma}, which is a volatility of ${rounded(100 * localVol, 3)}% here. For ${sigma}%, type ${rounded(sigma / 100 / localVolOf(1, spot, alpha), 6)}.`,
  );
}

/** A steep alpha can take a sigma, or its local volatility, out of the range of numbers. */
export function representable(value: number): number {
  if (value >= 1e-300 && value < Infinity) return value;
  throw new NoAnswerError(`The volatility is too ${value < 1 ? "small" : "large"} to hold at this spot and alpha.`);
}
