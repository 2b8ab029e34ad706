// Goes down a sheet once its headers are known, and tells the rows of quotes from the rest.
import { isNumeric } from "../../cells/numbers";
import { isStrike, parseSymbol, parseType, symbolReader } from "../../cells/symbols";
import { isBlank, quoted, type Row, textOf } from "../../cells/text";
import { meaningOf, VALUE_FIELDS } from "../../cells/vocabulary";
import { cached, share } from "../../../core/collections";
import type { Work } from "../../../core/work";
import { MAX_QUOTES } from "../../limits";
import { checkCount } from "../../../core/errors";
import type { Sheet } from "../../types";
import { mayHoldValues } from "../../table/sections";
import { mayBeTotalLabel } from "../../table/totals";
import type { Block } from "./blocks";
import type { Findings } from "../../table/findings";
import { cellOf, type Context, type Entry, type Places } from "../layout";
import type { Mapping } from "./mapping";
import { endsStep } from "../../table/steps";
import { Surroundings } from "./surroundings";
import { headsValues, labelledFacts } from "./titles";

const NOTE_ROWS = 20;
/** Routine, so it is listed without a warning. */
export const NO_PRICE = "It has no price.";

function hasStrike(cells: Row, places: Places, readSymbol = parseSymbol): boolean {
  const place = places.strike ?? places.moneyness;
  const strike = place === undefined ? undefined : cells[place];
  return isBlank(strike) ? readSymbol(cells[places.symbol ?? -1]) !== null : isStrike(strike);
}

function isFilled(cell: Row[number]): boolean {
  return !isBlank(cell);
}

function noStrike(cells: Row, { strike, moneyness, symbol }: Places): string {
  return `${quoted(cells[strike ?? moneyness ?? symbol ?? -1])} gives no strike.`;
}

function hasValue(cells: Row, places: Places): boolean {
  if (typeof cells[places.ask ?? -1] === "number") return true;
  return VALUE_FIELDS.some((field) => cellOf({ cells, places }, field) !== undefined);
}

export function holdsQuote(cells: Row, places: Places): boolean {
  return hasValue(cells, places) && hasStrike(cells, places);
}

/** A sheet made by hand often has its spot and rate to the right of the table. */
function notesBeside({ sheet, headerRow }: Block, { columns }: Mapping): Context {
  const end = columns.findLastIndex(({ role }) => role !== "ignore");
  const gap = columns.findIndex(({ index, header }) => index > end && header === "");
  const start = meaningOf(columns[end + 1]?.header) && isNumeric(columns[end + 2]?.header) ? end + 1 : gap;
  const rows = start < 0 ? [] : sheet.grid.slice(Math.max(headerRow, 0), headerRow + NOTE_ROWS);
  return Object.assign({}, ...rows.map((row) => labelledFacts(row.slice(start))));
}

/** Such as "SYN (Synthetic Inc),101.5,+0.4": a name, a price and its change. */
function isPriceLine(cells: Row): boolean {
  const filled = cells.filter(isFilled);
  return filled.length === 3 && /\p{L}{2}/u.test(textOf(filled[0])) && /^[+-]/.test(textOf(filled[2]));
}

/** Such as ",USD,USD,%", between labels and their values. */
function holdsUnits(cells: Row = []): boolean {
  const filled = cells.map(textOf).filter(Boolean);
  return filled.length > 0 && filled.every((text) => /^\D{1,12}$/.test(text) && !parseType(text));
}

export class TableRows {
  readonly entries: Entry[] = [];
  readonly guessedExpiries: Context[] = [];
  private readonly readSymbol = symbolReader();

  /** `isSpaced` text has no empty cells, so a short row there has its values in the wrong columns. */
  constructor(
    private readonly findings: Findings,
    private readonly namesSheets: boolean,
    private readonly isSpaced: boolean,
  ) {}

  /** `mappings` has each of the sheet's blocks that can be read. */
  *readSheet(sheet: Sheet, blocks: readonly Block[], mappings: ReadonlyMap<string, Mapping>): Work<void> {
    const surroundings = new Surroundings();
    const { options } = this.findings;
    surroundings.readName(sheet.name, !this.namesSheets && options.sheet === undefined, options.expiry);
    const starts = new Map(blocks.map((block) => [block.headerRow, block]));
    let readRow: ((row: Row, index: number) => void) | undefined;
    const aboveHeaders = new Set(blocks.flatMap(({ headerRow }) => [0, 1, 2, 3].map((rows) => headerRow - rows)));
    for (let index = -1; index < sheet.grid.length; index++) {
      if (endsStep(index)) yield;
      const row = index < 0 ? [] : (sheet.grid[index] ?? []);
      if (readRow && !aboveHeaders.has(index)) {
        readRow(row, index);
        continue;
      }
      const block = starts.get(index);
      const mapping = block && mappings.get(block.signature);
      if (block) readRow = mapping && this.rowReader(block, mapping, surroundings);
      const isExpiryBanner = mappings.get(starts.get(index + 1)?.signature ?? "")?.hasExpiryBanner;
      if (mapping || isExpiryBanner || row.every(isBlank)) continue;
      if (readRow && !isPriceLine(row)) readRow(row, index);
      else if (starts.has(index + 1)) surroundings.read(row);
      else {
        const [next, after] = [sheet.grid[index + 1], sheet.grid[index + 2] ?? []];
        const skipsUnits =
          holdsUnits(next) && !starts.has(index + 2) && headsValues(row, after) && !headsValues(next, after);
        surroundings.read(row, skipsUnits ? after : next);
      }
    }
    surroundings.finish();
    for (const context of surroundings.guessedExpiries) this.guessedExpiries.push(context);
  }

  private rowReader(block: Block, mapping: Mapping, surroundings: Surroundings): (row: Row, index: number) => void {
    const { sides, headerWidth, rowWidth, sparse } = mapping;
    const sheet = this.namesSheets ? block.sheet.name : undefined;
    surroundings.startBlock(notesBeside(block, mapping));
    // Some programs leave out the empty fields at the end of a row. Otherwise a short row is a damaged one.
    const isTrimmed = !this.isSpaced && share(block.rows, (row) => row.length < rowWidth) > 0.25;
    const isAllLong = block.rows.every((row) => row.length === rowWidth);
    const isMisshapen = (row: Row): boolean =>
      row.length > headerWidth
        ? !isAllLong && !row.slice(headerWidth).every(isBlank)
        : row.length < Math.min(rowWidth, headerWidth) && !isTrimmed;

    const isTotal = cached(mayBeTotalLabel);

    const { underlying, symbol } = sides[0].places;
    const isOneSided = sides.length === 1;
    const add = (cells: Row, index: number, quotes: Mapping["sides"]): void => {
      const context = surroundings.contextAt(cells, quotes[0].places);
      for (const { side, places } of quotes) {
        const contract = places.symbol === undefined ? null : this.readSymbol(cells[places.symbol]);
        this.entries.push({ row: index + 1, sheet, side, cells, places, context, contract });
      }
      checkCount(this.entries.length, MAX_QUOTES, "quotes");
    };

    return (cells, index) => {
      const first = cells.findIndex(isFilled);
      if (first < 0) return;
      const startsWithQuote = hasValue(cells, sides[0].places) && hasStrike(cells, sides[0].places, this.readSymbol);
      // SUM is also a ticker.
      const isName = startsWithQuote && (first === underlying || first === symbol);
      if (!isName && isTotal(cells[first])) return;
      for (const field of sparse) {
        const value = cellOf({ cells, places: sides[0].places }, field);
        if (value !== undefined) surroundings.add({ [field]: value });
      }
      if (isOneSided && startsWithQuote && !isMisshapen(cells)) return add(cells, index, sides);
      const place = { row: index + 1, sheet };
      const filled = sides.filter(({ places }) => hasValue(cells, places));
      const quotes = filled.filter(({ places }) => hasStrike(cells, places, this.readSymbol));
      const strikeless = filled.find((side) => !quotes.includes(side))?.places;
      if (quotes.length === 0) {
        // A damaged quote must not pass for a title, and set the date or type of the rows below it.
        const isLabel = cells.filter(isFilled).length === 2 && meaningOf(cells[0]) !== undefined;
        const isUnpriced = mayHoldValues(cells) && sides.some(({ places }) => hasStrike(cells, places));
        const isPriced = VALUE_FIELDS.some((field) => isNumeric(cells[strikeless?.[field] ?? -1]));
        const isTitle = isLabel || !(isUnpriced || isPriced);
        if (isTitle && (surroundings.read(cells) || !mayHoldValues(cells))) return;
        return this.findings.skip(place, strikeless ? noStrike(cells, strikeless) : NO_PRICE);
      }
      if (strikeless) this.findings.skip(place, noStrike(cells, strikeless));
      if (isMisshapen(cells)) {
        return this.findings.skip(place, `It has ${cells.length} fields, where the header has ${headerWidth}.`);
      }
      add(cells, index, quotes);
    };
  }
}
