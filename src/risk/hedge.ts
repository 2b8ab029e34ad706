// The hedge of least risk (Kleinert and Korbel): the quantities that leave the least variance over VaR's scenarios.
// It is the regression of the book's gain on those of the instruments.
import { distinct } from "../core/collections";
import { checkCount, InputError } from "../core/errors";
import type { Work } from "../core/work";
import type { Positions } from "../instruments/position";
import { type Fits, marketFrom } from "../market/market";
import { columnDot, dot } from "../math/dot";
import { eigenpairs } from "../math/symmetric-matrix";
import { checkParameter } from "../models/parameter";
import { TRADING_DAYS, type Years } from "../time/days";
import { accountFrom } from "./account";
import type { Book } from "./book";
import { type Holding, holdingsOf, requireAll } from "./holdings";
import { HORIZON } from "./scenarios";
import type { Repricer } from "./tail/repricer";
import { wholeSample } from "./tail/sample";
import {
  type Driver,
  driverOfFit,
  FEW_SCENARIOS,
  hasVolRisk,
  repricerOf,
  type Scenarios,
  scenariosOfFits,
} from "./tail/scenarios";
import { byUnderlying } from "./tail/tail";

export interface BookHedge {
  /** One for each instrument, in its own contracts or shares. */
  readonly quantities: readonly number[];
  /** The standard deviation of the book's gain over the horizon, without the hedge and with it. */
  readonly deviationBefore: number;
  readonly deviationAfter: number;
}

/** Of the instruments' gains, and last the book's. */
type Covariances = readonly (readonly number[])[];

export const MAX_INSTRUMENTS = 50;
/** A mix of instruments with less than this share of their own variance is redundant, or else nearly so. */
const [REDUNDANT, NEARLY_REDUNDANT] = [1e-13, 1e-4];
/** Mixes that are nearly redundant take vast quantities, so they are left out if that adds under 5% to the deviation. */
const VARIANCE_GIVEN_UP = 0.1;
/** Of its underlying's value. An option that moves by less is worthless, and only a vast quantity of it would count. */
const LEAST_DEVIATION = 1e-7;
const BISECTIONS = 20;

function varianceWith(covariances: Covariances, quantities: readonly number[]): number {
  const held = [...quantities, 1];
  return Math.max(
    dot(
      held,
      covariances.map((row) => dot(row, held)),
    ),
    0,
  );
}

/** Of hedges that are equally good it gives the smallest, so two instruments that are alike share the quantity. */
function regression(covariances: Covariances): number[] {
  const count = covariances.length - 1;
  const scales = covariances.slice(0, count).map((row, i) => (row[i] > 0 ? 1 / Math.sqrt(row[i]) : 0));
  const withBook = scales.map((scale, i) => scale * covariances[i][count]);
  const mixes = eigenpairs(scales.map((scale, i) => scales.map((other, j) => scale * other * covariances[i][j])))
    .filter(({ value }) => value > REDUNDANT * count)
    .map(({ value, vector }) => ({ value, vector, amount: -dot(vector, withBook) / value }))
    .sort((a, b) => a.value - b.value);
  const removed = mixes.map(({ value, amount }) => value * amount * amount);
  let spare = VARIANCE_GIVEN_UP * removed.reduce((left, each) => left - each, covariances[count][count]);
  const kept = mixes.filter(({ value }, k) => value > NEARLY_REDUNDANT || (spare -= removed[k]) < 0);
  return scales.map((scale, i) => scale * kept.reduce((sum, { vector, amount }) => sum + amount * vector[i], 0) + 0);
}

/** Under two correlations, the hedge whose worse variance is least. It is the regression under some blend of them. */
function safestHedge([one, other]: readonly Covariances[]): number[] {
  if (!other) return regression(one);
  const blended = (share: number): number[] =>
    regression(one.map((row, i) => row.map((value, j) => share * value + (1 - share) * other[i][j])));
  let [low, high] = [0, 1];
  for (let step = 0; step < BISECTIONS; step++) {
    const middle = (low + high) / 2;
    const quantities = blended(middle);
    if (varianceWith(one, quantities) > varianceWith(other, quantities)) low = middle;
    else high = middle;
  }
  return blended((low + high) / 2);
}

type Part = readonly { readonly driver: number; readonly repricer: Repricer }[];

function notionalOf(part: Part): number {
  const ofBook = ({ options, fit }: Book): number =>
    options.reduce((sum, { units }) => sum + Math.abs(units) * fit.spot, 0);
  return part.reduce((sum, { repricer }) => sum + ofBook(repricer.book), 0);
}

/** `parts` are what each instrument holds, and last what the book does. */
function* covariancesIn(set: Scenarios, parts: readonly Part[]): Work<Covariances> {
  const { picked, weights } = wholeSample(set);
  const shocksOf = set.pick(picked);
  const centred: Float64Array[] = [];
  for (const part of parts) {
    const losses = new Float64Array(picked.length);
    for (const { driver, repricer } of part)
      (yield* repricer.losses(shocksOf(driver))).forEach((loss, i) => (losses[i] += loss));
    const mean = columnDot(weights, losses);
    const deviations = losses.map((loss, i) => (loss - mean) * Math.sqrt(weights[i]));
    const isStill = Math.sqrt(columnDot(deviations, deviations)) <= LEAST_DEVIATION * notionalOf(part);
    centred.push(isStill && part !== parts.at(-1) ? deviations.fill(0) : deviations);
    yield;
  }
  const covariances = [];
  for (const one of centred) {
    covariances.push(centred.map((other) => columnDot(one, other)));
    yield;
  }
  return covariances;
}

/** The quantities of the `instruments` are ignored. */
export function* bookHedgeInSteps(
  fits: Fits,
  positions: Positions,
  instruments: Positions,
  horizon: Years = 1 / TRADING_DAYS,
): Work<BookHedge> {
  checkParameter(HORIZON, horizon);
  if (horizon === 0) throw new InputError("horizon is 0, and nothing moves in no time. A day is 1/252.");
  if (instruments.length === 0) throw new InputError("There are no instruments to hedge with.");
  checkCount(instruments.length, MAX_INSTRUMENTS, "instruments");
  const market = marketFrom(fits);
  const held = requireAll(yield* holdingsOf(market, positions));
  const ones = instruments.map((each) => ("problem" in each ? each : { ...each, quantity: 1 }));
  // With no model, an instrument that has no mark takes the volatility that the book's marks gave its underlying.
  const marked = new Map(held.map(({ fit }) => [fit?.underlying, fit]));
  const completed = marketFrom([...market.fits.values()].map((fit) => marked.get(fit.underlying) ?? fit));
  const offered = requireAll(yield* holdingsOf(completed, ones, "instruments"));

  // The book and the instruments on one underlying share its fit, and so its scenarios.
  const fitOf = new Map([...held, ...offered].flatMap(({ fit }) => (fit ? [[fit.underlying, fit] as const] : [])));
  const booksOf = (holdings: readonly Holding[]): readonly Book[] =>
    accountFrom(holdings.map((each) => ({ ...each, fit: each.fit && fitOf.get(each.fit.underlying)! }))).books;
  // This refuses two currencies with no fx between them.
  booksOf([...held, ...offered]);
  const groups = [...offered.map((each) => booksOf([each])), booksOf(held)];
  const books = groups.flat();
  const drivers: Driver[] = [];
  for (const fit of distinct(byUnderlying(books).map((book) => book.fit))) {
    const movesVols = books.some((book) => book.fit === fit && hasVolRisk(book, horizon));
    drivers.push(yield* driverOfFit(fit, horizon, movesVols));
  }
  const parts = [];
  for (const group of groups) {
    const part = [];
    for (const book of group) {
      const driver = drivers.findIndex(({ fit }) => fit === book.fit);
      part.push({ driver, repricer: yield* repricerOf(book, drivers[driver]) });
    }
    parts.push(part);
  }

  const sets: Covariances[] = [];
  for (const set of scenariosOfFits(drivers, 2 * FEW_SCENARIOS)) sets.push(yield* covariancesIn(set, parts));
  const quantities = safestHedge(sets);
  const deviationWith = (hedge: readonly number[]): number =>
    Math.sqrt(Math.max(...sets.map((covariances) => varianceWith(covariances, hedge))));
  return {
    quantities,
    deviationBefore: deviationWith(quantities.map(() => 0)),
    deviationAfter: deviationWith(quantities),
  };
}
