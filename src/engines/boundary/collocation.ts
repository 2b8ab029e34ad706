// The exercise boundary B of a Black-Scholes put, after Andersen, Lake and Offengenden, "High-performance American
// option pricing" (2016). With τ left, the put is worth its exercise value on the boundary, which says B(τ) = N/D:
//
//   N = e^(−rτ)·Φ(d(τ, B(τ))) + r ∫ e^(−rt)·Φ(d(t, B(τ)/B(τ − t))) dt,    d(t, z) = (ln z + (r − q − σ²/2)·t)/(σ√t),
//
// and D is the same with q for r and d + σ√t for d. The unknown is the depth ln(B(0)/B(τ)), whose square is close to
// a polynomial in √τ. They iterate the equation; Newton's method on ln(N/D) − ln B needs about three passes.
import { tabulatedCdfAndSlope } from "./normal-table";
import { MAX_POINTS, MAX_ROOTS, type Scheme } from "./scheme";

/** A put with a strike of 1 and an expiry of 1: the rates are multiplied by the expiry, and the volatility by its root. */
export interface UnitPut {
  readonly rate: number;
  readonly dividend: number;
  readonly vol: number;
}

const MAX_PASSES = 24;

const TERMS = MAX_ROOTS * (MAX_POINTS + 1);
const deviations = new Float64Array(TERMS);
const drifts = new Float64Array(TERMS);
const rateWeights = new Float64Array(TERMS);
const dividendWeights = new Float64Array(TERMS);
const pointDepths = new Float64Array(MAX_POINTS + 1);
const numeratorSlopes = new Float64Array(MAX_POINTS + 1);
const denominatorSlopes = new Float64Array(MAX_POINTS + 1);
const depths = new Float64Array(MAX_ROOTS);
const squares = new Float64Array(MAX_ROOTS);
const residuals = new Float64Array(MAX_ROOTS);
const jacobian = new Float64Array(MAX_ROOTS * MAX_ROOTS);

/** ln B(0): just before expiry, exercise pays where the interest on the strike exceeds the dividends. */
export function logBoundaryAtExpiry({ rate, dividend }: UnitPut): number {
  return dividend > rate ? Math.log(rate / dividend) : 0;
}

/**
 * The squared depth at each root, or undefined where Newton's method fails. It ends on a relative step below
 * `precision`, which leaves an error of about its square.
 */
export function solveSquaredDepths(
  put: UnitPut,
  scheme: Scheme,
  precision: number,
  guess?: Float64Array,
): number[] | undefined {
  const { roots } = scheme;
  const count = roots.length;
  prepareTerms(put, scheme);
  if (guess) depths.set(guess);
  else guessDepths(put, roots);
  const start = logBoundaryAtExpiry(put);
  for (let pass = 0; pass < MAX_PASSES; pass++) {
    for (let i = 0; i < count; i++) squares[i] = depths[i] * depths[i];
    for (let i = 0; i < count; i++) linearize(scheme, i, start);
    solveInPlace(count);
    let largest = 0;
    for (let i = 0; i < count; i++) {
      const step = Math.min(Math.max(-residuals[i], -0.4 * depths[i]), 0.6 * depths[i]);
      largest = Math.max(largest, (Math.abs(step) / depths[i]) * roots[i]);
      depths[i] += step;
    }
    if (Number.isNaN(largest)) return undefined;
    if (largest < precision) {
      const result: number[] = [];
      for (let i = 0; i < count; i++) result.push(depths[i] * depths[i]);
      return result;
    }
  }
  return undefined;
}

/** Each equation has a term for each point of the rule, and a last one for the payoff at expiry. */
function prepareTerms({ rate, dividend, vol }: UnitPut, { roots, rule }: Scheme): void {
  const points = rule.sines.length;
  const drift = rate - dividend - (vol * vol) / 2;
  for (let i = 0, term = 0; i < roots.length; i++) {
    for (let k = 0; k <= points; k++, term++) {
      const root = k < points ? roots[i] * rule.sines[k] : roots[i];
      const time = root * root;
      const span = k < points ? roots[i] * roots[i] * rule.weights[k] : 0;
      deviations[term] = vol * root;
      drifts[term] = drift * time;
      rateWeights[term] = (k < points ? rate * span : 1) * Math.exp(-rate * time);
      dividendWeights[term] = (k < points ? dividend * span : 1) * (dividend === 0 ? 1 : Math.exp(-dividend * time));
    }
  }
}

/** Joins the boundary's asymptote near expiry to the perpetual put's level. */
function guessDepths(put: UnitPut, roots: Float64Array): void {
  const { rate, dividend, vol } = put;
  const start = logBoundaryAtExpiry(put);
  const tilt = (rate - dividend) / (vol * vol) - 0.5;
  const perpetual = start + Math.log1p(1 / (tilt + Math.sqrt(tilt * tilt + (2 * rate) / (vol * vol))));
  for (let i = 0; i < roots.length; i++) {
    const deviation = vol * roots[i];
    // The cost of waiting, against the deviation, says how far into the tail the boundary lies.
    const cost = (Math.max(rate - dividend, 0) + Math.abs(Math.min(rate, dividend)) * deviation) * roots[i] * roots[i];
    const tail = Math.sqrt(2 * Math.log(2 + (0.3 * deviation) / cost)) * deviation;
    const depth = Math.max(tail + start, 0.64 * deviation);
    depths[i] = perpetual < 1e3 * depth ? -perpetual * Math.expm1(-depth / perpetual) : depth;
  }
}

/** Fills row `i` of the residuals and of their derivatives in the depths. */
function linearize({ roots, rule, basis }: Scheme, i: number, start: number): void {
  const count = roots.length;
  const points = rule.sines.length;
  const first = i * (points + 1);
  const depth = depths[i];
  for (let k = 0, at = i * points * count; k < points; k++) {
    let square = 0;
    for (let j = 0; j < count; j++) square += basis[at++] * squares[j];
    pointDepths[k] = square > 0 ? Math.sqrt(square) : 0;
  }
  pointDepths[points] = start;

  let numerator = 0;
  let denominator = 0;
  for (let k = 0, term = first; k <= points; k++, term++) {
    const score = (pointDepths[k] - depth + drifts[term]) / deviations[term];
    numerator += rateWeights[term] * tabulatedCdfAndSlope(score, numeratorSlopes, k);
    denominator += dividendWeights[term] * tabulatedCdfAndSlope(score + deviations[term], denominatorSlopes, k);
  }
  residuals[i] = Math.log(numerator / denominator) - start + depth;

  const row = i * count;
  const perNumerator = 1 / numerator;
  const perDenominator = 1 / denominator;
  let byOwnDepth = 1;
  for (let j = 0; j < count; j++) jacobian[row + j] = 0;
  for (let k = 0, term = first; k <= points; k++, term++) {
    const byScore =
      rateWeights[term] * numeratorSlopes[k] * perNumerator -
      dividendWeights[term] * denominatorSlopes[k] * perDenominator;
    const byDepth = byScore / deviations[term];
    byOwnDepth -= byDepth;
    if (k === points || pointDepths[k] === 0) continue;
    const bySquare = byDepth / pointDepths[k];
    for (let j = 0, at = (i * points + k) * count; j < count; j++) jacobian[row + j] += bySquare * basis[at + j];
  }
  for (let j = 0; j < count; j++) jacobian[row + j] *= depths[j];
  jacobian[row + i] += byOwnDepth;
}

/** Divides the residuals by the Jacobian. A depth depends mostly on those nearer expiry, so no pivoting is needed. */
function solveInPlace(count: number): void {
  for (let pivot = 0; pivot < count; pivot++) {
    const inverse = 1 / jacobian[pivot * count + pivot];
    for (let i = pivot + 1; i < count; i++) {
      const factor = jacobian[i * count + pivot] * inverse;
      for (let j = pivot + 1; j < count; j++) jacobian[i * count + j] -= factor * jacobian[pivot * count + j];
      residuals[i] -= factor * residuals[pivot];
    }
  }
  for (let i = count - 1; i >= 0; i--) {
    for (let j = i + 1; j < count; j++) residuals[i] -= jacobian[i * count + j] * residuals[j];
    residuals[i] /= jacobian[i * count + i];
  }
}
