// Follows the steps of docs/book.md, with the formulas and the positions as the page has them.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { sampleGrid } from "../../src/import";
import { sampleBook } from "../../src/import/positions/sample";
import { expectClose } from "../support/formulas";
import { ROOT } from "../support/paths";
import { evenlySpaced } from "../support/synthetic-chain";
import { rowsOf, withEmpty } from "./fits";

const page = readFileSync(join(ROOT, "docs/book.md"), "utf8");
const valueOf = (text) =>
  /^-?[\d.,]+$/.test(text) ? Number(text.replaceAll(",", "")) : text.replace(/^[`"]|[`"]$/g, "");
const tables = [...page.matchAll(/(?:^ *\|.*\n)+/gm)].map(([table]) =>
  table
    .trim()
    .split("\n")
    .toSpliced(1, 1)
    .map((line) =>
      line
        .split("|")
        .slice(1, -1)
        .map((cell) => valueOf(cell.trim())),
    ),
);
const [positions, steps, settings, typedFit] = tables;

test("the steps lead from the pasted chain to the figures shown", () => {
  const chain = sampleGrid();
  const ranges = {
    "A1:F900": withEmpty([...chain, ...new Array(900 - chain.length).fill(new Array(6).fill(""))], 0),
    "Positions[#All]": withEmpty(positions, 0),
    "AA2:AA22": evenlySpaced(-0.2, 0.2, 21).map((move) => [move]),
    "AB1:AL1": [evenlySpaced(-0.05, 0.15, 11)],
  };
  expect(positions).toEqual(sampleBook());
  expect(steps.length).toBeGreaterThan(5);
  for (const [cell, formula, shown] of steps.slice(1)) {
    const [, name, typed] = /^=([A-Z.]+)\((.*)\)$/.exec(formula);
    const rows = (ranges[`${cell}#`] = rowsOf(name, ...typed.split(", ").map((text) => ranges[text] ?? valueOf(text))));
    if (typeof shown === "number") expectClose(rows[0][0], shown, 0.005);
    else expect(rows[0][0]).toBe(shown);
  }
  expect(ranges["AB2#"].flat()).toHaveLength(21 * 11);
});

test("the settings and the typed fit are taken as they stand", () => {
  const block = rowsOf("FIT.CALIBRATE", sampleGrid(), "GFBM", settings);
  expect(rowsOf("FIT.GET", block, "hurst")).toEqual([[0.5]]);
  expectClose(
    rowsOf("FIT.PRICE", typedFit, 100, 1)[0][0],
    rowsOf("CEV.CALL", 100, 100, 1, 0.05, 20, 0, 0.01)[0][0],
    1e-12,
  );
});
