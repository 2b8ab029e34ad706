// Positions joined to their fits: each is so many units of a share, a future, or an option at its volatility of today.
import { checkCount, errorInRow, InputError, type NoAnswerError } from "../core/errors";
import { shareOf, WHOLE, type Work } from "../core/work";
import { isOption, MAX_POSITIONS, type Position, type Positions } from "../instruments/position";
import type { UnderlyingId } from "../instruments/underlying";
import { type Fit, isOfQuotes, MARKS } from "../market/fit";
import type { Mark } from "../market/mark";
import { fitFor, type Market } from "../market/market";
import { pricerOf } from "../market/pricer";
import { vanillaOf } from "../market/vanilla";
import { ANY_NUMBER, checkParameter, POSITIVE } from "../models/parameter";
import { OwnMarks } from "./own-marks";

export interface Holding {
  readonly row: number;
  readonly position: Position;
  /** null for a closed position, which is worth nothing, also once it has expired. */
  readonly fit: Fit | null;
  /** The quantity times the multiplier. */
  readonly units: number;
  /** null for a share or a future. */
  readonly mark: Mark | null;
  /** Where its own mark gives no volatility, the row that lent it one. */
  readonly volFromRow?: number;
}

/** A position with no value. The error's message names the row. */
export interface FailedRow {
  readonly row: number;
  readonly error: InputError | NoAnswerError;
}

const QUANTITY = { name: "quantity", meaning: "", example: 1, domain: ANY_NUMBER };
const MULTIPLIER = { name: "multiplier", meaning: "", example: 100, domain: POSITIVE };

export function failure(row: number, error: unknown, table = "positions"): FailedRow {
  return { row, error: errorInRow(table, row, error) };
}

/** The lines, or the first failure thrown: a total never leaves a position out. */
export function requireAll<Line extends object>(lines: readonly (Line | FailedRow)[]): readonly Line[] {
  for (const line of lines) if ("error" in line) throw line.error;
  return lines as readonly Line[];
}

/** A fit that names no underlying takes a position that names one only if it was typed, and then takes only one name. */
function checkUnnamed(fit: Fit, own: UnderlyingId | undefined, first: UnderlyingId | undefined): void {
  if (fit.underlying !== null || own === undefined) return;
  if (isOfQuotes(fit)) {
    throw new InputError(`it is on ${own}, but the fit's quotes name no underlying.`, {
      setting: "underlying",
      value: own,
    });
  }
  if (own !== first) throw new InputError(`it is on ${own}, not ${first}, and a fit prices one underlying.`);
}

function multiplierOf({ type, multiplier }: Position, fit: Fit): number {
  if (multiplier !== undefined) checkParameter(MULTIPLIER, multiplier);
  if (multiplier !== undefined || type === "share") return multiplier ?? 1;
  if (fit.underlying === null && !isOfQuotes(fit)) return 1;
  throw new InputError(
    "its quantity may be of contracts or of units. Add a column Multiplier: 100 for most listed options, or 1 for units.",
  );
}

/** `table` is what an error calls the positions. A `share` gives only some of them. */
export function* holdingsOf(
  market: Market,
  positions: Positions,
  table?: string,
  share = WHOLE,
): Work<(Holding | FailedRow)[]> {
  checkCount(positions.length, MAX_POSITIONS, "positions");
  const open = positions.flatMap((position, index) =>
    "problem" in position || position.quantity === 0 ? [] : { ...position, row: position.row ?? index + 1 },
  );
  const firstName = open.find(({ underlying }) => underlying !== undefined)?.underlying;
  const ownMarks = new OwnMarks(open);

  function holdingOf(position: Position, row: number): Holding {
    checkParameter(QUANTITY, position.quantity);
    if (position.quantity === 0) return { row, position, fit: null, units: 0, mark: null };
    const stated = fitFor(market, position.underlying);
    checkUnnamed(stated, position.underlying, firstName);
    const units = position.quantity * multiplierOf(position, stated);
    if (stated.model === MARKS) return { row, position, units, ...ownMarks.of(stated, position, row) };
    const mark = isOption(position) ? pricerOf(stated).at(position.expiry).mark(vanillaOf(stated, position)) : null;
    return { row, position, fit: stated, units, mark };
  }

  const holdings: (Holding | FailedRow)[] = [];
  for (const fit of market.fits.values()) if (fit.model === MARKS) yield* ownMarks.imply(fit, market.fits.size === 1);
  for (const [index, position] of shareOf([...positions.entries()], share)) {
    const row = position.row ?? index + 1;
    try {
      if ("problem" in position) throw new InputError(position.problem);
      holdings.push(holdingOf(position, row));
    } catch (error) {
      holdings.push(failure(row, error, table));
    }
    yield;
  }
  return holdings;
}

/** What `compute` gives for each holding. An error names its row. */
export function* eachHolding<Result>(
  holdings: readonly Holding[],
  compute: (holding: Holding, index: number) => Result,
): Work<Result[]> {
  const results: Result[] = [];
  for (const [index, holding] of holdings.entries()) {
    try {
      results.push(compute(holding, index));
    } catch (error) {
      throw failure(holding.row, error).error;
    }
    yield;
  }
  return results;
}
