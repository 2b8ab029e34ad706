import fc from "fast-check";
import { parseCashDividends } from "../../../src/import/settings/cash-dividends";
import { curvesThrough, discountAt, forwardAt, marketAt } from "../../../src/market/curves";
import { prepareChain } from "../../../src/calibration/chain/prepare-chain";
import { countQuotes, withShortExpiries } from "../../../src/calibration/chain/chain";
import { nothingLeft } from "../../../src/calibration/chain/remarks";
import { readQuotes } from "../../../src/import/quotes/read-quotes";
import { sampleGrid } from "../../../src/import/quotes/sample";
import type { QuoteSet } from "../../../src/calibration/quotes";
import { americanQuotes, remark, trueForward, withCarry, withNoise } from "../../support/american-quotes";

const european = (market = {}): QuoteSet => ({
  ...americanQuotes({ exercise: "european", steps: 30, ...market }),
  exercise: "european",
});
const joined = (sets: QuoteSet[]): QuoteSet => ({ ...sets[0], quotes: sets.flatMap(({ quotes }) => quotes) });
const saying = (pattern: RegExp) => [remark(pattern)];

test("curves pass through their forwards, and between them a forward falls by a dividend on its date", () => {
  const market = { rate: 0.04, dividend: 0.01, cashDividends: [0.2, 0.7, 1.4].map((years) => ({ years, amount: 2 })) };
  const points = [0.1, 0.5, 1].map((years) => ({
    years,
    forward: trueForward(market, years),
    discount: Math.exp(-0.04 * years),
  }));
  const curves = curvesThrough(100, points, market.cashDividends);
  const property = fc.property(fc.double({ min: 0, max: 3, noNaN: true }), (years) => {
    fc.pre(market.cashDividends.every((one) => Math.abs(one.years - years) > 1e-7));
    expect(forwardAt(curves, years)).toBeCloseTo(trueForward(market, years), 10);
    expect(discountAt(curves, years)).toBeCloseTo(Math.exp(-0.04 * years), 13);
    expect(marketAt(curves, years).dividend).toBeCloseTo(0.01, 10);
  });
  fc.assert(property, { seed: 1 });
});

test("one smooth curve follows falling rates through noise that swamps the short expiries", () => {
  const rateTo = (days: number) => 0.04 + 0.02 * Math.exp(-days / 500);
  const days = [7, 9, 14, 16, 21, 30, 45, 60, 90, 180, 365, 730];
  const exact = joined(days.map((term) => european({ days: [term], rate: rateTo(term), strikes: 31 })));
  for (const seed of [1, 2, 3, 4]) {
    const { expiries, warnings } = prepareChain(withNoise(exact, seed));
    expect(warnings).toEqual([]);
    expiries.forEach(({ rate, discount }, k) => {
      expect(Math.abs(rate - rateTo(days[k]))).toBeLessThan(days[k] < 90 ? 0.004 : 0.001);
      expect(discount).toBeLessThan(expiries[k - 1]?.discount ?? 1);
    });
  }
});

test("a given rate wins where the quotes cannot contradict it, and only there", () => {
  const weak = prepareChain(withCarry(withNoise(european({ days: [8, 15] }), 1), { rate: 0.04 }));
  expect(weak.expiries.map(({ rate }) => rate.toFixed(9))).toEqual(["0.040000000", "0.040000000"]);
  const sure = prepareChain(withCarry(european({ days: [365] }), { rate: 0.04 }));
  expect(sure.expiries[0].rate).toBeCloseTo(0.05, 4);
  expect(sure.notes).toEqual(saying(/contradicts the given rate.*no-parity/));
});

test("noise about a rate of 0 gives no negative rate, and 0 is used when a note says so", () => {
  for (const seed of [1, 2, 3, 4, 5, 6]) {
    const set = european({ rate: 0, days: [8, 18, 25], halfSpread: () => 0.02 * seed });
    const { expiries, notes } = prepareChain(withNoise(set, seed));
    const highest = notes.some(remark(/0 is used/).asymmetricMatch) ? 0 : 0.1;
    for (const { rate } of expiries) expect(rate >= 0 && rate <= highest).toBe(true);
  }
});

test("a negative rate that the quotes insist on stays", () => {
  expect(prepareChain(european({ rate: -0.006 })).expiries.at(-1)!.rate).toBeCloseTo(-0.006, 4);
});

test("a negative curve stays negative where its short expiries are too weak to tell", () => {
  for (const seed of [1, 2, 3]) {
    const { expiries } = prepareChain(withNoise(european({ rate: -0.006 }), seed));
    for (const { rate } of expiries) expect(Math.abs(rate + 0.006)).toBeLessThan(0.004);
  }
});

test("a few close strikes give their rate, with a note of its error", () => {
  const set = european({ days: [77], strikes: 101, halfSpread: () => 0.05 });
  const chain = prepareChain({ ...set, quotes: set.quotes.filter(({ strike }) => Math.abs(strike - 100) < 1.2) });
  expect(chain).toMatchObject({ warnings: [], notes: saying(/only to ±4%/) });
  expect(chain.expiries[0].rate).toBeCloseTo(0.05, 3);
});

test("the user's spot stays, with a warning, where a file's gives way", () => {
  const grid = sampleGrid().map((row) => row.map((cell) => (row[2] === "Spot" && cell === 5000 ? 4970 : cell)));
  const [stated, given] = [{}, { spot: 4970 }].map((options) => prepareChain(readQuotes(grid, options).sets[0]));
  expect(stated).toMatchObject({ spot: expect.closeTo(5000, 0), warnings: [] });
  expect(given).toMatchObject({ spot: 4970, curves: { spot: 4970 }, warnings: saying(/Your 4970 is used/) });
  for (const { years, forward } of stated.expiries) expect(forwardAt(given.curves, years)).toBeCloseTo(forward, 8);
});

test("one expiry cannot tell a yield from a stale spot, so the spot stays", () => {
  for (const dividend of [-0.06, 0.06]) expect(prepareChain(european({ days: [90], dividend })).spot).toBe(100);
});

test("a stale spot gives way to the one that the forwards point to, and is not reported as a dividend", () => {
  const chain = prepareChain({ ...european({ dividend: 0.02 }), spot: 99.4 });
  expect(chain).toMatchObject({
    statedSpot: 99.4,
    spot: expect.closeTo(100, 3),
    notes: saying(/point to a spot of 100/),
  });
  for (const { dividend } of chain.expiries) expect(dividend).toBeCloseTo(0.02, 3);
});

test("a file's forward gives way where parity contradicts it, and the user's stays", () => {
  const set = european({ days: [73] });
  const right = 100 * Math.exp(0.01);
  expect(prepareChain(withCarry(set, { forward: right })).warnings).toEqual([]);
  expect(prepareChain(withCarry(set, { forward: 99.5 }))).toMatchObject({
    expiries: [{ forward: expect.closeTo(right, 4) }],
    warnings: saying(/disagrees with put-call parity and is not used.*101.01 for 99.5/),
  });
  expect(prepareChain(withCarry(set, { forward: 99.5, rate: 0.05 }), { parity: false }).expiries[0].forward).toBe(99.5);
  expect(prepareChain(withCarry(set, { forward: 99.5, keepsForward: true }))).toMatchObject({
    expiries: [{ forward: 99.5 }],
    warnings: saying(/disagrees with put-call parity, which gives 101.01 for 99.5/),
  });
});

test.each([[[100, 113, 123, 134]], [[100, 86, 77, 70]], [[100, 130, 95, 96]]])(
  "futures at %j get one warning, and a forward that stays beyond the last",
  (futures) => {
    const days = [7, 30, 60, 120];
    const set = joined(futures.map((spot, k) => european({ spot, dividend: 0.05, days: [days[k]] })));
    const { warnings, curves } = prepareChain(set);
    expect(warnings).toEqual(saying(/own future/));
    expect(forwardAt(curves, 2)).toBeCloseTo(futures[3], 4);
    expect(marketAt(curves, 30 / 365)).toMatchObject({
      spot: expect.closeTo(futures[1], 4),
      dividend: expect.closeTo(0.05, 4),
    });
  },
);

test("an expiry that was settled at another price moves neither the spot nor the curves", () => {
  const chain = prepareChain(joined([european({ days: [7, 30, 90] }), european({ spot: 94, days: [1] })]));
  expect(chain).toMatchObject({ spot: 100, warnings: [] });
  expect(forwardAt(chain.curves, 2 / 365)).toBeCloseTo(trueForward({}, 2 / 365), 3);
});

test("warns of an expiry that was quoted at another time", () => {
  const set = joined([european({ days: [7, 30, 90, 180] }), european({ spot: 98.3, days: [47] })]);
  expect(prepareChain(set).warnings).toEqual(saying(/zigzag, first at 47 days/));
});

test("one side can be taken out of the money alone, also with every other filter off", () => {
  for (const type of ["call", "put"] as const) {
    const [{ quotes, forward }] = prepareChain(european({ days: [90] }), {
      side: `otm-${type}s`,
      allQuotes: true,
    }).expiries;
    expect(quotes).toHaveLength(type === "call" ? 6 : 9);
    expect(quotes.every((one) => one.type === type && one.strike > forward === (type === "call"))).toBe(true);
  }
});

test("the surface gets the first week and the wings, unless the user has set their filter", () => {
  const set = european({ days: [3, 90], halfSpread: (price) => price / 10, vol: () => 0.2 });
  const daysIn = (options = {}) => {
    const chain = prepareChain(set, options);
    const parts = [chain.expiries, withShortExpiries(chain).expiries, chain.wings!];
    return parts.map((part) => part.map(({ years }) => Math.round(365 * years)).join());
  };
  expect(daysIn()).toEqual(["90", "3,90", "3,90"]);
  expect(daysIn({ minDays: 4 })).toEqual(["90", "90", "90"]);
  expect(daysIn({ minDelta: 0.1 })).toEqual(["90", "3,90", ""]);
  const whole = withShortExpiries(prepareChain(set));
  expect(countQuotes(whole) + whole.excluded.length).toBe(set.quotes.length);
});

test("the refusal of an empty chain names the flag that helps", () => {
  expect(nothingLeft(prepareChain(european({ days: [3] }))).message).toMatch(/too soon: 14 quotes.*"min-days"/);
});

describe("cash dividends", () => {
  const calls = (set: QuoteSet) =>
    withCarry({ ...set, quotes: set.quotes.filter(({ type }) => type === "call") }, { rate: 0.05 });

  test("are read as dates or terms, and one that went ex today is already out of the spot", () => {
    const cashDividends = parseCashDividends("6m = 1.5; 2030-02-01=1,2030-01-02 7");
    const chain = prepareChain(calls(european({ days: [365] })), { cashDividends });
    const truth = [
      { years: 30 / 365, amount: 1 },
      { years: 0.5, amount: 1.5 },
    ];
    expect(chain).toMatchObject({ dividendSource: "given", curves: { cashDividends: truth } });
    expect(chain.expiries[0].forward).toBeCloseTo(trueForward({ cashDividends: truth }, 1), 9);
    expect(parseCashDividends(" None ")).toEqual([]);
  });

  test.each(["", "1.5", "2030-02-01=1,5", "2030-02-30=1", "30=1", "6m=2%", "01/02/2030=1"])('refuse "%s"', (text) => {
    expect(() => parseCashDividends(text)).toThrow(/2025-03-21=1.60/);
  });

  test("must be possible, and be borne out by the forwards", () => {
    const withCash = (text: string, set = european()) => prepareChain(set, { cashDividends: parseCashDividends(text) });
    expect(() => withCash("30d=-1")).toThrow(/0 or more/);
    expect(() => withCash("30d=150")).toThrow(/leave nothing of the spot/);
    expect(() => withCash("2030-02-01=1", { ...european(), date: null })).toThrow(/"date"/);
    expect(() => withCash("30d=9")).toThrow(/less than half of the cash dividends/);
    expect(() => withCash("30d=1,30d=1")).toThrow(/given twice/);
  });
});
