// What a listed contract's root says about it. A user's own column or setting overrides all of it.
import type { Exercise } from "../engines/contract";
import { type Calendar, NEW_YORK, NEW_YORK_OPEN, WEEKDAYS } from "../time/calendar";
import type { TimeOfDay } from "../time/date-time";
import { type UnderlyingId, underlyingId } from "./underlying";

/** Where a symbol's form shows that it is listed: SPY250620P00600000, NIFTY25JUN24000PE or BTC-27JUN25-90000-C. */
export type Venue = "us" | "india" | "deribit";

/** What is left out is not known, and must be asked for. */
export interface Terms {
  readonly multiplier?: number;
  readonly exercise?: Exercise;
  /** Where its options do not expire at the close. */
  readonly expiryTime?: TimeOfDay;
  readonly calendar?: Calendar;
  /** The exchange's clock, as Intl names it. */
  readonly zone?: string;
  readonly currency?: string;
  /** Each expiry is priced on a future, and not on the spot. */
  readonly onFutures?: boolean;
  /** Its options expire in the month before the one that their code names. */
  readonly expiresMonthBefore?: boolean;
  /** Its options' prices are in the underlying, as 0.05 BTC. */
  readonly isPricedInCoin?: boolean;
  /** It delivers something other than its underlying alone, as after a merger, so no fit of that prices it. */
  readonly isAdjusted?: boolean;
}

export interface Listing extends Terms {
  readonly underlying: UnderlyingId;
}

const US: Terms = { calendar: NEW_YORK, zone: "America/New_York", currency: "USD" };
const VENUES: Record<Venue, Terms> = {
  us: { ...US, multiplier: 100, exercise: "american" },
  // Lot sizes change, so exports count units.
  india: {
    multiplier: 1,
    exercise: "european",
    calendar: { ...WEEKDAYS, close: 15 * 60 + 30 },
    zone: "Asia/Kolkata",
    currency: "INR",
  },
  deribit: {
    multiplier: 1,
    exercise: "european",
    calendar: { ...WEEKDAYS, openDays: "every-day", close: 8 * 60 },
    zone: "UTC",
    currency: "USD",
    isPricedInCoin: true,
  },
};
const US_INDEX: Terms = { ...VENUES.us, exercise: "european" };

function byRoot(rows: readonly (readonly [string, Terms])[]): ReadonlyMap<string, Terms> {
  return new Map(rows.flatMap(([roots, terms]) => roots.split(" ").map((root) => [root, terms] as const)));
}

const ROOTS = byRoot([
  ["SPX GSPC NDX RUT DJX", { ...US_INDEX, expiryTime: NEW_YORK_OPEN }],
  ["SPXW SPXPM SPXQ XSP XEO NDXP XND NQX RUTW MRUT", US_INDEX],
  ["OEX", VENUES.us],
  ["VIX VIXW", { ...US_INDEX, expiryTime: NEW_YORK_OPEN, onFutures: true }],
  ["NIFTY BANKNIFTY FINNIFTY MIDCPNIFTY SENSEX BANKEX", VENUES.india],
]);

// An index future's quarterly options are American and its others European, so the root gives no style.
const INDEX_FUTURE: Terms = { currency: "USD", onFutures: true };
const COMMODITY: Terms = { ...INDEX_FUTURE, exercise: "american", expiresMonthBefore: true };
const FUTURES = byRoot([
  ["ES RTY", { ...INDEX_FUTURE, multiplier: 50 }],
  ["NQ", { ...INDEX_FUTURE, multiplier: 20 }],
  ["MES M2K YM", { ...INDEX_FUTURE, multiplier: 5 }],
  ["MNQ", { ...INDEX_FUTURE, multiplier: 2 }],
  ["CL", { ...COMMODITY, multiplier: 1000 }],
  ["GC", { ...COMMODITY, multiplier: 100 }],
  // Sources quote these in cents or in dollars, in 32nds or in decimals, or list both styles, so less is known.
  ["SI HG ZC ZS ZW ZL ZM ZT ZF ZN ZB UB", COMMODITY],
  ["NG HO RB MCL MGC", { ...INDEX_FUTURE, expiresMonthBefore: true }],
]);

/** A root, a month's letter and a year, as in CLH5. With a slash before it, the month may be left out. */
const FUTURE = /^(\/)?([A-Z\d]{1,4}?)([FGHJKMNQUVXZ]\d\d?)?$/;
/** A digit before the root marks a FLEX option, whose style and time of expiry its two parties chose. */
const FLEX = /^[1-4]([A-Z]+)$/;
const ADJUSTED = /^[1-4]?[A-Z]+\d$/;

/** For a future's ticker, as /QVM1, /ES or CLH5. Without a slash, only the roots listed here count. */
export function futureOf(ticker: string): Listing | undefined {
  const underlying = underlyingId(ticker);
  const [, slash, root, month] = FUTURE.exec(underlying) ?? [];
  const terms = slash || month ? FUTURES.get(root) : undefined;
  return terms || underlying.startsWith("/") ? { onFutures: true, ...terms, underlying } : undefined;
}

/** Whether a ticker has the shape of a future's, as QVM1 does, whatever its root. */
export function mayBeFuture(ticker: string): boolean {
  return /^(?:\/|\d?[A-Z][A-Z\d]{0,2}[FGHJKMNQUVXZ]\d\d?$)/.test(underlyingId(ticker));
}

/** For an option's root or an underlying's ticker. Of one that is not known, with no venue, it gives only the underlying. */
export function listingOf(root: string, venue?: Venue): Listing {
  const underlying = underlyingId(root);
  const known = ROOTS.get(/[A-Z\d]+/.exec(root.toUpperCase())?.[0] ?? "");
  if (known && ROOTS.has(underlying)) return { ...known, underlying };
  if (venue !== "us" || underlying.startsWith("/"))
    return futureOf(root) ?? { ...(venue && VENUES[venue]), underlying };
  if (ADJUSTED.test(underlying)) return { ...US, underlying, isAdjusted: true };
  const [, plainRoot] = FLEX.exec(underlying) ?? [];
  return plainRoot ? { ...US, multiplier: 100, underlying: underlyingId(plainRoot) } : { ...VENUES.us, underlying };
}
