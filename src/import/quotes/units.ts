// Brings strikes and prices to money, for one unit of the underlying.
import { cached, extent, groupBy, median, present, presentOf, share, thinned } from "../../core/collections";
import { intrinsicValue } from "../../core/option-type";
import { rounded } from "../../core/rounded";
import { type DecimalMark, isPercent, parseNumber } from "../cells/numbers";
import { unitOf } from "../cells/vocabulary";
import { midOf } from "../../calibration/chain/prices";
import { type RawChain, type RawQuote, hasPrice, pricePointsOf } from "./raw-quotes";
import type { Findings, Guess } from "../table/findings";
import { cellOf, type Context, type QuoteLayout } from "./layout";
import { directionOf, type PricePoint, steepnessOf } from "./checks/price-shape";
import { askFor } from "./unread";

/** A call less a put falls by about 1 for each unit of strike. So gentle a fall means other units. */
const GENTLE_SLOPE = 0.005;
/** And no option's price moves faster than its strike. */
const STEEP_SLOPE = 1.5;
/** A thousand is left out, since a thousands mark that is read as a decimal one looks the same. */
const USUAL_MULTIPLIERS = [5, 10, 20, 25, 50, 100, 250, 500];

/** So many strikes show the middle one well enough. */
const STRIKES_FOR_MIDDLE = 2000;

interface Scale {
  readonly low: number;
  readonly high: number;
  readonly middle: number;
  /** The spot or else a forward, or NaN. */
  readonly level: number;
  readonly slope: number;
  readonly isSure: boolean;
  readonly points: readonly PricePoint[];
}

function guessStrikeUnit(scale: Scale, isMoneyness: boolean, isPriced: boolean): Guess<"strikeUnit"> | undefined {
  const { low, high, middle, level, slope, isSure } = scale;
  const strikes = `The strikes, ${rounded(low)} to ${rounded(high)},`;
  const thousandths = { value: "thousandths", text: `${strikes} are in thousandths, to judge by the prices.` } as const;
  const ratio = { value: "ratio", text: `${strikes} are ratios to the spot.` } as const;
  const percent = { value: "percent", text: `${strikes} are percentages of the spot.` } as const;
  const spans = (value: number): boolean => value >= low / 1.25 && value <= high * 1.25;
  const unclear = {
    text: `${strikes} ${level ? `do not reach the spot, ${level}. If that is wrong, give the spot` : "do not fit the prices"}. What unit are they in?`,
  };
  if (isMoneyness) return middle < 5 ? ratio : percent;
  // Volatilities have no prices to check the strikes by, and labels about 1 or 100 may be relative.
  const relative =
    low <= 1 && high >= 1 && high <= 10 ? ratio : low <= 100 && high >= 100 && high <= 500 ? percent : undefined;
  if (level > 0 && relative && !isPriced) {
    if (level >= low && level <= high)
      return { value: "price", text: `${strikes} are prices, since the spot lies among them.` };
    return spans(level) ? unclear : relative;
  }
  if (level > 0) {
    if (spans(level) || (middle > level / 2 && middle < level * 2)) return undefined;
    if (spans(1000 * level)) return thousandths;
    // Prices that move as they should with the strike show that the fault is in the spot.
    return isSure && Math.abs(slope - 1) < 0.5 ? undefined : unclear;
  }
  if (!(slope < GENTLE_SLOPE) || middle < 1000 || slope * middle < 3) return undefined;
  return isSure && Math.abs(slope / 0.001 - 1) < 0.5 ? thousandths : unclear;
}

function guessPriceUnit(
  scale: Scale,
  quotes: readonly RawQuote[],
  isNamedPercent: boolean,
): Guess<"priceUnit"> | undefined {
  const { low, high, middle, level, slope, isSure } = scale;
  if (directionOf(scale.points) < 0.25) return undefined;
  const isShare = slope < 0.2 && slope * middle > 0.05 && slope * middle < 3;
  if (isShare && isSure)
    return { value: "underlying", text: "The prices are in units of the underlying, by put-call parity." };
  const percent = {
    value: "percent",
    text: "The prices are percentages of the spot, by their header or put-call parity.",
  } as const;
  const isPercentSlope = isSure && Math.abs(Math.log((slope * (level || middle)) / 98)) < (level ? 0.08 : 0.2);
  if (isSure ? isPercentSlope && (isNamedPercent || slope < 0.75 || slope > 1.05) : isNamedPercent) return percent;
  if (isSure || !(level > low && level < high)) return undefined;
  // No price in money is far under what exercise would give.
  const deep = quotes.filter(
    (quote) => quote.type && midOf(quote) && intrinsicValue(level, quote.strike, quote.type) > 0.05 * level,
  );
  const areUnder = share(deep, (quote) => (midOf(quote) ?? 0) < 0.5 * Math.abs(level - quote.strike)) > 0.8;
  if (areUnder || (isShare && slope < GENTLE_SLOPE))
    return { text: "The prices are very small for these strikes. What are they in?" };
  return undefined;
}

/** The units in a contract, where the prices move too fast with the strike to be per unit. */
function chooseMultiplier({ low, high, slope, isSure }: Scale, findings: Findings): number {
  const given = findings.options.multiplier;
  if (given !== undefined || !(slope > STEEP_SLOPE)) return given ?? 1;
  const pace = `The prices move ${rounded(slope, 2)} times as fast as the strikes, ${low} to ${high}`;
  const multiplier = USUAL_MULTIPLIERS.find((count) => isSure && slope > 0.9 * count && slope < 1.02 * count);
  // Strikes on both sides of 1 may be ratios, which would steepen the prices as well.
  if (multiplier && !(low < 1 && high > 1)) {
    findings.warn(`${pace}, so they are taken as per contract of ${multiplier}.`, "multiplier", "1");
    return multiplier;
  }
  findings.ask(
    "multiplier",
    `${pace}, which no option does. Check the decimal mark and the strikes' unit. If they are right, how many units is each price for?`,
  );
  return 1;
}

/** A price in a title counts as the spot only if it lies among the strikes. */
function fillSpots(
  quotes: readonly RawQuote[],
  [low, high]: readonly number[],
  mark: DecimalMark,
  findings: Findings,
): void {
  const { spot: given } = findings.options;
  const titled = cached(({ prices: cells = [] }: Context) => {
    const prices = presentOf(cells, (cell) => parseNumber(cell, mark) ?? parseNumber(cell, "point"));
    return prices.find((price) => price >= low / 1.25 && price <= high * 1.25) ?? null;
  });
  quotes.forEach((quote) => {
    quote.spot = given ?? (quote.spot !== null && quote.spot > 0 ? quote.spot : titled(quote.entry.context));
  });
  const [{ spot, entry }] = quotes;
  if (given === undefined && spot !== null && entry.places.spot === undefined)
    findings.infer("spot", spot, `The spot is ${spot}, from outside the table.`);
}

export function convertMoney(
  { quotes, expiries }: RawChain,
  layout: QuoteLayout,
  mark: DecimalMark,
  findings: Findings,
): void {
  const { columns, isOfForward } = layout;
  const strikes = quotes.map(({ strike }) => strike);
  const [low, high] = extent(strikes);
  fillSpots(quotes, [low, high], mark, findings);
  const level = median(presentOf(quotes, ({ spot, forward }) => spot ?? forward));
  const points = pricePointsOf(expiries);
  const scale = {
    low,
    high,
    middle: median(thinned(strikes, STRIKES_FOR_MIDDLE)),
    level,
    points,
    ...steepnessOf(points),
  };
  const { entry } = quotes[0];
  const isMoneyness =
    (entry.places.strike === undefined && entry.places.moneyness !== undefined) || isPercent(cellOf(entry, "strike"));
  const strikeUnit =
    findings.choose("strikeUnit", () => guessStrikeUnit(scale, isMoneyness, quotes.some(hasPrice))) ?? "price";
  const isNamedPercent = columns.some(
    ({ role, header, sample }) => /ask|price/i.test(role) && unitOf(header) === "percent" && !isPercent(sample),
  );
  const isPlain = strikeUnit === "price" && !findings.isStuck && quotes.some(hasPrice);
  const priceUnit = findings.choose("priceUnit", () =>
    isPlain ? guessPriceUnit(scale, quotes, isNamedPercent) : undefined,
  );
  const isShare = priceUnit === "underlying" || priceUnit === "percent";
  const multiplier = isPlain && !isShare ? chooseMultiplier(scale, findings) : (findings.options.multiplier ?? 1);
  const isRelative = strikeUnit === "ratio" || strikeUnit === "percent";
  if (Number.isNaN(level) && (isRelative || isShare)) {
    const text = `The ${isRelative ? "strikes" : "prices"} are relative to the spot, which was not found. What is it?`;
    askFor("spot", text, columns, findings);
  }
  if (findings.isStuck || (strikeUnit === "price" && !isShare && multiplier === 1)) return;
  const levels = new Map(
    [...groupBy(quotes, ({ asOf }) => asOf)].map(([date, day]) => [date, present(day.map(({ spot }) => spot))[0]]),
  );
  for (const quote of quotes) {
    const own = quote.spot ?? levels.get(quote.asOf) ?? quote.forward ?? level;
    if (strikeUnit === "thousandths") quote.strike /= 1000;
    const base = (isOfForward ? quote.forward : null) ?? own;
    if (isRelative) quote.strike = rounded(quote.strike * (strikeUnit === "percent" ? base / 100 : base));
    const factor = priceUnit === "underlying" ? (quote.forward ?? own) : priceUnit === "percent" ? own / 100 : 1;
    if (factor === multiplier) continue;
    for (const field of ["bid", "ask", "price"] as const)
      quote[field] &&= rounded((quote[field] * factor) / multiplier);
  }
}

/** Moneyness of the forward was taken of the spot where no forward is stated. The rates must be decimals by now. */
export function growStrikesToForwards(quotes: readonly RawQuote[], findings: Findings): void {
  const { options } = findings;
  for (const quote of quotes.filter(({ forward, listing }) => forward === null && !listing?.onFutures)) {
    const [rate, dividend] = [options.rate ?? quote.rate, options.dividend ?? quote.dividend ?? 0];
    if (rate === null)
      return findings.ask("rate", "The moneyness is of the forward, and no forwards are given. What is the rate?");
    quote.strike = rounded(quote.strike * Math.exp((rate - dividend) * quote.years));
  }
}
