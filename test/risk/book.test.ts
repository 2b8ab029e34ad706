import { finish } from "../../src/core/work";
import { evaluate, formulaNamed } from "../../src/formulas";
import { bookGreeks, bookScenarios, bookTotals, readFit, readPositions } from "../../src";
import { expectClose, numberOf } from "../support/formulas";
import { BS, CEV, HEADER, refusalOf, rowsOf, STOCK, typed } from "./fits";

const book = (...rows) => [
  HEADER.slice(0, 4),
  ...rows.map(([quantity, type, strike = "", expiry = ""]) => [quantity, type, strike, expiry]),
];
const MIXED = book([40, "share"], [-100, "put", 100, 0.3], [60, "call", 105, 0.6], [-50, "call", 90, 0.1]);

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

test.each([2, 3, 7])("%i shares of a book's Greeks or scenarios make up the whole table, each cell once", (parts) => {
  const fit = typed({ ...CEV, exercise: "american" });
  const withGaps = [...MIXED, ["", "", "", ""], [0, "put", 80, 0.2], [5, "put", 95, 1]];
  const cases = [
    ["BOOK.GREEKS", 1, [fit, [...withGaps, [1, "put", -5, 1]]]],
    ["BOOK.SCENARIOS", 0, [fit, withGaps, [[-0.2], [0], [0.1]], [[-0.9, 0, 0.05, 0.1]], [[0, 0.02, 0.02, 0]]]],
  ] as const;
  for (const [name, headers, values] of cases) {
    const shares = Array.from(
      { length: parts },
      (_, part) => finish(formulaNamed(name).compute(values, { part, parts })).rows,
    );
    const whole = evaluate(name, values);
    for (let row = headers; row < whole.length; row++) {
      const filled = whole[row].map((_, column) =>
        shares.map((rows) => rows[row][column]).filter((cell) => cell !== ""),
      );
      expect(filled).toEqual(whole[row].map((cell) => (cell === "" ? [] : [cell])));
    }
  }
});
