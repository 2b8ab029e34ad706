// Keys of JSON that are data, and not the names of fields: types, dates, strikes, symbols and tickers.
import { distinct, present, share } from "../../core/collections";
import { typeOfWord } from "../../core/option-words";
import { isTicker } from "../../instruments/underlying";
import { DATE_ORDERS, isDate, parseDate } from "../cells/dates";
import { isNumeric } from "../cells/numbers";
import { parseSymbol } from "../cells/symbols";
import type { MaybeCell } from "../cells/text";
import { meaningOf, wordsOf } from "../cells/vocabulary";
import { isScalar, type Json, type JsonObject } from "./json-text";

/** What the records under a key say for themselves. */
export interface Contents {
  readonly hasStrike: boolean;
  readonly areOptions: boolean;
  readonly expiry: MaybeCell;
}

/** Numbers as keys are strikes, unless the whole table shows that they only label its rows. */
export const NUMBER_KEY = "strike (key)";

const SAMPLE_KEYS = 20;

/** In capitals, unlike the name of a field. */
function isTickerKey(key: string): boolean {
  return /^\P{Ll}*$/u.test(key) && !isNumeric(key) && isTicker(key.replace(/=[XF]$/, ""));
}

export function typeOfKey(key: string): string | undefined {
  const types = distinct(present(wordsOf(key).map(typeOfWord)));
  return types.length === 1 ? types[0] : undefined;
}

/** Such as "2031-04-18:45", which has the days left after the date. */
export function dayOfKey(key: string): string {
  return key.replace(/^([\d-]{10}):\d+$/, "$1");
}

function areValues(keys: readonly string[]): boolean {
  return (
    share(
      keys,
      (key) => !/^[a-z_]*$/i.test(key) && (isNumeric(key) || isDate(dayOfKey(key)) || parseSymbol(key) !== null),
    ) > 0.8
  );
}

export function keysAreData(node: JsonObject): boolean {
  const keys = Object.keys(node).slice(0, SAMPLE_KEYS);
  if (areValues(keys)) return true;
  if (
    keys.length === 0 ||
    keys.some((key) => isScalar(node[key])) ||
    keys.some((key) => typeOfKey(key) ?? meaningOf(key))
  )
    return false;
  // Records of one form may stand under any identifiers.
  const fieldsOf = (child: Json): string[] =>
    Array.isArray(child) ? ["0"] : Object.keys(child ?? {}).slice(0, SAMPLE_KEYS);
  const areAlike = keys.length > 2 && distinct(keys.map((key) => fieldsOf(node[key]).join())).length === 1;
  return keys.every((key) => isTickerKey(key)) || (areAlike && !areValues(fieldsOf(node[keys[0]])));
}

/** The header of the column that a key fills, unless it adds nothing. */
export function headerOfKey(
  key: string,
  { hasStrike, areOptions, expiry }: Contents,
  isRecord: boolean,
): string | undefined {
  if (parseSymbol(key)) return "option symbol";
  if (isNumeric(key) && !(isDate(key) && Number(key) > 1e7)) return hasStrike ? undefined : NUMBER_KEY;
  if (!isDate(dayOfKey(key))) return isTickerKey(key) && !isRecord ? "underlying symbol" : undefined;
  if (!areOptions) return "date";
  if (expiry === undefined || dayOfKey(key) !== key) return "expiry";
  // Above options that have their own expiry, a date is that expiry once more, or else the day of the quotes.
  const gaps = DATE_ORDERS.map((order) => (parseDate(expiry, order) ?? NaN) - (parseDate(dayOfKey(key), order) ?? NaN));
  return gaps.some((gap) => Math.abs(gap) <= 1) ? undefined : "date";
}
