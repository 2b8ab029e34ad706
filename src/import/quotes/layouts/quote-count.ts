import { MAX_QUOTES } from "../../limits";
import { checkCount } from "../../../core/errors";
import type { Grid } from "../../types";
import type { Mapping } from "./mapping";
import { findTable } from "./table";
import { holdsQuote } from "./table-rows";

/**
 * Refuses a text with too many quotes before its cells are kept, which costs several times what counting them does.
 * `pieces` has its rows in order, and is left unread unless it opens with a table that so many `lines` could overfill.
 */
export function checkQuoteCount(lines: number, pieces: Iterable<Grid>): void {
  if (2 * lines <= MAX_QUOTES) return;
  let sides: Mapping["sides"] | undefined;
  let count = 0;
  for (const grid of pieces) {
    sides ??= [...(findTable([{ name: "", grid }])?.mappings.values() ?? [])][0]?.sides ?? [];
    if (sides.length * lines <= MAX_QUOTES) return;
    for (const row of grid) for (const { places } of sides) if (holdsQuote(row, places)) count++;
    checkCount(count, MAX_QUOTES, "quotes");
  }
}
