import { execFileSync } from "node:child_process";
import { quantLibProgram } from "./quantlib";
import { column, figure, mean, median, printTable, spaced, timedCall } from "./timing";

// The contracts are those of quantlib-american.cpp, whose settings are the cheapest that hold the same tolerance.
const STRIKES = [80, 90, 100, 110, 120];
const CHAIN = column(spaced(80, 120, 41));
const CASH = [46, 137, 228, 319].map((day) => [day / 365, 1]);
const QUANTLIB_RUNS = 3;
const WARM_UP_ROUNDS = 2;
const BATCHES = 9;
const BATCH_MICROSECONDS = 50_000;

const blackScholes = (strike) => ["BS.AMERICAN", [100, strike, 1, 0.05, 0.25, 0.02, "put"]];
const withCash = (type) => (strike) => ["BS.AMERICAN", [100, strike, 1, 0.05, 0.25, 0, type, CASH]];
const cev = (strike) => ["CEV.AMERICAN", [100, strike, 1, 0.05, 2.5, 1, 0.05, "put"]];

const CASES = [
  { title: "Black-Scholes put", call: blackScholes, theirs: "bs-put/qdfp-accurate", aim: 1 },
  { title: "  a strike in a chain of 41", call: blackScholes, theirs: "bs-put/qdfp-accurate", aim: 25, isChain: true },
  { title: "Put, four cash dividends", call: withCash("put"), theirs: "cash-put/fdx/150/800/1", aim: 5 },
  { title: "Call, four cash dividends", call: withCash("call"), theirs: "cash-call/fd/100/600/1", aim: 5 },
  { title: "CEV put", call: cev, theirs: "cev-put/fdx/150/300/1", aim: 5 },
];

function timeQuantLib(program, setting) {
  const runs = Array.from({ length: QUANTLIB_RUNS }, () => {
    const lines = execFileSync(program, [setting], { encoding: "utf8" }).trim().split("\n");
    return lines.slice(1).map((line) => line.split(",").slice(1).map(Number));
  });
  return {
    prices: runs[0].map(([price]) => price),
    microseconds: median(runs.map((run) => mean(run.map(([, time]) => time)))),
  };
}

/** The microseconds of one call for each strike. Like QuantLib's, they are the processor's and not the clock's. */
async function processorTime(call, strikes) {
  const batches = [];
  for (let batch = 0; batch < BATCHES; batch++) {
    const start = process.cpuUsage();
    let [spent, count] = [0, 0];
    for (; spent < BATCH_MICROSECONDS; count++) {
      for (const strike of strikes) await timedCall(...call(strike));
      const { user, system } = process.cpuUsage(start);
      spent = user + system;
    }
    batches.push(spent / count);
  }
  return median(batches);
}

export default async function () {
  const program = quantLibProgram("quantlib-american");
  // The compiler's own threads count as processor time, so it must have finished.
  for (const { call, isChain } of CASES) {
    for (let round = 0; round < WARM_UP_ROUNDS; round++) await processorTime(call, isChain ? [CHAIN] : STRIKES);
  }
  const rows = [["", "fracxl", "QuantLib", "ratio", "aim", "largest gap", "its engine"]];
  for (const { title, call, theirs, aim, isChain } of CASES) {
    const ours = (await processorTime(call, isChain ? [CHAIN] : STRIKES)) / (isChain ? CHAIN : STRIKES).length;
    if (!program) {
      rows.push([title, figure(ours)]);
      continue;
    }
    const { prices, microseconds } = timeQuantLib(program, theirs);
    const own = await timedCall(...call(column(STRIKES)));
    const gap = Math.max(...STRIKES.map((strike, i) => Math.abs(own[i][0] - prices[i]) / Math.max(100, strike)));
    rows.push([
      title,
      figure(ours),
      figure(microseconds),
      figure(microseconds / ours),
      String(aim),
      gap.toExponential(1),
      theirs,
    ]);
  }
  printTable("American options: microseconds for a price, and the gap as a share of max(spot, strike)", rows);
}
