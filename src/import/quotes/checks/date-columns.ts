// Which columns hold the quote date and the expiry, where a date may be a last trade's or several could be meant.
import { distinct, presentOf, share, thinned } from "../../../core/collections";
import { looseDate, parseDate } from "../../cells/dates";
import type { Day } from "../../../time/days";
import { quoted, type Row } from "../../cells/text";
import type { Unit } from "../../cells/vocabulary";
import type { Marks } from "../marks";
import type { Findings } from "../../table/findings";
import { assign, cellOf, type Header, rivalsOf } from "../layout";
import { termsAgainstDates } from "../timing/terms";
import { unreadColumns } from "../unread";
import { hasMarkets } from "./price-columns";
import { expiryOf, type QuoteLine } from "./quote-lines";

/** A date or a day, but not of a dividend, a delivery or the like. */
const DATE_HEADER =
  /^(?!.*(?:div|earn|issu|list|settl|deliv|ex|matur|next|prev|first|start|end|last|pay|record)).*(?:date|day|dt$)/i;

function dayAt(cells: Row, place: number): Day {
  return looseDate(cells[place]) ?? NaN;
}

/**
 * One day's market has each option once, and its last trades' dates jump about from row to row. Another column with one date
 * then has the day, or else the latest trade serves as a stamp. Tells whether the column was given up.
 */
export function dropTradeDates(header: Header, lines: readonly QuoteLine[], marks: Marks, findings: Findings): boolean {
  const [place, ...rivals] = rivalsOf(header, "date").map(([first]) => first);
  if (place === undefined) return false;
  const days = presentOf(lines, ({ day }) => day);
  const count = distinct(days).length;
  const changes = days.filter((day, k) => k > 0 && day !== days[k - 1]).length;
  if (count < 2 || changes <= count || !hasMarkets(lines.slice(0, 1000), marks)) return false;
  const options = lines.map(
    ({ entry, contract, strike, type }) =>
      `${expiryOf(entry, contract)} ${strike} ${type ?? entry.context.type} ${contract?.root}`,
  );
  if (distinct(options).length < options.length) return false;
  const latest = lines.reduce((best, line) => ((line.day ?? 0) > (best.day ?? 0) ? line : best));
  const stamp = cellOf(latest.entry, "date");
  for (const { entry } of lines) entry.context.stamp ??= stamp;
  const steady = rivals.find((at) =>
    thinned(lines, 200).every(({ entry }) => dayAt(entry.cells, at) === dayAt(latest.entry.cells, at)),
  );
  assign(header, "date", steady === undefined ? undefined : [steady]);
  findings.warn(
    `${quoted(header.columns[place].header)} is taken as the day of each option's last trade, since none is quoted on two days. If it is the quote date, say so.`,
    "columns",
    `${place + 1}=date`,
  );
  return true;
}

/** Where nothing gives the quote date, takes the one unread column that has the same date in every row. Tells whether it did. */
export function findQuoteDateColumn(header: Header, lines: readonly QuoteLine[], findings: Findings): boolean {
  if (findings.options.date !== undefined || lines.length === 0 || lines.some(({ day }) => day !== null)) return false;
  const sample = thinned(lines, 200);
  const steady = unreadColumns(header.columns, findings).filter(({ index, header: name }) => {
    const day = dayAt(sample[0].entry.cells, index);
    return DATE_HEADER.test(name) && sample.every(({ entry }) => dayAt(entry.cells, index) === day);
  });
  if (steady.length !== 1) return false;
  const [{ index, header: name }] = steady;
  assign(header, "date", [index]);
  findings.infer(
    "columns",
    `${index + 1}=date`,
    `${quoted(name)} is the quote date, since it is the same in every row.`,
  );
  return true;
}

/** Of several quote dates or expiries, takes the pair that the time to expiry bears out. Tells whether that is another. */
export function chooseDatesByTerm(
  header: Header,
  lines: readonly QuoteLine[],
  marks: Marks,
  unit: Unit | undefined,
  findings: Findings,
): boolean {
  const pairs = rivalsOf(header, "date").flatMap(([date]) =>
    rivalsOf(header, "expiry").map(([expiry]) => ({ date, expiry })),
  );
  if (pairs.length < 2 || header.sides[0].places.term === undefined) return false;
  const entries = thinned(lines, 200).map(({ entry }) => entry);
  const terms = entries.map((entry) => cellOf(entry, "term"));
  const best = pairs.find(({ date, expiry }) =>
    (["dmy", "mdy"] as const).some((order) => {
      const days = entries.map(
        ({ cells }) => (parseDate(cells[expiry], order) ?? NaN) - (parseDate(cells[date], order) ?? NaN),
      );
      return (
        share(days, Number.isFinite) > 0.9 && !termsAgainstDates(terms, days, marks.byField.term ?? marks.usual, unit)
      );
    }),
  );
  if (!best || best === pairs[0]) return false;
  for (const field of ["date", "expiry"] as const) {
    if (best[field] === pairs[0][field]) continue;
    assign(header, field, [best[field]]);
    const [taken, other] = [best, pairs[0]].map((pair) => quoted(header.columns[pair[field]].header));
    findings.infer(
      "columns",
      `${best[field] + 1}=${field}`,
      `${taken} is read, and not ${other}, since the times to expiry agree with it.`,
    );
  }
  return true;
}
