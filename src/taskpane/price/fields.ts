// The fields of a form, which follow from the arguments of a formula.
import { rounded } from "../../core/rounded";
import { formulaNamed } from "../../formulas";
import type { Argument } from "../../formulas/argument";
import { type Formula, measureOf } from "../../formulas/formula";
import { DIVIDEND, DRIFT, EXPIRY, RATE, SPOT } from "../../models/market-parameters";
import type { Model } from "../../models/model";
import { contains, type Parameter, refusalMessage } from "../../models/parameter";
import { dividendsOf, priceMeasureOf, styleOf } from "./contract";
import { type Entries, type Entry, follower, type Form } from "./form";

export interface Field {
  readonly key: string;
  readonly name: string;
  readonly meaning: string;
  readonly optional: boolean;
  readonly entry: Entry;
  /** What the formula takes when the field is empty. Without it the argument is left out. */
  readonly fallback?: Entry;
  /** A field has a parameter if it takes a number, and otherwise its words. */
  readonly parameter?: Parameter;
  readonly words?: readonly string[];
}

export function formulaOf({ name }: Model, measure: string): Formula {
  return formulaNamed(`${name}.${measure}`);
}

/** The form's own fields are those of a European price, and of its barrier if it has one. */
export function fieldsOf(form: Form, formula?: Formula): Field[] {
  if (!formula) {
    const plain = fieldsOf(form, formulaOf(form.model, "PRICE"));
    const hasBarrier = styleOf(form) === "barrier" && form.model.diffusion;
    const more = hasBarrier ? fieldsOf(form, formulaOf(form.model, "BARRIER")) : [];
    return [...plain, ...more.filter(({ key }) => !plain.some((field) => field.key === key))];
  }
  const alternative = form.usesAlternative ? form.model.alternative : undefined;
  return formula.arguments
    .filter(({ takesWholeRange }) => !takesWholeRange)
    .map((argument) => {
      if (argument.key !== alternative?.replaces) return fieldOf(form, argument);
      const { parameter } = alternative;
      const { name, meaning, example } = parameter;
      return { key: name, name, meaning, optional: false, entry: entryOf(form, name, example), parameter };
    });
}

function entryOf({ entries }: Form, key: string, start: Entry): Entry {
  return key in entries ? entries[key] : start;
}

/** The examples of these levels suit only a spot of 100, so they start from the form's own. */
function startOf(form: Form, { key, example }: Argument): Entry {
  if (key === "price") return entryOf(form, "strike", example as Entry);
  if (key !== "barrier") return example as Entry;
  const spot = Number(entryOf(form, "spot", SPOT.example)) || SPOT.example;
  return rounded(spot * (String(form.entries.kind).startsWith("up") ? 1.2 : 0.8), 3);
}

function fieldOf(form: Form, argument: Argument): Field {
  const { key, name, help: meaning, optional, example, domain, words } = argument;
  const fallback = argument.fallback as Entry;
  const field = {
    key,
    name,
    meaning,
    optional,
    fallback,
    entry: entryOf(form, key, optional ? fallback : startOf(form, argument)),
  };
  if (!domain) return { ...field, words };
  const known = [EXPIRY, RATE, DIVIDEND, DRIFT, ...form.model.parameters].find((other) => other.name === name);
  return {
    ...field,
    parameter: { name, meaning, domain, example: example as number, hint: known?.hint, slip: known?.slip },
  };
}

export function valuesOf(fields: readonly Field[]): Entries {
  return Object.fromEntries(fields.map(({ key, entry, fallback }) => [key, entry ?? fallback]));
}

/** The form's values with the parameter that follows from the others, ready for any of the model's formulas. */
export function inputsOf(form: Form): Entries {
  const values = valuesOf(fieldsOf(form));
  const other = follower(form, values);
  return other ? { ...values, [other.name]: other.value } : values;
}

/** Why nothing can be calculated from these fields, if that is so. */
export function problemIn(fields: readonly Field[]): string | undefined {
  for (const { name, entry, optional, parameter } of fields) {
    if (entry === undefined ? !optional : Number.isNaN(entry)) return `Type a number for ${name}.`;
    if (parameter && typeof entry === "number" && !contains(parameter.domain, entry)) {
      return refusalMessage(parameter, entry);
    }
  }
  return undefined;
}

/** The options and cash dividends that the user has set, but for those that are `taken`. */
export function ignoredSettings(form: Form, taken: readonly string[]): string[] {
  const set = fieldsOf(form, formulaOf(form.model, "PRICE"))
    .filter(({ key, optional, entry, fallback }) => optional && key !== "type" && (entry ?? fallback) !== fallback)
    .map(({ name }) => name);
  if (dividendsOf(form).length > 0) set.push("cashDividends");
  return set.filter((name) => !taken.includes(name));
}

/** Says so if the user has set an option that this formula does not take, for its result then leaves it out. */
export function ignoredBy(form: Form, formula: Formula): string | undefined {
  const ignored = ignoredSettings(
    form,
    formula.arguments.map(({ name }) => name),
  );
  if (ignored.length === 0) return undefined;
  return `${formula.name} takes no ${ignored.join(" or ")}, so that setting has no effect here.`;
}

/** Says so if the formula is for another style of option than the form's. */
export function styleIgnoredBy(form: Form, formula: Formula): string | undefined {
  const style = styleOf(form);
  if (style === "european" || measureOf(formula).startsWith(priceMeasureOf(form))) return undefined;
  return `The option above is ${style === "american" ? "American" : "a barrier option"}, but ${formula.name} does not follow its style.`;
}
