import type { Market } from "../engines/market";

/** The formulas take a dividend of 1 for a slip. */
const MOST_YIELD = 0.99;

/** Days from expiry, a forward a little off the spot implies a huge dividend. Then the spot gives way instead. */
export function marketOf(
  spot: number,
  { years, forward, rate, dividend }: Record<"years" | "forward" | "rate" | "dividend", number>,
): Market {
  if (Math.abs(dividend) <= MOST_YIELD) return { spot, expiry: years, rate, dividend };
  const limited = Math.sign(dividend) * MOST_YIELD;
  return { spot: forward * Math.exp((limited - rate) * years), expiry: years, rate, dividend: limited };
}
