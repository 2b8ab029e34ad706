// A table has a row per option, or per strike with the calls and puts side by side, under one header or many.
import { InputError } from "../../../core/errors";
import { counted } from "../../../core/wording";
import { quoted } from "../../cells/text";
import { distinct, groupBy } from "../../../core/collections";
import type { Work } from "../../../core/work";
import { COLUMN_ROLES, type Sheet } from "../../types";
import { likeliestHeaderRow, repeatsOf } from "../../table/sections";
import { type Block, blocksOf, quoteHeadersOf } from "./blocks";
import { byDelta, goesByDelta } from "./deltas";
import type { Findings } from "../../table/findings";
import type { QuoteLayout } from "../layout";
import { type Mapping, mappingOf, doublesOf } from "./mapping";
import { settleLoneDate } from "./surroundings";
import { TableRows } from "./table-rows";

export interface Table {
  readonly blocks: readonly Block[];
  /** By signature, for the headers whose rows can be read. The first is the one that the user sees and corrects. */
  readonly mappings: Map<string, Mapping>;
}

/** The table whose headers are known words, if there is one. */
export function findTable(sheets: readonly Sheet[]): Table | undefined {
  const blocks = sheets.flatMap((sheet) => blocksOf(sheet, quoteHeadersOf(sheet.grid)));
  const mappings = new Map<string, Mapping>();
  for (const [signature, alike] of groupBy(blocks, (block) => block.signature)) {
    const mapping = alike.some(({ rows }) => rows.length > 0) ? mappingOf(alike) : undefined;
    if (mapping && !mapping.lacks) mappings.set(signature, mapping);
  }
  return mappings.size > 0 ? { blocks, mappings } : undefined;
}

/** The table under a given row or, failing that, under whatever looks like a header. */
export function assumeTable(sheets: readonly Sheet[], given?: number): Table {
  const largest = sheets.reduce((best, sheet) => (sheet.grid.length > best.grid.length ? sheet : best));
  const headerRow = given === undefined ? likeliestHeaderRow(largest.grid) : given - 1;
  if (headerRow >= largest.grid.length) throw new InputError(`There is no row ${given} to take as the header.`);
  const blocks = distinct([largest, ...sheets]).flatMap((sheet) => blocksOf(sheet, repeatsOf(sheet.grid, headerRow)));
  const alike = blocks.filter(({ signature }) => signature === blocks[0].signature);
  return { blocks: alike, mappings: new Map([[blocks[0].signature, mappingOf(alike)]]) };
}

function reportShape({ headerWidth, rowWidth, columns, sparse }: Mapping, findings: Findings): void {
  const [named, filled] = (["header", "sample"] as const).map((part) => columns.findLastIndex((c) => c[part]) + 1);
  if (named > rowWidth || filled > headerWidth) {
    findings.warn(
      `The header has ${counted(named, "name")} but the rows have ${counted(rowWidth, "field")}. Check that each column was read as what it holds.`,
      "columns",
    );
  }
  for (const field of sparse) {
    findings.warn(`The column "${COLUMN_ROLES[field]}" is mostly empty. Each value is taken to hold until the next.`);
  }
}

function reportHeaders({ columns }: Mapping, findings: Findings): void {
  const headers = columns.map(({ header }) => header);
  const [rivals] = doublesOf(
    headers,
    columns.map(({ role }) => role),
  );
  if (rivals && !findings.options.columns) {
    const [read, ignored] = rivals.map((index) => `column ${index + 1}, ${quoted(headers[index])},`);
    findings.warn(`Of two columns with one meaning, ${read} is read and ${ignored} is not.`, "columns");
  }
  const joint = headers.find((header) => /^bid\W*(?:ask|offer)$/i.test(header));
  if (joint && !columns.some(({ role }) => /bid/i.test(role)))
    findings.warn(`The column ${quoted(joint)} is not read. Give the bid and the ask a column each.`);
}

function reportOthers(table: Table, sheets: readonly Sheet[], findings: Findings): void {
  const [signature] = table.mappings.keys();
  const first = table.blocks.findIndex((block) => block.signature === signature);
  const others = table.blocks.slice(first).filter((block) => block.signature !== signature && block.rows.length > 0);
  for (const { sheet, headerRow, signature: other } of others.slice(0, 5)) {
    const place = `Row ${headerRow + 1}${sheet.name ? ` of sheet ${sheet.name}` : ""}`;
    const isRead = table.mappings.has(other) && sheets.includes(sheet);
    const text = `${place} starts a table with another header, which was`;
    if (isRead) findings.warn(`${text} read by its own.`);
    else findings.warn(`${text} not read.`, "headerRow", `${headerRow + 1}`);
  }
}

export function* readTable(table: Table, findings: Findings, isSpaced: boolean): Work<QuoteLayout> {
  const { options } = findings;
  const [[signature, inferred]] = table.mappings;
  const main = table.blocks.filter((block) => block.signature === signature);
  const mapping = options.columns ? mappingOf(main, options.columns) : inferred;
  const { columns, units } = mapping;
  const beyond = Object.keys(options.columns ?? {}).find((index) => Number(index) >= columns.length);
  if (beyond && options.columns?.[Number(beyond)] !== "ignore") {
    throw new InputError(`There is no column ${Number(beyond) + 1}: the table has ${columns.length}.`);
  }
  const sheets = distinct(main.map((block) => block.sheet));
  const names = sheets.map(({ name }) => name);
  if (names[0] && options.sheet === undefined) {
    findings.infer(
      "sheet",
      names[0],
      `The quotes are on ${names.length > 1 ? "sheets" : "sheet"} ${names.join(", ")}.`,
    );
  }
  const row = main[0].headerRow + 1;
  if (options.headerRow === undefined) {
    findings.infer("headerRow", row, row > 0 ? `The header is row ${row}.` : "There is no header.");
  }
  if (mapping.lacks?.includes("the strike") && !options.columns && goesByDelta(sheets, columns)) throw byDelta();
  if (main.every(({ rows }) => rows.length === 0)) throw new InputError("There are no rows of numbers under a header.");
  reportShape(mapping, findings);
  reportOthers(table, sheets, findings);
  if (mapping.lacks) findings.ask("columns", mapping.lacks);
  if (mapping.doubt && !options.columns) findings.ask("columns", mapping.doubt);
  if (!findings.isStuck) reportHeaders(mapping, findings);
  if (findings.isStuck) return { entries: [], columns, units };

  const rows = new TableRows(findings, sheets.length > 1, isSpaced);
  const mappings = new Map(table.mappings).set(signature, mapping);
  const bySheet = groupBy(table.blocks, (block) => block.sheet);
  for (const sheet of sheets) yield* rows.readSheet(sheet, bySheet.get(sheet) ?? [], mappings);
  settleLoneDate(rows.guessedExpiries, rows.entries, options);
  const headers = [...mappings.values()];
  return {
    entries: rows.entries,
    columns,
    headers,
    units,
    mayBeMoney: mapping.mayBeMoney,
    isOfWorkbook: names[0] !== "",
  };
}
