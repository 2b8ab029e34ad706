// What traders read off a smile: strikes by delta, the risk reversal and butterfly, and the variance swap.
import { requireTimeLeft } from "../analytics/smile";
import { answerOf, InputError, NoAnswerError } from "../core/errors";
import { briefly } from "../core/wording";
import { normalCdf } from "../math/normal";
import { gaussLegendre } from "../math/quadrature";
import { findRoot } from "../math/roots";
import type { When } from "../time/date-time";
import { type Distribution, volToHold } from "./distribution";
import { modelInputs } from "./distributions";
import { allParameters, FIT_FAMILIES } from "./family";
import type { Fit } from "./fit";
import { type FitExpiry, pricerOf } from "./pricer";

/** One expiry's smile as it is quoted, in volatilities. A figure is null where the fit has no volatility for it. */
export interface SmileQuotes {
  /** At the forward. */
  readonly atTheMoney: number | null;
  /** The 25-delta call's less the 25-delta put's. */
  readonly riskReversal: number | null;
  /** The mean of those two, less that at the money. */
  readonly butterfly: number | null;
}

const QUOTED_DELTA = 0.25;
/** In ln(strike/forward), for the search for a strike and for the log contract's options. */
const [FARTHEST_STRIKE, FARTHEST_OPTION] = [200, 20];
/** The log contract is summed in panels this wide in asinh of the deviations from the forward. */
const PANEL = 0.25;
const RULE = gaussLegendre(8);
/** Shares of the log contract: a panel that ends the sum, and the most that each unit beyond the last may add. */
const [NEGLIGIBLE_PANEL, MOST_LEFT_OUT] = [1e-9, 1e-4];

/** The strike whose European Black-Scholes delta in the spot, at its own volatility, is this. A put's is negative. */
export function strikeOfDelta({ distribution, market, years }: FitExpiry, delta: number): number {
  requireTimeLeft(years);
  const { forward } = distribution;
  const [sign, most] = [Math.sign(delta), Math.exp(-market.dividend * years)];
  if (delta === 0) throw new InputError("delta is 0; it must be above 0 for a call, or below 0 for a put.");
  if (Math.abs(delta) >= most) {
    throw new NoAnswerError(`No strike has a delta of ${delta}: at this expiry none is beyond ±${briefly(most, 4)}.`);
  }
  // It falls as the strike rises, for calls and puts alike.
  const excess = (log: number): number => {
    const deviation = volToHold(distribution, forward * Math.exp(log)) * Math.sqrt(years);
    return sign * most * normalCdf(sign * (deviation / 2 - log / deviation)) - delta;
  };
  const direction = excess(0) > 0 ? 1 : -1;
  let [inner, outer] = [0, direction * distribution.vol(forward) * Math.sqrt(years)];
  while (direction * excess(outer) > 0 && Math.abs(outer) < FARTHEST_STRIKE) [inner, outer] = [outer, 2 * outer];
  const strike = forward * Math.exp(findRoot(excess, inner, outer, 1e-13));
  // The search may borrow a volatility from nearer the money, but the answer must have its own.
  distribution.vol(strike);
  return strike;
}

export function smileQuotes(fit: Fit, expiry: When): SmileQuotes {
  const at = pricerOf(fit).at(expiry);
  const { distribution } = at;
  const atTheMoney = answerOf(() => distribution.vol(distribution.forward)) ?? null;
  const [call, put] = [QUOTED_DELTA, -QUOTED_DELTA].map((delta) =>
    answerOf(() => distribution.vol(strikeOfDelta(at, delta))),
  );
  if (atTheMoney === null || call === undefined || put === undefined) {
    return { atTheMoney, riskReversal: null, butterfly: null };
  }
  return { atTheMoney, riskReversal: call - put, butterfly: (call + put) / 2 - atTheMoney };
}

/** −E[ln(S/F)], as the options out of the money, each weighted by 1/strike². */
function replicatedLogContract(distribution: Distribution, deviation: number): number {
  const { forward, discount } = distribution;
  const weighted = (log: number): number => {
    const strike = forward * Math.exp(log);
    return distribution.price(strike, log < 0 ? "put" : "call") / (discount * strike);
  };
  let total = 0;
  for (const side of [1, -1]) {
    for (let start = 0, panel = Infinity; panel > NEGLIGIBLE_PANEL * total; start += PANEL) {
      if (deviation * Math.sinh(start) > FARTHEST_OPTION) {
        if (weighted(side * FARTHEST_OPTION) < MOST_LEFT_OUT * total) break;
        throw new NoAnswerError(
          `Under this fit the price ends at or near 0 with a chance of ${briefly(weighted(-FARTHEST_OPTION), 2)}, so the log contract has no finite value. Use SURFACE or HESTON.`,
        );
      }
      panel = RULE.nodes.reduce((sum, node, i) => {
        const at = start + PANEL * node;
        return sum + PANEL * RULE.weights[i] * deviation * Math.cosh(at) * weighted(side * deviation * Math.sinh(at));
      }, 0);
      total += panel;
    }
  }
  return total;
}

/** The fair volatility of a variance swap, from the log contract. */
export function varianceSwapVol(fit: Fit, expiry: When): number {
  const at = pricerOf(fit).distributionAt(expiry);
  requireTimeLeft(at.years);
  const model = FIT_FAMILIES.get(fit.model)?.model;
  const logContract =
    model?.logContract?.(modelInputs(model, allParameters(fit), fit.curves, at.years)) ??
    replicatedLogContract(at.distribution, Math.sqrt(at.variance));
  return Math.sqrt((2 * logContract) / at.years);
}
