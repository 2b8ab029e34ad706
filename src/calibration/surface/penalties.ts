// What the shape of an expiry's log local volatility costs. Among the quotes it should bend little. Beyond them it
// runs on within limits, which carries the skew into the wings.
import { distanceOf, type KnotRange, knotSpacing } from "../../market/surface/local-vol";
import type { Quadratic } from "./quadratic";
import type { SmilePoint } from "./smiles";

/** The weights of the squared curvature and slope, integrated over the knots' scale. */
const BEND = 0.2;
const TILT = 0.01;
/** Beyond the quotes a wing does not fall, nor rise faster than this. At 0.5, variance is about linear in ln k. */
const STEEPEST_WING = 0.7;
/** From 1.5 deviations out, real wings rise on both sides. So must ours: by so many times the quotes' skew, up to a limit. */
const TURN = distanceOf(1.5, 1);
const RISE_PER_SKEW = 4;
const LEAST_RISE = 0.6;
/** The weight of a squared slope outside those limits. */
const WING = 3;
/** Local volatilities stay within about this factor of the expiry's volatility at the money. */
const RANGE = 30;
const BOUND = 1e4;

/** A weighted sum of neighbouring knots, which costs the square of its distance from an interval. */
interface Penalty {
  readonly first: number;
  readonly weights: readonly number[];
  readonly low: number;
  readonly high: number;
}

/** The logarithm of the highest bid volatility over the lowest asked one. It is 0 where the smile may be flat. */
function clearVolRange(points: readonly SmilePoint[]): number {
  let [low, high] = [Infinity, 0];
  for (const { vol, volTolerance } of points) {
    low = Math.min(low, vol + volTolerance);
    high = Math.max(high, vol - volTolerance);
  }
  return Math.max(Math.log(high / low), 0);
}

export class Penalties {
  private readonly all: Penalty[] = [];

  constructor(range: KnotRange, knots: number, years: number, points: readonly SmilePoint[], smoothness: number) {
    const { deviation, lowest } = range;
    const spacing = knotSpacing(range, knots);
    const bend = Math.sqrt((smoothness * BEND) / spacing ** 3);
    const tilt = Math.sqrt((smoothness * TILT) / spacing);
    const wing = Math.sqrt(WING / spacing);
    const bound = Math.sqrt(BOUND);
    const [least, most] = [1 / RANGE, RANGE].map((factor) => bound * Math.log((factor * deviation) / Math.sqrt(years)));
    const [start, left, right] = [Math.log(lowest), points[0].logMoneyness, points[points.length - 1].logMoneyness].map(
      (logMoneyness) => distanceOf(logMoneyness, deviation),
    );
    const leastRise = Math.min((RISE_PER_SKEW * clearVolRange(points)) / Math.max(right - left, 0.1), LEAST_RISE);
    const add = (first: number, weights: number[], low = 0, high = 0): number =>
      this.all.push({ first, weights, low, high });
    for (let first = 0; first < knots; first++) {
      add(first, [bound], least, most);
      if (first + 2 < knots) add(first, [bend, -2 * bend, bend]);
      if (first + 1 === knots) break;
      add(first, [-tilt, tilt]);
      const middle = start + (first + 0.5) * spacing;
      const outward = middle < Math.min(left, 0) - spacing ? -wing : middle > Math.max(right, 0) + spacing ? wing : 0;
      const rise = Math.abs(middle) > TURN ? leastRise : 0;
      if (outward !== 0) add(first, [-outward, outward], wing * rise * spacing, wing * STEEPEST_WING * spacing);
    }
  }

  costAt(logVols: readonly number[]): number {
    let cost = 0;
    for (const penalty of this.all) cost += residualOf(penalty, logVols) ** 2;
    return cost;
  }

  addTo({ hessian, gradient, size }: Quadratic, logVols: readonly number[]): void {
    for (const penalty of this.all) {
      const { first, weights, low, high } = penalty;
      const residual = residualOf(penalty, logVols);
      if (residual === 0 && low < high) continue;
      for (let a = 0; a < weights.length; a++) {
        gradient[first + a] += weights[a] * residual;
        for (let b = 0; b <= a; b++) hessian[(first + a) * size + first + b] += weights[a] * weights[b];
      }
    }
  }
}

function residualOf({ first, weights, low, high }: Penalty, logVols: readonly number[]): number {
  let sum = 0;
  for (let n = 0; n < weights.length; n++) sum += weights[n] * logVols[first + n];
  return sum - Math.min(Math.max(sum, low), high);
}
