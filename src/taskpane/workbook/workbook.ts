import { createContext, useContext } from "react";
import type { SheetPlan } from "./plan";

/** Cells as the user selected them. Reading them again finds a table that has grown since. */
export interface Selection {
  readonly sheetId: string;
  readonly sheetName: string;
  /** Without the sheet, such as A:H or C7. */
  readonly address: string;
}

export interface Cells {
  readonly selection: Selection;
  /** What was really read, such as Quotes!A1:H682. */
  readonly address: string;
  /** The first row on the sheet, counted from 0. */
  readonly row: number;
  /** Whether an earlier selection, read again, stops short of the end of its table. */
  readonly isCutShort: boolean;
  /** The same at any reading. At the first, the user may have left that row out on purpose. */
  readonly hasRowBelow: boolean;
  /** Whether the workbook counts dates from 1904. Cells formatted as dates are given from 1900 all the same. */
  readonly uses1904Dates: boolean;
  /** Whether there were any such cells. */
  readonly hasMovedDates: boolean;
  readonly values: (string | number | boolean)[][];
}

/** All that the pane asks of Excel, or of a plain browser in its place. Failures are thrown in plain words. */
export interface Workbook {
  readonly isExcel: boolean;
  /** Adds all of the sheets or none, touches no other, and returns a sentence that says what was done. */
  write(sheets: readonly SheetPlan[], fileName?: string): Promise<string>;
  /** Reads the current selection, or an earlier one again. */
  read(selection?: Selection): Promise<Cells>;
  /** Everything kept under keys that start with `prefix`. */
  loadSettings(prefix: string): Promise<Map<string, unknown>>;
  saveSetting(key: string, text: string): Promise<void>;
  deleteSetting(key: string): Promise<void>;
}

export const WorkbookContext = createContext<Workbook | null>(null);

export function useWorkbook(): Workbook {
  const workbook = useContext(WorkbookContext);
  if (!workbook) throw new Error("The pane has no workbook.");
  return workbook;
}
