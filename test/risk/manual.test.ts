// Follows the worked example of each job in the manual, with the formulas and the tables as its page has them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sampleGrid } from "../../src/import";
import { sampleAccount } from "../../src/import/positions/sample";
import { expectClose } from "../support/formulas";
import { ROOT } from "../support/paths";
import { rowsOf, withEmpty } from "./fits";

const valueOf = (text) =>
  /^-?[\d.,]+$/.test(text) ? Number(text.replaceAll(",", "")) : text.replace(/^[`"]|[`"]$/g, "");
const cellsOf = (line) =>
  line
    .split("|")
    .slice(1, -1)
    .map((cell) => valueOf(cell.trim()));
const tablesOf = (page) =>
  [...readFileSync(join(ROOT, "docs", `${page}.md`), "utf8").matchAll(/(?:^ *\|.*\n)+/gm)].map(([table]) =>
    table.trim().split("\n").toSpliced(1, 1).map(cellsOf),
  );

/** Enters each formula of the page's steps, and returns the ranges with what they spill. */
function follow(page, ranges) {
  const [, ...steps] = tablesOf(page).find(([[first]]) => first === "Cell");
  for (const [cell, formula, shown] of steps) {
    const [, name, typed] = /^=([A-Z.]+)\((.*)\)$/.exec(formula);
    const rows = rowsOf(name, ...typed.split(", ").map((text) => ranges[text] ?? valueOf(text)));
    Object.assign(ranges, { [`${cell}#`]: rows, [cell]: rows[0][0] });
    if (typeof shown === "number") expectClose(rows[0][0], shown, 0.003);
    else expect(rows[0][0]).toBe(shown);
  }
  return ranges;
}

const chain = sampleGrid();
const PASTED_CHAIN = withEmpty([...chain, ...new Array(900 - chain.length).fill(new Array(6).fill(""))], 0);

test.each([
  ["price", {}],
  ["tables", { "A2:A4": [[90], [100], [110]], "B1:D1": [[0.5, 1, 2]] }],
  ["choose-a-model", { "A1:F900": PASTED_CHAIN }],
  ["mark-a-chain", { "A1:F900": PASTED_CHAIN }],
  ["account", { "A1:F16": withEmpty(sampleAccount(), 0), "H1:I1": [["rate", 0.04]] }],
])("the steps of %s lead to the figures shown", (page, ranges) => {
  follow(page, ranges);
});

test("the steps of explain-a-day lead to the table shown", () => {
  const [positions, before, after, , shown] = tablesOf("explain-a-day");
  const spilled = follow("explain-a-day", { "A1:B4": positions, "D1:I2": before, "D4:I5": after })["A8#"];
  expect(spilled).toEqual(shown.map((row) => row.map((cell) => (isNaN(cell) ? cell : expect.closeTo(cell, 0)))));
});

test("the settings and the typed fit are taken as they stand", () => {
  const [[, settings], [typedFit]] = ["mark-a-chain", "fits"].map(tablesOf);
  const block = rowsOf("FIT.CALIBRATE", sampleGrid(), "GFBM", settings);
  expect(rowsOf("FIT.GET", block, "hurst")).toEqual([[0.5]]);
  expectClose(
    rowsOf("FIT.PRICE", typedFit, 100, 1)[0][0],
    rowsOf("CEV.CALL", 100, 100, 1, 0.05, 20, 0, 0.01)[0][0],
    1e-12,
  );
});
