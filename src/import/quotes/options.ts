import { InputError } from "../../core/errors";
import { DIVIDEND, RATE, SPOT } from "../../models/market-parameters";
import { checkParameter } from "../../models/parameter";
import type { Calendar } from "../../time/calendar";
import { isZone } from "../../time/zones";
import { parseTerm } from "../cells/dates";
import { parseExpiryRule } from "../cells/months";
import { parseDateTime } from "../cells/times";
import { CALENDAR_FACTS } from "../facts";
import { type Cell, type ChoiceSetting, COLUMN_ROLES, READ_CHOICES, type ReadOptions } from "../types";

function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d(?: \d\d:\d\d)?$/.test(text) && parseDateTime("date", text) !== null;
}

/** What the user says of the calendar, read as the rows of a fit are. */
export function calendarSettingsOf({ openDays, close, holidays, closedDay }: ReadOptions): Partial<Calendar> {
  const given: Record<string, Cell | undefined> = { "open days": openDays, close, holidays, "closed day": closedDay };
  const facts = CALENDAR_FACTS.map(({ name, read }) => (given[name] === undefined ? {} : read([given[name]])));
  return Object.assign({}, ...facts);
}

export function checkReadOptions(options: ReadOptions): void {
  const { date, expiry, spot, rate, dividend, headerRow, columns = {}, expiryDay, multiplier, timeZone } = options;
  if (date !== undefined && !isIsoDate(date))
    throw new InputError(`The date is "${date}"; write it as 2025-08-14 or 2025-08-14 15:45.`);
  if (timeZone !== undefined && !isZone(timeZone))
    throw new InputError(`The time zone is "${timeZone}"; write it as America/New_York, Europe/Berlin or UTC.`);
  calendarSettingsOf(options);
  if (expiry !== undefined && !isIsoDate(expiry) && parseTerm(expiry, "point") === null) {
    throw new InputError(`The expiry is "${expiry}"; write it as 2025-08-21, 30d, 6m or 0.5y.`);
  }
  if (expiryDay !== undefined && !parseExpiryRule(expiryDay)) {
    throw new InputError(`The expiry day is "${expiryDay}"; write it as third-friday, last-thursday, 15 or last.`);
  }
  if (multiplier !== undefined && !(multiplier > 0 && multiplier < Infinity)) {
    throw new InputError(`The multiplier is ${multiplier}; it must be above 0.`);
  }
  for (const [parameter, value] of [
    [SPOT, spot],
    [RATE, rate],
    [DIVIDEND, dividend],
  ] as const) {
    if (value !== undefined) checkParameter(parameter, value);
  }
  if (headerRow !== undefined && !(Number.isInteger(headerRow) && headerRow >= 0)) {
    throw new InputError(`The header row is ${headerRow}; it must be a row's number, or 0 for none.`);
  }
  for (const [name, choices] of Object.entries<readonly string[]>(READ_CHOICES)) {
    const value = options[name as ChoiceSetting];
    if (value !== undefined && !choices.includes(value)) {
      throw new InputError(`${name} is "${value}"; it must be one of ${choices.join(", ")}.`);
    }
  }
  for (const role of Object.values(columns)) {
    if (!Object.hasOwn(COLUMN_ROLES, role)) {
      throw new InputError(`"${role}" is not a column's role. The roles are ${Object.keys(COLUMN_ROLES).join(", ")}.`);
    }
  }
}
