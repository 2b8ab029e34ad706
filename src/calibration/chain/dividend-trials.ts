// How well one expiry's American quotes fit a choice of cash dividends, with its own forward and rate to suit.
import { leastBy } from "../../core/collections";
import type { Work } from "../../core/work";
import type { CashDividend, CashMarket } from "../../engines/market";
import { DAYS_PER_YEAR } from "../../time/days";
import type { ForwardPoint } from "../../market/curves";
import { type AmericanExpiry, expectedGap, linearise } from "./american-parity";
import { byParity, type CarryFit, marketOf } from "./carry";
import { misfitOf, parityForward, parityRate } from "./parity";

/** An expiry whose forward parity gives, with the standard error of that forward. */
export interface Measured extends ForwardPoint {
  readonly expiry: AmericanExpiry;
  readonly error: number;
}

export interface Trial extends ForwardPoint {
  readonly cashDividends: readonly CashDividend[];
  readonly misfit: number;
}

export const DAY = 1 / DAYS_PER_YEAR;
/** Calls are exercised at the close before the ex-dividend date, and a quarter of that date's variance comes first. */
const EVE = 0.75 * DAY;
/** Days from the ex-dividend date to the expiry, to try first. */
const LEADS = [0, 2, 6, 13, 22, 35, 55, 83, 130, 200];
const MOST_STEPS = 5;
const YIELD_DOUBT = 0.005;
const SETTLED_FORWARD = 3e-4;

/** The eve of the ex-date whose close is so many years away. Late on that eve, it is nearly now. */
export function eveOf(years: number): number {
  return Math.max(years - EVE, years / 100);
}

export function measuredOf(expiries: readonly AmericanExpiry[], { terms }: CarryFit): Measured[] {
  return terms.flatMap((term, k) =>
    term.parity ? [{ ...byParity(term), expiry: expiries[k], error: term.parity.error }] : [],
  );
}

export function rateOf({ years, discount }: ForwardPoint): number {
  return -Math.log(discount) / years;
}

/** What is paid out between two expiries, in today's money at this rate. */
export function fallBetween(before: Omit<ForwardPoint, "discount">, after: ForwardPoint, rate = rateOf(after)): number {
  return before.forward * Math.exp(-rate * before.years) - after.forward * Math.exp(-rate * after.years);
}

/** The rate may leave the curve by about its standard error. The dividends may depend on the forward and the rate. */
export function tryDividends(
  at: Measured,
  fit: CarryFit,
  dividendsFor: (term: ForwardPoint) => readonly CashDividend[],
  steps = MOST_STEPS,
): Trial {
  const { expiry, years } = at;
  const marketFor = (term: ForwardPoint): CashMarket => marketOf({ ...fit, cashDividends: dividendsFor(term) }, term);
  const doubt = fit.rates.error ** 2;
  let term: ForwardPoint = { years, forward: at.forward, discount: at.discount };
  for (let step = 0; step < steps; step++) {
    const { line } = linearise(expiry, term, marketFor);
    const own = parityRate(expiry, line);
    const pull = own && !expiry.given.discount ? ((own.value - rateOf(at)) * doubt) / (doubt + own.error ** 2) : 0;
    // A negative rate would mimic a dividend.
    const discount = Math.min(at.discount * Math.exp(-pull * years), Math.max(at.discount, 1));
    const forward = line.length > 0 ? parityForward(expiry, line, discount).value : NaN;
    if (!(forward > 0 && discount > 0)) break;
    const move = Math.abs(forward / term.forward - 1) + Math.abs(discount - term.discount) / 4;
    term = { years, forward, discount };
    if (move < SETTLED_FORWARD) break;
  }
  const misfit = misfitOf(expiry.pairs, expectedGap(expiry, term, marketFor(term)));
  return { ...term, cashDividends: dividendsFor(term), misfit };
}

/** A smaller dividend at an earlier date fits one expiry as well, but leaves a second fall before the next. */
function laterMisfit(trial: Trial, next: Measured | undefined): number {
  if (!next) return 0;
  const doubt = next.error + YIELD_DOUBT * (next.years - trial.years) * next.forward;
  return 2 * Math.log1p((fallBetween(trial, next, rateOf(trial)) / doubt) ** 2);
}

/** The one dividend between two expiries that best explains the later, last in the list after those in `earlier`. */
export function* bestDividend(
  before: Omit<ForwardPoint, "discount">,
  at: Measured,
  fit: CarryFit,
  earlier: readonly CashDividend[],
  next?: Measured,
): Work<Trial | undefined> {
  const trials = new Map<number, Trial>();
  function* bestOf(leads: readonly number[]): Work<number> {
    for (const lead of leads) {
      const years = at.years - EVE - lead * DAY;
      if (lead < 0 || years <= before.years || trials.has(lead)) continue;
      const amountFor = (term: ForwardPoint): number =>
        Math.max(fallBetween(before, term), 0) * Math.exp(rateOf(term) * years);
      trials.set(
        lead,
        tryDividends(at, fit, (term) => [...earlier, { years, amount: Math.min(amountFor(term), fit.spot / 2) }]),
      );
      yield;
    }
    return leastBy([...trials], ([, trial]) => trial.misfit + laterMisfit(trial, next))?.[0] ?? 0;
  }
  let lead = yield* bestOf(LEADS);
  for (let stride = Math.ceil(lead / 3) || 1; stride >= 1; stride >>= 1)
    lead = yield* bestOf([lead - stride, lead + stride]);
  // The close before the ex-date, as well as its night.
  return trials.get(yield* bestOf([lead + 1 - EVE / DAY]));
}
