import { messageOf } from "../format";
import { addChart, rangeAt } from "./excel-charts";
import { inExcel, PROTECTED } from "./excel-errors";
import {
  type Block,
  type CellStyle,
  checkPlan,
  HEAT_COLORS,
  newSheetNames,
  type SheetPlan,
  STYLES,
  type Value,
} from "./plan";

// Excel's cap is 5 MB, and a character can take several bytes once it is escaped and encoded.
const CHARACTERS_PER_REQUEST = 600_000;
const CHARACTERS_PER_BLOCK = 2_000;
const POINTS_PER_CHARACTER = 6;

/** A leading apostrophe is how Excel is told that =1+1, 007 or 1-2 is text. It does not show. */
function entryFor(value: Value): string | number | boolean {
  if (typeof value === "string") return value && `'${value}`;
  return value === null || (typeof value === "number" && !Number.isFinite(value)) ? "" : value;
}

function applyLook(range: Excel.Range, { style, format, align, heatMap }: Block): void {
  const { bold, size, color, fill }: CellStyle = style ? STYLES[style] : {};
  if (bold) range.format.font.bold = true;
  if (size) range.format.font.size = size;
  if (color) range.format.font.color = color;
  if (fill) range.format.fill.color = fill;
  if (align) range.format.horizontalAlignment = align === "left" ? "Left" : "Right";
  // Excel applies a single format to the whole range, although its typings ask for one for each cell.
  if (format) range.numberFormat = format as unknown as string[][];
  if (heatMap) {
    const [low, middle, high] = HEAT_COLORS;
    range.conditionalFormats.add("ColorScale").colorScale.criteria = {
      minimum: { type: "LowestValue", color: low },
      midpoint: { type: "Percentile", formula: "50", color: middle },
      maximum: { type: "HighestValue", color: high },
    };
  }
}

async function fillSheet(context: Excel.RequestContext, name: string, plan: SheetPlan): Promise<void> {
  const sheet = context.workbook.worksheets.getItem(name);
  let queued = 0;
  async function makeRoom(characters: number): Promise<void> {
    queued += characters;
    if (queued <= CHARACTERS_PER_REQUEST) return;
    await context.sync();
    queued = characters;
  }

  sheet.showGridlines = false;
  plan.widths?.forEach((width, column) => {
    sheet.getRangeByIndexes(0, column, 1, 1).format.columnWidth = width * POINTS_PER_CHARACTER;
  });
  for (const block of plan.blocks) {
    await makeRoom(CHARACTERS_PER_BLOCK);
    applyLook(rangeAt(sheet, block), block);
    for (let first = 0; block.formula === undefined && first < block.rows;) {
      const entries = [];
      let characters = 0;
      while (first + entries.length < block.rows && characters < CHARACTERS_PER_REQUEST / 4) {
        const row: ReturnType<typeof entryFor>[] = block.values[first + entries.length].map(entryFor);
        characters += JSON.stringify(row).length;
        entries.push(row);
      }
      await makeRoom(characters);
      sheet.getRangeByIndexes(block.row + first, block.column, entries.length, block.columns).values = entries;
      first += entries.length;
    }
  }
  // Formulas go last, so that each is calculated once, on complete inputs.
  for (const { row, column, formula } of plan.blocks) {
    if (formula === undefined) continue;
    await makeRoom(CHARACTERS_PER_BLOCK + formula.length);
    sheet.getRangeByIndexes(row, column, 1, 1).formulas = [[`=${formula}`]];
  }
  await context.sync();
  for (const chart of plan.charts ?? []) await addChart(context, sheet, chart);
}

function removeSheets(ids: readonly string[]): Promise<void> {
  const remove = async (context: Excel.RequestContext): Promise<void> => {
    for (const id of ids) context.workbook.worksheets.getItem(id).delete();
    await context.sync();
  };
  // If it was an edit in a cell that stopped the writing, the removal has to wait for its end.
  return inExcel(remove, { delayForCellEdit: true });
}

/** Returns the names of the new sheets. */
export async function writeSheets(plans: readonly SheetPlan[]): Promise<string[]> {
  plans.forEach(checkPlan);
  // By id, and only once Excel has confirmed them: a sheet that someone else added under the same name is not ours.
  const added: string[] = [];
  try {
    return await inExcel(async (context) => {
      const sheets = context.workbook.worksheets;
      const { protection } = context.workbook;
      sheets.load("items/name");
      protection.load("protected");
      await context.sync();
      // No error code is documented for a sheet that protection refuses.
      if (protection.protected) throw new Error(PROTECTED);
      const taken = sheets.items.map(({ name }) => name);
      const names = newSheetNames(plans, taken);
      for (const [index, name] of names.entries()) {
        const sheet = sheets.add(name);
        sheet.load("id");
        await context.sync();
        added.push(sheet.id);
        await fillSheet(context, name, plans[index]);
      }
      sheets.getItem(names[0]).activate();
      await context.sync();
      return names;
    });
  } catch (error) {
    let state = "Nothing was changed.";
    if (added.length > 0) {
      await removeSheets(added).catch(() => (state = "Excel would not remove the unfinished sheet: please delete it."));
    }
    throw new Error(`${messageOf(error)} ${state}`, { cause: error });
  }
}
