import { logScaledBesselI } from "../../../math/bessel";
import { NoAnswerError } from "../../../math/errors";
import { gaussLegendre } from "../../../math/quadrature";
import { hankelTimeValue, MAX_DISTANCE, MAX_MEAN_VARIANCE } from "./hankel-series";
import { fromSymmetricForm, NO_TIME_VALUE, type TimeValue } from "./time-value";

// The defining integral, over the log of the mean variance s, for a large y₀ with a huge variance or a far strike.
// Its integrand is the time value's derivative in ln V. That is log-concave, so once it falls it never comes back.

const RULE = gaussLegendre(14);
const MAX_PANELS = 2000;
const NEGLIGIBLE = 1e-17;
// The most that the log of the integrand may change across one panel.
const PANEL_RISE = 7;

export function integratedTimeValue(distance: number, meanVariance: number, power: number): TimeValue {
  const halfSkew = (power * distance) / 2;
  const span = halfSkew === 0 ? distance : (distance * Math.sinh(halfSkew)) / halfSkew;
  const logIntegrand = (variance: number): number =>
    (distance + Math.log(variance / (8 * Math.PI)) - (span * span) / variance) / 2 +
    logScaledBesselI(power * power * variance, variance / 4);

  // The integrand peaks near this variance, and has died away at four times that plus 400.
  const peak = 2 * span * Math.cosh(halfSkew);
  let top = Math.min(meanVariance, 4 * peak + 400);
  if (top < peak && !(logIntegrand(top) > -760)) return NO_TIME_VALUE;

  // Near the money the integrand fades slowly, so the series supplies the part below its own limit.
  const floor = distance <= MAX_DISTANCE && meanVariance > MAX_MEAN_VARIANCE ? MAX_MEAN_VARIANCE : 0;
  let share = 0;
  let overVariance = 0;
  for (let panel = 0; top > floor; panel++) {
    if (panel === MAX_PANELS) throw new NoAnswerError("The CEV integral did not converge.");
    const [pull, drag] = [(span * span) / (2 * top), top / 8];
    const reach = Math.min(1, PANEL_RISE / (Math.abs(pull - drag) + 2 * Math.sqrt(pull + drag)));
    const bottom = Math.max(top * Math.exp(-reach), floor);
    const width = Math.log(top / bottom);
    let part = 0;
    for (let i = 0; i < RULE.nodes.length; i++) {
      const variance = top * Math.exp(-width * RULE.nodes[i]);
      const term = width * RULE.weights[i] * Math.exp(logIntegrand(variance));
      part += term;
      overVariance += term / variance;
    }
    share += part;
    top = bottom;
    if (floor === 0 && top < peak && part <= NEGLIGIBLE * share) break;
  }

  let decay = span * Math.cosh(halfSkew) * overVariance;
  if (floor > 0) {
    const below = hankelTimeValue(distance, floor, power);
    share += below.share;
    decay += (below.byLogLower - below.byLogUpper) / 2;
  }
  return fromSymmetricForm(Math.min(share, 1), decay, Math.exp(logIntegrand(meanVariance)), power);
}
