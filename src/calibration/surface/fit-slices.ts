// Fits the surface one expiry at a time, each from the prices that the one before it left.
import { rounded } from "../../core/rounded";
import { NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import { type Limits, minimize } from "../../math/least-squares";
import type { SurfaceSlice } from "../../market/surface/slice";
import { DupireSolver } from "../../market/surface/dupire";
import { StrikeGrid } from "../../market/surface/grid";
import { type KnotRange, knotSpacing, knotsOf } from "../../market/surface/local-vol";
import { intoSpread } from "./losses";
import { SliceProblem } from "./slice-problem";
import { type Smile, volAt } from "./smiles";
import { DEVIATIONS, MOST_KNOTS } from "../../market/surface/surface";

/** Stored numbers are short enough to survive a worksheet, which keeps 15 digits. */
const DIGITS = 10;
/** In asinh(ln k / deviation). A narrow range or a low smoothness has closer knots, and a few quotes have fewer. */
const KNOT_SPACING = 0.25;
const USUAL_KNOTS = 12;
const SPARE_KNOTS = 4;
const LIMITS: Limits = { tolerance: 1e-2, steps: 60 };
/** The prices of an expiry should stay below the quotes of so many later ones. */
const CEILING_EXPIRIES = 2;

/** The knots span the quotes, and at least one deviation on each side of the money. */
function rangeOf({ expiry, points }: Smile): KnotRange {
  const deviation = Math.min(
    Math.max(volAt(points, 0).vol * Math.sqrt(expiry.years), DEVIATIONS.least),
    DEVIATIONS.most,
  );
  return {
    deviation: rounded(deviation, DIGITS),
    lowest: rounded(Math.exp(Math.min(points[0].logMoneyness, -deviation)), DIGITS),
    highest: rounded(Math.exp(Math.max(points[points.length - 1].logMoneyness, deviation)), DIGITS),
  };
}

function knotCount(range: KnotRange, quotes: number, smoothness: number): number {
  const spacing = KNOT_SPACING * Math.min(smoothness, 1) ** 0.25;
  const wanted = Math.max(Math.ceil(knotSpacing(range, 2) / spacing), USUAL_KNOTS);
  return Math.min(wanted, quotes + SPARE_KNOTS, MOST_KNOTS);
}

/** The volatility from one expiry to the next at the money, with a skew half as steep again as the smile's. */
function firstGuess(smile: Smile, earlier: Smile | undefined, knots: readonly number[]): number[] {
  const { vol } = volAt(smile.points, 0);
  const [from, to] = [earlier?.expiry.years ?? 0, smile.expiry.years];
  const spent = earlier ? volAt(earlier.points, 0).vol ** 2 * from : 0;
  const level = Math.sqrt(Math.max((vol * vol * to - spent) / (to - from), (vol * vol) / 4));
  return knots.map((knot) => level * (volAt(smile.points, knot).vol / vol) ** 1.5);
}

export function* fitSlices(
  smiles: readonly Smile[],
  smoothness: number,
): Work<{ slices: SurfaceSlice[]; converged: boolean }> {
  const solver = new DupireSolver(new StrikeGrid(rangeOf(smiles[0]).deviation));
  const slices: SurfaceSlice[] = [];
  let start: Float64Array = new Float64Array(solver.grid.nodes.length);
  let converged = true;
  for (const [n, smile] of smiles.entries()) {
    const { points } = smile;
    const [from, years] = [slices.at(-1)?.years ?? 0, rounded(smile.expiry.years, 15)];
    if (years === from) continue;
    const range = rangeOf(smile);
    const knots = knotCount(range, points.length, smoothness);
    const ceilings = smiles.slice(n + 1, n + 1 + CEILING_EXPIRIES).flatMap((later) => later.points);
    const problem = new SliceProblem(solver, { start, from, years, range, knots, points, ceilings, smoothness });
    const guess = problem.pointOf(firstGuess(smile, smiles[n - 1], knotsOf(range, knots)));
    const rough = yield* minimize(problem, guess, LIMITS);
    problem.robustLoss = intoSpread;
    const solution = rough && (yield* minimize(problem, rough.point, LIMITS));
    if (!solution) throw new NoAnswerError("The surface cannot price these quotes.");
    converged &&= solution.converged;
    start = problem.valuesAt(solution.point);
    const localVols = problem.logVolsAt(solution.point).map((logVol) => rounded(Math.exp(logVol), DIGITS));
    slices.push({ years, ...range, localVols });
  }
  return { slices, converged };
}
