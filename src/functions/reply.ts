import { CellError } from "../formulas/cell";
import type { Table } from "../formulas/formula";

// A larger reply never arrives, and its cell stays #BUSY! for ever.
const MAX_REPLY_BYTES = 4_900_000;
const MAX_MESSAGES = 100;

/** CustomFunctions.Error does not exist yet when the bundle loads, so it is looked up at each use. */
export function toExcelError({ code, message }: { code: CellError["code"]; message?: string }): CustomFunctions.Error {
  return new CustomFunctions.Error(code as CustomFunctions.ErrorCode, message);
}

/** Turns error cells into Excel's own. An error that is the whole result is thrown. */
export function toReply({ rows, hasErrors }: Table): unknown[][] {
  if (!hasErrors) return rows;
  if (rows.length === 1 && rows[0].length === 1) throw toExcelError(rows[0][0] as CellError);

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
  if (first && errors > MAX_MESSAGES && JSON.stringify(reply).length > MAX_REPLY_BYTES) {
    const message = `${errors.toLocaleString("en-US")} cells are errors, more than Excel can receive. The first: ${first.message}`;
    throw toExcelError({ code: first.code, message });
  }
  return reply;
}
