import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { bundle, column, figure, geometricMean, medianMicroseconds, printTable, spaced, timedCall } from "./timing";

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

function timeQuantLib() {
  const folder = mkdtempSync(join(tmpdir(), "fracxl-bench-"));
  const program = join(folder, "quantlib-cev");
  try {
    try {
      execFileSync("g++", ["-O2", "-o", program, join(__dirname, "quantlib-cev.cpp"), "-lQuantLib"], {
        stdio: "ignore",
      });
    } catch {
      console.log("\nQuantLib's C++ library (libquantlib0-dev, with g++) is absent, so these figures are ours alone.");
      return undefined;
    }
    return CELLS.map(({ beta, expiry }) => {
      const output = execFileSync(program, [100, sigmaOf(beta), beta, expiry, 70, 130, COUNT].map(String));
      const [microseconds, price] = String(output).split(" ").map(Number);
      return { microseconds, price };
    });
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** Microseconds for each row of each call. */
async function timeRows(calls) {
  const times = await medianMicroseconds(
    calls.map(
      ([name, args]) =>
        () =>
          timedCall(name, args),
    ),
  );
  return times.map((time, i) => time / calls[i][1][1].length);
}

async function timeSingleCalls() {
  const body = bundle.bodies.get("FCEV.CALL");
  const calls = spaced(70, 130, SINGLE_CALLS).map((strike, i) =>
    bundle.shape("FCEV.CALL", argumentsOf(CELLS[i % CELLS.length], strike)),
  );
  const [time] = await medianMicroseconds([() => Promise.all(calls.map((args) => body(...args)))]);
  return time / SINGLE_CALLS;
}

export async function benchCev() {
  const theirs = timeQuantLib();
  const ours = await timeRows(CELLS.map((cell) => ["FCEV.CALL", argumentsOf(cell)]));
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
}
