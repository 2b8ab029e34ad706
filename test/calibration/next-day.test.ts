import { calibrate, summarize } from "../../src/calibration";
import { prepareChain, readQuotes } from "../../src/import";
import { price, smile } from "../../src/pricing";

const EXPIRIES = ["2031-06-20", "2031-12-19"];
const STRIKES = [80, 85, 90, 95, 100, 105, 110, 115];
// Tuesday to Monday, so that one night is a weekend.
const DAYS = { "2031-03-04": 100, "2031-03-05": 102, "2031-03-06": 99, "2031-03-07": 100.5, "2031-03-10": 98 };
const yearsBetween = (from, to) => (Date.parse(to) - Date.parse(from)) / 864e5 / 365;

type World = (spot: number, strike: number, expiry: number) => number;
const byCev: World = (spot, strike, expiry) => smile("CEV", { spot, strike, expiry, rate: 0, sigma: 250, alpha: -1 });
const byStrike: World = (_, strike) => 0.25 - 0.3 * Math.log(strike / 100);
const byMoneyness: World = (spot, strike) => 0.25 - 0.3 * Math.log(strike / spot);

function calibrated(world: World, days: object = DAYS, underlying = "ABC") {
  const chains = Object.entries(days).map(([date, spot]) => {
    const rows = EXPIRIES.flatMap((expiry) =>
      STRIKES.map((strike) => [underlying, expiry, strike, world(spot, strike, yearsBetween(date, expiry))]),
    );
    const options = { date, spot, rate: 0, exercise: "european" } as const;
    return prepareChain(readQuotes([["Underlying", "Expiry", "Strike", "IV"], ...rows], options).sets[0]);
  });
  return Promise.all(chains.map((chain) => calibrate(chain, { models: ["SURFACE", "CEV"] })));
}

test.each([
  ["CEV", byCev],
  ["strike", byStrike],
  ["moneyness", byMoneyness],
])("where volatilities move by %s, it foretells them best", async (name, world) => {
  const { dynamics, models } = summarize(await calibrated(world));
  const [best, second] = dynamics.toSorted((one, other) => one.nextDayError - other.nextDayError);
  expect(best).toMatchObject({ dynamics: name, nights: 4, options: 64 });
  expect(best.nextDayError).toBeLessThan(0.1 * second.nextDayError);
  expect(dynamics[0].dynamics).toBe(name);
  expect(models.map(({ model }) => model)).toEqual(["CEV", "SURFACE"]);
  expect(models[1].hedgeError).toBe(1);
});

test("a model's figures are those of hedging by hand with its formulas", async () => {
  const days = Object.entries(DAYS);
  const squares = { byModel: 0, byStrike: 0 };
  for (const [night, [next, nextSpot]] of days.slice(1).entries()) {
    const [date, spot] = days[night];
    for (const [expiry, strike] of EXPIRIES.flatMap((each) => STRIKES.map((level) => [each, level] as const))) {
      const option = { strike, expiry: yearsBetween(date, expiry), rate: 0 };
      const cev = (at, years = option.expiry) =>
        price("CEV", { ...option, spot: at, expiry: years, sigma: 250, alpha: -1 });
      const held = (at) => price("BS", { ...option, spot: at, vol: byCev(spot, strike, option.expiry) });
      const gain = cev(nextSpot, yearsBetween(next, expiry)) - cev(spot);
      const miss = (value) => (gain - ((value(spot + 0.01) - value(spot - 0.01)) / 0.02) * (nextSpot - spot)) ** 2;
      squares.byModel += miss(cev);
      squares.byStrike += miss(held);
    }
  }
  const [{ hedgeError, hedgeInterval }] = summarize(await calibrated(byCev)).models;
  expect(hedgeError).toBeCloseTo(Math.sqrt(squares.byModel / squares.byStrike), 3);
  expect([hedgeInterval[0] < hedgeError, hedgeError < hedgeInterval[1]]).toEqual([true, true]);
});

test("one night gives no interval, and days a week apart give no figure", async () => {
  const [running] = summarize(await calibrated(byCev, { "2031-03-04": 100, "2031-03-05": 102 })).models;
  expect(running).toMatchObject({ hedgeError: expect.any(Number), hedgeInterval: null });
  const apart = summarize(await calibrated(byCev, { "2031-03-04": 100, "2031-03-11": 102 }));
  expect(apart).toMatchObject({ dynamics: [], models: [{ hedgeError: null }, { nextDayError: null }] });
});

test("different underlyings are never averaged", async () => {
  const [one] = await calibrated(byCev, { "2031-03-04": 100 });
  const [other] = await calibrated(byCev, { "2031-03-05": 100 }, "XYZ");
  expect(() => summarize([one, other])).toThrow(/different underlyings: ABC and XYZ/);
  const unnamed = (day, spot) => ({ ...day, chain: { ...day.chain, underlying: null, spot } });
  expect(() => summarize([unnamed(one, 100), unnamed(other, 4000)])).toThrow(/different underlyings/);
});
