import fc from "fast-check";
import { americanRhoOnFuture, americanSlopes, blackScholesGreeks } from "../../src/engines/black-scholes";

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);

/** Cox, Ross and Rubinstein's tree. Its nodes do not move with the rate, so its differences in the rate are smooth. */
function treePrice({ spot, expiry, rate, dividend }, vol, { strike, type }, steps = 2000) {
  const step = expiry / steps;
  const up = Math.exp(vol * Math.sqrt(step));
  const chance = (Math.exp((rate - dividend) * step) - 1 / up) / (up - 1 / up);
  const [discount, sign] = [Math.exp(-rate * step), type === "call" ? 1 : -1];
  const payoffs = Float64Array.from({ length: 2 * steps + 1 }, (_, i) => sign * (spot * up ** (i - steps) - strike));
  const values = Float64Array.from({ length: steps + 1 }, (_, i) => (payoffs[2 * i] > 0 ? payoffs[2 * i] : 0));
  for (let n = steps - 1; n >= 0; n--) {
    for (let i = 0; i <= n; i++) {
      const [held, exercised] = [
        discount * (chance * values[i + 1] + (1 - chance) * values[i]),
        payoffs[steps - n + 2 * i],
      ];
      values[i] = held > exercised ? held : exercised;
    }
  }
  return values[0];
}

function optionOf({ type, expiry, vol, earned, gap, deviations }) {
  const deviation = vol * Math.sqrt(expiry);
  const forgone = earned * Math.exp(gap * deviation);
  const [rate, dividend] = type === "put" ? [earned, forgone] : [forgone, earned];
  const strike = 100 * Math.exp((type === "put" ? 1 : -1) * deviations * deviation);
  return { market: { spot: 100, expiry, rate, dividend }, option: { strike, type, exercise: "american" } as const };
}

// The boundary starts `gap` deviations from the strike, and a change in the rate moves it far.
test.each([
  { type: "call", expiry: 0.0036, vol: 0.072, earned: 0.019, gap: 0.72, deviations: 1.5 },
  { type: "put", expiry: 0.0093, vol: 0.056, earned: 0.066, gap: 0.31, deviations: 1.5 },
  { type: "put", expiry: 0.0569, vol: 0.82, earned: 0.0033, gap: 0.03, deviations: 1.58 },
  { type: "put", expiry: 0.0026, vol: 0.43, earned: 0.00005, gap: 8.4, deviations: 1.29 },
  { type: "put", expiry: 0.0028, vol: 0.76, earned: 0.025, gap: 3.08, deviations: 2.27 },
  { type: "put", expiry: 0.006, vol: 0.07, earned: 0.02, gap: 3, deviations: 2.75 },
])("rho agrees with a tree where the two rates are close: %j", (terms) => {
  const { market, option } = optionOf(terms);
  const { vol } = terms;
  const step = 1e-4 * market.rate;
  const [lower, higher] = [-step, step].map((move) => treePrice({ ...market, rate: market.rate + move }, vol, option));
  const atTheMoney = 0.5 * market.spot * market.expiry;
  for (const { rho } of [americanSlopes(market, vol, option), blackScholesGreeks(market, vol, option)])
    expect(Math.abs(rho - (higher - lower) / (2 * step))).toBeLessThan(0.005 * atTheMoney);
});

test("Greeks from shared boundaries agree with those that are refined for the one option", () => {
  const terms = fc.record({
    type: fc.constantFrom("call", "put"),
    expiry: between(-6, 0.7).map(Math.exp),
    vol: between(0.05, 0.8),
    earned: between(0.0001, 0.08),
    gap: between(-6, 6).map((gap) => gap * Math.abs(gap / 6)),
    deviations: between(-3, 2),
  });
  const agrees = (drawn) => {
    const { market, option } = optionOf(drawn);
    fc.pre(Math.max(market.rate, market.dividend) < 0.3);
    const { vol, expiry } = drawn;
    const deviation = vol * Math.sqrt(expiry);
    const [shared, own] = [americanSlopes(market, vol, option), blackScholesGreeks(market, vol, option)];
    const atTheMoney = {
      gamma: 0.004 / deviation,
      vega: (40 * deviation) / vol,
      theta: (20 * deviation) / expiry,
      rho: 50 * expiry,
    };
    expect(Math.abs(shared.delta - own.delta)).toBeLessThan(1e-4);
    for (const [name, size] of Object.entries(atTheMoney))
      expect(Math.abs(shared[name] - own[name])).toBeLessThan(0.005 * size);
  };
  fc.assert(fc.property(terms, agrees), { seed: 11, numRuns: 1000 });
});

test("at a rate of 0, a call's rho feels a tiny yield", () => {
  const market = { spot: 100, expiry: 7 / 365, rate: 0, dividend: 1e-5 };
  const call = { strike: 95, type: "call", exercise: "american" } as const;
  const [lower, higher] = [-1e-8, 1e-8].map((rate) => treePrice({ ...market, rate }, 0.2, call));
  expect(Math.abs(blackScholesGreeks(market, 0.2, call).rho - (higher - lower) / 2e-8)).toBeLessThan(
    0.25 * market.expiry,
  );
});

test("rho on a future agrees with a tree, away from the boundary", () => {
  const terms = fc.record({
    type: fc.constantFrom("call", "put"),
    expiry: between(-5, 0.7).map(Math.exp),
    vol: between(0.1, 0.7),
    earned: between(0.002, 0.08),
    deviations: between(-2, 1),
  });
  const agrees = (drawn) => {
    const { market, option } = optionOf({ ...drawn, gap: 0 });
    const { vol, expiry, earned } = drawn;
    const priceAt = (rate) => treePrice({ ...market, rate, dividend: rate }, vol, option);
    const expected = (priceAt(1.01 * earned) - priceAt(0.99 * earned)) / (0.02 * earned);
    const atTheMoney = 40 * vol * Math.sqrt(expiry) * expiry;
    // The tree's own rho is good to about a hundredth.
    expect(Math.abs(americanRhoOnFuture(market, vol, option) - expected)).toBeLessThan(
      0.01 * Math.max(atTheMoney, -expected),
    );
  };
  fc.assert(fc.property(terms, agrees), { seed: 3, numRuns: 40 });
});

// From the same tree with 32,000 steps.
test.each([
  [7 / 365, 0.46, 0.05, 118, "put", -0.07446],
  [7 / 365, 0.46, 0.05, 119.5, "put", -0.0438],
  [2.0047, 0.1, 0.024716, 78.745, "call", -1.618],
] as const)("and near it: %d years at %d and %d, struck at %d", (expiry, vol, rate, strike, type, expected) => {
  const rho = americanRhoOnFuture({ spot: 100, expiry, rate, dividend: rate }, vol, {
    strike,
    type,
    exercise: "american",
  });
  expect(Math.abs(rho / expected - 1)).toBeLessThan(0.002);
});
