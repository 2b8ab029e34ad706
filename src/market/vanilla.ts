import { InputError } from "../core/errors";
import type { Vanilla } from "../engines/contract";
import { STRIKE } from "../models/market-parameters";
import { checkParameter } from "../models/parameter";
import type { Fit } from "./fit";

/** Checks what a program without types could get wrong. */
export function vanillaOf(
  fit: Fit,
  { strike, type = "call", exercise = fit.exercise }: Pick<Vanilla, "strike"> & Partial<Vanilla>,
): Vanilla {
  checkParameter(STRIKE, strike);
  if (type !== "call" && type !== "put") throw new InputError(`type is "${type}"; it must be call or put.`);
  if (exercise !== "european" && exercise !== "american") {
    throw new InputError(`exercise is "${exercise}"; it must be european or american.`);
  }
  return { strike, type, exercise };
}
