// Quotes as a reader hands them over. All is plain data.
import type { OptionType } from "../core/option-type";
import type { Exercise } from "../engines/contract";
import type { Calendar } from "../time/calendar";
import type { TimeOfDay } from "../time/date-time";

/** One option as the file has it, before any filter. What the file does not say is null. */
export interface Quote {
  /** The row of its sheet, counted from 1. */
  readonly row: number;
  readonly symbol: string | null;
  /** As 2025-08-21. */
  readonly expiry: string | null;
  /** Where it is not the close, as for a morning series. */
  readonly expiryTime?: TimeOfDay;
  readonly years: number;
  readonly strike: number;
  readonly type: OptionType;
  readonly bid: number | null;
  readonly ask: number | null;
  /** The file's own single price: a mid, a settlement or the last trade. */
  readonly price: number | null;
  readonly vol: number | null;
}

/** What was given for one expiry, by the file or the user. */
export interface Carry {
  readonly years: number;
  readonly forward: number | null;
  /** The user typed the forward, so it stays even where the quotes point to another. */
  readonly keepsForward?: boolean;
  readonly discount: number | null;
  readonly rate: number | null;
  readonly dividend: number | null;
}

/** The quotes on one underlying at one date. */
export interface QuoteSet {
  /** As 2025-08-14. */
  readonly date: string | null;
  /** Of the quotes' stamp, on the exchange's clock. Each quote's `years` count from it. */
  readonly time?: TimeOfDay;
  /** By default, WEEKDAYS. */
  readonly calendar?: Calendar;
  readonly underlying: string | null;
  readonly spot: number | null;
  /** The user gave the spot, so it stays even where the forwards point to another. */
  readonly keepsSpot?: boolean;
  /** As the user, the file or the conventions of a known root state it. */
  readonly exercise: Exercise | null;
  /** The usual style where such symbols are listed, as American in the US. Prices that clearly differ overrule it. */
  readonly listedExercise?: Exercise;
  /** The conventions say that each expiry is on a future, as for VIX or /CL. */
  readonly onFutures?: boolean;
  readonly carry: readonly Carry[];
  readonly quotes: readonly Quote[];
}
