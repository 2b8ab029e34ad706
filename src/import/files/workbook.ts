import { strFromU8, strToU8, type Unzipped, unzipSync, zipSync } from "fflate";
import readExcelFile from "read-excel-file/universal";
import { InputError, checkCount } from "../../core/errors";
import { checkSize, MAX_CELLS, MAX_ROWS } from "../limits";
import type { Cell, Sheet } from "../types";

const WORKBOOK = "xl/workbook.xml";
const PARTS = /\.(?:xml|rels)$/;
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
  const time = Number(value);
  return Number.isNaN(time) ? null : new Date(time).toISOString().replace(/T00:00:00.000Z|.\d+Z/, "");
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
    // Some programs write this flag as a word, which the reader misses, and every date would be four years early.
    parts[WORKBOOK] = strToU8(strFromU8(parts[WORKBOOK]).replace(/date1904\s*=\s*["']true["']/, 'date1904="1"'));
    // On a compressed archive the reader would start workers of its own, which a page's security policy forbids.
    const stored = zipSync(parts, { level: 0 });
    const sheets = await readExcelFile(stored.buffer as ArrayBuffer);
    return sheets.map(({ sheet, data }) => ({ name: sheet, grid: data.map((row) => row.map(plainCell)) }));
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("The workbook is damaged or incomplete. Open it in Excel and save it again.");
  }
}
