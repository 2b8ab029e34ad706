// Which option each entry is, as far as is known before its dates are read: enough to test what the headers claim.
import { cached, concatenated, groupBy, presentOf, thinned } from "../../../core/collections";
import type { OptionType } from "../../../core/option-type";
import type { Work } from "../../../core/work";
import type { Listing } from "../../../instruments/conventions";
import { looseDate } from "../../cells/dates";
import type { Day } from "../../../time/days";
import { parseNumber } from "../../cells/numbers";
import { type OptionSymbol, parseType, splitStrike } from "../../cells/symbols";
import { type MaybeCell, unmarked } from "../../cells/text";
import type { Field } from "../../cells/vocabulary";
import { midOf } from "../../../calibration/chain/prices";
import type { Marks } from "../marks";
import { cellOf, type Entry, valueOf } from "../layout";
import type { PricePoint } from "./price-shape";
import { mapInSteps } from "../../table/steps";

/** A quote whose option is known, but whose prices and dates are still cells. */
export interface QuoteLine {
  entry: Entry;
  readonly contract: OptionSymbol | null;
  /** Perhaps with its day and month the wrong way round. */
  readonly day: Day | null;
  /** Equal for the entries of one day and expiry. */
  readonly series: string;
  /** NaN where it is no number. */
  readonly strike: number;
  /** As the row itself states it. */
  type?: OptionType;
  underlying: string | null;
  /** That of its symbol, or of a column of roots. */
  root?: string;
  /** What the conventions say of its root or, unless it `hasListedRoot`, of its underlying. */
  listing?: Listing;
  hasListedRoot: boolean;
}

export type Read = (entry: Entry) => number | null;

export const SAMPLE_SERIES = 8;
const SAMPLE_STRIKES = 1000;

export function strikeCellOf(entry: Entry): MaybeCell {
  return splitStrike(cellOf(entry, "strike") ?? cellOf(entry, "moneyness")).strike;
}

export function expiryOf(entry: Entry, contract: OptionSymbol | null): MaybeCell {
  return contract?.expiry ?? valueOf(entry, "expiry") ?? valueOf(entry, "term") ?? entry.context.month;
}

export function* linesOf(entries: readonly Entry[], { byField, usual }: Marks): Work<QuoteLine[]> {
  const dayOf = cached(looseDate);
  const seriesOf = cached((day: unknown) => cached((expiry: MaybeCell) => `${day} ${expiry}`));
  const typeOf = cached(parseType);
  return yield* mapInSteps(entries, (entry): QuoteLine => {
    const { contract } = entry;
    const day = dayOf(valueOf(entry, "date") ?? entry.context.stamp);
    const expiry = expiryOf(entry, contract);
    const written = strikeCellOf(entry);
    const mark = byField.strike ?? byField.moneyness ?? usual;
    const strike = (written === undefined ? contract?.strike : parseNumber(written, mark)) ?? NaN;
    const type =
      entry.side ??
      typeOf(cellOf(entry, "type")) ??
      (written === undefined ? undefined : splitStrike(cellOf(entry, "strike")).type) ??
      contract?.type;
    return {
      entry,
      contract,
      day,
      series: seriesOf(day)(expiry),
      strike,
      type,
      underlying: null,
      root: contract?.root,
      listing: undefined,
      hasListedRoot: false,
    };
  });
}

/** Whole series, so that calls keep their puts. */
export function sampleOf(lines: readonly QuoteLine[]): QuoteLine[] {
  const all = [...groupBy(lines, ({ series }) => series).values()];
  return concatenated(thinned(all, SAMPLE_SERIES).map((series) => series.slice(0, SAMPLE_STRIKES)));
}

/** Reads an entry's number for a field, from its own column or from the one at `place`. */
export function numberIn(entry: Entry, field: Field, marks: Marks, place = entry.places[field]): number | null {
  const cell = place === undefined ? undefined : entry.cells[place];
  return parseNumber(unmarked(cell), marks.byField[field] ?? marks.usual);
}

/** The middle of the bid and ask, or else the single price. */
export function midOfEntry(entry: Entry, marks: Marks): number | null {
  const bid = numberIn(entry, "bid", marks);
  return midOf({ bid, ask: numberIn(entry, "ask", marks), price: numberIn(entry, "price", marks) }) ?? bid;
}

export function pointsOf(lines: readonly QuoteLine[], read: Read): PricePoint[] {
  return presentOf(lines, ({ entry, series, strike, type }) => {
    const value = read(entry) ?? 0;
    return value > 0 && strike > 0 ? { series, strike, type: type ?? parseType(entry.context.type), value } : null;
  });
}
