import { readHistory } from "../../../src/import/history/read-history";
import { historyTable } from "../../../src/import/history/read-market-history";
import { readMarketHistory } from "../../../src/library/tail";
import { Random } from "../../../src/math/random";
import { movesOf, seriesFor, seriesIn } from "../../../src/risk/tail/history-moves";
import { WEEKDAYS } from "../../../src/time/calendar";
import { isoDate } from "../../../src/time/days";

const COUNT = 80;
const DAYS = Array.from({ length: COUNT }, (_, k) => 20_003 + k + 2 * Math.floor(k / 5));
const DATES = DAYS.map(isoDate);

function walk(seed, level, step) {
  const random = new Random(seed);
  return DAYS.map(() => Number((level *= Math.exp(step * random.normal())).toFixed(2)));
}

const [FIRST, SECOND, VOLS] = [walk(1, 100, 0.01), walk(2, 40, 0.02), walk(3, 20, 0.06)];
const table = (...columns) =>
  Array.from({ length: COUNT + 1 }, (_, row) => columns.map(([head, cells]) => (row ? cells[row - 1] : head)));
const withThird = (header, cells) => table(["Date", DATES], ["Close", FIRST], [header, cells]);
const decimals = VOLS.map((vol) => expect.closeTo(vol / 100, 12));

describe("a column beside the prices", () => {
  test.each(["^VIX", "$VIX", "VIX Index", "VIXCLS", ".VXN", "VIX Close", "Vol", "Implied volatility"])(
    "%s is a volatility",
    (header) => {
      expect(readMarketHistory(withThird(header, VOLS))).toMatchObject({ prices: FIRST, vols: decimals, days: DAYS });
    },
  );

  test.each([
    ["Vol", 30],
    ["Vol.", 2],
    ["vol", 3e6],
    ["Volume", 30],
  ])("%s that jumps about %p is the volume", (header, level) => {
    const random = new Random(4);
    expect(
      readMarketHistory(
        withThird(
          header,
          DAYS.map(() => +level * Math.exp(0.25 * random.normal())),
        ),
      ).vols,
    ).toBeNull();
  });

  test("one that could be either is asked about, and a realised volatility is left out", () => {
    expect(() =>
      readMarketHistory(
        withThird(
          "Vol",
          DAYS.map((_, k) => 20 + 2 * (k % 2)),
        ),
      ),
    ).toThrow(/volume or a volatility/);
    expect(readMarketHistory(withThird("Realized vol", VOLS)).vols).toBeNull();
  });

  test.each([
    [0, 0.01],
    [30, 0.01],
    [30, 10],
    [30, 3],
    [COUNT - 1, 0.1],
  ])("volatility %p, slipped by %p, is named", (k, factor) => {
    expect(() => readMarketHistory(withThird("IV", VOLS.with(k, VOLS[k] * factor)))).toThrow(
      `Row ${k + 2} of history has a volatility`,
    );
  });

  test("a change of units is named, and a crisis counts", () => {
    const scaled = (factor) =>
      withThird(
        "IV",
        VOLS.map((vol, k) => (k < 50 ? vol : vol * factor)),
      );
    expect(() => readMarketHistory(scaled(0.01))).toThrow("Row 52");
    expect(readMarketHistory(scaled(2.2)).vols).toHaveLength(COUNT);
  });
});

describe("the days", () => {
  const clean = table(["Date", DATES], ["Close", FIRST]);

  test.each([
    [1, 0],
    [2, 0],
    [3, 1],
    [40, 1],
  ])("%p missing make %p gaps, and no move spans one", (missing, gaps) => {
    const history = readMarketHistory(clean.toSpliced(21, missing));
    for (const length of [1, 5])
      expect(movesOf([history], length, WEEKDAYS)[0].spots).toHaveLength(COUNT - missing - length * (1 + gaps));
  });

  test("a gap is no move in the Hurst estimate's prices either", () => {
    const { prices, jumps } = readHistory(
      clean.map((row, k) => (k > 40 ? [row[0], 2 * row[1]] : row)).toSpliced(21, 20),
    );
    const moves = (values) => values.slice(1).map((value, k) => value / values[k]);
    expect(moves(prices)).toEqual(
      [...moves(FIRST.slice(0, 20)), ...moves(FIRST.slice(40))].map((move) => expect.closeTo(move, 12)),
    );
    expect(jumps).toEqual([]);
  });

  test("a gap with no dates is refused", () => {
    expect(() =>
      readMarketHistory(table(["Close", FIRST.map((price, k) => (k >= 20 && k < 30 ? "" : price))])),
    ).toThrow(/Rows 22 to 31 .* gap/);
  });

  test("filled weekends and a repeated row are dropped, and two prices for a day are refused", () => {
    const filled = clean.flatMap((row, k) =>
      k > 0 && k % 5 === 0 ? [0, 1, 2].map((on) => [isoDate(DAYS[k - 1] + on), row[1]]) : [row],
    );
    for (const grid of [filled, clean.toSpliced(9, 0, clean[9])])
      expect(readMarketHistory(grid)).toMatchObject({ prices: FIRST, days: DAYS });
    expect(() => readMarketHistory(clean.toSpliced(9, 0, [clean[9][0], clean[9][1] + 1]))).toThrow(
      `two prices for ${DATES[8]}`,
    );
  });

  test("a bad tick of a fifth is refused", () => {
    expect(() => readMarketHistory(clean.with(30, [DATES[29], 0.8 * FIRST[29]]))).toThrow(/doubtful move. Row 31/);
  });
});

describe("several tickers", () => {
  const wide = (one, other) => table(["Date", DATES], [one, FIRST], [other, SECOND]);
  const stacked = (ticker, prices) => DATES.map((date, k) => [date, ticker, prices[k]]);

  test.each([
    ["by ticker", wide("ZQX", "ywv"), ["ZQX", "YWV"]],
    ["with the field's name", wide("ZQX Adj Close", "Close (YWV)"), ["ZQX", "YWV"]],
    ["that are also words", wide("LOW", "OPEN"), ["LOW", "OPEN"]],
    ["that are numbers", wide(7203, 6758), ["7203", "6758"]],
    [
      "under a row of fields",
      [["Price", "Close", "Close"], ...wide("ZQX", "YWV").with(0, ["Ticker", "ZQX", "YWV"])],
      ["ZQX", "YWV"],
    ],
    [
      "with dates of their own",
      [
        ["ZQX", "", "YWV", ""],
        ...table(["Date", DATES], ["PX_LAST", FIRST], ["Date", DATES.toReversed()], ["PX_LAST", SECOND.toReversed()]),
      ],
      ["ZQX", "YWV"],
    ],
    [
      "one under another",
      [["Date", "Symbol", "Close"], ...stacked("YWV", SECOND), ...stacked("ZQX", FIRST)],
      ["ZQX", "YWV"],
    ],
    [
      "on sheets",
      {
        sheets: [
          ["ZQX", FIRST],
          ["YWV", SECOND],
        ].map(([name, prices]) => ({ name, grid: table(["Date", DATES], ["Close", prices]) })),
      },
      ["ZQX", "YWV"],
    ],
  ])("%s", (_, source, held) => {
    const history = readMarketHistory(source, held);
    for (const each of [history, readMarketHistory(historyTable(history), held)]) {
      expect(seriesFor(each, held)).toMatchObject(
        [FIRST, SECOND].map((prices) => ({ prices, days: DAYS, vols: null })),
      );
    }
  });

  test("an index of volatility moves those that have no column of their own", () => {
    const own = VOLS.map((vol) => 2 * vol);
    const history = readMarketHistory(table(["ZQX", FIRST], ["ZQX IV", own], ["YWV", SECOND], ["^VIX", VOLS]));
    expect(seriesIn(history).map(({ vols }) => vols[0])).toEqual([own[0] / 100, VOLS[0] / 100]);
  });

  test("a split in one stops only a book that holds it", () => {
    const history = readMarketHistory(
      table(["ZQX", FIRST], ["YWV", SECOND.map((price, k) => (k < 40 ? 4 * price : price))]),
    );
    expect(movesOf(seriesFor(history, ["ZQX"]), 1, WEEKDAYS)[0].spots).toHaveLength(COUNT - 1);
    expect(() => movesOf(seriesFor(history, ["YWV"]), 1, WEEKDAYS)).toThrow(/YWV: history has a doubtful move. Row 42/);
  });

  test("with no dates, a missing price cannot shift a column", () => {
    const history = readMarketHistory(table(["ZQX", FIRST.with(5, "")], ["YWV", SECOND.with(50, "")]));
    expect(() => movesOf(seriesIn(history), 1, WEEKDAYS)).toThrow(/Row 7 of history has no price of ZQX/);
  });
});

describe("no ticker takes another's prices", () => {
  test.each(["", "n/a", null, "halted"])("where its first prices are %j", (gap) => {
    const later = SECOND.map((price, k) => (k < 3 ? gap : price));
    const history = readMarketHistory(table(["Date", DATES], ["ZQX", FIRST], ["YWV", later]), ["YWV"]);
    expect(seriesFor(history, ["YWV"])[0].prices).toEqual(SECOND.slice(3));
  });

  test("from a column of one symbol", () => {
    const history = readMarketHistory(table(["Date", DATES], ["Symbol", DATES.map(() => "YWV")], ["Close", SECOND]));
    expect(seriesFor(history, ["YWV"])[0].prices).toEqual(SECOND);
    expect(() => seriesFor(history, ["ZQX"])).toThrow(/history is of YWV/);
  });

  test("once the history is written without a series that is at fault", () => {
    const split = FIRST.map((price, k) => (k < 40 ? 4 * price : price));
    const history = readMarketHistory(table(["Date", DATES], ["ZQX", split], ["YWV", SECOND]), ["ZQX"]);
    const written = readMarketHistory(historyTable(history, ["ZQX"]), ["ZQX"]);
    expect(() => seriesFor(written, ["ZQX"])).toThrow(/history is of YWV/);
    expect(seriesFor(written, ["YWV"])[0].prices).toEqual(SECOND);
  });
});

test.each([
  ["AAPL.O", "AAPL"],
  ["NASDAQ:AAPL", "AAPL"],
  ["F.N", "F"],
  ["^NSEI", "NIFTY"],
  ["^FTSE", "FTSE"],
])("a history whose column of codes has %s is that of %s", (code, held) => {
  const cells = table(["Date", DATES], ["RIC", DATES.map(() => code)], ["Close", FIRST]);
  expect(seriesFor(readMarketHistory(cells, [held]), [held])[0].prices).toEqual(FIRST);
  expect(() => seriesFor(readMarketHistory(cells, ["O"]), ["O"])).toThrow(/history is of/);
});
