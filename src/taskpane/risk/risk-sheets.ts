// An account's risk as live formulas. The positions, the fits and any history are named tables on sheets of their own.
import { InputError } from "../../core/errors";
import { counted } from "../../core/wording";
import { BOOK_FITS } from "../../import/fits/find";
import { fitBlock } from "../../import/fits/write";
import { historyTable } from "../../import/history/read-market-history";
import { isOption, type Position } from "../../instruments/position";
import { MARKS } from "../../market/fit";
import { DESK_UNITS, GREEK_UNITS } from "../../reports/risk";
import { formatWhen } from "../../time/date-time";
import type { Calculate } from "../live/calculate";
import { heading, INPUT } from "../live/live-formula";
import {
  across,
  type Block,
  cell,
  down,
  MAX_REFERRED_CELLS,
  named,
  type SheetPlan,
  table,
  type Value,
} from "../workbook/plan";
import { spill } from "../workbook/spill";
import type { AccountRisk } from "./jobs";

const AMOUNT = { format: "#,##0.00", align: "right" } as const;
const HEADER = { style: "header", align: "right" } as const;
const HEADING = { style: "heading" } as const;
const MOVE = { ...INPUT, format: "+0.0%;-0.0%;0.0%" } as const;
const [TABLE_ROW, TAIL_ROW, SCENARIOS_ROW] = [3, 3, 6];
/** Under a spill, for the underlyings that the user may add. */
const SPARE_ROWS = 6;
const WIDTH = 16;
/** A statement's own header could be read as one of ours, such as Type. */
const GROUP = "Group";

/** Only the columns that some position fills. `by` is a column of the statement's own. */
function positionRows(positions: readonly Position[], { fits, totals: { by } }: AccountRisk): Value[][] {
  const marked = new Set(
    fits.flatMap(({ model, underlying, isExerciseAssumed }) =>
      model === MARKS && isExerciseAssumed ? [underlying] : [],
    ),
  );
  const listed = ({ underlying }: Position): boolean => marked.has(underlying ?? fits[0].underlying);
  const own: Record<string, (position: Position) => Value | undefined> = {
    Underlying: ({ underlying }) => underlying,
    Quantity: ({ quantity }) => quantity,
    Type: ({ type }) => type,
    Strike: (position) => (isOption(position) ? position.strike : null),
    Expiry: (position) => (isOption(position) ? formatWhen(position.expiry) : null),
    Exercise: (position) =>
      isOption(position) ? (position.exercise ?? (listed(position) ? position.listedExercise : null)) : null,
    Multiplier: ({ multiplier = 1 }) => multiplier,
    Mark: ({ mark }) => (fits.some(({ model }) => model === MARKS) ? mark : null),
    Currency: ({ currency }) => currency,
    ...(["underlying", "expiry"].includes(by) ? {} : { [GROUP]: ({ columns }) => columns?.[by] }),
  };
  const columns = Object.entries(own).map(([header, valueOf]) => [
    header,
    ...positions.map((position) => valueOf(position) ?? null),
  ]);
  const filled = columns.filter(([, ...values]) => values.some((value) => value !== null));
  return filled[0].map((_, row) => filled.map((column) => column[row]));
}

/** A named table on a sheet of its own. It is written as values, since one of our formulas must not feed another. */
function tableSheet(
  name: string,
  note: string,
  rows: readonly (readonly Value[])[],
): { block: Block; sheet: SheetPlan } {
  const width = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
  const block = named(
    name,
    table(
      TABLE_ROW,
      0,
      rows.map((row) => Array.from({ length: width }, (_, k) => (row[k] === "" ? null : (row[k] ?? null)))),
      INPUT,
    ),
  );
  return {
    block,
    sheet: { name, blocks: [...heading(name, [note]), block], widths: new Array<number>(width + 6).fill(WIDTH) },
  };
}

function checkSize(tables: readonly (Block | undefined)[], others: number): void {
  const cells = tables.reduce((count, block) => count + (block ? block.rows * block.columns : 0), others);
  if (cells <= MAX_REFERRED_CELLS) return;
  throw new InputError(
    `One formula would refer to ${counted(cells, "cell")}, and Excel on the web takes ${counted(MAX_REFERRED_CELLS, "cell")}. ` +
      "Insert the book in parts or shorten the history. On the desktop you can type the BOOK formulas for all of it.",
  );
}

async function tail(
  calculate: Calculate,
  book: readonly Block[],
  { request }: AccountRisk,
  history: Block | null,
): Promise<Block[]> {
  const row = TAIL_ROW + 1;
  const inputs = [cell(row, 1, request.level, INPUT), cell(row, 2, horizonCell(request.horizon), INPUT)];
  const figures = ["BOOK.VAR", "BOOK.ES"].map((name, index) =>
    spill(calculate, name, [...book, ...inputs, history], row, 3 + index, AMOUNT),
  );
  return [
    cell(TAIL_ROW, 0, "Value at risk", HEADING),
    across(TAIL_ROW, 1, ["level", "years", "VaR", "ES"], HEADER),
    ...inputs,
    ...(await Promise.all(figures)),
  ];
}

/** A formula takes a whole number for days, so whole years say that they are. */
function horizonCell(years: number): Value {
  return years > 0 && Number.isInteger(years) ? `${years}y` : years;
}

async function scenarios(calculate: Calculate, book: readonly Block[], { request }: AccountRisk): Promise<Block[]> {
  const row = SCENARIOS_ROW;
  const after = cell(row, 2, horizonCell(request.after), INPUT);
  const [spotMoves, volMoves] = [down(row + 2, 0, request.spotMoves, MOVE), across(row + 1, 1, request.volMoves, MOVE)];
  return [
    cell(row, 0, "Scenarios", HEADING),
    cell(row, 1, "years later", { align: "right" }),
    cell(row + 1, 0, "spot \\ vol", HEADER),
    ...[after, spotMoves, volMoves],
    await spill(calculate, "BOOK.SCENARIOS", [...book, spotMoves, volMoves, after], row + 2, 1, {
      ...AMOUNT,
      heatMap: true,
    }),
  ];
}

function withBlock({ sheet }: { sheet: SheetPlan }, block: Block): SheetPlan {
  return { ...sheet, blocks: [...sheet.blocks, block] };
}

export async function riskSheets(
  calculate: Calculate,
  risk: AccountRisk,
  instruments: readonly Position[] = [],
): Promise<SheetPlan[]> {
  const { request, marks } = risk;
  const fitted = risk.fits.filter(
    ({ model, underlying }) => model !== MARKS || !marks?.some(([name]) => name === (underlying ?? "none")),
  );
  const fitRows = [...(marks ?? []), ...(marks && fitted.length > 0 ? [[]] : []), ...fitBlock(fitted)];
  const fits = tableSheet(BOOK_FITS, "Edit a spot, a rate or a beta, and the book reprices.", fitRows);
  const positions = tableSheet(
    "Book positions",
    `To add a position, insert a row between two others. ${GREEK_UNITS}`,
    positionRows(risk.positions, risk),
  );
  const history =
    request.history &&
    tableSheet(
      "Book history",
      "The moves for VaR and ES.",
      historyTable(
        request.history,
        risk.fits.map(({ underlying }) => underlying),
      ),
    );
  const before =
    risk.explained && request.before
      ? tableSheet("Earlier fits", "The gain is explained from these.", fitBlock(request.before))
      : undefined;
  const book = [fits.block, positions.block];
  for (const other of [history, before])
    checkSize([...book, other?.block], request.spotMoves.length + request.volMoves.length + 1);

  const by = ["underlying", "expiry"].includes(risk.totals.by) ? risk.totals.by : GROUP;
  const top = SCENARIOS_ROW + request.spotMoves.length + 3;
  const totals = await spill(calculate, "BOOK.TOTALS", [...book, by], top + 1, 0, AMOUNT);
  const below = totals.row + totals.rows + SPARE_ROWS;
  const blocks = [
    ...heading("Book risk", ["Edit a shaded cell, here or on the other sheets, and the book reprices."]),
    ...(await tail(calculate, book, risk, history?.block ?? null)),
    ...(await scenarios(calculate, book, risk)),
    ...[cell(top, 0, "Totals", HEADING), cell(top, 1, DESK_UNITS, { style: "note" }), totals],
    ...(before
      ? [
          cell(below, 0, "Gain by cause", HEADING),
          await spill(calculate, "BOOK.EXPLAIN", [before.block, ...book, by], below + 1, 0, AMOUNT),
        ]
      : []),
  ];
  const sheets: SheetPlan[] = [
    { name: "Book risk", blocks, widths: new Array<number>(totals.columns).fill(WIDTH) },
    withBlock(positions, await spill(calculate, "BOOK.GREEKS", book, TABLE_ROW, positions.block.columns, AMOUNT)),
  ];
  if (instruments.length > 0) {
    const rows = positionRows(instruments, risk);
    const hedge = tableSheet(
      "Book hedge",
      "The quantities to add, which leave the least variance.",
      rows.map((row) => row.toSpliced(rows[0].indexOf("Quantity"), 1)),
    );
    sheets.push(
      withBlock(
        hedge,
        await spill(
          calculate,
          "BOOK.HEDGE",
          [...book, hedge.block, horizonCell(request.horizon)],
          TABLE_ROW,
          hedge.block.columns,
          AMOUNT,
        ),
      ),
    );
  }
  return [...sheets, ...[fits, before, history].flatMap((each) => each?.sheet ?? [])];
}
