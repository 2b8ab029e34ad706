import { estimateHurst } from "../../../src/analytics/hurst";
import { evaluate, formulaNamed } from "../../../src/formulas";
import { readHistory, readText } from "../../../src/import";
import { Random } from "../../../src/math/random";
import { fractionalPrices } from "../../support/fractional-path";
import { lines, serial } from "../quotes/synthetic";
import { dateAfter } from "../quotes/kinds/chains";

const PRICES = fractionalPrices(0.5, 299, 3).map((price) => Number(price.toFixed(3)));
const dateAt = (k: number) => dateAfter(6 + k + 2 * Math.floor(k / 5));
const gridOf = (prices: number[]) => [["Date", "Close"], ...prices.map((price, k) => [dateAt(k), price])];
const scaled = (factor: number, from: number, to = Infinity, prices = PRICES) =>
  prices.map((price, k) => (k >= from && k <= to ? factor * price : price));

test.each([
  "S_DQ_PRECLOSE,S_DQ_OPEN,S_DQ_CLOSE",
  "etfprevclose,etfhigh,etfclose",
  "Previous Closing Price,Day's High,Official Closing Price",
  "SYN.Close,SYN.Volume,SYN.Adjusted Close",
  "Цена открытия,Объем,Цена закрытия",
  "前收盘价,开盘价,今收盘价",
])("takes the last of %s for the close", (names) => {
  const text = lines(
    `Date,${names}`,
    PRICES.map((price, k) => [dateAt(k), PRICES[k - 1] ?? 1, 7, price].join()),
  );
  expect(readHistory(readText(text))).toMatchObject({ prices: PRICES, warnings: [] });
});

const FAULTS: [string, number[], number[]][] = [
  ["a slipped decimal point", scaled(0.1, 100, 100), [100]],
  ["a tick 12% off", scaled(1.12, 40, 40), [40]],
  ["a wrong price for three days", scaled(2, 200, 202), [200]],
  ["a wrong first price", scaled(100, 0, 0), [0]],
  ["a wrong last price", scaled(0.5, 299), [299]],
  ["a split of 3 for 2", scaled(2 / 3, 150), [150]],
  ["a reverse split", scaled(10, 20), [20]],
  ["a split and a far greater bad tick", scaled(1000, 60, 60, scaled(0.75, 220)), [60, 220]],
];

test.each(FAULTS)("names the row and date of %s, whichever way the file runs", (_, prices, places) => {
  const [header, ...rows] = gridOf(prices);
  const history = readHistory([header, ...rows]);
  expect(history.prices).toEqual(prices);
  expect(history.jumps.map(({ row }) => row)).toEqual(places.map((k) => k + 2));
  expect(history.warnings).toEqual([
    {
      text: expect.stringMatching(`^Row ${places[0] + 2}, ${dateAt(places[0])}: `),
      remedy: { setting: "jumps", choices: ["keep", "drop"] },
    },
  ]);
  expect(readHistory([header, ...rows.reverse()]).jumps.map(({ row }) => row)).toEqual(places.map((k) => 301 - k));
});

test.each(FAULTS)("without %s, the estimate is that of the sound prices", (_, prices) => {
  const [sound, mended] = [PRICES, readHistory(gridOf(prices), { jumps: "drop" }).prices].map((it) =>
    estimateHurst(it),
  );
  expect(Math.abs(mended.hurst - sound.hurst)).toBeLessThan(0.02);
  expect(Math.abs(mended.sigma / sound.sigma - 1)).toBeLessThan(0.1);
});

test("finds no fault in clustered volatility, nor in a price that seldom moves", () => {
  for (let seed = 1; seed <= 20; seed++) {
    const random = new Random(seed);
    let [price, logVol] = [20, 0];
    const prices = Array.from({ length: 500 }, () => {
      logVol = 0.98 * logVol + 0.1 * random.normal();
      return (price *= Math.exp(0.01 * Math.exp(logVol) * random.normal()));
    });
    for (const series of [prices, prices.map((it) => Math.round(2 * it) / 2)])
      expect(readHistory(gridOf(series)).jumps).toEqual([]);
  }
});

test.each([
  [["Implied vol", "Close"], (price: number) => [21.5, price]],
  [["Close", "Volume", "VIX"], (price: number) => [price, 1e6, "21.5%"]],
  [[], (price: number) => [price, 0.215]],
])("reads the volatilities under %j where they are wanted", (header, write) => {
  const { prices, vols } = readHistory([header, ...PRICES.map(write)], { withVols: true });
  expect([prices, vols]).toEqual([PRICES, PRICES.map(() => 0.215)]);
});

describe("HURST.ESTIMATE", () => {
  const rowOf = (prices: number[], periods?: number) => {
    const { hurst, standardError, sigma } = estimateHurst(prices, periods);
    return [[hurst, standardError, sigma]];
  };
  const estimate = (...values: unknown[]) => evaluate("HURST.ESTIMATE", values);
  const HOLIDAY = { type: "Error", basicValue: "#N/A" };

  test.each<[string, unknown[][]]>([
    [
      "a header, and blanks to the end of the column",
      [[0], ["Close"], ...PRICES.map((price) => [price]), ...Array(5000).fill([0])],
    ],
    [
      "dates, newest first",
      [
        ["Day", "Px"],
        ...PRICES.map((price, k) => [serial(dateAt(k)), price]).reverse(),
        [0, 0],
        ["Source: synthetic", ""],
      ],
    ],
    [
      "holidays",
      PRICES.flatMap((price, k) => (k % 50 ? [[price]] : [[HOLIDAY], [{ code: "#N/A" }], ["#N/A N/A"], [price]])),
    ],
    ["a row", [["Close", ...PRICES]]],
    ["two rows", [PRICES.map((_, k) => serial(dateAt(k))), PRICES]],
  ])("takes %s", (_, range) => expect(estimate(range)).toEqual(rowOf(PRICES)));

  test("counts the prices in a year by their dates, unless told", () => {
    const weekly = PRICES.map((price, k) => [serial(dateAfter(7 * k)), price]);
    expect([estimate(weekly), estimate(weekly, 12)]).toEqual([rowOf(PRICES, 52), rowOf(PRICES, 12)]);
  });

  test("names the row of a bad tick, of text and of any other error", () => {
    const faulty = scaled(1.3, 100, 100);
    const withCell = (cell: unknown) => PRICES.map((price, k) => [k === 9 ? cell : price]);
    expect(estimate(gridOf(faulty))[0][0]).toMatchObject({
      code: "#N/A",
      message: expect.stringMatching(/^Row 102.*"drop" or "keep"/),
    });
    expect(estimate(gridOf(faulty), null, "keep")).toEqual(rowOf(faulty));
    expect(estimate(gridOf(faulty), null, "drop")).toEqual(rowOf(faulty.filter((_, k) => k !== 100)));
    for (const cell of ["about 5", { code: "#DIV/0!" }])
      expect(estimate(withCell(cell))[0][0]).toMatchObject({
        code: "#VALUE!",
        message: expect.stringMatching(/^Row 10 of prices/),
      });
  });

  test.each([
    [
      "a crash of 20%, half made good in two days",
      scaled(1.09, 102, Infinity, scaled(1.05, 101, Infinity, scaled(0.8, 100))),
    ],
    ["a fall of 12%, two thirds made good the next day", scaled(1.085, 101, Infinity, scaled(0.88, 100))],
    ["earnings gaps", scaled(0.74, 60, Infinity, scaled(1.2, 123, Infinity, scaled(0.61, 186)))],
    ["a takeover bid on the last day", scaled(1.35, 299)],
  ])("gives a number for %s, of which a file is warned", (_, prices) => {
    expect(estimate(prices.map((price) => [price]))).toEqual(rowOf(prices));
    expect(readHistory(gridOf(prices)).warnings).toEqual([
      { text: expect.stringMatching(/^Row \d+/), remedy: { setting: "jumps", choices: ["keep", "drop"] } },
    ]);
  });

  test.each(FAULTS)("gives none for %s", (_, prices, [place]) => {
    expect(estimate(gridOf(prices))[0][0]).toMatchObject({
      code: "#N/A",
      message: expect.stringMatching(`^Row ${place + 2}`),
    });
  });

  test("pauses all through a long column", () => {
    const column = [...PRICES.map((price) => [price]), ...Array(100_000).fill([0])];
    expect([...formulaNamed("HURST.ESTIMATE").compute([column])].length).toBeGreaterThan(100);
  });
});
