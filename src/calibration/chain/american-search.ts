// Where the search for American curves starts, and how it takes in cash dividends.
import type { Work } from "../../core/work";
import { forwardIn } from "../../market/curves";
import { type AmericanExpiry, type AmericanFit, settle } from "./american-parity";
import { type CarryFit, lastYield, LEAST_YIELD, outgrowsRate, yieldLeft } from "./carry";
import { DAY, eveOf, measuredOf, rateOf, tryDividends } from "./dividend-trials";
import { inferDividends } from "./dividends";
import { isClearlyLess, isFarLess } from "./parity";

const DIVIDEND_ROUNDS = 4;
/** A later round has better rates to go by, so it wins a near tie. */
const NEAR_TIE = 1.05;
const [START_RATE, USUAL_YIELD] = [0.02, 0.03];
/** A forward this share over what spot and cash dividends give is no place to start. */
const HIDDEN_CASH = 0.02;
/** A rate that was fitted without the cash dividends is doubted by this many standard errors, up to a limit. */
const [RATE_DOUBT, WIDEST_DOUBT] = [8, 0.03];

/** A dividend of under this share of the spot hides from no one. */
const [SOON, LEAST_IMMINENT] = [21 * DAY, 0.002];
/** Over fewer years, a stale spot passes for a yield. */
export const SHORTEST_FOR_YIELD = 0.25;
const TRIED_AS_FUTURES = 4;
/** An expiry later than this after an ex-date cannot tell its hour. */
const FELT_FOR = 45 * DAY;

export function hasNoInterest({ terms }: CarryFit): boolean {
  return terms.some(({ discount }) => discount >= 1);
}

/** Where the search starts. Read as European, American quotes give rates that are too low, even far under 0. */
export function withLeastRate(fit: CarryFit): CarryFit {
  const terms = fit.terms.map((term) => ({
    ...term,
    discount: Math.min(term.discount, Math.exp(-START_RATE * term.years)),
  }));
  return {
    ...fit,
    terms,
    spot: fit.statedSpot === null ? (fit.spot * terms[0].discount) / fit.terms[0].discount : fit.spot,
  };
}

/** Calls that will be exercised for a dividend hide it from European parity, so its forwards are too high to start from. */
export function withCashTakenOut(fit: CarryFit, tolerated = HIDDEN_CASH): CarryFit {
  const { statedSpot: spot, cashDividends } = fit;
  if (spot === null || cashDividends.length === 0) return fit;
  const terms = fit.terms.map((term) => {
    const { years, discount, parity } = term;
    const carried = forwardIn({ spot, expiry: years, rate: rateOf(term), dividend: 0, cashDividends });
    if (!parity || !(carried > 0 && parity.value > (1 + tolerated) * carried)) return term;
    return { years, discount, forward: carried, source: term.source, parity: { ...parity, value: carried } };
  });
  return terms.some((term, k) => term !== fit.terms[k]) ? { ...fit, spot, terms } : fit;
}

function withRatesInDoubt(steady: CarryFit): CarryFit {
  const error = Math.min(RATE_DOUBT * steady.rates.error, WIDEST_DOUBT);
  return { ...(hasNoInterest(steady) ? withLeastRate(steady) : steady), rates: { ...steady.rates, error } };
}

/** The rate at which the last forward has a usual yield, with the stated spot. */
function withUsualYield(fit: CarryFit): CarryFit {
  const rise = Math.max(USUAL_YIELD - lastYield(fit), USUAL_YIELD - yieldLeft(fit));
  const terms = fit.terms.map((term) => ({ ...term, discount: term.discount * Math.exp(-rise * term.years) }));
  return { ...fit, terms, spot: fit.statedSpot ?? fit.spot, rates: { ...fit.rates, error: WIDEST_DOUBT } };
}

/** Each round's dividends correct the rates, with which the next measures them again. */
function* searchFrom(expiries: readonly AmericanExpiry[], start: CarryFit, rival: AmericanFit): Work<AmericanFit> {
  let best = rival;
  for (let round = 0; round < DIVIDEND_ROUNDS; round++) {
    const before = best;
    const from = round === 0 ? start : before;
    const cashDividends = yield* inferDividends(expiries, from);
    if (cashDividends.length === 0) break;
    const found = yield* settle(expiries, withCashTakenOut({ ...from, cashDividends }));
    if (round > 0 ? found.misfit > NEAR_TIE * before.misfit : isClearlyLess(before.misfit, found.misfit)) break;
    best = found;
    if (round > 0 && !isClearlyLess(found.misfit, before.misfit)) break;
  }
  return best;
}

/**
 * A given ex-date stands for its close, but real calls must be exercised the evening before. The first expiry that
 * feels the difference decides.
 */
export function* withHourOfDividends(expiries: readonly AmericanExpiry[], atClose: AmericanFit): Work<AmericanFit> {
  const { cashDividends } = atClose;
  if (cashDividends.length === 0) return atClose;
  const onEve = cashDividends.map(({ years, amount }) => ({ years: eveOf(years), amount }));
  const at = measuredOf(expiries, atClose).find(({ years }) => years > onEve[0].years);
  if (!at || at.years - onEve[0].years > FELT_FOR) return atClose;
  const [late, early] = [cashDividends, onEve].map((each) => tryDividends(at, atClose, () => each).misfit);
  return early < late ? yield* settle(expiries, { ...atClose, cashDividends: onEve }) : atClose;
}

/**
 * Wide markets hardly tell the rate, but a share's forward cannot outgrow it. Where it does, this is the rate at which
 * the share pays no yield.
 */
export function leastRateOf(fit: CarryFit): number | undefined {
  const last = fit.terms[fit.terms.length - 1];
  const isOpen =
    fit.rates.source === "quotes" && !fit.onFutures && fit.spot === fit.statedSpot && last.years >= SHORTEST_FOR_YIELD;
  return isOpen && yieldLeft(fit) < LEAST_YIELD ? rateOf(last) - yieldLeft(fit) : undefined;
}

/** Whether the longest expiries fit as options on futures, which saves trying all of a large chain. */
export function* suitsFutures(expiries: readonly AmericanExpiry[], onShare: AmericanFit): Work<boolean> {
  if (expiries.length <= 2 * TRIED_AS_FUTURES) return true;
  const misfits = [0, 0];
  for (const at of measuredOf(expiries, onShare).slice(-TRIED_AS_FUTURES)) {
    const rates = { ...onShare.rates, error: WIDEST_DOUBT };
    misfits[0] += tryDividends(at, onShare, () => onShare.cashDividends, 0).misfit;
    misfits[1] += tryDividends(at, { ...onShare, rates, onFutures: true }, () => []).misfit;
    yield;
  }
  return !isClearlyLess(misfits[0], misfits[1]);
}

/**
 * A dividend before the first expiry passes for a stale spot, while the calls that will be exercised for it keep the
 * stated one. This is the fit with such a dividend, where that is clearly better.
 */
export function* withImminentDividend(expiries: readonly AmericanExpiry[], steady: AmericanFit): Work<AmericanFit> {
  const { statedSpot: spot, terms } = steady;
  if (spot === null) return steady;
  const nearest = terms.filter(({ years }, k) => k < 3 && years < terms[0].years + SOON);
  const amount = spot - Math.min(...nearest.map(({ forward, discount }) => forward * discount));
  if (terms[0].years > SOON || !(amount > LEAST_IMMINENT * spot && amount < spot / 2)) return steady;
  const cashDividends = [{ years: Math.min(DAY, terms[0].years), amount }];
  const found = yield* settle(expiries, withCashTakenOut({ ...withRatesInDoubt(steady), cashDividends }, 0));
  return isClearlyLess(found.misfit, steady.misfit) ? found : steady;
}

/** The fit with the cash dividends that the quotes show, if any. */
export function* withDividends(expiries: readonly AmericanExpiry[], steady: AmericanFit): Work<AmericanFit> {
  const first = yield* searchFrom(expiries, withRatesInDoubt(steady), steady);
  // At too low a rate the forwards show no fall, so a dividend cannot be found from there.
  const second =
    Math.min(lastYield(first), yieldLeft(first)) < LEAST_YIELD
      ? yield* searchFrom(expiries, withUsualYield(first), first)
      : first;
  const best = isClearlyLess(second.misfit, first.misfit) ? second : first;
  // On one expiry, a dividend and a higher rate can mimic a lean in the deep options' mids.
  const mayBeLean = expiries.length === 1 && steady.unsound === 0 && !outgrowsRate(steady);
  return mayBeLean && !isFarLess(best.misfit, steady.misfit) ? steady : best;
}
