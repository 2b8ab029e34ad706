import { type Grid, type HistoryOptions, readHistory, readText } from "../../../src/import";
import { lines, serial, spell } from "../quotes/synthetic";

const isoAfter = (days: number) => new Date(Date.UTC(2031, 0, 6 + days)).toISOString().slice(0, 10);
const DAYS = Array.from({ length: 40 }, (_, k) => ({
  date: isoAfter(k + 2 * Math.floor(k / 5)),
  price: 1000.25 + ((7 * k) % 31),
}));
const PRICES = DAYS.map(({ price }) => price);
const each = (write: (date: string, price: number) => string) => DAYS.map(({ date, price }) => write(date, price));
const read = (input: string | Grid, options?: HistoryOptions) =>
  readHistory(typeof input === "string" ? readText(input) : input, options);

test.each<[string, string | Grid]>([
  [
    "the adjusted close among others",
    lines(
      "Date,Open,Close,Adj Close,Volume",
      each((date, price) => `${date},1,2,${price},9`),
    ),
  ],
  [
    "newest first, day before month",
    lines(
      '"Date","Price","Open"',
      each((date, price) => `"${spell(date, "dd/mm/yyyy")}","${price.toLocaleString("en-US")}","1"`).reverse(),
    ),
  ],
  ["shuffled rows", lines("Close/Last,Date", each((date, price) => `$${price},${spell(date, "mm/dd/yyyy")}`).sort())],
  [
    "a series under its own name, with gaps",
    lines(
      "observation_date,SYN500",
      "2031-01-03,.",
      each((date, price) => `${date},${price}`),
      "2031-06-01,0",
    ),
  ],
  [
    "three rows of headings",
    lines(
      "Price,Close,High",
      "Ticker,SYN,SYN",
      "Date,,",
      each((date, price) => `${date},${price},1`),
    ),
  ],
  [
    "a volume, as large as a Unix time, before the date",
    lines(
      "Volume,Close,When",
      "shares,USD,",
      each((date, price) => `${Math.round(price) * 400000},${price},${date}`),
    ),
  ],
  [
    "German",
    lines(
      "Kursliste",
      "Datum;Eröffnung;Schlusskurs",
      each((date, price) => `${spell(date, "dd.mm.yy")};1;${price.toLocaleString("de-DE")}`),
    ),
  ],
  ["serials without a header", DAYS.map(({ date, price }) => [serial(date), price])],
])("reads %s", (_, input) => {
  expect(read(input)).toMatchObject({
    prices: PRICES,
    span: ["2031-01-06", "2031-02-28"],
    periodsPerYear: 252,
    warnings: [],
    questions: [],
  });
});

test("reads a bare column, even with decimal commas or prices as large as date serials", () => {
  expect(read(lines(each((_, price) => String(price).replace(".", ",")))).prices).toEqual(PRICES);
  expect(read(PRICES.map((price) => [40 * price]))).toMatchObject({
    prices: PRICES.map((price) => 40 * price),
    span: null,
  });
});

test.each([
  [1, 365],
  [7, 52],
  [3, null],
])("prices %i days apart are %p a year", (gap, periodsPerYear) => {
  expect(read(PRICES.map((price, k) => [isoAfter(gap * k), price])).periodsPerYear).toBe(periodsPerYear);
});

test("asks which of several series to read", () => {
  const text = lines(
    "Date,AAA,BBB",
    each((date, price) => `${date},1,${price}`),
  );
  expect(read(text)).toMatchObject({ prices: [], questions: [{ setting: "columns" }] });
  expect(read(text, { columns: { 2: "price" } }).prices).toEqual(PRICES);
});

test("lists unreadable rows, warns of repeated dates, and refuses a negative price", () => {
  const text = lines(
    "Date,Close",
    each((date, price) => `${date},${price}`),
  );
  expect(read(lines(text, "2031-03-03,about 5", "soon,5"))).toMatchObject({
    prices: PRICES,
    skipped: [{ row: 42 }, { row: 43 }],
  });
  expect(read(lines(text, "2031-01-06,1001")).warnings).toEqual([expect.stringMatching(/repeat/)]);
  expect(() => read(lines(text, "2031-03-03,-5"))).toThrow(/Row 42 has the price -5/);
});
