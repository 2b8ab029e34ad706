import type { Market } from "../engines/market";
import { DIVIDEND } from "../models/market-parameters";
import { contains } from "../models/parameter";

/** Days from expiry, a forward a little off the spot implies a huge dividend. Then the spot gives way instead. */
export function marketOf(
  spot: number,
  { years, forward, rate, dividend }: Record<"years" | "forward" | "rate" | "dividend", number>,
): Market {
  if (contains(DIVIDEND.domain, dividend)) return { spot, expiry: years, rate, dividend };
  const limited = dividend > 0 ? DIVIDEND.domain.max : DIVIDEND.domain.min;
  return { spot: forward * Math.exp((limited - rate) * years), expiry: years, rate, dividend: limited };
}
