// The built bundle under Microsoft's own office.js, with a stand-in for Excel behind it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { evaluate } from "../../src/formulas";
import { sampleGrid } from "../../src/import";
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

test("a formula works while Excel holds an earlier list, in which it has fewer arguments", async () => {
  const reply = await page.evaluate(() => excelHost.call("BS.PRICE", [[[100]], [[100]], [[1]], [[0]], [[0.2]]]));
  // At the money, 100·(2Φ(0.1) − 1).
  expect(reply).toMatchObject({ ok: true, value: [[expect.closeTo(7.9655674554, 9)]] });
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

describe("every reply arrives, and no request is refused for its size", () => {
  /** Starts the calls in one go, each `times` over, and returns the number of rows of each reply, or 0 for an error. */
  const rowsOfReplies = (calls, times = 1) =>
    page.evaluate(
      async ([json, times]) => {
        const all = JSON.parse(json).flatMap((call) => new Array(times).fill(call));
        const replies = await Promise.all(all.map(([name, args]) => excelHost.call(name, args)));
        return { rows: replies.map(({ ok, value }) => (ok ? value.length : 0)), refused: excelHost.refused };
      },
      [JSON.stringify(calls.map(([name, args]) => [name, argumentsOf(name, args)])), times],
    );

  test("three long columns that are mostly empty", async () => {
    const strikes = column(19_999, (i) => (i < 20 ? 90 + i : null));
    const calls = ["BS.CALL", "BS.PUT", "BS.DELTA"].map((name) => [name, [100, strikes, 1, 0, 0.2]]);
    expect(await rowsOfReplies(calls)).toEqual({ rows: [19_999, 19_999, 19_999], refused: 0 });
  });

  test("three tables of 150,000 cells", async () => {
    const table = [100, column(500, (i) => 80 + i / 10), [column(300, (i) => 0.1 + i / 100).flat()], 0, 0.2];
    expect(await rowsOfReplies([["BS.CALL", table]], 3)).toEqual({ rows: [500, 500, 500], refused: 0 });
  });

  test("a great many small tables, among errors that are whole results", async () => {
    const [table, error] = [column(30, (i) => -i), -1].map((strike) => ["BS.CALL", [100, strike, 1, 0, 0.2]]);
    const { rows, refused } = await rowsOfReplies([table, error], 1500);
    expect([rows.filter((count) => count === 30).length, rows.length, refused]).toEqual([1500, 3000, 0]);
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

test("a cancel that arrives after the call that replaces it stops only the earlier call", async () => {
  const model = [100, 100, 1, 0, 0.04, 2, 0.04, 0.5, -0.7, 0.5, 0.5, 0.2, 0, "call"];
  const replies = await page.evaluate(
    ([endless, short]) => {
      const options = { cancelable: true, address: "Sheet1!A1" };
      const [earlier, later] = [endless, short].map((args) => excelHost.call("FHESTON.MC", args, options));
      earlier.cancel();
      return Promise.all([earlier, later]);
    },
    [5e6, 5000].map((paths) => argumentsOf("FHESTON.MC", [...model, paths])),
  );
  expect(replies).toMatchObject([{ ok: false, value: expect.stringMatching(/cancelled/) }, { ok: true }]);
});

describe("long formulas", () => {
  const quotes = sampleGrid() as unknown[][];
  const block = evaluate("FIT.CALIBRATE", [quotes]);
  const positions = [
    ["Quantity", "Type", "Strike", "Years", "Multiplier"],
    [1, "put", 5000, 0.25, 100],
    [1, "put", { valueType: "CustomFunctionError", code: "#N/A" }, 0.25, 100],
  ];

  test("run on workers, and give this thread's results and errors", async () => {
    const [fit, greeks, refusal] = await Promise.all([
      call("FIT.CALIBRATE", [quotes]),
      call("BOOK.GREEKS", [block, positions]),
      call("FIT.CALIBRATE", [quotes, "SABR"]),
    ]);
    expect(page.workers().map((worker) => worker.url())).toContain("https://localhost:3000/functions.js");
    const near = (rows) =>
      rows.map((row) => row.map((cell) => (typeof cell === "number" ? expect.closeTo(cell, 4) : cell)));
    expect(fit.value).toEqual(near(block));
    expect(greeks.value.slice(0, 2)).toEqual(near(evaluate("BOOK.GREEKS", [block, positions.slice(0, 2)])));
    expect(greeks.value[2][0]).toMatchObject({
      valueType: "CustomFunctionError",
      message: expect.stringMatching(/#N\/A/),
    });
    expect(refusal).toMatchObject({ code: VALUE_ERROR, value: expect.stringMatching(/no model "SABR"/) });
  });

  test("a large book is divided among the workers, and gives this thread's table", async () => {
    const book = [
      ["Quantity", "Type", "Strike", "Years", "Multiplier", "Exercise"],
      ...Array.from({ length: 240 }, (_, k) => [k - 120, "put", 4500 + 4 * k, 0.25, 100, "american"]),
    ];
    const asked = {
      "BOOK.GREEKS": [block, book],
      "BOOK.SCENARIOS": [block, book, [[-0.1], [0.05]], [[0, 0.02, 0.05]]],
    };
    await page.evaluate(() => {
      const { postMessage } = Worker.prototype;
      const used = (globalThis.usedWorkers = new Set());
      Worker.prototype.postMessage = function (...message) {
        used.add(this);
        return postMessage.apply(this, message);
      };
    });
    for (const [name, values] of Object.entries(asked)) {
      await page.evaluate("usedWorkers.clear()");
      const { value } = await call(name, values);
      // The browser's logarithms differ from Node's in their last bit, which differences magnify.
      const near = (cell) =>
        typeof cell === "number" ? expect.closeTo(cell, 5 - Math.log10(1 + Math.abs(cell))) : cell;
      expect(value).toEqual(evaluate(name, values).map((row) => row.map(near)));
      expect(await page.evaluate("usedWorkers.size")).toBe(
        await page.evaluate("Math.min(navigator.hardwareConcurrency, 8)"),
      );
    }
  });

  test("while a spot among the settings ticks, the calls that are cancelled as they wait are never fitted", async () => {
    const replies = await page.evaluate((quotes) => {
      const calls = [];
      for (let tick = 0; tick < 6; tick++) {
        calls.at(-1)?.cancel();
        const args = [quotes, [["RHESTON"]], [["Spot", 5000 + tick / 100]]];
        calls.push(excelHost.call("FIT.CALIBRATE", args, { cancelable: true, address: "S!K1" }));
      }
      return Promise.all(calls);
    }, quotes);
    expect(replies.map(({ ok }) => ok).slice(1)).toEqual([false, false, false, false, true]);
  });

  test("while quotes tick faster than a fit takes, fits keep arriving and other formulas answer", async () => {
    const { fits, prices, ticks, last } = await page.evaluate(
      async ([quotes, quick]) => {
        const log = { fits: [], prices: 0, ticks: 0 };
        let current;
        while (log.fits.length < 3 || log.prices < 3) {
          const name = `T${String.fromCharCode(65 + (log.ticks++ % 26))}Q`;
          current?.cancel();
          const args = [[["Underlying", name, "", "", "", ""], ...quotes.slice(1)], [["HESTON"]], null];
          current = Object.assign(excelHost.call("FIT.CALIBRATE", args, { cancelable: true, address: "S!H1" }), {
            name,
          });
          const fitted = ({ value }) => [name, value.find?.(([label]) => label === "underlying")[1] ?? value];
          current.named = current.then(fitted);
          void current.then((reply) => reply.ok && log.fits.push(fitted(reply)));
          void excelHost.call("BS.CALL", quick).then(({ ok }) => (log.prices += ok));
          await new Promise((resolve) => setTimeout(resolve, 10));
          if (log.ticks > 5000) break;
        }
        return { ...structuredClone(log), last: await current.named };
      },
      [quotes, argumentsOf("BS.CALL", [100, 100, 1, 0, 0.2])] as const,
    );
    expect([fits.length >= 3, prices >= 3, ticks > 2 * fits.length]).toEqual([true, true, true]);
    // Each fit is of its own call's quotes, and the last call gets one.
    for (const [asked, answered] of [...fits, last]) expect(answered).toBe(asked);
  });
});

test("the formulas' script is small and holds no UI code", () => {
  const script = readFileSync(join(DIST, "functions.js"), "utf8");
  expect(Buffer.byteLength(script)).toBeLessThan(1_000_000);
  expect(script).not.toMatch(/react|createElement|fluent/i);
});

// Last, because office.js goes on sending the refused request for a minute.
test("the stand-in refuses a request over 5 MB, as Excel does", async () => {
  await page.evaluate(`CustomFunctions.associate("HUGE", () => [["x".repeat(5e6)]]); void excelHost.call("HUGE", [])`);
  await page.waitForFunction(() => excelHost.refused > 0);
});
