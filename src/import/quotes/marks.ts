// The decimal mark of each column of a chain. Columns that were pasted from two sources may differ.
import { distinct, groupBy, present } from "../../core/collections";
import type { DecimalMark } from "../cells/numbers";
import { type MaybeCell, quoted } from "../cells/text";
import type { Field } from "../cells/vocabulary";
import { guessFrom, type Tally, tallyOf } from "../table/decimal-marks";
import { type Findings, STRAYS } from "../table/findings";
import { cellOf, type Entry } from "./layout";

const FIELDS: readonly Field[] = [
  "bid",
  "ask",
  "price",
  "vol",
  "spot",
  "forward",
  "discount",
  "rate",
  "dividend",
  "strike",
  "moneyness",
  "expiry",
  "term",
];

export interface Marks {
  readonly usual: DecimalMark;
  /** Set only where the columns disagree. */
  readonly byField: Partial<Record<Field, DecimalMark>>;
}

/** The mark that a column shows by itself, in more cells than damage would explain. */
function ownMark(tally: Tally): DecimalMark | undefined {
  const mark = guessFrom([tally])?.value;
  return mark && tally.counts[mark] > STRAYS * tally.cells ? mark : undefined;
}

export function chooseMarks(entries: readonly Entry[], findings: Findings, separator?: string): Marks {
  const sides = [...groupBy(entries, ({ places }) => places)];
  const tallies = FIELDS.map((field) => {
    const cells: MaybeCell[] = [];
    for (const [{ [field]: place }, alike] of sides) {
      if (place === undefined) continue;
      for (const entry of alike) if (typeof entry.cells[place] === "string") cells.push(cellOf(entry, field));
    }
    return tallyOf(cells);
  });
  const own = tallies.map(ownMark);
  const isMixed = distinct(present(own)).length > 1;
  const unsettled = tallies.filter((_, index) => !isMixed || !own[index]);
  const usual = findings.choose("decimalMark", () => guessFrom(unsettled, separator)) ?? "point";
  if (!isMixed) return { usual, byField: {} };
  const example = (mark: DecimalMark): string => quoted(tallies[own.indexOf(mark)].examples[mark]);
  findings.warn(
    `The columns differ in their decimal mark, as in ${example("point")} and ${example("comma")}. Each is read with its own.`,
  );
  return { usual, byField: Object.fromEntries(FIELDS.map((field, index) => [field, own[index]])) };
}
