import { CellError } from "../formulas/cell";
import type { Table } from "../formulas/formula";

/** Rows of cells, or an error that is the whole result. */
export type Reply = unknown[][] | CustomFunctions.Error;

// A larger reply never arrives, and its cell stays #BUSY! for ever.
export const MAX_REPLY_BYTES = 4_900_000;
const MAX_MESSAGES = 100;

// As JSON, with the comma: the longest number, a row's brackets, and what office.js puts around a reply.
const NUMBER_BYTES = 26;
const ROW_BYTES = 3;
const ENVELOPE_BYTES = 40;

/** CustomFunctions.Error does not exist yet when the bundle loads, so it is looked up at each use. */
export function toExcelError({ code, message }: { code: CellError["code"]; message?: string }): CustomFunctions.Error {
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}

/** No character outside ASCII takes more than three bytes. */
function bytesOf(value: unknown): number {
  const json = JSON.stringify(value) ?? "null";
  return json.length + 2 * (json.match(/[^ -~]/g)?.length ?? 0);
}

/** The size of a reply in office.js's request. It is exact where the quick bound would be too much. */
export function bytesAtMost(reply: Reply): number {
  if (!Array.isArray(reply)) return ENVELOPE_BYTES + bytesOf(reply.message);
  let bytes = ENVELOPE_BYTES;
  let lastOther: unknown;
  let lastBytes = 0;
  for (let i = 0; i < reply.length; i++) {
    bytes += ROW_BYTES;
    for (let j = 0, row = reply[i]; j < row.length; j++) {
      const cell = row[j];
      if (typeof cell === "number") {
        bytes += NUMBER_BYTES;
        continue;
      }
      if (cell !== lastOther) [lastOther, lastBytes] = [cell, bytesOf(cell) + 1];
      bytes += lastBytes;
    }
  }
  return bytes > MAX_REPLY_BYTES ? ENVELOPE_BYTES + bytesOf(reply) : bytes;
}

/** As many numbers as a formula can give always fit, but sentences may not. */
function withinLimit(rows: unknown[][]): Reply {
  if (bytesAtMost(rows) <= MAX_REPLY_BYTES) return rows;
  return toExcelError({ code: "#VALUE!", message: "The result is more than Excel can receive. Split the ranges." });
}

/** Turns error cells into Excel's own, and refuses what could never arrive. */
export function toReply({ rows, hasErrors }: Table): Reply {
  if (!hasErrors) return withinLimit(rows);
  if (rows.length === 1 && rows[0].length === 1) return toExcelError(rows[0][0] as CellError);

  const silent = { "#VALUE!": toExcelError({ code: "#VALUE!" }), "#N/A": toExcelError({ code: "#N/A" }) };
  let first: CellError | undefined;
  let errors = 0;
  const reply = rows.map((row) =>
    row.map((cell) => {
      if (!(cell instanceof CellError)) return cell;
      first ??= cell;
      return ++errors <= MAX_MESSAGES ? toExcelError(cell) : silent[cell.code];
    }),
  );

  // Excel sends an error as some 130 bytes, so many of them can overflow a reply that numbers would not.
  if (first && bytesAtMost(reply) > MAX_REPLY_BYTES) {
    const message = `${errors.toLocaleString("en-US")} cells are errors, more than Excel can receive. The first: ${first.message}`;
    return toExcelError({ code: first.code, message });
  }
  return reply;
}
