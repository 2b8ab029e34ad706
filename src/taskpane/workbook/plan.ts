// A sheet described as data, so that one description can be written to Excel or saved as a file.
import { MAX_ROWS } from "../../import/limits";

/** Excel on the web gives #CALC! for a call of an add-in that refers to more. */
export const MAX_REFERRED_CELLS = 9_999;

/** Text always stays text, whatever it starts with. Null, and a number that is not finite, leave the cell empty. */
export type Value = number | string | boolean | null;

/** A rectangle of cells, counted from 0. */
export interface Area {
  readonly row: number;
  readonly column: number;
  readonly rows: number;
  readonly columns: number;
}

export interface CellStyle {
  readonly bold?: boolean;
  readonly size?: number;
  readonly color?: string;
  readonly fill?: string;
}

export const STYLES = {
  title: { bold: true, size: 14, color: "#107C41" },
  heading: { bold: true },
  header: { bold: true, color: "#FFFFFF", fill: "#107C41" },
  /** A cell that the user is meant to edit. */
  input: { color: "#0000FF", fill: "#FFF8DC" },
  note: { color: "#616161" },
} as const satisfies Record<string, CellStyle>;

/** The low, middle and high colours of a heat map. */
export const HEAT_COLORS = ["#9DC3E6", "#FFFFFF", "#F4B183"] as const;

export interface Look {
  readonly style?: keyof typeof STYLES;
  /** One of Excel's number formats, such as 0.00%. */
  readonly format?: string;
  readonly align?: "left" | "right";
  readonly heatMap?: boolean;
}

export interface Block extends Area, Look {
  /** The constants. With a formula, what it comes to, which a saved file shows until it is recalculated. */
  readonly values: readonly (readonly Value[])[];
  /**
   * In English syntax and without the equals sign. It stands in the first cell and spills over the rest. Excel waits
   * half a second between one of our formulas and the next that needs its result, so none may take another's.
   */
  readonly formula?: string;
  /** A name for these cells throughout the workbook. It is numbered if it is taken, and the formulas follow. */
  readonly name?: string;
}

export interface Series {
  readonly name: string;
  /** One row or one column, like `y`. */
  readonly x: Area;
  readonly y: Area;
  readonly mark: "line" | "points";
  readonly color?: string;
}

/** A native scatter chart, which covers `area`. */
export interface ChartPlan {
  readonly title: string;
  readonly xTitle: string;
  readonly yTitle: string;
  readonly series: readonly Series[];
  readonly area: Area;
  /** Without it Excel often starts the axis at 0. */
  readonly xRange?: readonly [number, number];
}

export interface SheetPlan {
  /** A wish: it is made legal, and numbered if it is taken. */
  readonly name: string;
  readonly blocks: readonly Block[];
  /** In characters, from the first column on. */
  readonly widths?: readonly number[];
  readonly charts?: readonly ChartPlan[];
}

export function table(row: number, column: number, values: Block["values"], look: Look = {}): Block {
  return { row, column, rows: values.length, columns: values[0]?.length ?? 0, values, ...look };
}

export function cell(row: number, column: number, value: Value, look?: Look): Block {
  return table(row, column, [[value]], look);
}

export function across(row: number, column: number, values: readonly Value[], look?: Look): Block {
  return table(row, column, [values], look);
}

export function down(row: number, column: number, values: readonly Value[], look?: Look): Block {
  const rows = values.map((value) => [value]);
  return table(row, column, rows, look);
}

/** Turns a block of expected results into the formula that gives them. */
export function calculated(formula: string, results: Block): Block {
  return { ...results, formula };
}

/**
 * A column of results as one formula, or as several where one would refer to too many cells. `part` narrows a column
 * beside the results to the rows of the formula, which refers to `cellsPerRow` for each row and `sharedCells` besides.
 */
export function inParts(
  results: Block,
  cellsPerRow: number,
  sharedCells: number,
  formula: (part: (column: Area) => Area) => string,
): Block[] {
  const rows = Math.max(1, Math.floor((MAX_REFERRED_CELLS - sharedCells) / cellsPerRow));
  return Array.from({ length: Math.ceil(results.rows / rows) }, (_, index) => {
    const values = results.values.slice(index * rows, (index + 1) * rows);
    const part = (column: Area): Area => rowsOf(column, index * rows, values.length);
    return calculated(formula(part), { ...results, ...part(results), values });
  });
}

/** Gives the block the nearest name that Excel accepts: one word, which cannot be taken for a cell or a constant. */
export function named(wish: string, block: Block): Block {
  const word = wish.replace(/\W+/g, "_").slice(0, 200);
  const isReserved = /^(\d.*|[A-Z]{1,3}\d+|(R\d*)?(C\d*)?|TRUE|FALSE)$/i.test(word);
  return { ...block, name: isReserved ? `_${word}` : word };
}

/** How a formula refers to a block. Only a name reaches it from another sheet. */
export function reference(block: Block): string {
  return block.name ?? address(block);
}

/** The error that a value stands for among a formula's results, if it does. One that is missing is #N/A. */
export function storedError(value: Value): string | undefined {
  if (value === "#N/A" || value === "#VALUE!") return value;
  return value === null || (typeof value === "number" && !Number.isFinite(value)) ? "#N/A" : undefined;
}

/** Some rows of an area, counted from its first. */
export function rowsOf(area: Area, first: number, count = 1): Area {
  return { row: area.row + first, column: area.column, rows: count, columns: area.columns };
}

export function columnLetters(column: number): string {
  return (column < 26 ? "" : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** Such as $B$4 or $B$4:$B$20. */
export function address({ row, column, rows, columns }: Area): string {
  const first = `$${columnLetters(column)}$${row + 1}`;
  return rows * columns === 1 ? first : `${first}:$${columnLetters(column + columns - 1)}$${row + rows}`;
}

/** Such as $B$4#: all that the formula in the area's first cell spills. */
export function spillAddress({ row, column }: Area): string {
  return `${address({ row, column, rows: 1, columns: 1 })}#`;
}

/** Refuses a plan that Excel would reject, or in which a spill would be blocked. */
export function checkPlan({ name, blocks }: SheetPlan): void {
  const overlap = (a: Area, b: Area): boolean =>
    a.row < b.row + b.rows &&
    b.row < a.row + a.rows &&
    a.column < b.column + b.columns &&
    b.column < a.column + a.columns;
  blocks.forEach((block, index) => {
    if (block.rows * block.columns === 0 || block.values.some((row) => row.length !== block.columns)) {
      throw new Error(`A block in row ${block.row + 1} of "${name}" is not a rectangle.`);
    }
    if (block.row + block.rows > MAX_ROWS) throw new Error(`"${name}" would have more rows than a sheet holds.`);
    const other = blocks.slice(0, index).find((earlier) => overlap(earlier, block));
    if (other) throw new Error(`${address(block)} and ${address(other)} overlap on "${name}".`);
  });
}
