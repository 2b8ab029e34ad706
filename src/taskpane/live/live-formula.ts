// Formulas on a planned sheet, whose arguments are labelled cells.
import { compileFormula } from "../../models/arithmetic";
import type { Formula } from "../../formulas/formula";
import { address, type Block, cell, type Look, type Value } from "../workbook/plan";
import { type Expression, liveCall, type LiveFormula } from "../workbook/spill";
import { type Calculate, isError } from "./calculate";
import { namesIn, substitute } from "./arithmetic";

/** The cells that hold each argument, by its key. */
export type Sources = Readonly<Record<string, Block | undefined>>;

export interface LabelledInput {
  readonly key: string;
  readonly name: string;
  readonly value: Value;
  readonly meaning?: string;
}

export const INPUT: Look = { style: "input", align: "right" };

/** A title and its notes, down from the first cell. */
export function heading(title: string, notes: readonly string[]): Block[] {
  return [cell(0, 0, title, { style: "title" }), ...notes.map((note, i) => cell(1 + i, 0, note, { style: "note" }))];
}

/** A row for each input, from `row` down: its name, its value and what it means. */
export function labelledInputs(row: number, inputs: readonly LabelledInput[]): { blocks: Block[]; sources: Sources } {
  const values = inputs.map(({ value }, i) => cell(row + i, 1, value, INPUT));
  const labels = inputs.flatMap(({ name, meaning }, i) => [
    cell(row + i, 0, name),
    ...(meaning ? [cell(row + i, 2, ` ${meaning}`, { style: "note" })] : []),
  ]);
  return { blocks: [...labels, ...values], sources: Object.fromEntries(inputs.map(({ key }, i) => [key, values[i]])) };
}

/** Calculates the formula on its sources. */
export function liveFormula(calculate: Calculate, formula: Formula, sources: Sources): Promise<LiveFormula> {
  const alternative = formula.model?.alternative;
  const operands = formula.arguments.map(
    ({ key }) =>
      sources[key] ?? (key === alternative?.replaces ? worksheetArithmetic(alternative.formula, sources) : null),
  );
  return liveCall(calculate, formula.name, operands);
}

/** One formula less another of the same size. */
export function difference(first: LiveFormula, second: LiveFormula): LiveFormula {
  const cells = first.cells.map((line, row) =>
    line.map((value, column) => {
      const other = second.cells[row][column];
      return [value, other].find(isError) ?? Number(value) - Number(other);
    }),
  );
  return { text: `${first.text}-${second.text}`, cells };
}

/** One column of a formula's results, counted from 0. */
export function columnOf({ text, cells }: LiveFormula, column: number): LiveFormula {
  return { text: `INDEX(${text},0,${column + 1})`, cells: cells.map((line) => [line[column]]) };
}

/** Excel does this itself, without the half second that it waits for one of our formulas to feed another. */
function worksheetArithmetic(arithmetic: string, sources: Sources): Expression {
  const compute = compileFormula(arithmetic);
  const terms = namesIn(arithmetic).map((name) => ({ name, ...(sources[name] as Block) }));
  const along = (side: "rows" | "columns"): { length: number } => ({
    length: Math.max(...terms.map((term) => term[side])),
  });
  const valueAt = (row: number, column: number): number =>
    compute(
      Object.fromEntries(
        terms.map(({ name, values, rows, columns }) => [name, values[row % rows][column % columns] as number]),
      ),
    );
  return {
    text: substitute(arithmetic, (name) => address(sources[name] as Block)),
    values: Array.from(along("rows"), (_, row) => Array.from(along("columns"), (_, column) => valueAt(row, column))),
  };
}
