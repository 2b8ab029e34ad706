import { finish } from "../../../src/core/work";
import { blackScholesPrice } from "../../../src/engines/black-scholes";
import { bookGreeks } from "../../../src/library/book";
import { readFit } from "../../../src/import/fits/read-fits";
import { bookTail } from "../../../src/library/tail";
import { normalCdf } from "../../../src/math/normal";
import { Random } from "../../../src/math/random";
import { accountOf } from "../../../src/risk/account";
import { firstIntegers, normalQuantile } from "../../../src/risk/tail/lattice";
import { driverOfFit, repricerOf, scenariosOfFits } from "../../../src/risk/tail/scenarios";
import { bookTailInSteps } from "../../../src/risk/tail/tail";
import { ratioOfShock } from "../../../src/risk/tail/vol-moves";
import { pricesAtVols, volAfter } from "../../../src/market/mark";
import { expectClose } from "../../support/formulas";
import { BS, CEV, rowsOf, STOCK, typed } from "../fits";
import { DAY, option, shares } from "./books";

const fitOf = (values) => readFit(typed(values));
const daily = { level: 0.01, horizon: DAY };
const hedged = (fit, legs) => [...legs, shares(-bookGreeks(fit, legs).reduce((sum, { delta }) => sum + delta, 0))];
const straddle = (quantity, expiry, strike = 100) =>
  ["call", "put"].map((type) => option(quantity, type, strike, expiry));

test("the normal quantile inverts the CDF", () => {
  for (const p of [1e-12, 1e-5, 0.01, 0.3, 0.4999, 0.5, 0.9]) expectClose(normalCdf(normalQuantile(p)), p, 1e-10);
});

describe("volatility risk", () => {
  test("a book with only vega loses what Student's quantile says", () => {
    // At so low a volatility the straddle is worth a multiple of it, and over so short a time the spot barely counts.
    const fit = fitOf({ ...BS, rate: 0, dividend: 0, vol: 0.02, volOfVol: 2 });
    const horizon = 1e-6;
    const value = 2 * 100 * (2 * normalCdf(0.01) - 1);
    // 3.747 is the 99th percentile of Student's t with four degrees of freedom, whose variance is 2.
    const fall = 2 * Math.sqrt(horizon) * (3.747 / Math.SQRT2);
    const tail = bookTail(fit, hedged(fit, straddle(1, 1)), { level: 0.01, horizon });
    expectClose(tail.valueAtRisk, value * fall, 0.05);
    expectClose(tail.fromVolatility, tail.valueAtRisk, 0.01);
    expect(tail.underlyings).toEqual([
      { underlying: null, share: 1, spotMove: expect.closeTo(0, 3), volMove: expect.any(Number), volExpiry: 1 },
    ]);
    expectClose(tail.underlyings[0].volMove, (-0.02 * tail.expectedShortfall) / value, 0.05);
  });

  test("as it vanishes, the scenarios give the figures that integration does", () => {
    for (const positions of [straddle(-1, 0.1), [option(-1, "put", 90, 0.2), shares(0.1)]]) {
      const [slight, none] = [1e-9, 0].map((volOfVol) => bookTail(fitOf({ ...CEV, volOfVol }), positions, daily));
      expect([slight.method.vols, none.method.vols]).toEqual(["fit", "still"]);
      expectClose(slight.valueAtRisk, none.valueAtRisk, 0.015);
      expectClose(slight.expectedShortfall, none.expectedShortfall, 0.01);
      expectClose(slight.underlyings[0].spotMove, none.underlyings[0].spotMove, 0.05);
    }
  });

  test("under a skew volatilities rise as the spot falls, unless the dynamics already say so", () => {
    const typical = (dynamics) =>
      bookTail(fitOf({ ...CEV, alpha: -4, dynamics }), [shares(1e4), option(1, "call", 100, 0.25)], daily)
        .underlyings[0];
    expect(typical("strike").spotMove).toBeLessThan(-0.03);
    expect(typical("strike").volMove).toBeGreaterThan(0.01);
    expect(Math.abs(typical("model").volMove)).toBeLessThan(0.002);
  });

  test("calendars and risk reversals with no vega have it too", () => {
    const fit = fitOf({ ...BS, rate: 0, dividend: 0 });
    for (const legs of [
      [option(1, "call", 100, 2), option(-1.41, "call", 100, 1)],
      [option(1, "call", 125, 1), option(-1, "put", 85, 1)],
    ]) {
      const { fromVolatility, valueAtRisk } = bookTail(fit, hedged(fit, legs), daily);
      expect(fromVolatility).toBeGreaterThan(0.7 * valueAtRisk);
    }
  });

  test("over a year a typical volatility in the tail neither vanishes nor explodes", () => {
    const [long, short] = [1, -1].map(
      (quantity) => bookTail(fitOf(BS), straddle(quantity, 5), { level: 0.01, horizon: 1 }).underlyings[0].volMove,
    );
    expect(long).toBeGreaterThan(-0.15);
    expect(short).toBeLessThan(0.25);
  });

  test.each([
    ["strike", DAY],
    ["moneyness", DAY],
    ["strike", 20 * DAY],
  ])("American prices under %s dynamics after %p years are the engine's", (dynamics, horizon) => {
    const fit = readFit([["dynamics", dynamics, ""], ...STOCK]);
    for (const held of [option(1, "put", 115, 0.5), option(1, "call", 92, 0.1)]) {
      const [book] = finish(accountOf(fit, [held])).books;
      const driver = finish(driverOfFit(fit, horizon, true));
      const repricer = finish(repricerOf(book, driver));
      const shocks = scenariosOfFits([driver], 0)[0].pick(firstIntegers(12).map((k) => 400 + 671 * k))(0);
      const [{ mark }] = book.after(horizon).options;
      finish(repricer.losses(shocks)).forEach((loss, i) => {
        const shock = driver
          .loadings(book.options[0].mark)
          .reduce((sum, each, k) => sum + each * shocks.factors[k][i], 0);
        const [price] = pricesAtVols(
          mark,
          shocks.moves.subarray(i, i + 1),
          volAfter(mark, shocks.moves[i]) * ratioOfShock(shock),
        );
        expectClose(loss, repricer.banked - price, 0.01, 0.01);
      });
    }
  });
});

describe("on seeded books", () => {
  const random = new Random(11);
  const names = ["YWV", "ZQX"];
  const fits = names.map((underlying, k) => fitOf({ ...(k ? BS : CEV), underlying }));
  const drawn = (count) =>
    Array.from({ length: 4 }, (_, k) =>
      option(
        random.normal(),
        random.uniform() < 0.5 ? "call" : "put",
        85 + 30 * random.uniform(),
        0.01 + random.uniform() ** 2,
        names[k % count],
      ),
    );

  test.each([1, 1, 1, 1, 2])(
    "with %p underlyings the figures scale, ES covers VaR, and a merger adds no ES",
    (count) => {
      const [one, other] = [drawn(count), drawn(count)];
      const doubled = one.map((held) => ({ ...held, quantity: 2 * held.quantity })).reverse();
      const [a, b, both, twice] = [one, other, [...one, ...other], doubled].map((held) => bookTail(fits, held, daily));
      expectClose(twice.valueAtRisk, 2 * a.valueAtRisk, 1e-9);
      expectClose(twice.expectedShortfall, 2 * a.expectedShortfall, 1e-9);
      expect(a.expectedShortfall).toBeGreaterThanOrEqual(a.valueAtRisk);
      expect(both.expectedShortfall).toBeLessThanOrEqual(a.expectedShortfall + b.expectedShortfall);
      expectClose(a.fromSpot + a.fromVolatility, a.valueAtRisk, 1e-12);
      expectClose(
        a.underlyings.reduce((sum, { share }) => sum + share, 0),
        1,
        1e-12,
      );
      expectClose(
        a.outcomes.reduce((sum, { probability }) => sum + probability, 0),
        1,
        1e-9,
      );
    },
  );

  test("two requests share their steps, either may be dropped, and the result is as if alone", () => {
    const positions = Array.from({ length: 10 }, () => drawn(1)).flat();
    const stepsOf = (work) => [...work].length;
    // A label changes nothing but the key under which the work is kept.
    const labelled = (label) =>
      bookTailInSteps(
        fits,
        positions.map((held) => ({ ...held, label })),
        daily,
      );
    const alone = stepsOf(labelled("alone"));
    const [dropped, kept] = [labelled("shared"), labelled("shared")];
    for (let step = 0; step < 5; step++) dropped.next();
    dropped.return(undefined);
    expect(stepsOf(kept)).toBe(alone - 5);
    expect(stepsOf(labelled("shared"))).toBe(0);
    expect(finish(labelled("shared"))).toEqual(finish(labelled("alone")));
  });
});

describe("several underlyings", () => {
  // So small a move is normal, and a sum of normals has a known quantile.
  const fitsAt = (count, correlation) =>
    Array.from({ length: count }, (_, k) =>
      fitOf({ model: "BS", spot: 100, rate: 0, vol: 0.01, underlying: `Z${k}Q`, ...(correlation && { correlation }) }),
    );
  const expected = (quantities, between) => {
    const [sum, squares] = [1, 2].map((power) => quantities.reduce((total, quantity) => total + quantity ** power, 0));
    return 2.3263 * Math.sqrt(DAY * (between * sum ** 2 + (1 - between) * squares));
  };

  test.each([
    [[1, 2], null, 0.9],
    [[1, -1], null, 0.2],
    [[3, -1, 2, -2, 1, -3], 0.8, 0.64],
  ])("shares %j at a correlation of %p are tied by %p", (quantities, correlation, between) => {
    const tail = bookTail(
      fitsAt(quantities.length, correlation),
      quantities.map((quantity, k) => shares(quantity, `Z${k}Q`)),
      daily,
    );
    expectClose(tail.valueAtRisk, expected(quantities, between), 0.02);
    expectClose(tail.expectedShortfall, (expected(quantities, between) * 2.6652) / 2.3263, 0.02);
    expect(tail.method.correlation).toBe(correlation ? null : between);
  });

  test("each one's share of the tail is its covariance with the whole", () => {
    const { underlyings } = bookTail(fitsAt(2, 0.8), [shares(-1, "Z0Q"), shares(3, "Z1Q")], daily);
    expect(underlyings.map(({ underlying }) => underlying)).toEqual(["Z1Q", "Z0Q"]);
    expectClose(underlyings[1].share, (1 - 3 * 0.64) / (10 - 6 * 0.64), 0, 0.02);
  });

  test("with no model, an option's mark stands for a volatility", () => {
    const mark = blackScholesPrice({ spot: 100, expiry: 0.1, rate: 0.04, dividend: 0 }, 0.25, {
      strike: 100,
      type: "put",
      exercise: "european",
    });
    const positions = [{ ...option(-10, "put", 100, 0.1), mark }];
    const [marked, modelled] = [
      { model: "MARKS", spot: 100, rate: 0.04 },
      { ...BS, dividend: 0 },
    ].map((values) => bookTail(fitOf(values), positions, daily));
    expectClose(marked.valueAtRisk, modelled.valueAtRisk, 1e-6);
  });
});

describe("on a dated surface", () => {
  // Friday 7 March 2031. Each open day has a standard deviation of 1%, a closed one a tenth of that variance, and the
  // night after Tuesday the 18th has earnings of 5%.
  const varianceTo = (days) => 1e-4 * (days - 0.9 * 2 * Math.floor((days + 6) / 7)) + (days > 11 ? 0.05 ** 2 : 0);
  const quotes = [3, 4, 7, 11, 14, 21, 42].flatMap((days) =>
    [-2.5, -2, -1.5, -1, -0.5, 0, 0.5, 1, 1.5, 2, 2.5].map((score) => [
      score < 0 ? "put" : "call",
      100 * Math.exp(score * Math.sqrt(varianceTo(days))),
      new Date(Date.UTC(2031, 2, 7 + days)).toISOString().slice(0, 10),
      Math.sqrt((365 * varianceTo(days)) / days),
    ]),
  );
  const block = () =>
    rowsOf(
      "FIT.CALIBRATE",
      [["Type", "Strike", "Expiry", "IV"], ...quotes],
      "SURFACE",
      typed({ date: "2031-03-07", spot: 100, rate: 0, dividend: 0, exercise: "european", events: "2031-03-18" }),
    );
  let fit;
  beforeAll(() => (fit = readFit(block())));

  test.each([
    [DAY, 3],
    [0.004, 3],
    [1 / 365, 3],
    [4 / 365, 4],
    [7 * DAY, 11],
    [8 * DAY, 12],
  ])("a horizon of %p from a Friday is %p days", (horizon, days) => {
    const { valueAtRisk, method } = bookTail(fit, [shares(1)], { level: 0.01, horizon });
    expectClose(method.years, days / 365, 1e-12);
    const deviation = Math.sqrt(varianceTo(days));
    expectClose(valueAtRisk, 100 * (1 - Math.exp(-2.3263 * deviation - deviation ** 2 / 2)), 0.06);
  });

  test("an event inside the horizon is refused where the moves cannot hold it", () => {
    const history = { prices: Array.from({ length: 200 }, (_, day) => 100 + (day % 3)) };
    const model = { ...fitOf({ ...BS, date: "2031-03-07" }), events: fit.events };
    for (const [each, more] of [
      [fit, { history }],
      [model, {}],
    ]) {
      expect(() => bookTail(each, [shares(1)], { level: 0.01, horizon: 8 * DAY, ...more })).toThrow(
        /event on 2031-03-18/,
      );
      expect(bookTail(each, [shares(1)], { level: 0.01, horizon: 7 * DAY, ...more }).valueAtRisk).toBeGreaterThan(0);
    }
  });
});
