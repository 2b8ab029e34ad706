import { spawnSync } from "node:child_process";
import { existsSync, linkSync, mkdtempSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import readWorkbook from "read-excel-file/node";
import { readFits } from "../../src/import/fits/read-fits";
import { readBytes } from "../../src/import";
import { ROOT } from "../support/paths";
import { chainAsCsv, evenlySpaced, syntheticChain } from "../support/synthetic-chain";

const folder = mkdtempSync(join(tmpdir(), "fracxl-calibrate-"));
afterAll(() => rmSync(folder, { recursive: true }));

function calibrate(line: string) {
  const command = [join(ROOT, "lib/cli/main.js"), "calibrate", ...line.split(" ")];
  return spawnSync(process.execPath, command, { cwd: folder, encoding: "utf8", maxBuffer: 1e8 });
}

const onDay = (day: number, alpha: number, market = {}) =>
  syntheticChain("CEV", { sigma: 0.25 * 100 ** (1 - alpha / 2), alpha }, { date: `2031-03-0${day}`, ...market });
const days = [onDay(3, -1), onDay(4, -2), onDay(5, -3)];
days.forEach((chain, day) => writeFileSync(join(folder, `day${day}.csv`), chainAsCsv(chain)));
writeFileSync(join(folder, "days.csv"), chainAsCsv(...days));

test("ranks the models, with progress on standard error", () => {
  const { status, stdout, stderr } = calibrate("day0.csv");
  expect(status).toBe(0);
  expect(stderr).toContain("Fitted 12 of 12");
  expect(stdout).toMatch(/\n +11 +BS +0\.0.*\n +- +SURFACE /);
  expect(stdout).toMatch(/\nCEV +localVol +0\.25 /);
  expect(stdout).not.toMatch(/NaN|undefined|null/);
});

test("prints one JSON object, and takes fixed values, bounds and filters", () => {
  const flags = "--model cev,FCEV --objective price --fix FCEV.hurst=0.6 --bound alpha=-0.5: --max-days 300";
  const { fits, leftOut, failures, summary } = JSON.parse(calibrate(`day0.csv ${flags} --json --residuals`).stdout);
  const fcev = fits.find(({ model }) => model === "FCEV");
  expect(fcev).toMatchObject({
    ...{ file: "day0.csv", date: "2031-03-03", objective: "price", quotes: 27 },
    ...{ error: expect.any(Number), seconds: expect.any(Number) },
    parameters: { alpha: -0.5, hurst: 0.6 },
    standardErrors: { localVol: expect.any(Number), alpha: null, hurst: null },
  });
  expect(fcev.warnings[0]).toContain("alpha ended on its lower bound");
  const { years, forward, discount } = days[0].expiries[0];
  expect(fcev.expiries[0]).toMatchObject({
    years,
    forward: expect.closeTo(forward, 9),
    discount: expect.closeTo(discount, 9),
  });
  expect(fcev.expiries[0].quotes).toHaveLength(9);
  expect(leftOut).toMatchObject([{ reason: "tooLong", count: 9 }]);
  expect([failures, summary]).toEqual([[], null]);
});

test("gives the surface in the form of any fit, with the quotes that it cannot reach", () => {
  const chain = onDay(3, -1, { moneyness: evenlySpaced(-0.35, 0.25, 25) });
  const stale = chain.expiries[2].quotes[10];
  writeFileSync(join(folder, "stale.csv"), chainAsCsv(chain).replace(`${stale.price}`, `${1.06 * stale.price}`));
  const { fits } = JSON.parse(calibrate("stale.csv --model BS,surface --smoothness 2 --json --residuals").stdout);
  const [model, surface] = fits;
  expect(Object.keys(surface)).toEqual(expect.arrayContaining(Object.keys(model)));
  expect(Object.keys(surface.expiries[0].quotes[0])).toEqual(Object.keys(model.expiries[0].quotes[0]));
  expect(surface).toMatchObject({
    model: "SURFACE",
    rank: null,
    parameters: { smoothness: 2 },
    missed: [{ row: stale.row, verdict: "rich" }],
  });
  expect(surface.missed[0].mark / stale.price).toBeCloseTo(1, 2);
  expect(calibrate("stale.csv --model SURFACE").stdout).toMatch(
    new RegExp(`cannot reach 1 quote.*\\n.*\\n +${stale.row} .* rich`),
  );
});

test("says once what holds for every model, and names the flag for a bound", () => {
  const { stdout } = calibrate("day0.csv --max-days 40 --bound alpha=0:1 --model CEV,FCEV,HESTON");
  expect(stdout.match(/have one expiry/g)).toHaveLength(1);
  expect(stdout).toMatch(/alpha ended on its lower bound.*--bound/);
});

test.each(["day2.csv day0.csv day1.csv", "days.csv"])("%s ends with the means and standard deviations", (files) => {
  const { status, stdout } = calibrate(`${files} --model CEV`);
  expect(status).toBe(0);
  expect(stdout).toMatch(/2031-03-03.*\n2031-03-04.*\n2031-03-05/);
  expect(stdout).toMatch(/alpha +-2\.000 +1\.00\n$/);
});

test("a run that is large enough for threads gives each date its own fits", () => {
  const market = { years: evenlySpaced(0.2, 2, 10), moneyness: evenlySpaced(-0.3, 0.2, 120) };
  const alphas = [-1, -2, -3, -4];
  writeFileSync(join(folder, "large.csv"), chainAsCsv(...alphas.map((alpha, day) => onDay(day + 3, alpha, market))));
  const { fits } = JSON.parse(calibrate("large.csv --model BS,CEV,GFBM --all-quotes --json").stdout);
  expect(fits).toHaveLength(12);
  const best = fits.filter(({ rank }) => rank === 1).map(({ date, parameters }) => [date, parameters.alpha]);
  expect(best).toEqual(alphas.map((alpha, day) => [`2031-03-0${day + 3}`, expect.closeTo(alpha, 6)]));
});

test("a bad file does not stop the others, but fails the run", () => {
  const { status, stdout, stderr } = calibrate("missing.csv day0.csv --model BS --json");
  expect(status).toBe(1);
  expect(stderr).toContain("missing.csv: There is no such file.");
  expect(JSON.parse(stdout)).toMatchObject({ fits: [{ file: "day0.csv" }], failures: [{ file: "missing.csv" }] });
});

test.each([
  ["--model SABR", /no model "SABR"/],
  ["--model BS --smoothness 3", /SURFACE is not among the chosen/],
  ["--model SURFACE --smoothness 0", /must be from 0.001/],
  ["--model SURFACE --fix vol=0.2", /Use --smoothness 10/],
  ["--fix hurst", /Write it as hurst=0.5/],
  ["--fix hurst=0,5", /decimal point/],
  ["--bound hurst=0.5", /Write it as kappa=0.5:10/],
  ["--fix hurst=0.5 --bound hurst=0.2:", /both fixed and bounded/],
  ["--objective spread", /day0.csv: The quotes have no bid-ask spread.*Use --objective price/],
  ["--min-days 5000", /No quote is left to fit. Expires too soon: 36 quotes/],
  ["--out report.pdf", /must end in .xlsx or .csv/],
  ["--out nowhere/report.csv", /its folder does not exist/],
])("%s gets a plain message", (flags, message) => {
  const { status, stdout, stderr } = calibrate(`day0.csv ${flags}`);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/\n\s+at /);
});

test("--out never overwrites an input, by any name", () => {
  const input = join(folder, "day1.csv");
  const before = readFileSync(input, "utf8");
  symlinkSync(input, join(folder, "soft.csv"));
  linkSync(input, join(folder, "hard.xlsx"));
  for (const out of ["./day1.csv", "soft.csv", "hard.xlsx"]) {
    const { status, stderr } = calibrate(`day0.csv day1.csv --model BS --out ${out}`);
    expect(status).toBe(1);
    expect(stderr).toContain("would overwrite the input day1.csv");
  }
  expect(readFileSync(input, "utf8")).toBe(before);
});

test("--out and --save replace only what fracxl wrote, unless forced", () => {
  const before = readFileSync(join(folder, "day0.csv"), "utf8");
  // As the shell expands `--out day*.csv`.
  expect(calibrate("--model BS --out day0.csv day1.csv day2.csv").stderr).toMatch(/did not write.*--force/);
  expect(readFileSync(join(folder, "day0.csv"), "utf8")).toBe(before);
  for (const [flag, name] of [
    ["--out", "mine.csv"],
    ["--out", "mine.xlsx"],
    ["--save", "my-fit.csv"],
  ]) {
    writeFileSync(join(folder, name), "My notes");
    const statuses = ["", " --force", ""].map(
      (force) => calibrate(`day0.csv --model BS ${flag} ${name}${force}`).status,
    );
    expect([name, statuses]).toEqual([name, [1, 0, 0]]);
  }
  expect(calibrate("day0.csv --out both.csv --save ./Both.csv --force").stderr).toMatch(/--out and --save both name/);
  expect(calibrate("day0.csv --save day0.csv --force").stderr).toMatch(/would overwrite the input/);
});

describe("files of several underlyings", () => {
  const named = (name, chain) =>
    chainAsCsv(chain)
      .replace(/^(?=.)/gm, `${name},`)
      .replace(name, "Underlying");
  for (const [day, chain] of days.entries())
    for (const name of ["ABC", "XYZ"]) writeFileSync(join(folder, `${name}${day}.csv`), named(name, chain));

  test("are summarized apart", () => {
    const { summary, summaries } = JSON.parse(
      calibrate("ABC0.csv XYZ1.csv ABC1.csv XYZ2.csv --model CEV --json").stdout,
    );
    const means = summaries.map(({ underlying, models }) => [underlying, models[0].parameters.alpha.mean]);
    expect([summary, means]).toEqual([
      null,
      [
        ["ABC", expect.closeTo(-1.5, 4)],
        ["XYZ", expect.closeTo(-2.5, 4)],
      ],
    ]);
    expect(calibrate("ABC0.csv XYZ1.csv --model CEV").stdout).not.toMatch(/Standard deviation/);
  });

  test.each(["fits.csv", "fits.xlsx"])(
    "are saved to %s, with their facts and the model that moves them",
    async (name) => {
      expect(calibrate(`ABC0.csv XYZ0.csv --model SURFACE --dynamics CEV --beta 1.5 --save ${name}`).status).toBe(0);
      const { sheets } = await readBytes(readFileSync(join(folder, name)));
      const mover = { model: "CEV", parameters: { alpha: expect.closeTo(-1, 4) } };
      const wanted = ["ABC", "XYZ"].map((underlying) => ({ underlying, beta: 1.5, dynamics: "CEV", mover }));
      expect(readFits(sheets[0].grid)).toMatchObject(wanted);
    },
  );

  test.each([
    ["ABC0.csv XYZ1.csv", /fits of one day/],
    ["ABC0.csv day0.csv", /day0.csv names no underlying/],
    ["ABC0.csv ./ABC0.csv", /one fit for each underlying/],
    ["ABC0.csv missing.csv", /nothing was saved/],
  ])("are not saved from %s", (files, message) => {
    const { status, stderr } = calibrate(`${files} --model BS --save never.csv`);
    expect([status, existsSync(join(folder, "never.csv"))]).toEqual([1, false]);
    expect(stderr).toMatch(message);
  });
});

test("--out writes xlsx and CSV, in which a symbol stays text", async () => {
  const [header, ...rows] = chainAsCsv(days[0]).trimEnd().split("\n");
  writeFileSync(join(folder, "symbols.csv"), [`${header},Symbol`, ...rows.map((row) => `${row},=1+1`)].join("\n"));
  for (const out of ["report.xlsx", "report.CSV"])
    expect(calibrate(`symbols.csv --model CEV --out ${out}`).status).toBe(0);
  const sheets = await readWorkbook(join(folder, "report.xlsx"));
  expect(sheets.find(({ sheet }) => sheet === "Fits")!.data[1]).toContain("=1+1");
  const text = readFileSync(join(folder, "report.CSV"), "utf8");
  expect(text).toContain("'=1+1");
  expect(text).not.toMatch(/(^|,)"?=/m);
});
