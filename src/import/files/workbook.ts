import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { InputError, checkCount } from "../../core/errors";
import { checkSize, MAX_CELLS, MAX_ROWS } from "../limits";
import type { Cell, Sheet } from "../types";
import { type Lookups, plainDate, withoutOddCells } from "./odd-cells";

const WORKBOOK = "xl/workbook.xml";
const PARTS = /\.(?:xml|rels)$/;
const SHEET = /<(?:\w+:)?sheet\s(?:[^<>"']|"[^"]*"|'[^']*')*>/g;
const ROW_OR_FILLED_CELL = /<(?:\w+:)?(?:row [^<>]*?\br="(\d+)"|c [^<>]*?\br="([A-Z]+)(\d+)"[^<>/]*>)/g;

/** The sizes are in the archive's index, so nothing is unpacked before they are known. */
function unpack(bytes: Uint8Array): Unzipped {
  let size = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      checkSize((size += originalSize), "The workbook, unpacked,");
      return false;
    },
  });
  return unzipSync(bytes, { filter: ({ name }) => PARTS.test(name) });
}

/** A sheet is read as a full rectangle, which one stray cell far away can make vast. */
function cellsSpanned(xml: Uint8Array): number {
  let [rows, columns] = [0, 0];
  for (const [, row, letters, cellRow] of strFromU8(xml).matchAll(ROW_OR_FILLED_CELL)) {
    checkCount(Number(row ?? cellRow), MAX_ROWS, "rows");
    if (letters === undefined) continue;
    rows = Math.max(rows, Number(cellRow));
    columns = Math.max(
      columns,
      [...letters].reduce((column, letter) => 26 * column + letter.charCodeAt(0) - 64, 0),
    );
  }
  return rows * columns;
}

function plainCell(value: unknown): Cell {
  if (typeof value !== "object" || value === null) return value as Cell;
  // A serial number's fraction is a hair off the second that was typed.
  const date = new Date(Math.round(Number(value) / 1000) * 1000);
  if (Number.isNaN(Number(date))) return null;
  const iso = date.toISOString();
  // A time of day alone is stored as a time on the workbook's day 0.
  return /^(?:1899-12-3\d|1904-01-01)/.test(iso) ? iso.slice(11, 19) : plainDate(iso);
}

function lookupsOf(parts: Unzipped): Lookups {
  const textOf = (name: RegExp): string =>
    strFromU8(Object.entries(parts).find(([path]) => name.test(path))?.[1] ?? new Uint8Array());
  const cellStyles = /cellXfs[^]*cellXfs>/.exec(textOf(/styles\w*\.xml$/))?.[0];
  return {
    strings: textOf(/sharedStrings\w*\.xml$/i).match(/<(?:\w+:)?si\b/g)?.length ?? 0,
    styles: cellStyles?.match(/<(?:\w+:)?xf\b/g)?.length ?? 0,
  };
}

/** For each sheet, in the workbook's order. */
function hiddenFlags(workbook: string): boolean[] {
  return (workbook.match(SHEET) ?? []).map((tag) => /\sstate=["'](?:hidden|veryHidden)["']/.test(tag));
}

export async function readWorkbook(bytes: Uint8Array): Promise<Sheet[]> {
  try {
    const parts = unpack(bytes);
    if (!(WORKBOOK in parts)) {
      throw new InputError("The file is an archive, but not an xlsx workbook. Unpack it, or save it as xlsx or CSV.");
    }
    const worksheets = Object.keys(parts).filter((name) => name.includes("worksheets/"));
    const cells = worksheets.reduce((sum, name) => sum + cellsSpanned(parts[name]), 0);
    checkCount(cells, MAX_CELLS, "cells up to the last one in use");
    const lookups = lookupsOf(parts);
    for (const name of worksheets) parts[name] = strToU8(withoutOddCells(strFromU8(parts[name]), lookups));
    // Some programs write this flag as a word, which the reader misses, and every date would be four years early.
    parts[WORKBOOK] = strToU8(strFromU8(parts[WORKBOOK]).replace(/date1904\s*=\s*["']true["']/, 'date1904="1"'));
    // On a compressed archive the reader would start workers of its own, which a page's security policy forbids.
    const stored = zipSync(parts, { level: 0 });
    const sheets = await readExcelFile(stored.buffer as ArrayBuffer);
    const areHidden = hiddenFlags(strFromU8(parts[WORKBOOK]));
    // A chart sheet has no cells.
    return sheets.flatMap(({ sheet, data }, k) =>
      data ? { name: sheet, grid: data.map((row) => row.map(plainCell)), ...(areHidden[k] && { isHidden: true }) } : [],
    );
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The workbook is damaged or incomplete. Open it in Excel and save it again.");
  }
}
