// An American put is the European one, plus the interest less the dividends that are earned while the price is below
// the boundary (Kim, 1990). Each is a sum of terms w·Φ(−d) − spot·w′·Φ(−d − σ√t), with d as in collocation.ts.
import { normalPdf } from "../../math/normal";
import type { SpotValue } from "../spot-value";
import { logBoundaryAtExpiry, type UnitPut } from "./collocation";
import { tabulatedCdf } from "./normal-table";
import type { AngleRule, Scheme } from "./scheme";

export interface PutBoundary {
  readonly put: UnitPut;
  readonly scheme: Scheme;
  readonly squaredDepths: readonly number[];
}

const MOST_TERMS = 128;
const alongRule = new Float64Array(MOST_TERMS);

/**
 * The squared depth now and at each point of the rule, good until the next call. `root` is that of the share of the
 * expiry that is left.
 */
export function squaredDepthsAlong({ scheme, squaredDepths }: PutBoundary, rule: AngleRule, root = 1): Float64Array {
  const basis = scheme.basisAlong(rule, root);
  const count = squaredDepths.length;
  for (let k = 0, at = 0; k <= rule.sines.length; k++) {
    let square = 0;
    for (let j = 0; j < count; j++) square += basis[at++] * squaredDepths[j];
    alongRule[k] = square;
  }
  return alongRule.subarray(0, rule.sines.length + 1);
}

const TERM_SIZE = 4;

/** The put at one time, for any spot. */
export class PutValue {
  /** At or below this spot the put is exercised. */
  boundary = NaN;
  /** For each term: d·σ√t at a spot of 1, σ√t, w and w′. */
  private readonly terms: number[] = [];
  private readonly put: UnitPut;

  constructor(
    boundary: PutBoundary,
    private readonly rule: AngleRule,
    private readonly root = 1,
  ) {
    const { rate, dividend, vol } = (this.put = boundary.put);
    const { sines, weights } = rule;
    const left = root * root;
    this.terms.push(0.5, 0.5, Math.exp(-rate * left), Math.exp(-dividend * left));
    for (let k = 0; k < sines.length; k++) {
      const time = left * sines[k] * sines[k];
      const span = left * weights[k];
      this.terms.push(
        0.5,
        0.5,
        rate * span * Math.exp(-rate * time),
        dividend && dividend * span * Math.exp(-dividend * time),
      );
    }
    this.moveTo(vol, squaredDepthsAlong(boundary, rule, root));
  }

  /** Takes another volatility with its boundary, as `squaredDepthsAlong` gives it. The weights stay. */
  moveTo(vol: number, squaredDepths: Float64Array): this {
    const { terms, root, put } = this;
    const { sines } = this.rule;
    const drift = put.rate - put.dividend - (vol * vol) / 2;
    const start = logBoundaryAtExpiry(put);
    this.boundary = Math.exp(start - Math.sqrt(Math.max(squaredDepths[0], 0)));
    terms[0] = drift * root * root;
    terms[1] = vol * root;
    for (let k = 0, at = TERM_SIZE; k < sines.length; k++, at += TERM_SIZE) {
      const ahead = root * sines[k];
      terms[at] = drift * ahead * ahead - start + Math.sqrt(Math.max(squaredDepths[k + 1], 0));
      terms[at + 1] = vol * ahead;
    }
    return this;
  }

  price(spot: number, strike: number): number {
    return spot / strike <= this.boundary
      ? strike - spot
      : Math.max(strike * this.held(spot / strike), strike - spot, 0);
  }

  /** The sum itself for a strike of 1, which on the true boundary is the exercise value. */
  held(spot: number): number {
    const { terms } = this;
    const logSpot = Math.log(spot);
    let received = 0;
    let delivered = 0;
    for (let at = 0; at < terms.length; at += TERM_SIZE) {
      const score = (logSpot + terms[at]) / terms[at + 1];
      received += terms[at + 2] * tabulatedCdf(-score);
      delivered += terms[at + 3] * tabulatedCdf(-score - terms[at + 1]);
    }
    return received - spot * delivered;
  }

  withSlopes(spot: number): SpotValue {
    if (spot <= this.boundary) return { price: 1 - spot, delta: -1, gamma: 0 };
    const { terms } = this;
    const logSpot = Math.log(spot);
    let delta = 0;
    let gamma = 0;
    for (let at = 0; at < terms.length; at += TERM_SIZE) {
      const deviation = terms[at + 1];
      const score = (logSpot + terms[at]) / deviation;
      const received = (terms[at + 2] * normalPdf(score)) / spot;
      const delivered = terms[at + 3] * normalPdf(score + deviation);
      delta += (delivered - received) / deviation - terms[at + 3] * tabulatedCdf(-score - deviation);
      gamma += (received * (score + deviation) - delivered * score) / (spot * deviation * deviation);
    }
    return { price: this.held(spot), delta, gamma };
  }
}
