// Tells American quotes from European ones, and fits the curves under the style that they show.
import { share } from "../../core/collections";
import { outOfTheMoney } from "../../core/option-type";
import type { Work } from "../../core/work";
import type { ForwardPoint } from "../../market/curves";
import type { Chain } from "./chain";
import type { QuoteSet } from "../quotes";
import { type AmericanExpiry, type AmericanFit, polish, sampled, settle, withAnchors } from "./american-parity";
import { byParity, type CarryFit, fitCarry, lastYield, marketOf } from "./carry";
import {
  hasNoInterest,
  leastRateOf,
  SHORTEST_FOR_YIELD,
  suitsFutures,
  withCashTakenOut,
  withDividends,
  withHourOfDividends,
  withImminentDividend,
  withLeastRate,
} from "./american-search";
import { isClearlyLess, isFarLess, misfitOf, type QuotedExpiry } from "./parity";
import { premiumCurve } from "./premiums";
import { spreadOf } from "./prices";
import { exerciseRange } from "./spot";

export interface Style extends Pick<Chain, "exercise" | "exerciseSource"> {
  readonly fit: CarryFit;
  /** Of all pairs under that style. */
  readonly misfit: number;
  /** For American quotes. */
  readonly anchored?: readonly AmericanExpiry[];
  /** The style is assumed and matters, or is given and the quotes are against it. */
  readonly isInDoubt?: boolean;
}

/** Quotes are European when, on this share of the expiries, most of the deepest trade under their exercise value. */
const [SHARE_UNDER, DEEPEST_STRIKES] = [0.25, 10];
/** No cash dividend or other flaw in a theory makes up for a misfit this many times another. */
const HOPELESS = 1.5;
/** The style matters when it moves this share of the quotes. */
const SHARE_THAT_MATTERS = 0.1;
/** A share's yield is not negative, so European quotes that need one this far under the American's may be American. */
const YIELD_GAP = 0.01;

/** An American call and a put of a higher strike are together worth the difference of their strikes, at any spot. */
function tradesUnderExerciseValue(expiries: readonly QuotedExpiry[]): boolean {
  const verdicts = expiries.flatMap(({ quotes }) => {
    const sorted = [...quotes].sort((a, b) => a.strike - b.strike);
    const calls = sorted.filter(({ type }) => type === "call").slice(0, DEEPEST_STRIKES);
    const puts = sorted.filter(({ type }) => type === "put").reverse();
    const areUnder = calls.flatMap((call, k) => {
      const put = puts.at(k);
      if (!put || put.strike <= call.strike) return [];
      return [(call.ask || Infinity) + (put.ask || Infinity) < 0.999 * (put.strike - call.strike)];
    });
    return areUnder.length >= 3 ? [share(areUnder, Boolean) > 0.5] : [];
  });
  return share(verdicts, Boolean) > SHARE_UNDER;
}

function europeanMisfit(expiries: readonly QuotedExpiry[], { terms }: CarryFit): number {
  return expiries.reduce((sum, { pairs }, k) => {
    const { forward, discount } = byParity(terms[k]);
    return sum + misfitOf(pairs, (strike) => discount * (forward - strike));
  }, 0);
}

/** Whether the two styles would price the quoted options differently, by more than their spreads. */
function* styleMatters(expiries: readonly AmericanExpiry[], american: CarryFit, european: CarryFit): Work<boolean> {
  const moved: boolean[] = [];
  for (const [k, expiry] of expiries.entries()) {
    const term = american.terms[k];
    const premiumAt = premiumCurve(expiry.anchors, term, marketOf(american, term));
    const strikes = new Set(expiry.pairs.map(({ strike }) => strike));
    const gapOf = ({ forward, discount }: ForwardPoint, strike: number): number => discount * (forward - strike);
    for (const quote of expiry.quotes) {
      const { strike, type } = quote;
      if (!strikes.has(strike)) moved.push(premiumAt(strike, type) > spreadOf(quote) / 2);
      else if (type !== outOfTheMoney(term.forward, strike)) {
        const gap = gapOf(term, strike) + premiumAt(strike, "call") - premiumAt(strike, "put");
        moved.push(Math.abs(gap - gapOf(european.terms[k], strike)) > spreadOf(quote));
      }
    }
    yield;
  }
  return share(moved, Boolean) > SHARE_THAT_MATTERS;
}

function needsNegativeYield(european: CarryFit, american: CarryFit): boolean {
  const isLong = european.terms[european.terms.length - 1].years >= SHORTEST_FOR_YIELD;
  return (
    isLong &&
    !european.onFutures &&
    european.statedSpot !== null &&
    lastYield(european) < Math.min(lastYield(american), 0) - YIELD_GAP
  );
}

/** The least rate is tried as if it were given, so that it gives way to quotes that contradict it. */
function* polishWithLeastRate(expiries: readonly AmericanExpiry[], start: AmericanFit): ReturnType<typeof polish> {
  const rate = leastRateOf(start);
  if (rate === undefined) return yield* polish(expiries, start);
  const rated = expiries.map((expiry) => ({ ...expiry, given: { ...expiry.given, rate } }));
  const raised = yield* settle(rated.map(sampled), start);
  if (raised.rates.source !== "given") return yield* polish(expiries, start);
  const { fit, anchored } = yield* polish(rated, raised);
  return { fit: { ...fit, rates: { ...fit.rates, source: "quotes", error: start.rates.error } }, anchored };
}

/** `european` is the fit of the quotes as they are. `infers` allows cash dividends to be inferred. */
export function* findStyle(
  expiries: readonly QuotedExpiry[],
  european: CarryFit,
  { exercise: given, listedExercise }: Pick<QuoteSet, "exercise" | "listedExercise">,
  infers: boolean,
): Work<Style> {
  const asEuropean = (exerciseSource: Style["exerciseSource"]): Style => ({
    exercise: "european",
    exerciseSource,
    fit: european,
    misfit: europeanMisfit(expiries, european),
  });
  if (given === "european") return asEuropean("given");
  if (expiries.length === 0) return asEuropean("assumed");
  if (given === null && tradesUnderExerciseValue(expiries)) return asEuropean("quotes");
  // A file that states its forwards and has one option to a strike is already prepared.
  const isStated = european.terms.every(({ source }) => source === "given");
  const isListedShare = listedExercise === "american";
  if (given === null && !isListedShare && isStated && expiries.every(({ pairs }) => pairs.length === 0))
    return asEuropean("assumed");

  const onFutures = european.onFutures || (isStated && !isListedShare && european.statedSpot === null);
  const underlying = { ...european, onFutures, spotRange: exerciseRange(expiries) };
  const lines = expiries.map(({ pairs }) => pairs);
  const refitted = european.unsound > 0 ? yield* fitCarry(expiries, lines, underlying) : undefined;
  const start = withCashTakenOut(refitted ?? underlying);
  const anchored: AmericanExpiry[] = [];
  for (const [k, expiry] of expiries.entries()) {
    anchored.push(withAnchors(expiry, start, start.terms[k]));
    yield;
  }
  const sample = anchored.map(sampled);
  const misfit = europeanMisfit(sample, european);
  const steady = yield* settle(sample, withLeastRate(start));
  const mayPay = infers && !onFutures;
  const first = mayPay ? yield* withImminentDividend(sample, steady) : yield* withHourOfDividends(sample, steady);
  const seeksDividends = mayPay && (first.misfit < HOPELESS * misfit || hasNoInterest(european));
  const onShare = seeksDividends ? yield* withDividends(sample, first) : first;
  // An option on a future pays that future on exercise. Read as European, such quotes fit well at far too low a rate.
  const mayBeFutures =
    !onFutures && !isListedShare && european.cashDividends.length === 0 && (yield* suitsFutures(sample, onShare));
  const futures = mayBeFutures ? yield* settle(sample, { ...withLeastRate(start), onFutures: true }) : onShare;
  const isOnFutures =
    (european.statedSpot === null ? isClearlyLess : isFarLess)(futures.misfit, onShare.misfit) &&
    (given === "american" || isClearlyLess(HOPELESS * futures.misfit, misfit));
  const fit = isOnFutures ? futures : onShare;
  const isPresumed = isListedShare && !isClearlyLess(HOPELESS * misfit, fit.misfit);
  if (given === "american" || isPresumed || isClearlyLess(fit.misfit, misfit)) {
    const exerciseSource = given ? "given" : isFarLess(fit.misfit, misfit) ? "quotes" : "assumed";
    const isInDoubt = given
      ? isClearlyLess(HOPELESS * misfit, fit.misfit)
      : exerciseSource === "assumed" && !isPresumed && (yield* styleMatters(anchored, fit, european));
    const polished = yield* polishWithLeastRate(anchored, fit);
    return { exercise: "american", exerciseSource, misfit: polished.fit.misfit, isInDoubt, ...polished };
  }
  const rival = european.statedSpot === null && futures.misfit < fit.misfit ? futures : fit;
  if (isFarLess(misfit, rival.misfit)) return asEuropean("quotes");
  const isInDoubt = needsNegativeYield(european, onShare) || (yield* styleMatters(anchored, rival, european));
  return { ...asEuropean("assumed"), isInDoubt };
}
