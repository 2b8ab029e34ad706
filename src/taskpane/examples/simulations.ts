// Example sheets that work on the paths of FIT.PATHS, in the worksheet's own functions.
import type { Calculate } from "../live/calculate";
import { heading, INPUT } from "../live/live-formula";
import { evenSteps } from "../price/axis";
import { across, address, type Block, calculated, cell, rowsOf, type SheetPlan, table } from "../workbook/plan";
import { spill } from "../workbook/spill";

const [PATHS, MONTHS, TOP] = [2000, 12, 4];
const WIDTHS = [34, 14, 14];
const FIGURE = { format: "0.000" } as const;
const HEADER = { style: "header", align: "right" } as const;

/** A typed fit, and under it the option's terms. Each value's cell is at hand by its name. */
function inputsOf(
  fitRows: Readonly<Record<string, number | string>>,
  terms: Readonly<Record<string, number>>,
): { blocks: Block[]; fit: Block; cells: Record<string, Block>; end: number } {
  const rows = Object.entries({ ...fitRows, ...terms });
  const cells = Object.fromEntries(rows.map(([name, value], i) => [name, cell(TOP + i, 1, value, INPUT)]));
  const labels = rows.map(([name], i) => cell(TOP + i, 0, name));
  const fit = table(TOP, 0, Object.entries(fitRows));
  return { blocks: [...labels, ...Object.values(cells)], fit, cells, end: TOP + rows.length + 1 };
}

function numbersOf(block: Block, row = 0): readonly number[] {
  return block.values[row] as number[];
}

function mean(values: readonly number[]): number {
  return values.reduce((sum, value) => sum + value, 0) / values.length;
}

function deviation(values: readonly number[]): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((sum, value) => sum + (value - centre) ** 2, 0) / (values.length - 1));
}

function labels(row: number, texts: readonly string[]): Block[] {
  return texts.map((text, i) => cell(row + i, 0, text));
}

/** What a call (1) or a put (−1) pays on each path, in a row. */
function payoffs(row: number, prices: Block, strike: Block, sign: 1 | -1): Block {
  const [high, low] = (sign > 0 ? [prices, strike] : [strike, prices]).map(address);
  const values = numbersOf(prices).map((price) => Math.max(sign * (price - numbersOf(strike)[0]), 0));
  return calculated(`IF(${high}>${low},${high}-${low},0)`, across(row, 1, values, FIGURE));
}

export async function asianSheet(calculate: Calculate): Promise<SheetPlan> {
  const model = { model: "GFBM", spot: 100, rate: 0.05, sigma: 0.2, hurst: 0.7, a: 1, b: 0 };
  const { blocks, fit, cells, end } = inputsOf(model, { strike: 100, seed: 1 });
  const times = across(end + 5, 1, evenSteps(1 / MONTHS, 1, MONTHS), { ...INPUT, ...FIGURE });
  const weights = across(end + 6, 1, new Array<number>(MONTHS).fill(1 / MONTHS), { ...INPUT, ...FIGURE });
  const expiry = cell(times.row, MONTHS, 1);
  const paths = await spill(calculate, "FIT.PATHS", [fit, times, PATHS, cells.seed], end + 11, 1, FIGURE);
  const means = numbersOf(paths).map((_, path) => mean(paths.values.map((prices) => prices[path] as number)));
  const averages = calculated(`MMULT(${address(weights)},${address(paths)})`, across(end + 8, 1, means, FIGURE));
  const last = { ...rowsOf(paths, MONTHS - 1), values: paths.values.slice(-1) };
  const paid = [averages, last].map((prices, i) => payoffs(end + 9 + i, prices, cells.strike, 1));
  const [discount, discounted] = [Math.exp(-model.rate), `EXP(-${address(cells.rate)}*${address(expiry)})`];
  const results = paid.flatMap((payoff, i) => [
    calculated(
      `${discounted}*AVERAGE(${address(payoff)})`,
      cell(end + 1 + i, 1, discount * mean(numbersOf(payoff)), FIGURE),
    ),
    calculated(
      `${discounted}*STDEV(${address(payoff)})/SQRT(${PATHS})`,
      cell(end + 1 + i, 2, (discount * deviation(numbersOf(payoff))) / Math.sqrt(PATHS), FIGURE),
    ),
  ]);
  return {
    name: "Asian option",
    widths: WIDTHS,
    blocks: [
      ...heading("An Asian call, from paths with memory", [
        "It pays on the weighted average of the prices at the times below. The European call checks the paths.",
        "Edit any shaded cell, and the sheet reprices. Another seed draws other paths.",
      ]),
      ...blocks,
      across(end, 0, ["", "Price", "Standard error"], HEADER),
      ...labels(end + 1, ["Asian call, from the paths", "European call, from the paths", "European call, exact"]),
      ...results,
      await spill(calculate, "FIT.PRICE", [fit, cells.strike, expiry], end + 3, 1, FIGURE),
      ...labels(times.row, ["Times in years, the expiry last", "Their weights"]),
      ...labels(averages.row, ["Each path's average", "The Asian call pays", "The European call pays", "The paths"]),
      ...[times, weights, averages, ...paid, paths],
    ],
  };
}

export async function holdToExpirySheet(calculate: Calculate): Promise<SheetPlan> {
  const model = { model: "DFRAC", spot: 100, rate: 0.05, vol: 0.2, alpha: 1.5, gamma: 1 };
  const { blocks, fit, cells, end } = inputsOf(model, { strike: 80, expiry: 1, seed: 1 });
  const { spot, strike, expiry, rate, vol, alpha, gamma, seed } = cells;
  const ofPut = (formula: string, row: number, column: number): Promise<Block> =>
    spill(calculate, formula, [spot, strike, expiry, rate, vol, alpha, gamma, 0, "put"], row, column, FIGURE);
  const prices = await spill(calculate, "FIT.PATHS", [fit, expiry, PATHS, seed], end + 6, 1, FIGURE);
  const paid = payoffs(end + 7, prices, strike, -1);
  const holdings = [
    cell(end + 1, 1, 0, { ...INPUT, ...FIGURE }),
    await ofPut("DFRAC.DELTA", end + 2, 1),
    await ofPut("DFRAC.HEDGE", end + 3, 1),
  ];
  const risks = holdings.map((held) => {
    const gains = numbersOf(prices).map((price, path) => numbersOf(held)[0] * price - numbersOf(paid)[path]);
    const formula = `STDEV(${address(held)}*${address(prices)}-${address(paid)})`;
    return calculated(formula, cell(held.row, 2, deviation(gains), FIGURE));
  });
  return {
    name: "Hold to expiry",
    widths: WIDTHS,
    blocks: [
      ...heading("A hedge to hold to expiry", [
        "After Kleinert and Korbel (2016), equations 66 to 68. You sell a put, hedge once, and never rebalance.",
        "The risk is the standard deviation of the gain at expiry. Delta is too small to cover a sudden fall.",
      ]),
      ...blocks,
      across(end, 0, ["", "Shares held", "Risk"], HEADER),
      ...labels(end + 1, ["Your own hedge", "Delta", "The hedge of least risk", "The same, exact"]),
      ...[...holdings, ...risks, await ofPut("DFRAC.HEDGERISK", end + 4, 2)],
      ...labels(prices.row, ["Each path's price at expiry", "The put pays"]),
      ...[prices, paid],
    ],
  };
}
