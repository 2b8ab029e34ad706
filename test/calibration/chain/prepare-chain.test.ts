import fc from "fast-check";
import {
  type Chain,
  prepareChain,
  type PrepareOptions,
  type Quote,
  type QuoteSet,
  readQuotes,
  sampleGrid,
} from "../../../src/import";
import { forwardOf } from "../../../src/engines/market";
import {
  discountAt,
  DIVIDEND,
  forwardAt,
  lines,
  priceAt,
  RATE,
  read,
  SPOT,
  volAt,
} from "../../import/quotes/synthetic";

const STRIKES = Array.from({ length: 21 }, (_, k) => 1000 + 20 * k);

function quotesAt(days: number, types: ("call" | "put")[] = ["call", "put"]): Quote[] {
  return STRIKES.flatMap((strike) =>
    types.map((type) => {
      const price = priceAt(days, strike, type);
      const market = { bid: price * 0.99, ask: price * 1.01, price: null, vol: null };
      return { row: strike, symbol: null, expiry: null, years: days / 365, strike, type, ...market };
    }),
  );
}

const setOf = (quotes: Quote[], rest: Partial<QuoteSet> = {}): QuoteSet => ({
  date: null,
  underlying: null,
  spot: SPOT,
  exercise: null,
  carry: [],
  quotes,
  ...rest,
});
const altered = (quotes: Quote[], strike: number, type: string, change: Partial<Quote>) =>
  quotes.map((quote) => (quote.strike === strike && quote.type === type ? { ...quote, ...change } : quote));
const keptIn = ({ expiries }: Chain) => expiries.flatMap(({ quotes }) => quotes);
const carryAt = (days: number) => ({
  years: days / 365,
  forward: null,
  discount: null,
  rate: RATE,
  dividend: DIVIDEND,
});

test("parity recovers the forward and discount factor, and prices give back their volatilities", () => {
  const chain = prepareChain(setOf([...quotesAt(365), ...quotesAt(90)]));
  expect(chain).toMatchObject({ warnings: [], notes: [] });
  [90, 365].forEach((days, k) => {
    const { forward, discount, rate, dividend, years, source, quotes } = chain.expiries[k];
    expect(source).toBe("parity");
    expect(forward).toBeCloseTo(forwardAt(days), 8);
    expect(discount).toBeCloseTo(discountAt(days), 10);
    expect(forwardOf({ spot: chain.spot, expiry: years, rate, dividend })).toBeCloseTo(forward, 9);
    expect(quotes.map(({ strike }) => strike)).toEqual(STRIKES);
    for (const { type, strike, vol, bidVol, askVol } of quotes) {
      expect(type).toBe(strike < forward ? "put" : "call");
      expect(vol).toBeCloseTo(volAt(strike), 9);
      expect(bidVol! < vol! && vol! < askVol!).toBe(true);
    }
  });
});

test("no three bad quotes move the forward", () => {
  const damage = fc.array(fc.tuple(fc.nat(41), fc.constantFrom(0.01, 0.5, 1.2, 30)), { maxLength: 3 });
  const property = fc.property(damage, (faults) => {
    const quotes = quotesAt(180);
    for (const [k, factor] of faults)
      quotes[k] = { ...quotes[k], bid: quotes[k].bid! * factor, ask: quotes[k].ask! * factor };
    const [{ forward, discount }] = prepareChain(setOf(quotes, { exercise: "european" })).expiries;
    expect(forward).toBeCloseTo(forwardAt(180), 6);
    expect(discount).toBeCloseTo(discountAt(180), 8);
  });
  fc.assert(property, { seed: 3, numRuns: 200 });
});

test.each<[string, Partial<Quote>, PrepareOptions]>([
  ["zeroBid", { bid: 0 }, { dropZeroBids: false, dropOutliers: false }],
  ["zeroBid", { bid: null, ask: null, price: 20 }, { dropZeroBids: false, dropOutliers: false }],
  ["crossed", { bid: 30, ask: 29 }, { dropCrossed: false }],
  ["outsideBounds", { bid: 2000, ask: 2001 }, { dropOutsideBounds: false }],
  ["outlier", { bid: 0.5, ask: 0.6 }, { dropOutliers: false, minDelta: 0 }],
  ["tooShort", { years: 6 / 365, bid: 0.5, ask: 0.6 }, { minDays: 6 }],
])("leaves out a quote as %s unless that filter is changed (%#)", (reason, change, relaxed) => {
  const set = setOf(altered(quotesAt(180), 1100, "put", change));
  const faults = (options?: PrepareOptions) =>
    prepareChain(set, options).excluded.filter((one) => one.reason !== "inTheMoney");
  expect(faults()).toMatchObject([{ reason, quote: { strike: 1100, type: "put" } }]);
  expect(faults(relaxed)).toEqual([]);
  expect(prepareChain(set, { allQuotes: true }).excluded).toEqual([]);
});

test("finds a run of outliers, and one at the end of the smile", () => {
  const bad = [1000, 1100, 1120, 1140];
  const quotes = bad.reduce((all, strike) => altered(all, strike, "put", { bid: 0.1, ask: 0.2 }), quotesAt(365));
  const outliers = prepareChain({ ...setOf(quotes), exercise: "european" }).excluded.filter(
    ({ reason }) => reason === "outlier",
  );
  expect(outliers.map(({ quote }) => quote.strike)).toEqual(bad);
});

test("filters by delta, by the longest expiry and by side", () => {
  const set = setOf([...quotesAt(30), ...quotesAt(365), ...quotesAt(0)]);
  const strikes = (options: PrepareOptions) =>
    keptIn(prepareChain(set, { maxDays: 30, ...options })).map(({ strike }) => strike);
  // Call deltas at 30 days, from N(d1): 31% at 1240 and 21% at 1260. Put deltas: 26% at 1160 and 18% at 1140.
  expect(strikes({ minDelta: 0.25 })).toEqual([1160, 1180, 1200, 1220, 1240]);
  expect(strikes({ minDelta: 0 })).toEqual(STRIKES);
  const puts = keptIn(prepareChain(set, { side: "puts", allQuotes: true }));
  expect(puts.map(({ type }) => type)).toEqual(Array(42).fill("put"));
  expect(prepareChain(set, { minDays: 400 })).toMatchObject({
    expiries: [],
    warnings: ["The filters leave no quotes."],
  });
  expect(() => prepareChain(set, { minDelta: 5 })).toThrow(/For 5%/);
});

test("calls alone take their forward from the carry, and stand in for the puts", () => {
  const chain = prepareChain(setOf(quotesAt(180, ["call"]), { carry: [carryAt(180)] }));
  expect(chain.expiries[0].source).toBe("carry");
  expect(keptIn(chain)[0]).toMatchObject({
    type: "put",
    throughParity: true,
    price: expect.closeTo(priceAt(180, 1000, "put"), 9),
  });
  expect(() => prepareChain(setOf(quotesAt(180, ["call"])))).toThrow(/What is the interest rate/);
  expect(() => prepareChain(setOf(quotesAt(180, ["call"]), { spot: null }))).toThrow(/What is the spot/);
});

test("an expiry without pairs takes its forward from the others, and the forwards give a missing spot", () => {
  const chain = prepareChain(
    setOf([...quotesAt(90), ...quotesAt(180, ["put"]), ...quotesAt(365), ...quotesAt(500, ["put"])], { spot: null }),
  );
  expect(chain.spot).toBeCloseTo(SPOT, 8);
  expect(chain.notes[0]).toMatch(/nearest forward/);
  for (const [k, days] of [
    [1, 180],
    [3, 500],
  ]) {
    expect(chain.expiries[k]).toMatchObject({
      source: "neighbours",
      forward: expect.closeTo(forwardAt(days), 7),
      rate: expect.closeTo(RATE, 9),
    });
  }
});

test("the user's forward wins over parity, and parity can be turned off", () => {
  const given = { ...carryAt(180), forward: 1210, discount: 0.97, keepsForward: true };
  expect(prepareChain(setOf(quotesAt(180), { carry: [given] })).expiries[0]).toMatchObject({
    source: "given",
    forward: 1210,
    discount: 0.97,
  });
  const [expiry] = prepareChain(setOf(quotesAt(180), { carry: [{ ...carryAt(180), rate: 0.01 }] }), {
    parity: false,
  }).expiries;
  expect(expiry).toMatchObject({ source: "carry", forward: expect.closeTo(SPOT, 9) });
});

test("a prepared file keeps every row, with its own forward and discount factor", () => {
  const text = lines(
    "Spot,Years,Strike,Type,Price,Forward,Discount",
    "100,0.01,50,put,0.001,100.1,0.999",
    "100,0.01,101,call,0.3,100.1,0.999",
    "100,2,150,call,1,104,0.9",
  );
  expect(prepareChain(read(text).sets[0], { allQuotes: true })).toMatchObject({
    excluded: [],
    expiries: [
      { years: 0.01, forward: 100.1, discount: 0.999, quotes: [{ price: 0.001, bid: null }, { price: 0.3 }] },
      { years: 2, forward: 104, discount: 0.9, quotes: [{ price: 1 }] },
    ],
  });
});

test("volatilities alone are priced out of the money, or on the side that is asked for", () => {
  const quotes = quotesAt(180, ["call"]).map((quote) => ({ ...quote, bid: null, ask: null, vol: volAt(quote.strike) }));
  const set = setOf(quotes, { carry: [carryAt(180)] });
  expect(keptIn(prepareChain(set))[0]).toMatchObject({
    type: "put",
    price: expect.closeTo(priceAt(180, 1000, "put"), 9),
    throughParity: false,
  });
  expect(keptIn(prepareChain(set, { side: "puts" }))[20].price).toBeCloseTo(priceAt(180, 1400, "put"), 9);
});

test("warns of a spot far from the forward", () => {
  expect(prepareChain(setOf(quotesAt(90), { spot: 1000 })).warnings).toEqual([
    expect.stringMatching(/spot, 1000, is far/),
  ]);
});

test("the sample needs no answers, and only its planted faults are faults", () => {
  const reading = readQuotes(sampleGrid());
  expect(reading).toMatchObject({
    questions: [],
    warnings: [],
    skipped: [],
    sets: [{ date: "2025-01-15", spot: 5000 }],
  });
  const chain = prepareChain(reading.sets[0]);
  expect(chain.warnings).toEqual([]);
  expect(chain.expiries).toHaveLength(6);
  const faults = chain.excluded.filter(({ reason }) => ["crossed", "outlier", "outsideBounds"].includes(reason));
  expect(faults.map(({ reason, quote }) => `${reason} ${quote.strike}`)).toEqual([
    "crossed 5200",
    "outlier 4500",
    "outlier 6000",
  ]);
  for (const { forward, years } of chain.expiries) expect(forward).toBeCloseTo(5000 * Math.exp(0.025 * years), 1);
});
