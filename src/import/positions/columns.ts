// The columns of a table of positions. A broker's own header for one of them goes in its list of words.
import { share } from "../../core/collections";
import { InputError } from "../../core/errors";
import { isDate } from "../cells/dates";
import { isNumeric, looseNumber } from "../cells/numbers";
import { isEmpty } from "../cells/rows";
import { parseSymbol, parseType } from "../cells/symbols";
import { type MaybeCell, quoted, type Row, textOf } from "../cells/text";
import { Columns, type FoundColumn, headerKey, sampleOf } from "../table/columns";
import type { Grid } from "../types";
import { parseKind, parseSide } from "./words";

const isWord = (cell: MaybeCell): boolean => typeof cell === "string" && /\p{L}/u.test(cell);
const hasNumbers = (sample: Row): boolean => sample.length === 0 || sample.some(isNumeric);
const arePrices = (sample: Row): boolean =>
  sample.every(isNumeric) && sample.some((cell) => !/^\d+$|^\d{4}\.[A-Z]+$/.test(textOf(cell)));

export const POSITION_COLUMNS = new Columns({
  quantity: {
    words: `quantity qty netquantity netqty position netposition pos netpos positionsize positionqty positionquantity
      signedquantity sharequantity quantityheld qtyheld openquantity openqty currentquantity totalquantity contracts
      numberofcontracts noofcontracts lots units holding holdings anzahl stück stückzahl menge bestand kontrakte quantité
      qté cantidad quantidade quantità aantal antal 数量 持仓 持有数量 수량 количество shares sharesheld numberofshares
      noofshares sharescontracts sharespar sharesparvalue sharesface unitsheld longquantity longqty size amount`,
    holds: (sample, key) => hasNumbers(sample) || /^(?:quantity|qty)$/.test(key),
  },
  multiplier: {
    words: `multiplier mult multi contractmultiplier pricemultiplier contractsize lotsize pointvalue sharespercontract
      unitspercontract multiplikator kontraktgröße kontraktgrösse multiplicateur quotité multiplicador moltiplicatore
      乘数 合约乘数 множитель`,
  },
  symbol: {
    words: `symbol ticker stockticker tickersymbol tradingsymbol symbolcusip securitysymbol securityticker holdingticker
      stocksymbol optionsymbol contractsymbol localsymbol root instrument financialinstrument instrumentname contract
      símbolo symbole 代码`,
  },
  description: {
    words: `description securitydescription financialinstrumentdescription symboldescription securityname investmentname
      holdingname fundname stockname name security optioncode position holding holdings product investment bezeichnung 名称`,
    field: "symbol",
    holds: (sample) => sample.some(isWord) && !sample.every(parseSide),
  },
  underlying: { words: "rootsymbol undsymbol", field: "underlying", holds: (sample) => !arePrices(sample) },
  type: { field: "type", pattern: /type|class|kind|category|^(?:instrument|product|asset)$/ },
  strike: { field: "strike" },
  expiry: { field: "expiry" },
  term: { field: "term", words: "dayslefttoexpiry" },
  exercise: { field: "exercise" },
  settlement: {
    words: "settlement settlementtype settlementstyle settlementtime expirytype ampm",
    holds: (sample) => sample.some((cell) => /^[ap]m$/i.test(textOf(cell))),
  },
  // Beside a last price, a close is yesterday's, and a bare Price is what was paid.
  mark: {
    words: `mark markprice mid midprice marketprice mktprice currentprice settlementprice settleprice settle last
      lastprice lasttrade lasttradeprice lasttradedprice ltp closeprice closingprice close price shareprice optionprice
      kurs cours precio 现价`,
    holds: hasNumbers,
  },
  bid: { words: "bid bidprice", holds: hasNumbers },
  ask: { words: "ask askprice offer", holds: hasNumbers },
  value: {
    words: `marketvalue mktvalue mktval marketval positionvalue markvalue currentvalue curval endingvalue closevalue
      closingvalue totalvalue netliq netliquidatingvalue value marktwert kurswert 市值`,
    holds: hasNumbers,
  },
  spot: {
    words: `spot spotprice underlyingprice underlyinglastprice underlyinglast underlyingmark underlyingmarkprice
      underlyingclose underlyingspot undprice undlprice stockprice indexprice underlying`,
    holds: (sample, key) => (key === "underlying" ? arePrices(sample) : hasNumbers(sample)),
  },
  currency: { words: "currency ccy curr cur currencyprimary currencycode tradingcurrency währung devise moneda 币种" },
  date: {
    words: "reportdate cobdate asofdate asof statementdate positiondate valuationdate businessdate date datum",
    holds: (sample) => sample.some(isDate),
  },
  exclude: { words: "exclude excluded ignore skip omit" },
});

type Named = keyof ReturnType<typeof POSITION_COLUMNS.find>;
type Single = Exclude<Named, "symbol" | "description" | "type">;

/** Each is a column's index, where the table has one. */
export interface PositionColumns extends Partial<Record<Single, number>> {
  readonly header: Row;
  /** Each header as `headerKey` gives it. */
  readonly keys: readonly string[];
  /** Each header as text, with its index. */
  readonly titles: readonly (readonly [string, number])[];
  /** Those that hold a ticker or an option's symbol, the best first. */
  readonly symbols: readonly number[];
  /** Those that hold a name, or an option in words. */
  readonly descriptions: readonly number[];
  /** An export may say "Option" or "Stock" in one column, and "C" or "P" in another. */
  readonly types: readonly number[];
  readonly side?: number;
  /** Those whose headers could be a side's, whatever they hold. */
  readonly maybeSides: readonly number[];
  /** Those that count something too, as Shares does beside Contracts. */
  readonly otherCounts: readonly number[];
  /** Those that only a position which cannot be read would fill, such as Barrier. */
  readonly unsupported: readonly number[];
}

const SIDE_HEADER = /^(?:buysell|buyorsell|longshort|longorshort|bs|ls|direction|sign)$/;
const MAYBE_SIDE_HEADER = /side|action|position|trade|transaction|type/;
const COUNT_HEADER = /^(?:shares|contracts|lots|units)$/;
const UNSUPPORTED_HEADER = /^(?:barrier|knock)|^(?:is)?short(?:qty|quantity)?$/;
/** Two columns with one of these headers could each be meant. */
const MUST_BE_ONE: readonly Single[] = ["quantity", "multiplier", "strike", "expiry", "exercise", "underlying"];

/** Cash and Margin are the parts of an account, and Short may be a third. */
function namesAccounts(words: Row): boolean {
  const isPart = (cell: MaybeCell): boolean => parseKind(cell) === "account" || /^cash$/i.test(textOf(cell));
  return words.some(isPart) && words.every((cell) => isPart(cell) || /^short$/i.test(textOf(cell)));
}

function isSide(key: string, sample: Row): boolean {
  const words = sample.filter(isWord);
  // Side may also head calls and puts.
  if (SIDE_HEADER.test(key) || (key === "side" && !words.some(parseKind))) return sample.length > 0;
  if (MAYBE_SIDE_HEADER.test(key)) return !namesAccounts(words) && share(words, (cell) => !!parseSide(cell)) >= 0.5;
  return share(words, (cell) => textOf(cell).length > 1 && !!parseSide(cell)) === 1;
}

/** A column headed Position may only number the rows. */
function withoutRowNumbers(found: FoundColumn[], header: Row, rows: Grid): FoundColumn[] {
  return found.filter(({ index }) => {
    if (!/^(?:position|pos|holding)$/.test(headerKey(header[index]))) return true;
    const numbers = rows.flatMap((row) => looseNumber(row[index]) || []);
    const areIds = numbers.every((number) => Number.isInteger(number) && number > 0);
    if (found.length > 1) return !(areIds && new Set(numbers).size === numbers.length);
    if (index > 0 || numbers.length < 3 || numbers.some((number, k) => number !== k + 1)) return true;
    throw new InputError(`${quoted(header[index])} seems only to number the rows. Head the quantities Quantity.`);
  });
}

function typeColumns(headed: readonly number[], unnamed: readonly number[], samples: Grid, keys: string[]): number[] {
  const words = samples.map((sample) => sample.filter(isWord));
  const kinds = (index: number): number => share(words[index], (cell) => !!parseKind(cell));
  const usable = headed.filter((index) => !namesAccounts(words[index]));
  // Under Instrument, a ticker such as C or SPOT is no type.
  const areTickers = (index: number): boolean =>
    /^(?:instrument|product|asset)$/.test(keys[index]) &&
    (kinds(index) <= 0.5 ||
      (!keys.includes("strike") && words[index].every((cell) => /^[A-Z]{1,4}$/.test(textOf(cell)))));
  const worded = usable.filter((index) => kinds(index) > 0 && !areTickers(index));
  const shown = unnamed.filter((index) =>
    worded.length > 0
      ? share(words[index], (cell) => /^(?:call|put)$/i.test(textOf(cell))) === 1
      : share(words[index], (cell) => /^(?:call|put|share|stock)s?$/i.test(textOf(cell))) > 0.5 ||
        (words[index].length === 2 && words[index].every(parseType)),
  );
  if (worded.length + shown.length > 0) return [...worded, ...shown];
  return usable.filter((index) =>
    /^(?:(?:option|sec|security|asset)?typ[eo]?|cp|callput|putcall|phi)$/.test(keys[index]),
  );
}

export function findColumns(header: Row, rows: Grid): PositionColumns {
  const found = POSITION_COLUMNS.find(header, rows);
  const [keys, indices] = [header.map(headerKey), header.map((_, index) => index)];
  const samples = indices.map((index) => sampleOf(rows, index));
  const headed = (pattern: RegExp): number[] => indices.filter((index) => pattern.test(keys[index]));
  const side = indices.find(
    (index) => !found.symbol.some((it) => it.index === index) && isSide(keys[index], samples[index]),
  );
  const all = (name: Named): number[] => found[name].map(({ index }) => index).filter((index) => index !== side);

  const quantities = found.quantity.filter(({ index }) => index !== side);
  found.quantity = withoutRowNumbers(quantities, header, rows);
  // Basis is the strike in German, and the cost in English.
  const isGerman = headed(/^(?:anzahl|stuck|menge|bestand|kontrakte|verfall|falligkeit|laufzeit)/).length > 0;
  found.strike = found.strike.filter(({ index }) => keys[index] !== "basis" || isGerman);
  for (const name of MUST_BE_ONE) {
    const [best, next] = found[name];
    if (next && next.rank === best.rank) {
      throw new InputError(`Columns ${best.index + 1} and ${next.index + 1} of positions both hold the ${name}.`);
    }
  }

  const named = new Set(Object.values(found).flatMap((columns) => columns.map(({ index }) => index)));
  const unnamed = indices.filter((index) => !named.has(index) && index !== side);
  const types = typeColumns(all("type"), unnamed, samples, keys);
  const symbols = all("symbol").filter((index) => !types.includes(index));
  const spelled = unnamed.filter((index) => share(samples[index], (cell) => !!parseSymbol(cell)) >= 0.5);
  const descriptions = [...all("description"), ...spelled].filter(
    (index) => ![...types, ...symbols, all("quantity")[0]].includes(index),
  );
  const singles = Object.fromEntries(Object.keys(found).map((name) => [name, all(name as Named)[0]]));
  return {
    ...singles,
    ...{ header, keys, symbols, descriptions, types, side },
    titles: header.flatMap((cell, index) => (isEmpty(cell) ? [] : [[textOf(cell), index] as const])),
    maybeSides: headed(MAYBE_SIDE_HEADER),
    otherCounts: headed(COUNT_HEADER),
    unsupported: headed(UNSUPPORTED_HEADER).filter((index) => index !== side),
  };
}
