import { readFit } from "../../../src/import/fits/read-fits";
import { readPositions } from "../../../src/library/marks";
import { bookTail } from "../../../src/library/tail";
import { historyBetas } from "../../../src/risk/tail/betas";
import { cellOf, expectClose, numberOf } from "../../support/formulas";
import { BS, refusalOf, rowsOf, STOCK, typed } from "../fits";
import { book, DAY, history, MIXED, option, SHARE, shares } from "./books";

describe("the tail from a history", () => {
  const flat = typed({ ...BS, rate: 0, dividend: 0 });

  test("k is the ceiling of the count times the level, whatever the rounding", () => {
    const prices = Array.from({ length: 100 }, (_, i) => 1 - (i + 1) / 1000).reduce(
      (all, ratio) => [...all, all.at(-1) * ratio],
      [100],
    );
    const cells = prices.map((price) => [price]);
    const figures = (name) => rowsOf(name, flat, SHARE, [[0.07, 0.99, 0.015]], 1 / 252, cells)[0];
    expect(figures("BOOK.VAR")).toEqual([9.4, 10, 9.9].map((loss) => expect.closeTo(loss, 10)));
    expect(figures("BOOK.ES")).toEqual([9.7, 10, 9.95].map((loss) => expect.closeTo(loss, 10)));
  });

  test("dates put it in order, and holidays and empty rows are skipped", () => {
    const rows = history(60, 1);
    const expected = numberOf("BOOK.ES", flat, MIXED, 0.05, 2 / 252, [["Close", "IV"], ...rows]);
    const dated = rows.map((row, day) => [45000 + day + Number(day > 20), ...row]).reverse();
    const cells = [["Date", "Close", "Implied vol"], ...dated, [45021, { code: "#N/A" }, { code: "#N/A" }], [0, 0, 0]];
    expectClose(numberOf("BOOK.ES", flat, MIXED, 0.05, 2 / 252, cells), expected, 1e-12);
  });

  test("an American book's worst moves are those that repricing every move finds", () => {
    const rows = history(45, 2);
    const [fit, { positions }] = [readFit(typed({ ...BS, exercise: "american" })), readPositions(MIXED)];
    const value = (spot, vol, passed) =>
      MIXED.slice(2).reduce(
        (sum, [quantity, type, strike, expiry]) =>
          sum + quantity * numberOf("BS.AMERICAN", spot, strike, expiry - passed, 0.04, vol, 0.01, type),
        40 * spot * Math.exp(0.01 * passed),
      );
    const banked = value(100, 0.25, 0) * Math.exp((0.04 * 5) / 252);
    const losses = rows
      .slice(5)
      .map(([price, vol], i) => banked - value((100 * price) / rows[i][0], (0.25 * vol) / rows[i][1], 5 / 252));
    const [prices, vols] = [0, 1].map((column) => rows.map((row) => row[column]));
    const tail = bookTail(fit, positions, { level: 0.05, horizon: 5 / 252, history: { prices, vols } });
    const [worst, next] = losses.toSorted((a, b) => b - a);
    expectClose(tail.valueAtRisk, next, 0, 0.02);
    expectClose(tail.expectedShortfall, (worst + next) / 2, 0, 0.02);
    tail.outcomes.forEach(({ loss }, i) => expectClose(loss, losses[i], 0, 0.1));
  });

  describe("with a jump", () => {
    const calm = Array.from({ length: 60 }, (_, day) => 100 + (day % 2));
    const lasting = (factor) => calm.map((price, day) => (day > 30 ? price * factor : price));
    const worst = (header, prices) =>
      cellOf("BOOK.VAR", flat, SHARE, 1 / 59, 1 / 252, [[header], ...prices.map((price) => [price])]);
    const naming = (row) => ({ message: expect.stringMatching(new RegExp(`doubtful move. Row ${row}:`)) });

    test.each([0.8, 0.73, 0.6])("a crash to %p of the price counts", (factor) => {
      expectClose(worst("Close", lasting(factor)), 100 - 101 * factor, 1e-12);
    });

    test.each([2 / 3, 1 / 2, 1 / 7, 10])("a split to %p is refused, unless the header rules one out", (factor) => {
      for (const header of ["Close", "Unadjusted close"])
        expect(worst(header, lasting(factor))).toMatchObject(naming(33));
      expectClose(worst("Adj Close", lasting(factor)), Math.max(100 - 101 * factor, 100 / 101), 1e-12);
    });

    test.each([10.1, 1010])("a slipped decimal point, %p, is refused under any header", (price) => {
      for (const header of ["Close", "Adj Close"])
        expect(worst(header, calm.with(31, price))).toMatchObject(naming(33));
    });
  });

  test.each(["IV30", "30d IV", "ATM vol", "HIST_CALL_IMP_VOL", "VXN"])("volatilities headed %s move", (header) => {
    const under = (name) => numberOf("BOOK.ES", flat, MIXED, 0.05, 2 / 252, [["Close", name], ...history(60, 1)]);
    expect(under(header)).toBe(under("IV"));
    expect(under("IV rank")).not.toBe(under("IV"));
  });

  test.each([
    [[["Date", "Close"], ...[0, 14, 28, 42].map((day) => [45000 + day, 100 + day / 10])], 1 / 252, /each trading day/],
    [[["Date", "Close"], ...[0, 1, 2, 3, 4, 5].map((k) => [45000 + (k >> 1), 100 + k])], 1 / 252, /each trading day/],
    [[[100], [101]], 5 / 252, /too few.*0 moves.*105 prices/],
    [[[100], [101]], 0.001, /a day at least/],
    [[["Close"], [100], ["abc"], [101], [102]], 1 / 252, /Row 3 of history/],
    [
      [
        ["Close", "IV"],
        [100, 20],
        [101, ""],
        [102, 21],
        [103, 21],
      ],
      1 / 252,
      /Row 3 .*no implied vol/,
    ],
    [[["Date", "Close"], ...[0, 7, 14, 21].map((day) => [45000 + day, 100 + day / 10])], 1 / 252, /52 prices a year/],
  ])("%j is refused", (cells, horizon, message) => {
    expect(cellOf("BOOK.VAR", flat, SHARE, 0.01, horizon, cells)).toMatchObject({
      message: expect.stringMatching(message),
    });
  });
});

describe("a history's limits", () => {
  const flat = typed({ ...BS, rate: 0, dividend: 0 });
  const closes = (count) => history(count, 3).map(([price]) => [price]);

  test.each([
    [0.01, 1, 101],
    [0.05, 1, 21],
    [0.975, 10, 50],
  ])("a level of %p over %p days needs %p prices", (level, days, least) => {
    expect(refusalOf("BOOK.VAR", flat, SHARE, level, days * DAY, closes(least - 1))).toMatch(`from ${least} prices`);
    expect(numberOf("BOOK.VAR", flat, SHARE, level, days * DAY, closes(least))).toBeGreaterThan(0);
  });

  test("a cash dividend inside the horizon is no gain to a share, and a put gains by the drop", () => {
    const fit = readFit([
      ["volOfVol", 0, ""],
      ...STOCK.map((row) => (row[0] === "2025-02-07" ? ["2025-01-16", 4, ""] : row)),
    ]);
    const still = { level: 0.05, horizon: DAY, history: { prices: new Array(30).fill(50) } };
    // Only a day's interest is lost.
    expectClose(bookTail(fit, [shares(1)], still).valueAtRisk, 100 * (0.05 - 0.002) * DAY, 0, 0.002);
    const put = { ...option(1, "put", 200, 0.01), exercise: "european" as const };
    expectClose(bookTail(fit, [put], still).valueAtRisk, 0, 0, 0.03);
  });

  test("prices alone replace the spot's moves, and the volatilities still move", () => {
    const straddle = book([100, "call", 100, 0.5], [100, "put", 100, 0.5], [-7, "share"]);
    const under = (volOfVol) => numberOf("BOOK.VAR", typed({ ...BS, volOfVol }), straddle, 0.01, DAY, closes(400));
    expect(under(0.4)).toBeGreaterThan(10 * under(0));
    expectClose(under(1e-7), under(0), 1e-4);
  });
});

describe("a history of several underlyings", () => {
  const fits = ["ZQX", "YWV"].map((underlying) => readFit(typed({ ...BS, rate: 0, dividend: 0, underlying })));
  const days = Array.from({ length: 60 }, (_, k) => 20_003 + k + 2 * Math.floor(k / 5));
  const [first, second] = [4, 5].map((seed) => history(60, seed).map(([price]) => price));

  test("is joined by date, and a move needs both its ends in each", () => {
    const without = (values) => values.filter((_, k) => k !== 20);
    const others = [{ underlying: "ZQX", prices: without(first), days: without(days) }];
    const request = { level: 0.05, horizon: DAY, history: { underlying: "YWV", prices: second, days, others } };
    const tail = bookTail(fits, [shares(1, "ZQX"), shares(-2, "YWV")], request);
    const losses = [...days.keys()]
      .filter((k) => ![0, 20, 21].includes(k))
      .map((k) => 200 * (second[k] / second[k - 1] - 1) - 100 * (first[k] / first[k - 1] - 1));
    expectClose(tail.valueAtRisk, losses.toSorted((a, b) => b - a)[2], 1e-12);
    expect(tail.method).toMatchObject({ spots: "history", moves: 57, correlation: null });
  });

  test("must have a column for each", () => {
    const request = { level: 0.05, horizon: DAY, history: { underlying: "YWV", prices: second } };
    expect(() => bookTail(fits, [shares(1, "ZQX"), shares(1, "YWV")], request)).toThrow(/no column for ZQX/);
  });

  test("gives betas and correlations against an index", () => {
    const geared = (beta) =>
      first.map((_, k) =>
        first.slice(1, k + 1).reduce((price, next, i) => price * (1 + beta * (next / first[i] - 1)), 10),
      );
    const others = [
      { underlying: "^GSPC", prices: first },
      { underlying: "YWV", prices: geared(-0.5) },
    ];
    expect(historyBetas({ underlying: "ZQX", prices: geared(2), others })).toEqual({
      market: "SPX",
      underlyings: [
        ["ZQX", 2],
        ["^GSPC", 1],
        ["YWV", -0.5],
      ].map(([underlying, beta]) => ({
        underlying,
        beta: expect.closeTo(+beta, 10),
        correlation: expect.closeTo(Math.sign(+beta), 10),
      })),
    });
  });
});
