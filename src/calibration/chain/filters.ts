// Takes one expiry's quotes through the filters.
import { normalCdf } from "../../math/normal";
import { rounded } from "../../core/rounded";
import { blackPrice } from "../../engines/black";
import { intrinsicValue, type OptionType, outOfTheMoney, signOf } from "../../core/option-type";
import { DEFAULT_FILTERS, type ExcludedQuote, type ExclusionReason, type Filters, type PreparedQuote } from "./chain";
import { DAYS_PER_YEAR } from "../../time/days";
import type { Quote } from "../quotes";
import type { Pricing } from "./forwards";
import { blackVol } from "../../market/early-exercise";
import { isAtExerciseValue } from "./anchors";
import { findOutliers } from "./outliers";
import { midOf } from "./prices";

type Fault = readonly [ExclusionReason, string?];

export interface Sieve {
  readonly filters: Filters;
  /** The chain goes by bid and ask. */
  readonly byMarkets: boolean;
  readonly excluded: ExcludedQuote[];
}

/** Each by rising strike. */
export interface Filtered {
  readonly kept: PreparedQuote[];
  readonly fringe: PreparedQuote[];
}

function percent(value: number): string {
  return `${rounded(100 * value, 3)}%`;
}

function timeFault(years: number, { minDays, maxDays }: Filters): Fault | undefined {
  const days = rounded(years * DAYS_PER_YEAR, 7);
  if (years <= 0) return ["expired"];
  if (days < minDays) return ["tooShort", `Days to expiry: ${days}, under ${minDays}`];
  return days > (maxDays ?? Infinity) ? ["tooLong", `Days to expiry: ${days}, over ${maxDays}`] : undefined;
}

/** A volatility stands for a quote only where the file has no prices: beside them it may be a placeholder. */
function isBareVol({ bid, ask, price, vol }: Quote): boolean {
  return vol !== null && (bid ?? ask ?? price) === null;
}

function quoteFault(quote: Quote, { filters, byMarkets }: Sieve): Fault | undefined {
  const { bid, ask } = quote;
  if (isBareVol(quote)) return byMarkets ? ["noPrice"] : undefined;
  if (filters.side !== "both" && !filters.side.endsWith(`${quote.type}s`)) return ["otherSide"];
  const hasAsk = ask !== null && ask > 0;
  if (filters.dropZeroBids && (bid ?? 0) <= 0 && (byMarkets || hasAsk)) return ["zeroBid"];
  if (filters.dropZeroBids && !hasAsk && byMarkets) return ["noPrice", "No ask"];
  if (midOf(quote) === null) return ["noPrice"];
  return filters.dropCrossed && hasAsk && (bid ?? 0) > ask ? ["crossed", `Bid ${bid}, ask ${ask}`] : undefined;
}

/** The quote as a European option of this type. */
function prepare(quote: Quote, type: OptionType, terms: Pricing): PreparedQuote {
  const { row, symbol, strike, years, vol } = quote;
  const { forward, discount } = terms;
  if (vol !== null && isBareVol(quote)) {
    const price = discount * blackPrice(forward, strike, vol * vol * years, type);
    return {
      row,
      symbol,
      type,
      strike,
      price,
      bid: null,
      ask: null,
      vol,
      bidVol: null,
      askVol: null,
      throughParity: false,
    };
  }
  const throughParity = type !== quote.type;
  const mid = midOf(quote) ?? NaN;
  const premium = Math.min(terms.american?.premiumAt(strike, quote.type) ?? 0, mid);
  const shift = (throughParity ? signOf(type) * discount * (forward - strike) : 0) - premium;
  const hasMarket = quote.ask !== null && quote.ask > 0 && (quote.bid !== null || quote.price === null);
  const market = hasMarket ? [Math.max(quote.bid ?? 0, 0), quote.ask] : [null, null];
  const [price, [bid, ask]] = [mid + shift, market.map((side) => (side === null ? null : Math.max(side + shift, 0)))];
  const [midVol, bidVol, askVol] = [price, bid, ask].map((side) => blackVol(side ?? 0, strike, type, terms));
  const prepared = { row, symbol, type, strike, price, bid, ask, vol: midVol, bidVol, askVol, throughParity };
  if (!throughParity && !terms.american) return prepared;
  return { ...prepared, quoted: { type: quote.type, price: mid, bid: market[0], ask: market[1], premium } };
}

function boundsFault(
  quote: Quote,
  prepared: PreparedQuote,
  { forward, discount, american }: Pricing,
): Fault | undefined {
  const { strike, type } = quote;
  if (american && prepared.quoted && isAtExerciseValue(quote, american.spot)) {
    return ["exerciseValue", `Exercise pays ${rounded(intrinsicValue(american.spot, strike, type), 6)}`];
  }
  if (prepared.vol !== null) return undefined;
  const [low, high] = [intrinsicValue(forward, strike, type), type === "call" ? forward : strike].map((bound) =>
    rounded(discount * bound + (prepared.quoted?.premium ?? 0), 6),
  );
  return ["outsideBounds", `Price ${rounded(midOf(quote) ?? 0, 6)}; it must lie between ${low} and ${high}`];
}

/** Of the option that is out of the money at this strike. */
function deltaOf({ strike, vol }: PreparedQuote, years: number, forward: number): number {
  const deviation = (vol ?? NaN) * Math.sqrt(years);
  return normalCdf(signOf(outOfTheMoney(forward, strike)) * (Math.log(forward / strike) / deviation + deviation / 2));
}

/** Adds all that it does not keep to `sieve.excluded`. Its fringe is the quotes of too small a delta. */
function sift(quotes: readonly Quote[], terms: Pricing | undefined, sieve: Sieve): Filtered {
  const { filters, excluded } = sieve;
  const passes = (quote: Quote, fault: Fault | undefined): boolean => {
    if (fault) excluded.push({ quote, reason: fault[0], detail: fault[1] ?? "" });
    return !fault;
  };
  const { years } = quotes[0];
  const late = timeFault(years, filters);
  const sound = quotes.filter((quote) =>
    passes(quote, late ?? quoteFault(quote, sieve) ?? (terms ? undefined : ["noForward"])),
  );
  if (!terms) return { kept: [], fringe: [] };

  const { forward } = terms;
  const side = filters.side === "both" ? undefined : filters.side.endsWith("calls") ? "call" : "put";
  const wanted = (quote: Quote): OptionType => {
    if (side) return side;
    return filters.outOfTheMoneyOnly ? outOfTheMoney(forward, quote.strike) : quote.type;
  };
  // A zero bid out of the money says that the option is nearly worthless, so its twin has nothing to add.
  const covered = new Set(
    quotes
      .filter((quote) => quote.type === wanted(quote) && (quote.ask || !quoteFault(quote, sieve)))
      .map(({ strike }) => strike),
  );
  const priced = sound
    .filter((quote) => {
      const isTwin = quote.type !== wanted(quote) && covered.has(quote.strike);
      if (filters.side.startsWith("otm") && side !== outOfTheMoney(forward, quote.strike))
        return passes(quote, ["otherSide", "In the money"]);
      return passes(quote, isTwin ? [side ? "otherSide" : "inTheMoney"] : undefined);
    })
    .map((quote) => ({ quote, prepared: prepare(quote, wanted(quote), terms) }))
    .filter(({ quote, prepared }) => !filters.dropOutsideBounds || passes(quote, boundsFault(quote, prepared, terms)))
    .sort((a, b) => a.quote.strike - b.quote.strike);

  const smile = priced.flatMap(({ quote, prepared: { strike, vol } }) =>
    vol === null ? [] : [{ quote, strike, vol }],
  );
  const expectedVols = new Map(findOutliers(filters.dropOutliers ? smile : []).map(([{ quote }, vol]) => [quote, vol]));
  const lastFault = (quote: Quote, prepared: PreparedQuote): Fault | undefined => {
    const expected = expectedVols.get(quote);
    if (expected)
      return [
        "outlier",
        `Volatility ${percent(prepared.vol ?? NaN)}, where its neighbours suggest ${percent(expected)}`,
      ];
    const delta = deltaOf(prepared, years, forward);
    return delta < filters.minDelta
      ? ["smallDelta", `Delta ${percent(delta)}, under ${percent(filters.minDelta)}`]
      : undefined;
  };
  const filtered: Filtered = { kept: [], fringe: [] };
  for (const { quote, prepared } of priced) {
    const fault = lastFault(quote, prepared);
    if (passes(quote, fault)) filtered.kept.push(prepared);
    else if (fault?.[0] === "smallDelta") filtered.fringe.push(prepared);
  }
  return filtered;
}

/** Adds all that it does not keep to `sieve.excluded`. A filter that the user has tightened leaves no fringe. */
export function filterExpiry(quotes: readonly Quote[], terms: Pricing | undefined, sieve: Sieve): Filtered {
  const { filters } = sieve;
  const { kept, fringe: faint } = sift(quotes, terms, sieve);
  const isNear = timeFault(quotes[0].years, filters)?.[0] === "tooShort" && filters.minDays <= DEFAULT_FILTERS.minDays;
  const near = isNear
    ? sift(quotes, terms, { ...sieve, filters: { ...filters, minDays: 0 }, excluded: [] })
    : undefined;
  const wings = filters.minDelta <= DEFAULT_FILTERS.minDelta ? (near?.fringe ?? faint) : [];
  const fringe = [...(near?.kept ?? []), ...wings].filter(
    ({ type, strike, bid, ask, vol }) =>
      vol !== null &&
      (bid ?? 0) > 0 &&
      (ask ?? 0) >= (bid ?? 0) &&
      type === outOfTheMoney(terms?.forward ?? NaN, strike),
  );
  return { kept, fringe: fringe.sort((a, b) => a.strike - b.strike) };
}
