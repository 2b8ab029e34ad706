// The spot that the forwards point to. A forward's present value, with the cash dividends added back, is
// spot × exp(−yield × time), so its logarithm runs back to that of the spot.
import { median } from "../../core/collections";
import { signOf } from "../../core/option-type";
import type { CashDividend } from "../../engines/market";
import { type ForwardPoint, paidBy } from "../../market/curves";
import type { QuotedExpiry } from "./parity";
import { medianLine } from "./robust-line";

export interface MeasuredForward extends ForwardPoint {
  /** The standard error of the forward. */
  readonly error: number;
}

export interface SpotRange {
  readonly low: number;
  readonly high: number;
}

const WEEK = 7 / 365;
/** Expiries that span fewer years than this cannot tell a yield. */
const SHORTEST_SPAN = 0.05;
/** How far the yield up to the first expiry may lie under the later yield, and over it; and how far from 0 an unknown one. */
const [YIELD_UNDER, YIELD_OVER, UNKNOWN_YIELD] = [0.02, 0.04, 0.15];
/** After this many years, a first forward that is low more likely follows a dividend than a stale spot. */
const DIVIDEND_HORIZON = 0.125;
/** Between two expiries, no carry on a common spot moves the forward by more than this, plus this much a year. */
const [WIDEST_STEP, WIDEST_CARRY] = [0.02, 0.25];
const WIDEST_KINK = 0.01;
const LAST_DAY = 1.5 / 365;
const DEEPEST_STRIKES = 5;
/** Exercise values move the spot by at most this share. Any that ask for more are stale, or are not American. */
const WIDEST_NUDGE = 0.003;

function logValue({ years, forward, discount }: ForwardPoint, cash: readonly CashDividend[]): number {
  const paid = paidBy(cash, years).reduce((sum, one) => sum + one.amount * discount ** (one.years / years), 0);
  return Math.log(forward * discount + paid);
}

/** The stated spot, unless there is none or the nearest forwards are too far from it for any likely yield. */
export function impliedSpot(
  stated: number | null,
  forwards: readonly MeasuredForward[],
  cash: readonly CashDividend[],
  givenYield: number | undefined,
): number {
  const points = forwards.map((one) => ({ x: one.years, y: logValue(one, cash) }));
  const [first] = forwards;
  const early = points.filter(({ x }, k) => k < 3 || x <= 1);
  const hasSpan = early[early.length - 1].x - first.years > SHORTEST_SPAN;
  const laterYield = hasSpan ? -medianLine(early).slope : givenYield;
  const nearest = points.filter(({ x }, k) => k < 3 && x <= first.years + WEEK);
  const implied = Math.exp(median(nearest.map(({ x, y }) => y + (laterYield ?? 0) * x)));
  if (stated === null) return implied;

  // A dividend between later expiries makes their yield no guide to the days before the first.
  const firstYield = (Math.log(stated) - points[0].y) / first.years;
  if (firstYield > -YIELD_UNDER && firstYield < YIELD_OVER && (laterYield ?? 0) > YIELD_OVER) return stated;

  const gap = Math.log(implied / stated);
  const isUnknown = laterYield === undefined || (gap < 0 && first.years > DIVIDEND_HORIZON);
  // A yield that the later expiries owe to a dividend says nothing of the time before it.
  const allowance = isUnknown ? UNKNOWN_YIELD : gap > 0 ? YIELD_UNDER + Math.max(laterYield, 0) : YIELD_OVER;
  return Math.abs(gap) > (3 * first.error) / first.forward + allowance * first.years ? implied : stated;
}

/** The spots at which the deepest American options are offered at their exercise value or more, stale quotes aside. */
export function exerciseRange(expiries: readonly QuotedExpiry[]): SpotRange {
  const [high, low] = (["call", "put"] as const).map((type) => {
    const sign = signOf(type);
    const limits = expiries.flatMap(({ quotes }) => {
      const offered = quotes.filter((quote) => quote.type === type && quote.ask);
      const deepest = offered.sort((a, b) => sign * (a.strike - b.strike)).slice(0, DEEPEST_STRIKES);
      return deepest.length > 0 ? [median(deepest.map(({ strike, ask }) => sign * strike + (ask ?? 0)))] : [];
    });
    return sign * (limits.sort((a, b) => a - b).at(limits.length >> 2) ?? Infinity);
  });
  return { low, high };
}

/** Days of settlement put the forwards a little off the price that exercise is paid against, which then wins. */
export function withinRange(spot: number, stated: number | null, { low, high }: SpotRange): number {
  const nearest = Math.min(Math.max(spot, low), high);
  if (nearest === spot || low > high || Math.abs(nearest / spot - 1) > WIDEST_NUDGE) return spot;
  return stated !== null && stated >= low && stated <= high ? stated : nearest;
}

/** How often, from one expiry to the next, the forward rises and falls by more than a common spot explains. */
export function countLeaps(forwards: readonly ForwardPoint[]): { rises: number; falls: number } {
  const leaps = forwards.slice(1).map((after, k) => {
    const step = logValue(after, []) - logValue(forwards[k], []);
    return Math.abs(step) > WIDEST_STEP + WIDEST_CARRY * (after.years - forwards[k].years) ? step : 0;
  });
  return { rises: leaps.filter((step) => step > 0).length, falls: leaps.filter((step) => step < 0).length };
}

/** An option that was settled this morning may still be quoted, at a price that the underlying has left. */
export function isSettled(first: QuotedExpiry, next: QuotedExpiry): boolean {
  const gap = Math.abs(Math.log(first.centre / next.centre));
  return first.years < LAST_DAY && gap > WIDEST_STEP + WIDEST_CARRY * (next.years - first.years);
}

/** Those whose present value is well above or below both neighbours', which neither carry nor dividends explain. */
export function outOfLine<Forward extends ForwardPoint>(forwards: readonly Forward[]): Forward[] {
  const values = forwards.map((one) => logValue(one, []));
  return forwards.filter((_, k) => {
    const [before, after] = [values[k] - values[k - 1], values[k] - values[k + 1]];
    return before * after > 0 && Math.min(Math.abs(before), Math.abs(after)) > WIDEST_KINK;
  });
}
