import { Command } from "commander";
import { estimateHurst, type HurstEstimate } from "../analytics/hurst";
import { TRADING_DAYS } from "../time/days";
import { NoAnswerError } from "../core/errors";
import type { NamedSetting } from "../import/settings/named-setting";
import { type History, type HistoryOptions, JUMP_CHOICES, readHistory } from "../import/history/read-history";
import { readSetting, TEXT_SETTINGS } from "../import/settings/read-settings";
import type { TextOptions } from "../import/types";
import { counted } from "../core/wording";
import { numberFlag } from "./quote-flags";
import { describeReading } from "./quotes-summary";
import { readSource, stopAtQuestions } from "./read-file";
import { addSettingFlags } from "./setting-flags";
import { withFlag } from "./wording";

interface Flags {
  readonly json?: boolean;
  readonly periodsPerYear?: number;
}

type Options = HistoryOptions & TextOptions;

const SETTINGS: readonly NamedSetting<Options>[] = [
  {
    name: "jumps",
    placeholder: "what",
    description: "keep or drop the moves that look like bad ticks or splits (default: keep, with a warning)",
    choices: JUMP_CHOICES,
    apply: (options, text) => ({ ...options, jumps: text as Options["jumps"] }),
  },
  ...(["sheet", "headerRow", "columns", "dateOrder", "decimalMark"] as const).map(readSetting),
  ...TEXT_SETTINGS,
];

/** A bad tick can leave no estimate at all, and then the refusal must name it. */
function estimateOf({ prices, warnings }: History, periodsPerYear: number): HurstEstimate {
  try {
    return estimateHurst(prices, periodsPerYear);
  } catch (error) {
    throw error instanceof NoAnswerError
      ? new NoAnswerError([error.message, ...warnings.map(withFlag)].join("\n"))
      : error;
  }
}

async function showHurst(path: string, flags: Flags, options: Options): Promise<void> {
  const source = await readSource(path, options);
  const history = readHistory(source, options);
  stopAtQuestions(history);
  const { span } = history;
  const periodsPerYear = flags.periodsPerYear ?? history.periodsPerYear ?? TRADING_DAYS;
  const estimate = estimateOf(history, periodsPerYear);
  const isAssumed = (flags.periodsPerYear ?? history.periodsPerYear) === null;
  const assumption = `sigma assumes ${TRADING_DAYS} prices a year. If that is wrong, use --periods-per-year.`;
  const warnings = isAssumed ? [...history.warnings, assumption] : history.warnings;
  if (flags.json) return console.log(JSON.stringify({ ...estimate, periodsPerYear, warnings: warnings.map(withFlag) }));

  const { hurst, standardError, sigma, observations } = estimate;
  const digits = standardError < 0.002 ? 4 : 3;
  const summary = [
    `hurst  ${hurst.toFixed(digits)} ± ${standardError.toFixed(digits)} (one standard error)`,
    `sigma  ${sigma.toPrecision(4)} at ${periodsPerYear} prices a year`,
    `From ${counted(observations, "price")}${span ? `, ${span[0]} to ${span[1]}` : ""}.`,
  ];
  console.log([summary.join("\n"), ...describeReading(source, { ...history, warnings })].join("\n\n"));
}

export function hurstCommand(): Command {
  const command = new Command("hurst")
    .description("estimate the Hurst exponent from a price history")
    .argument("<file>", "a CSV, text, JSON or xlsx file, or - for standard input")
    .option("--json", "print the estimate as JSON")
    .option(
      "--periods-per-year <count>",
      `prices a year, for sigma (default: by the dates, else ${TRADING_DAYS})`,
      numberFlag,
    );
  const readOptions = addSettingFlags(command, SETTINGS, {});
  return command.action((path: string, flags: Flags) => showHurst(path, flags, readOptions()));
}
