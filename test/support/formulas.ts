import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../../src/formulas";
import { CellError } from "../../src/formulas/cell";
import { ROOT } from "./paths";

const REFERENCE = join(ROOT, "test/fixtures/reference");

/** The one cell of a formula. */
export const cellOf = (name, ...args) => evaluate(name, args)[0][0];

/** The one number of a formula; an error fails the test with its message. */
export function numberOf(name, ...args) {
  const cell = cellOf(name, ...args);
  if (cell instanceof CellError) throw new Error(`${name}(${args.join(", ")}) gave ${cell.code} ${cell.message}`);
  return cell as number;
}

export function expectClose(actual, expected, relative, absolute = 0) {
  if (!(Math.abs(actual - expected) <= relative * Math.abs(expected) + absolute)) {
    throw new Error(`Expected ${expected} to within ${relative} relative and ${absolute} absolute, but got ${actual}`);
  }
}

export const referenceTables = () =>
  readdirSync(REFERENCE).map((file) => ({
    file,
    cases: readFileSync(join(REFERENCE, file), "utf8")
      .trim()
      .split("\n")
      .map((line) => JSON.parse(line)),
  }));

/** Whether rows of cells are what a line of a reference table expects. */
export function matchesReference(rows, { value, tolerance = 0, tolerances = undefined, mentions = "" }) {
  const wanted = Array.isArray(value) ? value : [[value]];
  const matches = (cell, want, column) => {
    if (typeof want === "number")
      return typeof cell === "number" && Math.abs(cell - want) <= (tolerances?.[column] ?? tolerance);
    if (typeof want === "boolean" || !want.startsWith("#")) return cell === want;
    return cell?.code === want && cell.message.toLowerCase().includes(mentions.toLowerCase());
  };
  return (
    rows.length === wanted.length &&
    wanted.every((row, i) => rows[i].length === row.length && row.every((want, j) => matches(rows[i][j], want, j)))
  );
}
