// Worked cases with synthetic files. oracle/account_cases.py makes those of time, accounts and dynamics.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../../src/formulas";
import { CellError } from "../../src/formulas/cell";
import { ROOT } from "../support/paths";

const textOf = (name) => readFileSync(join(ROOT, "test/fixtures/cases", name), "utf8").trimEnd();

function cellsOf(name) {
  const rows = textOf(name)
    .split(/\r?\n/)
    .map((line) => line.split(","));
  const cellOf = (text = "") => (text.trim() === "" || Number.isNaN(Number(text)) ? text : Number(text));
  const width = Math.max(...rows.map((row) => row.length));
  return rows.map((row) => Array.from({ length: width }, (_, column) => cellOf(row[column])));
}

function resultOf({ file, model, settings, formula, args }) {
  const own = args.map((arg) => (arg?.csv ? cellsOf(arg.csv) : arg));
  if (!file) return evaluate(formula, own);
  const fit = evaluate("FIT.CALIBRATE", [cellsOf(file), model ?? null, settings?.length ? settings : null]);
  return fit[0][0] instanceof CellError ? fit : evaluate(formula, [fit, ...own]);
}

describe.each(["faults", "time", "account", "dynamics"])("%s", (list) => {
  const cases = textOf(`${list}.jsonl`)
    .split("\n")
    .map((line) => JSON.parse(line));

  // A case holds at its value, or at an error that says what it must. It may offer both.
  test.each(cases)("$formula: $right", (each) => {
    const { value, tolerance = 0, says, cell } = each;
    const rows = resultOf(each);
    const error = rows.flat().find((result) => result instanceof CellError);
    if (error || value === undefined) return expect(error?.message).toMatch(new RegExp(says ?? "^$", "i"));
    const results = cell ? [rows[cell[0]][cell[1]]] : rows.flat();
    const wanted = [value].flat(2);
    expect(
      results.map((result, k) => (Math.abs(Number(result) - wanted[k]) <= tolerance ? wanted[k] : result)),
    ).toEqual(wanted);
  });
});
