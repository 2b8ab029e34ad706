import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { evaluate, formulaNamed } from "../../src/formulas";
import { american } from "../../src/pricing";
import { cellOf, numberOf } from "../support/formulas";
import { ROOT } from "../support/paths";

const PUT = [100, 105, 1.5, 0.05, 0.2, 0, "put"];
const CASH = [
  [0.25, 2],
  [0.5, 2],
];
/** The oracle's. */
const WITH_CASH = 11.677393;

describe("cashDividends", () => {
  test.each([
    [CASH],
    [
      [
        ["Years", "Amount"],
        [0.5, 2],
        [null, null],
        [0, 0],
        ["", ""],
        ["0.25", "2"],
      ],
    ],
    [
      [
        [0.25, 1],
        [0.5, 2],
        [0.25, 1],
        [-0.1, 9],
        [0, 9],
        [1.6, 9],
        [1, null],
      ],
    ],
  ])("%j is read as two dividends", (rows) => {
    expect(numberOf("BS.AMERICAN", ...PUT, rows)).toBeCloseTo(WITH_CASH, 4);
  });

  test.each([[0], [""], [[[null, null]]], [[["years", "amount"]]]])("%j is none", (rows) => {
    expect(numberOf("BS.AMERICAN", ...PUT, rows)).toBe(numberOf("BS.AMERICAN", ...PUT));
  });

  test.each([
    [[[0.25, -1]], /amount in row 1 of cashDividends is -1/],
    [
      [
        [0.25, 1],
        ["soon", 1],
      ],
      /time in row 2 of cashDividends is "soon"/,
    ],
    [[["15 Mar 2027", 1]], /time in row 1/],
    [[[46400, 1]], /looks like a date/],
    [[[0.25], [0.5]], /one column/],
    [
      [
        [0.25, 0.5, 0.75],
        [1, 1, 1],
      ],
      /3 columns/,
    ],
    [
      [
        ["amount", "years"],
        [1, 0.25],
      ],
      /headed "amount"/,
    ],
    [
      [
        ["days", "amount"],
        [30, 1],
      ],
      /headed "days"/,
    ],
    [[[0.25, { type: "Error", basicValue: "#REF!" }]], /column 2 of cashDividends is #REF!/],
  ])("%j is refused", (rows, message) => {
    expect(cellOf("BS.AMERICAN", ...PUT, rows)).toMatchObject({
      code: "#VALUE!",
      message: expect.stringMatching(message),
    });
  });

  test("may be a long range that is nearly all empty", () => {
    const rows = [...CASH, ...Array.from({ length: 5000 }, (_, i) => (i % 2 ? [0, 0] : [null, null]))];
    expect(numberOf("BS.AMERICAN", ...PUT, rows)).toBeCloseTo(WITH_CASH, 4);
  });

  test("is one value for a whole table", () => {
    const rows = evaluate("BS.AMERICAN", [100, [[95], [105], [115]], [[0.2, 1.5]], 0.05, 0.2, 0, "put", CASH]);
    expect(rows[1]).toEqual([
      numberOf("BS.AMERICAN", 100, 105, 0.2, 0.05, 0.2, 0, "put"),
      expect.closeTo(WITH_CASH, 4),
    ]);
  });

  test("must be an array of years and amounts in the library", () => {
    const option = { spot: 100, strike: 105, expiry: 1.5, rate: 0.05, vol: 0.2 };
    expect(() => american("BS", { ...option, cashDividends: [{ time: 1, amount: 1 }] })).toThrow(
      /time in cashDividends\[0\]/,
    );
  });

  test.each(["0.25:2,0.5:2", "{0.25,2;0.5,2}"])("is typed as %s on the command line", (typed) => {
    const args = [join(ROOT, "lib/cli/main.js"), "eval", "BS.AMERICAN", ...PUT.map(String), typed];
    expect(Number(spawnSync(process.execPath, args, { encoding: "utf8" }).stdout)).toBeCloseTo(WITH_CASH, 4);
  });
});

test("a barrier's kind is read as people write it", () => {
  const priced = (kind) => cellOf("BS.BARRIER", 100, 105, 1, 0.05, 0.2, 90, kind);
  const spellings = {
    "down-out": ["Down and Out", "DO", "down & out", "down_out", "DownOut", "down-and-out", "DKO"],
    "down-in": ["DI", "down and in", "down knock-in"],
    "up-out": ["UO", " up-and-out "],
    "up-in": ["UI", "Up In"],
  };
  for (const [kind, others] of Object.entries(spellings))
    expect(others.map(priced)).toEqual(others.map(() => priced(kind)));
  for (const kind of ["out", "down", "", 0, "double"]) expect(priced(kind)).toMatchObject({ code: "#VALUE!" });
});

test.each([
  ["CEV.AMERICAN", []],
  ["CEV.EUROPEAN.GREEKS", []],
  ["CEV.BARRIER", [120, "down-out"]],
])("%s refuses an alpha above 2", (name, more) => {
  expect(cellOf(name, 100, 105, 1, 0.05, 0.02, 3, ...more)).toMatchObject({
    code: "#VALUE!",
    message: expect.stringMatching(/^alpha is 3/),
  });
});

test("what the grid cannot resolve is #N/A", () => {
  expect(cellOf("CEV.AMERICAN", 1, 1, "100y", "-100%", 0.2, -40, "100%", "put", CASH)).toMatchObject({
    code: "#N/A",
    message: expect.stringMatching(/accuracy/),
  });
});

test("a table pauses at least once for each cell, and can be cancelled", () => {
  const formula = formulaNamed("CEV.AMERICAN");
  const strikes = Array.from({ length: 20 }, (_, i) => [90 + i]);
  expect(formula.cancelable).toBe(true);
  expect([...formula.compute([100, strikes, 1, 0.05, 2, 1, 0, "put"])].length).toBeGreaterThanOrEqual(strikes.length);
});
