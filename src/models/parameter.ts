import { InputError } from "../core/errors";
import { rounded } from "../core/rounded";
import { type Slip, VOLATILITY_SLIP } from "./slips";

/** The numbers that an argument accepts. An open end is itself refused. */
export interface Domain {
  readonly min: number;
  readonly max: number;
  readonly minOpen: boolean;
  readonly maxOpen: boolean;
}

/** A numeric argument. */
export interface Parameter {
  readonly name: string;
  /** For a trader: what it is, its units and a typical value, in a sentence or two. */
  readonly meaning: string;
  readonly domain: Domain;
  /** The value that examples and blank forms start from. */
  readonly example: number;
  /** Advice for a refused value that looks like a known slip. */
  readonly hint?: (value: number) => string | undefined;
  /** Values within the domain that are refused when a user gives them without a unit. */
  readonly slip?: Slip;
}

/** A text argument. The first word is the default. */
export interface Choice {
  readonly name: string;
  readonly meaning: string;
  readonly words: readonly string[];
}

export const ANY_NUMBER: Domain = { min: -Infinity, max: Infinity, minOpen: true, maxOpen: true };
export const POSITIVE: Domain = { min: 0, max: Infinity, minOpen: true, maxOpen: true };
export const NON_NEGATIVE: Domain = { min: 0, max: Infinity, minOpen: false, maxOpen: true };

export function fromTo(min: number, max: number): Domain {
  return { min, max, minOpen: false, maxOpen: false };
}

export function between(min: number, max: number): Domain {
  return { min, max, minOpen: true, maxOpen: true };
}

export function aboveUpTo(min: number, max: number): Domain {
  return { min, max, minOpen: true, maxOpen: false };
}

export function isChoice(argument: Parameter | Choice): argument is Choice {
  return "words" in argument;
}

export function contains(domain: Domain, value: number): boolean {
  return (
    (value > domain.min || (value === domain.min && !domain.minOpen)) &&
    (value < domain.max || (value === domain.max && !domain.maxOpen))
  );
}

/** Completes the sentence "It must be …". */
export function describeDomain({ min, max, minOpen, maxOpen }: Domain): string {
  if (min === -Infinity) return "a finite number";
  if (max === Infinity) return minOpen ? `above ${min}` : `at least ${min}`;
  if (!minOpen && !maxOpen) return `from ${min} to ${max}`;
  return `${minOpen ? "above" : "at least"} ${min} and ${maxOpen ? "below" : "at most"} ${max}`;
}

export function refusalMessage(parameter: Parameter, value: number): string {
  const hint = parameter.hint?.(value);
  return `${parameter.name} is ${Number.isNaN(value) ? "not a number" : value}; it must be ${describeDomain(parameter.domain)}.${hint ? ` ${hint}` : ""}`;
}

export function checkParameter(parameter: Parameter, value: number): void {
  if (!contains(parameter.domain, value)) throw new InputError(refusalMessage(parameter, value));
}

/** For a number that a user gave. Text that states its unit, such as "800%" or "50y", is believed. */
export function refuseSlip({ name, slip }: Pick<Parameter, "name" | "slip">, value: number, given?: unknown): void {
  const advice = slip?.advice(value);
  if (advice && !(typeof given === "string" && /[%y]\s*$/i.test(given)))
    throw new InputError(`${name} is ${value}, ${advice}`);
}

/** The hint for a rate or a volatility typed as 5 for 5%. */
export function percentHint(value: number): string | undefined {
  if (!(Math.abs(value) > 1 && Math.abs(value) <= 1000)) return undefined;
  return `For ${value}%, type ${value}% or ${rounded(value / 100)}.`;
}

/** A percentage volatility, whatever the model calls it. */
export function volatility(name: string, meaning: string): Parameter {
  return { name, meaning, domain: aboveUpTo(0, 10), example: 0.2, hint: percentHint, slip: VOLATILITY_SLIP };
}
