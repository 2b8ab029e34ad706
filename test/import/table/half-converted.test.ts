import { readHistory, readPositions, readQuotes } from "../../../src";
import { isoDate } from "../../../src/time/days";

const serialOf = (year, month, day) => Date.UTC(year, month - 1, day) / 864e5 + 25_569;
const partsOf = (iso) => iso.split("-").map(Number);

/** A day-first date as it is written, and as spreadsheets of either order hold it after opening the file. */
const AS_WRITTEN = (iso) => iso.split("-").reverse().join("/");
const CONVERTED = (iso) => serialOf(...(partsOf(iso) as [number, number, number]));
function halfConverted(iso) {
  const [year, month, day] = partsOf(iso);
  return day > 12 ? AS_WRITTEN(iso) : serialOf(year, day, month);
}

const EXPIRIES = ["2031-04-04", "2031-05-09", "2031-06-20"];
const READERS = {
  history: (write) =>
    readHistory([
      ["Date", "Close"],
      ...Array.from({ length: 60 }, (_, k) => [write(isoDate(22_300 + k)), 100 + (k % 3)]),
    ]).days,
  positions: (write) =>
    readPositions([
      ["Quantity", "Type", "Strike", "Expiry"],
      ...EXPIRIES.map((iso) => [1, "put", 90, write(iso)]),
    ]).positions.map((position) => position["expiry"]),
  quotes: (write) =>
    readQuotes(
      [["Expiry", "Type", "Strike", "Bid", "Ask"], ...EXPIRIES.map((iso) => [write(iso), "put", 90, 2, 2.1])],
      { date: "2031-03-04", spot: 100 },
    ).sets[0].quotes.map(({ expiry }) => expiry),
};

test.each(Object.entries(READERS))("%s with some days and months swapped by a spreadsheet are refused", (_, read) => {
  expect(() => read(halfConverted)).toThrow(/day and month swapped/);
  const right = read((iso) => iso);
  expect([read(AS_WRITTEN), read(CONVERTED)]).toEqual([right, right]);
});

test("a date typed as text among real ones of any day is read", () => {
  const mixed = (iso) => (iso === "2031-01-25" ? AS_WRITTEN(iso) : CONVERTED(iso));
  expect(READERS.history(mixed)).toEqual(READERS.history(CONVERTED));
});

test("a lone quote date is asked for where it was converted and every expiry was not", () => {
  const rows = ["2031-06-20", "2031-07-18"].map((iso) => [
    halfConverted("2031-03-04"),
    halfConverted(iso),
    "put",
    90,
    2,
    2.1,
  ]);
  const grid = [["Date", "Expiry", "Type", "Strike", "Bid", "Ask"], ...rows];
  expect(readQuotes(grid, { spot: 100 }).questions).toMatchObject([
    { setting: "date", choices: ["2031-04-03", "2031-03-04"] },
  ]);
  expect(readQuotes(grid, { spot: 100, date: "2031-03-04" }).sets[0].date).toBe("2031-03-04");
});

test("a date with the year first was converted only if it comes from a workbook", () => {
  const grid = [
    ["Quantity", "Type", "Strike", "Expiry"],
    [1, "put", 90, "2031-05-09"],
    [1, "put", 90, "6/20/2031"],
  ];
  expect(readPositions(grid).positions.map((position) => isoDate(position["expiry"].day))).toEqual([
    "2031-05-09",
    "2031-06-20",
  ]);
  expect(() => readPositions({ sheets: [{ name: "Sheet1", grid }] })).toThrow(/day and month swapped/);
});
