import { strFromU8, unzipSync } from "fflate";
import type { Browser, Page } from "playwright-core";
import { readBytes } from "../../../src/import";
import { modelLabel } from "../../../src/taskpane/labels";
import { launchBrowser } from "../../support/browser";
import { downloadFrom, openPane, seriousViolations } from "../../support/pane";
import type { Matrix } from "../../support/stand-in-formulas";
import { evenlySpaced } from "../../support/synthetic-chain";
import {
  button,
  calibrate,
  chooseModels,
  figureOf,
  fileOf,
  modelRadio,
  pasteText,
  quoteRows,
  tableOf,
  textOf,
  TRUTH,
} from "./driver";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

async function tabTo(page: Page, name: string) {
  const isThere = () => page.evaluate((name) => document.activeElement!.textContent === name, name);
  for (let presses = 0; presses < 60 && !(await isThere()); presses++) await page.keyboard.press("Tab");
  expect(await isThere()).toBe(true);
}

test("the keyboard alone leads from the sample to a download of live formulas", async () => {
  const { page, problems } = await openPane(browser, { width: 320 });
  expect(await seriousViolations(page)).toEqual([]);
  await tabTo(page, "Try a sample");
  await page.keyboard.press("Enter");
  await page.getByText("Quotes to fit").waitFor();
  await tabTo(page, "Calibrate");
  await page.keyboard.press("Enter");
  await page.locator("[aria-label=Results]:focus").waitFor();
  const ranking = Object.entries(await tableOf(page, "Ranking"));
  const errors = ranking.map(([, [error]]) => parseFloat(error));
  expect(ranking.map(([model]) => model).sort()).toEqual(
    "AFHESTON BS CEV DFRAC FCEV FMLS GFBM GFCEV HESTON MFCEV RHESTON".split(" "),
  );
  expect(errors).toEqual(errors.toSorted((a, b) => a - b));

  for (const key of ["Tab", "Tab", "ArrowDown", "ArrowDown"]) await page.keyboard.press(key);
  const [model, [, priceError]] = ranking[1];
  await page.getByRole("heading", { name: `${modelLabel(model)}: parameters` }).waitFor();
  await tabTo(page, "Download sheet");
  const { name, bytes } = await downloadFrom(page, () => page.keyboard.press("Enter"));
  expect(name).toBe(`${model} fit 2025-01-15.xlsx`);
  const { sheets } = await readBytes(bytes);
  expect(figureOf(sheets[0].grid as Matrix, "Price, root mean square").toPrecision(4)).toBe(priceError);
  expect(strFromU8(unzipSync(bytes)["xl/worksheets/sheet3.xml"])).toMatch(
    /<f t="array" ref="A\d+:A\d+">_xldudf_\w+_PRICE\(/,
  );

  for (const title of [
    /^Columns/,
    "Layout and units",
    "Date, spot and forwards",
    /^Left out/,
    /^In the money/,
    "Trading hours",
    /^Market/,
    /^Rare variants/,
    "Filters",
    /^Bounds/,
  ]) {
    await button(page, title).press("Enter");
  }
  expect(await seriousViolations(page)).toEqual([]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);
  expect(problems).toEqual([]);
});

test("the surface stands apart from the ranking, names a mispriced quote, and is kept in a saved run", async () => {
  const { page, problems } = await openPane(browser, { width: 320, dark: true });
  const rows = quoteRows(TRUTH, { moneyness: evenlySpaced(-0.35, 0.25, 21) });
  const stale = rows[30] as number[];
  [stale[3], stale[4]] = [1.08 * stale[3], 1.08 * stale[4]];
  await page.locator("input[type=file]").setInputFiles(fileOf("quotes.csv", textOf(rows, ",")));
  await page.getByText("Quotes to fit").waitFor();
  await chooseModels(page, "SURFACE", "BS", "FCEV", "GFCEV", "FHESTON");
  await calibrate(page);
  expect((await tableOf(page, "Surface")).SURFACE[2]).toBe("98.8%");
  expect(Object.keys(await tableOf(page, "Ranking")).sort()).toEqual(["BS", "FCEV", "FHESTON", "GFCEV"]);
  await page.getByText("FHESTON, approximation").waitFor();
  await page.getByText("FCEV and GFCEV tie because").waitFor();
  const missed = Object.entries(await tableOf(page, "Quotes out of reach"));
  expect(missed.map(([option, cells]) => [parseFloat(option), cells.at(-1)])).toEqual([[stale[2], "rich"]]);
  expect(await page.getByRole("region", { name: "Whole surface" }).locator("[aria-label='out of reach']").count()).toBe(
    1,
  );
  await page.getByText("Triangles mark").waitFor();
  await page.getByText("98.8% of all 84 two-sided quotes").waitFor();
  const titles = ["Smile", /^Density/, "Term structure", "Curves"];
  for (const name of titles)
    await page.getByRole("region", { name }).locator("svg path").first().waitFor({ state: "attached" });
  expect(await seriousViolations(page)).toEqual([]);

  // Under one volatility, a falling skew has rich low strikes and cheap high ones.
  await modelRadio(page, "BS").check();
  await page.getByRole("heading", { name: "Rich and cheap under Black-Scholes" }).waitFor();
  const gaps = Object.entries(await tableOf(page, "Rich and cheap"));
  expect(gaps.map(([option, cells]) => `${option.split(/\s/)[1]} ${cells[2].split(" ")[1]}`)).toEqual([
    ...Array(3).fill("put rich"),
    ...Array(3).fill("call cheap"),
  ]);
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(320);

  await page.reload();
  await button(page, "Open quotes.csv").click();
  for (const name of titles)
    await page.getByRole("region", { name }).locator("svg path").first().waitFor({ state: "attached" });
  expect(problems).toEqual([]);
});

test("pasted quotes are asked only for what they lack, and the fit goes on to the Price tab", async () => {
  const { page } = await openPane(browser, { dark: true });
  await pasteText(page, textOf(quoteRows(TRUTH, { years: [73 / 365] }).map((row) => row.slice(1))));
  const form = page.getByRole("form", { name: "Questions" });
  await form.getByLabel("Expiry").fill("soon");
  expect(await form.locator("label").allInnerTexts()).toEqual(["Expiry", "Quote date"]);
  await button(page, "Continue").click();
  await form.getByRole("alert").getByText('The expiry is "soon"').waitFor();
  expect(await seriousViolations(page)).toEqual([]);
  await form.getByLabel("Expiry").fill("73d");
  await page.keyboard.press("Enter");
  await page.getByText("9 of 9").waitFor();

  await chooseModels(page, "CEV");
  await calibrate(page);
  const { alpha, localVol } = await tableOf(page, "Parameters");
  // At one expiry T, FCEV is CEV with its volatility times T^(H - 1/2).
  expect(Number(localVol[0])).toBeCloseTo(0.25 * 0.2 ** -0.1, 2);
  await button(page, "Price").click();
  const price = page.getByRole("tabpanel", { name: "Price" });
  expect(
    Number(
      await price
        .getByRole("textbox", { name: /^alpha/i })
        .first()
        .inputValue(),
    ),
  ).toBeCloseTo(Number(alpha[0]), 3);
  expect(
    Number(
      await price
        .getByRole("textbox", { name: /^expiry/i })
        .first()
        .inputValue(),
    ),
  ).toBeCloseTo(0.2, 6);
});

test("columns, forwards and filters can be corrected, and an older fit is marked as such", async () => {
  const { page } = await openPane(browser);
  const rows = quoteRows();
  rows[0][2] = "Zzz";
  rows[5][3] = 0;
  await page.locator("input[type=file]").setInputFiles(fileOf("odd.csv", textOf(rows, ",")));
  await page.getByRole("form").getByLabel("Role of column 3, Zzz").selectOption("strike");
  await button(page, "Continue").click();
  await page.getByText("35 of 36").waitFor();
  await chooseModels(page, "BS");
  await calibrate(page);

  await button(page, /^Left out/).click();
  await button(page, /^Zero bid/).click();
  await button(page, "Keep these").click();
  await button(page, "Filters 1 changed").waitFor();
  await page.getByText("have changed since this fit").waitFor();

  await button(page, "Date, spot and forwards").click();
  const forward = page.getByLabel("Forward for 730 days");
  await forward.fill("-5");
  await forward.press("Enter");
  await page.getByRole("alert").getByText("A forward must be a number above 0.").waitFor();
  await button(page, "Reset the forwards").click();
  await forward.fill("105.25");
  await calibrate(page);
  const { bytes } = await downloadFrom(page, () => button(page, "Download sheet").click());
  const { sheets } = await readBytes(bytes);
  expect(sheets[0].grid.find(([first]) => first === "730 days")?.[4]).toBeCloseTo(105.25, 10);
});

test("several files give parameters over time and a report, and a bad one does not stop the others", async () => {
  const { page } = await openPane(browser, { width: 1280 });
  const files = [0.5, 0.3, 0.4].map((hurst) => {
    const date = `2025-03-1${10 * hurst}`;
    const rows = quoteRows({ ...TRUTH, hurst }).map((row, index) => [index ? date : "Quote date", ...row]);
    return fileOf(`${date}.csv`, textOf(rows, ","));
  });
  await page.locator("input[type=file]").setInputFiles([...files, fileOf("<b>bad.pdf", "%PDF-1.7")]);
  expect(await page.getByRole("alert").innerText()).toMatch(/^<b>bad.pdf\s*This is a PDF/);
  await chooseModels(page, "FCEV");
  await calibrate(page);
  const [mean, deviation] = (await tableOf(page, "Over time")).hurst.map(Number);
  expect(mean).toBeCloseTo(0.4, 2);
  expect(deviation).toBeCloseTo(0.1, 2);
  await page.getByRole("img", { name: "hurst by quote date" }).locator("svg").waitFor();
  await button(page, "Previous fitted day").click();
  expect(Number((await tableOf(page, "Parameters")).hurst[0])).toBeCloseTo(0.4, 2);

  const { bytes } = await downloadFrom(page, () => button(page, "Download report").click());
  const fits = (await readBytes(bytes)).sheets.find(({ name }) => name === "Report fits");
  expect(fits?.grid.slice(1).map(([, date]) => date)).toEqual(["2025-03-13", "2025-03-14", "2025-03-15"]);

  await page.reload();
  await button(page, "Open 2025-03-13.csv to <b>bad.pdf (4 files)").click();
  expect((await tableOf(page, "Over time")).hurst.map(Number)).toEqual([mean, deviation]);
  await button(page, "Run again").click();
  await page.locator("input[type=file]").setInputFiles(files[0]);
  await page.getByText("Quotes are not saved").waitFor({ state: "detached" });
  await button(page, "Download sheet").waitFor();
  expect(Object.keys(await tableOf(page, "Ranking"))).toEqual(["FCEV"]);
});
