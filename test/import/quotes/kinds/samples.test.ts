// Small synthetic files that were once misread, through the command line. cases.jsonl says what is right for each.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { calibrate } from "../../../../src/calibration";
import { ownWarnings } from "../../../../src/calibration/types";
import { calibrateCommand } from "../../../../src/cli/calibrate";
import { hurstCommand } from "../../../../src/cli/hurst";
import { quotesCommand } from "../../../../src/cli/quotes";
import { withFlag } from "../../../../src/cli/wording";
import type { Remark } from "../../../../src/core/remark";
import { prepareChain } from "../../../../src/import";
import { ROOT } from "../../../support/paths";
import { syntheticChain } from "../../../support/synthetic-chain";
import { read } from "../synthetic";
import { CHAIN, chain, type Option, round, table } from "./chains";

const FOLDER = join(ROOT, "test/fixtures/inputs");
const CASES = readFileSync(join(FOLDER, "cases.jsonl"), "utf8")
  .trim()
  .split("\n")
  .map((line) => JSON.parse(line));
const COMMANDS = { quotes: quotesCommand, hurst: hurstCommand, calibrate: calibrateCommand };

async function outputOf({ command, file, flags }, ...more: string[]) {
  const said: unknown[] = [];
  const spies = (["log", "error"] as const).map((name) =>
    jest.spyOn(console, name).mockImplementation((text) => said.push(text)),
  );
  try {
    await COMMANDS[command]()
      .exitOverride()
      .parseAsync([join(FOLDER, file), ...flags, ...more], { from: "user" });
  } catch (error) {
    said.push(withFlag(error.remark ?? error.message));
  }
  for (const spy of spies) spy.mockRestore();
  process.exitCode = undefined;
  return said.join("\n");
}

function figuresOf({ quotes = [], ...rest }) {
  const twoSided = quotes.filter(({ bid, ask }) => bid > 0 && ask >= bid);
  const sum = (pick) => (twoSided.length > 0 ? twoSided : quotes).reduce((total, quote) => total + pick(quote), 0);
  const sums = ["Strike", "Bid", "Ask", "Price", "Vol"].map((name) => [
    `sum${name}`,
    sum((quote) => quote[name.toLowerCase()]),
  ]);
  return {
    ...rest,
    ...Object.fromEntries(sums),
    twoSided: twoSided.length,
    count: quotes.length,
    calls: sum(({ type }) => type === "call"),
    sumDays: sum(({ years }) => Math.round(365 * years)),
  };
}

test.each(CASES.filter(({ reads }) => reads))("$file: $right", async (sample) => {
  const wanted = Object.entries<number>(sample.reads).map(([name, value]) => [name, expect.closeTo(value, 2)]);
  expect(figuresOf(JSON.parse(await outputOf(sample, "--json")))).toMatchObject(Object.fromEntries(wanted));
});

test.each(CASES.filter(({ says }) => says))("$file: $right", async (sample) => {
  expect(await outputOf(sample)).toMatch(new RegExp(sample.says, "i"));
});

describe("more of the kinds that show only in a fit", () => {
  const chainOf = (options: Option[], name: string, write: (q: Option) => unknown) =>
    prepareChain(
      read(
        table(`Days,Type,Strike,Bid,Ask,${name}`, (q) => [q.days, q.type, q.strike, q.bid, q.ask, write(q)], options),
      ).sets[0],
    );
  const saying = (words: RegExp, warnings: readonly Remark[]) =>
    warnings.map(withFlag).filter((text) => words.test(text));

  test.each<[string, (q: Option) => number]>([
    ["Fwd", (q) => round(250 * Math.exp((-0.03 * q.days) / 365))],
    ["Terminkurs", (q) => (q.days === 108 ? round(1.02 * q.forward) : q.forward)],
  ])("forwards under %s that parity contradicts give way to it, with one warning", (name, write) => {
    const { warnings, expiries } = chainOf(CHAIN, name, write);
    expect(saying(/forward.*parity.*--no-parity/, warnings)).toHaveLength(1);
    expect(expiries.map(({ forward }) => forward)).toEqual(
      [45, 108, 199].map((days) => expect.closeTo(250 * Math.exp((0.03 * days) / 365), 1)),
    );
    expect(saying(/parity/, chainOf(CHAIN, name, (q) => q.forward).warnings)).toEqual([]);
  });

  test.each([
    ["rising, beside a spot", [16, 19, 21.5], "Spot"],
    ["seasonal, as the underlying's price", [30, 41, 28], "Underlying price"],
  ])("futures that are %s get one warning, whatever the models", async (_, levels, name) => {
    const options = levels.flatMap((spot, k) =>
      chain({ spot, days: [30 * (k + 1)], carry: 0, vol: 0.7, step: 0.06, digits: 3 }),
    );
    const prepared = chainOf(options, name, (q) => (name === "Spot" ? 15 : q.forward));
    const calibration = await calibrate(prepared, { models: ["BS", "CEV"] });
    const shown = [...calibration.warnings, ...calibration.fits.flatMap((fit) => ownWarnings(fit, calibration))];
    expect(saying(/future|too far from the spot/, [...prepared.warnings, ...shown])).toHaveLength(1);
  });

  test.each([[[1]], [[2, 6]]])("expiries of only %j days are refused with the setting that helps", async (days) => {
    const prepared = chainOf(chain({ days, step: 0.005 }), "Spot", () => 250);
    await expect((async () => calibrate(prepared, { models: ["BS"] }))()).rejects.toThrow(/"min-days"/);
  });

  test.each([
    { v0: 0.16, kappa: 12, theta: 0.1, nu: 2.5, rho: -0.5 },
    { v0: 0.9, kappa: 6, theta: 0.45, nu: 3.2, rho: 0.1 },
  ])("Heston's default bounds hold a stock with %j, and a bound that binds names its flag", async (truth) => {
    const prepared = syntheticChain("HESTON", truth);
    const warningsWith = async (settings) =>
      (await calibrate(prepared, { models: ["HESTON"], ...settings })).fits[0].warnings;
    expect(saying(/bound/, await warningsWith({}))).toEqual([]);
    expect(saying(/bound.*--bound/, await warningsWith({ parameters: { kappa: { upper: 2 } } }))).toHaveLength(1);
  });
});
