import { MAX_ROWS } from "../import/limits";
import { InputError } from "../core/errors";
import { reportSheets } from "./calibration";
import type { ReportEntry, ReportSheet } from "../calibration/types";

const MOST_CHARACTERS = 32_767;
const WIDEST_COLUMN = 60;

/** CSV has no types, so text that a spreadsheet would run as a formula gets a leading apostrophe. */
async function csvOf(sheets: readonly ReportSheet[]): Promise<Uint8Array> {
  const { default: papa } = await import("papaparse");
  const titled = sheets.flatMap((sheet) => [[sheet.name], ...sheet.rows, []]).slice(0, -1);
  const rows = sheets.length === 1 ? [...sheets[0].rows] : titled;
  // Quoted, a semicolon or a tab cannot start a new cell where that is the list separator.
  const quotes = (cell: unknown): boolean => typeof cell === "string" && /[;\t]/.test(cell);
  const text = papa.unparse(rows, { escapeFormulae: /^(\s*[=+\-@]|[\t\r])/, quotes });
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
  ).toBlob();
  return new Uint8Array(await blob.arrayBuffer());
}

/** A file's bytes: a sheet for each table, or in CSV one table under another. The writers load on demand. */
export function sheetsFile(sheets: readonly ReportSheet[], format: "xlsx" | "csv"): Promise<Uint8Array> {
  return (format === "csv" ? csvOf : xlsxOf)(sheets);
}

export function reportFile(entries: readonly ReportEntry[], format: "xlsx" | "csv"): Promise<Uint8Array> {
  return sheetsFile(reportSheets(entries), format);
}
