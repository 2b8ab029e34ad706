// Whittle's estimate for fractional Gaussian noise: H minimises Σ [ln f(λ) + I(λ)/f(λ)] over the Fourier
// frequencies, where I is the periodogram of the log returns and f is the noise's spectrum.
import { TRADING_DAYS } from "../time/days";
import { gamma } from "../math/gamma";
import { InputError, NoAnswerError } from "../core/errors";
import { finish, type Work } from "../core/work";
import { periodogram } from "../math/periodogram";
import { findRoot } from "../math/roots";

export interface HurstEstimate {
  readonly hurst: number;
  readonly standardError: number;
  /** The log price has variance sigma² t^(2 hurst) after t years. */
  readonly sigma: number;
  /** The number of prices used. */
  readonly observations: number;
}

/** Neighbouring Fourier frequencies, with their mean periodogram. */
interface Band {
  readonly frequency: number;
  readonly power: number;
  readonly weight: number;
}

const FEWEST_PRICES = 30;
const LOWEST_HURST = 0.02;
const HIGHEST_HURST = 0.98;
/** The spectrum is nearly flat over so narrow a band, and a million prices need only a few thousand of them. */
const RELATIVE_BAND_WIDTH = 0.002;
const ALIASES = 4;
const CURVATURE_STEP = 1e-3;

function centredLogReturns(prices: readonly number[]): Float64Array {
  const bad = prices.findIndex((price) => !(price >= 0 && price < Infinity));
  if (bad >= 0) {
    throw new InputError(
      `Price number ${bad + 1} is ${prices[bad]}; prices must be above 0. Give prices, not returns.`,
    );
  }
  const logs = prices.filter((price) => price > 0).map(Math.log);
  if (logs.length < FEWEST_PRICES) {
    throw new InputError(`The Hurst estimate needs at least ${FEWEST_PRICES} prices above 0, and has ${logs.length}.`);
  }
  const returns = new Float64Array(logs.length - 1);
  const mean = (logs[returns.length] - logs[0]) / returns.length;
  for (let t = 0; t < returns.length; t++) returns[t] = logs[t + 1] - logs[t] - mean;
  if (returns.every((value) => Math.abs(value) < 1e-12)) {
    throw new InputError("The prices are constant, or grow at a constant rate, so they have no Hurst exponent.");
  }
  return returns;
}

function* bandsOf(returns: Float64Array): Work<Band[]> {
  const power = yield* periodogram(returns);
  const bands: Band[] = [];
  for (let first = 1, end; first < power.length; first = end) {
    end = Math.min(first + Math.ceil(first * RELATIVE_BAND_WIDTH), power.length);
    let weight = 0;
    let sum = 0;
    for (let j = first; j < end; j++) {
      // The frequency π has no sine term, so it tells half as much.
      const share = 2 * j === returns.length ? 0.5 : 1;
      weight += share;
      sum += share * power[j];
    }
    bands.push({ frequency: (Math.PI * (first + end - 1)) / returns.length, power: sum / weight, weight });
  }
  return bands;
}

/** The expected periodogram of the noise at unit variance, but for the factor 4 sin(πH) Γ(2H + 1). */
function spectrum(frequency: number, hurst: number): number {
  const exponent = 2 * hurst + 1;
  let sum = frequency ** -exponent;
  for (const shift of [frequency, -frequency]) {
    for (let k = 1; k <= ALIASES; k++) sum += (2 * Math.PI * k + shift) ** -exponent;
    // The aliases that remain, by the Euler-Maclaurin midpoint formula.
    const edge = 2 * Math.PI * (ALIASES + 0.5) + shift;
    sum += edge ** -exponent * (edge / (4 * Math.PI * hurst) - (Math.PI * exponent) / (12 * edge));
  }
  return Math.sin(frequency / 2) ** 2 * sum;
}

/** With the scale at its best for this H: that scale, and the objective's slope in H. */
function profile(bands: readonly Band[], hurst: number): { scale: number; slope: number } {
  const step = 1e-5;
  let [count, ratios, scores, products] = [0, 0, 0, 0];
  for (const { frequency, power, weight } of bands) {
    const below = spectrum(frequency, hurst - step);
    const above = spectrum(frequency, hurst + step);
    const ratio = power / Math.sqrt(below * above);
    const score = Math.log(above / below) / (2 * step);
    count += weight;
    ratios += weight * ratio;
    scores += weight * score;
    products += weight * ratio * score;
  }
  return { scale: ratios / count, slope: scores - (count * products) / ratios };
}

/** From prices at even intervals, oldest first. Zeros are skipped, because Excel passes an empty cell as 0. */
export function estimateHurst(prices: readonly number[], periodsPerYear = TRADING_DAYS): HurstEstimate {
  return finish(estimateHurstInSteps(prices, periodsPerYear));
}

export function* estimateHurstInSteps(prices: readonly number[], periodsPerYear: number): Work<HurstEstimate> {
  if (!(periodsPerYear > 0 && periodsPerYear < Infinity)) {
    throw new InputError(`periodsPerYear is ${periodsPerYear}; it must be above 0.`);
  }
  const returns = centredLogReturns(prices);
  const bands = yield* bandsOf(returns);
  const slope = (hurst: number): number => profile(bands, hurst).slope;
  const tooRough = new NoAnswerError(
    `The estimate is at its lower edge, ${LOWEST_HURST}: the prices scatter about a level and do not wander. Check that they are one series, in date order.`,
  );
  if (!(slope(LOWEST_HURST) < 0)) throw tooRough;
  if (!(slope(HIGHEST_HURST) > 0)) {
    throw new NoAnswerError(
      `The estimate is at its upper edge, ${HIGHEST_HURST}: the prices are too smooth. Check that they are not averaged, interpolated or sorted by size.`,
    );
  }
  const hurst = findRoot(slope, LOWEST_HURST, HIGHEST_HURST, 1e-9);
  const curvature = (slope(hurst + CURVATURE_STEP) - slope(hurst - CURVATURE_STEP)) / (2 * CURVATURE_STEP);
  const standardError = 1 / Math.sqrt(curvature);
  // Leakage between frequencies lifts a true H of 0 just off the edge.
  if (!(hurst - standardError >= LOWEST_HURST)) throw tooRough;
  const variance = profile(bands, hurst).scale / (4 * Math.sin(Math.PI * hurst) * gamma(2 * hurst + 1));
  return {
    hurst,
    standardError,
    sigma: Math.sqrt(variance) * periodsPerYear ** hurst,
    observations: returns.length + 1,
  };
}
