import { execFileSync } from "node:child_process";
import { quantLibProgram } from "./quantlib";
import { column, figure, mean, printTable, spaced, timedCall, timeTasks } from "./timing";

const STRIKES = spaced(60, 160, 20_000);
const VOLS = STRIKES.map((strike) => 0.25 - 0.15 * Math.log(strike / 100));
const TYPES = column(STRIKES.map((strike) => (strike < 100 ? -1 : 1)));

export default async function benchImpliedVol() {
  const prices = await timedCall("BS.PRICE", [100, column(STRIKES), 1, 0, column(VOLS), 0, TYPES]);
  const args = [prices, 100, column(STRIKES), 1, 0, 0, TYPES];
  const [times] = await timeTasks([() => timedCall("BS.IMPLIEDVOL", args)]);
  const ours = mean(times) / STRIKES.length;
  const rows = [["fracxl, counting garbage collection", figure(ours), ""]];

  const program = quantLibProgram("quantlib-implied-vol");
  const input = STRIKES.map((strike, i) => `${TYPES[i]} ${strike} ${prices[i]}`).join("\n");
  for (const line of program ? execFileSync(program, { input, encoding: "utf8" }).trim().split("\n") : []) {
    const [method, microseconds, meanVol] = line.split(" ");
    if (!(Math.abs(Number(meanVol) - mean(VOLS)) < 1e-10)) throw new Error(`QuantLib's ${method} gives ${meanVol}.`);
    rows.push([`QuantLib's ${method}`, figure(Number(microseconds)), figure(Number(microseconds) / ours)]);
  }
  printTable(`The implied volatilities of ${figure(STRIKES.length)} prices out of the money, to 1e-12`, [
    ["", "microseconds each", "we are faster by"],
    ...rows,
  ]);
}
