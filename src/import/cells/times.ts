// A cell's time of day, and a cell as a time to come.
import { distinct, present } from "../../core/collections";
import { InputError } from "../../core/errors";
import { NEW_YORK_OPEN } from "../../time/calendar";
import { type DateTime, type TimeOfDay, type When } from "../../time/date-time";
import { type DateOrder, parseDate, parseTerm } from "./dates";
import { isNumeric, parseNumber } from "./numbers";
import { parseClock } from "./stamps";
import { type MaybeCell, quoted, textOf } from "./text";

const MOST_YEARS = 100;
/** A whole number above this is likelier to be days than years. */
const MOST_WHOLE_YEARS = 10;

/** From text such as 4:10 PM, or a serial number's fraction. Midnight is how programs write a bare date, so it is null. */
export function parseTime(cell: MaybeCell): TimeOfDay | null {
  const clock = parseClock(cell);
  if (!clock && /\d:\d\d/.test(textOf(cell))) throw new InputError(`${quoted(cell)} is no time of day.`);
  // A Unix time is in UTC, which says nothing of the exchange's clock.
  if (!clock || (isNumeric(cell) && clock.zone)) return null;
  return (isNumeric(cell) ? Math.round(clock.minutes) : Math.floor(clock.minutes)) || null;
}

/** A date with any time, on the exchange's clock. It is refused if the `orders` of day and month read it differently. */
export function parseDateTime(
  name: string,
  cell: MaybeCell,
  orders: readonly DateOrder[] = ["dmy", "mdy"],
): DateTime | null {
  const [day, other] = distinct(present(orders.map((order) => parseDate(cell, order))));
  if (day === undefined) return null;
  if (other !== undefined) {
    throw new InputError(
      `${name} ${quoted(cell)} may have its day or its month first. Write the year first, as 2025-06-20.`,
    );
  }
  // A morning series may be marked only so.
  const time = parseTime(cell) ?? (/\bAM\)?$/.test(textOf(cell)) && !parseClock(cell) ? NEW_YORK_OPEN : null);
  if (time !== null && parseClock(cell)?.zone !== undefined) {
    throw new InputError(`${name} ${quoted(cell)} has a time zone. Give the time on the exchange's own clock.`);
  }
  return { day, time };
}

/** Years, a term such as 3m, or a date. */
export function parseWhen(name: string, cell: MaybeCell): When {
  const number = parseNumber(cell, "point") ?? parseTerm(cell, "point");
  if (number !== null && number <= MOST_YEARS) return number;
  const dateTime = parseDateTime(name, cell);
  if (dateTime) return dateTime;
  if (number === null) throw new InputError(`${name} is ${quoted(cell)}; it must be a date, or a number of years.`);
  throw new InputError(`${name} is ${number}; it must be a date, or years up to ${MOST_YEARS}. Divide days by 365.`);
}

/** As `parseWhen`, for what a user types, where 30 is far likelier to mean days than years. */
export function parseExpiry(cell: MaybeCell): When {
  const count = parseNumber(cell, "point");
  if (count !== null && Number.isInteger(count) && count > MOST_WHOLE_YEARS && count <= MOST_YEARS) {
    throw new InputError(
      `expiry is ${count}, which looks like days. Write "${count}d" for days or "${count}y" for years.`,
    );
  }
  return parseWhen("expiry", cell);
}
