// What a user says of a market, defined once: each is a row of a fit, a setting of FIT.CALIBRATE and a flag.
import { present } from "../core/collections";
import { checkCount, InputError } from "../core/errors";
import { listOf } from "../core/wording";
import { DEFAULT_FACTS, type MarketFacts, OWN_DYNAMICS } from "../market/facts";
import { FIT_FAMILIES } from "../market/family";
import { checkParameter, type Domain, fromTo, percentHint, POSITIVE } from "../models/parameter";
import { type Calendar, OPEN_DAYS } from "../time/calendar";
import { type DateTime, formatDateTime, formatTime } from "../time/date-time";
import { isoDate } from "../time/days";
import { parseNumber } from "./cells/numbers";
import { isEmpty } from "./cells/rows";
import { isBlank, quoted, type Row, textOf } from "./cells/text";
import { parseDateTime, parseTime } from "./cells/times";
import { NONE, keyOf } from "./labels";

/** One fact of `Values`. */
export interface Fact<Values> {
  /** Its row's name. */
  readonly name: string;
  readonly meaning: string;
  /** From the cells after its name, of which there is at least one. `name` is what an error calls it. */
  read(cells: Row, name?: string): Partial<Values>;
  write(values: Values): string | number | boolean;
}

const MOST_DATES = 400;

function isNone([cell]: Row): boolean {
  return keyOf(cell) === NONE;
}

function numberIn(name: string, [cell]: Row, domain: Domain): number {
  // "4,500" could be meant either way.
  const value = textOf(cell).includes(",") ? null : parseNumber(cell, "point");
  if (value === null) throw new InputError(`${name} is ${quoted(cell)}; it must be a number.`);
  checkParameter({ name, meaning: "", example: 0, domain, hint: percentHint }, value);
  return value;
}

function wordIn<Word extends string>(name: string, [cell]: Row, words: readonly Word[], offer = words): Word {
  const word = words.find((each) => keyOf(each) === keyOf(cell));
  if (word !== undefined) return word;
  throw new InputError(`${name} is ${quoted(cell)}; it must be ${listOf(offer, "or")}.`);
}

/** In cells side by side, or in one with commas between. */
function datesIn(name: string, cells: Row): DateTime[] {
  if (isNone(cells)) return [];
  if (cells.every(isBlank)) throw new InputError(`${name} is empty; it must be dates, or none.`);
  const entries = cells.flatMap((cell): Row =>
    typeof cell === "string" ? cell.split(/[;\n]|,(?! ?\d{4}(?![-/.\d]))/) : [cell],
  );
  checkCount(entries.length, MOST_DATES, name);
  const dates = entries.map((entry) => {
    const date = isEmpty(entry) ? undefined : parseDateTime(name, entry);
    if (date === null) throw new InputError(`${name} has ${quoted(entry)}; each must be a date, as 2025-10-30.`);
    return date;
  });
  const byText = new Map(present(dates).map((date) => [formatDateTime(date), date]));
  return [...byText.values()].sort((a, b) => a.day - b.day || (a.time ?? Infinity) - (b.time ?? Infinity));
}

export const MARKET_FACTS: readonly Fact<MarketFacts>[] = [
  {
    name: "volOfVol",
    meaning: `the yearly volatility of a one-year option's implied volatility, for VaR (default: ${DEFAULT_FACTS.volOfVol})`,
    read: (cells, name = "volOfVol") => ({ volOfVol: numberIn(name, cells, fromTo(0, 3)) }),
    write: ({ volOfVol }) => volOfVol,
  },
  {
    name: "dynamics",
    meaning:
      "how volatilities move with the spot: strike (the default), moneyness, model, or for the surface a model's name",
    read: (cells, name = "dynamics") => ({
      dynamics: wordIn<string>(
        name,
        cells,
        [...OWN_DYNAMICS, ...FIT_FAMILIES.keys()],
        [...OWN_DYNAMICS, "a model's name"],
      ),
    }),
    write: ({ dynamics }) => dynamics,
  },
  {
    name: "events",
    meaning: "dates of earnings and the like, as 2025-10-30 for after the close, or with a time",
    read: (cells, name = "events") => ({ events: datesIn(name, cells) }),
    write: ({ events }) => events.map(formatDateTime).join(", ") || NONE,
  },
  {
    name: "beta",
    meaning: "the underlying's move for each move of the market (default: 1)",
    read: (cells, name = "beta") => ({ beta: numberIn(name, cells, fromTo(-10, 10)) }),
    write: ({ beta }) => beta,
  },
  {
    name: "correlation",
    meaning: "the underlying's correlation with the market, for the VaR of several",
    read: (cells, name = "correlation") => ({
      correlation: isNone(cells) ? null : numberIn(name, cells, fromTo(-1, 1)),
    }),
    write: ({ correlation }) => correlation ?? NONE,
  },
  {
    name: "fx",
    meaning: "the book's currency for one unit of this underlying's",
    read: (cells, name = "fx") => ({ fx: isNone(cells) ? null : numberIn(name, cells, POSITIVE) }),
    write: ({ fx }) => fx ?? NONE,
  },
  {
    name: "extrapolate",
    meaning: "price expiries that are over twice the last quoted one and over three months past it",
    read: (cells, name = "extrapolate") => ({
      extrapolates: ["true", "yes"].includes(wordIn(name, cells, ["true", "false", "yes", "no"])),
    }),
    write: ({ extrapolates }) => extrapolates,
  },
];

export const CALENDAR_FACTS: readonly Fact<Calendar>[] = [
  {
    name: "open days",
    meaning: `when the market is open: ${listOf(OPEN_DAYS, "or")}`,
    read: (cells, name = "open days") => ({ openDays: wordIn(name, cells, OPEN_DAYS) }),
    write: ({ openDays }) => openDays,
  },
  {
    name: "close",
    meaning: "the time that a bare date stands for, as 16:00",
    read([cell], name = "close") {
      const close = parseTime(cell);
      if (close === null) throw new InputError(`${name} is ${quoted(cell)}; it must be a time of day, as 16:00.`);
      return { close };
    },
    write: ({ close }) => formatTime(close),
  },
  {
    name: "holidays",
    meaning: "other days on which the market is closed, as 2025-12-26,2026-01-02",
    read: (cells, name = "holidays") => ({ holidays: datesIn(name, cells).map(({ day }) => day) }),
    write: ({ holidays }) => holidays.map(isoDate).join(", ") || NONE,
  },
  {
    name: "closed day",
    meaning: "the variance of a weekend day or holiday, over that of an open day (default: 0.1)",
    read: (cells, name = "closed day") => ({ closedDayWeight: numberIn(name, cells, fromTo(0, 1)) }),
    write: ({ closedDayWeight }) => closedDayWeight,
  },
];
