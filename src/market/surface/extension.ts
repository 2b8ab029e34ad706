// The local volatility after the last quoted expiry, from that expiry's smile.
// Saved fits depend on the constants here: changing one changes their prices.
import { knotsOf } from "./local-vol";
import type { SurfaceSlice } from "./slice";

export const LONGEST_YEARS = 100;
/** The last smile is read at so many strikes. */
const SMILE_KNOTS = 24;
/** A smile that keeps its shape by delta has a local volatility about this many times as steep. */
const STEEPNESS = 1.6;
/** It widens in stages that each multiply the time by this, and until it has widened this many times. */
const STAGE = 1.4;
const WIDEST = 8;
/** Only so many deviations of the smile are carried on, since few quotes lie further out. */
const READ = { below: 4, above: 3 };

type Smile = (moneyness: number) => number;

/** The smile widens as √time, so that it keeps its shape by delta, as markets nearly do. */
function widened(last: SurfaceSlice, volAt: Smile): SurfaceSlice[] {
  const { deviation } = last;
  const lowest = Math.max(last.lowest, Math.exp(-READ.below * deviation));
  const highest = Math.min(last.highest, Math.exp(READ.above * deviation));
  const level = volAt(1);
  const localVols = knotsOf({ deviation, lowest, highest }, SMILE_KNOTS).map(
    (knot) => level * (volAt(Math.exp(knot)) / level) ** STEEPNESS,
  );
  const slices: SurfaceSlice[] = [];
  for (let from = last.years; from < LONGEST_YEARS; from *= STAGE) {
    const width = Math.min(Math.sqrt((Math.sqrt(STAGE) * from) / last.years), WIDEST);
    const range = { deviation: deviation * width, lowest: lowest ** width, highest: highest ** width };
    slices.push({ years: Math.min(STAGE * from, LONGEST_YEARS), ...range, localVols });
  }
  return slices;
}

/** The slices that follow the last, given its volatility at each strike/forward. */
export function slicesAfter(last: SurfaceSlice, volAt: Smile): SurfaceSlice[] {
  if (last.refinement !== undefined) return widened(last, volAt);
  // A block of version 1 keeps its prices: the smile itself is the local volatility, so the skew fades.
  const localVols = knotsOf(last, SMILE_KNOTS).map((knot) => volAt(Math.exp(knot)));
  return [{ ...last, years: LONGEST_YEARS, localVols }];
}
