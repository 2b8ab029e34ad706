// One row of a table of positions. Where it could be another position than the one read, it is refused.
import { underlyingId } from "../../instruments/underlying";
import { formatWhen, type When } from "../../time/date-time";
import { distinct, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import { fold } from "../../core/text";
import type { Exercise } from "../../engines/contract";
import { type DateOrder, parseDate, parseTerm, termInYears } from "../cells/dates";
import { isoDate } from "../../time/days";
import { type DecimalMark, parseNumber } from "../cells/numbers";
import { parseSymbol, splitStrike } from "../cells/symbols";
import { type MaybeCell, quoted, type Row, textOf } from "../cells/text";
import type { Position } from "../../instruments/position";
import { isEmpty, parseExercise } from "../cells/rows";
import { parseKind, parseSide, type PositionColumns } from "./position-columns";

/** How the table is written. Where its cells do not settle a choice, a cell that depends on it is refused. */
export interface Layout extends PositionColumns {
  readonly header: Row;
  /** Whether any quantity is negative. */
  readonly isSigned: boolean;
  readonly marks: readonly DecimalMark[];
  readonly dateOrders: readonly DateOrder[];
}

const TICKER = /^[$^.]?[A-Z][A-Z\d./-]{0,6}(?: [A-Z]{2})?(?: (?:Equity|Index))?$/;
const TOTAL = /^(?:grand |sub-?)?(?:totals?|sum|summe|gesamt|ergebnis|totale|итого?|合计):?$/;
/** Beside a bare ticker, any of these words shows that the row is no share. */
const NOT_A_SHARE = /\b(?:calls?|puts?|opt|options?|fop|fut|futures?|bonds?|warrants?|cash)\b/i;
const SHORT_WORD = /\b(?:sell|sold|short|written)\b/i;
const EXOTIC = /^(?:digital|binary|barrier|asian|lookback|bermudan|knock.?(?:in|out))(?: option)?$/i;
/** A whole number above this under a bare "Expiry" is likelier to be days. */
const MOST_WHOLE_YEARS = 10;

/** The cell's value. A dash is how exports show that a share has no strike. */
export function cellAt(cells: Row, index: number | undefined): MaybeCell {
  const cell = index === undefined ? undefined : cells[index];
  return isEmpty(cell) || /^(?:[-–—]+|n\/a)$/i.test(textOf(cell)) ? undefined : cell;
}

function isFilled(cells: Row, index: number): boolean {
  return !/^(?:|0|n|no|none|false)$/i.test(textOf(cellAt(cells, index)));
}

function numberOf(name: string, cell: MaybeCell, { marks }: Layout): number {
  if (cell === undefined) throw new InputError(`there is no ${name}.`);
  const [value, other] = distinct(present(marks.map((mark) => parseNumber(cell, mark))));
  if (value === undefined) throw new InputError(`${name} is ${quoted(cell)}; it must be a number.`);
  if (other === undefined) return value;
  // No one holds 1,500 to mean one and a half.
  if (name !== "strike" && textOf(cell).includes(",")) return value;
  throw new InputError(`${name} is ${quoted(cell)}, which may be ${value} or ${other}. Write it as a plain number.`);
}

function expiryOf(cell: MaybeCell, layout: Layout): When {
  if (cell === undefined) throw new InputError("there is no expiry. For an option that expires today, give its date.");
  const [day, other] = distinct(present(layout.dateOrders.map((order) => parseDate(cell, order))));
  if (other !== undefined) {
    throw new InputError(`expiry ${quoted(cell)} may have its day or its month first. Write it as ${isoDate(day)}.`);
  }
  if (day !== undefined) return { day, time: null };
  const term = parseTerm(cell, layout.marks[0]);
  if (term !== null) return term;
  const count = parseNumber(cell, layout.marks.length > 1 && textOf(cell).includes(",") ? "comma" : layout.marks[0]);
  if (count === null) throw new InputError(`expiry is ${quoted(cell)}; it must be a date, or a number of years.`);
  if (!layout.expiryUnit && Number.isInteger(count) && count > MOST_WHOLE_YEARS) {
    throw new InputError(`expiry is ${count}, which looks like days. Head the column Days or Years, or give dates.`);
  }
  return termInYears(count, layout.expiryUnit ?? "years");
}

function quantityOf(cells: Row, layout: Layout): number {
  const cell = cells[layout.quantity];
  const quantity = numberOf("quantity", cell === 0 ? 0 : cellAt(cells, layout.quantity), layout);
  const other = quantity === 0 ? layout.otherCounts.find((index) => isFilled(cells, index)) : undefined;
  if (other !== undefined) {
    throw new InputError(`its quantity is under ${quoted(layout.header[other])}. Put all quantities in one column.`);
  }
  // Where no quantity has a sign, a remark such as "Sold 2 lots" may be all that says that this one is short.
  const saysShort = (index: number): boolean => !layout.isSigned && SHORT_WORD.test(textOf(cells[index]));
  const column = layout.side ?? layout.maybeSides.find(saysShort);
  if (column === undefined || quantity === 0) return quantity;
  const word = cells[column];
  const side = parseSide(word);
  if (!side) {
    throw new InputError(`the side is ${isEmpty(word) ? "empty" : quoted(word)}; it must be buy, sell, long or short.`);
  }
  // Among signed quantities, Short may describe a whole strategy, of which this is a long leg.
  if (layout.isSigned && side * quantity < 0) {
    throw new InputError(
      `the side is ${quoted(word)}, but the quantity is ${side > 0 ? "negative" : "positive, and others are signed"}.`,
    );
  }
  return side * Math.abs(quantity);
}

/** What would make this a different position from the one that is read. */
function refuseUnsupported(cells: Row, { unsupported, header }: Layout): void {
  const index = unsupported.find((column) => isFilled(cells, column));
  if (index !== undefined) {
    throw new InputError(
      `${quoted(header[index])} is ${quoted(cells[index])}, but a book takes plain options and shares, with a negative quantity for short.`,
    );
  }
  const exotic = cells.find((cell) => typeof cell === "string" && EXOTIC.test(cell.trim()));
  if (exotic) throw new InputError(`it is ${quoted(exotic)}, but a book takes plain options and shares.`);
}

function exerciseOf(cells: Row, layout: Layout): Exercise | undefined {
  const cell = cellAt(cells, layout.exercise);
  if (cell === undefined) {
    // As in "American put".
    const [word] = layout.types.flatMap((index) => /^(?:american|european)/i.exec(textOf(cells[index])) ?? []);
    return parseExercise(word);
  }
  const exercise = parseExercise(cell);
  if (!exercise) throw new InputError(`exercise is ${quoted(cell)}; it must be european or american.`);
  return exercise;
}

/** The one value on which a row's columns and its symbol agree. */
function agreed<Value>(name: string, values: readonly (Value | undefined)[]): Value | undefined {
  const [value, other] = distinct(present(values));
  if (other !== undefined) throw new InputError(`the ${name} is given both as ${value} and as ${other}.`);
  return value;
}

function plainPositionOf(cells: Row, row: number, layout: Layout): Position {
  const [symbol, expiryCell, multiplier] = [layout.symbol, layout.expiry, layout.multiplier].map((index) =>
    cellAt(cells, index),
  );
  const contract = parseSymbol(symbol);
  const ticker = TICKER.test(textOf(symbol)) && !TOTAL.test(fold(textOf(symbol))) ? textOf(symbol) : undefined;
  const { strike: strikeCell, type: typeInStrike } = splitStrike(cellAt(cells, layout.strike));
  const typeCells = present(layout.types.map((index) => cellAt(cells, index)));
  const isBareTicker = ticker && typeCells.length === 0 && strikeCell === undefined && expiryCell === undefined;
  const type = agreed("type", [...typeCells.map(parseKind), typeInStrike, contract?.type]) ?? (isBareTicker && "share");
  if (!type) {
    if (typeCells.length > 0) throw new InputError(`type is ${quoted(typeCells[0])}; it must be call, put or share.`);
    throw new InputError(symbol === undefined ? "there is no type." : `${quoted(symbol)} is not an option's symbol.`);
  }
  const lot = {
    row,
    quantity: quantityOf(cells, layout),
    multiplier: multiplier === undefined ? 1 : numberOf("multiplier", multiplier, layout),
    underlying: underlyingId(textOf(cellAt(cells, layout.underlying)) || (contract?.root ?? ticker ?? "")) || undefined,
  };
  if (type === "share" || type === "future") {
    const terms = strikeCell !== undefined && expiryCell !== undefined;
    if (terms) throw new InputError("it has a strike and an expiry, so its type must be call or put.");
    const remark = isBareTicker && cells.find((cell) => cell !== symbol && NOT_A_SHARE.test(textOf(cell)));
    if (remark) throw new InputError(`${quoted(remark)} may be no share. Give its type: call, put or share.`);
    return { ...lot, type };
  }

  const strike = contract && strikeCell === undefined ? contract.strike : numberOf("strike", strikeCell, layout);
  const expiry = expiryOf(expiryCell ?? contract?.expiry, layout);
  agreed("strike", [strike, contract?.strike]);
  if (contract && typeof expiry !== "number")
    agreed("expiry", [expiry, expiryOf(contract.expiry, layout)].map(formatWhen));
  return { ...lot, type, strike, expiry, exercise: exerciseOf(cells, layout) };
}

export function positionOf(cells: Row, row: number, layout: Layout): Position {
  const position = plainPositionOf(cells, row, layout);
  refuseUnsupported(cells, layout);
  return position;
}

/** A table's row of totals has that word, and names no instrument. */
export function isTotal(cells: Row, { types }: Layout): boolean {
  const namesInstrument = types.some((index) => parseKind(cells[index])) || cells.some(parseSymbol);
  return !namesInstrument && cells.some((cell) => typeof cell === "string" && TOTAL.test(fold(textOf(cell))));
}
