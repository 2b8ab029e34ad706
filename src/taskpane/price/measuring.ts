import type { Cell } from "../../formulas/cell";
import type { Calculate } from "../live/calculate";
import { dividendRowsOf } from "./contract";
import { formulaOf, inputsOf } from "./fields";
import { type Form, withTypedUnits } from "./form";

/** Evaluates one of the model's formulas, such as PRICE, on the form's inputs with some of them changed. */
export type Evaluate = (name: string, changes?: Readonly<Record<string, unknown>>) => Promise<Cell[][]>;

export function measuring(calculate: Calculate, form: Form): Evaluate {
  const rows = dividendRowsOf(form);
  const inputs = { ...inputsOf(form), cashDividends: rows.length > 0 ? rows : null };
  return (name, changes) => {
    const formula = formulaOf(form.model, name);
    const values: Record<string, unknown> = withTypedUnits<unknown>(form, { ...inputs, ...changes });
    const args = formula.arguments.map(({ key }) => values[key] ?? null);
    return calculate(formula.name, args);
  };
}
