import { readFileSync } from "node:fs";
import { join } from "node:path";
import type { Browser } from "playwright-core";
import { launchBrowser } from "../support/browser";
import { openPane } from "../support/pane";
import { DIST } from "../support/paths";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const scriptsOf = (page: string) =>
  [
    ...readFileSync(join(DIST, page), "utf8")
      .split("</head>")[0]
      .matchAll(/<script[^>]*>/g),
  ].flat();

test("only Excel's page loads office.js, in its head, and neither blocks on the pane's code", () => {
  expect(scriptsOf("index.html")).toEqual(['<script async src="boot.js">']);
  expect(scriptsOf("taskpane.html")).toEqual([
    '<script async src="boot.js">',
    '<script src="https://appsforoffice.microsoft.com/lib/1/hosted/office.js">',
    '<script src="functions.js">',
  ]);
  expect(readFileSync(join(DIST, "boot.js")).length).toBeLessThan(20_000);
});

test.each(["hangs", "fails", "answers"] as const)(
  "a plain browser that opens Excel's page gets the pane when the CDN %s",
  async (cdn) => {
    const { page } = await openPane(browser, { cdn });
    await page.getByRole("button", { name: "Try a sample" }).click();
    await page.getByText("Quotes to fit").waitFor();
    expect(await page.getByRole("button", { name: "Use selection" }).count()).toBe(0);
  },
);

test("office.js boots under the content security policy, which lets the page send nothing", async () => {
  const { page, problems, call } = await openPane(browser, { excel: true });
  const [[price]] = await call("BS.CALL", [[[100]], [[100]], [[1]], [[0]], [[0.2]]]);
  expect(price).toBeCloseTo(7.965567455405804, 12);
  expect(problems).toEqual([]);
  expect(await page.evaluate('fetch("functions.json").then(() => "sent", () => "refused")')).toBe("refused");
});

test.each([
  [{ excel: true, dark: true }, "dark"],
  [{ excel: true, dark: false }, "light"],
  [{ dark: true }, "dark"],
])("with %j the theme is %s", async (options, scheme) => {
  const { page } = await openPane(browser, options);
  await page.waitForFunction("document.documentElement.style.colorScheme");
  expect(await page.evaluate("document.documentElement.style.colorScheme")).toBe(scheme);
});

test("the arrow keys move among the tabs, and a tab keeps its state", async () => {
  const { page } = await openPane(browser);
  await page.getByRole("checkbox", { name: "Black-Scholes BS", exact: true }).uncheck();
  await page.getByRole("tab", { name: "Calibrate" }).focus();
  for (const [key, name] of Object.entries({
    ArrowRight: "Price",
    End: "Formulas",
    ArrowLeft: "Risk",
    Home: "Calibrate",
  })) {
    await page.keyboard.press(key);
    expect(await page.locator(":focus").getAttribute("id")).toBe(`tab-${name}`);
    expect(await page.getByRole("tabpanel").getAttribute("aria-labelledby")).toBe(`tab-${name}`);
  }
  expect(await page.getByRole("checkbox", { name: "Black-Scholes BS", exact: true }).isChecked()).toBe(false);
});

test("Excel is told to refresh its cached formulas for a day after a new build, and then no more", async () => {
  const script = `window.written = [];
    external.GetContext().GetSettings = () => ({
      Read(keys, values) { if (localStorage.length > 0) keys.push("Office.ForceRefreshCustomFunctionsCache"), values.push("true"); },
      Write: (keys, values) => written.push([...keys, ...values].join("=")),
    });`;
  const { page } = await openPane(browser, { excel: true, script });
  async function writtenAtNextStart() {
    await page.reload();
    await page.getByRole("tab", { name: "Calibrate" }).waitFor();
    return page.evaluate("written");
  }
  expect(await page.evaluate("written")).toEqual(["Office.ForceRefreshCustomFunctionsCache=true"]);
  expect(await writtenAtNextStart()).toEqual([]);
  await page.evaluate(`localStorage["fracxl.build"] = localStorage["fracxl.build"].replace(/ .*/, " 0")`);
  expect(await writtenAtNextStart()).toEqual(["Office.ForceRefreshCustomFunctionsCache=false"]);
});
