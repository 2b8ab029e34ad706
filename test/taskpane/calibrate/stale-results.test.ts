import { paneOpener } from "../../support/pricing-pane";
import { StandInWorkbook } from "../../support/stand-in-workbook";
import { button, calibrate, chooseModels, pasteText, quoteRows, tableOf, TRUTH } from "./driver";

const open = paneOpener();

/** A finished FCEV fit to a range, and a way to replace what the range's sheet holds. */
async function fitted(rows = quoteRows()) {
  const workbook = new StandInWorkbook();
  const sheet = workbook.addSheet("Quotes", rows);
  workbook.select("Quotes", "A1:I37");
  const { page } = await open({ excel: workbook, width: 320, height: 600 });
  await button(page, "Use selection").click();
  await chooseModels(page, "FCEV");
  await calibrate(page);
  const fill = (fresh: typeof rows) =>
    fresh.forEach((cells, row) => cells.forEach((entry, column) => sheet.enter(row, column, entry)));
  const hurst = async () => Number((await tableOf(page, "Parameters")).hurst[0]);
  return { page, workbook, fill, hurst };
}

test("a fit to cells that have since been edited says so, and offers to read them", async () => {
  const { page, fill, hurst } = await fitted();
  const warning = page.getByText("The cells have changed since they were read.");
  await button(page, /^Open Quotes/).waitFor();
  expect(await warning.count()).toBe(0);

  fill(quoteRows({ ...TRUTH, hurst: 0.6 }));
  await warning.waitFor();
  expect(await hurst()).toBeCloseTo(TRUTH.hurst, 2);
  await button(page, "Update the fit").click();
  await warning.waitFor({ state: "detached" });
  expect(await hurst()).toBeCloseTo(0.6, 2);
});

test("Price shows no figure from a fit that is out of date, until it is fitted again or the user keeps it", async () => {
  const { page, fill } = await fitted();
  const price = page.getByRole("tabpanel", { name: "Price" });
  const figures = price.locator("dt:visible").filter({ hasText: /^price$/i });
  await button(page, "Price").click();
  await figures.waitFor();

  fill(quoteRows({ ...TRUTH, hurst: 0.6 }));
  await price.getByText("These parameters are from a fit that is out of date.").waitFor();
  expect(await figures.count()).toBe(0);
  await price.getByRole("radio", { name: "From a fit" }).check();
  await price.getByText("The cells have changed since they were read.").waitFor();
  expect(await figures.count()).toBe(0);

  await button(page, "Go to Calibrate").click();
  await button(page, "Update the fit").click();
  await page.getByText("This fit is out of date.").waitFor({ state: "detached" });
  await page.getByRole("table", { name: "Ranking" }).waitFor();
  await page.getByRole("tab", { name: "Price" }).click();
  await figures.waitFor();

  await page.getByRole("tab", { name: "Calibrate" }).click();
  await pasteText(page, "not\nquotes");
  await page.getByRole("tab", { name: "Price" }).click();
  await button(page, "Use the old fit").click();
  await price.getByText("from Quotes!A1:H37 (out of date)").waitFor();
  await figures.waitFor();
});

test("the notice of a written sheet goes with the fit that it describes", async () => {
  const { page } = await fitted();
  const notice = page.getByText(/^Added the sheets/);
  await button(page, "Write to workbook").click();
  await notice.waitFor();
  await page.getByLabel("Objective").selectOption("price");
  await notice.waitFor({ state: "detached" });
});

test("a run made again leaves its column corrections out of another layout", async () => {
  const rows = quoteRows().map((row, index) => [...row, index ? 1 : "Note"]);
  const { page, fill, hurst } = await fitted(rows);
  await button(page, /^Columns/).click();
  await page.getByLabel("Role of column 4, Bid").selectOption("price");
  await page.getByLabel("Role of column 5, Ask").selectOption("ignore");
  await button(page, "Update the fit").click();
  await button(page, /^Open Quotes/)
    .nth(1)
    .waitFor();

  fill(rows.map(([years, type, strike, bid, ask, spot, ...rest]) => [years, type, strike, spot, bid, ask, ...rest]));
  await button(page, /^Open Quotes/)
    .first()
    .click();
  await button(page, "Run again").click();
  await page.getByRole("group", { name: "Results" }).getByText("These quotes have other columns").waitFor();
  expect(await hurst()).toBeCloseTo(TRUTH.hurst, 2);
});

test("the warning about changed settings is in sight wherever the results are", async () => {
  const { page } = await fitted();
  await page.getByLabel("Objective").selectOption("price");
  await button(page, "Write report").scrollIntoViewIfNeeded();
  const box = await page.getByText("have changed since this fit").boundingBox();
  expect(box!.y).toBeGreaterThan(44);
  expect(box!.y).toBeLessThan(100);
});

test("a run made again says, beside its results, that the table has outgrown its range", async () => {
  const { page, fill } = await fitted();
  fill(quoteRows(TRUTH, { years: [0.1, 0.3, 0.75, 1, 2] }));
  await button(page, /^Open Quotes/).click();
  await button(page, "Run again").click();
  await page.getByRole("group", { name: "Results" }).getByText("The table goes on below Quotes!A1:H37").waitFor();
  expect(await page.getByText("36 of 36").count()).toBe(1);
});

test("a run whose sheet is gone waits for other quotes", async () => {
  const { page, workbook, hurst } = await fitted();
  workbook.sheets.pop();
  workbook.addSheet("Fresh", quoteRows({ ...TRUTH, hurst: 0.6 }));
  workbook.select("Fresh", "A1");
  await button(page, /^Open Quotes/).click();
  await button(page, "Run again").click();
  await page.getByText("is no longer in this workbook").waitFor();
  await button(page, "Use selection").click();
  await button(page, /^Open Fresh/).waitFor();
  expect(await hurst()).toBeCloseTo(0.6, 2);
});

test("a saved run does not stay on show in place of a new run that fails", async () => {
  // Spreads cannot weigh quotes that have a single price.
  const prices = quoteRows().map(([years, type, strike, bid, , ...rest], row) => {
    return [years, type, strike, row ? bid : "Price", ...rest];
  });
  const { page } = await fitted(prices);
  await button(page, /^Open Quotes/).click();
  await page.getByLabel("Objective").selectOption("spread");
  await button(page, "Calibrate").click();
  await page.getByText("FCEV could not be fitted.").waitFor();
  expect(await page.getByRole("table", { name: "Ranking" }).count()).toBe(0);
});

test("the Price tab says which day's fit it has", async () => {
  const { page } = await fitted(quoteRows().map((row, index) => [...row, index ? "'2025-03-14" : "Quote date"]));
  await button(page, "Price").click();
  expect(await page.getByText("The parameters are those of").innerText()).toContain("Quotes!A1:I37, 2025-03-14");
});
