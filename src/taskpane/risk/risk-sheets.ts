// A book's risk as live formulas: totals, tail and scenarios at the top, and the positions with their Greeks below.
import { isOption } from "../../instruments/position";
import { formatWhen } from "../../time/date-time";
import { InputError } from "../../core/errors";
import { counted } from "../../core/wording";
import { BOOK_GREEKS, type Position, type RiskReport } from "../../library/book";
import type { ReadMarketHistory } from "../../import/history/read-market-history";
import { blockSheet } from "../fit/block-sheet";
import type { SharedFit } from "../fit/shared-fit";
import type { Calculate } from "../live/calculate";
import { heading, INPUT } from "../live/live-formula";
import {
  across,
  address,
  type Block,
  calculated,
  cell,
  down,
  MAX_REFERRED_CELLS,
  named,
  type SheetPlan,
  table,
  type Value,
} from "../workbook/plan";
import { spill } from "../workbook/spill";

const POSITION_HEADERS = ["Quantity", "Type", "Strike", "Expiry", "Exercise", "Multiplier"];
const AMOUNT = { format: "#,##0.00" } as const;
const HEADER = { style: "header", align: "right" } as const;
const MOVE = { ...INPUT, format: "+0.0%;-0.0%;0.0%" } as const;
const [TOTALS_ROW, TAIL_ROW, SCENARIOS_ROW] = [4, 8, 12];

/** What the BOOK formulas take first. */
type Book = readonly [fit: Block, positions: Block];

function positionRow(position: Position, exercise: string): Value[] {
  const { quantity, type, multiplier = 1 } = position;
  if (!isOption(position)) return [quantity, type, null, null, null, multiplier];
  return [quantity, type, position.strike, formatWhen(position.expiry), position.exercise ?? exercise, multiplier];
}

function historySheet({ prices, vols, isAdjusted }: ReadMarketHistory): { block: Block; sheet: SheetPlan } {
  const rows = prices.map((price, day) => (vols ? [price, vols[day]] : [price]));
  const header = [isAdjusted ? "Adj Close" : "Close", ...(vols ? ["Implied volatility"] : [])];
  const block = named("Book history", table(0, 0, [header, ...rows]));
  return { block, sheet: { name: "Book history", blocks: [block], widths: [14, 18] } };
}

function checkSize(tables: readonly Block[], others: number): void {
  const cells = tables.reduce((count, { rows, columns }) => count + rows * columns, others);
  if (cells <= MAX_REFERRED_CELLS) return;
  throw new InputError(
    `One formula would refer to ${counted(cells, "cell")}, and Excel on the web takes ${counted(MAX_REFERRED_CELLS, "cell")}. ` +
      "Insert the book in parts or shorten the history. On the desktop you can type the BOOK formulas for all of it.",
  );
}

/** Excel adds up the columns itself, so an error in any row shows in the total. */
function totals(greeks: Block): Block[] {
  const sums = BOOK_GREEKS.map((_, index) => {
    const column = { row: greeks.row + 1, column: greeks.column + index, rows: greeks.rows - 1, columns: 1 };
    const sum = greeks.values.slice(1).reduce((total, row) => total + (row[index] as number), 0);
    return calculated(`SUM(${address(column)})`, cell(TOTALS_ROW + 1, 1 + index, sum, AMOUNT));
  });
  return [cell(TOTALS_ROW, 0, "Totals", { style: "heading" }), across(TOTALS_ROW, 1, BOOK_GREEKS, HEADER), ...sums];
}

async function tail(
  calculate: Calculate,
  book: Book,
  { request }: RiskReport,
  history: Block | null,
): Promise<Block[]> {
  const row = TAIL_ROW + 1;
  const inputs = [cell(row, 1, request.level, INPUT), cell(row, 2, request.horizon, INPUT)];
  const figures = ["BOOK.VAR", "BOOK.ES"].map((name, index) =>
    spill(calculate, name, [...book, ...inputs, history], row, 3 + index, AMOUNT),
  );
  return [
    cell(TAIL_ROW, 0, "Tail", { style: "heading" }),
    across(TAIL_ROW, 1, ["level", "years", "VaR", "ES"], HEADER),
    ...inputs,
    ...(await Promise.all(figures)),
    ...(history
      ? []
      : [cell(row + 1, 1, "Volatilities stay put, which leaves out volatility risk.", { style: "note" })]),
  ];
}

async function scenarios(calculate: Calculate, book: Book, { request }: RiskReport): Promise<Block[]> {
  const row = SCENARIOS_ROW;
  const after = cell(row, 2, request.after, INPUT);
  const [spotMoves, volMoves] = [down(row + 2, 0, request.spotMoves, MOVE), across(row + 1, 1, request.volMoves, MOVE)];
  return [
    cell(row, 0, "Scenarios", { style: "heading" }),
    cell(row, 1, "years later", { align: "right" }),
    cell(row + 1, 0, "spot \\ vol", HEADER),
    ...[after, spotMoves, volMoves],
    await spill(calculate, "BOOK.SCENARIOS", [...book, spotMoves, volMoves, after], row + 2, 1, {
      ...AMOUNT,
      heatMap: true,
    }),
  ];
}

export async function riskSheets(calculate: Calculate, shared: SharedFit, report: RiskReport): Promise<SheetPlan[]> {
  const { request } = report;
  const fit = blockSheet(shared);
  const history = request.history && historySheet(request.history as ReadMarketHistory);
  const top = SCENARIOS_ROW + request.spotMoves.length + 4;
  const rows = report.positions.map((position) => positionRow(position, shared.fit.exercise));
  const positions = table(top, 0, [POSITION_HEADERS, ...rows]);
  const book: Book = [fit.block, positions];
  checkSize(history ? [...book, history.block] : book, request.spotMoves.length + request.volMoves.length + 1);

  const greeks = await spill(calculate, "BOOK.GREEKS", book, top, positions.columns, { ...AMOUNT, align: "right" });
  const blocks = [
    ...heading(`Book risk under the ${shared.fit.model} fit from ${shared.origin}`, [
      "Edit a shaded cell and the sheet reprices. To add a position, insert a row between two others.",
      "Vega and rho are per unit, and theta is per year.",
    ]),
    ...totals(greeks),
    ...(await tail(calculate, book, report, history?.block ?? null)),
    ...(await scenarios(calculate, book, report)),
    cell(top - 1, 0, "Positions", { style: "heading" }),
    across(top, 0, POSITION_HEADERS, HEADER),
    table(top + 1, 0, rows, INPUT),
    greeks,
  ];
  const widths = new Array<number>(positions.columns + greeks.columns).fill(15);
  return [{ name: "Book risk", blocks, widths }, fit.sheet, ...(history ? [history.sheet] : [])];
}
