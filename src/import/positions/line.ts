// What one row under a header shows, before it is known whether the row is a position.
import { cached, present, presentOf } from "../../core/collections";
import { isTicker } from "../../instruments/underlying";
import { type DecimalMark, parseNumber } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { type OptionSymbol, parseSymbol } from "../cells/symbols";
import { type MaybeCell, type Row, textOf, unmarked } from "../cells/text";
import type { PositionColumns } from "./columns";
import { parseOptionInWords } from "./option-in-words";
import { type Kind, parseKind } from "./words";

export interface Line {
  /** Counted from 1. */
  readonly row: number;
  readonly cells: Row;
  readonly columns: PositionColumns;
  /** The text of its symbols and descriptions, the best first. */
  readonly names: readonly string[];
  /** The options that its names spell, symbols before words. */
  readonly contracts: readonly OptionSymbol[];
  /** The ticker in its column of symbols. */
  readonly ticker?: string;
  /** The text in its column of underlyings. */
  readonly underlying?: string;
  readonly typeCells: Row;
  readonly kinds: readonly Kind[];
  /** Each is left out where its cell is empty, is no number, or could be two. */
  readonly quantity?: number;
  readonly price?: number;
  readonly value?: number;
  readonly spot?: number;
}

/** The cell's value. A dash is how exports show that a share has no strike. */
export function cellAt(cells: Row, index: number | undefined): MaybeCell {
  const cell = index === undefined ? undefined : cells[index];
  if (cell === undefined || (typeof cell === "number" && Math.abs(cell) > 0)) return cell;
  return isEmpty(cell) || /^(?:[-–—]+|n\/a|null|nan)$/i.test(textOf(cell)) ? undefined : cell;
}

export function isFilled(cells: Row, index: number | undefined): boolean {
  return !/^(?:|0|n|no|none|false)$/i.test(textOf(cellAt(cells, index)));
}

/** Whether a row has a strike or an expiry, in a column or in a name. */
export function hasTerms({ contracts, cells, columns }: Line): boolean {
  return contracts.length > 0 || cellAt(cells, columns.strike) !== undefined;
}

/** Gives a reader of lines, which parses each different text once. */
export function lineReader(marks: readonly DecimalMark[]): (cells: Row, row: number, columns: PositionColumns) => Line {
  const [symbolIn, wordsIn, kindOf] = [cached(parseSymbol), cached(parseOptionInWords), cached(parseKind)];
  return (cells, row, columns) => {
    const textAt = (index: number | undefined): string => textOf(cellAt(cells, index));
    const numberAt = (index: number | undefined): number | undefined => {
      const cell = unmarked(cellAt(cells, index));
      if (typeof cell !== "string") return parseNumber(cell, "point") ?? undefined;
      const [number, other] = presentOf(marks, (mark) => parseNumber(cell, mark));
      return other === undefined || other === number ? number : undefined;
    };
    const names = [...columns.symbols, ...columns.descriptions].map(textAt).filter(Boolean);
    const symbols = present(names.map(symbolIn));
    const contracts = symbols.length > 0 ? symbols : present(names.map(wordsIn));
    // A footnote's stars follow some tickers. A column of names holds tickers only if nothing else does.
    const candidates =
      columns.symbols.length > 0
        ? columns.symbols.map((index) => textAt(index).replace(/\*+$/, ""))
        : names.filter((name) => columns.underlying === undefined && name === name.toUpperCase());
    const typeCells = present(columns.types.map((index) => cellAt(cells, index)));
    const [bid, ask] = [numberAt(columns.bid) ?? 0, numberAt(columns.ask) ?? 0];
    const [stated, mid] = [
      numberAt(columns.mark),
      ask > 0 && ask >= bid && columns.bid !== undefined ? (bid + ask) / 2 : undefined,
    ];
    return {
      row,
      cells,
      columns,
      names,
      contracts,
      typeCells,
      ticker: candidates.find((text) => !symbolIn(text) && !wordsIn(text) && isTicker(text)),
      underlying: textAt(columns.underlying) || undefined,
      kinds: present(typeCells.map(kindOf)),
      quantity: numberAt(columns.quantity),
      price: isLastPrice(columns) ? (mid ?? stated) : (stated ?? mid),
      value: numberAt(columns.value),
      spot: numberAt(columns.spot),
    };
  };
}

/** The last trade may be days older than the value beside it. */
export function isLastPrice({ keys, mark }: PositionColumns): boolean {
  return mark !== undefined && /^(?:last|ltp)/.test(keys[mark]);
}

/** Whether the quantities are headed as contracts, and so are no units. */
export function countsLots({ keys, quantity }: PositionColumns): boolean {
  return /contracts|lots|kontrakte/.test(keys[quantity ?? -1] ?? "");
}
