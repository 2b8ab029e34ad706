import { isNumeric } from "../../../src/import/cells/numbers";
import { Columns } from "../../../src/import/table/columns";
import { headerRowsOf, sectionsOf } from "../../../src/import/table/sections";
import { isTotalLabel } from "../../../src/import/table/totals";

test("a sheet parts into sections at its headers, also where Excel has passed 0 for empty cells", () => {
  const grid = [
    ["Title", 0, 0],
    ["A", "B", 0],
    [1, 2, 0],
    ["a", "b", 0],
    [3, 4, 0],
    [5, 6, 0],
  ];
  const rows = headerRowsOf(grid, ([first]) => /^a$/i.test(String(first)));
  const [one, two] = sectionsOf({ name: "", grid }, rows);
  expect([one.headerRow, one.body.length, two.headerRow, two.body.length]).toEqual([1, 1, 3, 2]);
  expect(one.signature).toBe(two.signature);
});

test("declared words rank before a chain's words and patterns, and the cells must bear them out", () => {
  const columns = new Columns({
    price: { words: "adjclose", field: "price", pattern: /level/, holds: (sample) => sample.every(isNumeric) },
  });
  const { price } = columns.find(["Index level", "Close", "Adj. Close (USD)", "Last", "Volume"], [[1, 2, 3, "x", 5]]);
  expect(price.map(({ index }) => index)).toEqual([2, 1, 0]);
});

test("a label of totals is told from a name with that word in it", () => {
  const totals = [
    "Total",
    "Account Total",
    "OVERALL TOTALS",
    "Sub-total:",
    "Total (USD)",
    "Total in EUR",
    "Summe",
    "合计",
  ];
  expect([...totals, "Total Stock Market", "TotalEnergies", "Summit"].filter(isTotalLabel)).toEqual(totals);
});
