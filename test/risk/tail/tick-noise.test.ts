import { Random } from "../../../src/math/random";
import { numberOf } from "../../support/formulas";
import { rowsOf, typed } from "../fits";

const SETTINGS = typed({ date: "2031-03-03", spot: 500, rate: "0", dividend: "0", exercise: "european" });

/** Synthetic daily expiries at 15%, a cent wide, each moved a cent up or down. */
function noisyChain(seed) {
  const random = new Random(seed);
  const rows = [1, 2, 3, 4].flatMap((days) =>
    Array.from({ length: 61 }, (_, k) => {
      const [strike, type] = [470 + k, k < 30 ? "put" : "call"];
      const price = numberOf("BS.PRICE", 500, strike, days / 365, 0, 0.15, 0, type);
      const bid = price - 0.005 + (random.uniform() < 0.5 ? -0.01 : 0.01);
      return [`2031-03-0${3 + days}`, type, strike, bid, bid + 0.01];
    }),
  );
  return [["Expiry", "Type", "Strike", "Bid", "Ask"], ...rows.filter(([, , , bid]) => Number(bid) > 0)];
}

// Tomorrow's expiry by itself gives 4.4%.
test("a tick of noise in daily expiries leaves a share's VaR within 3.5% in root mean square", () => {
  const move = (2.32635 * 0.15) / Math.sqrt(365);
  const errors = Array.from({ length: 30 }, (_, seed) => {
    const fit = rowsOf("FIT.CALIBRATE", noisyChain(seed + 1), "SURFACE", SETTINGS);
    return [1, -1].map((sign) => {
      const shares = [
        ["Type", "Quantity"],
        ["share", sign],
      ];
      return numberOf("BOOK.VAR", fit, shares, 0.01, "1d") / (500 * Math.abs(Math.expm1(-sign * move))) - 1;
    });
  }).flat();
  expect(Math.hypot(...errors) / Math.sqrt(errors.length)).toBeLessThan(0.035);
});
