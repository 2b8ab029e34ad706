// Which cell gives each quote's expiry, and what its numbers count.
import { cached, distinct, distinctOf, extent, share } from "../../../core/collections";
import { isDate } from "../../cells/dates";
import { parseMonth } from "../../cells/months";
import { type MaybeCell, textOf } from "../../cells/text";
import type { Unit } from "../../cells/vocabulary";
import { READ_CHOICES } from "../../types";
import type { Guess } from "../../table/findings";
import { cellOf, valueOf } from "../layout";
import type { QuoteLine } from "../checks/quote-lines";

export const TERM_UNITS = READ_CHOICES.expiryUnit.filter((unit) => unit !== "date");

export function guessExpiryUnit(numbers: readonly number[], named?: Unit): Guess<"expiryUnit"> | undefined {
  if (numbers.length === 0) return undefined;
  const [low, high] = extent(numbers);
  const range = low === high ? `${low}` : `${low} to ${high}`;
  if (share(numbers, isDate) > 0.5)
    return { value: "date", text: `The expiries, ${range}, are dates written as numbers.` };
  const areWhole = numbers.every(Number.isInteger);
  // 7, 30 and 60 are days, whatever the header says.
  if (named === "years" && areWhole && (high > 30 || low > 5))
    return {
      text: `The expiries, ${range}, are headed as years but look like days. What are they in?`,
      choices: TERM_UNITS,
    };
  if (named && named !== "percent")
    return { value: named, text: `The expiries are in ${named.replace("-", " ")}, as their header says.` };
  const mayBeMonths = high <= 360 && numbers.includes(12) && numbers.every((count) => count < 12 || count % 3 === 0);
  // With none under 1000, they may be years such as 2031, or months and days run together.
  if (high > 31 && low < 1000 && !mayBeMonths)
    return { value: "days", text: `The expiries, ${range}, are taken as days.` };
  // Days with a time of day, such as 0.25, 1.25 and 8.25, all have the same fraction.
  const fractions = distinct(numbers.map((count) => (count % 1).toFixed(1)));
  if (!areWhole && (high <= 3 || (high <= 15 && fractions.length > 1))) {
    return { value: "years", text: `The expiries, ${range}, are taken as years.` };
  }
  return { text: `Are the expiries, ${range}, in days, weeks, months or years?`, choices: TERM_UNITS };
}

/** Without a quote date, a time to expiry is of more use than an expiry's date. */
export function expiryCellsOf(lines: readonly QuoteLine[], prefersTerms: boolean, given?: string): MaybeCell[] {
  const isWhole = cached(
    (cell: MaybeCell) => isDate(cell) || (/^[\d.,]+ ?[a-z]*$/i.test(String(cell).trim()) && !parseMonth(cell)),
  );
  const isVague = cached((cell: MaybeCell) => parseMonth(cell) !== null);
  const titled = distinctOf(lines, ({ entry }) => entry.context.expiry);
  // Where some rows name a day and others only a month, the times to expiry serve for all.
  const isMixed = lines.some(({ entry, contract }) => !contract && isVague(cellOf(entry, "expiry")));
  return lines.map(({ entry, contract }) => {
    const own = cellOf(entry, "expiry");
    const term = valueOf(entry, "term");
    if ((prefersTerms || isMixed) && term !== undefined) return term;
    if (own !== undefined && isWhole(own)) return own;
    const title = titled.length === 1 && given !== undefined ? undefined : entry.context.expiry;
    const isMerged = own === undefined && entry.places.expiry !== undefined;
    const exact = isVague(title) ? undefined : title;
    return (
      (isMerged ? exact : undefined) ??
      contract?.expiry ??
      exact ??
      term ??
      own ??
      title ??
      (given === undefined ? entry.context.month : undefined)
    );
  });
}

/** Turns 250417 into 25/04/17, and 4172025 into 4/17/2025. */
export function withSeparators(cell: MaybeCell): MaybeCell {
  const match = /^(\d\d)(\d\d)(\d\d)$/.exec(textOf(cell)) ?? /^(\d\d?)(\d\d)(20\d\d)$/.exec(textOf(cell));
  return match && !isDate(cell) ? match.slice(1).join("/") : cell;
}
