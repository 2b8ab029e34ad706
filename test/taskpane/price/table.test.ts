import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MODELS } from "../../../src/models";
import { americanGreeks, barrierGreeks, europeanGreeks } from "../../../src/pricing";
import { tableFormat } from "../../../src/taskpane/live/cell-format";
import { blankForm, type Entries, withModel } from "../../../src/taskpane/price/form";
import { FIRST_TABLE, measuresOf, type TableChoice, tableOf } from "../../../src/taskpane/price/table";
import { calculateTable } from "../../../src/taskpane/price/table-sheet";
import { ROOT } from "../../support/paths";
import { calculateHere, expectLiveAndSound } from "../../support/planned-sheet";

function tableFor(model: string, choice: Partial<TableChoice>, entries: Entries = {}, usesAlternative?: boolean) {
  const form = withModel(blankForm(), model);
  return tableOf(
    { ...form, entries, usesAlternative: usesAlternative ?? form.usesAlternative },
    { ...FIRST_TABLE, ...choice },
  );
}

test("the measures are the formulas that give one number", () => {
  const greeks = ["CALL", "PUT", "PRICE", "DELTA", "GAMMA", "VEGA", "THETA", "RHO"];
  const measures = measuresOf(withModel(blankForm(), "FHESTON")).map(({ measure }) => measure);
  expect(measures).toEqual([...greeks, "SMILE", "VOLAPPROX", "SKEW"]);
});

describe.each(MODELS.map((model) => [model.name, model] as const))("%s", (name, model) => {
  async function expectOneSoundFormula(choice: Partial<TableChoice>) {
    // The approximation is refused in the wings unless nu is small.
    const table = tableFor(name, choice, name === "FHESTON" ? { nu: 0.05 } : {});
    expect(table.problem).toBeUndefined();
    const { sheet } = await calculateTable(calculateHere, table);
    expect(sheet.blocks.filter(({ formula }) => formula)).toHaveLength(1);
    await expectLiveAndSound(sheet);
  }

  test("has a table of each measure", async () => {
    for (const { measure } of measuresOf(blankForm(model))) {
      await expectOneSoundFormula({ measure, rows: { count: 3 }, columns: { count: 2 } });
    }
  });

  test("has a table over each input", async () => {
    const keys = tableFor(name, {}).candidates.map(({ key }) => key);
    for (const key of keys) {
      await expectOneSoundFormula({
        rows: { key, count: 3 },
        columns: { key: key === "spot" ? "rate" : "spot", count: 2 },
      });
    }
  });
});

const QUARTERLY = [0.25, 0.5].map((years) => ({ years, amount: 2 }));

test.each([
  ["american", QUARTERLY, americanGreeks, { cashDividends: QUARTERLY }],
  ["european", QUARTERLY, europeanGreeks, { cashDividends: QUARTERLY }],
  ["barrier", [], barrierGreeks, { barrier: 80, kind: "down-out" }],
])("each Greek of the option has a table: %s", async (style, dividends, greeksOf, terms) => {
  const option = { strike: 105, expiry: 1, rate: 0.05, type: "put", ...terms };
  const entries = { ...option, style, localVol: 0.2 };
  const form = { ...withModel(blankForm(), "CEV"), entries, dividends };
  const rows = { key: "spot", from: 90, to: 110, count: 3 };
  const columns = { key: "alpha", from: 0, to: 1, count: 2 };
  for (const measure of ["delta", "gamma", "vega", "theta", "rho"]) {
    const { cells, sheet } = await calculateTable(calculateHere, tableOf(form, { measure, rows, columns }));
    const at = (spot, alpha) => greeksOf("CEV", { ...option, spot, alpha, sigma: 0.2 * spot ** (1 - alpha / 2) });
    expect(cells).toEqual(
      [90, 100, 110].map((spot) => [0, 1].map((alpha) => expect.closeTo(at(spot, alpha)[measure], 6))),
    );
    await expectLiveAndSound(sheet);
  }
});

// The expected prices are the oracle's.
describe("a table over spot and alpha", () => {
  const axes = {
    rows: { key: "spot", from: 64, to: 100, count: 2 },
    columns: { key: "alpha", from: 0, to: 1, count: 2 },
  };

  test("holds the local volatility when that is given", async () => {
    const { table, cells } = await calculateTable(calculateHere, tableFor("FCEV", axes));
    expect(table.holding).toBe("localVol is held as spot and alpha change, so sigma changes too.");
    expect(cells[0][0]).toBeCloseTo(0.1199763484004, 11);
    expect(cells[1]).toEqual([expect.closeTo(11.49386236015936, 10), expect.closeTo(11.624875717653604, 10)]);
  });

  test("holds sigma when that is given", async () => {
    const { table, cells } = await calculateTable(calculateHere, tableFor("FCEV", axes, {}, false));
    expect(table.holding).toBe("sigma is held as spot and alpha change, so localVol changes too.");
    expect(cells[1]).toEqual([expect.closeTo(2.79209661427768, 10), expect.closeTo(11.624875717653604, 10)]);
  });
});

test("inputs that do not go together spoil only their own cells", async () => {
  const axes = {
    rows: { key: "gamma", from: 1, to: 1.5, count: 2 },
    columns: { key: "alpha", from: 1.4, to: 1.8, count: 2 },
  };
  const { cells } = await calculateTable(calculateHere, tableFor("DFRAC", axes));
  const refusal = { code: "#VALUE!", message: "gamma is 1.5; it must be below alpha, which is 1.4." };
  expect(cells.flat()).toEqual([expect.any(Number), expect.any(Number), refusal, expect.any(Number)]);
});

test("the manual quotes the formula that is written", async () => {
  const { sheet } = await calculateTable(calculateHere, tableFor("FCEV", { columns: { key: "alpha" } }));
  const written = sheet.blocks.find(({ formula }) => formula)?.formula;
  expect(readFileSync(join(ROOT, "docs/tables.md"), "utf8")).toContain(`\n=${written}\n`);
});

test("an empty drift is left out, and not read as 0", async () => {
  const axes = { rows: { key: "strike", from: 105 }, columns: { key: "expiry", from: 1.5 } };
  const { cells, sheet } = await calculateTable(calculateHere, tableFor("GFCEV", axes));
  expect(cells[0][0]).toBeCloseTo(11.2645575527002, 10);
  expect(sheet.blocks.flatMap(({ values }) => values.flat())).not.toContain("drift");
});

test.each([
  [{ count: 1 }, /from 2 to 41/],
  [{ count: 2.5 }, /whole number/],
  [{ count: 1e9 }, /from 2 to 41/],
  [{ count: NaN }, /whole number/],
  [{ from: NaN }, /^Type a number for hurst/],
  [{ to: 1 }, /^hurst is 1; it must be above 0 and below 1/],
])("the axis %p is refused", (axis, problem) => {
  expect(tableFor("FCEV", { rows: { key: "hurst", ...axis } }).problem).toMatch(problem);
});

test("an axis that the measure lacks gives way, with its ends, to one that it has", () => {
  const { rows, columns } = tableFor("BS", {
    measure: "VAR",
    rows: { key: "expiry" },
    columns: { key: "strike", from: 80 },
  });
  expect([rows.field.key, columns.field.key, columns.choice.from]).toEqual(["expiry", "level", undefined]);
});

test.each([
  [[31.214, -0.001], "0.00", ["31.21", "0.00"]],
  [[0.015074, 0.002], "0.00000", ["0.01507", "0.00200"]],
  [[3e-9, 0], "0.000E+00", ["3.000e-9", "0.000e+0"]],
])("%p has the format %s", (values, code, texts) => {
  const format = tableFormat([values]);
  expect([format.code, values.map(format.text)]).toEqual([code, texts]);
});
