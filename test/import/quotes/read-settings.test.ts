import { applySetting } from "../../../src/import/settings/named-setting";
import { evaluate } from "../../../src/formulas";
import { readQuotesInSteps } from "../../../src/import/quotes/read-quotes";
import { READ_SETTINGS } from "../../../src/import/settings/read-settings";
import { CALLS, CHAIN, chain, type Option, round, table } from "./kinds/chains";
import { DATE, serial } from "./synthetic";

const optionsOf = (...pairs: [string, string][]) =>
  pairs.reduce(
    (options, [name, text]) =>
      applySetting(
        READ_SETTINGS.find((it) => it.name === name),
        options,
        text,
      ),
    {},
  );
const gridOf = (text: string) =>
  text.split("\n").map((line) => line.split(",").map((cell) => (/^[\d.]+$/.test(cell) ? Number(cell) : cell)));

test("takes dates as a worksheet has them, and adds up columns", () => {
  expect(
    optionsOf(
      ["date", `${serial(DATE)}`],
      ["expiry", "18 Apr 2031"],
      ["rate", "4%"],
      ["column", "1=strike"],
      ["column", "2=call-bid"],
      ["price-unit", "VOL"],
    ),
  ).toEqual({ date: DATE, expiry: "2031-04-18", rate: 0.04, columns: { 0: "strike", 1: "callBid" }, priceUnit: "vol" });
  expect(optionsOf(["expiry", "30d"])).toEqual({ expiry: "30d" });
  for (const text of ["03/04/2031", "45", "soon"])
    expect(() => optionsOf(["date", text])).toThrow(/Write it as 2025-08-14/);
});

const quote = (q: Option) => [q.type, q.strike, q.bid, q.ask];

test.each<[string, unknown, string]>([
  ["date", serial(DATE), table("Expiry,Type,Strike,Bid,Ask", (q) => [serial(q.expiry), ...quote(q)])],
  ["multiplier", 75, table("Days,Type,Strike,Premium", (q) => [q.days, q.type, q.strike, round(75 * q.mid)])],
  [
    "underlying",
    1,
    [CHAIN, chain({ spot: 40 })]
      .map((all) => table("Days,Type,Strike,Bid,Ask", (q) => [q.days, ...quote(q)], all))
      .join("\n"),
  ],
  [
    "price-unit",
    "vol",
    table("Days,Strike,Bid,Ask,Forward", (q) => [q.days, q.strike, q.vol, q.vol, q.forward], CALLS),
  ],
])("FIT.CALIBRATE asks for the setting %s, and takes it", (name, value, text) => {
  const width = Math.max(...gridOf(text).map((row) => row.length));
  const quotes = gridOf(text).map((row) => [...row, ...Array(width - row.length).fill("")]);
  expect(evaluate("FIT.CALIBRATE", [quotes, "BS"])[0][0]).toMatchObject({ message: expect.stringContaining(name) });
  const fit = evaluate("FIT.CALIBRATE", [quotes, "BS", [[name, value]]]);
  expect(evaluate("FIT.GET", [fit, "vol"])[0][0]).toBeCloseTo(0.3, 1);
});

test("pauses at least once in every thousand quotes", () => {
  const days = Array.from({ length: 500 }, (_, k) => 10 + k);
  const grid = gridOf(table("Days,Type,Strike,Bid,Ask", (q) => [q.days, ...quote(q)], chain({ days })));
  expect([...readQuotesInSteps(grid)].length).toBeGreaterThan(2 * 7);
});
