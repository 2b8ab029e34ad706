import { Random } from "../../../src/math/random";
import { HEADER } from "../fits";

export const DAY = 1 / 252;
export const book = (...rows) => [
  HEADER.slice(0, 4),
  ...rows.map(([quantity, type, strike = "", expiry = ""]) => [quantity, type, strike, expiry]),
];
export const SHARE = book([1, "share"]);
export const MIXED = book([40, "share"], [-100, "put", 100, 0.3], [60, "call", 105, 0.6], [-50, "call", 90, 0.1]);

export function history(days, seed) {
  const random = new Random(seed);
  let [price, vol] = [50, 0.2];
  return Array.from({ length: days }, () => {
    const shock = random.normal();
    return [(price *= Math.exp(0.015 * shock)), (vol *= Math.exp(0.06 * (random.normal() - shock)))];
  });
}

export const option = (quantity, type, strike, expiry, underlying?) => ({
  quantity,
  type,
  strike,
  expiry,
  underlying,
  multiplier: 1,
});
export const shares = (quantity, underlying?) => ({ quantity, type: "share" as const, underlying });
