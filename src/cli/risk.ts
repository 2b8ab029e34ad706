import { Command, InvalidArgumentError } from "commander";
import { TRADING_DAYS } from "../time/days";
import { InputError, isUserError } from "../core/errors";
import { rounded } from "../core/rounded";
import { finish } from "../core/work";
import { DEFAULT_REQUEST, findFits, readMarketHistory, readPositions, riskReportInSteps } from "../library/book";
import { sheetsWriter } from "./calibrate-out";
import { numberFlag } from "./quote-flags";
import { readSource } from "./read-file";
import { riskJson, riskSheets, riskText } from "./risk-output";
import { printable } from "./table";

interface Flags {
  readonly spotMoves?: number[];
  readonly volMoves?: number[];
  readonly after?: number;
  readonly level?: number;
  readonly horizon?: number;
  readonly history?: string;
  readonly json?: boolean;
  readonly out?: string;
}

const MOST_MOVES = 1001;

/** A list, as -10%,0,10%, or FROM:TO:STEP. */
function movesFlag(text: string): number[] {
  if (!text.includes(":")) return text.split(",").map(numberFlag);
  const [from, to, step, ...more] = text.split(":").map(numberFlag);
  const steps = Math.floor(rounded((to - from) / step));
  if (more.length > 0 || !(steps >= 0 && steps < MOST_MOVES)) {
    throw new InvalidArgumentError(`Write it as -20%:20%:5%, with ${MOST_MOVES} moves at most, or as -10%,0,10%.`);
  }
  return Array.from({ length: steps + 1 }, (_, k) => Number((from + k * step).toFixed(12)));
}

/** Years, or trading days as 10d. */
function yearsFlag(text: string): number {
  return /d$/i.test(text) ? numberFlag(text.slice(0, -1)) / TRADING_DAYS : numberFlag(text);
}

/** Any error names the file. */
async function from<Result>(path: string, read: (path: string) => Promise<Result>): Promise<Result> {
  try {
    return await read(path);
  } catch (error) {
    throw isUserError(error) ? new InputError(`${printable(path)}: ${printable(error.message)}`) : error;
  }
}

async function showRisk(fitPath: string, positionsPath: string, flags: Flags): Promise<void> {
  const paths = [fitPath, positionsPath, ...(flags.history === undefined ? [] : [flags.history])];
  if (paths.filter((path) => path === "-").length > 1) throw new InputError("Only one file can be standard input.");
  const write = flags.out === undefined ? undefined : sheetsWriter("--out", flags.out, paths);
  const fit = await from(fitPath, async (path) => findFits(await readSource(path, {}))[0]);
  const { positions } = await from(positionsPath, async (path) => readPositions(await readSource(path, {})));
  const history =
    flags.history === undefined
      ? undefined
      : await from(flags.history, async (path) => readMarketHistory(await readSource(path, {})));

  const report = finish(riskReportInSteps(fit, positions, { ...flags, history }));
  console.log(flags.json ? JSON.stringify(riskJson(report, [])) : riskText(report, []));
  if (!write) return;
  await write(riskSheets(report, []));
  console.error(`Wrote ${flags.out}.`);
}

export function riskCommand(): Command {
  return new Command("risk")
    .description("give a book's Greeks, its ladder of scenarios, and its VaR and ES")
    .argument("<fit>", "a file from calibrate --save, or two columns of names and values")
    .argument("<positions>", "a CSV, text or xlsx table of Quantity, Type, Strike and Expiry, or - for standard input")
    .option(
      "--spot-moves <moves>",
      "the ladder's rows, as -10%,0,10% or FROM:TO:STEP (default: -20%:20%:5%)",
      movesFlag,
    )
    .option("--vol-moves <moves>", "its columns, added to each volatility (default: -5%,0,5%,10%)", movesFlag)
    .option(
      "--after <years>",
      "the time that passes in the ladder, in years or trading days as 5d (default: 0)",
      yearsFlag,
    )
    .option("--level <tail>", `the tail of VaR and ES, as 1% or 99% (default: ${DEFAULT_REQUEST.level})`, numberFlag)
    .option("--horizon <years>", "the horizon of VaR and ES, in years or trading days (default: 1d)", yearsFlag)
    .option("--history <file>", "take the moves for VaR and ES from these daily prices and implied volatilities")
    .option("--json", "print the result as JSON")
    .option("--out <file>", "also write it, with the fit, as .xlsx or .csv")
    .action(showRisk);
}
