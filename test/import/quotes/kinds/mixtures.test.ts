// More than one thing in a file.
import { asked, DATE, lines, occ, read } from "../synthetic";
import { CALLS, CHAIN, chain, dateAfter, expectMarkets, type Option, round, table } from "./chains";

const block = (options: Option[]) =>
  table("Expiry,Type,Strike,Bid,Ask", (q) => [q.expiry, q.type, q.strike, q.bid, q.ask], options);
const DATED = { date: DATE };

describe("two underlyings", () => {
  const SMALL = chain({ spot: 40 });
  const NEAR = chain({ spot: 290, days: [17, 73] });
  const CLOSE = chain({ spot: 258 });
  const LATER = chain({ spot: 258, days: [17, 73] });
  const calls = (options: Option[]) => options.filter(({ type }) => type === "call");
  const named = (root: string, options: Option[]) =>
    options.map((q, k) => [`${root}${k}.X`, q.expiry, q.type, q.strike, q.bid, q.ask].join());

  test.each<[string, string, string[], Option[], Option[]]>([
    [
      "under their tickers",
      lines("Optionen auf ABC", block(CHAIN), "", "Optionen auf XYZ", block(SMALL)),
      ["ABC", "XYZ"],
      CHAIN,
      SMALL,
    ],
    ["at like levels", lines("Symbol: ABC", block(CHAIN), "Symbol: XYZ", block(NEAR)), ["ABC", "XYZ"], CHAIN, NEAR],
    [
      "at one level",
      lines("ABC", block(CHAIN), "XYZ", block(chain({ vol: 0.5 }))),
      ["ABC", "XYZ"],
      CHAIN,
      chain({ vol: 0.5 }),
    ],
    [
      "with calls alone",
      lines("Acme calls", block(CALLS), "Zenith calls", block(calls(chain({ spot: 400 })))),
      ["ACME", "ZENITH"],
      CALLS,
      calls(chain({ spot: 400 })),
    ],
    [
      "under one header",
      lines(
        "Expiry,Type,Strike,Bid,Ask",
        "ABC",
        block(CHAIN).split("\n").slice(1),
        "XYZ",
        block(SMALL).split("\n").slice(1),
      ),
      ["ABC", "XYZ"],
      CHAIN,
      SMALL,
    ],
    [
      "in turns",
      lines([0, 14, 28].flatMap((k) => ["ABC", block(CHAIN.slice(k, k + 14)), "XYZ", block(SMALL.slice(k, k + 14))])),
      ["ABC", "XYZ"],
      CHAIN,
      SMALL,
    ],
    [
      "named in a column that is not understood",
      lines(
        "Zz,Expiry,Type,Strike,Bid,Ask",
        [...named("ABC", CHAIN), ...named("XYZ", SMALL)].map((line) => line.replace(/\d+\.X/, "")),
      ),
      ["ABC", "XYZ"],
      CHAIN,
      SMALL,
    ],
    [
      "named only by their symbols",
      lines("Name,Expiry,Type,Strike,Bid,Ask", named("ABC", CHAIN), named("XYZ", SMALL)),
      ["ABC", "XYZ"],
      CHAIN,
      SMALL,
    ],
    ["3% apart, at other strikes", lines("ABC", block(CHAIN), "XYZ", block(CLOSE)), ["ABC", "XYZ"], CHAIN, CLOSE],
    ["3% apart, at other expiries", lines("ABC", block(CHAIN), "XYZ", block(LATER)), ["ABC", "XYZ"], CHAIN, LATER],
    ["3% apart, under words", lines("Acme", block(CHAIN), "Zenith", block(CLOSE)), ["ACME", "ZENITH"], CHAIN, CLOSE],
    [
      "3% apart, under numbers",
      table(
        "secid,Expiry,Type,Strike,Bid,Ask",
        (q, k) => [k < CHAIN.length ? 108 : 731, q.expiry, q.type, q.strike, q.bid, q.ask],
        [...CHAIN, ...CLOSE],
      ),
      ["108", "731"],
      CHAIN,
      CLOSE,
    ],
    [
      "30% apart, with no names",
      lines(block(CHAIN), "", block(chain({ spot: 325 }))),
      ["1", "2"],
      CHAIN,
      chain({ spot: 325 }),
    ],
    ["with no names", lines(block(CHAIN), "", block(SMALL)), ["1", "2"], CHAIN, SMALL],
  ])("%s are asked about, and read one at a time", (_, text, names, ...chains) => {
    expect(read(text, DATED).questions).toMatchObject([{ setting: "underlying", choices: [...names, "*"] }]);
    names.forEach((underlying, k) => expectMarkets(read(text, { ...DATED, underlying }), chains[k]));
  });

  test("on two sheets are named by those", () => {
    const sheetOf = (name: string, options: Option[]) => ({
      name,
      grid: block(options)
        .split("\n")
        .map((line) => line.split(",")),
    });
    const source = { sheets: [sheetOf("ABC", CHAIN), sheetOf("XYZ", SMALL)] };
    expect(asked(read(source, DATED))).toEqual(["underlying"]);
    expectMarkets(read(source, { ...DATED, underlying: "xyz" }), SMALL);
  });

  test("are not seen in the futures of one root, which can still be read singly", () => {
    const text = table("Symbol,Underlying,Bid,Ask", (q) => [occ(q), `SYN-F${q.days}`, q.bid, q.ask]);
    expect(expectMarkets(read(text, DATED)).sets[0].underlying).toBe("SYN");
    expectMarkets(read(text, { ...DATED, underlying: "SYN-F45" }), CHAIN.slice(0, 14));
  });

  test("do not share a spot", () => {
    const spots = (text: string) =>
      ["ABC", "XYZ"].map((underlying) => read(text, { ...DATED, underlying }).sets[0].spot);
    const blocks = (first: string, second: string) => lines(first, block(CHAIN), "", second, block(NEAR));
    expect(spots(blocks("Spot,250\nABC", "XYZ"))).toEqual([250, null]);
    expect(spots(blocks("ABC\nLast: 250", "XYZ\nLast: 290"))).toEqual([250, 290]);
    expect(spots(blocks("ABC (Acme),250,+1.2", "XYZ (Zenith),290,-0.4"))).toEqual([250, 290]);
    expect(spots(blocks("ABC spot,250\nXYZ spot,290\nABC", "XYZ"))).toEqual([250, 290]);
  });

  test.each([
    [["WEEKLY", "MONTHLY", "LEAPS"], (_: Option, k: number) => Math.floor(k / 14)],
    [["Low strikes", "High strikes"], (q: Option) => Number(q.strike > 250)],
    [["ITM", "OTM"], (q: Option) => Number((q.type === "call") === q.strike >= 250)],
  ])("are not seen in the blocks %j", (titles, blockOf) => {
    for (const options of [CHAIN, CALLS]) {
      const text = lines(titles.flatMap((title, k) => [title, block(options.filter((q, at) => blockOf(q, at) === k))]));
      expectMarkets(read(text, DATED), options);
    }
  });
});

describe("a row for each exchange", () => {
  const wider = (q: Option, k: number) => [round(q.bid - 0.01 * k), round(q.ask + 0.02 * k)];
  const rows = (header: string, write: (q: Option, tag: string) => unknown[], tags: string[], best: number) =>
    lines(
      header,
      CHAIN.flatMap((q) => tags.map((tag, k) => [...write(q, tag), ...wider(q, Math.abs(k - best))].join())),
    );
  const inColumn = (name: string, tags: string[], best: number) =>
    rows(`Days,Type,Strike,${name},Bid,Ask`, (q, tag) => [q.days, q.type, q.strike, tag], tags, best);

  test.each([
    ["a suffix", rows("Symbol,Bid,Ask", (q, tag) => [occ(q) + tag], [".X", ".Q", ""], 2)],
    [
      "a suffix of its own",
      rows(
        "Name,Days,Type,Strike,Bid,Ask",
        (q, tag) => [`SYN${q.days}${q.strike}${tag}`, q.days, q.type, q.strike],
        ["@W", "@Z", "@P"],
        1,
      ),
    ],
    [
      "its block's title",
      lines(
        ["ISE", "Composite"].flatMap((title, k) => [
          title,
          table("Days,Type,Strike,Bid,Ask", (q) => [q.days, q.type, q.strike, ...wider(q, 1 - k)]),
        ]),
      ),
    ],
    ["a word", inColumn("Exchange", ["AMEX", "Composite"], 1)],
    ["a blank", inColumn("Börse", ["", "FRA", "STU"], 0)],
    ["a code under no known header", inColumn("Zz", ["1", "2", "9", "4"], 2)],
  ])("gives way to the composite, known by %s", (_, text) => {
    const reading = expectMarkets(read(text, DATED));
    expect(reading.warnings).toEqual([]);
    expect(reading.inferences.map(({ setting }) => setting)).toContain("exchange");
  });

  test("can be read instead of it", () => {
    const text = inColumn("Venue", ["NBBO", "ISE"], 0);
    expect(read(text, { exchange: "ise" }).sets[0].quotes.map(({ bid }) => bid)).toEqual(
      CHAIN.map((q) => wider(q, 1)[0]),
    );
    expect(read(text, { exchange: "*" }).sets[0].quotes).toHaveLength(2 * CHAIN.length);
    expect(asked(read(text, { exchange: "BOX" }))).toEqual(["exchange"]);
  });

  test("is asked about where there is no composite", () => {
    const text = lines(
      "Days,Type,Strike,Exch,Bid,Ask",
      CHAIN.flatMap((q, at) =>
        ["A", "B"].map((tag, k) => [q.days, q.type, q.strike, tag, ...wider(q, (at + k) % 2)].join()),
      ),
    );
    expect(read(text).questions).toMatchObject([{ setting: "exchange", choices: ["A", "B", "*"] }]);
  });

  test("is not seen in two series, or in two times of day", () => {
    const series = rows("Symbol,Bid,Ask", (q, root) => [occ(q, root)], ["SPXW", "SPX"], 0);
    for (const text of [series, inColumn("Series", ["AM", "PM"], 1)])
      expect(read(text, DATED).sets[0].quotes).toHaveLength(2 * CHAIN.length);
    const { sets, inferences } = read(inColumn("Time", ["10:00", "12:00", "16:00"], 2), DATED);
    expect([sets[0].time, sets[0].quotes.length]).toEqual([16 * 60, CHAIN.length]);
    expect(inferences.map(({ setting }) => setting)).not.toContain("exchange");
  });
});

describe("the dates of last trades", () => {
  const traded = (header: string, ...more: string[]) =>
    table(`Expiry,Type,Strike,Bid,Ask,${header}`, (q, k) => [
      q.expiry,
      q.type,
      q.strike,
      q.bid,
      q.ask,
      dateAfter(-((5 * k) % 7)),
      ...more,
    ]);

  test.each([
    ["the latest of them", traded("trade_date"), {}],
    ["the date that is given", traded("Date"), DATED],
    [
      "another column",
      traded("timestamp,bid_date", DATE).replaceAll(`,${DATE},${DATE}`, `,${dateAfter(-1)},${DATE}`),
      {},
    ],
  ])("give way to %s", (_, text, options) => {
    expect(expectMarkets(read(text, options)).warnings[0]).toMatch(/last trade.*--column/);
  });

  test("are quote dates if the user says so, or if options recur", () => {
    expect(read(traded("Date"), { columns: { 5: "date" } }).sets).toHaveLength(7);
    const days = CHAIN.flatMap((q) =>
      [0, 1].map((day) => [dateAfter(day), q.expiry, q.type, q.strike, q.bid, q.ask].join()),
    );
    expect(read(lines("Date,Expiry,Type,Strike,Bid,Ask", days)).sets).toHaveLength(2);
  });
});
