// When a statement's prices are of: from a column, a title or a footer, or from its options' days to expiry.
import { distinct, present } from "../../core/collections";
import { isUserError } from "../../core/errors";
import { fold } from "../../core/text";
import type { DateTime, TimeOfDay } from "../../time/date-time";
import type { Day } from "../../time/days";
import { type DateOrder, findDates, parseDate } from "../cells/dates";
import { isEmpty } from "../cells/rows";
import { type MaybeCell, type Row, textOf } from "../cells/text";
import { parseTime } from "../cells/times";
import type { Grid } from "../types";
import { cellAt, type Line } from "./line";

/** A date as it is written, with the text that may hold its time. */
interface Stamp {
  readonly date: MaybeCell;
  readonly time: MaybeCell;
}

/** The words that make a line's date the statement's, the surer first. */
const DATED = [
  /\bas (?:of|at|on)\b|\bperiod\b|\bstatement\b.*\b(?:on|through|date)\b|^(?:report |valuation )?date\b(?! down)|\bstand\b/,
  /download|generated|export|printed/,
];
const OTHER_ZONE = /:\d\d ?(?:[ap]\.?m\.? ?)?\(?(?:z|utc|gmt|[cmp][sd]?t|[a-df-z][a-z]?[se]t|[+-]\d\d:?\d\d)\b/;
const EDGE_ROWS = 30;
const MOST_CELLS = 4;

/** Under a plain Date, in a table with no values, it is likelier the day of the trade. */
export function dateCellOf({ cells, columns }: Line): MaybeCell {
  const isPlain = /^dat(?:e|um)$/.test(columns.keys[columns.date ?? -1] ?? "");
  return isPlain && columns.value === undefined ? undefined : cellAt(cells, columns.date);
}

function stampInText(grid: Grid): Stamp | undefined {
  const end = grid.findLastIndex((row) => !row.every(isEmpty)) + 1;
  const edges = [...grid.slice(0, EDGE_ROWS), ...grid.slice(Math.max(EDGE_ROWS, end - EDGE_ROWS), end)];
  const rows = edges
    .map((row): Row => row.filter((cell) => !isEmpty(cell)))
    .filter(({ length }) => length <= MOST_CELLS);
  const texts = rows.map((row) => fold(row.map(textOf).join(" ").slice(0, 300)));
  for (const keyword of DATED) {
    for (const [index, text] of texts.entries()) {
      if (!keyword.test(text)) continue;
      // Of a period, its end. A sheet holds a date beside its label as a serial number.
      const last = rows[index].at(-1);
      const date = findDates(text).at(-1)?.text;
      if (date) return { date, time: OTHER_ZONE.test(text) ? undefined : text };
      if (rows[index].length === 2 && parseDate(last, "dmy") !== null && /as of|date/.test(text))
        return { date: last, time: last };
    }
  }
  return undefined;
}

function timeOf(cell: MaybeCell): TimeOfDay | null {
  try {
    return parseTime(cell);
  } catch (error) {
    if (isUserError(error)) return null;
    throw error;
  }
}

/** `counted` has the days from which its options' days to expiry count. It gives null where the date is in doubt. */
export function statementDate(
  grid: Grid,
  lines: readonly Line[],
  orders: readonly DateOrder[],
  counted: readonly Day[],
): DateTime | null {
  const cells = distinct(present(lines.map(dateCellOf)));
  const inColumn =
    cells.length === 1
      ? { date: cells[0], time: OTHER_ZONE.test(fold(textOf(cells[0]))) ? undefined : cells[0] }
      : undefined;
  const isPlain = lines.every(({ columns }) => /^dat(?:e|um)$/.test(columns.keys[columns.date ?? -1] ?? "date"));
  const stamp = isPlain ? (stampInText(grid) ?? inColumn) : (inColumn ?? stampInText(grid));
  const [from, otherFrom] = distinct(counted);
  if (!stamp) return from !== undefined && otherFrom === undefined ? { day: from, time: null } : null;
  const readings = (each: readonly DateOrder[]): Day[] =>
    distinct(present(each.map((order) => parseDate(stamp.date, order))));
  const either = readings(["dmy", "mdy"]);
  const near = either.filter((day) => Math.abs(day - from) <= 3);
  const days = [either, near, readings(orders)].find(({ length }) => length === 1);
  return days ? { day: days[0], time: timeOf(stamp.time) } : null;
}
