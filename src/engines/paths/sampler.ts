import type { Random } from "../../math/random";

/** Draws one path, and writes its price over the forward at each date. */
export type PathSampler = (random: Random, path: Float64Array) => void;

/** A gamma variable of scale 1, by Marsaglia and Tsang (2000). */
export function randomGamma(random: Random, shape: number): number {
  if (shape < 1) return randomGamma(random, shape + 1) * Math.exp(Math.log(random.uniform()) / shape);
  const mode = shape - 1 / 3;
  const spread = 1 / Math.sqrt(9 * mode);
  for (;;) {
    const normal = random.normal();
    const root = 1 + spread * normal;
    if (root <= 0) continue;
    const cube = root * root * root;
    const square = normal * normal;
    const uniform = random.uniform();
    const isKept =
      uniform < 1 - 0.0331 * square * square || Math.log(uniform) < square / 2 + mode * (1 - cube + Math.log(cube));
    if (isKept) return mode * cube;
  }
}

/**
 * The rising dates, with enough times between them for a scheme whose bias goes with its step. The steps up
 * to any date then average at most 1/`steps` of it.
 */
export function gradedTimes(dates: readonly number[], steps: number): number[] {
  const times = Array.from({ length: steps - 1 }, (_, n) => (dates[0] * (n + 1)) / steps);
  dates.forEach((date, i) => {
    const from = dates[Math.max(i - 1, 0)];
    const count = Math.ceil((steps / 2) * Math.log(date / from));
    for (let n = 1; n < count; n++) times.push(from * (date / from) ** (n / count));
    times.push(date);
  });
  return times;
}
