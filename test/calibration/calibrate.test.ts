import fc from "fast-check";
import { calibrate } from "../../src";
import { mergeCalibrations, type Progress, settingsByModel, summarize } from "../../src/calibration";
import type { Chain, PreparedQuote } from "../../src/calibration/chain/chain";
import { NoAnswerError } from "../../src/core/errors";
import { MODELS } from "../../src/models";
import { evenlySpaced, syntheticChain } from "../support/synthetic-chain";
import { KNOWN, knownChain } from "./known";

const DEFAULTS = "BS CEV FCEV MFCEV GFBM GFCEV HESTON AFHESTON RHESTON FMLS DFRAC SURFACE".split(" ");
const smile = knownChain("HESTON");
const modelNamed = (name: string) => MODELS.find((model) => model.name === name)!;

function withQuotes(chain: Chain, change: (quote: PreparedQuote, index: number) => Partial<PreparedQuote>): Chain {
  const expiries = chain.expiries.map((expiry) => ({
    ...expiry,
    quotes: expiry.quotes.map((quote, index) => ({ ...quote, ...change(quote, index) })),
  }));
  return { ...chain, expiries };
}

afterEach(() => jest.restoreAllMocks());

test("ranks every model, no model below its own special case, as plain data that is the same each time", async () => {
  const progress: Progress[] = [];
  const calibration = await calibrate(smile, {}, { onProgress: (step) => progress.push(step) });
  const error = Object.fromEntries(calibration.fits.map((fit) => [fit.model, fit.error]));
  expect(progress).toEqual(DEFAULTS.map((model, done) => ({ model, done, total: 12 })));
  expect([calibration.fits[0].model, calibration.fits.at(-1).model]).toEqual(["HESTON", "SURFACE"]);
  expect(calibration.fits.map(({ model }) => model).join()).toContain("FCEV,GFCEV");
  const nested = ["MFCEV FCEV", "FCEV CEV", "FCEV GFBM", "CEV BS", "GFBM BS", "DFRAC FMLS", "FMLS BS"];
  for (const [wide, narrow] of nested.map((pair) => pair.split(" "))) {
    expect(error[wide]).toBeLessThanOrEqual(error[narrow] * (1 + 1e-6));
  }
  expect(JSON.parse(JSON.stringify(calibration))).toEqual(calibration);

  const apart = await Promise.all(settingsByModel({}).map((settings) => calibrate(smile, settings)));
  const untimed = ({ fits }: typeof calibration) => fits.map((fit) => ({ ...fit, seconds: 0 }));
  expect(untimed(mergeCalibrations(apart.reverse()))).toEqual(untimed(calibration));
});

test("under the vol objective Black-Scholes is the mean volatility, even where its prices underflow", async () => {
  const wild = syntheticChain("BS", { vol: 0.1 }, { years: [0.01, 1], moneyness: evenlySpaced(-0.2, 0.2, 21) });
  // Far enough out that the fitted model's price is below the smallest double.
  const chain = withQuotes(wild, ({ strike }, index) => (index === 0 ? { strike: strike / 5, vol: 0.52 } : {}));
  const [fit] = (await calibrate(chain, { models: ["BS"] })).fits;
  expect(fit.parameters.vol).toBeCloseTo(0.12, 7);
  expect(fit.error).toBeCloseTo(Math.sqrt((0.4 ** 2 + 20 * 0.02 ** 2) / 21), 9);
  expect(fit.expiries[0].quotes[0]).toMatchObject({ modelPrice: 0, modelVol: null });
  expect(fit.warnings.join()).toContain("At 1 quote the model's price is too small");
});

test("each objective's error is what its definition says", async () => {
  const chain = withQuotes(knownChain("BS"), ({ price }, index) => ({
    price: price + (index % 2 ? 0.3 : 0),
    bid: price - 0.1,
    ask: price + (index % 3 ? 0.1 : -0.05),
  }));
  const score = async (objective: "price" | "absolute" | "spread") =>
    (await calibrate(chain, { models: ["BS"], objective, parameters: { vol: { fixed: 0.23 } } })).fits[0];
  expect((await score("absolute")).error).toBeCloseTo(16 * 0.3, 9);
  expect((await score("spread")).error).toBeCloseTo(Math.sqrt((3 * 3 ** 2 + 12 ** 2) / 9), 9);
  const { error, insideSpread, expiries } = await score("price");
  expect(error).toBeCloseTo(0.2, 9);
  expect(insideSpread).toBeCloseTo(2 / 3, 12);
  expect(expiries[0].quotes[1].priceError).toBeCloseTo(-0.3, 9);
});

test("quotes in the money give the same fit as their twins", async () => {
  const expiries = smile.expiries.map((expiry) => ({
    ...expiry,
    quotes: expiry.quotes.map((quote) => ({
      ...quote,
      type: "call" as const,
      price: quote.price + expiry.discount * Math.max(expiry.forward - quote.strike, 0),
    })),
  }));
  const [fit] = (await calibrate({ ...smile, expiries }, { models: ["HESTON"], objective: "price" })).fits;
  expect(fit.error).toBeLessThan(1e-8);
  expect(fit.parameters.rho).toBeCloseTo(-0.65, 6);
});

test("one expiry cannot tell hurst from the volatility, but settles alpha", async () => {
  const [fit] = (await calibrate(knownChain("FCEV", { years: [0.5] }), { models: ["FCEV"] })).fits;
  expect(fit.status).toEqual({ localVol: "notIdentified", sigma: "derived", alpha: "fitted", hurst: "notIdentified" });
  expect(fit.standardErrors).toMatchObject({ localVol: null, sigma: null, hurst: null });
  expect(fit.parameters.alpha).toBeCloseTo(-1, 6);
  expect(fit.warnings.join()).toContain("localVol and hurst are not identified");
});

test.each(["GFBM", "FCEV"])(
  "%s on one expiry that it fits badly leaves hurst at a half, and says why",
  async (model) => {
    const [fit] = (await calibrate(knownChain("HESTON", { years: [0.02] }), { models: [model] })).fits;
    expect(fit.parameters.hurst).toBeCloseTo(0.5, 1);
    expect(fit.status.hurst).toBe("notIdentified");
  },
);

test("a parameter with no effect is not identified, even on a bound", async () => {
  const parameters = { hurst: { lower: 0.6 } };
  const [fit] = (await calibrate(knownChain("HESTON", { years: [1] }), { models: ["FCEV"], parameters })).fits;
  expect(fit.parameters.hurst).toBeCloseTo(0.6, 3);
  expect(fit.status).toMatchObject({ hurst: "notIdentified", alpha: "fitted" });
});

test("quotes that an objective cannot use are counted, and none at all is an error", async () => {
  const some = withQuotes(smile, (_, index) => (index < 2 ? { bid: null, ask: null } : {}));
  const { fits, warnings } = await calibrate(some, { models: ["BS", "CEV"], objective: "spread" });
  expect(fits[0].quotes).toBe(28);
  expect(warnings).toEqual(["The spread objective leaves out 8 quotes with no bid-ask spread."]);
  // Programs read a fit's warnings alone.
  for (const fit of fits) expect(fit.warnings).toContain(warnings[0]);
  const none = withQuotes(smile, () => ({ bid: null, ask: null }));
  await expect(calibrate(none, { objective: "spread" })).rejects.toThrow("no bid-ask spread");
  await expect(calibrate({ ...smile, expiries: [] })).rejects.toThrow("No quote is left");
});

test("a fit says where its formulas take another spot than the chain's", async () => {
  const chain = knownChain("BS", { years: [0.02, 0.03] });
  const expiries = chain.expiries.map((expiry) => ({
    ...expiry,
    dividend: expiry.dividend - Math.LN2 / expiry.years,
  }));
  const [fit] = (await calibrate({ ...chain, spot: chain.spot / 2, expiries }, { models: ["BS"] })).fits;
  expect(fit.warnings.join()).toMatch(/0.02 years, the forward is too far from the spot.*for 1 more/);
});

test("a model that fails does not stop the others", async () => {
  jest.spyOn(modelNamed("CEV"), "slice").mockImplementation(() => {
    throw new NoAnswerError("Out of order.");
  });
  const few = knownChain("BS", { years: [1], moneyness: [-0.1, 0, 0.1] });
  const { fits, failures } = await calibrate(few, { models: ["CEV", "HESTON", "BS"] });
  expect(fits.map(({ model }) => model)).toEqual(["BS"]);
  expect(failures).toMatchObject([
    { model: "CEV", message: expect.stringMatching(/cannot price these quotes.*Out of order/) },
    { model: "HESTON", message: expect.stringContaining("3 quotes cannot settle 5 parameters") },
  ]);
});

test("a search that is stopped short of a minimum says so", async () => {
  const model = modelNamed("HESTON");
  const { slice } = model;
  jest.spyOn(model, "slice").mockImplementation((inputs) => {
    if (Number(inputs.kappa) < 1.9) throw new NoAnswerError("Out of order.");
    return slice(inputs);
  });
  const [fit] = (await calibrate(smile, { models: ["HESTON"] })).fits;
  expect(fit.converged).toBe(false);
  expect(fit.warnings[0]).toContain("did not converge");
});

test("stops when asked, from a timer or from its own progress", async () => {
  const timed = new AbortController();
  setTimeout(() => timed.abort(new Error("Enough.")), 0);
  const large = knownChain("HESTON", { years: evenlySpaced(0.1, 2, 40), moneyness: evenlySpaced(-0.3, 0.2, 200) });
  await expect(calibrate(large, {}, { signal: timed.signal })).rejects.toThrow("Enough.");

  const own = new AbortController();
  const onProgress = jest.fn(() => own.abort(new Error("Enough.")));
  await expect(calibrate(smile, {}, { signal: own.signal, onProgress })).rejects.toThrow("Enough.");
  expect(onProgress).toHaveBeenCalledTimes(1);
});

test("finds any CEV or Heston market, at any level of the spot", async () => {
  const within = (min: number, max: number) =>
    fc.integer({ min: 0, max: 100 }).map((n) => min + ((max - min) * n) / 100);
  const spots = fc.constantFrom(0.02, 1, 4500, 90_000);
  const reaches = async (family: string, parameters: Record<string, number>, spot: number, vol: number) => {
    const chain = syntheticChain(family, parameters, { spot, moneyness: evenlySpaced(-1.2 * vol, vol, 7) });
    expect((await calibrate(chain, { models: [family] })).fits[0].error).toBeLessThan(1e-6);
  };
  await fc.assert(
    fc.asyncProperty(spots, within(0.05, 0.6), within(-10, 3), within(0.1, 0.9), (spot, vol, alpha, hurst) =>
      reaches("FCEV", { sigma: vol * spot ** (1 - alpha / 2), alpha, hurst }, spot, vol),
    ),
    { seed: 4, numRuns: 30 },
  );
  await fc.assert(
    fc.asyncProperty(
      spots,
      within(0.1, 0.9),
      within(0.2, 15),
      within(0.1, 2.5),
      within(-0.9, 0.8),
      (spot, vol, kappa, nu, rho) => reaches("HESTON", { v0: vol * vol, kappa, theta: 0.09, nu, rho }, spot, vol),
    ),
    { seed: 5, numRuns: 30 },
  );
});

test("an approximate model reports its distance from a simulation, which grows with nu", async () => {
  const checkAt = async (nu: number) => {
    const parameters = Object.fromEntries(
      Object.entries({ ...KNOWN.FHESTON, nu }).map(([name, fixed]) => [name, { fixed }]),
    );
    return (await calibrate(smile, { models: ["FHESTON"], parameters })).fits[0];
  };
  const [calm, wild] = [await checkAt(0.05), await checkAt(1.8)];
  expect(calm.approximation).toMatchObject({ unavailable: 0, simulation: { quotes: 21 } });
  expect(calm.approximation!.simulation!.largestRelativeGap).toBeLessThan(0.02);
  expect(wild.approximation!.simulation!.largestRelativeGap).toBeGreaterThan(0.2);
  expect(wild.approximation!.unavailable).toBeGreaterThan(0);
  expect(wild.warnings.join()).toMatch(/#N\/A.*simulation.*Feller/);
});

test("summarizes several dates", async () => {
  const days = [0.7, 0.8, 0.9].map((gamma, day) =>
    syntheticChain("DFRAC", { vol: 0.2, alpha: 1.6, gamma }, { date: `2031-03-0${day + 3}` }),
  );
  const calibrations = await Promise.all(
    days.map((chain, day) => calibrate(chain, { models: day === 1 ? ["DFRAC"] : ["FMLS", "DFRAC"] })),
  );
  const { dates, models, ratios } = summarize(calibrations);
  expect(dates).toEqual(["2031-03-03", "2031-03-04", "2031-03-05"]);
  expect(models).toMatchObject([
    { model: "DFRAC", days: 3 },
    { model: "FMLS", days: 2 },
  ]);
  expect(models[0].parameters.gamma).toEqual({
    mean: expect.closeTo(0.8, 6),
    standardDeviation: expect.closeTo(0.1, 6),
  });
  expect(Object.keys(models[1].parameters)).toEqual(["vol", "alpha"]);
  expect(ratios.map(({ name }) => name)).toEqual(["DFRAC gamma/alpha", "FMLS error / DFRAC error"]);
  expect(ratios[0].values).toEqual([0.4375, 0.5, 0.5625].map((value) => expect.closeTo(value, 6)));
  const [best, second] = calibrations[0].fits;
  expect(ratios[1].values.slice(0, 2)).toEqual([second.error / best.error, null]);
});
