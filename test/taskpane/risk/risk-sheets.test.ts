import { readFit, readMarketHistory } from "../../../src/library/book";
import { optionSheets } from "../../../src/taskpane/fit/option-sheet";
import { RISK_JOBS } from "../../../src/taskpane/risk/jobs";
import { requestOf, STARTING_FORM } from "../../../src/taskpane/risk/request";
import { riskSheets } from "../../../src/taskpane/risk/risk-sheets";
import { calculateHere, expectLiveAndSound } from "../../support/planned-sheet";

const fit = readFit(Object.entries({ model: "BS", spot: 100, rate: 0, vol: 0.2 }));
const shared = { fit, origin: "a test" };
const request = requestOf(STARTING_FORM)!;

test("with a history, the sheet is live and its VaR is the worst past fall", async () => {
  const history = { prices: [100, 101, 90.9, 92, 93], vols: [0.2, 0.2, 0.3, 0.25, 0.2], warnings: [] };
  const risk = RISK_JOBS.bookRisk(fit, [{ quantity: 3, type: "share" }], { ...request, history });
  const [sheet, ...others] = await riskSheets(calculateHere, shared, risk);
  await expectLiveAndSound(sheet, ...others);
  expect(sheet.blocks.find(({ formula }) => formula?.startsWith("BOOK.VAR"))!.values[0][0]).toBeCloseTo(30, 9);
});

test("a crash that the pane took as real is also real in the inserted sheet", async () => {
  const prices = Array.from({ length: 40 }, (_, day) => [(day > 20 ? 45 : 100) + (day % 2) / 4]);
  const history = readMarketHistory([["Adjusted close"], ...prices]);
  const risk = RISK_JOBS.bookRisk(fit, [{ quantity: 1, type: "share" }], { ...request, history });
  expect(risk.warnings.join()).toMatch(/Row 23.*counts as a move/);
  const [sheet] = await riskSheets(calculateHere, shared, risk);
  expect(sheet.blocks.find(({ formula }) => formula?.startsWith("BOOK.VAR"))!.values[0][0]).toBeCloseTo(54.75, 9);
});

test("at its expiry, an option's profit curve is its payoff less today's price", () => {
  const { curves } = RISK_JOBS.bookRisk(fit, [{ quantity: 1, type: "call", strike: 100, expiry: 1 }], request);
  expect(curves.map(({ years }) => years)).toEqual([0, 1]);
  for (const [spot, gain] of curves[1].points) expect(gain).toBeCloseTo(Math.max(spot - 100, 0) - 7.965567455405804, 9);
});

test("a book too long for one formula on the web is refused in words", async () => {
  const risk = RISK_JOBS.bookRisk(fit, Array(1700).fill({ quantity: 1, type: "share" }), request);
  await expect(riskSheets(calculateHere, shared, risk)).rejects.toThrow(/Excel on the web/);
});

test("one option's sheet is live", async () => {
  const option = { strike: 95, expiry: 0.5, type: "put", exercise: "american" } as const;
  const [sheet, block] = await optionSheets(calculateHere, shared, option);
  await expectLiveAndSound(sheet, block);
});

test.each([{ spotRange: 20 }, { level: undefined }, { horizon: NaN }])("%j asks for nothing", (change) => {
  expect(requestOf({ ...STARTING_FORM, ...change })).toBeUndefined();
});
