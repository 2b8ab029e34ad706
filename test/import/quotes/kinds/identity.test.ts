// Whose options a chain holds.
import { asked, DATE, lines, occ, read } from "../synthetic";
import { CHAIN, chain, expectMarkets, type Option, table } from "./chains";

const DATED = { date: DATE };
const SMALL = chain({ spot: 40 });
const listed = (root: string, options = CHAIN) =>
  table("Symbol,Bid,Ask", (q) => [occ({ ...q, strike: Math.round(q.strike) }, root), q.bid, q.ask], options);
const cells = (q: Option) => [q.expiry, q.type, q.strike, q.bid, q.ask];
const plain = (options = CHAIN) => table("Expiry,Type,Strike,Bid,Ask", cells, options);
const under = (header: string, first: unknown, options = CHAIN) =>
  table(`${header},Expiry,Type,Strike,Bid,Ask`, (q) => [first, ...cells(q)], options);
const named = (text: string, options = {}) =>
  read(text, { ...DATED, ...options }).sets.map(({ underlying, spot, quotes }) => [underlying, spot, quotes.length]);

test.each([
  ["SNA", "SNAP"],
  ["SYN", "SYNW"],
  ["SPX", "SPXC"],
])("%s and %s are two underlyings", (one, other) => {
  expect(read(lines(listed(one), listed(other)), DATED).questions).toMatchObject([
    { setting: "underlying", choices: [one, other, "*"] },
  ]);
});

test.each(["SYN1", "SYN7"])("the adjusted series %s is left out, unless it is alone or asked for", (root) => {
  const text = lines(listed("SYN"), listed(root, CHAIN.slice(0, 14)));
  expect([named(text), named(text, { underlying: root }), named(listed(root))]).toEqual([
    [["SYN", null, 42]],
    [[root, null, 14]],
    [[root, null, 42]],
  ]);
  const byColumn = lines(under("Ticker,Root", "SYN,SYN"), under("Ticker,Root", `SYN,${root}`, CHAIN.slice(0, 14)));
  expect(named(byColumn)).toEqual([["SYN", null, 42]]);
});

test("the setting names a chain that has no name, and never renames one", () => {
  expect(named(plain(), { underlying: "^spx" })).toEqual([["SPX", null, 42]]);
  expect(named(listed("SPXW"), { underlying: "$SPX.X" })).toEqual([["SPX", null, 42]]);
  expect(asked(read(listed("SYN"), { ...DATED, underlying: "SPX" }))).toEqual(["underlying"]);
});

test.each(["Underlying: SYN", "Symbol,SYN", "Ticker: SYN; Spot: 250"])("the title %s names the chain", (title) => {
  expect(named(lines(title, plain()))[0][0]).toBe("SYN");
});

test("a number is a ticker where it cannot be the spot", () => {
  expect(named(under("Underlying", 7203))).toEqual([["7203", null, 42]]);
  expect(named(under("Underlying,Spot", "600519,250"))).toEqual([["600519", 250, 42]]);
  expect(named(under("Underlying symbol", 251))).toEqual([["251", null, 42]]);
  expect(named(under("Underlying", 251))).toEqual([[null, 251, 42]]);
  expect(named(lines("Underlying,7203", plain()))).toEqual([[null, null, 42]]);
  expect(asked(read(lines(under("Underlying", 7203), under("Underlying", 9984, SMALL)), DATED))).toEqual([
    "underlying",
  ]);
});

test("SUM is a ticker in the column of tickers", () => {
  expectMarkets(read(lines(under("Ticker", "SUM"), "Sum,,,,100,200"), DATED));
});

test("a title that prices two tickers gives each block its own", () => {
  const text = lines("BBB,40.1", "AAA,250.2", plain(), "", plain(SMALL));
  expect(named(text, { underlying: "each" })).toEqual([
    ["AAA", 250.2, 42],
    ["BBB", 40.1, 42],
  ]);
  expect(named(text, { underlying: "BBB" })).toEqual([["BBB", 40.1, 42]]);
});

describe("each underlying", () => {
  const futures = table("Ticker,Underlying price,Expiry,Type,Strike,Bid,Ask", (q) => ["FUT", q.forward, ...cells(q)]);
  const text = lines(futures, under("Ticker,Underlying price", "BBB,40", SMALL));

  test("is read as it would be alone", () => {
    const alone = ["FUT", "BBB"].flatMap((underlying) => read(text, { ...DATED, underlying }).sets);
    expect(alone.map(({ spot }) => spot)).toEqual([null, 40]);
    expect(read(text, { ...DATED, underlying: "each" }).sets).toEqual(alone);
  });

  test("cannot share one given spot", () => {
    expect(() => read(text, { ...DATED, underlying: "each", spot: 40 })).toThrow(/One spot/);
  });
});

test("a known root gives the style, and any other US symbol only a presumption", () => {
  const styleOf = (text: string) => read(text, DATED).sets.map((set) => [set.exercise, set.listedExercise])[0];
  expect(
    [listed("SPXW"), listed("OEX"), listed("SYN"), under("Style", "AM"), under("Style", "Amer")].map(styleOf),
  ).toEqual([
    ["european", "european"],
    ["american", "american"],
    [null, "american"],
    [null, undefined],
    ["american", undefined],
  ]);
});

test.each(["C", "CE", "NA"])("%s is a ticker in the column of tickers", (name) => {
  const write = (q, k) => [k < (name === "NA" ? 28 : 40) ? name : "SYN", q.days, q.type, q.strike, q.bid, q.ask];
  const text = table("Underlying,Days,Type,Strike,Bid,Ask", write);
  expect(read(text).questions).toMatchObject([{ setting: "underlying", choices: [name, "SYN", "*"] }]);
});
