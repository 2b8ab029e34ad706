import fc from "fast-check";
import { strFromU8, strToU8, unzipSync, zipSync } from "fflate";
import writeExcelFile from "write-excel-file/node";
import { readPositions } from "../../../src";
import { InputError } from "../../../src/core/errors";
import { MAX_BYTES, MAX_QUOTES, prepareChain, readBytes, readHistory, readQuotes, readText } from "../../../src/import";
import { DATE, keysOf, keysRead, lines, PLAIN, QUOTES, read, sampleText, spell } from "../quotes/synthetic";

const ENCODERS: Record<string, (text: string) => Uint8Array> = {
  utf8: (text) => Buffer.from(text),
  markedUtf8: (text) => Buffer.from(`\ufeff${text}`),
  utf16: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  windows1252: (text) => Buffer.from(text.replaceAll("€", "\x80"), "latin1"),
};

test("the same quotes, saved in any of the usual ways, read the same", async () => {
  const header = ["Date", "Échéance", "Type", "Strike", "Bid", "Ask"];
  const ways = fc.record({
    encoding: fc.constantFrom(...Object.keys(ENCODERS)),
    separator: fc.constantFrom(",", ";", "\t", "|"),
    newline: fc.constantFrom("\n", "\r\n", "\r"),
    locale: fc.constantFrom("en-US", "de-DE", "en-IN"),
    currency: fc.constantFrom("", " €"),
    dates: fc.constantFrom(
      "yyyy-mm-dd",
      "dd/mm/yyyy",
      "mm/dd/yy",
      "dd.mm.yyyy",
      "dd-Mon-yy",
      "Mon dd, yyyy",
      "yyyymmdd",
    ),
    title: fc.constantFrom([], ["Option quotes"], ["Exported 2033-01-15 by the desk", ""]),
    recase: fc.constantFrom("toString", "toUpperCase", "toLowerCase" as const),
    order: fc.shuffledSubarray([0, 1, 2, 3, 4, 5], { minLength: 6 }),
    quotes: fc.shuffledSubarray(QUOTES, { minLength: QUOTES.length }),
    padding: fc.constantFrom("", " "),
    quotesAll: fc.boolean(),
    hasGaps: fc.boolean(),
  });
  const property = fc.asyncProperty(ways, async (way) => {
    const money = (value: number) => value.toLocaleString(way.locale, { minimumFractionDigits: 2 }) + way.currency;
    const rows = way.quotes.map((q) => [
      spell(DATE, way.dates),
      spell(q.expiry, way.dates),
      q.type,
      ...[q.strike, q.bid, q.ask].map(money),
    ]);
    const field = (text: string) => (way.quotesAll || text.includes(way.separator) ? `"${text}"` : text);
    const written = [header, ...rows].map((row) =>
      way.order.map((place) => field(row[place])).join(way.separator + way.padding),
    );
    const text = [...way.title, ...written].join(way.newline.repeat(way.hasGaps ? 2 : 1))[way.recase]();
    const reading = read(await readBytes(ENCODERS[way.encoding](text)));
    expect(reading.questions).toEqual([]);
    expect(keysRead(reading)).toEqual(keysOf(QUOTES));
  });
  await fc.assert(property, { seed: 1, numRuns: 200 });
});

test("damaged text gives sound quotes, a question or an InputError", () => {
  const junk = fc.constantFrom(
    "",
    ",",
    ";",
    '"',
    "\n",
    "\t",
    " ",
    ".",
    "-",
    "0",
    "9e99",
    "%",
    "/",
    "\0",
    "Strike",
    "put",
    "Bid,Ask",
    "Spot",
    "1d",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(40), fc.oneof(junk, fc.string({ unit: "grapheme", maxLength: 3 })));
  const history = lines(
    "Date,Close",
    Array.from({ length: 28 }, (_, k) => `2031-02-${k + 1},${100 + (k % 5)}.25`),
  );
  const texts = [
    PLAIN,
    history,
    sampleText().slice(0, 1500),
    "Spot,100\nK\\T,0.25,2\n0.9,0.25,0.23\n1,0.2,0.21\n1.1,0.18,0.19",
  ];
  let [chains, histories] = [0, 0];
  const attempt = (work: () => void) => {
    try {
      work();
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  };
  const property = fc.property(
    fc.constantFrom(...texts),
    fc.array(edit, { maxLength: 12 }),
    fc.boolean(),
    (text, edits, allQuotes) => {
      for (const [at, cut, put] of edits) {
        const place = at % (text.length + 1);
        text = text.slice(0, place) + put + text.slice(place + (cut > 30 ? cut : cut % 3));
      }
      attempt(() => {
        const { prices } = readHistory(readText(text));
        expect(prices.filter((price) => !(price > 0))).toEqual([]);
        histories += Number(prices.length > 0);
      });
      attempt(() => {
        const reading = readQuotes(readText(text));
        expect(reading.sets.length > 0).toBe(reading.questions.length === 0);
        for (const set of reading.sets) {
          const chain = prepareChain(set, { allQuotes });
          chains++;
          const kept = chain.expiries.flatMap(({ quotes }) => quotes);
          expect(kept.length + chain.excluded.length).toBe(set.quotes.length);
          const numbers = [
            chain.spot,
            ...chain.expiries.flatMap((e) => [e.forward, e.discount]),
            ...kept.map((q) => q.strike),
          ];
          expect(numbers.filter((number) => !(number > 0 && number < Infinity))).toEqual([]);
          expect(kept.filter(({ price, vol }) => !Number.isFinite(price) || !Number.isFinite(vol ?? 0))).toEqual([]);
        }
      });
    },
  );
  fc.assert(property, { seed: 2, numRuns: 400 });
  expect(chains).toBeGreaterThan(100);
  expect(histories).toBeGreaterThan(50);
});

test("a code page that is not the West's is read once it is named", async () => {
  const cyrillic = (letter: string) => (letter > "\x7f" ? letter.charCodeAt(0) - 0x350 : letter.charCodeAt(0));
  const bytes = Uint8Array.from("Страйк;Тип;Цена\n100;колл;5,5", cyrillic);
  const source = await readBytes(bytes, { encoding: "windows-1251" });
  expect(source).toMatchObject({ encoding: "windows-1251", separator: ";" });
  expect(source.sheets[0].grid[1]).toEqual(["100", "колл", "5,5"]);
  await expect(readBytes(bytes, { encoding: "klingon" })).rejects.toThrow(/not a known encoding/);
});

test.each([
  ["Quotes, as of today\nStrike;Bid;Ask\n100,5;1,2;1,3\n101,5;1,1;1,2", ";"],
  ["Symbol,Quantity,Price,Code\nAAA,100,1.5,O;P\nBBB,200,2.5,C;P", ","],
  ["Statement\nAccount 1\nAs of today\nBy the desk\nDate,Close\n2031-01-02,100\n2031-01-03,101", ","],
  ["Name\tClose\nAcme, Inc.\t1,200.50\nBolt, Inc.\t1,300.50", "\t"],
  ["Quotes, synthetic\nStrike Bid Ask\n100 1.2 1.3\n105 0.8 0.9", " "],
  ["Close\n101,25\n102,5\n99,75", "\t"],
])("the separator of %j", (text, separator) => expect(readText(text).separator).toBe(separator));

async function workbook() {
  const date = (iso: string) => ({ value: new Date(iso), type: Date, format: "dd/mm/yyyy" });
  const rows = QUOTES.map((q) => [date(DATE), date(q.expiry), q.type, q.strike, q.bid, q.ask]);
  const quotes = { sheet: "Chain", data: [["Date", "Expiry", "Type", "Strike", "Bid", "Ask"], ...rows] };
  return writeExcelFile([{ sheet: "Notes", data: [["Made up"]] }, quotes]).toBuffer();
}

test("reads a workbook's dates and finds the sheet with the quotes", async () => {
  const reading = read(await readBytes(await workbook()));
  expect(keysRead(reading)).toEqual(keysOf(QUOTES));
  expect(reading.inferences).toContainEqual(expect.objectContaining({ setting: "sheet", value: "Chain" }));
});

test.each(["1", "true"])("reads the dates of a workbook that counts from 1904, flagged as %s", async (flag) => {
  const parts = unzipSync(await workbook());
  const edit = (name: string, change: (xml: string) => string) =>
    (parts[name] = strToU8(change(strFromU8(parts[name]))));
  edit("xl/workbook.xml", (xml) => xml.replace(/<workbookPr[^>]*>|(?=<sheets>)/, `<workbookPr date1904="${flag}"/>`));
  edit("xl/worksheets/sheet2.xml", (xml) => xml.replace(/<v>(4[78]\d{3})<\/v>/g, (_, day) => `<v>${day - 1462}</v>`));
  expect(read(await readBytes(zipSync(parts))).sets[0]).toMatchObject({
    date: DATE,
    quotes: { 0: { expiry: "2031-04-18" } },
  });
});

test("a chart sheet and odd cells leave the rest of a workbook to be read", async () => {
  const parts = unzipSync(await workbook());
  const edit = (name, from, to) => (parts[name] = strToU8(strFromU8(parts[name]).replace(from, to)));
  edit("xl/workbook.xml", "<sheets>", '<sheets><sheet name="Chart" sheetId="9" r:id="chart"/>');
  const kind = "http://schemas.openxmlformats.org/officeDocument/2006/relationships/chartsheet";
  const relation = `<Relationship Id="chart" Type="${kind}" Target="chartsheets/sheet1.xml"/>`;
  edit("xl/_rels/workbook.xml.rels", "</Relationships>", `${relation}$&`);
  const cells = [
    ['t="str"><f>1+1</f>', "#N/A"],
    ["><f>1+1</f><v></v>", "#N/A"],
    ['t="str"><f>""</f><v></v>', null],
    ['t="s">', null],
    ['t="s"><v>9999</v>', "#REF!"],
    ['t="b"><v>true</v>', "true"],
    ["><v>NaN</v>", "NaN"],
    ['t="e"><v>#DIV/0!</v>', "#DIV/0!"],
    ['t="inlineStr"><is/>', null],
    ['s="99"><v>5</v>', 5],
    ['t="d"><v>2031-04-18T00:00:00</v>', "2031-04-18"],
    ['t="d"><v>2031-04-18T09:30:00.000Z</v>', "2031-04-18T09:30:00"],
    ['s="1"><v>47956.395833333</v>', "2031-04-18T09:30:00"],
    ['s="1"><v>0.65625</v>', "15:45:00"],
  ];
  const row = cells.map(([xml], k) => `<c r="${String.fromCharCode(65 + k)}2" ${xml}</c>`).join("");
  edit("xl/worksheets/sheet1.xml", "</sheetData>", `<row r="2">${row}</row>$&`);
  const source = await readBytes(zipSync(parts));
  expect(source.sheets.map(({ name }) => name)).toEqual(["Notes", "Chain"]);
  expect(source.sheets[0].grid[1]).toEqual(cells.map(([, value]) => value));
  expect(keysRead(read(source))).toEqual(keysOf(QUOTES));
});

test("refuses what is past the limits", async () => {
  const parts = unzipSync(await workbook());
  const farCell = strToU8(
    '<worksheet><sheetData><row r="900000"><c r="XFD900000"><v>1</v></c></row></sheetData></worksheet>',
  );
  await expect(readBytes(new Uint8Array(MAX_BYTES + 1))).rejects.toThrow(/over the limit of 50 MB/);
  await expect(readBytes(zipSync({ ...parts, "big.xml": new Uint8Array(MAX_BYTES) }, { level: 1 }))).rejects.toThrow(
    /unpacked/,
  );
  await expect(readBytes(zipSync({ ...parts, "xl/worksheets/sheet1.xml": farCell }))).rejects.toThrow(
    /30,000,000 cells/,
  );
  expect(() => readText("a".repeat(200_000))).toThrow(/characters in a line/);
  expect(() => read(lines(PLAIN, Array(20_001).fill("words")))).toThrow(/20,000 rows that hold no quotes/);
  expect(() => readText("1\n".repeat(1_100_000))).toThrow(/1,048,576 rows/);
  expect(() => read([["Strike", "Call", "Put"], ...Array(MAX_QUOTES / 2 + 1).fill([100, 5, 4])])).toThrow(
    /500,000 quotes/,
  );
});

test("names the kind of a file that is not a table", async () => {
  const cases: [Uint8Array, RegExp][] = [
    [(await workbook()).subarray(0, 900), /damaged or incomplete/],
    [zipSync({ "quotes.csv": strToU8(PLAIN) }), /not an xlsx workbook/],
    [Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0, 0), /old xls/],
    [strToU8("<!DOCTYPE html>"), /web page/],
    [Uint8Array.from({ length: 999 }, (_, k) => (k * 37) % 251), /not text/],
  ];
  for (const [bytes, message] of cases) await expect(readBytes(bytes)).rejects.toThrow(message);
  expect(() => read(lines("", " "))).toThrow(/every cell is empty/);
  expect(() => read("Strike,Bid,Ask")).toThrow(/no rows of numbers/);
});

test("a hidden sheet is read only by its name", async () => {
  const sheetOf = (sheet, quantity) => ({
    sheet,
    data: [
      ["Symbol", "Quantity"],
      ["ZQX", quantity],
    ],
  });
  const parts = unzipSync(await writeExcelFile([sheetOf("Positions", 999), sheetOf("Book", 10)]).toBuffer());
  const index = strFromU8(parts["xl/workbook.xml"]).replace('name="Positions"', '$& state="hidden"');
  const source = await readBytes(zipSync({ ...parts, "xl/workbook.xml": strToU8(index) }));
  expect(readPositions(source).positions).toMatchObject([{ quantity: 10 }]);
  expect(readPositions(source, { sheet: "Positions" }).positions).toMatchObject([{ quantity: 999 }]);
});

test("the date in the name of a workbook's only sheet is not taken for the expiry", () => {
  const grid = [["Type", "Strike", "Bid", "Ask"], ["put", 90, 2, 2.1], ["put", 95, 3, 3.1], ["Downloaded 2031-03-04"]];
  const read = (...names) => readQuotes({ sheets: names.map((name) => ({ name, grid })) }, { spot: 100 });
  expect(read("SYN-2031-04-18").questions.map(({ setting }) => setting)).toEqual(["expiry"]);
  const dateWith = (name) => readQuotes({ sheets: [{ name, grid }] }, { spot: 100, expiry: "2031-04-18" }).sets[0].date;
  expect(["SYN-2031-04-18", "SYN-2031-03-03"].map(dateWith)).toEqual(["2031-03-04", "2031-03-03"]);
  const expiries = read("SYN-2031-04-18", "SYN-2031-05-16").sets[0].quotes.map(({ expiry }) => expiry);
  expect(new Set(expiries)).toEqual(new Set(["2031-04-18", "2031-05-16"]));
});
