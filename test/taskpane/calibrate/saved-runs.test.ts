import fc from "fast-check";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { checkSettings } from "../../../src/calibration";
import { fitPrice, fitVol } from "../../../src/library/fit";
import type { Fit } from "../../../src/market/fit";
import { dayFit } from "../../../src/taskpane/calibrate/results/day-fit";
import { discountAt, forwardAt } from "../../../src/market/curves";
import { readFacts } from "../../../src/taskpane/calibrate/results/facts";
import { carryOver } from "../../../src/taskpane/calibrate/saved/carry-over";
import { boundedRun, MOST_CHARACTERS_PER_RUN, parseRun } from "../../../src/taskpane/calibrate/saved/format";
import type { SavedRun } from "../../../src/taskpane/calibrate/saved/saved-run";
import { loadRuns, MOST_CHARACTERS, MOST_RUNS, saveRun } from "../../../src/taskpane/calibrate/saved/store";
import { ROOT } from "../../support/paths";

// Workbooks hold runs like these. They must open for ever, and are never regenerated.
const VERSION_1 = readFileSync(join(ROOT, "test/fixtures/saved-run-version-1.json"), "utf8");
const VERSION_2 = readFileSync(join(ROOT, "test/fixtures/saved-run-version-2.json"), "utf8");
const VERSION_2_DATED = readFileSync(join(ROOT, "test/fixtures/saved-run-version-2-dated.json"), "utf8");
const VERSION_3 = readFileSync(join(ROOT, "test/fixtures/saved-run-version-3.json"), "utf8");
const RUN = parseRun(VERSION_1) as SavedRun;

function settingsWith(entries: Record<string, unknown> = {}) {
  const kept = new Map(Object.entries(entries));
  return {
    kept,
    loadSettings: async (prefix: string) => new Map([...kept].filter(([key]) => key.startsWith(prefix))),
    saveSetting: async (key: string, text: string) => void kept.set(key, text),
  };
}

function fitOf(stored: string, model: string) {
  const { days, facts } = parseRun(stored) as SavedRun;
  const { facts: read } = readFacts(facts[days[0].underlying ?? ""]);
  return dayFit(
    days[0],
    days[0].fits.find((fit) => fit.model === model)!,
    read,
  ) as Fit;
}

const named = (name: string): SavedRun => ({ ...RUN, source: { ...RUN.source, name } });

test("a run of version 1 opens, and its settings can be run", () => {
  const run = parseRun(VERSION_1) as SavedRun;
  expect(run.source.selection).toMatchObject({ sheetName: "My quotes", address: "A:J" });
  expect(run.days[0].fits[0]).toMatchObject({ model: "FCEV", status: { alpha: "fixed" } });
  expect(() => checkSettings(run.settings)).not.toThrow();
});

test("a run of version 1 loses nothing, and gains the curves of its expiries", () => {
  const { version, ...stored } = JSON.parse(VERSION_1);
  expect([version, RUN.version]).toEqual([1, 3]);
  expect(RUN).toMatchObject(stored);
  expect(parseRun(JSON.stringify(RUN))).toEqual(RUN);
  const [{ curves, exercise, fits }] = RUN.days;
  expect([exercise, fits[0].surface, fits[0].converged]).toEqual(["european", null, true]);
  // The run's quotes were made with a spot of 100, a rate of 4% and a yield of 1.5%.
  for (const years of [0.25, 1]) {
    expect(forwardAt(curves!, years)).toBeCloseTo(100 * Math.exp(0.025 * years), 10);
    expect(discountAt(curves!, years)).toBeCloseTo(Math.exp(-0.04 * years), 12);
  }
  const failed = { ...stored.days[0], expiries: [], fits: [] };
  const run = parseRun(JSON.stringify({ version, ...stored, days: [failed, stored.days[0]] })) as SavedRun;
  expect(run.days.map((day) => day.curves)).toEqual([null, curves]);
});

test("a run of version 2 keeps its surface, and a surface that makes no sense is damage", () => {
  // Its quotes were Black-Scholes prices at 20%.
  expect(fitVol(fitOf(VERSION_2, "SURFACE"), { strike: 105, expiry: 0.6 })).toBeCloseTo(0.2, 2);
  expect(parseRun(VERSION_2.replace('"localVols":[', '"localVols":[-1,'))).toBe("damaged");
});

// The prices are those of the release that saved these runs.
test("runs of versions 1 and 2 keep their prices, over weekends too", () => {
  expect(fitPrice(fitOf(VERSION_1, "FCEV"), { strike: 105, expiry: 1 })).toBeCloseTo(8.672401868305673, 9);
  const released = {
    SURFACE: [11.543631853120997, 49.484633590396655, 95.64812356043208],
    FCEV: [23.277465006797833, 57.25376963486541, 87.14530737173874],
  };
  for (const [model, prices] of Object.entries(released)) {
    const fit = fitOf(VERSION_2_DATED, model);
    const now = ["2025-01-20", "2025-02-09", "2025-03-21"].map((expiry) =>
      fitPrice(fit, { strike: 4900, expiry, type: "put" }),
    );
    expect(now).toEqual(prices.map((price) => expect.closeTo(price, 8)));
  }
  const { version, ...stored } = JSON.parse(VERSION_2_DATED);
  expect([version, parseRun(VERSION_2_DATED)]).toMatchObject([2, stored]);
});

test("a run of version 3 keeps its times, its calendar, its facts and its remedies", () => {
  expect(parseRun(VERSION_3)).toEqual(JSON.parse(VERSION_3));
  expect(fitOf(VERSION_3, "SURFACE")).toMatchObject({
    asOf: { time: 14 * 60 + 30 },
    calendar: { openDays: "new-york", closedDayWeight: 0.2 },
    events: [{ day: Date.UTC(2025, 1, 5) / 86_400_000, time: null }],
    beta: 1.2,
    mover: { model: "BS" },
    warnings: expect.arrayContaining(["A synthetic warning. Set “Exercise” to “American”."]),
  });
  expect(parseRun(VERSION_3.replaceAll('"new-york"', '"sometimes"'))).toBe("damaged");
});

test("new facts take the place of a run's old ones, and another run's are left alone", async () => {
  const settings = settingsWith();
  await saveRun(settings, { ...RUN, facts: { ABC: { beta: "2" } } });
  await saveRun(settings, { ...RUN, facts: { ABC: { beta: "3" } } });
  await saveRun(settings, { ...RUN, savedAt: "2031-01-01T00:00:00.000Z" });
  expect((await loadRuns(settings)).map(({ run }) => (run as SavedRun).facts)).toEqual([{}, { ABC: { beta: "3" } }]);
});

test("a later version and damage are told apart", () => {
  expect(parseRun('{"version":4,"anything":[]}')).toBe("newer");
  const damaged = [
    undefined,
    null,
    7,
    {},
    "",
    "null",
    '{"version":1}',
    VERSION_1.slice(0, -20),
    VERSION_1.replace('"fits"', '"fit"'),
  ];
  for (const stored of damaged) expect(parseRun(stored)).toBe("damaged");
});

test("no change to one field makes reading throw", () => {
  const fields = [...VERSION_3.matchAll(/"(\w+)":/g)].map(([, name]) => name);
  const property = fc.property(fc.constantFrom(...fields), fc.jsonValue(), (field, value) => {
    const run = parseRun(JSON.stringify(JSON.parse(VERSION_3), (name, own) => (name === field ? value : own)));
    return typeof run === "string" || carryOver(run, "other", [null]).corrections.length === 1;
  });
  fc.assert(property, { seed: 5, numRuns: 300 });
});

test("saving leaves other settings alone, and the same run is kept once", async () => {
  const foreign = { "fracxl.run.a": '{"version":9}', "fracxl.run.b": { not: "text" }, theirs: "x" };
  const settings = settingsWith(foreign);
  await saveRun(settings, RUN);
  await saveRun(settings, { ...named("later"), savedAt: "2031-01-01T00:00:00.000Z" });
  await saveRun(settings, { ...RUN, savedAt: "2030-01-01T00:00:00.000Z" });
  const runs = (await loadRuns(settings)).map(({ run }) => (typeof run === "string" ? run : run.savedAt.slice(0, 4)));
  expect(runs).toEqual(["2031", "2030", "newer", "damaged"]);
  expect(Object.fromEntries(settings.kept)).toMatchObject(foreign);
});

test("a full store refuses a run, and drops none", async () => {
  const many = settingsWith();
  for (let count = 0; count < MOST_RUNS; count++) await saveRun(many, named(String(count)));
  const large = settingsWith({ "fracxl.run.large": "x".repeat(MOST_CHARACTERS - 100) });
  for (const settings of [many, large]) {
    const before = new Map(settings.kept);
    await expect(saveRun(settings, RUN)).rejects.toThrow("no room");
    expect(settings.kept).toEqual(before);
  }
});

test("a long run keeps its latest days and counts the rest", () => {
  const days = Array.from({ length: 1000 }, (_, day) => ({ ...RUN.days[0], source: String(day) }));
  const run = boundedRun({ ...RUN, days });
  expect(JSON.stringify(run).length).toBeLessThanOrEqual(MOST_CHARACTERS_PER_RUN);
  expect(JSON.stringify(run).length).toBeGreaterThan(0.95 * MOST_CHARACTERS_PER_RUN);
  expect(run.days).toEqual(days.slice(run.omittedDays));
  expect(boundedRun(RUN)).toEqual(RUN);
  expect(() => boundedRun(named("x".repeat(MOST_CHARACTERS_PER_RUN)))).toThrow("too large");
});

test("fresh quotes inherit the layout of a saved run but not its market", () => {
  const corrections = [{ date: "2025-01-15", spot: 5000, carry: { key: { forward: 1 } }, type: "call" as const }];
  const run = { ...RUN, corrections };
  expect(carryOver(run, RUN.source.fingerprint, [null])).toEqual({ corrections });
  expect(carryOver(run, "fresh", [null, null])).toEqual({
    corrections: [{ type: "call" }, { type: "call" }],
    note: expect.stringContaining("quote date (2025-01-15), spot (5000) and forwards"),
  });
});

test("what was said of one file among several is not applied to every fresh one", () => {
  const corrections = (["call", "put"] as const).map((type) => ({ type, decimalMark: "comma" as const }));
  expect(carryOver({ ...RUN, corrections }, "fresh", [null, null])).toEqual({
    corrections: [{ decimalMark: "comma" }, { decimalMark: "comma" }],
    note: expect.stringContaining("may have changed: option type."),
  });
});

test("corrections hold for the same headers, and those by position for no others", () => {
  const corrections = [{ columns: { 3: "price" as const }, volUnit: "percent" as const }];
  const kept = (before: string | null, now: string | null) =>
    carryOver({ ...RUN, corrections, source: { fingerprint: "old", layouts: [before] } }, "fresh", [now])
      .corrections[0];
  expect(kept("Strike|Bid", "Strike|Bid")).toEqual(corrections[0]);
  expect(kept("Strike|Bid", "Bid|Strike")).toEqual({});
  expect(kept(null, "Strike|Bid")).toEqual({ volUnit: "percent" });
  expect(kept(null, null)).toEqual({ volUnit: "percent" });
});
