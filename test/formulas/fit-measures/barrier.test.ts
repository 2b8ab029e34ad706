import { fitDiscount, fitPrice } from "../../../src/library/fit";
import { fitBarrier, fitPaths } from "../../../src/library/fit-measures";
import { cellOf, expectClose, numberOf } from "../../support/formulas";
import { HESTON, surfaceOf, typedCells, typedFit, withCurves } from "./synthetic-fits";

const OPTIONS = [
  { strike: 100, barrier: 85, kind: "down-out", type: "call", rebate: 0 },
  { strike: 100, barrier: 80, kind: "down-out", type: "put", rebate: 0 },
  { strike: 95, barrier: 75, kind: "down-in", type: "put", rebate: 0 },
  { strike: 100, barrier: 125, kind: "up-out", type: "call", rebate: 0 },
  { strike: 105, barrier: 120, kind: "up-in", type: "call", rebate: 1 },
  { strike: 100, barrier: 103, kind: "up-out", type: "put", rebate: 2 },
] as const;

const ofFamily = (name, { strike, barrier, kind, type, rebate }, expiry, ...parameters) =>
  numberOf(`${name}.BARRIER`, 100, strike, expiry, 0.04, ...parameters, barrier, kind, 0.015, type, rebate);

test("on a surface fitted to CEV prices it is within 1% of CEV.BARRIER", () => {
  const surface = surfaceOf("CEV", { sigma: 25, alpha: 0 });
  for (const expiry of [0.6, 1]) {
    for (const option of OPTIONS) {
      expectClose(fitBarrier(surface, { ...option, expiry }), ofFamily("CEV", option, expiry, 25, 0), 0.01);
    }
  }
});

test.each([
  [0, 0.5],
  [-4, 0.7],
  [1, 0.25],
])("the grid for curves agrees with the flat one at alpha %d and hurst %d", (alpha, hurst) => {
  const sigma = 0.25 * 100 ** (1 - alpha / 2);
  const flat = typedFit("FCEV", { sigma, alpha, hurst });
  const fit = { ...flat, curves: { ...flat.curves, cashDividends: [{ years: 0.4, amount: 1e-9 }] } };
  for (const option of OPTIONS) {
    const expected = ofFamily("FCEV", option, 1, sigma, alpha, hurst);
    expect(fitBarrier(flat, { ...option, expiry: 1 })).toBeCloseTo(expected, 9);
    expectClose(fitBarrier(fit, { ...option, expiry: 1 }), expected, 5e-4, 2e-4);
  }
});

test("on curves and cash dividends it matches a simulation with a Brownian bridge between dates", () => {
  const [fit, steps, barrier] = [withCurves(typedFit("BS", { vol: 0.2 })), 10, 90];
  // A date just before each of the others keeps the dividends' drops out of the bridges.
  const times = Array.from({ length: steps }, (_, n) => [(n + 1) / steps - 1e-6, (n + 1) / steps]).flat();
  const rows = fitPaths(fit, { times: [0, ...times], paths: 100_000 });
  const payoffs = rows.at(-1).map((end, path) => {
    const clearance = (row) => Math.max(Math.log(rows[row][path] / barrier), 0);
    let survival = 1;
    for (let row = 0; row < times.length; row += 2) {
      survival *= -Math.expm1((-2 * steps * clearance(row) * clearance(row + 1)) / 0.04);
    }
    return survival * Math.max(end - 95, 0);
  });
  const simulated = (fitDiscount(fit, 1) * payoffs.reduce((sum, payoff) => sum + payoff)) / payoffs.length;
  const [out, knockIn] = (["down-out", "down-in"] as const).map((kind) =>
    fitBarrier(fit, { strike: 95, expiry: 1, barrier, kind }),
  );
  // The standard error is 0.04.
  expectClose(out, simulated, 0, 0.15);
  expectClose(out + knockIn, fitPrice(fit, { strike: 95, expiry: 1 }), 1e-12);
});

test("a barrier that is already hit, out of reach or expired needs no grid", () => {
  const fit = withCurves(typedFit("BS", { vol: 0.2 }));
  const option = { strike: 90, expiry: 0.5, barrier: 101, kind: "down-out", rebate: 3 } as const;
  const european = fitPrice(fit, { strike: 90, expiry: 0.5 });
  expect(fitBarrier(fit, option)).toBe(3);
  expect(fitBarrier(fit, { ...option, kind: "down-in" })).toBe(european);
  expectClose(fitBarrier(fit, { ...option, barrier: 1e-3 }), european, 1e-9);
  expect(fitBarrier(fit, { ...option, barrier: 80, expiry: 0 })).toBe(10);
});

test("a family without BARRIER is refused by name", () => {
  expect(cellOf("FIT.BARRIER", typedCells("HESTON", HESTON), 100, 1, 80, "down-out")).toMatchObject({
    code: "#N/A",
    message: expect.stringMatching(/HESTON has no barrier prices. Use SURFACE/),
  });
});
