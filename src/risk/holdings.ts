// Positions joined to a fit: each is so many units of a share or of an option at its volatility of today.
import { commonest, present } from "../core/collections";
import { InputError, type NoAnswerError } from "../core/errors";
import type { Work } from "../core/work";
import { checkCount } from "../import/limits";
import { ANY_NUMBER, checkParameter, POSITIVE } from "../models/parameter";
import { vanillaOf } from "../library/fit";
import type { Mark } from "../market/mark";
import type { FitPricer } from "../market/pricer";
import { errorInRow } from "../import/cells/rows";
import { MAX_POSITIONS, type Position, type Positions } from "../instruments/position";

export interface Holding {
  readonly row: number;
  /** The quantity times the multiplier. */
  readonly units: number;
  /** null for a share. */
  readonly mark: Mark | null;
}

/** A position with no value. The error's message names the row. */
export interface FailedRow {
  readonly row: number;
  readonly error: InputError | NoAnswerError;
}

const QUANTITY = { name: "quantity", meaning: "", example: 1, domain: ANY_NUMBER };
const MULTIPLIER = { name: "multiplier", meaning: "", example: 100, domain: POSITIVE };
const PLAIN_TICKER = /^[A-Z]{1,5}$/;

export function failure(row: number, error: unknown): FailedRow {
  return { row, error: errorInRow("positions", row, error) };
}

/** The lines, or the first failure thrown: a total never leaves a position out. */
export function requireAll<Line extends object>(lines: readonly (Line | FailedRow)[]): readonly Line[] {
  for (const line of lines) if ("error" in line) throw line.error;
  return lines as readonly Line[];
}

function tickerOf(name: string): string {
  return name
    .toUpperCase()
    .split(" ")[0]
    .replace(/[^A-Z\d]/g, "");
}

/** A root may add a letter to its underlying's ticker, as SPXW does to SPX, or a digit after a corporate action. */
function isSameUnderlying(one: string, other: string): boolean {
  const [short, long] = [one, other].map(tickerOf).sort((a, b) => a.length - b.length);
  return long.startsWith(short) && (short.length >= 3 ? /^(?:[WQP]M?|\d)?$/ : /^\d?$/).test(long.slice(short.length));
}

/** The fit's underlying, unless it goes by a name that symbols do not use: then the book's own commonest. */
function underlyingOf({ fit }: FitPricer, positions: Positions): string | undefined {
  const names = present(positions.map((position) => ("problem" in position ? undefined : position.underlying)));
  const own = fit.underlying;
  if (own && names.some((name) => isSameUnderlying(name, own))) return own;
  const usual = commonest(names);
  return own && usual && PLAIN_TICKER.test(own) && PLAIN_TICKER.test(usual) ? own : usual;
}

function holdingOf(pricer: FitPricer, position: Position, row: number, underlying: string | undefined): Holding {
  const { quantity, multiplier = 1 } = position;
  checkParameter(QUANTITY, quantity);
  checkParameter(MULTIPLIER, multiplier);
  const units = quantity * multiplier;
  // A closed position is worth nothing, also once it has expired.
  if (units === 0) return { row, units, mark: null };
  if (position.underlying && underlying && !isSameUnderlying(position.underlying, underlying)) {
    throw new InputError(`it is on ${position.underlying}, not ${underlying}, and a fit prices one underlying.`);
  }
  if (position.type === "share") return { row, units, mark: null };
  return { row, units, mark: pricer.at(position.expiry).mark(vanillaOf(pricer.fit, position)) };
}

export function* holdingsOf(pricer: FitPricer, positions: Positions): Work<(Holding | FailedRow)[]> {
  checkCount(positions.length, MAX_POSITIONS, "positions");
  const underlying = underlyingOf(pricer, positions);
  const holdings: (Holding | FailedRow)[] = [];
  for (const [index, position] of positions.entries()) {
    const row = position.row ?? index + 1;
    try {
      if ("problem" in position) throw new InputError(position.problem);
      holdings.push(holdingOf(pricer, position, row, underlying));
    } catch (error) {
      holdings.push(failure(row, error));
    }
    yield;
  }
  return holdings;
}
