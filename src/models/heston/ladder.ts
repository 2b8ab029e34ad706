// A price keeps its relative accuracy when its contour crosses the real axis near the saddle point of the integrand.
// That point moves with the strike, so crossings are spaced like the rungs of a ladder, and each serves a band of
// strikes. The rungs depend on the parameters alone: a price never depends on the strikes that came before it.
import { Contour, LEAN } from "./contour";
import { hasMoment, realCumulant } from "./cumulant";
import { averageVariance } from "./mean-variance";
import type { HestonDynamics } from "./parameters";

const MOST_RUNGS = 40;
/** The logarithm of the factor by which a further rung must shrink the integrand to be worth its nodes. */
const WORTHWHILE_GAIN = 4;
/** Below this logarithm a price underflows. */
export const UNDERFLOW = -750;
/** The distances from a pole between which the last finite moment is sought. */
const NEAREST_EXPLOSION = 1e-6;
const FURTHEST_EXPLOSION = 1e100;

/** The second difference of the cumulant function, which for a Gaussian is the squared reach in deviations. */
function bend(dynamics: HestonDynamics, power: number, reach: number): number {
  const ends = realCumulant(dynamics, power - reach) + realCumulant(dynamics, power + reach);
  return Math.abs(ends - 2 * realCumulant(dynamics, power));
}

/** Shortens a reach until the cumulant function bends by no more than `most` over it. */
function shorten(reach: number, bent: number, most: number): number {
  return bent > most ? reach * Math.sqrt(most / bent) : reach;
}

export class Rung {
  readonly cumulant: number;
  private readonly level: number;
  private width = 0;
  private readonly contours: (Contour | undefined)[] = [];

  /** `clearance` is the distance to the nearest singularity. */
  constructor(
    private readonly dynamics: HestonDynamics,
    readonly power: number,
    private readonly clearance: number,
  ) {
    this.cumulant = realCumulant(dynamics, power);
    this.level = this.cumulant + Math.log(clearance / Math.abs(power * (power - 1)));
  }

  /** Roughly the logarithm of the integral of the integrand's modulus, to which errors are proportional. */
  logSize(logStrike: number): number {
    return this.level + (1 - this.power) * logStrike;
  }

  contour(side: 1 | -1, halvings: number): Contour {
    const slot = 2 * halvings + (side > 0 ? 1 : 0);
    return (this.contours[slot] ??= this.makeContour(side, halvings));
  }

  private makeContour(side: 1 | -1, halvings: number): Contour {
    const { dynamics, power, cumulant } = this;
    // The rule's error comes from the neighbouring hyperbolas, which cross the axis within this reach.
    const reach = 0.5 * this.clearance;
    this.width ||= shorten(reach, bend(dynamics, power, reach), 1) / Math.sin(LEAN);
    return new Contour(dynamics, { power, cumulant, width: this.width }, side, halvings);
  }
}

/** Rungs from `first` towards the singularity at `ahead`, with another singularity `behind`. */
export class Ladder {
  private readonly rungs: Rung[] = [];

  constructor(
    private readonly dynamics: HestonDynamics,
    private readonly behind: number,
    first: number,
    private readonly ahead: number,
  ) {
    this.addRung(first);
  }

  best(logStrike: number): Rung {
    let rung = this.rungs[0];
    for (let next = 1; next < this.rungs.length || this.extend(); next++) {
      const size = rung.logSize(logStrike);
      if (size < UNDERFLOW || !(this.rungs[next].logSize(logStrike) < size - WORTHWHILE_GAIN)) break;
      rung = this.rungs[next];
    }
    return rung;
  }

  private addRung(power: number): void {
    const clearance = Math.min(Math.abs(power - this.behind), Math.abs(this.ahead - power));
    this.rungs.push(new Rung(this.dynamics, power, clearance));
  }

  private extend(): boolean {
    const { power } = this.rungs[this.rungs.length - 1];
    const left = Math.abs(this.ahead - power);
    const climbed = Math.abs(power - this.behind);
    if (this.rungs.length === MOST_RUNGS || left < 1e-5 * climbed) return false;
    const direction = Math.sign(this.ahead - power);
    const half = Math.min(0.75 * left, 3 * climbed) / 2;
    this.addRung(power + 2 * direction * shorten(half, bend(this.dynamics, power + direction * half, half), 4));
    return true;
  }
}

/** The ladder between the poles at 0 and 1, from their middle towards one of them. */
export function innerLadder(dynamics: HestonDynamics, pole: 0 | 1): Ladder {
  return new Ladder(dynamics, 1 - pole, 0.5, pole);
}

/** The ladder beyond a pole, or null where the moments explode too soon after the pole to leave room for one. */
export function outerLadder(dynamics: HestonDynamics, pole: 0 | 1): Ladder | null {
  const beyond = (distance: number): number => (pole === 1 ? 1 + distance : -distance);
  let room = NEAREST_EXPLOSION;
  if (!hasMoment(dynamics, beyond(room))) return null;
  for (let exploded = FURTHEST_EXPLOSION; exploded > room * (1 + 1e-7);) {
    const middle = Math.sqrt(room * exploded);
    if (hasMoment(dynamics, beyond(middle))) room = middle;
    else exploded = middle;
  }
  // Start where the cumulant of a Gaussian reaches 3, or nearer if the true one is larger there.
  const variance = averageVariance(dynamics, dynamics.expiry) * dynamics.expiry;
  let distance = Math.min(12 / (variance + Math.sqrt(variance * (variance + 24))), room / 2);
  distance *= Math.min(1, 4 / Math.abs(realCumulant(dynamics, beyond(distance))));
  return distance > NEAREST_EXPLOSION / 2 ? new Ladder(dynamics, pole, beyond(distance), beyond(room)) : null;
}
