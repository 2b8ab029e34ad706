// Headers, dates, codes and marks in the many ways that they are written.
import { meaningsOf } from "../../../../src/import/cells/phrases";
import { asked, DATE, lines, read, spell } from "../synthetic";
import {
  CALLS,
  CHAIN,
  chain,
  dateAfter,
  expectMarkets,
  expectPrices,
  type Option,
  OUT_OF_THE_MONEY,
  quotesOf,
  table,
} from "./chains";

const whole = (q: Option) => [DATE, q.expiry, q.type, 250, q.strike, q.bid, q.ask];
const undated = (options = CHAIN) =>
  table("Expiry,Type,Strike,Bid,Ask", (q) => [q.expiry, q.type, q.strike, q.bid, q.ask], options);

test.each([
  "Date of the Observation;Date on which the Option Expires;Call or Put Indicator;Closing Price of the Underlying Stock;Exercise Price of the Option;Highest Closing Bid;Lowest Closing Ask",
  "Trading Date of the Record;Option Contract Expiry Day;Kind of Option;Level of the Index;Option Strike Level;Best Bid Across Dealers;Best Offer Across Dealers",
  "opt_date;opt_expiry;opt_type;opt_spot;opt_strike;opt_bid;opt_ask",
  "q.TRADE_DT;q.EXPIRY_DT;q.CP;q.UNDL_PX;q.STRIKE_AMT;q.BID_PX;q.ASK_PX",
  "zzdate;zzexpiry;zztype;zzspot;zzstrike;zzbid;zzask",
  "tblEod.dbo.QuoteDate;tblEod.dbo.Maturity;tblEod.dbo.Right;tblEod.dbo.Spot;tblEod.dbo.K;tblEod.dbo.Bid;tblEod.dbo.Ask",
  "mkt_date;ctr_expiration;ctr_type;und_price;ctr_strike;nbbo_bid;nbbo_ask",
  "Datum der Notierung;Verfallsdatum der Option;Art der Option;Kurs des Basiswerts;Ausübungspreis der Option;Bester Geldkurs;Bester Briefkurs",
  "Date de cotation;Date d'échéance du contrat;Type d'option;Cours du sous-jacent;Prix d'exercice de l'option;Meilleur prix d'achat;Meilleur prix de vente",
  "Fecha de cotización;Fecha de vencimiento del contrato;Tipo de opción;Precio del subyacente;Precio de ejercicio de la opción;Mejor precio de compra;Mejor precio de venta",
  "Дата торгов;Дата исполнения опциона;Тип опциона;Цена базового актива;Цена исполнения;Лучший спрос;Лучшее предложение",
  "报价日期;期权到期日;期权类型;标的收盘价;期权行权价;期权买价;期权卖价",
])("reads the headers %s", (header) => {
  const reading = expectMarkets(read(lines("A title", table(header, whole))));
  expect(reading).toMatchObject({ sets: [{ spot: 250, date: DATE }], warnings: [] });
});

test.each([
  "Size of the Best Bid",
  "Date of the Last Trade",
  "Next Dividend Date",
  "Listing Date",
  "Previous Close of the Underlying",
  "Bid of the Underlying",
  "Historical Volatility",
  "Exchange Rate",
  "Put/Call Open Interest Ratio Bid",
  "index",
])("%s is no header to read", (header) => expect(meaningsOf([header])).toEqual([undefined]));

test("a phrase does not displace a plain header, nor fill a role that need not be filled", () => {
  const text = table("Expiry,Type,Strike,Bid,Ask,Dealer bid skew,IV skew,Breakeven price", (q) => [
    q.expiry,
    q.type,
    q.strike,
    q.bid,
    q.ask,
    1,
    0.2,
    q.strike + q.mid,
  ]);
  expect(
    read(text, { date: DATE })
      .columns.slice(5)
      .map(({ role }) => role),
  ).toEqual(["ignore", "ignore", "ignore"]);
});

test.each([
  ["date", "Zz,Expiry,Type,Strike,Bid,Ask"],
  ["expiry", "Date,Zz,Type,Strike,Bid,Ask"],
])("a question about the %s names the unread column that may hold it", (setting, header) => {
  const text = table(header, (q) => [DATE, q.expiry, q.type, q.strike, q.bid, q.ask]);
  const index = header.split(",").indexOf("Zz");
  expect(read(text).questions).toEqual([
    { setting, text: expect.stringMatching(`was found. Column ${index + 1} \\("Zz"\\)`), namesColumns: true },
  ]);
  expectMarkets(read(text, { columns: { [index]: setting } }));
});

test.each([
  "Котировки на 4 марта 2031 года",
  "Дата: вторник, 04 мар. 2031 г., 11:05",
  "Stand: Dienstag, 4. März 2031, 17:30 Uhr",
  "Cours du mardi 4 mars 2031 à 17h35",
  "Cotizaciones del 4 de marzo de 2031",
  "Cotações de terça-feira, 4 de março de 2031",
  "Quotazioni del 4 marzo 2031 alle 17:40",
  "Koersen van 4 mrt 2031",
  "行情日期:2031年3月4日 15:00",
  "2031年03月04日(火) 現在",
  "기준일 2031년 3월 4일",
  "2031. 3. 4. 종가",
  "Quotes of the 4th of March 2031",
])("takes the quote date from the title %s", (title) => {
  expect(expectMarkets(read(lines(`"${title}"`, undated()))).sets[0].date).toBe(DATE);
});

test.each(["Экспирация 18 апреля 2031", "Vencimiento: 18 de abril de 2031", "到期日 2031年4月18日"])(
  "takes the expiry from %s",
  (title) => {
    const near = CHAIN.slice(0, 14);
    expectMarkets(
      read(
        lines(
          title,
          table("Type,Strike,Bid,Ask", (q) => [q.type, q.strike, q.bid, q.ask], near),
        ),
        { date: DATE },
      ),
      near,
    );
  },
);

describe("types in codes", () => {
  const coded = (name: string, call: unknown, put: unknown, options = CHAIN) =>
    table(
      `Days,${name},Strike,Bid,Ask`,
      (q) => [q.days, q.type === "call" ? call : put, q.strike, q.bid, q.ask],
      options,
    );

  test.each([
    ["Type", 1, 0],
    ["cp_flag", 2, 1],
    ["Type", -1, 1],
    ["Tipo", "C", "V"],
    ["Art", "K", "V"],
    ["is_put", false, true],
    ["Zz", "A", "B"],
    ["Right", "Achat", "Vente"],
  ])("under %s as %p and %p are told apart by the prices", (name, call, put) => {
    for (const options of [CHAIN, OUT_OF_THE_MONEY, [...CHAIN].reverse()])
      expect(expectMarkets(read(coded(name, call, put, options)), options).warnings).toEqual([]);
  });

  test("are read beside a stray third, whose row is listed", () => {
    expect(expectMarkets(read(lines(coded("Type", 0, 1), "45,9,300,1,2"))).skipped).toMatchObject([{ row: 44 }]);
  });

  test("are read where the file has only one of them", () => {
    const puts = CHAIN.filter(({ type }) => type === "put");
    expectMarkets(read(coded("Type", 0, 1, puts)), puts);
    expectMarkets(read(coded("Type", 0, 1, CALLS)), CALLS);
  });

  test("are asked about where the prices cannot tell", () => {
    const pair = CHAIN.slice(0, 2);
    expect(read(coded("Type", 0, 1, pair)).questions).toMatchObject([{ setting: "callCode", choices: ["0", "1"] }]);
    expectMarkets(read(coded("Type", 0, 1, pair), { callCode: "0" }), pair);
  });

  test("are not needed for options that are all out of the money", () => {
    const text = table("Days,Strike,Bid,Ask", (q) => [q.days, q.strike, q.bid, q.ask], OUT_OF_THE_MONEY);
    expect(read(text).questions[0].choices).toContain("out-of-the-money");
    expectMarkets(read(text, { type: "out-of-the-money", spot: 250 }), OUT_OF_THE_MONEY);
  });
});

test.each(["$s", "$ S", "$*", "$A", "$ (c)", "c$"])("a price may be marked as %s", (pattern) => {
  const marked = (price: string, k: number) => (k % 4 ? pattern.replace("$", price) : price);
  expectPrices(read(table("Days,Type,Strike,Last", (q, k) => [q.days, q.type, q.strike, marked(q.mid.toFixed(2), k)])));
  expectPrices(
    read(
      table("Days;Type;Strike;Last", (q, k) => [
        q.days,
        q.type,
        q.strike,
        marked(q.mid.toFixed(2).replace(".", ","), k),
      ]),
    ),
  );
});

describe("expiries that name only a month", () => {
  const named = (...months: string[]) =>
    table("Expiry,Type,Strike,Bid,Ask", (q, k) => [months[Math.floor(k / 14)], q.type, q.strike, q.bid, q.ask]);

  test.each([
    ["Apr 2031", "Jun 2031", "Sep 2031"],
    ["avril 2031", "juin 2031", "sept. 2031"],
    ["апрель 2031", "июнь 2031", "сентябрь 2031"],
    ["2031年4月", "2031年6月", "2031年9月"],
    ["abril de 2031", "junio de 2031", "septiembre de 2031"],
    ["APR", "JUN", "SEP"],
    ["2031-04-18", "Jun-31", "Sep-31"],
  ])("as %s, %s and %s are the third Friday", (...months) => {
    const reading = expectMarkets(read(named(...months), { date: DATE }));
    expect(reading.warnings).toEqual([expect.stringMatching(/third Friday.*--expiry-day/)]);
  });

  test("may head blocks", () => {
    const blocks = ["April 2031", "June 2031", "September 2031"].map((month, k) =>
      lines(
        month,
        table("Type,Strike,Bid,Ask", (q) => [q.type, q.strike, q.bid, q.ask], CHAIN.slice(14 * k, 14 * k + 14)),
      ),
    );
    expectMarkets(read(lines(blocks), { date: DATE }));
  });

  test.each([
    ["last Thursday", ["2031-04-24", "2031-06-26", "2031-09-25"]],
    ["second-wednesday", ["2031-04-09", "2031-06-11", "2031-09-10"]],
    ["15", ["2031-04-15", "2031-06-15", "2031-09-15"]],
    ["last", ["2031-04-30", "2031-06-30", "2031-09-30"]],
  ])("may be on the %s instead", (expiryDay, dates) => {
    const { sets, warnings } = read(named("Apr31", "Jun31", "Sep31"), { date: DATE, expiryDay });
    expect([[...new Set(sets[0].quotes.map(({ expiry }) => expiry))], warnings]).toEqual([dates, []]);
  });

  test("that a spreadsheet has made the first of the month get a warning, and take a given day", () => {
    const text = named("2031-04-01", "2031-06-01", "2031-09-01");
    expect(read(text, { date: DATE }).warnings).toEqual([expect.stringMatching(/first of a month.*--expiry-day/)]);
    expectMarkets(read(text, { date: DATE, expiryDay: "third-friday" }));
  });

  test("are not confused with days that lack a year", () => {
    expect(() => read(named("Apr 18", "Jun 20", "Sep 19"), { date: DATE })).toThrow(/neither a full date nor a month/);
    expect(asked(read(named("Apr31", "Jun31", "Sep31")))).toEqual(["date"]);
  });
});

describe("a date on a weekend", () => {
  const FRIDAY = dateAfter(3);
  test.each([
    ["above", (text: string) => lines("Downloaded 2031-03-08 10:00", text), /Saturday/],
    ["below", (text: string) => lines(text, "Erstellt am 9. März 2031"), /Sunday/],
    ["labelled", (text: string) => lines(`Date,${spell("2031-03-09", "dd Mon yyyy")}`, text), /Sunday/],
  ])("%s the quotes becomes the Friday, in one warning", (_, wrap, weekday) => {
    const { sets, warnings } = read(wrap(undated()));
    expect([sets[0].date, sets[0].quotes[0].years * 365]).toEqual([FRIDAY, 42]);
    expect(warnings).toEqual([expect.stringMatching(weekday)]);
    expect(read(wrap(undated()), { date: FRIDAY }).warnings).toEqual([]);
  });

  test("in a column stands, and the Friday is offered", () => {
    const text = table("Timestamp,Expiry,Type,Strike,Bid,Ask", (q) => [
      "2031-03-09 08:00",
      q.expiry,
      q.type,
      q.strike,
      q.bid,
      q.ask,
    ]);
    expect(read(text)).toMatchObject({
      sets: [{ date: "2031-03-09" }],
      warnings: [expect.stringMatching(`Sunday.*--date ${FRIDAY}`)],
    });
  });

  test("stands in a market whose options expire on Sundays", () => {
    expect(read(lines("Date: 2031-03-08", undated(chain({ days: [5, 45] }))))).toMatchObject({
      sets: [{ date: "2031-03-08" }],
      warnings: [],
    });
  });
});

test.each([
  lines("Tenor,ATM,RR25,BF25", "1M,9.2,-0.4,0.14", "3M,9.4,-0.5,0.18"),
  lines("Expiry;10 Delta Put;25 Delta Put;ATM;25 Delta Call", "1M;10,2;9,6;9,2;9,1", "3M;10,6;9,9;9,4;9,2"),
  lines("Days,Delta,Implied volatility", "30,25,0.21", "30,50,0.2", "60,25,0.22"),
  lines("Vol,1M,3M", "10ΔP,10.2,10.6", "25ΔP,9.6,9.9", "ATM,9.2,9.4"),
])("says that a surface is by delta, and asks nothing: %j", (text) => {
  expect(() => read(text)).toThrow(/by delta/);
});

test.each([
  "OPT_TRD_DT,OPT_EXPIRY_DT,OPT_PUT_CALL_IND,OPT_STRIKE_PX,OPT_BID_PX,OPT_ASK_PX",
  "The Date of this Price,Expiration Date,Type,Strike,Highest Closing Bid Across All Exchanges,Lowest Closing Ask Across All Exchanges",
  "date,expiry,type,strike,best_bid_of_all_exchanges,best_offer_of_all_exchanges",
])("reads a database's header %s", (header) => {
  expectMarkets(read(table(header, (q) => [DATE, q.expiry, q.type, q.strike, q.bid, q.ask])));
});

test.each(["J31 M31 U31", "SYJ31 SYM31 SYU31", "J1 M1 U1", "6EJ1 6EM1 6EU1"])(
  "asks for the day of the futures' codes %s",
  (names) => {
    const text = table("Expiry,Type,Strike,Bid,Ask", (q, k) => [
      names.split(" ")[Math.floor(k / 14)],
      q.type,
      q.strike,
      q.bid,
      q.ask,
    ]);
    expect(asked(read(text, { date: DATE }))).toEqual(["expiryDay"]);
    expectMarkets(read(text, { date: DATE, expiryDay: "third-friday" }));
  },
);

test.each(["04/31 06/31 09/31", "3104 3106 3109", "4月 6月 9月"])("reads the contract months %s", (names) => {
  const text = table("Expiry,Type,Strike,Bid,Ask", (q, k) => [
    names.split(" ")[Math.floor(k / 14)],
    q.type,
    q.strike,
    q.bid,
    q.ask,
  ]);
  expect(expectMarkets(read(text, { date: DATE })).warnings).toEqual([expect.stringContaining("--expiry-day")]);
});

test("finds the spot under a row of units", () => {
  const chainText = table("Expiry,Type,Strike,Bid,Ask", (q) => [q.expiry, q.type, q.strike, q.bid, q.ask]);
  for (const units of ["USD,USD,USD", "[$],[$],per share"])
    expect(read(lines("Last,Change,Div", units, "250.5,1.2,0.85", "", chainText), { date: DATE }).sets[0].spot).toBe(
      250.5,
    );
});

test("reads a grid whose expiries name only a month, along either edge", () => {
  const rows = [
    ["", "Apr31", "Jun31"],
    ["240", "0.31", "0.3"],
    ["250", "0.29", "0.28"],
    ["260", "0.27", "0.26"],
  ];
  for (const grid of [rows, rows[0].map((_, k) => rows.map((row) => row[k]))])
    expect(quotesOf(read(grid, { date: DATE, spot: 251 }), "vol")).toEqual([
      "108,240,put,0.3",
      "108,250,put,0.28",
      "108,260,call,0.26",
      "45,240,put,0.31",
      "45,250,put,0.29",
      "45,260,call,0.27",
    ]);
});

test.each(["SYN * 2031 options", "SYN *31", "*", "Options for * 2031 (USD)"])(
  "reads the month in titles such as %s",
  (title) => {
    const blocks = ["APR", "JUN", "SEP"].flatMap((month, k) => [
      title.replace("*", month),
      table("Type,Strike,Bid,Ask", (q) => [q.type, q.strike, q.bid, q.ask], CHAIN.slice(14 * k, 14 * k + 14)),
    ]);
    expect(expectMarkets(read(lines(blocks), { date: DATE })).warnings).toEqual([
      expect.stringContaining("--expiry-day"),
    ]);
    expect(asked(read(lines("Downloaded in March 2031", blocks[1]), { date: DATE }))).toEqual(["expiry"]);
  },
);
