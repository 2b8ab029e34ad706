// Normal draws with no randomness: a shifted Korobov lattice, whose point j has j·aᵈ mod n as its coordinate d.
// Each coordinate takes every one of n evenly spread values once, so that the error falls far faster than 1/√n.
import { cached } from "../../core/collections";
import { normalCdf, normalPdf } from "../../math/normal";
import { Random } from "../../math/random";

/** Found by search: the most even in the first five coordinates, of those with no close pair in the first 260. */
const MULTIPLIER = 29435;
const EVEN_COORDINATES = 260;

/** The inverse of `normalCdf`: Halley's method from the tail's leading terms. */
export function normalQuantile(probability: number): number {
  if (probability > 0.5) return -normalQuantile(1 - probability);
  const log = -2 * Math.log(2 * probability);
  let z = -Math.sqrt(log - Math.log1p(log));
  for (let step = 0; step < 3; step++) {
    const newton = (normalCdf(z) - probability) / normalPdf(z);
    z -= newton / (1 + (z * newton) / 2);
  }
  return z;
}

/** Sizes are powers of 2 with a ceiling, so few are ever kept. */
const quantilesOf = cached((size: number): Float64Array => {
  const quantiles = new Float64Array(size);
  for (let k = 0; k < size / 2; k++) quantiles[size - 1 - k] = -(quantiles[k] = normalQuantile((k + 0.5) / size));
  return quantiles;
});

/** One coordinate of the `picked` points, in a lattice whose size is a power of 2. Coordinate 0 rises with the point. */
export function normalsOf(size: number, coordinate: number, picked: Int32Array): Float64Array {
  const [quantiles, mask] = [quantilesOf(size), size - 1];
  const shift = coordinate && Math.floor(size * new Random(coordinate).uniform());
  let stride = 1;
  for (let d = 0; d < coordinate; d++) stride = Math.imul(stride, MULTIPLIER);
  const normals = new Float64Array(picked.length);
  for (let i = 0; i < picked.length; i++) {
    let place = (Math.imul(picked[i], stride) + shift) & mask;
    // Further on, two coordinates can move in step, so each is shuffled.
    if (coordinate >= EVEN_COORDINATES) place = Math.imul(place ^ (place >>> 7), stride) & mask;
    normals[i] = quantiles[place];
  }
  return normals;
}

export function firstIntegers(count: number): Int32Array {
  const integers = new Int32Array(count);
  for (let i = 0; i < count; i++) integers[i] = i;
  return integers;
}
