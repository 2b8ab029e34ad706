// Slips, units and guesses that would move prices.
import { withoutEmptyZeros } from "../../../../src/formulas/risk/empty-zeros";
import { parseDate } from "../../../../src/import/cells/dates";
import { asked, DATE, occ, read, serial } from "../synthetic";
import { CHAIN, chain, expectMarkets, expectPrices, type Option, round, table } from "./chains";

const cells = (q: Option) => [q.type, q.strike, q.bid, q.ask];

test.each([
  "2025-10-2O",
  "2025-1O-20",
  "10/2o/2025",
  "2O Oct 2025",
  "Oct 1O, 2025",
  "2025-10-2w",
  "2025-10-1!",
  "2025-10-1l",
])("%s is no date", (text) => {
  expect([parseDate(text, "dmy"), parseDate(text, "mdy")]).toEqual([null, null]);
});

test.each([
  "1Oct2025",
  "1st Oct 2025",
  "1º de outubro de 2025",
  "1o de outubro de 2025",
  "2025年10月1日",
  "2025-10-1T09:30",
])("%s is still one", (text) => {
  expect(parseDate(text, "dmy")).toBe(Date.parse("2025-10-01") / 864e5);
});

describe("a workbook that counts from 1904", () => {
  const early = (date: string) => serial(date) - 1462;

  test.each<[string, (q: Option) => unknown[]]>([
    ["Date,Expiry", (q) => [early(DATE), early(q.expiry)]],
    ["Date,Expiry", (q) => [early(DATE), q.expiry]],
    ["Date,Expiry", (q) => [DATE, early(q.expiry)]],
    ["Date,Expiry,Symbol", (q) => [early(DATE), early(q.expiry), occ(q)]],
  ])("is asked about under %s", (header, write) => {
    const text = table(`${header},Type,Strike,Bid,Ask`, (q) => [...write(q), ...cells(q)]);
    expect(asked(read(text))).toEqual(["dateSystem"]);
    expect(expectMarkets(read(text, { dateSystem: "1904" })).sets[0].date).toBe(DATE);
  });
});

describe("desktop Excel's 0", () => {
  const under = (header: string, ...column: unknown[]) =>
    withoutEmptyZeros([["Strike", "Ask", "Last", header], ...column.map((cell, k) => [100 + k, 2, 2, cell])] as never)
      .slice(1)
      .map((row) => row[3]);

  test.each([
    ["Rate", [0.04, 0, 0], [0.04, null, null]],
    ["Rate", [0, 0, 0], [null, null, null]],
    ["Dividend yield", [0.01, 0, 0], [0.01, null, null]],
    ["Dividend yield", [0, 0, 0], [0, 0, 0]],
    ["Days", [30, 0, 0], [30, null, null]],
    ["Days", [0, 0, 30], [0, 0, 30]],
    ["Type", ["call", 0, 0], ["call", null, null]],
    ["Type", [1, 0, 1], [1, 0, 1]],
    ["Bid", [1, 0, 0], [1, 0, 0]],
  ])("under %s makes %j into %j", (header, column, expected) => expect(under(header, ...column)).toEqual(expected));
});

describe("an expiry that names only its month", () => {
  const text = (options: Option[], spot: string[]) =>
    table(
      [...spot.slice(0, 1), "Expiry,Type,Strike,Bid,Ask"].join(),
      (q, k) => [...spot.slice(1), ["Apr31", "Jun31", "Sep31"][Math.floor(k / 14)], ...cells(q)],
      options,
    );

  test.each([[["Spot", "250"]], [[]]])(
    "is asked about where the forwards do not grow as a share's do, with %j",
    (spot) => {
      expect(asked(read(text(chain({ carry: 0 }), spot), { date: DATE }))).toEqual(["expiryDay"]);
      expectMarkets(read(text(CHAIN, spot), { date: DATE }));
    },
  );

  test("may be in the month before", () => {
    const { quotes } = read(text(CHAIN, []), { date: DATE, expiryDay: "fourth-friday-month-before" }).sets[0];
    expect([...new Set(quotes.map(({ expiry }) => expiry))]).toEqual(["2031-03-28", "2031-05-23", "2031-08-22"]);
  });

  test.each([
    ["Jun31", "2031-06-20"],
    ["Aug31", "2031-08-15"],
    ["Nov31", "2031-11-21"],
    ["ESM31", "2031-06-20"],
  ])("%s alone is %s", (month, date) => {
    const alone = table("Expiry,Type,Strike,Bid,Ask", (q) => [month, ...cells(q)], CHAIN.slice(0, 14));
    expect(read(alone, { date: DATE }).sets[0].quotes[0].expiry).toBe(date);
  });
});

test.each(["Close,Last", "Schlusskurs,Letzter"])("of %s the close may be the day before's", (names) => {
  expectPrices(read(table(`Days,Type,Strike,${names}`, (q) => [q.days, q.type, q.strike, round(0.9 * q.mid), q.mid])));
});

test("a close within the day's range is today's", () => {
  const write = (q: Option) => [
    q.days,
    q.type,
    q.strike,
    q.mid,
    round(0.98 * q.mid),
    round(0.9 * q.mid),
    round(1.1 * q.mid),
  ];
  expectPrices(read(table("Days,Type,Strike,Close,Last,Low,High", write)));
});

test("a rate is asked about where the prices fit a hundredth of it", () => {
  // With no interest, a call at the money is worth 100 × (2 N(0.1) − 1), which is 7.966.
  const one = (rate: number) =>
    `Spot,Rate,Years,Type,Strike,Price,IV\n100,${rate},1,call,100,8,20\n100,${rate},1,put,100,7.94,20`;
  expect(asked(read(one(0.05)))).toEqual(["rateUnit"]);
  expect(read(one(0.0005)).sets[0].carry[0].rate).toBe(0.0005);
  const usual = table("Spot,Rate,Days,IV,Type,Strike,Bid,Ask", (q) => [250, 0.04, q.days, 100 * q.vol, ...cells(q)]);
  expect(read(usual).sets[0].carry[0].rate).toBe(0.04);
});

test.each([
  ["run_date", []],
  ["ex_div_date", ["date"]],
  ["next_earnings_date", ["date"]],
])("one date throughout, under %s, leaves the questions %j", (name, questions) => {
  expect(asked(read(table(`${name},Expiry,Type,Strike,Bid,Ask`, (q) => [DATE, q.expiry, ...cells(q)])))).toEqual(
    questions,
  );
});

test.each(["3O", "1o", "l2.5", "I2.5"])("the price %s has a slip, and no mark", (bid) => {
  const { skipped } = read(
    table("Days,Type,Strike,Bid,Ask", (q, k) => [q.days, q.type, q.strike, k ? q.bid : bid, q.ask]),
  );
  expect(skipped).toEqual([{ row: 2, reason: `Bid: "${bid}" is not a number.` }]);
});

test.each([[[7, 14, 28]], [[2, 45, 108]]])("%j under Years are asked about", (days) => {
  const text = table("Years,Strike,IV,Spot", (q) => [q.days, q.strike, q.vol, 250], chain({ days }));
  expect(asked(read(text))).toEqual(["expiryUnit"]);
});

test.each([[45], [45, 108]])("volatilities that are in percent at only some expiries are refused", (...days) => {
  const write = (q: Option) => [q.days, q.strike, days.includes(q.days) ? 100 * q.vol : q.vol, 250];
  expect(() => read(table("Days,Strike,IV,Spot", write))).toThrow(/partly decimals and partly in percent/);
});

test.each(["Last: 250\nClose: 247", "Close: 247\nLast: 250", "Close,247,Last,250"])(
  "the spot in %j is the last price",
  (title) => {
    expect(read(`${title}\n${table("Days,Type,Strike,Bid,Ask", (q) => [q.days, ...cells(q)])}`).sets[0].spot).toBe(250);
  },
);
