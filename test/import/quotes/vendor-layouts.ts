import { blocks, type Case, comma, DATED, each, grouped, sides, us } from "./layout-case";
import { DATE, EXPIRIES, letter, lines, type Made, occ, PAIRS, QUOTES, spell, SPOT } from "./synthetic";

const monthLetter = (q: Made) => String.fromCharCode(64 + Number(q.expiry.slice(5, 7)) + (q.type === "put" ? 12 : 0));
const lettered = (q: Made) =>
  `${spell(q.expiry, "yy Mon")} ${q.strike}.00 (SYN${spell(q.expiry, "yydd")}${monthLetter(q)}${q.strike}-E)`;
const FIRST = PAIRS.filter(({ days }) => days === 45);
const ONE_EXPIRY = { date: DATE, expiry: EXPIRIES[0].expiry };

/** Synthetic quotes, laid out as data vendors and brokers do. */
export const VENDOR_LAYOUTS: Record<string, Case> = {
  "a row per option, month first, with an exchange's letter": {
    input: lines(
      "underlying,underlying_last, exchange,optionroot,type,expiration,quotedate,strike,last,bid,ask,volume",
      each(
        (q) =>
          `SYN,1200,C,${occ(q, q.strike > 1200 ? "AAA" : "BBB")},${q.type},${us(q.expiry)},${us(DATE)},${q.strike},0,${q.bid},${q.ask},3`,
      ),
    ),
    spot: SPOT,
  },
  "strike and expiry only inside the name, under two titles": {
    input: lines(
      "SYN (SYNTHETIC INDEX),1200.00,+1.50,",
      "Mar 04 2031 @ 11:30 ET,",
      "Calls,Last Sale,Bid,Ask,Vol,Puts,Last Sale,Bid,Ask,Vol,",
      sides(({ call, put }) => `${[call, put].map((q) => `${lettered(q)},0.0,${q.bid},${q.ask},12`).join()},`),
    ),
    hoursLeft: 4.5,
    spot: SPOT,
  },
  "sides about the strike, with labels in the titles": {
    input: lines(
      "",
      "Synthetic Index,Last: 1200,Change:  3.1",
      '"Date: March 4, 2031 at 4:15 PM EST",Bid: 1190,Ask: 1210,Size: 1*1',
      "Expiration Date,Calls,Bid,Ask,IV,Strike,Puts,Bid,Ask,IV",
      sides(
        ({ call: c, put: p }) =>
          `${spell(c.expiry, "Fri Mon dd yyyy")},${occ(c, "SYNW")},${c.bid},${c.ask},0,${c.strike},${occ(p, "SYNW")},${p.bid},${p.ask},0.2`,
      ),
    ),
    hoursLeft: -0.25,
    spot: SPOT,
  },
  "strikes in thousandths and three date columns": {
    input: lines(
      '"date","symbol","exdate","last_date","cp_flag","strike_price","best_bid","best_offer","ticker"',
      each(
        (q) =>
          `20310304,"Q.${q.strike}${q.days}",${spell(q.expiry, "yyyymmdd")},NA,"${letter(q)}",${q.strike}000,${q.bid},${q.ask},"SYN"`,
      ),
    ),
  },
  "bracketed headers with a side's letter": {
    input: lines(
      "[QUOTE_UNIXTIME], [QUOTE_DATE], [UNDERLYING_LAST], [EXPIRE_DATE], [DTE], [C_SIZE], [C_BID], [C_ASK], [STRIKE], [P_BID], [P_ASK], [P_LAST], [STRIKE_DISTANCE]",
      sides(
        ({ call: c, put: p }) =>
          `1930406400, ${DATE},1200, ${c.expiry},${c.days}.04, 1 x 2,${c.bid},${c.ask},${c.strike},${p.bid},${p.ask}, ,7`,
      ),
    ),
    spot: SPOT,
  },
  "a data frame with its index, and the dates of last trades": {
    input: lines(
      ",contractSymbol,lastTradeDate,strike,lastPrice,bid,ask,impliedVolatility,inTheMoney",
      QUOTES.map(
        (q, k) => `${k},${occ(q)},2031-02-1${k % 9} 14:00:00+00:00,${q.strike}.0,1.5,${q.bid},${q.ask},0.2,False`,
      ),
    ),
    options: DATED,
  },
  "a mirrored put side, with quantities and Indian grouping": {
    input: lines(
      "CALLS,,PUTS",
      ",OI,LTP,BID QTY,BID,ASK,ASK QTY,STRIKE,BID QTY,BID,ASK,ASK QTY,LTP,OI,",
      sides(
        ({ call: c, put: p }) =>
          `,-,-,"1,20,000",${c.bid},${c.ask},50,${grouped(c.strike)},50,${p.bid},${p.ask},50,-,2,`,
        FIRST,
      ),
    ),
    options: ONE_EXPIRY,
    quotes: QUOTES.slice(0, 10),
  },
  "a header with one name too many, and a download stamp": {
    input: lines(
      'Strike,Moneyness,Bid,Ask,Ratio,IV,Type,"Last Trade"',
      QUOTES.slice(0, 10).map((q) => `${grouped(q.strike)},+1.00%,${q.bid},${q.ask},20.00%,${q.type},02/28/31`),
      '"Downloaded as of 03-05-2031 08:00am CST"',
    ),
    options: ONE_EXPIRY,
    quotes: QUOTES.slice(0, 10),
  },
  "semicolons, decimal commas and days, without a type": {
    input: lines(
      "Strike;Bid;Ask;Expiry",
      sides(({ call: q }) => `${q.strike};${comma(q.bid)};${comma(q.ask)};${q.days}`),
    ),
    options: { type: "call" },
    quotes: PAIRS.map(({ call }) => call),
  },
  "two halves, each with its strike, under separator rows": {
    input: lines(
      "Calls",
      "Strike,Ticker,Bid,Ask,IVM,Strike,Ticker,Bid,Ask,IVM",
      blocks((expiry, pairs, days) => [
        `${spell(expiry, "dd-Mon-yy")} (${days - 1}d); CSize 100; R 4.00; FF 1190`,
        sides(
          ({ call, put }) =>
            [call, put]
              .map((q) => `${q.strike},SYN ${spell(expiry, "mm/dd/yy")} ${letter(q)}${q.strike},${q.bid},${q.ask},20`)
              .join(),
          pairs,
        ),
      ]),
    ),
    options: DATED,
  },
  "a statement with the underlying's quote, then a block per expiry": {
    input: lines(
      "Stock quote and option quote for SYN on 3/4/31 15:59:00",
      "",
      "UNDERLYING",
      "LAST,LX,Net Chng,BID,BX,ASK,AX",
      "1200,P,+2,1199,P,1201,P",
      blocks((expiry, pairs, days) => [
        "",
        `${spell(expiry, "dd Mon yy").toUpperCase()}  (${days})  100`,
        ",,BID,BX,ASK,AX,Exp,Strike,BID,BX,ASK,AX,,",
        sides(
          ({ call: c, put: p }) =>
            `,,${c.bid},C,${c.ask},P,${spell(expiry, "dd Mon yy")},${c.strike},${p.bid},C,${p.ask},C,,`,
          pairs,
        ),
      ]),
    ),
    options: DATED,
    spot: SPOT,
  },
  "a web page's copy: calls, then puts, under each expiry": {
    input: lines(
      "Quotes as of March 4, 2031",
      blocks((expiry, pairs) =>
        (["call", "put"] as const).flatMap((type) => [
          `${type}s for ${spell(expiry, "Mon dd, yyyy")}`,
          "Strike\tLast Price\tBid\tAsk\t% Change",
          ...pairs.map(
            (pair) => `${grouped(pair.strike).slice(1, -1)}\t-\t${pair[type].bid}\t${pair[type].ask}\t+1.00%`,
          ),
        ]),
      ),
    ),
  },
  "dates without a year, under rows that group them": {
    input: lines(
      "Exp. Date,Last,Bid,Ask,Strike,Last,Bid,Ask",
      blocks((expiry, pairs) => [
        `"${spell(expiry, "Mon dd, yyyy")}"`,
        sides(
          ({ call: c, put: p }) => `${spell(expiry, "Mon dd")},--,${c.bid},${c.ask},${c.strike},--,${p.bid},${p.ask}`,
          pairs,
        ),
      ]),
    ),
    options: DATED,
  },
  "puts on the left, with no word of it": {
    input: lines(
      "Days,Bid,Ask,Strike,Ask,Bid",
      sides(({ call: c, put: p }) => `${c.days},${p.bid},${p.ask},${c.strike},${c.ask},${c.bid}`),
    ),
  },
  "glued headers, in capitals": {
    input: lines(
      "TICKER,STKPX,EXPIRDATE,YTE,STRIKE,CVOLU,CBIDPX,CVALUE,CASKPX,PBIDPX,PVALUE,PASKPX,IRATE,DIVRATE,TRADE_DATE",
      sides(
        ({ call: c, put: p }) =>
          `SYN,1200,${us(c.expiry)},0.1,${c.strike},5,${c.bid},1,${c.ask},${p.bid},1,${p.ask},0.04,0.01,${us(DATE)}`,
      ),
    ),
    spot: SPOT,
  },
  "flattened paths": {
    input: lines(
      "details.ticker,details.contract_type,details.expiration_date,details.strike_price,day.close,last_quote.bid,last_quote.bid_size,last_quote.ask,underlying_asset.price",
      each((q) => `O:${occ(q)},${q.type},${q.expiry},${q.strike},3,${q.bid},10,${q.ask},1200`),
    ),
    options: DATED,
    spot: SPOT,
  },
  "a broker's descriptions": {
    input: lines(
      "Financial Instrument,Bid Size,Bid,Ask",
      each((q) => `SYN ${spell(q.expiry, "Mondd'yy")} ${q.strike} ${q.type.toUpperCase()},4,${q.bid},${q.ask}`),
    ),
    options: DATED,
  },
  "a broker's fields": {
    input: lines(
      "symbol,lastTradeDateOrContractMonth,strike,right,bid,ask,undPrice",
      each((q) => `SYN,${spell(q.expiry, "yyyymmdd")},${q.strike},${letter(q)},${q.bid},${q.ask},1200`),
    ),
    options: DATED,
    spot: SPOT,
  },
  "prices in units of the underlying, and a Unix time": {
    input: lines(
      "instrument_name,timestamp,bid_price,ask_price,mark_iv,underlying_price",
      each(
        (q) =>
          `SYN-${spell(q.expiry, "ddMonyy").toUpperCase()}-${q.strike}-${letter(q)},${Date.parse(DATE) + 3.6e6},${q.bid / SPOT},${q.ask / SPOT},20,1200`,
      ),
    ),
    hoursLeft: 7,
    spot: SPOT,
  },
  "the type after the strike": {
    input: lines(
      "Strike,Bid,Ask,DTE",
      each((q) => `${q.strike}${letter(q)},$${q.bid},$${q.ask},${q.days}`),
    ),
  },
};
