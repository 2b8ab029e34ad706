// One path of the Heston variance V, of the price's variance σ² = max(Y + c1 Z + c2 I Z, 0), and of ∫ σ dW.
// Within a step σ² moves as `instant` × V plus a known part. With nu of 1 or more V changes by its own size in a step,
// and σ ΔW would need thousands of steps. So ∫ σ dW is given the right variance, skewness and covariance with V.
import { FractionalIntegral } from "./fractional-integral";
import { averageVariance, expectedVariance, meanDecay } from "./mean-variance";
import type { FractionalDynamics } from "./parameters";
import { correlationWithDraw, meanAbove, standardShock } from "./quadratic-exponential";

/** Near the floor the tilt has no bound. This many deviations of skew are all that one step can carry. */
const MOST_SKEW = 3;

/**
 * The squared correlation of ∫ σ dW with ∫ √V dW over a step. `tilt` is the elasticity of σ² to V, and `spread` is the
 * variance of V at mid-step over its squared mean. It is exact to first order in `spread`, and at a tilt of 1.
 */
function squaredCorrelation(tilt: number, spread: number): number {
  // E[V] / E[√V]² − 1 is spread / 4 for a narrow law, and half as much again for one that is piled up at 0.
  const gap = spread * (0.25 + (0.13 * spread) / (1 + spread));
  const loss = ((1 - tilt) * (1 - tilt) * gap) / (1 + gap);
  return tilt > 1 ? 1 / (1 + loss) : 1 - loss;
}

export class VariancePath {
  /** Given the latest path the price is lognormal. This is its mean over the forward. */
  growth = 1;
  /** The variance of its logarithm. */
  variance = 0;
  private readonly step: number;
  /** Y at each time, and its average over the step that starts there. */
  private readonly means: Float64Array;
  private readonly stepMeans: Float64Array;
  private readonly memory: FractionalIntegral;

  constructor(
    private readonly dynamics: FractionalDynamics,
    steps: number,
  ) {
    const step = (this.step = dynamics.expiry / steps);
    this.means = Float64Array.from({ length: steps + 1 }, (_, n) => expectedVariance(dynamics, n * step));
    this.stepMeans = this.means.map((v0) => averageVariance({ ...dynamics, v0 }, step));
    this.memory = new FractionalIntegral(dynamics.order, step, steps);
  }

  /** Takes one standard normal a step. A sign of −1 gives the mirror image. */
  run(normals: Float64Array, sign: 1 | -1): void {
    const { step, means, stepMeans, memory } = this;
    const { kappa, theta, nu, rho, c1, c2 } = this.dynamics;
    const fade = Math.exp(-kappa * step);
    const meanFade = meanDecay(kappa * step);
    const span = step * meanFade;
    const inflow = (theta * kappa * span) / 2;
    // The trapezoid's weight of a half, adjusted to be exact for a decaying Z.
    const half = meanFade / (1 + fade);
    const instant = c1 + c2 * memory.newestWeight;
    memory.restart();
    let excess = 0;
    let start = means[0];
    let total = 0;
    let noise = 0;
    let unexplained = 0;
    for (let n = 0; n < normals.length; n++) {
      const normal = sign * normals[n];
      const heston = Math.max(means[n] + excess, 0);
      const mean = means[n + 1] + fade * excess;
      const deviation = nu * Math.sqrt(span * (heston * fade + inflow));
      const dispersion = mean > 0 ? deviation / mean : 0;
      const correlation = correlationWithDraw(dispersion);
      const shock = standardShock(dispersion, correlation, normal);

      const rawEnd = means[n + 1] + instant * fade * excess + (c2 === 0 ? 0 : c2 * memory.advance(excess));
      const shortfall = instant * mean - rawEnd;
      const meanEnd = shortfall > 0 && mean > 0 ? instant * meanAbove(shortfall / instant, mean, dispersion) : rawEnd;
      const end = Math.max(rawEnd + instant * deviation * shock, 0);
      const curvature = stepMeans[n] - half * (means[n] + means[n + 1]);
      const expected = half * (start + Math.max(meanEnd, 0)) + curvature;
      const hestonMid = stepMeans[n] + meanFade * excess;
      if (expected > 0) {
        const tilt = (instant * Math.max(hestonMid, 0)) / expected;
        const spread = (nu * nu * span * (heston * (1 + fade) + inflow)) / (4 * hestonMid * hestonMid);
        // Mixing the shock with its normal in this proportion gives Milstein's term.
        const mix = (tilt - 1) * dispersion > MOST_SKEW ? 1 + MOST_SKEW / dispersion : tilt;
        const covariance = mix + (1 - mix) * correlation;
        const mixVariance = 1 - 2 * mix * (1 - mix) * (1 - correlation);
        const wanted = spread < Infinity ? squaredCorrelation(tilt, spread) : 0;
        const share = Math.min(1 / mixVariance, wanted / (covariance * covariance));
        noise += Math.sqrt(share * expected * step) * (mix * shock + (1 - mix) * normal);
        // The rest of ∫ σ dW is independent of the path, like the price's own noise.
        unexplained += (1 - share * mixVariance) * expected * step;
      }
      total += Math.max(half * (start + end) + curvature, 0) * step;
      excess = fade * excess + deviation * shock;
      start = end;
    }
    this.growth = Math.exp(rho * noise - (rho * rho * (total - unexplained)) / 2);
    this.variance = Math.max((1 - rho * rho) * total + rho * rho * unexplained, 0);
  }
}
