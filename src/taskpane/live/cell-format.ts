import { type Cell, textOfCell } from "../../formulas/cell";
import { formatNumber } from "../format";

export function cellText(cell: Cell, digits = 6): string {
  return textOfCell(cell, (value) => formatNumber(value, digits));
}

export function numbersIn(cells: readonly (readonly Cell[])[]): number[] {
  return cells.flat().filter((cell) => typeof cell === "number");
}

export interface TableFormat {
  /** As one of Excel's number formats. */
  readonly code: string;
  text(cell: Cell): string;
}

/** The same decimals for every cell, which give the largest four digits, in the pane and on the sheet alike. */
export function tableFormat(cells: readonly (readonly Cell[])[]): TableFormat {
  const largest = Math.max(0, ...numbersIn(cells).map(Math.abs)) || 1;
  const isExtreme = largest < 1e-4 || largest >= 1e7;
  const decimals = Math.max(2, 3 - Math.floor(Math.log10(largest)));
  const numberText = (value: number): string =>
    isExtreme ? value.toExponential(3) : value.toFixed(decimals).replace(/^-(?=[0.]*$)/, "");
  return {
    code: isExtreme ? "0.000E+00" : `0.${"0".repeat(decimals)}`,
    text: (cell) => textOfCell(cell, numberText),
  };
}
