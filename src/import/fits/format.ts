// A fit as a block of cells. It is a stored format: workbooks and files hold it, so a change needs a new VERSION, and
// every earlier one must still be read. docs/fits.md describes it.
//
//   fracxl fit | 2                 the first row
//   name | value                   the model, its parameters, the market, the figures and the facts, in any order
//   curves | count                 a header, then a row for each expiry
//   cash dividends | count         a header, then a row for each
//   surface | count                bands of ten expiries side by side: the rows of BAND, then one for each knot
//   warning | text
//   end                            the last row, so that a block that is cut short is known

// Version 1 has no facts and no times of day, and its variance accrues on calendar time.
export const TITLE = "fracxl fit";
export const VERSION = 2;
export const END = "end";
export const WARNING = "warning";

export const CURVES = "curves";
export const CASH_DIVIDENDS = "cash dividends";
export const SURFACE_TABLE = "surface";

/** The second column of a table is there only where some row needs it. */
export type Columns = readonly [first: string, optional: string, ...rest: string[]];

/** "years" is needed where the quotes stated years that are not their days over 365. */
export const CURVE_COLUMNS: Columns = ["expiry", "years", "rate", "dividend"];
/** "days early" is the part of a day by which the price drops before the ex-date's close. */
export const DIVIDEND_COLUMNS: Columns = ["ex-date", "days early", "amount"];
export const BAND = ["expiry", "deviation", "lowest", "highest", "knots"] as const;
/** The row after those of BAND. Version 1 has none. */
export const REFINEMENT = "refinement";
export const EXPIRIES_PER_BAND = 10;

/** The values of the row "options on". */
export const [ON_SPOT, ON_FUTURES] = ["spot", "futures"];

export function knotLabel(index: number): string {
  return `local vol ${index + 1}`;
}

/** Rows that only short chains need, with their fields of the curves. */
export const CURVE_ENDS = [
  ["dividend beyond", "dividendBeyond"],
  ["rate known to", "rateKnownTo"],
] as const;

/** Beside localVol, the sigma that the family's formulas take. It is a figure, and so does not follow edits. */
export function forFormulas(parameter: string): string {
  return `${parameter} for formulas`;
}
