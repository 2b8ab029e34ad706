// One fit as a live sheet: its errors beside a chart, the cells that it prices from, and below them the quotes.
import { asQuoted } from "../../../calibration/chain/chain";
import type { FittedModel, ReportEntry } from "../../../calibration/types";
import { counted } from "../../../core/wording";
import { fitBlock } from "../../../import/fits/write";
import type { Fit } from "../../../market/fit";
import { chainAsFitted } from "../../../reports/calibration";
import type { Calculate } from "../../live/calculate";
import { type Area, type Block, calculated, cell, down, named, type SheetPlan, table } from "../../workbook/plan";
import { inPaneWords } from "../../remedies";
import { marksOf } from "../results/quoted-marks";
import { dayName } from "../results/types";
import { blockColumns, familyColumns, hasLiveVol } from "./model-columns";
import { forwardTable, headerRow, parameterTable } from "./model-inputs";
import { isConverted, type ModelColumns, quoteTable } from "./quote-table";
import { smileChart } from "./smile-chart";
import { errorTotals } from "./totals";

const FIRST_ROW = 3;
const CHART_AREA: Area = { row: FIRST_ROW, column: 4, rows: 20, columns: 7 };
const WIDTHS = [30, ...new Array<number>(20).fill(15)];

function notesOf({ chain, warnings = [] }: ReportEntry, fit: FittedModel): string[] {
  const leftOut = `Left out before the fit: ${counted(chain.excluded.length, "quote")}. The pane's report lists each with its reason.`;
  return [
    ...fit.warnings,
    ...warnings,
    ...chain.warnings,
    ...chain.notes,
    ...(chain.excluded.length > 0 ? [leftOut] : []),
  ].map(inPaneWords);
}

/** What a sheet prices from, and the rows that it leaves for the totals and for what comes below. */
interface Inputs {
  readonly blocks: readonly Block[];
  readonly columns: ModelColumns;
  readonly hint: string;
  readonly totalsTop: number;
  readonly nextRow: number;
}

function modelInputs(fit: FittedModel, totals: number): Inputs {
  const parameters = parameterTable(fit, FIRST_ROW);
  const totalsTop = parameters.cells.spot.row + 2;
  const forwardsTop = Math.max(totalsTop + 1 + totals, CHART_AREA.row + CHART_AREA.rows) + 1;
  const forwards = forwardTable(fit, forwardsTop, parameters.cells.spot);
  return {
    blocks: [...parameters.blocks, ...forwards.blocks],
    columns: familyColumns(fit, { parameters: parameters.cells, market: forwards.market }),
    hint: hasLiveVol(fit)
      ? "Edit a shaded cell and the sheet reprices."
      : "Edit a shaded cell and the prices follow, but the model's volatilities and their errors stay as fitted.",
    totalsTop,
    nextRow: forwardsTop + fit.expiries.length + 2,
  };
}

function surfaceInputs(fit: Fit): Inputs {
  const top = CHART_AREA.row + CHART_AREA.rows + 1;
  const block = named(`${fit.model} fit`, table(top + 1, 0, fitBlock(fit)));
  return {
    blocks: [cell(top, 0, "The fit, for the FIT and BOOK formulas", { style: "heading" }), block],
    columns: blockColumns(block),
    hint: "FIT.PRICE gives any other strike and date from the named block below.",
    totalsTop: FIRST_ROW,
    nextRow: block.row + block.rows + 1,
  };
}

/** `priced` is the same fit as a value, with the user's facts. */
export async function fitSheet(
  calculate: Calculate,
  given: ReportEntry,
  fit: FittedModel,
  priced: Fit,
): Promise<SheetPlan> {
  const entry = fit.surface ? { ...given, chain: chainAsFitted(given) } : given;
  const { source, chain } = entry;
  const totals = errorTotals(fit);
  const inputs = fit.surface ? surfaceInputs(priced) : modelInputs(fit, totals.length);
  const { totalsTop, nextRow: notesTop } = inputs;
  const notes = notesOf(entry, fit);
  const quotesTop = notesTop + (notes.length > 0 ? notes.length + 2 : 0);
  const options = fit.expiries.flatMap(({ years, quotes }) =>
    quotes.map((quote) => ({ years, strike: quote.strike, type: asQuoted(quote).type })),
  );
  const marks = fit.surface && isConverted(fit) ? await marksOf(calculate, priced, options) : undefined;
  const quotes = quoteTable(fit, quotesTop + 1, inputs.columns, marks);

  const blocks = [
    cell(0, 0, `${fit.model} fit to ${dayName({ ...chain, source })}`, { style: "title" }),
    cell(1, 0, `${inputs.hint} Errors are the model less the market.`, { style: "note" }),
    ...inputs.blocks,
    ...headerRow(totalsTop, ["Error", "Now", "As fitted"]),
    ...totals.flatMap(({ name, format, now, fitted, formula }, index) => [
      cell(totalsTop + 1 + index, 0, name),
      calculated(formula(quotes.columns), cell(totalsTop + 1 + index, 1, now, { format })),
      cell(totalsTop + 1 + index, 2, fitted, { format }),
    ]),
    ...(notes.length > 0 ? [cell(notesTop, 0, "Notes", { style: "heading" }), down(notesTop + 1, 0, notes)] : []),
    ...quotes.blocks,
  ];
  const name = `${fit.model} fit ${chain.date ?? ""}`;
  return { name, blocks, widths: WIDTHS, charts: [smileChart(fit, quotes.columns, CHART_AREA)] };
}
