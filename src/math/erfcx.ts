import exactErfcx from "@stdlib/math-base-special-erfcx";

// stdlib picks one of a hundred functions at each call, which V8 cannot inline: that was a sixth of a CEV price.
// So its values seed a table of Taylor series, whose coefficients follow from y′ = 2xy − 2/√π.

const NODES_PER_UNIT = 32;
const TERMS = 8;
// Beyond this, the exp(−x²) that every caller multiplies by has underflowed.
const LIMIT = 28;

const SERIES = new Float64Array((LIMIT * NODES_PER_UNIT + 1) * TERMS);
for (let node = 0; node <= LIMIT * NODES_PER_UNIT; node++) {
  const x = node / NODES_PER_UNIT;
  const at = node * TERMS;
  SERIES[at] = exactErfcx(x);
  SERIES[at + 1] = 2 * x * SERIES[at] - 2 / Math.sqrt(Math.PI);
  for (let n = 2; n < TERMS; n++) SERIES[at + n] = (2 * (x * SERIES[at + n - 1] + SERIES[at + n - 2])) / n;
}

/** exp(x²)·erfc(x). */
export function erfcx(x: number): number {
  if (!(x >= 0 && x < LIMIT)) return exactErfcx(x);
  const node = (x * NODES_PER_UNIT + 0.5) | 0;
  const offset = x - node / NODES_PER_UNIT;
  const at = node * TERMS;
  const square = offset * offset;
  const high = SERIES[at + 4] + offset * SERIES[at + 5] + square * (SERIES[at + 6] + offset * SERIES[at + 7]);
  return SERIES[at] + (offset * SERIES[at + 1] + square * (SERIES[at + 2] + offset * SERIES[at + 3] + square * high));
}
