// How implied volatilities move over a horizon. Four factors of variance 1 move them all: the spot's own move, a
// level, a twist of the term structure, and a tilt of the smile. An option's shock u is a sum over the factors, and its
// volatility is multiplied by u + √(1 + u²). That is eᵘ for a small shock, but only 2u for a large one, so that a fat
// tail of shocks leaves the mean finite.
//
// The constants were chosen on SPX. docs/var.md has the backtest.
import { answerOf } from "../../core/errors";
import { forwardIn } from "../../market/curves";
import { type Fit, MARKS } from "../../market/fit";
import type { Mark } from "../../market/mark";
import { pricerOf } from "../../market/pricer";
import { TRADING_DAYS, type Years } from "../../time/days";

/** For the spot's own move, the level, the twist and the tilt. */
export type ByFactor<Value> = readonly [Value, Value, Value, Value];

/** What each factor adds to the shock of an option, as marked today. */
export type Loadings = (mark: Mark) => ByFactor<number>;

const RECIPE = {
  /** The volatility of an implied volatility falls with the expiry T as T^(H − ½), as under rough volatility. */
  hurst: 0.1,
  /** Added to T, so that it stays finite in an option's last days. */
  shortest: 1 / 52,
  /** The angle between the level and the twist, for each unit of ln T. */
  twist: 0.35,
  /** The tilt's size in the far wings, against the other factors together. */
  tilt: 0.6,
  /** Under a skew, the wing with the lower volatilities moves more, and the other less. */
  lean: 1.4,
  /** Student's degrees of freedom over one day, and what each further day adds. */
  freedom: 4,
  freedomPerDay: 0.2,
  mostLink: 0.5,
};

const SKEW_EXPIRY: Years = 0.25;
const SKEW_STEP = 0.05;

export function ratioOfShock(shock: number): number {
  return shock + Math.sqrt(1 + shock * shock);
}

export function shockOfRatio(ratio: number): number {
  return (ratio - 1 / ratio) / 2;
}

/** The correlation of the volatilities with the spot, from the skew at the money. A flat smile shows none. */
function linkOf(fit: Fit): number {
  if (fit.model === MARKS) return 0;
  const skew = answerOf(() => {
    const { distribution } = pricerOf(fit).at(SKEW_EXPIRY);
    const [below, above] = [-SKEW_STEP, SKEW_STEP].map((step) =>
      distribution.vol(distribution.forward * Math.exp(step)),
    );
    return (above - below) / (2 * SKEW_STEP);
  });
  return RECIPE.mostLink * Math.tanh(10 * (skew ?? 0));
}

export function loadingsOf(fit: Fit, horizon: Years): Loadings {
  const { hurst, shortest, twist, tilt, lean } = RECIPE;
  const link = linkOf(fit);
  const own = Math.sqrt(1 - link * link);
  // Any other dynamics already say what the spot does to each volatility.
  const bySpot = fit.dynamics === "strike" ? link : 0;
  return ({ market, option, vol }) => {
    const [start, end] = [market.expiry + shortest, Math.max(market.expiry - horizon, 0) + shortest];
    const deviations = Math.log(option.strike / forwardIn(market)) / (vol * Math.sqrt(start));
    const wing = Math.tanh(deviations / 2 || 0);
    // The variance adds up as the option ages, and so grows ever more slowly with its life.
    const variance = (start ** (2 * hurst) - end ** (2 * hurst)) / (2 * hurst);
    const size = fit.volOfVol * Math.sqrt(variance) * Math.exp(-lean * link * wing);
    const angle = twist * Math.log(start);
    return [size * bySpot, size * own * Math.cos(angle), size * own * Math.sin(angle), size * tilt * wing];
  };
}

/**
 * The factors, from normal draws. They share one scale, as in Student's distribution, so that a large move of the spot
 * comes with large moves of the volatilities. `scores` place the spot's move in its own distribution.
 */
export function factorsOf(
  scores: Float64Array,
  [scales, level, twist, tilt]: ByFactor<Float64Array>,
  horizon: Years,
): ByFactor<Float64Array> {
  const freedom = RECIPE.freedom + RECIPE.freedomPerDay * Math.max(TRADING_DAYS * horizon - 1, 0);
  const growth = (freedom - 1.5) / (freedom - 1) ** 2;
  const spread = 1 / Math.sqrt(2 * freedom - 1);
  const unit = Math.sqrt((freedom - 2) / (freedom - 1));
  const spot = new Float64Array(scores.length);
  for (let i = 0; i < scores.length; i++) {
    // 1 + t²/ν, where t is Student's quantile at the same probability, to within 1% up to four deviations.
    const excess = Math.exp(growth * scores[i] * scores[i]);
    spot[i] = Math.sign(scores[i]) * Math.sqrt((freedom - 2) * (excess - 1));
    // The scale once t is known, with a lognormal of the same mean square for the root of an inverse chi-square.
    const scale = unit * Math.sqrt(excess) * Math.exp(spread * (scales[i] - spread));
    level[i] *= scale;
    twist[i] *= scale;
    tilt[i] *= scale;
  }
  return [spot, level, twist, tilt];
}
