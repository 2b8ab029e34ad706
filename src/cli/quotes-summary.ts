// What was read from a file, for a person.
import {
  type Chain,
  COLUMN_ROLES,
  countQuotes,
  describeExercise,
  EXCLUSION_REASONS,
  type QuoteSet,
  type Reading,
  type Source,
} from "../import";
import { formatTime } from "../time/date-time";
import { DAYS_PER_YEAR } from "../time/days";
import { withShortExpiries } from "../calibration/chain/chain";
import { paidBy } from "../market/curves";
import { counted } from "../core/wording";
import { groupBy } from "../core/collections";
import { rounded } from "../core/rounded";
import { dividendDate } from "../market/cash-dividends";
import { settingName } from "../import/settings/read-settings";
import { formatTable, printable, section } from "./table";

const SEPARATOR_WORDS: Record<string, string> = { "\t": "tabs", " ": "spaces", ",": "commas", ";": "semicolons" };
const MOST_SKIPPED = 10;

function table(header: readonly string[], rows: readonly (readonly string[])[]): string[] {
  return rows.length === 0 ? [] : formatTable(header, rows).split("\n");
}

function days(years: number): string {
  return `${rounded(years * DAYS_PER_YEAR, 5)}`;
}

/** Paragraphs on how a file was understood. */
export function describeReading(source: Source, reading: Omit<Reading, "sets">, listsAll = false): string[] {
  const { encoding, separator } = source;
  const used = reading.columns.filter(({ role }) => role !== "ignore");
  const columns = used.map(({ index, header, role, sample }) => [
    `${index + 1}`,
    header,
    COLUMN_ROLES[role],
    sample.slice(0, 40),
  ]);
  const decoding =
    separator === undefined
      ? []
      : [
          `The text is ${encoding}, split at ${SEPARATOR_WORDS[separator] ?? `"${separator}"`}. (--encoding, --separator)`,
        ];
  const inferences = reading.inferences.map(({ setting, text }) => `${text} (--${settingName(setting)})`);
  const skipped = reading.skipped
    .slice(0, listsAll ? undefined : MOST_SKIPPED)
    .map(({ row, reason }) => `Row ${row}: ${reason}`);
  if (skipped.length < reading.skipped.length) skipped.push(`And ${reading.skipped.length - skipped.length} more.`);
  return [
    ...section("Columns (change with --column)", table(["Number", "Header", "Read as", "First value"], columns)),
    ...section("Inferred", [...decoding, ...inferences]),
    ...section("Not read", skipped),
    ...section("Warnings", reading.warnings),
  ];
}

export function describeSet({ quotes, underlying, date, time, spot }: QuoteSet): string {
  const calls = quotes.filter(({ type }) => type === "call").length;
  const expiries = new Set(quotes.map(({ years }) => years)).size;
  const parts = [
    `${counted(quotes.length, "quote")} (${counted(calls, "call")}, ${counted(quotes.length - calls, "put")})`,
    underlying && `on ${underlying}`,
    `at ${expiries} ${expiries === 1 ? "expiry" : "expiries"}`,
    date && `as of ${date}`,
    time && formatTime(time),
  ];
  return printable(`${parts.filter(Boolean).join(" ")}; ${spot === null ? "no spot" : `spot ${spot}`}.`);
}

/** Paragraphs on what a fit would take. */
export function describeChain(chain: Chain, listsAll: boolean): string[] {
  const { curves, notes, warnings } = chain;
  const { expiries, excluded } = withShortExpiries(chain);
  const short = countQuotes({ expiries }) - countQuotes(chain);
  const percent = (value: number): string => `${(Math.round(1e4 * value) / 100 + 0).toFixed(2)}%`;
  const forwards = expiries.map(({ date, time, years, forward, discount, rate, dividend, source, quotes }) => [
    [date, time && formatTime(time)].filter(Boolean).join(" "),
    days(years),
    `${quotes.length}`,
    forward.toFixed(forward < 10 ? 5 : 2),
    discount.toFixed(5),
    percent(rate),
    curves.onFutures ? "" : percent(dividend),
    source,
  ]);
  const leftOut = listsAll
    ? table(
        ["Row", "Symbol", "Days", "Strike", "Type", "Reason"],
        excluded.map(({ quote: { row, symbol, years, strike, type }, reason, detail }) => {
          const why = detail ? `${EXCLUSION_REASONS[reason]}. ${detail}` : EXCLUSION_REASONS[reason];
          return [`${row}`, symbol ?? "", days(years), `${strike}`, type, why];
        }),
      )
    : table(
        ["Quotes", "Reason"],
        [...groupBy(excluded, ({ reason }) => reason)]
          .sort(([, a], [, b]) => b.length - a.length)
          .map(([reason, alike]) => [`${alike.length}`, EXCLUSION_REASONS[reason]]),
      );
  const cash = paidBy(curves.cashDividends, expiries.at(-1)?.years ?? 0).map((one) => [
    dividendDate(one, chain),
    `${rounded(one.amount, 4)}`,
  ]);
  return [
    `Exercise: ${describeExercise(chain)}.`,
    ...section(
      `${counted(countQuotes({ expiries }), "quote")} to fit${short > 0 ? `, of which only the surface takes the ${short} that expire soonest` : ""}`,
      table(["Expiry", "Days", "Quotes", "Forward", "Discount", "Rate", "Dividend", "From"], forwards),
    ),
    ...section(
      `Cash dividends, ${chain.dividendSource === "given" ? "as given" : "inferred"}`,
      table(["Ex-dividend", "Amount"], cash),
    ),
    ...section(listsAll ? "Left out" : "Left out (list them with --left-out)", leftOut),
    ...section("Notes", notes),
    ...section("Warnings for a fit", warnings),
  ];
}
