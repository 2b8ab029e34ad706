import fc from "fast-check";
import { blackPrice } from "../../src/engines/black";
import { impliedDeviation } from "../../src/engines/black-inverse";
import { expectClose } from "../support/formulas";

// strike, variance and the call on a forward of 1, from mpmath at 50 digits.
const CALLS = [
  [1, 1e-14, 3.9894228040143253e-8],
  [1.001, 1e-8, 7.86899806192259e-29],
  [1.5, 0.0399, 0.001909215214177956],
  [1.5, 0.0401, 0.0019403515794621578],
  [2.7, 0.001, 1.2436303087861792e-219],
  [2.8, 0.001, 1.2489949167636579e-235],
  [1.1, 30, 0.9935297670499846],
  [1000000.0, 2, 8.488429387200841e-21],
];

test.each(CALLS)("the call at strike %d and variance %d is right and inverts", (strike, variance, call) => {
  expectClose(blackPrice(1, strike, variance, "call"), call, 1e-12);
  expectClose(impliedDeviation(call, 1, strike, "call"), Math.sqrt(variance), 1e-12);
});

test("a price on or outside its bounds has no volatility", () => {
  expect(() => impliedDeviation(10, 100, 90, "call")).toThrow(/intrinsic/);
  expect(() => impliedDeviation(90, 100, 90, "put")).toThrow(/upper bound/);
});

test("any price out of the money gives its deviation back to 1e-12", () => {
  const between = (min, max) => fc.integer({ min: 0, max: 1e9 }).map((step) => min + ((max - min) * step) / 1e9);
  fc.assert(
    fc.property(between(-16, 1.7), between(-9, 3.5), fc.boolean(), (logDeviation, logScore, isCall) => {
      const deviation = Math.exp(logDeviation);
      const [strike, type] = [Math.exp((isCall ? 1 : -1) * Math.exp(logScore) * deviation), isCall ? "call" : "put"];
      const price = blackPrice(1, strike, deviation ** 2, type);
      expectClose(impliedDeviation(price, 1, strike, type), deviation, 1e-12);
    }),
    { seed: 1, numRuns: 5000 },
  );
});
