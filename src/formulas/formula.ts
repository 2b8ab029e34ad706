import type { Share, Work } from "../core/work";
import type { Model } from "../models/model";
import { signatureText } from "../pricing/input";
import type { Argument } from "./argument";
import { type Cell, textOfCell } from "./cell";
import type { Shape } from "./shape";

export interface Table {
  readonly rows: Cell[][];
  readonly hasErrors: boolean;
}

/** A worksheet formula. Registration, help, the pane, the command line and the library all read this. */
export interface Formula {
  /** Such as FCEV.CALL. Workbooks store the name and the order of the arguments, so neither may change. */
  readonly name: string;
  readonly description: string;
  readonly arguments: readonly Argument[];
  /** The model that it evaluates, if it has one. */
  readonly model?: Model;
  /** The rows and columns that each input cell gives, where that is more than one number. */
  readonly block?: Shape;
  /** Whether it can run long enough for a user to want it stopped. */
  readonly cancelable?: boolean;
  /** Whether the host needs the address of the calling cell, to keep only its newest call waiting. */
  readonly needsAddress?: boolean;
  /** How many arguments its example gives, where that takes more than the required ones. */
  readonly exampleLength?: number;
  /** Whether threads can divide it. Each share gives the whole table, with "" in the cells of the other shares. */
  readonly isDivisible?: boolean;
  /** Takes each argument as a cell, rows of cells, or null when left out. Throws when there is no table to give. */
  compute(values: readonly unknown[], share?: Share): Work<Table>;
}

export function familyOf({ name }: Formula): string {
  return name.slice(0, name.indexOf("."));
}

export function measureOf({ name }: Formula): string {
  return name.slice(name.indexOf(".") + 1);
}

/** Where the formula is explained, relative to the root of the built add-in. */
export function helpPath(formula: Formula): string {
  return `help/${familyOf(formula).toLowerCase()}.html#${formula.name}`;
}

/** Such as BS.CALL(spot, strike, expiry, rate, vol, [dividend]). */
export function signatureOf(formula: Formula): string {
  return signatureText(formula.name, formula.arguments);
}

/** Those that the formula's example gives: as a rule, the required ones. */
export function exampleArguments({ arguments: all, exampleLength = 0 }: Formula): Argument[] {
  return all.filter(({ optional }, place) => !optional || place < exampleLength);
}

export function exampleValues(formula: Formula): unknown[] {
  return exampleArguments(formula).map(({ example }) => example);
}

/** The example as it is typed into a cell. */
export function exampleText(formula: Formula, values: readonly unknown[] = exampleValues(formula)): string {
  return `=${formula.name}(${values.map(constantText).join(", ")})`;
}

/** A value as a worksheet constant, such as "put" or {1,2;3,4}. */
function constantText(value: unknown): string {
  if (Array.isArray(value)) return `{${value.map((row: unknown[]) => row.map(constantText).join(",")).join(";")}}`;
  return typeof value === "string" ? `"${value.replaceAll('"', '""')}"` : textOfCell(value as Cell);
}
