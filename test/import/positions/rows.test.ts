import { readPositions } from "../../../src/library/marks";
import { bookOf, described, tableOf } from "../../support/positions";

const TERMS = "Type,Strike,Expiry";
const PUT = "put,80,2031-04-18";
const SYMBOL = "ZQX310418P00080000";

describe("an option's multiplier", () => {
  test.each([
    ["its cell", `Symbol,Qty,Mult,Mark,Value\n${SYMBOL},2,10,1.5,300`, 20],
    ["its value", `Symbol,Qty,Mark,Value\n${SYMBOL},2,1.5,30`, 20],
    ["its value, where quantities are units", `Symbol,Qty,Mark,Value\n${SYMBOL},200,1.5,300`, 200],
    ["its value, with a price that is rounded", `Qty,${TERMS},Price,Value\n2,${PUT},0.03,5`, 200],
    ["its listing", `Symbol,Qty\n${SYMBOL},2`, 200],
    ["its listing, where the value is in another currency", `Symbol,Qty,Mark,Value\n${SYMBOL},2,1.5,276`, 200],
    ["its listing, beside a stale last price", `Symbol,Qty,Last,Value\n${SYMBOL},2,3,300`, 200],
    ["a known index", `Underlying,Qty,${TERMS}\n^SPX,2,${PUT}`, 200],
    ["nothing, for the fit to settle", `Underlying,Qty,${TERMS}\nZQX,2,${PUT}`, "2?"],
  ])("comes from %s", (_, text, units) => {
    expect(bookOf(text)[0]).toContain(`2031-04-18 ${units}`);
  });
});

test.each([
  [`Contracts,${TERMS}\n2,${PUT}`, /no multiplier/],
  [`Lots,Symbol\n2,NIFTY3131130500PE`, /no multiplier/],
  [`Qty,${TERMS},Multiplier\n2,${PUT},\n1,${PUT},100`, /no multiplier/],
  [`Symbol,Qty\nODAX 18APR31 20000 P,2`, /no multiplier/],
  [`Symbol,Qty,Lot size\nNIFTY3131130500PE,150,75`, /of units, or of lots/],
  [`Symbol,Qty,Price,Value\n${SYMBOL},2,150,300`, /of a contract or of a unit/],
  [`Symbol,Qty,Price,Value\n${SYMBOL},2,1.5,-300`, /shows it short/],
  [`Symbol,Qty\nShort ZQX 18APR31 80 P,2`, /^!/],
  [`Short positions\nSymbol,Qty\n${SYMBOL},2`, /shows it short/],
  [`Symbol,Qty\nZQX1310418P00080000,2`, /ZQX1 is an adjusted series/],
  [`Symbol,Underlying,Qty,Mult\nZQX1 18APR31 80 P,ZQX,2,100`, /adjusted series/],
  [`Symbol,Description,Qty\n${SYMBOL},PUT ZEDQUEX ADJ 3:2,2`, /adjusted series/],
  [`Symbol,Underlying,Qty\nXSP310418P00500000,SPX,2`, /both as SPX and as XSP/],
  ...["ZQX31041P00080000", "ZQX310418P0080000", "ZQX310418P080000", "ZQX 310418 00080000", "ZQX31418P80"].map(
    (slip) => [`Symbol,Qty\n${slip},2`, /^!2/] as const,
  ),
  [`Symbol,Underlying,Qty\nZQX31041P00080000,ZQX,2`, /^!2/],
  [`Symbol,Qty\nZQX310431P00080000,2`, /does not exist/],
  [`Symbol,Qty\nZQX310418P80000,2`, /may be 80000 or 80/],
  [`Symbol,Qty,Mult\nZQX 18APR31 80/85 P,2,100`, /^!2/],
  [`Symbol,Qty,Mult\nZQX 18APR31 80 85 P,2,100`, /^!2/],
  [`Symbol,Qty,Expiry\n${SYMBOL},2,2031-05-16`, /expiry is given both/],
  [`Description,Qty,Mult\nPUT ZEDQUEX CORP $80 EXP 04/18/31,2,100`, /names no ticker/],
  [`Symbol,Qty\nQVM1,2`, /may be no share/],
  [`Symbol,Qty\nU1234567,2`, /neither a ticker/],
  [`Symbol,Qty\nBTC-PERPETUAL,2000`, /neither a ticker/],
  [`Symbol,Qty\nCASH,5000`, /may be no share/],
  [`Symbol,Qty,Price,Value\nZQX,2,1.5,300`, /may be no share/],
  [`Symbol,Qty,Expiry\nZQX,2,2031-04-18`, /may be no share/],
  [`Symbol,Qty,Type\nZQX,2,Warrant`, /it is "Warrant"/],
  [`Symbol,Qty,Type,Mult\nZQX,2,future,50\nZQX,100,share,1`, /underlying of its own/],
  [`Symbol,Qty\nZQX,\n${SYMBOL},2`, /no quantity/],
  [`Symbol,Qty,Value\nPrivate placement,,5000`, /^!2/],
  [`Symbol,Qty\nZQX,1,500\nYWV,3`, /3 fields/],
  [`Qty,${TERMS},Style\n2,${PUT},AM`, /exercise is "AM"/],
  [`Qty,${TERMS}\n2,put,80,7\n2,put,80,30`, /7, which looks like days/],
  [`Qty,${TERMS}\n2,put,80,30.5`, /looks like days/],
  [`Qty,${TERMS}\n2,put,95%,0.5`, /strike is "95%"/],
])("the first row of %j stays unread", (text, problem) => {
  expect(bookOf(text)[0]).toMatch(problem);
});

test.each([
  ["Symbol,Qty\nZQX,300\nSUM,1000", ["ZQX share 300", "SUM share 1000"]],
  ["Symbol,Qty\nZQX,300\nYWV,700\nSum,1000", ["ZQX share 300", "YWV share 700"]],
  ["Symbol,Qty\nZQX,300\nYWV,700\n,1000", ["ZQX share 300", "YWV share 700"]],
  ["Symbol,Qty\nZQX,300\nZQX,200\nZQX,100", ["ZQX share 300", "ZQX share 200", "ZQX share 100"]],
  [
    "Instrument,Qty\nC,1\nSPOT,2\nPE,3\nLOT,4\nB,5",
    ["C share 1", "SPOT share 2", "PE share 3", "LOT share 4", "B share 5"],
  ],
  ["Symbol,Qty,Price\nCASH,10,70\nBILL,5,50\nUSD,3,60", ["CASH share 10 @70", "BILL share 5 @50", "USD share 3 @60"]],
  ["Ticker,Qty,Type\n7203,100,stock\nywv,5,stock", ["7203 share 100", "YWV share 5"]],
  ["Underlying,Qty,Type\n7203,100,stock", ["7203 share 100"]],
  ["Code,Ticker,Qty\nDESK,ZQX,100", ["ZQX share 100"]],
  ["Name,Qty,Type\nZedquex Corp,1,share\nYawvale Inc,2,share", ["ZEDQUEX CORP share 1", "YAWVALE INC share 2"]],
  ["Position,Shares,Symbol\n1,50,ZQX\n2,70,YWV", ["ZQX share 50", "YWV share 70"]],
  ["Symbol,Qty\n/ESH1,2\nCLH5,-1", ["/ESH1 future 100", "CLH5 future -1000"]],
  ["Symbol,Qty,Mult,Mark\n/ZNH1,2,1000,110'165", ["/ZNH1 future 2000"]],
  ["Symbol,Qty\nSPX081122P00800000,1", ["SPX put 800 2008-11-21 09:30 100"]],
  ["Symbol,Qty\nSPX250417P05000000,1", ["SPX put 5000 2025-04-17 09:30 100"]],
  ["Symbol,Qty\nSPX US 03/28/31 P5000 Index,1", ["SPX put 5000 2031-03-28 100"]],
  ["Symbol,Qty\nVIXW310312C00020000,1", ["VIX call 20 2031-03-12 09:30 100"]],
  [`Qty,${TERMS}\n1,put,80,2031-04-18 09:30`, ["put 80 2031-04-18 09:30 1?"]],
])("%j is read", (text, book) => {
  expect(bookOf(text)).toEqual(book);
});

test.each([
  [`Qty,${TERMS}\n1,put,80,05/06/2031`, { dateOrder: "dmy" }, "put 80 2031-06-05 1?"],
  [`Qty;${TERMS.replaceAll(",", ";")}\n1;put;4.500;3m`, { decimalMark: "comma" }, "put 4500 0.25 1?"],
  ["Instrument,Qty\nNIFTY31MAR30500PE,75", { expiryDay: "last-tuesday" }, "NIFTY put 30500 2031-03-25 75"],
])("%j is a question, which %j answers", (text, answer, position) => {
  const { positions, questions } = tableOf(text);
  expect(positions).toEqual([{ row: 2, problem: expect.any(String) }]);
  expect(questions).toHaveLength(1);
  expect(bookOf(text, answer)).toEqual([position]);
});

test("a row is excluded by its number or by a column, and is then listed", () => {
  const { positions, leftOut } = tableOf("Symbol,Qty,Exclude\nZQX,1,\n???,2,x\nYWV,3,no\nXUT,4,", { exclude: [5] });
  expect(positions.map(described)).toEqual(["ZQX share 1", "YWV share 3"]);
  expect(leftOut).toMatchObject([{ row: 3 }, { row: 5, label: "XUT", reason: "You excluded it." }]);
});

test("a list of instruments has one of each, whatever else it says", () => {
  const options = { withoutQuantities: true };
  expect(bookOf(`Symbol\nZQX\n${SYMBOL}`, options)).toEqual(["ZQX share 1", "ZQX put 80 2031-04-18 100"]);
  expect(bookOf(`Underlying,${TERMS},Multiplier,Quantity\nZQX,share,,,,\nZQX,${PUT},100,-7`, options)).toEqual([
    "ZQX share 1",
    "ZQX put 80 2031-04-18 100",
  ]);
});

test("a position carries its row's label, currency, spot and text", () => {
  const [position] = tableOf(`Symbol,Qty,Ccy,Underlying price,Strategy\n${SYMBOL},2,usd,84,=wheel`).positions;
  expect(position).toMatchObject({ label: SYMBOL, currency: "USD", spot: 84, listedExercise: "american" });
  expect(position).toHaveProperty("columns.Strategy", "=wheel");
});

test("positions of two days, or on two sheets, are not added up unasked", () => {
  expect(bookOf("Report date,Symbol,Qty\n2031-03-04,ZQX,1\n2031-03-05,ZQX,1")[1]).toMatch(/Keep one day's/);
  const sheet = (name, ticker) => ({
    name,
    grid: [
      ["Symbol", "Qty"],
      [ticker, 1],
    ],
  });
  const source = { sheets: [sheet("Mine", "ZQX"), sheet("Yours", "YWV")] };
  expect(readPositions(source)).toMatchObject({
    positions: [{ problem: /sheets/ }, {}],
    questions: [{ setting: "sheet" }],
  });
  expect(readPositions(source, { sheet: "Yours" }).positions.map(described)).toEqual(["YWV share 1"]);
});

test("a second table of options is not lost for want of a known header", () => {
  expect(bookOf(`Symbol,Qty\nZQX,1\nSymbol,Price,Held\n${SYMBOL},1.5,2`)).toEqual([
    "ZQX share 1",
    expect.stringMatching(/^!3/),
  ]);
});

test("a desk's own list of open trades is a book", () => {
  expect(bookOf(`Trade ID,Trade date,Symbol,Qty,Credit\n7,2031-03-03,${SYMBOL},-2,300`)).toEqual([
    "ZQX put 80 2031-04-18 -200",
  ]);
});

test("a list of trades is no list of positions", () => {
  const trades = "Activity Date,Instrument,Trans Code,Quantity,Price\n3/4/2031,ZQX,Sell,10,$84.00";
  expect(() => tableOf(trades)).toThrow(/lists trades/);
});

test("no slip of one character in a symbol turns an option into shares, or drops it", () => {
  for (const symbol of [SYMBOL, "ZQX 04/18/2031 80.00 P", "-ZQX310418P80", "ZQX Apr 18 '31 $80 Put"]) {
    for (let at = 0; at < symbol.length; at++) {
      for (const slip of ["", "O", symbol[at].repeat(2)]) {
        const cells = [
          ["Symbol", "Qty"],
          [symbol.slice(0, at) + slip + symbol.slice(at + 1), 2],
        ];
        expect(readPositions(cells).positions.map(described)).toEqual([expect.stringMatching(/^!2| put /)]);
      }
    }
  }
});
