import { Command, InvalidArgumentError } from "commander";
import { InputError, isUserError, withPrefix } from "../core/errors";
import type { Remark, Remedy } from "../core/remark";
import { rounded } from "../core/rounded";
import { finish } from "../core/work";
import { marketOfAccount, underlyingsOf, withoutFit } from "../import/account-market";
import { findFits } from "../import/fits/find";
import { readMarketHistoryInSteps } from "../import/history/read-market-history";
import { parseHorizon } from "../import/horizon";
import type { MarkSettings } from "../import/fits/from-marks";
import { readPositionsInSteps } from "../import/positions/read-positions";
import { refuseQuestions } from "../import/settings/questions";
import { readSetting, TEXT_SETTINGS } from "../import/settings/read-settings";
import type { Source } from "../import/types";
import { leftOutNotes } from "../reports/risk";
import { DEFAULT_REQUEST, riskReportInSteps, type RiskRequest } from "../risk/report";
import { type FileOptions, numberFlag } from "./quote-flags";
import { readSource } from "./read-file";
import { riskJson, riskSheets, riskText } from "./risk-output";
import { addSettingFlags } from "./setting-flags";
import { printable } from "./table";
import { FORCE_HELP, sheetsWriter } from "./write-file";

interface Flags extends Partial<Omit<RiskRequest, "history" | "before">> {
  readonly history?: string;
  readonly before?: string;
  readonly date?: string;
  readonly rate?: string;
  readonly spot?: MarkSettings;
  readonly set?: MarkSettings;
  readonly exclude?: number[];
  readonly json?: boolean;
  readonly out?: string;
  readonly force?: boolean;
}

const MOST_MOVES = 1001;
const POSITION_SETTINGS = (["sheet", "dateOrder", "decimalMark", "expiryDay"] as const).map(readSetting);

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

function horizonFlag(text: string): number {
  try {
    return parseHorizon(text);
  } catch (error) {
    throw isUserError(error) ? new InvalidArgumentError(error.message) : error;
  }
}

/** NAME=VALUE pairs, as settings of FIT.MARKS. With `fact`, each name is a ticker's, which one underlying can do without. */
function pairsFlag(fact = ""): (text: string, earlier?: MarkSettings) => MarkSettings {
  return (text, earlier) => {
    const pairs = text.split(",").map((pair, _, all) => {
      const [, name = "", value] = /^(?:(.+)=)?([^=]+)$/.exec(pair) ?? [];
      if (value && (name || (fact && all.length === 1))) return [`${name} ${fact}`.trim(), value];
      throw new InvalidArgumentError(
        `Write it as ${fact ? "ZQX=84.5,YWV=31" : '"ZQX beta=1.2,EUR fx=1.08"'}, with decimal points.`,
      );
    });
    return { ...earlier, ...Object.fromEntries(pairs) };
  };
}

/** Any error names the file. */
async function from<Result>(path: string, options: FileOptions, read: (source: Source) => Result): Promise<Result> {
  try {
    return read(await readSource(path, options));
  } catch (error) {
    throw withPrefix(`${printable(path)}: `, error);
  }
}

/** The settings that other commands have as flags are here rows of the fit, or pairs. */
function withOwnFlags(error: unknown): unknown {
  if (!isUserError(error) || typeof error.remark === "string") return error;
  const { text, remedy } = error.remark;
  const [, ticker] = /^(.+) spot$/.exec(remedy.setting) ?? [];
  const own: Remedy = ticker ? { setting: "spot", value: `${ticker}=PRICE` } : remedy;
  const isOfFit = ["extrapolate", "underlying"].includes(own.setting);
  return isOfFit
    ? new InputError(`${text} Set the fit's row "${own.setting}" to ${own.value}.`)
    : new InputError(text, own);
}

async function showRisk(paths: readonly string[], flags: Flags, options: FileOptions): Promise<void> {
  if (paths.length > 2) throw new InputError("Give the positions, or one file of fits and then the positions.");
  const inputs = [...paths, flags.history ?? [], flags.before ?? []].flat();
  if (inputs.filter((path) => path === "-").length > 1) throw new InputError("Only one file can be standard input.");
  const write = flags.out === undefined ? undefined : sheetsWriter("--out", flags.out, inputs, flags.force);
  const given = paths.length > 1 ? await from(paths[0], {}, findFits) : [];
  const statement = await from(paths[paths.length - 1], options, (source) => {
    const table = finish(readPositionsInSteps(source, { ...options, exclude: flags.exclude }));
    refuseQuestions(table);
    return table;
  });
  const names = [...underlyingsOf(statement), ...given.map(({ underlying }) => underlying)];
  const history =
    flags.history === undefined
      ? undefined
      : await from(flags.history, {}, (source) => finish(readMarketHistoryInSteps(source, names)));
  const before = flags.before === undefined ? undefined : await from(flags.before, {}, findFits);

  const settings = {
    ...(flags.date && { date: flags.date }),
    ...(flags.rate && { rate: flags.rate }),
    ...flags.spot,
    ...flags.set,
  };
  const lacking = underlyingsOf(withoutFit(statement, given));
  if (given.length > 0 && lacking.length > 0 && flags.rate === undefined) {
    const text = `There is no fit of ${lacking.join(", ")}. With a rate, each option there takes the volatility of its own mark.`;
    throw new InputError(printable(text), { setting: "rate", value: "4%" });
  }
  const { fits, marks, notes } = marketOfAccount(statement, given, settings, history);
  if (!marks && Object.keys(settings).length > 0) {
    throw new InputError(
      "--date, --rate, --spot and --set are for underlyings with no fit, and each has one. Edit the fits.",
    );
  }
  const report = finish(riskReportInSteps(fits, statement.positions, { ...flags, history, before }));
  const allNotes: Remark[] = [...leftOutNotes(statement.leftOut), ...notes, ...(history?.warnings ?? [])];
  console.log(
    flags.json
      ? JSON.stringify({ ...riskJson(report, allNotes), leftOut: statement.leftOut })
      : riskText(report, allNotes),
  );
  if (!write) return;
  await write(riskSheets(report, allNotes));
  console.error(`Wrote ${flags.out}.`);
}

export function riskCommand(): Command {
  const command = new Command("risk")
    .description("give an account's Greeks, its ladder of scenarios, and its VaR and ES")
    .usage("[options] [fits] <positions>")
    .argument(
      "<files...>",
      "any fits, as from calibrate --save; then the positions, as a broker exports them, or - for standard input",
    )
    .option("--by <group>", "total by underlying (the default), expiry, position, or any column's header")
    .option("--exclude <rows>", "leave these rows of the positions out, as 7,12", (text) =>
      text.split(",").map(numberFlag),
    )
    .option(
      "--spot-moves <moves>",
      "the ladder's rows, as -10%,0,10% or FROM:TO:STEP (default: -20%:20%:5%)",
      movesFlag,
    )
    .option("--vol-moves <moves>", "its columns, added to each volatility (default: -5%,0,5%,10%)", movesFlag)
    .option(
      "--after <time>",
      "the time that passes in the ladder: trading days as 5d, or years (default: 0)",
      horizonFlag,
    )
    .option("--level <tail>", `the tail of VaR and ES, as 1% or 99% (default: ${DEFAULT_REQUEST.level})`, numberFlag)
    .option("--horizon <time>", "the horizon of VaR and ES, likewise (default: 1d)", horizonFlag)
    .option(
      "--history <file>",
      "take the moves for VaR and ES, and the betas, from these daily prices and implied volatilities",
    )
    .option("--before <fits>", "explain the gain since this earlier file of fits")
    .option("--json", "print the result as JSON")
    .option("--out <file>", "also write it, with the fits, as .xlsx or .csv")
    .option("--force", FORCE_HELP)
    .optionsGroup("For underlyings with no fit, whose options take the volatilities of their own marks:")
    .option("--rate <rate>", "the interest rate, as 4%")
    .option("--date <date>", "the date of the marks, with any time, where the file has none")
    .option("--spot <ticker=price,...>", "the spots that the file lacks", pairsFlag("spot"))
    .option("--set <name=value,...>", 'any other row of a fit, as "ZQX beta=1.2,EUR fx=1.08"', pairsFlag());
  const optionsOf = addSettingFlags<FileOptions>(command, [...POSITION_SETTINGS, ...TEXT_SETTINGS], {});
  return command.action((paths: string[], flags: Flags) =>
    showRisk(paths, flags, optionsOf()).catch((error) => Promise.reject(withOwnFlags(error))),
  );
}
