import { normalCdf } from "../../src/math/normal";
import { barrier, price } from "../../src/pricing";
import { drawOptions, payoffOf } from "../support/contracts";
import { expectClose } from "../support/formulas";

const SIDES = [
  ["down", -1],
  ["up", 1],
] as const;

test("a knock-in and a knock-out add up to the European option, and a nearer barrier knocks out more", () => {
  for (const { family, option, deviation, tolerance } of drawOptions(11, 24)) {
    for (const [side, sign] of SIDES) {
      const at = (kind, away) =>
        barrier(family, {
          ...option,
          kind: `${side}-${kind}`,
          barrier: option.spot * Math.exp(sign * away * deviation),
        });
      expectClose(at("in", 1) + at("out", 1), price(family, option), 1e-12, 1e-6 * tolerance);
      expect(at("out", 0.3)).toBeLessThanOrEqual(at("out", 1) + tolerance);
    }
  }
});

test("a far barrier changes nothing, whether or not it is within the grid's reach", () => {
  for (const { option, tolerance } of drawOptions(12, 10, ["BS"])) {
    const { spot, vol, expiry, rate, dividend } = option;
    for (const [side, sign] of SIDES) {
      for (const away of [6, 20]) {
        const level =
          spot *
          Math.exp(sign * (away * vol * Math.sqrt(expiry) + Math.abs(rate - dividend) * expiry + vol * vol * expiry));
        expectClose(
          barrier("BS", { ...option, kind: `${side}-out`, barrier: level }),
          price("BS", option),
          0,
          tolerance,
        );
      }
    }
  }
});

test("under every family, a barrier far above changes nothing", () => {
  for (const { family, option, tolerance } of drawOptions(13, 18)) {
    const { spot, expiry, sigma = option.vol, alpha = 2, hurst = 0.5 } = option;
    const deviation = sigma * spot ** (alpha / 2 - 1) * Math.max(expiry ** hurst, Math.sqrt(expiry));
    const far = { ...option, barrier: spot * Math.exp(8 * deviation + deviation ** 2 + 0.15 * expiry) };
    expectClose(barrier(family, { ...far, kind: "up-out" }), price(family, option), 0, tolerance);
    expectClose(barrier(family, { ...far, kind: "up-in" }), 0, 0, tolerance);
  }
});

/** By the method of images: what is paid on the spot's side of the barrier, less its reflection. */
function knockOut({ spot, strike, expiry, rate, dividend, vol, type }, level) {
  const deviation = vol * Math.sqrt(expiry);
  const sign = type === "call" ? 1 : -1;
  const from = Math.max(level < spot ? level : 0, sign > 0 ? strike : 0);
  const to = Math.max(Math.min(level > spot ? level : Infinity, sign < 0 ? strike : Infinity), from);
  function paid(start) {
    const forward = start * Math.exp((rate - dividend) * expiry);
    const chance = (shift) => {
      const [low, high] = [from, to].map((end) => Math.log(end / forward) / deviation + shift);
      return low > 0 ? normalCdf(-low) - normalCdf(-high) : normalCdf(high) - normalCdf(low);
    };
    return sign * Math.exp(-rate * expiry) * (forward * chance(-deviation / 2) - strike * chance(deviation / 2));
  }
  return paid(spot) - (level / spot) ** ((2 * (rate - dividend)) / vol ** 2 - 1) * paid(level ** 2 / spot);
}

test.each([
  {},
  { vol: 0.01, rate: 0.08 },
  { vol: 0.02, rate: -0.05, expiry: 5 },
  { vol: 2.5 },
  { expiry: 1e-4 },
  { expiry: 40.5 },
])("Black-Scholes barrier options have their closed form, also next to the spot, at %j", (corner) => {
  const market = { spot: 100, expiry: 1, rate: 0.03, dividend: 0.01, vol: 0.25, ...corner };
  const deviation = market.vol * Math.sqrt(market.expiry);
  for (const away of [-2, -0.3, -1e-5, 1e-3, 0.8, 3]) {
    for (const [type, moneyness] of [
      ["call", -0.5],
      ["put", 0.5],
    ] as const) {
      const option = { ...market, type, strike: 100 * Math.exp(moneyness * deviation) };
      const level = 100 * Math.exp(away * deviation);
      const found = (effect) =>
        barrier("BS", { ...option, barrier: level, kind: `${away < 0 ? "down" : "up"}-${effect}` });
      const tolerance = 2e-6 * Math.max(100, option.strike);
      expectClose(found("out"), knockOut(option, level), 0, tolerance);
      expectClose(found("in") + knockOut(option, level), price("BS", option), 0, tolerance);
    }
  }
});

test.each([0.005, 0.1, 0.98])("with no drift, a hurst of %p only changes the clock", (hurst) => {
  const option = { spot: 100, strike: 95, expiry: 0.5, rate: 0.02, dividend: 0.02, type: "call" } as const;
  for (const level of [80, 99.9]) {
    const found = barrier("GFBM", { ...option, sigma: 0.3, hurst, a: 1, b: 0, barrier: level, kind: "down-out" });
    expectClose(found, knockOut({ ...option, vol: 0.3 * 0.5 ** (hurst - 0.5) }, level), 0, 2e-4);
  }
});

test("through the barrier, or at an expiry of 0, the outcome is known", () => {
  const option = { spot: 100, strike: 110, expiry: 1, rate: 0.05, vol: 0.2, type: "put" } as const;
  const at = (kind, level, expiry) => barrier("BS", { ...option, expiry, kind, barrier: level, rebate: 3 });
  expect([at("down-out", 100, 1), at("up-out", 90, 1), at("down-in", 120, 1)]).toEqual([3, 3, price("BS", option)]);
  expect([at("down-out", 90, 0), at("down-in", 90, 0), at("up-in", 90, 0)]).toEqual([
    payoffOf(option),
    3,
    payoffOf(option),
  ]);
});
