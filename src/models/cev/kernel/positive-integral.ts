import { logScaledBesselI } from "../../../math/bessel";
import { NoAnswerError } from "../../../math/errors";
import { gaussLegendre } from "../../../math/quadrature";
import { hankelTimeValue, MAX_DISTANCE, MAX_MEAN_VARIANCE } from "./hankel-series";
import { fromSymmetricForm, NO_TIME_VALUE, type TimeValue } from "./time-value";

// The defining integral, over the log of the mean variance, for a large y₀ with a huge variance or a far strike.
// Its integrand is the share's derivative in ln V. That has one peak, so once it has faded it never comes back.

const RULE = gaussLegendre(14);
const MAX_PANELS = 2000;
const NEGLIGIBLE = 1e-17;
const LOG_UNDERFLOW = -760;
// The most that the log of the integrand may change across one panel.
const PANEL_RISE = 7;
// From here up, the integrand dies away before the Bessel argument has fallen too far for Debye's expansion.
const SATURATED_VARIANCE = 32;

export function integratedTimeValue(distance: number, meanVariance: number, power: number): TimeValue {
  const halfSkew = (power * distance) / 2;
  const span = halfSkew === 0 ? distance : (distance * Math.sinh(halfSkew)) / halfSkew;
  const peak = 2 * span * Math.cosh(halfSkew);
  const logIntegrand = (variance: number): number =>
    (distance + Math.log(variance / (8 * Math.PI)) - (span * span) / variance) / 2 +
    logScaledBesselI(power * power * variance, variance / 4);

  /** The share, and its decay in the distance, that accrue between the mean variance and `end`. */
  function integrateTo(end: number): { share: number; decay: number } {
    const direction = Math.sign(end - meanVariance);
    let [share, decay] = [0, 0];
    for (let panel = 0, from = meanVariance; panel < MAX_PANELS; panel++) {
      const [pull, drag] = [(span * span) / (2 * from), from / 8];
      const remaining = Math.abs(Math.log(end / from));
      const width = Math.min(1, remaining, PANEL_RISE / (Math.abs(pull - drag) + 2 * Math.sqrt(pull + drag)));
      let part = 0;
      for (let i = 0; i < RULE.nodes.length; i++) {
        const variance = from * Math.exp(direction * width * RULE.nodes[i]);
        const term = width * RULE.weights[i] * Math.exp(logIntegrand(variance));
        part += term;
        decay += (term * peak) / (2 * variance);
      }
      share += part;
      if (width === remaining || part <= NEGLIGIBLE * share) return { share, decay };
      from *= Math.exp(direction * width);
    }
    throw new NoAnswerError("The CEV integral did not converge.");
  }

  const logSlope = logIntegrand(meanVariance);
  const byLogVariance = Math.exp(logSlope);
  if (meanVariance > Math.max(peak, SATURATED_VARIANCE)) {
    // Near its bound of 1, the share and its small derivatives come from what has yet to accrue.
    const rest = integrateTo(Infinity);
    const { byLogLower, byLogUpper } = fromSymmetricForm(-rest.share, -rest.decay, byLogVariance, power);
    return { share: 1 - rest.share, byLogLower: 1 + byLogLower, byLogUpper, byLogVariance };
  }
  if (!(logSlope > LOG_UNDERFLOW)) return NO_TIME_VALUE;
  if (distance > MAX_DISTANCE || meanVariance <= MAX_MEAN_VARIANCE) {
    const { share, decay } = integrateTo(0);
    return fromSymmetricForm(share, decay, byLogVariance, power);
  }
  // Near the money the integrand fades slowly, so the series supplies the part below its own limit.
  const { share, decay } = integrateTo(MAX_MEAN_VARIANCE);
  const below = hankelTimeValue(distance, MAX_MEAN_VARIANCE, power);
  return fromSymmetricForm(
    share + below.share,
    decay + (below.byLogLower - below.byLogUpper) / 2,
    byLogVariance,
    power,
  );
}
