import fc from "fast-check";
import { evaluate } from "../../../src/formulas";
import { expectClose, numberOf } from "../../support/formulas";

const real = (min, max) => fc.integer({ min: 0, max: 1e6 }).map((step) => min + ((max - min) * step) / 1e6);
const holds = (arbitrary, check, numRuns = 150) =>
  fc.assert(fc.property(arbitrary, check), { seed: 20190301, numRuns });

const INPUTS = {
  spot: fc.constantFrom(1.25, 100, 4200),
  score: real(-2.5, 2.5),
  expiry: real(Math.log(1 / 365), Math.log(30)).map(Math.exp),
  rate: real(-0.02, 0.08),
  dividend: real(0, 0.05),
  localVol: real(0.08, 0.9),
  alpha: fc.oneof(real(-8, 4), real(1.9, 2.1), fc.constantFrom(0, 1, 2)),
  hurst: real(0.1, 0.9),
  first: real(0.2, 1.2),
  second: real(0.1, 0.8),
  type: fc.constantFrom("call", "put"),
};

const PARAMETERS = {
  BS: (x) => [x.localVol],
  CEV: (x) => [x.sigma, x.alpha],
  FCEV: (x) => [x.sigma, x.alpha, x.hurst],
  MFCEV: (x) => [x.sigma, x.alpha, x.hurst, x.first, x.second],
  GFBM: (x) => [x.localVol, x.hurst, x.first, -x.second],
  GFCEV: (x) => [x.sigma, x.alpha, x.hurst, x.first, x.second],
};

const cases = fc.record(INPUTS).map((x) => {
  const forward = x.spot * Math.exp((x.rate - x.dividend) * x.expiry);
  const deviation = Math.min(0.3, x.localVol * Math.sqrt(x.expiry), x.localVol * x.expiry ** x.hurst);
  const sigma = x.localVol * x.spot ** (1 - x.alpha / 2);
  return {
    ...x,
    forward,
    deviation,
    sigma,
    strike: forward * Math.exp((x.score * deviation) / 2),
    discount: Math.exp(-x.rate * x.expiry),
  };
});

/** A fourth-order central difference. */
const difference = (f, x, step) => (8 * (f(x + step) - f(x - step)) - f(x + 2 * step) + f(x - 2 * step)) / (12 * step);
const moved = (name, args, i) => (value) => numberOf(name, ...Object.assign([...args], { [i]: value }));

describe.each(Object.keys(PARAMETERS))("%s", (family) => {
  const argsOf = (x, point = x.strike) => [x.spot, point, x.expiry, x.rate, ...PARAMETERS[family](x), x.dividend];

  test("prices keep parity and their bounds, and fall convexly with the strike", () =>
    holds(cases, (x) => {
      const [call, put] = ["CALL", "PUT"].map((side) => numberOf(`${family}.${side}`, ...argsOf(x)));
      expectClose(call - put, x.discount * (x.forward - x.strike), 0, 1e-13 * x.forward * x.discount);
      expect(Math.min(call, put)).toBeGreaterThanOrEqual(0);
      expect(call).toBeLessThanOrEqual(x.discount * x.forward * (1 + 1e-14));
      const [below, above] = [-1, 1].map((side) =>
        numberOf(`${family}.CALL`, ...argsOf(x, x.strike * (1 + side * 0.1 * x.deviation))),
      );
      expect(above).toBeLessThanOrEqual(call * (1 + 1e-13));
      expect(below + above).toBeGreaterThanOrEqual(2 * call * (1 - 1e-13));
    }));

  test("every Greek and parameter derivative is a difference of prices", () =>
    holds(cases, (x) => {
      const args = [...argsOf(x), x.type];
      const [price, delta, gamma, vega, theta, rho, ...byParameter] = evaluate(`${family}.GREEKS`, args)[0] as number[];
      const expectSlope = (slope, i, scale, name = `${family}.PRICE`, size = price + 1e-3 * x.spot) =>
        expectClose(slope, difference(moved(name, args, i), args[i], 1e-4 * scale), 1e-6, (1e-8 * size) / scale);
      expectSlope(delta, 0, x.spot * x.deviation);
      expectSlope(gamma, 0, x.spot * x.deviation, `${family}.DELTA`, 1);
      expectSlope(-theta, 2, x.expiry);
      expectSlope(rho, 3, x.deviation / x.expiry);
      byParameter.forEach((slope, i) => expectSlope(slope, 4 + i, i === 0 ? args[4] : 0.3));
      expectClose(vega, (byParameter[0] * args[4]) / x.localVol, 1e-12);
      ["PRICE", "DELTA", "GAMMA", "VEGA", "THETA", "RHO"].forEach((measure, i) =>
        expectClose(numberOf(`${family}.${measure}`, ...args), [price, delta, gamma, vega, theta, rho][i], 1e-11),
      );
    }));

  test("the distribution is the put's derivatives in the strike", () =>
    holds(cases, (x) => {
      const slope = (measure) =>
        difference(moved(`${family}.${measure}`, argsOf(x), 1), x.strike, 1e-4 * x.strike * x.deviation);
      expectClose(numberOf(`${family}.CDF`, ...argsOf(x)), slope("PUT") / x.discount, 1e-7, 1e-8);
      expectClose(numberOf(`${family}.PDF`, ...argsOf(x)), slope("CDF"), 1e-6, 1e-9 / (x.strike * x.deviation));
    }));

  test("VAR leaves the tail's probability below it, and ES lies between VAR and total loss", () =>
    holds(fc.tuple(cases, real(0.001, 0.5)), ([x, level]) => {
      const [loss, shortfall] = ["VAR", "ES"].map((measure) =>
        numberOf(`${family}.${measure}`, ...argsOf(x, level).slice(0, -1)),
      );
      const banked = x.spot / x.discount;
      const below = numberOf(`${family}.CDF`, ...argsOf({ ...x, dividend: 0 }, Math.max(banked - loss, 0)));
      if (banked - loss > 1e-6 * banked) expectClose(below, level, 1e-8);
      expect(shortfall).toBeGreaterThanOrEqual(loss);
      expect(shortfall).toBeLessThanOrEqual(banked * (1 + 1e-15));
    }));
});

test("each family reduces to the simpler ones", () =>
  holds(cases, (x) => {
    const put = (family, ...parameters) =>
      numberOf(`${family}.PUT`, x.spot, x.strike, x.expiry, x.rate, ...parameters, x.dividend);
    const { sigma, alpha, hurst, localVol, first, second } = x;
    const subFractional = Math.sqrt(2 - 2 ** (2 * hurst - 1));
    const pairs = [
      [put("FCEV", sigma, alpha, 0.5), put("CEV", sigma, alpha)],
      [put("CEV", localVol, 2), put("BS", localVol)],
      [put("FCEV", localVol, 2, hurst), put("BS", `${100 * localVol * x.expiry ** (hurst - 0.5)}%`)],
      [put("MFCEV", sigma, alpha, hurst, 1, 0), put("CEV", sigma, alpha)],
      [put("MFCEV", sigma, alpha, hurst, 0, 4), put("FCEV", 2 * sigma, alpha, hurst)],
      [put("GFCEV", sigma, alpha, hurst, 0, 1), put("FCEV", sigma, alpha, hurst)],
      [put("GFCEV", sigma, alpha, hurst, Math.SQRT1_2, Math.SQRT1_2), put("FCEV", sigma * subFractional, alpha, hurst)],
      [put("GFCEV", localVol, 2, hurst, first, second), put("GFBM", localVol, hurst, first, second)],
    ];
    for (const [general, simple] of pairs) expectClose(general, simple, 1e-11);
  }));

test("a given drift stays still in GFCEV's rho", () =>
  holds(cases, (x) => {
    const args = [x.spot, x.strike, x.expiry, x.rate, ...PARAMETERS.GFCEV(x), x.dividend, x.type, 0.04];
    const slope = difference(moved("GFCEV.PRICE", args, 3), x.rate, (1e-4 * x.deviation) / x.expiry);
    expectClose(numberOf("GFCEV.RHO", ...args), slope, 1e-6, 1e-8 * x.spot);
  }));

test("the smile of Black-Scholes is flat, and IMPLIEDVOL undoes its price", () =>
  holds(fc.tuple(cases, real(-25, 25)), ([x, score]) => {
    const strike = x.forward * Math.exp(score * x.localVol * Math.sqrt(x.expiry));
    const [market, type] = [[x.spot, strike, x.expiry, x.rate], strike > x.forward ? "call" : "put"];
    const price = numberOf("BS.PRICE", ...market, x.localVol, x.dividend, type);
    expectClose(numberOf("BS.IMPLIEDVOL", price, ...market, x.dividend, type), x.localVol, 0, 1e-12);
    expectClose(numberOf("BS.SMILE", ...market, x.localVol, x.dividend), x.localVol, 1e-11);
  }));

describe.each(["absorbing", "reflecting", "free"])("FWDCEV, %s", (boundary) => {
  const signed = boundary === "free" ? fc.constantFrom(1, -1) : fc.constant(1);
  const levels = fc.tuple(real(0.001, 0.04), signed).map(([level, sign]) => level * sign);
  const forwards = fc
    .tuple(levels, levels, real(0.2, 10), real(0.3, 1.5), real(0.01, 0.49), INPUTS.type)
    .map(([forward, strike, expiry, vol, beta, type]) => [
      forward,
      strike,
      expiry,
      0.03,
      vol * 0.02 ** (1 - beta),
      beta,
      type,
      boundary,
    ]);

  test("every Greek and the distribution are differences of prices", () =>
    holds(forwards, (args) => {
      const [price, delta, gamma, vega, theta, rho, , byBeta] = evaluate("FWDCEV.GREEKS", args)[0] as number[];
      const slope = (measure, i, at = args) =>
        difference(moved(`FWDCEV.${measure}`, at, i), at[i], 2e-5 * Math.abs(at[i]));
      [delta, -theta, rho, vega, byBeta].forEach((greek, i) => {
        const at = [0, 2, 3, 4, 5][i];
        expectClose(greek, slope("PRICE", at), 1e-6, (1e-9 * price) / Math.abs(args[at] as number));
      });
      expectClose(gamma, slope("DELTA", 0), 1e-6, 1e-7);
      const untyped = [...args.slice(0, 6), boundary];
      expectClose(
        numberOf("FWDCEV.CDF", ...untyped),
        slope("PUT", 1, untyped) * Math.exp(0.03 * (args[2] as number)),
        1e-7,
        1e-9,
      );
      expectClose(numberOf("FWDCEV.PDF", ...untyped), slope("CDF", 1, untyped), 1e-6, 1e-7);
    }));
});

test("at beta 0 a free boundary is Bachelier, and the other two are his method of images", () =>
  holds(
    fc.tuple(
      fc.oneof(real(-0.02, 0.02), fc.constant(0)),
      fc.oneof(real(-0.02, 0.02), fc.constant(0)),
      real(0.004, 0.03),
    ),
    ([forward, strike, sigma]) => {
      // Simpson's rule on the normal density shares nothing with the code under test.
      const bachelier = (start, level) => {
        const low = (level - start) / sigma;
        const at = (i) => (i / 400) * Math.exp(-((low + i / 400) ** 2) / 2) * (i % 2 ? 4 : 2);
        return (
          (sigma * Array.from({ length: 8000 }, (_, i) => at(i)).reduce((a, b) => a + b)) /
          1200 /
          Math.sqrt(2 * Math.PI)
        );
      };
      const call = (start, level, boundary) => numberOf("FWDCEV.CALL", start, level, 1, 0, sigma, 0, boundary);
      expectClose(call(forward, strike, "free"), bachelier(forward, strike), 1e-8);
      if (forward <= 0 || strike <= 0) return;
      expectClose(
        call(forward, strike, "absorbing"),
        bachelier(forward, strike) - bachelier(-forward, strike),
        1e-8,
        1e-12,
      );
      expectClose(call(forward, strike, "reflecting"), bachelier(forward, strike) + bachelier(-forward, strike), 1e-8);
    },
  ));
