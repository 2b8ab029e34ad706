import { strFromU8, unzipSync } from "fflate";
import type { Locator } from "playwright-core";
import { readSheet } from "read-excel-file/node";
import { downloadFrom, seriousViolations } from "../../support/pane";
import { chooseModels } from "../calibrate/driver";
import {
  enter,
  figure,
  heatMap,
  openTab,
  paneOpener,
  scrollsSideways,
  settled,
  valueBeside,
} from "../../support/pricing-pane";
import type { Matrix } from "../../support/stand-in-formulas";

const open = paneOpener();

/** The table at the foot of the sheet has the axes of the heat map, and its values to the decimals shown. */
async function expectAsShown(grid: Matrix, panel: Locator) {
  const { rowName, columnName, columns, rows } = await heatMap(panel);
  const [above, top, ...lines] = grid.slice(-rows.length - 2);
  const decimals = rows[0][1].split(".")[1].length;
  expect([above[1], ...top.map(String)]).toEqual([`${columnName} →`, `${rowName} ↓`, ...columns]);
  const texts = lines.map(([level, ...values]) => [
    String(level),
    ...values.map((value) => Number(value).toFixed(decimals)),
  ]);
  expect(texts).toEqual(rows);
}

// Expected prices are the oracle's.
test("in a plain browser it prices as you type, words its errors, and downloads its table", async () => {
  const pane = await open({ width: 320 });
  const panel = await openTab(pane.page, "Price");
  const { page } = pane;
  expect(await figure(panel, "price").innerText()).toBe("10.96981");

  await enter(panel, { "Price with": "FCEV", localVol: "30%", type: "put" });
  expect(await figure(panel, "price").innerText()).toBe("14.11886");
  expect(await figure(panel, "delta").innerText()).toBe("-0.43426");
  expect(await panel.innerText()).toContain("It is 32.09% at the strike");
  expect(
    await panel
      .getByRole("img", { name: /^(Smile|Density)/ })
      .locator("svg")
      .count(),
  ).toBe(2);
  await enter(panel, { "Scale given as": "sigma" });
  expect(await panel.getByLabel("sigma", { exact: true }).inputValue()).toBe("3");
  expect(await figure(panel, "price").innerText()).toBe("14.11886");
  expect(await seriousViolations(page)).toEqual([]);
  expect(await scrollsSideways(page)).toBe(false);

  const { name, bytes } = await downloadFrom(page, () => panel.getByRole("button", { name: "Download table" }).click());
  expect(name).toBe("FCEV.PRICE table.xlsx");
  await expectAsShown((await readSheet(bytes)) as Matrix, panel);
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet2.xml"]).match(/<f .*?>_xldudf_FCEV_PRICE\(/g)).toHaveLength(1);

  await enter(panel, { rate: "5" });
  expect(await panel.innerText()).toMatch(
    /No price yet.\s*rate is 5; it must be from -1 to 1. For 5%, type 5% or 0.05./,
  );
  expect(await panel.locator("dd, table, figure").count()).toBe(0);
  await enter(panel, { rate: "5%", "Price with": "DFRAC", gamma: "1.9" });
  expect(await panel.getByRole("alert").innerText()).toContain("gamma is 1.9; it must be below alpha, which is 1.6.");
  expect(await panel.locator("dd, table, figure").count()).toBe(0);
  expect(await seriousViolations(page)).toEqual([]);
});

test("a calculation that does not end hides the old numbers, and gives way to the next", async () => {
  const pane = await open();
  const panel = await openTab(pane.page, "Price");
  const { page } = pane;
  await settled(panel);
  // A worker that is sent this spot goes silent for good, as one does that is busy. A message's random id may hold its digits.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    const stuck = new WeakSet<Worker>();
    Worker.prototype.postMessage = function (message: unknown) {
      if (/[[,]777[,\]]/.test(JSON.stringify(message))) stuck.add(this);
      if (!stuck.has(this)) postMessage.call(this, message);
    };
  });
  await panel.getByLabel("spot", { exact: true }).fill("777");
  await panel.getByText("Calculating…").nth(2).waitFor();
  const results = panel.getByRole("region", { name: /^(Price and Greeks|Preview)$/ });
  expect(await results.locator("dd, table, figure, button").count()).toBeGreaterThan(0);
  expect(await results.locator(":is(dd, table, figure, button):not([inert] *)").count()).toBe(0);
  expect(await seriousViolations(page)).toEqual([]);
  expect(
    await panel
      .locator("[inert]")
      .first()
      .evaluate((stale) => getComputedStyle(stale).filter),
  ).toMatch(/blur/);

  await enter(panel, { spot: "100", "Price with": "FCEV" });
  expect(await figure(panel, "price").innerText()).toBe("11.62488");
});

test("a calculator that cannot load says so, and can be tried again", async () => {
  const pane = await open();
  await pane.page.route(/calculator/, (route) => route.abort());
  const panel = await openTab(pane.page, "Price");
  await settled(panel);
  expect(await panel.getByRole("alert").first().innerText()).toContain("could not start");
  await pane.page.unroute(/calculator/);
  await panel.getByRole("button", { name: "Try again" }).first().click();
  expect(await figure(panel, "price").innerText()).toBe("10.96981");
});

test("in Excel, by keyboard and with a namespace, it inserts the table that it shows", async () => {
  const pane = await open({ excel: true, dark: true, namespace: "DESK" });
  const panel = await openTab(pane.page, "Price");
  const { page, workbook } = pane;
  const tabTo = async (target: Locator) => {
    for (let presses = 0; presses < 40; presses++) {
      if (await target.evaluate((element) => element === document.activeElement)) return;
      await page.keyboard.press("Tab");
    }
    throw new Error(`Tab never reaches ${target}.`);
  };
  for (const [label, keys] of Object.entries({ "Price with": "FCEV", Rows: "spot", Columns: "alpha" })) {
    await tabTo(panel.getByLabel(label, { exact: true }));
    await page.keyboard.type(keys);
  }
  await settled(panel);
  expect(await panel.innerText()).toContain("localVol is held as spot and alpha change");
  await tabTo(panel.getByRole("button", { name: "Insert table" }));
  await page.keyboard.press("Enter");
  await panel.getByText("Added the sheet").waitFor();
  expect(await seriousViolations(page)).toEqual([]);

  const sheet = workbook.sheet("FCEV.PRICE table");
  expect([...sheet.formulas.values()]).toEqual([expect.stringMatching(/^=DESK\.FCEV\.PRICE\(/)]);
  const grid = await pane.calculate(sheet.name);
  await expectAsShown(grid, panel);
  const atSpot100AndAlpha1 = (cells: Matrix) => cells.find((row) => row[0] === 100)![3];
  expect(atSpot100AndAlpha1(grid)).toBeCloseTo(11.624875717653604, 10);

  const rowOf = (label: string) => grid.findIndex((row) => row[0] === label);
  sheet.enter(rowOf("localVol"), 1, 0.3);
  sheet.enter(rowOf("type"), 1, "put");
  expect(atSpot100AndAlpha1(await pane.calculate(sheet.name))).toBeCloseTo(14.118860953066184, 10);

  await enter(panel, { Held: "sigma", Measure: "DELTA", Rows: "alpha" });
  await enter(panel.getByRole("group", { name: "Rows of the table" }), { From: "0.8", To: "1.2", Values: "3" });
  await settled(panel);
  await panel.getByRole("button", { name: "Insert table" }).click();
  await panel.getByText("FCEV.DELTA table").waitFor();
  const second = await pane.calculate("FCEV.DELTA table");
  await expectAsShown(second, panel);
  expect(await heatMap(panel)).toMatchObject({ rowName: "alpha", columnName: "spot", rows: { length: 3 } });
  expect([valueBeside(second, "sigma"), valueBeside(second, "localVol")]).toEqual([2, undefined]);
  expect(workbook.sheet("Sheet1").cells).toEqual([]);
});

test("a volatility or a rate that may be meant as a percentage is queried", async () => {
  const panel = await openTab((await open()).page, "Price");
  const doubts = () => panel.getByText(/^That is \d+%/).allInnerTexts();
  await enter(panel, { vol: "5", rate: "1" });
  expect(await doubts()).toEqual(["That is 500%. For 5%, type 5%.", "That is 100%. For 1%, type 1%."]);
  await enter(panel, { vol: "150%", rate: "0,01" });
  expect(await doubts()).toEqual([]);
});

test("it takes a fit from the Calibrate tab", async () => {
  const pane = await open();
  const { page } = pane;
  await page.getByRole("button", { name: "Try a sample" }).click();
  await chooseModels(page, "FCEV");
  await page.getByRole("button", { name: "Calibrate" }).click();
  const fitted = await page
    .getByRole("row", { name: /^hurst/ })
    .getByRole("cell")
    .nth(1)
    .innerText();
  await page.getByRole("button", { name: "Price", exact: true }).click();

  const panel = page.getByRole("tabpanel", { name: "Price" });
  await panel.getByText("The parameters are those of the FCEV fit").waitFor();
  expect(Number(await panel.getByLabel("hurst", { exact: true }).inputValue())).toBeCloseTo(parseFloat(fitted), 3);
  expect(Number(await figure(panel, "price").innerText())).toBeGreaterThan(0);
});
