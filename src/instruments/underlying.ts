// Who an underlying is. Identity is exact, but for the decorations of quote vendors and the short lists here.

/** An underlying's one name. Two are the same underlying only if they are equal. */
export type UnderlyingId = string & { readonly brand: "UnderlyingId" };

/** Roots of weekly and afternoon series, and vendors' own names for an index. */
const ALIASES = {
  SPX: "SPXW SPXPM SPXQ GSPC",
  NDX: "NDXP",
  RUT: "RUTW",
  VIX: "VIXW",
  OEX: "XEO",
  NIFTY: "NSEI",
  DAX: "GDAXI",
  SX5E: "STOXX50E",
};
/** An option's root drops the point before a share's class. */
const SHARE_CLASSES =
  `AKO.A AKO.B BF.A BF.B BH.A BIO.B BRK.A BRK.B CRD.A CRD.B CWEN.A GEF.B HEI.A JW.A LEN.B LGF.A LGF.B
  MOG.A PBR.A RDS.A RDS.B UHAL.B`.split(/\s+/);
const OTHER_NAMES = new Map([
  ...Object.entries(ALIASES).flatMap(([id, names]) => names.split(" ").map((name) => [name, id] as const)),
  ...SHARE_CLASSES.map((id) => [id.replace(".", ""), id] as const),
]);

/** As in ^SPX, $SPX.X, I:SPX, AAPL US Equity and /ESH5:XCME. A listing abroad keeps its country, as VOD LN does. */
const DECORATION =
  /^(?:I:|[$^._](?=[A-Z/]))|(?: U[SNWQP]|\.US| NASDAQ(?:\.[A-Z]+)?| NYSE| ARCA| AMEX)?(?: (?:EQUITY|INDEX|COMDTY|CURNCY))?$|\.X$|:X[A-Z]{3}$/g;
const SHARE_CLASS = /^([A-Z]{1,5})[ /-]([A-C])$/;
/** /ESH25 is /ESH5. */
const FUTURE_DECADE = /^(\/[A-Z\d]{1,4}[FGHJKMNQUVXZ])\d(\d)$/;
const TICKER = /^(?=.{1,20}$)\/?[A-Z\d][A-Z\d&]{0,19}(?:[./:_-][A-Z\d]{1,10}){0,2}(?: [A-Z]{2})?$/;

/** For a ticker or an option's root, as a file or a user writes it. */
export function underlyingId(name: string): UnderlyingId {
  const bare = name
    .trim()
    .toUpperCase()
    .replace(/\s+/g, " ")
    .replace(DECORATION, "")
    .replace(SHARE_CLASS, "$1.$2")
    .replace(FUTURE_DECADE, "$1$2");
  return (OTHER_NAMES.get(bare) ?? bare) as UnderlyingId;
}

/** Whether text has a ticker's shape, in either case: AAPL, brk.b, ^SPX, 7203, /ESH5 or VOD LN Equity. */
export function isTicker(text: string): boolean {
  return text.length <= 40 && TICKER.test(underlyingId(text));
}
