// How a formula sits on a typed call: the call's inputs become arguments, and its work is broadcast over ranges.
import { isWork, type Work } from "../core/work";
import type { Model } from "../models/model";
import type { Call } from "../pricing/call";
import { TYPE_INPUT } from "../pricing/input";
import { callOf, type Measure } from "../pricing/measure";
import { type Argument, argumentOf } from "./argument";
import { type Broadcast, broadcast, type CellResult } from "./broadcast";
import type { Cell } from "./cell";
import type { Formula } from "./formula";
import { withHeaders } from "./headers";
import type { Shape } from "./shape";

export const TYPE = argumentOf(TYPE_INPUT);

/** What a formula adds to its typed call. */
export interface Presentation {
  readonly description: string;
  /** They replace the inputs with their keys, where cells are read in a way of their own. */
  readonly arguments?: readonly Argument[];
  /** The names of the inputs that only programs can give. */
  readonly omitted?: readonly string[];
  readonly block?: Shape;
}

export function defineFormula(name: string, description: string, plan: Broadcast, model?: Model): Formula {
  return {
    name,
    description,
    arguments: plan.arguments,
    block: plan.block,
    model,
    cancelable: plan.cancelable ?? plan.isSlow,
    compute: (given) => broadcast(plan, given),
  };
}

export function planOf(call: Call<CellResult>, presentation: Omit<Presentation, "description">): Broadcast {
  const { arguments: own = [], omitted = [], block } = presentation;
  const all = call.inputs
    .filter(({ name }) => !omitted.includes(name))
    .map((input) => own.find(({ key }) => key === input.key) ?? argumentOf(input));
  const [point, quote] = [call.point, call.quote].map((input) => all.find(({ key }) => key === input?.key));
  return { arguments: all, point, quote, block, isSlow: call.isSlow, prepare: call.prepare };
}

export function callFormula(call: Call<CellResult>, description: string, own?: readonly Argument[]): Formula {
  return defineFormula(call.name, description, planOf(call, { arguments: own }));
}

export function measureFormula(model: Model, measure: Measure<CellResult>, presentation: Presentation): Formula {
  const call = callOf(measure, model);
  return defineFormula(call.name, presentation.description, planOf(call, presentation), model);
}

/** A row for each option, under optional headers. */
export function rowFormula<Result>(
  model: Model,
  measure: Measure<Result | Work<Result>>,
  presentation: Presentation & { readonly columns: readonly string[]; readonly row: (result: Result) => Cell[] },
): Formula {
  const { columns, row } = presentation;
  function* rowAfter(work: Work<Result>): Work<Cell[][]> {
    return [row(yield* work)];
  }
  const asRow: Measure<CellResult> = {
    ...measure,
    prepare(_, inputs) {
      const evaluate = measure.prepare(model, inputs);
      return (point, type) => {
        const result = evaluate(point, type);
        return isWork(result) ? rowAfter(result) : [row(result)];
      };
    },
  };
  const block = { height: 1, width: columns.length };
  return withHeaders(measureFormula(model, asRow, { ...presentation, block }), columns);
}
