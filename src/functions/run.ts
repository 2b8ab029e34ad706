import { formulaNamed } from "../formulas";
import { toCellError } from "../formulas/cell";
import { pace } from "./pace";
import { toExcelError, toReply } from "./reply";

/** Evaluates a formula for Excel. */
export async function run(
  name: string,
  values: readonly unknown[],
  invocation?: CustomFunctions.CancelableInvocation,
): Promise<unknown[][]> {
  let table;
  try {
    const paced = pace(formulaNamed(name).compute(values), invocation);
    table = paced instanceof Promise ? await paced : paced;
  } catch (error) {
    throw toExcelError(toCellError(error));
  }
  return toReply(table);
}
