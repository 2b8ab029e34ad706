import { Random } from "../../src/math/random";
import { sampleGrid } from "../../src/import/quotes/sample";
import { quantLibHestonSeconds } from "./quantlib";
import { bundle, column, figure, median, printTable, spaced, timedCall, timeTasks } from "./timing";

const [SPOT_MOVES, VOL_MOVES] = [column(spaced(-0.2, 0.2, 21)), [spaced(-0.05, 0.15, 11)]];
const SCENARIOS = SPOT_MOVES.length * VOL_MOVES[0].length;
const [EUROPEAN, AMERICAN, COLUMN] = [1000, 200, 10_000];

/** Every position has its own strike, so that none are netted. */
function randomBook(count, spot) {
  const random = new Random(count);
  const rows = Array.from({ length: count }, () => {
    const years = Math.ceil(24 * random.uniform()) / 12;
    const strike = spot * Math.exp(0.2 * Math.sqrt(years) * random.normal());
    return [Math.ceil(20 * random.uniform()) - 10.5, random.uniform() < 0.5 ? "call" : "put", strike, years, 100];
  });
  return [["Quantity", "Type", "Strike", "Expiry", "Multiplier"], ...rows];
}

/** The block with its spot moved a little, so that it is read and prepared anew. */
const fresh = (block, round) =>
  block.map((row) => (row[0] === "spot" ? row.with(1, row[1] * (1 + 1e-9 * (round + 100))) : row));

const STOCK = [
  ...Object.entries({ model: "CEV", spot: 100, rate: 0.045, exercise: "american", localVol: 0.28, alpha: 0 }),
  ...[["cash dividends", 8], ["ex-date", "amount"], ...spaced(0.1, 1.85, 8).map((years) => [years, 0.6])],
];

const nameOf = (index) => `ZQ${String.fromCharCode(65 + Math.floor(index / 26), 65 + (index % 26))}`;

/** A table of fits, and as many positions as asked, spread evenly over them. */
function account(count, names, round) {
  const fits = Array.from({ length: names }, (_, k) => [nameOf(k), "CEV", 100 + 1e-7 * (round + 100), 0.04, 0.25, 1]);
  const [header, ...rows] = randomBook(count, 100);
  return [
    [["underlying", "model", "spot", "rate", "localVol", "alpha"], ...fits],
    [["Underlying", ...header], ...rows.map((row, k) => [nameOf(k % names), ...row])],
  ];
}

async function heapGrowth(task) {
  globalThis.gc!();
  const before = process.memoryUsage().heapUsed;
  let peak = before;
  const watch = setInterval(() => (peak = Math.max(peak, process.memoryUsage().heapUsed)), 1);
  await task();
  clearInterval(watch);
  return (Math.max(peak, process.memoryUsage().heapUsed) - before) / 1e6;
}

async function benchAccounts() {
  const SIZES = [
    [2000, 1],
    [2000, 50],
    [1000, 50],
    [10_000, 50],
  ];
  const FORMULAS = [["BOOK.TOTALS"], ["BOOK.SCENARIOS", SPOT_MOVES, VOL_MOVES], ["BOOK.VAR", 0.01, 1 / 252]] as const;
  const rows = [
    ["formula", "2,000 on one, ms", "50 underlyings over one", "10,000 positions over 1,000", "their memory"],
  ];
  for (const [name, ...more] of FORMULAS) {
    const tasks = SIZES.map(([count, names]) => {
      const [, positions] = account(count, names, 0);
      return (round) => bundle.call(name, [account(0, names, round)[0], positions, ...more]).then(expectNumbers);
    });
    const [one, fifty, small, large] = (await timeTasks(tasks, 5)).map(median);
    const memory = (await heapGrowth(() => tasks[3](-50))) / (await heapGrowth(() => tasks[2](-50)));
    rows.push([name, ...[one / 1000, fifty / one, large / small, memory].map(figure)]);
  }
  printTable("Accounts of European options", rows);
}

function expectNumbers(rows) {
  if (typeof rows.at(-1).at(-1) !== "number") throw new Error(JSON.stringify(rows.at(-1)));
}

/** Single cells, each with a copy of its block as Excel sends it. */
async function benchAlternating(surface) {
  const blocks = Array.from({ length: 50 }, (_, k) => fresh(surface, 1000 + k));
  const cellsAmong = (fits) => async () => {
    for (let k = 0; k < 500; k++)
      await timedCall("FIT.PRICE", [blocks[k % fits].map((row) => [...row]), 4500 + k, 0.5]);
  };
  const [four, fifty] = (await timeTasks([cellsAmong(4), cellsAmong(50)], 11)).map(median);
  console.log(`\nFIT.PRICE cells that alternate among 50 fits cost ${figure(fifty / four)} times those among four.`);
}

export default async function benchBook() {
  const surface = await bundle.call("FIT.CALIBRATE", [sampleGrid()]);
  const [strikes, book] = [column(spaced(3500, 6500, COLUMN)), randomBook(EUROPEAN, 5000)];
  const times = await timeTasks(
    [
      (round) => timedCall("BS.CALL", [5000, strikes, 0.5, 0.04, 0.2 + 1e-9 * round]),
      (round) => timedCall("FIT.PRICE", [fresh(surface, round), strikes, 0.5]),
      (round) => timedCall("BOOK.SCENARIOS", [fresh(surface, round), book, SPOT_MOVES, VOL_MOVES]),
      (round) => timedCall("BOOK.VAR", [fresh(surface, round), book, 0.01, 10 / 252]),
    ],
    41,
  );
  const [blackScholes, prices, ladder, tail] = times.map(median);
  const inCalls = (microseconds, count) => figure(microseconds / count / (blackScholes / COLUMN));
  printTable("On the sample chain's surface, with the reading of its block", [
    ["formula", "ms", "BS.CALL prices for each price"],
    ["BS.CALL, a column of 10,000", figure(blackScholes / 1000), 1],
    ["FIT.PRICE, a column of 10,000", figure(prices / 1000), inCalls(prices, COLUMN)],
    [
      "BOOK.SCENARIOS, 1,000 European positions, 21 by 11",
      figure(ladder / 1000),
      inCalls(ladder, EUROPEAN * SCENARIOS),
    ],
    ["BOOK.VAR, the same book", figure(tail / 1000), "-"],
  ]);

  await benchAccounts();
  await benchAlternating(surface);

  const american = randomBook(AMERICAN, 100);
  const [runs] = await timeTasks(
    [(round) => timedCall("BOOK.SCENARIOS", [fresh(STOCK, round), american, SPOT_MOVES, VOL_MOVES])],
    3,
  );
  const [seconds, reference] = [median(runs) / 1e6, quantLibHestonSeconds()];
  console.log(
    `BOOK.SCENARIOS, 200 American positions with quarterly cash dividends, 21 by 11: ${figure(seconds)} s` +
      (reference ? `, or ${figure(seconds / reference)} of QuantLib's Heston fits to 700 quotes.` : "."),
  );
}
