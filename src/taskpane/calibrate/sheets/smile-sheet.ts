import { rounded } from "../../../core/rounded";
import { blockSheet } from "../../fit/block-sheet";
import type { SharedFit } from "../../fit/shared-fit";
import type { Calculate } from "../../live/calculate";
import { heading, INPUT } from "../../live/live-formula";
import { across, cell, down, type SheetPlan } from "../../workbook/plan";
import { spill } from "../../workbook/spill";
import { expiryName, type Term } from "../quotes/types";

/** Of the spot. */
const STRIKE_RATIOS = [0.7, 0.8, 0.9, 0.95, 1, 1.05, 1.1, 1.2, 1.3];

/** For a run without its quotes: the fit's volatilities by expiry and strike in one live formula, and its block. */
export async function smileSheets(
  calculate: Calculate,
  shared: SharedFit,
  expiries: readonly Term[],
): Promise<SheetPlan[]> {
  const { fit, origin } = shared;
  const { block, sheet } = blockSheet(shared);
  const top = heading(`${fit.model} smiles, from ${origin}`, [
    "Volatilities by expiry and strike. Edit a shaded cell and they follow.",
  ]);
  const row = top.length + 1;
  const strikes = across(
    row,
    2,
    STRIKE_RATIOS.map((ratio) => rounded(ratio * fit.spot, 3)),
    INPUT,
  );
  const years = down(
    row + 1,
    1,
    expiries.map((expiry) => expiry.years),
    { ...INPUT, format: "0.0000" },
  );
  const blocks = [
    ...top,
    cell(row, 0, "Expiry", { style: "heading" }),
    cell(row, 1, "Years", { style: "heading", align: "right" }),
    down(row + 1, 0, expiries.map(expiryName)),
    strikes,
    years,
    await spill(calculate, "FIT.VOL", [block, strikes, years], row + 1, 2, { format: "0.00%", heatMap: true }),
  ];
  return [{ name: `${fit.model} smiles`, blocks, widths: [18, 10, ...STRIKE_RATIOS.map(() => 10)] }, sheet];
}
