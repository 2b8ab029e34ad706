import fc from "fast-check";
import { answerOf, NoAnswerError } from "../../../src/core/errors";
import { findRoot } from "../../../src/math/roots";
import { FHESTON, fractionalConditions, fractionalSkew, HESTON } from "../../../src/models/heston";
import { scaledMoments } from "../../../src/models/heston/response";
import {
  anywhere,
  BASE,
  expectDerivatives,
  expectNear,
  logUniform,
  marketLike,
  optionType,
  strikeAt,
  uniform,
} from "./cases";

const smallNu = marketLike(logUniform(0.001, 0.05)).map((inputs) => ({
  ...inputs,
  nu: inputs.nu / Math.max(1, inputs.expiry),
}));

test("for small nu prices keep parity, and fall convexly with the strike", () => {
  fc.assert(
    fc.property(smallNu, uniform(-1.5, 1.5), (inputs, deviations) => {
      const slice = FHESTON.slice(inputs);
      const strike = strikeAt(inputs, deviations);
      const [low, call, high] = [0.999, 1, 1.001].map((factor) => slice.price(factor * strike, "call"));
      expectNear(call - slice.price(strike, "put"), slice.discount * (slice.forward - strike), 1e-13 * inputs.spot);
      expect(slice.approximation!.price(strike, "call")).toBe(call);
      expect(high).toBeLessThan(call);
      expect(low + high).toBeGreaterThan(2 * call);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test("every Greek and parameter derivative matches a difference", () => {
  fc.assert(
    fc.property(smallNu, uniform(-1.5, 1.5), optionType, (inputs, deviations, type) =>
      expectDerivatives(FHESTON, inputs, strikeAt(inputs, deviations), type),
    ),
    { seed: 2, numRuns: 100 },
  );
});

test("at c1 = 1 and c2 = 0 the gap to HESTON falls as nu squared", () => {
  for (const strike of [80, 100, 125]) {
    const gap = (nu: number) =>
      FHESTON.slice({ ...BASE, nu }).price(strike, "call") - HESTON.slice({ ...BASE, nu }).price(strike, "call");
    expectNear(gap(0), 0, 1e-11);
    expectNear(gap(0.004) / gap(0.002), 4, 0.1);
    expect(Math.abs(gap(0.002))).toBeLessThan(1e-5);
  }
});

test("the integrals agree on both sides of each change of rule", () => {
  for (const kappa of [6, 25, 80, 360]) {
    for (const order of [0.001, 0.2, 0.499]) {
      const [below, above] = [1 - 1e-15, 1 + 1e-15].map((factor) =>
        scaledMoments({ ...BASE, kappa: factor * kappa, v0: 1, theta: 0.01, c1: 0.1, c2: 1, order }),
      );
      expectNear(below.U, above.U, 1e-13 * above.U);
      expectNear(below.R, above.R, 1e-13 * above.R);
    }
  }
});

describe("outside the no-arbitrage bounds", () => {
  const slice = FHESTON.slice({ ...BASE, expiry: 0.5, kappa: 1, theta: 0.04, nu: 0.6, rho: -0.9 });
  const strikeWhereRawIs = (raw: number) =>
    findRoot((strike) => slice.approximation!.price(strike, "call") - raw, 150, 400, 1e-9);

  test("both types are refused, with a pointer to the simulation", () => {
    for (const strike of [130, strikeWhereRawIs(-1.1e-6)]) {
      expect(() => slice.price(strike, "call")).toThrow(NoAnswerError);
      expect(() => slice.price(strike, "put")).toThrow("FHESTON.MC");
      expect(() => slice.greeks(strike, "put")).toThrow("FHESTON.MC");
    }
  });

  test("within 1e-8 of the spot the price is that of the bound, and has no Greeks", () => {
    const strike = strikeWhereRawIs(-0.9e-6);
    expect(slice.price(strike, "call")).toBe(0);
    expectNear(slice.price(strike, "put"), slice.discount * (strike - slice.forward), 1e-13);
    expect(() => slice.greeks(strike, "put")).toThrow("AFHESTON");
  });

  test("a price above the forward is refused too", () => {
    const wild = FHESTON.slice({ ...BASE, kappa: 0, nu: 20, rho: 0 });
    expect(wild.approximation!.price(145, "call")).toBeGreaterThan(100);
    expect(() => wild.price(145, "call")).toThrow("FHESTON.MC");
  });
});

test.each([1e6, 1e300])("values out to %d give finite numbers or a worded refusal", (reach) => {
  let answered = 0;
  fc.assert(
    fc.property(anywhere(reach), uniform(-40, 40), optionType, (inputs, deviations, type) => {
      try {
        const slice = FHESTON.slice(inputs);
        const strike = strikeAt(inputs, deviations);
        expect(slice.price(strike, type)).toBeGreaterThanOrEqual(0);
        expect(Object.values(slice.sensitivities(strike, type)).flat().every(Number.isFinite)).toBe(true);
        answered++;
      } catch (error) {
        if (!(error instanceof NoAnswerError)) throw error;
        expect(error.message).toMatch(/too large for it|overflow/);
      }
    }),
    { seed: 3, numRuns: 900 },
  );
  expect(answered).toBeGreaterThan(150);
});

test("the skew is the slope of the approximate volatility at the forward", () => {
  fc.assert(
    fc.property(marketLike(logUniform(0.05, 1)), (inputs) => {
      const { forward, approximation } = FHESTON.slice(inputs);
      const [down, up] = [-0.01, 0.01].map((k) => approximation!.vol(forward * Math.exp(k)));
      expectNear(fractionalSkew(inputs), (up - down) / 0.02, 1e-10 * (1 + Math.abs(up)));
    }),
    { seed: 4, numRuns: 100 },
  );
});

test("at expiry 0 the skew is nu rho c1 / (4 √v0)", () => {
  expectNear(fractionalSkew({ ...BASE, expiry: 0, c1: 0.4, c2: 0.5 }), (0.3 * -0.7 * 0.4) / 0.8, 1e-15);
});

test("the conditions give their margins, and each that fails has a caution", () => {
  const inputs = { ...BASE, expiry: 16, nu: 0.5, c1: 0.5, c2: 0.25, order: 0.25 };
  const gammaOfFiveQuarters = 0.906402477055477;
  expect(fractionalConditions(inputs)).toEqual([
    { name: "Feller", holds: false, margin: expect.closeTo(-0.01, 14) },
    { name: "Positivity", holds: false, margin: expect.closeTo(0.5 - 0.5 / gammaOfFiveQuarters, 14) },
  ]);
  expect(fractionalConditions({ ...inputs, expiry: 0 })[1]).toEqual({ name: "Positivity", holds: true, margin: 0.5 });
  expect(FHESTON.cautions!(inputs)).toEqual([expect.stringContaining("Feller"), expect.stringContaining("floors")]);
  expect(FHESTON.cautions!(BASE)).toEqual([]);
});

test("a condition that is met exactly holds despite rounding", () => {
  expect(fractionalConditions({ ...BASE, theta: 0.01, nu: 0.2 })[0]).toEqual({
    name: "Feller",
    holds: true,
    margin: 0,
  });
});

// The least of 1 − c1 − c2 I^order Y / Y, from SciPy's quadrature. The first and third are at a dip before the expiry.
test.each([
  [{ expiry: 3, v0: 0.64, kappa: 5, theta: 0.02, c1: 0.2, c2: 0.7, order: 0.4 }, -1.87095484582188],
  [{ expiry: 30, v0: 0.64, kappa: 5, theta: 0.02, c1: 0.2, c2: 0.1, order: 0.4 }, 0.324199869000358],
  [{ expiry: 10, v0: 1, kappa: 20, theta: 1e-4, c1: 0.3, c2: 0.01, order: 0.45 }, -2.64997754437027],
  [{ expiry: 2, v0: 0.05, kappa: 1, theta: 0.04, c1: 0.3, c2: 0.3, order: 0.2 }, 0.316764008857496],
])("positivity allows for a mean variance that falls: %j", (change, margin) => {
  expect(fractionalConditions({ ...BASE, ...change })[1]).toEqual({
    name: "Positivity",
    holds: margin > 0,
    margin: expect.closeTo(margin, 9),
  });
});

test("at a large nu its Greeks keep their bounds or are refused", () => {
  let [answered, refused] = [0, 0];
  fc.assert(
    fc.property(marketLike(uniform(0.5, 2)), uniform(-3, 3), optionType, (inputs, deviations, type) => {
      const [slice, strike] = [FHESTON.slice(inputs), strikeAt(inputs, deviations)];
      if (answerOf(() => slice.price(strike, type)) === undefined) return;
      const greeks = answerOf(() => slice.greeks(strike, type));
      if (!greeks) return void refused++;
      const sign = type === "call" ? 1 : -1;
      expectNear(sign * greeks.delta * Math.exp(inputs.dividend * inputs.expiry), 0.5, 0.5 + 1e-14, "delta");
      expectNear(
        (sign * greeks.rho) / (inputs.expiry * strike * slice.discount),
        0.5,
        0.5 + 1e-6,
        "chance of exercise",
      );
      expect(Math.min(greeks.gamma, greeks.vega)).toBeGreaterThanOrEqual(0);
      answered++;
    }),
    { seed: 5, numRuns: 700 },
  );
  expect(answered).toBeGreaterThan(150);
  expect(refused).toBeGreaterThan(20);
});
