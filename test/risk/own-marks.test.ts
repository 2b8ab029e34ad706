// Risk with no chain, and what a typed fit takes from its underlying's name.
import { expectClose, numberOf } from "../support/formulas";
import { refusalOf, rowsOf, typed } from "./fits";

/** The normal quantile at 1%. */
const DEVIATIONS = 2.32635;
const marksOn = (date, more = {}) => {
  const row = { underlying: "ZQX", date, spot: 100, rate: "0", volOfVol: "0", ...more };
  return [Object.keys(row), Object.values(row)];
};
const book = (...rows) => [["Symbol", "Quantity", "Price"], ...rows];
const SHARES = ["ZQX", 1000, 100];

test.each([
  ["Thursday", "2031-03-06", "310307"],
  ["Friday", "2031-03-07", "310310"],
])("from a %s, a straddle that expires on the next trading day loses what its own marks imply", (_, date, expiry) => {
  const straddle = book([`ZQX${expiry}C00100000`, -1, 0.4], [`ZQX${expiry}P00100000`, -1, 0.4]);
  // A straddle is worth √(2/π) deviations, and its worst 1% lies beyond 2.5758 of them.
  const loss = 100 * (2.5758 * (0.8 / Math.sqrt(2 / Math.PI)) - 0.8);
  expectClose(numberOf("BOOK.VAR", marksOn(date), straddle, 0.01, "1d"), loss, 0.01);
  expectClose(numberOf("BOOK.SCENARIOS", marksOn(date), straddle, 0, 0, "1d"), 80, 1e-6);
});

test("a mark far from the money, or in its last hours, does not set the spot's volatility", () => {
  const wing = ["ZQX310307P00070000", 1, 0.01];
  const refusal = /no mark near the money/;
  expect(refusalOf("BOOK.VAR", marksOn("2031-03-05"), book(SHARES, wing), 0.01, "1d")).toMatch(refusal);
  const today = book(SHARES, ["ZQX310305C00100000", 1, 0.01]);
  expect(refusalOf("BOOK.VAR", marksOn("2031-03-05 15:50"), today, 0.01, "1d")).toMatch(refusal);
  // 7.9656 is a year at 20%, and a year has 271.4 open days, with the weekends at a tenth.
  const sound = book(SHARES, wing, ["ZQX320304C00100000", 1e-6, 7.9656]);
  const expected = 1e5 * (1 - Math.exp((-DEVIATIONS * 0.2) / Math.sqrt(271.4)));
  expectClose(numberOf("BOOK.VAR", marksOn("2031-03-05"), sound, 0.01, "1d"), expected, 0.01);
});

test("an option marked 0 borrows a volatility only if it is then worthless", () => {
  const withPut = (strike) => book(["ZQX310418C00100000", 1, 3], [`ZQX310418P000${strike}000`, -1, 0]);
  expectClose(rowsOf("BOOK.TOTALS", marksOn("2031-03-05"), withPut(70))[1][1], 300, 1e-4);
  expect(refusalOf("BOOK.TOTALS", marksOn("2031-03-05"), withPut(95))).toMatch(/it has no mark/);
});

test("marks never stand for the earlier day of a gain", () => {
  const later = marksOn("2031-03-06", { model: "BS", vol: 0.2 });
  const positions = book(["ZQX310418C00100000", 1, 3]);
  expect(refusalOf("BOOK.EXPLAIN", marksOn("2031-03-05"), later, positions)).toMatch(/earlier fit a model/);
});

test("a fund with a negative beta hedges when it is bought", () => {
  const fits = [
    ["underlying", "model", "spot", "rate", "vol", "beta"],
    ["ZQX", "BS", 100, 0.04, 0.2, 1],
    ["YWV", "BS", 100, 0.04, 0.2, -1],
  ];
  // Of the correlations −0.2 and −0.9, the weaker leaves the more variance.
  expectClose(rowsOf("BOOK.HEDGE", fits, book(SHARES), [["Symbol"], ["YWV"]])[1][0], 200, 0.05);
});

test("a history that is headed with another ticker stands in only under Close", () => {
  const fit = typed({ underlying: "ZQX", model: "BS", spot: 100, rate: 0, vol: 0.2 });
  const history = (header) => [[header], ...Array.from({ length: 102 }, (_, day) => [day % 2 ? 99 : 100])];
  expect(refusalOf("BOOK.VAR", fit, book(SHARES), 0.01, "1d", history("YWV"))).toMatch(/history is of YWV/);
  for (const header of ["Close", "ZQX", "SPOT", "Kurs"])
    expectClose(numberOf("BOOK.VAR", fit, book(SHARES), 0.01, "1d", history(header)), 1000, 1e-9);
});

test("a future has no drift, typed without its slash or fitted to volatilities", () => {
  const fit = typed({ underlying: "ESM1", model: "BS", spot: 6000, rate: 0.05, vol: 0.3 });
  const quotes = [["Strike", "Years", "Type", "IV"], ...[5500, 6000, 6500].map((strike) => [strike, 0.5, "call", 0.3])];
  const settings = typed({ underlying: "/ESM1", spot: 6000, rate: 0.05, exercise: "european" });
  for (const each of [fit, rowsOf("FIT.CALIBRATE", quotes, "BS", settings)])
    expectClose(numberOf("FIT.FORWARD", each, 0.5), 6000, 1e-12);
});

test("a typed fit closes when its exchange does", () => {
  const fit = typed({ underlying: "NIFTY", model: "BS", date: "2031-03-05 15:00", spot: 100, rate: 0, vol: 0.2 });
  expectClose(numberOf("FIT.GET", fit, "expiry", "2031-03-05"), 0.5 / 24 / 365, 1e-9);
});
