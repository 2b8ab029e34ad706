import { calibrate } from "../../../src/calibration";
import { CALENDAR_FACTS, MARKET_FACTS } from "../../../src/import/facts";
import { pricingFitOf } from "../../../src/import/fits/from-calibration";
import { FIT_SETTINGS } from "../../../src/import/settings/fit-settings";
import { PREPARE_SETTINGS } from "../../../src/import/settings/prepare-settings";
import { READ_SETTINGS, TEXT_SETTINGS } from "../../../src/import/settings/read-settings";
import { QuoteReader } from "../../../src/taskpane/calibrate/quotes/understand";
import { readFacts } from "../../../src/taskpane/calibrate/results/facts";
import { dayResult } from "../../../src/taskpane/calibrate/results/types";
import { fitSheet } from "../../../src/taskpane/calibrate/sheets/fit-sheet";
import { reportPlans, savedReportPlans } from "../../../src/taskpane/calibrate/sheets/report-sheets";
import { fieldOf, inPaneWords } from "../../../src/taskpane/remedies";
import { calculateHere } from "../../support/planned-sheet";
import { syntheticChain } from "../../support/synthetic-chain";
import { americanRows } from "./driver";

test.each([
  [{ setting: "exercise", value: "european" }, "Set “Exercise” to “European”."],
  [{ setting: "exercise", choices: ["european", "american"] }, "Set “Exercise” to “European” or “American”."],
  [{ setting: "min-days", value: "0" }, "Fill in “Fewest days”, as 0."],
  [{ setting: "spot" }, "See “Spot”."],
  [{ setting: "keep-zero-bids" }, "Untick “Leave out zero bids”, under Filters."],
  [{ setting: "fix", value: "hurst=0.5" }, "See “Bounds and fixed parameters”."],
])("%j is said in the pane's words", (remedy, words) => {
  expect(inPaneWords({ text: "A user's --text stays.", remedy })).toBe(`A user's --text stays. ${words}`);
});

test("every setting and every fact has a field", () => {
  const all = [READ_SETTINGS, TEXT_SETTINGS, PREPARE_SETTINGS, FIT_SETTINGS, MARKET_FACTS, CALENDAR_FACTS].flat();
  expect(all.length).toBeGreaterThan(50);
  expect(all.map(({ name }) => name).filter((name) => !fieldOf(name))).toEqual([]);
});

async function understood(content: unknown[][], corrections = {}, filters = {}) {
  const reader = new QuoteReader();
  await reader.open([{ name: "quotes", content: content as string[][] }]);
  return reader.understand([corrections], filters);
}

test("a value that is refused is named by its field", async () => {
  await expect(understood(americanRows(), {}, { minDays: -1 })).rejects.toThrow(/^Fewest days is -1/);
  expect(readFacts({ volOfVol: "40", beta: "1.1" })).toEqual({
    facts: { beta: 1.1 },
    problems: { volOfVol: expect.stringMatching(/^Volatility of volatility is 40/) },
  });
});

test("a chain that cannot be prepared without a rate asks for it", async () => {
  const puts = americanRows().flatMap((row) => (row[2] === "call" ? [] : [row.slice(0, -1)]));
  const { readings } = await understood(puts, { exercise: "european" });
  expect(readings[0]).toMatchObject({ questions: [{ setting: "rate" }] });
  expect(readings[0].error).toBeUndefined();
  expect((await understood(puts, { exercise: "european", rate: 0.05 })).days).toHaveLength(1);
});

test("a warning that holds for every fit is given once, in the pane's words", async () => {
  const chain = syntheticChain("BS", { vol: 0.2 }, { years: [1] });
  const calibration = await calibrate(chain, { models: ["BS", "FCEV"] });
  const entry = { source: "quotes", chain, calibration };
  const [[fit], days] = [calibration.fits, [dayResult(entry)]];
  const reports = [reportPlans([entry], days), savedReportPlans(days)];
  for (const shown of [...reports, await fitSheet(calculateHere, entry, fit, pricingFitOf(fit, chain)), days])
    expect(JSON.stringify(shown).match(/have one expiry/g)).toHaveLength(1);
  for (const report of reports) expect(JSON.stringify(report)).toContain("“Bounds and fixed parameters”");
});
