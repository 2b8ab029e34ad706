import { readFit, readMarketHistory, readPositions } from "../../../src";
import { optionSheets } from "../../../src/taskpane/fit/option-sheet";
import { RISK_JOBS } from "../../../src/taskpane/risk/jobs";
import { requestOf, STARTING_FORM } from "../../../src/taskpane/risk/request";
import { riskSheets } from "../../../src/taskpane/risk/risk-sheets";
import { expectClose } from "../../support/formulas";
import { calculateHere, expectLiveAndSound } from "../../support/planned-sheet";

const typedFit = (more = {}) => readFit(Object.entries({ model: "BS", spot: 100, rate: 0, vol: 0.2, ...more }));
const fit = typedFit();
const riskOf = (positions, asked = {}, fits = [fit], settings = {}) =>
  RISK_JOBS.accountRisk({
    ...{ fits, settings, dynamics: "own", statement: { positions, asOf: null } as never },
    request: { ...requestOf(STARTING_FORM)!, ...asked },
  });
const resultOf = (sheets, name) =>
  sheets.flatMap(({ blocks }) => blocks).find(({ formula }) => formula?.startsWith(name)).values;

test("a crash that the pane took as real is also real in the inserted sheet", async () => {
  const prices = Array.from({ length: 101 }, (_, day) => [(day > 20 ? 45 : 100) + (day % 2) / 4]);
  const history = readMarketHistory([["Adjusted close"], ...prices]);
  const sheets = await riskSheets(calculateHere, riskOf([{ quantity: 1, type: "share" }], { history }));
  await expectLiveAndSound(sheets[0], ...sheets.slice(1));
  expect(resultOf(sheets, "BOOK.VAR")[0][0]).toBeCloseTo(54.75, 9);
});

test("with a fit for one name and marks for another, the sheets give the pane's totals, gain and hedge", async () => {
  const { positions } = readPositions(
    [
      ["Symbol", "Quantity", "Mark", "Type"],
      ["ZQX", 100, 84, "=core"],
      ["YWV310919P00035000", -6, 4.9, "+overlay"],
    ].map((row, k) => row.with(3, k ? row[3] : "Desk")),
  );
  const dated = (underlying, date, spot) => typedFit({ underlying, date, spot, rate: 0.04 });
  const before = [dated("ZQX", "2031-03-04", 82), dated("YWV", "2031-03-04", 32)];
  const risk = riskOf(positions, { before, by: "Desk" }, [dated("ZQX", "2031-03-05", 80)], {
    rate: 0.04,
    "YWV spot": 31,
  });
  const instruments = [{ ...risk.positions[1], quantity: 1 }];
  const sheets = await riskSheets(calculateHere, risk, instruments);
  for (const sheet of sheets.slice(0, 3)) await expectLiveAndSound(sheet, ...sheets.filter((other) => other !== sheet));
  const totals = resultOf(sheets, "BOOK.TOTALS");
  expect(totals.map(([group]) => group)).toEqual(["Group", "=core", "+overlay", "total"]);
  expectClose(totals[3][1], 8000 - 2940, 1e-6);
  expect(totals[3].slice(1)).toEqual(Object.values(risk.totals.total));
  expect(resultOf(sheets, "BOOK.EXPLAIN")[3].slice(1)).toEqual(Object.values(risk.explained!.total));
  const { quantities } = RISK_JOBS.hedge(risk.fits, risk.positions, instruments, risk.request.horizon);
  expectClose(resultOf(sheets, "BOOK.HEDGE")[1][0], quantities[0], 1e-9);
});

test("today's marks never price the earlier day", () => {
  const dated = (date, more) => readFit(Object.entries({ underlying: "ZQX", date, spot: 80, rate: 0.04, ...more }));
  const { positions } = readPositions([
    ["Symbol", "Quantity", "Mark"],
    ["ZQX310919P00080000", -6, 4.9],
  ]);
  const [before, now] = [dated("2031-03-04", { model: "MARKS" }), dated("2031-03-05", { model: "BS", vol: 0.3 })];
  const { explained, warnings } = riskOf(positions, { before: [before] }, [now]);
  expect([explained, warnings]).toEqual([null, [expect.stringMatching(/marks are of the later day/)]]);
});

test("there is a profit curve under each dynamics, and at expiry it is the payoff less today's price", () => {
  const { curves } = riskOf([{ quantity: 1, type: "call", strike: 100, expiry: 1 }]);
  expect(curves.map(({ years, dynamics }) => dynamics ?? years)).toEqual(["strike", "moneyness", "model", 1]);
  for (const [move, gain] of curves[3].points) expect(gain).toBeCloseTo(Math.max(100 * move, 0) - 7.965567455405804, 9);
});

test("a book too long for one formula on the web is refused in words", async () => {
  const risk = riskOf(Array(3400).fill({ quantity: 1, type: "share" }));
  await expect(riskSheets(calculateHere, risk)).rejects.toThrow(/Excel on the web/);
});

test("one option's sheet is live", async () => {
  const option = { strike: 95, expiry: 0.5, type: "put", exercise: "american" } as const;
  const [sheet, block] = await optionSheets(calculateHere, { fit, origin: "a test" }, option);
  await expectLiveAndSound(sheet, block);
});

test.each([{ spotRange: 20 }, { level: undefined }, { horizon: NaN }])("%j asks for nothing", (change) => {
  expect(requestOf({ ...STARTING_FORM, ...change })).toBeUndefined();
});

test("the sheets keep the marks where a table of spots was brought as the fits", async () => {
  const { positions } = readPositions([
    ["Symbol", "Quantity", "Mark"],
    ["ZQX310919P00080000", 3, 4.9],
  ]);
  const spots = readFit([
    ["underlying", "date", "spot", "rate", "vol"],
    ["ZQX", "2031-03-04", 80, 0.04, 0.6],
  ]);
  const sheets = await riskSheets(calculateHere, riskOf(positions, {}, [spots]));
  expectClose(resultOf(sheets, "BOOK.TOTALS").at(-1)[1], 1470, 1e-6);
});
