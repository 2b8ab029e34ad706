// A header can mislead: "Bid" may hold volatilities, and "Underlying" a future's price. These checks test it against the numbers.
import type { Work } from "../../../core/work";
import type { Marks } from "../marks";
import type { Findings } from "../../table/findings";
import { assign, type Header, type QuoteLayout } from "../layout";
import { chooseDatesByTerm, dropTradeDates, findQuoteDateColumn } from "./date-columns";
import { checkDateSystem, countedFrom1900 } from "./date-system";
import { chooseExchange } from "./exchanges";
import {
  choosePriceByMarkets,
  choosePriceByShape,
  guessVolQuotes,
  hasMarkets,
  preferLastToClose,
} from "./price-columns";
import { sampleOf, type QuoteLine, linesOf } from "./quote-lines";
import { chooseSpotColumn, findNumericTickers } from "./spot-columns";
import { readTypeCodes } from "./type-codes";
import { groupByUnderlying } from "./underlyings";

export interface Checked {
  readonly lines: readonly QuoteLine[];
  /** Whether the bids and asks are implied volatilities. */
  readonly areVols: boolean;
}

function under({ sides }: Header, headers: readonly Header[], lines: readonly QuoteLine[]): readonly QuoteLine[] {
  if (headers.length === 1) return lines;
  const own = sides.map(({ places }) => places);
  return lines.filter(({ entry }) => own.includes(entry.places));
}

/** Settles the columns that say which option a row is, and gives the quotes on each underlying. */
export function* identifyOptions(
  layout: QuoteLayout,
  marks: Marks,
  findings: Findings,
): Work<Map<string | null, QuoteLine[]>> {
  const { headers = [], columns, units } = layout;
  const entries = findings.options.dateSystem === "1904" ? countedFrom1900(layout.entries) : layout.entries;
  let lines = yield* linesOf(entries, marks);
  const redated = headers.filter((header) => {
    const own = under(header, headers, lines);
    return (
      chooseDatesByTerm(header, own, marks, units.term, findings) ||
      dropTradeDates(header, own, marks, findings) ||
      findQuoteDateColumn(header, own, findings)
    );
  });
  if (redated.length > 0) lines = yield* linesOf(entries, marks);
  for (const header of headers) {
    const own = under(header, headers, lines);
    readTypeCodes(header, own, marks, findings);
    findNumericTickers(header, own, marks, findings);
  }
  checkDateSystem(lines, findings);
  yield;
  return groupByUnderlying(lines, columns, marks, findings);
}

/** Settles the exchange, and the columns of prices, for the quotes on one underlying. */
export function* checkPrices(
  { headers = [], columns }: QuoteLayout,
  all: readonly QuoteLine[],
  marks: Marks,
  findings: Findings,
): Work<Checked> {
  if (findings.isStuck || headers.length === 0) return { lines: all, areVols: false };
  const lines = chooseExchange(all, columns, marks, findings);
  yield;
  const tables = headers
    .map((header) => ({ header, own: under(header, headers, lines) }))
    .filter(({ own }) => own.length > 0)
    .map(({ header, own }) => ({ header, own, sample: sampleOf(own) }));
  for (const { header, sample } of tables) {
    preferLastToClose(header, sample, marks, findings);
    if (!hasMarkets(sample, marks)) choosePriceByShape(header, sample, marks, findings);
  }
  const areVols =
    findings.choose("priceUnit", () =>
      guessVolQuotes(tables.length === 1 ? tables[0].sample : sampleOf(lines), marks),
    ) === "vol";
  for (const { header, own, sample } of tables) {
    yield;
    const prices = header.sides.flatMap(({ places }) => places.price ?? []);
    if (hasMarkets(sample, marks)) choosePriceByMarkets(header, sample, marks, areVols, findings);
    else if (areVols && prices.length > 0) assign(header, "vol", prices);
    chooseSpotColumn(header, own, marks, findings);
  }
  return { lines, areVols };
}
