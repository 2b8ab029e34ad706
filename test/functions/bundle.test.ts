import { evaluate, FORMULAS } from "../../src/formulas";
import { exampleValues } from "../../src/formulas/formula";
import { loadBundle } from "../support/bundle";

const { bodies, call } = loadBundle();

test("each formula is registered as its own annotated function, which takes its arguments by name", () => {
  expect([...bodies.keys()].sort()).toEqual(FORMULAS.map(({ name }) => name).sort());
  for (const { name, arguments: declared } of FORMULAS)
    expect(bodies.get(name).length).toBeGreaterThanOrEqual(declared.length);
});

test("the bundle gives the source's result for each example, without and with its optional arguments", async () => {
  for (const formula of FORMULAS.filter(({ name }) => !name.endsWith(".MC"))) {
    for (const values of [exampleValues(formula), formula.arguments.map(({ example }) => example)]) {
      const { name } = formula;
      const ranges = values.map((value) => (value === null || Array.isArray(value) ? value : [[value]]));
      expect([name, JSON.stringify(await call(name, ranges))]).toEqual([name, JSON.stringify(evaluate(name, ranges))]);
    }
  }
});

test("long work is skipped while its formula is being typed", async () => {
  const preview = async (name) => {
    const formula = FORMULAS.find((each) => each.name === name);
    return (await call(name, exampleValues(formula), { isInValuePreview: true }))[0][0];
  };
  for (const name of ["FIT.CALIBRATE", "BOOK.VAR"]) expect((await preview(name)).message).toMatch(/once .* entered/);
  expect(await preview("BS.CALL")).toEqual(expect.any(Number));
});
