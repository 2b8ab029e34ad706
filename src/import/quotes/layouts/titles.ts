// What the rows around a table say about it: "Spot: 4500", "Puts", "Expiry 19 Dec 2025", "Downloaded 2025-11-21".
import { DATE_KEYWORDS, FILLER, MONTHS } from "../../cells/date-words";
import { findDates, isDate, isTerm } from "../../cells/dates";
import { parseMonth } from "../../cells/months";
import { isNumeric, looseNumber } from "../../cells/numbers";
import { meaningOfPhrase } from "../../cells/phrases";
import { isTicker, underlyingId } from "../../../instruments/underlying";
import { parseExercise } from "../../cells/rows";
import { parseSymbol } from "../../cells/symbols";
import { CLOCK_TIME, zoneInLabel } from "../../cells/clock-words";
import { parseClock } from "../../cells/stamps";
import { isBlank, type MaybeCell, type Row, textOf, unmarked } from "../../cells/text";
import { LAST_WORDS, mayBeMoney, type Meaning, meaningOf, wordsOf } from "../../cells/vocabulary";
import { distinct, present } from "../../../core/collections";
import { fold } from "../../../core/text";
import { typeOfWord } from "../../../core/option-words";
import type { Cell } from "../../types";
import { type Context, NUMERIC_TICKER, PRICE_FIELDS } from "../layout";

export interface Title {
  readonly facts: Context;
  /** Dates with no word to say whether they are the quote date or an expiry. */
  readonly bareDates: Cell[];
  readonly names: string[];
}

const LONGEST_TITLE = 300;
const WIDEST_TITLE = 60;
/** The days that are left, as in "20-Mar-26 (118d)". */
const COUNTDOWN = /^\W*\(\d+ ?(?:d|days?|dte)?\)|^\W*\d+ ?(?:dte|days)\b/;

/** One short word may part them, as in "4 March 2031 at 11:05" or "11:05 on 4 March 2031". */
const TIME_AFTER_DATE = new RegExp(String.raw`^(?:[^\p{L}\d]*\p{L}{1,4}){0,2}?[^\p{L}\d]*(${CLOCK_TIME})`, "u");
const TIME_BEFORE_DATE = new RegExp(String.raw`(?:^|\D)(${CLOCK_TIME})[ ,]+(?:\p{L}{2,3} )?$`, "u");

const TIME_LABEL = /^(?:(?:quote )?time|uhrzeit|zeit|heure|hora)(?: \(\w+\))?:?$/i;

const MONTH_IN_TEXT = new RegExp(
  String.raw`(?:^|[\s(])((?:${[...MONTHS.keys()].join("|")})[-. ']*(?:20)?\d\d)(?![\d,.:])`,
);

/** In capitals, and no word of a header such as LAST. */
export function isWrittenAsTicker(cell: MaybeCell): boolean {
  const text = textOf(cell);
  return !/\p{Ll}/u.test(text) && isTicker(text) && (text.length < 3 || !meaningOf(text)) && !parseSymbol(text);
}

function labelledFact(meaning: Meaning, written: MaybeCell): Context | undefined {
  const { field, word, unit, side } = meaning;
  const value = PRICE_FIELDS.includes(field) ? unmarked(written) : written;
  if (side || value === undefined || isBlank(value)) return undefined;
  const isPrice = (looseNumber(value) ?? 0) > 0;
  switch (field) {
    case "date":
      return isDate(value) ? { date: value } : undefined;
    case "expiry":
    case "term":
      if (isDate(value) || isTerm(value) || parseMonth(value)) return { expiry: value };
      if (!isNumeric(value)) return undefined;
      return { expiry: unit && unit !== "percent" ? `${textOf(value)} ${unit}` : value };
    case "forward":
    case "discount":
    case "rate":
      return isNumeric(value) ? { [field]: value } : undefined;
    case "dividend":
      return isNumeric(value) ? { dividend: value, mayBeMoney: mayBeMoney(meaning) } : undefined;
    case "spot":
      return isPrice ? { spot: value, prices: [value] } : undefined;
    case "underlying":
    case "symbol": {
      const isSymbol = field === "symbol" || /symbol|ticker|name/.test(word);
      if (field === "symbol" && !/^(?:symbol|ticker)$/.test(word)) return undefined;
      if (isSymbol || !isPrice) return isWrittenAsTicker(value) ? { underlying: value } : undefined;
      // A number such as 7203 may be a ticker, so it is the spot only if it lies among the strikes.
      return NUMERIC_TICKER.test(textOf(value)) ? { prices: [value] } : { spot: value, prices: [value] };
    }
    case "price":
      return isPrice ? { prices: [value] } : undefined;
    case "exercise":
      return textOf(value).length > 1 && parseExercise(value) ? { exercise: value } : undefined;
    default:
      return undefined;
  }
}

/** A yield says more than a dividend's amount. */
function addFact(facts: Context, { word }: Meaning, { prices = [], ...fact }: Context = {}): void {
  if (fact.mayBeMoney && facts.dividend !== undefined) return;
  const earlier = facts.prices ?? [];
  Object.assign(facts, fact);
  if (prices.length > 0) facts.prices = [...earlier, ...prices];
  if (prices.length > 0 && LAST_WORDS.test(word)) facts.lastPrice = prices[0];
}

/** A label's own words may follow others, as in "SPX spot price". */
function meaningOfLabel(label: string): Meaning | undefined {
  const words = label.trim().split(/\s+/).slice(-4);
  const phrase = meaningOfPhrase(label);
  const whole = meaningOf(label) ?? (phrase?.isLoose ? undefined : phrase);
  const meaning = whole ?? present(words.map((_, start) => meaningOf(words.slice(start).join(" "))))[0];
  // One word would make the spot of "Strike price", and a quote date of "Settlement date".
  return whole || ["spot", "expiry"].includes(meaning?.field ?? "") ? meaning : undefined;
}

/** A time with no zone of its own takes that of its label, as in "As of (UTC)". */
function inZoneOf<Value extends MaybeCell>(label: MaybeCell, value: Value): Value | string {
  const zone = typeof value === "string" && value.includes(":") && zoneInLabel(textOf(label));
  return zone && !parseClock(value)?.zone ? `${value} ${zone}` : value;
}

function readSentence(sentence: string, title: Title): void {
  for (const part of sentence.split(/[;|]|\s{2,}|,\s+(?=\p{L})/u)) {
    const [, label, value] = /^([^:=]+)[:=]\s*(.+)$/.exec(part) ?? /^(.*\p{L}{3})\s+(\S+)$/u.exec(part.trim()) ?? [];
    const meaning = label === undefined ? undefined : meaningOfLabel(label);
    if (meaning) addFact(title.facts, meaning, labelledFact(meaning, inZoneOf(label, value)));
  }
  const folded = fold(sentence);
  let end = 0;
  for (const { text: date, start } of findDates(folded)) {
    const label = folded.slice(end, start);
    const keywords = [...label.matchAll(DATE_KEYWORDS)];
    end = start + date.length;
    const after = folded.slice(end);
    const time = TIME_AFTER_DATE.exec(after)?.[1] ?? TIME_BEFORE_DATE.exec(folded.slice(0, start))?.[1];
    const text = time ? inZoneOf(label, `${date} ${time}`) : date;
    // In "expiry date" and "downloaded as of", the earlier word is the telling one.
    const [earlier, last] = [keywords.at(-2), keywords.at(-1)];
    const isExpiry = last?.[1] || (earlier?.[1] && last?.[0] === "date") || COUNTDOWN.test(after);
    if (isExpiry || (!last && /^ expir\w+$/.test(after))) title.facts.expiry ??= text;
    else if (keywords.some((keyword) => keyword[2])) title.facts.stamp ??= text;
    else if (last || time) title.facts.date ??= text;
    else title.bareDates.push(text);
  }
  const isOfQuotes = end > 0 || [...folded.matchAll(DATE_KEYWORDS)].some((keyword) => !keyword[1]);
  const month = isOfQuotes ? undefined : MONTH_IN_TEXT.exec(folded)?.[1];
  if (month) title.facts.month = month;
  if (/american[- ](?:style|exercise|options)/.test(folded)) title.facts.exercise = "american";
}

/** Labels with their value in the next cell or, if `below` is given, in the cell under them. */
export function labelledFacts(row: Row, below: Row = []): Context {
  const facts: Context = {};
  row.slice(0, WIDEST_TITLE).forEach((cell, index) => {
    const meaning = typeof cell === "string" ? meaningOfLabel(cell.slice(0, LONGEST_TITLE)) : undefined;
    const next = isBlank(row[index + 1]) ? row[index + 2] : row[index + 1];
    if (meaning)
      addFact(
        facts,
        meaning,
        labelledFact(meaning, inZoneOf(cell, next)) ?? labelledFact(meaning, inZoneOf(cell, below[index])),
      );
  });
  return facts;
}

/** As in "Time: 14:30", in one cell or two. A worksheet holds that as a fraction. */
function timeIn(cells: Row): Cell | undefined {
  const parts = cells.flatMap((cell): Row => (typeof cell === "string" ? textOf(cell).split(/: +/) : [cell]));
  const label = parts.findIndex((part) => TIME_LABEL.test(textOf(part)));
  const time = label < 0 ? undefined : parts[label + 1];
  if (!parseClock(time)?.minutes || isDate(time) || (looseNumber(time) ?? 0) >= 1) return undefined;
  return inZoneOf(parts[label], time);
}

function mayBeName(word: string): boolean {
  const folded = fold(word);
  return (
    !(meaningOf(word) ?? typeOfWord(folded) ?? parseMonth(folded)) && !FILLER.test(folded) && !/^options?$/.test(folded)
  );
}

/** Whether a row's labels have their values in the next row. */
export function headsValues(row: Row, below: Row): boolean {
  return Object.keys(labelledFacts(row, below)).length > Object.keys(labelledFacts(row)).length;
}

/** A row that `holdsValues` for the one above has no labels, whatever a "Q" for quarterly may look like. */
export function readTitle(row: Row, below?: Row, holdsValues = false): Title {
  const title: Title = { facts: holdsValues ? {} : labelledFacts(row, below), bareDates: [], names: [] };
  const cells = row.slice(0, WIDEST_TITLE).filter((cell) => !isBlank(cell));
  const sentences = cells.filter((cell) => !isNumeric(cell)).map((cell) => textOf(cell).slice(0, LONGEST_TITLE));
  for (const sentence of sentences) readSentence(sentence, title);

  const time = timeIn(cells);
  if (time !== undefined) title.facts.time = time;

  const [first, second, third] = cells;
  if (cells.length === 1 && isNumeric(first) && isDate(first)) title.bareDates.push(first);
  if (cells.length === 1 && !isNumeric(first) && parseMonth(first)?.year) title.facts.expiry ??= first;
  if (cells.length === 1 && MONTHS.has(fold(textOf(first)))) title.facts.month = textOf(first);
  // A line such as "SPX (S&P 500 INDEX), 1290.59, +7.24".
  const isNamedPrice = !isNumeric(first) && !meaningOf(first) && isNumeric(second);
  if (isNamedPrice && (textOf(first).endsWith(")") || isNumeric(third))) title.facts.prices ??= [second];
  const ticker = textOf(first).replace(/ ?\(.*\)$/, "");
  if (isNamedPrice && isWrittenAsTicker(ticker)) title.facts.tickerPrices = { [underlyingId(ticker)]: second };

  const words = sentences.flatMap(wordsOf).filter((word) => word.length > 2 || /\P{ASCII}/u.test(word));
  const types = distinct(present(words.map(typeOfWord)));
  if (types.length > 0) title.facts.type = types.length === 1 ? types[0] : undefined;
  title.names.push(...sentences.flatMap((sentence) => sentence.match(/\p{L}[\p{L}\d]+/gu) ?? []).filter(mayBeName));
  return title;
}
