// Gives each role to the best of its candidates, and tells the calls' side from the puts'.
import { distinct, extent, groupBy, median, present } from "../../../core/collections";
import type { OptionType } from "../../../core/option-type";
import { typeOfWord } from "../../../core/option-words";
import { looseNumber } from "../../cells/numbers";
import { parseSymbol, splitStrike } from "../../cells/symbols";
import { type Row, textOf, unmarked } from "../../cells/text";
import { type Field, SIDED_FIELDS, VALUE_FIELDS, wordsOf } from "../../cells/vocabulary";
import type { ColumnRole } from "../../types";
import { type Candidate, roleOf } from "../layout";
import { trend } from "../checks/price-shape";

export interface Roles {
  readonly roles: ColumnRole[];
  /** Why these roles cannot be relied on. */
  readonly doubt?: string;
}

type Ranked = Map<Field, Candidate[]>;

/** The best column of a field, with any others under the same header. */
function twins(ranked: Ranked, field: Field): Candidate[] {
  const all = ranked.get(field) ?? [];
  return all.filter(({ word }) => word === all[0].word).sort((a, b) => a.index - b.index);
}

/** The volatilities of calls and of puts run the same way, close together and within a narrow range. */
function mayBeVols(pair: Candidate[], sample: readonly Row[]): boolean {
  const [left, right] = pair.map(({ index }) => sample.map((row) => looseNumber(row[index]) || NaN));
  const [low, high] = extent(left.filter((value) => value > 0));
  const gaps = left.map((value, k) => Math.abs(Math.log(value / right[k]))).filter((gap) => gap >= 0);
  return high < 3 * low && median(gaps) < 0.05;
}

/** Calls grow cheaper as the strike rises, and puts dearer. Failing that, a banner or the usual order decides. */
function leftSide(ranked: Ranked, pair: Candidate[], sample: readonly Row[], banner: Row): OptionType | undefined {
  const [strike, symbol] = [twins(ranked, "strike")[0], twins(ranked, "symbol")[0]];
  const stated = twins(ranked, "symbol").length === 2 ? parseSymbol(sample[0]?.[symbol.index])?.type : undefined;
  const strikes = sample.map((row) => strike && looseNumber(splitStrike(row[strike.index]).strike));
  const [left, right] = pair.map(({ index, field }) =>
    field === "vol"
      ? 0
      : trend(
          strikes,
          sample.map((row) => looseNumber(unmarked(row[index]))),
        ),
  );
  if (left * right > 0.25 && !mayBeVols(pair, sample)) return undefined;
  if (stated) return stated;
  if (Math.abs(right - left) > 0.5) return right > left ? "call" : "put";
  return present(banner.flatMap((cell) => wordsOf(textOf(cell))).map(typeOfWord))[0] ?? "call";
}

/** `sample` holds rows from under the header, in their order. `banner` is the row above it. */
export function inferRoles(candidates: readonly Candidate[], header: Row, banner: Row, sample: readonly Row[]): Roles {
  const ranked: Ranked = groupBy(candidates, ({ field }) => field);
  const roles = header.map((): ColumnRole => "ignore");
  const assign = (column: Candidate | undefined, side?: OptionType): void => {
    if (column) roles[column.index] = roleOf(column.field, side);
  };
  const namedSides = distinct(present(candidates.map(({ field, side }) => (field === "symbol" ? undefined : side))));
  const repeated = present(VALUE_FIELDS.map((field) => (ranked.has(field) ? twins(ranked, field) : null)))[0] ?? [];
  const isMirrored = namedSides.length === 0 && repeated.length > 1 && twins(ranked, "type").length !== 1;
  const left = isMirrored && repeated.length === 2 ? leftSide(ranked, repeated, sample, banner) : undefined;

  for (const [field, columns] of ranked) {
    const pair = twins(ranked, field);
    if (!SIDED_FIELDS.includes(field)) {
      const isPerSide = (left || namedSides.length === 2) && ["strike", "expiry", "type"].includes(field);
      for (const column of isPerSide && pair.length === 2 ? pair : [columns[0]]) assign(column);
    } else if (namedSides.length > 0) {
      if (namedSides.length === 1) assign(columns.find(({ side }) => !side));
      for (const named of namedSides)
        assign(
          columns.find(({ side }) => side === named),
          named,
        );
    } else if (!left) {
      assign(columns[0]);
    } else if (pair.length > 1) {
      // Of several, the outer two face each other.
      assign(pair[0], left);
      assign(pair.at(-1), left === "call" ? "put" : "call");
    }
  }
  if (!isMirrored || left) return { roles };
  const doubt = `${repeated.length} columns are headed "${textOf(header[repeated[0].index])}", and they are not one for calls and one for puts. Which should be read?`;
  return { roles, doubt };
}
