import { fitForward, fitGreeks, fitPrice, fitVol } from "../../../src/library/fit";
import { fitPaths, fitStrike, fitVarSwap } from "../../../src/library/fit-measures";
import { smileQuotes } from "../../../src/market/smile-measures";
import { cellOf, expectClose, numberOf } from "../../support/formulas";
import { HESTON, surfaceOf, typedCells, typedFit } from "./synthetic-fits";

const heston = typedFit("HESTON", HESTON);
const surface = surfaceOf("HESTON", HESTON);
const hestonVarSwap = (years) => Math.sqrt(0.06 - (0.03 * (1 - Math.exp(-2.5 * years))) / (2.5 * years));

test("a strike by delta has that delta", () => {
  for (const fit of [heston, surface, typedFit("DFRAC", { vol: 0.2, alpha: 1.4, gamma: 0.9 })]) {
    for (const delta of [-0.9, -0.25, -0.01, 0.01, 0.5, 0.95]) {
      const strike = fitStrike(fit, { delta, expiry: 0.7 });
      expectClose(fitGreeks(fit, { strike, expiry: 0.7, type: delta > 0 ? "call" : "put" }).delta, delta, 1e-8);
    }
  }
});

test.each([
  [25, 1, /type 25% or 0.25/],
  [0, 1, /above 0 for a call/],
  [0.99, 1, /none is beyond ±0.9851/],
  [0.25, 0, /expired/],
])("FIT.STRIKE refuses a delta of %d at expiry %d", (delta, expiry, message) => {
  expect(cellOf("FIT.STRIKE", typedCells("BS", { vol: 0.2 }), delta, expiry)).toMatchObject({
    message: expect.stringMatching(message),
  });
});

test("the risk reversal and butterfly are 0 on a flat smile, and rebuild the wings of a skewed one", () => {
  const zero = expect.closeTo(0, 10);
  expect(smileQuotes(typedFit("BS", { vol: 0.2 }), 1)).toEqual({
    atTheMoney: expect.closeTo(0.2, 10),
    riskReversal: zero,
    butterfly: zero,
  });
  const { atTheMoney, riskReversal, butterfly } = smileQuotes(heston, 1);
  const put = fitVol(heston, { strike: fitStrike(heston, { delta: -0.25, expiry: 1 }), expiry: 1 });
  expect(riskReversal).toBeLessThan(-0.03);
  expectClose(atTheMoney + butterfly - riskReversal / 2, put, 1e-12);
});

test("a variance swap is the mean variance, for a model and for the surface through its prices", () => {
  expectClose(fitVarSwap(typedFit("BS", { vol: 0.25 }), 0.003), 0.25, 1e-9);
  expectClose(fitVarSwap(typedFit("GFBM", { sigma: 2, hurst: 0.7, a: 1, b: 0 }), 2), 2 * 2 ** 0.2, 1e-6);
  expectClose(fitVarSwap(heston, 0.5), hestonVarSwap(0.5), 1e-12);
  expectClose(fitVarSwap(typedFit("RHESTON", { ...HESTON, hurst: 0.5 }), 2), hestonVarSwap(2), 1e-10);
  expectClose(fitVarSwap(surface, 0.5), hestonVarSwap(0.5), 0, 0.005);
});

test("rough Heston's closed form is what its options add up to", () => {
  const fit = typedFit("RHESTON", { ...HESTON, nu: 0.2, hurst: 0.1, rate: 0, dividend: 0 });
  let total = 0;
  for (let log = -2.495; log < 1.2; log += 0.01) {
    const strike = 100 * Math.exp(log);
    total += (0.01 * fitPrice(fit, { strike, expiry: 1, type: log < 0 ? "put" : "call" })) / strike;
  }
  expectClose(fitVarSwap(fit, 1), Math.sqrt(2 * total), 5e-4);
});

test.each([
  ["DFRAC", { vol: 0.3, alpha: 2, gamma: 0.6 }],
  ["CEV", { localVol: 0.3, alpha: 1.2 }],
])("%s's variance swap is the log contract on its paths", (model, parameters) => {
  const fit = typedFit(model, parameters);
  const [prices] = fitPaths(fit, { times: [1], paths: 200_000 });
  const forward = fitForward(fit, 1);
  const total = prices.reduce((sum, price) => sum + price / forward - 1 - Math.log(price / forward), 0);
  expectClose(fitVarSwap(fit, 1), Math.sqrt((2 * total) / prices.length), 0.01);
});

test("where the price can end at 0 there is no variance swap", () => {
  const fit = typedCells("CEV", { localVol: 0.3, alpha: -2 });
  expect(cellOf("FIT.VARSWAP", fit, 1)).toMatchObject({ code: "#N/A", message: expect.stringMatching(/at or near 0/) });
  expectClose(numberOf("FIT.VARSWAP", fit, 0.01), 0.3, 0.01);
});
