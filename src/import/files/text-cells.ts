// CSV has no types, so text that a spreadsheet would run as a formula is written after an apostrophe.

/** Apostrophes of the text's own count too, so that taking one off always gives the text back. */
export const FORMULA_START = /^'*(?:\s*[=+\-@]|[\t\r])/;

export function unescaped(cell: string): string {
  return cell.startsWith("'") && FORMULA_START.test(cell) ? cell.slice(1) : cell;
}
