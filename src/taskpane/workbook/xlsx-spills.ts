// LibreOffice drops the saved results of an array formula and calculates it anew, which without the add-in gives #NAME?.
// It keeps those of a plain formula. So in a file our spills stand on a sheet of their own, and each cell of the planned
// sheets takes its result from there by a plain formula.
import { callsAddIn, rewriteFormula } from "./formula-text";
import {
  address,
  type Block,
  calculated,
  cell,
  down,
  type SheetPlan,
  spillAddress,
  storedError,
  type Value,
} from "./plan";
import { newSheetNames } from "./settle";

export interface FileBlock extends Block {
  /** In place of `formula`: the plain formula of each cell, by its result. */
  readonly cellFormula?: (value: Value) => string;
}

export interface FileSheet extends SheetPlan {
  readonly blocks: readonly FileBlock[];
}

const NOTE = "The other sheets take their results from these formulas, which need Excel and the fracxl add-in.";
const SPILL_ROW = 4;
const SPILL_WIDTH = 15;

/** LibreOffice keeps only numbers and text that is not blank. It works an error out again, which must not be #NAME?. */
function cellByCell(block: Block, formula: string): FileBlock {
  const kept = (value: Value): Value =>
    typeof value === "boolean" ? String(value).toUpperCase() : value === "" ? "\u00a0" : value;
  const cellFormula = (value: Value): string => (storedError(value) === "#N/A" ? `IFERROR(${formula},NA())` : formula);
  return { ...block, formula: undefined, values: block.values.map((row) => row.map(kept)), cellFormula };
}

/** By the cell's own place, so that it stays beside its inputs when rows are inserted, deleted or sorted. */
function lookup(source: string, block: Block): string {
  const corner = address({ ...block, rows: 1, columns: 1 });
  return `INDEX(${source},ROW()-ROW(${corner})+1,${block.columns === 1 ? 1 : `COLUMN()-COLUMN(${corner})+1`})`;
}

/** Each column's SUM as a plan writes it, and as read from the spill, where it also counts a row that is inserted. */
function columnSums(source: string, block: Block): [planned: string, live: string][] {
  return block.values[0].map((first, along) => {
    const header = typeof first === "string" && !storedError(first) ? 1 : 0;
    const column = { row: block.row + header, column: block.column + along, rows: block.rows - header, columns: 1 };
    return [`SUM(${address(column)})`, `SUM(INDEX(${source},0,${along + 1}))`];
  });
}

/** Settled plans, and after them the sheet of spills if there are any. */
export function withSpillsApart(plans: readonly SheetPlan[]): FileSheet[] {
  const taken = plans.map(({ name }) => name);
  const [name] = newSheetNames([{ name: "Live formulas", blocks: [] }], taken);
  const spills: Block[] = [];
  let column = 0;

  /** Returns the spill's address. They stand side by side, so that each has room for more rows. */
  function setApart(block: Block, formula: string, sheet: string): string {
    const { rows, columns, values, format } = block;
    const onItsSheet = (cells: string): string => (cells.includes("!") ? cells : `'${sheet}'!${cells}`);
    const spill = { row: SPILL_ROW, column, rows, columns, values, format };
    spills.push(
      down(SPILL_ROW - 2, column, [sheet, address(block).replaceAll("$", "")], { style: "heading" }),
      calculated(rewriteFormula(formula, { cells: onItsSheet }), spill),
    );
    column += columns + 1;
    return `'${name}'!${spillAddress(spill)}`;
  }

  const sheets = plans.map((plan) => {
    const ours = plan.blocks.filter(({ formula }) => formula !== undefined && callsAddIn(formula));
    const formerSpills = new Map(ours.map((block) => [spillAddress(block), address(block)]));
    const formulaOf = ({ formula = "" }: Block): string =>
      rewriteFormula(formula, { cells: (cells) => formerSpills.get(cells) ?? cells });
    // Even one cell is stored as a spill, as Excel does. As a plain formula it would open as =@, and never spill.
    const sources = new Map(ours.map((block) => [block, setApart(block, formulaOf(block), plan.name)]));
    const sums = new Map([...sources].flatMap(([block, source]) => columnSums(source, block)));

    const blocks = plan.blocks.map((block): FileBlock => {
      if (block.formula === undefined) return block;
      const [formula, source] = [formulaOf(block), sources.get(block)];
      // Where a spill has shrunk to one error, INDEX gives an error too. A bare reference would give 0.
      if (source) return cellByCell(block, lookup(source, block));
      const plain = sums.get(formula);
      return plain ? cellByCell(block, plain) : { ...block, formula };
    });
    return { ...plan, blocks };
  });
  if (spills.length === 0) return sheets;
  const widths = new Array<number>(column).fill(SPILL_WIDTH);
  return [...sheets, { name, widths, blocks: [cell(0, 0, NOTE, { style: "note" }), ...spills] }];
}
