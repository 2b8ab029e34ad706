// Old browser engines, a host that office.js does not know, and the 1904 date system.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { runInNewContext } from "node:vm";
import { Linter } from "eslint";
import type { Browser } from "playwright-core";
import { transpile } from "typescript";
import { from1904 } from "../../src/taskpane/workbook/excel-dates";
import { launchBrowser } from "../support/browser";
import { openPane } from "../support/pane";
import { DIST, ROOT } from "../support/paths";
import { StandInWorkbook } from "../support/stand-in-workbook";

let browser: Browser;
beforeAll(async () => (browser = await launchBrowser()));
afterEach(() => Promise.all(browser.contexts().map((context) => context.close())));
afterAll(() => browser.close());

const COPYING = ["with", "toSorted", "toReversed", "toSpliced"];
const scripts = readdirSync(DIST, { recursive: true })
  .map(String)
  .filter((file) => file.endsWith(".js"))
  .map((file) => ({ file, code: readFileSync(join(DIST, file), "utf8") }));

test("no script holds syntax or a built-in that came after Safari 15.4", () => {
  const newer =
    /\(\?<[=!]|\bstatic\s*\{|\b(Object|Map)\.groupBy\(|Promise\.withResolvers\(|Array\.fromAsync\(|AbortSignal\.(any|timeout)\(|URL\.canParse\(|\.(isSubsetOf|symmetricDifference|toWellFormed)\(|\.(keys|values|entries)\(\)\.(map|filter|toArray|reduce|find|some|every)\(/;
  expect(scripts.length).toBeGreaterThan(5);
  expect(scripts.flatMap(({ file, code }) => (newer.test(code) ? `${file}: ${newer.exec(code)![0]}` : []))).toEqual([]);
});

test("every script that starts a thread supplies the copying methods of arrays", () => {
  const starters = scripts.filter(({ file, code }) => !file.startsWith("pane") || code.includes("importScripts("));
  expect(starters.length).toBeGreaterThan(2);
  expect(starters.filter(({ code }) => !code.includes('"toSpliced"')).map(({ file }) => file)).toEqual([]);
});

test("the supplied methods do what the engine's own do", () => {
  const supply = transpile(readFileSync(join(ROOT, "src/generate/change-by-copy.ts"), "utf8"));
  const remove = `for (const name of ${JSON.stringify(COPYING)}) delete Array.prototype[name], delete Float64Array.prototype.__proto__[name];`;
  const use = `const a = [3, 10, 2], f = Float64Array.from(a); let refusal;
    try { a.with(3, 0) } catch (error) { refusal = error.name }
    JSON.stringify([a.with(-1, 7), a.toSorted(), a.toSorted((x, y) => y - x), a.toReversed(), a.toSpliced(1), a.toSpliced(0, 1, 5, 6), f.with(0, 1), f.toSorted(), a, f, refusal])`;
  expect(runInNewContext(`${remove}${supply};${use}`)).toBe(runInNewContext(use));
});

test("an engine that is too old can read the first script, which names the real cause", async () => {
  const boot = readFileSync(join(DIST, "boot.js"), "utf8");
  const messages = new Linter().verify(boot, { languageOptions: { ecmaVersion: 2015, sourceType: "script" } });
  expect(messages.filter(({ fatal }) => fatal)).toEqual([]);
  const { page } = await openPane(browser, { excel: true, script: "delete Array.prototype.findLast;" });
  expect(await page.locator("body").innerText()).toMatch(/^The browser engine here is too old.*Safari to 15\.4/);
});

test("under a host that office.js does not know, it can ask in a frame whether that host is trusted, and go on", async () => {
  const page = await browser.newPage();
  const name = JSON.stringify({
    hostInfo: "Excel$Web$16.00$en-US$$$disableLogging$0",
    xdmInfo: "1|2|https://excel.example",
  });
  const pages = {
    "/": `<script>onmessage = ({ data }) => (document.title = data)</script><iframe name='${name}' src="https://localhost/taskpane.html"></iframe>`,
    "/AgaveErrorUX/index.html": `<script>onmessage = () => parent.postMessage('{"hostUserTrusted":true}', "*")</script>`,
  };
  await page.route(/^https:/, (route) => {
    const { hostname, pathname } = new URL(route.request().url());
    const file = pathname.replace("/lib/1/hosted", "");
    if (file in pages) return route.fulfill({ contentType: "text/html", body: pages[file] });
    const path = join(hostname === "localhost" ? DIST : join(ROOT, "node_modules/@microsoft/office-js/dist"), file);
    return existsSync(path) ? route.fulfill({ path }) : route.abort();
  });
  const question = page.waitForRequest(/AgaveErrorUX/);
  await page.goto("https://excel.example/");
  await question;
  await page.waitForFunction(() => document.title !== "");
  expect(await page.title()).toContain("getAppContextAsync");
});

test.each(["m/d/yyyy", "General"])(
  "dates in a selection from a 1904 workbook are read right in the format %s",
  async (format) => {
    // 15 January and 19 December 2025, counted from 1904.
    const [today, expiry] = [44_210, 44_548];
    const quotes = [90, 95, 100, 105, 110].map((strike, i) => [
      today,
      expiry,
      "call",
      strike,
      14 - 2.4 * i,
      14.2 - 2.4 * i,
      100,
      0.04,
      "european",
    ]);
    const workbook = Object.assign(new StandInWorkbook(), { uses1904Dates: true });
    const sheet = workbook.addSheet("Quotes", [
      ["Date", "Expiry", "Type", "Strike", "Bid", "Ask", "Spot", "Rate", "Exercise"],
      ...quotes,
    ]);
    sheet.formats.push({ area: { row: 1, column: 0, rows: 5, columns: 2 }, properties: { NumberFormat: format } });
    workbook.select("Quotes", "A1");
    const { page } = await openPane(browser, { excel: workbook });
    await page.getByRole("button", { name: "Use selection" }).click();
    await page
      .getByText(/202\d-01-1\d/)
      .first()
      .waitFor();
    expect((await page.locator("main").innerText()).match(/202\d-01-1\d/)![0]).toBe("2025-01-15");
  },
);

test("only cells that are formatted as dates are moved from 1904", () => {
  const dates = ["d-mmm-yy", "[$-F800]dddd, mmmm dd, yyyy", "mmm", "yyyy-mm-dd h:mm"];
  const others = ["General", "#,##0;[Red]-#,##0", '0" days"', "0\\d", "h:mm", "[$USD] 0.00", "0.00E+00"];
  const formats = [...dates, ...others];
  expect(from1904([formats.map(() => 40_000)], [formats])).toEqual([
    [...dates.map(() => 41_462), ...others.map(() => 40_000)],
  ]);
});
