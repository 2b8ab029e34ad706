import { parseDate } from "../../../src/import/cells/dates";
import { isoDate } from "../../../src/time/days";
import { parseNumber } from "../../../src/import/cells/numbers";
import { parseSymbol } from "../../../src/import/cells/symbols";
import { meaningOf } from "../../../src/import/cells/vocabulary";

test.each([
  ["1,234.5", 1234.5, null],
  ["1.234,5", null, 1234.5],
  ["1,234", 1234, 1.234],
  ["0,125", null, 0.125],
  ["1,75,500", 175500, null],
  ["1\u202f234,5", null, 1234.5],
  ["1'234.5", 1234.5, null],
  ["US$ 5.25", 5.25, null],
  ["−0.5%", -0.005, null],
  ["(2.5)", -2.5, null],
  ["4.355E+03", 4355, null],
  ['="12"', 12, 12],
  ["１２", 12, 12],
  ["1 2", null, null],
  ["0x10", null, null],
  ["1e999", null, null],
  ["", null, null],
])("reads %j as %p with a decimal point and %p with a comma", (text, point, comma) => {
  expect([parseNumber(text, "point"), parseNumber(text, "comma")]).toEqual([point, comma]);
});

test.each([
  "2031-03-04",
  "2031/3/4 16:00",
  "2031-03-04T23:30:00.000-05:00",
  "20310304",
  "3/4/31 4:15 PM",
  "04MAR31",
  "Tue Mar 04 16:00:00 EST 2031",
  "Tuesday, March 4th, 2031",
  "4. März 2031",
  "4 de marzo de 2031",
  "Mar04'31",
  "2031年3月4日",
  47911.75,
  "47911",
  1930406400,
  1930406400000,
])("reads the date %p", (cell) => {
  expect(isoDate(parseDate(cell, "mdy") ?? NaN)).toBe("2031-03-04");
});

test.each(["2031-02-29", "13/13/2031", "Mar 2031", "Mar 04", "16:00", "1200", "3/4/203", 45, true])(
  "%p is no date",
  (cell) => {
    expect(parseDate(cell, "mdy")).toBeNull();
  },
);

test.each([
  "SYN   310418P02000500",
  ".SYN310418P2000.5",
  "31 Apr 2000.50 (SYN3118P2000.5-E)",
  "SYN US 04/18/31 P2000.5 Index",
  "SYN 18 APR 31 2000.5 PUT",
  "SYN-USD-310418-2000.5-P",
  "SYN|20310418|2,000.50P",
  "SYN Apr 18 2031 $2000.50 Put",
])("reads the symbol %s", (symbol) => {
  const contract = parseSymbol(symbol);
  expect(contract).toMatchObject({ root: "SYN", strike: 2000.5, type: "put" });
  expect(isoDate(parseDate(contract?.expiry, "mdy") ?? NaN)).toBe("2031-04-18");
});

test.each([
  "Bid Size",
  "BID QTY",
  "Ask (IV)",
  "% Change",
  "Open Int",
  "Last Trade Date",
  "Strike distance",
  "Avg IV",
  "Prev Close",
  "Call Volume",
  "underlying_bid",
  "Time",
  "index",
])("the header %s is not one to read", (header) => expect(meaningOf(header)).toBeUndefined());
