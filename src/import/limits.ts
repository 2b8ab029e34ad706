import { InputError } from "../core/errors";

/** For a workbook, unpacked. */
export const MAX_BYTES = 50_000_000;
export const MAX_QUOTES = 500_000;
/** A worksheet's rows, which a price history may fill. */
export const MAX_ROWS = 1_048_576;
export const MAX_CELLS = 30_000_000;
export const MAX_LINE = 100_000;
export const MAX_COLUMNS = 500;
/** Of JSON: how deep its objects and lists go, and how many there are. */
export const MAX_DEPTH = 32;
export const MAX_NESTED = 2 * MAX_ROWS;
/** Titles cost far more to read than quotes do. */
export const MAX_TITLES = 20_000;

export function checkSize(bytes: number, subject = "The file"): void {
  if (bytes > MAX_BYTES) {
    throw new InputError(`${subject} is over the limit of ${MAX_BYTES / 1e6} MB. Split it, or remove unused columns.`);
  }
}
