// How the rows under one header are read: the inferred roles, with the user's corrections.
import type { OptionType } from "../../../core/option-type";
import { findDates, isTerm } from "../../cells/dates";
import { looseNumber } from "../../cells/numbers";
import { meaningsOf } from "../../cells/phrases";
import { parseSymbol } from "../../cells/symbols";
import { isBlank, isMissing, type Row, textOf } from "../../cells/text";
import { type Field, mayBeMoney, meaningOf, SIDED_FIELDS, VALUE_FIELDS } from "../../cells/vocabulary";
import { commonest, concatenated, distinct, present, share, thinned } from "../../../core/collections";
import { fold } from "../../../core/text";
import { MAX_COLUMNS } from "../../limits";
import { type Column, COLUMN_ROLES, type ColumnRole, type ReadOptions } from "../../types";
import type { Block } from "./blocks";
import { candidatesOf } from "./candidates";
import { inferRoles } from "./columns";
import { type Header, type QuoteLayout, type Places, roleOf } from "../layout";

export interface Mapping extends Header, Pick<QuoteLayout, "units" | "mayBeMoney"> {
  /** What must be asked before the rows can be read. */
  readonly lacks?: string;
  readonly doubt?: string;
  /** The row above the header has an expiry over each group of columns, so it is no title for the whole table. */
  readonly hasExpiryBanner: boolean;
  /** How many fields the header has, and how many most rows have. */
  readonly headerWidth: number;
  readonly rowWidth: number;
  /** Fields that are written only in the first row that they hold for, as in merged cells. */
  readonly sparse: readonly Field[];
}

const SAMPLE_ROWS = 300;
const FIELDS = Object.keys(COLUMN_ROLES).filter((role) => !/^(?:ignore|call|put)/.test(role)) as Field[];
const SPARSE_FIELDS: readonly Field[] = ["expiry", "term", "date", "type", "underlying"];

function corrected(inferred: readonly ColumnRole[], given: ReadOptions["columns"] = {}): ColumnRole[] {
  const taken = Object.values(given);
  return inferred.map((role, index) => given[index] ?? (taken.includes(role) ? "ignore" : role));
}

function sidesOf(roles: readonly ColumnRole[]): Mapping["sides"] {
  const firstColumn = (side: OptionType): number =>
    roles.findIndex((role) => VALUE_FIELDS.some((field) => role === roleOf(field, side)));
  const named = (["call", "put"] as const).filter((side) => firstColumn(side) >= 0);
  const leftToRight = named.length > 0 ? named.sort((a, b) => firstColumn(a) - firstColumn(b)) : [undefined];
  return leftToRight.map((side, position) => {
    const places: Places = {};
    for (const field of FIELDS) {
      const own = SIDED_FIELDS.includes(field) ? roles.indexOf(roleOf(field, side)) : -1;
      // Where each side has its own strike column, the right-hand side takes the later one.
      const place = own >= 0 ? own : position === 0 ? roles.indexOf(field) : roles.lastIndexOf(field);
      if (place >= 0) places[field] = place;
    }
    return { side, places };
  });
}

function whatLacks(sides: Mapping["sides"], sample: readonly Row[]): string | undefined {
  const hasStrike = sides.every(
    ({ places: { strike, moneyness, symbol } }) =>
      (strike ?? moneyness) !== undefined || sample.some((row) => parseSymbol(row[symbol ?? -1])),
  );
  const hasValue = sides.every(({ places }) => VALUE_FIELDS.some((field) => field in places));
  const lacking = present([
    hasStrike ? null : "the strike",
    hasValue ? null : "the bid and ask, a price or an implied volatility",
  ]);
  return lacking.length > 0 ? `Which column holds ${lacking.join(", and which ")}?` : undefined;
}

/** Ignored columns of values with the same meaning as one that is read, each beside that one. */
export function doublesOf(header: Row, roles: readonly ColumnRole[]): [read: number, ignored: number][] {
  const keys = header
    .map(meaningOf)
    .map((it) => it && VALUE_FIELDS.includes(it.field) && `${it.side} ${it.field} ${it.rank}`);
  return keys.flatMap((key, index): [number, number][] => {
    const read =
      key && roles[index] === "ignore" ? keys.findIndex((other, at) => other === key && roles[at] !== "ignore") : -1;
    return read < 0 ? [] : [[read, index]];
  });
}

function namesExpiries(banner: Row, header: Row, roles: readonly ColumnRole[]): boolean {
  const expiries = banner.filter((cell) => isTerm(cell) || findDates(fold(textOf(cell))).length > 0);
  // Two columns of volatilities have no slope that would show them to be calls and puts.
  const hasBareVols = roles.includes("callVol") && !roles.some((role) => /Bid|Ask|Price/.test(role));
  return distinct(expiries).length > 1 && (hasBareVols || doublesOf(header, roles).length > 0);
}

/** Of a header's `blocks`, the first gives the banner and all give the cells. */
export function mappingOf(blocks: readonly Block[], given?: ReadOptions["columns"]): Mapping {
  const rows = concatenated(blocks.map((block) => block.rows));
  const sample = thinned(rows, SAMPLE_ROWS);
  const rowWidth = commonest(sample.map((row) => row.length)) ?? 0;
  // R and others write row numbers under no header at all.
  const isNumbered = rows
    .slice(0, 20)
    .every((row, index) => looseNumber(row[0]) === index + (looseNumber(rows[0][0]) ? 1 : 0));
  const { header: named, banner, headerRow } = blocks[0];
  const shifted = isNumbered && rowWidth === named.length + 1 && !isBlank(sample[0].at(-1)) ? ["", ...named] : named;
  const width = Math.min(Math.max(shifted.length, rowWidth), MAX_COLUMNS);
  const header = Array.from({ length: width }, (_, index) => shifted[index] ?? "");

  const meanings = meaningsOf(header);
  const candidates = candidatesOf(meanings, sample);
  const inferred = inferRoles(candidates, header, banner, sample);
  const roles = corrected(inferred.roles, given);
  const sides = sidesOf(roles);
  const { places } = sides[0];
  const columns = header.map((cell, index): Column => {
    const first = sample.find((row) => !isMissing(row[index]));
    return { index, header: textOf(cell), role: roles[index], sample: textOf(first?.[index]) };
  });
  const hasExpiryBanner = namesExpiries(banner, header, inferred.roles);
  const isSparse = (place = -1): boolean => place >= 0 && share(rows, (row) => isBlank(row[place])) >= 0.5;
  return {
    columns: columns.slice(0, columns.findLastIndex(({ header, sample }) => header + sample !== "") + 1),
    units: Object.fromEntries(Object.entries(places).map(([field, place]) => [field, meanings[place]?.unit])),
    mayBeMoney: mayBeMoney(meanings[places.dividend ?? -1]),
    sides,
    candidates: candidates.filter(({ index }) => given?.[index] === undefined),
    lacks: whatLacks(sides, sample),
    doubt: hasExpiryBanner
      ? "Several expiries stand side by side, and one is read at a time. Which columns are its own, and which are to be ignored?"
      : inferred.doubt,
    hasExpiryBanner,
    headerWidth: headerRow < 0 ? rowWidth : shifted.length,
    rowWidth,
    sparse: SPARSE_FIELDS.filter((field) => isSparse(places[field])),
  };
}
