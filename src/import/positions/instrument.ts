// What a row holds, and on which underlying. Where it could be another instrument than the one read, it is refused.
import { distinct, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { OptionType } from "../../core/option-type";
import type { Exercise } from "../../engines/contract";
import { futureOf, type Listing, listingOf, mayBeFuture } from "../../instruments/conventions";
import type { Instrument } from "../../instruments/position";
import { isTicker, underlyingId } from "../../instruments/underlying";
import { parseExercise } from "../cells/rows";
import { splitStrike } from "../cells/symbols";
import { quoted, textOf } from "../cells/text";
import { mayBeCash } from "./cash";
import { expiryOf, type Notation } from "./expiry";
import { cellAt, isFilled, type Line } from "./line";
import { numberOf, shownMultiplier } from "./size";
import type { Entry } from "./structure";
import { parseKind } from "./words";

export interface Identified {
  readonly instrument: Instrument;
  /** The terms of its listed contract, as far as they are known. */
  readonly listing?: Listing;
}

const PLAIN_ONLY = "but a book takes plain options, shares and futures";
const EXOTIC = /^(?:digital|binary|barrier|asian|lookback|bermudan|knock.?(?:in|out))(?: option)?$/i;
const ADJUSTED = /\b(?:adj|adjusted|non.?standard)\b/i;
/** Beside a bare ticker, any of these words shows that the row is no share. */
const NOT_A_SHARE = /\b(?:calls?|puts?|opt|options?|fop|fut|futures?|bonds?|warrants?|swaps?)\b/i;
/** Letters mixed with several digits are likelier an option's symbol with a slip, an account or a bond. */
const CODE = /^(?!\d+(?:[. ][A-Z]{1,2})?$).*\d.*\d|_|PERP/;
const NAMES_OPTION = /\b(?:calls?|puts?)\b|\d ?[CP]$|\s[CP] ?\d{2,}/i;
const FUTURES_EXCHANGE = /@(?:CME|CBOT|ECBOT|NYMEX|COMEX|NYBOT|GLOBEX)\b/i;
const INDIAN_FUTURE = /\d\d[A-Z]{3}FUT$/i;
/** Few shares cost this much, so it is likelier a strike in thousandths. */
const MOST_SHARE_STRIKE = 20_000;

/** The one value on which a row's columns and its symbol agree. */
function agreed<Value>(name: string, values: readonly (Value | undefined)[]): Value | undefined {
  const [value, other] = distinct(present(values));
  if (other !== undefined) throw new InputError(`the ${name} is given both as ${value} and as ${other}.`);
  return value;
}

function refuseUnsupported({ cells, columns, kinds, typeCells }: Line): void {
  const index = columns.unsupported.find((column) => isFilled(cells, column));
  if (index !== undefined) {
    throw new InputError(
      `${quoted(columns.header[index])} is ${quoted(cells[index])}, ${PLAIN_ONLY}, with a negative quantity for short.`,
    );
  }
  const exotic = kinds.includes("other")
    ? typeCells.find((cell) => parseKind(cell) === "other")
    : cells.find((cell, k) => k !== columns.exercise && typeof cell === "string" && EXOTIC.test(cell.trim()));
  if (exotic) throw new InputError(`it is ${quoted(exotic)}, ${PLAIN_ONLY}.`);
}

function exerciseOf({ cells, columns, typeCells }: Line): Exercise | undefined {
  const cell = cellAt(cells, columns.exercise);
  // As in "American put".
  if (cell === undefined) return parseExercise(/\b(?:american|european)/i.exec(typeCells.join(" "))?.[0]);
  const exercise = parseExercise(cell);
  if (!exercise) throw new InputError(`exercise is ${quoted(cell)}; it must be european or american.`);
  return exercise;
}

function strikeOf(
  { cells, columns, contracts, names }: Line,
  listing: Listing | undefined,
  notation: Notation,
): number {
  const { strike: cell } = splitStrike(cellAt(cells, columns.strike));
  const stated = cell === undefined && contracts.length > 0 ? [] : [numberOf("strike", cell, notation.marks)];
  const all = [...contracts.map(({ strike }) => strike), ...stated];
  // Some symbols have the strike in thousandths without the zeros before it, and some columns round it.
  const [exact, ...others] = all.map((strike) => (all.includes(strike / 1000) ? strike / 1000 : strike));
  const isRounded = (shown: number): boolean =>
    [1, 10, 100].some(
      (scale) => Math.abs(shown - exact) <= 0.5 / scale + 1e-9 && Number(shown.toFixed(Math.log10(scale))) === shown,
    );
  agreed("strike", [...others.filter((shown) => !isRounded(shown)), exact]);
  if (
    all.length === 1 &&
    exact >= MOST_SHARE_STRIKE &&
    listing?.exercise === "american" &&
    /\d[CP][1-9]\d+00$/.test(names[0])
  ) {
    throw new InputError(`the strike in ${quoted(names[0])} may be ${exact} or ${exact / 1000}. Add a column Strike.`);
  }
  return exact;
}

/** Of an option: that of its root, unless a column, its group or its description names the underlying. */
function listingFor({ line, group }: Entry, isOnFuture: boolean, currency: string | undefined): Listing | undefined {
  const [contract] = line.contracts;
  const root = line.contracts.find((each) => each.root)?.root;
  const named = line.underlying ?? line.ticker ?? contract?.underlying ?? group;
  const stated = root && named && !isTicker(named) ? undefined : named;
  const name = root ?? stated;
  if (name === undefined) {
    const text =
      line.columns.symbols.map((index) => cellAt(line.cells, index)).find(Boolean) ?? (contract && line.names[0]);
    if (text) throw new InputError(`${quoted(text)} names no ticker. Give it one in a column Underlying.`);
    return undefined;
  }
  if (isOnFuture || futureOf(stated ?? "") || name.startsWith("/")) {
    // ES is a share, and /ES a future.
    const future = stated ?? name;
    return { ...listingOf(mayBeFuture(future) ? future : `/${future}`), onFutures: true };
  }
  const isInDollars = currency === undefined ? contract?.multiplier === 100 : currency === "USD" && !!contract;
  const isListedInUs = isInDollars || (contract?.venue === "us" && (currency ?? "USD") === "USD");
  const venue = contract?.venue === "us" || !contract?.venue ? (isListedInUs ? "us" : undefined) : contract.venue;
  const listing = listingOf(name, venue);
  const underlying = stated === undefined ? listing.underlying : underlyingId(stated);
  const isAdjusted = listing.isAdjusted || listing.underlying.replace(/\d$/, "+") === `${underlying}+`;
  if (isAdjusted || (contract && line.names.some((text) => ADJUSTED.test(text)))) {
    throw new InputError(`${name} is an adjusted series, which may deliver something other than 100 shares.`);
  }
  // A weekly root adds a letter to its ticker. A description may start with a company's name instead.
  const isCompact = !!contract && !contract.underlying && /^\d{4}-/.test(contract.expiry) && venue === "us";
  if (isCompact && !listing.underlying.replace(".", "").startsWith(underlying.replace(".", ""))) {
    throw new InputError(`the underlying is given both as ${underlying} and as ${listing.underlying}.`);
  }
  return underlying === listing.underlying ? listing : { ...listing, underlying };
}

function optionOf(entry: Entry, type: OptionType, notation: Notation, currency: string | undefined): Identified {
  const { line, heading } = entry;
  const isOnFuture =
    line.kinds.includes("future option") ||
    line.names.some((text) => FUTURES_EXCHANGE.test(text)) ||
    /^(?:futures? options|options on futures)$/i.test(heading);
  const listing = listingFor(entry, isOnFuture, currency);
  const instrument = {
    type,
    underlying: listing?.underlying,
    strike: strikeOf(line, listing, notation),
    expiry: expiryOf(line, listing, notation),
    exercise: exerciseOf(line),
    listedExercise: listing?.exercise,
    onFuture: listing?.onFutures,
    calendar: listing?.calendar,
  };
  return { instrument, listing };
}

/** Why a row with no type cannot be taken for shares of its ticker. */
function refuseDoubtfulShare(line: Line, name: string | undefined): void {
  const { typeCells, names, kinds } = line;
  const isPerShare = shownMultiplier(line) === 1;
  if (kinds.some((kind) => kind.includes("option"))) {
    throw new InputError(
      `it is an option, but ${names[0] ? `${quoted(names[0])} is no symbol of one` : "has no type"}. Give its type, strike and expiry.`,
    );
  }
  if (typeCells.length > 0 && !(name && isPerShare)) {
    throw new InputError(`type is ${quoted(typeCells[0])}; it must be call, put, share or future.`);
  }
  if (name === undefined && names.length === 0) throw new InputError("there is no type.");
  if (name === undefined || (CODE.test(underlyingId(name)) && !isPerShare)) {
    throw new InputError(`${quoted(name ?? names[0])} is neither a ticker nor an option's symbol.`);
  }
  const remark = isPerShare
    ? undefined
    : names.find((text) => NOT_A_SHARE.test(text) && !/\b(?:etf|fund)\b/i.test(text));
  const hasExpiry = cellAt(line.cells, line.columns.expiry) !== undefined;
  const isScaled = (shownMultiplier(line) ?? 1) !== 1 || Number(cellAt(line.cells, line.columns.multiplier) ?? 1) !== 1;
  if (remark || hasExpiry || isScaled || mayBeCash(line) || (mayBeFuture(name) && !isPerShare)) {
    throw new InputError(`${quoted(remark ?? name)} may be no share. Give its type: call, put, share, future or cash.`);
  }
}

export function identify(entry: Entry, notation: Notation, currency: string | undefined): Identified {
  const { line, group, heading } = entry;
  const { cells, columns, kinds, contracts, names } = line;
  refuseUnsupported(line);
  const { strike, type: typeInStrike } = splitStrike(cellAt(cells, columns.strike));
  const types = kinds.filter((kind) => kind === "call" || kind === "put");
  const type = agreed("type", [...types, typeInStrike, ...contracts.map((contract) => contract.type)]);
  if (type) return optionOf(entry, type, notation, currency);
  if (strike !== undefined && cellAt(cells, columns.expiry ?? columns.term) !== undefined) {
    const [cell] = line.typeCells;
    if (cell === undefined) throw new InputError("there is no type.");
    throw new InputError(`type is ${quoted(cell)}, but it has a strike and an expiry, so it must be call or put.`);
  }

  const inName = /(?:^|[ (])(\/[A-Z\d]{2,7})\b/.exec(line.ticker ? "" : (names[0] ?? ""))?.[1];
  const own = line.ticker ?? inName ?? line.underlying ?? group;
  const isIndian = INDIAN_FUTURE.test(own ?? "");
  const isSaidShare = kinds.includes("share") && !kinds.some((kind) => kind.includes("option"));
  const isOption = kinds.some((kind) => kind.includes("option")) || strike !== undefined;
  const isFuture =
    kinds.includes("future") ||
    (!isSaidShare && !isOption && (isIndian || futureOf(own ?? "") || /^futures$/i.test(heading)));
  const symbol = textOf(columns.symbols.map((index) => cellAt(cells, index)).find(Boolean)) || undefined;
  if (isFuture) {
    const option = names.find((text) => NAMES_OPTION.test(text));
    if (option) throw new InputError(`${quoted(option)} is an option on a future. Give its type, strike and date.`);
    const name = own ?? symbol ?? names.find((text) => /\d/.test(text));
    const listing =
      name === undefined ? undefined : (futureOf(name) ?? listingOf(name, isIndian ? "india" : undefined));
    // An index's own multiplier is that of its options.
    const terms = listing?.onFutures || isIndian ? listing : undefined;
    return { instrument: { type: "future", underlying: listing?.underlying }, listing: terms };
  }
  // Beside a symbol that cannot be read, the underlying is that of an option.
  const name = isSaidShare ? (line.underlying ?? own ?? symbol) : line.ticker || !symbol || group ? own : undefined;
  if (!isSaidShare) refuseDoubtfulShare(line, name);
  return { instrument: { type: "share", underlying: name === undefined ? undefined : underlyingId(name) } };
}
