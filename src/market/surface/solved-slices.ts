// Fits that differ only in their other rows share the solved slices, as when the spot in a block ticks.
import { concatenated } from "../../core/collections";
import { RecentCache } from "../../core/recent-cache";
import type { SurfaceSlice } from "./slice";
import { Surface } from "./surface";

/** One with daily expiries takes about 2 MB. */
const SURFACES_KEPT = 8;

const held = new WeakMap<readonly SurfaceSlice[], Surface>();
const recent = new RecentCache<number, { numbers: readonly number[]; surface: Surface }>(SURFACES_KEPT);

function numbersOf({ years, deviation, lowest, highest, refinement = 1, localVols }: SurfaceSlice): number[] {
  return [years, deviation, lowest, highest, refinement, localVols.length, ...localVols];
}

function solved(slices: readonly SurfaceSlice[]): Surface {
  const numbers = concatenated(slices.map(numbersOf));
  const checksum = numbers.reduce((sum, number) => sum + number, 0);
  const kept = recent.get(checksum, () => ({ numbers, surface: new Surface(slices) }));
  const isSame = kept.numbers.length === numbers.length && kept.numbers.every((number, i) => number === numbers[i]);
  return isSame ? kept.surface : new Surface(slices);
}

export function surfaceOf(slices: readonly SurfaceSlice[]): Surface {
  const surface = held.get(slices) ?? solved(slices);
  held.set(slices, surface);
  return surface;
}
