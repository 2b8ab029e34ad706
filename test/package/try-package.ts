// Packs the build, installs it outside the checkout, and uses it as a user would. It needs the npm registry.
// With --git it installs the last commit from a git URL instead, which builds it from source.
import assert from "node:assert/strict";
import { execFileSync, execSync, spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { sampleGrid } from "../../src/import";
import { ROOT } from "../support/paths";

const FCEV_CALL = 11.624875717653604;
const PRICE = 'price("FCEV", { spot: 100, strike: 105, expiry: 1.5, rate: 0.05, sigma: 2, alpha: 1, hurst: 0.7 })';

const folder = mkdtempSync(join(tmpdir(), "fracxl-package-"));
const installed = join(folder, "node_modules/fracxl");
const shell = (command, cwd = folder) =>
  execSync(command, { cwd, encoding: "utf8", stdio: ["ignore", "pipe", "inherit"] });
const node = (...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });
const assertPrice = (text) =>
  assert.ok(Math.abs(Number(text) - FCEV_CALL) < 1e-10, `Expected ${FCEV_CALL}, not ${text}`);

function install() {
  writeFileSync(join(folder, "package.json"), "{}");
  if (process.argv.includes("--git")) return shell(`npm install --no-audit "git+${pathToFileURL(ROOT)}"`);
  shell(`npm pack --silent --ignore-scripts --pack-destination "${folder}"`, ROOT);
  return shell(`npm install --no-audit ./${readdirSync(folder).find((file) => file.endsWith(".tgz"))}`);
}

function tryContents() {
  assert.deepEqual(
    readdirSync(installed)
      .filter((name) => name !== "node_modules")
      .sort(),
    ["README.md", "dist", "lib", "package.json"],
  );
  for (const tool of ["@microsoft/office-js", "react", "typescript", "webpack"]) {
    assert.ok(!existsSync(join(folder, "node_modules", tool)), `${tool} is not needed at run time`);
  }
}

function tryCommands() {
  assertPrice(shell("npx --no fracxl eval FCEV.CALL 100 105 1.5 0.05 2 1 0.7"));
  writeFileSync(
    join(folder, "chain.csv"),
    sampleGrid()
      .map((row) => row.join(","))
      .join("\n"),
  );
  const { fits } = JSON.parse(shell("npx --no fracxl calibrate chain.csv --json --out report.xlsx"));
  assert.ok(fits.length >= 10 && fits[0].error < 0.02 && existsSync(join(folder, "report.xlsx")));
}

function tryLibrary() {
  // One source, compiled under strict types as each kind of module. The last line must be a type error.
  const source = `import { price } from "fracxl";\nconsole.log(${PRICE});\n// @ts-expect-error\nexport const wrong = () => price("FCEV", { spot: 100 });`;
  for (const file of ["use.mts", "use.cts"]) writeFileSync(join(folder, file), source);
  node(join(ROOT, "node_modules/typescript/bin/tsc"), "--strict", "--module", "node16", "use.mts", "use.cts");
  for (const file of ["use.mjs", "use.cjs"]) assertPrice(node(file));
}

async function tryServer() {
  const server = spawn(process.execPath, [join(installed, "lib/cli/main.js"), "serve", "--port", "0"], { cwd: folder });
  try {
    const [address] = /http:\/\/localhost:\d+\//.exec(String(await once(server.stdout, "data")));
    for (const path of ["", "taskpane.html", "functions.js", "functions.json", "manifest.xml", "help/fcev.html"]) {
      assert.equal((await fetch(address + path)).status, 200, path);
    }
  } finally {
    server.kill();
  }
}

async function main() {
  try {
    for (const step of [install, tryContents, tryCommands, tryLibrary, tryServer]) {
      await step();
      console.log(`ok ${step.name}`);
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

void main();
