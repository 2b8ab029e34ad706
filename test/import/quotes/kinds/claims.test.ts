// A header is a claim, and the numbers must bear it out.
import { asked, DATE, lines, occ, read } from "../synthetic";
import {
  CALLS,
  CHAIN,
  chain,
  dateAfter,
  expected,
  expectMarkets,
  expectPrices,
  type Option,
  OUT_OF_THE_MONEY,
  quotesOf,
  round,
  table,
} from "./chains";

const lead = (q: Option) => [q.days, q.type, q.strike];
const LEAD = "Days,Type,Strike";

describe("of two columns headed as prices", () => {
  const breakEven = (q: Option) => round((100 * (q.mid + (q.type === "call" ? 1 : -1) * (q.strike - 250))) / 250);
  const timeValue = (q: Option) => round(q.mid - Math.max((q.type === "call" ? 1 : -1) * (250 - q.strike), 0));
  const WRONG: [string, string, (q: Option) => unknown][] = [
    ["per contract", "Premium,Last", (q) => round(100 * q.mid)],
    ["per lot of 35", "Prämie,Schlusskurs", (q) => round(35 * q.mid)],
    ["in percent of the spot", "Prime,Dernier", (q) => round(q.mid / 2.5, 4)],
    ["a percentage to break even", "Premium,Close", breakEven],
    ["with percent signs", "Premium,Last", (q) => `${breakEven(q)}%`],
    ["a level percentage", "Premium,Last", (q) => round(8 + q.strike / 100)],
    ["the time value", "Value,Settle", timeValue],
    ["in units of the underlying", "Mark,Last price (USD)", (q) => round(q.mid / 250, 6)],
  ];
  describe.each([
    ["calls and puts", CHAIN],
    ["calls alone", CALLS],
    ["options out of the money", OUT_OF_THE_MONEY],
  ])("for %s", (_, options) => {
    test.each(WRONG)("one that is %s is not taken", (_, names, wrong) => {
      expectPrices(read(table(`${LEAD},${names}`, (q) => [...lead(q), wrong(q), q.mid], options)), options);
    });
  });

  test("the header's own choice stands where both are prices", () => {
    expectPrices(
      read(table(`${LEAD},Last,Premium`, (q, k) => [...lead(q), round(q.mid * (1 + 0.03 * Math.sin(k))), q.mid])),
    );
  });

  test("the user's choice stands, and the reader's is told", () => {
    const text = table(`${LEAD},Premium,Last`, (q) => [...lead(q), round(100 * q.mid), q.mid]);
    expect(read(text).inferences).toContainEqual(
      expect.objectContaining({ text: expect.stringMatching(/"Premium" is not read.*"Last"/) }),
    );
    expect(
      read(text)
        .columns.map(({ role }) => role)
        .slice(3),
    ).toEqual(["ignore", "price"]);
    expect(read(text, { columns: { 3: "price" }, multiplier: 1 }).sets[0].quotes[0].price).toBe(
      round(100 * CHAIN[0].mid),
    );
  });

  test("one that runs the wrong way does not turn coded types around", () => {
    expectPrices(
      read(table(`${LEAD},Premium,Last`, (q) => [q.days, +(q.type === "put"), q.strike, 20 + breakEven(q), q.mid])),
    );
  });

  test("each side takes its own", () => {
    const pairs = table(
      "Days,Put premium,Put last,Strike,Call premium,Call last",
      (call, k) => {
        const put = CHAIN[2 * k + 1];
        return [call.days, round(10 * put.mid), put.mid, call.strike, round(10 * call.mid), call.mid];
      },
      CALLS,
    );
    expectPrices(read(pairs));
  });

  test("one that the bids and asks contradict is left out", () => {
    const reading = read(table(`${LEAD},Bid,Ask,Premium`, (q) => [...lead(q), q.bid, q.ask, round(100 * q.mid)]));
    expect(expectMarkets(reading).sets[0].quotes[0].price).toBeNull();
  });

  test("a lone one that is no price is doubted", () => {
    for (const wrong of [breakEven, timeValue])
      expect(asked(read(table(`${LEAD},Premium`, (q) => [...lead(q), wrong(q)])))).toEqual(["columns"]);
  });
});

describe("a lone price", () => {
  test.each([10, 50, 100])("per contract of %i is divided, with a warning", (count) => {
    const reading = expectPrices(read(table(`${LEAD},Premium`, (q) => [...lead(q), round(count * q.mid)])));
    expect(reading.warnings).toEqual([expect.stringMatching(`per contract of ${count}.*--multiplier`)]);
  });

  test.each([
    [75, CHAIN],
    [100, CALLS],
  ])("per contract of %i is asked about where parity does not show that", (multiplier, options) => {
    const text = table(`${LEAD},Premium`, (q) => [...lead(q), round(multiplier * q.mid)], options);
    expect(asked(read(text))).toEqual(["multiplier"]);
    expectPrices(read(text, { multiplier }), options);
  });

  test.each([
    ["Premium", "", CHAIN],
    ["Premium", "%", CHAIN],
    ["Premium (%)", "", CALLS],
  ])("in percent of the spot under %s%s becomes money", (name, sign, options) => {
    expectPrices(
      read(table(`${LEAD},Spot,${name}`, (q) => [...lead(q), 250, round(q.mid / 2.5, 4) + sign], options)),
      options,
    );
  });

  test("in percent, with nothing to show it but its size, is asked about", () => {
    const text = table(
      `${LEAD},Spot,Premium`,
      (q) => [...lead(q), 2500, q.mid / 25],
      chain({ spot: 2500, days: [45] }).filter(({ type }) => type === "put"),
    );
    expect(asked(read(text))).toEqual(["priceUnit"]);
  });
});

describe("bids and asks that are volatilities", () => {
  const vols = (q: Option, scale = 1) => [round(scale * (q.vol - 0.005), 4), round(scale * (q.vol + 0.005), 4)];
  test.each<[string, string, (q: Option) => unknown[], Option[]]>([
    ["beside a price", "Bid,Ask,Mid", (q) => [...vols(q), q.mid], CALLS],
    ["in percent beside a price", "Geld,Brief,Preis", (q) => [...vols(q, 100), q.mid], OUT_OF_THE_MONEY],
    ["alike for calls and puts", "Bid,Offer", (q) => vols(q, 100), CHAIN],
    ["beside their own middle", "Bid,Mid,Ask", (q) => [vols(q)[0], q.vol, vols(q)[1]], CHAIN],
    ["beside a column of them", "Bid,Ask,IV", (q) => [...vols(q, 100), q.vol], CALLS],
    ["with percent signs", "Bid,Ask", (q) => vols(q, 100).map((vol) => `${vol}%`), CALLS],
    ["falling with the strike for puts", "Bid,Ask", vols, CHAIN.filter(({ type }) => type === "put")],
    ["under the name of a mid", "Mid", (q) => [q.vol], CHAIN],
  ])("%s are read as such", (_, names, write, options) => {
    const reading = read(table(`${LEAD},${names}`, (q) => [...lead(q), ...write(q)], options));
    expect(quotesOf(reading, "vol")).toEqual(expected(options, "vol"));
    expect([null, options[0].mid]).toContain(reading.sets[0].quotes[0].price);
    expect(reading.sets[0].quotes[0].bid).toBeNull();
  });

  test("with nothing to confirm it are asked about, and then need no type", () => {
    const text = table("Days,Strike,Bid,Ask,Fwd", (q) => [q.days, q.strike, ...vols(q), q.forward], CALLS);
    expect(asked(read(text))).toEqual(["priceUnit"]);
    expect(read(text, { priceUnit: "vol" }).sets[0].quotes.map(({ vol }) => vol)).toEqual(CALLS.map(({ vol }) => vol));
  });

  test.each([
    ["long-dated", chain({ spot: 40, days: [730], vol: 0.4 })],
    ["close together", chain({ spot: 100, step: 0.005 })],
    ["on a small price", chain({ spot: 2, digits: 4 })],
  ])("are not seen in prices that are %s", (_, all) => {
    for (const options of [all, all.filter(({ type }) => type === "put"), all.filter(({ type }) => type === "call")])
      expectMarkets(read(table(`${LEAD},Bid,Ask`, (q) => [...lead(q), q.bid, q.ask], options)), options);
  });
});

describe("a dividend", () => {
  const withDividend = (name: string, value: unknown, options = CHAIN) =>
    read(table(`${LEAD},Bid,Ask,Spot,${name}`, (q) => [...lead(q), q.bid, q.ask, 250, value], options));

  test.each([
    ["Div", 0.45],
    ["Dividende", 2.4],
    ["Dividendo", 0.08],
  ])("of %s %p that parity does not bear out is not a yield", (name, amount) => {
    expect(expectMarkets(withDividend(name, amount))).toMatchObject({
      sets: [{ carry: { 0: { dividend: null } } }],
      warnings: [],
    });
  });

  test.each([
    ["Div", 1],
    ["Div", 0.01],
    ["Div", "1%"],
    ["Div yield", 1],
  ])("of %s %p is a yield", (name, value) => {
    expect(withDividend(name, value).sets[0].carry[0].dividend).toBe(0.01);
  });

  test("that nothing can check is not used, and the warning names the flag", () => {
    expect(withDividend("Div", 0.45, CALLS).warnings).toEqual([expect.stringMatching(/may be money.*--dividend/)]);
  });

  test.each([
    ["Last,Prev close,Dividend\n250.1,247,0.62", 250.1],
    ["Close,Last,Div,Div yield\n248,250.1,0.62,1%\n\nTheoretical,Stock price\n0,0.00", 250.1],
    ["Last\n250.1\nFrequency,Div\nQ,0.28", 250.1],
    ["Basiswert\nLetzter,Geld,Brief,Dividende\n250.1,250,250.2,2.5", 250.1],
  ])("in a block about the underlying raises no question: %j", (block, spot) => {
    const reading = read(
      lines(
        block,
        "",
        table(`${LEAD},Bid,Ask`, (q) => [...lead(q), q.bid, q.ask]),
      ),
    );
    expect(expectMarkets(reading).sets[0].spot).toBe(spot);
  });
});

describe("the underlying's price", () => {
  const forwards = [...new Set(CHAIN.map(({ forward }) => forward))];
  const readWith = (names: string, write: (q: Option) => unknown[], options = CHAIN, title = "") =>
    expectMarkets(
      read(
        lines(
          title,
          table(`${LEAD},Bid,Ask,${names}`, (q) => [...lead(q), q.bid, q.ask, ...write(q)], options),
        ),
      ),
      options,
    ).sets[0];

  test.each<[string, (q: Option) => unknown[], Option[], string, number | null]>([
    ["Underlying price,Index level", (q) => [q.forward, 250], CHAIN, "", 250],
    ["Kassakurs,Basiswertkurs", (q) => [250, q.forward], CALLS, "", 250],
    ["Spot,Current price of the index", (q) => [q.forward, 250], CALLS, "", 250],
    ["Underlying", (q) => [q.forward], CHAIN, "Spot: 250", 250],
    ["undPrice", (q) => [q.forward], CHAIN, "", null],
  ])("under %s is each expiry's forward where it differs so", (names, write, options, title, spot) => {
    const set = readWith(names, write, options, title);
    expect([set.spot, set.carry.map(({ forward }) => forward)]).toEqual([spot, forwards]);
  });

  test("that only drifts while the expiries are fetched stays the spot", () => {
    expect(readWith("Underlying price", (q) => [q.days === 108 ? 249.5 : 250])).toMatchObject({
      spot: 250,
      carry: { 1: { forward: null } },
    });
  });

  test("is the one of two that parity points to", () => {
    expect(readWith("Spot,Stock close", () => [219.4, 250]).spot).toBe(250);
  });
});

describe("a time to expiry beside the dates", () => {
  const withTerm = (name: string, term: (q: Option) => unknown) =>
    table(`${name},Expiry,Type,Strike,Bid,Ask`, (q) => [term(q), q.expiry, q.type, q.strike, q.bid, q.ask]);

  test.each<[string, (q: Option) => unknown]>([
    ["T", (q) => round(q.days / 252, 5)],
    ["DTE", (q) => q.days + 9],
    ["Maturity", (q) => round((q.days - 14) / 365, 4)],
  ])("under %s that disagrees yields to them, with a warning", (name, term) => {
    const reading = expectMarkets(read(withTerm(name, term), { date: DATE }));
    expect(reading.warnings).toEqual([expect.stringMatching(/disagree with the dates.*--column/)]);
  });

  test.each<[string, (q: Option) => unknown]>([
    ["T", (q) => round(q.days / 360, 2)],
    ["DTE", (q) => q.days + 0.7],
    ["Months", (q) => Math.round(q.days / 30.4)],
    ["Trading days to expiry", (q) => Math.round((q.days * 5) / 7)],
  ])("under %s that agrees but for rounding is no cause for a warning", (name, term) => {
    expect(expectMarkets(read(withTerm(name, term), { date: DATE })).warnings).toEqual([]);
  });

  test("serves for a quote date only if it agrees with them", () => {
    expectMarkets(read(withTerm("Maturity", (q) => round(q.days / 365, 6))));
    expect(asked(read(withTerm("Years", (q) => round(q.days / 252, 5))))).toEqual(["date"]);
  });
});

test.each([{ strike: 251 }, { expiry: "2031-05-16" }])(
  "a symbol that has %j against its columns is told of",
  (change) => {
    const text = table("Symbol,Expiry,Type,Strike,Bid,Ask", (q, k) => [
      occ(k === 6 ? { ...q, ...change } : q),
      q.expiry,
      q.type,
      q.strike,
      q.bid,
      q.ask,
    ]);
    expect(expectMarkets(read(text, { date: DATE })).warnings).toEqual([
      expect.stringMatching(/^1 symbol of 42.*row 8/),
    ]);
  },
);

test.each<[string, (q: Option) => string[]]>([
  ["Date,Trade date,Expiry", (q) => [DATE, dateAfter(-5), q.expiry]],
  ["Date,Maturity,Last trading day", (q) => [DATE, dateAfter(q.days + 28), q.expiry]],
  ["Date,Maturity,Last trading day", (q) => [DATE, q.expiry, dateAfter(q.days - 1)]],
])("of %s, the pair that the days to expiry bear out is read", (names, write) => {
  const text = table(`${names},${LEAD},Bid,Ask`, (q) => [...write(q), ...lead(q), q.bid, q.ask]);
  expect(expectMarkets(read(text)).warnings).toEqual([]);
});

test("bids and asks that are volatilities may stand on both sides of the strike", () => {
  const vols = (q: Option) => [round(100 * q.vol - 0.5), round(100 * q.vol + 0.5)];
  const text = table("Days,Bid,Ask,Strike,Bid,Ask", (q) => [q.days, ...vols(q), q.strike, ...vols(q)], CALLS);
  expect(quotesOf(read(text), "vol")).toEqual(expected(CHAIN, "vol"));
});
