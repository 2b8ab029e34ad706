import Papa from "papaparse";
import { InputError, checkCount } from "../../core/errors";
import { occurrences, SAMPLE_CHARACTERS, splitLines } from "../cells/lines";
import { MAX_CELLS, MAX_LINE, MAX_ROWS } from "../limits";
import { checkQuoteCount } from "../quotes/layouts/quote-count";
import type { Grid } from "../types";
import { guessSeparator } from "./separator";
import { unescaped } from "./text-cells";

function checkLines(text: string): void {
  for (let start = 0, rows = 1; start < text.length; rows++) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    checkCount(rows, MAX_ROWS, "rows");
    checkCount(end - start, MAX_LINE, "characters in a line");
    start = end;
  }
}

function split(text: string, separator: string): string[][] {
  if (separator === " ") return splitLines(text, separator);
  const tidy = text.replaceAll(`${separator} "`, `${separator}"`);
  const { data, errors } = Papa.parse<string[]>(tidy, { delimiter: separator, newline: "\n" });
  return errors.length === 0 ? data : splitLines(tidy, separator);
}

/** Split line by line, since the parser's rows outlive their use and double the cost of only counting them. */
function* piecesOf(text: string, separator: string): Iterable<Grid> {
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = text.indexOf("\n", start + SAMPLE_CHARACTERS) + 1 || text.length;
    yield splitLines(text.slice(start, end), separator);
  }
}

/** A row for each line, empty ones too, so that row numbers are line numbers. */
export function parseDelimited(raw: string, given?: string): { grid: Grid; separator: string } {
  if (given !== undefined && (given.length !== 1 || /["\r\n]/.test(given))) {
    throw new InputError(`The separator is "${given}"; it must be one character, such as a comma or a semicolon.`);
  }
  let text = raw.replace(/^\ufeff+/, "").replace(/\r\r?\n?/g, "\n");
  checkLines(text);
  // Excel's way to declare the separator.
  const declared = /^"?sep=([^"\n])"?(?=\n)/i.exec(text);
  if (declared) text = text.slice(declared[0].length);
  const separator = given ?? declared?.[1] ?? guessSeparator(text);
  checkQuoteCount(occurrences(text, "\n", MAX_ROWS) + 1, piecesOf(text, separator));
  if (separator !== " ") checkCount(occurrences(text, separator, MAX_CELLS), MAX_CELLS, "cells");
  const grid = split(text, separator);
  return { grid: text.includes("'") ? grid.map((row) => row.map(unescaped)) : grid, separator };
}
