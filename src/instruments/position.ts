// What a book holds. All is plain data.
import type { OptionType } from "../core/option-type";
import type { Exercise } from "../engines/contract";

/** Years, or a date as a worksheet's serial number or as 2025-06-20. */
export type Expiry = number | string;

interface Lot {
  /** Negative for a short position. */
  readonly quantity: number;
  /** The units of the underlying in one contract. By default, 1. */
  readonly multiplier?: number;
  /** The row that an error names. By default, its place in the list, counted from 1. */
  readonly row?: number;
  /** Where it is given, a position on another underlying than the fit's is refused. */
  readonly underlying?: string;
}

export interface SharePosition extends Lot {
  readonly type: "share";
}

export interface OptionPosition extends Lot {
  readonly type: OptionType;
  readonly strike: number;
  readonly expiry: Expiry;
  /** By default, that of the fit's quotes. */
  readonly exercise?: Exercise;
}

export type Position = SharePosition | OptionPosition;

/** A row that could not be read. It stays in the book, so that no total can leave it out. */
export interface UnreadRow {
  readonly row: number;
  readonly problem: string;
}

export type Positions = readonly (Position | UnreadRow)[];

export const MAX_POSITIONS = 10_000;
