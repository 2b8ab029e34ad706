import type { Cell } from "../../formulas/cell";
import { across, cell, down, type SheetPlan } from "../workbook/plan";
import type { Calculate } from "../live/calculate";
import { tableFormat } from "../live/cell-format";
import { heading, INPUT, labelledInputs, liveFormula } from "../live/live-formula";
import type { Table } from "./table";

export interface CalculatedTable {
  readonly table: Table;
  readonly cells: Cell[][];
  readonly sheet: SheetPlan;
}

/** Labelled inputs, two axes and one formula. The preview shows that formula's own results. */
export async function calculateTable(calculate: Calculate, table: Table): Promise<CalculatedTable> {
  const { formula, rows, columns, held, holding } = table;
  const notes = [formula.description, "Edit any shaded input or axis value, and the table follows."];
  const top = heading(`${formula.name} by ${rows.field.name} and ${columns.field.name}`, [
    ...notes,
    ...(holding ? [holding] : []),
  ]);
  // An argument without a value gets no cell, because an empty cell would be read as 0.
  const given = held.flatMap(({ entry, fallback, ...field }) => {
    const value = entry ?? fallback;
    return value === undefined ? [] : [{ ...field, value }];
  });
  const inputs = labelledInputs(top.length + 1, given);

  const axisRow = top.length + given.length + 3;
  const rowAxis = down(axisRow + 1, 0, rows.values, INPUT);
  const columnAxis = across(axisRow, 1, columns.values, INPUT);
  const labels = [
    cell(axisRow - 1, 1, `${columns.field.name} →`, { style: "heading" }),
    cell(axisRow, 0, `${rows.field.name} ↓`, { style: "heading", align: "right" }),
  ];
  const sources = { ...inputs.sources, [rows.field.key]: rowAxis, [columns.field.key]: columnAxis };
  const { block, cells } = await liveFormula(calculate, formula, sources, [axisRow + 1, 1]);
  const results = { ...block, format: tableFormat(cells).code, heatMap: true };
  const sheet = {
    name: `${formula.name} table`,
    widths: [18, ...columns.values.map(() => 12)],
    blocks: [...top, ...inputs.blocks, ...labels, rowAxis, columnAxis, results],
  };
  return { table, cells, sheet };
}
