import { evaluate, FORMULAS } from "../../src/formulas";
import { exampleValues } from "../../src/formulas/formula";
import { loadBundle } from "../support/bundle";
import { matchesReference, referenceTables } from "../support/formulas";

const bundle = loadBundle();

/** The extremes of a domain would be taken for days or percentages, unless they state their unit. */
function withUnits({ formula, args }) {
  const parts = FORMULAS.find(({ name }) => name === formula).arguments;
  return args.map((value, i) => {
    const { name, usual, domain } = parts[i];
    if (typeof value !== "number" || !usual || usual.max === domain.max || Math.abs(value) < usual.max) return value;
    return name === "expiry" ? `${value}y` : `${100 * value}%`;
  });
}

test.each(referenceTables())("the built add-in matches every line of $file", async ({ file, cases }) => {
  const failures = [];
  for (const line of cases) {
    const rows = await bundle.call(line.formula, file.endsWith("-edges.jsonl") ? withUnits(line) : line.args);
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
