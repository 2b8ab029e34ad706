import { evaluate } from "../../src/formulas";
import { sampleGrid } from "../../src/import/quotes/sample";
import { fitBlock } from "../../src/import/fits/write";
import { fitCdf, fitGreeks, fitPdf, fitPrice, fitVol } from "../../src/library/fit";
import { fitQuotes } from "../../src/library/book";
import { readFit } from "../../src/import/fits/read-fits";
import { cellOf, expectClose, numberOf } from "../support/formulas";
import { evenlySpaced } from "../support/synthetic-chain";
import { BS, CEV, refusalOf, rowsOf, STOCK, typed } from "../risk/fits";

const surface = fitQuotes(sampleGrid());
const block = fitBlock(surface);

test("an expiry is years, a date as text or as a serial number, or a term", () => {
  const prices = rowsOf("FIT.PRICE", block, 5100, [[156 / 365, "2025-06-20", 45828, "20 Jun 2025", "156d"]])[0];
  expect(new Set(prices).size).toBe(1);
  expect(refusalOf("FIT.PRICE", block, 5100, "2025-01-14")).toMatch(/before the fit's date/);
  expect(refusalOf("FIT.PRICE", block, 5100, "06/07/2025")).toMatch(/day or its month/);
  expect(refusalOf("FIT.PRICE", block, 5100, 180)).toMatch(/Divide days by 365/);
  expect(refusalOf("FIT.PRICE", typed(BS), 100, 45828)).toMatch(/the fit has no date/);
  expect(refusalOf("FIT.PRICE", block, 4000, "2025-01-15")).toMatch(/expires today.*time of day/);
  expect(refusalOf("FIT.PRICE", block, 4000, 30)).toMatch(/looks like days/);
  expectClose(numberOf("FIT.PRICE", block, 4000, 0), surface.spot - 4000, 1e-14);
});

test("the surface keeps parity, and its volatility, density and distribution follow from its prices", () => {
  for (const expiry of [0.01, 0.3, 1.9, 3.5]) {
    const [forward, discount] = ["FORWARD", "DISCOUNT"].map((name) => numberOf(`FIT.${name}`, block, expiry));
    for (const strike of [-0.3, -0.05, 0.12].map((distance) => forward * Math.exp(distance * Math.sqrt(expiry)))) {
      const put = (at) => fitPrice(surface, { strike: at, expiry, type: "put" }) / discount;
      expectClose(fitPrice(surface, { strike, expiry }) / discount - put(strike), forward - strike, 1e-10);
      const vol = fitVol(surface, { strike, expiry });
      expectClose(numberOf("BS.PUT", forward, strike, expiry, 0, vol), put(strike), 1e-9);
      const step = 0.1 * Math.sqrt(expiry);
      const cdf = (price) => fitCdf(surface, { price, expiry });
      expectClose(cdf(strike), (put(strike + step) - put(strike - step)) / (2 * step), 1e-5);
      expectClose(
        fitPdf(surface, { price: strike, expiry }),
        (cdf(strike + step) - cdf(strike - step)) / (2 * step),
        1e-4,
      );
    }
  }
});

test("an American price and its Greeks are Black-Scholes' at the volatility that gives the European price", () => {
  const expiry = 0.5;
  const dividends = [
    [23 / 365, 1.2],
    [114 / 365, 1.3],
  ];
  // Rate × time and yield × time are linear between the curves' two expiries.
  const between = (near, far) => (near * 65 + ((far * 366 - near * 65) * (182.5 - 65)) / 301) / 182.5;
  for (const type of ["call", "put"]) {
    for (const strike of [80, 100, 115]) {
      const [greeks] = rowsOf("FIT.GREEKS", STOCK, strike, expiry, type);
      const terms = [strike, expiry, between(0.05, 0.03), greeks[6], between(0.002, 0.01), type, dividends];
      const european = numberOf("FIT.PRICE", STOCK, strike, expiry, type, "european");
      expectClose(numberOf("BS.EUROPEAN", 100, ...terms), european, 0, 5e-4);
      rowsOf("BS.AMERICAN.GREEKS", 100, ...terms)[0].forEach((greek, k) => expectClose(greeks[k], greek, 1e-4, 1e-6));
      expectClose(numberOf("FIT.PRICE", STOCK, strike, expiry, type), greeks[0], 0, 5e-4);
      expectClose(
        numberOf("FIT.PRICE", STOCK, strike, expiry, type, "A", 93),
        numberOf("BS.AMERICAN", 93, ...terms),
        0,
        5e-4,
      );
      expect(greeks[0]).toBeGreaterThan(european - 5e-4);
    }
  }
});

test("a European option's Greeks over cash dividends match differences, with the dates moving in theta", () => {
  const dividends = (passed) => [
    ["cash dividends", 1],
    ["ex-date", "amount"],
    [0.3 - passed, 4],
  ];
  const fitAt = (change, passed = 0) => readFit([...typed({ ...BS, ...change }), ...dividends(passed)]);
  const option = { strike: 98, expiry: 0.8, type: "put" } as const;
  const slope = (price) => (price(1e-5) - price(-1e-5)) / 2e-5;
  const { delta, vega, theta, rho } = fitGreeks(fitAt({}), option);
  expectClose(
    delta,
    slope((step) => fitPrice(fitAt({ spot: 100 + step }), option)),
    1e-6,
  );
  expectClose(
    vega,
    slope((step) => fitPrice(fitAt({ vol: 0.25 + step }), option)),
    1e-6,
  );
  expectClose(
    rho,
    slope((step) => fitPrice(fitAt({ rate: 0.04 + step }), option)),
    1e-6,
  );
  expectClose(
    theta,
    slope((step) => fitPrice(fitAt({}, step), { ...option, expiry: 0.8 - step })),
    1e-6,
  );
});

test("every strike has Greeks, also where the model's price is too small to give a volatility", () => {
  const dfrac = typed({ model: "FMLS", spot: 100, rate: 0.03, vol: 0.15, alpha: 1.5 });
  expect(cellOf("FIT.VOL", dfrac, 300, 0.01)).toMatchObject({ code: "#N/A" });
  const strikes = evenlySpaced(-3, 3, 13).map((distance) => [100 * Math.exp(distance)]);
  for (const fit of [dfrac, typed(CEV), STOCK]) {
    for (const expiry of [0.003, 0.2, 2]) {
      const prices = rowsOf("FIT.PRICE", fit, strikes, expiry, "put");
      rowsOf("FIT.GREEKS", fit, strikes, expiry, "put").forEach(([price], i) =>
        expectClose(price, prices[i][0], 1e-5, 5e-4),
      );
    }
  }
});

test("an empty cell in an optional argument is its default, and an error in the fit is passed on", () => {
  const expected = numberOf("FIT.PRICE", STOCK, 105, 0.5);
  for (const empty of [0, "", [[null]]])
    expect(numberOf("FIT.PRICE", STOCK, 105, 0.5, empty, empty, empty)).toBe(expected);
  expect(cellOf("FIT.PRICE", { code: "#N/A" }, 105, 0.5)).toMatchObject({ code: "#N/A" });
  expect(evaluate("FIT.GREEKS", [STOCK, 105, 0.5, null, null, null, true])[0].at(-1)).toBe("vol");
});

test("a typed call refuses a misspelt input", () => {
  expect(() => fitPrice(surface, { strike: 5000, expiry: 1, exercize: "american" } as never)).toThrow(/no exercize/);
});

test("FIT.GET gives figures, and lists the names that there are", () => {
  expect(rowsOf("FIT.GET", block, [["Model", "date", "insidespread"]])).toEqual([["SURFACE", "2025-01-15", 1]]);
  expect(refusalOf("FIT.GET", block, "hurst")).toMatch(/"hurst".*insideSpread/);
  expect(cellOf("FIT.GET", typed(BS), "insideSpread")).toMatchObject({ code: "#N/A" });
});
