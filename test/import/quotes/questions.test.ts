import { InputError } from "../../../src/core/errors";
import { type ReadOptions, readQuotes, readText } from "../../../src/import";
import { asked, DATE, keysOf, keysRead, lines, type Made, occ, PAIRS, PLAIN, QUOTES, read, spell } from "./synthetic";

const CALLS = PAIRS.map(({ call }) => call);
const table = (header: string, write: (quote: Made) => unknown[], quotes = QUOTES, separator = ",") =>
  lines(
    header,
    quotes.map((quote) => write(quote).join(separator)),
  );
const BARE = table("Strike,Bid,Ask", (q) => [q.strike, q.bid, q.ask], CALLS.slice(0, 5));

test("asks for all that is missing at once", () => {
  const reading = read(BARE);
  expect(asked(reading)).toEqual(["date", "expiry", "type"]);
  expect(reading.sets).toEqual([]);
  expect(reading.columns.map(({ role }) => role)).toEqual(["strike", "bid", "ask"]);
  expect(keysRead(read(BARE, { expiry: "45d", type: "call" }))).toEqual(keysOf(CALLS.slice(0, 5)));
});

test("asks for the spot only where a fit would have no forward", () => {
  const options = { expiry: "45d", type: "call" } as const;
  expect(asked(readQuotes(readText(BARE), options))).toEqual(["spot"]);
  expect(asked(readQuotes(readText(BARE), { ...options, spot: 1200 }))).toEqual([]);
  expect(asked(readQuotes(readText(PLAIN)))).toEqual([]);
});

const AMBIGUOUS: [string, string, keyof ReadOptions, ReadOptions][] = [
  [
    "day and month",
    table("Date,Expiry,Type,Strike,Bid,Ask", (q) => [
      "03/04/2031",
      spell(q.expiry, "yyyy-mm-dd"),
      q.type,
      q.strike,
      q.bid,
      q.ask,
    ]),
    "dateOrder",
    { dateOrder: "mdy" },
  ],
  [
    "a stamp's day and month",
    lines(
      table("Expiry,Type,Strike,Bid,Ask", (q) => [q.expiry, q.type, q.strike, q.bid, q.ask]),
      "Downloaded 03-04-2031",
    ),
    "date",
    { date: DATE },
  ],
  [
    "unknown headers",
    table("aa,bb,cc,dd,ee", (q) => [q.days, q.type, q.strike, q.bid, q.ask]),
    "columns",
    { columns: { 0: "term", 2: "strike", 3: "bid", 4: "ask" } },
  ],
  [
    "no header",
    table("", (q) => [q.days, q.type, q.strike, q.bid, q.ask]),
    "columns",
    { columns: { 0: "term", 2: "strike", 3: "bid", 4: "ask" } },
  ],
  [
    "swapped bids and asks",
    table("Days,Type,Strike,Ask,Bid", (q) => [q.days, q.type, q.strike, q.bid, q.ask]),
    "columns",
    { columns: { 3: "bid", 4: "ask" } },
  ],
  [
    "swapped sides",
    lines(
      "Days,Strike,Put bid,Put ask,Call bid,Call ask",
      PAIRS.map(({ call: c, put: p }) => [c.days, c.strike, c.bid, c.ask, p.bid, p.ask].join()),
    ),
    "columns",
    { columns: { 2: "callBid", 3: "callAsk", 4: "putBid", 5: "putAsk" } },
  ],
  [
    "two underlyings",
    lines(
      "Symbol,Bid,Ask,Date",
      ["SYN", "OTHER"].flatMap((root) => QUOTES.map((q) => [occ(q, root), q.bid, q.ask, DATE].join())),
    ),
    "underlying",
    { underlying: "syn" },
  ],
];

test.each(AMBIGUOUS)("asks about %s, and takes the answer", (_, text, setting, answer) => {
  expect(asked(read(text))).toEqual([setting]);
  expect(keysRead(read(text, answer))).toEqual(keysOf(QUOTES));
});

test("asks about a mark that could be either", () => {
  const text = lines("Days;Type;Strike;Price", "45;call;1.100;110", "45;call;1.200;35");
  expect(read(text).questions[0]).toMatchObject({ setting: "decimalMark", text: expect.stringContaining('"1.100"') });
  expect(read(text, { decimalMark: "comma" }).sets[0].quotes[0].strike).toBe(1100);
});

test.each([[[1, 2]], [[7, 30]], [[6, 12, 36]], [[0.25, 7.25]], [[1104, 1116]]])(
  "asks for the unit of expiries %j",
  (terms) => {
    const text = lines(
      "Maturity,Type,Strike,Price",
      terms.map((term) => `${term},call,100,5`),
    );
    expect(asked(read(text))).toEqual(["expiryUnit"]);
    expect(read(text, { expiryUnit: "months" }).sets[0].quotes[0].years).toBe(terms[0] / 12);
  },
);

test("does not take two expiries side by side for calls and puts", () => {
  const text = lines(
    "Strike,Bid,Ask,Bid,Ask",
    CALLS.slice(0, 5).map((q, k) => [q.strike, q.bid, q.ask, CALLS[k + 5].bid, CALLS[k + 5].ask].join()),
  );
  expect(asked(read(text, { expiry: "45d" }))).toEqual(["columns"]);
});

test("a lone date in the title is whichever of quote date and expiry the user does not give", () => {
  expect(asked(read(lines("Calls 2031-04-18", BARE)))).toEqual(["date", "expiry"]);
  expect(keysRead(read(lines("Calls 2031-04-18", BARE), { date: DATE }))).toEqual(keysOf(CALLS.slice(0, 5)));
  expect(keysRead(read(lines(`Calls ${DATE}`, BARE), { expiry: "2031-04-18" }))).toEqual(keysOf(CALLS.slice(0, 5)));
});

test("a download stamp is used with a warning, and yields to a given date", () => {
  const text = lines(BARE, "Downloaded 2031-03-05 08:00");
  const options = { expiry: "2031-04-18", type: "call" } as const;
  expect(read(text, options)).toMatchObject({
    sets: [{ date: "2031-03-05" }],
    warnings: [expect.stringMatching(/when the file was made/)],
  });
  expect(read(text, { ...options, date: DATE })).toMatchObject({ sets: [{ date: DATE }], warnings: [] });
});

test("several dates give several sets, of which a given date picks one", () => {
  const text = lines(PLAIN.replaceAll(DATE, "2031-03-05"), PLAIN);
  expect(read(text).sets.map(({ date, quotes }) => [date, quotes.length])).toEqual([
    [DATE, 20],
    ["2031-03-05", 20],
  ]);
  expect(keysRead(read(text, { date: DATE }))).toEqual(keysOf(QUOTES));
  expect(read(text, { date: "2031-03-06" }).questions).toMatchObject([
    { setting: "date", choices: [DATE, "2031-03-05"] },
  ]);
});

test.each([
  ["2031-03-04,2031-04-18,call,1400,abc,2", /Bid: "abc" is not a number/],
  ["2031-03-04,2031-04-18,call,1,400,1,2", /7 fields, where the header has 6/],
  ["2031-03-04,2031-04-18,call,1400,1", /5 fields/],
  ["2031-03-04,2031-04-31,call,1400,1,2", /"2031-04-31" is not a full date/],
  ["2031-03-04,2031-04-18,future,1400,1,2", /"future" is neither call nor put/],
  ["2031-03-04,2031-04-18,put,,1,2", /no strike/],
  ["2031-03-04,2031-04-18,put,-5,1,2", /not a number above 0/],
  ['2031-03-04,2031-04-18,put,"1400,1,2', /no strike/],
  [",2031-04-18,put,1400,1,2", /no quote date/],
])("lists the damaged row %s and reads the rest", (row, reason) => {
  const rows = PLAIN.split("\n");
  const reading = read(lines(rows.slice(0, 4), row, rows.slice(4)));
  expect(keysRead(reading)).toEqual(keysOf(QUOTES));
  expect(reading.skipped).toEqual([{ row: 5, reason: expect.stringMatching(reason) }]);
  expect(reading.warnings).toEqual([expect.stringMatching(/^1 row could not be read/)]);
});

test("warns of a type that the prices contradict, of repeats, and of options that go unused", () => {
  expect(read(BARE, { expiry: "45d", type: "put" }).warnings).toEqual([expect.stringMatching(/puts grow cheaper/)]);
  expect(read(lines(PLAIN, PLAIN)).warnings).toEqual([expect.stringMatching(/^20 quotes repeat/)]);
  expect(read(PLAIN, { expiry: "1y", type: "put" }).warnings).toHaveLength(2);
  expect(read(PLAIN, { date: "2031-03-03" }).warnings).toEqual([expect.stringMatching(/but 2031-03-03 was given/)]);
});

test("reads rates and volatilities as decimals or percentages, and asks when unsure", () => {
  const withRate = (rate: string, vol: string) =>
    lines("Years,Type,Strike,Price,IV,Rate", `1,call,100,5,${vol},${rate}`);
  for (const [rate, vol] of [
    ["0.045", "0.2"],
    ["4.5", "20"],
    ["4.5%", "20%"],
  ]) {
    expect(read(withRate(rate, vol)).sets[0]).toMatchObject({ carry: [{ rate: 0.045 }], quotes: [{ vol: 0.2 }] });
  }
  expect(asked(read(withRate("0.25", "0.2")))).toEqual(["rateUnit"]);
  expect(read(withRate("0.25", "0.2"), { rate: 0.01 }).sets[0].carry[0].rate).toBe(0.01);
});

test.each<[ReadOptions, RegExp]>([
  [{ date: "03/04/2031" }, /write it as 2025-08-14/],
  [{ expiry: "soon" }, /30d, 6m or 0.5y/],
  [{ spot: -1 }, /spot is -1/],
  [{ rate: 5 }, /For 5%/],
  [{ headerRow: 99 }, /no row 99/],
  [{ columns: { 20: "bid" } }, /no column 21/],
  [{ dateOrder: "dym" as "dmy" }, /one of dmy, mdy, ymd/],
])("refuses the options %j", (options, message) => {
  expect(() => read(PLAIN, options)).toThrow(InputError);
  expect(() => read(PLAIN, options)).toThrow(message);
});

test("lists a side whose symbol is damaged, though the other side is read", () => {
  const text = lines(
    "Calls,Bid,Ask,Puts,Bid,Ask",
    PAIRS.map(({ call: c, put: p }, k) => [k ? occ(c) : "???x", c.bid, c.ask, occ(p), p.bid, p.ask].join()),
  );
  const reading = read(text, { date: DATE });
  expect(keysRead(reading)).toEqual(keysOf(QUOTES.slice(1)));
  expect(reading.skipped).toEqual([{ row: 2, reason: '"???x" gives no strike.' }]);
});

test("does not take the expiry of an empty quote for a new quote date", () => {
  const rows = QUOTES.map((q) => [q.type, q.expiry, q.strike, q.bid, q.ask].join());
  const empty = ["call,2031-04-18,1400,,", "call,2031-04-18,,,"];
  expect(keysRead(read(lines(DATE, "Type,Expiry,Strike,Bid,Ask", rows.slice(0, 10), empty, rows.slice(10))))).toEqual(
    keysOf(QUOTES),
  );
});

test("notices strikes whose thousands mark reads as a decimal one", () => {
  const write = (q: Made) => [q.days, q.type, q.strike.toLocaleString("en-US"), String(q.bid).replace(".", ",")];
  expect(read(table("Days;Type;Strike;Price", write, QUOTES, ";")).questions).toMatchObject([
    { text: expect.stringMatching(/as fast as the strikes.*decimal mark/) },
  ]);
});

test("does not take the underlying's close, or volatilities, for prices", () => {
  const text = table("Days,Type,Strike,Close,Last", (q) => [q.days, q.type, q.strike, 1200, q.bid]);
  expect(read(text).sets[0].quotes[0].price).toBe(QUOTES[0].bid);
  const vols = read(table("Days,Type,Strike,Bid,Ask", (q) => [q.days, q.type, q.strike, "19%", "21%"]));
  expect(vols.sets[0].quotes[0]).toMatchObject({ bid: null, ask: null, vol: 0.2 });
});
