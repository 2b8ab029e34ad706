import fc from "fast-check";
import { evaluate } from "../../src";
import { Random } from "../../src/math/random";

const ODD_CELLS = [0, -1, "", null, "7.5", "abc", 1e-320, 1e9, true];

test("implied volatilities over ranges are those of one formula in each cell, errors included", () => {
  const agrees = (seed: number, height: number, width: number) => {
    const random = new Random(seed);
    const pick = (items) => items[Math.floor(items.length * random.uniform())];
    const range = (rows, columns, cell) =>
      Array.from({ length: rows }, () =>
        Array.from({ length: columns }, () => (random.uniform() < 0.05 ? pick(ODD_CELLS) : cell())),
      );
    const prices = range(height, width, () => 60 * random.uniform() ** 3);
    const strikes = range(height, 1, () => 70 + 80 * random.uniform());
    const expiries = range(
      ...(pick([
        [1, 1],
        [height, 1],
        [1, width],
      ]) as [number, number]),
      () => pick([0.02, 0.5, 3]),
    );
    const types = range(pick([1, height]), 1, () => pick(["call", "put", "P", -1]));
    const at = (cells, row, column) => cells[row % cells.length][column % cells[0].length];
    // Alone, an empty type is a call, but among 1s it is refused.
    const clear = types.map(([type]) => [type || "call"]);
    const table = evaluate("BS.IMPLIEDVOL", [prices, 100, strikes, expiries, 0.04, 0.01, clear]);
    const singly = prices.map((cells, row) =>
      cells.map((_, column) => {
        const [price, strike, expiry, type] = [prices, strikes, expiries, clear].map((each) => [
          [at(each, row, column)],
        ]);
        return evaluate("BS.IMPLIEDVOL", [price, 100, strike, expiry, 0.04, 0.01, type])[0][0];
      }),
    );
    expect(table).toEqual(singly);
  };
  const [seeds, heights] = [fc.integer({ min: 1, max: 1e6 }), fc.constantFrom(2, 127, 128, 129, 300)];
  fc.assert(fc.property(seeds, heights, fc.constantFrom(1, 3), agrees), { seed: 5, numRuns: 40 });
});
