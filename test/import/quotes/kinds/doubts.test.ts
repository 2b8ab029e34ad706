// Doubts that would move prices. The quotes are still listed, but a fit waits for the answer.
import { readQuotes, type ReadOptions, readText } from "../../../../src/import";
import { DATE, lines, occ, read } from "../synthetic";
import { CALLS, CHAIN, chain, dateAfter, type Option, round, table } from "./chains";

const HEADER = "Date,Expiry,Type,Strike,Bid,Ask";
const cells = (q: Option) => [DATE, q.expiry, q.type, q.strike, q.bid, q.ask];
const plain = (options: Option[]) => table(HEADER, cells, options);
const beside = (names: string, write: (q: Option) => unknown[], options = CHAIN) =>
  table(`${HEADER},${names}`, (q) => [...cells(q), ...write(q)], options);
const byTerm = (name: string, write: (q: Option) => number, options = CHAIN) =>
  table(`${name},Type,Strike,Bid,Ask`, (q) => [write(q), ...cells(q).slice(2)], options);
const askedBeforeFit = (text: string, options: ReadOptions = {}) =>
  readQuotes(readText(text), options).questions.map(({ setting }) => setting);

test.each<[string, string, ReadOptions]>([
  ["two snapshots with no times", plain([...CHAIN, ...chain({ vol: 0.32 })]), { exchange: "*" }],
  ["two series of one day", plain([...CHAIN, ...chain({ days: [108], vol: 0.29 })]), { exchange: "*" }],
  ["a slip in the style", beside("Exercise style", () => ["Amercan"]), { exercise: "american" }],
  ["AM beside EU", beside("Style", (q) => [q.days === 45 ? "EU" : "AM"]), { exercise: "american" }],
  [
    "months that became their first days",
    plain(CHAIN.map((q) => ({ ...q, expiry: `${q.expiry.slice(0, 8)}01` }))),
    { expiryDay: "third-friday" },
  ],
  ["years headed as days", byTerm("Days", (q) => round(q.days / 365, 4)), { expiryUnit: "years" }],
  [
    "days that look like years",
    byTerm("T", (q) => q.days, chain({ days: [1.25, 2.25], step: 0.005 })),
    { expiryUnit: "days" },
  ],
  [
    "symbols of another expiry",
    beside("Symbol", (q) => [occ({ ...q, expiry: dateAfter(q.days + 7) })]),
    { columns: { 6: "ignore" } },
  ],
  ["a dividend that may be money", beside("Spot,Rate,Div", () => [250, 0.04, 1.5], CALLS), { dividend: 0.006 }],
  ["the same, beside a rate in percent", beside("Spot,Rate,Div", () => [250, 4, 1.5], CALLS), { dividend: 0.006 }],
  [
    "a download's date that the days belie",
    lines(
      `Downloaded ${dateAfter(10)}`,
      table("Days,Expiry,Type,Strike,Bid,Ask", (q) => [q.days, ...cells(q).slice(1)]),
    ),
    { date: DATE },
  ],
  [
    "puts among what a title calls calls",
    lines(
      "Calls",
      "Spot,250",
      table(
        "Days,Strike,Bid,Ask",
        (q) => [q.days, q.strike, q.bid, q.ask],
        chain({ step: 0.02 }).flatMap((q) => ((q.type === "call") === q.strike >= 260 ? q : [])),
      ),
    ),
    { type: "out-of-the-money" },
  ],
])("%s", (_, text, answer) => {
  expect(read(text).questions).toEqual([]);
  expect(askedBeforeFit(text)).toEqual(Object.keys(answer));
  expect(askedBeforeFit(text, answer)).toEqual([]);
});

test.each([
  ["rows that are there twice", plain([...CHAIN, ...CHAIN])],
  ["a style that is a kind of series", beside("Style", () => ["Weekly"])],
  ["a morning settlement", beside("Exercise style", () => ["AM"])],
  [
    "a quiet currency in years",
    byTerm("Years", (q) => q.days / 365, chain({ days: [365, 730], vol: 0.07, step: 0.01 })),
  ],
  ["a wild last day", byTerm("Days", (q) => q.days, chain({ days: [0.25, 1.25], vol: 1.5, step: 0.01 }))],
])("%s leave no doubt", (_, text) => expect(askedBeforeFit(text)).toEqual([]));

test("one spot is not used for several dates", () => {
  const text = lines(plain(CHAIN), plain(CHAIN).replaceAll(DATE, dateAfter(1)));
  expect(askedBeforeFit(text, { spot: 250 })).toEqual(["date"]);
  expect(askedBeforeFit(text, { spot: 250, date: DATE })).toEqual([]);
});
