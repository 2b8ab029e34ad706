import { groupBy } from "../../../src/core/collections";
import { MAX_BYTES, readHistory, readText } from "../../../src/import";
import { CHAIN, chain, dateAfter, expectMarkets, type Option } from "./kinds/chains";
import { asked, DATE, occ, read } from "./synthetic";

const unix = (iso: string) => Date.parse(iso) / 1000;
const keyed = (options: Option[], keyOf: (q: Option) => unknown, write: (alike: Option[]) => unknown) =>
  Object.fromEntries([...groupBy(options, keyOf)].map(([key, alike]) => [key, write(alike)]));
const grouped = (keyOf: (q: Option) => unknown, write: (alike: Option[]) => unknown) =>
  [...groupBy(CHAIN, keyOf).values()].map(write);
const market = ({ strike, bid, ask }: Option) => ({ strike, bid, ask });
const record = (q: Option) => ({ date: DATE, spot: 250, expiry: q.expiry, type: q.type, ...market(q) });
const NAMES = Object.keys(record(CHAIN[0]));
const columns = (write: (values: unknown[]) => unknown) =>
  Object.fromEntries(NAMES.map((name) => [name, write(CHAIN.map((q) => record(q)[name]))]));
const ofType = (type: string, options = CHAIN) => options.filter((q) => q.type === type);

test.each<[string, unknown]>([
  ["a list of records", CHAIN.map(record)],
  [
    "records in an envelope, beside other lists",
    { status: "OK", notes: ["a", "b"], strikes: [1, 2, 3], data: { items: CHAIN.map(record) }, errors: [] },
  ],
  [
    "records with parts",
    {
      results: CHAIN.map((q) => ({
        as_of: DATE,
        details: { contract_type: q.type, expiration_date: q.expiry, strike_price: q.strike },
        greeks: { delta: 0.5 },
        last_quote: { bid: q.bid, bid_size: 3, ask: q.ask },
        underlying_asset: { price: 250, ticker: "SYN" },
      })),
    },
  ],
  [
    "calls and puts under each expiry",
    {
      chain: {
        result: [
          {
            expirationDates: [1, 2, 3].map((k) => 2e9 + k),
            quote: {
              symbol: "SYN",
              bid: 249.9,
              ask: 250.1,
              regularMarketPreviousClose: 247,
              regularMarketPrice: 250,
              regularMarketTime: unix(DATE) + 7e4,
            },
            options: grouped(
              (q) => q.expiry,
              (alike) => ({
                expirationDate: unix(alike[0].expiry),
                calls: ofType("call", alike).map(market),
                puts: ofType("put", alike).map(market),
              }),
            ),
          },
        ],
        error: null,
      },
    },
  ],
  [
    "keys for types, expiries and strikes",
    {
      symbol: "SYN",
      quoteDate: DATE,
      underlyingPrice: 250,
      ...Object.fromEntries(
        ["call", "put"].map((type) => [
          `${type}ExpDateMap`,
          keyed(
            ofType(type),
            (q) => `${q.expiry}:${q.days}`,
            (alike) =>
              keyed(
                alike,
                (q) => q.strike.toFixed(1),
                ([{ bid, ask }]) => [{ bid, ask }],
              ),
          ),
        ]),
      ),
    },
  ],
  [
    "a call and a put in each record",
    {
      records: {
        timestamp: "04-Mar-2031 15:30:00",
        underlyingValue: 250,
        data: grouped(
          (q) => q.expiry + q.strike,
          ([call, put]) => ({
            strikePrice: call.strike,
            expiryDate: call.expiry,
            CE: { bidprice: call.bid, askPrice: call.ask },
            PE: { bidprice: put.bid, askPrice: put.ask },
          }),
        ),
      },
    },
  ],
  [
    "records under their symbols",
    {
      timestamp: `${DATE} 16:00`,
      data: {
        last: 250,
        bid: 249.9,
        snapshots: keyed(
          CHAIN,
          (q) => occ(q),
          ([{ bid, ask }]) => ({ quote: { bid, ask } }),
        ),
      },
    },
  ],
  [
    "records under identifiers",
    { date: DATE, items: Object.fromEntries(CHAIN.map((q, k) => [`id-x${k}`, record(q)])) },
  ],
  [
    "lists of calls and of puts beside one of strikes",
    {
      date: DATE,
      spot: 250,
      expiries: grouped(
        (q) => q.expiry,
        (alike) => ({
          expiry: alike[0].expiry,
          strikes: ofType("call", alike).map((q) => q.strike),
          ...keyed(
            alike,
            (q) => `${q.type}s`,
            (side) => ({ bid: side.map((q) => q.bid), ask: side.map((q) => q.ask) }),
          ),
        }),
      ),
    },
  ],
  ["a list for each column", { s: "ok", ...columns((values) => values) }],
  ["an object for each column", columns((values) => ({ ...values }))],
  [
    "rows beside their names",
    { index: CHAIN.map((_, k) => k), columns: NAMES, data: CHAIN.map((q) => Object.values(record(q))) },
  ],
  [
    "rows beside described columns",
    {
      table: {
        data: CHAIN.map((q) => Object.values(record(q))),
        columns: NAMES.map((name) => ({ name, type: "text" })),
      },
    },
  ],
  ["rows under a row of names", [NAMES, ...CHAIN.map((q) => Object.values(record(q)))]],
  [
    "numbers as text, or with their display",
    CHAIN.map((q) => ({ ...record(q), bid: String(q.bid), ask: { raw: q.ask, fmt: "?" } })),
  ],
  [
    "expiries under the day of the quotes",
    {
      [DATE]: {
        spot: 250,
        chains: keyed(
          CHAIN,
          (q) => q.expiry,
          (alike) => alike.map((q) => ({ type: q.type, ...market(q) })),
        ),
      },
    },
  ],
])("reads %s", (_, value) => {
  for (const text of [JSON.stringify(value), `\ufeff${JSON.stringify(value, null, 2).replaceAll("\n", "\r\n")}\n`])
    expect(expectMarkets(read(text, { timeZone: "America/New_York" }))).toMatchObject({
      sets: [{ spot: 250, date: DATE }],
      warnings: [],
    });
});

test("reads a record on each line, and NaN as missing", () => {
  expectMarkets(read(CHAIN.map((q) => JSON.stringify({ ...record(q), iv: "?" }).replace('"?"', "NaN")).join("\n")));
});

test("asks which of the underlyings that are its keys", () => {
  const other = chain({ spot: 40 });
  const text = JSON.stringify({ ABC: CHAIN.map(record), XYZ: other.map((q) => ({ ...record(q), spot: 40 })) });
  expect(asked(read(text))).toEqual(["underlying"]);
  expectMarkets(read(text, { underlying: "XYZ" }), other);
});

const DAYS = Array.from({ length: 40 }, (_, k) => ({ date: dateAfter(k), close: 100 + ((7 * k) % 5) / 4 }));

test.each<[string, unknown]>([
  [
    "records, newest first",
    { symbol: "SYN", price: 99, historical: DAYS.map((day) => ({ ...day, open: 1, volume: 5 })).reverse() },
  ],
  [
    "records under their dates",
    {
      "Meta Data": { "3. Last Refreshed": DATE },
      "Time Series": Object.fromEntries(
        DAYS.map(({ date, close }) => [date, { "1. open": "1", "4. close": String(close) }]),
      ),
    },
  ],
  ["prices under their dates", Object.fromEntries(DAYS.map(({ date, close }) => [date, close]))],
  [
    "columns of prices under their times",
    {
      Open: Object.fromEntries(DAYS.map(({ date }) => [1000 * unix(date), 1])),
      Close: Object.fromEntries(DAYS.map(({ date, close }) => [1000 * unix(date), close])),
    },
  ],
  [
    "lists side by side, at different depths",
    {
      chart: [
        {
          meta: { regularMarketPrice: 99, regularMarketTime: 2e9, ranges: ["1d", "5d"] },
          timestamp: DAYS.map(({ date }) => unix(date)),
          indicators: {
            quote: [{ open: DAYS.map(() => 1), close: DAYS.map(() => 2) }],
            adjclose: [{ adjclose: DAYS.map(({ close }) => close) }],
          },
        },
      ],
    },
  ],
  [
    "pairs of a time and a price",
    {
      prices: DAYS.map(({ date, close }) => [1000 * unix(date), close]),
      volumes: DAYS.map(({ date }) => [1000 * unix(date), 7]),
    },
  ],
  [
    "bars in single letters",
    {
      ticker: "SYN",
      results: DAYS.map(({ date, close }) => ({ o: 1, h: 200, l: 1, c: close, v: 9, t: 1000 * unix(date) })),
    },
  ],
])("reads a history of %s", (_, value) => {
  expect(readHistory(readText(JSON.stringify(value)))).toMatchObject({
    prices: DAYS.map(({ close }) => close),
    span: [DATE, dateAfter(39)],
    warnings: [],
  });
});

test("reads a bare list of prices", () => {
  const prices = DAYS.map(({ close }) => close);
  expect(readHistory(readText(JSON.stringify(prices))).prices).toEqual(prices);
});

test.each(
  [
    ["[".repeat(1e6), /32 levels of nesting/],
    ['{"a":'.repeat(1e5), /32 levels of nesting/],
    [`[${"[[{}]],".repeat(8e5)}{}]`, /2,097,152 objects and lists/],
    [`[${"1,".repeat(2e6)}1]`, /1,048,576 rows/],
    [`["${" ".repeat(MAX_BYTES)}"]`, /over the limit of 50 MB/],
    [JSON.stringify(Array.from({ length: 600 }, (_, k) => ({ [`field${k}`]: 1 }))), /500 names of fields/],
    [JSON.stringify(CHAIN.map(record)).slice(0, 500), /damaged or cut short/],
    ['{"options": []}', /no records/],
    [`[${'{"k":1,"bid":1},'.repeat(5e5)}{}]`, /500,000 quotes/],
  ].map(([text, message]) => [message, text] as [RegExp, string]),
)("refuses JSON with the words %p", (message, text) => {
  expect(() => readText(text)).toThrow(message);
});

test.each([
  ["a Markdown fence", "```json\n", "\n```\n"],
  ["comments", "// saved today\r\n# synthetic\r\n/* two\n * lines */ ", ""],
  ["a call", "jQuery1.done(", ");"],
  ["an assignment", "var chain = ", ";\n"],
  ["a guard", ")]}',\n", ""],
])("reads JSON in %s", (_, before, after) => {
  for (const indent of [0, 2]) expectMarkets(read(before + JSON.stringify(CHAIN.map(record), null, indent) + after));
});

test("does not take the labels of a filtered data frame's rows for strikes", () => {
  const frameOf = (records: object[]) =>
    JSON.stringify(
      Object.fromEntries(
        Object.keys(records[0]).map((name) => [
          name,
          Object.fromEntries(records.map((it, k) => [17 + 3 * k, it[name]])),
        ]),
      ),
    );
  const bySymbol = CHAIN.map((q) => ({ date: DATE, bid: q.bid, ask: q.ask, symbol: occ(q) }));
  for (const records of [CHAIN.map(record), bySymbol])
    expect(expectMarkets(read(frameOf(records))).warnings).toEqual([]);
  expect(readHistory(readText(frameOf(DAYS))).prices).toEqual(DAYS.map(({ close }) => close));
});
