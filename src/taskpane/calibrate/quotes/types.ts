import type { Chain } from "../../../calibration/chain/chain";
import type { Remark } from "../../../core/remark";
import { formatTime, type TimeOfDay } from "../../../time/date-time";
import { DAYS_PER_YEAR } from "../../../time/days";
import type { Question, Reading, ReadOptions, TextOptions } from "../../../import/types";

export type { SourcePart as Input, TableSource as QuoteSource } from "../../sources/source";

export interface CarryCorrection {
  readonly forward?: number;
  readonly discount?: number;
}

/** What the user answered or corrected for one input. */
export type Corrections = ReadOptions &
  TextOptions & {
    /** As the user typed them. */
    readonly cashDividends?: string;
    /** By `carryKey`. */
    readonly carry?: Readonly<Record<string, CarryCorrection>>;
  };

export function carryKey(date: string | null, years: number): string {
  return `${date ?? ""}/${years}`;
}

/** The quotes of one input on one date. */
export interface Day {
  /** The index of its input. */
  readonly input: number;
  readonly chain: Chain;
  /** Every expiry of the quotes, also those that the filters emptied. */
  readonly terms: readonly Term[];
}

export interface Term {
  readonly years: number;
  readonly date: string | null;
  /** Where it is not the close, as for a morning series. */
  readonly time?: TimeOfDay;
}

/** The reader's, or an error that one of the fields can answer. */
export interface FieldQuestion extends Pick<Question, "text" | "choices"> {
  readonly setting: keyof Corrections;
  readonly example?: string;
}

export interface InputReading extends Omit<Reading, "sets" | "questions">, TextOptions {
  readonly name: string;
  readonly sheets: readonly string[];
  readonly questions: readonly FieldQuestion[];
  /** Why nothing could be read. */
  readonly error?: Remark;
}

export interface Understanding {
  /** One for each input. */
  readonly readings: readonly InputReading[];
  /** Oldest first. */
  readonly days: readonly Day[];
}

/** As 2025-01-15, or 2025-01-15 09:30. */
export function dateName({ date, time }: Omit<Term, "years">): string | null {
  return date === null || time === undefined ? date : `${date} ${formatTime(time)}`;
}

/** An expiry's date with any time, so that two series of one date differ, or its term where the quotes have no dates. */
export function expiryName(term: Term): string {
  return dateName(term) ?? `${Number((term.years * DAYS_PER_YEAR).toFixed(1))} days`;
}
