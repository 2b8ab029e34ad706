import { sampleGrid } from "../../../src/import/quotes/sample";
import { fitQuotes } from "../../../src/library/book";
import { readPositions } from "../../../src/library/marks";
import { bookTail } from "../../../src/library/tail";
import { expectClose, numberOf } from "../../support/formulas";
import { BS, STOCK, typed } from "../fits";
import { book, SHARE } from "./books";
import { sampleBook } from "../../support/positions";

describe("the tail under the fit's distribution", () => {
  test.each([
    ["GFBM", { sigma: 0.3, hurst: 0.7, a: 1, b: 0.4 }],
    ["CEV", { sigma: 60, alpha: 0 }],
    ["DFRAC", { vol: 0.2, alpha: 1.4, gamma: 0.9 }],
  ])("one share under %s is that family's own VAR and ES", (model, parameters) => {
    const fit = typed({ model, spot: 100, rate: 0.05, ...parameters });
    for (const name of ["VAR", "ES"]) {
      for (const [level, horizon] of [
        [0.01, 1 / 252],
        [0.999, 0.25],
        [0.05, 2.5],
        [0.5, 0.9],
      ]) {
        const expected = numberOf(`${model}.${name}`, 100, level, horizon, 0.05, ...Object.values(parameters));
        expectClose(numberOf(`BOOK.${name}`, fit, SHARE, level, horizon), expected, 1e-8);
      }
    }
  });

  test("under the published drift, whose prices have no one distribution, the tail is the family's own", () => {
    const parameters = { vol: 0.2, alpha: 1.6, gamma: 0.9 };
    const fit = typed({ model: "DFRAC", spot: 100, rate: 0.05, ...parameters, correction: "published" });
    expectClose(
      numberOf("BOOK.ES", fit, SHARE, 0.01, 0.1),
      numberOf("DFRAC.ES", 100, 0.01, 0.1, 0.05, 0.2, 1.6, 0.9),
      1e-8,
    );
  });

  test("a short straddle that expires at the horizon loses in both tails, as quadrature gives", () => {
    const straddle = book([-1, "call", 100, 0.25], [-1, "put", 100, 0.25]);
    const [fit, terms] = [typed(BS), [0.25, 0.04, 0.25, 0.01]];
    const premium = Math.exp(0.01) * (numberOf("BS.CALL", 100, 100, ...terms) + numberOf("BS.PUT", 100, 100, ...terms));
    const gap = numberOf("BOOK.VAR", fit, straddle, 0.05, 0.25) + premium;
    expectClose(
      numberOf("BS.CDF", 100, 100 - gap, ...terms) + 1 - numberOf("BS.CDF", 100, 100 + gap, ...terms),
      0.05,
      1e-9,
    );
    const beyond =
      Math.exp(0.01) * (numberOf("BS.PUT", 100, 100 - gap, ...terms) + numberOf("BS.CALL", 100, 100 + gap, ...terms));
    expectClose(numberOf("BOOK.ES", fit, straddle, 0.05, 0.25), gap - premium + beyond / 0.05, 1e-9);
  });

  test("an option that is likely to expire worthless risks just its premium", () => {
    const premium = Math.exp(0.04 * 0.5) * numberOf("BS.CALL", 100, 110, 0.1, 0.04, 0.25, 0.01);
    for (const name of ["VAR", "ES"]) {
      expectClose(numberOf(`BOOK.${name}`, typed(BS), book([1, "call", 110, 0.1]), 0.01, 0.5), premium, 1e-9);
    }
  });

  test("a box spread has no risk on sloping curves, and neither has an empty book", () => {
    const legs = book([1, "call", 90, 1], [-1, "put", 90, 1], [-1, "call", 110, 1], [1, "put", 110, 1]);
    const box = legs.map((row, i) => [...row, i === 0 ? "Exercise" : "european"]);
    const still = [["volOfVol", 0, ""], ...STOCK];
    for (const positions of [box, book()]) expectClose(numberOf("BOOK.ES", still, positions, 0.01, 0.1), 0, 0, 1e-9);
    expectClose(numberOf("BOOK.ES", STOCK, box, 0.01, 0.1), 0, 0, 1e-7);
  });

  test("the outcomes of the sample book on the surface give its VaR", () => {
    const [fit, { positions }] = [fitQuotes(sampleGrid()), readPositions(sampleBook())];
    const { valueAtRisk, expectedShortfall, outcomes } = bookTail(fit, positions, { level: 0.05, horizon: 10 / 252 });
    const above = outcomes.reduce((sum, { loss, probability }) => sum + (loss > valueAtRisk ? probability : 0), 0);
    expectClose(above, 0.05, 0.1);
    expect(expectedShortfall).toBeGreaterThan(valueAtRisk);
  });
});
