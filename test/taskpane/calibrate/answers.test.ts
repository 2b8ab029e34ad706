import type { Browser } from "playwright-core";
import { CHAIN, chain, round, table } from "../../import/quotes/kinds/chains";
import { DATE, lines, spell } from "../../import/quotes/synthetic";
import { launchBrowser } from "../../support/browser";
import { openPane, seriousViolations } from "../../support/pane";
import { button, pasteText } from "./driver";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterAll(() => browser.close());

test("each question and each warning of the reader has its field", async () => {
  const block = (options = CHAIN) =>
    table(
      "Expiry,Type,Strike,Premium",
      (q) => [spell(q.expiry, "Mon yyyy"), +(q.type === "put"), q.strike, round(75 * q.mid)],
      options,
    );
  const { page, problems } = await openPane(browser, { width: 320 });
  await pasteText(page, lines(`Date,${DATE}`, "ABC", block(), "XYZ", block(chain({ spot: 40 }))));
  const questions = page.getByRole("form", { name: "Questions" });
  await questions.getByRole("radio", { name: "ABC" }).check();
  await button(page, "Continue").click();
  await questions.getByLabel("Units in a contract").fill("75");
  await button(page, "Continue").click();
  await page.getByText("Quotes to fit").waitFor();

  const warning = page.getByText(/third Friday.*“Expiry day”/);
  await warning.waitFor();
  await button(page, "Layout and units").click();
  expect(await page.getByLabel("Code for a call").getAttribute("placeholder")).toBe("0");
  expect(await page.locator("body").innerText()).not.toMatch(/--[a-z]/);
  expect(await seriousViolations(page)).toEqual([]);
  await page.getByLabel("Expiry day").pressSequentially("last Thursday");
  expect(await page.getByLabel("Expiry day").inputValue()).toBe("last Thursday");
  await page.keyboard.press("Enter");
  await warning.waitFor({ state: "detached" });
  await button(page, "Date, spot and forwards").click();
  await page.getByText("2031-04-24").first().waitFor();
  expect(problems).toEqual([]);
});
