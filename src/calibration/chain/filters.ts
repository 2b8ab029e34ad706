// Takes one expiry's quotes through the filters.
import { presentOf } from "../../core/collections";
import { normalCdf } from "../../math/normal";
import { rounded } from "../../core/rounded";
import { blackPrice } from "../../engines/black";
import { intrinsicValue, type OptionType, outOfTheMoney, signOf } from "../../core/option-type";
import { DEFAULT_FILTERS, type ExcludedQuote, type ExclusionReason, type Filters, type PreparedQuote } from "./chain";
import { DAYS_PER_YEAR } from "../../time/days";
import type { Quote } from "../quotes";
import type { Pricing } from "./premiums";
import { blackVol } from "../../market/early-exercise";
import { isAtExerciseValue } from "./anchors";
import { findOutliers } from "./outliers";
import { midOf } from "./prices";

type Writable<Value> = { -readonly [Key in keyof Value]: Value[Key] };
type Fault = readonly [ExclusionReason, string?];

export interface Rules {
  readonly filters: Filters;
  /** The chain goes by bid and ask. */
  readonly byMarkets: boolean;
}

export interface Filtered {
  /** By rising strike. */
  readonly kept: PreparedQuote[];
  /** Those of `excluded` that are sound, two-sided and out of the money, but of a delta under the default. */
  readonly wings: PreparedQuote[];
  /** The expiry is too short for a model, so `kept` is for the surface alone and is in `excluded` too. */
  readonly isShort: boolean;
  readonly excluded: ExcludedQuote[];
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

function quoteFault(quote: Quote, { filters, byMarkets }: Rules): Fault | undefined {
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
  const quotedBid = hasMarket ? Math.max(quote.bid ?? 0, 0) : null;
  const quotedAsk = hasMarket ? quote.ask : null;
  const price = mid + shift;
  const bid = quotedBid === null ? null : Math.max(quotedBid + shift, 0);
  const ask = quotedAsk === null ? null : Math.max(quotedAsk + shift, 0);
  const prepared: Writable<PreparedQuote> = {
    row,
    symbol,
    type,
    strike,
    price,
    bid,
    ask,
    vol: blackVol(price, strike, type, terms),
    bidVol: blackVol(bid ?? 0, strike, type, terms),
    askVol: blackVol(ask ?? 0, strike, type, terms),
    throughParity,
  };
  if (throughParity || terms.american)
    prepared.quoted = { type: quote.type, price: mid, bid: quotedBid, ask: quotedAsk, premium };
  return prepared;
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

function isWing({ type, strike, bid, ask }: PreparedQuote, forward: number): boolean {
  return bid !== null && bid > 0 && (ask ?? 0) >= bid && type === outOfTheMoney(forward, strike);
}

/** A limit on the days or the delta that the user has set holds for the surface too. */
export function filterExpiry(quotes: readonly Quote[], terms: Pricing | undefined, rules: Rules): Filtered {
  const { filters } = rules;
  const { years } = quotes[0];
  const untimely = timeFault(years, filters);
  const isShort = untimely?.[0] === "tooShort" && filters.minDays === DEFAULT_FILTERS.minDays;
  const filtered: Filtered = { kept: [], wings: [], isShort, excluded: [] };
  const passes = (quote: Quote, fault: Fault | undefined): boolean => {
    if (fault) filtered.excluded.push({ quote, reason: fault[0], detail: fault[1] ?? "" });
    return !fault;
  };
  const late = isShort ? timeFault(years, { ...filters, minDays: 0 }) : untimely;
  const sound = quotes.filter((quote) =>
    passes(quote, late ?? quoteFault(quote, rules) ?? (terms ? undefined : ["noForward"])),
  );
  if (!terms) return filtered;

  const { forward } = terms;
  const side = filters.side === "both" ? undefined : filters.side.endsWith("calls") ? "call" : "put";
  const wanted = (quote: Quote): OptionType => {
    if (side) return side;
    return filters.outOfTheMoneyOnly ? outOfTheMoney(forward, quote.strike) : quote.type;
  };
  // A zero bid out of the money says that the option is nearly worthless, so its twin has nothing to add.
  const covered = new Set(
    presentOf(quotes, (quote) =>
      quote.type === wanted(quote) && (quote.ask || !quoteFault(quote, rules)) ? quote.strike : null,
    ),
  );
  const isOutOnly = filters.side.startsWith("otm");
  const priced = sound
    .filter((quote) => {
      const isTwin = quote.type !== wanted(quote) && covered.has(quote.strike);
      if (isOutOnly && side !== outOfTheMoney(forward, quote.strike))
        return passes(quote, ["otherSide", "In the money"]);
      return passes(quote, isTwin ? [side ? "otherSide" : "inTheMoney"] : undefined);
    })
    .map((quote) => ({ quote, prepared: prepare(quote, wanted(quote), terms) }))
    .filter(({ quote, prepared }) => !filters.dropOutsideBounds || passes(quote, boundsFault(quote, prepared, terms)))
    .sort((a, b) => a.quote.strike - b.quote.strike);

  const smile = presentOf(priced, ({ quote, prepared: { strike, vol } }) =>
    vol === null ? null : { quote, strike, vol },
  );
  const expectedVols = new Map(
    findOutliers(filters.dropOutliers ? smile : [], terms).map(([{ quote }, vol]) => [quote, vol]),
  );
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
  const keepsWings = filters.minDelta <= DEFAULT_FILTERS.minDelta;
  for (const { quote, prepared } of priced) {
    const fault = lastFault(quote, prepared);
    passes(quote, fault ?? untimely);
    if (!fault) filtered.kept.push(prepared);
    else if (fault[0] === "smallDelta" && keepsWings && isWing(prepared, forward)) filtered.wings.push(prepared);
  }
  return filtered;
}
