import { execFileSync } from "node:child_process";
import { quantLibProgram } from "./quantlib";
import {
  bundle,
  column,
  figure,
  geometricMean,
  mean,
  median,
  printTable,
  spaced,
  timedCall,
  timeTasks,
} from "./timing";

const COUNT = 20_000;
const SINGLE_CALLS = 10_000;
const STRIKES = column(spaced(70, 130, COUNT));
const CELLS = [0, 0.5, 0.9, 0.99].flatMap((beta) => [1 / 365, 0.25, 1, 5].map((expiry) => ({ beta, expiry })));

const sigmaOf = (beta) => 0.2 * 100 ** (1 - beta);
const argumentsOf = ({ beta, expiry }, strikes: unknown = STRIKES) => [
  100,
  strikes,
  expiry,
  0,
  sigmaOf(beta),
  2 * beta,
  0.5,
];

// Forward, sigma, beta, expiry and strike, then the call from the oracle.
const KNOWN_CALLS = [
  [100, 2, 0.5, 0.04997, 100.2, 1.686152367656942],
  [1, 0.1, 0.5, 1, 2, 8.291814264384271e-19],
  [100, 2, 0.5, 1 / 365, 110, 6.245777621292576e-22],
];

function runQuantLib() {
  const program = quantLibProgram("quantlib-cev");
  if (!program) return {};
  const run = (...args) => {
    const [microseconds, price] = String(execFileSync(program, args.map(String)))
      .split(" ")
      .map(Number);
    return { microseconds, price };
  };
  return {
    theirs: CELLS.map(({ beta, expiry }) => run(100, sigmaOf(beta), beta, expiry, 70, 130, COUNT)),
    theirKnownCalls: KNOWN_CALLS.map(
      ([forward, sigma, beta, expiry, strike]) => run(forward, sigma, beta, expiry, strike, strike, 20).price,
    ),
  };
}

async function printAccuracy(theirCalls) {
  const rows = [["call", "fracxl", "QuantLib"]];
  for (const [i, [forward, sigma, beta, expiry, strike, exact]] of KNOWN_CALLS.entries()) {
    const [[own]] = await timedCall("FWDCEV.CALL", [forward, strike, expiry, 0, sigma, beta]);
    const error = (price) => Math.abs(price / exact - 1).toExponential(0);
    rows.push([exact.toPrecision(3), error(own), theirCalls ? error(theirCalls[i]) : "-"]);
  }
  printTable("Relative error against a 34-digit value", rows);
}

/** Microseconds for each row of each call. The median misses most garbage collections, and the mean counts them. */
async function timeRows(calls, average = median) {
  const times = await timeTasks(
    calls.map(
      ([name, args]) =>
        () =>
          timedCall(name, args),
    ),
  );
  return times.map((runs, i) => average(runs) / calls[i][1][1].length);
}

async function timeSingleCalls() {
  const body = bundle.bodies.get("FCEV.CALL");
  const calls = spaced(70, 130, SINGLE_CALLS).map((strike, i) =>
    bundle.shape("FCEV.CALL", argumentsOf(CELLS[i % CELLS.length], strike)),
  );
  const [runs] = await timeTasks([() => Promise.all(calls.map((args) => body(...args)))]);
  return median(runs) / SINGLE_CALLS;
}

export default async function benchCev() {
  const { theirs, theirKnownCalls } = runQuantLib();
  const columns = CELLS.map((cell) => ["FCEV.CALL", argumentsOf(cell)]);
  const [ours, withCollections] = [await timeRows(columns), await timeRows(columns, mean)];
  for (const [i, { price }] of theirs?.entries() ?? []) {
    const [[own]] = await bundle.call("FCEV.CALL", argumentsOf(CELLS[i], STRIKES[COUNT / 2][0]));
    if (!(Math.abs(own / price - 1) < 1e-6)) throw new Error(`QuantLib prices ${price} where we price ${own}.`);
  }

  const compared = (own, other) => [figure(own), other ? figure(other) : "-", other ? figure(other / own) : "-"];
  const theirMean = theirs && geometricMean(theirs.map(({ microseconds }) => microseconds));
  printTable(`FCEV.CALL on a column of ${figure(COUNT)} strikes, microseconds a price`, [
    ["beta", "years", "fracxl", "QuantLib", "times faster"],
    ...CELLS.map(({ beta, expiry }, i) => [beta, figure(expiry), ...compared(ours[i], theirs?.[i].microseconds)]),
    ["geometric mean", "", ...compared(geometricMean(ours), theirMean)],
    ["the same, from mean times", "", ...compared(geometricMean(withCollections), theirMean)],
    ["one cell a call", "", ...compared(await timeSingleCalls(), theirMean)],
  ]);

  const [plain, nearTwo] = await timeRows(
    [0.5, 0.999999].map((beta) => ["FCEV.CALL", argumentsOf({ beta, expiry: 1 })]),
  );
  console.log(`A price at alpha 1.999998 costs ${figure(nearTwo / plain)} times one at alpha 1.`);

  const fewer = column(spaced(70, 130, COUNT / 2));
  const pairs = await timeRows(
    CELLS.flatMap((cell) => ["FCEV.CALL", "FCEV.GREEKS"].map((name) => [name, argumentsOf(cell, fewer)])),
  );
  const ratios = CELLS.map((_, i) => pairs[2 * i + 1] / pairs[2 * i]);
  console.log(
    `A row of FCEV.GREEKS costs ${figure(geometricMean(ratios))} prices in the geometric mean, ${figure(Math.max(...ratios))} at most.`,
  );
  await printAccuracy(theirKnownCalls);
}
