// Drives the Price and Formulas tabs as a user does, by their labels.
import type { Browser, Locator, Page } from "playwright-core";
import { launchBrowser } from "./browser";
import { openPane, type Pane, type PaneOptions } from "./pane";
import type { Matrix } from "./stand-in-formulas";

/** Shares a browser among a file's tests. Each opens one pane, which must have had no problem by the test's end. */
export function paneOpener() {
  let browser: Browser;
  let pane: Pane;
  beforeAll(async () => (browser = await launchBrowser()));
  afterAll(() => browser.close());
  afterEach(async () => {
    await pane.close();
    expect(pane.problems).toEqual([]);
  });
  return async (options?: PaneOptions) => (pane = await openPane(browser, options));
}

export async function openTab(page: Page, name: "Price" | "Formulas") {
  await page.getByRole("tab", { name }).click();
  const panel = page.getByRole("tabpanel", { name });
  await panel.getByRole("heading").first().waitFor();
  return panel;
}

/** Waits until nothing in it is being calculated. */
export function settled(within: Locator) {
  return within.locator("[aria-busy=true]").first().waitFor({ state: "detached" });
}

/** Fills or chooses each field in turn, and waits for the results. */
export async function enter(within: Locator, entries: Record<string, string>) {
  for (const [label, value] of Object.entries(entries)) {
    const field = within.getByLabel(label, { exact: true });
    await ((await field.evaluate(({ tagName }) => tagName)) === "SELECT"
      ? field.selectOption(value)
      : field.fill(value));
  }
  await settled(within);
}

export function figure(panel: Locator, name: string) {
  return panel.locator(`dt:text-is("${name}") + dd`);
}

/** The heat map's text: the names and values of both axes, and the cells. */
export async function heatMap(panel: Locator) {
  await settled(panel);
  const rows = await panel
    .getByRole("table")
    .evaluate((table: HTMLTableElement) =>
      [...table.rows].map((row) => [...row.cells].map((cell) => cell.textContent)),
    );
  return { columnName: rows[0][1], rowName: rows[1][0], columns: rows[1].slice(1), rows: rows.slice(2) };
}

/** The value beside a label in the first column. */
export function valueBeside(grid: Matrix, label: string) {
  return grid.find((row) => row[0] === label)?.[1];
}

export function scrollsSideways(page: Page) {
  return page.evaluate(() => document.documentElement.scrollWidth > innerWidth);
}
