// How much of an instrument a row holds, and at what price.
import { distinct, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import { rounded } from "../../core/rounded";
import type { Listing } from "../../instruments/conventions";
import type { Instrument } from "../../instruments/position";
import { type DecimalMark, parseNumber } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { type MaybeCell, quoted, textOf } from "../cells/text";
import { cellAt, countsLots, isFilled, isLastPrice, type Line } from "./line";
import type { Entry } from "./structure";
import { parseSide } from "./words";

const SHORT_WORD = /\b(?:sell|sold|short|written)\b/i;
const SHORT_HEADING = /^(?:short|written)\b|\b(?:written|sold short)$/i;
const SHORT_CLASS = /^(?:short|written) (?:positions|stocks|equities|options|calls|puts)$|\bsold short$/i;
/** A share's value is within this share of its quantity times its price, though one is a little older. */
const MOST_DRIFT = 0.03;
/** A value in another currency than its price gives some other ratio, which is no multiplier. The likeliest are first. */
const USUAL_MULTIPLIERS = [100, 1, 1000, 10, 0.01, 50, 5, 20, 25, 2, 200, 250, 500, 5000, 10_000, 25_000, 125_000];
const HALF_CENT = 0.005;
export const ADD_MULTIPLIER = "Add a column Multiplier: 100 for most listed options, or 1 for units.";

export function numberOf(name: string, cell: MaybeCell, marks: readonly DecimalMark[]): number {
  if (cell === undefined) throw new InputError(`there is no ${name}.`);
  if (typeof cell === "number" && Number.isFinite(cell)) return cell;
  const [value, other] = distinct(present(marks.map((mark) => parseNumber(cell, mark))));
  if (value === undefined || textOf(cell).endsWith("%"))
    throw new InputError(`${name} is ${quoted(cell)}; it must be a number.`);
  // No one holds 1,500 to mean one and a half.
  if (other === undefined || (name !== "strike" && textOf(cell).includes(","))) return value;
  throw new InputError(`${name} is ${quoted(cell)}, which may be ${value} or ${other}. Write it as a plain number.`, {
    setting: "decimalMark",
    choices: ["point", "comma"],
  });
}

/** `isSigned` says whether any quantity in the table is negative. */
export function quantityOf(
  { line, heading }: Entry,
  { type }: Instrument,
  marks: readonly DecimalMark[],
  isSigned: boolean,
): number {
  const { cells, columns, names } = line;
  const isZero = cells[columns.quantity ?? -1] === 0;
  const quantity = isZero ? 0 : numberOf("quantity", cellAt(cells, columns.quantity), marks);
  const other = quantity === 0 ? columns.otherCounts.find((index) => isFilled(cells, index)) : undefined;
  if (other !== undefined) {
    throw new InputError(`its quantity is under ${quoted(columns.header[other])}. Put all quantities in one column.`);
  }
  // Where no quantity has a sign, a remark such as "Sold 2 lots" may be all that says that this one is short.
  const saysShort = (index: number): boolean => !isSigned && SHORT_WORD.test(textOf(cells[index]));
  const column = columns.side ?? columns.maybeSides.find(saysShort);
  if (column === undefined && quantity > 0) {
    // A future's value may be its loss. Among signed quantities, Short may describe a whole strategy.
    const isOwed = (line.value ?? 0) < 0 && (type !== "future" || shownMultiplier(line) !== undefined);
    const word =
      !isSigned && line.contracts.length > 0 && names.find((name) => /^(?:sell|sold|short|written)\b/i.test(name));
    if (isOwed || word || (isSigned ? SHORT_CLASS : SHORT_HEADING).test(heading)) {
      throw new InputError(
        `its quantity is positive, but ${isOwed ? "its value" : quoted(word || heading)} shows it short. Give it a minus sign.`,
      );
    }
  }
  if (column === undefined || quantity === 0) return quantity;
  const word = cells[column];
  const side = parseSide(word);
  if (!side) {
    throw new InputError(`the side is ${isEmpty(word) ? "empty" : quoted(word)}; it must be buy, sell, long or short.`);
  }
  // Among signed quantities, Short may describe a whole strategy, of which this is a long leg.
  if (isSigned && side * quantity < 0) {
    throw new InputError(
      `the side is ${quoted(word)}, but the quantity is ${side > 0 ? "negative" : "positive, and others are signed"}.`,
    );
  }
  return side * Math.abs(quantity);
}

/** The market value over the quantity and the price. */
function ratioOf({ quantity, price, value }: Line): number | undefined {
  return quantity && price && value ? Math.abs(value / quantity / price) : undefined;
}

/** The multiplier that a row's value shows, within the rounding of its price and its value. */
export function shownMultiplier(line: Line): number | undefined {
  const { price = 0, value = 0 } = line;
  const ratio = ratioOf(line);
  if (ratio === undefined) return undefined;
  const slack = 0.002 + HALF_CENT / Math.abs(price) + (Number.isInteger(value) ? 0.5 : HALF_CENT) / Math.abs(value);
  return USUAL_MULTIPLIERS.find((usual) => Math.abs(ratio / usual - 1) <= Math.min(slack, 0.6));
}

/** The options on one underlying that have a price and a value, and whether they all show one multiplier. */
export interface Peers {
  readonly count: number;
  readonly isUnanimous: boolean;
}

export function peersOf(lines: readonly Line[]): Peers {
  const shown = lines.filter(ratioOf).map(shownMultiplier);
  return { count: shown.length, isUnanimous: new Set(shown).size === 1 };
}

/** From its cell, else from its value, else from its listing. */
export function multiplierOf(
  line: Line,
  { type }: Instrument,
  listing: Listing | undefined,
  peers: Peers,
  marks: readonly DecimalMark[],
): number | undefined {
  const { cells, columns, contracts, quantity = 1 } = line;
  const cell = cellAt(cells, columns.multiplier);
  // A future's value may be its gain, and a coin's may be in dollars.
  const shown = type === "future" || listing?.isPricedInCoin ? undefined : shownMultiplier(line);
  if (cell !== undefined) {
    const stated = numberOf("multiplier", cell, marks);
    const isLotSize = columns.keys[columns.multiplier ?? -1] === "lotsize" && !countsLots(columns);
    if (!isLotSize || stated === 1 || quantity % stated !== 0 || (shown ?? listing?.multiplier) !== 1) return stated;
    throw new InputError(
      `its quantity of ${quantity} may be of units, or of lots of ${stated}. Head it Lots, or delete the lot size.`,
    );
  }
  if (type === "share") return shown === 0.01 ? shown : undefined;
  const listed =
    countsLots(columns) && listing?.currency === "INR" ? undefined : (contracts[0]?.multiplier ?? listing?.multiplier);
  if (type === "future") return listed ?? ((shownMultiplier(line) ?? 0) >= 1 ? shownMultiplier(line) : undefined);
  if (shown === 1 && listed !== undefined && quantity % listed !== 0) {
    throw new InputError(
      `its value is its quantity times its price, so either may be of a contract or of a unit. ${ADD_MULTIPLIER}`,
    );
  }
  if (columns.currency !== undefined && listed !== undefined && (shown ?? 1) > 1 && shown !== listed) {
    throw new InputError(
      `its value shows a multiplier of ${shown}, but may be in another currency than its price. ${ADD_MULTIPLIER}`,
    );
  }
  // A stale last price that is just twice the mark shows 50, so others must bear it out.
  const isBorneOut =
    peers.isUnanimous && (peers.count > 1 || listed === undefined || Number.isInteger(Math.log10(shown ?? 0)));
  if (shown !== undefined && shown >= 1 && (isBorneOut || !isLastPrice(columns))) return shown;
  const ratio = ratioOf(line) ?? NaN;
  return listed ?? (shown === 1 ? 1 : ratio > 75 && ratio < 133 ? 100 : undefined);
}

/** The statement's price for one unit. Among several currencies, a value alone may be in the row's or the account's. */
export function markOf(
  line: Line,
  { type }: Instrument,
  isOneCurrency: boolean,
  listing?: Listing,
  multiplier?: number,
): number | undefined {
  const { quantity, price, value, spot, cells, columns } = line;
  // Treasuries are quoted in 32nds, as 110'165.
  if (listing?.onFutures && /\d['’-]\d/.test(textOf(cells[columns.mark ?? -1]))) return undefined;
  if (type === "future") return price;
  if (listing?.isPricedInCoin && !listing.underlying.includes("_"))
    return price && spot && rounded(Math.abs(price) * spot, 12);
  const units = Math.abs((quantity ?? 0) * (multiplier ?? (type === "share" ? 1 : 0)));
  const fromValue = units && value !== undefined ? rounded(Math.abs(value) / units, 12) : undefined;
  if (price === undefined) return isOneCurrency ? fromValue : undefined;
  const shown = shownMultiplier(line);
  if (type === "share") {
    // A price that its value belies may be a cost, or in another currency. With a column of those, it is the row's own.
    const isBelied =
      columns.currency === undefined && Math.abs(Math.abs((fromValue || price) / price) - 1) > MOST_DRIFT;
    return isBelied ? undefined : Math.abs(price);
  }
  if (shown === multiplier) return Math.abs(price);
  // The price may be that of a whole contract.
  if (shown === 1) return undefined;
  // A value is fresher than a last trade. Beside a column of currencies, though, it may be in the account's own.
  return (isLastPrice(columns) && columns.currency === undefined ? fromValue : undefined) ?? Math.abs(price);
}
