// Looks for the signs of a misreading in quotes that were each read without fault.
import { briefly, counted } from "../../core/wording";
import { DATE_ORDERS, parseDate } from "../cells/dates";
import { isNumeric } from "../cells/numbers";
import { quoted, textOf } from "../cells/text";
import {
  cached,
  distinctOf,
  groupBy,
  hasRepeats,
  leastBy,
  median,
  presentOf,
  share,
  thinned,
} from "../../core/collections";
import { midOf } from "../../calibration/chain/prices";
import { intrinsicValue } from "../../core/option-type";
import type { Day } from "../../time/days";
import { READ_CHOICES } from "../types";
import { type RawChain, type RawQuote, pricePointsOf } from "./raw-quotes";
import { type Findings, STRAYS } from "../table/findings";
import { SAMPLE_SERIES } from "./checks/quote-lines";
import { cellOf, valueOf } from "./layout";
import { TERM_UNITS } from "./timing/expiry-cells";
import { crossingStrike, steepnessOf, trend } from "./checks/price-shape";

function checkDirections(expiries: readonly RawQuote[][], findings: Findings): void {
  for (const [type, other, wrongWay] of [
    ["call", "put", 1],
    ["put", "call", -1],
  ] as const) {
    const sides = expiries
      .map((expiry) => expiry.filter((quote) => quote.type === type))
      .filter((side) => side.length > 2);
    for (const side of sides) side.sort((a, b) => a.strike - b.strike);
    const runsWrong = (part: (side: RawQuote[]) => RawQuote[]): boolean =>
      wrongWay *
        median(
          sides.map(part).map((side) =>
            trend(
              side.map(({ strike }) => strike),
              side.map(midOf),
            ),
          ),
        ) >=
      0.5;
    if (sides.length === 0) continue;
    const { side, places } = sides[0][0].entry;
    const isStated = side !== undefined || (places.type ?? places.symbol) !== undefined;
    if (!runsWrong((all) => all)) {
      const half = (all: RawQuote[]): RawQuote[] =>
        type === "call" ? all.slice(0, (all.length + 1) / 2) : all.slice(all.length / 2);
      if (!isStated && runsWrong(half)) {
        const text = `The prices peak in the middle, as if of puts at low strikes and calls at high ones, but all are read as ${type}s.`;
        if (findings.options.type) findings.warn(text, "type", "out-of-the-money");
        else findings.doubtBeforeFit("type", `${text} Which are they?`, ["out-of-the-money", type]);
      }
      continue;
    }
    const text = `The ${type}s grow ${type === "call" ? "dearer" : "cheaper"} as the strike rises, as ${other}s do.`;
    if (isStated) findings.doubt("columns", `${text} Check which columns hold the prices and the type.`);
    else findings.doubt("type", `${text} Check the type.`, READ_CHOICES.type);
  }
}

/** The volatility that the quote nearest the money implies, roughly: there, time value is 0.4 F vol sqrt(T). */
function roughVol(expiry: readonly RawQuote[]): number {
  const [{ forward, spot, years }] = expiry;
  const level = crossingStrike(pricePointsOf([expiry])) || (forward ?? spot ?? NaN);
  const nearest = leastBy(expiry.filter(midOf), ({ strike }) => Math.abs(strike - level));
  if (!nearest?.type) return NaN;
  const timeValue = (midOf(nearest) ?? 0) - intrinsicValue(level, nearest.strike, nearest.type);
  return timeValue > Math.abs(nearest.strike - level) ? timeValue / (0.4 * level * Math.sqrt(years)) : NaN;
}

/** Days that are read as years make every volatility 19 times too small, and the reverse 19 times too large. */
function checkTermUnit(expiries: readonly RawQuote[][], findings: Findings): void {
  const [{ entry, expiry }] = expiries[0];
  const isBare = expiry === null && isNumeric(valueOf(entry, "term") ?? valueOf(entry, "expiry"));
  if (!isBare || findings.options.expiryUnit !== undefined) return;
  const vol = median(expiries.map(roughVol).filter(Number.isFinite));
  const { years } = expiries[expiries.length - 1][0];
  if ((vol < 0.04 && years >= 1) || (vol > 2.5 && years < 0.02)) {
    const text = `Read in the unit that they seem to have, the expiries give a volatility of about ${briefly(100 * vol, 2)}%. What are they in?`;
    findings.doubtBeforeFit("expiryUnit", text, TERM_UNITS);
  }
}

/** Whether two quotes of one option cannot both hold. */
function conflict(one: RawQuote, other: RawQuote): boolean {
  if (one.ask && other.ask) return (one.bid ?? 0) > other.ask || (other.bid ?? 0) > one.ask;
  const [first, second] = [one, other].map((quote) => midOf(quote) ?? quote.vol ?? NaN);
  return Math.abs(Math.log(first / second)) > 0.01;
}

/** Repeats that no symbol, exchange or time tells apart may be of two snapshots, two series or two underlyings. */
function checkRepeats(expiries: readonly RawQuote[][], findings: Findings): void {
  let count = 0;
  for (const expiry of expiries) {
    const optionOf = ({ strike, type }: RawQuote): number => (type === "put" ? -strike : strike);
    if (!hasRepeats(expiry, optionOf)) continue;
    const options = [...groupBy(expiry, optionOf).values()];
    const repeats = options
      .filter((alike) => alike.length > 1)
      .flatMap((alike) => [...groupBy(alike, ({ entry }) => textOf(cellOf(entry, "symbol"))).values()])
      .flatMap(([first, ...others]) => others.map((other) => [first, other] as const));
    count += repeats.length;
    const conflicts = repeats.filter((pair) => conflict(...pair));
    // Two series of one date repeat most strikes, and differ by a spread only near the money.
    const strays = 2 * repeats.length > options.length ? 1 : Math.max(1, STRAYS * options.length);
    if (conflicts.length <= strays || findings.options.exchange === "*") continue;
    const [first, other] = conflicts[0].map(({ entry }) => entry.row);
    const text = `Options repeat at different prices, as in rows ${first} and ${other}, so the file may mix times of day, series or underlyings. Keep the rows of one, or add a column that tells them apart. Answer * to fit them all together.`;
    return findings.doubtBeforeFit("exchange", text, ["*"]);
  }
  if (count > 0)
    findings.warn(`${counted(count, "quote")} repeat another's date, expiry, strike and type. All are kept.`);
}

function checkDates({ quotes, expiries }: RawChain, findings: Findings): void {
  const dates = distinctOf(expiries, ([{ asOf }]) => asOf).length;
  const contractOf = ({ expiry, years, strike, type }: RawQuote): string => `${expiry?.day ?? years} ${strike} ${type}`;
  if (dates > 1 && quotes[0].expiry !== null && distinctOf(quotes, contractOf).length === quotes.length) {
    findings.doubtBeforeFit(
      "columns",
      `No option is quoted on more than one of the ${dates} dates. If these are the dates of last trades, ignore that column and give the quote date. If they are quote dates, give it the role "date".`,
    );
  }
}

/** A symbol says the strike and the expiry once more. Old ones expire on the Saturday after the last trade. */
function checkSymbols(quotes: readonly RawQuote[], findings: Findings): void {
  const isOtherDay = cached((text: string) => {
    const days = presentOf(DATE_ORDERS, (order) => parseDate(text, order));
    return cached((expiry: Day) => days.every((day) => Math.abs(day - expiry) > 3));
  });
  const contradicted = quotes.filter(({ contract, strike, expiry }) => {
    if (!contract) return false;
    return (
      (expiry !== null && isOtherDay(contract.expiry)(expiry.day)) || Math.abs(contract.strike / strike - 1) > 0.001
    );
  });
  if (contradicted.length === 0) return;
  const [{ entry }] = contradicted;
  findings.doubtBeforeFit(
    "columns",
    `${counted(contradicted.length, "symbol")} of ${quotes.length} name another strike or expiry than the columns, as ${quoted(cellOf(entry, "symbol"))} does in row ${entry.row}. Mend the rows, or ignore the column that is wrong.`,
  );
}

/** A share's forward grows as money does, less its dividends. A future's stays near the spot, or goes its own way. */
export function seemOnFutures({ quotes, expiries: all }: RawChain): boolean {
  if (quotes.some(({ listing }) => listing?.onFutures)) return true;
  const expiries = all.filter(([{ asOf }]) => asOf === quotes[0].asOf).sort((a, b) => a[0].years - b[0].years);
  const implied = expiries.map((expiry) => {
    const points = pricePointsOf([expiry]);
    const { slope, isSure } = steepnessOf(points);
    return { forward: crossingStrike(points), discount: isSure ? slope : NaN };
  });
  const { spot, forward } = quotes[0];
  if (spot === null && forward !== null) return true;
  const known = [{ forward: spot ?? NaN, discount: 1 }, ...implied].filter((it) => it.forward > 0 && it.discount > 0);
  if (known.length < 2) return false;
  const [first, last] = [known[0], known[known.length - 1]];
  const interest = Math.log(first.discount / last.discount);
  const growth = Math.log(last.forward / first.forward);
  return interest > 0.002 && (growth < 0.2 * interest || growth > 2 * interest + 0.002);
}

export function checkPlausibility(chain: RawChain, findings: Findings): void {
  const { quotes, expiries } = chain;
  const areCrossed = presentOf(quotes, ({ bid, ask }) => (bid && ask ? bid > ask : null));
  if (areCrossed.length > 1 && share(areCrossed, Boolean) > 0.5) {
    findings.doubt("columns", "Most bids are above their asks. Check which columns hold the bid and the ask.");
  }
  if (quotes.every(({ years, expiry }) => years < 0 && expiry !== null)) {
    findings.ask("date", "Every option expired before the quote date. On what day were these quotes taken?");
  }
  const sample = thinned(expiries, SAMPLE_SERIES);
  const long = sample
    .map((expiry) => expiry.filter(midOf))
    .filter((expiry) => distinctOf(expiry, ({ strike }) => strike).length > 3);
  if (share(long, (expiry) => distinctOf(expiry, midOf).length === 1) > 0.5) {
    findings.doubt(
      "columns",
      "The prices are the same at every strike, as the underlying's would be. Check which column holds the options'.",
    );
  }
  checkDirections(sample, findings);
  const { slope, isSure } = steepnessOf(pricePointsOf(sample));
  if (isSure && (slope < 0.3 || slope > 1.5) && long.length > 0 && !findings.isStuck) {
    findings.doubt(
      "columns",
      `A call less a put moves by ${briefly(slope, 2)} for each unit of strike, and not by about 1. Check the prices' unit and multiplier, and which columns hold the prices.`,
    );
  }
  checkTermUnit(sample, findings);
  checkRepeats(expiries, findings);
  checkDates(chain, findings);
  checkSymbols(quotes, findings);
}
