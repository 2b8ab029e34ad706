// Infers cash dividends from American quotes. One shows as a fall in the forward's present value between two expiries,
// and the calls that would be exercised for it tell its date. Later ones are mostly too faint to measure, so the first
// is repeated at the period that the forwards bear out, except where an expiry insists on another. The yield takes up
// the rest.
import { leastBy } from "../../core/collections";
import type { Work } from "../../core/work";
import type { CashDividend } from "../../engines/market";
import { paidBy } from "../../market/curves";
import type { AmericanExpiry } from "./american-parity";
import { type CarryFit } from "./carry";
import {
  bestDividend,
  DAY,
  fallBetween,
  type Measured,
  measuredOf,
  rateOf,
  type Trial,
  tryDividends,
} from "./dividend-trials";
import { isClearlyLess, isFarLess } from "./parity";

/** Days by which a repeat may stray from its period, the likeliest first. */
const SHIFTS = [7, -7, 14, -14];
const PERIODS = [Infinity, 364 * DAY, 182 * DAY, 91 * DAY];
/** Repeats go on for this many years after the last expiry, so that later forwards do not jump ahead. */
const [YEARS_BEYOND, MOST_REPEATS] = [2, 40];
/** A fall is none unless it exceeds this share of the spot, plus this much a year for the doubt in the rate. */
const [LEAST_FALL, RATE_DOUBT] = [5e-4, 0.004];
/** A fall is a step when it is this many times faster than the chain's mean yield. */
const STEEP = 3;
const MOST_SEARCHES = 6;
const MANY_EXPIRIES = 24;
const NEXT_WITHIN = 21 * DAY;
/** Later expiries miss for their skew and their rates, and tell no date. */
const [DATED_WITHIN, FEWEST_DATED] = [1.25, 3];

function leastFall(before: Pick<Measured, "years" | "error">, after: Measured, spot: number): number {
  const noise = Math.max(3 * Math.hypot(before.error, after.error), LEAST_FALL * spot);
  return noise + RATE_DOUBT * (after.years - before.years) * spot;
}

/** Its typical pair misses by more than a sound one would. */
function isMisfit({ expiry }: Measured, { misfit }: Trial): boolean {
  return misfit > expiry.pairs.length;
}

/** The first dividend that beats a steady yield, with the place of the expiry that follows it. */
function* firstDividend(measured: readonly Measured[], fit: CarryFit): Work<[Trial, number] | undefined> {
  const last = measured[measured.length - 1];
  const today = { years: 0, forward: fit.statedSpot ?? fit.spot, error: 0 };
  const meanFall = Math.max(fit.spot - last.forward * last.discount, 0) / last.years;
  let searches = 0;
  for (const [k, at] of measured.entries()) {
    if (k >= FEWEST_DATED && at.years > DATED_WITHIN) break;
    yield;
    const before = measured[k - 1] ?? today;
    const [fall, least, span] = [fallBetween(before, at), leastFall(before, at, fit.spot), at.years - before.years];
    const next = measured[k + 1]?.years < at.years + NEXT_WITHIN ? measured[k + 1] : undefined;
    const lasting = fallBetween(before, measured[k + 1] ?? at);
    // Calls that are exercised on the eve of the expiry hide most of the fall until the next.
    const goesOn = next !== undefined && lasting > leastFall(before, next, fit.spot) && fall > lasting / 4;
    const hasFallen = (fall > least && lasting > fall / 2) || goesOn;
    // Read as a yield, a dividend just before the expiry hides its fall, but leaves the calls too dear.
    const misfits = (): boolean =>
      isMisfit(
        at,
        tryDividends(at, fit, () => [], 0),
      );
    if (!hasFallen && measured.length > 1 && !(span > 3 * DAY && misfits())) continue;
    // Between close expiries the yield has the fall nearly at its date, and is enough if it prices the quotes.
    if (hasFallen && measured.length > MANY_EXPIRIES && !misfits()) continue;
    if (++searches > MOST_SEARCHES) break;

    // Before the first expiry, a dividend is the other reading of a spot that looks too high.
    const best = yield* bestDividend(before, at, k === 0 ? { ...fit, spot: today.forward } : fit, [], next);
    if (!best || fallBetween(before, best) < least) continue;
    const steady = tryDividends(at, fit, () => []);
    const isStep = k > 0 && hasFallen && fall > Math.max(STEEP * meanFall * span, 2 * least);
    if (isStep ? !isClearlyLess(steady.misfit, best.misfit) : isClearlyLess(best.misfit, steady.misfit))
      return [best, k];
  }
  return undefined;
}

/** A dividend before the first expiry is dated again. Its amount is surer from the next, whose calls are less tied to it. */
function* imminentDividend(measured: readonly Measured[], fit: CarryFit): Work<[Trial, number] | undefined> {
  const [at, next] = measured;
  const known = fit.cashDividends.at(0);
  if (!known || !(known.years <= at.years && next?.years < at.years + NEXT_WITHIN)) return undefined;
  const today = { years: 0, forward: fit.statedSpot ?? fit.spot };
  const onStated = { ...fit, spot: today.forward };
  const kept = tryDividends(at, onStated, () => [
    { years: known.years, amount: Math.max(fallBetween(today, next), 0) },
  ]);
  const best = yield* bestDividend(today, at, onStated, [], next);
  return [best && best.misfit < kept.misfit ? best : kept, 0];
}

/** Those after `first`, up to `horizon`. */
function repeats({ years, amount }: CashDividend, period: number, horizon: number): CashDividend[] {
  const count = Math.min(Math.floor((horizon - years) / period), MOST_REPEATS);
  return Array.from({ length: Math.max(count, 0) }, (_, k) => ({ years: years + (k + 1) * period, amount }));
}

/** The period whose repeats of the first dividend come closest to the later falls. */
function periodOf(first: Trial, later: readonly Measured[]): number {
  const [dividend] = first.cashDividends;
  const unexplained = (period: number): number => {
    const paid = (years: number): number => repeats(dividend, period, years).length * dividend.amount;
    const overall = later.map((at) => Math.abs(fallBetween(first, at, rateOf(at)) - paid(at.years)) / at.years);
    return overall.reduce((sum, miss) => sum + miss, 0);
  };
  return leastBy(PERIODS, unexplained) ?? Infinity;
}

/** Moves a repeat where the expiries around it clearly ask for that. */
function* datedRepeat(
  repeat: CashDividend,
  earlier: readonly CashDividend[],
  measured: readonly Measured[],
  fit: CarryFit,
): Work<CashDividend> {
  const around = measured.filter(({ years }) => Math.abs(years - repeat.years - 7 * DAY) < 22 * DAY).slice(0, 3);
  const trials = [];
  for (const shift of [0, ...SHIFTS]) {
    const moved = { ...repeat, years: repeat.years + shift * DAY };
    const misfits = around.map((at) => tryDividends(at, fit, () => [...earlier, moved], 2).misfit);
    trials.push({ moved, misfit: misfits.reduce((sum, misfit) => sum + misfit, 0) });
    yield;
  }
  const least = Math.min(...trials.map(({ misfit }) => misfit));
  return trials.find(({ misfit }) => !isClearlyLess(least, misfit))?.moved ?? repeat;
}

/** Gives each of the later expiries that misfits a dividend of its own, in place of the repeats just before it. */
function* withIrregular(
  regular: readonly CashDividend[],
  first: Trial,
  later: readonly Measured[],
  fit: CarryFit,
): Work<readonly CashDividend[]> {
  let [dividends, before, searches] = [regular, first, 0];
  for (const at of later.filter(({ years }, k) => k < FEWEST_DATED || years < DATED_WITHIN)) {
    yield;
    const current = dividends;
    let trial = tryDividends(at, fit, () => current);
    if (isMisfit(at, trial) && ++searches <= MOST_SEARCHES) {
      const best = yield* bestDividend(before, at, fit, paidBy(current, before.years));
      if (best && isFarLess(best.misfit, trial.misfit) && fallBetween(before, best) > LEAST_FALL * fit.spot) {
        [trial, dividends] = [best, [...best.cashDividends, ...current.filter(({ years }) => years > at.years)]];
      }
    }
    before = trial;
  }
  return dividends;
}

/** Nearest first, and empty unless the quotes clearly show at least one. */
export function* inferDividends(expiries: readonly AmericanExpiry[], fit: CarryFit): Work<readonly CashDividend[]> {
  const measured = measuredOf(expiries, fit);
  if (measured.length === 0) return [];
  const found = (yield* imminentDividend(measured, fit)) ?? (yield* firstDividend(measured, fit));
  if (!found) return [];

  const [first, later] = [found[0], measured.slice(found[1] + 1)];
  const [period, horizon] = [periodOf(first, later), measured[measured.length - 1].years + YEARS_BEYOND];
  const regular = [...first.cashDividends];
  while (regular.length <= MOST_REPEATS) {
    const next = repeats(regular[regular.length - 1], period, horizon).at(0);
    if (!next) break;
    regular.push(next.years < 1 ? yield* datedRepeat(next, regular, measured, fit) : next);
  }
  return yield* withIrregular(regular, first, later, fit);
}
