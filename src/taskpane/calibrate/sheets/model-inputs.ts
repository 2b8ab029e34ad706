// The cells from which a model's sheet prices: its parameters, and each expiry's rate and dividend.
import { STATUS_WORDS } from "../../../reports/calibration";
import { type FittedModel, numericParameters } from "../../../calibration/types";
import { rounded } from "../../../core/rounded";
import { substitute } from "../../live/arithmetic";
import { across, address, type Area, type Block, calculated, cell, down, type Look } from "../../workbook/plan";
import { expiryName } from "../quotes/types";
import { FORWARD_SOURCES } from "../../labels";
import type { ModelCells } from "./model-columns";

export function headerRow(row: number, [first, ...others]: readonly string[]): Block[] {
  return [cell(row, 0, first, { style: "header" }), across(row, 1, others, { style: "header", align: "right" })];
}

/** A derived parameter is a formula, so that editing alpha keeps the local volatility as the fit does. */
export function parameterTable(fit: FittedModel, top: number): { blocks: Block[]; cells: Record<string, Block> } {
  const values = Object.entries({ ...numericParameters(fit), spot: fit.spot });
  const cells = Object.fromEntries(
    values.map(([name, value], index) => [
      name,
      cell(top + 1 + index, 1, value, name in fit.formulas ? {} : { style: "input" }),
    ]),
  );
  for (const [name, formula] of Object.entries(fit.formulas)) {
    cells[name] = calculated(
      substitute(formula, (other) => address(cells[other])),
      cells[name],
    );
  }
  const names = Object.keys(numericParameters(fit));
  const blocks = [
    ...headerRow(top, ["Parameter", "Value", "Standard error"]),
    down(top + 1, 0, Object.keys(cells)),
    ...Object.values(cells),
    down(
      top + 1,
      2,
      names.map((name) => fit.standardErrors[name] && rounded(fit.standardErrors[name], 2)),
    ),
    down(
      top + 1,
      3,
      names.map((name) => (fit.status[name] === "fitted" ? null : ` ${STATUS_WORDS[fit.status[name]]}`)),
      { style: "note" },
    ),
  ];
  return { blocks, cells };
}

export function forwardTable(
  fit: FittedModel,
  top: number,
  spotCell: Area,
): { blocks: Block[]; market: ModelCells["market"] } {
  const column = (
    index: number,
    pick: (expiry: FittedModel["expiries"][number]) => number | string,
    look?: Look,
  ): Block => down(top + 1, index, fit.expiries.map(pick), look);
  const years = column(1, ({ years }) => years, { format: "0.0000" });
  const rate = column(2, ({ rate }) => rate, { style: "input", format: "0.000%" });
  const dividend = column(3, ({ dividend }) => dividend, { style: "input", format: "0.000%" });
  // Days from expiry a forward can lie beyond the reach of any dividend, and then the fit has moved the spot.
  const hasOwnSpots = fit.expiries.some(({ spot }) => spot !== fit.spot);
  const spotRatios = column(8, (expiry) => expiry.spot / fit.spot, { format: "0.000000" });
  const ownSpots = calculated(
    `${address(spotCell)}*${address(spotRatios)}`,
    column(7, ({ spot }) => spot, { format: "#,##0.0000" }),
  );
  const spot = hasOwnSpots ? ownSpots : spotCell;
  const [T, r, q] = [years, rate, dividend].map(address);
  const headers = ["Expiry", "Years", "Rate", "Dividend", "Forward", "Discount", "Forward from"];
  const blocks = [
    ...headerRow(top, hasOwnSpots ? [...headers, "Spot used", "Over spot"] : headers),
    column(0, expiryName),
    years,
    rate,
    dividend,
    calculated(
      `${address(spot)}*EXP((${r}-${q})*${T})`,
      column(4, ({ forward }) => forward, { format: "#,##0.0000" }),
    ),
    calculated(
      `EXP(-${r}*${T})`,
      column(5, ({ discount }) => discount, { format: "0.000000" }),
    ),
    column(6, ({ source }) => FORWARD_SOURCES[source], { style: "note", align: "right" }),
    ...(hasOwnSpots ? [ownSpots, spotRatios] : []),
  ];
  return { blocks, market: { years, spot, rate, dividend } };
}
