// The early-exercise premium at every strike of one expiry. It is solved at a few strikes, each at the volatility that
// gives its own quote, and its logarithm is a cubic between them.
import { leastBy, present, thinned } from "../../core/collections";
import { answerOf } from "../../core/errors";
import { type OptionType, outOfTheMoney } from "../../core/option-type";
import type { Work } from "../../core/work";
import { blackPrice } from "../../engines/black";
import { blackScholesPrice } from "../../engines/black-scholes";
import type { CashMarket } from "../../engines/market";
import { monotoneCubic } from "../../math/monotone-cubic";
import type { ForwardPoint } from "../../market/curves";
import { blackVol, equivalentVol } from "../../market/early-exercise";
import type { Anchor } from "./anchors";
import type { Term } from "./carry";
import { midOf, spreadOf } from "./prices";
import { type Premiums, roughPremiums } from "./rough-premium";

export type PremiumAt = (strike: number, type: OptionType) => number;

/** What turns one expiry's quotes into European prices and volatilities. */
export interface Pricing extends Term {
  readonly american?: { readonly spot: number; readonly premiumAt: PremiumAt };
}

interface Solved {
  readonly anchor: Anchor;
  /** What was taken off the quote to give `vol`. */
  readonly guess: number;
  /** Black's. */
  readonly vol: number;
  readonly premiums: Premiums;
}

const TYPES = ["call", "put"] as const;
const [MOST_SECANTS, MOST_CORRECTIONS] = [8, 3];
/** Premiums under this share of the forward do not matter. */
const NEGLIGIBLE = 1e-5;
const SAFETY = 3;
/** How premiums respond to the curves is solved at this many of the anchors, or at a third of them. */
const FEWEST_FOR_SLOPES = 8;
/** An exact premium is good to a tenth of the spread, within these shares of the spot. */
const TOLERANCES = { finest: 5e-6, coarsest: 5e-5 };

/**
 * The volatility at which Black's price and the premium add up to the quote, by secants on the premium. Out of the
 * money, `mostSteps` may cut them short.
 */
function solveQuote(
  anchor: Anchor,
  term: ForwardPoint,
  market: CashMarket,
  mostSteps = MOST_SECANTS,
): Solved | undefined {
  const { quote, correction } = anchor;
  if (!quote) return undefined;
  const { strike, type } = quote;
  const price = midOf(quote) ?? 0;
  const isOut = type === outOfTheMoney(term.forward, strike);
  let solved;
  let guess = anchor.guess ?? 0;
  let earlier = NaN;
  let earlierExcess = NaN;
  for (let step = 0; step < (isOut ? mostSteps : MOST_SECANTS); step++) {
    const vol = blackVol(price - guess, strike, type, term);
    if (vol === null) break;
    solved = { anchor, guess, vol, premiums: roughPremiums(market, strike, vol) };
    const premium = solved.premiums[type] + (correction?.[type] ?? 0);
    const excess = premium - guess;
    // Out of the money, another step would move the premium by about its share of the price, times the excess.
    const felt = isOut ? Math.min(SAFETY * (premium / price), 1) : 1;
    if (felt * Math.abs(excess) < NEGLIGIBLE * term.forward) break;
    const slope = (earlierExcess - excess) / (guess - earlier);
    earlier = guess;
    earlierExcess = excess;
    guess += slope > 0.05 ? excess / slope : excess;
  }
  return solved ?? (anchor.guess ? solveQuote({ ...anchor, guess: 0 }, term, market) : undefined);
}

/** Each anchor's volatility and rough premiums. Empty where no quote can be solved. */
function solveAnchors(
  anchors: readonly Anchor[],
  term: ForwardPoint,
  market: CashMarket,
  mostSteps?: number,
): Solved[] {
  const own = anchors.map((anchor) => solveQuote(anchor, term, market, mostSteps));
  const solved = present(own);
  if (solved.length === 0 || solved.length === own.length) return solved;
  return anchors.map((anchor, k) => {
    if (own[k]) return own[k];
    const { vol } = leastBy(solved, (other) => Math.abs(other.anchor.strike - anchor.strike)) ?? solved[0];
    return { anchor, guess: 0, vol, premiums: roughPremiums(market, anchor.strike, vol) };
  });
}

/** What the conversion that prices a fit adds to rough premiums: nothing if they are negligible or it has no answer. */
function correctionOf(
  { anchor: { strike }, vol, premiums }: Solved,
  term: ForwardPoint,
  market: CashMarket,
  tolerance: number,
): Premiums | undefined {
  const { years, forward, discount } = term;
  const matters = (type: OptionType): boolean => premiums[type] > tolerance * forward;
  if (!matters("call") && !matters("put")) return undefined;
  return answerOf(() => {
    const shareVol = equivalentVol(market, strike, vol, tolerance);
    const [call, put] = TYPES.map((type) => {
      if (!matters(type)) return 0;
      const american = blackScholesPrice(market, shareVol, { strike, type, exercise: "american" }, tolerance);
      return american - discount * blackPrice(forward, strike, vol * vol * years, type) - premiums[type];
    });
    return { call, put };
  });
}

export function* correctAnchors(anchors: readonly Anchor[], term: ForwardPoint, market: CashMarket): Work<Anchor[]> {
  const corrected: Anchor[] = [];
  for (const [k, solved] of solveAnchors(anchors, term, market).entries()) {
    const { quote } = anchors[k];
    const spread = quote ? (quote.ask ?? 0) - (quote.bid ?? 0) : Infinity;
    const tolerance = Math.min(Math.max(spread / 10 / market.spot, TOLERANCES.finest), TOLERANCES.coarsest);
    let anchor = {
      strike: anchors[k].strike,
      quote,
      guess: solved.guess,
      correction: correctionOf(solved, term, market, tolerance),
    };
    // A large correction moves the quote's volatility, and so itself.
    for (let [round, before] = [0, anchors[k]]; quote && round < MOST_CORRECTIONS; round++) {
      const change = (anchor.correction?.[quote.type] ?? 0) - (before.correction?.[quote.type] ?? 0);
      const again = Math.abs(change) > spreadOf(quote) / 2 ? solveQuote(anchor, term, market) : undefined;
      if (!again) break;
      [before, anchor] = [
        anchor,
        { ...anchor, guess: again.guess, correction: correctionOf(again, term, market, tolerance) },
      ];
    }
    corrected.push(anchor);
    yield;
  }
  return corrected;
}

function curveThrough(solved: readonly Solved[], forward: number): PremiumAt {
  if (solved.length === 0) return () => 0;
  const floor = NEGLIGIBLE * forward;
  const xs = solved.map(({ anchor }) => Math.log(anchor.strike));
  const [call, put] = TYPES.map((type) => {
    const sizes = solved.map(({ anchor, premiums }) => Math.max(premiums[type] + (anchor.correction?.[type] ?? 0), 0));
    if (sizes.every((size) => size < floor / 100)) return undefined;
    return monotoneCubic(
      xs,
      sizes.map((size) => Math.log1p(size / floor)),
    );
  });
  return (strike, type) => {
    const curve = type === "call" ? call : put;
    return curve ? floor * Math.expm1(curve(Math.log(strike))) : 0;
  };
}

export function premiumCurve(anchors: readonly Anchor[], term: ForwardPoint, market: CashMarket): PremiumAt {
  return curveThrough(solveAnchors(anchors, term, market), term.forward);
}

/** The premiums, and a coarser curve of them with its like in each of some markets close by, to take differences of. */
export function premiumsAround(
  anchors: readonly Anchor[],
  term: ForwardPoint,
  nearby: readonly ForwardPoint[],
  marketFor: (term: ForwardPoint) => CashMarket,
): { fine: PremiumAt; coarse: PremiumAt; moved: PremiumAt[] } {
  const solved = solveAnchors(anchors, term, marketFor(term));
  // A call that is exercised for a dividend responds too unevenly for that.
  const few = marketFor(term).cashDividends?.length
    ? solved
    : thinned(solved, Math.max(FEWEST_FOR_SLOPES, Math.ceil(solved.length / 3)));
  const starts = few.map(({ anchor, guess }) => ({
    strike: anchor.strike,
    quote: anchor.quote,
    correction: anchor.correction,
    guess,
  }));
  const fine = curveThrough(solved, term.forward);
  return {
    fine,
    coarse: few === solved ? fine : curveThrough(few, term.forward),
    moved: nearby.map((each) => curveThrough(solveAnchors(starts, each, marketFor(each), 1), term.forward)),
  };
}
