// Facts, times and several underlyings, from the Calibrate tab to the other tabs and the sheets.
import type { Page } from "playwright-core";
import { evaluate } from "../../../src/formulas";
import { readBytes } from "../../../src/import";
import { downloadFrom, seriousViolations } from "../../support/pane";
import { enter, figure, paneOpener, scrollsSideways } from "../../support/pricing-pane";
import { americanRows, button, calibrate, chooseModels, fileOf, pasteText, tableOf, textOf } from "./driver";

const open = paneOpener();
const DAY = 86_400_000;

interface Market {
  name?: string;
  date?: string;
  spot?: number;
  expiries: string[];
  /** The total variance, from the days that are left. */
  variance(strike: number, days: number, expiry: string): number;
}

/** Synthetic Black-Scholes quotes, with no interest. */
function chainText({ name = "ABC", date = "2025-01-15", spot = 100, expiries, variance }: Market) {
  const instant = (text: string) => Date.parse(`${text.length > 10 ? text.replace(" ", "T") : `${text}T16:00`}Z`);
  const rows = expiries.flatMap((expiry) => {
    const days = (instant(expiry) - instant(date)) / DAY;
    return Array.from({ length: 13 }, (_, n) => (Math.round(spot / 100) * 100 * (88 + 2 * n)) / 100).flatMap((strike) =>
      ["call", "put"].map((type) => {
        const vol = Math.sqrt((variance(strike, days, expiry) * 365) / days);
        const [[price]] = evaluate("BS.PRICE", [spot, strike, days / 365, 0, vol, 0, type]) as number[][];
        return [name, date, expiry, type, strike, Math.max(price - 0.01, 0), price + 0.01, spot, "european"];
      }),
    );
  });
  return textOf(
    [["Underlying", "Quote date", "Expiry", "Type", "Strike", "Bid", "Ask", "Spot", "Exercise"], ...rows],
    ",",
  );
}

const flat = (_: number, days: number) => (0.3 ** 2 * days) / 365;
const pricePanel = (page: Page) => page.getByRole("tabpanel", { name: "Price" }).locator("> div > div:visible").last();

async function settle(page: Page, label: string, text: string) {
  await page.getByRole("textbox", { name: label, exact: true }).pressSequentially(text);
  await page.keyboard.press("Enter");
}

async function blockOf(page: Page) {
  const { bytes } = await downloadFrom(page, () => button(page, "Download sheet").click());
  const rows = (await readBytes(bytes)).sheets.flatMap(({ grid }) => grid);
  return Object.fromEntries(rows.map(([name, value]) => [name, value]));
}

test("earnings are pointed to and sized, and every fact reaches the sheet, the saved run and no other underlying", async () => {
  const { page } = await open({ width: 350 });
  const expiries = ["2025-01-29", "2025-02-05", "2025-02-12", "2025-02-26", "2025-03-12"];
  const variance = (strike: number, days: number, expiry: string) =>
    flat(strike, days) + (expiry > "2025-02-06" ? 0.06 ** 2 : 0);
  await pasteText(page, chainText({ expiries, variance }));
  await button(page, "Trading hours").click();
  await settle(page, "Holidays", "2025-12-22, 2025-12-23");
  await settle(page, "Closed-day weight", "1");
  await chooseModels(page, "SURFACE", "CEV");
  await calibrate(page);
  await page.getByText("between 2025-02-05 and 2025-02-12").waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByLabel("After the close of").selectOption("2025-02-06");
  await button(page, "Add the event").click();
  expect(parseFloat((await tableOf(page, "Events"))["2025-02-06"][0])).toBeCloseTo(6, 0);
  await page.getByText("Without events").waitFor();
  expect(await page.getByText("Is there an event").count()).toBe(0);

  await button(page, /^Market/).click();
  await settle(page, "Beta", "high");
  await page.getByRole("alert").getByText('Beta is "high"').first().waitFor();
  expect(await button(page, "Download sheet").count()).toBe(0);
  await page.getByLabel("Beta", { exact: true }).clear();
  const typed = { Beta: "1.2", Correlation: "0.7", "Exchange rate": "1.1", "Volatility of volatility": "55%" };
  for (const [label, text] of Object.entries(typed)) await settle(page, label, text);
  await page.getByLabel("Dynamics").selectOption("CEV");
  await page.getByLabel("Price far beyond the last expiry").check();
  const facts = {
    ...{ events: "2025-02-06", beta: 1.2, correlation: 0.7, fx: 1.1, volOfVol: 0.55, dynamics: "CEV" },
    ...{ extrapolate: true, holidays: "2025-12-22, 2025-12-23", "closed day": 1 },
  };
  expect(await blockOf(page)).toMatchObject(facts);
  expect([await seriousViolations(page), await scrollsSideways(page)]).toEqual([[], false]);

  await page
    .locator("input[type=file]")
    .setInputFiles(fileOf("xyz.csv", chainText({ name: "XYZ", expiries, variance })));
  await page.getByText("XYZ", { exact: true }).waitFor();
  await calibrate(page);
  expect(await blockOf(page)).toMatchObject({ underlying: "XYZ", events: "none", beta: 1 });

  // A reopened run has its sheet, its report and each model's smile.
  await page.reload();
  await button(page, "Open Pasted quotes").click();
  expect(await blockOf(page)).toMatchObject(facts);
  await page.locator("input[type=radio][value=CEV]").check();
  await page
    .getByRole("region", { name: "Smile", exact: true })
    .locator("[aria-label=line] path")
    .waitFor({ state: "attached" });
  const { bytes } = await downloadFrom(page, () => button(page, "Download report").click());
  const parameters = (await readBytes(bytes)).sheets.find(({ name }) => name === "Report parameters")!;
  expect(parameters.grid.map((row) => row[3])).toContain("alpha");
});

test("the date takes a time, two series of one date are two expiries, and each has its smile in figures", async () => {
  const { page } = await open();
  const expiries = ["2025-02-21 09:30", "2025-02-21", "2025-04-17"];
  await pasteText(
    page,
    chainText({ date: "2025-01-15 14:30", expiries, variance: flat }).replaceAll("2025-01-15 14:30", "2025-01-15"),
  );
  await button(page, "Date, spot and forwards").click();
  await settle(page, "Quote date", "2025-01-15 14:30");
  await page.locator("dd").getByText("2025-01-15 14:30").waitFor();
  await chooseModels(page, "SURFACE");
  await calibrate(page);
  const smiles = await tableOf(page, "Smile by expiry");
  expect(Object.keys(smiles)).toEqual(expiries);
  for (const cells of Object.values(smiles))
    expect(cells.map(parseFloat)).toEqual([30, 0, 0].map((value) => expect.closeTo(value, 0)));
  expect(await blockOf(page)).toMatchObject({ date: "2025-01-15 14:30" });
});

test("days of one underlying rank the dynamics, and another underlying's file is not among them", async () => {
  const { page } = await open({ width: 1280 });
  const expiries = ["2025-03-21", "2025-06-20"];
  // The smile moves with the spot.
  const files = Object.entries({ 13: 100, 14: 102, 15: 99, 16: 101.5 }).map(([day, spot]) => {
    const variance = (strike: number, days: number) => ((0.3 - 0.4 * Math.log(strike / spot)) ** 2 * days) / 365;
    return fileOf(`${day}.csv`, chainText({ date: `2025-01-${day}`, spot, expiries, variance }));
  });
  const other = chainText({
    name: "XYZ",
    date: "2025-01-14",
    expiries,
    variance: (strike, days) => 4 * flat(strike, days),
  });
  await page.locator("input[type=file]").setInputFiles([...files, fileOf("xyz.csv", other)]);
  await chooseModels(page, "SURFACE", "BS");
  await calibrate(page);
  const scores = Object.entries(await tableOf(page, "The next day"));
  expect(scores[0]).toEqual([
    "Fixed moneyness",
    [expect.stringMatching(/^0\.\d\d\n\S+ to /), expect.stringMatching(/^0\.0\d/)],
  ]);
  await page.getByText("Over 3 nights, with 95% intervals").waitFor();
  await button(page, "Use the best: Fixed moneyness").click();
  expect(await blockOf(page)).toMatchObject({ dynamics: "moneyness" });

  await page.locator("input[type=radio][value=BS]").check();
  expect(Number((await tableOf(page, "Over time")).vol[0])).toBeCloseTo(0.3, 1);
  await page.getByLabel("Fitted day", { exact: true }).selectOption({ label: "XYZ 2025-01-14" });
  expect(await page.getByRole("table", { name: /Over time|The next day/ }).count()).toBe(0);
});

test("Price on a model keeps the fit's cash dividends, and a strike stays with its underlying", async () => {
  const { page } = await open({ width: 350 });
  async function price(rows: unknown[][], dividend: number) {
    await page.getByRole("tab", { name: "Calibrate" }).click();
    await page
      .locator("input[type=file]")
      .first()
      .setInputFiles(fileOf(`${rows[1][7]}.csv`, textOf(rows, ",")));
    await page.getByText(`${rows[1][7]}.csv`).waitFor();
    await button(page, "Date, spot and forwards").click();
    await page.getByLabel("Exercise", { exact: true }).first().selectOption("american");
    await settle(page, "Cash dividends", `0.25y=${dividend}`);
    await chooseModels(page, "BS");
    await calibrate(page);
    await button(page, "Price").click();
  }
  const rows = americanRows();
  await price(rows, 1.5);
  const panel = pricePanel(page);
  await enter(panel, { Strike: "110", Expiry: "2025-06-20", Type: "put" });
  const [, , , , bid, ask] = rows.find(
    ([, expiry, type, strike]) => expiry === "2025-06-20" && type === "put" && strike === 110,
  )!;
  expect(Math.abs(Number(await figure(panel, "Price").innerText()) - (Number(bid) + Number(ask)) / 2)).toBeLessThan(
    0.05,
  );
  await panel
    .getByRole("img", { name: /A fan of simulated prices/ })
    .locator("svg")
    .waitFor();
  expect([await seriousViolations(page), await scrollsSideways(page)]).toEqual([[], false]);

  await price(americanRows("XYZ", 400), 6);
  expect(await panel.getByLabel("Strike", { exact: true }).inputValue()).toBe("400");
});
