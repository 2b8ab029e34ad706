// Turns each entry's cells into numbers, in the units that the file wrote them in.
import type { OptionType } from "../../core/option-type";
import { type DecimalMark, looseNumber, parseNumber } from "../cells/numbers";
import { type OptionSymbol, parseType } from "../cells/symbols";
import { quoted, textOf } from "../cells/text";
import type { Field } from "../cells/vocabulary";
import { cached, concatenated, distinctOf, groupBy, presentOf, thinned } from "../../core/collections";
import type { Work } from "../../core/work";
import { rounded } from "../../core/rounded";
import { midOf } from "../../calibration/chain/prices";
import { COLUMN_ROLES } from "../types";
import type { Listing } from "../../instruments/conventions";
import { readTimings, type Timing, type Timings } from "./timing/read-timing";
import type { Checked } from "./checks";
import type { Marks } from "./marks";
import type { Findings } from "../table/findings";
import { cellOf, type Context, type Entry, type QuoteLayout, type Places } from "./layout";
import type { PricePoint } from "./checks/price-shape";
import { SAMPLE_SERIES, type QuoteLine, strikeCellOf } from "./checks/quote-lines";
import { mapInSteps } from "../table/steps";
import { askFor } from "./unread";

const NUMBER_FIELDS = ["bid", "ask", "price", "vol", "spot", "forward", "discount", "rate", "dividend"] as const;
type NumberField = (typeof NUMBER_FIELDS)[number];

/** A quote in the file's own units. */
export interface RawQuote extends Timing, Record<NumberField, number | null> {
  readonly entry: Entry;
  readonly contract: OptionSymbol | null;
  strike: number;
  /** A bare volatility needs none, nor does a quote that is said to be out of the money. */
  readonly type: OptionType | undefined;
  readonly underlying: string | null;
  readonly listing?: Listing;
}

/** Why the type that the row states cannot be trusted. */
function typeFault({ entry, contract, type }: QuoteLine): string | undefined {
  const cell = cellOf(entry, "type");
  if (type === undefined) return cell === undefined ? undefined : `${quoted(cell)} is neither call nor put.`;
  return contract && contract.type !== type
    ? `It stands as a ${type}, but its symbol is a ${contract.type}'s.`
    : undefined;
}

/** Reads the numbers of a quote into it, and tells whether it has a price or a volatility. */
function numberReader(marks: Marks, findings: Findings): (quote: RawQuote) => boolean {
  const markOf = (field: NumberField): DecimalMark => marks.byField[field] ?? marks.usual;
  const ownFields = cached((places: Places) =>
    presentOf(NUMBER_FIELDS, (field) => (field in places ? { field, place: places[field] ?? -1 } : null)),
  );
  // A title may be typed in another hand than the table's.
  const titled = cached((context: Context) =>
    NUMBER_FIELDS.filter((field) => context[field] !== undefined).map(
      (field) => [field, parseNumber(context[field], markOf(field)) ?? looseNumber(context[field])] as const,
    ),
  );
  return (quote) => {
    const { entry } = quote;
    let isWhole = true;
    for (const [field, value] of titled(entry.context)) quote[field] = value;
    for (const { field, place } of ownFields(entry.places)) {
      const cell = entry.cells[place];
      const own = Number.isFinite(cell) ? cell : cellOf(entry, field);
      if (own === undefined || (quote[field] = parseNumber(own, markOf(field))) !== null) continue;
      findings.skip(entry, `${COLUMN_ROLES[field]}: ${quoted(own)} is not a number.`);
      if (field === "bid" || field === "ask") isWhole = false;
    }
    if (quote.vol !== null && quote.vol <= 0) quote.vol = null;
    return isWhole && (quote.bid ?? quote.ask ?? quote.price ?? quote.vol) !== null;
  };
}

/** The quotes on one underlying. */
export interface RawChain {
  /** In the file's order. */
  readonly quotes: readonly RawQuote[];
  /** The same, by date and expiry. */
  readonly expiries: readonly RawQuote[][];
}

export function hasPrice({ bid, ask, price }: Pick<RawQuote, "bid" | "ask" | "price">): boolean {
  return (bid ?? ask ?? price) !== null;
}

export function byExpiry(quotes: readonly RawQuote[]): RawQuote[][] {
  return [...groupBy(quotes, ({ asOf }) => asOf).values()].flatMap((day) => [
    ...groupBy(day, ({ years }) => years).values(),
  ]);
}

/** A few expiries show the prices' units as well as all do. */
export function pricePointsOf(expiries: readonly (readonly RawQuote[])[]): PricePoint[] {
  const points = thinned(expiries, SAMPLE_SERIES).map((expiry, series) =>
    presentOf(expiry, (quote) => {
      const value = midOf(quote) ?? 0;
      return value > 0 ? { series, strike: quote.strike, type: quote.type, value } : null;
    }),
  );
  return concatenated(points);
}

/** The volatility is the middle of a bid and an ask that are such. Tells whether anything is left of the quote. */
function takeAsVols(quote: RawQuote): boolean {
  if (quote.bid && quote.ask) quote.vol = rounded((quote.bid + quote.ask) / 2);
  quote.bid = quote.ask = null;
  return (quote.price ?? quote.vol) !== null;
}

export function* readRawQuotes(
  layout: QuoteLayout,
  { lines, areVols }: Checked,
  marks: Marks,
  findings: Findings,
): Work<RawChain & Omit<Timings, "timingOf">> {
  const { options } = findings;
  const { byField, usual: mark } = marks;
  const { timingOf, ...timings } = readTimings(layout, lines, byField.term ?? byField.expiry ?? mark, findings);
  const givenType = parseType(options.type);
  const titledTypes = distinctOf(lines, ({ entry }) => entry.context.type);
  const titledType = (entry: Entry): OptionType | undefined =>
    titledTypes.length === 1 && options.type ? givenType : (parseType(entry.context.type) ?? givenType);
  const typedFields: readonly Field[] = areVols ? ["price"] : ["bid", "ask", "price"];

  const readNumbers = numberReader(marks, findings);
  const quotes: RawQuote[] = [];
  const untyped: Entry[] = [];
  yield* mapInSteps(lines, (line, index) => {
    const { entry, contract, strike, underlying, listing, type = titledType(entry) } = line;
    const fault = typeFault(line);
    const lacksType = type === undefined && !fault && options.type === undefined;
    if (lacksType && typedFields.some((field) => cellOf(entry, field) !== undefined)) return void untyped.push(entry);
    if (findings.isStuck) return;
    const timing = fault ?? timingOf(index);
    if (typeof timing === "string") return findings.skip(entry, timing);
    if (timing === null) return;
    if (!(strike > 0))
      return findings.skip(entry, `The strike, ${quoted(strikeCellOf(entry))}, is not a number above 0.`);
    const { asOf, expiry, years } = timing;
    // prettier-ignore
    const quote: RawQuote = {
      entry, contract, asOf, expiry, years, strike, type, underlying, listing,
      bid: null, ask: null, price: null, vol: null, spot: null, forward: null, discount: null, rate: null, dividend: null,
    };
    if (readNumbers(quote) && (!areVols || takeAsVols(quote))) quotes.push(quote);
  });

  if (untyped.length <= lines.length / 2) {
    for (const entry of untyped) findings.skip(entry, "It is marked neither call nor put.");
  } else if (!findings.questions.some(({ setting }) => setting === "callCode" || setting === "priceUnit")) {
    askFor("type", "Nothing was found that marks these as calls or puts. Which are they?", layout.columns, findings);
  }
  const areAllTyped = lines.every(({ type }) => type !== undefined);
  if (options.type && areAllTyped) findings.warn("Every quote has its own type, so the one given is not used.");
  if (!options.type && !areAllTyped && titledTypes.length === 1 && titledTypes[0]) {
    findings.infer("type", textOf(titledTypes[0]), `The quotes are ${textOf(titledTypes[0])}s, by a title.`);
  }
  return { quotes, expiries: byExpiry(quotes), ...timings };
}
