import fc from "fast-check";
import { finish } from "../../src/core/work";
import { blackPrice } from "../../src/engines/black";
import { fitQuotesInSteps } from "../../src/import/fits/from-quotes";
import { fitBlock, readFit } from "../../src";
import type { Fit } from "../../src/market/fit";
import { pricerOf } from "../../src/market/pricer";
import { localVarianceOver } from "../../src/market/surface/distributions";
import { eventMove, suspectedEvents, termStructure } from "../../src/market/surface/term-structure";
import { findRoot } from "../../src/math/roots";
import { NEW_YORK } from "../../src/time/calendar";
import { dayOfIsoDate, isoDate } from "../../src/time/days";
import { evenlySpaced } from "../support/synthetic-chain";

/** A Tuesday. Good Friday is 45 days on. */
const TODAY = dayOfIsoDate("2025-03-04")!;
const DAILY = 0.3 ** 2 / 263;
const FRIDAYS = [3, 10, 17, 24, 31, 52, 80];

const on = (days: number, time: number | null = null) => ({ day: TODAY + days, time });
const openDays = (days: number) =>
  Array.from({ length: days }, (_, n) => ([3, 4].includes(n % 7) || n === 44 ? 0.1 : 1)).reduce((a, b) => a + b, 0);
const calm = (days: number) => DAILY * openDays(days);
const withMoves = (moves: Record<number, number>) => (days: number) =>
  Object.entries(moves).reduce((sum, [day, move]) => sum + (days > Number(day) ? move ** 2 : 0), calm(days));

/** Quotes on a spot of 1000, around a time value for each strike. */
function rowsOf(
  time: string,
  days: number,
  strikes: number[],
  timeValue: (strike: number) => number,
  sides = ["call", "put"],
) {
  return strikes.flatMap((strike) =>
    sides.map((type) => {
      const price = timeValue(strike) + Math.max(type === "call" ? 1000 - strike : strike - 1000, 0);
      return [
        `${isoDate(TODAY)} ${time}`,
        1000,
        isoDate(TODAY + days),
        strike,
        type,
        Math.max(price - 0.02, 0),
        price + 0.02,
      ];
    }),
  );
}

const blackValue = (variance: number) => (strike: number) =>
  blackPrice(1000, strike, variance, strike < 1000 ? "put" : "call");
const flatRows = (time: string, days: number, variance: number) =>
  rowsOf(
    time,
    days,
    evenlySpaced(-3, 3, 19).map((z) => Math.round(1000 * Math.exp(z * variance ** 0.5))),
    blackValue(variance),
  );

function fitRows(rows): Fit {
  const header = ["quote_datetime", "spot", "expiry", "strike", "type", "bid", "ask"];
  const fit = finish(fitQuotesInSteps([header, ...rows], { read: { exercise: "european", rate: 0 } }));
  return { ...fit, calendar: NEW_YORK };
}

const fitOf = (variance: (days: number) => number, expiries: number[], events: number[] = []): Fit => ({
  ...fitRows(expiries.flatMap((days) => flatRows("16:00", days, variance(days)))),
  events: events.map((days) => on(days)),
});
const varianceAt = (fit: Fit, when) => pricerOf(fit).at(when).variance;

function expectVariances(fit: Fit, variance: (days: number) => number, days: number[]) {
  for (const each of days)
    expect([each, varianceAt(fit, on(each)) / variance(each)]).toEqual([each, expect.closeTo(1, 2)]);
}

describe("the surface's clock", () => {
  const weekly = fitOf(calm, FRIDAYS);

  test("gives weekends and holidays a tenth of a day, before, between and after the expiries", () => {
    expectVariances(weekly, calm, [1, 2, 4, 5, 6, 13, 44, 45, 48, 60]);
    const late = (days: number) => varianceAt(weekly, on(days)) - varianceAt(weekly, on(80));
    expect(late(82) / (late(85) - late(84))).toBeCloseTo(0.2, 6);
    expect(varianceAt(weekly, on(84)) / calm(84)).toBeCloseTo(1, 1);
  });

  test("follows an edited row with no new fit, and leaves the quoted expiries alone", () => {
    const edited = readFit(
      fitBlock({ ...weekly, calendar: { ...NEW_YORK, closedDayWeight: 0.5, holidays: [TODAY + 7] } }),
    );
    expect(varianceAt(edited, on(7)) / (calm(3) + (2.5 / 5.5) * (calm(10) - calm(3)))).toBeCloseTo(1, 2);
    for (const days of FRIDAYS) expect(varianceAt(edited, on(days))).toBe(varianceAt(weekly, on(days)));
  });

  test.each([
    ["between two expiries", { 20: 0.06 }, [3, 17, 52, 80]],
    ["before the first expiry", { 6: 0.05 }, [17, 52, 80]],
    ["after today's close", { 0: 0.05 }, [3, 10, 17]],
    ["after an expiry's own close", { 17: 0.05 }, FRIDAYS],
    ["twice between two expiries", { 20: 0.04, 29: 0.04 }, [10, 17, 52, 80]],
    ["in every span", { 6: 0.05, 30: 0.05 }, [10, 80]],
  ])("adds an event at once %s", (_, moves, expiries) => {
    const days = Object.keys(moves).map(Number);
    const fit = fitOf(withMoves(moves), expiries, days);
    for (const day of days) {
      expect(eventMove(fit, on(day))).toBeCloseTo(moves[day], 3);
      expectVariances(fit, withMoves(moves), [day + 1, day + 2, day || 3]);
    }
    for (const { years, volWithoutEvents } of termStructure(fit))
      expect((volWithoutEvents ** 2 * years) / calm(Math.round(365 * years))).toBeCloseTo(1, 2);
  });

  test("adds an event with a time at that time", () => {
    const fit = { ...fitOf(withMoves({ 20: 0.06 }), FRIDAYS), events: [on(21, 510)] };
    expect(varianceAt(fit, on(21, 510)) - varianceAt(fit, on(21, 509))).toBeCloseTo(0.06 ** 2, 4);
    expect(eventMove(fit, on(21))).toBeCloseTo(0.06, 3);
  });

  test("ignores an event that has passed, and takes one after the last expiry to be like the others", () => {
    const fit = fitOf(withMoves({ 20: 0.06 }), FRIDAYS, [-1, 20, 111]);
    expectVariances(fit, withMoves({ 20: 0.06 }), [1, 21]);
    expect(varianceAt(fit, on(111, 961)) - varianceAt(fit, on(111))).toBeCloseTo(0.06 ** 2, 4);
    expect(() => eventMove(fit, on(-1))).toThrow("has passed");
    expect(() => eventMove(fit, on(111))).toThrow("an expiry after it");
    expect(() => eventMove(fit, on(21))).toThrow("no event at 2025-03-25");
  });

  test("refuses only the prices that depend on an event of unknown size", () => {
    const late = { ...weekly, events: [on(90)] };
    expect(varianceAt(late, on(90))).toBe(varianceAt(weekly, on(90)));
    expect(() => varianceAt(late, on(91))).toThrow("do not show the size of the event of 2025-06-02");
    const single = fitOf(withMoves({ 6: 0.05 }), [17], [6]);
    expectVariances(single, withMoves({ 6: 0.05 }), [17]);
    expect(() => varianceAt(single, on(1))).toThrow("another expiry");
  });

  test("points to a span that holds an event, until it is given", () => {
    const fit = fitOf(withMoves({ 20: 0.06 }), FRIDAYS);
    expect(suspectedEvents(fit)).toEqual([{ after: on(17), by: on(24), move: expect.closeTo(0.06, 3) }]);
    expect(suspectedEvents({ ...fit, events: [on(20)] })).toEqual([]);
    expect(suspectedEvents(weekly)).toEqual([]);
  });

  test("has a local variance that adds up to the clock's", () => {
    const variance = withMoves({ 20: 0.06 });
    const fit = fitOf(variance, FRIDAYS, [20]);
    for (const [from, to] of [
      [0, 3],
      [3, 5],
      [5, 20],
      [20, 21],
      [21, 80],
    ]) {
      for (const z of [-1, 0, 1]) {
        const local = localVarianceOver(fit, from / 365, to / 365)(Math.exp(z * variance(to) ** 0.5));
        expect(Math.abs(local / (variance(to) - variance(from)) - 1)).toBeLessThan(0.06);
      }
    }
  });

  test("has no calendar arbitrage across weekends, events or two series of a day", () => {
    const logUniform = (low, high) => fc.integer({ min: 0, max: 1000 }).map((n) => low * (high / low) ** (n / 1000));
    const dateTime = fc.record({ days: fc.integer({ min: 0, max: 12 }), time: fc.constantFrom(null, 570) });
    const market = fc.record({
      time: fc.constantFrom(null, 400, 600, 950, 975),
      closedDayWeight: fc.constantFrom(0, 0.1, 1),
      expiries: fc.array(fc.tuple(dateTime, fc.array(logUniform(0.05, 2), { minLength: 2, maxLength: 6 })), {
        minLength: 3,
      }),
      events: fc.array(dateTime, { maxLength: 3 }),
    });
    const property = fc.property(market, ({ time, closedDayWeight, expiries, events }) => {
      const yearsOf = (then) => (then.days + ((then.time ?? 960) - (time ?? 960)) / 1440) / 365;
      const volsAt = new Map(expiries.map(([then, vols]) => [yearsOf(then), vols])).set(13 / 365, [0.2, 0.2]);
      const surface = [...volsAt]
        .map(([years, localVols]) => ({ years, deviation: 0.02, lowest: 0.9, highest: 1.1, refinement: 1, localVols }))
        .filter(({ years }) => years > 0)
        .sort((one, other) => one.years - other.years);
      const fit = {
        ...{ ...weekly, asOf: on(0, time), calendar: { ...NEW_YORK, closedDayWeight }, surface, extrapolates: true },
        events: events.map(({ days, time }) => on(days, time)),
      } as Fit;
      const breaks = [...expiries.map(([then]) => then), ...events].map(yearsOf);
      const times = [
        ...evenlySpaced(1e-7, 20 / 365, 120),
        ...breaks.flatMap((years) => [years - 2e-6, years, years + 2e-6]),
      ];
      let earlier = [0, 0, 0, 0, 0];
      for (const years of times.filter((each) => each > 0).sort((a, b) => a - b)) {
        const { distribution } = pricerOf(fit).at(years);
        const { forward, discount } = distribution;
        const prices = [0.85, 0.97, 1, 1.02, 1.1].map(
          (k) => distribution.price(k * forward, k < 1 ? "put" : "call") / forward / discount,
        );
        if (!prices.every((price, i) => price >= earlier[i] * (1 - 1e-9))) return false;
        earlier = prices;
      }
      return true;
    });
    fc.assert(property, { seed: 21, numRuns: 60 });
  });

  test("never asks for the computer's own time zone", () => {
    const local = ["FullYear", "Month", "Date", "Day", "Hours", "Minutes", "TimezoneOffset"].map(
      (part) => `get${part}`,
    );
    const spies: jest.SpyInstance[] = [...local, "toString", "toLocaleString", "toLocaleDateString"].map((name) =>
      jest.spyOn(Date.prototype, name as never),
    );
    spies.push(jest.spyOn(Date, "parse"));
    const fit = readFit(fitBlock(fitOf(withMoves({ 6: 0.05 }), [3, 10, 17], [6])));
    const variance = varianceAt(fit, on(7));
    const calls = spies.map((spy) => spy.mock.calls.length);
    jest.restoreAllMocks();
    expect(variance / withMoves({ 6: 0.05 })(7)).toBeCloseTo(1, 2);
    expect(calls).toEqual(spies.map(() => 0));
  });
});

describe("the one-day distribution", () => {
  const STRIKES = evenlySpaced(940, 1060, 25);
  const LEFT = 0.03 * DAILY;
  const later = [10, 31].flatMap((days) => flatRows("15:45", days, LEFT + calm(days)));
  const fall = (fit: Fit) => {
    const { distribution } = pricerOf(fit).at(1 / 365);
    return (
      -Math.log(findRoot((price) => distribution.cdf(price) - 0.01, 500, 1000, 1e-6) / 1000) / (2.326 * DAILY ** 0.5)
    );
  };

  test.each([
    ["absent", [], false],
    ["sound", rowsOf("15:45", 0, STRIKES, blackValue(LEFT)), false],
    ["at three times its volatility", rowsOf("15:45", 0, STRIKES, blackValue(9 * LEFT)), false],
    ["one stray bid", rowsOf("15:45", 0, [1050], () => 0.5, ["call"]), true],
    ["erratic", rowsOf("15:45", 0, STRIKES, (strike) => blackValue(LEFT)(strike) + 0.5 + 0.3 * Math.sin(strike)), true],
  ])("holds a day's variance when the series in its last hours is %s", (_, today, isSetAside) => {
    const fit = fitRows([...today, ...later]);
    expect(Math.abs(fall(fit) - 1)).toBeLessThan(0.04);
    expect(fit.warnings.some((warning) => warning.includes("in their last hours"))).toBe(isSetAside);
  });

  test("holds one day's variance from the morning, when most of today's is still to come", () => {
    const fit = fitRows([0, 1, 2, 10].flatMap((days) => flatRows("10:00", days, 0.7 * DAILY + calm(days))));
    expect(varianceAt(fit, 1 / 365) / DAILY).toBeCloseTo(1, 2);
  });
});
