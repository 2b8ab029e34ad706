import { gamma } from "../../../src/math/gamma";
import fc from "fast-check";
import { calibrate } from "../../../src/calibration";
import { answerOf, NoAnswerError } from "../../../src/core/errors";
import { finish } from "../../../src/core/work";
import { blackPrice } from "../../../src/engines/black";
import { AFHESTON, FHESTON, HESTON, RHESTON } from "../../../src/models/heston";
import { cellOf, numberOf } from "../../support/formulas";
import { syntheticChain } from "../../support/synthetic-chain";
import { anywhere, BASE, deviationOf, expectNear, logUniform, optionType, strikeAt, uniform } from "./cases";

/** The usual range. The weights keep the variance positive. */
const usual = fc
  .record({
    ...{ spot: logUniform(1, 5000), rate: uniform(-0.01, 0.1), dividend: uniform(0, 0.05) },
    ...{ expiry: logUniform(1 / 365, 10), v0: logUniform(0.01, 0.3), kappa: uniform(0.2, 6) },
    ...{ theta: uniform(0.5, 2.5), nu: uniform(0.1, 1.5), rho: uniform(-0.95, 0.5), hurst: uniform(0.01, 0.5) },
    ...{ c1: uniform(0.01, 0.99), c2: uniform(0.01, 0.6), order: uniform(0.02, 0.49) },
  })
  .map((each) => ({
    ...each,
    theta: each.theta * each.v0,
    c2: (each.c2 * (1 - each.c1)) / Math.max(1, each.expiry ** each.order),
  }));

const MODELS = [RHESTON, AFHESTON];
const AS_HESTON = { hurst: 0.5, c1: 1, c2: 0 };

/** The deviation at the money, in which tolerances are set. */
const sizeOf = (slice) => Math.min((2.5 * slice.price(slice.forward, "call")) / slice.discount / slice.forward, 0.5);

describe.each(MODELS)("$name", (model) => {
  test("is HESTON at its limit, in prices, Greeks, parameter derivatives and distribution", () => {
    fc.assert(
      fc.property(usual, uniform(-4, 3), optionType, (inputs, deviations, type) => {
        const [slice, heston] = [model.slice({ ...inputs, ...AS_HESTON }), HESTON.slice(inputs)];
        const [strike, size] = [strikeAt(inputs, deviations), sizeOf(heston)];
        const [actual, exact] = [slice.sensitivities(strike, type), heston.sensitivities(strike, type)];
        const unit = inputs.spot * size;
        expectNear(actual.price, exact.price, 1e-6 * unit, "price");
        expectNear(actual.delta, exact.delta, 2e-6, "delta");
        expectNear(actual.gamma, exact.gamma, 1e-5 * (exact.gamma + 0.4 / unit), "gamma");
        expectNear(actual.vega, exact.vega, (1e-5 * unit) / Math.sqrt(inputs.v0), "vega");
        expectNear(actual.theta, exact.theta, (1e-5 * unit) / inputs.expiry, "theta");
        expectNear(actual.rho, exact.rho, 3e-6 * (inputs.spot + strike) * inputs.expiry, "rho");
        HESTON.parameters.forEach(({ name }, i) => {
          const scale = name === "v0" || name === "theta" ? inputs[name] : 1;
          expectNear(actual.byParameter[i], exact.byParameter[i], (1e-5 * unit) / scale, name);
        });
        expectNear(slice.cdf(strike), heston.cdf(strike), 2e-6, "cdf");
        expectNear(slice.pdf(strike), heston.pdf(strike), 1e-5 * (heston.pdf(strike) + 0.4 / size / strike), "pdf");
      }),
      { seed: 1, numRuns: 30 },
    );
  });

  test("keeps parity and its bounds, falls convexly with the strike, and answers 99% of usual inputs", () => {
    let refused = 0;
    fc.assert(
      fc.property(usual, (inputs) => {
        const slice = model.slice(inputs);
        const { forward, discount } = slice;
        const strikes = Array.from({ length: 25 }, (_, i) => strikeAt(inputs, (i - 14) / 3));
        const calls = answerOf(() => strikes.map((strike) => slice.price(strike, "call")));
        if (!calls) return void refused++;
        const noise = 1e-6 * inputs.spot * sizeOf(slice);
        strikes.forEach((strike, i) => {
          const parity = discount * (forward - strike);
          expectNear(calls[i] - slice.price(strike, "put"), parity, 1e-14 * discount * (forward + strike));
          expect(calls[i] >= Math.max(parity, 0) && calls[i] <= discount * forward).toBe(true);
          if (i === 0 || i === 24) return;
          const share = (strike - strikes[i - 1]) / (strikes[i + 1] - strikes[i - 1]);
          expectNear(Math.max(calls[i] - calls[i - 1], 0), 0, noise, "rise");
          expectNear(Math.max(calls[i] - (1 - share) * calls[i - 1] - share * calls[i + 1], 0), 0, noise, "concavity");
        });
      }),
      { seed: 2, numRuns: 200 },
    );
    expect(refused).toBeLessThanOrEqual(2);
  });

  test("has Greeks, parameter derivatives and a distribution that match differences of its prices", () => {
    fc.assert(
      fc.property(usual, uniform(-2, 1.5), optionType, (drawn, deviations, type) => {
        const inputs = { ...drawn, hurst: Math.min(Math.max(drawn.hurst, 0.02), 0.48) };
        const slice = model.slice(inputs);
        const [strike, size] = [strikeAt(inputs, deviations), sizeOf(slice)];
        const { byParameter, ...greeks } = slice.sensitivities(strike, type);
        expect(slice.greeks(strike, type)).toEqual(greeks);
        const gradient = new Float64Array(byParameter.length);
        expect(slice.priceGradient(strike, type, gradient)).toBe(greeks.price);

        const unit = inputs.spot * size;
        const slope = (at, step) => (8 * (at(step) - at(-step)) - (at(2 * step) - at(-2 * step))) / (12 * step);
        const check = (actual, name, scale) => {
          const at = (move) => model.slice({ ...inputs, [name]: inputs[name] + move }).price(strike, type);
          expectNear(actual, slope(at, 0.005 * scale), (1e-4 * unit) / scale, name);
        };
        check(greeks.delta, "spot", unit);
        check(greeks.vega / (2 * Math.sqrt(inputs.v0)), "v0", inputs.v0);
        check(-greeks.theta, "expiry", inputs.expiry);
        check(greeks.rho, "rate", size / inputs.expiry);
        model.parameters.forEach(({ name }, i) => {
          const isVariance = name === "v0" || name === "theta";
          check(byParameter[i], name, isVariance ? inputs[name] : name === "c2" ? Math.min(50 * inputs.c2, 0.5) : 0.5);
          expectNear(gradient[i], byParameter[i], 1e-4 * (Math.abs(byParameter[i]) + unit));
        });
        const step = 0.005 * size * strike;
        expectNear(slice.cdf(strike), slope((move) => slice.price(strike + move, "put"), step) / slice.discount, 1e-5);
        expectNear(
          slice.pdf(strike),
          slope((move) => slice.cdf(strike + move), step),
          1e-4 / (size * strike),
        );
        expectNear(
          greeks.gamma * inputs.spot ** 2,
          slice.discount * strike ** 2 * slice.pdf(strike),
          (1e-5 * unit) / size ** 2,
        );
      }),
      { seed: 3, numRuns: 10 },
    );
  });

  test("gives a price that does not depend on what was asked before it", () => {
    const inputs = { ...BASE, nu: 0.9, hurst: 0.1, c1: 0.5, c2: 0.3 };
    const first = model.slice(inputs).sensitivities(90, "put");
    for (let n = 1; n <= 20; n++) model.slice({ ...inputs, kappa: 2 + n }).sensitivities(90, "put");
    for (const expiry of [3, 0.01, 0.4]) model.slice({ ...inputs, expiry, v0: 0.09 }).sensitivities(120, "call");
    expect(model.slice(inputs).sensitivities(90, "put")).toEqual(first);
  });

  test("gives HESTON's price or a refusal at its limit, in every corner", () => {
    let answered = 0;
    fc.assert(
      fc.property(anywhere(1e3), uniform(-10, 10), (drawn, deviations) => {
        const inputs = { ...drawn, ...AS_HESTON, rate: 0, dividend: 0 };
        const [strike, heston] = [strikeAt(inputs, deviations), HESTON.slice(inputs)];
        const price = answerOf(() => model.slice(inputs).price(strike, "call"));
        if (price === undefined) return;
        expectNear(price, heston.price(strike, "call"), 1e-6 * inputs.spot * Math.max(sizeOf(heston), 1e-3));
        answered++;
      }),
      { seed: 4, numRuns: 50 },
    );
    expect(answered).toBeGreaterThan(40);
  });

  test("keeps its tolerance far in the wings, where the integral's error is magnified", () => {
    let answered = 0;
    fc.assert(
      fc.property(usual, (drawn) => {
        const inputs = { ...drawn, ...AS_HESTON, rate: 0, dividend: 0 };
        const [slice, heston] = [model.slice(inputs), HESTON.slice(inputs)];
        const tolerance = 1e-6 * inputs.spot * sizeOf(heston);
        for (let logStrike = 0.25; logStrike < 8; logStrike += 0.25) {
          const [high, low] = [logStrike, -logStrike].map((k) => inputs.spot * Math.exp(k));
          const results = answerOf(() => [slice.price(high, "call"), slice.cdf(low)]);
          if (!results) continue;
          expectNear(results[0], heston.price(high, "call"), tolerance, "price");
          expectNear(results[1], heston.cdf(low), 2e-6, "cdf");
          answered++;
        }
      }),
      { seed: 6, numRuns: 40 },
    );
    expect(answered).toBeGreaterThan(0.99 * 40 * 31);
  });

  test("gives a fit its derivatives at a strike that needs the finer rule", () => {
    const inputs = { ...BASE, kappa: 3, nu: 1.5, rho: 0.3, hurst: 0.1, c1: 0.6, c2: 0.3, order: 0.45 };
    const gradient = new Float64Array(model.parameters.length);
    model.slice(inputs).priceGradient(3e4, "call", gradient);
    model.parameters.forEach(({ name }, i) => {
      const step = 0.01 * inputs[name];
      const at = (move) => model.slice({ ...inputs, [name]: inputs[name] + move }).price(3e4, "call");
      expectNear(gradient[i], (at(step) - at(-step)) / (2 * step), 0.01 * Math.abs(gradient[i]) + 1e-4, name);
    });
  });

  test("refuses absurd values in words", () => {
    for (const change of [{ nu: 1e250 }, { kappa: 1e300 }, { v0: 1e-300, theta: 1e-300 }, { expiry: 1e-300 }]) {
      const slice = model.slice({ ...BASE, hurst: 0.1, c1: 0.3, c2: 0.3, ...change });
      expect(() => slice.sensitivities(slice.forward, "call")).toThrow(NoAnswerError);
    }
  });

  test("refuses a smile or a tail that its accuracy cannot fix", () => {
    const parameters = model.parameters.map(({ example }) => example);
    const cell = (measure, point) => cellOf(`${model.name}.${measure}`, 100, point, 0.25, 0, ...parameters);
    expect([cell("SMILE", 110), cell("VAR", 0.001)]).toEqual([expect.any(Number), expect.any(Number)]);
    expect([cell("SMILE", 400).code, cell("VAR", 1e-7).code, cell("ES", 1e-7).code]).toEqual(["#N/A", "#N/A", "#N/A"]);
  });
});

test.each([
  [AFHESTON, "c2", 0, 1],
  [AFHESTON, "c1", 0, 1],
  [AFHESTON, "kappa", 0, 1],
  [AFHESTON, "nu", 0, 1],
  [RHESTON, "nu", 0, 1],
  [RHESTON, "hurst", 0.5, -1],
])("a parameter derivative holds at the end of its range: case %#", (model, name, end, side) => {
  const inputs = { ...BASE, hurst: 0.1, c1: 0.5, c2: 0.3, [name]: end };
  const [at, near, far] = [0, 1, 2].map((n) =>
    model.slice({ ...inputs, [name]: end + side * n * 1e-3 }).price(90, "put"),
  );
  const index = model.parameters.findIndex((each) => each.name === name);
  expectNear(
    model.slice(inputs).sensitivities(90, "put").byParameter[index],
    (4 * near - 3 * at - far) / (side * 2e-3),
    1e-3,
  );
});

test("without nu RHESTON is Black-Scholes at the mean variance, a Mittag-Leffler series", () => {
  fc.assert(
    fc.property(usual, uniform(-3, 3), (drawn, deviations) => {
      const inputs = { ...drawn, nu: 0, expiry: Math.min(drawn.expiry, 1), kappa: drawn.kappa / 3 };
      const { expiry, v0, kappa, theta, hurst } = inputs;
      let share = 0;
      for (let n = 0; n < 100; n++) share += (-kappa * expiry ** (hurst + 0.5)) ** n / gamma(n * (hurst + 0.5) + 2);
      const [slice, strike] = [RHESTON.slice(inputs), strikeAt(inputs, deviations)];
      const black = blackPrice(slice.forward, strike, expiry * (theta + (v0 - theta) * share), "put");
      expectNear(slice.price(strike, "put"), slice.discount * black, 1e-6 * inputs.spot * deviationOf(inputs));
    }),
    { seed: 5, numRuns: 30 },
  );
});

test("RHESTON's skew at short expiries goes as the expiry to the power hurst − ½", () => {
  const skew = (expiry) => {
    const step = 0.02 * Math.sqrt(expiry);
    const vol = (k) => numberOf("RHESTON.SMILE", 1, Math.exp(k), expiry, 0, 0.04, 0, 0.04, 0.02, -0.7, 0.1);
    return (vol(step) - vol(-step)) / (2 * step);
  };
  for (const expiry of [0.001, 0.02]) {
    expectNear(skew(expiry) / ((-0.7 * 0.02 * expiry ** -0.4) / (2 * 0.2 * gamma(2.6))), 1, 0.01);
  }
});

test("at rho = 0 AFHESTON is the exact price, which test/fixtures/oracle/heston_paths.py prints", () => {
  const inputs = { ...BASE, spot: 1, rate: 0, dividend: 0, expiry: 2, nu: 1.5, rho: 0, c1: 0.2, c2: 0.55, order: 0.3 };
  const exact = [0.3192305344, 0.1176600511, 0.0561719438];
  [0.7, 1, 1.2].forEach((strike, i) => expectNear(AFHESTON.slice(inputs).price(strike, "call"), exact[i], 3e-7));
});

// The expected values of these two tests are from test/fixtures/oracle/volterra.py, which refuses nothing.
test("AFHESTON gives no result where its density is negative, and does elsewhere", () => {
  const cell = (measure, strike) =>
    cellOf(`AFHESTON.${measure}`, 100, strike, 2, 0, 0.015, 1.5, 0.012, 1.7, -0.86, 0.048, 0.95, 0.42);
  // Gamma is −0.00127 there.
  for (const measure of ["PUT", "CALL", "DELTA", "GAMMA", "SMILE", "PDF", "CDF", "DIGITAL"])
    expect(cell(measure, 78.6)).toMatchObject({ code: "#N/A", message: expect.stringContaining("arbitrage") });
  expectNear(cell("PUT", 60), 0.353950668, 5e-6);
});

test("AFHESTON gives no Greeks where its time value falls with the expiry", () => {
  const cell = (measure, expiry) =>
    cellOf(`AFHESTON.${measure}`, 100, 89.5, expiry, 0, 0.051, 0.31, 0.01, 2.1, -0.86, 0.74, 0.26, 0.3);
  expectNear(cell("PUT", 1.05), 1.504088894, 5e-6);
  expectNear(cell("PUT", 1.15), 1.499897263, 5e-6);
  for (const measure of ["THETA", "DELTA"]) expect(cell(measure, 1.1).message).toContain("arbitrage");
  expect(cell("THETA", 0.3)).toBeLessThan(-1);
});

test("at a large nu AFHESTON is near the simulation, and FHESTON is not", () => {
  const inputs = {
    ...BASE,
    expiry: 0.5,
    v0: 0.02,
    kappa: 2.7,
    theta: 0.08,
    nu: 1.3,
    rho: -0.9,
    c1: 0.55,
    c2: 0.4,
    order: 0.47,
  };
  const contracts = [85, 95].map((strike) => ({ strike, type: "put" as const }));
  finish(FHESTON.simulate(inputs, contracts, 20_000, 1)).forEach(({ price, standardError }, i) => {
    const gap = (pricer) => Math.abs(pricer.price(contracts[i].strike, "put") - price);
    expect(gap(AFHESTON.slice(inputs))).toBeLessThan(0.02 * price + 3 * standardError);
    expect(gap(FHESTON.slice(inputs).approximation)).toBeGreaterThan(5 * gap(AFHESTON.slice(inputs)));
  });
});

test.each([
  ["RHESTON", { v0: 0.04, kappa: 1.2, theta: 0.07, nu: 0.45, rho: -0.65, hurst: 0.12 }],
  ["AFHESTON", { v0: 0.03, kappa: 2.5, theta: 0.07, nu: 1.1, rho: -0.8, c1: 0.55, c2: 0.45, order: 0.35 }],
])("a fit of %s finds known parameters with no start, and an approximation is checked", async (model, known) => {
  const [fit] = (await calibrate(syntheticChain(model, known), { models: [model], objective: "price" })).fits;
  expect(fit.converged).toBe(true);
  for (const [name, value] of Object.entries(known))
    expectNear(fit.parameters[name], value, 1e-3 * Math.abs(value), name);
  expect(fit.approximation?.simulation.quotes > 0).toBe(model === "AFHESTON");
});

test("HESTON's default bounds hold a stock before its earnings", async () => {
  const known = { v0: 0.3, kappa: 45, theta: 0.07, nu: 7, rho: -0.3 };
  const chain = syntheticChain("HESTON", known, { years: [0.025, 0.06, 0.15, 0.4] });
  const [fit] = (await calibrate(chain, { models: ["HESTON"] })).fits;
  for (const [name, value] of Object.entries(known))
    expectNear(fit.parameters[name], value, 1e-4 * Math.abs(value), name);
});
