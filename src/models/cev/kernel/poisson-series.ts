import {
  isInUpperTail,
  logGammaWeight,
  lowerGammaOverWeight,
  upperGammaOverWeight,
} from "../../../math/incomplete-gamma";
import { NO_TIME_VALUE, type TimeValue } from "./time-value";

// With `near` and `far` the smaller and larger of q(F)²/2V and q(K)²/2V, the share is Σ Poisson(n; near)·Dₙ, where
//     D₀ = Q(ν, far),   Dₙ = Dₙ₋₁ + ν·Uₙ,   Uₙ = far^ν·Γ(n, far) / Γ(n + 1 + ν).
// This is the usual difference of two chi-square tails with the subtraction done in advance. Every term of every
// recurrence below is positive, so nothing cancels and rounding does not grow. It takes about y₀/2 + 5√y₀ terms.

export const MAX_BESSEL_ARGUMENT = 200;
const NEGLIGIBLE = 1e-16;
const LOG_UNDERFLOW = -760;

export function poissonTimeValue(near: number, far: number, power: number): TimeValue {
  const order = 0.5 / Math.abs(power);
  const logWeight = logGammaWeight(order, far);
  const inTail = isInUpperTail(order, far);
  if (inTail && logWeight + MAX_BESSEL_ARGUMENT < LOG_UNDERFLOW) return NO_TIME_VALUE;

  // In the tail the weight may underflow while the sum does not, so it is taken out and put back in two halves.
  const halfScale = Math.exp(((inTail ? logWeight : 0) - near) / 2);
  let besselTerm = inTail ? 1 : Math.exp(logWeight);
  let shareTerm = inTail ? upperGammaOverWeight(order, far) : 1 - besselTerm * lowerGammaOverWeight(order, far);
  let slopeTerm = besselTerm / (1 + order);
  let bessel = besselTerm;
  let share = shareTerm;
  let slope = slopeTerm;
  let overOrder = 1 / (1 + order);
  for (let n = 1; shareTerm > NEGLIGIBLE * share; n++) {
    const poissonRatio = near / n;
    shareTerm = poissonRatio * (shareTerm + order * slopeTerm);
    besselTerm *= poissonRatio * far * overOrder;
    overOrder = 1 / (n + 1 + order);
    slopeTerm = (near * slopeTerm + besselTerm) * overOrder;
    share += shareTerm;
    bessel += besselTerm;
    slope += slopeTerm;
  }

  share = Math.min(share * halfScale * halfScale, 1);
  bessel = bessel * halfScale * halfScale;
  const nearPull = near * slope * halfScale * halfScale;
  const farPull = nearPull + bessel;
  // Above beta = 1 the map from a level to its q runs backwards.
  return {
    share,
    byLogLower: share + (power > 0 ? nearPull : farPull),
    byLogUpper: -(power > 0 ? farPull : nearPull),
    byLogVariance: order * bessel,
  };
}
