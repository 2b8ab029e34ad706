// A first guess at Black's deviation, good to about 1e-5 where it is under 0.3, so that one step refines it.
//
// Over √(forward·strike), the time value at a deviation s and a distance x is the integral of φ(x/u)·exp(−u²/8) from
// 0 to s. Without the exponential that is Bachelier's formula, whose inverse is a function of x over the value alone,
// and is tabulated. The exponential's first order then gives a correction in s³.
import { BATCH_SIZE } from "../core/batch";
import { millsRatio, SQRT_TWO_PI } from "../math/normal";

/** The table is even in u = √ln(1 + x/value). It reaches the smallest value that a double holds. */
const [NODES_PER_UNIT, LAST_NODE] = [64, 27 * 64];

/** For each node: u² over Bachelier's x/s, and the correction. */
let table: Float64Array | undefined;

function tabulate(): Float64Array {
  const nodes = new Float64Array(2 * LAST_NODE + 4);
  nodes.set([SQRT_TWO_PI, 1 / 24]);
  for (let node = 1; node <= LAST_NODE + 1; node++) {
    const square = (node / NODES_PER_UNIT) ** 2;
    const goal = square + Math.log(-Math.expm1(-square));
    let centre = square / nodes[2 * node - 2];
    let gap = NaN;
    for (let step = 0; step < 3; step++) {
      gap = 1 - centre * millsRatio(centre);
      centre *= 1 + gap * (goal - Math.log((SQRT_TWO_PI * centre) / gap) - (centre * centre) / 2);
    }
    nodes[2 * node] = square / centre;
    nodes[2 * node + 1] = (1 - centre * centre * gap) / 24;
  }
  return nodes;
}

const LAST_SQUARE = (LAST_NODE / NODES_PER_UNIT) ** 2;
const squares = new Float64Array(BATCH_SIZE);

/** Replaces each time value over √(forward·strike) by its guess. The `distances` are |ln(strike/forward)|. */
export function guessDeviations(values: Float64Array, distances: Float64Array, count: number): void {
  const nodes = (table ??= tabulate());
  for (let i = 0; i < count; i++) squares[i] = Math.log1p(distances[i] / values[i]);
  for (let i = 0; i < count; i++) {
    const square = Math.min(squares[i], LAST_SQUARE);
    const place = Math.sqrt(square) * NODES_PER_UNIT;
    const at = 2 * (place | 0);
    const share = place - (place | 0);
    const normal = (square > 0 ? distances[i] / square : values[i]) * (nodes[at] + share * (nodes[at + 2] - nodes[at]));
    values[i] = normal * (1 + Math.min(normal * normal * (nodes[at + 1] + share * (nodes[at + 3] - nodes[at + 1])), 1));
  }
}
