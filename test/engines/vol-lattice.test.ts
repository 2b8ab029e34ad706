import fc from "fast-check";
import { americanPrices } from "../../src/engines/black-scholes";
import { blackScholesDiffusion } from "../../src/engines/diffusion";
import { gridPrice } from "../../src/engines/grid";
import { finish } from "../../src/core/work";

const between = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((n) => min + ((max - min) * n) / 1e6);
const OPTIONS = fc.record({
  expiry: between(0.03, 1.7).map((root) => root * root),
  rate: between(0.001, 0.12),
  dividend: between(-0.01, 0.1),
  vol: between(0.05, 1.2),
  deviations: between(-2, 2),
  type: fc.constantFrom("call", "put"),
});

test("prices from the lattice of volatilities agree with a finer finite-difference grid", () => {
  const agrees = ({ vol, deviations, type, ...rest }) => {
    const market = { spot: 100, ...rest, cashDividends: [] };
    const option = {
      strike: 100 * Math.exp(deviations * vol * Math.sqrt(rest.expiry)),
      type,
      exercise: "american",
    } as const;
    const [price] = americanPrices(market, vol, option, Float64Array.of(100));
    const expected = finish(gridPrice(blackScholesDiffusion(vol), market, option, 2e-7));
    expect(Math.abs(price - expected)).toBeLessThan(2e-6 * Math.max(100, option.strike));
  };
  fc.assert(fc.property(OPTIONS, agrees), { seed: 7, numRuns: 300 });
});

test("a price does not depend on what was priced before it, or beside it", () => {
  const market = { spot: 100, expiry: 0.77, rate: 0.051, dividend: 0.013 };
  const put = { strike: 105, type: "put", exercise: "american" } as const;
  const [first] = americanPrices(market, 0.31, put, Float64Array.of(97));
  const among = americanPrices(market, Float64Array.of(0.9, 0.3, 0.31), put, Float64Array.of(50, 120, 97));
  expect(among[2]).toBe(first);
});
