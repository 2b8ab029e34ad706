// Forwards that the prices contradict: a file's own, or those from spot, rate and dividend.
import { signOf } from "../../core/option-type";
import type { Quote } from "../quotes";
import type { Term } from "./carry";
import type { Pricing } from "./premiums";
import type { Pair, QuotedExpiry } from "./parity";
import { midOf, spreadOf } from "./prices";

/** A forward disagrees with parity beyond this many standard errors, and this share of itself. */
const [FORWARD_ERRORS, FORWARD_GAP] = [6, 2e-4];

export function defiesParity({ forward, parity }: Term): boolean {
  return !!parity && Math.abs(forward - parity.value) > FORWARD_ERRORS * parity.error + FORWARD_GAP * forward;
}

/**
 * Where the puts end and the calls begin, each side's last two prices extend to a pair midway. Prices are convex in the
 * strike, so in any model it is right to within its width.
 */
function joiningPair({ pairs, quotes }: QuotedExpiry): Pair | undefined {
  if (pairs.length > 0) return undefined;
  const [puts, calls] = (["put", "call"] as const).map((side) =>
    quotes.filter(({ type }) => type === side).sort((a, b) => signOf(side) * (a.strike - b.strike)),
  );
  if (puts.length < 2 || calls.length < 2 || puts[0].strike >= calls[0].strike) return undefined;
  const reach = (calls[0].strike - puts[0].strike) / 2;
  const strike = puts[0].strike + reach;
  const [put, call] = [puts, calls].map(([near, far]: Quote[]) => {
    const step = near.strike - far.strike;
    const slope = ((midOf(near) ?? 0) - (midOf(far) ?? 0)) / step;
    const noise = (spreadOf(near) + spreadOf(far)) * (0.5 + reach / Math.abs(step));
    return { price: (midOf(near) ?? 0) + slope * (strike - near.strike), slope, noise };
  });
  const width = reach * Math.abs(1 + call.slope - put.slope) + call.noise + put.noise;
  return width < Infinity ? { strike, x: strike, y: call.price - put.price, width } : undefined;
}

function missesPair({ forward, discount, american }: Pricing, { strike, y, width }: Pair): boolean {
  const premiums = american ? american.premiumAt(strike, "call") - american.premiumAt(strike, "put") : 0;
  return Math.abs(discount * (forward - strike) + premiums - y) > width + FORWARD_GAP * forward;
}

/** The expiries without the forwards that their prices contradict, if there are any. */
export function withoutDisputed(
  expiries: readonly QuotedExpiry[],
  pricings: readonly Pricing[],
): QuotedExpiry[] | undefined {
  const joins = expiries.map(joiningPair);
  const verdicts = pricings.map((pricing, k) => {
    const join = joins[k];
    if (expiries[k].given.keepsForward || pricing.source === "parity") return undefined;
    return join ? missesPair(pricing, join) : pricing.parity && defiesParity(pricing);
  });
  const count = (verdict: boolean): number => verdicts.filter((each) => each === verdict).length;
  // One stale quote can spoil a joining pair, so those decide only together.
  const areMostWrong = count(true) > count(false);
  const isDropped = (k: number): boolean =>
    !expiries[k].given.keepsForward && (areMostWrong || (verdicts[k] === true && !joins[k]));
  if (!expiries.some((_, k) => isDropped(k))) return undefined;
  return expiries.map((expiry, k) => {
    if (!isDropped(k)) return expiry;
    const join = joins[k];
    return {
      ...expiry,
      given: { ...expiry.given, forward: null },
      ...(join && { pairs: [join], centre: join.strike }),
    };
  });
}
