import type { Cell } from "../../../src/import";
import { asked, DATE, lines, priceAt, read, serial, STRIKES } from "./synthetic";

const VOLS = [
  [0.25, 0.23],
  [0.2, 0.21],
  [0.18, 0.19],
];
const EXPECTED = ["0.25 1080 0.25", "0.25 1200 0.2", "0.25 1320 0.18", "2 1080 0.23", "2 1200 0.21", "2 1320 0.19"];

const gridOf = (corner: string, strikes: Cell[], expiries: Cell[], write: (vol: number) => Cell = (vol) => vol) => [
  [corner, ...expiries],
  ...strikes.map((strike, k) => [strike, ...VOLS[k].map(write)]),
];
const transposed = (grid: Cell[][]) => grid[0].map((_, k) => grid.map((row) => row[k]));
const volsOf = ({ sets }: ReturnType<typeof read>) =>
  sets[0].quotes.map(({ years, strike, vol }) => `${years} ${strike} ${vol}`).sort();

test.each([
  ["ratios by years", gridOf("K\\T", [0.9, 1, 1.1], [0.25, 2])],
  ["strikes by terms", gridOf("Strike", [1080, 1200, 1320], ["3M", "2Y"])],
  [
    "percentages throughout",
    gridOf("", ["90%", "ATM", "110%"], ["3 months", "2 years"], (vol) => `${Math.round(100 * vol)}%`),
  ],
  ["bare percentages", gridOf("", [90, 100, 110], [0.25, 2], (vol) => Math.round(100 * vol))],
  ["expiries down the side", transposed(gridOf("", [1080, 1200, 1320], [0.25, 2]))],
  ["months named in the corner", transposed(gridOf("Months / Moneyness", [0.9, 1, 1.1], [3, 24]))],
])("reads a grid of %s", (_, grid) => {
  expect(volsOf(read(grid, { spot: 1200 }))).toEqual(EXPECTED);
  expect(volsOf(read(lines(grid.map((row) => row.join())), { spot: 1200 }))).toEqual(EXPECTED);
  expect(asked(read(grid))).toEqual(["spot"]);
});

test("takes the spot and date from titles, and 0 or an empty cell as missing", () => {
  const { sets } = read([
    ["Spot", 1200, ""],
    ["As of", serial(DATE), ""],
    ["", serial("2031-04-18"), serial("2031-09-19")],
    [1100, 0.25, 0],
    [1300, "", 0.19],
    [1400, 0.17, 0.18],
  ]);
  expect(sets[0]).toMatchObject({ spot: 1200, date: DATE });
  expect(sets[0].quotes.map(({ expiry, strike, type }) => [expiry, strike, type])).toEqual([
    ["2031-04-18", 1100, "put"],
    ["2031-09-19", 1300, "call"],
    ["2031-04-18", 1400, "call"],
    ["2031-09-19", 1400, "call"],
  ]);
});

test("does not take a grid of prices for volatilities", () => {
  const grid = [["Strike", "45d", "199d"], ...STRIKES.map((k) => [k, priceAt(45, k, "call"), priceAt(199, k, "call")])];
  expect(asked(read(grid))).toEqual(["gridValues"]);
  expect(asked(read(grid, { gridValues: "prices" }))).toEqual(["type"]);
  expect(read([["Call prices"], ...grid]).sets[0].quotes[0]).toMatchObject({
    type: "call",
    price: grid[1][1],
    vol: null,
  });
});

test("asks which way round a grid is when its edges look alike", () => {
  const grid = gridOf("", [0.9, 1, 1.1], [0.75, 1]);
  expect(asked(read(grid, { spot: 1200 }))).toEqual(["gridRows"]);
  expect(read(grid, { spot: 1200, gridRows: "strikes" }).sets[0].quotes[0]).toMatchObject({
    years: 0.75,
    strike: 1080,
  });
});

test.each([[["25P", "ATM", "25C"]], [["10D", "25D", "50D"]]])("refuses a grid by delta, %j", (labels) => {
  expect(() => read(gridOf("", labels, ["3M", "2Y"]), { spot: 1200 })).toThrow(/by delta/);
});

test("says so when a column has lost its label", () => {
  const withLabel = (label: string) =>
    read([["K\\T", 0.1, label, 0.5, 1, 2], ...[1100, 1200].map((k) => [k, 0.2, 0.2, 0.2, 0.2, 0.2])], { spot: 1200 });
  expect(withLabel("").warnings).toEqual([expect.stringMatching(/^Column 3 has numbers but no label/)]);
  expect(withLabel("soon").skipped[0].reason).toMatch(/"soon" is not a full date/);
  expect(withLabel("soon").sets[0].quotes).toHaveLength(8);
});

test("tells percentages from strikes by where the spot lies, and asks when it is near", () => {
  const grid = gridOf("", [90, 100, 110], [0.25, 2]);
  const lowestStrike = (spot: number) => read(grid, { spot }).sets[0].quotes[0].strike;
  expect([lowestStrike(103), lowestStrike(150)]).toEqual([90, 135]);
  expect(asked(read(grid, { spot: 120 }))).toEqual(["strikeUnit"]);
});
