import type { Work } from "../core/work";
import { intrinsicValue } from "../core/option-type";
import type { Contract } from "../engines/contract";
import { SEED } from "../models/market-parameters";
import type { Estimate, Inputs, Model } from "../models/model";
import { fromTo } from "../models/parameter";
import { countInput, TYPE_INPUT } from "../pricing/input";
import { callOf, dividendInput, type Measure } from "../pricing/measure";
import { broadcast, type Evaluator } from "./broadcast";
import { type Cell, CellError, NOT_FINITE, toCellError } from "./cell";
import { planOf } from "./define";
import type { Formula, Table } from "./formula";

type SimulationInputs = Inputs & { readonly paths: number; readonly seed: number };

/** The options that share their paths, and the rows that wait for their results. */
interface Batch {
  readonly inputs: SimulationInputs;
  readonly contracts: Contract[];
  readonly rows: Cell[][];
}

const PATHS = {
  name: "paths",
  meaning:
    "Number of paths, from 1,000 to 5,000,000. The default is 50,000; four times as many halve the standard error.",
  domain: fromTo(1000, 5_000_000),
  example: 50_000,
};

/** Only its inputs are used: options that share their paths are gathered first, and then priced together. */
const SIMULATED: Measure<Cell[][]> = {
  name: "MC",
  rest: (model) => [...dividendInput(model), TYPE_INPUT, countInput(PATHS), countInput(SEED)],
  prepare: () => () => [],
};

/** MC, for a model that can simulate itself. */
export function simulationFormulas(model: Model): Formula[] {
  if (!model.simulate) return [];
  const simulate = model.simulate.bind(model);
  const plan = planOf(callOf(SIMULATED, model), { block: { height: 1, width: 2 } });

  function* estimate({ inputs, contracts }: Batch): Work<Estimate[]> {
    if (inputs.expiry > 0) return yield* simulate(inputs, contracts, inputs.paths, inputs.seed);
    return contracts.map(({ strike, type }) => ({
      price: intrinsicValue(inputs.spot, strike, type),
      standardError: 0,
    }));
  }

  function* compute(given: readonly unknown[]): Work<Table> {
    const batches = new Map<string, Batch>();
    const collect = (inputs: SimulationInputs): Evaluator<Cell[][]> => {
      model.check?.(inputs);
      const key = JSON.stringify(inputs);
      const batch = batches.get(key) ?? { inputs, contracts: [], rows: [] };
      batches.set(key, batch);
      return (strike, type) => {
        batch.contracts.push({ strike, type });
        batch.rows.push([]);
        return batch.rows.slice(-1);
      };
    };
    const { rows } = yield* broadcast({ ...plan, prepare: collect }, given);

    for (const batch of batches.values()) {
      if (batch.contracts.length === 0) continue;
      try {
        (yield* estimate(batch)).forEach(({ price, standardError }, i) => {
          batch.rows[i].push(
            ...(Number.isFinite(price + standardError) ? [price, standardError] : [NOT_FINITE, NOT_FINITE]),
          );
        });
      } catch (thrown) {
        const error = toCellError(thrown);
        for (const row of batch.rows) row.push(error, error);
      }
      yield;
    }
    return { rows, hasErrors: rows.some(([price]) => price instanceof CellError) };
  }

  const description = `Seeded simulation of ${model.title} itself, with its variance floored at 0: a row per option with the price and its standard error.`;
  return [
    {
      name: `${model.name}.MC`,
      description,
      arguments: plan.arguments,
      block: plan.block,
      model,
      cancelable: true,
      compute,
    },
  ];
}
