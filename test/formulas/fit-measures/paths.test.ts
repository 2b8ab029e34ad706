import { evaluate } from "../../../src/formulas";
import { sampleGrid } from "../../../src/import/quotes/sample";
import { fitDiscount, fitForward, fitPrice } from "../../../src/library/fit";
import { fitQuotes } from "../../../src/library/book";
import { fitPaths, fitStrike } from "../../../src/library/fit-measures";
import { cellOf } from "../../support/formulas";
import { HESTON, surfaceOf, typedCells, typedFit, withCurves } from "./synthetic-fits";

/** How many standard errors the mean of the values is from what is expected. */
function scoreOf(values, expected) {
  const mean = values.reduce((sum, value) => sum + value) / values.length;
  const variance = values.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (values.length - 1);
  return Math.abs(mean - expected) / Math.sqrt(variance / values.length);
}

function expectOwnPrices(fit, paths, times = [0.02, 0.3, 0.31, 1]) {
  fitPaths(fit, { times, paths, seed: 7 }).forEach((prices, i) => {
    const [expiry, discount] = [times[i], fitDiscount(fit, times[i])];
    expect(scoreOf(prices, fitForward(fit, expiry))).toBeLessThan(4);
    for (const delta of [-0.05, -0.25, 0.5, 0.1]) {
      const [strike, sign] = [fitStrike(fit, { delta, expiry }), Math.sign(delta)];
      const price = fitPrice(fit, { strike, expiry, type: sign > 0 ? "call" : "put", exercise: "european" });
      const payoffs = prices.map((end) => discount * Math.max(sign * (end - strike), 0));
      expect(scoreOf(payoffs, price)).toBeLessThan(4);
    }
  });
}

test.each([
  ["BS", { vol: 0.3 }],
  ["CEV", { localVol: 0.5, alpha: -3 }],
  ["CEV", { localVol: 0.3, alpha: 1.999999 }],
  ["FCEV", { localVol: 0.25, alpha: 0.5, hurst: 0.2 }],
  ["MFCEV", { localVol: 0.25, alpha: 1.2, hurst: 0.8, brownianWeight: 0.4, fractionalWeight: 0.9 }],
  ["GFCEV", { localVol: 0.25, alpha: -1, hurst: 0.7, a: 1, b: 0.5 }],
  ["GFBM", { sigma: 0.25, hurst: 0.3, a: 1, b: -0.5 }],
  ["FWDCEV", { sigma: 3, beta: 0.5 }],
  ["DFRAC", { vol: 0.2, alpha: 1.6, gamma: 0.7 }],
  ["DFRAC", { vol: 0.2, alpha: 2, gamma: 0.95 }],
  ["FMLS", { vol: 0.2, alpha: 1.3 }],
  ["HESTON", HESTON],
  ["HESTON", { ...HESTON, kappa: 30, nu: 0 }],
  ["RHESTON", { ...HESTON, nu: 0.4, hurst: 0.1 }],
])("paths of %s give its European prices at every date, on curves and dividends: %j", (model, parameters) =>
  expectOwnPrices(withCurves(typedFit(model, parameters)), model.endsWith("HESTON") ? 8000 : 30_000),
);

test("paths of a surface give its European prices at every date", () => {
  expectOwnPrices(surfaceOf("HESTON", HESTON), 8000);
  expectOwnPrices(fitQuotes(sampleGrid()), 8000);
});

test.each([
  ["uneven", [0.1, 0.25, 0.3, 1], 20_000],
  ["long and even", Array.from({ length: 400 }, (_, i) => (i + 1) / 400), 2500],
])("GFBM has the covariance of a·B(t) + b·B(−t) at %s times", (_, times, paths) => {
  const [sigma, hurst, a, b] = [0.3, 0.75, 1, 0.6];
  const ofB = (t, s) => (Math.abs(t) ** (2 * hurst) + Math.abs(s) ** (2 * hurst) - Math.abs(t - s) ** (2 * hurst)) / 2;
  const ofZ = (t, s) => a * a * ofB(t, s) + a * b * (ofB(t, -s) + ofB(-t, s)) + b * b * ofB(-t, -s);
  const rows = fitPaths(typedFit("GFBM", { sigma, hurst, a, b }), { times, paths });
  const noiseAt = (t) =>
    rows[times.indexOf(t)].map((price) => (Math.log(price / 100) - 0.025 * t) / sigma + (sigma * ofZ(t, t)) / 2);
  for (const [t, s] of [
    [0.1, 0.1],
    [0.1, 1],
    [0.25, 0.3],
    [0.3, 1],
    [1, 1],
  ]) {
    const later = noiseAt(s);
    expect(
      scoreOf(
        noiseAt(t).map((noise, i) => noise * later[i]),
        ofZ(t, s),
      ),
    ).toBeLessThan(4);
  }
});

test("DFRAC's clock rests between two dates as often as the arcsine rule says", () => {
  const fit = typedFit("DFRAC", { vol: 0.2, alpha: 1.6, gamma: 0.5 });
  const [early, late] = fitPaths(fit, { times: [0.25, 1], paths: 20_000 });
  const ratios = late.map((price, i) => price / early[i]).sort((x, y) => x - y);
  const isTied = (i, other) => Math.abs(ratios[i] - ratios[other]) < 1e-13;
  const rested = ratios.map((_, i) => Number(isTied(i, i - 1) || isTied(i, i + 1)));
  expect(scoreOf(rested, (2 / Math.PI) * Math.asin(Math.sqrt(0.25)))).toBeLessThan(4);
});

describe("FIT.PATHS", () => {
  const fit = typedCells("CEV", { localVol: 0.2, alpha: 0 });

  test("gives a row for each time as it was listed, and keeps its paths when there are more", () => {
    const [first, second] = evaluate("FIT.PATHS", [fit, [[0.5], [1]], 2]);
    expect(evaluate("FIT.PATHS", [fit, [[1, 0, "6m", 1]], 2, 1])).toEqual([second, [100, 100], first, second]);
    expect(evaluate("FIT.PATHS", [fit, [[0.5], [1]], 5])[1].slice(0, 2)).toEqual(second);
    expect(evaluate("FIT.PATHS", [fit, [[0.5], [1]], 2, 2])[1]).not.toEqual(second);
  });

  test.each([
    [[fit, Array(100).fill([1]), 2000], /200,000 cells.*150,000/],
    [[fit, 1, 20_000], /paths is 20000.*16384/],
    [[fit, 1, 2.5], /whole number/],
    [[fit, 1, [[2, 3]]], /paths is a range/],
    [[fit, 30, 2], /looks like days/],
    [[fit, -1, 2], /from 0 to 100/],
    [[typedCells("CEV", { localVol: 0.2, alpha: 3 }), 1, 2], /alpha above 2/],
    [[typedCells("DFRAC", { vol: 0.2, alpha: 1.6, gamma: 1.1 }), 1, 2], /DFRAC.*gamma above 1/],
    [[typedCells("DFRAC_RIESZ", { vol: 0.2, alpha: 1.6, gamma: 0.9 }), 1, 2], /Riesz/],
    [[typedCells("AFHESTON", { ...HESTON, c1: 0.5, c2: 0.2, order: 0.2 }), 1, 2], /AFHESTON has no paths.*SURFACE/],
  ])("refuses what it cannot draw (%#)", (args, message) => {
    expect(cellOf("FIT.PATHS", ...args)).toMatchObject({ message: expect.stringMatching(message) });
  });
});
