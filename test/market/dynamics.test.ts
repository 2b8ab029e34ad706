import { sampleGrid } from "../../src/import/quotes/sample";
import { BS, CEV, refusalOf, rowsOf, STOCK, typed } from "../risk/fits";
import { expectClose, numberOf } from "../support/formulas";

const HESTON = { model: "HESTON", spot: 100, rate: 0.04, v0: 0.05, kappa: 2, theta: 0.06, nu: 0.6, rho: -0.6 };
const calibrated = (model, ...settings) =>
  rowsOf("FIT.CALIBRATE", sampleGrid(), model, settings.length ? settings : null);
const moved = calibrated("SURFACE", ["dynamics", "FCEV"]);
const withDynamics = (block, dynamics) => block.map((row) => (row[0] === "dynamics" ? row.with(1, dynamics) : row));

const FITS = [
  ...["strike", "moneyness", "model"].flatMap((dynamics) => [
    ["CEV", dynamics, typed({ ...CEV, dynamics })],
    ["HESTON", dynamics, typed({ ...HESTON, dynamics })],
    ["a share with cash dividends", dynamics, [["dynamics", dynamics, ""], ...STOCK]],
  ]),
  ...["strike", "moneyness", "FCEV"].map((dynamics) => ["the surface", dynamics, withDynamics(moved, dynamics)]),
];

test.each(FITS)("on %s under %s, delta and gamma are differences of the price in the spot", (_, __, fit) => {
  const spot = numberOf("FIT.GET", fit, "spot");
  for (const exercise of ["european", "american"]) {
    for (const [strike, type] of [
      [0.93 * spot, "put"],
      [1.04 * spot, "put"],
      [1.06 * spot, "call"],
    ]) {
      const step = 0.005 * spot;
      const [[down, here, up]] = rowsOf("FIT.PRICE", fit, strike, 0.6, type, exercise, [
        [spot - step, spot, spot + step],
      ]);
      const [[price, delta, gamma]] = rowsOf("FIT.GREEKS", fit, strike, 0.6, type, exercise);
      expectClose(price, here, 1e-12);
      expectClose(delta, (up - down) / (2 * step), 0, 3e-4);
      expectClose(gamma, (up - 2 * here + down) / step ** 2, 0.02);
    }
  }
});

test("on a surface that a model moves, each volatility moves in the proportion that the model's does", () => {
  const [spot, rate, dividend, sigma, alpha, hurst] = rowsOf(
    "FIT.GET",
    moved,
    [["spot", "rate", "dividend", "sigma", "alpha", "hurst"]],
    0.6,
  )[0];
  const volAt = (level) => {
    const price = numberOf("FCEV.CALL", level, 5100, 0.6, rate, sigma, alpha, hurst, dividend);
    return numberOf("BS.IMPLIEDVOL", price, level, 5100, 0.6, rate, dividend);
  };
  const vol = (numberOf("FIT.VOL", moved, 5100, 0.6) * volAt(0.9 * spot)) / volAt(spot);
  const expected = numberOf("BS.CALL", 0.9 * spot, 5100, 0.6, rate, vol, dividend);
  expectClose(numberOf("FIT.PRICE", moved, 5100, 0.6, "call", null, 0.9 * spot), expected, 1e-7);
});

test.each([
  [typed({ ...BS, dynamics: "FCEV" }), /Row 6.*strike, moneyness or model/],
  [withDynamics(moved, "model"), /name of a model/],
  [withDynamics(moved, "HESTON"), /has not fitted/],
  [typed({ ...HESTON, model: "RHESTON", hurst: 0.2, dynamics: "model" }), /RHESTON declares no dynamics/],
])("dynamics that a fit cannot follow are refused: %#", (fit, message) => {
  expect(refusalOf("FIT.FORWARD", fit, 1)).toMatch(message);
});

test("FIT.GET gives the arguments with which a family's formula has the fit's price", () => {
  const fit = calibrated("FCEV");
  const names = [["spot", "expiry", "rate", "sigma", "alpha", "hurst", "dividend"]];
  const [spot, ...rest] = rowsOf("FIT.GET", fit, names, "2025-06-20")[0];
  expectClose(numberOf("FCEV.CALL", spot, 5200, ...rest), numberOf("FIT.PRICE", fit, 5200, "2025-06-20"), 1e-10);
  expectClose(fit.find(([name]) => `${name}` === "sigma for formulas")![1], rest[2], 1e-12);
  expect(refusalOf("FIT.GET", fit, "rate")).toMatch(/depends on the expiry/);
});

test("an expiry far past the last quoted one is refused until a setting allows it", () => {
  const last = 702 / 365;
  expect(numberOf("FIT.PRICE", moved, 5000, 1.99 * last)).toBeGreaterThan(0);
  expect(refusalOf("FIT.PRICE", moved, 5000, 2.01 * last)).toMatch(/beyond the last expiry.*"extrapolate"/);
  expect(numberOf("FIT.PRICE", calibrated("BS", ["extrapolate", true]), 5000, 2.01 * last)).toBeGreaterThan(0);
});

test.each(["european", "american"])("on a future, %s rho holds the forward still", (exercise) => {
  const fit = typed({ model: "BS", spot: 60, rate: 0.05, vol: 0.3, "options on": "futures", exercise });
  const priceAt = (rate) =>
    exercise === "american"
      ? numberOf("BS.AMERICAN", 60, 55, 2, rate, 0.3, rate)
      : numberOf("BS.CALL", 60, 55, 2, rate, 0.3, rate);
  expectClose(rowsOf("FIT.GREEKS", fit, 55, 2)[0][5], (priceAt(0.052) - priceAt(0.048)) / 0.004, 2e-3);
});
