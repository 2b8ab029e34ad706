// ReadOptions by name and as text: the flags of the command line, and the settings of FIT.CALIBRATE.
import { distinct, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import type { NamedSetting } from "./named-setting";
import { DATE_ORDERS, parseDate, parseTerm } from "../cells/dates";
import { isoDate } from "../../time/days";
import { formatDateTime, formatTime } from "../../time/date-time";
import { parseDateTime } from "../cells/times";
import { CALENDAR_FACTS } from "../facts";
import { calendarSettingsOf } from "../quotes/options";
import { parseNumber } from "../cells/numbers";
import {
  type ChoiceSetting,
  COLUMN_ROLES,
  type ColumnRole,
  READ_CHOICES,
  type ReadOptions,
  type Setting,
  type TextOptions,
} from "../types";

type Help = readonly [placeholder: string, description: string];

const ROLES = Object.keys(COLUMN_ROLES) as ColumnRole[];
const SEPARATOR_NAMES: Record<string, string> = { tab: "\t", "\\t": "\t", space: " ", comma: ",", semicolon: ";" };
const OVERRIDING = "Overriding what is inferred:";

function meaningOfFact(name: string): string {
  return CALENDAR_FACTS.find((fact) => fact.name === name)?.meaning ?? "";
}

const SUPPLYING = {
  date: ["YYYY-MM-DD", "the quote date, with any time, as '2025-08-14 15:45'; of several in a file, the one to read"],
  expiry: ["YYYY-MM-DD|30d", "the expiry of quotes that have none: a date, or a term such as 30d, 6m or 1y"],
  expiryDay: ["day", "the day of expiries that name only a month, as third-friday, 15 or last-friday-month-before"],
  spot: ["price", "the underlying's price"],
  rate: ["rate", "the continuously compounded interest rate, as 0.05 or 5%"],
  dividend: ["yield", "the continuous dividend yield, as 0.02 or 2%"],
  type: ["type", "the type of quotes that have none"],
  underlying: ["name", "the underlying to read, or the name of a chain that has none; each for all, one by one"],
  exchange: ["name", "of several exchanges that quote each option, the one to read; * for all"],
  exercise: ["style", "the options' exercise style"],
  timeZone: ["zone", "the exchange's time zone, as Europe/Berlin, for stamps in another"],
  close: ["HH:MM", meaningOfFact("close")],
  openDays: ["days", "the days on which the market is open"],
  holidays: ["dates", meaningOfFact("holidays")],
  closedDay: ["weight", meaningOfFact("closed day")],
} as const;

const HELP: Record<Setting, Help> = {
  ...SUPPLYING,
  sheet: ["name", "the one sheet of a workbook to read"],
  headerRow: ["number", "the header's row, or 0 for none"],
  columns: ["number=role,...", "what columns hold, as 1=strike,4=callBid,7=ignore"],
  dateOrder: ["order", "the order of day, month and year"],
  dateSystem: ["year", "the year from which dates that are serial numbers count"],
  decimalMark: ["mark", "the decimal mark"],
  layout: ["layout", "a table under a header, or a grid by strike and expiry"],
  gridRows: ["what", "what a grid's rows are"],
  gridValues: ["what", "what a grid holds"],
  expiryUnit: ["unit", "the unit of expiries that are bare numbers"],
  strikeUnit: ["unit", "the strikes' unit; ratio and percent are of the spot"],
  priceUnit: ["unit", "the prices' unit; percent is of the spot, and vol means implied volatilities"],
  multiplier: ["count", "the units in a contract, where prices are per contract"],
  callCode: ["code", "of two codes for the type, such as 0 and 1, the one for a call"],
  volUnit: ["unit", "the unit of implied volatilities without a % sign"],
  rateUnit: ["unit", "the unit of the file's rates and yields without a % sign"],
};

export function numberOfSetting(text: string): number {
  // "4,500" could be meant either way.
  const value = text.includes(",") ? null : parseNumber(text, "point");
  if (value === null) throw new InputError("It must be a number, with a decimal point and no commas.");
  return value;
}

/** Any spelling that reads one way only, a worksheet's serial number among them. */
function dateOf(text: string, examples = "2025-08-14"): string {
  const days = distinct(present(DATE_ORDERS.map((order) => parseDate(text, order))));
  if (days.length !== 1) throw new InputError(`Write it as ${examples}.`);
  return formatDateTime(parseDateTime("The date", text, DATE_ORDERS) ?? { day: days[0], time: null });
}

function columnsOf(text: string, { columns }: ReadOptions): ReadOptions["columns"] {
  const pairs = text.split(",").map((pair) => {
    const [, number, word = ""] = /^\s*([1-9]\d*)=([\w-]+)\s*$/.exec(pair) ?? [];
    const role = ROLES.find((name) => name.toLowerCase() === word.replaceAll("-", "").toLowerCase());
    if (!role) throw new InputError(`Give a column's number, = and one of: ${ROLES.join(", ")}.`);
    return [Number(number) - 1, role];
  });
  return { ...columns, ...Object.fromEntries(pairs) };
}

/** Any other setting is its text. */
const PARSERS: { [Name in Setting]?: (text: string, earlier: ReadOptions) => ReadOptions[Name] } = {
  date: (text) => dateOf(text),
  expiry: (text) => (parseTerm(text, "point") === null ? dateOf(text, "2025-08-21, 30d, 6m or 0.5y") : text),
  close: (close) => formatTime(calendarSettingsOf({ close }).close ?? NaN),
  // Each row or flag adds to those before it.
  holidays: (text, earlier) => {
    const { holidays = [] } = calendarSettingsOf({ holidays: text });
    return [earlier.holidays, ...holidays.map(isoDate)].filter(Boolean).join(",");
  },
  closedDay: numberOfSetting,
  spot: numberOfSetting,
  rate: numberOfSetting,
  dividend: numberOfSetting,
  multiplier: numberOfSetting,
  headerRow: numberOfSetting,
  columns: columnsOf,
};

/** Its flag, without the dashes. */
export function settingName(setting: Setting): string {
  return setting === "columns" ? "column" : setting.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
}

export function readSetting(setting: Setting): NamedSetting<ReadOptions> {
  const [placeholder, description] = HELP[setting];
  return {
    name: settingName(setting),
    placeholder,
    description,
    group: setting in SUPPLYING ? "What a file lacks:" : OVERRIDING,
    choices: READ_CHOICES[setting as ChoiceSetting],
    apply: (options, text) => ({ ...options, [setting]: PARSERS[setting]?.(text, options) ?? text }),
  };
}

export const READ_SETTINGS: readonly NamedSetting<ReadOptions>[] = (Object.keys(HELP) as Setting[]).map(readSetting);

/** For a file, which unlike a range has still to be decoded and split. */
export const TEXT_SETTINGS: readonly NamedSetting<TextOptions>[] = [
  {
    name: "encoding",
    placeholder: "name",
    description: "such as utf-8, utf-16le or windows-1251",
    group: OVERRIDING,
    apply: (options, encoding) => ({ ...options, encoding }),
  },
  {
    name: "separator",
    placeholder: "character",
    description: "one character, tab or space",
    group: OVERRIDING,
    apply: (options, text) => ({ ...options, separator: SEPARATOR_NAMES[text] ?? text }),
  },
];
