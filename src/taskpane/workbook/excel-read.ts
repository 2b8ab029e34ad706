import { counted } from "../../core/wording";
import { MAX_ROWS } from "../../import/limits";
import { InputError } from "../../core/errors";
import { from1904, uses1904Dates } from "./excel-dates";
import { excelCodeOf } from "./excel-errors";
import { type Area, rowsOf } from "./plan";
import type { Cells, Selection } from "./workbook";

// About 0.5 MB of ordinary quotes: far under Excel's cap of 5 MB, and short enough to keep the page responsive.
const CELLS_PER_REQUEST = 50_000;
const MOST_CELLS = 5_000_000;

async function rangeOf(context: Excel.RequestContext, selection: Selection): Promise<Excel.Range> {
  const sheets = context.workbook.worksheets;
  sheets.load("items/id,items/name");
  await context.sync();
  const sheet =
    sheets.items.find(({ name }) => name === selection.sheetName) ??
    sheets.items.find(({ id }) => id === selection.sheetId);
  if (sheet) return sheet.getRange(selection.address);
  throw new InputError(`The sheet “${selection.sheetName}” is no longer in this workbook. Select the quotes again.`);
}

async function readRows(
  context: Excel.RequestContext,
  sheetId: string,
  area: Area,
  is1904 = false,
): Promise<Pick<Cells, "values" | "hasMovedDates">> {
  const rows: Cells["values"] = [];
  let hasMovedDates = false;
  let step = Math.ceil(CELLS_PER_REQUEST / area.columns);
  while (rows.length < area.rows) {
    const count = Math.min(step, area.rows - rows.length);
    const sheet = context.workbook.worksheets.getItem(sheetId);
    const part = sheet.getRangeByIndexes(area.row + rows.length, area.column, count, area.columns);
    part.load("values");
    if (is1904) part.load("numberFormat");
    try {
      await context.sync();
      const { values } = part;
      const moved = is1904 ? from1904(values, part.numberFormat) : values;
      hasMovedDates ||=
        is1904 && moved.some((cells, row) => cells.some((cell, column) => cell !== values[row][column]));
      for (const row of moved) rows.push(row);
    } catch (error) {
      // Long text can make even a few cells too much for one reply.
      if (excelCodeOf(error) !== "ResponsePayloadSizeLimitExceeded" || count === 1) throw error;
      step = Math.ceil(count / 4);
    }
  }
  return { values: rows, hasMovedDates };
}

async function hasValuesBelow(context: Excel.RequestContext, sheetId: string, area: Area): Promise<boolean> {
  if (area.row + area.rows >= MAX_ROWS) return false;
  const { values } = await readRows(context, sheetId, rowsOf(area, area.rows));
  return values[0].some((value) => value !== "");
}

/** One cell stands for the table around it, and whole columns for the part of them that is used. */
export async function readCells(context: Excel.RequestContext, earlier?: Selection): Promise<Cells> {
  const chosen = earlier ? await rangeOf(context, earlier) : context.workbook.getSelectedRange();
  const sheet = chosen.worksheet;
  chosen.load("address,rowCount,columnCount");
  sheet.load("id,name");
  await context.sync();
  const selection = { sheetId: sheet.id, sheetName: sheet.name, address: chosen.address.replace(/^.*!/, "") };

  const again = context.workbook.worksheets.getItem(sheet.id).getRange(selection.address);
  const isOneCell = chosen.rowCount * chosen.columnCount === 1;
  const used = (isOneCell ? again.getSurroundingRegion() : again).getUsedRangeOrNullObject(true);
  used.load("address,rowIndex,columnIndex,rowCount,columnCount");
  await context.sync();
  if (used.isNullObject) {
    throw new InputError(`${chosen.address} is empty. Select the quotes, or any one cell among them.`);
  }
  const area = { row: used.rowIndex, column: used.columnIndex, rows: used.rowCount, columns: used.columnCount };
  if (area.rows * area.columns > MOST_CELLS) {
    const size = counted(area.rows * area.columns, "cell");
    throw new InputError(`${used.address} has ${size}; at most ${counted(MOST_CELLS, "cell")} can be read.`);
  }
  const hasRowBelow = await hasValuesBelow(context, sheet.id, area);
  const isCutShort = earlier !== undefined && hasRowBelow;
  const is1904 = await uses1904Dates(context);
  const read = await readRows(context, sheet.id, area, is1904);
  return { selection, address: used.address, row: area.row, hasRowBelow, isCutShort, uses1904Dates: is1904, ...read };
}
