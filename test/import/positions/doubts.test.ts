// Rows that read as a sound position, but are something else.
import { bookOf } from "../../support/positions";

const CALL = "ZQX310418C00090000";
const refused = (row, words) => expect.stringMatching(new RegExp(`^!${row} .*${words}`));

test.each([
  [
    "an option on a future, with a month alone",
    "Symbol,Qty,Mark\n/ESH31 1/50 MAR 31 /ESH31 5800 PUT,-10,70",
    [refused(2, "option on a future")],
  ],
  [
    "a value that is owed, beside a stale price",
    `Symbol,Quantity,Last,Value\n${CALL},2,3.2,-610`,
    [refused(2, "shows it short")],
  ],
  [
    "a value that is owed, among signed rows",
    `Symbol,Quantity,Value\nZQX,-10,-840\n${CALL},2,-640`,
    ["ZQX share -10 @84", refused(3, "shows it short")],
  ],
  [
    "a share under a title of short ones",
    "Symbol,Quantity,Price\nZQX,-10,84\nShort positions\nYWV,50,31",
    ["ZQX share -10 @84", refused(4, "shows it short")],
  ],
  [
    "a price in another currency than its value",
    "Symbol,Type,Quantity,Price,Value\n7203,Stock,1000,2900,18500",
    ["7203 share 1000"],
  ],
  [
    "a value alone, among several currencies",
    "Symbol,Currency,Quantity,Value\nZQX,USD,100,8400\nYWV,EUR,100,3200",
    ["ZQX share 100", "YWV share 100"],
  ],
  [
    "a multiplier that may be an exchange rate",
    `Symbol,Currency,Quantity,Price,Value\n${CALL},USD,-20,0.40,-8048`,
    [refused(2, "another currency")],
  ],
  [
    "a cost and a close beside the last price",
    "Symbol,Quantity,Price,Close,Last\nZQX,100,50,83,84",
    ["ZQX share 100 @84"],
  ],
  [
    "one holding in two accounts",
    "Account,Symbol,Quantity,Acquired date\nIRA,ZQX,100,\nJoint,ZQX,100,2030-03-05",
    ["ZQX share 100", "ZQX share 100"],
  ],
  [
    "a second purchase, or a lone lot",
    "Symbol,Quantity,Acquired date\nZQX,100,Various\nZQX,100,2030-03-05",
    ["ZQX share 100", refused(3, "may be a lot")],
  ],
  [
    "a futures exchange after a share's ticker",
    "Symbol,Quantity\nCL NYSE,100\nCL Feb14'31 80 CALL @NYMEX,-2",
    ["CL share 100", "/CL call 80 2031-02-14 -2000"],
  ],
  ["one future under two codes", "Symbol,Quantity\n/ESH1,-1\n/ESH31,1", ["/ESH1 future -50", "/ESH1 future 50"]],
  [
    "a morning series, by its date or a column",
    "Type,Strike,Expiry,Settlement,Quantity,Multiplier\nput,90,2031-04-18 AM,,1,100\nput,90,2031-04-18,AM,1,100\nput,90,2031-04-18,PM,1,100",
    ["put 90 2031-04-18 09:30 100", "put 90 2031-04-18 09:30 100", "put 90 2031-04-18 100"],
  ],
  [
    "a slip in the tag of a statement's section",
    "Open Positions,Header,Symbol,Quantity\nOPEN POSITIONS,Data,ZQX,5\nOpen Positions,Data,YWV,7",
    ["ZQX share 5", "YWV share 7"],
  ],
])("%s", (_, text, book) => {
  expect(bookOf(text)).toEqual(book);
});
