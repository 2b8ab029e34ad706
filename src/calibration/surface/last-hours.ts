// A series in its last hours is often a few stray bids. The surface's prices cannot fall with time, so their variance
// would stay in tomorrow's distribution, and in a one-day VaR. Such a series shapes the surface only if it is sound.
import { share } from "../../core/collections";
import type { Work } from "../../core/work";
import { Surface } from "../../market/surface/surface";
import { DAYS_PER_YEAR, type Years } from "../../time/days";
import { fitSlices } from "./fit-slices";
import type { Smile } from "./smiles";

const LAST_HOURS: Years = 0.5 / DAYS_PER_YEAR;
/** A sound series has this share of its quotes within so many half spreads of a smooth smile. */
const USUALLY_NEAR = 0.6;
const NEAR = 2;

function showsTheMoney({ expiry, points }: Smile): boolean {
  const isTwoSided = points[0].logMoneyness < 0 && points[points.length - 1].logMoneyness > 0;
  return isTwoSided || points.some(({ logMoneyness, vol }) => Math.abs(logMoneyness) < vol * Math.sqrt(expiry.years));
}

export function* isUnsoundInLastHours(smile: Smile, smoothness: number): Work<boolean> {
  if (smile.expiry.years > LAST_HOURS) return false;
  if (!showsTheMoney(smile)) return true;
  const { slices } = yield* fitSlices([smile], smoothness);
  const surface = new Surface(slices);
  const near = share(smile.points, ({ logMoneyness, value, tolerance }) => {
    const price = surface.price(1, Math.exp(logMoneyness), slices[0].years, logMoneyness < 0 ? "put" : "call");
    return Math.abs(price - value) < NEAR * tolerance;
  });
  return near < USUALLY_NEAR;
}
