import type { Page } from "playwright-core";
import { syntheticChain, type SyntheticMarket } from "../../support/synthetic-chain";
import type { Matrix } from "../../support/stand-in-formulas";

/** A local volatility of 25% at a spot of 100. */
export const TRUTH = { sigma: 2.5, alpha: 1, hurst: 0.4 };

/** Synthetic FCEV quotes, a row per option, with a small regular error so that there is something to fit. */
export function quoteRows(parameters = TRUTH, market: SyntheticMarket = {}) {
  let count = 0;
  const { spot, expiries } = syntheticChain("FCEV", parameters, {
    noise: () => 3e-4 * Math.sin(2.3 * count++),
    ...market,
  });
  const rows = expiries.flatMap(({ years, forward, discount, quotes }) =>
    quotes.map(({ type, strike, bid, ask }) => [years, type, strike, bid, ask, spot, forward, discount]),
  );
  return [["Years", "Type", "Strike", "Bid", "Ask", "Spot", "Forward", "Discount"], ...rows];
}

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export async function chooseModels(page: Page, ...models: string[]) {
  await button(page, "Clear all").click();
  for (const name of models) await page.getByRole("checkbox", { name, exact: true }).check();
}

export async function calibrate(page: Page) {
  await button(page, /^Calibrate/).click();
  await page.getByRole("progressbar", { name: "Fits done" }).waitFor({ state: "detached" });
  await page.getByRole("table", { name: "Ranking" }).waitFor();
}

export const pasteText = (page: Page, text: string) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement!.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

/** A table's rows by their first cell, in order. */
export async function tableOf(page: Page, name: string) {
  const rows = await page
    .getByRole("table", { name, exact: true })
    .evaluate((table: HTMLTableElement) =>
      [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.innerText.trim())),
    );
  return Object.fromEntries(rows.map(([first, ...others]) => [first, others]));
}

export const rowOf = (cells: Matrix, label: string) => cells.findIndex(([first]) => first === label);
export const figureOf = (cells: Matrix, label: string) => cells[rowOf(cells, label)][1] as number;

/** A column of a written sheet's quotes. */
export function quoteColumn(cells: Matrix, header: string) {
  const top = cells.findIndex((row) => row.includes("Model price"));
  return cells.slice(top + 1).map((row) => row[cells[top].indexOf(header)] ?? null);
}
