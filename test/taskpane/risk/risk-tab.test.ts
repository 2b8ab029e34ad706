import type { Browser, Page } from "playwright-core";
import { sampleGrid } from "../../../src/import/quotes/sample";
import { formatNumber } from "../../../src/taskpane/format";
import { formatAmount, formatCompact } from "../../../src/taskpane/risk/wording";
import { launchBrowser } from "../../support/browser";
import { openPane, seriousViolations } from "../../support/pane";
import { StandInWorkbook } from "../../support/stand-in-workbook";
import { button, chooseModels, pasteText, rowOf, tableOf } from "../calibrate/driver";
import { sampleBook } from "../../support/positions";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const section = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const inSection = (page: Page, name: string, label: string) => section(page, name).getByRole("button", { name: label });
const settled = (page: Page) => page.locator("[aria-busy=true]:visible").first().waitFor({ state: "detached" });

async function openRisk(page: Page) {
  await page.getByRole("tab", { name: "Risk" }).click();
  await section(page, "Positions").waitFor();
}

async function factsOf(page: Page, name: string) {
  await section(page, name).locator("dd").first().waitFor();
  await settled(page);
  const pairs = await section(page, name)
    .locator("dt")
    .evaluateAll((terms) => terms.map((term) => [term.textContent, term.nextElementSibling!.textContent]));
  return Object.fromEntries(pairs);
}

/** The total row, as a wide window shows it. */
async function totalsOf(page: Page) {
  const cells = page.getByRole("table", { name: "Totals" }).locator("tfoot td span:first-child");
  await cells.first().waitFor({ state: "attached" });
  await settled(page);
  return (await cells.allTextContents()).map((text) => Number(text.replaceAll(",", "")));
}

async function type(page: Page, label: string, text: string) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

const EXPORT = [
  ["Positions as of 2031-03-05", "", "", "", ""],
  ["Symbol", "Quantity", "Price", "Market Value", "Desk"],
  ["ZQX", 1200, 84, 100800, "'=core"],
  ["ZQX 04/18/2031 90.00 C", -12, 1.25, -1500, "'=core"],
  ["YWV 05/16/2031 28.00 P", -20, 1.05, -2100, "@income"],
  ["Cash", "", "", 42500, ""],
  ["Account Total", "", "", 139700, ""],
];

test("in Excel, an export with no chain becomes formulas that give the pane's numbers", async () => {
  const workbook = new StandInWorkbook();
  workbook.addSheet("Export", EXPORT as never);
  workbook.select("Export", "A1:E7");
  const { page, calculate, problems } = await openPane(browser, { excel: workbook, width: 350 });
  await openRisk(page);
  await inSection(page, "Positions", "Use selection").click();
  await page.getByText("Fill in Rate and YWV spot").waitFor();
  await type(page, "Rate", "4%");
  await type(page, "YWV spot", "31.4");
  expect((await totalsOf(page))[0]).toBe(100800 - 1500 - 2100);

  await page.getByLabel("Group by").selectOption("Desk");
  await button(page, "@income").click();
  await page.getByText(/^-20 YWV 2031-05-16 28 put \(× 100\) at 1\.05, volatility/).waitFor();
  await button(page, /^Hedge with/).click();
  await page.getByRole("checkbox", { name: "YWV shares" }).check();
  const hedge = await section(page, "Hedge")
    .waitFor()
    .then(() => tableOf(page, "The hedge"));
  const [totals, tail] = [await totalsOf(page), await factsOf(page, "Value at risk")];
  const scenarios = await tableOf(page, "The change in value by move of the spot and of volatility");
  expect(await seriousViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(350);

  await button(page, "Insert formulas").click();
  await page.getByText(/Added the sheets/).waitFor();
  const cells = await calculate("Book risk");
  const below = (label: string, rows: number) => cells[rowOf(cells, label) + rows].slice(1) as number[];
  expect([2, 3].map((rows) => cells[rowOf(cells, "Totals") + rows][0])).toEqual(["=core", "@income"]);
  expect(below("total", 0).slice(0, 7).map(Math.round)).toEqual(totals);
  expect(
    below("Value at risk", 1)
      .slice(2, 4)
      .map((figure) => formatAmount(figure)),
  ).toEqual([tail.VaR, tail.ES]);
  expect(
    Object.keys(scenarios).map((_, row) =>
      below("Scenarios", 2 + row)
        .slice(0, 5)
        .map(formatCompact),
    ),
  ).toEqual(Object.values(scenarios));
  expect([formatAmount((await calculate("Book hedge")).at(-1)!.at(-1) as number)]).toEqual(hedge["YWV shares"]);
  expect([...workbook.sheet("Book positions").formulas.values()]).toEqual([expect.stringContaining("BOOK.GREEKS")]);

  // A hundred more shares add their worth.
  workbook.sheet("Book positions").enter(4, 1, 1300);
  const edited = await calculate("Book risk");
  expect(edited[rowOf(edited, "total")][1]).toBeCloseTo(below("total", 0)[0] + 8400, 6);
  expect(problems).toEqual([]);
});

test("the Calibrate tab's fit prices the book under each dynamics, and edited cells leave no totals", async () => {
  const workbook = new StandInWorkbook();
  workbook.addSheet("Quotes", sampleGrid() as never);
  workbook.addSheet("Positions", sampleBook() as never);
  workbook.select("Quotes", "A1");
  const { page, problems } = await openPane(browser, { excel: workbook, width: 320 });
  await button(page, "Use selection").click();
  await page.getByText("Quotes to fit").waitFor();
  await chooseModels(page, "SURFACE");
  await button(page, /^Calibrate/).click();
  await button(page, "Risk").click();
  workbook.select("Positions", "A:E");
  await inSection(page, "Positions", "Use selection").click();

  const [byStrike, byMoneyness] = Object.values(await factsOf(page, "Profit curve"));
  expect(formatAmount((await totalsOf(page))[1])).toBe(byStrike);
  await page.getByLabel("Dynamics", { exact: true }).selectOption("moneyness");
  expect(formatAmount((await totalsOf(page))[1])).toBe(byMoneyness);
  expect(byMoneyness).not.toBe(byStrike);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);

  const [value] = await totalsOf(page);
  workbook.sheet("Positions").enter(1, 0, 400);
  await button(page, "Read them again").waitFor();
  expect(await section(page, "Account").count()).toBe(0);
  await button(page, "Read them again").click();
  expect(Math.abs((await totalsOf(page))[0] - value - 100 * 5000)).toBeLessThanOrEqual(1);
  expect(problems).toEqual([]);
});

// Hull's textbook example: a call is worth 4.76 and a put 0.81.
const TYPED_FIT = "model\tBS\nspot\t42\nrate\t0.1\nvol\t0.2";
const [CALL, PUT] = [4.759422392871532, 0.8085993729000922];

test("a pasted fit prices a pasted book, and a bad row or a refused paste leaves no totals", async () => {
  const { page, problems } = await openPane(browser, { dark: true });
  await openRisk(page);
  await pasteText(page, "Qty,Type,Strike,Expiry\n10,call,40,0.5\n-5,put,40,0.5\n-5,swap,40,0.5");
  await button(page, /^Fits/).click();
  await button(page, "Open files").locator("..").getByRole("button", { name: "Paste" }).click();
  await pasteText(page, TYPED_FIT);
  await page
    .getByRole("alert")
    .filter({ hasText: /Row 4.*swap/i })
    .waitFor();
  expect(await section(page, "Account").count()).toBe(0);
  await button(page, "Exclude this row").click();
  expect((await totalsOf(page))[0]).toBeCloseTo(10 * CALL - 5 * PUT, 2);
  expect(await seriousViolations(page)).toEqual([]);

  await inSection(page, "Positions", "Paste").click();
  await pasteText(page, "Dear customer,\nyour statement is attached.");
  await section(page, "Positions").getByRole("alert").waitFor();
  expect(await section(page, "Account").count()).toBe(0);
  expect(problems).toEqual([]);
});

test("by keyboard alone, the sample opens to its positions, and never replaces the user's own unasked", async () => {
  const { page, problems } = await openPane(browser, { width: 1280 });
  async function press(name: string | RegExp, role: "button" | "tab" = "button") {
    const target = page.getByRole(role, { name }).first();
    await target.waitFor();
    for (let stops = 0; !(await target.evaluate((element) => element === document.activeElement)); stops++) {
      if (stops > 80) throw new Error(`The keyboard does not reach ${name}.`);
      const isOnTab = await page.evaluate(() => document.activeElement?.role === "tab");
      await page.keyboard.press(role === "tab" && isOnTab ? "ArrowRight" : "Tab");
    }
    await page.keyboard.press("Enter");
  }
  await press("Risk", "tab");
  await section(page, "Positions").waitFor();
  await pasteText(page, "Symbol,Quantity,Price\nABC,10,25");
  await page.getByText(/: 1 position$/).waitFor();
  await press("Try a sample");
  await press("Keep mine");
  expect(await page.getByText(/: 1 position$/).count()).toBe(1);
  await press("Try a sample");
  await press("Replace");
  // The statement's total, less its cash.
  expect((await totalsOf(page))[0]).toBe(223787 - 42500);
  await press("XUT");
  await page.getByText("-80 XUT shares at 212.00").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(problems).toEqual([]);
});

test("in a wide window, the inputs beside the results can be clicked", async () => {
  const { page } = await openPane(browser, { width: 1280 });
  await openRisk(page);
  await inSection(page, "Positions", "Try a sample").click();
  await totalsOf(page);
  await button(page, /^History/).click({ timeout: 5000 });
  expect(await button(page, /^History/).getAttribute("aria-expanded")).toBe("true");
});

test("a pasted fit prices any one option", async () => {
  const { page, problems } = await openPane(browser, { dark: true });
  await page.getByRole("tab", { name: "Price" }).click();
  await page.getByRole("radio", { name: "From a fit" }).check();
  await inSection(page, "Fit", "Paste").click();
  await pasteText(page, TYPED_FIT);
  await section(page, "Option").getByLabel("Strike").fill("40");
  await section(page, "Option").getByLabel("Expiry").fill("0.5");
  await section(page, "Option").getByLabel("Type").selectOption("put");
  expect(await factsOf(page, "Price from the fit")).toMatchObject({
    Price: formatNumber(PUT, 6),
    Volatility: "20.00%",
  });
  await section(page, "Option").getByLabel("Expiry").fill("2030-01-18");
  await section(page, "Price from the fit").getByText(/date/).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(problems).toEqual([]);
});

test("positions that are read again lose their exclusions by row and their typed spots, and rows added below are noticed", async () => {
  const rows = (...positions) => [
    ["Date", "Symbol", "Quantity", "Price"],
    ...positions.map((cells) => ["2031-03-04", ...cells]),
  ];
  const [put, shares] = [
    ["YWV310516P00028000", -20, 1.05],
    ["YWV", 1000, 27],
  ];
  const workbook = new StandInWorkbook();
  workbook.addSheet("Export", rows(put, ["CCC", "many", 10]) as never);
  workbook.select("Export", "A1:D3");
  const enter = (cells) =>
    cells.forEach((row, i) => row.forEach((cell, j) => workbook.sheet("Export").enter(i, j, cell)));
  const { page } = await openPane(browser, { excel: workbook, width: 350 });
  await openRisk(page);
  await inSection(page, "Positions", "Use selection").click();
  await button(page, "Exclude this row").click();
  for (const [label, text] of [
    ["Date", "2031-03-04"],
    ["Rate", "4%"],
    ["YWV spot", "31.4"],
  ])
    await type(page, label, text);
  expect((await totalsOf(page))[0]).toBe(-2100);

  enter(rows(put, shares));
  await button(page, "Read them again").click();
  await page.getByText(/2 positions/).waitFor();
  expect((await totalsOf(page))[0]).toBe(27_000 - 2100);

  enter(rows(put, shares, ["ZQX", 10, 84]));
  await button(page, "Read them again").click();
  await page.getByText(/The table goes on below/).waitFor();
});

test("a row of totals that was left under the selection is no change", async () => {
  const workbook = new StandInWorkbook();
  workbook.addSheet("Export", [
    ["Symbol", "Quantity", "Price"],
    ["ZQX", 10, 84],
    ["Total", 10, ""],
  ] as never);
  workbook.select("Export", "A1:C2");
  const { page } = await openPane(browser, { excel: workbook, width: 350 });
  await openRisk(page);
  await inSection(page, "Positions", "Use selection").click();
  for (const [label, text] of [
    ["Date", "2031-03-04"],
    ["Rate", "4%"],
  ])
    await type(page, label, text);
  // The cells are read again after two seconds.
  await page.waitForTimeout(3000);
  expect(await button(page, "Read them again").count()).toBe(0);
  expect((await totalsOf(page))[0]).toBe(840);
});
