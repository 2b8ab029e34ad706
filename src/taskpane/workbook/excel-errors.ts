export const PROTECTED =
  "The workbook is protected or read-only. Enable editing, or choose Review > Protect Workbook to unprotect it.";
const TOO_LARGE = "That is more data than Excel passes to an add-in at once. Try fewer cells, or use a file.";
const BUSY = "Excel is busy or has lost its connection. Wait a moment and try again.";

const PLAIN_WORDS: Readonly<Record<string, string>> = {
  InvalidOperationInCellEditMode: "A cell is being edited. Press Enter or Esc in the sheet, and try again.",
  AccessDenied: PROTECTED,
  InsufficientPermissions: PROTECTED,
  InvalidSelection: "Select one block of cells: not a chart, and not several separate ranges.",
  RequestPayloadSizeLimitExceeded: TOO_LARGE,
  ResponsePayloadSizeLimitExceeded: TOO_LARGE,
  RangeExceedsLimit: TOO_LARGE,
  MemoryLimitReached: "Excel has run out of memory. Close other workbooks and try again.",
  ApiNotFound: "This version of Excel is too old for that. It needs Microsoft 365, or Excel 2021 or later.",
  ActivityLimitReached: BUSY,
  ConnectionFailure: BUSY,
  ServiceNotAvailable: BUSY,
  Timeout: BUSY,
};

export function excelCodeOf(error: unknown): string | undefined {
  return error instanceof OfficeExtension.Error ? error.code : undefined;
}

/** Runs a batch, and rewords what Excel throws for someone who can do something about it. */
export async function inExcel<Result>(
  batch: (context: Excel.RequestContext) => Promise<Result>,
  options: Excel.RunOptions = {},
): Promise<Result> {
  try {
    return await Excel.run(options, batch);
  } catch (error) {
    const code = excelCodeOf(error);
    if (code === undefined) throw error;
    throw new Error(PLAIN_WORDS[code] ?? `Excel refused: ${(error as Error).message} (${code})`, { cause: error });
  }
}
