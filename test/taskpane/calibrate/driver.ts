import type { Page } from "playwright-core";
import { evaluate } from "../../../src/formulas";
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

/** Synthetic American calls and puts at 25%, on a share that pays 1.50 in three months, 3 cents either side. */
export function americanRows(underlying = "ABC", spot = 100) {
  const rows = Object.entries({ "2025-03-21": 65, "2025-06-20": 156, "2025-12-19": 338 }).flatMap(([expiry, days]) =>
    [85, 90, 95, 100, 105, 110, 115].flatMap((level) =>
      ["call", "put"].map((type) => {
        const strike = (level * spot) / 100;
        const [[price]] = evaluate("BS.AMERICAN", [
          spot,
          strike,
          days / 365,
          0.05,
          0.25,
          0,
          type,
          [[0.25, 0.015 * spot]],
        ]) as number[][];
        return ["2025-01-15", expiry, type, strike, price - 0.03, price + 0.03, spot, underlying, 0.05];
      }),
    ),
  );
  return [["Quote date", "Expiry", "Type", "Strike", "Bid", "Ask", "Spot", "Underlying", "Rate"], ...rows];
}

export const textOf = (rows: unknown[][], separator = "\t") => rows.map((row) => row.join(separator)).join("\n");
export const fileOf = (name: string, text: string) => ({ name, mimeType: "text/csv", buffer: Buffer.from(text) });

export const button = (page: Page, name: string | RegExp) => page.getByRole("button", { name, exact: true });

export const modelBox = (page: Page, name: string) => page.locator(`input[type=checkbox][value=${name}]`);
export const modelRadio = (page: Page, name: string) => page.locator(`input[type=radio][value=${name}]`);

export async function chooseModels(page: Page, ...models: string[]) {
  await button(page, "Clear all").click();
  for (const name of models) {
    const box = modelBox(page, name);
    if ((await box.count()) === 0) await button(page, /^Rare variants/).click();
    await box.check();
  }
}

export async function calibrate(page: Page) {
  await button(page, /^Calibrate/).click();
  await page.getByRole("progressbar", { name: "Fits done" }).waitFor({ state: "detached" });
  await page
    .getByRole("table", { name: /^(Ranking|Surface)$/ })
    .first()
    .waitFor();
}

export const pasteText = (page: Page, text: string) =>
  page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    document.activeElement!.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
  }, text);

/** A table's rows by their first cell, or by the model that it chooses, in order. */
export async function tableOf(page: Page, name: string) {
  const rows = await page
    .getByRole("table", { name, exact: true })
    .evaluate((table: HTMLTableElement) =>
      [...table.tBodies[0].rows].map((row) =>
        [...row.cells].map(
          (cell) => cell.querySelector<HTMLInputElement>("[type=radio]")?.value ?? cell.innerText.trim(),
        ),
      ),
    );
  return Object.fromEntries(rows.map(([first, ...others]) => [first, others]));
}

export const rowOf = (cells: Matrix, label: string) => cells.findIndex(([first]) => first === label);
export const figureOf = (cells: Matrix, label: string) => cells[rowOf(cells, label)][1] as number;

/** A column of a written sheet's quotes. */
export function quoteColumn(cells: Matrix, header: string) {
  const top = cells.findIndex((row) => row.includes("Model vol"));
  return cells.slice(top + 1).map((row) => row[cells[top].indexOf(header)] ?? null);
}
