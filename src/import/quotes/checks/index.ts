// A header is a claim. Here the numbers bear it out or overrule it, and the quotes of one market are picked from a file of many.
import type { Work } from "../../../core/work";
import type { Marks } from "../../table/decimal-marks";
import type { Findings } from "../findings";
import { assign, type Header, type Layout } from "../layout";
import { sampleOf, type Sketch, sketchesOf } from "./sketches";
import { chooseExchange } from "./exchanges";
import { choosePriceByMarkets, choosePriceByShape, guessVolQuotes, hasMarkets } from "./price-columns";
import { chooseSpotColumn } from "./spot-columns";
import { chooseDatesByTerm, dropTradeDates } from "./date-columns";
import { readTypeCodes } from "./type-codes";
import { chooseUnderlying } from "./underlyings";

export interface Checked {
  readonly sketches: readonly Sketch[];
  /** Whether the bids and asks are implied volatilities. */
  readonly areVols: boolean;
}

export function* checkLayout(
  { entries, headers = [], columns, units }: Layout,
  marks: Marks,
  findings: Findings,
): Work<Checked> {
  let sketches: readonly Sketch[] = yield* sketchesOf(entries, marks);
  const under = ({ sides }: Header): Sketch[] =>
    sketches.filter(({ entry }) => sides.some(({ places }) => places === entry.places));
  const redated = headers.filter((header) => {
    const own = under(header);
    return chooseDatesByTerm(header, own, marks, units.term, findings) || dropTradeDates(header, own, marks, findings);
  });
  if (redated.length > 0) sketches = yield* sketchesOf(entries, marks);
  for (const header of headers) readTypeCodes(header, under(header), marks, findings);
  yield;
  sketches = chooseUnderlying(sketches, columns, marks, findings);
  yield;
  if (findings.isStuck || headers.length === 0) return { sketches, areVols: false };
  sketches = chooseExchange(sketches, columns, marks, findings);
  yield;

  const tables = headers
    .map((header) => ({ header, own: under(header) }))
    .filter(({ own }) => own.length > 0)
    .map(({ header, own }) => ({ header, own, sample: sampleOf(own) }));
  for (const { header, sample } of tables)
    if (!hasMarkets(sample, marks)) choosePriceByShape(header, sample, marks, findings);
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
