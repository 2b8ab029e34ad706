// Which column of a table of positions holds what. Headers say it, but for the type and the side, which cells show.
import { distinct, share, thinned } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { TermUnit } from "../cells/dates";
import { parseSymbol, parseType } from "../cells/symbols";
import { fold } from "../../core/text";
import { type MaybeCell, type Row, textOf } from "../cells/text";
import { type Field, meaningOf, wordsOf } from "../cells/vocabulary";
import type { Grid } from "../types";
import type { Position } from "../../instruments/position";
import { isEmpty } from "../cells/rows";

/** Each is a column's index, where the table has one. */
export interface PositionColumns {
  readonly quantity: number;
  /** Those that count something too, as Shares does beside Contracts. */
  readonly otherCounts: readonly number[];
  /** Those that only a position which cannot be read would fill, such as Barrier. */
  readonly unsupported: readonly number[];
  /** An export may say "Option" or "Stock" in one column, and "C" or "P" in another. */
  readonly types: readonly number[];
  readonly side?: number;
  /** Those whose headers could be a side's, whatever they hold. */
  readonly maybeSides: readonly number[];
  readonly strike?: number;
  readonly expiry?: number;
  /** The unit that the expiry's header names. */
  readonly expiryUnit?: TermUnit;
  readonly exercise?: number;
  readonly multiplier?: number;
  readonly symbol?: number;
  readonly underlying?: number;
}

const MOST_TITLE_ROWS = 30;
/** So many of a column's different words show what it holds. */
const SAMPLE = 200;

/** Headers without their spaces, the best first. */
const QUANTITY_WORDS = fold(`quantity qty netquantity netqty position netposition pos netpos positionsize positionqty
  signedquantity contracts numberofcontracts noofcontracts lots units holding holdings anzahl stück stückzahl menge
  bestand kontrakte quantité qté cantidad quantidade quantità aantal antal 数量 持仓 수량 количество shares size amount`).split(
  /\s+/,
);
const MULTIPLIER_WORDS = fold(`multiplier mult multi contractmultiplier pricemultiplier contractsize lotsize pointvalue
  sharespercontract unitspercontract multiplikator kontraktgröße kontraktgrösse multiplicateur quotité multiplicador
  moltiplicatore 乘数 合约乘数 множитель`).split(/\s+/);
const TYPE_HEADER = /type|class|kind|instrument|product|asset/;
const COUNT_HEADER = /^(?:shares|contracts|lots|units)$/;
const UNSUPPORTED_HEADER = /^(?:barrier|knock)|^(?:is)?short(?:qty|quantity)?$/;
const SIDE_HEADER = /^(?:buysell|buyorsell|longshort|longorshort|bs|ls|direction|sign)$/;
const MAYBE_SIDE_HEADER = /side|action|position|trade|transaction|type/;
const SHARE_WORD =
  /^(?:shares?|stocks?|stk|equity|equities|eq|etf|underlying|spot|common(?: stock)?|aktien?|actions?|accion(?:es)?|azion[ei]|股票|акци[яи])$/;
const SIDES = [
  [1, /^(?:b|buy|bought|bot|bt[oc]|l|long|kauf|achat|compra|\+|\+?1)$/],
  [-1, /^(?:s|sell|sold|sld|st[oc]|ss|short|write|written|verkauf|vente|venta|[-−]1?)$/],
] as const;
/** What a broker adds to a side, as in "Sell to Open" and SELL_SHORT. */
const PURPOSE = /(?:[ _]?to)?[ _]?(?:open|close|cover|short)$/;

export function parseKind(cell: MaybeCell): Position["type"] | undefined {
  return parseType(cell) ?? (SHARE_WORD.test(fold(textOf(cell))) ? "share" : undefined);
}

/** 1 for a word such as Buy or Long, and −1 for Sell or Short. */
export function parseSide(cell: MaybeCell): 1 | -1 | undefined {
  const text = fold(textOf(cell));
  return SIDES.find(([, pattern]) => pattern.test(text.replace(PURPOSE, "") || text))?.[0];
}

/** Without a remark in brackets, as in "Qty (Quantity)". */
function headerKey(header: MaybeCell): string {
  return wordsOf(textOf(header).replace(/\(.*?\)/g, " ")).join("");
}

/** The column of the lowest rank. Two that tie could each be meant, so neither is taken. */
function bestColumn(
  header: Row,
  what: string,
  rankOf: (cell: MaybeCell, index: number) => number | undefined,
): number | undefined {
  const [best, next] = header
    .map((cell, index) => ({ index, rank: rankOf(cell, index) ?? -1 }))
    .filter(({ rank }) => rank >= 0)
    .sort((a, b) => a.rank - b.rank);
  if (next && next.rank === best.rank) {
    throw new InputError(`Columns ${best.index + 1} and ${next.index + 1} of positions both hold the ${what}.`);
  }
  return best?.index;
}

/** The index of the first row that names a quantity. */
export function quantityHeaderRow(grid: Grid): number {
  return grid
    .slice(0, MOST_TITLE_ROWS)
    .findIndex((row) => row.some((cell) => QUANTITY_WORDS.includes(headerKey(cell))));
}

export function findColumns(header: Row, body: Grid): PositionColumns {
  const indices = header.map((_, index) => index);
  const isWord = (cell: MaybeCell): boolean => typeof cell === "string" && /\p{L}/u.test(cell);
  const samples = indices.map((index) => thinned(distinct(body.map((row) => row[index])).filter(isWord), SAMPLE));
  const named = (what: string, words: string[]): number | undefined =>
    bestColumn(header, what, (cell, index) => (index === side ? -1 : words.indexOf(headerKey(cell))));
  const holding = (field: Field): number | undefined =>
    bestColumn(header, field, (cell) => (meaningOf(cell)?.field === field ? meaningOf(cell)?.rank : undefined));
  const isSide = (index: number): boolean => {
    const [key, cells] = [headerKey(header[index]), samples[index]];
    // Side may also head calls and puts.
    if (SIDE_HEADER.test(key) || (key === "side" && !cells.some(parseKind)))
      return body.some((row) => !isEmpty(row[index]));
    if (MAYBE_SIDE_HEADER.test(key)) return share(cells, (cell) => Boolean(parseSide(cell))) >= 0.5;
    return share(cells, (cell) => textOf(cell).length > 1 && Boolean(parseSide(cell))) === 1;
  };

  const side = indices.find(isSide);
  const isTypeHeader = (index: number): boolean => meaningOf(header[index])?.field === "type";
  const worded = indices.filter((index) => {
    const kinds = share(samples[index], (cell) => Boolean(parseKind(cell)));
    return kinds > (isTypeHeader(index) || TYPE_HEADER.test(headerKey(header[index])) ? 0 : 0.5);
  });
  const types = worded.length > 0 ? worded : indices.filter((index) => index !== side && isTypeHeader(index));
  const symbol =
    indices.find((index) => samples[index].some(parseSymbol)) ??
    indices.find((index) => meaningOf(header[index])?.field === "symbol" && !types.includes(index));
  const isTickers = (index: number): boolean =>
    index !== symbol && /^(?:symbol|ticker|root)$/.test(headerKey(header[index]));
  const expiry = holding("expiry") ?? holding("term");
  const unit = expiry === undefined ? undefined : meaningOf(header[expiry])?.unit;
  const headed = (pattern: RegExp): number[] => indices.filter((index) => pattern.test(headerKey(header[index])));
  const columns = {
    quantity: named("quantity", QUANTITY_WORDS) ?? -1,
    maybeSides: headed(MAYBE_SIDE_HEADER),
    otherCounts: headed(COUNT_HEADER),
    unsupported: headed(UNSUPPORTED_HEADER).filter((index) => index !== side),
    multiplier: named("multiplier", MULTIPLIER_WORDS),
    strike: holding("strike"),
    exercise: holding("exercise"),
    underlying: holding("underlying") ?? indices.find(isTickers),
    expiryUnit: unit === "percent" ? undefined : unit,
    ...{ types, side, symbol, expiry },
  };
  if (types.length === 0 && symbol === undefined && columns.strike === undefined) {
    throw new InputError("positions has no column headed Type (call, put or share), and none of option symbols.");
  }
  return columns;
}
