import { InputError } from "../../core/errors";
import { DIVIDEND, RATE, SPOT } from "../../models/market-parameters";
import { checkParameter } from "../../models/parameter";
import { parseDate, parseTerm } from "../cells/dates";
import { parseExpiryRule } from "../cells/months";
import { type ChoiceSetting, COLUMN_ROLES, READ_CHOICES, type ReadOptions } from "../types";

function isIsoDate(text: string): boolean {
  return /^\d{4}-\d\d-\d\d$/.test(text) && parseDate(text, "ymd") !== null;
}

export function checkReadOptions(options: ReadOptions): void {
  const { date, expiry, spot, rate, dividend, headerRow, columns = {}, expiryDay, multiplier } = options;
  if (date !== undefined && !isIsoDate(date)) throw new InputError(`The date is "${date}"; write it as 2025-08-14.`);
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
