// Sheet plans without a browser: calculated in this thread, and entered in the stand-in as Excel would receive them.
import { evaluate } from "../../src/formulas";
import { type Calculate, isError } from "../../src/taskpane/live/calculate";
import type { SheetPlan } from "../../src/taskpane/workbook/plan";
import { definedNames, settlePlans } from "../../src/taskpane/workbook/settle";
import type { Matrix } from "./stand-in-formulas";
import { mapArea, StandInSheet } from "./stand-in-sheet";

export const calculateHere: Calculate = async (name, args) => evaluate(name, args);

const asText = (value) => (typeof value === "string" && value ? `'${value}` : value);

function sheetOf(plan: SheetPlan) {
  const sheet = new StandInSheet("id", plan.name);
  for (const { name, cells } of definedNames([plan])) sheet.names.set(name, cells.replace(/^.*!/, ""));
  for (const block of plan.blocks) {
    if (block.formula) sheet.enter(block.row, block.column, `=${block.formula}`);
    else
      mapArea(block, (row, column) =>
        sheet.enter(row, column, asText(block.values[row - block.row][column - block.column])),
      );
  }
  return sheet;
}

/** The plan on a sheet. Calculating it gives what the text of its formulas comes to, not the results that it carries. */
export function enterPlan(plan: SheetPlan, ...otherPlans: SheetPlan[]) {
  const [sheet, ...others] = settlePlans([plan, ...otherPlans]).map(sheetOf);
  const calculate = (): Promise<Matrix> =>
    sheet.calculate(
      async (name, args) =>
        evaluate(name, args).map((row) => row.map((cell) => (isError(cell) ? { error: cell.code } : cell))),
      others,
    );
  return { sheet, calculate };
}

/** Each formula of the plan spills just the results that the plan carries, and none of them is an error. */
export async function expectLiveAndSound(plan: SheetPlan, ...otherPlans: SheetPlan[]) {
  const grid = await enterPlan(plan, ...otherPlans).calculate();
  const formulas = plan.blocks.filter(({ formula }) => formula);
  expect(formulas.length).toBeGreaterThan(0);
  for (const block of formulas) {
    expect([block.formula, mapArea(block, (row, column) => grid[row][column])]).toEqual([block.formula, block.values]);
  }
}
