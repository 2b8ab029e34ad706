// Looks for the signs of a misreading in quotes that were each read without fault.
import { briefly, counted } from "../../core/wording";
import { DATE_ORDERS, parseDate } from "../cells/dates";
import { quoted, textOf } from "../cells/text";
import { cached, distinct, groupBy, median, present, share, thinned } from "../../core/collections";
import { midOf } from "../../calibration/chain/prices";
import { READ_CHOICES } from "../types";
import { byExpiry, type RawQuote, pricePointsOf } from "./raw-quotes";
import type { Findings } from "../table/findings";
import { SAMPLE_SERIES } from "./checks/quote-lines";
import { cellOf } from "./layout";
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
        findings.warn(
          `The prices peak in the middle, as if of puts at low strikes and calls at high ones, but all are read as ${type}s.`,
          "type",
          "out-of-the-money",
        );
      }
      continue;
    }
    const text = `The ${type}s grow ${type === "call" ? "dearer" : "cheaper"} as the strike rises, as ${other}s do.`;
    if (isStated) findings.doubt("columns", `${text} Check which columns hold the prices and the type.`);
    else findings.doubt("type", `${text} Check the type.`, READ_CHOICES.type);
  }
}

function checkRepeats(quotes: readonly RawQuote[], expiries: readonly RawQuote[][], findings: Findings): void {
  let repeats = 0;
  for (const expiry of expiries) {
    for (const alike of groupBy(expiry, ({ strike, type }) => (type === "put" ? -strike : strike)).values()) {
      if (alike.length > 1)
        repeats += alike.length - distinct(alike.map(({ entry }) => textOf(cellOf(entry, "symbol")))).length;
    }
  }
  if (repeats > 0) {
    findings.warn(
      `${counted(repeats, "quote")} of ${quotes.length} repeat another's date, expiry, strike and type. All are kept; check that the file does not mix times of day, expiries or underlyings, and name a column that tells them apart.`,
      "columns",
    );
  }
  const dates = distinct(quotes.map(({ asOf }) => asOf)).length;
  const contractOf = ({ expiry, years, strike, type }: RawQuote): string => `${expiry?.day ?? years} ${strike} ${type}`;
  if (dates > 1 && quotes[0].expiry !== null && distinct(quotes.map(contractOf)).length === quotes.length) {
    findings.warn(
      `No option is quoted on more than one of the ${dates} dates. If these are the dates of last trades, ignore that column and give the quote date.`,
      "columns",
    );
  }
}

/** A symbol says the strike and the expiry once more. Old ones expire on the Saturday after the last trade. */
function checkSymbols(quotes: readonly RawQuote[], findings: Findings): void {
  const daysOf = cached((text: string) => present(DATE_ORDERS.map((order) => parseDate(text, order))));
  const contradicted = quotes.filter(({ contract, strike, expiry }) => {
    if (!contract) return false;
    const isOtherDay = expiry !== null && daysOf(contract.expiry).every((day) => Math.abs(day - expiry.day) > 3);
    return isOtherDay || Math.abs(contract.strike / strike - 1) > 0.001;
  });
  if (contradicted.length === 0) return;
  const [{ entry }] = contradicted;
  findings.warn(
    `${counted(contradicted.length, "symbol")} of ${quotes.length} name another strike or expiry than the columns, as ${quoted(cellOf(entry, "symbol"))} does in row ${entry.row}. The columns are used, unless they are ignored.`,
    "columns",
  );
}

/** A share's forward grows as money does, less its dividends. A future's stays near the spot, or goes its own way. */
export function seemOnFutures(quotes: readonly RawQuote[]): boolean {
  if (quotes.some(({ listing }) => listing?.onFutures)) return true;
  const expiries = byExpiry(quotes.filter(({ asOf }) => asOf === quotes[0].asOf)).sort(
    (a, b) => a[0].years - b[0].years,
  );
  const implied = expiries.map((expiry) => {
    const points = pricePointsOf(expiry);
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

export function checkPlausibility(quotes: readonly RawQuote[], findings: Findings): void {
  const expiries = byExpiry(quotes);
  const twoSided = quotes.filter(({ bid, ask }) => bid && ask);
  if (twoSided.length > 1 && share(twoSided, ({ bid, ask }) => (bid ?? 0) > (ask ?? 0)) > 0.5) {
    findings.doubt("columns", "Most bids are above their asks. Check which columns hold the bid and the ask.");
  }
  if (quotes.every(({ years, expiry }) => years < 0 && expiry !== null)) {
    findings.ask("date", "Every option expired before the quote date. On what day were these quotes taken?");
  }
  const sample = thinned(expiries, SAMPLE_SERIES);
  const long = sample
    .map((expiry) => expiry.filter(midOf))
    .filter((expiry) => distinct(expiry.map(({ strike }) => strike)).length > 3);
  if (share(long, (expiry) => distinct(expiry.map(midOf)).length === 1) > 0.5) {
    findings.doubt(
      "columns",
      "The prices are the same at every strike, as the underlying's would be. Check which column holds the options'.",
    );
  }
  checkDirections(sample, findings);
  const { slope, isSure } = steepnessOf(pricePointsOf(quotes));
  if (isSure && (slope < 0.3 || slope > 1.5) && long.length > 0 && !findings.isStuck) {
    findings.doubt(
      "columns",
      `A call less a put moves by ${briefly(slope, 2)} for each unit of strike, and not by about 1. Check the prices' unit and multiplier, and which columns hold the prices.`,
    );
  }
  checkRepeats(quotes, expiries, findings);
  checkSymbols(quotes, findings);
}
