// The scenarios of VaR, ES and hedges: for each underlying, a move of its spot and the factors of its volatilities.
//
// Each draw is a normal that mixes the market's with the underlying's own, in the shares that its correlation gives.
// The spot is then its fit's quantile at that draw, or else a move of the history.
import { extent } from "../../core/collections";
import type { Work } from "../../core/work";
import { forwardAt } from "../../market/curves";
import type { Fit } from "../../market/fit";
import type { Years } from "../../time/days";
import type { Book } from "../book";
import type { Moves } from "./history-moves";
import { yearsOfHorizon } from "./horizon";
import { firstIntegers, normalQuantile, normalsOf } from "./lattice";
import { MoveGrid } from "./move-grid";
import { Repricer, type Shocks } from "./repricer";
import { MOST_SCORE, spotMovesOf } from "./spot-moves";
import { type ByFactor, factorsOf, type Loadings, loadingsOf, shockOfRatio } from "./vol-moves";

/** How one underlying moves over a horizon. */
export interface Driver {
  readonly fit: Fit;
  readonly horizon: Years;
  /** The calendar time that passes. */
  readonly years: Years;
  readonly grid: MoveGrid;
  readonly vols: "still" | "fit" | "history";
  readonly loadings?: Loadings;
  /** From normal draws, and the history's moves that go with them. */
  shocksAt(draws: (factor: number) => Float64Array, days: Int32Array): Shocks;
}

export interface Scenarios {
  /** Each one's probability. */
  readonly weights: Float64Array;
  /** For some of them: how each driver moves. */
  pick(picked: Int32Array): (driver: number) => Shocks;
}

/** What is assumed between two underlyings that state no correlation. A negative beta turns its sign. */
const ASSUMED_CORRELATIONS = [0.2, 0.9] as const;
/** Enough for one underlying, whose draws are spread wide. */
export const FEW_SCENARIOS = 8192;

const [SPOT, LEVEL, SCALE, TWIST, TILT] = [0, 1, 2, 3, 4];
const DRAWS = 5;
/** With one underlying each draw is widened so, and weighted back, which puts a fifth of the scenarios in a 1% tail. */
const WIDTHS = [1.6, 1.35, 1.35, 1.25, 1.25];

/** Whether any volatility that the book depends on moves of its own accord. */
export function hasVolRisk({ fit, options }: Book, horizon: Years): boolean {
  const years = yearsOfHorizon(fit, horizon);
  return fit.volOfVol > 0 && options.some(({ mark }) => mark.market.expiry > years + 1e-12);
}

function drawnFactors(
  scores: Float64Array,
  draws: (factor: number) => Float64Array,
  horizon: Years,
): Shocks["factors"] {
  return factorsOf(scores, [draws(SCALE), draws(LEVEL), draws(TWIST), draws(TILT)], horizon);
}

export function* driverOfFit(fit: Fit, horizon: Years, movesVols: boolean): Work<Driver> {
  const years = yearsOfHorizon(fit, horizon);
  const moveAt = yield* spotMovesOf(fit, years);
  return {
    ...{ fit, horizon, years, vols: movesVols ? "fit" : "still" },
    grid: new MoveGrid(moveAt(-MOST_SCORE), moveAt(MOST_SCORE), (moveAt(1) - moveAt(-1)) / 2),
    loadings: movesVols ? loadingsOf(fit, horizon) : undefined,
    shocksAt(draws) {
      const scores = draws(SPOT);
      const moves = new Float64Array(scores.length);
      for (let i = 0; i < scores.length; i++) {
        scores[i] = Math.min(Math.max(scores[i], -MOST_SCORE), MOST_SCORE);
        moves[i] = moveAt(scores[i]);
      }
      return { moves, factors: movesVols ? drawnFactors(scores, draws, horizon) : undefined };
    },
  };
}

function rootMeanSquare(values: Float64Array): number {
  return Math.sqrt(values.reduce((sum, value) => sum + value * value, 0) / values.length);
}

function rising(values: Float64Array): Int32Array {
  return firstIntegers(values.length).sort((a, b) => values[a] - values[b]);
}

function scoresOf(spots: Float64Array): Float64Array {
  const scores = new Float64Array(spots.length);
  rising(spots).forEach((day, rank) => (scores[day] = normalQuantile((rank + 0.5) / spots.length)));
  return scores;
}

export function valuesAt(values: Float64Array, places: Int32Array): Float64Array {
  const taken = new Float64Array(places.length);
  for (let i = 0; i < places.length; i++) taken[i] = values[places[i]];
  return taken;
}

export function driverOfHistory(book: Book, horizon: Years, { spots, vols }: Moves): Driver {
  const { fit } = book;
  const years = yearsOfHorizon(fit, horizon);
  // The price drops by a cash dividend, on top of whatever the market does.
  const drop = forwardAt(fit.curves, years) / forwardAt({ ...fit.curves, cashDividends: [] }, years);
  const moves = spots.map((move) => move * drop);
  const grid = new MoveGrid(...extent([...moves]), rootMeanSquare(moves.map((move) => move - 1)));
  const common = { fit, horizon, years, grid };
  if (vols && book.options.length > 0) {
    const shocks = vols.map(shockOfRatio);
    const size = rootMeanSquare(shocks) || 1;
    const level = shocks.map((shock) => shock / size);
    const shocksAt: Driver["shocksAt"] = (_, days) => {
      const none = new Float64Array(days.length);
      return { moves: valuesAt(moves, days), factors: [none, valuesAt(level, days), none, none] };
    };
    return { ...common, vols: "history", loadings: (): ByFactor<number> => [0, size, 0, 0], shocksAt };
  }
  if (!hasVolRisk(book, horizon))
    return { ...common, vols: "still", shocksAt: (_, days) => ({ moves: valuesAt(moves, days) }) };
  const scores = scoresOf(spots);
  const shocksAt: Driver["shocksAt"] = (draws, days) => ({
    moves: valuesAt(moves, days),
    factors: drawnFactors(valuesAt(scores, days), draws, horizon),
  });
  return { ...common, vols: "fit", loadings: loadingsOf(fit, horizon), shocksAt };
}

export function repricerOf(book: Book, { years, grid, loadings }: Driver): Work<Repricer> {
  return Repricer.of(book, years, grid, loadings);
}

/** `correlations` are each driver's with the market. */
function tied(
  drivers: readonly Driver[],
  correlations: readonly number[],
  size: number,
  dayOf: (scenario: number) => number,
): Scenarios["pick"] {
  return (picked) => {
    const days = picked.map(dayOf);
    const ofMarket: Float64Array[] = [];
    return (k) =>
      drivers[k].shocksAt((factor) => {
        const market = (ofMarket[factor] ??= normalsOf(size, factor, picked));
        // In a rough market all volatilities move more, and they rise together even where the spots move apart.
        if (factor === SCALE) return market;
        const shared = factor === SPOT ? correlations[k] : Math.abs(correlations[k]);
        const own = Math.sqrt(1 - shared * shared);
        const draws = normalsOf(size, DRAWS + (DRAWS - 1) * k + factor - Number(factor > SCALE), picked);
        for (let i = 0; i < draws.length; i++) draws[i] = shared * market[i] + own * draws[i];
        return draws;
      }, days);
  };
}

/** The same for every book, so they are made once. */
let wideDraws: { readonly draws: readonly Float64Array[]; readonly weights: Float64Array } | undefined;

function widened(driver: Driver): Scenarios {
  if (!wideDraws) {
    const normals = WIDTHS.map((_, factor) => normalsOf(FEW_SCENARIOS, factor, firstIntegers(FEW_SCENARIOS)));
    const draws = normals.map((own, factor) => own.map((normal) => WIDTHS[factor] * normal));
    const weights = draws[0].map((_, i) =>
      Math.exp(draws.reduce((sum, own, factor) => sum + normals[factor][i] ** 2 - own[i] ** 2, 0) / 2),
    );
    const total = weights.reduce((sum, weight) => sum + weight);
    wideDraws = { draws, weights: weights.map((weight) => weight / total) };
  }
  const { draws, weights } = wideDraws;
  return { weights, pick: (picked) => () => driver.shocksAt((factor) => valuesAt(draws[factor], picked), picked) };
}

/** One set, or one for each assumed correlation. With several underlyings each has `size` scenarios. */
export function scenariosOfFits(
  drivers: readonly Driver[],
  size: number,
): (Scenarios & { readonly assumed: number | null })[] {
  if (drivers.length === 1) return [{ ...widened(drivers[0]), assumed: null }];
  const weights = new Float64Array(size).fill(1 / size);
  const isStated = drivers.every(({ fit }) => fit.correlation !== null);
  return (isStated ? [null] : ASSUMED_CORRELATIONS).map((assumed) => {
    const correlations = drivers.map(({ fit }) => fit.correlation ?? Math.sign(fit.beta) * Math.sqrt(assumed ?? 0));
    return { weights, assumed, pick: tied(drivers, correlations, size, () => 0) };
  });
}

/** The size of the mean correlation between two underlyings' moves, from the variance of their sum. */
function meanCorrelation(moves: readonly Moves[]): number {
  if (moves.length === 1) return 1;
  const all = moves.map(({ spots }) => scoresOf(spots));
  const sums = all[0].map((_, day) => all.reduce((sum, scores) => sum + scores[day], 0));
  const variance = (rootMeanSquare(sums) / (rootMeanSquare(all[0]) || 1)) ** 2;
  return Math.min(Math.abs(variance / moves.length - 1) / (moves.length - 1), 1);
}

/** Each move once, in order. Where a fit moves the volatilities, each is repeated with many draws for them. */
export function scenariosOfHistory(drivers: readonly Driver[], moves: readonly Moves[], least: number): Scenarios {
  const count = moves[0].spots.length;
  if (drivers.every(({ vols }) => vols !== "fit"))
    return { weights: new Float64Array(count).fill(1 / count), pick: tied(drivers, [], count, (day) => day) };
  const size = Math.max(least, 2 ** Math.ceil(Math.log2(count)));
  const order = rising(moves[0].spots);
  const firstOf = (rank: number): number => Math.ceil((rank * size) / count);
  const weights = new Float64Array(size);
  for (let rank = 0; rank < count; rank++)
    weights.fill(1 / count / (firstOf(rank + 1) - firstOf(rank)), firstOf(rank), firstOf(rank + 1));
  const shared = Math.sqrt(meanCorrelation(moves));
  const correlations = drivers.map(({ fit }) => (drivers.length === 1 ? 1 : (fit.correlation ?? shared)));
  return {
    weights,
    pick: tied(drivers, correlations, size, (scenario) => order[Math.floor((scenario * count) / size)]),
  };
}
