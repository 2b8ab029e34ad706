// The smile and the density, over the prices that the underlying is likely to reach.
import type { Cell } from "../../formulas/cell";
import { discountOf, forwardOf } from "../../engines/market";
import type { Inputs } from "../../models/model";
import { formatNumber, formatPercent } from "../format";
import { roundSteps } from "./axis";
import { type Calculate, isError } from "../live/calculate";
import { formulaOf, ignoredBy, inputsOf } from "./fields";
import type { Form } from "./form";
import { type Evaluate, measuring } from "./measuring";

export interface PlottedCurve {
  /** A point without a value has NaN, which leaves a gap. */
  readonly points: readonly (readonly [number, number])[];
  readonly note: string;
}

export interface SmileAndDensity {
  readonly strike: number;
  readonly smile: PlottedCurve;
  readonly density: PlottedCurve;
}

const POINTS = 81;
/** How far the curves reach below and above the forward, in standard deviations. */
const REACH = [-3.5, 3];
const LOG_DEVIATION = { least: 1e-6, most: 0.55 };
const NOTABLE_CHANCE = 5e-5;

/** Undefined for an expired option, and where the inputs do not go together, which the valuation reports. */
export async function smileAndDensityOf(calculate: Calculate, form: Form): Promise<SmileAndDensity | undefined> {
  const { model } = form;
  const inputs = inputsOf(form) as Inputs;
  const measure = measuring(calculate, form);
  const [[vol]] = await measure("SMILE");
  if (inputs.expiry === 0 || (isError(vol) && vol.code === "#VALUE!")) return undefined;

  const forward = model.underlying === "forward" ? inputs.spot : forwardOf(inputs);
  const deviation = await deviationAt(measure, forward, discountOf(inputs));
  const logDeviation = Math.min(Math.max(deviation / forward, LOG_DEVIATION.least), LOG_DEVIATION.most);
  const levelsBy = (level: (reach: number) => number): number[] => roundSteps(level(REACH[0]), level(REACH[1]), POINTS);
  const strikes =
    forward > 0 ? levelsBy((reach) => forward * Math.exp(reach * logDeviation)) : [inputs.strike as number];
  const prices = model.anySign?.isAllowed(inputs) ? levelsBy((reach) => forward + reach * deviation) : strikes;

  const [vols] = await measure("SMILE", { strike: [strikes] });
  const atStrike = typeof vol === "number" ? `It is ${formatPercent(vol)} at the strike.` : undefined;
  const smile = curveOf(strikes, vols, [atStrike, ignoredBy(form, formulaOf(model, "SMILE"))]);

  const { densities, notes } = await (model.hasDistribution
    ? ownDensity(measure, prices, form)
    : impliedDensity(measure, prices, discountOf(inputs)));
  const density = curveOf(prices, densities, [`The forward is ${formatNumber(forward, 5)}.`, ...notes]);
  return { strike: inputs.strike as number, smile, density };
}

/** An option at the forward is worth 1/√(2π) of a standard deviation, near enough, in any model and at any sign. */
async function deviationAt(measure: Evaluate, forward: number, discount: number): Promise<number> {
  const [prices] = await measure("PRICE", { strike: forward, type: [["call", "put"]] });
  const estimate = (Math.sqrt(2 * Math.PI) * Math.min(...prices.map(numberOf))) / discount;
  return estimate > 0 ? estimate : 0.2 * (Math.abs(forward) || 1);
}

function numberOf(cell: Cell): number {
  return typeof cell === "number" ? cell : NaN;
}

function curveOf(
  levels: readonly number[],
  cells: readonly Cell[],
  notes: readonly (string | undefined)[],
): PlottedCurve {
  const error = cells.find(isError);
  const gap = error && `${cells.every(isError) ? "There is no curve" : "The curve has a gap"}: ${error.message}`;
  return {
    points: levels.map((level, i) => [level, numberOf(cells[i])]),
    note: [...notes, gap].filter(Boolean).join(" "),
  };
}

interface Density {
  readonly densities: readonly Cell[];
  readonly notes: readonly (string | undefined)[];
}

async function ownDensity(measure: Evaluate, prices: readonly number[], form: Form): Promise<Density> {
  const [[densities], [[chance]]] = await Promise.all([
    measure("PDF", { price: [prices] }),
    measure("CDF", { price: 0 }),
  ]);
  const atZero = `The chance of ending at or below zero is ${formatPercent(numberOf(chance))}.`;
  return {
    densities,
    notes: [numberOf(chance) >= NOTABLE_CHANCE ? atZero : undefined, ignoredBy(form, formulaOf(form.model, "PDF"))],
  };
}

/** For a model without a PDF formula: the second derivative of the undiscounted price in the strike. */
async function impliedDensity(measure: Evaluate, prices: readonly number[], discount: number): Promise<Density> {
  const step = (prices[1] - prices[0]) / 10;
  const butterflies = await measure("PRICE", { strike: prices.map((price) => [price - step, price, price + step]) });
  const densities = butterflies.map((legs) => {
    const [below, middle, above] = legs.map(numberOf);
    return legs.find(isError) ?? (below - 2 * middle + above) / (step ** 2 * discount);
  });
  return { densities, notes: ["This model has no PDF formula, so the curve comes from differences of its prices."] };
}
