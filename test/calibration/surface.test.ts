import fc from "fast-check";
import { calibrate, type FittedModel, missedQuotes } from "../../src/calibration";
import type { SurfaceSlice } from "../../src/market/surface/slice";
import { Surface } from "../../src/market/surface/surface";
import { fitChain } from "../../src/calibration/calibrate";
import { finish } from "../../src/core/work";
import { blackPrice } from "../../src/engines/black";
import type { Chain, PreparedQuote } from "../../src/calibration/chain/chain";
import { normalCdf, normalPdf } from "../../src/math/normal";
import { Random } from "../../src/math/random";
import { MODELS } from "../../src/models";
import { evenlySpaced, syntheticChain } from "../support/synthetic-chain";

const HESTON = { v0: 0.04, kappa: 1.8, theta: 0.07, nu: 0.6, rho: -0.65 };
const YEARS = [0.05, 0.1, 0.2, 0.35, 0.6, 1, 1.6];
const smiles = (market = {}) =>
  syntheticChain("HESTON", HESTON, { years: YEARS, moneyness: evenlySpaced(-0.55, 0.3, 30), ...market });

const fitOf = (chain: Chain, smoothness?: number) => finish(fitChain(chain, { models: ["SURFACE"], smoothness }));
const surfaceOf = (fit: FittedModel) => new Surface(fit.surface!);

/** The chain with each quote at another volatility, within `half` of it either way or with no spread. */
function requoted(
  chain: Chain,
  volOf: (quote: PreparedQuote, expiry: number, place: number) => number,
  half: number | null = 0.005,
): Chain {
  const expiries = chain.expiries.map((expiry, n) => ({
    ...expiry,
    quotes: expiry.quotes.map((quote, i) => {
      const vol = volOf(quote, n, i);
      const priceAt = (at) =>
        expiry.discount * blackPrice(expiry.forward, quote.strike, at * at * expiry.years, quote.type);
      const [bidVol, askVol] = half === null ? [null, null] : [vol - half, vol + half];
      return {
        ...quote,
        vol,
        price: priceAt(vol),
        bidVol,
        askVol,
        bid: bidVol && priceAt(bidVol),
        ask: askVol && priceAt(askVol),
      };
    }),
  }));
  return { ...chain, expiries };
}

const withQuotes = (chain: Chain, keep: (expiry: number, place: number) => boolean): Chain => ({
  ...chain,
  expiries: chain.expiries.map((expiry, n) => ({ ...expiry, quotes: expiry.quotes.filter((_, i) => keep(n, i)) })),
});

/** From prices alone: bounds, butterflies and calendar spreads, from a minute to a century and far beyond any quote. */
function arbitrageIn(surface: Surface, expiries: readonly number[]): string[] {
  const near = expiries.flatMap((years) => [0.99, 1, 1.01].map((share) => share * years));
  const times = [...evenlySpaced(Math.log(2e-6), Math.log(99), 40).map(Math.exp), ...near].sort((a, b) => a - b);
  const strikes = evenlySpaced(-7, 7, 281).map((u) => Math.exp(0.01 * Math.sinh(u)));
  const faults: string[] = [];
  let earlier = strikes.map(() => 0);
  for (const years of times) {
    const values = strikes.map((k) => surface.price(1, k, years, k < 1 ? "put" : "call"));
    strikes.forEach((k, i) => {
      const fault = (name) => faults.push(`${name} at ${k}, ${years}`);
      if (!(values[i] >= 0 && values[i] <= Math.min(k, 1) * (1 + 1e-12))) fault("bounds");
      if (values[i] < earlier[i] * (1 - 1e-10) - 1e-300) fault("calendar");
      if (!(surface.pdf(1, k, years) >= 0)) fault("density");
      if (i === 0 || i === strikes.length - 1) return;
      const [low, high] = [strikes[i - 1], strikes[i + 1]];
      const [left, middle, right] = [low, k, high].map((at) => surface.price(1, at, years, k < 1 ? "put" : "call"));
      if (middle * (1 - 1e-10) - 1e-300 > (left * (high - k) + right * (k - low)) / (high - low)) fault("butterfly");
      if (surface.cdf(1, high, years) < surface.cdf(1, k, years) - 1e-10) fault("cdf");
    });
    earlier = values;
  }
  return faults.slice(0, 5);
}

describe("a surface", () => {
  test("is free of arbitrage whatever its local volatilities", () => {
    const logUniform = (low, high) => fc.integer({ min: 0, max: 1000 }).map((n) => low * (high / low) ** (n / 1000));
    const slice = fc.record({
      years: logUniform(1e-4, 3),
      deviation: logUniform(0.002, 2),
      lowest: logUniform(0.02, 0.999),
      highest: logUniform(1.001, 20),
      refinement: fc.constantFrom(undefined, 1, 3),
      localVols: fc.array(logUniform(0.003, 8), { minLength: 2, maxLength: 24 }),
    });
    const property = fc.property(fc.array(slice, { minLength: 1, maxLength: 4 }), (drawn) => {
      let years = 0;
      const slices = drawn.map((each) => ({ ...each, years: (years += each.years) }));
      expect(
        arbitrageIn(
          new Surface(slices),
          slices.map((each) => each.years),
        ),
      ).toEqual([]);
    });
    fc.assert(property, { seed: 12, numRuns: 25 });
  });

  test("fitted to a flat smile is Black-Scholes before, at, between and after its expiries", () => {
    const moneyness = evenlySpaced(-0.45, 0.45, 21);
    const surface = surfaceOf(
      fitOf(requoted(syntheticChain("BS", { vol: 0.2 }, { years: [0.1, 0.5], moneyness }), () => 0.2, null)),
    );
    for (const years of [0.001, 0.04, 0.1, 0.3, 0.5, 0.8, 5]) {
      const deviation = 0.2 * Math.sqrt(years);
      for (const distance of [-1.5, -0.5, 0, 1, 1.5]) {
        const strike = 100 * Math.exp(distance * deviation);
        const d = distance + deviation / 2;
        expect(Math.abs(surface.vol(100, strike, years) - 0.2)).toBeLessThan(years < 0.04 ? 0.01 : 0.004);
        expect(Math.abs(surface.cdf(100, strike, years) - normalCdf(d))).toBeLessThan(0.012);
        expect(Math.abs((surface.pdf(100, strike, years) * strike * deviation) / normalPdf(d) - 1)).toBeLessThan(0.07);
      }
    }
  });

  test("has a density and a distribution that are its prices' derivatives, and keeps parity", () => {
    const surface = surfaceOf(fitOf(smiles()));
    for (const years of [0.001, 0.05, 0.27, 1.6, 4]) {
      for (const distance of [-0.6, -0.2, -1e-4, 0, 1e-4, 0.1, 0.3]) {
        const [strike, step] = [100 * Math.exp(distance * Math.sqrt(years)), 0.003 * Math.sqrt(years)];
        const [low, put, high] = [-step, 0, step].map((move) => surface.price(100, strike + move, years, "put"));
        expect((low - 2 * put + high) / step ** 2 / surface.pdf(100, strike, years)).toBeCloseTo(1, 3);
        expect((high - low) / (2 * step)).toBeCloseTo(surface.cdf(100, strike, years), 7);
        expect(surface.price(100, strike, years, "call") - put).toBeCloseTo(100 - strike, 11);
        expect(blackPrice(100, strike, surface.vol(100, strike, years) ** 2 * years, "put") / put).toBeCloseTo(1, 9);
      }
    }
  });

  test("gives a usable volatility at any strike and time", () => {
    const surface = surfaceOf(fitOf(smiles()));
    for (const years of [1 / 8760, 1 / 365, 0.02, 1, 30, 100]) {
      for (const strike of [1e-9, 1, 50, 90, 110, 300, 1e4, 1e15]) {
        const vol = surface.vol(100, strike, years);
        expect(vol > 0.05 && vol < 5 ? "" : `${vol} at ${strike}, ${years}`).toBe("");
      }
    }
    expect(surface.price(100, 90, 0, "call")).toBe(10);
    expect(() => surface.price(100, 90, 101, "call")).toThrow("ends at 100 years");
  });

  test("refuses arguments that make no sense, rather than give a put or NaN", () => {
    const surface = new Surface([{ years: 1, deviation: 0.2, lowest: 0.5, highest: 1.5, localVols: [0.3, 0.2] }]);
    for (const type of ["Call", "c", undefined])
      expect(() => surface.price(100, 90, 1, type as never)).toThrow('"call" or "put"');
    for (const method of ["price", "vol", "pdf", "cdf"]) {
      for (const bad of [NaN, undefined, 0, -1]) expect(() => surface[method](bad, 90, 1, "put")).toThrow("needs a");
      for (const bad of [NaN, undefined]) expect(() => surface[method](100, bad, 1, "put")).toThrow("needs a");
      for (const bad of [NaN, undefined, -1]) expect(() => surface[method](100, 90, bad, "put")).toThrow("needs a");
    }
    for (const strike of [0, -5, Infinity]) expect(() => surface.vol(100, strike, 1)).toThrow("no volatility");
  });

  test("is rebuilt exactly from 15 digits, in any order of asking", () => {
    const fit = fitOf(smiles({ years: [11 / 365, 1 / 3, 4 / 3] }));
    const pasted = JSON.parse(
      JSON.stringify(fit.surface, (_, value) => (typeof value === "number" ? Number(value.toPrecision(15)) : value)),
    );
    expect(pasted).toEqual(fit.surface);
    const surface = new Surface(pasted);
    surface.price(100, 100, 50, "call");
    for (const { forward, discount, years, quotes } of fit.expiries) {
      for (const { strike, type, modelPrice } of quotes)
        expect(discount * surface.price(forward, strike, years, type)).toBeCloseTo(modelPrice, 12);
    }
  });

  // Saved runs and worksheets hold such slices. These are the prices that they gave when the format was released.
  test("prices stored slices as it always has", () => {
    const surface = new Surface([
      { years: 0.1, deviation: 0.06, lowest: 0.8, highest: 1.1, localVols: [0.5, 0.3, 0.18, 0.2] },
      { years: 1, deviation: 0.2, lowest: 0.5, highest: 1.5, localVols: [0.45, 0.25, 0.15] },
    ]);
    const prices = [0.001, 0.1, 0.5, 3].map((years) => surface.price(100, 99, years, "put"));
    const released = [0.02243085164224, 2.200602460382, 5.989537727277, 15.36955227822];
    released.forEach((price, i) => expect(prices[i] / price).toBeCloseTo(1, 10));
  });

  test.each([
    [{ years: 0.05 }, "above those of the expiry before"],
    [{ deviation: 0 }, "deviation"],
    [{ refinement: 1.5 }, "refinement"],
    [{ lowest: 1.2 }, "lowest"],
    [{ localVols: [0.2] }, "local volatilities"],
    [{ localVols: [0.2, NaN] }, "local volatilities"],
  ])("refuses a slice with %j", (change, words) => {
    const slice: SurfaceSlice = { years: 0.1, deviation: 0.06, lowest: 0.8, highest: 1.1, localVols: [0.3, 0.2] };
    expect(() => new Surface([slice, { ...slice, years: 1, ...change }])).toThrow(new RegExp(`Expiry 2 .*${words}`));
  });
});

describe("the fitted surface", () => {
  test("is inside every spread, and gives the true model's volatilities at other strikes and dates", () => {
    const fit = fitOf(withQuotes(smiles(), (_, i) => i % 4 !== 2));
    expect(fit).toMatchObject({ model: "SURFACE", insideSpread: 1, converged: true, warnings: [] });
    expect(missedQuotes(fit)).toEqual([]);
    const surface = surfaceOf(fit);
    for (const { forward, years, quotes } of smiles({ years: [0.05, 0.07, 0.15, 0.35, 0.5, 0.8, 1.3] }).expiries) {
      for (const { strike, vol } of quotes)
        expect(Math.abs(surface.vol(forward, strike, years) - vol!)).toBeLessThan(0.003);
    }
  });

  test("has the true model's density, with one hump, from noisy quotes", () => {
    const random = new Random(3);
    const chain = smiles({ noise: () => 0.001 * random.normal() });
    const surface = surfaceOf(fitOf(chain));
    const heston = MODELS.find(({ name }) => name === "HESTON")!;
    for (const { forward, years, rate, dividend } of chain.expiries) {
      const truth = heston.slice({ ...HESTON, spot: 100, expiry: years, rate, dividend });
      const prices = evenlySpaced(-0.7, 0.5, 100).map((distance) => forward * Math.exp(distance * Math.sqrt(years)));
      const density = prices.map((price) => surface.pdf(forward, price, years));
      expect(density.filter((value, i) => value > density[i - 1] && value > density[i + 1])).toHaveLength(1);
      const gaps = prices.map((price, i) => Math.abs(density[i] - truth.pdf!(price)));
      expect(Math.max(...gaps) / Math.max(...density)).toBeLessThan(0.12);
    }
  });

  test("is free of arbitrage when the quotes are not", () => {
    const property = fc.property(fc.integer(), fc.boolean(), (seed, hasSpreads) => {
      const random = new Random(seed);
      const levels = YEARS.map(() => Math.exp(0.6 * random.normal()));
      const wild = requoted(
        smiles(),
        ({ vol }, n) => 0.02 + vol! * levels[n] * Math.exp(0.2 * random.normal()),
        hasSpreads ? 0.005 : null,
      );
      const fit = fitOf(withQuotes(wild, (_, i) => i === 15 || random.normal() > 0));
      expect(arbitrageIn(surfaceOf(fit), YEARS)).toEqual([]);
      expect(missedQuotes(fit).length).toBeGreaterThan(0);
    });
    fc.assert(property, { seed: 12, numRuns: 8 });
  });

  test("lists the mispriced quotes, furthest first, and no others", () => {
    const shifts = { "2 9": 0.03, "4 20": -0.05 };
    const chain = requoted(smiles(), ({ vol }, n, i) => vol! + (shifts[`${n} ${i}`] ?? 0));
    const missed = missedQuotes(fitOf(chain));
    expect(missed).toMatchObject([
      { row: chain.expiries[4].quotes[20].row, verdict: "cheap" },
      { row: chain.expiries[2].quotes[9].row, verdict: "rich" },
    ]);
    expect(missed[0].mark / smiles().expiries[4].quotes[20].price).toBeCloseTo(1, 1);
  });

  test.each([
    [0, 2.2],
    [2, 1.8],
    [3, 0.5],
    [6, 0.5],
  ])("is not spoilt by expiry %d at %d times its volatility", (stale, factor) => {
    const fit = fitOf(requoted(smiles(), ({ vol }, n) => vol! * (n === stale ? factor : 1)));
    expect(new Set(missedQuotes(fit).map(({ years }) => years))).toEqual(new Set([YEARS[stale]]));
    expect(fit.warnings).toEqual([expect.stringMatching(`${YEARS[stale]} years are in calendar arbitrage`)]);
  });

  test.each([[[0, 1]], [[1, 2]], [[0]]])("is not spoilt by the expiries %j at 70%% volatility", (stale) => {
    const chain = smiles({ years: stale.length > 1 ? YEARS : [0.1, 0.3] });
    const fit = fitOf(requoted(chain, ({ vol }, n) => (stale.includes(n) ? 0.7 : vol!)));
    expect(new Set(missedQuotes(fit).map(({ years }) => years))).toEqual(
      new Set(stale.map((n) => chain.expiries[n].years)),
    );
  });

  test("is not spoilt by an early wing that is above the later ones", () => {
    const fit = fitOf(requoted(smiles(), ({ vol }, n, i) => vol! + (n === 1 && i < 8 ? 0.25 : 0)));
    expect(new Set(missedQuotes(fit).map(({ years }) => years))).toEqual(new Set([YEARS[1]]));
    expect(missedQuotes(fit).length).toBeLessThan(12);
  });

  test("takes quotes with no spread, one expiry, and expiries of one or two quotes", async () => {
    const bare = fitOf(requoted(smiles(), ({ vol }) => vol!, null));
    expect(bare.insideSpread).toBeNull();
    expect(bare.volError).toBeLessThan(2e-4);
    expect(
      fitOf(withQuotes(smiles(), (n, i) => n % 2 === 1 || i === 3 + 4 * n || (n === 2 && i === 25))).insideSpread,
    ).toBe(1);
    const { fits, warnings } = await calibrate(
      withQuotes(smiles({ years: [0.5] }), (_, i) => i === 7),
      { models: ["surface"] },
    );
    expect(fits[0].volError).toBeLessThan(1e-5);
    expect(warnings).toEqual([expect.stringContaining("one expiry")]);
  });

  test.each([
    [3, [2], 0.003],
    [3, [28], 0.003],
    [3, [1, 28], 0.003],
    [6, [2], 0.01],
    [6, [19], 0.01],
    [0, [2], 0.02],
  ])("marks expiry %d from the others where it has only the quotes %j", (thin, kept, allowed) => {
    const fit = fitOf(withQuotes(smiles(), (n, i) => n !== thin || kept.includes(i)));
    expect(fit).toMatchObject({ insideSpread: 1, warnings: [] });
    const [surface, { forward, years, quotes }] = [surfaceOf(fit), smiles().expiries[thin]];
    for (const { strike, vol } of quotes)
      expect(Math.abs(surface.vol(forward, strike, years) - vol!)).toBeLessThan(allowed);
  });

  test.each([null, 0, 0.005])("warns when it misses many quotes, and only then, with half spreads of %p", (half) => {
    expect(fitOf(requoted(smiles(), ({ vol }) => vol!, half)).warnings).toEqual([]);
    const jagged = requoted(smiles({ years: [0.2, 1] }), ({ vol }, _, i) => vol! + 0.02 * (-1) ** i, half);
    expect(fitOf(jagged).warnings).toEqual([
      { text: expect.stringContaining("reaches only"), remedy: { setting: "smoothness", value: "0.1" } },
    ]);
  });

  test("counts the first week's quotes, and leans on the far wings without counting them", () => {
    const whole = smiles({ years: [2 / 365, 0.1, 0.5], moneyness: evenlySpaced(-1, 0.4, 29) });
    const [short, ...expiries] = withQuotes(whole, (_, i) => i >= 14).expiries;
    const wings = withQuotes(whole, (_, i) => i < 14).expiries;
    const chain = { ...whole, expiries, shortExpiries: [short], wings };
    const fit = fitOf(chain);
    expect(fit).toMatchObject({ quotes: 45, insideSpread: 1 });
    const surface = surfaceOf(fit);
    for (const { forward, years, quotes } of wings) {
      for (const { strike, vol } of quotes.filter(({ price }) => price > 1e-3))
        expect(Math.abs(surface.vol(forward, strike, years) - vol!)).toBeLessThan(0.005);
    }
    const wild = requoted({ ...whole, expiries: wings.slice(0, 1) }, () => 2.5).expiries;
    expect(fitOf({ ...chain, shortExpiries: [], wings: wild })).toMatchObject({ insideSpread: 1, warnings: [] });
  });

  test.each([0.2, 0.35, 0.5])("carries a steady skew of %d on, from strikes within 5%% to 20%% down", (skew) => {
    const skewed = (forward, strike) => 0.18 - skew * Math.log(strike / forward);
    const plain = smiles({ years: [0.1, 0.25], moneyness: evenlySpaced(-0.1, 0.1, 21) });
    const chain = requoted(plain, ({ strike }, n) => skewed(plain.expiries[n].forward, strike), 0.0005);
    const [surface, { forward, years }] = [surfaceOf(fitOf(chain)), chain.expiries[1]];
    for (const strike of [0.9 * forward, 0.8 * forward])
      expect(Math.abs(surface.vol(forward, strike, years) / skewed(forward, strike) - 1)).toBeLessThan(0.05);
  });

  test("keeps the skew by delta after its last expiry", () => {
    const skewed = (forward, strike, years) =>
      0.2 * Math.exp((-0.15 * Math.log(strike / forward)) / (0.2 * years ** 0.5));
    const plain = smiles({ years: [0.1, 0.25], moneyness: evenlySpaced(-0.5, 0.3, 21) });
    const volOf = ({ strike }, n) => skewed(plain.expiries[n].forward, strike, plain.expiries[n].years);
    const surface = surfaceOf(fitOf(requoted(plain, volOf, 0.001)));
    const reversal = (years) =>
      surface.vol(1, Math.exp(-0.2 * years ** 0.5), years) - surface.vol(1, Math.exp(0.2 * years ** 0.5), years);
    expect(Math.abs(reversal(0.5) / (0.4 * Math.sinh(0.15)) - 1)).toBeLessThan(0.1);
  });

  test("trades closeness for smoothness", () => {
    const random = new Random(5);
    const chain = smiles({ noise: () => 0.003 * random.normal() });
    const fits = [0.01, 1, 100].map((smoothness) => fitOf(chain, smoothness));
    const roughness = fits.map((fit) => {
      const surface = surfaceOf(fit);
      const density = evenlySpaced(80, 115, 100).map((price) => surface.pdf(100, price, 0.35));
      return Math.hypot(...density.slice(2).map((value, i) => value - 2 * density[i + 1] + density[i]));
    });
    expect(fits[0].error < fits[1].error && fits[1].error < fits[2].error).toBe(true);
    expect(roughness[0] > roughness[1] && roughness[1] > roughness[2]).toBe(true);
    expect(() => fitOf(chain, 0)).toThrow("smoothness is 0");
    expect(() => finish(fitChain(chain, { models: ["BS"], smoothness: 2 }))).toThrow("not among the chosen");
  });
});
