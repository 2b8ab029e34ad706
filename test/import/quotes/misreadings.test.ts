// Layouts that invite a wrong reading: each must be read right, or be met with a question or a warning.
import { readHistory, readText } from "../../../src/import";
import { asked, DATE, keysOf, keysRead, lines, type Made, PAIRS, QUOTES, read, spell, STRIKES } from "./synthetic";

const table = (header: string, write: (quote: Made) => unknown[], quotes = QUOTES) =>
  lines(
    header,
    quotes.map((quote) => write(quote).join(";")),
  );
const withComma = (value: number) => String(value).replace(".", ",");
const NEAR = QUOTES.slice(0, 10);
const NEXT_DAY = "2031-03-05";

describe("prices", () => {
  const days = (header: string) =>
    lines(
      table(header, (q) => [DATE, 1200, q.expiry, q.type, q.strike, q.bid]),
      table("", (q) => [NEXT_DAY, 1207, q.expiry, q.type, q.strike, q.bid]),
    );

  test("are not taken from the underlying's close, though that changes by the day", () => {
    const { sets } = read(days("Date;Close;Expiry;Type;Strike;Last"));
    expect(sets[1].quotes.map(({ price }) => price)).toEqual(QUOTES.map(({ bid }) => bid));
    expect(asked(read(days("Date;Close;Expiry;Type;Strike;Zz")))).toEqual(["columns"]);
  });

  test("are the market's and not a model's, and a tie between columns is told", () => {
    const under = (names: string) =>
      read(table(`Days;Type;Strike;${names}`, (q) => [q.days, q.type, q.strike, q.bid, q.ask]));
    expect(under("Price (model);Price (market)").sets[0].quotes[0].price).toBe(QUOTES[0].ask);
    expect(under("Price 1;Price 2").warnings).toEqual([expect.stringMatching(/column 4, "Price 1", is read/)]);
  });

  test("of both types under one given type get a warning", () => {
    const strikes = Array.from({ length: 9 }, (_, k) => `45,${1000 + 50 * k},${40 - 8 * Math.abs(k - 4)}`);
    for (const type of ["call", "put"] as const)
      expect(read(lines("Days,Strike,Price", strikes), { type }).warnings).toEqual([expect.stringMatching(/peak/)]);
  });

  test("of last trades do not silently stand in for a bid and ask in one cell", () => {
    const text = table("Days;Type;Strike;Bid/Ask;Last", (q) => [q.days, q.type, q.strike, `${q.bid}/${q.ask}`, q.bid]);
    expect(read(text).warnings).toEqual([expect.stringMatching(/"Bid\/Ask" is not read/)]);
  });

  test("volumes are not taken for volatilities", () => {
    const text = table("Days;Type;Strike;Vol;Zz", (q) => [q.days, q.type, q.strike, q.strike - 1095, q.bid]);
    expect(asked(read(text, { spot: 1200 }))).toEqual(["columns"]);
  });
});

describe("decimal marks", () => {
  test("may differ between columns", () => {
    const write = (q: Made) => [(q.days / 365).toFixed(10), q.type, q.strike.toFixed(2), withComma(q.bid), q.ask];
    const reading = read(table("Years;Type;Strike;Bid;Ask", write));
    expect(keysRead(reading)).toEqual(keysOf(QUOTES));
    expect(reading.warnings).toEqual([expect.stringMatching(/columns differ/)]);
  });

  test("are then asked for a column that reads both ways", () => {
    const write = (q: Made) => [q.days, q.type, q.strike.toLocaleString("de-DE"), withComma(q.bid), q.ask];
    const text = table("Days;Type;Strike;Bid;Ask", write);
    expect(asked(read(text))).toEqual(["decimalMark"]);
    expect(keysRead(read(text, { decimalMark: "comma" }))).toEqual(keysOf(QUOTES));
  });

  test("must be mended where they differ within a column", () => {
    const text = table("Days;Type;Strike;Price", (q) => [
      q.days,
      q.type,
      q.strike,
      q.days > 99 ? q.bid : withComma(q.bid),
    ]);
    expect(read(text).questions[0].text).toMatch(/Write them one way/);
  });
});

describe("expiries", () => {
  const spelled = (pattern: string, quotes = QUOTES) =>
    table("Expiry;Type;Strike;Bid;Ask", (q) => [spell(q.expiry, pattern), q.type, q.strike, q.bid, q.ask], quotes);

  test.each(["Mon-yy", "Monyy", "Mon yyyy", "yyyy-mm", "yyyymm", "mm.yyyy", "mm/yyyy"])(
    "as %s are on the third Friday, or on the day that is given",
    (pattern) => {
      const reading = read(spelled(pattern), { date: DATE });
      expect(keysRead(reading)).toEqual(keysOf(QUOTES));
      expect(reading.warnings).toEqual([expect.stringMatching(/third Friday.*2031-04-18.*--expiry-day/)]);
      expect(keysRead(read(spelled(pattern, NEAR), { date: DATE, expiry: NEAR[0].expiry }))).toEqual(keysOf(NEAR));
    },
  );

  test.each(["yymmdd", "ddmmyy", "mmddyyyy", "ddmmyyyy"])("as %s are dates", (pattern) => {
    expect(keysRead(read(spelled(pattern), { date: DATE }))).toEqual(keysOf(QUOTES));
  });

  test("in business days are not counted as calendar days", () => {
    const text = table("Maturity (business days);Type;Strike;Price", (q) => [q.days, q.type, q.strike, q.bid]);
    expect(read(text).sets[0].quotes[0].years).toBe(45 / 252);
  });

  test("side by side are read one at a time", () => {
    const rows = STRIKES.map((strike, k) =>
      [strike, ...[k, k + 5].flatMap((at) => [PAIRS[at].call.bid, PAIRS[at].put.bid])].join(),
    );
    const text = lines(",2031-04-18,,2031-09-19,", "Strike,Call,Put,Call,Put", rows);
    const columns = { 3: "callPrice", 4: "putPrice" } as const;
    expect(asked(read(text, { date: DATE }))).toEqual(["columns"]);
    expect(asked(read(text, { date: DATE, columns }))).toEqual(["expiry"]);
    expect(read(text, { columns, expiry: "199d" }).sets[0].quotes[0].price).toBe(PAIRS[5].call.bid);
    expect(asked(read(lines(",3M,1Y", "Strike,IV,IV", "90,0.22,0.21", "100,0.2,0.2"), { spot: 95 }))).toEqual([
      "columns",
    ]);
  });
});

test("a date in a row of its own starts that day's quotes", () => {
  const rows = table("", (q) => [q.expiry, q.type, q.strike, q.bid, q.ask]);
  const { sets } = read(lines("Expiry;Type;Strike;Bid;Ask", DATE, rows, NEXT_DAY, rows));
  expect(sets.map(({ date, quotes }) => [date, quotes.length])).toEqual([
    [DATE, 20],
    [NEXT_DAY, 20],
  ]);
});

test("a rate in percent does not make a percentage of a decimal yield", () => {
  const text = lines("Years,Type,Strike,Price,Rate,Div yield", "1,call,100,5,4.5,0.015");
  expect(asked(read(text))).toEqual(["rateUnit"]);
  expect(read(text, { dividend: 0.015 }).sets[0].carry[0]).toMatchObject({ rate: 0.045, dividend: 0.015 });
});

describe("a grid", () => {
  const SPOT = { spot: 1200 };

  test.each([
    ["a column", lines("Term,Forward,1100,1300", "3M,1210,0.22,0.18", "1Y,1240,0.21,0.19")],
    ["a row", lines("Strike,3M,1Y", "Forward,1210,1240", "1100,0.22,0.21", "1300,0.18,0.19")],
  ])("takes its forwards from %s", (_, text) => {
    const [{ carry, quotes }] = read(text, SPOT).sets;
    expect(carry.map(({ years, forward }) => [years, forward])).toEqual([
      [0.25, 1210],
      [1, 1240],
    ]);
    expect(quotes.map(({ years, strike, vol }) => `${years} ${strike} ${vol}`).sort()).toEqual([
      "0.25 1100 0.22",
      "0.25 1300 0.18",
      "1 1100 0.21",
      "1 1300 0.19",
    ]);
  });

  test("by moneyness of the forward uses the forward, or else the rate", () => {
    const text = lines("Vols by K/F", "Term,Forward,0.9,1.1", "3M,1210,0.22,0.18", "1Y,1240,0.21,0.19");
    expect(read(text, SPOT).sets[0].quotes.map(({ strike }) => strike)).toEqual([1089, 1331, 1116, 1364]);
    const bare = text.replace(/,Forward|,12\d0/g, "");
    expect(asked(read(bare, SPOT))).toEqual(["rate"]);
    const strikes = [0.25, 1].flatMap((years) => [0.9, 1.1].map((ratio) => ratio * 1200 * Math.exp(0.03 * years)));
    for (const { sets } of [
      read(bare, { ...SPOT, rate: 0.04, dividend: 0.01 }),
      read(lines("Rate: 4%,Dividend yield: 1%", bare), SPOT),
    ])
      expect(sets[0].quotes.map(({ strike }) => strike)).toEqual(strikes.map((strike) => expect.closeTo(strike, 6)));
  });

  test("has several quote dates only where a date or a term recurs", () => {
    const dates = (...rows: string[]) =>
      read(
        lines(
          "Date,Term,1100,1300",
          rows.map((row) => `${row},0.22,0.18`),
        ),
        SPOT,
      ).sets.map(({ date }) => date);
    expect(dates(`${DATE},3M`, `${DATE},1Y`, `${NEXT_DAY},3M`)).toEqual([DATE, NEXT_DAY]);
    expect(dates("2031-06-04,3M", "2032-03-04,1Y")).toEqual([null]);
  });

  test.each([
    ["a column", lines("Type,Strike,3M,1Y", "C,1100,120,160", "C,1300,10,60", "P,1100,9,40", "P,1300,105,130")],
    ["titles", lines("Strike,3M,1Y", "Calls", "1100,120,160", "1300,10,60", "Puts", "1100,9,40", "1300,105,130")],
  ])("of prices takes its types from %s", (_, text) => {
    const { quotes } = read(text, { gridValues: "prices" }).sets[0];
    expect(quotes.map(({ type }) => type[0]).join("")).toBe("ccccpppp");
  });

  test("is not read as volatilities if its title names something else, nor beside a second one", () => {
    const rows = ["1100,0.05,0.04", "1300,0.03,0.04"];
    for (const title of ["Implied variance", "Local volatility"])
      expect(() => read(lines(title, "Strike,3M,1Y", rows), SPOT)).toThrow(/title says.*"grid-values"/);
    expect(() =>
      read(
        lines(
          "Strike,3M,1Y,3M,1Y",
          rows.map((row) => `${row},0.2,0.2`),
        ),
        SPOT,
      ),
    ).toThrow(/repeats a label/);
  });
});

test("option quotes are not taken for a price history", () => {
  const source = readText(table("Date;Strike;Last", (q) => [DATE, q.strike, q.bid]));
  expect(readHistory(source).questions[0].text).toMatch(/option quotes/);
  expect(readHistory(source, { columns: { 2: "price" } }).prices).toHaveLength(20);
});

test("too many quotes are refused before the cells are kept, and empty sides do not count", () => {
  const text = (rest: string) => `Strike,Call,Put\n${"1,2,3\n".repeat(250_000)}${rest}`;
  expect(() => readText(text("1,2,\n"))).toThrow(/500,000 quotes/);
  expect(readText(text("1,,\n")).sheets).toHaveLength(1);
});
