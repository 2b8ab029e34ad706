// Fast Fourier transforms whose length is a power of 2.
import type { Work } from "../core/work";

export interface ComplexArray {
  readonly real: Float64Array;
  readonly imaginary: Float64Array;
}

export function zeros(length: number): ComplexArray {
  return { real: new Float64Array(length), imaginary: new Float64Array(length) };
}

/** The roots of unity for each stage, side by side so that they are read in order: exp(-iπk/half) is at half + k. */
export function rootsOfUnity(size: number): ComplexArray {
  const roots = zeros(size);
  const half = size / 2;
  for (let k = 0; k < half; k++) {
    roots.real[half + k] = Math.cos((Math.PI * k) / half);
    roots.imaginary[half + k] = -Math.sin((Math.PI * k) / half);
  }
  for (let k = half - 1; k >= 1; k--) {
    roots.real[k] = roots.real[2 * k];
    roots.imaginary[k] = roots.imaginary[2 * k];
  }
  return roots;
}

/** An FFT in place. It leaves the result in bit-reversed order, which a convolution does not mind. */
export function* forward({ real, imaginary }: ComplexArray, roots: ComplexArray): Work<void> {
  for (let half = real.length / 2; half >= 1; half >>= 1) {
    for (let start = 0; start < real.length; start += 2 * half) {
      for (let k = 0, low = start, high = start + half; k < half; k++, low++, high++) {
        const x = real[low] - real[high];
        const y = imaginary[low] - imaginary[high];
        real[low] += real[high];
        imaginary[low] += imaginary[high];
        real[high] = x * roots.real[half + k] - y * roots.imaginary[half + k];
        imaginary[high] = x * roots.imaginary[half + k] + y * roots.real[half + k];
      }
    }
    yield;
  }
}

/** Undoes `forward`, but for a factor of the length. */
export function* backward({ real, imaginary }: ComplexArray, roots: ComplexArray): Work<void> {
  for (let half = 1; half < real.length; half *= 2) {
    for (let start = 0; start < real.length; start += 2 * half) {
      for (let k = 0, low = start, high = start + half; k < half; k++, low++, high++) {
        const x = real[high] * roots.real[half + k] + imaginary[high] * roots.imaginary[half + k];
        const y = imaginary[high] * roots.real[half + k] - real[high] * roots.imaginary[half + k];
        real[high] = real[low] - x;
        imaginary[high] = imaginary[low] - y;
        real[low] += x;
        imaginary[low] += y;
      }
    }
    yield;
  }
}
