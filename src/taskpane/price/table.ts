// A measure over two of its inputs.
import { GREEK_NAMES } from "../../engines/greeks";
import { FORMULAS } from "../../formulas";
import { type Formula, measureOf } from "../../formulas/formula";
import type { Parameter } from "../../models/parameter";
import { type AxisChoice, evenSteps, naturalEnds } from "./axis";
import { dividendRowsOf, priceMeasureOf, problemInDividends } from "./contract";
import { type Field, fieldsOf, formulaOf, problemIn, valuesOf } from "./fields";
import { type Form, withTypedUnits } from "./form";
import { namesIn } from "../live/arithmetic";

export interface TableChoice {
  /** The part of the formula's name after the dot, so that it outlasts a change of model. Until one is chosen, it is the option's price. */
  readonly measure?: string;
  readonly rows: AxisChoice;
  readonly columns: AxisChoice;
}

export interface Axis {
  readonly field: Field;
  /** The user's choice, or an empty one if that was made for another input. */
  readonly choice: AxisChoice;
  /** What stands in for each part of the choice that is empty. */
  readonly natural: { readonly from: number; readonly to: number; readonly count: number };
  readonly values: readonly number[];
  readonly problem?: string;
}

export interface TablePlan {
  /** What the table is called, such as BS.DELTA. */
  readonly name: string;
  readonly description: string;
  readonly measure: string;
  readonly formula: Formula;
  /** A formula on the same arguments, to be subtracted. */
  readonly less?: Formula;
  /** Where the formula gives a row of Greeks, the place of the one that is wanted. */
  readonly greekColumn?: number;
  /** Years and amounts, where the formula takes them. */
  readonly dividends: readonly (readonly number[])[];
  readonly rows: Axis;
  readonly columns: Axis;
  /** The inputs that can be an axis. */
  readonly candidates: readonly Field[];
  /** The inputs that are the same in every cell. */
  readonly held: readonly Field[];
  /** Where an axis ties a parameter to its alternative: which of the two stays put. */
  readonly holding?: string;
  readonly problem?: string;
}

const MOST_VALUES = 41;
const COUNT_PROBLEM = `An axis takes a whole number of values, from 2 to ${MOST_VALUES}.`;

export const FIRST_TABLE: TableChoice = { rows: {}, columns: {} };

export type TableMeasure = Pick<TablePlan, "name" | "description" | "measure" | "formula" | "less" | "greekColumn">;

/** The model's formulas that give one number for each option, the early-exercise premium, and the form's own Greeks. */
export function measuresOf(form: Form): TableMeasure[] {
  const { model } = form;
  const priced = priceMeasureOf(form);
  return FORMULAS.filter((formula) => formula.model === model && !formula.block).flatMap((formula) => {
    const own = { name: formula.name, description: formula.description, measure: measureOf(formula), formula };
    const greeks =
      own.measure === priced && priced !== "PRICE" ? greeksOf(formulaOf(model, `${priced}.GREEKS`), own.name) : [];
    if (own.measure !== "AMERICAN") return [own, ...greeks];
    const less = formulaOf(model, "EUROPEAN");
    const description = `What the right to exercise early adds: ${formula.name} less ${less.name}.`;
    return [own, ...greeks, { name: `${model.name} premium`, description, measure: "PREMIUM", formula, less }];
  });
}

/** A Greek's measure is its bare name, so that it outlasts a change of style. */
function greeksOf(formula: Formula, priceName: string): TableMeasure[] {
  return GREEK_NAMES.map((greek, greekColumn) => ({
    name: `${priceName} ${greek}`,
    description: `The ${greek} of the option above, from ${formula.name}.`,
    measure: greek,
    formula,
    greekColumn,
  })).slice(1);
}

export function tableOf(form: Form, choice: TableChoice): TablePlan {
  const measures = measuresOf(form);
  const [measure] = [choice.measure, choice.measure?.toUpperCase(), priceMeasureOf(form), "PRICE"].flatMap((wanted) =>
    measures.filter((offered) => offered.measure === wanted),
  );
  const { formula } = measure;
  const takesDividends = formula.arguments.some(({ key }) => key === "cashDividends");
  const fields = fieldsOf(form, formula);
  const candidates = fields.filter(({ parameter }) => parameter);
  const values = valuesOf([...fieldsOf(form), ...fields]);

  // After the underlying come the strike, or what takes its place, and the expiry: the usual table.
  const usual = [...candidates.filter(({ key }) => key !== "spot"), ...candidates];
  function axisOf(wanted: AxisChoice, naturalCount: number, taken?: string): Axis {
    const free = usual.filter(({ key }) => key !== taken);
    const field = free.find(({ key }) => key === wanted.key) ?? free[0];
    const own = field.key === wanted.key ? wanted : { key: field.key, count: wanted.count };
    const asked = own.count ?? naturalCount;
    const isCount = Number.isInteger(asked) && asked >= 2 && asked <= MOST_VALUES;
    const count = isCount ? asked : naturalCount;
    const [from, to] = naturalEnds(field.key, field.parameter as Parameter, values, count);
    const ends = [own.from ?? from, own.to ?? to];
    return {
      field,
      choice: own,
      natural: { from, to, count: naturalCount },
      values: evenSteps(ends[0], ends[1], count),
      problem: isCount ? problemIn(ends.map((entry) => ({ ...field, entry }))) : COUNT_PROBLEM,
    };
  }

  const rows = axisOf(choice.rows, 9, choice.rows.key === choice.columns.key ? undefined : choice.columns.key);
  const columns = axisOf(choice.columns, 5, rows.field.key);
  const held = fields.filter((field) => field !== rows.field && field !== columns.field);
  const problem =
    problemIn(held) ?? (takesDividends ? problemInDividends(form) : undefined) ?? rows.problem ?? columns.problem;
  const holding = holdingOf(form, [rows.field, columns.field]);
  return {
    ...measure,
    dividends: takesDividends ? dividendRowsOf(form) : [],
    rows,
    columns,
    candidates,
    held: held.map((field) => ({ ...field, entry: withTypedUnits(form, { [field.key]: field.entry })[field.key] })),
    holding,
    problem,
  };
}

function holdingOf({ model, usesAlternative }: Form, axes: readonly Field[]): string | undefined {
  const alternative = model.alternative;
  if (!alternative) return undefined;
  const pair = [alternative.parameter.name, alternative.replaces];
  const [given, other] = usesAlternative ? pair : pair.reverse();
  const ties = axes.filter(({ key }) => key !== given && namesIn(alternative.formula).includes(key));
  if (ties.length === 0) return undefined;
  const names = ties.map(({ name }) => name).join(" and ");
  return `${given} is held as ${names} ${ties.length === 1 ? "changes" : "change"}, so ${other} changes too.`;
}
