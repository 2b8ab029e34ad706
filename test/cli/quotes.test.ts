import type { Command } from "commander";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { hurstCommand } from "../../src/cli/hurst";
import { quotesCommand } from "../../src/cli/quotes";
import { formatTable } from "../../src/cli/table";
import { DATE, lines, PLAIN, QUOTES, sampleText } from "../import/quotes/synthetic";
import { fractionalPrices } from "../support/fractional-path";

const folder = mkdtempSync(join(tmpdir(), "fracxl-quotes-"));
afterAll(() => rmSync(folder, { recursive: true }));

async function run(command: Command, text: string, ...flags: string[]) {
  const path = join(folder, "input.csv");
  writeFileSync(path, text);
  const log = jest.spyOn(console, "log").mockImplementation(() => {});
  try {
    await command
      .exitOverride()
      .configureOutput({ writeErr() {} })
      .parseAsync([path, ...flags], { from: "user" });
    return log.mock.calls.join("\n");
  } finally {
    log.mockRestore();
  }
}

const quotes = (text: string, ...flags: string[]) => run(quotesCommand(), text, ...flags);

test("quotes --json prints every quote, with null for what is unknown", async () => {
  expect(JSON.parse(await quotes(PLAIN, "--json"))).toMatchObject({
    spot: null,
    date: DATE,
    quotes: QUOTES.map(({ days, strike, type, bid, ask }) => ({
      years: days / 365,
      strike,
      type,
      bid,
      ask,
      price: null,
      vol: null,
    })),
  });
});

test("quotes summarises, and its filter flags change what a fit would take", async () => {
  const summary = await quotes(sampleText());
  expect(summary).toMatch(/as of 2025-01-15; spot 5000/);
  expect(summary).toMatch(/2 {2}Far from the neighbouring strikes/);
  expect(await quotes(sampleText(), "--left-out")).toMatch(/5200 {2}call {2}Bid above ask/);
  expect(await quotes(sampleText(), "--keep-outliers", "--min-days", "1")).not.toMatch(/Far from|too soon/);
  expect(await quotes(sampleText(), "--all-quotes")).not.toMatch(/Left out/);
  expect(await quotes(sampleText(), "--no-parity", "--rate", "4%", "--dividend", "0.015")).toMatch(
    /4\.00% +1\.50% +carry/,
  );
});

test("quotes names the flag for each thing that is missing", async () => {
  const bare = lines("Strike,Bid,Ask", "100,5,6");
  await expect(quotes(bare)).rejects.toThrow(/--expiry[^]*--date[^]*--type call\|put/);
  expect(await quotes(bare, "--expiry", "30d", "--type", "put")).toMatch(/a fit needs --spot/);
  const unnamed = lines("aa,bb", "100,5", "110,2");
  await expect(quotes(unnamed)).rejects.toThrow(/--column[^]*2 +bb +5 +ignore/);
  const answered = await quotes(
    unnamed,
    "--column",
    "1=strike",
    "--column",
    "2=call-price",
    "--expiry",
    "1y",
    "--json",
  );
  expect(JSON.parse(answered).quotes[1]).toMatchObject({ strike: 110, price: 2, type: "call", years: 1 });
});

test("bad flags and paths get plain messages", async () => {
  await expect(quotes(PLAIN, "--spot", "4,500")).rejects.toThrow(/decimal point and no commas/);
  await expect(quotes(PLAIN, "--column", "1=colour")).rejects.toThrow(/one of: ignore, strike/);
  await expect(quotesCommand().parseAsync([join(folder, "absent")], { from: "user" })).rejects.toThrow(/no such file/);
  await expect(quotesCommand().parseAsync([folder], { from: "user" })).rejects.toThrow(/a folder/);
});

test("hurst estimates from a history", async () => {
  const history = lines("Close", fractionalPrices(0.7, 1000, 1, 0.2, 52).map(String));
  const estimate = JSON.parse(await run(hurstCommand(), history, "--json", "--periods-per-year", "52"));
  expect(Math.abs(estimate.hurst - 0.7)).toBeLessThan(3 * estimate.standardError);
  expect(estimate).toMatchObject({ observations: 1001, sigma: expect.closeTo(0.2, 1) });
  expect(await run(hurstCommand(), history)).toMatch(/^hurst {2}0\.\d{3} ± 0\.02\d[^]*assumes 252 prices a year/);
});

test("tables put numbers to the right and keep control characters out", () => {
  expect(
    formatTable(
      ["Name", "Value"],
      [
        ["a\x1b", "1.5"],
        ["longer", "-20%"],
      ],
    ),
  ).toBe(lines("Name    Value", "a         1.5", "longer   -20%"));
});
