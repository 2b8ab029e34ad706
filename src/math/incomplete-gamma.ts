// The regularised incomplete gamma function Q(a, x) = Γ(a, x)/Γ(a), and its derivative in the shape a: by the power
// series (DLMF 8.7.1) up to x = a + 2, and by Legendre's continued fraction (DLMF 8.9.2) beyond. Both are summed over
// the gamma weight xᵃ·e⁻ˣ/Γ(a + 1), which a caller can keep apart where it underflows.
import { notConverged } from "../core/errors";
import { logGamma } from "./gamma";

const STIRLING_FROM = 16;
// B₂ₖ / (2k·(2k − 1)), from the Bernoulli numbers.
const STIRLING_SERIES = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188, -691 / 360360];

/** ln Γ(x) less (x − ½)·ln x − x + ln √(2π), for x from STIRLING_FROM (DLMF 5.11.1). */
function stirlingCorrection(x: number): number {
  const inverseSquare = 1 / (x * x);
  let sum = 0;
  for (let k = STIRLING_SERIES.length - 1; k >= 0; k--) sum = sum * inverseSquare + STIRLING_SERIES[k];
  return sum / x;
}

const NEGLIGIBLE = 1e-16;
const MAX_TERMS = 100_000;

/** The log of xᵃ·e⁻ˣ / Γ(a + 1), which for a whole `a` is a Poisson probability. */
export function logGammaWeight(a: number, x: number): number {
  if (x === Infinity) return -Infinity;
  if (a < STIRLING_FROM || x < a / 2) return a * Math.log(x) - x - logGamma(a + 1);
  // With Stirling's series the three large terms cancel on paper instead of in rounding.
  return a * Math.log1p((x - a) / a) - (x - a) - 0.5 * Math.log(2 * Math.PI * a) - stirlingCorrection(a);
}

/** The regularised upper incomplete gamma function Q(a, x). */
export function upperGamma(a: number, x: number): number {
  const weight = Math.exp(logGammaWeight(a, x));
  if (weight === 0) return x > a ? 0 : 1;
  return isInUpperTail(a, x) ? weight * upperGammaOverWeight(a, x) : 1 - weight * lowerGammaOverWeight(a, x);
}

export function isInUpperTail(a: number, x: number): boolean {
  return x > a + 2;
}

/** Q(a, x) over the gamma weight, for x in the upper tail: Legendre's continued fraction, summed by Steed's method. */
export function upperGammaOverWeight(a: number, x: number): number {
  let denominator = x + 1 - a;
  let ratio = 1 / denominator;
  let change = ratio;
  let sum = change;
  for (let n = 1; n < MAX_TERMS; n++) {
    denominator += 2;
    const pull = n * (n - a) * ratio;
    ratio = 1 / (denominator - pull);
    change *= pull * ratio;
    sum += change;
    if (Math.abs(change) <= NEGLIGIBLE * sum) return a * sum;
  }
  throw notConverged(`The incomplete gamma function at (${a}, ${x})`);
}

/** 1 − Q(a, x) over the gamma weight, for x below the upper tail. */
export function lowerGammaOverWeight(a: number, x: number): number {
  let term = 1;
  let sum = 1;
  for (let n = 1; n < MAX_TERMS; n++) {
    sum += term *= x / (a + n);
    if (term <= NEGLIGIBLE * sum) return sum;
  }
  throw notConverged(`The incomplete gamma function at (${a}, ${x})`);
}

/** The derivative of upperGammaOverWeight in `a`: the same fraction, carrying the derivative of each step. */
export function upperGammaOverWeightSlope(a: number, x: number): number {
  let ratio = 1 / (x + 1 - a);
  let ratioSlope = ratio * ratio;
  let [change, changeSlope, sum] = [ratio, ratioSlope, ratio + a * ratioSlope];
  for (let n = 1; n < MAX_TERMS; n++) {
    const pull = n * (n - a) * ratio;
    const pullSlope = n * ((n - a) * ratioSlope - ratio);
    ratio = 1 / (x + 2 * n + 1 - a - pull);
    ratioSlope = ratio * ratio * (1 + pullSlope);
    changeSlope = changeSlope * pull * ratio + change * (pullSlope * ratio + pull * ratioSlope);
    change *= pull * ratio;
    sum += change + a * changeSlope;
    if (Math.abs(change) + Math.abs(a * changeSlope) <= NEGLIGIBLE * sum) return sum;
  }
  throw notConverged(`The incomplete gamma function at (${a}, ${x})`);
}

/** The derivative of lowerGammaOverWeight in `a`. */
export function lowerGammaOverWeightSlope(a: number, x: number): number {
  let [term, harmonic, sum] = [1, 0, 0];
  for (let n = 1; n < MAX_TERMS; n++) {
    harmonic += 1 / (a + n);
    term *= x / (a + n);
    sum += term * harmonic;
    if (term * harmonic <= NEGLIGIBLE * sum) return -sum;
  }
  throw notConverged(`The incomplete gamma function at (${a}, ${x})`);
}
