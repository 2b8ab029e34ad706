// One smooth zero curve from each expiry's noisy rate. The curve is a level plus terms (1 − exp(−T/τ))/(T/τ), as in
// Nelson and Siegel's, at four fixed scales τ. Each term has a normal prior about 0, so the curve bends only as far as
// the quotes demand. The posterior comes from Kalman's update, with Student's weights against stray expiries.
import { present } from "../../core/collections";
import { dot } from "../../math/dot";
import type { Carry } from "../quotes";

export interface Estimate {
  readonly value: number;
  /** The standard error. */
  readonly error: number;
}

export interface RateEvidence {
  readonly years: number;
  readonly given: Partial<Carry>;
  readonly parity: Estimate | undefined;
}

export interface Rates {
  /** A zero rate for each expiry. */
  readonly values: readonly number[];
  /** "overruled" where the quotes contradict the given rate, and "none" where there is no telling, and 0 stands in. */
  readonly source: "given" | "overruled" | "quotes" | "none";
  /** The standard error at the longest expiry. */
  readonly error: number;
}

type Reading = Estimate & { readonly years: number };

/** Each term's scale in years, and its prior standard deviation. The first is the level. */
const TERMS = [
  [Infinity, 0.3],
  [0.15, 0.003],
  [0.5, 0.01],
  [1.5, 0.02],
  [5, 0.03],
];
const REWEIGHTINGS = 5;
const DEGREES_OF_FREEDOM = 4;
/** No currency has had a lower rate. */
export const LOWEST_RATE = -0.012;
/** The standard error of a rate that is poorly known. */
export const VAGUE_RATE = 0.005;
const LEAST_ERROR = 1e-7;
const PLAUSIBLE_RATES = { low: -0.1, high: 1 };
/** Quotes that fix the rate no better than this say nothing of it. */
const USELESS_ERROR = 0.05;
/** Quotes contradict a given rate when they differ from it by this, and by three standard errors. */
const TOLERATED_GAP = 0.001;
/** Quotes insist on what they show by this many standard errors. */
const SURE = 2.5;

function termsAt(years: number): number[] {
  return TERMS.map(([scale]) => (scale === Infinity ? 1 : (-Math.expm1(-years / scale) * scale) / years));
}

function posterior(readings: readonly Reading[]): (years: number) => Estimate {
  const weights = readings.map(({ error }) => error ** -2);
  const level =
    dot(
      weights,
      readings.map(({ value }) => value),
    ) / weights.reduce((sum, weight) => sum + weight);
  let mean = TERMS.map((_, k) => (k === 0 ? level : 0));
  let covariance = TERMS.map(([, deviation], k) => TERMS.map((_, j) => (j === k ? deviation ** 2 : 0)));
  for (const { years, value, error } of readings) {
    const terms = termsAt(years);
    const pull = covariance.map((row) => dot(row, terms));
    const variance = Math.max(dot(pull, terms), 0) + error * error;
    const surprise = value - dot(mean, terms);
    mean = mean.map((weight, k) => weight + (pull[k] * surprise) / variance);
    covariance = covariance.map((row, k) => row.map((entry, j) => entry - (pull[k] * pull[j]) / variance));
  }
  return (years) => {
    const terms = termsAt(years);
    const variance = dot(
      terms,
      covariance.map((row) => dot(row, terms)),
    );
    return { value: dot(mean, terms), error: Math.sqrt(Math.max(variance, 0)) };
  };
}

function smoothCurve(found: readonly Reading[]): (years: number) => Estimate {
  const readings = found.map((reading) => ({ ...reading, error: Math.max(reading.error, LEAST_ERROR) }));
  let curve = posterior(readings);
  for (let pass = 0; pass < REWEIGHTINGS; pass++) {
    const widened = readings.map(({ years, value, error }) => {
      const miss = (value - curve(years).value) / error;
      return { years, value, error: error * Math.sqrt(1 + (miss * miss) / DEGREES_OF_FREEDOM) };
    });
    curve = posterior(widened);
  }
  return curve;
}

/** A discount factor is beyond dispute, and a file that states its forward means its rate too. */
function fixedRate({ years, given }: RateEvidence): number | undefined {
  if (given.discount) return -Math.log(given.discount) / years;
  return given.forward ? (given.rate ?? undefined) : undefined;
}

function readingOf(expiry: RateEvidence): Reading | undefined {
  const { years, parity } = expiry;
  const fixed = fixedRate(expiry);
  if (fixed !== undefined) return { years, value: fixed, error: 0 };
  const isPlausible = parity && parity.value > PLAUSIBLE_RATES.low && parity.value < PLAUSIBLE_RATES.high;
  return isPlausible ? { years, ...parity } : undefined;
}

/** Holds discount factors from rising by noise: a fall of rate × time stays only where the quotes insist on it. */
function withoutNoisyFalls(expiries: readonly RateEvidence[], rates: readonly Estimate[]): number[] {
  if (rates.some(({ value, error }) => value + SURE * error < 0)) return rates.map(({ value }) => value);
  let interest = 0;
  return expiries.map(({ years }, k) => {
    const { value, error } = rates[k];
    const isNoise = value * years < interest && (value + SURE * error) * years > interest;
    if (!isNoise) interest = value * years;
    return isNoise ? interest / years : value;
  });
}

/** Nearest first. A given rate wins where the quotes are too weak to contradict it. */
export function fitRates(expiries: readonly RateEvidence[]): Rates {
  const hasRate = expiries.some(({ given }) => typeof given.rate === "number");
  const readings = present(expiries.map(readingOf)).filter(
    ({ value, error }) => !hasRate || error === 0 || value + 2 * error > LOWEST_RATE,
  );
  const quoted = readings.length > 0 ? smoothCurve(readings) : undefined;
  const stated = expiries.flatMap((expiry) => {
    const { years, given } = expiry;
    return typeof given.rate === "number" && !given.discount
      ? [{ years, value: given.rate, error: TOLERATED_GAP }]
      : [];
  });
  const open = new Set(expiries.filter((expiry) => fixedRate(expiry) === undefined).map(({ years }) => years));
  const upheld = stated.filter(({ years, value }) => {
    const found = open.has(years) ? quoted?.(years) : undefined;
    return !found || Math.abs(found.value - value) < Math.max(3 * found.error, TOLERATED_GAP);
  });
  const isOverruled = upheld.length < stated.length;
  const curve = upheld.length > 0 ? smoothCurve([...readings, ...upheld]) : quoted;
  const estimates = expiries.map(({ years }) => curve?.(years) ?? { value: 0, error: Infinity });
  const isKnown = estimates.some(({ error }) => error < USELESS_ERROR);
  const smooth = isKnown ? withoutNoisyFalls(expiries, estimates) : estimates.map(() => 0);
  const values = expiries.map(
    (expiry, k) => fixedRate(expiry) ?? (isOverruled ? undefined : expiry.given.rate) ?? smooth[k],
  );
  const isGiven = stated.length > 0 || open.size === 0;
  const source = isOverruled ? "overruled" : isGiven ? "given" : isKnown ? "quotes" : "none";
  return { values, source, error: Math.min(estimates.at(-1)?.error ?? 0, USELESS_ERROR) };
}
