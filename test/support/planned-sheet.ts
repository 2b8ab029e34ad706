// Sheet plans without a browser: calculated in this thread, and entered in the stand-in as Excel would receive them.
import { evaluate } from "../../src/formulas";
import { type Calculate, isError } from "../../src/taskpane/price/calculate";
import { checkPlan, type SheetPlan } from "../../src/taskpane/workbook/plan";
import type { Matrix } from "./stand-in-formulas";
import { mapArea, StandInSheet } from "./stand-in-sheet";

export const calculateHere: Calculate = async (name, args) => evaluate(name, args);

/** What the text of the plan's formulas comes to, without a look at the results that the plan carries. */
function recalculate(plan: SheetPlan): Promise<Matrix> {
  checkPlan(plan);
  const sheet = new StandInSheet("id", plan.name);
  for (const block of plan.blocks) {
    if (block.formula) sheet.enter(block.row, block.column, `=${block.formula}`);
    else
      mapArea(block, (row, column) => sheet.enter(row, column, block.values[row - block.row][column - block.column]));
  }
  return sheet.calculate(async (name, args) =>
    evaluate(name, args).map((row) => row.map((cell) => (isError(cell) ? { error: cell.code } : cell))),
  );
}

/** Each formula of the plan spills just the results that the plan carries, and none of them is an error. */
export async function expectLiveAndSound(plan: SheetPlan) {
  const grid = await recalculate(plan);
  const formulas = plan.blocks.filter(({ formula }) => formula);
  expect(formulas.length).toBeGreaterThan(0);
  for (const block of formulas) {
    expect([block.formula, mapArea(block, (row, column) => grid[row][column])]).toEqual([block.formula, block.values]);
  }
}
