// Fits that differ only in their other rows share the solved slices, as when the spot in a block ticks.
import { RecentCache } from "../../core/recent-cache";
import type { SurfaceSlice } from "./slice";
import { Surface } from "./surface";

/** One with daily expiries takes about 2 MB. */
const SURFACES_KEPT = 8;

const held = new WeakMap<readonly SurfaceSlice[], Surface>();
const recent = new RecentCache<string, Surface>(SURFACES_KEPT);

function keyOf({ years, deviation, lowest, highest, refinement, localVols }: SurfaceSlice): string {
  return `${years} ${deviation} ${lowest} ${highest} ${refinement ?? 1} ${localVols.join()}`;
}

export function surfaceOf(slices: readonly SurfaceSlice[]): Surface {
  const surface = held.get(slices) ?? recent.get(slices.map(keyOf).join(";"), () => new Surface(slices));
  held.set(slices, surface);
  return surface;
}
