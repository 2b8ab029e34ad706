import { futureOf, listingOf, mayBeFuture } from "../../src/instruments/conventions";
import { isTicker, underlyingId } from "../../src/instruments/underlying";

test.each([
  ["SPX", ["^SPX", "$SPX", ".SPX", "$SPX.X", "I:SPX", "SPX Index", "SPXW", "^GSPC", " spx "]],
  ["BRK.B", ["BRK/B", "BRK-B", "BRK B", "BRKB", "BRK/B US Equity"]],
  ["AAPL", ["AAPL US Equity", "AAPL UW", "aapl.us"]],
  ["/QVM1", ["./QVM1", "/QVM1:XCME"]],
  ["VOD LN", ["VOD LN Equity"]],
])("%s is also written as %j", (id, names) => {
  for (const name of [id, ...names]) expect([underlyingId(name), isTicker(name)]).toEqual([id, true]);
});

test("names that only look alike stay apart", () => {
  const names = "SNA SNAP SPX SPXC SPY XSP BRK.A BRK.B ZQX ZQXW ZQX1 ES /ES /ESH5 VOD VOD.L 7203 2B76".split(" ");
  expect(names.map(underlyingId)).toEqual(names);
});

test.each(["", "Apple Inc", "Account Total", "=A1", "Cash & Other"])("%p is no ticker", (text) => {
  expect(isTicker(text)).toBe(false);
});

test.each([
  ["SPX", undefined, "SPX", 100, "european", 570],
  ["SPXW", undefined, "SPX", 100, "european", undefined],
  ["XEO", undefined, "OEX", 100, "european", undefined],
  ["OEX", undefined, "OEX", 100, "american", undefined],
  ["VIXW", "us", "VIX", 100, "european", 570],
  ["SPXC", "us", "SPXC", 100, "american", undefined],
  ["SPXC", undefined, "SPXC", undefined, undefined, undefined],
  ["SPX LN", undefined, "SPX LN", undefined, undefined, undefined],
  ["2SPX", "us", "SPX", 100, undefined, undefined],
  ["2B76", undefined, "2B76", undefined, undefined, undefined],
  ["BTC", "deribit", "BTC", 1, "european", undefined],
  ["BTC", "us", "BTC", 100, "american", undefined],
  ["/CLH5", undefined, "/CLH5", 1000, "american", undefined],
] as const)("the root %s on the venue %s", (root, venue, ...terms) => {
  const { underlying, multiplier, exercise, expiryTime } = listingOf(root, venue);
  expect([underlying, multiplier, exercise, expiryTime]).toEqual(terms);
});

test("a digit after a root marks an adjusted series, also where it could be a future's year", () => {
  for (const root of ["ZQX1", "CLF1", "SPX1"])
    expect(listingOf(root, "us")).toMatchObject({ underlying: root, isAdjusted: true });
});

test("a future is known by its slash, or by a listed root with a month", () => {
  const tickers = ["/ES", "ESH5", "MESZ25", "/QVM1", "QVM1", "ES", "CL"];
  expect(tickers.map((ticker) => futureOf(ticker)?.multiplier)).toEqual([50, 50, 5, ...new Array(4)]);
  expect(tickers.filter(futureOf)).toEqual(tickers.slice(0, 4));
  expect(tickers.filter(mayBeFuture)).toEqual(tickers.slice(0, 5));
});
