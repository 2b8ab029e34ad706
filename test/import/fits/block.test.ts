import { readFileSync } from "node:fs";
import { join } from "node:path";
import { FIT_CHOICES } from "../../../src/calibration";
import { fitChain } from "../../../src/calibration/calibrate";
import { finish } from "../../../src/core/work";
import { sampleGrid } from "../../../src/import/quotes/sample";
import { findFits } from "../../../src/import/fits/find";
import { fitBlock } from "../../../src/import/fits/write";
import { fitGreeks, fitPrice } from "../../../src/library/fit";
import { fitQuotes } from "../../../src/library/book";
import { pricingFitOf } from "../../../src/import/fits/from-calibration";
import { readFit } from "../../../src/import/fits/read-fits";
import { cellOf, expectClose, numberOf } from "../../support/formulas";
import { ROOT } from "../../support/paths";
import { evenlySpaced, syntheticChain } from "../../support/synthetic-chain";
import { BS, CEV, refusalOf, rowsOf, STOCK, typed, withEmpty } from "../../risk/fits";

const surface = fitBlock(fitQuotes(sampleGrid()));
const stock = fitBlock(readFit(STOCK));
const rowOf = (block, label) => block.findIndex(([first]) => first === label);
const edited = (block, row, column, value) => block.map((cells, i) => (i === row ? cells.with(column, value) : cells));
const priceOf = (block) => cellOf("FIT.PRICE", block, 0.97 * block[rowOf(block, "spot")][1], 0.3, "put", "european");

describe.each([1, 2])("a stored block of version %i", (version) => {
  const stored = JSON.parse(readFileSync(join(ROOT, `test/fixtures/fit-blocks-version-${version}.json`), "utf8"));
  const filled = (block) => block.map((row) => row.filter((cell) => cell !== "")).filter((row) => row.length > 0);

  test.each(stored)("keeps its prices and its cells: $name", ({ block, prices }) => {
    const fit = { ...readFit(block), extrapolates: true };
    for (const [strike, expiry, type, price] of prices) {
      expectClose(fitPrice(fit, { strike, expiry, type, exercise: "european" }), price, 1e-10);
    }
    const written = fitBlock(readFit(block));
    expect(filled(written)).toEqual(expect.arrayContaining(filled(block).slice(1)));
    expect(readFit(written)).toEqual(readFit(block));
  });
});

test.each([0, "", null])("a paste at 15 digits, with empty cells as %p, is the same fit", (empty) => {
  for (const block of [surface, stock]) {
    const pasted = withEmpty(block, empty).map((row) =>
      [...row, empty].map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(15)) : cell)),
    );
    expect(readFit([...pasted, pasted[0].map(() => empty)])).toEqual(readFit(block));
  }
});

test("dates that a worksheet has turned into serial numbers read the same", () => {
  const serial = (cell) => (/^\d{4}-\d\d-\d\d$/.test(cell) ? Date.parse(cell) / 864e5 + 25569 : cell);
  for (const block of [surface, stock]) expect(readFit(block.map((row) => row.map(serial)))).toEqual(readFit(block));
});

test("a block is found on any sheet and under a heading, also with decimal commas", () => {
  const withCommas = stock.map((row) =>
    row.map((cell) => (typeof cell === "number" ? `${cell}`.replace(".", ",") : cell)),
  );
  for (const block of [stock, withCommas]) {
    const sheets = [[["Book risk"]], [["CEV fit, from quotes.csv"], [], ...block]].map((grid) => ({ name: "", grid }));
    expect(findFits({ sheets })).toEqual([readFit(stock)]);
  }
  const grid = typed({ ...BS, spot: "4,500" }) as never;
  expect(() => findFits({ sheets: [{ name: "", grid }] })).toThrow(/spot is "4,500"/);
});

test("a surface of 50 expiries, with a dividend each month and all its warnings, is under 3,500 cells", () => {
  const market = { years: evenlySpaced(0.05, 3, 50), moneyness: evenlySpaced(-0.4, 0.3, 40), date: "2025-01-15" };
  const chain = syntheticChain("CEV", { sigma: 25, alpha: 0 }, market);
  const cashDividends = evenlySpaced(0.04, 2.96, 36).map((years) => ({ years, amount: 0.1 }));
  const warnings = evenlySpaced(1, 40, 40).map((count) => `Warning ${count}.`);
  const fit = finish(fitChain(chain, { models: ["SURFACE"] }));
  const block = fitBlock(pricingFitOf(fit, { ...chain, curves: { ...chain.curves, cashDividends } }, warnings));
  expect(readFit(block).surface).toHaveLength(50);
  expect(block.flat().length).toBeLessThan(3500);
});

test.each(FIT_CHOICES.map(({ name }) => name))("the block of a %s fit gives the calibration's own prices", (model) => {
  const market = { years: [0.25, 1], moneyness: evenlySpaced(-0.2, 0.15, 6) };
  const chain = syntheticChain("HESTON", { v0: 0.04, kappa: 2, theta: 0.05, nu: 0.3, rho: -0.5 }, market);
  const fit = finish(fitChain(chain, { models: [model] }));
  const pasted = readFit(withEmpty(fitBlock(pricingFitOf(fit, chain)), 0));
  for (const { years, quotes } of fit.expiries) {
    for (const { strike, type, modelPrice } of quotes) {
      expectClose(fitPrice(pasted, { strike, type, expiry: years }), modelPrice, 1e-7);
      const other = { strike, type: type === "call" ? "put" : "call", expiry: years } as const;
      expectClose(fitGreeks(pasted, other).price, fitPrice(pasted, other), 1e-6);
    }
  }
});

test("an expiry whose years the quotes state keeps them, and is found by its date", () => {
  const chain = syntheticChain("BS", { vol: 0.2 }, { years: [0.181], date: "2025-01-15" });
  const dated = { ...chain, expiries: [{ ...chain.expiries[0], date: "2025-03-21" }] };
  const block = fitBlock(pricingFitOf(finish(fitChain(dated, { models: ["BS"] })), dated));
  expectClose(numberOf("FIT.DISCOUNT", block, "2025-03-21"), Math.exp(-0.04 * 0.181), 1e-13);
});

test("a dividend between two closes is written with its ex-date", () => {
  const fit = readFit([
    ...typed({ ...BS, date: "2025-01-15" }),
    ["cash dividends", 1],
    ["ex-date", "amount"],
    [22.25 / 365, 2],
  ]);
  expect(fitBlock(fit)).toContainEqual(["2025-02-07", 0.75, 2]);
  expectClose(readFit(fitBlock(fit)).curves.cashDividends[0].years, 22.25 / 365, 1e-14);
});

describe.each([
  ["surface", surface],
  ["stock", stock],
])("an edited %s block", (_, block) => {
  const used = [...block.keys()].filter((row) => block[row][0] !== "");
  const remarks =
    /^(underlying|smoothness|quotes|insideSpread|\w*[eE]rror|objective|converged|warnings?|sigma for formulas)$/;
  const essential = used.filter((row) => !remarks.test(block[row][0]));

  test("that is cut short names its last row", () => {
    for (const row of used.slice(0, -1)) {
      expect(refusalOf("FIT.FORWARD", block.slice(0, row + 1), 1)).toMatch(new RegExp(`^Row ${row + 1} .*H1#`));
    }
  });

  test("that has lost a row or a column is refused, unless no price needs it", () => {
    for (const row of used) {
      const without = block.toSpliced(row, 1);
      if (essential.includes(row)) expect(refusalOf("FIT.FORWARD", without, 1)).toMatch(/row \d+/i);
      else expect(priceOf(without)).toBe(priceOf(block));
    }
    for (const column of block[0].keys()) {
      const without = block.map((cells) => cells.toSpliced(column, 1));
      expect(refusalOf("FIT.FORWARD", without, 1)).toMatch(/row \d+/i);
    }
  });

  test.each(["oops", "#REF!", ""])("with %p in any cell that a price needs names that row", (text) => {
    for (const row of essential.slice(1, -1)) {
      for (const [column, cell] of block[row].entries()) {
        if (column === 0 || cell === "" || (cell === 0 && text === "")) continue;
        expect(refusalOf("FIT.FORWARD", edited(block, row, column, text), 1)).toMatch(new RegExp(`^Row ${row + 1} `));
      }
    }
  });

  test("with a label misspelt names that row", () => {
    for (const row of essential.slice(0, -1)) {
      expect(refusalOf("FIT.FORWARD", edited(block, row, 0, "oops"), 1)).toMatch(new RegExp(`^Row ${row + 1} `));
    }
  });
});

test.each([
  ["fracxl fit", 0, 1, 3, /Row 1 .*version 3.*newer/],
  ["spot", 0, 1, -5, /spot is -5/],
  ["curves", 2, 1, 5, /rate is 5.*type 5%/],
  ["curves", 3, 0, "2025-02-01", /not after the one above/],
  ["cash dividends", 2, 1, -1, /amount is -1/],
  ["cash dividends", 3, 1, 500, /worth more than the spot/],
  ["alpha", 0, 0, "localVol", /also in row/],
])("a value that makes no sense under %s is refused in its row", (label, down, column, value, message) => {
  const row = rowOf(stock, label) + down;
  const refusal = refusalOf("FIT.FORWARD", edited(stock, row, column, value), 1);
  expect(refusal).toMatch(message);
  expect(refusal).toContain(`Row ${row + 1} of the fit`);
});

test("an edit that makes sense moves the prices as it should", () => {
  const doubled = edited(surface, rowOf(surface, "spot"), 1, 2 * readFit(surface).spot);
  expectClose(numberOf("FIT.PRICE", doubled, 9000, 0.5), 2 * numberOf("FIT.PRICE", surface, 4500, 0.5), 1e-12);
  const richer = edited(stock, rowOf(stock, "ex-date") + 1, 1, 2.2);
  const lost = numberOf("FIT.FORWARD", stock, "2025-03-21") - numberOf("FIT.FORWARD", richer, "2025-03-21");
  expectClose(lost, Math.exp((0.048 * 42) / 365), 1e-12);
});

describe("a typed fit", () => {
  test("takes any order and letter case, a heading, text numbers, and localVol for sigma", () => {
    const cells = [
      ["Name", "Value"],
      ["ALPHA", -1],
      ["Local vol", "25%"],
      ["", ""],
      ["Rate", 0.04],
      ["SPOT", "100"],
      ["Model", "cev"],
    ];
    expectClose(numberOf("FIT.PRICE", cells, 105, 2), numberOf("CEV.CALL", 100, 105, 2, 0.04, 250, -1), 1e-12);
    expect(rowsOf("FIT.GET", cells, [["Sigma"], ["model"], ["exercise"]])).toEqual([[250], ["CEV"], ["european"]]);
  });

  test("takes a family's words, and a special case's constants", () => {
    const market = { spot: 100, rate: 0.03, vol: 0.2, alpha: 1.6 };
    const riesz = typed({ model: "DFRAC", ...market, gamma: 0.9, kernel: "Riesz" });
    const expected = numberOf("DFRAC.CALL", 100, 95, 1, 0.03, 0.2, 1.6, 0.9, 0, "riesz");
    expectClose(numberOf("FIT.PRICE", riesz, 95, 1), expected, 1e-11);
    expect(cellOf("FIT.GET", typed({ model: "FMLS", ...market }), "gamma")).toBe(1);
  });

  test.each([
    [{ ...BS, divdend: 0.02, dividend: undefined }, /Row 5 .*"divdend"/],
    [{ ...BS, vol: undefined }, /no row "vol"/],
    [{ ...BS, model: undefined, modle: "BS" }, /"modle".*model|model.*"modle"/],
    [{ ...BS, model: "BSM" }, /Row 1 .*"BSM"/],
    [{ ...BS, model: "SURFACE" }, /FIT.CALIBRATE/],
    [{ ...CEV, localVol: undefined }, /"sigma" or "localVol"/],
    [{ ...CEV, sigma: 2 }, /Row 7 .*only one/],
    [{ ...BS, model: "DFRAC", alpha: 1.2, gamma: 1.5 }, /Row 7 .*below alpha/],
    [{ ...BS, model: "FMLS", alpha: 1.6, gamma: 0.5 }, /Row 7 .*DFRAC/],
  ])("%j is refused", (values, message) => {
    const cells = typed(values).filter(([, value]) => value !== undefined);
    expect(refusalOf("FIT.PRICE", cells, 100, 1)).toMatch(message);
  });
});

test("fits on several sheets, and a table above a block, are all found, but none on a hidden sheet", () => {
  const blockOf = (underlying) => fitBlock(readFit(typed({ ...BS, underlying })));
  const table = [["Book fits"], ["underlying", "spot", "rate", "vol"], ["YWV", 31, 0.04, 0.3], []];
  const positions = [
    ["Underlying", "Quantity", "Spot"],
    ["ZQX", 5, 84],
  ];
  const sheets = [
    { name: "Old", grid: blockOf("OLD"), isHidden: true },
    { name: "Positions", grid: positions },
    { name: "One", grid: [...table, ...blockOf("ZQX")] },
    { name: "Two", grid: blockOf("ABC") },
  ];
  expect(findFits({ sheets }).map(({ underlying }) => underlying)).toEqual(["YWV", "ZQX", "ABC"]);
  const download = [
    { name: "Book fits", grid: table },
    { name: "Earlier fits", grid: blockOf("YWV") },
  ];
  expect(findFits({ sheets: download }).map(({ spot }) => spot)).toEqual([31]);
});

test("a typed fit above a block is found too", () => {
  const [above, block] = [typed({ underlying: "YWV", ...BS }), fitBlock(readFit(typed({ ...BS, underlying: "ZQX" })))];
  const grid = [["My fits"], ...above, [], ...block] as never;
  expect(findFits({ sheets: [{ name: "", grid }] }).map(({ underlying }) => underlying)).toEqual(["YWV", "ZQX"]);
});
