// Turns each entry's cells into numbers, in the units that the file wrote them in.
import type { OptionType } from "../../core/option-type";
import { parseNumber } from "../cells/numbers";
import { type OptionSymbol, parseType } from "../cells/symbols";
import { quoted, textOf } from "../cells/text";
import type { Field } from "../cells/vocabulary";
import { distinct, groupBy } from "../../core/collections";
import type { Work } from "../../core/work";
import { rounded } from "../../core/rounded";
import { midOf } from "../../calibration/chain/prices";
import { COLUMN_ROLES } from "../types";
import type { Listing } from "../../instruments/conventions";
import { readTimings, type Timing, type Timings } from "./timing/read-timing";
import type { Checked } from "./checks";
import { chooseMarks, type Marks } from "../table/decimal-marks";
import type { Findings } from "./findings";
import { cellOf, type Entry, type Layout } from "./layout";
import type { PricePoint } from "./checks/price-shape";
import { type Sketch, strikeCellOf } from "./checks/sketches";
import { mapInSteps } from "./steps";
import { askFor } from "./unread";

const NUMBER_FIELDS = ["bid", "ask", "price", "vol", "spot", "forward", "discount", "rate", "dividend"] as const;
type NumberField = (typeof NUMBER_FIELDS)[number];

export interface Draft extends Timing, Record<NumberField, number | null> {
  readonly entry: Entry;
  readonly contract: OptionSymbol | null;
  strike: number;
  /** A bare volatility needs none, nor does a quote that is said to be out of the money. */
  readonly type: OptionType | undefined;
  readonly underlying: string | null;
  readonly listing?: Listing;
}

const MARKED_FIELDS: readonly Field[] = [...NUMBER_FIELDS, "strike", "moneyness", "expiry", "term"];

/** Why the type that the row states cannot be trusted. */
function typeFault({ entry, contract, type }: Sketch): string | undefined {
  const cell = cellOf(entry, "type");
  if (type === undefined) return cell === undefined ? undefined : `${quoted(cell)} is neither call nor put.`;
  return contract && contract.type !== type
    ? `It stands as a ${type}, but its symbol is a ${contract.type}'s.`
    : undefined;
}

function readNumbers(draft: Draft, marks: Marks, findings: Findings): boolean {
  const { entry } = draft;
  let isWhole = true;
  for (const field of NUMBER_FIELDS) {
    const own = cellOf(entry, field);
    const title = entry.context[field];
    const mark = marks.byField[field] ?? marks.usual;
    // A title may be typed in another hand than the table's.
    draft[field] =
      own === undefined
        ? (parseNumber(title, mark) ?? parseNumber(title, mark === "point" ? "comma" : "point"))
        : parseNumber(own, mark);
    if (own === undefined || draft[field] !== null) continue;
    findings.skip(entry, `${COLUMN_ROLES[field]}: ${quoted(own)} is not a number.`);
    if (field === "bid" || field === "ask") isWhole = false;
  }
  if (draft.vol !== null && draft.vol <= 0) draft.vol = null;
  return isWhole && (draft.bid ?? draft.ask ?? draft.price ?? draft.vol) !== null;
}

export function hasPrice({ bid, ask, price }: Pick<Draft, "bid" | "ask" | "price">): boolean {
  return (bid ?? ask ?? price) !== null;
}

export function byExpiry(drafts: readonly Draft[]): Draft[][] {
  return [...groupBy(drafts, ({ asOf }) => asOf).values()].flatMap((day) => [
    ...groupBy(day, ({ years }) => years).values(),
  ]);
}

export function pointsOfDrafts(drafts: readonly Draft[]): PricePoint[] {
  return byExpiry(drafts).flatMap((expiry, series) =>
    expiry
      .map((draft) => ({ series, strike: draft.strike, type: draft.type, value: midOf(draft) ?? 0 }))
      .filter(({ value }) => value > 0),
  );
}

/** The volatility is the middle of a bid and an ask that are such. Tells whether anything is left of the quote. */
function takeAsVols(draft: Draft): boolean {
  if (draft.bid && draft.ask) draft.vol = rounded((draft.bid + draft.ask) / 2);
  draft.bid = draft.ask = null;
  return (draft.price ?? draft.vol) !== null;
}

/** One decimal mark serves for every underlying in a file. */
export function chooseMarksOf({ entries }: Layout, findings: Findings, separator?: string): Marks {
  return chooseMarks(entries, MARKED_FIELDS, findings, separator);
}

export function* readDrafts(
  layout: Layout,
  { sketches, areVols }: Checked,
  marks: Marks,
  findings: Findings,
): Work<{ drafts: Draft[] } & Omit<Timings, "timingOf">> {
  const { options } = findings;
  const { byField, usual: mark } = marks;
  const { timingOf, ...timings } = readTimings(layout, sketches, byField.term ?? byField.expiry ?? mark, findings);
  const givenType = parseType(options.type);
  const titledTypes = distinct(sketches.map(({ entry }) => entry.context.type));
  const titledType = (entry: Entry): OptionType | undefined =>
    titledTypes.length === 1 && options.type ? givenType : (parseType(entry.context.type) ?? givenType);
  const typedFields: readonly Field[] = areVols ? ["price"] : ["bid", "ask", "price"];

  const drafts: Draft[] = [];
  const untyped: Entry[] = [];
  yield* mapInSteps(sketches, (sketch, index) => {
    const { entry, contract, strike, underlying, listing, type = titledType(entry) } = sketch;
    const fault = typeFault(sketch);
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
    const draft: Draft = {
      entry, contract, asOf, expiry, years, strike, type, underlying, listing,
      bid: null, ask: null, price: null, vol: null, spot: null, forward: null, discount: null, rate: null, dividend: null,
    };
    if (readNumbers(draft, marks, findings) && (!areVols || takeAsVols(draft))) drafts.push(draft);
  });

  if (untyped.length <= sketches.length / 2) {
    for (const entry of untyped) findings.skip(entry, "It is marked neither call nor put.");
  } else if (!findings.questions.some(({ setting }) => setting === "callCode" || setting === "priceUnit")) {
    askFor("type", "Nothing was found that marks these as calls or puts. Which are they?", layout.columns, findings);
  }
  const areAllTyped = sketches.every(({ type }) => type !== undefined);
  if (options.type && areAllTyped) findings.warn("Every quote has its own type, so the one given is not used.");
  if (!options.type && !areAllTyped && titledTypes.length === 1 && titledTypes[0]) {
    findings.infer("type", textOf(titledTypes[0]), `The quotes are ${textOf(titledTypes[0])}s, by a title.`);
  }
  return { drafts, ...timings };
}
