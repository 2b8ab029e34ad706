import { join } from "node:path";
import { impliedDeviation } from "../../src/engines/black-inverse";
import { ROOT } from "../support/paths";
import { largeAmericanChain } from "../support/american-quotes";
import { indexChain, quantLibAndreasenHuge, quantLibHestonSeconds } from "./quantlib";
import { figure, mean, median, printTable } from "./timing";

const ROUNDS = 3;
const LEAST_SMOOTHNESS = 0.001;
/** In volatility. The half spread is 0.005, so at the most noise a fifth of the spreads miss the true price. */
const NOISES = [0, 0.001, 0.004];

const rootMeanSquare = (values) => Math.sqrt(mean(values.map((value) => value * value)));

/** How close these prices are to a chain's quotes, and to the same quotes without their noise. */
function closeness(chain, prices) {
  const truths = indexChain(0).expiries.flatMap(({ quotes }) => quotes);
  const quotes = chain.expiries.flatMap((expiry) => expiry.quotes.map((quote) => ({ ...expiry, ...quote })));
  const vols = quotes.map(
    ({ discount, forward, strike, type, years }, i) =>
      impliedDeviation(prices[i] / discount, forward, strike, type) / Math.sqrt(years),
  );
  return [
    `${(100 * mean(quotes.map(({ bid, ask }, i) => Number(bid <= prices[i] && prices[i] <= ask)))).toFixed(1)}%`,
    ...[quotes, truths].map((targets) => (100 * rootMeanSquare(targets.map(({ vol }, i) => vols[i] - vol))).toFixed(3)),
  ];
}

async function timed(task) {
  const [started, used] = [performance.now(), process.cpuUsage()];
  const result = await task();
  const { user, system } = process.cpuUsage(used);
  return { result, seconds: (performance.now() - started) / 1000, cpu: (user + system) / 1e6 };
}

async function besideAndreasenHuge(mark) {
  const rows = [["noise", "fit", "ms", "times our time", "inside", "points from quotes", "from the truth"]];
  for (const noise of NOISES) {
    const chain = indexChain(noise);
    await mark(chain);
    const [ours, closest] = [[], []];
    const theirs = { CubicSpline: [], Linear: [] };
    // They take turns, so a busy machine slows them alike.
    for (let round = 0; round < ROUNDS; round++) {
      ours.push(await timed(() => mark(chain)));
      closest.push(await timed(() => mark(chain, LEAST_SMOOTHNESS)));
      for (const kind of ["CubicSpline", "Linear"] as const) theirs[kind].push(quantLibAndreasenHuge(chain, kind));
    }
    const secondsOf = (runs) => median(runs.map(({ seconds }) => seconds));
    const row = (name, runs, prices) => [
      ...[figure(100 * noise), name, figure(1000 * secondsOf(runs)), figure(secondsOf(runs) / secondsOf(ours))],
      ...closeness(chain, prices),
    ];
    const pricesOf = ([{ result }]) => result.expiries.flatMap(({ quotes }) => quotes.map((each) => each.modelPrice));
    rows.push(row("SURFACE", ours, pricesOf(ours)));
    rows.push(row(`SURFACE, smoothness ${LEAST_SMOOTHNESS}`, closest, pricesOf(closest)));
    for (const [kind, runs] of Object.entries(theirs))
      if (runs[0]) rows.push(row(`QuantLib, ${kind}`, runs, runs[0].prices));
  }
  printTable(
    "The surface beside QuantLib's Andreasen-Huge: 700 synthetic quotes, with noise in volatility points",
    rows,
  );
}

/** What a task's result holds on to. */
async function keptMegabytes(task) {
  async function used() {
    globalThis.gc?.();
    // Buffers are released a little after the collection.
    await new Promise((resolve) => setTimeout(resolve, 100));
    return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
  }
  const before = await used();
  const result = await task();
  return result && ((await used()) - before) / 1e6;
}

async function americanChains(mark, { prepareChain }) {
  const heston = quantLibHestonSeconds();
  const rows = [
    [
      "quotes",
      "expiries",
      "fitted",
      "inside",
      "preparing, ms",
      "marking, ms",
      "QuantLib Heston fits",
      "CPU s",
      "MB kept",
    ],
  ];
  for (const [expiries, strikes] of [
    [4, 100],
    [40, 100],
    [40, 1000],
  ]) {
    const { set, cashDividends } = largeAmericanChain(expiries, strikes);
    const prepare = () => prepareChain(set, { cashDividends });
    const runs = [];
    for (let round = 0; round < ROUNDS; round++) {
      const prepared = await timed(prepare);
      if (prepared.result.exercise !== "american") throw new Error("The quotes were not taken as American.");
      const { result, seconds, cpu } = await timed(() => mark(prepared.result));
      runs.push({
        preparing: prepared.seconds,
        marking: seconds,
        cpu: prepared.cpu + cpu,
        quotes: result.quotes,
        inside: result.insideSpread,
      });
    }
    const [preparing, marking] = ["preparing", "marking"].map((part) => median(runs.map((run) => run[part])));
    rows.push([
      ...[set.quotes.length, expiries, runs[0].quotes].map((count) => count.toLocaleString("en-US")),
      `${(100 * runs[0].inside).toFixed(1)}%`,
      ...[figure(1000 * preparing), figure(1000 * marking), heston ? figure((preparing + marking) / heston) : "-"],
      figure(median(runs.map(({ cpu }) => cpu))),
      figure(
        await keptMegabytes(async () => {
          const chain = prepare();
          return [chain, await mark(chain)];
        }),
      ),
    ]);
  }
  printTable("Synthetic American chains with cash dividends, prepared and marked", rows);
}

export default async function benchSurface() {
  const library = await import(join(ROOT, "lib/index.js"));
  const mark = async (chain, smoothness?) =>
    (await library.calibrate(chain, { models: ["SURFACE"], smoothness })).fits[0];
  await besideAndreasenHuge(mark);
  await americanChains(mark, library);
}
