import { asianSheet, holdToExpirySheet } from "../../../src/taskpane/examples/simulations";
import { checkPlan } from "../../../src/taskpane/workbook/plan";
import { calculateHere, enterPlan } from "../../support/planned-sheet";
import { mapArea } from "../../support/stand-in-sheet";

/** The two figures beside each label, once the formulas' text is seen to give what the plan carries. */
async function figuresOf(plan) {
  checkPlan(plan);
  const grid = await enterPlan(plan).calculate();
  for (const block of plan.blocks.filter(({ formula }) => formula)) {
    const carried = block.values.flat().map((value) => expect.closeTo(value, 9));
    expect(mapArea(block, (row, column) => grid[row][column]).flat()).toEqual(carried);
  }
  return Object.fromEntries(grid.map(([label, ...figures]) => [label, figures.slice(0, 2)]));
}

test("the Asian call lies by Levy's lognormal approximation, and the paths give the European price", async () => {
  const figures = await figuresOf(await asianSheet(calculateHere));
  const times = Array.from({ length: 12 }, (_, month) => (month + 1) / 12);
  const covariance = (s, t) => 0.02 * (s ** 1.4 + t ** 1.4 - Math.abs(s - t) ** 1.4);
  const mean = (of) => times.reduce((sum, t) => sum + of(t), 0) / 12;
  const forward = mean((t) => 100 * Math.exp(0.05 * t));
  const square = mean((s) => mean((t) => 1e4 * Math.exp(0.05 * (s + t) + covariance(s, t))));
  const vol = Math.sqrt(Math.log(square / forward ** 2));
  const [[levy]] = await calculateHere("BS.CALL", [forward, 100, 1, 0.05, vol, 0.05]);

  const [asian, asianError] = figures["Asian call, from the paths"];
  expect(Math.abs(asian - Number(levy))).toBeLessThan(3 * asianError);
  const [european, error] = figures["European call, from the paths"];
  expect(figures["European call, exact"][0]).toBeCloseTo(10.4506, 4);
  expect(Math.abs(european - 10.4506)).toBeLessThan(3 * error);
});

test("held to expiry, the hedge of least risk leaves less than delta does, and about what HEDGERISK says", async () => {
  const figures = await figuresOf(await holdToExpirySheet(calculateHere));
  const [none, delta, least, exact] = ["Your own hedge", "Delta", "The hedge of least risk", "The same, exact"].map(
    (label) => figures[label][1],
  );
  expect(delta).toBeLessThan(0.95 * none);
  expect(least).toBeLessThan(0.9 * delta);
  expect(Math.abs(least / exact - 1)).toBeLessThan(0.1);
});
