import fc from "fast-check";
import { across, address, cell, checkPlan, down, newSheetNames, table } from "../../../src/taskpane/workbook/plan";

test("addresses run past Z to Excel's last column", () => {
  const columns = [0, 25, 26, 701, 702, 16383].map((column) => address(cell(0, column, 1)));
  expect(columns).toEqual(["$A$1", "$Z$1", "$AA$1", "$ZZ$1", "$AAA$1", "$XFD$1"]);
});

test("a plan that Excel could not hold is refused", () => {
  const check = (...blocks) => checkPlan({ name: "Plan", blocks });
  expect(() => check(down(0, 1, [1, 2]), across(1, 0, [1, 2]))).toThrow("overlap");
  expect(() => check(table(0, 0, [[1, 2], [3]]))).toThrow("not a rectangle");
  expect(() => check(down(1_048_575, 0, [1, 2]))).toThrow("more rows");
  expect(() => check(down(0, 1, [1, 2]), across(2, 0, [1, 2]))).not.toThrow();
});

test("new sheets always get legal names of their own", () => {
  const name = fc.oneof(
    fc.string({ maxLength: 40 }),
    fc.constantFrom("fit", "FIT", "Fit (2)", "history", "x".repeat(40)),
  );
  const property = fc.property(fc.array(name), fc.array(name), (wanted, taken) => {
    const names = newSheetNames(
      wanted.map((name) => ({ name, blocks: [] })),
      taken,
    ).map((name) => name.toLowerCase());
    expect(new Set(names).size).toBe(wanted.length);
    for (const name of names) {
      expect(name).toMatch(/^[^\\/?*[\]:']{1,31}$/);
      expect(["history", ...taken.map((other) => other.toLowerCase())]).not.toContain(name);
    }
  });
  fc.assert(property, { seed: 3 });
});
