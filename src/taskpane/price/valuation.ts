import type { Cell } from "../../formulas/cell";
import type { Inputs } from "../../models/model";
import { type Calculate, isError } from "../live/calculate";
import { inputsOf } from "./fields";
import type { Form } from "./form";
import { measuring } from "./measuring";

/** A name, as GREEKS heads its column, and a value. */
export type Figure = readonly [string, Cell];

export interface Valuation {
  readonly form: Form;
  readonly price: Cell;
  readonly greeks: readonly Figure[];
  readonly byParameter: readonly Figure[];
  readonly cautions: readonly string[];
}

export async function valuationOf(calculate: Calculate, form: Form): Promise<Valuation> {
  const { model } = form;
  const measure = measuring(calculate, form);
  // The price has a formula of its own, because it can exist where a derivative does not.
  const [[[price]], [names, values]] = await Promise.all([measure("PRICE"), measure("GREEKS", { headers: true })]);
  const figures = names.map((name, i): Figure => [String(name), values[i]]);
  const isAccepted = !isError(price) || price.code === "#N/A";
  return {
    form,
    price,
    greeks: figures.slice(1, -model.parameters.length),
    byParameter: figures.slice(-model.parameters.length),
    cautions: (isAccepted && model.cautions?.(inputsOf(form) as Inputs)) || [],
  };
}
