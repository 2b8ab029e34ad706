import fc from "fast-check";
import { fitBlock, readFit } from "../../src";
import { expectClose, numberOf } from "../support/formulas";
import { refusalOf, rowsOf, typed, withEmpty } from "./fits";

const HEADER = ["Underlying", "Quantity", "Type", "Strike", "Expiry", "Multiplier"];
const book = (...rows) => [HEADER, ...rows];
const share = (name, quantity) => [name, quantity, "share", "", "", 1];
const fit = (underlying, more = {}) => ({
  underlying,
  model: "BS",
  date: "2031-03-05",
  spot: 100,
  rate: 0.04,
  vol: 0.3,
  ...more,
});
const table = (...fits) => [Object.keys(fits[0]), ...fits.map(Object.values)];
const padded = (rows, filler) => {
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => [...row, ...Array(width - row.length).fill(filler)]);
};
const block = (values) => fitBlock(readFit(typed(values) as never));
const total = (rows) => Object.fromEntries(rows[0].map((name, column) => [name, rows.at(-1)[column]]));
const [ONE, TWO] = [fit("ZQX", { beta: 2 }), fit("YWV", { spot: 50, beta: 0.5 })];
const SHARES = book(share("ZQX", 10), share("YWV", -40));

describe("several fits", () => {
  const beside = (left, right) => left.map((row, k) => [...row, "", ...right[k]]);

  test.each([
    ["a table", table(ONE, TWO)],
    ["typed fits one under another", [...typed(ONE), ["", ""], ...typed(TWO)]],
    ["typed fits side by side", beside(typed(ONE), typed(TWO))],
    ["blocks one under another", padded([...block(ONE), [], ...block(TWO)], "")],
    ["blocks side by side", beside(block(ONE), block(TWO))],
    ["a table and a block, as VSTACK joins them", padded([...table(ONE), ...block(TWO)], "#N/A")],
  ])("as %s move each spot by its beta", (_, fits) => {
    for (const empty of ["", 0, null]) {
      expectClose(numberOf("BOOK.SCENARIOS", withEmpty(fits, empty), SHARES, -0.1, 0), -200 + 100, 1e-12);
    }
  });

  test("are refused by a formula that prices one", () => {
    expect(refusalOf("FIT.PRICE", table(ONE, TWO), 100, 1)).toMatch(/2 fits, of ZQX and YWV/);
  });

  test("refuse a 0 that may be an empty cell, unless the host tells them apart", () => {
    expect(refusalOf("BOOK.SCENARIOS", table(ONE, { ...TWO, rate: 0 }), SHARES, -0.1, 0)).toMatch(
      /Row 3.*"rate" is 0 or empty/,
    );
    expect(refusalOf("BOOK.SCENARIOS", table(ONE, { ...TWO, beta: 0 }), SHARES, -0.1, 0)).toMatch(
      /"beta" is 0 or empty/,
    );
    expectClose(numberOf("BOOK.SCENARIOS", table(ONE, { ...TWO, beta: "0" }), SHARES, -0.1, 0), -200, 1e-12);
    expectClose(numberOf("BOOK.SCENARIOS", table(ONE, { ...TWO, beta: null }), SHARES, -0.1, 0), -200 + 200, 0, 1e-9);
  });

  test("refuse a position that names no underlying", () => {
    expect(refusalOf("BOOK.TOTALS", table(ONE, TWO), book(share("", 1)))).toMatch(/Row 2.*names no underlying/);
  });

  test("do not take a spot below 0, whatever its beta", () => {
    expectClose(numberOf("BOOK.SCENARIOS", table(ONE), book(share("ZQX", 1)), -0.8, 0), -100, 1e-12);
  });
});

describe("currencies", () => {
  const positions = [
    [...HEADER, "Currency"],
    [...share("ZQX", 10), "USD"],
    [...share("YWV", 10), "EUR"],
  ];
  const value = (first, second) => [table({ ...ONE, fx: first }, { ...TWO, fx: second }), positions];

  test.each([
    [1, 1.1, 1550],
    ["", 1.1, 1550],
    [0.9, "", 1400],
  ])("add at an fx of %p and %p", (first, second, expected) => {
    expectClose(total(rowsOf("BOOK.TOTALS", ...value(first, second))).value, expected, 1e-12);
  });

  test.each([
    ["", ""],
    [1, ""],
    ["", 1],
  ])("do not add at an fx of %p and %p", (first, second) => {
    expect(refusalOf("BOOK.TOTALS", ...value(first, second))).toMatch(/two currencies do not add/);
  });
});

describe("totals", () => {
  const call = book(["ZQX", 1, "call", 100, "2031-06-20", 100]);
  const worth = (days, spot = 100) => 100 * numberOf("BS.CALL", spot, 100, days / 365, 0.04, 0.3);

  test("count theta to the next trading day, over a weekend and a holiday", () => {
    const thetaOn = (date) =>
      total(rowsOf("BOOK.TOTALS", typed(fit("ZQX", { date, "open days": "new-york" })), call)).theta;
    expectClose(thetaOn("2031-03-07"), worth(102) - worth(105), 1e-9);
    // The Thursday before Good Friday.
    expectClose(thetaOn("2031-04-10"), worth(67) - worth(71), 1e-9);
  });

  test("show no gain from a dividend tomorrow", () => {
    const paying = padded([...typed(fit("ZQX")), ["cash dividends", 1], ["ex-date", "amount"], ["2031-03-06", 2]], "");
    const escrowed = 100 - 2 * Math.exp(-0.04 / 365);
    expectClose(total(rowsOf("BOOK.TOTALS", paying, call)).theta, worth(106, 98) - worth(107, escrowed), 1e-9);
  });

  test("give a future no value, and the cash delta of its price", () => {
    const future = book(["/QVM1", -2, "future", "", "", 50]);
    expect(total(rowsOf("BOOK.TOTALS", typed(fit("/QVM1")), future))).toMatchObject({
      value: 0,
      "cash delta": -10_000,
    });
    expectClose(numberOf("BOOK.SCENARIOS", typed(fit("/QVM1")), future, 0.1, 0, "5d"), -1000, 1e-12);
  });

  test("group by expiry and by position, and name the groups on offer", () => {
    const both = [...call, share("ZQX", 5)];
    const groups = (by) => rowsOf("BOOK.TOTALS", table(ONE), both, by).map(([group]) => group);
    expect(groups("Expiry")).toEqual(["expiry", "2031-06-20", "shares", "total"]);
    expect(groups("position")).toEqual(["position", "ZQX 2031-06-20 100 call", "ZQX shares", "total"]);
    expect(refusalOf("BOOK.TOTALS", table(ONE), both, "desk")).toMatch(/"desk".*underlying, expiry, position/);
  });
});

describe("an explained gain", () => {
  test("is the change in value, and the sum of its causes", () => {
    const move = fc.record({
      spot: fc.integer({ min: 80, max: 120 }),
      vol: fc.constantFrom(0.2, 0.35),
      rate: fc.constantFrom(0.01, 0.06),
    });
    const style = fc.constantFrom("european", "american");
    const positions = book(
      share("ZQX", 30),
      ["ZQX", -2, "put", 105, "2031-09-19", 100],
      ["ZQX", 3, "call", 95, "2031-04-18", 100],
    );
    const holds = (later, exercise, dynamics) => {
      const [before, after] = [{}, { ...later, date: "2031-03-12" }].map((more) =>
        typed(fit("ZQX", { exercise, dynamics, ...more })),
      );
      const { gain, time, delta, gamma, volatility, rates } = total(rowsOf("BOOK.EXPLAIN", before, after, positions));
      const [first, last] = [before, after].map((each) => total(rowsOf("BOOK.TOTALS", each, positions)).value);
      expectClose(gain, last - first, 1e-9, 1e-8);
      expectClose(time + delta + gamma + volatility + rates, gain, 1e-9, 1e-8);
    };
    fc.assert(fc.property(move, style, fc.constantFrom("strike", "moneyness"), holds), { seed: 3, numRuns: 30 });
  });

  test("counts a share's dividend, and a change of the exchange rate among the rates", () => {
    const before = padded(
      [...typed(fit("ZQX", { fx: 1.1 })), ["cash dividends", 1], ["ex-date", "amount"], ["2031-03-06", 2]],
      "",
    );
    const after = typed(fit("ZQX", { date: "2031-03-06", spot: 98, fx: 1.2 }));
    const { gain, time, delta, rates } = total(rowsOf("BOOK.EXPLAIN", before, after, book(share("ZQX", 1))));
    [10, 2.2, -2.2, 10].forEach((expected, k) => expectClose([gain, time, delta, rates][k], expected, 1e-12));
  });

  test.each([
    [{ date: "2031-03-04" }, /later than the one after/],
    [{ date: "none" }, /only one of its two fits has a date/],
    [{ underlying: "YWV" }, /later market.*no fit of ZQX/],
  ])("is refused for a later fit with %j", (change, message) => {
    expect(refusalOf("BOOK.EXPLAIN", typed(fit("ZQX")), typed(fit("ZQX", change)), book(share("ZQX", 1)))).toMatch(
      message,
    );
  });
});

describe("with no model", () => {
  const spots = [
    ["underlying", "date", "spot", "rate"],
    ["ZQX", "2031-03-05", 100, 0.04],
  ];
  const years = 198 / 365;
  const marked = (...rows) => [["Symbol", "Quantity", "Mark"], ...rows];
  const american = (spot, strike, vol) => numberOf("BS.AMERICAN", spot, strike, years, 0.04, vol, 0, "put");

  test("a listed option takes the American volatility of its mark", () => {
    const positions = marked(["ZQX310919P00110000", -3, american(100, 110, 0.41)]);
    const expected = -300 * (american(90, 110, 0.46) - american(100, 110, 0.41));
    expectClose(numberOf("BOOK.SCENARIOS", spots, positions, -0.1, 0.05), expected, 1e-4);
  });

  test("a mark at its exercise value borrows the nearest volatility", () => {
    const positions = marked(
      ["ZQX310919P00080000", 0.001, american(100, 80, 0.6)],
      ["ZQX310919P00120000", 0.001, american(100, 120, 0.3)],
      ["ZQX310919P00135000", 1, 35],
    );
    expectClose(rowsOf("BOOK.GREEKS", spots, positions)[3][0], 100 * american(100, 135, 0.3), 1e-6);
  });

  test("an option with no mark is an error, and a fit of its name wins over its mark", () => {
    expect(refusalOf("BOOK.TOTALS", spots, marked(["ZQX310919P00110000", 1, ""]))).toMatch(/Row 2.*no mark/);
    const both = padded([...spots, [], ...typed(fit("ZQX"))], "");
    const { value } = total(rowsOf("BOOK.TOTALS", both, marked(["ZQX310919P00110000", 1, 20])));
    expectClose(value, 100 * numberOf("BS.PUT", 100, 110, years, 0.04, 0.3), 1e-10);
  });

  test("one mark cannot explain two days", () => {
    const later = [spots[0], spots[1].with(1, "2031-03-06")];
    expect(refusalOf("BOOK.EXPLAIN", spots, later, marked(["ZQX310919P00110000", 1, 15]))).toMatch(
      /mark is of one day/,
    );
  });
});

test.each([1, 10, "5"])("a horizon of %p is refused as days, and taken with its unit", (horizon) => {
  const ladder = (given) =>
    ["BOOK.SCENARIOS", table(ONE), book(["ZQX", 1, "put", 100, "20y", 1]), 0, 0, given] as const;
  expect(refusalOf(...ladder(horizon))).toMatch(/looks like days/);
  const put = (left) => numberOf("BS.PUT", 100, 100, `${left}y`, 0.04, 0.3);
  expectClose(numberOf(...ladder(`${horizon}d`)), put(20 - Number(horizon) / 252) - put(20), 1e-8);
  expectClose(numberOf(...ladder(`${horizon}y`)), put(20 - Number(horizon)) - put(20), 1e-8);
});
