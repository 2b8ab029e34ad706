// Columns declared as data, and which of a section's columns each one is.
import { distinct, thinned } from "../../core/collections";
import { fold } from "../../core/text";
import { isMissing, type MaybeCell, type Row, textOf } from "../cells/text";
import { type Field, meaningOf, wordsOf } from "../cells/vocabulary";
import type { Grid } from "../types";

export interface ColumnSpec {
  /** Its headers without their spaces, the best first. */
  readonly words?: string;
  /** The headers that chains have for it, which rank after `words`. */
  readonly field?: Field;
  /** Other headers, without their spaces, which rank last. */
  readonly pattern?: RegExp;
  /** Whether some of a column's different values bear its header out. */
  readonly holds?: (sample: Row, key: string) => boolean;
}

export interface FoundColumn {
  readonly index: number;
  /** The lower is the better. Two that tie could each be meant. */
  readonly rank: number;
}

const SAMPLE = 200;
const [BY_FIELD, BY_PATTERN] = [1e3, 1e6];

/** A header without its spaces, its case, or a remark in brackets as in "Qty (Quantity)". */
export function headerKey(header: MaybeCell): string {
  if (typeof header !== "string" || header.length > 80) return "";
  return wordsOf(textOf(header).replace(/\(.*?\)/g, " ")).join("");
}

/** Some of the different values in a column. Excel may pass an empty cell as 0, so that is none. */
export function sampleOf(rows: Grid, index: number): Row {
  const values = distinct(rows.map((row) => row[index])).filter((cell) => cell !== 0 && !isMissing(cell));
  return thinned(values, SAMPLE);
}

/** The columns that one kind of table may have. */
export class Columns<Name extends string> {
  private readonly specs: readonly (ColumnSpec & { name: Name; ranks: ReadonlyMap<string, number> })[];

  constructor(declared: Readonly<Record<Name, ColumnSpec>>) {
    this.specs = (Object.keys(declared) as Name[]).map((name) => {
      const words = fold(declared[name].words ?? "").match(/\S+/g) ?? [];
      return { ...declared[name], name, ranks: new Map(words.map((word, rank) => [word, rank])) };
    });
  }

  /** What a header could name, by its words alone, with its rank for each. */
  namedBy(header: MaybeCell): Map<Name, number> {
    const [key, meaning] = [headerKey(header), meaningOf(header)];
    const named = new Map<Name, number>();
    for (const { name, ranks, field, pattern } of key ? this.specs : []) {
      const byField = meaning && meaning.field === field ? BY_FIELD + meaning.rank : undefined;
      const rank = ranks.get(key) ?? byField ?? (pattern?.test(key) ? BY_PATTERN : undefined);
      if (rank !== undefined) named.set(name, rank);
    }
    return named;
  }

  /** For each name, the columns that could be it, the best first. */
  find(header: Row, rows: Grid): Record<Name, FoundColumn[]> {
    const named = header.map((cell) => this.namedBy(cell));
    const samples = named.map((names, index) => (names.size > 0 ? sampleOf(rows, index) : []));
    const entries = this.specs.map(({ name, holds }) => {
      const found = named.flatMap((names, index) => {
        const rank = names.get(name);
        return rank !== undefined && (holds?.(samples[index], headerKey(header[index])) ?? true) ? { index, rank } : [];
      });
      return [name, found.sort((a, b) => a.rank - b.rank)];
    });
    return Object.fromEntries(entries);
  }
}
