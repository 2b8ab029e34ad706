// The losses of an account in a set of scenarios, and their tail.
//
// Several underlyings need tens of thousands of scenarios, but only those in or near the tail need exact losses. So
// all are ranked by a cheap estimate. The worst are repriced, and of the others every few stand for their neighbours.
import { NoAnswerError, NOT_FINITE_MESSAGE } from "../../core/errors";
import type { Work } from "../../core/work";
import { firstIntegers } from "./lattice";
import { between } from "./move-grid";
import type { Repricer, Shocks } from "./repricer";
import { FEW_SCENARIOS, type Scenarios } from "./scenarios";
import type { TailFigures } from "./types";
import type { ByFactor } from "./vol-moves";

/** Some scenarios, each with the probability that it stands for. */
export interface Sample {
  readonly picked: Int32Array;
  readonly weights: Float64Array;
}

export interface Losses extends Sample {
  readonly losses: Float64Array;
}

/** Adds an underlying's estimated loss to each scenario's. */
export type Estimator = (shocks: Shocks, totals: Float64Array) => void;

/** Sampling error is then well under 1% of a VaR. */
const SCENARIOS_IN_TAIL = 640;
const MOST_SCENARIOS = 2 ** 18;
/** An estimate follows each factor along its chords to this many standard deviations, up and down. */
const BUMP = 3;
const BATCH = 8192;
/** As a ratio of probabilities, each way. It biases a VaR by about 0.1%. */
const BAND = 1.25;

export function scenariosFor(tail: number): number {
  return Math.min(Math.max(2 ** Math.ceil(Math.log2(SCENARIOS_IN_TAIL / tail)), 2 * FEW_SCENARIOS), MOST_SCENARIOS);
}

export function* estimatorOf(repricer: Repricer, movesVols: boolean): Work<Estimator> {
  const { grid } = repricer;
  const { moves } = grid;
  const still = yield* repricer.losses({ moves });
  const [none, chords] = [new Float64Array(moves.length), new Array<Float64Array>()];
  for (let k = 0; movesVols && k < 8; k++) {
    const bump = k % 2 ? -BUMP : BUMP;
    const only = (factor: number): Float64Array => (factor === k >> 1 ? none.map(() => bump) : none);
    const factors: ByFactor<Float64Array> = [only(0), only(1), only(2), only(3)];
    chords.push((yield* repricer.losses({ moves, factors })).map((loss, i) => (loss - still[i]) / bump));
  }
  // In one array, so that the sign of a factor picks its chord with no branch.
  const slopes = Float64Array.from(chords.flatMap((chord) => [...chord]));
  return (shocks, totals) => {
    const { cells, shares } = grid.placesOf(shocks.moves);
    for (let i = 0; i < totals.length; i++) totals[i] += between(still, cells[i], shares[i]);
    shocks.factors?.forEach((values, k) => {
      for (let i = 0; i < totals.length; i++)
        totals[i] += values[i] * between(slopes, (2 * k + Number(values[i] < 0)) * moves.length + cells[i], shares[i]);
    });
  };
}

/** Places in `values`, the largest value's first. A plain sort is much faster than one with a comparison. */
export function worstFirst(values: Float64Array): Int32Array {
  let low = Infinity;
  let high = -Infinity;
  for (let i = 0; i < values.length; i++) {
    low = Math.min(low, values[i]);
    high = Math.max(high, values[i]);
  }
  if (!Number.isFinite(high - low)) throw new NoAnswerError(NOT_FINITE_MESSAGE);
  // Each key holds a value in its high bits, and its place in the low ones.
  const size = 2 ** Math.ceil(Math.log2(values.length + 1));
  const scale = 2 ** 52 / size / (high - low || 1);
  const [keys, places] = [new Float64Array(values.length), new Int32Array(values.length)];
  for (let i = 0; i < keys.length; i++) keys[i] = Math.round((high - values[i]) * scale) * size + i;
  keys.sort();
  for (let i = 0; i < keys.length; i++) places[i] = keys[i] - size * Math.floor(keys[i] / size);
  return places;
}

/** Runs of neighbours in `order`, each given by its middle one. `runAt` is the length of the run at a rank. */
export function thinnedSample(
  { picked, weights }: Sample,
  order: Int32Array,
  runAt: (rank: number) => number,
): Sample & { readonly places: Int32Array } {
  const [places, sums]: number[][] = [[], []];
  for (let rank = 0; rank < order.length;) {
    const end = Math.min(rank + runAt(rank), order.length);
    places.push(order[(rank + end) >> 1]);
    let sum = 0;
    while (rank < end) sum += weights[order[rank++]];
    sums.push(sum);
  }
  const kept = Int32Array.from(places);
  return { places: kept, picked: kept.map((place) => picked[place]), weights: Float64Array.from(sums) };
}

export function wholeSample({ weights }: Scenarios): Sample {
  return { picked: firstIntegers(weights.length), weights };
}

export function* screenedSample(scenarios: Scenarios, estimators: readonly Estimator[], tail: number): Work<Sample> {
  const all = wholeSample(scenarios);
  const count = all.picked.length;
  const estimates = new Float64Array(count);
  for (let start = 0; start < count; start += BATCH) {
    const shocksOf = scenarios.pick(all.picked.subarray(start, start + BATCH));
    for (const [k, estimate] of estimators.entries()) {
      estimate(shocksOf(k), estimates.subarray(start, start + BATCH));
      yield;
    }
  }
  const inTail = tail * count;
  const runAt = (rank: number): number => (rank < 2 * inTail ? 1 : rank < 6 * inTail ? 4 : count / 512);
  return thinnedSample(all, worstFirst(estimates), runAt);
}

export function* lossesIn(scenarios: Scenarios, sample: Sample, repricers: readonly Repricer[]): Work<Losses> {
  const shocksOf = scenarios.pick(sample.picked);
  const losses = new Float64Array(sample.picked.length);
  for (const [k, repricer] of repricers.entries()) {
    const own = yield* repricer.losses(shocksOf(k));
    for (let i = 0; i < losses.length; i++) losses[i] += own[i];
    yield;
  }
  return { ...sample, losses };
}

/** The mean loss in a narrow band about the VaR, even in the log of the probability. It is steadier than one scenario's. */
function lossAround({ weights, losses }: Losses, order: Int32Array, tail: number): number {
  const [from, to] = [tail / BAND, tail * BAND];
  let [above, sum] = [0, 0];
  for (let rank = 0; above < to; rank++) {
    const start = Math.max(above, from);
    above += weights[order[rank]];
    if (above > from) sum += losses[order[rank]] * Math.log(Math.min(above, to) / start);
  }
  return sum / Math.log(to / from);
}

/** The figures, and the scenarios of the tail, worst first. The last counts only for what fills the tail. */
export function tailIn(
  sample: Losses,
  tail: number,
  isContinuous: boolean,
): TailFigures & { readonly worst: Sample; readonly order: Int32Array } {
  const { picked, weights, losses } = sample;
  const order = worstFirst(losses);
  const shares: number[] = [];
  let [left, mean] = [tail, 0];
  for (const place of order) {
    const weight = Math.min(weights[place], left);
    shares.push(weight / tail);
    mean += (weight / tail) * losses[place];
    if ((left -= weight) < 1e-9 * tail) break;
  }
  const valueAtRisk = isContinuous ? lossAround(sample, order, tail) : losses[order[shares.length - 1]];
  const worst = { picked: order.slice(0, shares.length).map((i) => picked[i]), weights: Float64Array.from(shares) };
  return { valueAtRisk: Math.min(valueAtRisk, mean), expectedShortfall: mean, worst, order };
}
