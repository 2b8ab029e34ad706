import { type Case, comma, DATED, each, sides } from "./layout-case";
import { DATE, EXPIRIES, keysOf, keysRead, lines, PAIRS, QUOTES, read, serial, spell, SPOT } from "./synthetic";
import { VENDOR_LAYOUTS } from "./vendor-layouts";

const CASES: Record<string, Case> = {
  ...VENDOR_LAYOUTS,
  German: {
    input: lines(
      "Datum;04.03.2031;Kassakurs;1.200,00",
      "Fälligkeit;Typ;Basispreis;Geld;Brief",
      each(
        (q) =>
          `${spell(q.expiry, "dd.mm.yyyy")};${q.type};${q.strike.toLocaleString("de-DE")};${comma(q.bid)} €;${comma(q.ask)} €`,
      ),
    ),
    spot: SPOT,
  },
  French: {
    input: lines(
      "Échéance;Achat call;Vente call;Prix d'exercice;Achat put;Vente put",
      sides(({ call: c, put: p }) =>
        [
          c.days === 45 ? "18 avr. 2031" : "19 septembre 2031",
          comma(c.bid),
          comma(c.ask),
          c.strike.toLocaleString("fr-FR"),
          comma(p.bid),
          comma(p.ask),
        ].join(";"),
      ),
    ),
    options: DATED,
  },
  Chinese: {
    input: lines(
      "日期,到期日,类型,行权价,买价,卖价",
      each(
        (q) =>
          `2031年3月4日,${spell(q.expiry, "yyyy年mm月dd日")},${q.type === "call" ? "认购" : "认沽"},${q.strike},${q.bid},${q.ask}`,
      ),
    ),
  },
  "columns lined up with spaces": {
    input: lines(
      "Days to expiry  Type  Strike price  Bid     Ask",
      each((q) => `${q.days}             ${q.type}   ${q.strike}      ${q.bid}   ${q.ask}`),
    ),
  },
  "row numbers under no header": {
    input: lines(
      '"days" "type" "strike" "bid" "ask"',
      QUOTES.map((q, k) => `"${k + 1}" ${q.days} "${q.type}" ${q.strike} ${q.bid} ${q.ask}`),
    ),
  },
  "a Markdown table": {
    input: lines(
      "| Days | Type | Strike | Bid | Ask |",
      "|---|---|---|---|---|",
      each((q) => `| ${q.days} | ${q.type} | ${q.strike} | ${q.bid} | ${q.ask} |`),
    ),
  },
  "whole lines in a worksheet's first column": {
    input: ["Days;Type;Strike;Bid;Ask", ...each((q) => `${q.days};${q.type};${q.strike};${q.bid};${q.ask}`)].map(
      (line) => [line, ""],
    ),
  },
  "a hand-made sheet: serials, merged cells, and notes beside the table": {
    input: [
      ["", "Expiry", "Strike", "Calls", "", "Puts", "", "", "", ""],
      ["", "", "", "Bid", "Ask", "Bid", "Ask", "", "Spot", SPOT],
      ...PAIRS.map(({ call: c, put: p }, k) => [
        "",
        k % 5 ? "" : serial(c.expiry),
        c.strike,
        c.bid,
        c.ask,
        p.bid,
        p.ask,
        "",
        ...(k ? ["", ""] : ["Today", serial(DATE)]),
      ]),
      ["Total", "", 12000, 1, 2, 3, 4, "", "", ""],
    ],
    spot: SPOT,
  },
  "date serials as separator rows": {
    input: [
      ["Strike", "Call bid", "Call ask", "Put bid", "Put ask"],
      ...PAIRS.flatMap(({ call: c, put: p }, k) => [
        ...(k % 5 ? [] : [[serial(c.expiry), "", "", "", ""]]),
        [c.strike, c.bid, c.ask, p.bid, p.ask],
      ]),
    ],
    options: DATED,
  },
};

test.each(Object.entries(CASES))("reads %s", (_, { input, options, spot = null, quotes = QUOTES, hoursLeft = 0 }) => {
  const reading = read(input, options);
  expect(reading.questions).toEqual([]);
  expect(reading.skipped).toEqual([]);
  expect(keysRead(reading)).toEqual(
    keysOf(quotes.map((q) => ({ ...q, days: Number((q.days + hoursLeft / 24).toFixed(4)) }))),
  );
  expect(reading.sets.map((set) => set.spot)).toEqual([spot]);
  expect(JSON.parse(JSON.stringify(reading))).toEqual(reading);
});

test.each(Object.entries(CASES))(
  "reads %s alike when every inference is given back as an option",
  (_, { input, options }) => {
    const reading = read(input, options);
    const inferred = Object.fromEntries(reading.inferences.map(({ setting, value }) => [setting, value]));
    const columns = Object.fromEntries(reading.columns.map(({ index, role }) => [index, role]));
    // The one difference: a spot that the user gives does not yield to the one that the forwards imply.
    const expected = reading.sets.map((set) => ("spot" in inferred ? { ...set, keepsSpot: true } : set));
    expect(read(input, { ...options, ...inferred, columns }).sets).toEqual(expected);
  },
);

test("reads each block by its own header", () => {
  const reading = read(
    lines(
      "Calls",
      "Strike,Days,Bid,Ask",
      sides(({ call: q }) => `${q.strike},${q.days},${q.bid},${q.ask}`),
      "Puts",
      "Ask,Bid,Days,Strike",
      sides(({ put: q }) => `${q.ask},${q.bid},${q.days},${q.strike}`),
    ),
  );
  expect(keysRead(reading)).toEqual(keysOf(QUOTES));
  expect(reading.warnings).toEqual([expect.stringMatching(/Row 14 starts a table with another header/)]);
});

test("joins the sheets that share a header, with each one's name as its title", () => {
  const sheets = EXPIRIES.map(({ expiry }) => ({
    name: expiry,
    grid: [
      ["Type", "Strike", "Bid", "Ask"],
      ...QUOTES.filter((q) => q.expiry === expiry).map((q) => [q.type, q.strike, q.bid, q.ask]),
    ],
  }));
  const source = { sheets: [{ name: "About", grid: [["Made up"]] }, ...sheets] };
  expect(keysRead(read(source, DATED))).toEqual(keysOf(QUOTES));
  expect(keysRead(read(source, { ...DATED, sheet: "2031-04-18" }))).toEqual(keysOf(QUOTES.slice(0, 10)));
  expect(() => read(source, { sheet: "Other" })).toThrow(/no sheet "Other". The sheets are About, 2031-04-18/);
});
