import type { Argument } from "../../formulas/argument";
import { exampleArguments, type Formula, signatureOf } from "../../formulas/formula";
import { formulaName } from "../formula-name";
import type { Calculate } from "../live/calculate";
import { heading, INPUT, labelledInputs, liveFormula } from "../live/live-formula";
import { cell, type SheetPlan, table, type Value } from "../workbook/plan";
import { placed } from "../workbook/spill";

/** A longer range, such as a price history, would push the result out of sight, so it goes below. */
const MOST_ROWS_ABOVE = 10;

/** An optional argument shows its default, but headers are on, so that a row of results is labelled. */
function valueOf({ optional, example, fallback }: Argument): Value | undefined {
  if (Array.isArray(example)) return undefined;
  if (typeof example === "boolean") return true;
  return (optional ? fallback : example) as Value | undefined;
}

/** A formula's example on a sheet of its own, where it has room to spill and can overwrite nothing. */
export async function exampleSheet(calculate: Calculate, formula: Formula): Promise<SheetPlan> {
  const top = heading(formula.name, [formula.description, formulaName(signatureOf(formula))]);
  const single = formula.arguments.flatMap((argument) => {
    const value = valueOf(argument);
    return value === undefined ? [] : [{ key: argument.key, name: argument.name, meaning: argument.help, value }];
  });
  const inputs = labelledInputs(top.length + 1, single);
  const [blocks, sources] = [[...top, ...inputs.blocks], { ...inputs.sources }];

  let nextRow = top.length + single.length + (single.length > 0 ? 2 : 1);
  function labelledRows(label: string, count: number): number {
    const row = nextRow;
    blocks.push(cell(row, 0, label, { style: "heading" }));
    nextRow += count + 1;
    return row;
  }
  const ranges = exampleArguments(formula).flatMap(({ key, name, example }) =>
    Array.isArray(example) ? [{ key, name, example }] : [],
  );
  const isLong = ranges.some(({ example }) => example.length > MOST_ROWS_ABOVE);
  const rowAbove = isLong ? labelledRows("Result", 2) : undefined;
  for (const { key, name, example } of ranges) {
    blocks.push((sources[key] = table(labelledRows(name, example.length), 1, example, INPUT)));
  }

  const live = await liveFormula(calculate, formula, sources);
  const result = placed(live, rowAbove ?? labelledRows("Result", 1), 1, { style: "heading", align: "right" });
  return {
    name: formula.name,
    widths: [18, ...result.values[0].map((value) => Math.max(13, typeof value === "string" ? value.length + 2 : 0))],
    blocks: [...blocks, result],
  };
}
