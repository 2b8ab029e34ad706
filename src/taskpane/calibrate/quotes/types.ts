import type { Chain } from "../../../calibration/chain/chain";
import type { Grid, Reading, ReadOptions, TextOptions } from "../../../import/types";
import type { Selection } from "../../workbook/workbook";

/** A file, pasted text or a range. */
export interface Input {
  readonly name: string;
  readonly content: Blob | string | Grid;
}

/** Where the quotes came from. Several files are several inputs. */
export interface QuoteSource {
  readonly name: string;
  readonly inputs: readonly Input[];
  readonly selection?: Selection;
  /** What the user should know about how it was read. */
  readonly caution?: string;
}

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
  readonly terms: readonly { readonly years: number; readonly date: string | null }[];
}

export interface InputReading extends Omit<Reading, "sets">, TextOptions {
  readonly name: string;
  readonly sheets: readonly string[];
  /** Why nothing could be read. */
  readonly error?: string;
}

export interface Understanding {
  /** One for each input. */
  readonly readings: readonly InputReading[];
  /** Oldest first. */
  readonly days: readonly Day[];
}

/** An expiry's date, or its term where the quotes have no dates. */
export function expiryName({ years, date }: Day["terms"][number]): string {
  return date ?? `${Number((years * 365).toFixed(1))} days`;
}
