// When a chain was quoted, and when its options end. 4 March 2031 is a Tuesday, and 18 April its month's third Friday.
import fc from "fast-check";
import { applySetting } from "../../../../src/import/settings/named-setting";
import { readSetting } from "../../../../src/import/settings/read-settings";
import { betweenZones } from "../../../../src/time/zones";
import { asked, DATE, lines, occ, read, serial } from "../synthetic";
import { CHAIN, chain, type Option, table } from "./chains";

const APRIL = chain({ days: [45] });
const listed = (root: string, options = APRIL) => table("Symbol,Bid,Ask", (q) => [occ(q, root), q.bid, q.ask], options);
const cells = (q: Option) => [q.type, q.strike, q.bid, q.ask];
const plain = (options = APRIL) => table("Expiry,Type,Strike,Bid,Ask", (q) => [q.expiry, ...cells(q)], options);
const at = (expiry: string) => APRIL.map((q) => ({ ...q, expiry }));
const clock = (time?: number) => (time === undefined ? "" : ` ${new Date(time * 6e4).toISOString().slice(11, 16)}`);

function asOf(text: string, options = {}) {
  const { sets, questions } = read(text, options);
  expect(questions).toEqual([]);
  return sets.map(({ date, time }) => `${date}${clock(time)}`).join();
}

/** Each expiry with the hours to it. */
function ends(text: string, options = {}) {
  const { sets, questions } = read(text, options);
  expect(questions).toEqual([]);
  const all = sets[0].quotes.map((q) => `${q.expiry}${clock(q.expiryTime)} ${Number((q.years * 8760).toFixed(6))}`);
  return [...new Set(all)].sort();
}

describe("a stamp", () => {
  test.each([
    ["as of 2031-03-04 10:15", "2031-03-04 10:15"],
    ["Mar 4 2031 at 1:05 PM EST", "2031-03-04 13:05"],
    ["Mar 4 2031 at 1:05 PM CT", "2031-03-04 14:05"],
    ["Quotes at 11:20 on 4 March 2031", "2031-03-04 11:20"],
    ["Stand: 04.03.2031 um 20:45 MEZ", "2031-03-04 14:45"],
    ["Date: 4 March 2031 at 19:10 GMT+1", "2031-03-04 13:10"],
    ["as of 2031-03-04T18:30:59.5Z", "2031-03-04 13:30"],
    ["as of 2031-03-10T18:30:00Z", "2031-03-10 14:30"],
    ["as of 2031-03-05T00:30:00+09:00", "2031-03-04 10:30"],
    ["as of 2031-03-04 16:15", "2031-03-04 16:15"],
    ["as of 2031-03-04 22:40", "2031-03-04 16:00"],
    ["as of 2031-03-05T03:00:00Z", "2031-03-04 16:00"],
    ["as of 2031-03-10 05:00", "2031-03-07 16:00"],
    ["as of 2031-03-08 12:00", "2031-03-07 16:00"],
    ["as of 2031-04-11 12:00", "2031-04-10 16:00"],
    ["as of 2031-03-04 00:00:00", "2031-03-04"],
  ])("%s above US symbols is %s", (title, expected) => expect(asOf(lines(title, listed("SYN")))).toBe(expected));

  test.each<[string, unknown[]]>([
    ["Timestamp", [Date.parse("2031-03-04T19:30Z") / 1000]],
    ["Timestamp", [Date.parse("2031-03-04T19:30Z")]],
    ["Date", [serial(DATE) + 14.5 / 24]],
    ["Date,Time", [DATE, "2:30 PM"]],
    ["Date,Time", [serial(DATE), 14.5 / 24]],
    ["Quote date,Quote datetime", [DATE, `${DATE} 14:30:00`]],
    ["Timestamp,Last trade time", [`${DATE} 19:30:07`, `${DATE}T14:15:00`]],
  ])("under %s, as %j, is 14:30 in New York", (header, stamp) => {
    const text = table(`${header},Symbol,Bid,Ask`, (q) => [...stamp, occ(q), q.bid, q.ask]);
    expect(asOf(text)).toBe("2031-03-04 14:30");
  });

  test("in UTC needs the zone of a market that is not known", () => {
    const text = lines("as of 2031-03-04T12:00:00Z", plain());
    expect([asOf(text), read(text).warnings]).toEqual([DATE, [expect.stringContaining("--time-zone")]]);
    expect(asOf(text, { timeZone: "Europe/Berlin" })).toBe("2031-03-04 13:00");
    expect(() => read(text, { timeZone: "Berlin" })).toThrow(/time zone is "Berlin"/);
  });

  test("yields to a given time, and keeps its own under a given bare date", () => {
    const text = lines("as of 2031-03-04 10:15", listed("SYN"));
    const given = applySetting(readSetting("date"), {}, `${serial(DATE) + 0.5}`);
    expect([asOf(text, given), asOf(text, { date: DATE }), asOf(text, { date: "2031-03-03" })]).toEqual([
      "2031-03-04 12:00",
      "2031-03-04 10:15",
      "2031-03-03",
    ]);
  });
});

describe("14:30 in New York", () => {
  test.each([
    `As of ${DATE} 19:30 (UTC)`,
    `As of (UTC): ${DATE} 19:30`,
    `As of ${DATE} 11:30 AM Pacific`,
    `As of ${DATE} 1:30 PM Central Time`,
    `As of ${DATE} 20:30 Central European Time`,
    `As of ${DATE} 20:30 Europe/Berlin`,
    `Date,${DATE},Time,14:30`,
    `Date,${serial(DATE)},Time,${14.5 / 24}`,
    `Date: ${DATE}\nTime (CT): 13:30`,
  ])("is the title %j", (title) => expect(asOf(lines(title, listed("SYN")))).toBe(`${DATE} 14:30`));

  test.each([
    ["Timestamp (UTC)", `${DATE} 19:30:00`],
    ["timestamp_utc", `${DATE} 19:30:00`],
    ["Timestamp", `${DATE} 13:30 America/Chicago`],
    ["Date,Time (CT)", `${DATE},13:30`],
    ["Date,Time,Time zone", `${DATE},19:30,UTC`],
  ])("is under %s as %s", (names, stamp) => {
    expect(asOf(table(`${names},Symbol,Bid,Ask`, (q) => [stamp, occ(q), q.bid, q.ask], APRIL))).toBe(`${DATE} 14:30`);
  });
});

test("a stamp of the evening is the close, on each of several days too", () => {
  const on = (day: string) => table("Timestamp,Symbol,Bid,Ask", (q) => [`${day} 21:00`, occ(q), q.bid, q.ask], APRIL);
  expect(asOf(lines(on(DATE), on("2031-03-05")))).toBe(`${DATE} 16:00,2031-03-05 16:00`);
});

test.each([
  ["Root", "SPX", "SPXW"],
  ["Class", "SPX", "SPXW"],
  ["Settlement", "Open", "Close"],
])("%s tells a morning series, %s, from an evening one, %s", (name, morning, evening) => {
  const write = (q: Option, k: number) => [k < APRIL.length ? morning : evening, DATE, q.expiry, ...cells(q)];
  const { quotes } = read(table(`${name},Date,Expiry,Type,Strike,Bid,Ask`, write, [...APRIL, ...APRIL])).sets[0];
  expect([quotes[0].expiryTime, quotes.at(-1)?.expiryTime]).toEqual([9.5 * 60, undefined]);
});

describe("an expiry", () => {
  const noon = { date: "2031-03-04 12:00" };
  const BOTH = ["2031-04-18 09:30 1077.5", "2031-04-18 1084"];

  test("of a morning and an evening series is two", () => {
    const twice = (header: string, ...tags: string[]) =>
      lines(
        `${header},Expiry,Type,Strike,Bid,Ask`,
        tags.flatMap((tag) => APRIL.map((q) => [tag, q.expiry, ...cells(q)].join())),
      );
    const texts = [
      lines(listed("SPX"), listed("SPXW")),
      lines(listed("NDX"), listed("NDXP")),
      twice("Underlying", "RUT", "RUTW"),
      twice("Underlying,Root", "^SPX,SPX", "^SPX,SPXW"),
      twice("Settlement type", "A", "P"),
      twice("am_set_flag", "1", "0"),
      lines(plain(at("18 Apr 2031 (AM)")), plain(at("18 Apr 2031 (PM)"))),
      lines(plain(at("2031-04-18 09:30")), plain(at("2031-04-18 16:00"))),
    ];
    expect(texts.map((text) => ends(text, noon))).toEqual(texts.map(() => BOTH));
  });

  test("under the bare name of an index, or on no third Friday, is at the close", () => {
    expect(ends(plain(), { ...noon, underlying: "SPX" })).toEqual(["2031-04-18 1084"]);
    expect(ends(listed("SPX", at("2031-03-05")), noon)).toEqual(["2031-03-05 28"]);
  });

  test("on the Saturday after a third Friday is that Friday, or the Thursday before Good Friday", () => {
    expect(ends(plain(at("2031-04-19")), noon)).toEqual(["2031-04-18 1084"]);
    expect(ends(listed("SYN", at("2014-04-19")), { date: "2014-04-16" })).toEqual(["2014-04-17 24"]);
    expect(ends(plain(at("2008-11-22")), { date: "2008-11-20", underlying: "SPX" })).toEqual(["2008-11-21 09:30 17.5"]);
  });

  test("today is alive until the close", () => {
    const hoursLeft = (time: string, more = {}) =>
      ends(plain(at(DATE)) + `\n${plain()}`, { date: `${DATE} ${time}`, ...more })[0];
    expect([hoursLeft("09:45"), hoursLeft("16:15"), hoursLeft("16:15", { close: "17:30" })]).toEqual([
      `${DATE} 6.25`,
      `${DATE} -0.25`,
      `${DATE} 1.25`,
    ]);
    expect(
      ends(
        table("DTE,Type,Strike,Bid,Ask", (q) => [0, ...cells(q)], APRIL),
        noon,
      ),
    ).toEqual([`${DATE} 4`]);
  });

  test("of a coin is at 08:00 UTC, on a Saturday too", () => {
    const text = table(
      "Timestamp,Symbol,Bid,Ask",
      (q) => ["2031-04-18T23:00Z", `BTC-19APR31-${q.strike}-${q.type[0]}`, q.bid, q.ask],
      APRIL,
    );
    expect(ends(text)).toEqual(["2031-04-19 9"]);
  });
});

test("the calendar is New York's for US symbols; else it is said to be assumed, and settings change it", () => {
  const calendarOf = (text: string, options = {}) => read(text, { date: DATE, ...options }).sets[0].calendar;
  expect(calendarOf(listed("SYN"))).toMatchObject({ openDays: "new-york", close: 960 });
  expect(read(plain(), { date: DATE }).inferences).toContainEqual(
    expect.objectContaining({ setting: "close", value: "16:00" }),
  );
  expect(
    calendarOf(plain(), { close: "17:30", holidays: "2031-04-14", closedDay: 0.2, openDays: "every-day" }),
  ).toEqual({
    openDays: "every-day",
    close: 1050,
    holidays: [Date.parse("2031-04-14") / 864e5],
    closedDayWeight: 0.2,
  });
});

describe("snapshots of one day", () => {
  const shot = (time: string, more: number, options = CHAIN) =>
    options.map((q, k) => [`${DATE} ${time}:${10 + k}`, q.expiry, q.type, q.strike, q.bid, q.ask + more].join());
  const HEADER = "Timestamp,Expiry,Type,Strike,Bid,Ask";
  const text = lines(HEADER, shot("10:00", 1), shot("15:00", 3), shot("12:00", 2));
  const asksAt = (options = {}) => read(text, options).sets[0].quotes.map(({ ask }) => ask);

  test("give the latest, or the last by a given time", () => {
    expect(asksAt()).toEqual(CHAIN.map(({ ask }) => ask + 3));
    expect(asksAt({ date: `${DATE} 12:30` })).toEqual(CHAIN.map(({ ask }) => ask + 2));
    expect(asked(read(text, { date: `${DATE} 09:40` }))).toEqual(["date"]);
  });

  test("may be blocks under titles", () => {
    const blocks = lines(`as of ${DATE} 10:00`, plain(), `as of ${DATE} 11:00`, plain());
    expect(read(blocks).sets).toMatchObject([{ time: 660, quotes: { length: APRIL.length } }]);
  });

  test("are asked about where the latest is only a few updates", () => {
    const ticks = lines(
      HEADER,
      shot("10:00", 1),
      shot("11:00", 2, CHAIN.slice(0, 2)),
      shot("12:00", 2, CHAIN.slice(0, 2)),
    );
    expect(read(ticks).questions).toMatchObject([
      { setting: "date", choices: ["10:00", "11:00", "12:00"].map((time) => `${DATE} ${time}`) },
    ]);
  });
});

test("New York is five hours behind UTC, and four from March's second Sunday to November's first", () => {
  const sunday = (year: number, month: number, from: number) =>
    Date.UTC(year, month, from + ((7 - new Date(Date.UTC(year, month, from)).getUTCDay()) % 7));
  fc.assert(
    fc.property(fc.integer({ min: 2e7, max: 3.5e7 }), (utc) => {
      const year = new Date(utc * 6e4).getUTCFullYear();
      const isSummer = utc >= sunday(year, 2, 8) / 6e4 + 420 && utc < sunday(year, 10, 1) / 6e4 + 360;
      expect(betweenZones(utc, "UTC", "America/New_York")).toBe(utc - (isSummer ? 240 : 300));
    }),
    { seed: 1, numRuns: 300 },
  );
});
