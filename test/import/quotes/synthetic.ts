// Made-up quotes, and ways to write them down and compare what is read.
import { withFlag } from "../../../src/cli/wording";
import { type Grid, listQuotes, type ReadOptions, readText, sampleGrid, type Source } from "../../../src/import";
import { blackPrice } from "../../../src/engines/black";

export const DATE = "2031-03-04";
export const SPOT = 1200;
export const RATE = 0.04;
export const DIVIDEND = 0.01;
export const STRIKES = [1100, 1150, 1200, 1250, 1300];
export const EXPIRIES = [
  { expiry: "2031-04-18", days: 45 },
  { expiry: "2031-09-19", days: 199 },
];

export const forwardAt = (days: number) => SPOT * Math.exp(((RATE - DIVIDEND) * days) / 365);
export const discountAt = (days: number) => Math.exp((-RATE * days) / 365);
export const volAt = (strike: number) => 0.2 - 0.15 * Math.log(strike / SPOT);

export function priceAt(days: number, strike: number, type: "call" | "put") {
  return discountAt(days) * blackPrice(forwardAt(days), strike, (volAt(strike) ** 2 * days) / 365, type);
}

function quoteAt(expiry: string, days: number, strike: number, type: "call" | "put") {
  const cents = Math.round(100 * priceAt(days, strike, type));
  return { expiry, days, strike, type, bid: (cents - 25) / 100, ask: (cents + 25) / 100 };
}

export type Made = ReturnType<typeof quoteAt>;

export const PAIRS = EXPIRIES.flatMap(({ expiry, days }) =>
  STRIKES.map((strike) => ({
    expiry,
    days,
    strike,
    call: quoteAt(expiry, days, strike, "call"),
    put: quoteAt(expiry, days, strike, "put"),
  })),
);
export const QUOTES = PAIRS.flatMap(({ call, put }) => [call, put]);

const MONTHS = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");

/** Spells an ISO date by a pattern of yyyy, yy, Mon, mm and dd. */
export function spell(iso: string, pattern: string) {
  const [yyyy, mm, dd] = iso.split("-");
  const parts: Record<string, string> = { yyyy, yy: yyyy.slice(2), Mon: MONTHS[Number(mm) - 1], mm, dd };
  return pattern.replace(/yyyy|yy|Mon|mm|dd/g, (part) => parts[part]);
}

export const serial = (iso: string) => (Date.parse(iso) - Date.parse("1899-12-30")) / 86_400_000;
export const letter = ({ type }: Made) => type[0].toUpperCase();
export const occ = (quote: Made, root = "SYN") =>
  `${root}${spell(quote.expiry, "yymmdd")}${letter(quote)}${String(quote.strike * 1000).padStart(8, "0")}`;
export const lines = (...parts: (string | string[])[]) => parts.flat().join("\n");

export const PLAIN = lines(
  "Date,Expiry,Type,Strike,Bid,Ask",
  QUOTES.map((q) => [DATE, q.expiry, q.type, q.strike, q.bid, q.ask].join()),
);

export function read(input: string | Grid | Source, options?: ReadOptions) {
  const reading = listQuotes(typeof input === "string" ? readText(input) : input, options);
  return { ...reading, warnings: reading.warnings.map(withFlag) };
}

export const keysOf = (quotes: readonly Made[]) =>
  quotes.map(({ days, strike, type, bid, ask }) => [days, strike, type, bid, ask].join(" ")).sort();

/** What was read, in the form of `keysOf`. */
export const keysRead = ({ sets }: ReturnType<typeof read>) =>
  sets
    .flatMap(({ quotes }) => quotes)
    .map(({ years, strike, type, bid, ask }) => [Number((years * 365).toFixed(4)), strike, type, bid, ask].join(" "))
    .sort();

export const asked = ({ questions }: ReturnType<typeof read>) => questions.map(({ setting }) => setting).sort();

export const sampleText = () =>
  lines(sampleGrid().map((row) => row.map((cell) => (/,/.test(String(cell)) ? `"${cell}"` : cell)).join()));
