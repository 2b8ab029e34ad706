import { calibrate } from "../../src/calibration";
import { prepareChain, readQuotes, sampleGrid } from "../../src/import";
import { fitBlock } from "../../src/import/fits/write";
import { pricingFitOf } from "../../src/import/fits/from-calibration";
import { cellOf, numberOf } from "../support/formulas";
import { refusalOf, rowsOf, withEmpty } from "./fits";

const quotes = sampleGrid() as unknown[][];
const undated = quotes.with(1, ["Spot", 5000, "", "", "", ""]);
const block = rowsOf("FIT.CALIBRATE", quotes);

test.each([
  [null, [], {}, { models: ["SURFACE"] }],
  [
    "fcev",
    [
      ["Objective", "price"],
      ["--min-days", 40],
      ["fix", "hurst=0.6"],
      ["keep outliers", true],
      ["all-quotes", false],
      ["", ""],
    ],
    { minDays: 40, dropOutliers: false },
    { models: ["FCEV"], objective: "price", parameters: { hurst: { fixed: 0.6 } } },
  ],
])("the formula's fit of %s is the one that the pane's calls give", async (model, settings, filters, fitting) => {
  const { sets, warnings } = readQuotes(sampleGrid());
  const chain = prepareChain(sets[0], filters);
  const [fit] = (await calibrate(chain, fitting as never)).fits;
  expect(rowsOf("FIT.CALIBRATE", quotes, model, settings.length > 0 ? settings : null)).toEqual(
    fitBlock(pricingFitOf(fit, chain, warnings)),
  );
});

test("strikes that are left out are priced inside their spreads, in and out of the money", () => {
  const [head, body] = [quotes.slice(0, 3), quotes.slice(3).filter(([expiry]) => expiry !== "2025-01-17")];
  const fit = rowsOf("FIT.CALIBRATE", [...head, ...body.filter((_, i) => i % 4 !== 2)]);
  const inside = body
    .filter((_, i) => i % 4 === 2)
    .flatMap(([expiry, callBid, callAsk, strike, putBid, putAsk]: never[]) => {
      const [call, put] = rowsOf("FIT.PRICE", fit, strike, expiry, [["call", "put"]])[0];
      return [call >= callBid && call <= callAsk, put >= putBid && put <= putAsk];
    });
  expect(inside.filter(Boolean).length / inside.length).toBeGreaterThan(0.9);
});

test.each([0, null])("a range that is too large, with empty cells as %p, gives the same fit", (empty) => {
  const padded = [...quotes, ...new Array(40).fill(new Array(6).fill(""))].map((row) => [...row, "", ""]);
  expect(rowsOf("FIT.CALIBRATE", withEmpty(padded, empty), empty, empty)).toEqual(block);
});

test("a question is an error that names the setting, and a date cell answers it", () => {
  expect(refusalOf("FIT.CALIBRATE", undated)).toMatch(/the setting "date"/);
  const fit = rowsOf("FIT.CALIBRATE", undated, "BS", [
    ["date", 45672],
    ["spot", ""],
  ]);
  expect(cellOf("FIT.GET", fit, "date")).toBe("2025-01-15");
  expect(numberOf("FIT.GET", fit, "vol")).toBeGreaterThan(0.15);
});

test.each([
  ["NOPE", null, /NOPE/],
  ["BS", [["model", "CEV"]], /both BS and CEV/],
  [null, [["mindais", 3]], /Row 1 of settings.*"mindais".*min-days/],
  [
    null,
    [
      ["spot", 5000],
      ["objective", "best"],
    ],
    /Row 2 of settings.*vol, price/,
  ],
  [null, [["all-quotes", 0]], /TRUE or FALSE/],
  [null, [["spot"], [5000]], /two columns/],
  [null, [["min-days", 5000]], /No quote is left/],
])("the model %p with the settings %j is refused", (model, settings, message) => {
  const refusal = refusalOf("FIT.CALIBRATE", quotes, model, settings);
  expect(refusal).toMatch(message);
  expect(refusal).not.toContain("--");
});
