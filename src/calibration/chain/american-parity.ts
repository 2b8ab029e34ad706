// Parity for American quotes: a call less a put is P − D·K plus the call's premium less the put's, where K is the
// strike, D the discount factor and P = D × forward. The premiums depend on P and D. Linearised in both, each pair
// again lies on a line y = P − D·x, so Gauss and Newton's method is the European fit, repeated.
import { thinned } from "../../core/collections";
import type { Work } from "../../core/work";
import type { CashMarket } from "../../engines/market";
import type { ForwardPoint } from "../../market/curves";
import { byParity, type CarryFit, fitCarry, marketOf, type Term } from "./carry";
import { missOf, type Pair, type QuotedExpiry } from "./parity";
import { type Anchor, chooseAnchors } from "./anchors";
import { correctAnchors, premiumCurve, type PremiumAt, premiumsAround } from "./premiums";

export interface AmericanExpiry extends QuotedExpiry {
  readonly anchors: readonly Anchor[];
}

export interface AmericanFit extends CarryFit {
  readonly misfit: number;
}

/** The differences' steps: in the rate, and in P as a share of itself for each √year. */
const [RATE_STEP, VALUE_STEP] = [0.002, 0.002];
/** A pair that feels less than this share of a move in P is about to be exercised, and tells nothing. */
const LEAST_RESPONSE = 0.15;
/** A premium under Black-Scholes may be wrong by this share, since the market has a skew and rates are not flat. */
const PREMIUM_DOUBT = 0.1;
const [MOST_STEPS, LEAST_GAIN] = [8, 0.02];
/** A step that moves no rate by more than this, nor any forward by this share, leaves a tenth of that to go. */
const [SETTLED_RATE, SETTLED_FORWARD] = [1e-3, 3e-4];
/** Exact premiums are solved again where they move the curves by this many times as much. */
const [POLISH_SLACK, MOST_POLISHES] = [4, 3];

const SAMPLE = { tightest: 12, others: 24, anchors: 7 };

export function withAnchors(expiry: QuotedExpiry, fit: CarryFit, term: Term): AmericanExpiry {
  const point = byParity(term);
  return { ...expiry, anchors: chooseAnchors(expiry.quotes, point, marketOf(fit, point).spot) };
}

/** What the search needs of a large expiry: its tightest pairs, some of the rest, and every other anchor among them. */
export function sampled(expiry: AmericanExpiry): AmericanExpiry {
  const { pairs, anchors } = expiry;
  if (pairs.length <= SAMPLE.tightest + SAMPLE.others) return expiry;
  const tightest = [...pairs].sort((a, b) => a.width - b.width).slice(0, 2 * SAMPLE.tightest);
  const chosen = new Set([...thinned(tightest, SAMPLE.tightest), ...thinned(pairs, SAMPLE.others, "middles")]);
  const sample = pairs.filter((pair) => chosen.has(pair));
  const [low, high] = [sample[0].strike, sample[sample.length - 1].strike];
  const within = anchors.filter((_, k) => !(anchors[k + 1]?.strike <= low || anchors[k - 1]?.strike >= high));
  return { ...expiry, pairs: sample, anchors: thinned(within, Math.max(Math.ceil(within.length / 2), SAMPLE.anchors)) };
}

/** A call less a put, by strike. */
function gapWith({ forward, discount }: ForwardPoint, premiumAt: PremiumAt): (strike: number) => number {
  return (strike) => discount * (forward - strike) + premiumAt(strike, "call") - premiumAt(strike, "put");
}

export function expectedGap(
  { anchors }: AmericanExpiry,
  term: ForwardPoint,
  market: CashMarket,
): (strike: number) => number {
  return gapWith(term, premiumCurve(anchors, term, market));
}

/** The pairs as points of a European line about this forward and discount factor, and how they miss it there. */
export function linearise(
  expiry: AmericanExpiry,
  term: ForwardPoint,
  marketFor: (term: ForwardPoint) => CashMarket,
): { line: Pair[]; misfit: number; rateDoubt: number } {
  if (expiry.pairs.length === 0) return { line: [], misfit: 0, rateDoubt: 0 };
  const { years, forward, discount } = term;
  const value = discount * forward;
  const valueStep = -VALUE_STEP * Math.sqrt(years) * value;
  // A step of the rate keeps the forward, which is what the quotes near the money pin.
  const discountStep = discount * Math.expm1(-RATE_STEP * years);
  const nearby = [
    { years, forward: (value + valueStep) / discount, discount },
    { years, forward, discount: discount + discountStep },
  ];
  const { fine, coarse, moved } = premiumsAround(expiry.anchors, term, nearby, marketFor);
  const [expected, atRest] = [gapWith(term, fine), gapWith(term, coarse)];
  const [atValue, atDiscount] = nearby.map((each, k) => gapWith(each, moved[k]));
  const line: Pair[] = [];
  let misfit = 0;
  for (const pair of expiry.pairs) {
    const { strike, y, width } = pair;
    const gap = expected(strike);
    misfit += missOf(pair, gap);
    const rest = coarse === fine ? gap : atRest(strike);
    const response = (atValue(strike) - rest) / valueStep;
    if (!(response > LEAST_RESPONSE)) continue;
    const x = forward - (atDiscount(strike) - rest) / discountStep / response;
    const doubt = PREMIUM_DOUBT * (gap - discount * (forward - strike));
    const spread = Math.sqrt(width * width + doubt * doubt);
    line.push({ strike, x, y: discount * (forward - x) + (y - gap) / response, width: spread / response });
  }
  // Before a large dividend the premiums of all the calls err together, which tilts the line.
  const rateDoubt = (PREMIUM_DOUBT * fine(forward, "call")) / (forward * years);
  return { line, misfit, rateDoubt };
}

/** One step of the search. The misfit is that of its start. */
function* improve(expiries: readonly AmericanExpiry[], start: CarryFit): Work<AmericanFit> {
  const lines: Pair[][] = [];
  const doubted: QuotedExpiry[] = [];
  const first = byParity(start.terms[0]);
  // A spot that one expiry alone gives moves with its forward.
  const isTied = start.statedSpot === null && expiries.length === 1;
  const marketFor = (term: ForwardPoint): CashMarket => {
    const scale = isTied ? (term.forward * term.discount) / (first.forward * first.discount) : 1;
    return marketOf({ ...start, spot: scale * start.spot }, term);
  };
  let misfit = 0;
  for (const [k, expiry] of expiries.entries()) {
    const found = linearise(expiry, byParity(start.terms[k]), marketFor);
    lines.push(found.line);
    doubted.push({ ...expiry, rateDoubt: found.rateDoubt });
    misfit += found.misfit;
    yield;
  }
  return { ...((yield* fitCarry(doubted, lines, start)) ?? start), misfit };
}

function hasSettled({ rates, terms }: CarryFit, after: CarryFit, slack = 1): boolean {
  return after.terms.every(
    ({ forward }, k) =>
      Math.abs(after.rates.values[k] - rates.values[k]) < slack * SETTLED_RATE &&
      Math.abs(forward / terms[k].forward - 1) < slack * SETTLED_FORWARD,
  );
}

/** The rates and forwards at which American calls and puts agree. */
export function* settle(expiries: readonly AmericanExpiry[], start: CarryFit): Work<AmericanFit> {
  let before: AmericanFit = { ...start, misfit: Infinity };
  for (let step = 1; ; step++) {
    const after: AmericanFit = yield* improve(expiries, before);
    const hasStalled = step > 2 && after.misfit > (1 - LEAST_GAIN) * before.misfit;
    if (hasSettled(before, after) || hasStalled || step === MOST_STEPS) return after;
    before = after;
  }
}

/** Steps from a settled fit with exact premiums. One is enough, unless a large dividend misled the rough ones. */
export function* polish(
  rough: readonly AmericanExpiry[],
  start: CarryFit,
): Work<{ fit: AmericanFit; anchored: AmericanExpiry[] }> {
  for (let [round, before] = [1, start]; ; round++) {
    const anchored: AmericanExpiry[] = [];
    for (const [k, expiry] of rough.entries()) {
      const term = before.terms[k];
      anchored.push({ ...expiry, anchors: yield* correctAnchors(expiry.anchors, term, marketOf(before, term)) });
    }
    const fit = yield* improve(anchored, before);
    if (round === MOST_POLISHES || hasSettled(before, fit, POLISH_SLACK)) return { fit, anchored };
    before = yield* settle(anchored, fit);
  }
}
