// Workbooks, programs and scripts depend on every name that a release's manual showed. New ones may come, but none may go.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "../support/paths";
import { exportNames, flagNames, formulaNames, jsonNames } from "./public-names";

const RELEASED = readFileSync(join(ROOT, "test/fixtures/released-names.txt"), "utf8").trim().split(/\r?\n/);

test.each([
  ["formula", () => formulaNames(ROOT, true)],
  ["export", () => exportNames(ROOT)],
  ["flag", () => flagNames(ROOT)],
  ["json", () => jsonNames(ROOT)],
])(
  "every released %s name is still there",
  (kind, namesNow) => {
    const released = RELEASED.filter((line) => line.startsWith(`${kind} `));
    const now = new Set(namesNow());
    expect(released.length).toBeGreaterThan(15);
    expect(released.filter((line) => !now.has(line))).toEqual([]);
  },
  120_000,
);
