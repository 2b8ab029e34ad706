import { strFromU8, unzipSync } from "fflate";
import papa from "papaparse";
import readWorkbook from "read-excel-file/node";
import { calibrate, type ReportEntry } from "../../src/calibration";
import { readBytes } from "../../src/import";
import { sheetsFile } from "../../src/reports/report-file";
import { reportSheets } from "../../src/reports/calibration";
import { knownChain } from "./known";

const SYMBOLS = ["=1+1", "+SUM(A1)", "-2+3", "@cmd", " =A1", "=1\n+1", 'a "b", <c> & é', "x;=2", "bell\u0007"];

async function entryOn(date: string): Promise<ReportEntry> {
  const plain = knownChain("CEV", { date });
  const expiries = plain.expiries.map((each) => ({
    ...each,
    quotes: each.quotes.map((quote, i) => ({ ...quote, symbol: SYMBOLS[i] })),
  }));
  const quote = {
    row: 99,
    symbol: "=2+2",
    expiry: null,
    years: 1,
    strike: 5,
    type: "put",
    bid: 0,
    ask: 1,
    price: null,
    vol: null,
  } as const;
  const chain = {
    ...plain,
    expiries,
    excluded: [{ quote, reason: "zeroBid", detail: "" } as const],
    warnings: ["American."],
  };
  return { source: "=source.csv", chain, calibration: await calibrate(chain, { models: ["BS", "CEV", "DFRAC"] }) };
}

test("the sheets hold each fit, each quote and each quote left out", async () => {
  const entry = await entryOn("2031-03-03");
  const sheets = Object.fromEntries(reportSheets([entry]).map(({ name, rows }) => [name, rows]));
  expect(Object.keys(sheets)).toEqual(["Fits", "Parameters", "Warnings", "Expiries", "Quotes", "Left out"]);
  for (const rows of Object.values(sheets)) for (const row of rows) expect(row).toHaveLength(rows[0].length);
  expect(sheets.Fits[1].slice(0, 6)).toEqual(["=source.csv", "2031-03-03", null, 1, "CEV", "vol"]);
  expect(sheets.Parameters[3].slice(2, 5)).toEqual(["CEV", "alpha", expect.closeTo(-1, 6)]);
  expect(sheets.Warnings[1][3]).toBe("American.");
  const [header, ...quotes] = sheets.Quotes;
  expect(quotes).toHaveLength(36);
  for (const row of quotes)
    expect(row[header.indexOf("CEV price")]).toBeCloseTo(Number(row[header.indexOf("Price")]), 7);
  expect(sheets["Left out"][1]).toContain("Zero bid");
});

test("several dates add the summary", async () => {
  const sheets = reportSheets([await entryOn("2031-03-03"), await entryOn("2031-03-04")]);
  const rowsOf = (name: string) => sheets.find((sheet) => sheet.name === name)!.rows;
  expect(rowsOf("Summary")).toContainEqual(["CEV", "alpha", expect.closeTo(-1, 6), 0, 2, null]);
  expect(rowsOf("Daily ratios").map((row) => row[1])).toEqual(["Date", "2031-03-03", "2031-03-04"]);
});

test("in xlsx the user's text stays text, and numbers keep every digit", async () => {
  const entry = await entryOn("2031-03-03");
  const bytes = await sheetsFile(reportSheets([entry]), "xlsx");
  for (const part of Object.values(unzipSync(bytes))) {
    expect(strFromU8(part)).not.toMatch(/<f[ >]/);
    expect(strFromU8(part)).not.toContain("\u0007");
  }
  const sheets = await readWorkbook(Buffer.from(bytes), { trim: false });
  const quotes = sheets.find(({ sheet }) => sheet === "Quotes")!.data;
  expect(quotes.slice(1, 9).map((row) => row[3])).toEqual(SYMBOLS.slice(0, 8));
  expect(sheets[1].data[1][4]).toBe(entry.calibration.fits[0].parameters.localVol);
});

test("in CSV no text starts a formula, and negative numbers stay numbers", async () => {
  const entry = await entryOn("2031-03-03");
  const text = strFromU8(await sheetsFile(reportSheets([entry]), "csv"));
  const cells = papa.parse<string[]>(text, { delimiter: "," }).data.flat();
  expect(cells.filter((cell) => /^\s*[=+\-@]/.test(cell) && Number.isNaN(Number(cell)))).toEqual([]);
  expect(cells).toEqual(
    expect.arrayContaining(["'=1+1", "'=2+2", SYMBOLS[6], String(entry.calibration.fits[0].parameters.alpha)]),
  );
  expect(text).toContain('"x;=2"');
});

test("an American quote is reported as fitted and as quoted, and so is its mark", async () => {
  const plain = knownChain("CEV");
  const expiries = plain.expiries.map((each) => ({
    ...each,
    quotes: each.quotes.map((quote, i) => {
      const [price, bid, ask] = [quote.price, quote.bid!, quote.ask!].map((value) => value + 0.25);
      return i === 3 ? { ...quote, quoted: { type: quote.type, price, bid, ask, premium: 0.25 } } : quote;
    }),
  }));
  const chain = { ...plain, expiries, exercise: "american" as const };
  const calibration = await calibrate(chain, { models: ["CEV", "SURFACE"] });
  const sheets = reportSheets([{ source: "quotes", chain, calibration }]);
  for (const { rows } of sheets) for (const row of rows) expect(row).toHaveLength(rows[0].length);
  expect(sheets.map(({ name }) => name)).toContain("Out of reach");
  const [header, ...rows] = sheets.find(({ name }) => name === "Quotes")!.rows;
  const { price } = plain.expiries[0].quotes[3];
  expect(Object.fromEntries(header.map((name, column) => [name, rows[3][column]]))).toMatchObject({
    ...{ Price: price, "Quoted price": price + 0.25, "Early exercise": 0.25 },
    ...{ "CEV price": expect.closeTo(price, 7), "CEV as quoted": expect.closeTo(price + 0.25, 7) },
    "SURFACE as quoted": expect.closeTo(price + 0.25, 2),
  });
});

test.each(["csv", "xlsx"] as const)("text that looks like a formula reads back from %s unchanged", async (format) => {
  const texts = ["=1+1", "+SUM(A1)", "-2 hedge", "@desk", "'=quoted", "it's", "=a;b,c"];
  const bytes = await sheetsFile([{ name: "Labels", rows: texts.map((text) => [text, "x"]) }], format);
  const [{ grid }] = (await readBytes(bytes)).sheets;
  expect(grid.slice(0, texts.length).map(([text]) => text)).toEqual(texts);
});
