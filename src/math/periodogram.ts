// The periodogram of n values x_t at the frequencies j, in O(n log n) for any n, by Bluestein's algorithm: the identity
// 2jt = j² + t² − (j − t)² turns the Fourier sum into a convolution with a chirp, which radix-2 FFTs compute.

import type { Work } from "../core/work";
import { backward, forward, rootsOfUnity, zeros } from "./fft";

/** |Σ x_t exp(-2πijt/n)|² / n for j from 0 to n/2. */
export function* periodogram(series: ArrayLike<number>): Work<Float64Array> {
  const count = series.length;
  const highest = Math.floor(count / 2);
  let size = 2;
  while (size < count + highest) size *= 2;

  const signal = zeros(size);
  const chirp = zeros(size);
  for (let t = 0; t < count; t++) {
    // Reduced as an integer, so that the angle keeps its digits.
    const angle = (Math.PI * ((t * t) % (2 * count))) / count;
    const cosine = Math.cos(angle);
    const sine = Math.sin(angle);
    signal.real[t] = series[t] * cosine;
    signal.imaginary[t] = -series[t] * sine;
    for (const lag of t <= highest ? [t, (size - t) % size] : [size - t]) {
      chirp.real[lag] = cosine;
      chirp.imaginary[lag] = sine;
    }
  }

  yield;
  const roots = rootsOfUnity(size);
  yield* forward(signal, roots);
  yield* forward(chirp, roots);
  for (let k = 0; k < size; k++) {
    const real = signal.real[k] * chirp.real[k] - signal.imaginary[k] * chirp.imaginary[k];
    signal.imaginary[k] = signal.real[k] * chirp.imaginary[k] + signal.imaginary[k] * chirp.real[k];
    signal.real[k] = real;
  }
  yield* backward(signal, roots);

  const power = new Float64Array(highest + 1);
  for (let j = 0; j <= highest; j++) power[j] = (signal.real[j] ** 2 + signal.imaginary[j] ** 2) / size ** 2 / count;
  return power;
}
