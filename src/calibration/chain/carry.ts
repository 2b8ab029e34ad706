// From each expiry's parity line to the rates, the forwards and the spot.
import { cashOf } from "../../engines/cash-dividends";
import { present } from "../../core/collections";
import { InputError } from "../../core/errors";
import { briefly } from "../../core/wording";
import type { Work } from "../../core/work";
import type { CashDividend, CashMarket } from "../../engines/market";
import type { PreparedExpiry } from "./chain";
import {
  type Curves,
  curvesThrough,
  discountAt,
  forwardAt,
  type ForwardPoint,
  marketAt,
  forwardIn,
  paidBy,
} from "../../market/curves";
import { type Pair, type ParityForward, parityForward, parityRate, type QuotedExpiry } from "./parity";
import { fitRates, type RateEvidence, type Rates } from "./rate-curve";
import { impliedSpot, type SpotRange, withinRange } from "./spot";

/** What is taken as known of the underlying. */
export interface Underlying {
  readonly statedSpot: number | null;
  readonly cashDividends: readonly CashDividend[];
  readonly onFutures: boolean;
  /** For American quotes. */
  readonly spotRange?: SpotRange;
}

export interface Term extends ForwardPoint, Pick<PreparedExpiry, "source"> {
  /** What parity says of the forward, also where another is given. */
  readonly parity: ParityForward | undefined;
}

export interface CarryFit extends Underlying {
  readonly spot: number;
  readonly rates: Rates;
  /** One for each expiry. */
  readonly terms: readonly Term[];
  /** The number of expiries whose calls and puts are far from parity. */
  readonly unsound: number;
}

/** The scatter about parity that is unsound, and the one that still gives American quotes a forward to start from. */
const [WIDEST_SCATTER, WIDEST_AMERICAN_SCATTER] = [0.02, 0.1];

/** The expiry with the forward that parity gives, where another is given. */
export function byParity({ years, forward, discount, parity }: Term): ForwardPoint {
  return { years, forward: parity?.value ?? forward, discount };
}

/** A share's yield is not negative, so one under this shows too low a rate. */
export const LEAST_YIELD = -0.005;
/** The share by which a stated spot is often off. */
export const STALE_SPOT = 0.001;

/** From the stated spot, if there is one, to the last expiry, with the cash dividends in it. */
export function lastYield({ statedSpot, spot, terms }: CarryFit): number {
  const { years, forward, discount } = terms[terms.length - 1];
  return -Math.log((forward * discount) / (statedSpot ?? spot)) / years;
}

/** Whether a share's last forward is higher than the rate allows, beyond the doubt in the rate and in the spot. */
export function outgrowsRate(fit: CarryFit): boolean {
  const noise = fit.rates.error + STALE_SPOT / fit.terms[fit.terms.length - 1].years;
  return lastYield(fit) < Math.min(LEAST_YIELD, -noise);
}

/** To the last expiry, on top of the cash dividends. */
export function yieldLeft(fit: CarryFit): number {
  return marketOf(fit, fit.terms[fit.terms.length - 1]).dividend;
}

export function curvesOf({ spot, cashDividends, onFutures }: CarryFit, terms: readonly ForwardPoint[]): Curves {
  return curvesThrough(spot, terms, cashDividends, onFutures);
}

export function marketOf(fit: CarryFit, term: ForwardPoint): CashMarket {
  return marketAt(curvesOf(fit, [term]), term.years);
}

function spotOf(
  underlying: Underlying,
  known: readonly Term[],
  rateError: number,
  givenYield: number | undefined,
): number | undefined {
  const { statedSpot, cashDividends, onFutures, spotRange } = underlying;
  const measured = known.flatMap((term) =>
    term.parity && term.source === "parity"
      ? [{ ...term, error: Math.hypot(term.parity.error, rateError * term.years * term.forward) }]
      : [],
  );
  if (onFutures || known[0]?.source !== "parity") return statedSpot ?? known[0]?.forward;
  const spot = impliedSpot(statedSpot, measured, cashDividends, givenYield);
  return spotRange ? withinRange(spot, statedSpot, spotRange) : spot;
}

/**
 * Each forward is as given, else by parity, else from the other expiries or from spot, rate and dividends.
 * `lines` holds each expiry's pairs as European. Without a spot or any forward there is no result.
 */
export function* fitCarry(
  expiries: readonly QuotedExpiry[],
  lines: readonly (readonly Pair[])[],
  underlying: Underlying,
): Work<CarryFit | undefined> {
  const evidence: RateEvidence[] = [];
  for (const [k, expiry] of expiries.entries()) {
    evidence.push({ years: expiry.years, given: expiry.given, parity: parityRate(expiry, lines[k]) });
    yield;
  }
  const rates = fitRates(evidence);
  const discounts = expiries.map(({ years, given }, k) => given.discount ?? Math.exp(-rates.values[k] * years));

  const own: (Term | undefined)[] = [];
  const widest = underlying.spotRange ? WIDEST_AMERICAN_SCATTER : WIDEST_SCATTER;
  let unsound = 0;
  for (const [k, expiry] of expiries.entries()) {
    const { years, given } = expiry;
    const found = lines[k].length > 0 ? parityForward(expiry, lines[k], discounts[k]) : undefined;
    const parity = found && found.value > 0 && found.scatter < widest ? found : undefined;
    if (found && !(parity && found.scatter < WIDEST_SCATTER)) unsound++;
    const forward = given.forward ?? parity?.value;
    own.push(
      forward
        ? { years, forward, discount: discounts[k], source: given.forward ? "given" : "parity", parity }
        : undefined,
    );
    yield;
  }
  const known = present(own);
  const spot = spotOf(underlying, known, rates.error, expiries[0]?.given.dividend ?? undefined);
  if (spot === undefined) return undefined;

  const { statedSpot, cashDividends, onFutures, spotRange } = underlying;
  const through = curvesThrough(spot, known, cashDividends, onFutures);
  const terms = expiries.map(({ years, given }, k): Term => {
    if (own[k]) return own[k];
    const term = { years, discount: discounts[k], parity: undefined };
    // A future costs nothing to hold, so it has no drift.
    if (known.length === 0 && onFutures) return { ...term, forward: spot, source: "carry" };
    if (known.length === 0 || (statedSpot !== null && typeof given.dividend === "number")) {
      const forward = forwardIn({
        spot,
        expiry: years,
        rate: rates.values[k],
        dividend: given.dividend ?? 0,
        cashDividends,
      });
      return { ...term, forward, source: "carry" };
    }
    const forward = forwardAt(through, years) * (onFutures ? 1 : discountAt(through, years) / discounts[k]);
    return { ...term, forward, source: "neighbours" };
  });
  const cash = cashOf(paidBy(cashDividends, expiries.at(-1)?.years ?? 0));
  if (cash > 0 && (cash >= (statedSpot ?? spot) || terms.some(({ forward }) => !(forward > 0)))) {
    throw new InputError(
      `The cash dividends, ${briefly(cash, 6)} in all, leave nothing of the spot. Check their amounts.`,
    );
  }
  return { statedSpot, cashDividends, onFutures, spotRange, spot, rates, terms, unsound };
}
