// From cells to quotes, in stages. Each reports to Findings what it infers, doubts or must ask.
//   layouts/     finds a table or a grid, and the cells of each quote: an Entry
//   checks/      says which option each is, tests the headers against the numbers, and picks the underlying: a QuoteLine
//   raw-quotes   reads the numbers, with timing/ for the quote's time and its expiry: a RawQuote
//   units and percentages bring those to money and decimals, plausibility looks them over, and sets groups them by date
import { InputError } from "../../core/errors";
import { counted } from "../../core/wording";
import { cached, distinct } from "../../core/collections";
import { finish, type Work } from "../../core/work";
import { hasForwards } from "../../calibration/chain/forwards";
import { checkPrices, identifyOptions } from "./checks";
import type { QuoteLine } from "./checks/quote-lines";
import { chooseUnderlying, EACH, wantedUnderlying } from "./checks/underlyings";
import { readRawQuotes } from "./raw-quotes";
import { askExpiryDay } from "./timing/month-expiries";
import { chooseMarks, type Marks } from "./marks";
import { findGrid } from "./layouts/find-grid";
import { Findings } from "../table/findings";
import type { QuoteLayout, Places } from "./layout";
import { checkReadOptions } from "./options";
import { convertPercentages } from "./percentages";
import { checkPlausibility, seemOnFutures } from "./plausibility";
import { gatherSets } from "./sets";
import { sheetsOf } from "../table/sheets";
import { readGrid } from "./layouts/grid";
import { assumeTable, findTable, readTable } from "./layouts/table";
import { NO_PRICE } from "./layouts/table-rows";
import { convertMoney, growStrikesToForwards } from "./units";
import { askFor } from "./unread";
import type { Grid, Reading, ReadOptions, Sheet, Source } from "../types";
import type { QuoteSet } from "../../calibration/quotes";

function* readLayout(sheets: readonly Sheet[], findings: Findings, isSpaced: boolean): Work<QuoteLayout> {
  const { layout, headerRow, columns } = findings.options;
  const table = layout !== "grid" && headerRow === undefined ? findTable(sheets) : undefined;
  const mayBeGrid = layout === "grid" || (layout === undefined && !table && !columns);
  const edges = mayBeGrid ? findGrid(sheets, headerRow) : undefined;
  if (edges) return readGrid(edges, findings);
  if (layout === "grid")
    throw new InputError("No grid was found: it needs labels in its top row and its first column.");
  return yield* readTable(table ?? assumeTable(sheets, headerRow), findings, isSpaced);
}

/** Rows are left out one by one, but many at once mean that the table was misunderstood. */
function checkLosses(layout: QuoteLayout, kept: number, findings: Findings): void {
  const { skipped } = findings;
  const faulty = skipped.filter(({ reason }) => !reason.startsWith(NO_PRICE));
  const rows = distinct(faulty.map(({ row }) => row)).length;
  const example = faulty.length > 0 ? ` Row ${faulty[0].row}: ${faulty[0].reason}` : "";
  if (kept === 0) {
    if (layout.columns.length === 0) throw new InputError(`No quote could be read.${example}`);
    findings.ask("columns", `No quote could be read.${example} Check what each column holds.`);
  } else if (rows > kept && layout.columns.length > 0) {
    findings.doubt("columns", `Most rows could not be read.${example} Check what each column holds.`);
  } else if (rows > 0) {
    findings.warn(`${counted(rows, "row")} could not be read in full.${example}`);
  }
}

/** The sets of one underlying, one for each date. */
function* readMarket(
  layout: QuoteLayout,
  lines: readonly QuoteLine[],
  marks: Marks,
  findings: Findings,
): Work<QuoteSet[]> {
  const checked = yield* checkPrices(layout, lines, marks, findings);
  const chain = yield* readRawQuotes(layout, checked, marks, findings);
  const { quotes, calendar, assumesDay } = chain;
  findings.skipped.sort((a, b) => a.row - b.row);
  if (!findings.isStuck) checkLosses(layout, quotes.length, findings);
  if (findings.isStuck) return [];
  convertMoney(chain, layout, marks.usual, findings);
  const hasLevel = quotes.some(({ spot }) => spot !== null) || quotes.every(({ type, forward }) => type ?? forward);
  if (!hasLevel)
    askFor("spot", "Quotes without a type need the spot, which was not found. What is it?", layout.columns, findings);
  yield;
  convertPercentages(quotes, layout, findings);
  if (layout.isOfForward && !findings.isStuck) growStrikesToForwards(quotes, findings);
  yield;
  if (!findings.isStuck) checkPlausibility(chain, findings);
  if (!findings.isStuck && assumesDay && seemOnFutures(chain)) askExpiryDay(findings);
  yield;
  const sets = findings.isStuck ? [] : gatherSets(chain, layout.columns, calendar, findings);
  return findings.isStuck ? [] : sets;
}

/** The checks move fields from column to column, and what they find of one underlying must not hold for the next. */
function withOwnHeaders(layout: QuoteLayout, lines: readonly QuoteLine[]): QuoteLayout {
  const copyOf = cached((places: Places): Places => ({ ...places }));
  for (const line of lines) line.entry = { ...line.entry, places: copyOf(line.entry.places) };
  const headers = layout.headers?.map(({ sides, columns, candidates }) => ({
    sides: sides.map(({ side, places }) => ({ side, places: copyOf(places) })),
    columns: [...columns],
    candidates,
  }));
  return { ...layout, headers, columns: headers?.[0].columns ?? layout.columns };
}

function* readSets(layout: QuoteLayout, findings: Findings, separator?: string): Work<QuoteSet[]> {
  if (!findings.isStuck && layout.entries.length === 0) checkLosses(layout, 0, findings);
  if (findings.isStuck) return [];
  const marks = chooseMarks(layout.entries, findings, separator);
  const groups = yield* identifyOptions(layout, marks, findings);
  yield;
  if (groups.size === 1 || wantedUnderlying(findings) !== EACH)
    return yield* readMarket(layout, chooseUnderlying(groups, findings), marks, findings);

  if (findings.options.spot !== undefined)
    throw new InputError(
      "One spot cannot serve several underlyings. Give each its own in a column, or read one at a time.",
    );
  const sets: QuoteSet[] = [];
  for (const [name, lines] of groups) {
    const own = new Findings(findings.options, findings.isOnlyListed);
    if (name === null) for (const { entry } of lines) findings.skip(entry, "It names no underlying.");
    else sets.push(...(yield* readMarket(withOwnHeaders(layout, lines), lines, marks, own)));
    findings.adopt(own, name ?? "");
  }
  findings.skipped.sort((a, b) => a.row - b.row);
  return findings.isStuck ? [] : sets;
}

function* readInSteps(source: Source | Grid, options: ReadOptions, isOnlyListed: boolean): Work<Reading> {
  checkReadOptions(options);
  const findings = new Findings(
    Object.keys(options.columns ?? {}).length > 0 ? options : { ...options, columns: undefined },
    isOnlyListed,
  );
  const separator = "sheets" in source ? source.separator : undefined;
  const layout = yield* readLayout(sheetsOf(source, options.sheet), findings, separator === " ");
  const sets = yield* readSets(layout, findings, separator);
  const { questions, inferences, skipped, warnings } = findings;
  return { sets, questions, inferences, columns: layout.columns, skipped, warnings };
}

/** The quotes as they stand. Unlike `readQuotes`, it does not ask what only a fit would need to know. */
export function listQuotes(source: Source | Grid, options: ReadOptions = {}): Reading {
  return finish(readInSteps(source, options, true));
}

/** Reads a file's or a range's cells. Once no questions remain, each set can go to `prepareChain`. */
export function readQuotes(source: Source | Grid, options: ReadOptions = {}): Reading {
  return finish(readQuotesInSteps(source, options));
}

export function* readQuotesInSteps(source: Source | Grid, options: ReadOptions = {}): Work<Reading> {
  const reading = yield* readInSteps(source, options, false);
  yield;
  if (reading.sets.length === 0 || reading.sets.some(hasForwards)) return reading;
  const findings = new Findings(options);
  const text = "No spot was found, and too few calls and puts share a strike to imply one. What is the spot?";
  askFor("spot", text, reading.columns, findings);
  return { ...reading, sets: [], questions: findings.questions };
}
