// Which rows head a table of quotes, and the rows that belong to each.
import { cached, present } from "../../../core/collections";
import { isNumeric } from "../../cells/numbers";
import { isBlank, type Row } from "../../cells/text";
import { meaningOf, VALUE_FIELDS } from "../../cells/vocabulary";
import { headerRowsOf, mayHoldValues, type Section, sectionsOf } from "../../table/sections";
import type { Grid, Sheet } from "../../types";

export interface Block extends Section {
  /** The rows under the header that may hold quotes. */
  readonly rows: readonly Row[];
}

/** The rows that name a price and at least one other thing. */
export function quoteHeadersOf(grid: Grid): number[] {
  const meaning = cached(meaningOf);
  return headerRowsOf(grid, (row) => {
    const meanings = present(row.map((cell) => meaning(cell)));
    const values = meanings.filter(({ field }) => VALUE_FIELDS.includes(field));
    if (meanings.length < 2 || values.length === 0) return false;
    const numbers = row.filter(isNumeric).length;
    // A lone "Call" or "P" is a quote's type at least as often as it is a header.
    return (
      numbers === 0 || (numbers < meanings.length - 1 && values.some(({ side, word }) => !(side && word === "price")))
    );
  });
}

export function blocksOf(sheet: Sheet, headerRows: readonly number[]): Block[] {
  return sectionsOf(sheet, headerRows).map((section) => {
    const { header, banner, body } = section;
    // A cell that is merged over both rows has its text in the upper one.
    const isMerged = (index: number): boolean =>
      isBlank(header[index]) && ["strike", "expiry"].includes(meaningOf(banner[index])?.field ?? "");
    const merged = header.map((cell, index) => (isMerged(index) ? banner[index] : cell));
    return { ...section, header: merged, rows: body.filter(mayHoldValues) };
  });
}
