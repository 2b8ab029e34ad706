import { Command } from "commander";
import { listQuotes, prepareChain, type PrepareOptions, type QuoteSet, type Reading } from "../import";
import { hasForwards } from "../calibration/chain/forwards";
import { PREPARE_SETTINGS } from "../import/settings/prepare-settings";
import { FILE_SETTINGS, type FileOptions } from "./quote-flags";
import { describeChain, describeReading, describeSet } from "./quotes-summary";
import { readSource, stopAtQuestions } from "./read-file";
import { addSettingFlags } from "./setting-flags";
import { isUserError } from "../core/errors";
import { section } from "./table";
import { withFlag } from "./wording";
import { formatTime, type TimeOfDay } from "../time/date-time";

interface Flags {
  readonly json?: boolean;
  readonly leftOut?: boolean;
}

function timeText(time?: TimeOfDay): string | null {
  return time === undefined ? null : formatTime(time);
}

/** Over several dates no one date or spot holds, so each quote has its date, and `dates` has the spots. */
function jsonOf({ sets, columns, inferences, skipped, warnings }: Reading): object {
  const only = sets.length === 1 ? sets[0] : undefined;
  const isMixed = sets.some(({ underlying }) => underlying !== sets[0].underlying);
  return {
    spot: only?.spot ?? null,
    date: only?.date ?? null,
    time: timeText(only?.time),
    underlying: isMixed ? null : sets[0].underlying,
    dates: sets.map(({ underlying, date, time, spot, exercise, carry }) => ({
      underlying,
      date,
      time: timeText(time),
      spot,
      exercise,
      carry,
    })),
    quotes: sets.flatMap(({ underlying, date, quotes }) =>
      quotes.map((quote) => ({
        ...(isMixed && { underlying }),
        date,
        ...quote,
        expiryTime: timeText(quote.expiryTime),
      })),
    ),
    columns,
    inferences,
    skipped,
    warnings: warnings.map(withFlag),
  };
}

/** What was read is worth showing even where a fit would have to ask for more. */
function describeFit(set: QuoteSet, filters: PrepareOptions, listsAll: boolean): string[] {
  try {
    return describeChain(prepareChain(set, filters), listsAll);
  } catch (error) {
    if (!isUserError(error) || typeof error.remark === "string") throw error;
    return section("Before a fit", [error.remark]);
  }
}

async function showQuotes(path: string, flags: Flags, options: FileOptions, filters: PrepareOptions): Promise<void> {
  const source = await readSource(path, options);
  const reading = listQuotes(source, options);
  stopAtQuestions(reading);
  if (flags.json) return console.log(JSON.stringify(jsonOf(reading)));

  const { sets } = reading;
  const listsAll = flags.leftOut ?? false;
  const paragraphs = [sets.map(describeSet).join("\n"), ...describeReading(source, reading, listsAll)];
  const pick = sets.every(({ underlying }) => underlying === sets[0].underlying)
    ? "a date with --date"
    : "one with --underlying";
  if (sets.length > 1) paragraphs.push(`Pick ${pick} to see its forwards and what a fit would leave out.`);
  else if (sets[0].quotes.every(({ years }) => years <= 0)) paragraphs.push("All have expired, so none can be fitted.");
  else if (!hasForwards(sets[0])) paragraphs.push("These quotes imply no forward, so a fit needs --spot.");
  else paragraphs.push(...describeFit(sets[0], filters, listsAll));
  console.log(paragraphs.join("\n\n"));
}

export function quotesCommand(): Command {
  const command = new Command("quotes")
    .description("show what is read from a file of option quotes, and what a fit would take")
    .argument("<file>", "a CSV, text, JSON or xlsx file, or - for standard input")
    .option("--json", "print every quote, before any filter, as JSON")
    .option("--left-out", "list each quote that a fit would leave out, with its reason");
  const readOptions = addSettingFlags(command, FILE_SETTINGS, {});
  const prepareOptions = addSettingFlags(command, PREPARE_SETTINGS, {});
  return command.action((path: string, flags: Flags) => showQuotes(path, flags, readOptions(), prepareOptions()));
}
