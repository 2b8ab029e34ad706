// An account's risk as tables and sentences, which the pane shows and the command line prints and writes.
import type { LeftOutRow } from "../import/positions/read-positions";
import { tailOf } from "../analytics/tail-risk";
import { distinct, extent } from "../core/collections";
import { prefixed, type Remark, worded } from "../core/remark";
import { briefly, counted, listOf } from "../core/wording";
import { type Fit, MARKS } from "../market/fit";
import { BOOK_GREEKS, type ExpiryGreeks } from "../risk/greeks";
import type { RiskReport } from "../risk/report";
import type { BookTail } from "../risk/tail/types";
import { formatDateTime } from "../time/date-time";
import { DAYS_PER_YEAR, TRADING_DAYS, type Years } from "../time/days";

/** The first row is the header. A string is always text. */
export type Rows = (string | number | null)[][];

export const GREEK_UNITS =
  "Vega and rho are per unit: divide by 100 for a point. Theta is per year: divide by 365 for a day.";
export const DESK_UNITS =
  "All in money. Cash gamma is the change in cash delta for a move of 1%, vega and rho are for one point, and theta is to the next trading day.";

const GREEK_HEADERS = BOOK_GREEKS.map((name) => name[0].toUpperCase() + name.slice(1));
const MOST_ROWS_LISTED = 10;

/** As 5%, or with `sign` as +5%. */
export function percent(share: number, sign = "", digits = 4): string {
  return `${share > 0 ? sign : ""}${briefly(100 * share, digits)}%`;
}

/** With the decimals that give the largest of these amounts at least five digits, so that they line up. */
export function amountsLike(cells: readonly unknown[]): (value: number) => string {
  const largest = extent(cells.filter((cell) => typeof cell === "number").map(Math.abs))[1];
  const needed = largest > 0 ? Math.min(Math.max(4 - Math.floor(Math.log10(largest)), 0), 8) : 0;
  // Money is not written with one decimal.
  const decimals = needed === 1 ? 2 : needed;
  const style = { minimumFractionDigits: decimals, maximumFractionDigits: decimals };
  return (value) => (Number(value.toFixed(decimals)) + 0).toLocaleString("en-US", style);
}

export function spanOf(years: Years): string {
  const days = years * TRADING_DAYS;
  return Math.abs(days - Math.round(days)) < 1e-9
    ? counted(Math.round(days), "trading day")
    : `${briefly(years)} years`;
}

export function describeFit({ model, underlying, asOf, spot, exercise, dynamics }: Fit): string {
  const source = model === MARKS ? "Own marks" : `${model} fit`;
  const rest = [model !== MARKS && exercise, dynamics !== "strike" && `dynamics ${dynamics}`];
  return [source, underlying, asOf && formatDateTime(asOf), `spot ${briefly(spot, 8)}`, ...rest]
    .filter(Boolean)
    .join(", ");
}

export function positionRows({ positions, lines, fits }: RiskReport): Rows {
  const named = <Cell>(cell: Cell): Cell[] => (fits.length > 1 ? [cell] : []);
  return [
    [
      "Row",
      ...named("Underlying"),
      "Quantity",
      "Type",
      "Strike",
      "Expiry",
      "Multiplier",
      "Vol",
      "Price",
      ...GREEK_HEADERS,
    ],
    ...lines.map((line, index) => {
      const position = positions[index];
      const terms = [
        position.quantity,
        position.type,
        "strike" in position ? position.strike : null,
        line.date ?? line.years,
      ];
      const amounts = [position.multiplier ?? 1, line.vol, line.price, ...BOOK_GREEKS.map((name) => line[name])];
      return [line.row, ...named(line.underlying), ...terms, ...amounts];
    }),
  ];
}

export function expiryRows(byExpiry: readonly ExpiryGreeks[]): Rows {
  const nameOf = ({ years, date }: ExpiryGreeks): string =>
    years === null ? "shares" : (date ?? `${briefly(years)} y`);
  return [
    ["Expiry", ...GREEK_HEADERS],
    ...byExpiry.map((greeks) => [nameOf(greeks), ...BOOK_GREEKS.map((name) => greeks[name])]),
  ];
}

/** Where the spots and the volatilities of VaR come from. */
export function describeMethod({ method: { spots, vols, correlation, moves } }: BookTail): string {
  const past = `From ${counted(moves ?? 0, "past move")} of the spots`;
  const ofVols = {
    still: " Volatilities stay put.",
    fit: " Volatilities move too, by each fit's volatility of volatility.",
    history: "",
  }[vols];
  const ofSpots =
    spots === "fit"
      ? "Each spot follows its fit's own distribution."
      : `${past}${vols === "history" ? " and the volatilities" : ""}.`;
  const tied =
    correlation === null ? "" : ` Where no correlation is given it is ${correlation}, the worse of 0.2 and 0.9.`;
  return ofSpots + ofVols + tied;
}

export function tailTitle({ request }: RiskReport): string {
  return `Loss in the worst ${percent(tailOf(request.level))} over ${spanOf(request.horizon)}`;
}

export function tailRows(tail: BookTail): Rows {
  return [
    ["Figure", "Loss"],
    ["VaR", tail.valueAtRisk],
    ["VaR from spot and time", tail.fromSpot],
    ["VaR from volatility", tail.fromVolatility],
    ["ES", tail.expectedShortfall],
  ];
}

/** A typical scenario in the tail, in words. */
export function scenarioRows({ underlyings }: BookTail): Rows {
  const volWords = (move: number | null, expiry: Years | null): string | null => {
    if (move === null) return null;
    const points = Number((100 * move).toFixed(1)) + 0;
    const days = Math.ceil((expiry ?? 0) * DAYS_PER_YEAR - 1e-9);
    return `${points > 0 ? "+" : ""}${points.toFixed(1)} points at ${counted(days, "day")}`;
  };
  return [
    ["Underlying", "Share of ES", "Spot moves", "Volatility moves"],
    ...underlyings.map(({ underlying, share, spotMove, volMove, volExpiry }) => [
      underlying ?? "none",
      `${Math.round(100 * share) + 0}%`,
      percent(spotMove, "+", 2),
      volWords(volMove, volExpiry),
    ]),
  ];
}

/** All that the reader of a report should check: its own warnings, borrowed volatilities, and the fits'. */
export function riskWarnings({ warnings, lines, fits }: RiskReport): Remark[] {
  const borrowers = lines.filter(({ volFromRow }) => volFromRow !== undefined);
  const listed = borrowers
    .slice(0, MOST_ROWS_LISTED)
    .map(({ row, volFromRow }) => `row ${row} that of row ${volFromRow}`);
  const more = borrowers.length > listed.length ? [`${borrowers.length - listed.length} more`] : [];
  const borrowed =
    listed.length > 0
      ? [`Where a mark gives no volatility, a neighbour's stands in: ${listOf([...listed, ...more])}.`]
      : [];
  const ofFits = fits.flatMap((fit) =>
    fit.warnings.map((text) => prefixed(fits.length > 1 ? `${fit.underlying}: ` : "", text)),
  );
  const all = [...warnings, ...borrowed, ...ofFits];
  return distinct(all.map((remark) => worded(remark))).map(
    (text) => all.find((remark) => worded(remark) === text) ?? text,
  );
}

export function leftOutNotes(leftOut: readonly LeftOutRow[]): string[] {
  const listed = leftOut
    .slice(0, MOST_ROWS_LISTED)
    .map(({ row, label, reason }) => `Left out: row ${row}${label && `, ${label}`}. ${reason}`);
  return leftOut.length > listed.length
    ? [...listed, `Left out: ${counted(leftOut.length - listed.length, "more row")}.`]
    : listed;
}
