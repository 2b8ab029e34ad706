import { evaluate } from "../../../src/formulas";
import { readText } from "../../../src/import";
import { readPositions } from "../../../src/library/marks";
import { BS, HEADER, refusalOf, rowsOf, typed, withEmpty } from "../../risk/fits";

const fit = typed({ ...BS, date: "2025-01-15" });
const BOOK = [
  HEADER,
  [1500, "share", "", "", 1],
  [-3, "call", 102.5, "2025-06-20", 100],
  [2, "put", 90, "2025-03-21", 100],
];
const expected = rowsOf("BOOK.GREEKS", fit, BOOK);

test.each([
  "qty,C/P,Strike Price,Exp Date,Contract size\n1500,Stock,,,\n-3,C,102.5,6/20/2025,100\n2,P,90,3/21/2025,100",
  'Symbol,Position,Mult\nXYZ,"1,500",\nXYZ   250620C00102500,(3),100\n.XYZ250321P90,+2,100',
  "Anzahl;Typ;Basispreis;Verfall;Multiplikator\n1.500;Aktie;-;-;1\n-3;Call;102,50;20.06.2025;100\n2;Put;90,00;21.03.2025;100",
  "Side,Contracts,Type,Strike,DTE,Multiplier\nLong,1500,shares,,,1\nShort,3,CE,102.5,156,100\nBuy,2,PE,90,65,100",
  "Account 7\n\nTicker,Sec Type,Right,Strike,Expiry,Multiplier,Position\nXYZ,STK,,,,,1500\nXYZ,OPT,C,102.5,20250620,100,-3\nXYZ,OPT,P,90,20250321,100,2",
  "Quantity,Type,Strike,Expiry,Multiplier,Price\n1500,Equity,,,,99\n-3,,102.5C,156d,100,4\n2,European put,$90,Mar 21 2025,100,1",
])("another layout gives the same book: %j", (text) => {
  const { grid } = readText(text).sheets[0];
  const width = Math.max(...grid.map((row) => row.length));
  const cells = grid.map((row) => Array.from({ length: width }, (_, column) => row[column] ?? ""));
  for (const empty of ["", 0, null]) expect(rowsOf("BOOK.GREEKS", fit, withEmpty(cells, empty))).toEqual(expected);
});

test("a side is never ignored, whatever its header, and a book named B is no side", () => {
  const delta = (header, word) =>
    rowsOf("BOOK.GREEKS", fit, [
      ["Qty", "Type", header],
      [5, "share", word],
    ])[1][1];
  expect([delta("Sens", "Short"), delta("Side", "S"), delta("Trade type", "Sell"), delta("Desk", "S")]).toEqual([
    -5, -5, -5, 5,
  ]);
});

test.each([
  ["Action", "Sell to Open", "Buy to Open"],
  ["Instruction", "SELL_SHORT", "BUY_TO_COVER"],
  ["Order", "SellToClose", "BTC"],
  ["Position", "Short", "Long"],
  ["Side", -1, 1],
  ["Sign", "-", "+"],
])("under %s, %p is short and %p is long", (header, short, long) => {
  const { positions } = readPositions([
    [header, "Contracts", "Type"],
    [short, 2, "share"],
    [long, 3, "share"],
  ]);
  expect(positions).toMatchObject([{ quantity: -2 }, { quantity: 3 }]);
});

test.each([
  ["Qty,Asset class,Strike,Expiry\n1,Equity,100,0.5", /a strike and an expiry/],
  ["Symbol,Description,Qty\nXYZ,CALL XYZ INC,1", /may be no share/],
  ["Symbol,Sec Type,Qty\nES,OPT,1", /it is an option/],
  ["Qty,Type,Strike,Expiry,Barrier\n1,call,100,1,120", /"Barrier" is "120"/],
  ["Qty,Product,Type,Strike,Expiry\n1,Digital,call,100,1", /it is "Digital"/],
  ["Qty,Short,Type,Strike,Expiry\n1,TRUE,call,100,1", /negative quantity for short/],
  ["Qty,Action,Type,Strike,Expiry\n1,You sold (opening),call,100,1", /the side is "You sold/],
  ["Qty,Side,Type,Strike,Expiry\n1,2,call,100,1", /the side is "2"/],
  ["Qty,Direction,Type,Strike,Expiry\n1,Short,call,110,1\n-1,Short,call,100,1", /others are signed/],
  ["Contracts,Shares,Type\n0,100,share", /under "Shares"/],
])("a row that may be another position than it seems is refused: %j", (text, message) => {
  expect(readPositions(readText(text)).positions[0]).toEqual({ row: 2, problem: expect.stringMatching(message) });
});

test("remarks beside signed quantities, and unused columns, change nothing", () => {
  const extras = [
    ["Trade", "Barrier", "Notes"],
    ["Short strangle", "none", "covered call"],
  ];
  const cells = BOOK.map((row, index) => [...row, ...extras[Math.min(index, 1)]]);
  expect(rowsOf("BOOK.GREEKS", fit, cells)).toEqual(expected);
});

test("empty rows and a row of totals stay empty, so that each result is level with its position", () => {
  const cells = [...BOOK.toSpliced(2, 0, [0, 0, 0, 0, 0]), [1499, "Total", "", "", ""]];
  const blank = new Array(6).fill("");
  expect(rowsOf("BOOK.GREEKS", fit, cells)).toEqual([...expected.toSpliced(2, 0, blank), blank]);
});

test("whole columns end with their last position", () => {
  const cells = [...BOOK, ...new Array(50_000).fill([0, 0, 0, 0, 0])];
  expect(rowsOf("BOOK.GREEKS", fit, cells)).toEqual(expected);
});

const WIDE = [...HEADER, "Exercise", "Symbol", "Buy/Sell"];
const SOUND = [1, "call", 100, 1, 100, "", "", "buy"];

test.each([
  [{ 0: "ten" }, /quantity is "ten"/],
  [{ 0: "" }, /no quantity/],
  [{ 0: { code: "#N/A" } }, /quantity is "#N\/A"/],
  [{ 1: "future" }, /type is "future"/],
  [{ 1: 0 }, /no type/],
  [{ 2: 0 }, /no strike/],
  [{ 2: -5 }, /strike is -5/],
  [{ 3: 0 }, /no expiry/],
  [{ 3: 30 }, /looks like days/],
  [{ 3: "2024-12-20" }, /before the fit's date/],
  [{ 3: "06/07/2025" }, /day or its month/],
  [{ 4: { code: "#REF!" } }, /multiplier is "#REF!"/],
  [{ 4: -100 }, /multiplier is -100/],
  [{ 5: "bermudan" }, /exercise is "bermudan"/],
  [{ 6: "XYZ250620P00100000" }, /both as call and as put/],
  [{ 6: "XYZ250620C00105000" }, /both as 100 and as 105/],
  [{ 7: "" }, /the side is/],
  [{ 0: -1 }, /the quantity is negative/],
])("a bad row %j is an error of its own, and no total leaves it out", (change, message) => {
  const cells = [WIDE, SOUND, Object.assign([...SOUND], change), SOUND];
  const [, above, bad, below] = evaluate("BOOK.GREEKS", [fit, cells]);
  expect(above[0]).toBeGreaterThan(0);
  expect(below).toEqual(above);
  expect(bad).toEqual(new Array(6).fill(expect.objectContaining({ message: expect.stringMatching(message) })));
  for (const name of ["SCENARIOS", "VAR", "ES"]) {
    expect(refusalOf(`BOOK.${name}`, fit, cells, 0.01, 0.01)).toMatch(/^Row 3 of positions: /);
  }
});

test("a position on another underlying is refused, but not a weekly root", () => {
  const book = (...roots) => [["Symbol", "Qty"], ...roots.map((root) => [`${root}250620C00100000`, 1])];
  expect(rowsOf("BOOK.GREEKS", fit, book("SPX", "SPXW"))).toHaveLength(3);
  expect(refusalOf("BOOK.VAR", fit, book("SPX", "SPX", "SPY"), 0.01, 0.01)).toMatch(/Row 4 .*on SPY, not SPX/);
  expect(refusalOf("BOOK.VAR", [...fit, ["underlying", "TSLA"]], book("AAPL"), 0.01, 0.01)).toMatch(/AAPL, not TSLA/);
});

test.each([
  [BOOK.slice(1), /no header with Quantity/],
  [
    [
      ["Qty", "Qty", "Type"],
      [1, 2, "share"],
    ],
    /Columns 1 and 2/,
  ],
  [
    [
      ["Qty", "Note"],
      [1, "x"],
    ],
    /no column headed Type/,
  ],
  [[HEADER, ...new Array(10_001).fill(BOOK[2])], /more than 10,000 positions/],
])("a table that cannot be a book is refused whole", (cells, message) => {
  expect(() => readPositions(cells)).toThrow(message);
});
