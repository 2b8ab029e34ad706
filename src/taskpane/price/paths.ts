// A fan of simulated paths, from FIT.PATHS.
import type { Cell } from "../../formulas/cell";
import { FIT_FAMILIES } from "../../market/family";
import { type Calculate, isError } from "../live/calculate";
import { ignoredSettings, inputsOf } from "./fields";
import { type Form, withTypedUnits } from "./form";

export const PATHS = 400;
const STEPS = 40;

export type Fan =
  | {
      readonly strike: number;
      /** From today to the expiry. */
      readonly times: readonly number[];
      /** A row for each time, and a column for each path. */
      readonly prices: readonly (readonly number[])[];
    }
  | { readonly refusal: string };

/** `fit` is a block, or a typed fit. */
export async function fanOf(
  calculate: Calculate,
  fit: readonly (readonly unknown[])[],
  years: number,
  strike: number,
): Promise<Fan | undefined> {
  if (!(years > 0)) return undefined;
  const times = Array.from({ length: STEPS + 1 }, (_, step) => (years * step) / STEPS);
  const cells: Cell[][] = await calculate("FIT.PATHS", [fit, times.map((time) => [`${time.toFixed(12)}y`]), PATHS]);
  const refusal = cells.flat().find(isError)?.message;
  return refusal ? { refusal } : { strike, times, prices: cells as number[][] };
}

/** The form as a typed fit. There is no fan where that would drop one of its settings. */
export async function fanOfForm(calculate: Calculate, form: Form): Promise<Fan | undefined> {
  const { model } = form;
  const inputs = inputsOf(form);
  const names = [...model.parameters, ...(FIT_FAMILIES.get(model.name)?.choices ?? [])].map(({ name }) => name);
  const dropped = ignoredSettings(form, [...names, "dividend"]);
  if (dropped.length > 0) return { refusal: `Paths are not drawn with ${dropped.join(" or ")}.` };
  // A forward has no drift.
  const dividend = model.underlying === "forward" ? inputs.rate : inputs.dividend;
  const given = withTypedUnits(form, { ...inputs, dividend });
  const fit = [["model", model.name], ...["spot", "rate", "dividend", ...names].map((name) => [name, given[name]])];
  return fanOf(calculate, fit, Number(inputs.expiry), Number(inputs.strike));
}
