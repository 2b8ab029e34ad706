import { evaluate } from "../../../src/formulas";
import { fitMarks, marksTable, readPositions, sampleAccount, statedMarks } from "../../../src/library/marks";
import { tableOf } from "../../support/positions";

const HEADER = ["underlying", "date", "spot", "rate"];
const ACCOUNT = tableOf(`Symbol,Qty,Mark,Underlying Price,Mult,Currency
  ZQX,100,84,,1,USD
  ZQX310418C00090000,-1,1.01,83.9,100,USD
  YWV310516P00028000,-6,0.29,,100,USD
  XUT310620P00200000,1,5.56,,100,USD
  /QVM1,1,3.4,,5000,USD
  WQJ,10,50,,1,EUR`);
const SETTINGS = { date: "2031-03-04", rate: 0.04, "YWV spot": 31.4, "xut Spot": 212 };

test("what is missing is data, and one error names it all", () => {
  expect(
    statedMarks(ACCOUNT, { rate: 0.04 }).map(({ underlying, missing, wanted }) =>
      [underlying, ...missing, ...wanted].join(" "),
    ),
  ).toEqual(["ZQX date", "YWV date spot", "XUT date spot", "/QVM1 date vol", "WQJ date vol fx"]);
  expect(() => marksTable(ACCOUNT)).toThrow(/no spot for YWV and XUT, no date and no rate\..*"YWV spot"/);
  expect(() => marksTable(ACCOUNT, { ...SETTINGS, rate: "" })).toThrow(/no rate.*"rate"/);
});

test("the table has only the columns that are needed, with every cell filled", () => {
  expect(marksTable(ACCOUNT, { ...SETTINGS, "EUR fx": 1.1, "ZQX beta": 0 })).toEqual([
    [...HEADER, "beta", "options on", "fx"],
    ["ZQX", "2031-03-04", 84, 0.04, "0", "spot", "none"],
    ["YWV", "2031-03-04", 31.4, 0.04, 1, "spot", "none"],
    ["XUT", "2031-03-04", 212, 0.04, 1, "spot", "none"],
    ["/QVM1", "2031-03-04", 3.4, 0.04, 1, "futures", "none"],
    ["WQJ", "2031-03-04", 50, 0.04, 1, "spot", 1.1],
  ]);
});

test.each([
  [{ rate: 4.5 }, /For ZQX: rate/],
  [{ "ZQX sopt": 84 }, /no setting "ZQX sopt"/],
  [{ "ZQZ beta": 2 }, /no position is on it/],
  [{ spot: 84 }, /needs its ticker/],
  [{ date: "03/04/2031" }, /day or its month/],
])("the setting %j is refused", (setting, message) => {
  expect(() => marksTable(ACCOUNT, { ...SETTINGS, ...setting })).toThrow(message);
});

test.each([
  ["prices of two futures", "Underlying,Qty,Type,Strike,Expiry,Spot\n/CL,1,put,70,0.2,70\n/CL,1,put,70,0.9,66"],
  ["the VIX itself", "Symbol,Qty,Underlying price\nVIX310319C00020000,1,15"],
])("%s give no spot", (_, text) => {
  expect(statedMarks(tableOf(text))[0].missing).toContain("spot");
});

test("an exchange's calendar is written where it matters", () => {
  const marks = (symbol, date) =>
    marksTable(tableOf(`Symbol,Qty\n${symbol},75`), { date, rate: 0, spot: 100 })[0].slice(4);
  expect(marks("NIFTY3131130500PE", "2031-03-04")).toEqual(["close"]);
  expect(marks("ZQX310718C90", "2031-07-02")).toEqual([]);
  expect(marks("ZQX310718C90", "2031-07-03")).toEqual(["open days"]);
});

test("on its own marks, each position of the sample account is worth what the statement says", () => {
  const account = sampleAccount();
  const fits = evaluate("FIT.MARKS", [account, [["rate", 0.04]]]);
  expect(fits.slice(0, 2)).toEqual([HEADER, ["ZQX", "2025-01-15", 84, 0.04]]);
  expect(fitMarks(readPositions(account), { rate: 0.04 }).map(({ spot }) => spot)).toEqual([84, 31.4, 212, 498]);
  const values = evaluate("BOOK.GREEKS", [fits, account]).slice(1, -2);
  expect(values).toHaveLength(12);
  values.forEach(([value], k) => expect(value).toBeCloseTo(Number(account[k + 2][4]), 1));
});
