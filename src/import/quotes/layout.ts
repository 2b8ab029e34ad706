// What every layout comes down to: the cells of each quote, found but not yet interpreted.
import { distinct } from "../../core/collections";
import type { OptionType } from "../../core/option-type";
import type { OptionSymbol } from "../cells/symbols";
import { isMissing, type MaybeCell, type Row, unmarked } from "../cells/text";
import { type Field, type Meaning, SIDED_FIELDS, type Unit } from "../cells/vocabulary";
import type { Cell, Column, ColumnRole } from "../types";

export const PRICE_FIELDS: readonly Field[] = ["bid", "ask", "price", "spot", "forward"];

/** As in Tokyo, Seoul, Shanghai and Hong Kong. */
export const NUMERIC_TICKER = /^\d{3,6}$/;

/** The column of each field. */
export type Places = Partial<Record<Field, number>>;

/** What titles, separator rows and footers say. */
export interface Context extends Partial<Record<Field, Cell>> {
  /** A date that may be the quote date. */
  stamp?: Cell;
  /** The time of day, where it stands apart from the date. */
  time?: Cell;
  /** A month among other words, which is the expiry if nothing else is. */
  month?: string;
  /** Prices that may be the spot, the likeliest first. */
  prices?: readonly Cell[];
  /** The one of them that is labelled as the last trade, and so goes before a close. */
  lastPrice?: Cell;
  /** From lines such as "SYN,101.5", by underlying. */
  tickerPrices?: Readonly<Record<string, Cell>>;
  /** Words that may name the underlying, by title. */
  names?: readonly (readonly string[])[];
  /** Whether the dividend is not called a yield. */
  mayBeMoney?: boolean;
}

/** A column, with what its header and its cells say that it holds. */
export interface Candidate extends Meaning {
  readonly index: number;
}

/** How the rows under one header are read. The checks may still move a field to another column, with `assign`. */
export interface Header {
  /** One for each quote in a row, from left to right. */
  readonly sides: readonly { readonly side?: OptionType; readonly places: Places }[];
  readonly columns: Column[];
  /** The columns that could fill a role, the likeliest first, less those that the user has given a role. */
  readonly candidates: readonly Candidate[];
}

export interface Entry {
  readonly row: number;
  /** Set where several sheets are read. */
  readonly sheet?: string;
  /** Set where the columns are one side's own. */
  readonly side?: OptionType;
  readonly cells: Row;
  readonly places: Places;
  readonly context: Context;
  /** What its symbol says. */
  readonly contract: OptionSymbol | null;
}

export interface QuoteLayout {
  readonly entries: readonly Entry[];
  readonly columns: readonly Column[];
  /** Those of a table. The first has the `columns`. */
  readonly headers?: readonly Header[];
  /** The units that the headers name. */
  readonly units: Partial<Record<Field, Unit>>;
  /** The column of dividends is not called a yield. */
  readonly mayBeMoney?: boolean;
  /** It is on a named sheet, and not in a text or a range. */
  readonly isOfWorkbook?: boolean;
  /** Moneyness is strike over forward, not over spot. */
  readonly isOfForward?: boolean;
}

/** The entry's own cell, unless that is missing. */
export function cellOf({ cells, places }: Pick<Entry, "cells" | "places">, field: Field): MaybeCell {
  const place = places[field];
  if (place === undefined) return undefined;
  const cell = cells[place];
  // NA is also a ticker.
  if (isMissing(cell)) return field === "underlying" && cell === "NA" ? cell : undefined;
  return typeof cell === "string" && PRICE_FIELDS.includes(field) ? unmarked(cell) : cell;
}

/** The entry's own cell, or else what the rows around it say. */
export function valueOf(entry: Entry, field: Field): MaybeCell {
  return cellOf(entry, field) ?? entry.context[field];
}

export function roleOf(field: Field, side?: OptionType): ColumnRole {
  return (
    side && SIDED_FIELDS.includes(field) ? `${side}${field[0].toUpperCase()}${field.slice(1)}` : field
  ) as ColumnRole;
}

/** The choices of column for a field, each with a place for every side. The present one is first. None if the user chose. */
export function rivalsOf({ sides, candidates }: Header, field: Field): number[][] {
  const named = candidates.filter((candidate) => candidate.field === field);
  const present = sides.map(({ places }) => places[field] ?? -1);
  if (!present.every((place) => named.some(({ index }) => index === place))) return [];
  const others = distinct(named.filter(({ index }) => !present.includes(index)).map(({ word }) => word)).map((word) => {
    const alike = named
      .filter((it) => it.word === word && !present.includes(it.index))
      .sort((a, b) => a.index - b.index);
    return sides.map(({ side }, k) => (alike.find((it) => side && it.side === side) ?? alike.at(-k))?.index ?? -1);
  });
  return [present, ...others.filter((places) => distinct(places).length === distinct(present).length)];
}

/** Of a place for every side, the entry's own. */
export function placeOf({ sides }: Header, places: readonly number[], entry: Entry): number {
  return places[sides.findIndex((side) => side.places === entry.places)];
}

/** Moves a field to a place for every side, or to one for all, or to none. What was read there no longer is. */
export function assign({ sides, columns }: Header, field: Field, to?: readonly number[]): void {
  const setRole = (index: number | undefined, role: ColumnRole): void => {
    if (index !== undefined && columns[index]) columns[index] = { ...columns[index], role };
  };
  for (const { places } of sides) setRole(places[field], "ignore");
  sides.forEach(({ side, places }, k) => {
    const place = to?.[k] ?? to?.[0];
    for (const held of Object.keys(places) as Field[])
      if (held === field || places[held] === place) delete places[held];
    if (place !== undefined) places[field] = place;
    setRole(place, roleOf(field, side));
  });
}
