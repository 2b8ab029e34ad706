// Rough Heston (El Euch and Rosenbaum). With α = hurst + ½ and I the Riemann-Liouville integral, the variance is
//   V = v0 + I^α (kappa (theta − V) + nu √V dW/dt),
// and with z = s (s − 1) / 2 the exponent ψ = ln E[(S_T/F)^s] follows from
//   D = I^α G,   G = z + (rho nu s − kappa) D + nu² D²/2,   ψ = ∫ (kappa theta D + v0 G) dt.
import type { VolterraModel } from "../../engines/volterra/transform";
import { MittagLeffler } from "../../math/mittag-leffler";
import { scaleOf } from "./mean-variance";
import { ROUGH_PARAMETERS, type RoughDynamics } from "./parameters";

export const ROUGH_HESTON: VolterraModel<RoughDynamics> = {
  parameters: ROUGH_PARAMETERS.map(({ name }) => name),
  equationParameters: ["kappa", "nu", "rho", "hurst"],
  isApproximate: false,
  scaleOf,
  equation: ({ kappa, nu, rho, hurst }) => ({
    order: hurst + 0.5,
    source: 1,
    leverage: rho * nu,
    reversion: kappa,
    curvature: (nu * nu) / 2,
    memoryOrder: 0,
    memorySource: 0,
    memoryLeverage: 0,
  }),
  terms: ({ expiry, v0, kappa, theta }) => ({ expiry, byZ: 0, integrands: [{ byD: kappa * theta, bySD: 0, byG: v0 }] }),
};

/** The mean of ∫ V dt. The excess over theta fades as the Mittag-Leffler function E_α(−kappa t^α). */
export function roughTotalVariance({ expiry, v0, kappa, theta, hurst }: RoughDynamics): number {
  const meanFade = new MittagLeffler(hurst + 0.5, 2).at(kappa * expiry ** (hurst + 0.5), Math.PI).re;
  return expiry * (theta + (v0 - theta) * meanFade);
}
