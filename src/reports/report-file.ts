import { strFromU8, unzipSync } from "fflate";
import type { Feature } from "write-excel-file/universal";
import { END, TITLE } from "../import/fits/format";
import { FORMULA_START } from "../import/files/text-cells";
import { MAX_ROWS } from "../import/limits";
import { InputError } from "../core/errors";
import type { ReportSheet } from "../calibration/types";

const MOST_CHARACTERS = 32_767;
const WIDEST_COLUMN = 60;
const WORKBOOK = "xl/workbook.xml";

/** The last line of a CSV report. In a workbook it is a comment in the XML, which goes once a spreadsheet saves it. */
const SIGNATURE = "Written by fracxl";
const SIGNED: Feature<Blob> = { files: { transform: { [WORKBOOK]: { insert: () => `<!-- ${SIGNATURE} -->` } } } };

/** CSV has no types, so text that a spreadsheet would run as a formula gets a leading apostrophe. */
async function csvOf(sheets: readonly ReportSheet[]): Promise<Uint8Array> {
  const { default: papa } = await import("papaparse");
  const isFits = sheets.length === 1 && sheets[0].rows[0]?.[0] === TITLE;
  const titled = sheets.flatMap(({ name, rows }) => [...(sheets.length > 1 ? [[name]] : []), ...rows, []]);
  const rows = isFits ? [...sheets[0].rows] : [...titled, [SIGNATURE]];
  // Quoted, a semicolon or a tab cannot start a new cell where that is the list separator.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]/.test(cell);
  const text = papa.unparse(rows, { escapeFormulae: FORMULA_START, quotes });
  // Excel reads a file as UTF-8 only with the byte order mark.
  return new TextEncoder().encode(`\uFEFF${text}\r\n`);
}

function widthsOf({ rows }: ReportSheet): { width: number }[] {
  const sample = rows.slice(0, 200);
  return rows[0].map((_, column) => {
    const lengths = sample.map((row) => (typeof row[column] === "string" ? row[column].length : 10));
    return { width: Math.min(Math.max(...lengths) + 2, WIDEST_COLUMN) };
  });
}

async function xlsxOf(sheets: readonly ReportSheet[]): Promise<Uint8Array> {
  const long = sheets.find(({ rows }) => rows.length > MAX_ROWS);
  if (long) throw new InputError(`The sheet ${long.name} has more rows than Excel holds. Write the report as CSV.`);
  const { default: writeExcelFile } = await import("write-excel-file/universal");
  const blob = await writeExcelFile(
    sheets.map((sheet) => ({
      sheet: sheet.name,
      stickyRowsCount: 1,
      columns: widthsOf(sheet),
      data: sheet.rows.map((row, index) =>
        row.map((cell) => {
          if (typeof cell !== "string") return cell;
          return {
            type: String,
            value: cell.slice(0, MOST_CHARACTERS),
            fontWeight: index === 0 ? ("bold" as const) : undefined,
          };
        }),
      ),
    })),
    { features: [SIGNED] },
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** A file's bytes: a sheet for each table, or in CSV one table under another. The writers load on demand. */
export function sheetsFile(sheets: readonly ReportSheet[], format: "xlsx" | "csv"): Promise<Uint8Array> {
  return (format === "csv" ? csvOf : xlsxOf)(sheets);
}

/** Whether a file is a report or saved fits, as `sheetsFile` made them. */
export function isOwnFile(bytes: Uint8Array, format: "xlsx" | "csv"): boolean {
  if (format === "csv") {
    const text = strFromU8(bytes);
    return text.endsWith(`\r\n${SIGNATURE}\r\n`) || new RegExp(`^\uFEFF?${TITLE},[^]*\r\n${END}\\b.*\r\n$`).test(text);
  }
  try {
    return strFromU8(unzipSync(bytes, { filter: ({ name }) => name === WORKBOOK })[WORKBOOK]).includes(
      `<!-- ${SIGNATURE}`,
    );
  } catch {
    return false;
  }
}
