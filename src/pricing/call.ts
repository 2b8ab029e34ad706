import type { Batched } from "../core/batch";
import { InputError } from "../core/errors";
import type { OptionType } from "../core/option-type";
import { type Input, signatureText } from "./input";

/** By the key of each input. */
export type CheckedValues = Record<string, unknown>;

/** Inputs as a program gives them, by name and not yet checked. */
export type Named = Readonly<Record<string, unknown>>;

export type Evaluator<Result> = ((point: number, type: OptionType, quote?: number) => Result) & Batched;

/** A calculation with named inputs. The library runs it once, and a formula runs it over ranges. */
export interface Call<Result> {
  /** That of its formula, such as FCEV.PRICE. */
  readonly name: string;
  readonly inputs: readonly Input[];
  /** The number that can change without preparing again, such as the strike. So can `type`. */
  readonly point?: Input;
  /** A second such number: the price whose volatility is sought. */
  readonly quote?: Input;
  /** Whether one result can take milliseconds. */
  readonly isSlow?: boolean;
  /** Does the work that results with these values share. The values are its own to keep. */
  prepare(values: CheckedValues): Evaluator<Result>;
}

/** A call without a dividend has none. This is a literal because V8 is very slow to extend a spread copy. */
export function blankValues(): CheckedValues {
  return { spot: undefined, expiry: undefined, rate: undefined, dividend: 0 };
}

export function callNamed<Result>(call: Call<Result>, given: object): Result {
  const values = checkedValues(call.name, call.inputs, given);
  const [point, quote] = [call.point, call.quote].map((input) => (input && values[input.key]) as number);
  return call.prepare(values)(point, values.type as OptionType, quote);
}

/** Throws InputError for an input that is unknown, missing or wrong. */
export function checkedValues(name: string, inputs: readonly Input[], named: object): CheckedValues {
  const given = (named ?? {}) as Named;
  for (const [key, value] of Object.entries(given)) {
    const input = inputs.find((known) => known.name === key);
    // A misspelt optional input would otherwise take its default unnoticed.
    if (!input && value !== undefined) {
      throw new InputError(`${name} takes no ${key}; it takes ${inputs.map((known) => known.name).join(", ")}.`);
    }
    if (Array.isArray(value) && !input?.takesArray) {
      throw new InputError(`${key} is an array; it must be one value. Use evaluate for ranges.`);
    }
  }
  const missing = inputs.find((input) => !input.optional && isLeftOut(given[input.name]));
  if (missing) throw new InputError(`${missing.name} is missing. Use ${signatureText(name, inputs)}.`);

  const values = blankValues();
  for (const input of inputs) {
    const value = given[input.name];
    const takesDefault = isLeftOut(value) || (value === "" && input.optional && input.words !== undefined);
    values[input.key] = takesDefault ? input.fallback : input.read(value);
  }
  return values;
}

export function isLeftOut(value: unknown): value is null | undefined {
  return value === null || value === undefined;
}
