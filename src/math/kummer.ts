const NEGLIGIBLE = 1e-17;
// Beyond this the part that the asymptotic series omits, of order exp(x), is below rounding.
const ASYMPTOTIC_BELOW = -60;

/** Kummer's function ₁F₁(1; b; x), for b from 1 to about 5. */
export function kummerOne(b: number, x: number): number {
  if (b === 1) return Math.exp(x);
  let term = 1;
  let sum = 1;
  if (x >= -1) {
    for (let n = 0; Math.abs(term) > NEGLIGIBLE * sum; n++) sum += term *= x / (b + n);
    return sum;
  }
  if (x < ASYMPTOTIC_BELOW) {
    for (let n = 0; Math.abs(term) > NEGLIGIBLE; n++) sum += term *= (b - 2 - n) / x;
    return ((1 - b) / x) * sum;
  }
  // Kummer's transformation makes every term positive.
  for (let n = 1; term > NEGLIGIBLE * sum; n++) sum += ((term *= -x / n) * (b - 1)) / (b - 1 + n);
  return Math.exp(x) * sum;
}
