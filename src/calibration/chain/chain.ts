// A prepared chain: what a fit takes. Every value here is plain data.
import type { Remark } from "../../core/remark";
import type { Calendar } from "../../time/calendar";
import type { TimeOfDay } from "../../time/date-time";
import type { OptionType } from "../../core/option-type";
import type { Exercise } from "../../engines/contract";
import type { GivenDividend } from "../../market/cash-dividends";
import type { Curves } from "../../market/curves";
import type { Quote } from "../quotes";

export const SIDES = ["calls", "puts", "otm-calls", "otm-puts", "both"] as const;

export interface Filters {
  /** One side alone is taken at every strike, or with "otm-" only where it is out of the money. */
  readonly side: (typeof SIDES)[number];
  /** Leave out quotes in the money, except to stand in through parity where the other side is absent. */
  readonly outOfTheMoneyOnly: boolean;
  readonly dropZeroBids: boolean;
  readonly dropCrossed: boolean;
  /** Prices outside the no-arbitrage bounds, which have no implied volatility. */
  readonly dropOutsideBounds: boolean;
  /** Gross outliers against the neighbouring strikes. */
  readonly dropOutliers: boolean;
  readonly minDays: number;
  /** null for no limit. */
  readonly maxDays: number | null;
  /** The least delta of the out-of-the-money option at the strike, as a decimal. */
  readonly minDelta: number;
}

export const DEFAULT_FILTERS: Filters = {
  side: "both",
  outOfTheMoneyOnly: true,
  dropZeroBids: true,
  dropCrossed: true,
  dropOutsideBounds: true,
  dropOutliers: true,
  minDays: 7,
  maxDays: null,
  minDelta: 0.01,
};

/** Keeps every quote that has a price and has not expired. */
export const NO_FILTERS: Filters = {
  side: "both",
  outOfTheMoneyOnly: false,
  dropZeroBids: false,
  dropCrossed: false,
  dropOutsideBounds: false,
  dropOutliers: false,
  minDays: 0,
  maxDays: null,
  minDelta: 0,
};

export interface PrepareOptions extends Partial<Filters> {
  /** Start from NO_FILTERS, not DEFAULT_FILTERS. */
  readonly allQuotes?: boolean;
  /** false takes the forwards from spot, rate and dividend even where put-call parity gives them. */
  readonly parity?: boolean;
  /** Left out, they are inferred where American quotes clearly show them. An empty list says that there are none. */
  readonly cashDividends?: readonly GivenDividend[];
  /** Where several dates share the cash dividends, the first. One that has gone ex since then is skipped, not refused. */
  readonly firstDate?: string | null;
}

/** Why a quote is left out, with the words for a user. */
export const EXCLUSION_REASONS = {
  expired: "Expired, or expires on the quote date",
  tooShort: "Expires too soon",
  tooLong: "Expires too late",
  otherSide: "On the other side",
  noPrice: "No price",
  zeroBid: "Zero bid",
  crossed: "Bid above ask",
  noForward: "No forward for its expiry",
  inTheMoney: "In the money",
  outsideBounds: "Outside the no-arbitrage bounds",
  exerciseValue: "Bid no higher than its exercise value",
  smallDelta: "Delta too small",
  outlier: "Far from the neighbouring strikes",
} as const;
export type ExclusionReason = keyof typeof EXCLUSION_REASONS;

export interface ExcludedQuote {
  readonly quote: Quote;
  readonly reason: ExclusionReason;
  /** The figures behind the reason, or "". */
  readonly detail: string;
}

/** An option as the file has it. */
export interface AsQuoted extends Pick<PreparedQuote, "type" | "price" | "bid" | "ask"> {
  /** The part of `price` that pays for early exercise. */
  readonly premium: number;
}

/** The European option that a fit takes. Prices are discounted. */
export interface PreparedQuote {
  readonly row: number;
  readonly symbol: string | null;
  readonly type: OptionType;
  readonly strike: number;
  /** The mid, else the single price, else Black's price at the quoted volatility. */
  readonly price: number;
  /** Both or neither are null. */
  readonly bid: number | null;
  readonly ask: number | null;
  /** Black's implied volatility of `price`. It is null only where `dropOutsideBounds` is off. */
  readonly vol: number | null;
  /** null where that side is missing or outside the bounds. */
  readonly bidVol: number | null;
  readonly askVol: number | null;
  /** The file quotes the other type, in the money; `type` and the prices here follow from it by parity. */
  readonly throughParity: boolean;
  /** Only where it differs: the quote is American, or is taken through parity. */
  readonly quoted?: AsQuoted;
}

export interface PreparedExpiry {
  readonly years: number;
  /** As 2025-08-21. */
  readonly date: string | null;
  /** Where it is not the close, as for a morning series. */
  readonly time?: TimeOfDay;
  readonly forward: number;
  readonly discount: number;
  /** With the chain's spot, these give `forward` and `discount` in the worksheet formulas, so the yield includes any cash. */
  readonly rate: number;
  readonly dividend: number;
  /** Where the forward came from: the file, put-call parity, other expiries, or spot, rate and dividend. */
  readonly source: "given" | "parity" | "neighbours" | "carry";
  /** By rising strike, and never empty. */
  readonly quotes: readonly PreparedQuote[];
}

export interface Chain {
  readonly date: string | null;
  /** As in the QuoteSet. */
  readonly time?: TimeOfDay;
  readonly calendar?: Calendar;
  readonly underlying: string | null;
  /** The stated spot, unless there is none, or it is the file's and the forwards point to another. A note says so. */
  readonly spot: number;
  readonly statedSpot: number | null;
  readonly curves: Curves;
  readonly exercise: Exercise;
  /** The style was given by the file or the user, is shown by the quotes, or cannot be told for sure from them. */
  readonly exerciseSource: "given" | "quotes" | "assumed";
  /** Where the curves' cash dividends came from; null where there are none. */
  readonly dividendSource: "given" | "quotes" | null;
  /** Nearest first. Empty where the filters left nothing. */
  readonly expiries: readonly PreparedExpiry[];
  /** The first week's, which the default filters keep from the models as too short. The surface fits them. */
  readonly shortExpiries?: readonly PreparedExpiry[];
  /** Sound, two-sided quotes of a delta under the default. No fit is scored on them, but they guide a surface's wings. */
  readonly wings?: readonly PreparedExpiry[];
  readonly excluded: readonly ExcludedQuote[];
  readonly filters: Filters;
  /** What casts doubt on a fit. */
  readonly warnings: readonly Remark[];
  /** What was assumed. */
  readonly notes: readonly Remark[];
}

/** The chain as the surface takes it. */
export function withShortExpiries(chain: Chain): Chain {
  const { shortExpiries = [], expiries, excluded } = chain;
  if (shortExpiries.length === 0) return chain;
  return {
    ...chain,
    expiries: [...shortExpiries, ...expiries],
    shortExpiries: [],
    excluded: excluded.filter(({ reason }) => reason !== "tooShort"),
  };
}

export function asQuoted({ quoted, type, price, bid, ask }: PreparedQuote): AsQuoted {
  return quoted ?? { type, price, bid, ask, premium: 0 };
}

/** Such as "American, as the quotes show". */
export function describeExercise({ exercise, exerciseSource }: Pick<Chain, "exercise" | "exerciseSource">): string {
  const evidence = { given: "as given", quotes: "as the quotes show", assumed: "assumed" }[exerciseSource];
  return `${exercise === "american" ? "American" : "European"}, ${evidence}`;
}

/** The quotes that a fit takes. */
export function countQuotes({ expiries }: Pick<Chain, "expiries">): number {
  return expiries.reduce((count, { quotes }) => count + quotes.length, 0);
}
