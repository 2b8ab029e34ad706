// What the user has chosen and typed in the Price tab.
import { compileFormula } from "../../models/arithmetic";
import { rounded } from "../../core/rounded";
import type { CashDividend } from "../../engines/market";
import { MODELS } from "../../models";
import type { Values } from "../../models/fit-recipe";
import type { Model } from "../../models/model";
import type { PriceSetup } from "../price-setup";

/** An empty field is undefined, and one that does not hold a number is NaN. */
export type Entry = number | string | undefined;
export type Entries = Readonly<Record<string, Entry>>;

export type DividendEntry = Partial<CashDividend>;

export interface Form {
  readonly model: Model;
  /** By the key of each argument. One that was never set has its starting value. */
  readonly entries: Entries;
  readonly dividends: readonly DividendEntry[];
  /** The numbers that would pass for a slip, such as a volatility of 5, but were typed with their unit. */
  readonly withUnits?: Readonly<Record<string, { readonly value: number; readonly text: string }>>;
  /** Whether the model's alternative parameter is given, and the parameter that it replaces follows. */
  readonly usesAlternative: boolean;
  /** The fit that the parameters came from, for as long as they are unchanged. */
  readonly origin?: string;
  /** The id of the run that made that fit. */
  readonly run?: string;
  /** The forms of the other models that were tried, by name. */
  readonly others: Readonly<Record<string, Omit<Form, "others">>>;
}

export interface FormProps {
  readonly form: Form;
  readonly onChange: (form: Form) => void;
}

export const BARRIER_KEYS: readonly string[] = ["barrier", "kind", "rebate"];

/** These stay as they are from one model to the next. */
export const CONTRACT_KEYS: readonly string[] = [
  "spot",
  "strike",
  "expiry",
  "rate",
  "dividend",
  "type",
  "style",
  ...BARRIER_KEYS,
];

const DIGITS = 8;

export function blankForm(model: Model = MODELS[0]): Form {
  return { model, entries: {}, dividends: [], usesAlternative: model.alternative !== undefined, others: {} };
}

export function withModel({ others, ...current }: Form, name: string): Form {
  const next = others[name] ?? blankForm(MODELS.find((model) => model.name === name));
  const contract = Object.fromEntries(Object.entries(current.entries).filter(([key]) => CONTRACT_KEYS.includes(key)));
  const own = Object.fromEntries(Object.entries(next.entries).filter(([key]) => !CONTRACT_KEYS.includes(key)));
  return {
    ...next,
    entries: { ...own, ...contract },
    dividends: current.dividends,
    withUnits: { ...next.withUnits, ...current.withUnits },
    others: { ...others, [current.model.name]: current },
  };
}

export function withEntry(form: Form, key: string, entry: Entry): Form {
  const origin = CONTRACT_KEYS.includes(key) ? form.origin : undefined;
  return { ...form, origin, entries: { ...form.entries, [key]: entry } };
}

/** Remembers that a value was typed as 500% or 50y, which the formulas believe where they would refuse 5 or 50. */
export function withUnit(form: Form, key: string, value: number, typed: string): Form {
  const text = typed.includes("%") ? `${rounded(100 * value)}%` : /y/i.test(typed) ? `${value}y` : undefined;
  return { ...form, withUnits: { ...form.withUnits, [key]: { value: text ? value : NaN, text: text ?? "" } } };
}

/** These values as a formula must be given them. */
export function withTypedUnits<Value>(
  { withUnits = {} }: Form,
  values: Readonly<Record<string, Value>>,
): Record<string, Value | string> {
  const entries = Object.entries(values).map(([key, value]) => [
    key,
    withUnits[key] && withUnits[key].value === value ? withUnits[key].text : value,
  ]);
  return Object.fromEntries(entries);
}

export function withFit(form: Form, { model: name, parameters, options, market, origin, run }: PriceSetup): Form {
  const { model, others } = withModel(form, name);
  const values = { ...market, ...parameters };
  const fitted = Object.entries(values).map(([key, value]) => [key, rounded(value, DIGITS)]);
  const entries = { ...Object.fromEntries(fitted), ...options, strike: rounded(market.spot, 3) };
  // The fit's own local volatility is at the chain's spot, which need not be this expiry's, so it is worked out afresh.
  return withOtherGiven({ model, entries, dividends: [], usesAlternative: false, origin, run, others }, values);
}

/** The one of a parameter and its alternative that is not given, as it follows from these values of the fields. */
export function follower(
  { model, usesAlternative }: Form,
  values: Entries,
): { name: string; value: number } | undefined {
  const alternative = model.alternative;
  if (!alternative) return undefined;
  const [name, arithmetic] = usesAlternative
    ? [alternative.replaces, alternative.formula]
    : [alternative.parameter.name, alternative.inverse];
  return { name, value: compileFormula(arithmetic)(values as Values) };
}

/** Gives the other of the two from now on, at the value that keeps the price. */
export function withOtherGiven(form: Form, values: Entries): Form {
  const other = follower(form, values);
  if (!other) return form;
  const entry = Number.isFinite(other.value) ? rounded(other.value, DIGITS) : undefined;
  return { ...form, usesAlternative: !form.usesAlternative, entries: { ...form.entries, [other.name]: entry } };
}
