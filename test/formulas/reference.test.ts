import { evaluate, FORMULAS } from "../../src/formulas";
import { exampleValues } from "../../src/formulas/formula";
import { loadBundle } from "../support/bundle";
import { matchesReference, referenceTables } from "../support/formulas";

const bundle = loadBundle();

test.each(referenceTables())("the built add-in matches every line of $file", async ({ cases }) => {
  const failures = [];
  for (const line of cases) {
    const rows = await bundle.call(line.formula, line.args);
    if (!matchesReference(rows, line)) failures.push({ ...line, got: rows });
  }
  expect(cases.length).toBeGreaterThan(0);
  expect(failures).toEqual([]);
});

test("every formula's example gives the same error-free cells in the add-in and in the library", async () => {
  for (const formula of FORMULAS) {
    const rows = evaluate(formula.name, exampleValues(formula));
    expect(rows.flat().filter((cell) => typeof cell === "object")).toEqual([]);
    expect(await bundle.call(formula.name, exampleValues(formula))).toEqual(rows);
  }
});
