import type { Browser, Page } from "playwright-core";
import { sampleGrid } from "../../../src/import/quotes/sample";
import { sampleBook } from "../../../src/import/positions/sample";
import { formatNumber } from "../../../src/taskpane/format";
import { formatAmount, formatCompact } from "../../../src/taskpane/risk/wording";
import { launchBrowser } from "../../support/browser";
import { openPane, seriousViolations } from "../../support/pane";
import { StandInWorkbook } from "../../support/stand-in-workbook";
import { button, chooseModels, pasteText, rowOf, tableOf } from "../calibrate/driver";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const section = (page: Page, name: string) => page.getByRole("region", { name, exact: true });
const inSection = (page: Page, name: string, label: string) => section(page, name).getByRole("button", { name: label });
const settled = (page: Page) => page.locator("[aria-busy=true]:visible").waitFor({ state: "detached" });

async function factsOf(page: Page, name: string) {
  await section(page, name).locator("dd").first().waitFor();
  await settled(page);
  const pairs = await section(page, name)
    .locator("dt")
    .evaluateAll((terms) => terms.map((term) => [term.textContent, term.nextElementSibling!.textContent]));
  return Object.fromEntries(pairs);
}

test("in Excel, selected quotes and positions become risk formulas that give the pane's numbers", async () => {
  const workbook = new StandInWorkbook();
  workbook.addSheet("Quotes", sampleGrid() as never);
  workbook.addSheet("Positions", sampleBook() as never);
  workbook.select("Quotes", "A1");
  const { page, calculate, problems } = await openPane(browser, { excel: workbook, width: 320 });
  await button(page, "Use selection").click();
  await page.getByText("Quotes to fit").waitFor();
  await chooseModels(page, "SURFACE");
  await button(page, /^Calibrate/).click();
  await button(page, "Risk").click();
  await page.getByText(/^SURFACE, from Quotes!/).waitFor();
  workbook.select("Positions", "A:E");
  await inSection(page, "Positions", "Use selection").click();

  const [totals, tail] = [await factsOf(page, "Totals"), await factsOf(page, "Tail")];
  const scenarios = await tableOf(page, "The change in value by move of the spot and of volatility");
  expect(Object.keys(await tableOf(page, "Greeks by expiry")).slice(0, 3)).toEqual([
    "Shares",
    "2025-02-21",
    "2025-03-21",
  ]);
  await section(page, "Tail").locator("svg").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(320);

  await button(page, "Insert formulas").click();
  await page.getByText(/Added the sheets/).waitFor();
  expect([...workbook.sheet("Book risk").formulas.values()].filter((text) => text.includes("BOOK."))).toEqual(
    Array(4).fill(expect.stringContaining("(SURFACE_fit,")),
  );
  const cells = await calculate("Book risk");
  const below = (label: string, rows: number) => cells[rowOf(cells, label) + rows].slice(1) as number[];
  expect(below("Totals", 1).slice(0, 6).map(formatAmount)).toEqual(Object.values(totals));
  expect(below("Tail", 1).slice(2, 4).map(formatAmount)).toEqual([tail.VaR, tail.ES]);
  expect(Object.keys(scenarios)).toHaveLength(9);
  Object.values(scenarios).forEach((shown, row) => {
    expect(
      below("Scenarios", 2 + row)
        .slice(0, 5)
        .map(formatCompact),
    ).toEqual(shown);
  });

  // A hundred more shares add a hundred deltas.
  workbook.sheet("Book risk").enter(rowOf(cells, "Quantity") + 1, 0, 400);
  const edited = await calculate("Book risk");
  expect(edited[rowOf(edited, "Totals") + 1][2]).toBeCloseTo(below("Totals", 1)[1] + 100, 9);
  expect(problems).toEqual([]);
});

// Hull's textbook example: a call is worth 4.76 and a put 0.81.
const TYPED_FIT = "model\tBS\nspot\t42\nrate\t0.1\nvol\t0.2";
const [CALL, PUT] = [4.759422392871532, 0.8085993729000922];

test("a pasted fit prices a pasted book and any one option, and a bad row leaves no totals", async () => {
  const { page, problems } = await openPane(browser, { dark: true });
  await page.getByRole("tab", { name: "Risk" }).click();
  await inSection(page, "Fit", "Paste").click();
  await pasteText(page, TYPED_FIT);
  await page.getByText("BS, from Pasted fit").waitFor();

  await pasteText(page, "Qty,Type,Strike,Expiry\n10,call,40,0.5\n-5,swap,40,0.5");
  await page
    .getByRole("alert")
    .filter({ hasText: /Row 3.*swap/i })
    .waitFor();
  expect(await section(page, "Totals").count()).toBe(0);
  await pasteText(page, "Qty,Type,Strike,Expiry\n10,call,40,0.5\n-5,put,40,0.5");
  expect((await factsOf(page, "Totals")).Value).toBe(formatAmount(10 * CALL - 5 * PUT));
  await page.getByText(/leaves out volatility risk/).waitFor();

  await page.getByRole("tab", { name: "Price" }).click();
  await page.getByRole("radio", { name: "From a fit" }).check();
  await section(page, "Option").getByLabel("Strike").fill("40");
  await section(page, "Option").getByLabel("Expiry").fill("0.5");
  await section(page, "Option").getByLabel("Type").selectOption("put");
  expect(await factsOf(page, "Price from the fit")).toMatchObject({
    Price: formatNumber(PUT, 6),
    Volatility: "20.00%",
  });
  await section(page, "Option").getByLabel("Expiry").fill("2030-01-18");
  await section(page, "Price from the fit").getByRole("status").filter({ hasText: /date/ }).waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  expect(problems).toEqual([]);
});
