// The quotes as the surface fits them: time values on a forward of 1, each with the error that it allows.
import { median, neighboursOf } from "../../core/collections";
import { intrinsicValue } from "../../core/option-type";
import { blackVega } from "../../engines/black";
import type { Chain, PreparedExpiry } from "../chain/chain";

export interface SmilePoint {
  /** ln(strike/forward). */
  readonly logMoneyness: number;
  readonly vol: number;
  readonly value: number;
  /** Half the spread, in `value` and in `vol`. */
  readonly tolerance: number;
  readonly volTolerance: number;
  /** Left out by the filters, or borrowed from other expiries. It only guides the surface where the fitted quotes end. */
  readonly isGuide: boolean;
}

export interface Smile {
  readonly expiry: PreparedExpiry;
  /** By rising strike, and never empty. */
  readonly points: readonly SmilePoint[];
}

/** A quote with no spread is allowed this many times its expiry's scatter, within these shares of its volatility. */
const SCATTERS = 3;
const LEAST_VOL_SHARE = 0.002;
const MOST_VOL_SHARE = 0.05;
/** As a share of the forward. Without it, a worthless option would outweigh all the others. */
export const LEAST_TOLERANCE = 1e-8;

/** A quote of the far wings is allowed this many half spreads, so that it gives way to those that count. */
const WING_SLACK = 1.5;
/** Puts below this share of the forward price ruin, and would give the density a second hump near zero. */
const LEAST_WING_STRIKE = 0.3;

/** The typical distance of a volatility from the cubic through its four neighbours. */
function scatterOf(quotes: readonly { strike: number; vol: number }[]): number {
  const gaps = quotes.slice(2, -2).map(({ strike, vol }, i) => {
    const around = [quotes[i], quotes[i + 1], quotes[i + 3], quotes[i + 4]];
    const weightOf = (own: { strike: number }): number =>
      around.reduce(
        (product, other) =>
          other === own ? product : (product * (strike - other.strike)) / (own.strike - other.strike),
        1,
      );
    return Math.abs(around.reduce((sum, each) => sum + weightOf(each) * each.vol, -vol));
  });
  return median(gaps.filter(Number.isFinite)) || 0;
}

function pointsOf(expiry: PreparedExpiry, isGuide: boolean): SmilePoint[] {
  const { forward, discount, years } = expiry;
  const quotes = expiry.quotes.filter(
    (quote): quote is typeof quote & { vol: number } =>
      quote.vol !== null && quote.vol > 0 && !(isGuide && quote.strike < LEAST_WING_STRIKE * forward),
  );
  let scatter: number | undefined;
  return quotes.map(({ strike, type, price, bid, ask, vol }) => {
    const vega = blackVega(1, strike / forward, vol * vol * years) * Math.sqrt(years);
    const allowed =
      bid !== null && ask !== null && ask > bid
        ? (ask - bid) / (2 * discount * forward)
        : vega *
          Math.min(Math.max(SCATTERS * (scatter ??= scatterOf(quotes)), LEAST_VOL_SHARE * vol), MOST_VOL_SHARE * vol);
    const tolerance = Math.max(isGuide ? WING_SLACK * allowed : allowed, LEAST_TOLERANCE);
    const value = (price / discount - intrinsicValue(forward, strike, type)) / forward;
    return {
      logMoneyness: Math.log(strike / forward),
      vol,
      value,
      tolerance,
      volTolerance: Math.min(tolerance / vega, vol),
      isGuide,
    };
  });
}

/** The quotes that have a volatility, for no surface can reach the others, with their expiries' far wings. */
export function smilesOf({ expiries, wings = [] }: Chain): Smile[] {
  const wingsAt = new Map(wings.map((expiry) => [expiry.years, pointsOf(expiry, true)]));
  return expiries
    .map((expiry) => ({
      expiry,
      points: [...pointsOf(expiry, false), ...(wingsAt.get(expiry.years) ?? [])].sort(
        (one, other) => one.logMoneyness - other.logMoneyness,
      ),
    }))
    .filter(({ points }) => points.length > 0)
    .sort((one, other) => one.expiry.years - other.expiry.years);
}

/** The volatility on the line between the two nearest points, or that of the end beyond which it lies. */
export function volAt(
  points: readonly SmilePoint[],
  logMoneyness: number,
): Pick<SmilePoint, "vol" | "volTolerance" | "isGuide"> {
  const [first, last] = [points[0], points[points.length - 1]];
  if (logMoneyness <= first.logMoneyness) return first;
  if (logMoneyness >= last.logMoneyness) return last;
  const [left, right] = neighboursOf(points, logMoneyness, (point) => point.logMoneyness);
  const share = (logMoneyness - left.logMoneyness) / (right.logMoneyness - left.logMoneyness);
  return {
    vol: left.vol + share * (right.vol - left.vol),
    volTolerance: left.volTolerance + share * (right.volTolerance - left.volTolerance),
    isGuide: left.isGuide || right.isGuide,
  };
}
