import { distinct } from "../core/collections";

/** Any local volatility, as the variance of the log price by the price over its forward. */
export interface LocalVariance {
  /** The total from one time to a later one. */
  over(from: number, to: number): (moneyness: number) => number;
  /** The times at which it jumps. */
  readonly breaks: readonly number[];
}

export interface VarianceStep {
  readonly from: number;
  readonly to: number;
  readonly varianceAt: (moneyness: number) => number;
  /** How many equal parts to take it in. An event puts days of variance into an instant. */
  readonly parts: number;
}

/**
 * The steps from 0 through `times` and the breaks among them. `mostAfter` is the most variance at the money for one
 * part, given how much has passed.
 */
export function stepsThrough(
  local: LocalVariance,
  times: readonly number[],
  mostAfter: (passed: number) => number,
): VarianceStep[] {
  const last = times.reduce((latest, time) => Math.max(latest, time));
  const ends = distinct([...times, ...local.breaks.filter((time) => time > 0 && time < last)]).sort((a, b) => a - b);
  let passed = 0;
  return ends.map((to, i) => {
    const from = ends[i - 1] ?? 0;
    const varianceAt = local.over(from, to);
    const atTheMoney = varianceAt(1);
    passed += atTheMoney;
    return { from, to, varianceAt, parts: Math.ceil(atTheMoney / mostAfter(passed)) || 1 };
  });
}
