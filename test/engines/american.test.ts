import { blackScholesGreeks, blackScholesLadder, blackScholesPrice } from "../../src/engines/black-scholes";
import { boundaryPricer } from "../../src/engines/boundary";
import { blackScholesDiffusion } from "../../src/engines/diffusion";
import { gridPrice } from "../../src/engines/grid";
import { finish } from "../../src/core/work";
import { MODELS_BY_NAME } from "../../src/models";
import { american, americanImpliedVol, european, exerciseBoundary, greeks, price } from "../../src/pricing";
import { drawOptions, payoffOf, TOLERANCE } from "../support/contracts";
import { expectClose } from "../support/formulas";

const PUT = { spot: 100, strike: 100, expiry: 1, rate: 0.05, dividend: 0, vol: 0.25, type: "put" } as const;
const cash = (years, amount) => [{ years, amount }];

test("an American option is worth at least the European one and its exercise value", () => {
  for (const { family, option, cashDividends, tolerance } of drawOptions(1, 90)) {
    expect(american(family, option)).toBeGreaterThanOrEqual(Math.max(price(family, option), payoffOf(option)));
    // The formula takes the larger of the two, so the grid is asked too.
    const diffusion = MODELS_BY_NAME[family].diffusion(option);
    const onGrid = finish(gridPrice(diffusion, option, { ...option, exercise: "american" }, TOLERANCE));
    expect(onGrid).toBeGreaterThanOrEqual(price(family, option) - tolerance);
    const withCash = { ...option, cashDividends };
    expect(american(family, withCash)).toBeGreaterThanOrEqual(
      Math.max(european(family, withCash) - tolerance, payoffOf(option)),
    );
  }
});

test("a call with no dividend and a rate of 0 or more is European", () => {
  for (const { family, option, tolerance } of drawOptions(2, 30)) {
    const call = { ...option, type: "call", dividend: 0, rate: Math.max(option.rate, 0) };
    expect(american(family, call)).toBe(price(family, call));
    // The least yield takes it from the closed form to a method with early exercise.
    expectClose(american(family, { ...call, dividend: 1e-10 }), price(family, call), 0, tolerance);
  }
});

test("under Black-Scholes a call is the put with spot and strike, and the two rates, swapped", () => {
  for (const { option, tolerance } of drawOptions(3, 60, ["BS"])) {
    // Both rates are below 0 in some, which gives two boundaries, and the grid knows no symmetry.
    const call = { ...option, rate: option.rate - 0.04, dividend: option.dividend - 0.01, type: "call" };
    const put = {
      ...call,
      spot: call.strike,
      strike: call.spot,
      rate: call.dividend,
      dividend: call.rate,
      type: "put",
    };
    expectClose(american("BS", call), american("BS", put), 0, tolerance);
  }
});

test("the exercise-boundary method and the grid agree, from a day to decades and from 1% to 300%", () => {
  const rates = [
    [0.05, 0],
    [0.03, 0.031],
    [0.02, 0.07],
    [0, -0.03],
    [1e-6, 0],
  ];
  let compared = 0;
  for (const [expiry, vol] of [
    [1 / 365, 0.3],
    [1, 0.01],
    [1, 0.3],
    [0.5, 3],
    [30, 0.2],
  ]) {
    for (const [rate, dividend] of rates) {
      const market = { spot: 100, expiry, rate, dividend };
      const onBoundary = boundaryPricer(market, vol, "put", TOLERANCE);
      for (const strike of onBoundary
        ? [-1, 0, 0.7, 1.5].map((z) => 100 * Math.exp(z * vol * Math.sqrt(expiry)))
        : []) {
        const onGrid = finish(
          gridPrice(blackScholesDiffusion(vol), market, { strike, type: "put", exercise: "american" }, TOLERANCE),
        );
        expectClose(onBoundary(100, strike), onGrid, 0, TOLERANCE * Math.max(100, strike));
        compared++;
      }
    }
  }
  expect(compared).toBeGreaterThan(85);
});

test("the exercise-boundary method takes every ordinary put, which the grid would price ten times more slowly", () => {
  for (const { option } of drawOptions(8, 200, ["BS"])) {
    expect(boundaryPricer({ ...option, rate: option.rate + 0.025 }, option.vol, "put", TOLERANCE)).toBeDefined();
  }
});

test("a put of a hundred years is the perpetual one", () => {
  const [rate, vol] = [0.2, 0.3];
  const power = (2 * rate) / vol ** 2;
  const boundary = (100 * power) / (1 + power);
  const option = { ...PUT, expiry: "100y", rate, vol };
  expectClose(american("BS", option), (100 - boundary) * (boundary / 100) ** power, 0, 2e-4);
  expectClose(exerciseBoundary("BS", option)[0].price, boundary, 2e-3);
});

test.each([
  { hurst: 1e-6 },
  { hurst: 0.002, expiry: 1e-4 },
  { hurst: 0.999 },
  { alpha: -40, rate: 0.1, expiry: 10 },
  { alpha: -10, rate: -0.05, expiry: 20 },
  { alpha: 0, localVol: 1.5 },
  { alpha: 2, localVol: 4, expiry: 10 },
  { localVol: 0.001 },
])("the grid gives the closed form's European prices at %j", (corner) => {
  const { localVol, ...given } = {
    spot: 100,
    expiry: 2,
    rate: 0.03,
    dividend: 0.01,
    alpha: 1,
    hurst: 0.6,
    localVol: 0.3,
    ...corner,
  };
  const inputs = { ...given, sigma: localVol * 100 ** (1 - given.alpha / 2) };
  for (const [strike, type] of [
    [70, "put"],
    [104, "call"],
    [130, "put"],
  ] as const) {
    const work = gridPrice(
      MODELS_BY_NAME.FCEV.diffusion(inputs),
      inputs,
      { strike, type, exercise: "european" },
      TOLERANCE,
    );
    expectClose(finish(work), price("FCEV", { ...inputs, strike, type }), 0, TOLERANCE * Math.max(100, strike));
  }
});

describe("cash dividends", () => {
  test("one at the expiry raises a European strike, and an American call is exercised before it", () => {
    const call = { ...PUT, type: "call" } as const;
    for (const years of [1, 1 + 1e-8, 1 - 1e-8]) {
      expectClose(
        european("BS", { ...call, cashDividends: cash(years, 5) }),
        price("BS", { ...call, strike: 105 }),
        0,
        2e-4,
      );
      expectClose(american("BS", { ...call, cashDividends: cash(years, 5) }), price("BS", call), 0, 2e-4);
    }
  });

  test("one that is far above the spot leaves a put its strike, and a call until then", () => {
    const cashDividends = cash(0.4, 1000);
    expectClose(european("BS", { ...PUT, cashDividends }), 100 * Math.exp(-0.05), 0, 2e-4);
    expectClose(american("BS", { ...PUT, cashDividends }), 100 * Math.exp(-0.02), 0, 2e-4);
    const call = { ...PUT, type: "call" } as const;
    expectClose(american("BS", { ...call, cashDividends }), price("BS", { ...call, expiry: 0.4 }), 0, 2e-4);
  });

  test("a call that is sure to be exercised for a large one just before the expiry ends there", () => {
    for (const { option, tolerance } of drawOptions(9, 40, ["BS"])) {
      const call = { ...option, type: "call", dividend: 0, rate: Math.abs(option.rate) };
      const [small, large] = [0.9998, 0.99999].map((share) => share * option.expiry);
      const cashDividends = [...cash(small, 1e-9 * option.spot), ...cash(large, 0.2 * option.strike)];
      expectClose(american("BS", { ...call, cashDividends }), price("BS", { ...call, expiry: large }), 0, tolerance);
    }
  });

  test("European prices keep parity on the forward less the dividends", () => {
    for (const { option, cashDividends, tolerance } of drawOptions(4, 30, ["BS"])) {
      const { spot, strike, expiry, rate, dividend } = option;
      const [call, put] = ["call", "put"].map((type) => european("BS", { ...option, type, cashDividends }));
      const paid = cashDividends.reduce(
        (sum, { years, amount }) => sum + amount * Math.exp((dividend - rate) * years),
        0,
      );
      expectClose(
        call - put,
        (spot - paid) * Math.exp(-dividend * expiry) - strike * Math.exp(-rate * expiry),
        0,
        tolerance,
      );
    }
  });
});

test("a ladder of spots from one solve has the prices of each spot alone", () => {
  for (const { option, cashDividends } of drawOptions(5, 8, ["BS"])) {
    const spots = [1.3, 0.5, 0.8, 0.9, 1, 1, 1.1, 2].map((share) => share * option.spot);
    const [market, vanilla] = [
      { ...option, cashDividends },
      { ...option, exercise: "american" },
    ];
    const ladder = blackScholesLadder(market, option.vol, vanilla, spots);
    spots.forEach((spot, i) => {
      const alone = blackScholesPrice({ ...market, spot }, option.vol, vanilla);
      expectClose(ladder[i], alone, 0, TOLERANCE * Math.max(spot, option.strike));
    });
  }
});

test("the engine's closed-form Greeks are the model's", () => {
  for (const { option } of drawOptions(6, 20, ["BS"])) {
    const expected = greeks("BS", option);
    const found = blackScholesGreeks(option, option.vol, { ...option, exercise: "european" });
    for (const name of Object.keys(found)) expectClose(found[name], expected[name], 1e-9, 1e-12);
  }
});

describe("the implied volatility", () => {
  test("goes there and back", () => {
    let found = 0;
    for (const [index, { option, cashDividends, tolerance }] of drawOptions(7, 60, ["BS"]).entries()) {
      const { vol, ...quote } = { ...option, cashDividends: index % 2 ? cashDividends : [] };
      const value = american("BS", { ...quote, vol });
      const vega = (value - american("BS", { ...quote, vol: 0.99 * vol })) / (0.01 * vol);
      if (vega < 1000 * tolerance) continue;
      expectClose(americanImpliedVol({ ...quote, price: value }), vol, 0, tolerance / vega);
      found++;
    }
    expect(found).toBeGreaterThan(50);
  });

  const quote = { ...PUT, vol: undefined };
  test.each([
    [{ strike: 150, price: 50 }, /does not determine/],
    [{ strike: 50, price: 1e-4 }, /too close to 0/],
    [{ price: 100 }, /1000%/],
    [{ price: 5, expiry: 0 }, /expiry of 0/],
    // The put is capped at its strike, so at first it loses value as the volatility rises.
    [{ price: 92, cashDividends: cash(0.5, 100) }, /does not determine/],
    [{ price: 99.9999, expiry: "50y", rate: 0, dividend: -0.01 }, /upper bound/],
  ])("is refused for %j", (change, message) => {
    expect(() => americanImpliedVol({ ...quote, ...change })).toThrow(message);
  });
});
