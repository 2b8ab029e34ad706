// The typed table of fits that a statement's own prices give. It has no model, so each option takes its mark's volatility.
import { commonest, distinct, extent, groupBy, median, present } from "../../core/collections";
import { errorInRow, InputError, isUserError } from "../../core/errors";
import { quoted } from "../../core/text";
import { listOf } from "../../core/wording";
import { futureOf, listingOf } from "../../instruments/conventions";
import { isOption, type Position } from "../../instruments/position";
import { underlyingId } from "../../instruments/underlying";
import { DEFAULT_FACTS } from "../../market/facts";
import { nextOpenDay, WEEKDAYS } from "../../time/calendar";
import { formatDateTime } from "../../time/date-time";
import { isBlank } from "../cells/text";
import { parseDateTime } from "../cells/times";
import { CALENDAR_FACTS, MARKET_FACTS } from "../facts";
import { readFits } from "./read-fits";
import { keyOf, NONE } from "../labels";
import type { Cell, Grid } from "../types";
import type { PositionTable } from "../positions/read-positions";

/** A fit's row for every underlying, as `rate`; for one, as `"ZQX spot"`; or for a currency's, as `"EUR fx"`. */
export type MarkSettings = Readonly<Record<string, Cell | undefined>>;

export interface UnderlyingMarks {
  /** "none" where no position names one. */
  readonly underlying: string;
  readonly currency?: string;
  /** By the name of a fit's row. */
  readonly values: Readonly<Record<string, Cell>>;
  /** Of date, spot and rate, those that neither the statement nor a setting gives. */
  readonly missing: readonly string[];
  /** What some figures will ask for: vol where no option has a mark, and fx among several currencies. */
  readonly wanted: readonly string[];
}

type Statement = Pick<PositionTable, "positions" | "asOf">;

const NEEDED = ["date", "spot", "rate"];
/** What a row holds where only other underlyings have a value, since Excel may pass an empty cell as 0. */
const DEFAULTS: Readonly<Record<string, Cell>> = Object.fromEntries([
  ["dividend", 0],
  ["vol", ""],
  ["exercise", ""],
  ["options on", "spot"],
  ...MARKET_FACTS.map(({ name, write }) => [name, write(DEFAULT_FACTS)]),
  ...CALENDAR_FACTS.map(({ name, write }) => [name, write(WEEKDAYS)]),
]);
const ROW_NAMES = [...NEEDED, ...Object.keys(DEFAULTS)];
/** Prices of one underlying that lie further apart than this are of different things, such as two futures. */
const MOST_SPREAD = 1.02;

interface Setting {
  readonly label: string;
  /** An underlying or a currency. It is "" for all. */
  readonly subject: string;
  readonly name: string;
  readonly value: Cell;
}

function parseSettings(settings: MarkSettings): Setting[] {
  return Object.entries(settings).flatMap(([label, value = null]) => {
    const words = label.trim().split(/\s+/);
    for (let start = 0; start < words.length; start++) {
      const name = ROW_NAMES.find((each) => keyOf(each) === keyOf(words.slice(start).join(" ")));
      if (name)
        return isBlank(value) ? [] : { label, subject: underlyingId(words.slice(0, start).join(" ")), name, value };
    }
    throw new InputError(
      `There is no setting ${quoted(label)}. The names are date, rate, and a ticker with a row of a fit, as "ZQX spot".`,
    );
  });
}

function spotOf(underlying: string, positions: readonly Position[]): number | undefined {
  // Options on the VIX are priced on its futures, and a statement gives the index.
  if (listingOf(underlying).onFutures && !futureOf(underlying)) return undefined;
  const own = present(positions.map((position) => (isOption(position) ? undefined : position.mark || undefined)));
  const prices = own.length > 0 ? own : present(positions.map(({ spot }) => spot));
  const [low, high] = extent(prices);
  return low > 0 && high >= low && high <= MOST_SPREAD * low ? median(prices) : undefined;
}

/** The rows of its exchange's calendar that make a difference on this date. */
function calendarRows(positions: readonly Position[], date: Cell | undefined): [string, Cell][] {
  const calendar = positions.filter(isOption).find((option) => option.calendar)?.calendar;
  const day = parseDateTime("date", date)?.day;
  if (!calendar || day === undefined) return [];
  if (calendar.close === WEEKDAYS.close && nextOpenDay(calendar, day) === nextOpenDay(WEEKDAYS, day)) return [];
  return CALENDAR_FACTS.flatMap(({ name, write }) =>
    write(calendar) === write(WEEKDAYS) ? [] : [[name, write(calendar)]],
  );
}

/** For each underlying, in the order of first appearance, what is known and what is still to be asked for. */
export function statedMarks({ positions, asOf }: Statement, settings: MarkSettings = {}): UnderlyingMarks[] {
  const bySubject = groupBy(parseSettings(settings), ({ subject }) => subject);
  const given = (subject = "-"): [string, Cell][] =>
    (bySubject.get(subject) ?? []).map(({ name, value }) => [name, value]);
  const read = positions.flatMap((position) => ("problem" in position ? [] : position));
  const [first = NONE] = present(read.map(({ underlying }) => underlying));
  const isOfOne = read.every(({ underlying = first }) => underlying === first);
  const groups = groupBy(read, ({ underlying }): string | undefined => (isOfOne ? first : underlying));
  const home = commonest(present(read.map(({ currency }) => currency)));

  return [...groups].flatMap(([underlying, own]) => {
    if (underlying === undefined || own.every(({ quantity }) => quantity === 0)) return [];
    const options = own.filter(isOption);
    const [currency] = present(own.map((position) => position.currency));
    const isFuture = own.some((position) => position.type === "future") || options.some(({ onFuture }) => onFuture);
    const stated = {
      date: asOf && formatDateTime(asOf),
      spot: spotOf(underlying, own),
      "options on": isFuture ? "futures" : undefined,
    };
    const set = Object.fromEntries([
      ...given(""),
      ...given(currency).filter(([name]) => name === "fx"),
      ...given(underlying),
    ]);
    const values = Object.fromEntries<Cell>([
      ...Object.entries(stated).flatMap(([name, value]) => (value ? [[name, value] as const] : [])),
      ...calendarRows(own, set.date ?? stated.date),
      ...Object.entries(set),
    ]);
    const wanted = [
      ...(options.some(({ mark }) => mark) ? [] : ["vol"]),
      ...((currency ?? home) === home ? [] : ["fx"]),
    ];
    const lacking = (names: readonly string[]): string[] => names.filter((name) => !(name in values));
    return { underlying, currency, values, missing: lacking(NEEDED), wanted: lacking(wanted) };
  });
}

function refuseMissing(marks: readonly UnderlyingMarks[]): void {
  const lacking = (name: string): string[] =>
    marks.flatMap(({ underlying, missing }) => (missing.includes(name) ? underlying : []));
  const [spots, dates, rates] = ["spot", "date", "rate"].map(lacking);
  const asked = [
    spots.length > 0 && {
      what: `no spot for ${listOf(spots).replace(/^none$/, "the underlying")}`,
      setting: spots[0] === NONE ? "spot" : `${spots[0]} spot`,
    },
    dates.length > 0 && { what: "no date", setting: "date", value: "2025-06-20" },
    rates.length > 0 && { what: "no rate", setting: "rate", value: "0.04" },
  ].filter((each) => each !== false);
  if (asked.length === 0) return;
  const [{ setting, value }] = asked;
  const each = asked.length > 1 || spots.length > 1 ? " Each needs a setting." : "";
  throw new InputError(`The positions give ${listOf(asked.map(({ what }) => what))}.${each}`, { setting, value });
}

/** A slip in a ticker would otherwise leave the default in force. */
function refuseStrays(marks: readonly UnderlyingMarks[], settings: MarkSettings): void {
  const subjects = new Set(marks.flatMap(({ underlying, currency }) => [underlying, currency]));
  for (const { label, subject, name } of parseSettings(settings)) {
    if (subject !== "" && !subjects.has(subject)) {
      throw new InputError(`The setting ${quoted(label)} is for ${subject}, but no position is on it.`);
    }
    if (subject === "" && name === "spot" && marks.length > 1) {
      throw new InputError(
        `There are several underlyings, so a spot needs its ticker, as "${marks[0].underlying} spot".`,
      );
    }
  }
}

/** A header, and a row for each underlying. What is missing is an error that names it. */
export function marksTable(statement: Statement, settings: MarkSettings = {}): Grid {
  const marks = statedMarks(statement, settings);
  // The row that could not be read may be the one with the spot.
  const unread = statement.positions.find((position) => "problem" in position);
  if (unread && (marks.length === 0 || marks.some(({ missing }) => missing.includes("spot")))) {
    throw errorInRow("positions", unread.row, new InputError(unread.problem));
  }
  if (marks.length === 0) throw new InputError("positions holds nothing.");
  refuseStrays(marks, settings);
  refuseMissing(marks);
  const names = distinct([...NEEDED, ...marks.flatMap(({ values }) => Object.keys(values))]);
  const columns = names.map((name) => {
    const cells = marks.map(({ values }) => values[name] ?? DEFAULTS[name]);
    // Beside other values, Excel could not tell a 0 from an empty cell.
    const isDoubtful = name === "beta" || (name !== "dividend" && cells.some(Boolean));
    return cells.map((cell) => (cell === 0 && isDoubtful ? "0" : cell));
  });
  const header = ["underlying", ...names];
  const rows = marks.map(({ underlying }, k) => [underlying, ...columns.map((cells) => cells[k])]);
  for (const row of rows) {
    try {
      readFits([header, row]);
    } catch (error) {
      if (!isUserError(error)) throw error;
      throw new InputError(error.message.replace(/^Row \d+ of the fit/, `For ${row[0]}`));
    }
  }
  return [header, ...rows];
}
