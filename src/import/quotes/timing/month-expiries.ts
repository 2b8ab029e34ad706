// Puts a day to the expiries that name only their month.
import { distinct, present } from "../../../core/collections";
import { InputError } from "../../../core/errors";
import { futureOf } from "../../../instruments/conventions";
import { MONTHS } from "../../cells/date-words";
import { parseDate } from "../../cells/dates";
import { type Day, isoDate } from "../../../time/days";
import { type Month, MONTH_CODES, parseExpiryRule, parseMonth } from "../../cells/months";
import { isNumeric } from "../../cells/numbers";
import { type MaybeCell, quoted, textOf } from "../../cells/text";
import type { Findings } from "../../table/findings";

const USUAL_DAY = "third Friday";
/** Beyond this, "Apr 18" is more likely a day without a year. */
const FURTHEST_YEARS = 12;
/** Serves until the quote date is known, which is then asked for. */
const ANY_DATE = "2000-01-03";

const CONTRACT_CODE = new RegExp(`^(?:\\d?[a-z]{1,3} ?)?([${MONTH_CODES}])(\\d\\d?)$`, "i");

/** Jun25 ends as a code for July does, but is June. */
function contractCodeOf(text: string): RegExpExecArray | null {
  return MONTHS.has(text.replace(/\d+$/, "").toLowerCase()) ? null : CONTRACT_CODE.exec(text);
}

/** ESM31, M1, 06/31 or 3106. Alone, each could be something else, so it counts only if all are months to come. */
function codedMonth(cell: MaybeCell, thisYear: number): Month | null {
  const text = textOf(cell);
  const [, letter, digits] = contractCodeOf(text) ?? [];
  const [, first, second] = /^(\d\d?)[/-](\d\d)$/.exec(text) ?? /^(?!20)(\d\d)(\d\d)$/.exec(text) ?? [];
  const [month, year] = letter
    ? [MONTH_CODES.indexOf(letter.toLowerCase()) + 1, digits]
    : Number(first) > 12
      ? [Number(second), first]
      : [Number(first), second];
  const ahead = year?.length === 1 ? (Number(year) + 10 - (thisYear % 10)) % 10 : 2000 + Number(year) - thisYear;
  const isCount = /^\d+$/.test(text) && Number(first) <= 12;
  return month >= 1 && month <= 12 && ahead >= 0 && ahead <= FURTHEST_YEARS && !isCount
    ? { month, year: thisYear + ahead }
    : null;
}

/** A future's code, such as CLM31, unless it is a quarterly on an index, which ends on the third Friday. */
function isOfUnknownFuture(cell: MaybeCell): boolean {
  const text = textOf(cell);
  if (!contractCodeOf(text)) return false;
  const future = futureOf(text);
  return !future || Boolean(future.expiresMonthBefore) || !/[HMUZ]\d+$/i.test(text);
}

export function askExpiryDay(findings: Findings): void {
  findings.ask(
    "expiryDay",
    "The expiries name only a month, and these seem to be options on futures, which often expire in the month before. On what day do they expire? Add month-before if so, as in fourth-friday-month-before.",
  );
}

/** The cells that stand for a month. A spreadsheet turns a typed "Apr 2031" into the first of April. */
function monthsOf(written: readonly MaybeCell[], thisYear: number, findings: Findings): Map<MaybeCell, Month> {
  const coded = present(written.map((cell) => codedMonth(cell, thisYear)));
  if (coded.length === written.length && findings.options.expiryUnit === undefined)
    return new Map(written.map((cell, k) => [cell, coded[k]]));
  const firsts = present(written.map((cell) => parseDate(cell, "ymd")))
    .map(isoDate)
    .filter((date) => date.endsWith("-01"));
  const areFirsts = firsts.length === written.length;
  const isTold = findings.options.expiryDay !== undefined;
  if (areFirsts && !isTold && written.length > 1)
    findings.doubtBeforeFit(
      "expiryDay",
      "Every expiry is the first of a month, as a spreadsheet writes a month alone. On what day do they expire? Answer 1 if on the first.",
    );
  // 201204 is a month only if every such number is.
  const areAllMonths = written.every(parseMonth);
  return new Map(
    written.flatMap((cell, k) => {
      const month = parseMonth(
        areFirsts && isTold ? firsts[k].slice(0, 7) : !areAllMonths && isNumeric(cell) ? "" : cell,
      );
      return month ? [[cell, month] as const] : [];
    }),
  );
}

/** The date that each such cell stands for. A lone month yields to a given expiry, and then stands for nothing. */
export function datesOfMonths(
  expiries: readonly MaybeCell[],
  today: Day | undefined,
  findings: Findings,
): Map<MaybeCell, string | undefined> {
  const { expiry: given, expiryDay } = findings.options;
  const written = present(distinct(expiries));
  const thisYear = today === undefined ? NaN : Number(isoDate(today).slice(0, 4));
  const months = monthsOf(written, thisYear, findings);
  const rule = parseExpiryRule(expiryDay ?? USUAL_DAY);
  if (written.length === 1 && given !== undefined) return new Map([...months.keys()].map((cell) => [cell, undefined]));
  if (today === undefined || !rule) return new Map([...months.keys()].map((cell) => [cell, ANY_DATE]));

  const dates = new Map<MaybeCell, string>();
  for (const [cell, { month, year = rule(thisYear, month) < today ? thisYear + 1 : thisYear }] of months) {
    const day = rule(year, month);
    if (year >= thisYear && year <= thisYear + FURTHEST_YEARS && !Number.isNaN(day)) dates.set(cell, isoDate(day));
  }
  if (dates.size < months.size && months.size === written.length) {
    const fault = `${quoted(written.find((cell) => !dates.has(cell)))} is neither a full date nor a month to come.`;
    if (written.length > 1)
      throw new InputError(`${fault} Write each expiry in full, as 2025-08-21, or check the quote date.`);
    findings.ask("expiry", `${fault} When do these options expire?`);
  } else if (dates.size > 0 && expiryDay === undefined) {
    const [[cell, date]] = dates;
    if (written.some(isOfUnknownFuture)) askExpiryDay(findings);
    const text = `Expiries that name only a month are taken on its ${USUAL_DAY}, so ${quoted(cell)} is ${date}. Markets differ.`;
    if (!findings.isStuck) findings.warn(text, "expiryDay", "last-thursday");
  }
  return dates;
}
