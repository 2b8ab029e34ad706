// Whether the columns that are headed as prices hold prices, and which of several does.
import { median, share } from "../../../core/collections";
import { isPercent } from "../../cells/numbers";
import { quoted } from "../../cells/text";
import { LAST_WORDS } from "../../cells/vocabulary";
import type { Marks } from "../marks";
import type { Findings, Guess } from "../../table/findings";
import { assign, cellOf, type Header, placeOf, rivalsOf } from "../layout";
import { directionOf, type PricePoint, steepnessOf, spansOf } from "./price-shape";
import { midOfEntry, numberIn, pointsOf, type Read, type QuoteLine } from "./quote-lines";

/** A column that could be the price, or one for each side. */
interface Choice {
  readonly places: readonly number[];
  readonly name: string;
  readonly read: Read;
  readonly points: readonly PricePoint[];
}

/** Often a percentage, or the cost of a whole contract. */
const VAGUE_HEADER = /%|pct|prem|pr[äeêé]mi|prim[ae]|преми|value|total/i;

const CLOSE_WORDS = /^(?:cl[os]|schluss|cierre|fechamento|chiusura|收盘|終値)/;

/** The typical log ratio of two columns, over the larger half of the second, and how far the rows stray from it. */
function compare(sample: readonly QuoteLine[], read: Read, other: Read): { gap: number; scatter: number } {
  const pairs = sample.map(({ entry }) => [read(entry) ?? 0, other(entry) ?? 0]).filter(([a, b]) => a > 0 && b > 0);
  const middle = median(pairs.map(([, b]) => b));
  const gaps = pairs.filter(([, b]) => b >= middle).map(([a, b]) => Math.log(a / b));
  const gap = median(gaps);
  return { gap, scatter: median(gaps.map((each) => Math.abs(each - gap))) };
}

/** Old trades stray from the market, but not all by one factor. */
function disagrees({ gap, scatter }: { gap: number; scatter: number }): boolean {
  return Math.abs(gap) > (scatter < 0.01 ? 0.1 : 0.7) || scatter > 0.7;
}

/** 0 for numbers that move as prices in money do, and over 1 for those that cannot be such. */
function misfit(points: readonly PricePoint[]): number {
  const { slope, isSure } = steepnessOf(points);
  const steepness = Math.max(Math.log(slope / 1.02), 0);
  const flatness = Math.min(Math.max(Math.log(0.85 / slope), 0), 5) / (isSure ? 1 : 20);
  return (points.length > 4 && directionOf(points) < 0.2 ? 10 : 0) + (steepness + flatness || 0);
}

function marketOf(marks: Marks): Read {
  return (entry) => {
    const [bid, ask] = [numberIn(entry, "bid", marks), numberIn(entry, "ask", marks)];
    return bid && ask ? (bid + ask) / 2 : null;
  };
}

/** Volatilities are of a narrow range at every strike, where prices fall away. */
function isFlat(points: readonly PricePoint[]): boolean {
  const level = median(points.map(({ value }) => value));
  return level > 0.02 && level < 300 && spansOf(points).values < 3;
}

/** Finds bids and asks, or single prices, that are implied volatilities. */
export function guessVolQuotes(sample: readonly QuoteLine[], marks: Marks): Guess<"priceUnit"> | undefined {
  const mid: Read = (entry) => midOfEntry(entry, marks);
  const points = pointsOf(sample, mid);
  if (!isFlat(points)) return undefined;
  const subject = hasMarkets(sample, marks) ? "The bids and asks" : "The prices";
  const vols = (reason: string): Guess<"priceUnit"> => ({
    value: "vol",
    text: `${subject} are implied volatilities, since ${reason}.`,
  });
  const { slope, isSure } = steepnessOf(points);
  const [strike, value] = [median(points.map((point) => point.strike)), median(points.map((point) => point.value))];
  // A call less a put falls by the whole forward, which no option's price exceeds, from a strike of 0 to the money.
  if (isSure) return slope * strike < value ? vols("calls and puts have the same at every strike") : undefined;

  const prices = pointsOf(sample, (entry) => numberIn(entry, "price", marks));
  const spans = spansOf(points);
  if (directionOf(prices) > 0.4 && spansOf(prices).values > 2 * spans.values)
    return vols("they stay level while the prices beside them move with the strike");
  const { gap, scatter } = compare(sample, mid, (entry) => numberIn(entry, "vol", marks));
  if (scatter < 0.02 && [-1, 0, 1].some((power) => Math.abs(gap - power * Math.log(100)) < 0.03))
    return vols("they agree with the column of those");
  // A price that moves little for each unit of strike is small, and so moves much in proportion.
  const elasticity = Math.log(spans.values) / Math.log(spans.strikes);
  if (slope > 0.6 || spans.strikes < 1.05 || elasticity === 0 || elasticity > (slope < 0.1 ? 4 : 1.3)) return undefined;
  const hasSigns = share(sample, ({ entry }) => isPercent(cellOf(entry, "ask") ?? cellOf(entry, "price"))) > 0.5;
  if (hasSigns || directionOf(points) < 0.2) return vols("they do not move with the strike as prices do");
  return { text: `${subject} move little with the strike, as implied volatilities do. What are they in?` };
}

function choicesOf(header: Header, sample: readonly QuoteLine[], marks: Marks): Choice[] {
  return rivalsOf(header, "price").map((places) => {
    const read: Read = (entry) => numberIn(entry, "price", marks, placeOf(header, places, entry));
    return { places, read, points: pointsOf(sample, read), name: header.columns[places[0]].header };
  });
}

function replace(header: Header, first: Choice, best: Choice | undefined, reason: string, findings: Findings): void {
  if (best === first) return;
  assign(header, "price", best?.places);
  const text = `${quoted(first.name)} is not read: ${reason}.${best ? ` The price is ${quoted(best.name)}.` : ""}`;
  findings.infer("columns", `${first.places[0] + 1}=ignore`, text);
}

export function hasMarkets(sample: readonly QuoteLine[], marks: Marks): boolean {
  const market = marketOf(marks);
  let count = 0;
  return sample.some(({ entry, strike }) => (market(entry) ?? 0) > 0 && strike > 0 && ++count > 2);
}

/** Before the types are known, only the headers can say which column is the likeliest price. */
export function likeliestPrice(header: Header, marks: Marks): Read {
  const plain = choicesOf(header, [], marks).find(({ name }) => !VAGUE_HEADER.test(name));
  return (entry) => marketOf(marks)(entry) ?? (plain ? plain.read(entry) : midOfEntry(entry, marks));
}

/** Beside the last trade, a close is often the day before's. It stays only if it lies within the day's low and high. */
export function preferLastToClose(
  header: Header,
  sample: readonly QuoteLine[],
  marks: Marks,
  findings: Findings,
): void {
  const [first, ...rivals] = choicesOf(header, sample, marks);
  const isHeaded = (words: RegExp, { places: [place] }: Choice): boolean =>
    header.candidates.some(({ index, word }) => index === place && words.test(word));
  const last = rivals.find((rival) => isHeaded(LAST_WORDS, rival) && rival.points.length > first.points.length / 2);
  if (!last || !isHeaded(CLOSE_WORDS, first)) return;
  const [low, high] = [/^(?!.*52).*low/i, /^(?!.*52).*high/i].map((word) =>
    header.columns.find((it) => word.test(it.header)),
  );
  const rowsOfRange = low && high ? sample.filter(({ entry }) => entry.places === header.sides[0].places) : [];
  const ranges = rowsOfRange
    .map(({ entry }) =>
      [low?.index, first.places[0], high?.index].map((at) => numberIn(entry, "price", marks, at) ?? 0),
    )
    .filter(([least]) => least > 0);
  if (share(ranges, ([least, close, most]) => close >= least && close <= most) > 0.9) return;
  replace(header, first, last, "it may be the close of the day before", findings);
}

/** Of the columns that are headed as the price, takes the one that moves with the strike as money does. */
export function choosePriceByShape(
  header: Header,
  sample: readonly QuoteLine[],
  marks: Marks,
  findings: Findings,
): void {
  const [first, ...rivals] = choicesOf(header, sample, marks);
  const fault = ({ points, name }: Choice): number => misfit(points) + (VAGUE_HEADER.test(name) ? 0.001 : 0);
  let best = first;
  for (const rival of rivals.filter(({ points }) => points.length > first.points.length / 2)) {
    // Of two columns in a fixed ratio one is not in money, so the least evidence decides.
    const { gap, scatter } = compare(sample, rival.read, best.read);
    const isRescaled = scatter < 0.01 && Math.abs(gap) > 0.005;
    if (fault(rival) < fault(best) - (isRescaled ? 0 : 0.5)) best = rival;
  }
  replace(header, first, best, "it does not move with the strike as prices in money do", findings);
}

/** Takes the first that agrees with the bids and asks or, if those are volatilities, the first that does not. */
export function choosePriceByMarkets(
  header: Header,
  sample: readonly QuoteLine[],
  marks: Marks,
  areVols: boolean,
  findings: Findings,
): void {
  const choices = choicesOf(header, sample, marks);
  const best = choices.find(({ read, points }) => {
    const differs = disagrees(compare(sample, read, marketOf(marks)));
    return areVols ? differs || !isFlat(points) : !differs;
  });
  const reason = areVols ? "it holds volatilities too" : "it does not agree with the bids and asks";
  replace(header, choices[0], best, reason, findings);
}
