// Lists the public names of a built package, one a line. At a release, record those that the manual shows, for the test beside this file:
//     npx tsx test/release/public-names.ts . > test/fixtures/released-names.txt
import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { Random } from "../../src/math/random";
import { chainAsCsv, syntheticChain } from "../support/synthetic-chain";

const COMMANDS = ["eval", "quotes", "calibrate", "hurst", "serve", "manifest"];
const FITS = "BS,GFBM,CEV,FCEV,MFCEV,GFCEV,FMLS,DFRAC,HESTON,FHESTON";

/** With `shortened`, a formula is also listed without each of its last optional arguments, which may be new. */
export function formulaNames(root: string, shortened = false): string[] {
  const { functions } = JSON.parse(readFileSync(join(root, "dist/functions.json"), "utf8"));
  return functions.flatMap(({ id, name, parameters }) => {
    const names = parameters.map((parameter) => (parameter.optional ? `[${parameter.name}]` : parameter.name));
    const fewest = shortened ? parameters.findLastIndex(({ optional }) => !optional) + 1 : names.length;
    const label = id === name ? name : `${name} as ${id}`;
    return Array.from(
      { length: names.length - fewest + 1 },
      (_, i) => `formula ${label}(${names.slice(0, fewest + i).join(", ")})`,
    );
  });
}

export function exportNames(root: string): string[] {
  return Object.keys(createRequire(__filename)(join(root, "lib/index.js"))).map((name) => `export ${name}`);
}

function output(root: string, line: string, cwd?: string): string {
  const command = [join(root, "lib/cli/main.js"), ...line.split(" ")];
  return spawnSync(process.execPath, command, { cwd, encoding: "utf8", maxBuffer: 1e8 }).stdout;
}

export function flagNames(root: string): string[] {
  return ["", ...COMMANDS].flatMap((command) => {
    const entries = output(root, `${command} --help`.trim())
      .split(/\n(?= {2}-)/)
      .slice(1);
    return entries.flatMap((entry) => {
      const [flags] = /^ +(?:-\w, )?--[\w-]+/.exec(entry);
      const choices = /\(choices:[^)]*/.exec(entry)?.[0].match(/"[^"]*"/g) ?? [];
      const names = flags
        .trim()
        .split(", ")
        .map((flag) => `flag ${command || "fracxl"} ${flag}`);
      return [...names, ...choices.map((choice) => `${names.at(-1)} ${choice}`)];
    });
  });
}

function fieldsIn(path: string, value: unknown): string[] {
  if (Array.isArray(value)) return [path, ...new Set(value.flatMap((item) => fieldsIn(path, item)))];
  if (typeof value !== "object" || value === null) return [path];
  return [path, ...Object.entries(value).flatMap(([key, item]) => fieldsIn(`${path}.${key}`, item))];
}

/** The fields that each command prints as JSON, for synthetic files. */
export function jsonNames(root: string): string[] {
  const folder = mkdtempSync(join(tmpdir(), "fracxl-names-"));
  const chains = ["2031-03-03", "2031-03-04"].map((date) => syntheticChain("CEV", { sigma: 250, alpha: -1 }, { date }));
  const unreadable = chainAsCsv(chains[0])
    .trim()
    .split("\n")
    .at(-1)
    .replace(/call|put/i, "?");
  const random = new Random(1);
  let price = 100;
  const history = Array.from({ length: 300 }, () => (price *= Math.exp(0.01 * random.normal())).toFixed(2));
  const lines = {
    quotes: "quotes day.csv",
    hurst: "hurst history.csv",
    calibrate: `calibrate day.csv --model ${FITS} --min-delta 0.2 --residuals`,
    "calibrate-days": "calibrate days.csv empty.csv --model FMLS,DFRAC",
  };
  try {
    writeFileSync(join(folder, "day.csv"), `${chainAsCsv(chains[0]).trim()}\n${unreadable}\n`);
    writeFileSync(join(folder, "days.csv"), chainAsCsv(...chains));
    writeFileSync(join(folder, "empty.csv"), "");
    writeFileSync(join(folder, "history.csv"), ["close", ...history].join("\n"));
    return Object.entries(lines).flatMap(([name, line]) =>
      fieldsIn(`json ${name}`, JSON.parse(output(root, `${line} --json`, folder))),
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

if (require.main === module) {
  const root = resolve(process.argv[2]);
  const names = [formulaNames(root), exportNames(root), flagNames(root), jsonNames(root)].flat();
  console.log([...new Set(names)].sort().join("\n"));
}
