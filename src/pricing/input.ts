import { InputError } from "../core/errors";
import { readOptionType } from "../core/option-words";
import { readNumber } from "../core/read-number";
import { quoted } from "../core/text";
import { listOf } from "../core/wording";
import { EXPIRY } from "../models/market-parameters";
import {
  between,
  refuseSlip,
  type Choice,
  checkParameter,
  describeDomain,
  type Domain,
  isChoice,
  type Parameter,
} from "../models/parameter";

type Constant = number | string | boolean;

/** One named input of a typed call. A formula's argument is the same thing, read from cells. */
export interface Input {
  readonly name: string;
  /** The value that it fills, where that has another name: `forward` fills `spot`. */
  readonly key: string;
  readonly help: string;
  /** What it accepts, for the reference. */
  readonly accepts: string;
  readonly example: Constant | readonly (readonly Constant[])[];
  readonly optional: boolean;
  /** Its value when it is left out. */
  readonly fallback?: unknown;
  /** Present on a plain number. */
  readonly domain?: Domain;
  /** The part of the domain in which a number needs no further check. */
  readonly usual?: Domain;
  /** Present on a choice. */
  readonly words?: readonly string[];
  /** Whether an array is one value of it. */
  readonly takesArray?: boolean;
  /** Throws an error that names the input and quotes the value. */
  read(given: unknown): unknown;
}

export function numberInput(parameter: Parameter, key = parameter.name): Input {
  const { name, meaning, domain, example, slip } = parameter;
  const limit = slip?.from ?? Infinity;
  return {
    name,
    key,
    help: meaning,
    accepts: describeDomain(domain),
    example,
    optional: false,
    domain,
    usual: between(Math.max(domain.min, -limit), Math.min(domain.max, limit)),
    read(given) {
      const isYears = name === EXPIRY.name && typeof given === "string";
      const value = numberOf(name, domain, isYears ? given.replace(/(\d) ?y\s*$/i, "$1") : given);
      checkParameter(parameter, value);
      refuseSlip(parameter, value, given);
      return value;
    },
  };
}

export function optionalInput(parameter: Parameter, fallback?: number): Input {
  return { ...numberInput(parameter), optional: true, fallback };
}

/** An optional whole number, whose default is its example. */
export function countInput(parameter: Parameter): Input {
  const input = optionalInput(parameter, parameter.example);
  return {
    ...input,
    accepts: `a whole number ${input.accepts}`,
    domain: undefined,
    usual: undefined,
    read(given) {
      const value = input.read(given);
      if (!Number.isInteger(value)) throw new InputError(`${input.name} is ${value}; it must be a whole number.`);
      return value;
    },
  };
}

/** The first word is the default. `wordOf` knows further spellings, and gets them trimmed and in lower case. */
export function wordInput(
  { name, meaning, words }: Choice,
  wordOf?: (text: string) => string | undefined,
  accepts = listOf(words, "or"),
): Input {
  return {
    name,
    key: name,
    help: meaning,
    accepts,
    example: words[0],
    optional: true,
    fallback: words[0],
    words,
    read(given) {
      if (words.includes(given as string)) return given;
      const text = String(given).trim().toLowerCase();
      const word = words.includes(text) ? text : wordOf?.(text);
      if (word === undefined) throw new InputError(`${name} is ${quoted(given)}; it must be ${accepts}.`);
      return word;
    },
  };
}

export const TYPE_INPUT = wordInput(
  { name: "type", meaning: '"call" (the default) or "put"; also c, p, CE, PE, 1 or -1.', words: ["call", "put"] },
  readOptionType,
  "call, put, c, p, CE, PE, 1 or -1",
);

export function optionInput(option: Parameter | Choice): Input {
  return isChoice(option) ? wordInput(option) : optionalInput(option);
}

/** A number, or text that is one. The domain only words the refusal. */
export function numberOf(name: string, domain: Domain, given: unknown): number {
  const value = typeof given === "string" ? readNumber(given) : given;
  if (typeof value === "number") return value;
  const range = domain.min === -Infinity ? "" : ` ${describeDomain(domain)}`;
  throw new InputError(`${name} is ${quoted(given)}; it must be a number${range}.`);
}

/** Such as BS.CALL(spot, strike, expiry, rate, vol, [dividend]). */
export function signatureText(name: string, inputs: readonly Input[]): string {
  return `${name}(${inputs.map((input) => (input.optional ? `[${input.name}]` : input.name)).join(", ")})`;
}
