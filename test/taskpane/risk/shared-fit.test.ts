import { calibrate } from "../../../src/calibration";
import { prepareChain, readQuotes, sampleGrid } from "../../../src/import";
import { fitPrice } from "../../../src/library/fit";
import { dayResult } from "../../../src/taskpane/calibrate/results/types";
import { dayFit } from "../../../src/taskpane/calibrate/results/day-fit";
import { rowsOf } from "../../risk/fits";

test("the pane's fit prices every quoted date as the formula's does", async () => {
  const grid = sampleGrid();
  const chain = prepareChain(readQuotes(grid).sets[0]);
  const day = dayResult({ source: "quotes", chain, calibration: await calibrate(chain, { models: ["SURFACE"] }) });
  const fit = dayFit(day, day.fits[0]) as never;
  const dates = [...new Set(grid.slice(3).map(([date]) => date as string))];
  expect([dates.map((expiry) => fitPrice(fit, { strike: 5000, expiry }))]).toEqual(
    rowsOf("FIT.PRICE", rowsOf("FIT.CALIBRATE", grid), 5000, [dates]),
  );
});
