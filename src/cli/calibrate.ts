import { asFlag, withFlag } from "./wording";
import { Command } from "commander";
import { type CalibrationSettings, checkSettings, missedQuotes, type ReportEntry } from "../calibration";
import { FIT_SETTINGS } from "../import/settings/fit-settings";
import { objectiveOf } from "../calibration/problem/settings";
import { targetsOf } from "../calibration/problem/targets";
import { prepareChain, type Reading } from "../import";
import type { PrepareOptions } from "../calibration/chain/chain";
import { PREPARE_SETTINGS } from "../import/settings/prepare-settings";
import { groupBy } from "../core/collections";
import { InputError, isUserError } from "../core/errors";
import { fitOnThreads } from "./calibrate-jobs";
import { quotesInUse } from "../calibration/calibrate";
import { rankOf } from "../calibration/results/ranking";
import { chainAsFitted, reportSheets, type Series, seriesOf } from "../reports/calibration";
import { FORCE_HELP, sheetsWriter } from "./write-file";
import { describeEntries, describeEntry } from "./calibrate-text";
import { checkSavable, fitSaver } from "./fit-file";
import { FILE_SETTINGS, type FileOptions } from "./quote-flags";
import { readQuoteFile } from "./read-file";
import { addSettingFlags } from "./setting-flags";
import { printable } from "./table";

interface Flags {
  readonly settings: CalibrationSettings;
  readonly reading: FileOptions;
  readonly preparing: PrepareOptions;
  readonly json?: boolean;
  readonly out?: string;
  readonly save?: string;
  readonly force?: boolean;
  readonly leftOut?: boolean;
  readonly residuals?: boolean;
}

type Input = Omit<ReportEntry, "calibration">;

/** A file, one of its dates, or one model on that. */
interface Failure {
  readonly file: string;
  readonly date: string | null;
  readonly model: string | null;
  readonly message: string;
}

function failureOf(file: string, date: string | null, error: unknown): Failure {
  return {
    file,
    date,
    model: null,
    message: isUserError(error) ? withFlag(error.remark) : `Unexpected failure: ${String(error)}`,
  };
}

/** The chains that can be fitted, oldest first. */
async function readInputs(files: readonly string[], flags: Flags, fail: (failure: Failure) => void): Promise<Input[]> {
  const readings: { file: string; reading: Reading }[] = [];
  for (const file of files) {
    const reading = await readQuoteFile(file, flags.reading).catch((error) => fail(failureOf(file, null, error)));
    if (reading) readings.push({ file, reading });
  }
  // A given dividend that goes ex between the days is no slip.
  const [firstDate] = readings.flatMap(({ reading }) => reading.sets.flatMap(({ date }) => date ?? [])).sort();
  const inputs: Input[] = [];
  for (const { file, reading } of readings) {
    const { sets, warnings } = reading;
    const hasSeveral = sets.some(({ underlying }) => underlying !== sets[0].underlying);
    for (const set of sets) {
      try {
        const chain = prepareChain(set, { ...flags.preparing, firstDate });
        targetsOf(quotesInUse(chain, flags.settings), objectiveOf(flags.settings));
        inputs.push({ source: file, chain, warnings });
      } catch (error) {
        const failure = failureOf(file, sets.length > 1 ? set.date : null, error);
        fail(hasSeveral ? { ...failure, message: `${printable(set.underlying ?? "")}: ${failure.message}` } : failure);
      }
    }
  }
  return inputs.sort((one, other) => (one.chain.date ?? "").localeCompare(other.chain.date ?? "", "en"));
}

/** On a terminal the line is rewritten, and wiped at the end. */
function showProgress(done: number, total: number, text: string): void {
  const line = `Fitted ${done} of ${total}: ${printable(text)}`;
  if (!process.stderr.isTTY) console.error(line);
  else process.stderr.write(`\r\x1b[K${done < total ? line.slice(0, process.stderr.columns - 1) : ""}`);
}

async function fitInputs(
  inputs: readonly Input[],
  settings: CalibrationSettings,
  keepQuotes: boolean,
): Promise<ReportEntry[]> {
  const chains = inputs.map(({ chain }) => chain);
  const calibrations = await fitOnThreads(chains, settings, keepQuotes, ({ model, chain, done, total }) =>
    showProgress(done, total, `${model} on ${chains[chain].date ?? inputs[chain].source}`),
  );
  return inputs.map((input, n) => ({ ...input, calibration: calibrations[n] }));
}

function jsonOf(
  entries: readonly ReportEntry[],
  series: readonly Series[],
  failures: readonly Failure[],
  flags: Flags,
): object {
  return {
    fits: entries.flatMap(({ source, chain, calibration, warnings = [] }) =>
      calibration.fits.map((fit, place) => ({
        ...{ file: source, date: chain.date, underlying: chain.underlying, rank: rankOf(fit, place), ...fit },
        expiries: fit.expiries.map((expiry) => ({ ...expiry, quotes: flags.residuals ? expiry.quotes : undefined })),
        warnings: [...fit.warnings, ...warnings, ...chain.warnings, ...chain.notes].map(withFlag),
        missed: fit.surface ? missedQuotes(fit) : undefined,
        ...{ exercise: chain.exercise, curves: chain.curves },
      })),
    ),
    leftOut: entries.flatMap((entry) =>
      [...groupBy(chainAsFitted(entry).excluded, ({ reason }) => reason)].map(([reason, alike]) => ({
        ...{ file: entry.source, date: entry.chain.date, reason, count: alike.length },
        quotes: flags.leftOut ? alike.map(({ quote, detail }) => ({ ...quote, detail })) : undefined,
      })),
    ),
    failures,
    summary: series.length === 1 ? series[0].summary : null,
    summaries: series.length > 1 ? series.flatMap(({ summary }) => summary ?? []) : undefined,
  };
}

function textOf(series: readonly Series[], { leftOut = false }: Flags): string {
  const paragraphs = series.flatMap(({ entries, summary }) => [
    ...(!summary || leftOut ? entries.flatMap((entry) => describeEntry(entry, leftOut)) : []),
    ...(summary ? describeEntries(entries, summary) : []),
  ]);
  return paragraphs.join("\n\n");
}

async function calibrateFiles(files: string[], flags: Flags): Promise<void> {
  const { settings } = flags;
  checkSettings(settings);
  if (flags.residuals && !flags.json)
    throw new InputError("--residuals needs --json. A report from --out has them anyway.");
  const write = flags.out === undefined ? undefined : sheetsWriter("--out", flags.out, files, flags.force);
  const save = flags.save === undefined ? undefined : fitSaver(flags.save, files, settings, flags.force);
  const failures: Failure[] = [];
  const fail = (failure: Failure): void => {
    const place = [failure.file, failure.date, failure.model].filter(Boolean).join(", ");
    console.error(`fracxl: ${printable(place)}: ${failure.message}`);
    failures.push(failure);
    process.exitCode = 1;
  };

  const inputs = await readInputs(files, flags, fail);
  if (save) {
    // A file of fits that lacks an underlying must not take the place of a whole one.
    if (failures.length > 0 && inputs.length > 0)
      throw new InputError("Not every chain can be fitted, so nothing was saved.");
    checkSavable(inputs);
  }
  const entries = await fitInputs(inputs, settings, Boolean(write ?? flags.residuals));
  for (const { source, calibration } of entries) {
    for (const { model, message, remark } of calibration.failures)
      fail({ file: source, date: calibration.date, model, message: withFlag(remark ?? message) });
  }
  const series = seriesOf(entries);
  if (flags.json) console.log(JSON.stringify(jsonOf(entries, series, failures, flags)));
  else if (entries.length > 0) console.log(textOf(series, flags));
  if (write && entries.length > 0) {
    await write(reportSheets(entries, asFlag, series));
    console.error(`Wrote ${flags.out}.`);
  }
  await save?.(entries);
}

export function calibrateCommand(): Command {
  const command = new Command("calibrate")
    .description("fit models to option quotes and rank them; over several dates, also give means and deviations")
    .argument("<files...>", "CSV, text or xlsx files, or - for standard input")
    .option("--json", "print the fits as JSON")
    .option("--residuals", "with --json, add the model's price and volatility for each quote")
    .option("--left-out", "list each quote that was left out, with its reason")
    .option("--out <file>", "also write the full report, as .xlsx or .csv")
    .option(
      "--save <file>",
      "save each underlying's fit for fracxl risk, as .csv or .xlsx: the surface if it was fitted, else the best",
    )
    .option("--force", FORCE_HELP);
  const settings = addSettingFlags(command, FIT_SETTINGS, {});
  const reading = addSettingFlags(command, FILE_SETTINGS, {});
  const preparing = addSettingFlags(command, PREPARE_SETTINGS, {});
  return command.action((files: string[], flags: Flags) =>
    calibrateFiles(files, { ...flags, settings: settings(), reading: reading(), preparing: preparing() }),
  );
}
