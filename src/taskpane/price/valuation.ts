// What the Price tab shows for one option. Every number is the result of a worksheet formula.
import type { Cell } from "../../formulas/cell";
import { discountOf, forwardOf, type Inputs } from "../../models/model";
import { type Calculate, isError } from "./calculator";
import { evenSteps } from "./axis";
import { formulaOf, ignoredBy, inputsOf } from "./fields";
import type { Form } from "./form";

export interface Figure {
  readonly name: string;
  readonly value: Cell;
}

export interface Valuation {
  readonly form: Form;
  readonly price: Cell;
  readonly greeks: readonly Figure[];
  readonly byParameter: readonly Figure[];
  readonly cautions: readonly string[];
}

export interface Curve {
  /** A point without a value has NaN, which leaves a gap. */
  readonly points: readonly (readonly [number, number])[];
  /** Why the first of those has none. */
  readonly problem?: string;
  readonly ignored?: string;
}

export interface Curves {
  readonly strike: number;
  readonly forward: number;
  readonly smile: Curve;
  readonly volAtStrike: Cell;
  readonly density?: Curve;
  /** The probability of ending at or below zero. */
  readonly chanceOfZero?: Cell;
}

const POINTS = 81;
/** How far the curves reach below and above the forward, in standard deviations. */
const REACH = [-3.5, 3];
const LARGEST_LOG_DEVIATION = 0.55;

function measuring(calculate: Calculate, form: Form): (measure: string, changes?: object) => Promise<Cell[][]> {
  const inputs = inputsOf(form);
  return (measure, changes) => {
    const formula = formulaOf(form.model, measure);
    const values: Record<string, unknown> = { ...inputs, ...changes };
    return calculate(
      formula.name,
      formula.arguments.map(({ key }) => values[key] ?? null),
    );
  };
}

export async function valuationOf(calculate: Calculate, form: Form): Promise<Valuation> {
  const { model } = form;
  const measure = measuring(calculate, form);
  // The price has a formula of its own, because it can exist where a derivative does not.
  const [[[price]], [names, values]] = await Promise.all([measure("PRICE"), measure("GREEKS", { headers: true })]);
  const figures = names.map((name, i) => ({ name: String(name), value: values[i] }));
  const isAccepted = !isError(price) || price.code === "#N/A";
  return {
    form,
    price,
    greeks: figures.slice(1, -model.parameters.length),
    byParameter: figures.slice(-model.parameters.length),
    cautions: (isAccepted && model.cautions?.(inputsOf(form) as Inputs)) || [],
  };
}

/** Undefined where the inputs do not go together, which the valuation reports. */
export async function curvesOf(calculate: Calculate, form: Form): Promise<Curves | undefined> {
  const { model } = form;
  const inputs = inputsOf(form) as Inputs;
  const measure = measuring(calculate, form);
  const forward = model.underlying === "forward" ? inputs.spot : forwardOf(inputs);
  const [[[volAtStrike]], atTheMoney] = await Promise.all([
    measure("SMILE"),
    measure("PRICE", { strike: forward, type: [["call", "put"]] }),
  ]);
  if (isError(volAtStrike) && volAtStrike.code === "#VALUE!") return undefined;

  // An option at the forward is worth 1/√(2π) of a standard deviation, near enough, in any model and at any sign.
  const timeValue = Math.min(...atTheMoney[0].map((price) => (typeof price === "number" ? price : NaN)));
  const estimate = (Math.sqrt(2 * Math.PI) * timeValue) / discountOf(inputs);
  const deviation = estimate > 0 ? estimate : 0.2 * (Math.abs(forward) || 1);
  const logDeviation = Math.min(deviation / forward, LARGEST_LOG_DEVIATION);
  const positive = forward > 0 ? REACH.map((reach) => forward * Math.exp(reach * logDeviation)) : undefined;
  const anySign = REACH.map((reach) => forward + reach * deviation);

  async function curve(name: string, key: string, [from, to]: readonly number[]): Promise<Curve> {
    const levels = evenSteps(from, to, POINTS);
    const [cells] = await measure(name, { [key]: [levels] });
    return {
      points: levels.map((level, i) => [level, typeof cells[i] === "number" ? cells[i] : NaN]),
      problem: cells.find(isError)?.message,
      ignored: ignoredBy(form, formulaOf(model, name)),
    };
  }

  const smile = await curve("SMILE", "strike", positive ?? anySign);
  const curves = { strike: inputs.strike as number, forward, smile, volAtStrike };
  if (!model.hasDistribution) return curves;
  const density = await curve("PDF", "price", (!model.allowsAnySign?.(inputs) && positive) || anySign);
  const [[chanceOfZero]] = await measure("CDF", { price: 0 });
  return { ...curves, density, chanceOfZero };
}
