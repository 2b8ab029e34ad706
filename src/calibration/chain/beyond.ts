// How the curves go on after the last expiry.
import type { Curves } from "../../market/curves";
import type { CarryFit } from "./carry";
import { VAGUE_RATE } from "./rate-curve";

const QUARTER = 0.25;
/** Any yield from 0 to this is believed, however short its span. */
const USUAL_YIELD = 0.03;
/** The share of a forward by which the doubt in the rate may move it. */
const TOLERATED_DOUBT = 0.0025;

/** Over days, a high yield is one dividend or a stale spot. Neither comes more than once a quarter. */
function believed(dividend: number, years: number): number {
  const quarterly = dividend * Math.min(years / QUARTER, 1);
  return Math.min(Math.max(dividend, Math.min(quarterly, 0)), Math.max(quarterly, USUAL_YIELD));
}

/** The yield that most spans between expiries share goes on. What is paid on top of it comes once a year. */
function yieldBeyond({ points }: Curves): number {
  const last = points[points.length - 1];
  const yields = points
    .map(({ years, dividend }, k) => {
      const before = points[k - 1] ?? { years: 0, dividend: 0 };
      return (dividend * years - before.dividend * before.years) / (years - before.years);
    })
    .sort((a, b) => Math.abs(a) - Math.abs(b));
  if (yields.length === 1) return believed(last.dividend, last.years);
  const typical = yields[(yields.length - 1) >> 1];
  // The spans of daily expiries are too noisy to be told from their mean.
  const steady = Math.abs(typical) < Math.abs(last.dividend) ? typical : believed(last.dividend, last.years);
  return steady + (last.dividend - steady) * last.years;
}

/** A year of quotes holds a year's dividends, and a given yield is meant for all times. */
export function withBeyond(curves: Curves, { rates, terms }: CarryFit): Curves {
  const last = terms.at(-1);
  if (!last) return curves;
  const doubt = rates.source === "none" || rates.source === "quotes" ? rates.error : 0;
  const isMeasured = !curves.onFutures && last.years < 1 && last.source !== "carry";
  return {
    ...curves,
    ...(isMeasured && { dividendBeyond: yieldBeyond(curves) }),
    ...(doubt > VAGUE_RATE && { rateKnownTo: Math.max(2 * last.years, TOLERATED_DOUBT / doubt) }),
  };
}
