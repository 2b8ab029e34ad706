/** Hermite's cubic through the points, with slopes from parabolas but none that overshoots. It is flat beyond them. */
export function monotoneCubic(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const last = xs.length - 1;
  const chords = xs.slice(1).map((x, k) => (ys[k + 1] - ys[k]) / (x - xs[k]));
  const slopes = xs.map((x, k) => {
    if (k === 0 || k === last) return chords[Math.max(k - 1, 0)];
    const [before, after] = [chords[k - 1], chords[k]];
    const slope = (before * (xs[k + 1] - x) + after * (x - xs[k - 1])) / (xs[k + 1] - xs[k - 1]);
    return before * after > 0
      ? Math.sign(slope) * Math.min(Math.abs(slope), 3 * Math.abs(before), 3 * Math.abs(after))
      : 0;
  });
  return (x) => {
    if (x <= xs[0] || x >= xs[last]) return ys[x <= xs[0] ? 0 : last];
    let k = 0;
    while (xs[k + 1] <= x) k++;
    const along = x - xs[k];
    const t = along / (xs[k + 1] - xs[k]);
    return (
      ys[k] + along * (chords[k] + (1 - t) * ((1 - t) * (slopes[k] - chords[k]) - t * (slopes[k + 1] - chords[k])))
    );
  };
}
