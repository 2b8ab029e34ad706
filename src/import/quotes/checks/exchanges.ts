// A file may quote each option once for every exchange, and once more for their composite, the best of them all.
import { distinct, groupBy, hasRepeats, share, thinned } from "../../../core/collections";
import { fold } from "../../../core/text";
import { counted } from "../../../core/wording";
import { isMissing, quoted, textOf } from "../../cells/text";
import type { Column } from "../../types";
import type { Marks } from "../marks";
import type { Findings } from "../../table/findings";
import { cellOf } from "../layout";
import { numberIn, type QuoteLine } from "./quote-lines";

/** Reads a row's exchange. `isNamed` where it is known to be one, and not a time of day or a series. */
interface Tagging {
  readonly tagOf: (line: QuoteLine) => string;
  readonly isNamed: boolean;
}

const MOST_EXCHANGES = 40;
/** As in SYN2519L37-E, but not the .5 of a strike. */
const SUFFIX = /(?:[-@:]|\.(?!\d))([A-Z][A-Z\d]{0,5}|\d)\)?$/i;
const EXCHANGE = new RegExp(
  fold(
    "exch|venue|market|mkt|^mic$|source|^src$|börse|platz|bourse|marché|bolsa|mercado|borsa|beurs|бирж|交易所|取引所|거래소",
  ),
);
const COMPOSITE = /^(?:|comp(?:osite)?|cons(?:olidated)?|n?bbo|all|best|national|opra|smart|\*)$/i;

function symbolOf({ entry }: QuoteLine): string {
  return textOf(cellOf(entry, "symbol"));
}

/** The rows that quote one option, where there are several. Series under other symbols are other options. */
function repeatsOf(lines: readonly QuoteLine[]): QuoteLine[][] {
  const repeats: QuoteLine[][] = [];
  const stemOf = (line: QuoteLine): string => line.contract?.root ?? /^\W*[a-z]*/i.exec(symbolOf(line))?.[0] ?? "";
  const optionOf = ({ strike, type, entry }: QuoteLine): number =>
    (type ?? entry.context.type) === "put" ? -strike : strike;
  for (const series of groupBy(lines, (line) => line.series).values()) {
    if (!hasRepeats(series, optionOf)) continue;
    for (const alike of groupBy(series, optionOf).values()) {
      if (alike.length > 1) for (const same of groupBy(alike, stemOf).values()) if (same.length > 1) repeats.push(same);
    }
  }
  return repeats;
}

/** What tells the repeats apart, with the same few values from one option to the next. */
function findTaggings(repeats: readonly QuoteLine[][], columns: readonly Column[]): Tagging[] {
  const bySuffix = { tagOf: (line: QuoteLine) => SUFFIX.exec(symbolOf(line))?.[1] ?? "", isNamed: true };
  const byTitle = { tagOf: ({ entry }: QuoteLine) => entry.context.names?.at(-1)?.at(-1) ?? "", isNamed: false };
  const byColumn = columns
    .filter(({ role, sample }) => role === "ignore" && !/\d[-:/.]\d|\d{5}/.test(sample))
    .map(({ index, header }): Tagging => ({
      tagOf: ({ entry: { cells } }) => (isMissing(cells[index]) ? "" : textOf(cells[index])),
      isNamed: EXCHANGE.test(fold(header)),
    }))
    .sort((a, b) => +b.isNamed - +a.isNamed);
  const most = Math.min(2 * Math.max(...repeats.map((rows) => rows.length)), MOST_EXCHANGES);
  return [bySuffix, ...byColumn, byTitle].filter(
    ({ tagOf }) =>
      share(repeats, (rows) => distinct(rows.map(tagOf)).length === rows.length) > 0.9 &&
      distinct(repeats.flat().map(tagOf)).length <= most,
  );
}

/** The tag whose market lies within all the others. With no prices to show that, its name must. */
function compositeOf(repeats: readonly QuoteLine[][], { tagOf, isNamed }: Tagging, marks: Marks): string | undefined {
  const bidOf = ({ entry }: QuoteLine): number => numberIn(entry, "bid", marks) ?? 0;
  const askOf = ({ entry }: QuoteLine): number => numberIn(entry, "ask", marks) || Infinity;
  const isBest = (rows: readonly QuoteLine[], tag: string): boolean =>
    rows.some((own) => tagOf(own) === tag && rows.every((row) => bidOf(own) >= bidOf(row) && askOf(own) <= askOf(row)));
  const tags = distinct(repeats.flat().map(tagOf));
  const scores = new Map(tags.map((tag) => [tag, share(repeats, (rows) => isBest(rows, tag))]));
  const named = tags.find((tag) => COMPOSITE.test(tag) && (isNamed || (scores.get(tag) ?? 0) > 0.5));
  const best = tags.filter((tag) => (scores.get(tag) ?? 0) > 0.9);
  return named ?? (best.length === 1 && (isNamed || tags.length > 2) ? best[0] : undefined);
}

/** The lines of the composite, or of the exchange that is asked for. */
export function chooseExchange(
  lines: readonly QuoteLine[],
  columns: readonly Column[],
  marks: Marks,
  findings: Findings,
): readonly QuoteLine[] {
  const wanted = findings.options.exchange?.toUpperCase();
  const repeats = wanted === "*" ? [] : repeatsOf(lines);
  const sample = thinned(repeats, 100).map((rows) => rows.slice(0, MOST_EXCHANGES + 1));
  const taggings = sample.length > 0 ? findTaggings(sample, columns) : [];
  for (const tagging of taggings) {
    const { tagOf } = tagging;
    const own = lines.filter((line) => tagOf(line).toUpperCase() === wanted);
    if (own.length > 0) return own;
    const composite = wanted === undefined ? compositeOf(sample, tagging, marks) : undefined;
    if (composite === undefined) continue;
    const covered = repeats.filter((rows) => rows.some((row) => tagOf(row) === composite));
    const others = new Set(covered.flat().filter((row) => tagOf(row) !== composite));
    const text = `Options are quoted once for each exchange. The composite${composite && `, ${quoted(composite)},`} is read, and not the ${counted(others.size, "other quote")}.`;
    findings.infer("exchange", composite, text);
    return lines.filter((line) => !others.has(line));
  }
  const named = taggings.find(({ isNamed }) => isNamed) ?? (wanted === undefined ? undefined : taggings[0]);
  if (named) {
    const tags = distinct(sample.flat().map(named.tagOf)).filter(Boolean);
    const text = `Options are quoted once for each of ${tags.join(", ")}. Which exchange should be read? Answer * for all.`;
    findings.ask("exchange", text, [...tags, "*"]);
  } else if (wanted !== undefined && wanted !== "*") {
    findings.warn("No option is quoted on several exchanges, so the exchange given is not used.");
  }
  return lines;
}
