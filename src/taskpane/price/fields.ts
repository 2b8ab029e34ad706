// The fields of a form, which follow from the arguments of a formula.
import { formulaNamed } from "../../formulas";
import type { Argument } from "../../formulas/argument";
import type { Formula } from "../../formulas/formula";
import { DIVIDEND, DRIFT, EXPIRY, RATE } from "../../models/market-parameters";
import type { Model } from "../../models/model";
import { contains, isChoice, type Parameter, refusalMessage } from "../../models/parameter";
import { type Entries, type Entry, follower, type Form } from "./form";
import { standInOf } from "../live/stand-in";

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

const OPTION_TYPES = ["call", "put"];

export function formulaOf({ name }: Model, measure: string): Formula {
  return formulaNamed(`${name}.${measure}`);
}

export function fieldsOf(form: Form, formula = formulaOf(form.model, "PRICE")): Field[] {
  const standIn = form.usesStandIn ? standInOf(form.model) : undefined;
  return formula.arguments.map((argument) => {
    if (argument.key !== standIn?.replaces) return fieldOf(form, argument);
    const { parameter } = standIn;
    const { name, meaning, example } = parameter;
    return { key: name, name, meaning, optional: false, entry: entryOf(form, name, example), parameter };
  });
}

function entryOf({ entries }: Form, key: string, start: Entry): Entry {
  return key in entries ? entries[key] : start;
}

function fieldOf(form: Form, { key, name, help: meaning, optional, example, domain, ...rest }: Argument): Field {
  const fallback = rest.fallback as Entry;
  // A price at expiry starts at the strike, since its example suits only a spot of 100.
  const start = optional ? fallback : key === "price" ? entryOf(form, "strike", example as Entry) : (example as Entry);
  const field = { key, name, meaning, optional, fallback, entry: entryOf(form, key, start) };
  if (!domain) {
    const choice = form.model.options.filter(isChoice).find((option) => option.name === name);
    return { ...field, words: choice?.words ?? OPTION_TYPES };
  }
  const known = [EXPIRY, RATE, DIVIDEND, DRIFT, ...form.model.parameters].find((other) => other.name === name);
  return { ...field, parameter: { name, meaning, domain, example: example as number, hint: known?.hint } };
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

/** Says so if the user has set an option that this formula does not take, for its result then leaves it out. */
export function ignoredBy(form: Form, formula: Formula): string | undefined {
  const ignored = fieldsOf(form).filter(
    ({ key, optional, entry, fallback }) =>
      optional &&
      key !== "type" &&
      (entry ?? fallback) !== fallback &&
      !formula.arguments.some((argument) => argument.key === key),
  );
  if (ignored.length === 0) return undefined;
  return `${formula.name} takes no ${ignored.map(({ name }) => name).join(" or ")}, so that setting has no effect here.`;
}
