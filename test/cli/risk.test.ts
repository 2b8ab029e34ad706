import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import readWorkbook from "read-excel-file/node";
import { sampleGrid } from "../../src/import";
import { BS, rowsOf, typed } from "../risk/fits";
import { ROOT } from "../support/paths";
import { sampleBook } from "../support/positions";

const folder = mkdtempSync(join(tmpdir(), "fracxl-risk-"));
afterAll(() => rmSync(folder, { recursive: true }));

const fracxl = (line: string) =>
  spawnSync(process.execPath, [join(ROOT, "lib/cli/main.js"), ...line.split(" ")], { cwd: folder, encoding: "utf8" });
const write = (name, rows, separator = ",") =>
  writeFileSync(
    join(folder, name),
    rows
      .map((row) => row.map((cell) => (`${cell}`.includes(separator) ? `"${cell}"` : cell)).join(separator))
      .join("\n"),
  );

const prices = Array.from({ length: 120 }, (_, day) => [5000 + Math.round(80 * Math.sin(day * day)), 20 + (day % 3)]);
write("chain.csv", sampleGrid());
write("book.csv", sampleBook());
write("prices.csv", [["Close", "Implied vol"], ...prices]);
write(
  "typed.csv",
  typed(BS).map((row) => row.map((cell) => `${cell}`.replace(".", ","))),
  ";",
);
write("small.csv", [
  ["Quantity", "Type", "Strike", "Expiry"],
  [1, "call", 100, 1],
]);
write("bad.csv", [
  ["Quantity", "Type", "Strike", "Expiry"],
  [1, "cal", 100, 1],
  [1, "put", 100, 1],
  [1, "put", "", 1],
]);
const ZQX = [
  ["underlying", "model", "date", "spot", "rate", "vol"],
  ["ZQX", "BS", "2031-03-05", 80, 0.04, 0.3],
];
write("zqx.csv", ZQX);
write("yesterday.csv", [ZQX[0], ZQX[1].with(2, "2031-03-04").with(3, 82)]);
write("shares.csv", [
  ["Symbol", "Quantity", "Desk"],
  ["ZQX", 100, "=1+1"],
  ["ZQX", 50, "@home"],
]);
write("account.csv", [
  ["Symbol", "Quantity", "Mark"],
  ["ZQX", 100, 84],
  ["YWV310516P00028000", -6, 0.29],
  ["Cash", "", ""],
]);
const block = rowsOf("FIT.CALIBRATE", sampleGrid());

test.each(["fit.csv", "fit.xlsx"])("a fit saved as %s gives the formulas' own numbers", (file) => {
  expect(fracxl(`calibrate chain.csv --model BS,SURFACE --save ${file}`).stderr).toContain("Saved the SURFACE fit");
  const flags = "--spot-moves -10%:10%:10% --vol-moves 0,5% --after 5d --level 95% --horizon 2d --history prices.csv";
  const { positions, scenarios, tail } = JSON.parse(fracxl(`risk ${file} book.csv --json ${flags}`).stdout);
  const greeks = positions.map(({ value, delta, gamma, vega, theta, rho }) => [value, delta, gamma, vega, theta, rho]);
  expect(greeks).toEqual(rowsOf("BOOK.GREEKS", block, sampleBook()).slice(1));
  expect(scenarios.gains).toEqual(
    rowsOf("BOOK.SCENARIOS", block, sampleBook(), [[-0.1], [0], [0.1]], [[0, 0.05]], 5 / 252),
  );
  expect([[tail.expectedShortfall]]).toEqual(rowsOf("BOOK.ES", block, sampleBook(), 0.05, 2 / 252, prices));
});

test("prints a report, and writes one that holds its fit", async () => {
  const { status, stdout } = fracxl("risk typed.csv small.csv --out risk.xlsx --vol-moves -30%,0");
  expect(status).toBe(0);
  expect(stdout).toMatch(/\nTotal +11\.236 /);
  expect(stdout).toMatch(/\n +0% +n\/a +0\.0/);
  expect(stdout).toMatch(/VaR from volatility +\d/);
  expect(stdout).not.toMatch(/NaN|undefined|null/);
  const sheets = await readWorkbook(readFileSync(join(folder, "risk.xlsx")));
  expect(sheets.map(({ sheet }) => sheet)).toEqual([
    "Summary",
    "Totals",
    "Positions",
    "By expiry",
    "Scenarios",
    "Tail scenario",
    "Fit",
  ]);
  expect(fracxl("risk risk.xlsx small.csv --vol-moves -30%,0").stdout).toBe(stdout);
});

test.each([
  ["risk typed.csv bad.csv --out no.xlsx", /2 positions.*\nRow 2 of positions: type is "cal".*\nRow 4 /],
  ["risk small.csv typed.csv", /small\.csv: /],
  ["risk typed.csv missing.csv", /missing\.csv: There is no such file/],
  ["risk typed.csv small.csv --out small.csv", /would overwrite/],
  ["risk typed.csv small.csv --spot-moves 10%:-10%:1%", /-20%:20%:5%/],
  ["risk typed.csv small.csv --level 99", /type 99%/],
  ["risk typed.csv small.csv --horizon 10", /looks like days/],
  ["risk account.csv --date 2031-03-05 --rate 4%", /no spot for YWV.*--spot YWV=/],
  ["risk zqx.csv account.csv", /no fit of YWV.*--rate/],
  ["risk typed.csv small.csv --rate 9%", /each has one/],
  ["calibrate chain.csv --save fit.json", /\.xlsx or \.csv/],
])("%s is refused", (line, message) => {
  const { status, stdout, stderr } = fracxl(line);
  expect([status, stdout]).toEqual([1, ""]);
  expect(stderr).toMatch(message);
  expect(existsSync(join(folder, "no.xlsx"))).toBe(false);
});

test("an export needs no fit, and where a name has one, it wins", () => {
  const valueOf = (line) => JSON.parse(fracxl(`risk ${line} --rate 4% --spot YWV=31 --json`).stdout).desk.total.value;
  expect(valueOf("account.csv --date 2031-03-05 --out marks.xlsx")).toBeCloseTo(8400 - 174, 3);
  expect(valueOf("zqx.csv account.csv")).toBeCloseTo(8000 - 174, 3);
  const [first, again] = ["account.csv --date 2031-03-05 --rate 4% --spot YWV=31", "marks.xlsx account.csv"].map(
    (line) => JSON.parse(fracxl(`risk ${line} --json`).stdout).scenarios,
  );
  expect(again).toEqual(first);
});

test("explains the gain since earlier fits, and a label stays text in the file", async () => {
  const { explained } = JSON.parse(
    fracxl("risk zqx.csv shares.csv --before yesterday.csv --by desk --json --out desk.csv").stdout,
  );
  expect(explained.groups).toMatchObject([
    { group: "=1+1", gain: -200, delta: -200 },
    { group: "@home", gain: -100 },
  ]);
  const written = readFileSync(join(folder, "desk.csv"), "utf8");
  expect(written).toContain("1+1");
  expect(written).not.toMatch(/(?:^|,)"?[=@]/m);
});
