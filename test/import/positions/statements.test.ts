// Synthetic statements, each laid out as some broker or fund lays out its own.
import { readText } from "../../../src/import";
import { readPositions } from "../../../src/library/marks";
import { formatWhen } from "../../../src/time/date-time";
import { described, tableOf } from "../../support/positions";

const SHARES = "ZQX share 200 @84";
const CALLS = "ZQX call 90 2031-04-18 -200 @1.01";
const PUTS = "ZQX put 77.5 2031-06-20 300 @1.67";
const BOOK = [SHARES, CALLS, PUTS];

const STATEMENTS = {
  "two accounts, each with its header, cash and total": {
    text: `"Positions for All-Accounts as of 09:13 PM ET, 03/14/2031","","","","","",""

      "Individual ...111"
      "Symbol","Description","Qty (Quantity)","Price","Price Chng % (Price Change %)","Mkt Val (Market Value)","Cost Basis","Ratings","Security Type"
      "ZQX","ZEDQUEX CORP","200","$84.00","1.2%","$16,800.00","$9,000.00","C","Equity"
      "ZQX 04/18/2031 90.00 C","CALL ZEDQUEX CORP $90 EXP 04/18/31","-2","$1.01","N/A","-$202.00","-$300.00","--","Option"
      "Cash & Cash Investments","--","--","--","--","$50.00","--","--","Cash and Money Market"
      "Account Total","--","--","--","--","$16,648.00","--","--","--"

      "Roth IRA ...222"
      "Symbol","Description","Qty (Quantity)","Price","Price Chng % (Price Change %)","Mkt Val (Market Value)","Cost Basis","Ratings","Security Type"
      "ZQX 06/20/2031 77.50 P","PUT ZEDQUEX CORP $77.5 EXP 06/20/31","3","$1.67","N/A","$501.00","$450.00","--","Option"
      "YWV","YAWVALE TREASURY BOND ETF","10","$31.40","0%","$314.00","$300.00","B","ETFs & Closed End Funds"
      "912000AA1","US TREASURY BILL DUE 06/19/31","5,000","$99.10","0%","$4,955.00","$4,900.00","--","Fixed Income"
      "Futures Cash","--","--","--","--","$0.00","--","--","--"
      "Account Total","--","--","--","--","$5,770.00","--","--","--"`,
    book: [...BOOK, "YWV share 10 @31.4"],
    leftOut: [7, 14, 15],
    asOf: "2031-03-14 21:13",
  },
  "account types, a money fund, pending activity and a footer": {
    text: `Account Number,Account Name,Symbol,Description,Quantity,Last Price,Last Price Change,Current Value,Cost Basis Total,Type
      X100,Individual,ZQMXX**,HELD IN MONEY MARKET,,,,$250.00,,Cash,
      X100,Individual,ZQX,ZEDQUEX TOTAL,200,$84.00,+$0.10,$16800.00,$9000.00,Cash,
      X100,Individual, -ZQX310418C90,ZQX APR 18 2031 $90 CALL,-2,$1.01,-$0.02,-$202.00,$300.00,Margin,
      X100,Individual, -ZQX310620P77.5,ZQX JUN 20 2031 $77.50 PUT,3,$1.67,$0.00,$501.00,$450.00,Margin,
      X100,Individual,YWV,YAWVALE INC,-10,$31.40,$0.00,-$314.00,$300.00,Short,
      X100,Individual,912000AA1,UNITED STATES TREAS BILLS ZERO CPN 0.00000% 06/19/2031,5000,$99.10,$0.00,$4955.00,n/a,Cash,
      X100,Individual,Pending Activity,,,,,-$34.56,,

      "The data in this spreadsheet is for your information only, and is not advice."
      "Date downloaded Mar-04-2031 10:44 a.m ET"`,
    book: [...BOOK, "YWV share -10 @31.4"],
    leftOut: [2, 7, 8],
    asOf: "2031-03-04 10:44",
  },
  "a summary and filters above the header, lots by date, and a stale last price": {
    text: `Account Summary
      Account,Net Account Value,Total Gain $
      Brokerage -0001,20000.00,100.00

      View Summary - All Positions
      Symbol,Security type(s),Sort by,Sort order,
      ,All,Symbol,Asc,

      Symbol,Last Price $,Change $,Qty #,Price Paid $,Total Gain $,Value $
      ZQX,84.00,0.10,200.0000,45.00,7800.00,16800.00
      01/15/2029,84.00,0.10,150.0000,40.00,6600.00,12600.00
      02/20/2030,84.00,0.10,50.0000,60.00,1200.00,4200.00
      ZQX Apr 18 '31 $90 Call,2.02,0.00,-2.0000,1.50,98.00,-202.00
      ZQX Jun 20 '31 $77.50 Put,1.67,0.00,3.0000,1.50,51.00,501.00
      SOME BANK CD 3.85% 08/24/2031,99.99,--,10000.0000,100.00,-1.00,9999.00
      CASH,,,,,,1670.00,
      TOTAL,,,,,7948.00,28768.00,

      Generated at Mar 4 2031 03:12 PM ET`,
    book: BOOK,
    leftOut: [15, 16],
    asOf: "2031-03-04 15:12",
  },
  "holdings above their transactions": {
    text: `Account Number,Investment Name,Symbol,Shares,Share Price,Total Value,
      1111,ZEDQUEX TOTAL STOCK MARKET ETF,ZQX,200,84,16800,
      1111,ZEDQUEX FEDERAL MONEY MARKET FUND,ZQFXX,640.12,1,640.12,
      1111,CASH ACCOUNT,null,75,1,75,

      Account Number,Trade Date,Settlement Date,Transaction Type,Investment Name,Symbol,Shares,Share Price,Net Amount,
      1111,2031-03-02,2031-03-03,Buy,ZEDQUEX TOTAL STOCK MARKET ETF,ZQX,10,83,-830,`,
    book: [SHARES],
    leftOut: [3, 4, 6],
  },
  "sections by asset class among orders, trades and gains": {
    text: `Account Statement for 000 (sample) since 3/1/31 through 3/14/31

      Cash Balance
      DATE,TIME,TYPE,REF #,DESCRIPTION,Misc Fees,AMOUNT,BALANCE
      3/3/31,09:31:05,TRD,1001,SOLD -2 ZQX 100 18 APR 31 90 CALL @1.50,-0.10,300.00,"5,300.00"

      Account Trade History
      ,Exec Time,Spread,Side,Qty,Pos Effect,Symbol,Exp,Strike,Type,Price
      ,3/3/31 09:31:05,SINGLE,SELL,-2,TO OPEN,ZQX,18 APR 31,90,CALL,1.50

      Equities
      Symbol,Description,Qty,Trade Price,Mark,Mark Value
      ZQX,ZEDQUEX CORP COM,+200,45.00,84.00,"$16,800.00"
      ,OVERALL TOTALS,,,,"$16,800.00"

      Options
      Symbol,Option Code,Exp,Strike,Type,Qty,Trade Price,Mark,Mark Value
      ZQX,ZQX310418C90,18 APR 31,90,CALL,-2,1.50,1.01,($202.00)
      ZQX,ZQX310620P77.5,JUN 31,77.5,PUT,+3,1.50,1.67,$501.00
      ,OVERALL TOTALS,,,,,,,$299.00

      Profits and Losses
      Symbol,Description,P/L Open,P/L Day,Mark Value
      ZQX,ZEDQUEX CORP COM,"$7,949.00",$20.00,"$17,099.00"

      Account Summary
      Net Liquidating Value,"$22,399.00"`,
    book: BOOK,
    leftOut: [4, 8],
    asOf: "2031-03-14",
  },
  "groups whose headings repeat a quantity, an index's level and two series": {
    text: `Position Statement for 000 (sample) on 3/4/31 11:49:04

      None
      Instrument,Qty,Days,Trade Price,Mark,P/L Open,BP Effect
      /MES,+1,,5010.50,5012.25,$8.75,"($1,265.00)"
      "Micro E-mini S&P 500, Mar-31 (prev. /MESH1)",+1,17,5010.50,5012.25,$8.75,
      SPX,,,,,($330.00),$0.00
      S&P 500 INDEX,0,,.00,5004.37,$0.00,
      100 21 MAR 31 4900 PUT,+1,17,63.50,33.20,($30.00),
      100 (Weeklys) 21 MAR 31 4900 PUT,-1,17,63.50,34.20,($30.00),
      ZQX,+200,,45.00,84.00,$1.00,
      100 18 APR 31 90 CALL,-2,45,1.50,1.01,$98.00,
      YWV,,,,,$1.00,
      YAWVALE INC COM,+10,,30.00,31.40,$14.00,

      Cash & Sweep Vehicle,"$5,300.00"
      OVERALL P/L YTD,$120.00
      BP ADJUSTMENT,$0.00
      OVERNIGHT FUTURES BP,"$4,000.00"
      AVAILABLE DOLLARS,"$4,000.00"`,
    book: [
      "/MESH1 future 5 @5012.25",
      "SPX share 0 @5004.37",
      "SPX put 4900 2031-03-21 09:30 100 @33.2",
      "SPX put 4900 2031-03-21 -100 @34.2",
      SHARES,
      CALLS,
      "YWV share 10 @31.4",
    ],
    leftOut: [16, 17, 18, 19, 20],
    asOf: "2031-03-04 11:49",
  },
  "rows that each start with their section's name": {
    text: `Statement,Header,Field Name,Field Value
      Statement,Data,Period,"March 4, 2031"
      Statement,Data,WhenGenerated,"2031-03-05, 08:00:00 EST"
      Mark-to-Market Performance Summary,Header,Asset Category,Symbol,Prior Quantity,Current Quantity,Current Price
      Mark-to-Market Performance Summary,Data,Stocks,ZQX,100,200,84
      Open Positions,Header,DataDiscriminator,Asset Category,Currency,Symbol,Open,Quantity,Mult,Cost Price,Close Price,Value,Code
      Open Positions,Data,Summary,Stocks,USD,ZQX,-,200,1,45,84,16800,
      Open Positions,Data,Lot,Stocks,USD,ZQX,"2030-01-15, 10:00:00",200,,45,84,16800,LT
      Open Positions,Total,,Stocks,USD,,,,,,,16800,
      Open Positions,Data,Summary,Equity and Index Options,USD,ZQX 18APR31 90 C,-,-2,100,1.5,1.01,-202,
      Open Positions,Data,Summary,Equity and Index Options,USD,ZQX 20JUN31 77.5 P,-,3,100,1.5,1.67,501,
      Open Positions,Data,Summary,Equity and Index Options,USD,BRK B 20JUN31 400 P,-,1,100,5,4,400,
      Open Positions,Data,Summary,Futures,USD,CLK1,-,-1,"1,000",70,71.5,-71500,
      Open Positions,Data,Summary,Options On Futures,USD,ES 21MAR31 4900 P,-,1,50,20,25,1250,
      Open Positions,Data,Summary,Bonds,USD,T 4 02/15/41,-,1000,1,99,98,980,
      Forex Balances,Header,Asset Category,Currency,Description,Quantity,Close Price,Value in USD
      Forex Balances,Data,Forex,USD,EUR,100,1.1,110
      Open Dividend Accruals,Header,Asset Category,Currency,Symbol,Ex Date,Quantity,Gross Rate
      Open Dividend Accruals,Data,Stocks,USD,ZQX,2031-03-03,200,0.2`,
    book: [...BOOK, "BRK.B put 400 2031-06-20 100 @4", "CLK1 future -1000 @71.5", "/ES put 4900 2031-03-21 50 @25"],
    leftOut: [4, 15, 16, 18],
    asOf: "2031-03-04",
  },
  "a query with coded sections, sides and levels of detail": {
    text: `BOF,U000,Query
      BOS,TRNT,Trades
      AssetClass,Symbol,TradeDate,Quantity,TradePrice,Buy/Sell
      STK,ZQX,20310303,100,83,BUY
      EOS,TRNT,1
      BOS,POST,Position; trade date basis
      AssetClass,Symbol,Description,UnderlyingSymbol,Multiplier,Strike,Expiry,Put/Call,ReportDate,Quantity,MarkPrice,Side,LevelOfDetail
      STK,ZQX,ZEDQUEX CORP,,1,,,,20310304,200,84,Long,SUMMARY
      STK,ZQX,ZEDQUEX CORP,,1,,,,20310304,200,84,Long,LOT
      OPT,ZQX   310418C00090000,ZQX 18APR31 90 C,ZQX,100,90,20310418,C,20310304,-2,1.01,Short,SUMMARY
      FOP,EW3H1 P4900,EW3 21MAR31 4900 P,ESH1,50,4900,20310321,P,20310304,1,25,Long,SUMMARY
      FUT,ESH1,ES 21MAR31,ES,50,,20310321,,20310304,1,5012,Long,SUMMARY
      EOS,POST,5
      EOF,U000`,
    book: [SHARES, CALLS, "ESH1 put 4900 2031-03-21 50 @25", "ESH1 future 50 @5012"],
    leftOut: [3],
    asOf: "2031-03-04",
  },
  "symbols in brackets, beside shares and a future": {
    text: `Portfolio
      Financial Instrument Description,Position,Currency,Market Price,Market Value,Security Type
      ZQX,200,USD,84,16800,STK
      ZQX    APR2031 90 C [ZQX   310418C00090000 100],-2,USD,1.01,-202,OPT
      SPX    MAR2031 4900 P [SPX   310321P04900000 100],1,USD,33.2,3320,OPT
      MES MAR2031,1,USD,5012,25060,FUT

      Cash Balances
      Currency,Amount
      USD,5300`,
    book: [SHARES, CALLS, "SPX put 4900 2031-03-21 09:30 100 @33.2", "MES MAR2031 future 5 @5012"],
    leftOut: [9],
  },
  "bids and asks, futures and their options": {
    text: `Account,Symbol,Type,Quantity,Exp Date,DTE,Strike Price,Call/Put,Underlying Last Price,Bid (Sell),Ask (Buy)
      5W1,ZQX,STOCK,200,,,,,84,83.5,84.5
      5W1,ZQX   310418C00090000,OPTION,-2,"Apr 18, 2031",45d,90,Call,84,1,1.02
      5W1,/ESM1,FUTURES,-1,"Jun 20, 2031",108d,,,5050,5049,5051
      5W1,./ESM1 EW3J1 310418P4800,FUTURES_OPTION,2,"Apr 18, 2031",45d,4800,Put,5050,30,31`,
    book: [SHARES, CALLS, "/ESM1 future -50 @5050", "/ESM1 put 4800 2031-04-18 100 @30.5"],
    asOf: "2031-03-04",
  },
  "a fund's holdings, with notes below": {
    text: `Zedquex Income ETF
      Fund Holdings as of,"Mar 04, 2031"
      Shares Outstanding,"1,000,000"

      Ticker,Name,Sector,Asset Class,Market Value,Weight (%),Shares,Price,Currency
      ZQX,ZEDQUEX CORP,Industrials,Equity,"16,800.00",90.1,200.00,84.00,USD
      C,CEE BANK INC,Financials,Equity,600.00,3.1,10.00,60.00,USD
      ZQX US 04/18/31 C90,ZQX US 04/18/31 C90,Derivatives,Other Derivatives,-202.00,-1.1,-2.00,1.01,USD
      4ZQX 310620P00077500,ZQX 06/20/2031 77.5 P,Derivatives,Option,501.00,2.7,3.00,1.67,USD
      USD,USD CASH,Cash and/or Derivatives,Cash,950.00,5.1,950.00,100.00,USD
      XTSLA,ZQ CASH FUND TREASURY SL AGENCY,Cash and/or Derivatives,Money Market,20.00,0.1,20.00,1.00,USD

      "Holdings are subject to change, and are no recommendation."`,
    book: [SHARES, "C share 10 @60", CALLS, PUTS],
    leftOut: [10, 11],
    asOf: "2031-03-04",
  },
  "options in words, in several orders": {
    text: `COB Date,Symbol,Security Description,Quantity,Price ($),Value ($)
      03/14/2031,ZQX,ZEDQUEX CORP,200,84,"16,800.00"
      03/14/2031,,ZQX 4/18/2031 Call $90.00,(2),1.01,(202.00)
      03/14/2031,ZQX#F2031R775000,PUT ZQX 06/20/31 77.500,3,1.67,501.00
      03/14/2031,,ZQX $90 Call 4/18/2031,(2),1.01,(202.00)
      03/14/2031,ZQX20Jun31P77.50,,3,1.67,501.00
      03/14/2031,ZQX,CALL ZEDQUEX S&P 500 $90 EXP 04/18/31,(2),1.01,(202.00)
      03/14/2031,ZQX Jun20'31 77.5 PUT @AMEX,,3,1.67,501.00
      03/14/2031,OPT_ZQX_20310418_C_90,,(2),1.01,(202.00)
      03/14/2031,ZQX310620P77500,ZQX 310620 77.50P,3,1.67,501.00`,
    book: [...BOOK, CALLS, PUTS, CALLS, PUTS, CALLS, PUTS],
    asOf: "2031-03-14",
  },
  "a sheet with headings by class and by ticker, and subtotals": {
    text: `Underlying,Type,Strike,Expiry,Qty,Multiplier,Mark
      ZQX,,,,,,
      ,share,,,200,1,84
      ,call,90,2031-04-18,-2,100,1.01
      ,put,77.5,2031-06-20,3,100,1.67
      ZQX Total,,,,201,,
      YWV,,,,,,
      ,share,,,10,1,31.4
      YWV Total,,,,10,,
      Grand Total,,,,211,,`,
    book: [...BOOK, "YWV share 10 @31.4"],
  },
  "lots that only their dates and their sum show": {
    text: `Symbol,Date Acquired,Quantity,Price
      Stocks,,,
      ZQX,Multiple,200,84
      ZQX,2029-01-15,150,84
      ZQX,2030-02-20,50,84
      Options,,,
      ZQX310418C00090000,2031-02-03,-2,1.01
      ZQX310418C00090000,2031-02-04,-2,1.01`,
    book: [SHARES, CALLS, CALLS],
  },
  "German headers and numbers": {
    text: `Stand: 04.03.2031
      Basiswert;Typ;Basis;Verfall;Stück;Kontraktgröße;Kurs;Währung
      ZQX;Aktie;;;200;1;84,00;EUR
      ZQX;Call;90,00;18.04.2031;-2;100;1,01;EUR
      ZQX;Put;77,50;20.06.2031;3;100;1,67;EUR
      Summe;;;;201;;;`,
    book: BOOK,
    asOf: "2031-03-04",
  },
  "prices in the coin": {
    text: `Instrument,Size,Mark Price,Index Price,Value
      BTC-28MAR31-90000-C,-0.5,0.02,80000,-800`,
    book: ["BTC call 90000 2031-03-28 -0.5 @1600"],
  },
  "units, weekly symbols and a future": {
    text: `Product,Instrument,Qty.,Avg.,LTP,P&L
      NRML,NIFTY31O0730500PE,-150,43.54,33.54,1500
      NRML,NIFTY31OCTFUT,75,31000,31010,750
      CNC,M&M,10,3000,3100,1000`,
    book: ["NIFTY put 30500 2031-10-07 -150 @33.54", "NIFTY31OCTFUT future 75 @31010", "M&M share 10 @3100"],
  },
};

describe.each(Object.entries(STATEMENTS))("%s", (_, { text, book, leftOut = [], asOf = null }) => {
  test("is read whole", () => {
    const table = tableOf(text);
    expect(table.positions.map(described)).toEqual(book);
    expect(table.leftOut.map(({ row }) => row)).toEqual(leftOut);
    expect(table.asOf && formatWhen(table.asOf)).toBe(asOf);
    expect(table.questions).toEqual([]);
  });

  test.each(["", 0, null])("is the same as a range with numbers, and %p for an empty cell", (empty) => {
    const { grid } = readText(text.replace(/^ +/gm, "")).sheets[0];
    const width = Math.max(...grid.map((row) => row.length));
    const typed = (cell) => (/^[+-]?\d*\.?\d+$/.test(cell) ? Number(cell) : cell || empty);
    const cells = grid.map((row) => Array.from({ length: width }, (_, column) => typed(row[column])));
    expect(readPositions(cells).positions.map(described)).toEqual(book);
  });
});
