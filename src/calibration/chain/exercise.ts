// Tells American quotes from European ones, and fits the curves under the style that they show.
import { share } from "../../core/collections";
import { outOfTheMoney } from "../../core/option-type";
import type { Work } from "../../core/work";
import type { Exercise } from "../../engines/contract";
import type { Chain } from "./chain";
import { type AmericanExpiry, polish, settle, withAnchors } from "./american-parity";
import { byParity, type CarryFit, fitCarry, marketOf } from "./carry";
import { hasNoInterest, withCashTakenOut, withDividends, withLeastRate } from "./american-search";
import { isClearlyLess, isFarLess, misfitOf, type QuotedExpiry } from "./parity";
import { premiumCurve } from "./premiums";
import { midOf } from "./prices";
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
/** The style matters when the premium exceeds half the spread on this share of the quotes out of the money. */
const SHARE_THAT_MATTERS = 0.1;
/** Half the spread of a single price, as a share of it. */
const NOMINAL_HALF_SPREAD = 0.01;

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

function* premiumMatters(expiries: readonly AmericanExpiry[], fit: CarryFit): Work<boolean> {
  const moved: boolean[] = [];
  for (const [k, { anchors, quotes }] of expiries.entries()) {
    const term = fit.terms[k];
    const premiumAt = premiumCurve(anchors, term, marketOf(fit, term));
    for (const quote of quotes) {
      const { strike, type, bid, ask } = quote;
      const halfSpread = ((ask ?? 0) - (bid ?? 0)) / 2 || NOMINAL_HALF_SPREAD * (midOf(quote) ?? 0);
      if (type === outOfTheMoney(term.forward, strike)) moved.push(premiumAt(strike, type) > halfSpread);
    }
    yield;
  }
  return share(moved, Boolean) > SHARE_THAT_MATTERS;
}

/** `european` is the fit of the quotes as they are. `infers` allows cash dividends to be inferred. */
export function* findStyle(
  expiries: readonly QuotedExpiry[],
  european: CarryFit,
  given: Exercise | null,
  infers: boolean,
): Work<Style> {
  const misfit = europeanMisfit(expiries, european);
  const asEuropean = (exerciseSource: Style["exerciseSource"]): Style => ({
    exercise: "european",
    exerciseSource,
    fit: european,
    misfit,
  });
  if (given === "european") return asEuropean("given");
  if (expiries.length === 0) return asEuropean("assumed");
  if (given === null && tradesUnderExerciseValue(expiries)) return asEuropean("quotes");
  // A file that states its forwards and has one option to a strike is already prepared.
  const isStated = european.terms.every(({ source }) => source === "given");
  if (given === null && isStated && expiries.every(({ pairs }) => pairs.length === 0)) return asEuropean("assumed");

  const onFutures = european.onFutures || (isStated && european.statedSpot === null);
  const underlying = { ...european, onFutures, spotRange: exerciseRange(expiries) };
  const lines = expiries.map(({ pairs }) => pairs);
  const refitted = european.unsound > 0 ? yield* fitCarry(expiries, lines, underlying) : undefined;
  const start = withCashTakenOut(refitted ?? underlying);
  const anchored: AmericanExpiry[] = [];
  for (const [k, expiry] of expiries.entries()) {
    anchored.push(withAnchors(expiry, start, start.terms[k]));
    yield;
  }
  const steady = yield* settle(anchored, withLeastRate(start));
  const seeksDividends = infers && !onFutures && (steady.misfit < HOPELESS * misfit || hasNoInterest(european));
  const onShare = seeksDividends ? yield* withDividends(anchored, steady) : steady;
  // An option on a future pays that future on exercise. Read as European, such quotes fit well at far too low a rate.
  const mayBeFutures = !onFutures && european.cashDividends.length === 0;
  const futures = mayBeFutures ? yield* settle(anchored, { ...withLeastRate(start), onFutures: true }) : onShare;
  const isOnFutures =
    isClearlyLess(futures.misfit, onShare.misfit) &&
    (given === "american" || isClearlyLess(HOPELESS * futures.misfit, misfit));
  const fit = isOnFutures ? futures : onShare;
  if (given === "american" || isClearlyLess(fit.misfit, misfit)) {
    const isInDoubt = given ? isClearlyLess(HOPELESS * misfit, fit.misfit) : !isFarLess(fit.misfit, misfit);
    return {
      exercise: "american",
      exerciseSource: given ? "given" : isInDoubt ? "assumed" : "quotes",
      misfit: fit.misfit,
      isInDoubt,
      ...(yield* polish(anchored, fit)),
    };
  }
  const rival = european.statedSpot === null && futures.misfit < fit.misfit ? futures : fit;
  if (isFarLess(misfit, rival.misfit)) return asEuropean("quotes");
  return { ...asEuropean("assumed"), isInDoubt: yield* premiumMatters(anchored, rival) };
}
