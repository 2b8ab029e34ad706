// The exercise style and the curves of a set of quotes, with each expiry's early-exercise premiums.
import { InputError } from "../../core/errors";
import { finish, type Work } from "../../core/work";
import type { CashDividend } from "../../engines/market";
import type { QuoteSet } from "../quotes";
import { byParity, type CarryFit, fitCarry, marketOf } from "./carry";
import type { ForwardPoint } from "../../market/curves";
import { withoutDisputed } from "./disputes";
import { findStyle, type Style } from "./exercise";
import { type QuotedExpiry, quotedExpiries } from "./parity";
import { premiumCurve, type Pricing } from "./premiums";
import { countLeaps, isSettled } from "./spot";

export interface Forwards extends Omit<Style, "anchored"> {
  readonly expiries: readonly QuotedExpiry[];
  /** One for each expiry. */
  readonly pricings: readonly Pricing[];
  /** The forwards leap from one expiry to the next, as no common spot's do. */
  readonly leaps: boolean;
  /** The given forwards that the prices contradict, and which are not used. */
  readonly overruled: readonly ForwardPoint[];
}

/** So many calls and puts of one expiry always give its forward. */
const AMPLE_PAIRS = 20;

function* fitEuropean(
  expiries: readonly QuotedExpiry[],
  statedSpot: number | null,
  cashDividends: readonly CashDividend[],
  onFutures = false,
): Work<CarryFit | undefined> {
  const lines = expiries.map(({ pairs }) => pairs);
  return yield* fitCarry(expiries, lines, { statedSpot, cashDividends, onFutures });
}

function noForward({ date, quotes }: QuoteSet): InputError {
  const subject = date === null ? "The quotes" : `The quotes of ${date}`;
  const hasExpired = quotes.every(({ years }) => years <= 0);
  if (hasExpired) return new InputError(`${subject} have all expired.`);
  return new InputError(`${subject} give no forward. What is the spot?`, { setting: "spot", value: "PRICE" });
}

function* solveForwards(
  set: QuoteSet,
  expiries: readonly QuotedExpiry[],
  cashDividends: readonly CashDividend[] | undefined,
): Work<Omit<Forwards, "overruled">> {
  const cash = cashDividends ?? [];
  const european = yield* fitEuropean(expiries, set.spot, cash);
  if (!european) throw noForward(set);

  // A share's forward can fall fast, for a dividend or the cost of borrowing it, but then its options are American.
  const { rises, falls } = countLeaps(cash.length === 0 ? european.terms.map(byParity) : []);
  const isSeasonal = rises > 0 && rises + falls >= (expiries.length - 1) / 2;
  const onShare =
    set.onFutures || rises > falls || isSeasonal
      ? undefined
      : yield* findStyle(expiries, european, set, !cashDividends);
  // A share falls by its dividends only now and then.
  const keepsFalling = falls > 1 && falls > (expiries.length - 1) / 2;
  const isOnFutures = !onShare || (keepsFalling && onShare.exercise === "european");
  const onFutures = isOnFutures ? yield* fitEuropean(expiries, set.spot, [], true) : undefined;
  const { anchored, ...style } =
    onShare && !isOnFutures ? onShare : yield* findStyle(expiries, onFutures ?? european, set, false);

  const pricings: Pricing[] = [];
  for (const [k, term] of style.fit.terms.entries()) {
    const market = anchored && marketOf(style.fit, term);
    pricings.push(
      market
        ? {
            ...term,
            american: {
              spot: market.spot,
              premiumAt: premiumCurve(anchored[k].anchors, term, market),
            },
          }
        : term,
    );
    yield;
  }
  return { ...style, expiries, pricings, leaps: isOnFutures && rises + falls > 0 };
}

/** Without `cashDividends`, American quotes may show their own. */
export function* findForwards(
  set: QuoteSet,
  usesParity: boolean,
  cashDividends: readonly CashDividend[] | undefined,
): Work<Forwards> {
  const expiries: QuotedExpiry[] = [];
  for (const expiry of quotedExpiries(set, usesParity)) {
    expiries.push(expiry);
    yield;
  }
  if (expiries.length > 1 && isSettled(expiries[0], expiries[1])) expiries[0] = { ...expiries[0], pairs: [] };
  const first = yield* solveForwards(set, expiries, cashDividends);
  const undisputed = usesParity ? withoutDisputed(expiries, first.pricings) : undefined;
  if (!undisputed) return { ...first, overruled: [] };
  const overruled = first.fit.terms.filter(({ source }, k) => source === "given" && !undisputed[k].given.forward);
  return { ...(yield* solveForwards(set, undisputed, cashDividends)), overruled };
}

/** Whether a chain can be prepared without asking for the spot. */
export function hasForwards(set: QuoteSet): boolean {
  if (set.spot !== null || set.quotes.every(({ years }) => years <= 0)) return true;
  const expiries: QuotedExpiry[] = [];
  for (const expiry of quotedExpiries(set, true)) {
    if (expiry.pairs.length >= AMPLE_PAIRS && expiry.centre > 0) return true;
    expiries.push(expiry);
  }
  return finish(fitEuropean(expiries, null, [])) !== undefined;
}
