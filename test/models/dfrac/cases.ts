import fc from "fast-check";
import type { DfracInputs } from "../../../src/models/dfrac";

export const BASE: DfracInputs = {
  spot: 100,
  expiry: 0.5,
  rate: 0.03,
  dividend: 0.01,
  vol: 0.2,
  alpha: 1.6,
  gamma: 0.9,
};

/** Evenly spread, where fc.double crowds towards zero. */
export const uniform = (low: number, high: number) =>
  fc.noBias(fc.integer({ min: 0, max: 1e9 })).map((step) => low + ((high - low) * step) / 1e9);
export const logUniform = (low: number, high: number) => uniform(Math.log(low), Math.log(high)).map(Math.exp);

export const kernels = fc.constantFrom("caputo" as const, "riesz" as const);
export const types = fc.constantFrom("call" as const, "put" as const);

/** The accurate domain, with weight on its edges and on gamma 1. */
export const shapes = fc.oneof(uniform(1.1, 2), uniform(1.1, 2), fc.constantFrom(1.1, 2, 2 - 1e-9)).chain((alpha) => {
  const top = Math.max(1, 0.9 * alpha);
  const gamma = fc.oneof(uniform(0.2, top), uniform(0.2, top), fc.constantFrom(0.2, top, 1, 1 - 1e-9));
  return fc.record({ alpha: fc.constant(alpha), gamma, kernel: kernels });
});

export function inputsWith(vol: fc.Arbitrary<number>, expiry: fc.Arbitrary<number>): fc.Arbitrary<DfracInputs> {
  const market = fc.record({ vol, expiry, rate: uniform(-0.02, 0.1), dividend: uniform(0, 0.05) });
  return fc.tuple(shapes, market).map(([shape, rest]) => ({ spot: 100, ...shape, ...rest }));
}

export const everyday = inputsWith(uniform(0.08, 0.4), logUniform(0.02, 3));
export const anyAccurate = inputsWith(logUniform(1e-3, 10), logUniform(1 / 365, 100));

export function check<Values>(property: fc.IProperty<Values>, numRuns: number): void {
  fc.assert(property, { seed: 2016, numRuns, endOnFailure: true });
}

export function expectNear(found: number, expected: number, relative: number, absolute = 0): void {
  expect(Math.abs(found - expected)).toBeLessThanOrEqual(relative * Math.abs(expected) + absolute);
}
