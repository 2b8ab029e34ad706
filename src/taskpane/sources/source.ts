import type { Grid } from "../../import/types";
import type { Cells, Selection } from "../workbook/workbook";

/** A file, pasted text or a range. */
export interface SourcePart {
  readonly name: string;
  readonly content: Blob | string | Grid;
  /** Set where its dates are plain numbers that still count from 1904. */
  readonly dateSystem?: "1904";
}

/** What the user brought: quotes, positions, a history or a fit. */
export interface TableSource {
  readonly name: string;
  /** One for each file. */
  readonly inputs: readonly SourcePart[];
  readonly selection?: Selection;
  /** Whether the row under the selection was filled. */
  readonly hasRowBelow?: boolean;
  /** What the user should know about how it was read. */
  readonly caution?: string;
}

export function textSource(name: string, text: string): TableSource {
  return { name, inputs: [{ name, content: text }] };
}

export function fileSource(files: readonly File[]): TableSource {
  const names = files.map(({ name }) => name).sort();
  const name = names.length > 2 ? `${names[0]} to ${names.at(-1)} (${names.length} files)` : names.join(" and ");
  return { name, inputs: files.map((file) => ({ name: file.name, content: file })) };
}

const COUNTS_FROM_1904 =
  "This workbook counts dates from 1904. A date that shows as a plain number may be read four years early: format it as a date.";

/** Empty rows take the place of those above the range, so that every message counts rows as the sheet does. */
export function rangeSource({
  address,
  selection,
  row,
  hasRowBelow,
  isCutShort,
  uses1904Dates,
  hasMovedDates,
  values,
}: Cells): TableSource {
  const above = Array.from({ length: row }, () => []);
  const cutShort = `The table goes on below ${address}, and those rows were not read. To include them, select it again.`;
  const caution = [isCutShort && cutShort, uses1904Dates && COUNTS_FROM_1904].filter(Boolean).join(" ") || undefined;
  const dateSystem = uses1904Dates && !hasMovedDates ? "1904" : undefined;
  return {
    name: address,
    selection,
    hasRowBelow,
    caution,
    inputs: [{ name: address, content: [...above, ...values], dateSystem }],
  };
}

export async function sampleSource(): Promise<TableSource> {
  const { sampleGrid } = await import("../../import/quotes/sample");
  const name = "Synthetic sample";
  return { name, inputs: [{ name, content: sampleGrid() }] };
}
