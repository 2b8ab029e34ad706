// The early-exercise premium at every strike of one expiry. It is solved at a few strikes, each at the volatility that
// gives its own quote, and its logarithm is a cubic between them.
import { leastBy, present } from "../../core/collections";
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
  readonly strike: number;
  /** Black's. */
  readonly vol: number;
  readonly premiums: Premiums;
}

const TYPES = ["call", "put"] as const;
const [MOST_SECANTS, MOST_CORRECTIONS] = [8, 3];
/** Premiums under this share of the forward do not matter. */
const NEGLIGIBLE = 1e-5;
/** An exact premium is good to a tenth of the spread, within these shares of the spot. */
const TOLERANCES = { finest: 5e-6, coarsest: 5e-5 };

/** The volatility at which Black's price and the premium add up to the quote, by secants on the premium. */
function solveQuote(
  { quote, correction }: Anchor,
  term: ForwardPoint,
  market: CashMarket,
  near?: PremiumAt,
): Solved | undefined {
  if (!quote) return undefined;
  const { strike, type } = quote;
  let solved;
  let [guess, earlier, earlierExcess] = [near?.(strike, type) ?? 0, NaN, NaN];
  for (let step = 0; step < MOST_SECANTS; step++) {
    const vol = blackVol((midOf(quote) ?? 0) - guess, strike, type, term);
    if (vol === null) break;
    solved = { strike, vol, premiums: roughPremiums(market, strike, vol) };
    const excess = solved.premiums[type] + (correction?.[type] ?? 0) - guess;
    if ((near && type === outOfTheMoney(term.forward, strike)) || Math.abs(excess) < NEGLIGIBLE * term.forward) break;
    const slope = (earlierExcess - excess) / (guess - earlier);
    [earlier, earlierExcess] = [guess, excess];
    guess += slope > 0.05 ? excess / slope : excess;
  }
  return solved;
}

/** Each anchor's volatility and rough premiums. Empty where no quote can be solved. */
function solveAnchors(anchors: readonly Anchor[], term: ForwardPoint, market: CashMarket, near?: PremiumAt): Solved[] {
  const own = anchors.map((anchor) => solveQuote(anchor, term, market, near));
  const solved = present(own);
  return anchors.flatMap(({ strike }, k) => {
    const vol = leastBy(solved, (other) => Math.abs(other.strike - strike))?.vol;
    return vol === undefined ? [] : [own[k] ?? { strike, vol, premiums: roughPremiums(market, strike, vol) }];
  });
}

/** What the conversion that prices a fit adds to rough premiums: nothing if they are negligible or it has no answer. */
function correctionOf(
  { strike, vol, premiums }: Solved,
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
    let anchor = { ...anchors[k], correction: correctionOf(solved, term, market, tolerance) };
    // A large correction moves the quote's volatility, and so itself.
    for (let [round, before] = [0, anchors[k]]; quote && round < MOST_CORRECTIONS; round++) {
      const change = (anchor.correction?.[quote.type] ?? 0) - (before.correction?.[quote.type] ?? 0);
      const again = Math.abs(change) > spreadOf(quote) / 2 ? solveQuote(anchor, term, market) : undefined;
      if (!again) break;
      [before, anchor] = [anchor, { ...anchor, correction: correctionOf(again, term, market, tolerance) }];
    }
    corrected.push(anchor);
    yield;
  }
  return corrected;
}

/** `near` is the curve of a market close to this one, which saves solving each quote afresh. */
export function premiumCurve(
  anchors: readonly Anchor[],
  term: ForwardPoint,
  market: CashMarket,
  near?: PremiumAt,
): PremiumAt {
  const solved = solveAnchors(anchors, term, market, near);
  if (solved.length === 0) return () => 0;
  const floor = NEGLIGIBLE * term.forward;
  const xs = anchors.map(({ strike }) => Math.log(strike));
  const [call, put] = TYPES.map((type) => {
    const sizes = solved.map(({ premiums }, k) => Math.max(premiums[type] + (anchors[k].correction?.[type] ?? 0), 0));
    return monotoneCubic(
      xs,
      sizes.map((size) => Math.log1p(size / floor)),
    );
  });
  return (strike, type) => floor * Math.expm1((type === "call" ? call : put)(Math.log(strike)));
}
