import { readFileSync } from "node:fs";
import { join } from "node:path";
import { MittagLeffler } from "../../src/math/mittag-leffler";

const TABLE: number[][] = readFileSync(join(__dirname, "../fixtures/mittag-leffler.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));

test("matches the series summed in high precision, in value and slope", () => {
  expect(TABLE.length).toBeGreaterThan(200);
  const misses = TABLE.filter(([a, b, modulus, angle, re, im, slopeRe, slopeIm]) => {
    const found = new MittagLeffler(a, b).at(modulus, angle);
    const size = Math.hypot(re, im) + 1 / (b * (1 + modulus));
    const slopeSize = Math.hypot(slopeRe, slopeIm);
    // The slope measures how much the rounding of the argument alone moves the value.
    const allowed = 1e-14 * size + 2e-15 * slopeSize;
    const slopeAllowed = (allowed * (1 + modulus ** (1 / a))) / a;
    return !(
      Math.hypot(found.re - re, found.im - im) <= allowed &&
      Math.hypot(found.slopeRe - slopeRe, found.slopeIm - slopeIm) <= slopeAllowed
    );
  });
  expect(misses).toEqual([]);
});

test("order ½ at −27 is erfcx(27), where the series is useless", () => {
  expect(new MittagLeffler(0.5, 1).at(27, Math.PI).re).toBeCloseTo(0.02088160799042094, 15);
});

test("keeps the relative accuracy of the value less 1 near zero", () => {
  expect(new MittagLeffler(1, 1).at(1e-12, 0).reLessOne / Math.expm1(1e-12)).toBeCloseTo(1, 14);
});

test("decays as the first asymptotic term for a huge argument", () => {
  expect(new MittagLeffler(0.5, 1).at(1e40, Math.PI).re * 1e40 * Math.sqrt(Math.PI)).toBeCloseTo(1, 13);
});

// E_½(x) = 2·exp(x²) − erfcx(x).
test.each([
  [1.2, 0.3785374169292397],
  [Math.SQRT2, 0.33620400244634135],
  [5, 0.11070463773306863],
  [27, 0.02088160799042094],
  [1e10, 5.641895835477563e-11],
])("the remainder of order ½ at %d is minus erfcx", (x, erfcx) => {
  expect(new MittagLeffler(0.5, 1).remainder(x).re / erfcx).toBeCloseTo(-1, 13);
});
