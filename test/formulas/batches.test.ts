import fc from "fast-check";
import { evaluate } from "../../src";
import { Random } from "../../src/math/random";

const ODD_CELLS = [0, -1, "", null, "7.5", "abc", 1e-320, 1e9, true];

test("implied volatilities over ranges are those of one formula in each cell, errors included", () => {
  const agrees = (seed: number, height: number, width: number) => {
    const random = new Random(seed);
    const pick = (items) => items[Math.floor(items.length * random.uniform())];
    // Of two bad inputs either may be named, so only one range has any.
    const odd = pick(["price", "strike", "type"]);
    const range = (name, [rows, columns], cell) =>
      Array.from({ length: rows }, () =>
        Array.from({ length: columns }, () => (name === odd && random.uniform() < 0.1 ? pick(ODD_CELLS) : cell())),
      );
    const ranges = [
      range("price", [height, width], () => 60 * random.uniform() ** 3),
      range("strike", [height, 1], () => 70 + 80 * random.uniform()),
      range(
        "expiry",
        pick([
          [1, 1],
          [height, 1],
          [1, width],
        ]),
        () => pick([0.02, 0.5, 3]),
      ),
      range("type", [pick([1, height]), 1], () => pick(["call", "put", "P", -1])),
    ];
    const volsOf = ([price, strike, expiry, type]: unknown[]) =>
      evaluate("BS.IMPLIEDVOL", [price, 100, strike, expiry, 0.04, 0.01, type]);
    const singly = ranges[0].map((cells, row) =>
      cells.map(
        (_, column) => volsOf(ranges.map((each) => [[each[row % each.length][column % each[0].length]]]))[0][0],
      ),
    );
    expect(volsOf(ranges)).toEqual(singly);
  };
  const [seeds, heights] = [fc.integer({ min: 1, max: 1e6 }), fc.constantFrom(2, 127, 128, 129, 300)];
  fc.assert(fc.property(seeds, heights, fc.constantFrom(1, 3), agrees), { seed: 5, numRuns: 60 });
});
