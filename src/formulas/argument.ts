// The rules for cells: what an empty one, an error or a linked data type means as an input.
import { cached } from "../core/collections";
import { InputError, NoAnswerError } from "../core/errors";
import { readOptionType } from "../core/option-words";
import { contains, type Parameter } from "../models/parameter";
import { countInput, type Input, numberInput, optionalInput, TYPE_INPUT } from "../pricing/input";

export type Rows = readonly (readonly unknown[])[];

/** An input of a formula. Its `read` takes a cell. */
export interface Argument extends Input {
  /** Whether a range is one value, instead of being broadcast. */
  readonly takesWholeRange: boolean;
  /** How it reads the cells of this range, where the meaning of one depends on the others. */
  readonly inRange?: (cells: Rows) => (cell: unknown) => unknown;
}

export function argumentOf(input: Input | Argument): Argument {
  if ("takesWholeRange" in input) return input;
  const { name, key, help, accepts, example, optional, fallback, domain, usual, words } = input;
  const read = (cell: unknown): unknown => readCell(input, cell);
  const inRange = input === TYPE_INPUT ? typeInRange : undefined;
  // Every field is spelt out, because arguments of one shape are read faster.
  return {
    name,
    key,
    help,
    accepts,
    example,
    optional,
    fallback,
    domain,
    usual,
    words,
    takesWholeRange: false,
    read,
    inRange,
  };
}

/** Desktop Excel passes an empty cell as 0, the web as null, and a formula that shows nothing as "". */
function readCell(input: Input, cell: unknown): unknown {
  const { name, domain } = input;
  const value = plainValue(name, cell) ?? 0;
  if (!isBlank(value)) return input.read(value);
  // Where 0 is a value in its own right, only leaving the argument out gives its fallback.
  if (input.optional) return domain && contains(domain, 0) ? 0 : input.fallback;
  if (!domain) throw new InputError(`${name} is empty; it must be ${input.accepts}.`);
  try {
    return input.read(value);
  } catch (error) {
    throw value === 0 ? new InputError(`${(error as Error).message} An empty cell counts as 0.`) : error;
  }
}

export function required(parameter: Parameter, key = parameter.name): Argument {
  return argumentOf(numberInput(parameter, key));
}

export function optional(parameter: Parameter, fallback?: number): Argument {
  return argumentOf(optionalInput(parameter, fallback));
}

/** A number for which 0 has no meaning, so an empty cell or a 0 gives the default, its example. */
export function setting(parameter: Parameter, isWhole: boolean): Argument {
  return argumentOf(isWhole ? countInput(parameter) : optionalInput(parameter, parameter.example));
}

export function isBlank(value: unknown): boolean {
  return (
    value === null || value === undefined || value === 0 || (typeof value === "string" && /^\s*0?\s*$/.test(value))
  );
}

/** A 0 is an empty cell, and so a call. But where the only type that a range names is 1, its zeros are meant as puts. */
function typeInRange(cells: Rows): Argument["read"] {
  const refusesZero = namesOnlyOne(cells);
  return cached((cell) => {
    if (!refusesZero || codeOf(cell) !== "0") return readCell(TYPE_INPUT, cell);
    throw new InputError(
      "type is 0 or empty in a range whose other types are all 1. Use -1 for a put, and 1 for a call.",
    );
  });
}

function namesOnlyOne(cells: Rows): boolean {
  let hasOne = false;
  for (const row of cells) {
    for (const cell of row) {
      if (!cell) continue;
      const code = cell === 1 ? "1" : codeOf(cell);
      if (code === "1") hasOne = true;
      else if (readOptionType(code)) return false;
    }
  }
  return hasOne;
}

function codeOf(cell: unknown): string {
  return String((cell as RichValue | null)?.basicValue ?? cell).trim();
}

/** What Excel passes for an error or a linked data type. */
interface RichValue {
  readonly type?: unknown;
  readonly code?: unknown;
  readonly basicValue?: unknown;
}

/** The cell's own value. It throws for an error, and for a linked data type that has no one value. */
export function plainValue(name: string, cell: unknown): unknown {
  if (typeof cell !== "object" || cell === null) return cell;
  const { type, code, basicValue } = cell as RichValue;
  if (typeof basicValue === "number" && code === undefined) return basicValue;
  const advice = "refer to one of its fields, as in A1.Price.";
  if (type === "Entity" || type === "LinkedEntity") throw new InputError(`${name} is a data type; ${advice}`);
  const error = code ?? basicValue;
  // Excel may also hand over a data type as this error.
  if (error === "#VALUE!") throw new InputError(`${name} is #VALUE!. If it is a data type such as a stock, ${advice}`);
  if (error === "#N/A") throw new NoAnswerError(`${name} is #N/A.`);
  throw new InputError(`${name} is ${typeof error === "string" ? error : "an object"}; it must be a plain value.`);
}
