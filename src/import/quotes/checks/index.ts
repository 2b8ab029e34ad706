// A header is a claim. Here the numbers bear it out or overrule it, and the quotes of one market are picked from a file of many.
import type { Work } from "../../../core/work";
import type { Marks } from "../../table/decimal-marks";
import type { Findings } from "../findings";
import { assign, type Header, type Layout } from "../layout";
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
import { sampleOf, type Sketch, sketchesOf } from "./sketches";
import { chooseSpotColumn, findNumericTickers } from "./spot-columns";
import { readTypeCodes } from "./type-codes";
import { groupByUnderlying } from "./underlyings";

export interface Checked {
  readonly sketches: readonly Sketch[];
  /** Whether the bids and asks are implied volatilities. */
  readonly areVols: boolean;
}

function under({ sides }: Header, sketches: readonly Sketch[]): Sketch[] {
  return sketches.filter(({ entry }) => sides.some(({ places }) => places === entry.places));
}

/** Settles the columns that say which option a row is, and gives the quotes on each underlying. */
export function* identifyOptions(layout: Layout, marks: Marks, findings: Findings): Work<Map<string | null, Sketch[]>> {
  const { headers = [], columns, units } = layout;
  const entries = findings.options.dateSystem === "1904" ? countedFrom1900(layout.entries) : layout.entries;
  let sketches = yield* sketchesOf(entries, marks);
  const redated = headers.filter((header) => {
    const own = under(header, sketches);
    return (
      chooseDatesByTerm(header, own, marks, units.term, findings) ||
      dropTradeDates(header, own, marks, findings) ||
      findQuoteDateColumn(header, own, findings)
    );
  });
  if (redated.length > 0) sketches = yield* sketchesOf(entries, marks);
  for (const header of headers) {
    const own = under(header, sketches);
    readTypeCodes(header, own, marks, findings);
    findNumericTickers(header, own, marks, findings);
  }
  checkDateSystem(sketches, findings);
  yield;
  return groupByUnderlying(sketches, columns, marks, findings);
}

/** Settles the exchange, and the columns of prices, for the quotes on one underlying. */
export function* checkPrices(
  { headers = [], columns }: Layout,
  all: readonly Sketch[],
  marks: Marks,
  findings: Findings,
): Work<Checked> {
  if (findings.isStuck || headers.length === 0) return { sketches: all, areVols: false };
  const sketches = chooseExchange(all, columns, marks, findings);
  yield;
  const tables = headers
    .map((header) => ({ header, own: under(header, sketches) }))
    .filter(({ own }) => own.length > 0)
    .map(({ header, own }) => ({ header, own, sample: sampleOf(own) }));
  for (const { header, sample } of tables) {
    preferLastToClose(header, sample, marks, findings);
    if (!hasMarkets(sample, marks)) choosePriceByShape(header, sample, marks, findings);
  }
  const areVols = findings.choose("priceUnit", () => guessVolQuotes(sampleOf(sketches), marks)) === "vol";
  for (const { header, own, sample } of tables) {
    yield;
    const prices = header.sides.flatMap(({ places }) => places.price ?? []);
    if (hasMarkets(sample, marks)) choosePriceByMarkets(header, sample, marks, areVols, findings);
    else if (areVols && prices.length > 0) assign(header, "vol", prices);
    chooseSpotColumn(header, own, marks, findings);
  }
  return { sketches, areVols };
}
