// What a book holds. All is plain data, with nothing left to parse or guess.
import type { OptionType } from "../core/option-type";
import type { Exercise } from "../engines/contract";
import type { Calendar } from "../time/calendar";
import type { When } from "../time/date-time";
import type { UnderlyingId } from "./underlying";

interface OnUnderlying {
  /** Left out, it is that of the book's only fit. */
  readonly underlying?: UnderlyingId;
}

export interface Share extends OnUnderlying {
  readonly type: "share";
}

/** It is its own underlying, and is worth nothing until its price moves. */
export interface Future extends OnUnderlying {
  readonly type: "future";
}

export interface Option extends OnUnderlying {
  readonly type: OptionType;
  readonly strike: number;
  /** A morning series has its time of day. */
  readonly expiry: When;
  /** As the row states it. Left out, it is that of the fit. */
  readonly exercise?: Exercise;
  /** That of its listed symbol, which counts where no fit says more. */
  readonly listedExercise?: Exercise;
  /** The statement shows that its underlying is a future. */
  readonly onFuture?: boolean;
  /** That of the exchange that lists it, where its symbol shows which. */
  readonly calendar?: Calendar;
}

export type Instrument = Share | Future | Option;

export interface Lot {
  /** Negative for a short position. */
  readonly quantity: number;
  /** The units of the underlying in one contract. A share needs none, and nor does a typed fit of no underlying. */
  readonly multiplier?: number;
  /** The row that an error names. By default, its place in the list, counted from 1. */
  readonly row?: number;
  /** As USD. */
  readonly currency?: string;
  /** The statement's own price for one unit. */
  readonly mark?: number;
  /** The underlying's price, where the row has it. */
  readonly spot?: number;
  /** What the statement calls it. */
  readonly label?: string;
  /** The row's text under each header, for totals by any column. */
  readonly columns?: Readonly<Record<string, string>>;
}

export type OptionPosition = Option & Lot;
export type Position = Instrument & Lot;

/** A row that could not be read. It stays in the book, so that no total can leave it out. */
export interface UnreadRow {
  readonly row: number;
  readonly problem: string;
}

export type Positions = readonly (Position | UnreadRow)[];

export const MAX_POSITIONS = 10_000;

export function isOption<Held extends Instrument | UnreadRow>(held: Held): held is Held & Option {
  return "strike" in held;
}
