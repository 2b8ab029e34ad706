import { evaluate } from "../../src/formulas";
import { sampleGrid } from "../../src/import/quotes/sample";
import { Random } from "../../src/math/random";
import {
  bookGreeks,
  bookScenarios,
  bookTail,
  bookTotals,
  fitQuotes,
  greeksByExpiry,
  readFit,
  readPositions,
  sampleBook,
} from "../../src/library/book";
import { cellOf, expectClose, numberOf } from "../support/formulas";
import { BS, CEV, HEADER, refusalOf, rowsOf, STOCK, typed } from "./fits";

const book = (...rows) => [
  HEADER.slice(0, 4),
  ...rows.map(([quantity, type, strike = "", expiry = ""]) => [quantity, type, strike, expiry]),
];
const SHARE = book([1, "share"]);
const MIXED = book([40, "share"], [-100, "put", 100, 0.3], [60, "call", 105, 0.6], [-50, "call", 90, 0.1]);

function history(days, seed) {
  const random = new Random(seed);
  let [price, vol] = [50, 0.2];
  return Array.from({ length: days }, () => {
    const shock = random.normal();
    return [(price *= Math.exp(0.015 * shock)), (vol *= Math.exp(0.06 * (random.normal() - shock)))];
  });
}

describe("scenarios", () => {
  test("an American book is its positions' own prices, at the moved spot and volatility", () => {
    const fit = typed({ ...CEV, exercise: "american" });
    const unit = (spot, [, type, strike, expiry], shift, passed) => {
      if (type === "share") return spot * Math.exp(0.01 * passed);
      if (expiry <= passed) return Math.max(type === "call" ? spot - strike : strike - spot, 0);
      const vol = numberOf("CEV.SMILE", 100, strike, expiry, 0.04, 250, -1, 0.01) + shift;
      return numberOf("BS.AMERICAN", spot, strike, expiry - passed, 0.04, vol, 0.01, type);
    };
    const value = (...move) =>
      MIXED.slice(1).reduce((sum, row) => sum + row[0] * unit(move[0], row, move[1], move[2]), 0);
    for (const horizon of [0, 0.2]) {
      rowsOf("BOOK.SCENARIOS", fit, MIXED, [[-0.3], [0], [0.1]], [[-0.1, 0, 0.2]], horizon).forEach((gains, i) =>
        gains.forEach((gain, j) => {
          expectClose(gain, value([70, 100, 110][i], [-0.1, 0, 0.2][j], horizon) - value(100, 0, 0), 0, 0.05);
        }),
      );
    }
  });

  test("small moves match the Greeks, with cash dividends, and no move is no gain", () => {
    const [fit, { positions }] = [readFit(STOCK), readPositions(MIXED)];
    const { delta, gamma, vega } = bookTotals(bookGreeks(fit, positions));
    const gains = bookScenarios(fit, positions, { spotMoves: [-0.01, 0, 0.01], volMoves: [-0.01, 0, 0.01] });
    expect(gains[1][1]).toBe(0);
    expectClose((gains[2][1] - gains[0][1]) / 2, delta, 0.005);
    expectClose(gains[2][1] + gains[0][1], gamma, 0.02);
    expectClose((gains[1][2] - gains[1][0]) / 0.02, vega, 0.01);
  });

  test("a default wipes out shares and calls, and pays a put its strike", () => {
    const today = bookTotals(bookGreeks(readFit(STOCK), readPositions(MIXED).positions)).value;
    expectClose(numberOf("BOOK.SCENARIOS", STOCK, MIXED, -1, 0), -100 * 100 - today, 1e-5);
  });

  test("a move that leaves no volatility, or is no number, spoils only its own cells", () => {
    const rows = evaluate("BOOK.SCENARIOS", [typed(BS), MIXED, [[0.1], [-10]], [[-0.3, 0]]]);
    expect(rows[0]).toEqual([
      expect.objectContaining({ message: expect.stringMatching(/^Row 3 .*0\.25/) }),
      expect.any(Number),
    ]);
    expect(rows[1][1]).toMatchObject({ message: expect.stringContaining("type -10%") });
  });

  test("a request past a limit is refused before any pricing", () => {
    const many = book(...Array.from({ length: 6000 }, (_, i) => [1, "put", 50 + i / 100, 1]));
    const moves = Array.from({ length: 100 }, (_, i) => i / 1000);
    expect(
      refusalOf(
        "BOOK.SCENARIOS",
        typed(BS),
        many,
        moves.map((move) => [move]),
        [moves],
      ),
    ).toMatch(/limit of 50,000,000/);
    expect(refusalOf("BOOK.SCENARIOS", STOCK, many, 0, [moves])).toMatch(/American.*limit of 50,000/);
  });
});

describe("the tail under the fit's law", () => {
  test.each([
    ["GFBM", { sigma: 0.3, hurst: 0.7, a: 1, b: 0.4 }],
    ["CEV", { sigma: 60, alpha: 0 }],
    ["DFRAC", { vol: 0.2, alpha: 1.4, gamma: 0.9 }],
  ])("one share under %s is that family's own VAR and ES", (model, parameters) => {
    const fit = typed({ model, spot: 100, rate: 0.05, ...parameters });
    for (const name of ["VAR", "ES"]) {
      for (const [level, horizon] of [
        [0.01, 1 / 252],
        [0.999, 0.25],
        [0.05, 3],
        [0.5, 1],
      ]) {
        const expected = numberOf(`${model}.${name}`, 100, level, horizon, 0.05, ...Object.values(parameters));
        expectClose(numberOf(`BOOK.${name}`, fit, SHARE, level, horizon), expected, 1e-8);
      }
    }
  });

  test("under the published drift, whose prices have no one law, the tail is the family's own", () => {
    const parameters = { vol: 0.2, alpha: 1.6, gamma: 0.9 };
    const fit = typed({ model: "DFRAC", spot: 100, rate: 0.05, ...parameters, correction: "published" });
    expectClose(
      numberOf("BOOK.ES", fit, SHARE, 0.01, 0.1),
      numberOf("DFRAC.ES", 100, 0.01, 0.1, 0.05, 0.2, 1.6, 0.9),
      1e-8,
    );
  });

  test("a short straddle that expires at the horizon loses in both tails, as quadrature gives", () => {
    const straddle = book([-1, "call", 100, 0.25], [-1, "put", 100, 0.25]);
    const [fit, terms] = [typed(BS), [0.25, 0.04, 0.25, 0.01]];
    const premium = Math.exp(0.01) * (numberOf("BS.CALL", 100, 100, ...terms) + numberOf("BS.PUT", 100, 100, ...terms));
    const gap = numberOf("BOOK.VAR", fit, straddle, 0.05, 0.25) + premium;
    expectClose(
      numberOf("BS.CDF", 100, 100 - gap, ...terms) + 1 - numberOf("BS.CDF", 100, 100 + gap, ...terms),
      0.05,
      1e-9,
    );
    const beyond =
      Math.exp(0.01) * (numberOf("BS.PUT", 100, 100 - gap, ...terms) + numberOf("BS.CALL", 100, 100 + gap, ...terms));
    expectClose(numberOf("BOOK.ES", fit, straddle, 0.05, 0.25), gap - premium + beyond / 0.05, 1e-9);
  });

  test("an option that is likely to expire worthless risks just its premium", () => {
    const premium = Math.exp(0.04 * 0.5) * numberOf("BS.CALL", 100, 110, 0.1, 0.04, 0.25, 0.01);
    for (const name of ["VAR", "ES"]) {
      expectClose(numberOf(`BOOK.${name}`, typed(BS), book([1, "call", 110, 0.1]), 0.01, 0.5), premium, 1e-9);
    }
  });

  test("a box spread has no risk on sloping curves, and neither has an empty book", () => {
    const legs = book([1, "call", 90, 1], [-1, "put", 90, 1], [-1, "call", 110, 1], [1, "put", 110, 1]);
    const box = legs.map((row, i) => [...row, i === 0 ? "Exercise" : "european"]);
    for (const positions of [box, book()]) expectClose(numberOf("BOOK.ES", STOCK, positions, 0.01, 0.1), 0, 0, 1e-9);
  });

  test("the outcomes of the sample book on the surface give its VaR, and its Greeks add up by expiry", () => {
    const [fit, { positions }] = [fitQuotes(sampleGrid()), readPositions(sampleBook())];
    const { valueAtRisk, expectedShortfall, outcomes } = bookTail(fit, positions, { level: 0.05, horizon: 10 / 252 });
    const above = outcomes.reduce((sum, { loss, probability }) => sum + (loss > valueAtRisk ? probability : 0), 0);
    expectClose(above, 0.05, 0.1);
    expect(expectedShortfall).toBeGreaterThan(valueAtRisk);
    const lines = bookGreeks(fit, positions);
    const byExpiry = greeksByExpiry(lines);
    expect(byExpiry.slice(0, 2).map(({ date }) => date)).toEqual([null, "2025-02-21"]);
    expectClose(
      byExpiry.reduce((sum, { vega }) => sum + vega, 0),
      bookTotals(lines).vega,
      1e-12,
    );
  });
});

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
      cellOf("BOOK.VAR", flat, SHARE, 0.01, 1 / 252, [[header], ...prices.map((price) => [price])]);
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
    [[[100], [101]], 5 / 252, /2 prices.*at least 6/],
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
