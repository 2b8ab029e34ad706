// The built bundle under Microsoft's own office.js, with a stand-in for Excel behind it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { launchBrowser } from "../support/browser";
import { loadBundle } from "../support/bundle";
import { DIST, ROOT } from "../support/paths";

const OFFICE = "https://appsforoffice.microsoft.com/lib/1/hosted/";
const [VALUE_ERROR, NOT_AVAILABLE] = [7, 1];
const { shape } = loadBundle();
const column = (length, cell) => Array.from({ length }, (_, i) => [cell(i)]);
const argumentsOf = (name, args) => shape(name, args).slice(0, -1);

let browser;
let page;

beforeAll(async () => {
  browser = await launchBrowser();
  page = await browser.newPage();
  await page.addInitScript({ path: join(ROOT, "test/support/excel-host.js") });
  await page.route("**/*", (route) => {
    const url = route.request().url();
    if (url.startsWith(OFFICE))
      return route.fulfill({ path: join(ROOT, "node_modules/@microsoft/office-js/dist", url.slice(OFFICE.length)) });
    return url.startsWith("https://localhost:3000/")
      ? route.fulfill({ path: join(DIST, new URL(url).pathname) })
      : route.abort();
  });
  await page.goto("https://localhost:3000/taskpane.html");
  await page.evaluate(() => excelHost.ready);
});

afterAll(() => browser?.close());

declare const excelHost;

// Arguments cross into the page as JSON, which is far quicker than Playwright's own encoding.
const call = async (name, args) =>
  JSON.parse(
    await page.evaluate(
      async ([name, json]) => JSON.stringify(await excelHost.call(name, JSON.parse(json))),
      [name, JSON.stringify(argumentsOf(name, args))],
    ),
  );

test("a price", async () => {
  const { ok, value } = await call("FCEV.CALL", [100, 105, 1.5, 0.05, 2, 1, 0.7]);
  expect({ ok, value }).toEqual({ ok: true, value: [[expect.closeTo(11.624875717653604, 10)]] });
});

test("a spilled table, in which a bad cell spoils only its own row", async () => {
  const { value } = await call("FCEV.CALL", [100, [[90], ["n/a"]], [[0.5, 2]], 0.05, 2, 1, 0.7]);
  const error = {
    valueType: "CustomFunctionError",
    code: "#VALUE!",
    message: 'strike is "n/a"; it must be a number above 0.',
  };
  expect(value).toMatchObject([
    [expect.closeTo(13.147220077164803, 10), expect.closeTo(23.444682854372214, 10)],
    [error, error],
  ]);
});

test("errors keep their code and message", async () => {
  expect(await call("FCEV.CALL", [100, 100, 1, 0.05, 2, 1, 1.2])).toEqual({
    ok: false,
    code: VALUE_ERROR,
    value: "hurst is 1.2; it must be above 0 and below 1.",
  });
  expect(await call("BS.IMPLIEDVOL", [5, 100, 90, 1, 0])).toEqual({
    ok: false,
    code: NOT_AVAILABLE,
    value: expect.stringMatching(/intrinsic/),
  });
});

test("an infinity does not reach the sheet as an empty cell", async () => {
  const { value } = await call("BS.GAMMA", [100, [[90], [100]], 0, 0, 0.2]);
  expect(value).toMatchObject([[0], [{ code: "#N/A" }]]);
});

test("the largest replies stay under Excel's 5 MB", async () => {
  const replyWith = (errors) =>
    call("BS.CALL", [100, column(150_000, (i) => (i < errors ? -1 : 120 + i / 1e4)), 0.02, 0, 0.2]);
  const some = await replyWith(5000);
  expect(JSON.stringify(some.value).length).toBeLessThan(5e6);
  expect(some.value.filter(([cell]) => cell.code === "#VALUE!")).toHaveLength(5000);
  expect(some.value.filter(([cell]) => cell.message)).toHaveLength(100);
  expect(await replyWith(60_000)).toMatchObject({
    ok: false,
    value: expect.stringMatching(/60,000 cells are errors.*strike is -1/),
  });
});

test("formulas are answered while a simulation runs, and Excel can cancel it", async () => {
  const simulation = argumentsOf("FHESTON.MC", [
    100,
    100,
    30,
    0,
    0.04,
    2,
    0.04,
    0.5,
    -0.7,
    0.5,
    0.5,
    0.2,
    0,
    "call",
    5e6,
  ]);
  const outcome = await page.evaluate(
    async ([simulation, quick]) => {
      const slow = excelHost.call("FHESTON.MC", simulation, { cancelable: true });
      const first = await Promise.race([
        slow.then(() => "simulation"),
        excelHost.call("BS.CALL", quick).then(() => "price"),
      ]);
      slow.cancel();
      return { first, last: await slow };
    },
    [simulation, argumentsOf("BS.CALL", [100, 100, 1, 0, 0.2])],
  );
  expect(outcome).toMatchObject({ first: "price", last: { ok: false, value: expect.stringMatching(/cancelled/) } });
});

test("the formulas' script is small and holds no UI code", () => {
  const script = readFileSync(join(DIST, "functions.js"), "utf8");
  expect(Buffer.byteLength(script)).toBeLessThan(300_000);
  expect(script).not.toMatch(/react|createElement|fluent/i);
});
