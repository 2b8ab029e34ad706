import * as library from "../src";

const { cdf, expectedShortfall, greeks, impliedVol, InputError, NoAnswerError, pdf, price, smile, valueAtRisk } =
  library;
const OPTION = { spot: 100, strike: 105, expiry: 1.5, rate: 0.05, sigma: 2, alpha: 1, hurst: 0.7 };

// The expected values are lines of the reference tables.
test("options are priced by name", () => {
  expect(price("FCEV", OPTION)).toBeCloseTo(11.624875717653604, 11);
  expect(greeks("FCEV", OPTION)).toMatchObject({
    delta: expect.closeTo(0.5658332699847038, 11),
    byParameter: { alpha: expect.closeTo(23.588875375167873, 9), hurst: expect.closeTo(3.9957474460913422, 9) },
  });
  expect(
    price("FWDCEV", { forward: 0, strike: 0, expiry: 1, rate: 0, sigma: 0.02, beta: 0.25, boundary: "free" }),
  ).toBeCloseTo(0.0010960127277414224, 14);
});

test("volatilities, distributions and risk are too", () => {
  expect(
    impliedVol({ price: 6.234595809498317, spot: 100, strike: 105, expiry: 1, rate: 0.02, dividend: 0.01 }),
  ).toBeCloseTo(0.2, 12);
  expect(smile("FCEV", { ...OPTION, sigma: 0.2, alpha: 2, type: "put" })).toBeCloseTo(0.2 * 1.5 ** 0.2, 12);
  const absorbing = { spot: 0.05, expiry: 1, rate: 0, sigma: 0.4, alpha: 0.6 };
  expect(cdf("CEV", { ...absorbing, price: 0 })).toBeCloseTo(0.8019509905207304, 12);
  expect(expectedShortfall("CEV", { ...absorbing, level: 0.01 })).toBe(0.05);
  expect(pdf("CEV", { spot: 1, price: 194, expiry: 1, rate: 0, sigma: 10 / 3, alpha: 1.98 })).toBeCloseTo(
    3.4395420208177203e-6,
    15,
  );
  expect(
    valueAtRisk("GFBM", { spot: 100, level: 0.01, expiry: 2, rate: 0.03, sigma: 0.1, hurst: 0.75, a: 1, b: 1 }),
  ).toBeCloseTo(37.80076024324586, 9);
});

test("a missing, misspelt or impossible input throws", () => {
  expect(() => price("FCEV", { ...OPTION, rate: undefined })).toThrow(/rate is missing/);
  expect(() => price("FCEV", { ...OPTION, divident: 0.02 } as never)).toThrow(/takes no divident/);
  expect(() => price("FCEV", { ...OPTION, hurst: 1 })).toThrow(InputError);
  expect(() => impliedVol({ price: 1, spot: 100, strike: 90, expiry: 1, rate: 0 })).toThrow(NoAnswerError);
});
