// The flags that supply what a file lacks, or override what is inferred from it.
import { type Command, InvalidArgumentError, Option } from "commander";
import { parseNumber } from "../market/cells/numbers";
import {
  type ChoiceSetting,
  COLUMN_ROLES,
  type ColumnRole,
  READ_CHOICES,
  type ReadOptions,
  type Setting,
  type TextOptions,
} from "../market/types";

export type FileOptions = ReadOptions & TextOptions;
type Flag = readonly [flag: string, description: string];

const ROLES = Object.keys(COLUMN_ROLES) as ColumnRole[];
const SEPARATOR_NAMES: Record<string, string> = { tab: "\t", "\\t": "\t", space: " ", comma: ",", semicolon: ";" };

const SUPPLYING = {
  date: ["--date <YYYY-MM-DD>", "the quote date; of several in a file, the one to read"],
  expiry: ["--expiry <YYYY-MM-DD|30d>", "the expiry of quotes that have none: a date, or a term such as 30d, 6m or 1y"],
  spot: ["--spot <price>", "the underlying's price"],
  rate: ["--rate <rate>", "the continuously compounded interest rate, as 0.05 or 5%"],
  dividend: ["--dividend <yield>", "the continuous dividend yield, as 0.02 or 2%"],
  type: ["--type <type>", "the type of quotes that have none"],
  underlying: ["--underlying <name>", "of several underlyings in a file, the one to read"],
  exercise: ["--exercise <style>", "the options' exercise style"],
} as const;

const FLAGS: Record<keyof FileOptions, Flag> = {
  ...SUPPLYING,
  sheet: ["--sheet <name>", "the one sheet of a workbook to read"],
  encoding: ["--encoding <name>", "such as utf-8, utf-16le or windows-1251"],
  separator: ["--separator <character>", "one character, tab or space"],
  headerRow: ["--header-row <number>", "the header's row, or 0 for none"],
  columns: ["--column <number=role,...>", "what columns hold, as 1=strike,4=callBid,7=ignore"],
  dateOrder: ["--date-order <order>", "the order of day, month and year"],
  decimalMark: ["--decimal-mark <mark>", "the decimal mark"],
  layout: ["--layout <layout>", "a table under a header, or a grid by strike and expiry"],
  gridRows: ["--grid-rows <what>", "what a grid's rows are"],
  gridValues: ["--grid-values <what>", "what a grid holds"],
  expiryUnit: ["--expiry-unit <unit>", "the unit of expiries that are bare numbers"],
  strikeUnit: ["--strike-unit <unit>", "the strikes' unit; ratio and percent are of the spot"],
  priceUnit: ["--price-unit <unit>", "the prices' unit"],
  volUnit: ["--vol-unit <unit>", "the unit of implied volatilities without a % sign"],
  rateUnit: ["--rate-unit <unit>", "the unit of the file's rates and yields without a % sign"],
};
const NAMES = Object.keys(FLAGS) as (keyof FileOptions)[];

export function numberFlag(text: string): number {
  // "4,500" could be meant either way.
  const value = text.includes(",") ? null : parseNumber(text, "point");
  if (value === null) throw new InvalidArgumentError("It must be a number, with a decimal point and no commas.");
  return value;
}

function columnsFlag(text: string, earlier: ReadOptions["columns"] = {}): ReadOptions["columns"] {
  const pairs = text.split(",").map((pair) => {
    const [, number, word = ""] = /^\s*([1-9]\d*)=([\w-]+)\s*$/.exec(pair) ?? [];
    const role = ROLES.find((name) => name.toLowerCase() === word.replaceAll("-", "").toLowerCase());
    if (!role) throw new InvalidArgumentError(`Give a column's number, = and one of: ${ROLES.join(", ")}.`);
    return [Number(number) - 1, role];
  });
  return { ...earlier, ...Object.fromEntries(pairs) };
}

function optionFor(name: keyof FileOptions): Option {
  const option = new Option(...FLAGS[name]).helpGroup(
    name in SUPPLYING ? "What a file lacks:" : "Overriding what is inferred:",
  );
  if (name in READ_CHOICES) return option.choices(READ_CHOICES[name as ChoiceSetting]);
  if (name === "columns") return option.argParser(columnsFlag);
  if (name === "separator") return option.argParser((text) => SEPARATOR_NAMES[text] ?? text);
  return ["spot", "rate", "dividend", "headerRow"].includes(name) ? option.argParser(numberFlag) : option;
}

export function addQuoteFlags(command: Command, names: readonly (keyof FileOptions)[] = NAMES): Command {
  for (const name of names) command.addOption(optionFor(name));
  return command;
}

/** Picks the reader's options from a command's parsed flags. */
export function readOptionsOf(flags: object): FileOptions {
  const named: Record<string, unknown> = { ...flags, columns: "column" in flags ? flags.column : undefined };
  return Object.fromEntries(NAMES.filter((name) => named[name] !== undefined).map((name) => [name, named[name]]));
}

/** The flag for a setting, with the values that it may take. */
export function flagFor(setting: Setting, choices?: readonly string[]): string {
  const [flag, placeholder] = FLAGS[setting][0].split(" ");
  return `${flag} ${choices && choices.length <= 8 ? choices.join("|") : placeholder.slice(1, -1).toUpperCase().replace("30D", "30d")}`;
}
