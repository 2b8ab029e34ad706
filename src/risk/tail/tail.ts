// Value at risk and expected shortfall, with every position repriced.
import { tailOf } from "../../analytics/tail-risk";
import { leastBy } from "../../core/collections";
import { NoAnswerError } from "../../core/errors";
import type { Work } from "../../core/work";
import type { Positions } from "../../instruments/position";
import type { Fit } from "../../market/fit";
import { type Fits, marketFrom } from "../../market/market";
import { LEVEL } from "../../models/market-parameters";
import { checkParameter } from "../../models/parameter";
import { formatDateTime } from "../../time/date-time";
import type { Years } from "../../time/days";
import { accountOf, checkWorkload } from "../account";
import { Book } from "../book";
import { HORIZON } from "../scenarios";
import { causesOf, outcomesOf } from "./causes";
import { countInTail, movesOf, seriesFor, tradingDaysOf } from "./history-moves";
import { eventWithin, yearsOfHorizon } from "./horizon";
import type { Repricer } from "./repricer";
import {
  type Estimator,
  estimatorOf,
  type Losses,
  lossesIn,
  scenariosFor,
  screenedSample,
  tailIn,
  wholeSample,
  worstFirst,
} from "./sample";
import {
  type Driver,
  driverOfFit,
  driverOfHistory,
  FEW_SCENARIOS,
  hasVolRisk,
  repricerOf,
  type Scenarios,
  scenariosOfFits,
  scenariosOfHistory,
} from "./scenarios";
import { SharedWork } from "./shared-work";
import { likeExpiries } from "./spot-moves";
import { spotTailOf } from "./spot-tail";
import type { BookTail, MarketHistory, TailFigures, TailMethod, TailRequest } from "./types";
import { ratioOfShock } from "./vol-moves";

export type * from "./types";

/** An account, and the scenarios to reprice it in. The worst of the sets counts. */
interface Trial {
  readonly books: readonly Book[];
  readonly drivers: readonly Driver[];
  readonly sets: readonly (Scenarios & { readonly assumed: number | null })[];
  readonly tail: number;
  /** Of the history. */
  readonly moves: number | null;
}

const TAILS_KEPT = 16;
/** A pilot takes one scenario in so many. With this many in its tail, it is well within the factor that is far worse. */
const [PILOT_STRIDE, LEAST_IN_PILOT, FAR_WORSE] = [8, 60, 1.4];
/** A move is repriced exactly unless it misses the tail by this many times the largest error seen in one. */
const [MARGIN, SPARE_REPRICINGS] = [10, 5];

const tails = new SharedWork<BookTail>(TAILS_KEPT);

/** So that the order of the positions does not change which draws an underlying gets. */
export function byUnderlying<Item extends Pick<Book, "fit">>(items: readonly Item[]): Item[] {
  return [...items].sort(({ fit: a }, { fit: b }) => ((a.underlying ?? "") < (b.underlying ?? "") ? -1 : 1));
}

/** Only a surface's own distribution holds an event's move. Anything else would take that day for an ordinary one. */
function refuseEvent(fit: Fit, horizon: Years, hasHistory: boolean): void {
  const event = (hasHistory || !fit.surface) && eventWithin(fit, horizon);
  if (!event) return;
  const cause = fit.surface
    ? "a history's moves do not hold it. Leave out the history"
    : "only a surface knows its size. Fit a chain, or take the event out and try its move in a scenario";
  throw new NoAnswerError(
    `${fit.underlying ?? "The fit"} has an event on ${formatDateTime(event)}, inside the horizon, and ${cause}.`,
  );
}

function* trialOfFits(books: readonly Book[], tail: number, horizon: Years): Work<Trial> {
  const drivers: Driver[] = [];
  for (const book of books) drivers.push(yield* driverOfFit(book.fit, horizon, hasVolRisk(book, horizon)));
  return { books, drivers, tail, sets: scenariosOfFits(drivers, scenariosFor(tail)), moves: null };
}

function trialOfHistory(books: readonly Book[], level: number, horizon: Years, history: MarketHistory): Trial {
  const names = books.map(({ fit }) => fit.underlying);
  const moves = movesOf(seriesFor(history, names), tradingDaysOf(horizon), books[0].fit.calendar);
  const count = moves[0].spots.length;
  const tail = countInTail(count, level, horizon) / count;
  const drivers = books.map((book, k) => driverOfHistory(book, horizon, moves[k]));
  const scenarios = scenariosOfHistory(drivers, moves, scenariosFor(tail));
  return { books, drivers, tail, sets: [{ ...scenarios, assumed: null }], moves: count };
}

/** A history's own moves are few, so those in or near the tail get each engine's exact price, with no interpolation. */
function* repriceWorst({ drivers, sets, tail }: Trial, repricers: readonly Repricer[], { losses }: Losses): Work<void> {
  const inTail = Math.round(tail * losses.length);
  const order = worstFirst(losses);
  let [largestError, threshold] = [0, Infinity];
  for (let start = 0; start < order.length;) {
    if (start > 0 && losses[order[start]] <= threshold - MARGIN * largestError) break;
    const picked = order.subarray(start, start + inTail + SPARE_REPRICINGS);
    const shocksOf = sets[0].pick(picked);
    const exact = new Float64Array(picked.length);
    for (const [k, { book, banked }] of repricers.entries()) {
      const { moves, factors } = shocksOf(k);
      const { years, loadings } = drivers[k];
      const values = factors ? new Float64Array(moves.length) : yield* book.values(moves, years);
      for (let i = 0; factors && loadings && i < moves.length; i++) {
        const ratio = ratioOfShock(loadings(book.options[0].mark)[1] * factors[1][i]);
        [values[i]] = yield* book.values(moves.subarray(i, i + 1), years, { ratio });
      }
      values.forEach((value, i) => (exact[i] += banked - value));
    }
    for (const [i, place] of picked.entries()) {
      largestError = Math.max(largestError, Math.abs(exact[i] - losses[place]));
      if (start + i < inTail) threshold = Math.min(threshold, exact[i]);
      losses[place] = exact[i];
    }
    start += picked.length;
  }
}

/** A pilot on a few of the scenarios mostly shows one correlation to be far the worse, and then the other is spared. */
function* likelyWorst(
  { sets, tail }: Trial,
  repricers: readonly Repricer[],
  estimators: readonly Estimator[],
): Work<Trial["sets"]> {
  if (tail * sets[0].weights.length < LEAST_IN_PILOT * PILOT_STRIDE) return sets;
  const pilots: TailFigures[] = [];
  for (const set of sets) {
    const few: Scenarios = {
      weights: set.weights.subarray(0, set.weights.length / PILOT_STRIDE).map((weight) => PILOT_STRIDE * weight),
      pick: (picked) => set.pick(picked.map((place) => PILOT_STRIDE * place + PILOT_STRIDE / 2)),
    };
    pilots.push(tailIn(yield* lossesIn(few, yield* screenedSample(few, estimators, tail), repricers), tail, true));
  }
  const isFarLess = (own: TailFigures, other: TailFigures): boolean =>
    own.valueAtRisk > 0 &&
    FAR_WORSE * own.valueAtRisk < other.valueAtRisk &&
    FAR_WORSE * own.expectedShortfall < other.expectedShortfall;
  return sets.filter((_, k) => !pilots.some((other) => isFarLess(pilots[k], other)));
}

function* tailOfTrial(trial: Trial): Work<BookTail> {
  const { books, drivers, sets, tail, moves } = trial;
  const vols = (["fit", "history"] as const).find((kind) => drivers.some((each) => each.vols === kind)) ?? "still";
  const isWholeHistory = moves !== null && vols !== "fit";
  const isScreened = !isWholeHistory && sets[0].weights.length > FEW_SCENARIOS;
  const [repricers, estimators] = [new Array<Repricer>(), new Array<Estimator>()];
  for (const [k, book] of books.entries()) {
    repricers.push(yield* repricerOf(book, drivers[k]));
    if (isScreened) estimators.push(yield* estimatorOf(repricers[k], drivers[k].vols !== "still"));
  }
  const results = [];
  for (const set of sets.length > 1 ? yield* likelyWorst(trial, repricers, estimators) : sets) {
    const picked = isScreened ? yield* screenedSample(set, estimators, tail) : wholeSample(set);
    const sample = yield* lossesIn(set, picked, repricers);
    if (isWholeHistory) yield* repriceWorst(trial, repricers, sample);
    results.push({ set, sample, ...tailIn(sample, tail, moves === null) });
  }
  const { set, sample, worst, order, valueAtRisk } = leastBy(results, (result) => -result.valueAtRisk)!;
  const { leader, ...causes } = yield* causesOf(set, worst, repricers, valueAtRisk);
  const spotsAt = (picked: Int32Array): Float64Array =>
    set
      .pick(picked)(leader)
      .moves.map((move) => move * books[leader].fit.spot);
  return {
    valueAtRisk,
    expectedShortfall: Math.max(...results.map(({ expectedShortfall }) => expectedShortfall)),
    ...causes,
    outcomes: outcomesOf(sample, isWholeHistory ? null : order, spotsAt),
    method: { spots: moves ? "history" : "fit", vols, correlation: set.assumed, moves, years: drivers[leader].years },
  };
}

function* tailOfAccount(
  fits: Fits,
  positions: Positions,
  tail: number,
  horizon: Years,
  history?: MarketHistory,
): Work<BookTail> {
  const books = byUnderlying((yield* accountOf(fits, positions)).books);
  const [first] = books.length > 0 ? books : [...marketFrom(fits).fits.values()].map((fit) => new Book(fit, []));
  const years = yearsOfHorizon(first.fit, horizon);
  const method: TailMethod = { spots: "fit", vols: "still", correlation: null, moves: null, years };
  if (books.length === 0 || (horizon === 0 && !history)) {
    const outcomes = [{ spot: first.fit.spot, loss: 0, probability: 1 }];
    return { valueAtRisk: 0, expectedShortfall: 0, fromSpot: 0, fromVolatility: 0, underlyings: [], outcomes, method };
  }
  for (const { fit } of books) refuseEvent(fit, horizon, history !== undefined);
  if (history) {
    const trial = trialOfHistory(books, tail, horizon, history);
    const solves = trial.drivers.some(({ vols }) => vols === "history") ? Math.round(trial.tail * trial.moves!) : 1;
    checkWorkload(fits, positions, trial.moves!, solves);
    return yield* tailOfTrial(trial);
  }
  // With only one thing moving, by one distribution, the tail can be integrated.
  const isPooled = first.fit.volOfVol > 0 && likeExpiries(first.fit, years).length > 0;
  if (books.length === 1 && !hasVolRisk(first, horizon) && !isPooled)
    return { ...(yield* spotTailOf(first, tail, years)), method };
  return yield* tailOfTrial(yield* trialOfFits(books, tail, horizon));
}

/** Requests that are alike share their work, so ES costs nothing after VaR. */
export function* bookTailInSteps(
  fits: Fits,
  positions: Positions,
  { level, horizon, history }: TailRequest,
): Work<BookTail> {
  checkParameter(LEVEL, level);
  checkParameter(HORIZON, horizon);
  const asked = [[...positions], tailOf(level), horizon, history] as const;
  const key = JSON.stringify([[...marketFrom(fits).fits.values()], asked]);
  return yield* tails.join(key, () => tailOfAccount(fits, ...asked));
}
