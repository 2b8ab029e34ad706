import type { Browser } from "playwright-core";
import { launchBrowser } from "../../support/browser";
import { openPane, type PaneOptions, seriousViolations } from "../../support/pane";
import { StandInWorkbook } from "../../support/stand-in-workbook";
import { evenlySpaced } from "../../support/synthetic-chain";
import { button, calibrate, chooseModels, figureOf, quoteColumn, quoteRows, rowOf, tableOf, TRUTH } from "./driver";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

async function paneOn(rows = quoteRows(), selection = "A:J", options: PaneOptions = {}) {
  const workbook = new StandInWorkbook();
  workbook.addSheet("My quotes", rows);
  workbook.select("My quotes", selection);
  const pane = await openPane(browser, { excel: workbook, ...options });
  await button(pane.page, "Use selection").click();
  await pane.page.getByText("Quotes to fit").waitFor();
  return pane;
}

const namesOf = ({ sheets }: StandInWorkbook) => sheets.map(({ name }) => name);

test("whole columns become a live sheet that agrees with the pane", async () => {
  const symbols = ["Option symbol", "'=1+1", "'+SUM(A1)", "<img src=x>", "'007"];
  const rows = quoteRows().map((row, index) => [...row, symbols[index] ?? `plain ${index}`]);
  const { page, workbook, calculate, problems } = await paneOn(rows, "A:J", { namespace: "DESK" });
  await page.getByText("'My quotes'!A1:I37").waitFor();
  await chooseModels(page, "BS", "FCEV");
  await calibrate(page);
  const ranking = await tableOf(page, "Ranking");
  const parameters = await tableOf(page, "Parameters");
  expect(Object.keys(ranking)).toEqual(["FCEV", "BS"]);
  expect(Number(parameters.localVol[0])).toBeCloseTo(0.25, 3);
  expect(Number(parameters.hurst[0])).toBeCloseTo(TRUTH.hurst, 2);
  expect(Number(parameters.alpha[0])).toBeCloseTo(TRUTH.alpha, 1);
  await page
    .getByRole("img", { name: /Implied volatility against strike/ })
    .locator("svg")
    .waitFor();

  const taken = workbook.addSheet("fcev FIT", [["mine"]]);
  await button(page, "Write to workbook").click();
  await page.getByText(/^Added .*“FCEV fit \(2\)”.*FCEV_fit/).waitFor();
  expect(taken.cells).toEqual([["mine"]]);
  const sheet = workbook.sheet("FCEV fit (2)");
  expect(workbook.active).toBe(sheet);
  expect([...sheet.formulas.values()].flatMap((formula) => formula.match(/[\w.]*FCEV[\w.]*/g) ?? [])).toEqual([
    "DESK.FCEV.PRICE",
    "DESK.FCEV.SMILE",
  ]);

  const cells = await calculate(sheet.name);
  for (const [name, [shown]] of Object.entries(parameters)) expect(figureOf(cells, name).toPrecision(5)).toBe(shown);
  expect(`${(100 * figureOf(cells, "Volatility, root mean square")).toFixed(3)}%`).toBe(ranking.FCEV[0]);
  expect(figureOf(cells, "Price, root mean square").toPrecision(4)).toBe(ranking.FCEV[1]);
  expect(quoteColumn(cells, "Symbol").slice(0, 4)).toEqual(["=1+1", "+SUM(A1)", "<img src=x>", "007"]);
  const [{ series }] = sheet.charts;
  expect(series.map(({ y }) => cells[series[0].y!.row - 1][y!.column])).toEqual(
    Array(4).fill(["Market vol", "Model vol"]).flat(),
  );

  expect(series.map(({ properties }) => properties.ChartType)).toEqual(
    Array(4).fill(["XYScatter", "XYScatterLinesNoMarkers"]).flat(),
  );

  sheet.enter(rowOf(cells, "localVol"), 1, figureOf(cells, "localVol") + 0.05);
  const edited = await calculate(sheet.name);
  expect(figureOf(edited, "Volatility, root mean square")).toBeCloseTo(0.05, 1);
  expect(await seriousViolations(page)).toEqual([]);
  expect(problems).toEqual([]);
});

test("one cell stands for its table, rows are counted as on the sheet, and a bad selection keeps the quotes", async () => {
  const table = quoteRows().map((row) => [null, null, ...row]);
  [table[3][5], table[3][6]] = [table[3][6], table[3][5]];
  const { page, workbook } = await paneOn([["A note"], [], [], ...table, [], [null, null, "Another note"]], "E20");
  await page.getByText("'My quotes'!C4:J40").waitFor();
  await button(page, /^Left out/).click();
  await button(page, /^Bid above ask/).click();
  expect(Object.keys(await tableOf(page, "Bid above ask"))).toEqual(["7"]);

  workbook.select("Sheet1", "B2");
  await button(page, "Use selection").click();
  await page.getByRole("alert").getByText("Sheet1!B2 is empty.").waitFor();
  workbook.failWith = () => "InvalidOperationInCellEditMode";
  await button(page, "Use selection").click();
  await page.getByRole("alert").getByText("A cell is being edited.").waitFor();
  expect(await page.getByText("35 of 36").count()).toBe(1);
});

test("a failure while writing is put in plain words, leaves no sheet and keeps the fit", async () => {
  const { page, workbook } = await paneOn();
  await chooseModels(page, "BS");
  workbook.failWith = () => "InvalidOperationInCellEditMode";
  await calibrate(page);
  await page.getByText("This run was not saved. A cell is being edited.").waitFor();
  workbook.failWith = () => undefined;
  await button(page, "Try again").click();
  await button(page, /^Open 'My quotes'/).waitFor();

  const failures = [
    ["Write to workbook", "Add", "AccessDenied", "The workbook is protected or read-only."],
    ["Write to workbook", "Formulas", "RequestPayloadSizeLimitExceeded", "more data than Excel passes"],
    ["Write to workbook", "SetPosition", "GeneralException", "Excel refused: The stand-in refused."],
    ["Write report", "Activate", "InvalidOperationInCellEditMode", "A cell is being edited."],
  ];
  for (const [label, step, code, words] of failures) {
    workbook.failWith = ({ Name }) => (Name === step ? code : undefined);
    await button(page, label).click();
    expect(await page.getByRole("alert").filter({ hasText: words }).innerText()).toContain("Nothing was changed.");
    expect(namesOf(workbook)).toEqual(["Sheet1", "My quotes"]);
  }
  workbook.failWith = () => undefined;
  workbook.isProtected = true;
  await button(page, "Write to workbook").click();
  await page.getByText("The workbook is protected or read-only.").waitFor();
  workbook.isProtected = false;
  await button(page, "Write to workbook").click();
  await page.getByText(/^Added .*“BS fit”.*BS_fit/).waitFor();

  workbook.failWith = ({ Name }) => (["Formulas", "Delete"].includes(Name) ? "AccessDenied" : undefined);
  await button(page, "Write to workbook").click();
  await page.getByText("Excel would not remove the unfinished sheet").waitFor();
});

test("20,000 quotes pass in requests under Excel's cap, formulas calculate during a fit, and Cancel ends it", async () => {
  const market = { years: evenlySpaced(0.1, 2, 40), moneyness: evenlySpaced(-0.35, 0.25, 500) };
  const rows = quoteRows(TRUTH, market).map((row, index) => [...row, index ? `é${index}`.padEnd(180, "-") : "Symbol"]);
  expect(JSON.stringify(rows).length).toBeGreaterThan(5e6);
  const { page, workbook, call } = await paneOn(rows);
  await page.getByText("20,000 of 20,000").waitFor();

  const [worker] = await Promise.all([page.waitForEvent("worker"), button(page, "Calibrate").click()]);
  const [[price]] = await call("BS.PUT", [[[100]], [[100]], [[1]], [[0]], [[0.2]]]);
  expect(price).toBeCloseTo(7.965567455405804, 12);
  await Promise.all([worker.waitForEvent("close"), button(page, "Cancel").click()]);
  expect(await page.getByRole("progressbar", { name: "Fits done" }).or(page.getByRole("alert")).count()).toBe(0);
  expect(workbook.settings.size).toBe(0);

  await chooseModels(page, "BS");
  await calibrate(page);
  await button(page, "Write to workbook").click();
  await page.getByText(/^Added .*“BS fit”.*BS_fit/).waitFor();
  const symbols = quoteColumn(
    Array.from(workbook.sheet("BS fit").cells, (row) => row ?? []),
    "Symbol",
  );
  expect(symbols).toEqual(rows.slice(1).map((row) => row.at(-1)));
  expect(workbook.largestPayload).toBeLessThan(2.5e6);
});

test("a saved run reopens after a restart and runs again on fresh quotes, without the old day's spot", async () => {
  const first = await paneOn();
  const { workbook } = first;
  const foreign = { "fracxl.run.future": '{"version":4}', "fracxl.run.broken": '{"version":1,', other: 1 };
  for (const [key, value] of Object.entries(foreign)) workbook.settings.set(key, value);
  await chooseModels(first.page, "FCEV");
  await button(first.page, "Date, spot and forwards").click();
  await first.page.getByLabel("Spot", { exact: true }).fill("100.5");
  await button(first.page, "Bounds and fixed parameters").click();
  await first.page.getByLabel("alpha: fix at").fill("1");
  await calibrate(first.page);
  const before = await tableOf(first.page, "Parameters");
  expect(before.alpha).toEqual(["1.0000", "fixed"]);
  await button(first.page, /^Open 'My quotes'/).waitFor();
  await first.close();

  const { page } = await openPane(browser, { excel: workbook, width: 320, dark: true });
  await button(page, /^Open 'My quotes'/).click();
  expect(await tableOf(page, "Parameters")).toEqual(before);
  await page.getByText("Saved by a newer version").waitFor();
  await page.getByText("This run is damaged").waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  const sheet = workbook.sheet("My quotes");
  sheet.name = "Renamed";
  workbook.select("Sheet1", "A1");
  const fresh = quoteRows({ ...TRUTH, hurst: 0.6 }, { years: [0.1, 0.3, 0.75, 1, 2] });
  fresh.forEach((cells, row) => cells.forEach((entry, column) => sheet.enter(row, column, entry)));
  await button(page, "Run again").click();
  await button(page, "Open Renamed!A1:H46").waitFor();
  await page.getByText("Not carried over, as they may have changed: spot (100.5).").waitFor();
  const after = await tableOf(page, "Parameters");
  expect(Number(after.hurst[0])).toBeCloseTo(0.6, 2);
  expect(after.alpha).toEqual(before.alpha);

  await button(page, /^Delete 'My quotes'/).click();
  await button(page, "Delete for good").click();
  await button(page, /^Open 'My quotes'/).waitFor({ state: "detached" });
  expect(workbook.settings.size).toBe(4);
  expect(Object.fromEntries(workbook.settings)).toMatchObject(foreign);
});
