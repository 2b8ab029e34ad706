import { bookGreeks } from "../../src/library/book";
import { readFit } from "../../src/import/fits/read-fits";
import { bookHedge, bookTail } from "../../src/library/tail";
import { expectClose } from "../support/formulas";
import { BS, CEV, refusalOf, rowsOf, typed } from "./fits";
import { book, DAY, MIXED, option, shares } from "./tail/books";

const fitOf = (values) => readFit(typed(values));
const instruments = (table) => table.map((row) => row.slice(1));

test.each(["european", "american"])("a book's own instruments hedge it exactly, under %s exercise", (exercise) => {
  const held = [...MIXED, [25, "put", 97, 0.3], [-10, "call", 110, 0.6]];
  const table = instruments(held).toSpliced(2, 0, ["", "", ""]);
  const closed = (quantity) => [expect.closeTo(-quantity, 3)];
  expect(rowsOf("BOOK.HEDGE", typed({ ...CEV, exercise }), held, table)).toEqual([
    ["quantity"],
    closed(40),
    [""],
    ...[-100, 60, -50, 25, -10].map(closed),
  ]);
});

test("with a flat smile the shares are the delta, and under a skew a short put needs more of them", () => {
  const ratio = (values) => {
    const [fit, put] = [fitOf(values), [option(-100, "put", 100, 0.5)]];
    return -bookHedge(fit, put, [shares(0)]).quantities[0] / bookGreeks(fit, put)[0].delta;
  };
  expectClose(ratio(BS), 1, 0.02);
  expect(ratio({ ...CEV, alpha: -4 })).toBeGreaterThan(1.1);
});

test("redundant instruments leave the same risk, with no vast quantities", () => {
  const [fit, held] = [fitOf(CEV), [option(-100, "put", 90, 0.5)]];
  const [call, put] = ["call", "put"].map((type) => option(1, type, 100, 0.25));
  const plain = bookHedge(fit, held, [shares(1), call]);
  const twice = bookHedge(fit, held, [shares(1), call, call, option(1, "call", 1e4, 0.01)]);
  expect(twice.quantities).toEqual(
    [1, 0.5, 0.5, 0].map((share, k) => expect.closeTo(share * plain.quantities[Math.min(k, 1)], 4)),
  );
  for (const each of [fit, fitOf({ ...CEV, exercise: "american", rate: 0.011 })]) {
    const parity = bookHedge(each, held, [shares(1), call, put]);
    expectClose(parity.deviationAfter, bookHedge(each, held, [shares(1), call]).deviationAfter, 0.05);
    expect(Math.max(...parity.quantities.map(Math.abs))).toBeLessThan(200);
  }
  const hedged = [...held, shares(plain.quantities[0]), { ...call, quantity: plain.quantities[1] }];
  const [before, after] = [held, hedged].map((each) => bookTail(fit, each, { level: 0.01, horizon: DAY }).valueAtRisk);
  expect(after).toBeLessThan(before / 4);
});

test.each([
  [0.8, 0.64],
  [null, 0.2],
])("another underlying at a correlation of %p hedges %p of a share", (correlation, between) => {
  const fits = ["ZQX", "YWV"].map((underlying) => fitOf({ ...BS, underlying, ...(correlation && { correlation }) }));
  const { quantities, deviationBefore, deviationAfter } = bookHedge(fits, [shares(100, "ZQX")], [shares(1, "YWV")]);
  // The scenarios hold a correlation to 0.005, which is half a share of the hundred.
  expectClose(quantities[0], -100 * between, 0, 0.5);
  expectClose(deviationBefore, 1e4 * 0.25 * Math.sqrt(DAY), 0.01);
  expectClose(deviationAfter, deviationBefore * Math.sqrt(1 - between ** 2), 0.01);
});

test("with no model, an instrument with no mark takes the book's volatility", () => {
  const put = option(-10, "put", 100, 0.1);
  const { quantities } = bookHedge(
    fitOf({ model: "MARKS", spot: 100, rate: 0.04 }),
    [{ ...put, mark: 3 }],
    [put, shares(1)],
  );
  expect(quantities).toEqual([expect.closeTo(10, 6), expect.closeTo(0, 6)]);
});

test("a bad instrument is named by its row, and too many are refused", () => {
  expect(refusalOf("BOOK.HEDGE", typed(BS), MIXED, instruments(book([1, "share"], [1, "call", -5, 0.5])))).toMatch(
    /Row 3 of instruments/,
  );
  const many = book(...Array.from({ length: 51 }, (_, k) => [1, "call", 80 + k, 0.5]));
  expect(refusalOf("BOOK.HEDGE", typed(BS), MIXED, instruments(many))).toMatch(/more than 50 instruments/);
});
