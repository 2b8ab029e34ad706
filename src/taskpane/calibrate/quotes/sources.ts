import type { Cells } from "../../workbook/workbook";
import type { QuoteSource } from "./types";

export function textSource(name: string, text: string): QuoteSource {
  return { name, inputs: [{ name, content: text }] };
}

export function fileSource(files: readonly File[]): QuoteSource {
  const name = files.length === 1 ? files[0].name : `${files.length} files`;
  return { name, inputs: files.map((file) => ({ name: file.name, content: file })) };
}

const COUNTS_FROM_1904 =
  "This workbook counts dates from 1904. A date that shows as a plain number is read four years early: format it as a date.";

/** Empty rows take the place of those above the range, so that every message counts rows as the sheet does. */
export function rangeSource({ address, selection, row, isCutShort, uses1904Dates, values }: Cells): QuoteSource {
  const above = Array.from({ length: row }, () => []);
  const cutShort = `The table goes on below ${address}, and those rows were not read. To include them, select it again.`;
  const caution = [isCutShort && cutShort, uses1904Dates && COUNTS_FROM_1904].filter(Boolean).join(" ") || undefined;
  return { name: address, selection, caution, inputs: [{ name: address, content: [...above, ...values] }] };
}

export async function sampleSource(): Promise<QuoteSource> {
  const { sampleGrid } = await import("../../../import/quotes/sample");
  const name = "Synthetic sample";
  return { name, inputs: [{ name, content: sampleGrid() }] };
}
