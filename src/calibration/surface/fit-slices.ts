// Fits the surface one expiry at a time, each from the prices that the one before it left.
import { cached } from "../../core/collections";
import { rounded } from "../../core/rounded";
import { NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { SurfaceSlice } from "../../market/surface/slice";
import { DupireSolver } from "../../market/surface/dupire";
import { StrikeGrid } from "../../market/surface/grid";
import { distanceOf, type KnotRange, knotSpacing, knotsOf } from "../../market/surface/local-vol";
import { DAYS_PER_YEAR } from "../../time/days";
import { descend, type Descent } from "./descend";
import { intoSpread, pastTheEdge, towardsMid } from "./losses";
import { Penalties } from "./penalties";
import { Targets } from "./targets";
import { SliceProblem } from "./slice-problem";
import { type Smile, type SmilePoint, volAt } from "./smiles";
import { DEVIATIONS, MOST_KNOTS } from "../../market/surface/surface";

/** Stored numbers are short enough to survive a worksheet, which keeps 15 digits. */
const DIGITS = 10;
/** In asinh(ln k / deviation). A narrow range or a low smoothness has closer knots, and a few quotes have fewer. */
const KNOT_SPACING = 0.25;
const UNIT = distanceOf(1, 1);
const USUAL_KNOTS = 12;
const SPARE_KNOTS = 4;
/** The share of its cost that the search's first stage, and each later one, may leave. */
const ROUGH_TOLERANCE = 0.1;
const TOLERANCE = 0.01;
/** The knots reach so many deviations below and above the money, within these strikes over the forward. */
const WINGS = { below: 10, above: 4, lowest: 0.3, highest: 3 };
/** Coarse steps fatten the tails between expiries, so a span with several days in it takes finer ones. */
const LONG_SPAN = 2.5 / DAYS_PER_YEAR;
const REFINEMENT = 3;
/** The prices of an expiry should stay below the quotes of so many later ones. */
const CEILING_EXPIRIES = 2;

/** The knots span the quotes, the wings, and at least one deviation on each side of the money. */
function rangeOf({ expiry, points }: Smile): KnotRange {
  const deviation = Math.min(
    Math.max(volAt(points, 0).vol * Math.sqrt(expiry.years), DEVIATIONS.least),
    DEVIATIONS.most,
  );
  const below = Math.max(-WINGS.below * deviation, Math.log(WINGS.lowest));
  const above = Math.min(WINGS.above * deviation, Math.log(WINGS.highest));
  return {
    deviation: rounded(deviation, DIGITS),
    lowest: rounded(Math.exp(Math.min(points[0].logMoneyness, -deviation, below)), DIGITS),
    highest: rounded(Math.exp(Math.max(points[points.length - 1].logMoneyness, deviation, above)), DIGITS),
  };
}

function knotCount(range: KnotRange, points: readonly SmilePoint[], smoothness: number): number {
  const spacing = KNOT_SPACING * Math.min(smoothness, 1) ** 0.25;
  const [low, high] = [points[0], points[points.length - 1]].map((end) =>
    distanceOf(end.logMoneyness, range.deviation),
  );
  const quoted = Math.max(high, UNIT) - Math.min(low, -UNIT);
  const amongQuotes = Math.min(Math.max(Math.ceil(quoted / spacing), USUAL_KNOTS), points.length + SPARE_KNOTS);
  return Math.min(Math.round((amongQuotes * knotSpacing(range, 2)) / quoted), MOST_KNOTS);
}

/** The volatility from one expiry to the next at the money, with a skew half as steep again as the smile's. */
function firstGuess(smile: Smile, earlier: Smile | undefined, knots: readonly number[]): number[] {
  const { vol } = volAt(smile.points, 0);
  const [from, to] = [earlier?.expiry.years ?? 0, smile.expiry.years];
  const spent = earlier ? volAt(earlier.points, 0).vol ** 2 * from : 0;
  const level = Math.sqrt(Math.max((vol * vol * to - spent) / (to - from), (vol * vol) / 4));
  return knots.map((knot) => level * (volAt(smile.points, knot).vol / vol) ** 1.5);
}

/** Each loss is less convex than the one before, so it starts where that one ends. The problem is left at the result. */
function* solveSlice(problem: SliceProblem, guess: readonly number[]): Work<Descent> {
  problem.solve(guess);
  const rough = yield* descend(problem, guess, towardsMid, ROUGH_TOLERANCE);
  const smooth = yield* descend(problem, rough.logVols, intoSpread, TOLERANCE);
  const misses = problem.misses();
  if (misses === 0) return smooth;
  const { logVols } = yield* descend(problem, smooth.logVols, pastTheEdge, TOLERANCE);
  if (problem.misses() < misses) return { ...smooth, logVols };
  problem.solve(smooth.logVols);
  return smooth;
}

export function* fitSlices(
  smiles: readonly Smile[],
  smoothness: number,
): Work<{ slices: SurfaceSlice[]; converged: boolean }> {
  const grid = new StrikeGrid(rangeOf(smiles[0]).deviation);
  const solver = new DupireSolver(grid);
  const targetsOf = cached(({ points }: Smile) => new Targets(grid, points));
  const slices: SurfaceSlice[] = [];
  let start: Float64Array = new Float64Array(grid.nodes.length);
  let converged = true;
  for (const [n, smile] of smiles.entries()) {
    const { points } = smile;
    const [from, years] = [slices.at(-1)?.years ?? 0, rounded(smile.expiry.years, 15)];
    if (years === from) continue;
    const refinement = years - from > LONG_SPAN ? REFINEMENT : 1;
    const range = rangeOf(smile);
    const knots = knotCount(range, points, smoothness);
    const targets = smiles.slice(n, n + 1 + CEILING_EXPIRIES).map(targetsOf);
    const penalties = new Penalties(range, knots, years, points, smoothness);
    const problem = new SliceProblem(grid, solver, {
      start,
      from,
      years,
      refinement,
      range,
      knots,
      targets,
      penalties,
    });
    const guess = firstGuess(smile, smiles[n - 1], knotsOf(range, knots)).map(Math.log);
    const solution = yield* solveSlice(problem, guess);
    if (!Number.isFinite(problem.cost(towardsMid))) throw new NoAnswerError("The surface cannot price these quotes.");
    converged &&= solution.converged;
    start = problem.values;
    slices.push({
      years,
      ...range,
      refinement,
      localVols: solution.logVols.map((logVol) => rounded(Math.exp(logVol), DIGITS)),
    });
    yield;
  }
  return { slices, converged };
}
