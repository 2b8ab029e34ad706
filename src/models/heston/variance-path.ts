import { normalCdf } from "../../math/normal";
import { FractionalIntegral } from "./fractional-integral";
import { averageVariance, expectedVariance, meanDecay } from "./mean-variance";
import type { FractionalDynamics } from "./parameters";

export class VariancePath {
  logGrowth = 0;
  variance = 0;
  private readonly step: number;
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

  run(normals: Float64Array, sign: 1 | -1): void {
    const { step, means, stepMeans, memory } = this;
    const { kappa, theta, nu, rho, c1, c2 } = this.dynamics;
    const fade = Math.exp(-kappa * step);
    const span = step * meanDecay(kappa * step);
    const half = span / (1 + fade) / step;
    const rootStep = Math.sqrt(step);
    const instant = c1 + c2 * memory.newestWeight;
    memory.restart();
    let excess = 0;
    let spot = means[0];
    let total = 0;
    let noise = 0;
    for (let n = 0; n < normals.length; n++) {
      const normal = sign * normals[n];
      const heston = Math.max(means[n] + excess, 0);
      const mean = means[n + 1] + fade * excess;
      const spread = span * (heston * fade + (theta * kappa * span) / 2);
      const psi = (nu * nu * spread) / (mean * mean);
      let shock = 0;
      if (psi < 1.5) {
        const root = Math.sqrt(1 - psi / 2);
        const share = 1 / (2 * (1 + root));
        shock = 2 * Math.sqrt(root * share * spread) * normal + ((share * nu * spread) / mean) * (normal * normal - 1);
      } else if (mean > 0) {
        const alive = 2 / (psi + 1);
        const tail = normalCdf(-normal);
        shock = ((tail < alive ? (mean / alive) * Math.log(alive / tail) : 0) - mean) / nu;
      }
      const past = c2 === 0 ? 0 : c2 * memory.advance(excess);
      const expectedEnd = means[n + 1] + instant * fade * excess + past;
      const bow = stepMeans[n] - half * (means[n] + means[n + 1]);
      const expected = half * (spot + expectedEnd) + bow;
      const hestonMid = stepMeans[n] + (excess * span) / step;
      excess = fade * excess + nu * shock;
      const end = expectedEnd + instant * nu * shock;
      const realised = positivePart(spot, end) * 2 * half + bow;
      const level = positivePart(spot, expectedEnd) * 2 * half + bow;
      if (level > 0 && hestonMid > 0) {
        const vol = Math.sqrt(level);
        const hvol = Math.sqrt(hestonMid);
        const tilt = Math.min((instant * hestonMid) / level, 2);
        noise += vol * ((tilt * shock * 2) / (1 + fade) / hvol + (1 - tilt) * rootStep * normal);
      } else noise += Math.sqrt(Math.max(level, 0)) * rootStep * normal;
      total += realised * step;
      spot = end;
    }
    this.logGrowth = rho * noise - (rho * rho * total) / 2;
    this.variance = (1 - rho * rho) * total;
  }
}

function positivePart(a: number, b: number): number {
  return (Math.max(a, 0) + Math.max(b, 0)) / 2;
}
