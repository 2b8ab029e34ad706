// What each column could hold, by its header and the cells under it.
import { cached, distinct, extent, median, present, share } from "../../../core/collections";
import { isDate, isTerm } from "../../cells/dates";
import { parseMonth } from "../../cells/months";
import { isNumeric, isPercent, looseNumber } from "../../cells/numbers";
import { parseExercise } from "../../cells/rows";
import { isStrike, parseSymbol, parseType } from "../../cells/symbols";
import { isMissing, type Row, textOf, unmarked } from "../../cells/text";
import { type Field, type Meaning, VALUE_FIELDS } from "../../cells/vocabulary";
import type { Cell } from "../../types";
import { type Candidate, PRICE_FIELDS } from "../layout";

/** Ranks a column that is known by its cells alone behind any with a header. */
const UNNAMED = 1e6;

function isPrice(cell: Cell): boolean {
  return isNumeric(unmarked(cell));
}

function isExpiryDate(cell: Cell): boolean {
  return isDate(cell) || parseMonth(cell) !== null;
}

function candidateOf(named: Meaning | undefined, cells: readonly Cell[], index: number): Candidate | undefined {
  const mostly = (test: (cell: Cell) => boolean): boolean => share(cells, cached(test)) > 0.5;
  const as = (field: Field, rank = named?.rank ?? UNNAMED): Candidate => ({
    side: named?.side,
    field,
    word: field,
    rank,
    index,
  });
  if (mostly((cell) => parseSymbol(cell) !== null)) return as("symbol", named?.field === "symbol" ? named.rank : 500);
  if (mostly((cell) => textOf(cell).length > 3 && parseExercise(cell) !== undefined)) return as("exercise", UNNAMED);
  const types = share(
    cells,
    cached((cell) => parseType(cell) !== undefined),
  );
  const areWords = !mostly(isNumeric) && cells.some((cell) => textOf(cell).length > 1 || textOf(cell) !== cells[0]);
  if (named?.field === "type") return types > 0.7 ? as("type") : undefined;
  // One letter throughout, under no header that says so, could be an exchange's code.
  // C and CE are tickers too.
  const isOfNames = named?.field === "underlying" || named?.word === "ticker" || named?.word === "symbol";
  if (types > 0.9 && areWords && !isOfNames) return as("type", UNNAMED);
  if (!named) return undefined;

  const candidate = { ...named, index };
  const isRepeated = distinct(cells).length <= Math.max(1, cells.length / 4);
  if (cells.length === 0) return VALUE_FIELDS.includes(named.field) ? { ...candidate, rank: UNNAMED } : undefined;
  switch (named.field) {
    case "strike":
      return mostly(isStrike) ? candidate : undefined;
    case "bid":
    case "ask":
    case "price":
      // Percentages are volatilities or shares of the spot, and serve where nothing else does.
      return mostly(isPrice) ? { ...candidate, rank: candidate.rank + (mostly(isPercent) ? UNNAMED : 0) } : undefined;
    case "vol": {
      // Whole numbers of all sizes under "Vol" are volumes.
      const numbers = present(cells.map(looseNumber));
      const [low, high] = extent(numbers);
      const isVolume = named.word === "vol" && numbers.every(Number.isInteger) && high > 10 * low;
      return mostly(isNumeric) && !isVolume ? candidate : undefined;
    }
    case "moneyness":
      // With signs it is a distance from the spot, by a convention that varies.
      return mostly(isNumeric) && !cells.some((cell) => /^[+-]/.test(textOf(cell))) ? candidate : undefined;
    case "date":
      return mostly(isDate) ? candidate : undefined;
    case "expiry":
      if (named.isLoose && !mostly(isTerm)) return mostly(isExpiryDate) ? candidate : undefined;
      return mostly((cell) => /\d/.test(textOf(cell)) || isExpiryDate(cell)) ? candidate : undefined;
    case "term":
      if (mostly((cell) => !isNumeric(cell) && isExpiryDate(cell))) return as("expiry", UNNAMED);
      return mostly((cell) => /\d/.test(textOf(cell))) ? candidate : undefined;
    case "exercise":
      return mostly(isNumeric) && named.word === "exercise" ? as("strike", UNNAMED) : candidate;
    case "underlying":
      if (!mostly(isNumeric) || /symbol|ticker|name/.test(named.word)) return candidate;
      return named.isPhrase ? undefined : as("spot", UNNAMED);
    case "symbol":
      if (named.isPhrase) return undefined;
      if (isRepeated) return ["symbol", "ticker"].includes(named.word) ? as("underlying", UNNAMED) : undefined;
      return as("symbol", UNNAMED + named.rank);
    default:
      return mostly(PRICE_FIELDS.includes(named.field) ? isPrice : isNumeric) && (isRepeated || !named.isLoose)
        ? candidate
        : undefined;
  }
}

/** A "Close" that is the same at every strike, or of the strikes' own size, is more likely the underlying's. */
function mayBeSpot(cells: readonly Cell[], strikes: readonly Cell[]): boolean {
  const [level, strike] = [cells, strikes].map((column) => median(present(column.map(looseNumber))));
  return cells.length > 2 && (distinct(cells).length === 1 || Math.abs(Math.log(level / strike)) < 0.3);
}

/** Beside a plain "Strike", "Strike of the hedge" is not needed. A header with unknown words serves only where no other does. */
function isNeedless(column: Candidate, all: readonly Candidate[]): boolean {
  const has = (...fields: Field[]): boolean => all.some((other) => !other.isPhrase && fields.includes(other.field));
  if (!column.isPhrase) return false;
  if (!column.isLoose) return has(column.field) && !["price", "spot", "expiry", "date"].includes(column.field);
  if (column.field === "strike" && all.some(({ field, rank }) => field === "symbol" && rank < UNNAMED)) return true;
  const isPriced = all.some(({ field, isLoose }) => !isLoose && VALUE_FIELDS.includes(field));
  return ["price", "vol"].includes(column.field) ? isPriced : has(column.field);
}

/** The likeliest first. `sample` holds rows from under the header. */
export function candidatesOf(meanings: readonly (Meaning | undefined)[], sample: readonly Row[]): Candidate[] {
  const cellsOf = (index: number): Cell[] => sample.map((row) => row[index]).filter((cell) => !isMissing(cell));
  const all = present(meanings.map((meaning, index) => candidateOf(meaning, cellsOf(index), index)));
  const needed = all.filter((column) => !isNeedless(column, all));
  const has = (...fields: Field[]): boolean => needed.some(({ field }) => fields.includes(field));
  const strikes = cellsOf(needed.find(({ field }) => field === "strike")?.index ?? -1);
  const holdsDates = ({ field, index }: Candidate): boolean =>
    field === "expiry" && share(cellsOf(index), cached(isDate)) > 0.5;
  const hasDates = needed.some(holdsDates);
  return (
    needed
      // Beside prices, "Vol" is the volume; beside strikes, moneyness is only for show.
      .filter(
        ({ field, word }) =>
          !(word === "vol" && has("bid", "ask", "price")) && !(field === "moneyness" && has("strike")),
      )
      .map((column): Candidate => {
        const { field, index, rank } = column;
        if (["bid", "ask", "price"].includes(field) && mayBeSpot(cellsOf(index), strikes))
          return { ...column, rank: UNNAMED + rank };
        if (field !== "expiry" || !hasDates || holdsDates(column)) return column;
        // Beside the expiries' dates, another such column is their month or the time to them.
        return { ...column, field: cellsOf(index).some(parseMonth) ? field : "term", rank: UNNAMED + rank };
      })
      .sort((a, b) => a.rank - b.rank)
  );
}
