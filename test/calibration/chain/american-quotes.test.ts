import fc from "fast-check";
import { blackPrice } from "../../../src/engines/black";
import { blackScholesPrice } from "../../../src/engines/black-scholes";
import { asQuoted, type Chain } from "../../../src/calibration/chain/chain";
import { forwardIn, marketAt } from "../../../src/market/curves";
import { equivalentVol } from "../../../src/market/early-exercise";
import { prepareChain, preparingChain } from "../../../src/calibration/chain/prepare-chain";
import { roughPremiums } from "../../../src/calibration/chain/rough-premium";
import {
  type AmericanMarket,
  americanQuotes,
  remark,
  trueForward,
  withCarry,
  withNoise,
} from "../../support/american-quotes";

const paying = (...list: [number, number][]) => list.map(([days, amount]) => ({ years: days / 365, amount }));
const QUARTERLY = paying([55, 0.9], [146, 0.9], [237, 0.9], [328, 0.9]);

function expectCurves({ expiries }: Chain, market: AmericanMarket, rateTolerance: number): void {
  for (const { years, forward, rate } of expiries) {
    expect(Math.abs(forward / trueForward(market, years) - 1)).toBeLessThan(5e-4);
    expect(Math.abs(rate - (market.rate ?? 0.05))).toBeLessThan(rateTolerance);
  }
}

test.each<AmericanMarket>([
  { rate: 0.048, dividend: 0.021 },
  { rate: 0.005, dividend: 0.03 },
  { rate: 0.15, days: [30, 200] },
  { days: [180] },
])("American quotes are recognised, and give their rate, forwards and volatilities (%j)", (given) => {
  const vol = (strike: number) => 0.3 - 0.05 * Math.tanh(strike / 30 - 3);
  const chain = prepareChain(americanQuotes({ ...given, vol }));
  expect(chain).toMatchObject({ exercise: "american", exerciseSource: "quotes", dividendSource: null, warnings: [] });
  expectCurves(chain, given, 0.0015);
  for (const quote of chain.expiries.flatMap(({ quotes }) => quotes)) {
    expect(Math.abs(quote.vol! - vol(quote.strike))).toBeLessThan(0.001);
  }
});

test("each quote is kept as quoted, and its European price converts back within a tenth of the spread", () => {
  const set = americanQuotes({ cashDividends: QUARTERLY, days: [65, 365], strikes: 41 });
  const { expiries, curves } = prepareChain(set, { cashDividends: QUARTERLY });
  for (const { years, quotes } of expiries) {
    const market = marketAt(curves, years);
    for (const quote of quotes) {
      const { type, price, bid, ask, premium } = asQuoted(quote);
      expect(set.quotes[quote.row - 2]).toMatchObject({ type, bid, ask });
      expect(price - premium).toBeCloseTo(quote.price, 12);
      const vol = equivalentVol(market, quote.strike, quote.vol!);
      const back = blackScholesPrice(market, vol, { strike: quote.strike, type, exercise: "american" });
      expect(Math.abs(back - price)).toBeLessThan((ask! - bid!) / 10);
    }
  }
});

test("marked European, the quotes are fitted as they are", () => {
  const set = americanQuotes({ days: [365], steps: 50 });
  const chain = prepareChain({ ...set, exercise: "european" });
  expect(chain).toMatchObject({ exercise: "european", exerciseSource: "given" });
  for (const { row, bid, ask, quoted } of chain.expiries[0].quotes) {
    expect(set.quotes[row - 2]).toMatchObject({ bid, ask });
    expect(quoted).toBeUndefined();
  }
});

test.each<AmericanMarket>([{}, { rate: 0.01, dividend: 0.03 }, { cashDividends: QUARTERLY }, { days: [8, 15] }])(
  "noisy European quotes are not taken for American (%j)",
  (market) => {
    const set = withNoise(americanQuotes({ ...market, exercise: "european", steps: 30 }), 5);
    expect(prepareChain(set)).toMatchObject({ exercise: "european", dividendSource: null, warnings: [] });
  },
);

test("asks for the style only where it matters and the quotes cannot tell", () => {
  const set = withCarry(americanQuotes({ days: [365], steps: 50 }), { rate: 0.05 });
  const only = (type: string) => ({ ...set, quotes: set.quotes.filter((quote) => quote.type === type) });
  expect(() => prepareChain(only("put"))).toThrow(/European or American\?.*"exercise"/);
  expect(prepareChain(only("call"))).toMatchObject({
    warnings: [],
    notes: expect.arrayContaining([remark(/European is assumed/)]),
  });
});

describe("one expiry of wide markets, where the deep puts' mids lean towards the ask", () => {
  const leaning = (exercise: "american" | "european", lean: number) => {
    const halfSpread = (price: number) => 0.05 + 0.05 * price;
    const set = withNoise(americanQuotes({ days: [90], strikes: 41, steps: 60, exercise, halfSpread }), 1);
    const quotes = set.quotes.map((quote) => {
      const move = quote.type === "put" && quote.strike > 110 ? lean * (quote.ask! - quote.bid!) : 0;
      return { ...quote, bid: quote.bid! + move, ask: quote.ask! + move };
    });
    return prepareChain({ ...set, quotes });
  };

  test.each([0.3, 0.45])("gets no dividend that the share does not pay (%d of the spread)", (lean) => {
    expect(leaning("american", lean)).toMatchObject({ exercise: "american", dividendSource: null });
  });

  test("does not pass for surely American", () => {
    expect(leaning("european", 0.45)).toMatchObject({
      exerciseSource: "assumed",
      notes: expect.arrayContaining([remark(/do not tell their exercise style.*"exercise"/)]),
    });
  });
});

test("warns where European quotes are marked American", () => {
  const set = americanQuotes({ exercise: "european", days: [160, 365], steps: 30 });
  expect(prepareChain({ ...set, exercise: "american" }).warnings).toContainEqual(remark(/marked American, but/));
});

test("American puts alone stand in for calls at their own volatility, but not those at their exercise value", () => {
  const set = withCarry(americanQuotes({ days: [365], vol: () => 0.25, strikes: 21 }), { rate: 0.05 });
  const chain = prepareChain({ ...set, exercise: "american", quotes: set.quotes.filter(({ type }) => type === "put") });
  const calls = chain.expiries[0].quotes.filter(({ type }) => type === "call");
  expect(calls.length).toBeGreaterThan(2);
  for (const { vol } of calls) expect(Math.abs(vol! - 0.25)).toBeLessThan(0.002);
  expect(chain.excluded.at(-1)).toMatchObject({ reason: "exerciseValue" });
});

test("one expiry without a spot gives its rate and its spot", () => {
  const chain = prepareChain({ ...americanQuotes({ days: [180] }), spot: null });
  expectCurves(chain, {}, 0.0015);
  expect(chain.spot).toBeCloseTo(100, 1);
});

test.each<AmericanMarket>([
  { rate: 0.003, cashDividends: QUARTERLY, days: [20, 65, 160] },
  { cashDividends: paying([10, 1]), days: [20, 65] },
  { cashDividends: paying([40, 0.8]), days: [45] },
  { cashDividends: paying([50, 0.5], [150, 2]), days: [20, 65, 160] },
])("cash dividends are inferred with their dates (%#)", (market) => {
  const chain = prepareChain(americanQuotes(market));
  expect(chain).toMatchObject({ exercise: "american", dividendSource: "quotes", warnings: [] });
  expectCurves(chain, market, 0.005);
  const found = marketAt(chain.curves, chain.expiries.at(-1)!.years).cashDividends!;
  const truth = market.cashDividends!.filter(({ years }) => 365 * years < market.days!.at(-1)!);
  expect(found).toHaveLength(truth.length);
  truth.forEach(({ years, amount }, k) => {
    expect(365 * Math.abs(found[k].years - years)).toBeLessThan(4);
    expect(Math.abs(found[k].amount - amount)).toBeLessThan(0.08);
  });
});

test.each([1, 2, 3])("one expiry gives its dividend, though it looks like a rate near 0 (noise %i)", (seed) => {
  const market = { cashDividends: paying([150, 1.5]), days: [180], strikes: 25 };
  const chain = prepareChain(withNoise(americanQuotes(market), seed));
  expect(chain).toMatchObject({ dividendSource: "quotes", spot: 100 });
  expect(Math.abs(chain.expiries[0].rate - 0.05)).toBeLessThan(0.015);
});

test("warns where a share's forward outgrows the rate, as when its dividend is denied", () => {
  const set = { ...americanQuotes({ cashDividends: paying([150, 1.5]), days: [180] }), exercise: "american" as const };
  expect(prepareChain(set, { cashDividends: [] }).warnings).toContainEqual(remark(/grow faster/));
});

test.each([
  [60, 8],
  [60, 15],
  [10, 15],
])("a special dividend on day %i of %i gets a warning or a question, and the given rate wins", (day, amount) => {
  const market = { cashDividends: paying([day, amount]), days: [20, 110, 200] };
  const set = americanQuotes(market);
  const warning = remark(/owe much of their price to early exercise/);
  if (day === 10) expect(() => prepareChain(set)).toThrow(/What is the interest rate/);
  else expect(prepareChain(set).warnings).toContainEqual(warning);
  const given = prepareChain(withCarry(set, { rate: 0.05 }), { cashDividends: market.cashDividends });
  expect(given).toMatchObject({ exercise: "american", spot: 100, warnings: expect.arrayContaining([warning]) });
  for (const { rate, forward, years } of given.expiries) {
    expect(rate).toBeCloseTo(0.05, 9);
    expect(Math.abs(forward / trueForward(market, years) - 1)).toBeLessThan(0.01);
  }
});

describe.each([[[100, 100.3, 101]], [[100, 104, 110]], [[100, 95, 88]]])("options on futures at %j", (futures) => {
  const days = [30, 160, 365];
  const setOf = (exercise: "american" | "european", spot: number | null) => {
    const sets = futures.map((future, k) =>
      americanQuotes({ spot: future, dividend: 0.05, days: [days[k]], exercise, vol: () => 0.3 }),
    );
    return withNoise({ ...sets[0], spot, quotes: sets.flatMap(({ quotes }) => quotes) }, 1);
  };

  test.each([null, 100])("are known for American, at their own rate (spot %s)", (spot) => {
    const chain = prepareChain(setOf("american", spot));
    expect(chain).toMatchObject({ exercise: "american", dividendSource: null, curves: { onFutures: true } });
    chain.expiries.forEach(({ rate, forward }, k) => {
      expect(Math.abs(rate - 0.05)).toBeLessThan(0.003);
      expect(Math.abs(forward / futures[k] - 1)).toBeLessThan(5e-4);
    });
  });

  test("stay European if they are", () => {
    expect(prepareChain(setOf("european", null))).toMatchObject({ exercise: "european", dividendSource: null });
  });
});

test("an empty list of cash dividends stops their inference", () => {
  const set = americanQuotes({ cashDividends: paying([40, 0.8]), days: [45], steps: 50 });
  expect(
    prepareChain(withCarry({ ...set, exercise: "american" }, { rate: 0.05 }), { cashDividends: [] }).curves
      .cashDividends,
  ).toEqual([]);
});

test("preparing pauses at least once for each expiry in each pass", () => {
  const pauses = (days: number[]) => [...preparingChain(americanQuotes({ days, steps: 30, strikes: 7 }))].length;
  expect(pauses([30, 60, 90, 120])).toBeGreaterThan(pauses([30]) + 3 * 5);
});

test("with cash dividends, the equivalent volatility gives Black's price at any strike", () => {
  const inputs = [
    fc.integer({ min: 5, max: 600 }),
    fc.integer({ min: 10, max: 70 }),
    fc.integer({ min: 60, max: 900 }),
  ] as const;
  const property = fc.property(...inputs, (strike, percent, days) => {
    const market = { spot: 100, expiry: days / 365, rate: 0.04, dividend: 0, cashDividends: QUARTERLY };
    const vol = equivalentVol(market, strike, percent / 100);
    const black = blackPrice(forwardIn(market), strike, (percent / 100) ** 2 * market.expiry, "put");
    const price = blackScholesPrice(market, vol, { strike, type: "put", exercise: "european" });
    expect(Math.abs(price - Math.exp(-0.04 * market.expiry) * black)).toBeLessThan(1e-5 * Math.max(strike, 100));
  });
  fc.assert(property, { seed: 2, numRuns: 25 });
});

test("a rough premium is within a twentieth of the tree's, or a cent", () => {
  const market = {
    cashDividends: QUARTERLY,
    days: [56, 365],
    vol: () => 0.3,
    strikes: 7,
    halfSpread: () => 0,
    steps: 400,
  };
  const [american, european] = [americanQuotes(market), americanQuotes({ ...market, exercise: "european" })];
  american.quotes.forEach(({ years, strike, type, ask }, k) => {
    const premium = ask! - european.quotes[k].ask!;
    const cashDividends = QUARTERLY.filter((one) => one.years < years);
    const rough = roughPremiums({ spot: 100, expiry: years, rate: 0.05, dividend: 0, cashDividends }, strike, 0.3);
    expect(Math.abs(rough[type] - premium)).toBeLessThan(Math.max(premium / 20, 0.01));
  });
});

describe("what is given is refused where the quotes contradict it", () => {
  const cashDividends = paying([40, 1.5]);
  const set = americanQuotes({ cashDividends, days: [45, 65, 160], strikes: 25, halfSpread: () => 0.02 });

  test("a dividend of the wrong size", () => {
    expect(() => prepareChain(set, { cashDividends: paying([40, 2.6]) })).toThrow(/contradict the cash dividends/);
    expect(prepareChain(set, { cashDividends }).dividendSource).toBe("given");
  });

  test("a spot that would move the exercise values", () => {
    expect(() => prepareChain({ ...set, spot: 104, keepsSpot: true }, { cashDividends })).toThrow(/far from your 104/);
  });

  test("a yield of 0, by calls that are too cheap for it", () => {
    const all = americanQuotes({ dividend: 0.04, exercise: "european" });
    const calls = { ...all, exercise: "european" as const, quotes: all.quotes.filter(({ type }) => type === "call") };
    expect(() => prepareChain(withCarry(calls, { rate: 0.05 }))).toThrow(/dividend yield/);
    expectCurves(prepareChain(withCarry(calls, { rate: 0.05, dividend: 0.04 })), { dividend: 0.04 }, 1e-9);
  });
});
